"""The wizard, driven through a pseudo-terminal. Results are those of `run` and `optimize`."""

import pytest

import ductwork_cli
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.rectangular.schema.sections import PICKS
from ductwork_cli.session import read
from tests.builders.helpers import NAMED, command, example, save, strict_json
from tests.drivers.terminal import Terminal

ORDINARY = {
    "Span": "40", "Width": "12", "Height": "16", "Operating vacuum": "20",
    "Operating pressure": "10", "Excursion vacuum": "35", "Excursion pressure": "35",
    "Ash load": "100", "Operating temperature": "350", "gust speed": "115", "duct's top": "60",
    "Ground snow": "25", "SDS": "0.25",
}  # fmt: skip


def replay(file):
    return ductwork_cli.run(ductwork_cli.load(file)).to_dict()


def answer_all(terminal, answers):
    """Type the answer to each question that is named, and Enter to the others."""
    for words, answer in answers.items():
        terminal.enter_until(words).answer(answer)
    return terminal


def test_from_nothing_25_answers_give_the_lightest_duct(tmp_path):
    terminal = answer_all(Terminal(tmp_path), ORDINARY)
    assert terminal.finish() == 0 and terminal.answers <= 25
    assert all(f"Stage {n} of 6" in terminal.log for n in range(1, 7))
    assert "snow.ground:" not in terminal.log and "at strength level" in terminal.log
    assert "in ordered (" in terminal.log and "end panels at each end" in terminal.log
    done = strict_json(command("run", "duct.yaml", "--json", "--strict", cwd=tmp_path).stdout)
    assert done["verdict"] == "pass" and not done["by_others"]

    inputs = ductwork_cli.load(tmp_path / "duct.yaml").with_answers(dict.fromkeys(PICKS))
    assert done["takeoff"]["total_lb"] <= 1.03 * ductwork_cli.optimize(inputs).result.steel_weight
    file = save(tmp_path / "inputs.yaml", inputs)
    assert Terminal(tmp_path, "design", "copy.yaml", "--from", file).finish() == 0
    assert replay(tmp_path / "copy.yaml") == done


def test_mistakes_help_back_interrupt_and_resume(tmp_path):
    terminal = Terminal(tmp_path).enter_until("Design basis [aisc-2022-lrfd]")
    assert "for a new duct" in terminal.shown
    terminal.answer("rader").enter_until("Span (ft)")
    assert "Range: 1 to 300 ft" in terminal.shown
    assert "no usual value" in terminal.answer("").shown
    assert "'long' is not a number" in terminal.answer("long").shown
    assert "duct.span" in terminal.answer("?").shown and "go NAME" in terminal.shown
    assert "Span (ft) [40 ft]" in terminal.answer("40", "back").prompt
    terminal.answer("47.5", "12", "14")
    assert terminal.interrupt() == 130
    terminal = Terminal(tmp_path)
    assert "Operating vacuum" in terminal.prompt
    assert terminal.answer("stop").status() == 130
    assert read(Session, tmp_path / "duct.yaml", Session.FIELDS).duct.span == 570


def test_tab_completes_a_name(tmp_path):
    save(tmp_path / "duct.yaml", example(**NAMED))
    assert "Excursion vacuum (inwg) [43" in Terminal(tmp_path).answer("excursion v\t").prompt


def test_enter_alone_reproduces_another_session_across_a_closed_terminal(tmp_path):
    arguments = "design", "new.yaml", "--from", "published-example"
    Terminal(tmp_path, *arguments).enter_until("3/6").child.close()
    terminal = Terminal(tmp_path, *arguments)
    assert "3/6" in terminal.prompt and terminal.finish() == 0
    assert replay(tmp_path / "new.yaml") == replay("published-example")


def test_an_unreadable_file_is_left_alone(tmp_path):
    (tmp_path / "duct.yaml").write_text("duct: [")
    terminal = Terminal(tmp_path)
    assert terminal.status() == 2 and "line 1" in terminal.shown
    assert (tmp_path / "duct.yaml").read_text() == "duct: ["


@pytest.mark.parametrize("mishap", ["changed on disk", "read-only"])
def test_a_file_that_cannot_be_saved_offers_another_place(tmp_path, mishap):
    terminal, file = Terminal(tmp_path).enter_until("Span"), tmp_path / "duct.yaml"
    if mishap == "read-only":
        file.chmod(0o444)
    else:
        file.write_text("# edited")
    before = file.read_text()
    assert mishap in terminal.answer("40").shown
    assert "exists already" in terminal.answer("duct.yaml").shown
    assert "Width" in terminal.answer("other.yaml").prompt
    assert file.read_text() == before and "span: 40 ft" in (tmp_path / "other.yaml").read_text()


def test_the_wizard_offers_the_report_at_the_end(tmp_path):
    save(tmp_path / "duct.yaml", example(**NAMED))
    terminal = Terminal(tmp_path).answer("report")
    assert "Wrote duct.pdf" in terminal.answer("Unit 2", "", "", "", "").shown
    assert terminal.finish() == 0 and (tmp_path / "duct.pdf").read_bytes().startswith(b"%PDF")
    assert ductwork_cli.load(tmp_path / "duct.yaml").project.name == "Unit 2"
