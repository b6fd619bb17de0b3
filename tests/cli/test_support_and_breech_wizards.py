"""The commands and wizards of support frames and breech openings."""

import pytest
from pytest import approx

from ductwork_cli.session import read
from ductwork_cli.support.schema import SupportFile
from tests.builders.helpers import command, example, save, strict_json
from tests.builders.supports import frame
from tests.drivers.scripted import wizard
from tests.drivers.terminal import Terminal


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "sample"), [("support", "support-frame"), ("breech", "stack-breech")]
)
def test_the_command_its_wizard_and_its_reports(tmp_path, name, sample):
    expected = strict_json(command(name, sample, "--json").stdout)
    assert expected["ok"] and expected["checks"]
    Terminal(tmp_path, name, "--from", sample).answer("", "", "").interrupt()
    assert command(name, cwd=tmp_path).returncode == 2  # unfinished, and no terminal
    assert Terminal(tmp_path, name, "--from", sample).finish() == 0
    assert strict_json(command(name, "--json", cwd=tmp_path).stdout) == expected
    for ending in ("pdf", "html", "xlsx", "dxf"):
        assert command("report", sample, "-o", tmp_path / f"a.{ending}").returncode == 0
    wrong = command("optimize", sample)
    assert wrong.returncode == 2 and f"Use `ductwork {name}`" in wrong.stderr


def test_a_new_frame_in_the_wizard(tmp_path):
    terminal = Terminal(tmp_path, "support")
    for words, answer in {
        "Width of the duct": "54 in", "Height of the duct": "3", "Dead load": "297", "Spans (ft)": "20; 25",
        "Frame height": "12", "Frame width": "6", "Tension capacity": "5", "Shear capacity": "5",
    }.items():  # fmt: skip
        terminal.enter_until(words).answer(answer)
    assert terminal.finish() == 0
    assert read(SupportFile, tmp_path / "support.yaml").frame.column.family == "HSS"


def test_an_interrupted_copy_keeps_the_loads_that_are_never_asked(tmp_path):
    Terminal(tmp_path, "support", "--from", "support-frame").enter_until("accepts").interrupt()
    reactions = strict_json(command("support", "--json", cwd=tmp_path).stdout)["reactions"]
    assert reactions[1]["dead_kip"] == approx(7.054, abs=1e-3)
    terminal = Terminal(tmp_path, "support", "--edit")
    assert terminal.interrupt() == 130 and "Add --edit to resume" in terminal.shown


def test_enter_mends_a_member_but_does_not_change_the_anchors(tmp_path):
    light = frame(frame__column="HSS4X4X1/8", frame__beam="HSS4X4X1/8")
    assert wizard(save(tmp_path / "a.yaml", light), noun=light.NOUN)[0].ok
    weak = save(tmp_path / "b.yaml", frame(base__anchor_shear="0.2"))
    assert not wizard(weak, noun=light.NOUN)[0].ok
    assert wizard(weak, {"carries on": "1"}, noun=light.NOUN)[0].ok


@pytest.mark.parametrize(
    ("noun", "answers"),
    [
        ("support frame", {"height": "4", "width": "4", "Tension": "300", "Shear": "300"}),
        (
            "breech opening",
            {"radius": "4000", "Wall": "20", "Axial": "900", "Wind": "3000"},
        ),
    ],
)
def test_nothing_is_asked_that_the_ducts_file_knows(tmp_path, noun, answers):
    duct = example("current-asd")
    save(tmp_path / "duct.yaml", duct.with_answers(duct.pinned_answers() | {"units": "SI"}))
    result, script = wizard(tmp_path / "a.yaml", answers, noun=noun)
    assert result.verdict == "pass" and (result.units, result.session.basis) == ("SI", duct.basis)
    assert len(script.screens) <= len(answers) + 6  # the file, a type, and a screen for each stage
