"""What the commands write, and what they must never replace."""

import contextlib
import io
import os
import shutil
import subprocess
import sys

import ezdxf
import pytest
import typst
from typer.testing import CliRunner

from ductwork_cli import InputError, cli, load
from ductwork_cli.common.structures import structure_for
from ductwork_cli.report.package.blocks import Package
from ductwork_cli.report.package.pdf import font_warnings
from ductwork_cli.session.files.reading import samples
from ductwork_cli.session.files.replacing import OPTIMUM
from ductwork_cli.session.files.saving import write_atomically, write_session
from ductwork_cli.wizard import machine, start
from tests.builders.helpers import example, save
from tests.builders.schedules import workbook

EXAMPLE = "published-example"
BATCH = f"batch s.csv --base {EXAMPLE}"
SEARCH = "--families WT --corners pinned --one-thickness"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "s.csv").write_text("title,duct.span\nA,40\n")


def refusal(line):
    """The command's complaint, or nothing if it ran."""
    done = CliRunner().invoke(cli._any_command().func, line.split())
    if isinstance(done.exception, InputError):
        return str(done.exception)
    assert isinstance(done.exception, SystemExit | None), done.exception
    return done.output if done.exit_code == 2 else ""


@pytest.mark.parametrize(
    ("line", "name"),
    [
        *((f"report stack-breech -o a.{x}", f"a.{x}") for x in ("pdf", "html", "xlsx", "dxf")),
        (f"{BATCH} -o a.csv", "a.csv"),
        (f"{BATCH} -o a.xlsx", "a.xlsx"),
        (f"{BATCH} --sessions .", "row-002-a.yaml"),
        (f"export {EXAMPLE} --bays 1 --mesh 2 -o a.inp", "a.inp"),
        (f"optimize {EXAMPLE} {SEARCH} --save a.yaml", "a.yaml"),
    ],
)
def test_only_its_own_output_is_replaced_without_force(tmp_path, line, name):
    file = tmp_path / name
    file.write_text("mine")
    assert "--force" in refusal(line) and file.read_text() == "mine"
    assert not refusal(f"{line} --force") and file.read_bytes() != b"mine"
    assert not refusal(line)
    if name.endswith(("yaml", "inp")):
        file.write_bytes(edited := file.read_bytes().replace(b"2", b"3"))
        assert "--force" in refusal(line) and file.read_bytes() == edited


def test_a_file_for_another_purpose_is_kept(tmp_path):
    workbook(["title", "duct.span"], ["A", 40]).save("schedule.xlsx")
    shutil.copy(samples()["support-frame"], "frame.yaml")
    assert not refusal(f"{BATCH} -o summary.xlsx --sessions .")
    assert not refusal("report stack-breech -o report.xlsx")
    before = {file: file.read_bytes() for file in tmp_path.iterdir()}
    for line in (
        f"report {EXAMPLE} -o schedule.xlsx",
        f"report {EXAMPLE} -o summary.xlsx",
        f"{BATCH} -o report.xlsx",
        f"optimize {EXAMPLE} --save frame.yaml",
        f"optimize {EXAMPLE} --save row-002-a.yaml",
    ):
        assert "--force" in refusal(line)
    assert before == {file: file.read_bytes() for file in tmp_path.iterdir()}


def test_an_input_is_kept_even_with_force(tmp_path):
    shutil.copy(samples()["si-duct"], "duct.yaml")
    table = shutil.copy(samples(".csv")["european-shapes"], ".")
    (tmp_path / "t.csv").write_text("title,shapes\nA,european-shapes.csv\n")
    save(tmp_path / "plain.yaml", example())
    for line in (
        f"batch s.csv --base duct.yaml -o {table} --force",
        f"batch t.csv --base plain.yaml -o {table} --force",
        f"{BATCH} -o s.csv --force",
        "optimize duct.yaml --save duct.yaml",
    ):
        assert "is an input" in refusal(line)


def test_the_wizards_report_keeps_a_file_of_the_users(tmp_path):
    from ductwork_cli.report.screen import Screen
    from ductwork_cli.session.files.saving import SessionFile
    from ductwork_cli.wizard.closing import write_the_report
    from ductwork_cli.wizard.keeper import AutosavedSession
    from tests.drivers.scripted import Script

    (tmp_path / "duct.pdf").write_text("mine")
    with contextlib.redirect_stdout(text := io.StringIO()):
        keeper = AutosavedSession(
            SessionFile(tmp_path / "duct.yaml"), example(), Screen(), Script((), text)
        )
        write_the_report(keeper, structure_for("duct session").calculate, lambda _: keeper.session)
    assert "another name" in " ".join(text.getvalue().split())
    assert (tmp_path / "duct.pdf").read_text() == "mine"


def test_a_copy_of_a_sample_brings_its_shape_table(tmp_path, monkeypatch):
    monkeypatch.setattr(machine.Wizard, "run", lambda wizard: None)
    duct, table = structure_for("duct session"), tmp_path / "european-shapes.csv"
    start.start(duct, structure_for, "si-duct", None)
    assert table.read_bytes() == samples(".csv")["european-shapes"].read_bytes()
    table.write_bytes(edited := table.read_bytes() + b"\n")
    start.start(duct, structure_for, "si-duct", None)
    assert table.read_bytes() == edited


@pytest.mark.skipif(os.name == "nt", reason="links need a privilege")
def test_a_session_saved_through_a_link_finds_its_shapes(tmp_path):
    (tmp_path / "far" / "away").mkdir(parents=True)
    (tmp_path / "link").symlink_to(tmp_path / "far" / "away")
    shutil.copy(samples(".csv")["european-shapes"], ".")
    session = load(shutil.copy(samples()["si-duct"], "duct.yaml"))
    write_session(tmp_path / "link" / "best.yaml", session, session.text, OPTIMUM)
    assert load("link/best.yaml").values["shapes"] == "../../european-shapes.csv"


def test_the_next_save_removes_what_a_killed_one_left(tmp_path):
    for name in (".a.yaml.4321.tmp", ".a.yaml.mine.tmp"):
        (tmp_path / name).write_text("half")
    write_atomically(tmp_path / "a.yaml", b"whole")
    assert sorted(os.listdir()) == [".a.yaml.mine.tmp", "a.yaml", "s.csv"]


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs a device that is always full")
@pytest.mark.parametrize("line", [f"run {EXAMPLE}", "run stack-breech --json", "--version"])
def test_output_to_a_full_disk_gets_a_message_and_status_2(line):
    with open("/dev/full", "w") as full:
        arguments = [sys.executable, "-m", "ductwork_cli", *line.split()]
        done = subprocess.run(arguments, stdout=full, stderr=subprocess.PIPE, text=True)
    assert done.returncode == 2
    assert done.stderr == "The output cannot be written: No space left on device.\n"


@pytest.mark.parametrize("line", ["design", "support", "breech"])
def test_git_bash_is_told_of_winpty(line, monkeypatch):
    monkeypatch.setenv("MSYSTEM", "MINGW64")
    assert "winpty" in refusal(line)


def test_run_without_a_file_says_so():
    assert "Missing argument" in refusal("run")


def test_a_drawing_opens_on_the_whole_of_itself():
    assert not refusal("report si-duct -o a.dxf")
    drawing = ezdxf.readfile("a.dxf")
    (view,) = drawing.viewports.get("*Active")
    points = [p for line in drawing.modelspace().query("LWPOLYLINE") for p in line.vertices()]
    reach = max(abs(p[n] - view.dxf.center[n]) for p in points for n in (0, 1))
    assert reach < view.dxf.height / 2 < 3 * reach


def test_the_model_says_that_its_totals_include_applied_loads(tmp_path):
    assert not refusal(f"export {EXAMPLE} --bays 1 --mesh 2 -o a.inp")
    assert "not the reactions alone" in (tmp_path / "a.inp").read_text().replace("\n** ", " ")


def test_letters_that_no_font_has_are_warned_of(monkeypatch):
    compile_ = typst.compile
    monkeypatch.setattr(
        typst, "compile", lambda *a, **k: compile_(*a, **k, ignore_system_fonts=True)
    )
    (warning,) = font_warnings(Package("烟道 A", "SI", {}, "", [], {}))
    assert "'烟道'" in warning and "boxes" in warning
    assert not font_warnings(Package("Газоход ✓", "SI", {}, "", [], {}))
