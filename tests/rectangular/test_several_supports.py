"""A duct over several supports. The beam has its own tests; here each load must reach each check.
Expected values are by statics, or by trying every pattern of load on that beam."""

import random
from itertools import product

import numpy as np
import pytest
from pytest import approx

import ductwork_cli
from ductwork_cli import InputError
from ductwork_cli.common.loads.cases import Cases, Combination
from ductwork_cli.common.studies.schedule import Schedule
from ductwork_cli.mechanics.beams.run import Run, solve
from ductwork_cli.rectangular.bases.aisc.run import envelope
from ductwork_cli.rectangular.design.results.interface_loads import interface_loads
from ductwork_cli.rectangular.rules.checks.analysis import analyses
from ductwork_cli.rectangular.rules.loads import run_statics as statics
from ductwork_cli.support.design import SupportDesign
from ductwork_cli.support.result import run as run_support
from ductwork_cli.support.schema import SupportFile
from tests.builders.helpers import design, example, result
from tests.drivers.scripted import wizard
from tests.oracles.optimum import assert_equals_brute_force

RUN = "two-span-duct"
PLAIN = dict.fromkeys(
    f"duct__{k}"
    for k in ("right_overhang", "left_end", "anchor", "settlement", "top_hotter_by", "point_loads")
)
QUICK = {"connections__design": None}


def ratios(**changes):
    return {(c.member, c.id): c.ratio for c in result(RUN, **QUICK | changes).checks}


@pytest.fixture(scope="module")
def sample():
    return result(RUN)


def test_one_span_given_either_way_has_one_result():
    assert (
        result("current-asd", duct__span=None, duct__spans=["47.5 ft"]).to_dict()
        == result("current-asd", duct__span="47.5 ft").to_dict()
    )


def test_a_slight_point_load_leaves_a_span_as_it_was():
    """So the run's rules agree with the simple span's, but where they take no relief."""
    one = PLAIN | {"duct__spans": ["36 ft"]}
    simple = ratios(**one)
    run = ratios(**one | {"duct__point_loads": [["9 ft", "1 lb"]]})
    for key in (
        ("duct section", "flange"),
        ("duct section", "end_shear"),
        ("right bearing stiffener", "web_stiffener_stiffness"),
    ):
        assert run[key] == approx(simple[key], rel=2e-3)
    assert all(run[key] > 0.998 * ratio for key, ratio in simple.items())


@pytest.mark.parametrize("seed", range(6))
def test_each_effect_is_that_of_the_worst_pattern(seed):
    dice = random.Random(seed)
    spans = [f"{dice.uniform(15, 45):.1f}" for _ in range(dice.randint(2, 3))]
    changes = {
        "duct__spans": spans,
        "duct__left_overhang": f"{dice.uniform(2, 14):.1f}",
        "movement__friction": "0",
        "duct__point_loads": [[f"{dice.uniform(-2, 30):.1f}", f"{dice.uniform(1, 20):.1f}"]],
    }
    duct = design(RUN, **QUICK | PLAIN | changes)
    basis = duct.basis
    ring = duct.ring("stiffeners")
    run = duct.session.run
    cases = Cases("normal", [Combination("", dead=1.2, ash=1.6)])
    dead = 1.2 * basis.span.billed_load(ring)
    ash = 1.6 * 80 / 144 * 108  # 80 psf on a floor 108 in wide
    found = {name: [] for name in ("moment", "shear", "reaction")}
    for one, pattern in product(
        statics.bounding_solutions(duct.session), product((0, 1), repeat=len(run.stretches))
    ):
        for name, values in found.items():
            effects = getattr(one, name)
            values.extend((dead + ash * np.array(pattern)) @ effects.spread + 1.2 * effects.points)
    L = max(run.spans)
    for effect, true in (
        ("sagging", 8 * max(found["moment"]) / L**2),
        ("hogging", -8 * min(found["moment"]) / L**2),
        ("shear", 2 * np.abs(found["shear"]).max() / L),
        ("reaction", 2 * max(found["reaction"]) / L),
    ):
        # A point load that helps gets no credit, and nor do the rings.
        assert (
            0.998 * true
            <= basis.span.equivalent(effect, ring, cases)
            <= true + 5 * run.point_load / L
        )


def test_the_reactions_balance_every_load(sample):
    supports = interface_loads(sample).supports
    run = sample.session.run

    def summed(name, part="down"):
        return sum(getattr(one[name], part) for one in supports)

    assert summed("dead") == approx(sample.takeoff.weight() + 7 * 34 * 76)
    assert summed("ash") == approx(80 * 9 * 76)
    assert summed("point_loads") == approx(7000)
    assert summed("wind", "lateral") == approx(sample.basis.span.lateral_wind() * run.length)
    # Pressure pushes the closed left end to the left, 4 ft + 1 ft above the bearings.
    thrust = 15 * 5.2 * 72
    assert [one["excursion_pressure"].along for one in supports] == approx([-thrust, 0, 0])
    assert summed("excursion_pressure") == approx(0, abs=1e-6)
    turning = sum(
        one["excursion_pressure"].down * x for one, x in zip(supports, run.supports, strict=True)
    )
    assert turning == approx(-thrust * 60)
    assert supports[0]["friction"].along == approx(
        supports[1]["friction"].along + supports[2]["friction"].along
    )
    assert supports[1]["settlement"].down_least < 0 < supports[1]["settlement"].down_most


def test_the_json_has_each_support_and_the_growth_from_the_anchor(sample):
    data = sample.to_dict()
    others = data["loads_for_others"]
    assert len(others["supports"]) == 3 and data["run"]["supports_in"] == [0, 432, 816]
    assert set(others["supports"][0]) >= {*others["reactions"], *others["end_thrust_kip"]}
    assert set(others["supports"][0]["dead"]) >= {*others["reactions"]["dead"], "along_kip"}
    whole = others["growth"]["operating"]["along_in"]
    moved = others["growth_from_anchor"]["operating"]
    assert (moved["left_end_in"], moved["right_end_in"]) == approx((0, whole))
    left, middle, right = data["run"]["bearing_ratios"]
    largest = max(c.ratio for c in sample.checks if c.chapter == "bearing")
    assert max(left, right) < middle
    assert middle == approx(largest, rel=2e-3)


def test_the_layout_and_bill_are_of_the_whole_run(sample):
    stations = sample.layouts[1].stations()
    assert all(np.isclose(stations, at).any() for at in (0, 432, 816, 912))
    pieces = {item.name: item.pieces for item in sample.takeoff.items}
    assert (pieces["right bearing stiffener"], pieces["right stiffener"]) == (3, len(stations) - 3)
    assert sample.takeoff.weight("plate") == approx(490 / 12 * 76 * (25 / 4 + 9 * 5 / 16))


def test_thrust_reaches_the_corners():
    """On one span with no friction, the anchor's couple is the only other change."""
    one = (
        PLAIN
        | QUICK
        | {"duct__spans": ["36 ft"], "duct__left_end": "closed", "duct__right_end": "closed"}
    )
    duct = design(RUN, **one, movement__friction="0")
    cases = duct.basis.cases.girder[0]
    push, pull = duct.basis.span.axial_forces(duct.ring("stiffeners"), cases, any_gas=True)
    assert (np.min(push), np.min(pull)) == approx((25 * 5.2 * 72, 1.6 * 10 * 5.2 * 72))
    closed = ratios(**one)
    jointed = ratios(**one | {"duct__left_end": None, "duct__right_end": None})
    for key in (
        ("duct section", "flange"),
        ("duct section", "tension_flange"),
        ("top plate", "deflection"),
    ):
        assert closed[key] > jointed[key]


@pytest.mark.parametrize(
    "more",
    [
        {"duct__settlement": "1/4 in"},
        {"movement__friction": "0.6"},
        {"loads__ash": "120"},
        {"duct__point_loads": [["0 ft", "6 kip"], ["76 ft", "15 kip"]]},
    ],
)
def test_more_of_anything_eases_no_check_of_the_girder_or_the_bearing_rings(more):
    before = ratios()
    after = ratios(**more)
    keys = [key for key in before if key[0] in ("duct section", "right bearing stiffener")]
    assert all(after[key] >= before[key] - 1e-9 for key in keys)
    assert after["duct section", "hogging_flange"] > before["duct section", "hogging_flange"]


def test_a_run_turned_end_for_end_has_the_same_ratios():
    turned = {
        "duct__spans": ["32", "36"],
        "duct__left_overhang": "8",
        "duct__right_overhang": None,
        "duct__left_end": None,
        "duct__right_end": "closed",
        "duct__anchor": "3",
        "duct__point_loads": [["68", "6"], ["-8", "1"]],
    }
    assert ratios(**turned) == approx(ratios(), rel=2e-3)


def test_a_long_overhang_fails_over_its_support_and_at_its_tip():
    found = ratios(duct__right_overhang="45 ft")
    assert (
        found["duct section", "hogging_flange"] > 1 and found["duct section", "tip_deflection"] > 1
    )


def test_the_working_of_each_check_gives_its_ratio(sample):
    assert [float(np.max(c.trace().ratio())) for c in sample.checks] == approx(
        [c.ratio for c in sample.checks]
    )


@pytest.mark.parametrize(
    ("name", "changes", "message"),
    [
        (
            "published-example",
            {"duct__left_overhang": "5"},
            "duct.left_overhang: is not a key of rader-1986",
        ),
        (RUN, {"duct__span": "30"}, "duct.span: cannot stand beside duct.spans"),
        (RUN, {"duct__anchor": "4"}, "duct.anchor: .*Give 1 to 3"),
        (RUN, {"duct__anchor": "none"}, "duct.anchor: is needed"),
        (RUN, {"duct__point_loads": [["90 ft", "1"]]}, "Give places from 0 ft to 76 ft"),
        (RUN, {"plate__ends": "held"}, "plate.ends: cannot be held"),
    ],
)
def test_a_run_that_cannot_be(name, changes, message):
    with pytest.raises(InputError, match=message):
        example(name, **changes)


def test_a_frame_takes_the_ducts_own_reactions(sample):
    answers = {
        "basis": "aisc-2022-lrfd",
        "duct.session": RUN,
        "frame.height": "12",
        "frame.width": "11",
    }
    answers |= {"base.anchor_tension": "90", "base.anchor_shear": "90", "frame.friction": "0"}
    file = SupportFile.draft(answers).checked()
    for at, own in zip(SupportDesign(file).supports, interface_loads(sample).supports, strict=True):
        assert at.dead == approx(own["dead"].down + own["point_loads"].down)
        assert at.ash == approx((own["ash"].down_most, own["ash"].down_least))
        assert at.wind == approx(own["wind"].lateral_most)
        assert at.imposed[0] > 0.95 * own["settlement"].down_most
    assert [one.item for one in run_support(file).undecided] == ["anchor"]
    with pytest.raises(InputError, match="run.spans: differs from the named duct"):
        file.with_answers({"run.spans": ["36", "36"]}).checked()


@pytest.mark.slow
def test_the_wizard_asks_about_a_run_only_if_it_is_wanted(tmp_path):
    answers = {
        "More spans": "yes",
        "Spans": "20; 24",
        "Right overhang": "5",
        "Left end": "closed",
        "Point loads": "0, 2; 49 ft, 500 lb",
        "Width": "7",
        "Height": "6",
        "Operating vacuum": "15",
        "Operating pressure": "10",
        "Excursion vacuum": "25",
        "Excursion pressure": "20",
        "Ash load": "40",
        "gust speed": "110",
        "duct's top": "30",
        "Ground snow": "20",
        "SDS": "0.2",
    }
    done, script = wizard(tmp_path / "duct.yaml", answers)
    assert "deflection limit 360" in "".join(script.screens)
    again = ductwork_cli.run(ductwork_cli.load(tmp_path / "duct.yaml"))
    assert done.verdict == "pass" and again.to_dict() == done.to_dict()
    assert again.session.run == ((240, 288), 0, 60, ((0, 2000), (588, 500)))
    assert (again.session.duct.anchor, again.session.duct.settlement) == (1, 1 / 16)


@pytest.mark.parametrize("seed", range(8))
def test_the_places_that_are_kept_find_the_largest_moment(seed):
    dice = np.random.default_rng(seed)
    spans = tuple(dice.uniform(40, 800, dice.integers(2, 6)))
    run = Run(spans, 100.0, 300.0, ((dice.uniform(0, sum(spans)), 5.0),))
    beam = envelope.RunBeam(run, (2000.0, 30000.0), int(dice.integers(len(spans))), 54, 96)
    every = np.hstack(
        [envelope._stations(beam, solve(run, r), "sagging", None) for r in beam.flexibilities]
    )[1:]
    kept = np.array([place.coefficients for place in envelope.places(beam, "sagging")]).T
    loads = 10 ** dice.uniform(-2, 0, (2000, 9)) * (dice.random((2000, 9)) < 0.7)
    loads[:, 0] = dice.uniform(0.05, 1, 2000)
    loads[:, 1] = loads[:, 0] * dice.uniform(0.3, 1, 2000)
    loads[:, 5:] /= 8
    assert (loads @ kept).max(axis=1) == approx((loads @ every).max(axis=1), rel=1e-2)


def test_the_reactions_of_a_shell_model_lie_within_ours():
    """CalculiX, by scripts/validation/whole_run.py: 100 lb/in all along, and on the first span."""
    ours = np.array([one.reaction.spread for one in statics.bounding_solutions(example(RUN))])
    for loads, shell in (((1, 1, 1), (179.6, 473.4, 259.0)), ((1, 0, 0), (194.0, 262.8, -24.8))):
        found = np.array(loads) @ ours
        assert (found.min(axis=0) < shell).all() and (shell < found.max(axis=0)).all()


def test_a_point_load_on_a_sliding_support_drags_with_all_its_weight():
    found = []
    for load in ("1 lb", "50 kip"):
        done = result(RUN, **QUICK, duct__point_loads=[["68 ft", load]])
        cases = Cases("normal", [Combination("", dead=1.0)])
        push, _ = done.basis.span.axial_forces(done.ring("stiffeners"), cases)
        supports = interface_loads(done).supports
        found.append([np.max(push), *(one["friction"].along for one in supports)])
    push, *along = np.diff(found, axis=0)[0] / (0.3 * 50_000)
    assert along == approx([1, 0, 1], abs=1e-3) and 0.999 < push < 1.05


@pytest.mark.parametrize(
    ("base", "key", "cell", "spans"),
    [("current-asd", "spans", "30; 20", (360, 240)), (RUN, "span", "70", (840,))],
)
def test_a_schedules_spans_replace_the_bases(tmp_path, base, key, cell, spans):
    (tmp_path / "ducts.csv").write_text(f"title,duct.{key}\na,{cell}\n")
    (row,) = Schedule(tmp_path / "ducts.csv", example(base))
    assert not row.problems and row.session.run.spans == spans


def test_the_search_finds_what_brute_force_does():
    space = {
        "thickness": "1/4",
        "spacing": "30; 40",
        "end_spacing": "30",
        "corners": "rigid",
        "angles": "L3X3X1/4; L4X4X1/4",
        "sections": "WT5X6; WT5X15; WT5X22.5; WT5X50",
    }
    session = example(RUN, **QUICK, **{f"optimize__{key}": raw for key, raw in space.items()})
    assert assert_equals_brute_force(session).ok


def test_a_hotter_top_acts_as_its_bow_would_as_a_settlement():
    """On two spans it lifts the middle by α ΔT a b / 2H, as if that support had settled so far."""
    bow = 7.6e-6 * 18 * 432 * 384 / (2 * 96)
    bowed, settled = (
        interface_loads(result(RUN, **QUICK, **changes)).supports[1]["settlement"].down_least
        for changes in (
            {"duct__settlement": "0", "duct__top_hotter_by": "10 °C"},
            {"duct__settlement": f"{bow} in", "duct__top_hotter_by": None},
        )
    )
    assert bowed == approx(settled) and bowed < 0
    key = "duct section", "flange"
    assert ratios(duct__top_hotter_by="20")[key] > 1.2 * ratios()[key]
    assert any("top_hotter_by" in text for text in result(RUN, duct__top_hotter_by=None).cautions)


def test_a_support_that_stands_high_gains_what_one_that_settles_loses():
    """The beam is linear, and either may be the one that is out of level."""
    level = result(
        RUN, **QUICK | PLAIN | {"duct__spans": ["36", "36"], "duct__settlement": "1/8 in"}
    )
    middle = interface_loads(level).supports[1]["settlement"]
    assert middle.down_most == approx(-middle.down_least) and middle.down_most > 10_000


def test_a_seat_bears_though_another_support_lifts_by_more():
    bowed = design(RUN, duct__top_hotter_by="60 F")
    ring = bowed.ring("bearing")
    cases = bowed.basis.cases.rings[0]
    bearing, lifted = analyses(bowed.basis, ring, cases)
    assert np.all(lifted.uplift > 0) and np.all(lifted.bearing_reactions[1] < 0)
    assert np.allclose(
        bearing.bearing_reactions[1], bearing.girder_load * bowed.session.duct.span / 4
    )


def test_an_earthquake_along_the_duct_shears_the_span_beside_its_anchor():
    """Its couple, over a span of 14 ft, is several times the shear from gravity."""
    run = PLAIN | {
        "duct__spans": ["14", "40", "40", "40"],
        "duct__anchor": "1",
        "movement__friction": "0",
    }
    calm, shaken = (
        ratios(**run, seismic__sds=sds)["duct section", "end_shear"] for sds in ("0", "1")
    )
    assert shaken > 1.5 * calm


def test_a_deflection_limit_is_checked_on_one_plain_span():
    one = PLAIN | {"duct__spans": ["36"]}
    loose, tight = (
        ratios(**one, duct__deflection_limit=n)["duct section", "span_deflection"]
        for n in ("500", "5000")
    )
    assert tight == approx(10 * loose)


def test_a_duct_with_no_anchor_says_what_an_earthquake_along_it_needs():
    typed = {
        "seismic__sds": None,
        "seismic__acceleration": "0.5",
        "seismic__vertical_acceleration": "0",
    }
    found = result("current-asd", **typed)
    rows = interface_loads(found).reactions
    force = 0.5 * 2 * (rows["dead"].down + rows["ash"].down)
    assert f"lengthwise with {force / 1000:.3g} kip" in " ".join(found.cautions)


def test_a_frame_is_not_given_forces_that_were_factored_for_another_basis():
    answers = {
        "basis": "aisc-2022-asd",
        "duct.session": RUN,
        "frame.height": "12",
        "frame.width": "11",
    }
    with pytest.raises(InputError, match="basis: differs.*Give aisc-2022-lrfd"):
        SupportFile.draft(answers).checked()
