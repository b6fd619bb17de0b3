"""Inputs that are hard on the program, and what a user is left with when it has a fault of its own."""

import csv
import json
import re
import subprocess
import sys
from pathlib import Path
from unittest import mock

import pytest
import yaml
from pytest import approx

import ductwork_cli
from ductwork_cli import Session
from ductwork_cli.rectangular.flow import RectangularFlow
from ductwork_cli.rectangular.structure import RectangularDuct
from ductwork_cli.report.package import html
from tests.builders.breeches import opening
from tests.builders.helpers import changed, example, save
from tests.oracles.working import assert_the_working_is_right

DATA = Path(__file__).parents[1] / "data"
GRADES = ("S235", "S275", "S355", "Q345")  # their yield stress falls as their thickness grows


def test_a_run_that_lifts_in_some_combinations_has_the_working_of_each_check():
    """The rules yield more limits for a group in which any combination lifts than for one alone."""
    result = ductwork_cli.run(ductwork_cli.load(DATA / "run-with-uplift.yaml"))
    for check in result.checks:
        traced = check.trace()
        assert (traced.member, traced.id) == (check.member, check.id)
        assert float(traced.ratio()) == approx(check.ratio)
    assert_the_working_is_right(result)


@pytest.mark.parametrize("grade", GRADES)
def test_members_of_a_graded_steel_are_selected_as_they_are_checked(grade):
    """Selection takes a whole series at once, so the yield stress is an array there."""
    session = changed(ductwork_cli.load(DATA / "graded-1986.yaml"), {"stiffeners__grade": grade})
    selected = ductwork_cli.run(session)
    named = ductwork_cli.run(selected.as_issued())
    assert all(check.ok for check in named.checks if check.chapter == "stiffeners")
    assert named.to_dict()["stiffeners"] == selected.to_dict()["stiffeners"]


def test_a_duct_of_a_graded_steel_is_rated():
    session = ductwork_cli.load(DATA / "graded-2022.yaml")
    rating = ductwork_cli.rate(session).to_dict()
    most_vacuum = rating["limits"]["excursion_vacuum_inwg"]
    design = ductwork_cli.run(session).as_issued()
    for factor, passes in ((0.99, True), (1.01, False)):
        loaded = changed(design, {"pressure__excursion_vacuum": f"{factor * most_vacuum} inwg"})
        assert ductwork_cli.run(loaded).ok is passes


@pytest.mark.parametrize(
    "arguments",
    [
        ("report", "round-duct", "-o", "~Documents/x.html"),
        ("export", "round-duct", "-o", "~Documents/x.inp"),
        ("batch", "--template", "~Documents/x.csv"),
        ("support", "~Documents/x.yaml"),
    ],
)
def test_a_name_that_starts_with_a_tilde_and_is_no_home_is_a_plain_name(ductwork, arguments):
    done = ductwork(*arguments)
    assert done.status == 2 and "~Documents" in done.errors


def test_a_flange_with_no_capacity_is_not_said_to_fail_at_inf(ductwork):
    done = ductwork("run", DATA / "no-flange-capacity.yaml")
    text = " ".join(done.printed.split())
    assert "the duct fails at over 999" in text
    assert not re.search(r"\binf\b", text)


def test_a_member_past_its_buckling_load_deflects_by_no_number(ductwork):
    session = example("current-asd", stiffeners__sections="WT2X6.5", duct__height="40 ft")
    done = ductwork("run", save(Path("duct.yaml"), session), "--detail")
    assert done.status == 1 and "unbounded" in done.printed
    assert not re.search(r"\binf\b", done.printed)


@pytest.mark.parametrize("sample", ["published-example", "current-lrfd"])
def test_a_shape_thicker_than_its_grade_is_made_fails(sample):
    """ASTM A285 ends at 2 in, and the flange of a W14X730 is 4.91 in thick."""
    changes = {"stiffeners__grade": "A285-C", "stiffeners__yield": None}
    result = ductwork_cli.run(example(sample, stiffeners__sections="W14X730", **changes))
    assert not all(check.ok for check in result.checks if check.chapter == "stiffeners")


def test_limits_on_the_search_that_leave_no_remedy_do_not_hide_a_failure(ductwork):
    session = example(
        duct__height="30 ft", stiffeners__sections="WT2X6.5", optimize__max_depth="1 in"
    )
    done = ductwork("run", save(Path("duct.yaml"), session))
    assert (done.status, done.errors) == (1, "") and "FAIL" in done.printed


def test_a_stack_that_no_thin_wall_mends_still_gets_its_verdict(ductwork):
    small = {"stack__radius": "8 in", "stack__wall": "1/2 in", "opening__width": "6 in"}
    done = ductwork("breech", save(Path("breech.yaml"), opening(opening__half_angle=None, **small)))
    assert (done.status, done.errors) == (1, "") and "FAIL" in done.printed


def broken(*arguments, **keywords):
    raise ZeroDivisionError("a planted \x1b[2J fault")


def assert_owns_up(done):
    assert done.status == 3
    assert "This is our fault" in done.errors and "ZeroDivisionError" in done.errors
    assert "Traceback" not in done.errors and "\x1b" not in done.errors


@pytest.mark.parametrize(
    "arguments",
    [
        ("run", "published-example"),
        ("run", "published-example", "--json"),
        ("compare", "published-example", "published-example"),
        ("export", "published-example", "-o", "duct.inp"),
    ],
)
def test_an_internal_error_exits_with_3_and_gives_no_verdict(ductwork, monkeypatch, arguments):
    monkeypatch.setattr(RectangularDuct, "run", broken)
    done = ductwork(*arguments)
    assert_owns_up(done)
    assert done.printed == ""


def test_an_error_that_the_parser_takes_for_an_end_of_input_is_internal_too(ductwork, monkeypatch):
    monkeypatch.setattr(RectangularDuct, "rate", mock.Mock(side_effect=EOFError))
    assert ductwork("rate", "published-example").status == 3


def test_the_traceback_can_be_asked_for(ductwork, monkeypatch):
    monkeypatch.setattr(RectangularDuct, "run", broken)
    monkeypatch.setenv("DUCTWORK_TRACEBACK", "1")
    assert "in broken" in ductwork("run", "published-example").errors


def test_an_internal_error_leaves_the_old_report_whole(ductwork, monkeypatch):
    assert ductwork("report", "stack-breech", "-o", "report.html").status == 0
    before = Path("report.html").read_bytes()
    monkeypatch.setattr(html, "to_html", broken)
    assert_owns_up(ductwork("report", "stack-breech", "-o", "report.html"))
    assert Path("report.html").read_bytes() == before


def test_an_internal_error_in_the_wizard_keeps_the_answer_that_led_to_it(ductwork, monkeypatch):
    keyboard = mock.Mock()
    keyboard.text.side_effect = ["go plate.spacing", "36"]
    monkeypatch.setattr("ductwork_cli.wizard.start.has_terminal", lambda: True)
    monkeypatch.setattr("ductwork_cli.wizard.prompts.Prompts", lambda: keyboard)
    design = ductwork_cli.run(ductwork_cli.load("published-example")).as_issued()
    save(Path("duct.yaml"), design)
    monkeypatch.setattr(RectangularFlow, "choose_picks", broken)
    done = ductwork("design")
    assert_owns_up(done)
    assert "Every answer so far is saved in duct.yaml" in done.printed
    saved = yaml.safe_load(Path("duct.yaml").read_text(encoding="utf-8"))
    assert saved["plate"]["spacing"] == "36 in" and saved["title"] == design.title


@pytest.mark.parametrize("where", ["designing", "reading"])
def test_an_internal_error_costs_a_batch_one_row(ductwork, monkeypatch, where):
    design = RectangularDuct.run_in_batch
    find_faults = Session.faults

    def design_all_but_one(self, session):
        return broken() if session.title == "B" else design(self, session)

    def read_all_but_one(session, excused=()):
        return broken() if session.title == "B" else find_faults(session, excused)

    if where == "designing":
        monkeypatch.setattr(RectangularDuct, "run_in_batch", design_all_but_one)
    else:
        monkeypatch.setattr(Session, "faults", read_all_but_one)
    Path("ducts.csv").write_text("title,duct.span (ft)\nA,30\nB,30\nC,30\nD,long\n")
    base = ("--base", "published-example")
    done = ductwork("batch", "ducts.csv", *base, "-o", "out.csv", "--sessions", "rows", "--json")

    assert_owns_up(done)
    assert "row 3: An internal error" in done.errors
    assert [row["ok"] for row in json.loads(done.printed)] == [True, False, True, False]
    with open("out.csv", encoding="utf-8-sig", newline="") as file:
        verdicts = [row["Verdict"] for row in csv.DictReader(file)]
    assert verdicts[1] == "OUR FAULT" and verdicts[3] == "BAD ROW"
    assert sorted(path.name for path in Path("rows").iterdir()) == [
        "row-002-a.yaml",
        "row-004-c.yaml",
    ]


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has another error for a closed pipe")
@pytest.mark.parametrize("arguments", [("run", "published-example"), ("shapes", "W")])
def test_a_reader_that_stops_reading_is_not_a_failed_check(arguments):
    command = [sys.executable, "-m", "ductwork_cli", *arguments]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert process.stderr.read() == b""
    assert process.returncode == 141
