"""Designs from inputs alone or from some picks, against brute force and against `run`."""

from pathlib import Path

import pytest
from pytest import approx

import ductwork_cli
from ductwork_cli import InputError
from ductwork_cli.common.views.search_words import progress_line
from ductwork_cli.rectangular.schema.sections import PICKS
from ductwork_cli.rectangular.search.options import USUAL_DEPTH
from ductwork_cli.rectangular.studies.completion import complete, rivals
from ductwork_cli.rectangular.views.tables.optimum_tables import show_optimum
from ductwork_cli.report.screen import Screen
from tests.builders.helpers import ASD_DUCT, command, example, save, strict_json
from tests.oracles.brute_force import least_with_picks_held
from tests.oracles.optimum import assert_equals_brute_force

DATA = Path(ASD_DUCT).parent
PLATE = {"plate.thickness": "5/16", "plate.spacing": "36", "plate.end_spacing": "24"}
SMALL = {
    "duct.width": "9",
    "duct.height": "7",
    "duct.span": "30",
    "optimize.thickness": "1/4",
    "optimize.spacing": "36",
    "optimize.end_spacing": "24",
    "optimize.angles": "L3X3X1/4",
    "optimize.sections": "W6X8.5; W6X12; W6X16; W6X25",
}


def inputs(sample="current-asd", changes=None):
    blank = dict.fromkeys((*PICKS, "by_others"))
    return ductwork_cli.load(sample).with_answers(blank | (changes or {}))


def weight(result):
    return result.takeoff.weight()


def said(optimum, capsys):
    show_optimum(Screen(), optimum)
    return " ".join(capsys.readouterr().out.split())


@pytest.mark.slow
@pytest.mark.parametrize(
    ("changes", "key", "winner"),
    [
        # So small a ring takes the wind for less than its diagonal weighs, but not a hurricane.
        ({}, "bearing.lateral", "frame"),
        ({"wind.gust_speed": "200", "optimize.bays_across": "1"}, "bearing.lateral", "bracing"),
        # No stiffener in stock spans 24 ft under this ash.
        ({"duct.width": "24", "optimize.bays_across": "1; 3"}, "struts.bays_across", 3),
    ],
)
def test_corners_lateral_and_struts_are_chosen_as_by_brute_force(changes, key, winner):
    session = inputs(changes=SMALL | changes)
    optimum = assert_equals_brute_force(session)
    assert (optimum.verdict, optimum.by_others, optimum.own) == ("pass", (), None)
    assert optimum.session.values[key] == winner
    assert complete(session).session.answers == optimum.session.answers


@pytest.mark.parametrize(
    "held",
    [
        {"plate.thickness": ["0.22", "0.27", "0.3", "0.25"]},
        {"plate.spacing": ["48", "24", "48", "24"], "optimize.end_spacing": "12; 24"},
        {"corner_angles": ["L3X3X1/4", "L4X4X1/4", "L2X2X1/4", "L3X3X3/8"]},
        {"stiffeners.corners": "pinned", "struts.diagonal": "Pipe6STD"},
    ],
)
def test_what_is_answered_is_held_and_the_rest_is_lightest(held):
    session = inputs(changes=SMALL | {"optimize.bays_across": "1", "bearing.lateral": "bracing"})
    session = session.with_answers(held)
    result = complete(session)
    assert result.ok and result.session.answers.items() >= held.items()
    assert weight(result) == approx(least_with_picks_held(session))


def test_members_named_by_side_stay_and_run_selects_the_same_bearing_ring():
    named = {"stiffeners.sections": ["W14X22", "WT6X20", "W10X22", "W8X24"], "bearing.depth": "14"}
    result = complete(inputs(changes=PLATE | named))
    assert [shape.name for shape in result.rings["stiffeners"]] == named["stiffeners.sections"]
    assert result.verdict == "pass" and not result.ring("stiffeners").strutted
    selected = ductwork_cli.run(result.session.with_answers({"bearing.sections": None}))
    assert weight(selected) == approx(weight(result))


def test_nothing_passes_or_an_input_is_wrong():
    assert complete(inputs(changes=PLATE | {"stiffeners.sections": "WT3X6"})) is None
    with pytest.raises(InputError, match="duct.span"):
        complete(inputs(changes={"duct.span": None}))


def test_the_depth_is_widened_when_no_usual_one_passes():
    stiff = {"stiffeners.deflection_limit.normal": "2000", "stiffeners.family": "WT"}
    stiff |= {"stiffeners.corners": "pinned", "bearing.sections": "W24X162"}
    session = inputs("published-example", PLATE | stiff | {"duct.width": "30", "duct.height": "10"})
    assert complete(session.with_answers({"optimize.max_depth": "12"})) is None
    result = complete(session)
    assert result.verdict == "pass" and result.session.stiffeners.depth > USUAL_DEPTH


def test_what_is_left_to_others_is_not_chosen():
    left = {"by_others": "lateral; bracing", "stiffeners.corners": "pinned"}
    result = complete(inputs(changes=SMALL | left))
    assert result.verdict == "pass" and not result.takeoff.weight("strut")
    assert result.session.bearing.lateral is None and len(rivals(result, "lateral")) == 1


@pytest.mark.parametrize(
    ("choice", "change", "labels"),
    [
        (
            "corners",
            {"stiffeners.corners": "pinned"},
            ["rigid corners", "pinned corners with diagonals"],
        ),
        ("lateral", {"bearing.lateral": "frame"}, ["bracing", "frame"]),
        ("struts", {"struts.bays_across": "2"}, ["no struts", "struts, 2 x 1 bays"]),
    ],
)
def test_a_rival_is_the_lightest_duct_with_that_choice_the_other_way(choice, change, labels):
    kind = {"stiffeners.corners": "rigid", "bearing.lateral": "bracing", "struts.bays_across": "1"}
    session = inputs(changes=SMALL | kind)
    result = complete(session)
    own, other = rivals(result, choice)
    assert own.result is result and [own.label, other.label] == labels
    assert other.result.verdict == "pass"
    assert weight(other.result) == approx(least_with_picks_held(session.with_answers(change)))


def test_a_duct_that_is_not_a_rectangle_has_no_rivals():
    sides = {"duct.width": None, "duct.height": None, "duct.sides": ["9", "8", "8", "7.5"]}
    result = complete(inputs(changes=SMALL | sides))
    assert result.ok and result.session.bearing.lateral == "bracing"
    assert [len(rivals(result, choice)) for choice in ("corners", "lateral", "struts")] == [1] * 3


def test_the_1986_basis_is_searched_and_saved_with_free_ends(tmp_path):
    small = {"duct.width": "4", "duct.height": "4", "plate.ends": None}
    save(tmp_path / "in.yaml", inputs("published-example", small))
    done = command("optimize", "in.yaml", "--json", "--save", "out.yaml", cwd=tmp_path)
    saved = ductwork_cli.run(ductwork_cli.load(tmp_path / "out.yaml"))
    assert saved.verdict == "pass" and saved.session.answers["plate.ends"] == "free"
    assert weight(saved) == approx(strict_json(done.stdout)["takeoff"]["total_lb"])


@pytest.fixture(scope="module")
def two_families():
    """Tees between deeper W bearing rings, on plate that is not in stock."""
    picks = {"plate.thickness": ["0.19", "0.19", "0.26", "0.19"], "plate.spacing": "31"}
    unnamed = {"stiffeners.sections": None, "bearing.sections": None}
    session = ductwork_cli.load(DATA / "two-families.yaml").with_answers(picks | unnamed)
    return session.with_answers({"optimize.end_spacing": "24", "optimize.spacing": "30; 31"})


def test_the_best_is_never_heavier_than_the_own_design(two_families, capsys):
    optimum = ductwork_cli.optimize(two_families)
    assert optimum.own.ok and weight(optimum.result) <= weight(optimum.own)
    (bracing,) = optimum.lighter_rivals
    saving = weight(optimum.result) - weight(ductwork_cli.run(bracing.result.session))
    text = said(optimum, capsys)
    assert "bearing.lateral frame" in text and "--free-all" in text
    assert f"With bracing it would be at least {saving:,.0f} lb" in text


def test_a_restriction_that_rules_out_a_lighter_own_design_is_named(two_families, capsys):
    optimum = ductwork_cli.optimize(two_families.with_answers({"optimize.thickness": "3/8"}))
    assert optimum.excluded_by == ("optimize.thickness",)
    cost = weight(optimum.result) - weight(optimum.own)
    assert f"optimize.thickness rules it out. That costs {cost:,.0f} lb" in said(optimum, capsys)


def test_free_all_holds_nothing():
    small = {key.replace(".", "__"): raw for key, raw in SMALL.items()}
    design = example("current-asd", **small, optimize__free_all="yes")
    optimum = ductwork_cli.optimize(design)
    assert not optimum.held and optimum.session.bearing.lateral != design.bearing.lateral
    assert weight(optimum.result) == approx(weight(complete(inputs(changes=SMALL))))


def test_progress_is_proved_and_ctrl_c_keeps_the_best_so_far(capsys):
    session = inputs(changes={"stiffeners.family": "WT", "bearing.family": "WT"})
    seen = []

    def stop_at_the_first(best, bound):
        if best:
            raise KeyboardInterrupt

    least = weight(complete(session, lambda *figures: seen.append(figures)))
    assert all(bound <= least * (1 + 1e-9) <= (best or 1e9) * (1 + 2e-9) for best, bound in seen)
    stopped = ductwork_cli.optimize(session, stop_at_the_first)
    assert stopped.verdict == "pass" and stopped.to_dict()["stopped_early"]
    assert weight(stopped.result) * (1 - stopped.gap) <= least <= weight(stopped.result) + 1e-6
    text = said(stopped, capsys)
    assert "Stopped early" in text and "Proved gap" in text and "lightest" not in text

    def stop_at_once(best, bound):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        complete(session, stop_at_once)


def test_the_progress_line_waits_for_a_second(monkeypatch):
    clock = iter((0.0, 0.5, 1.5))
    lines = []
    monkeypatch.setattr("time.monotonic", lambda: next(clock))
    progress = progress_line(inputs(), lines.append)
    progress(41_000, 30_000)
    progress(40_000, 38_000.5)
    monkeypatch.undo()
    assert lines == ["Searching: best so far 40,000 lb, gap 5%; Ctrl-C keeps it"]
