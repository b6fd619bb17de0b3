"""A duct's loads on its supports, by statics: sums, mirror images, uplift and the run."""

import numpy as np
import pytest
from pytest import approx

import ductwork_cli
from ductwork_cli.common.structures import view_of
from ductwork_cli.mechanics.beams.continuous import point_reactions, spread_reactions
from ductwork_cli.rectangular.design.results.interface_loads import interface_loads, line_loads
from ductwork_cli.report.verdict import verdict_lines
from ductwork_cli.support import design as support
from ductwork_cli.support.result import result_of
from ductwork_cli.support.rules import FrameRules
from tests.builders.helpers import ASD_DUCT, check, example, result, save
from tests.builders.supports import FROM_DUCT, SELECTED, STRONG, designed, frame
from tests.oracles.working import assert_the_working_is_right

BIG = FROM_DUCT | {
    "basis": "aisc-2022-asd", "frame__family": "W", "frame__yield": None, "frame__height": "12",
    "frame__column": "W14X176", "frame__beam": "W36X194", "joint__weld": "5/8", "erection__spans": None,
    "base__anchor_tension": "200", "base__anchor_shear": "200", "base__anchor_spacing": "20",
}  # fmt: skip
PUBLISHED = BIG | {"basis": "asd-1989", "duct__session": "published-example"}
PLAIN = {"bearing__lateral": None, "stiffeners__sections": "WT6X25", "bearing__sections": "WT6X25"}
TYPED_WIND = {
    "wind__gust_speed": None, "wind__exposure": None, "wind__top_elevation": None,
    "wind__design_pressure": "30", "wind__design_suction": "20",
}  # fmt: skip


def on_supports(tmp_path, session, **changes):
    return support.SupportDesign(
        frame(**BIG | {"duct__session": str(save(tmp_path / "duct.yaml", session))} | changes)
    )


@pytest.mark.parametrize(
    ("sample", "changes"),
    [("published-example", {}), (ASD_DUCT, PLAIN | {"loads__ash_span_share": "0.5"})],
)
def test_reactions_take_no_reduction(sample, changes):
    rows = interface_loads(result(sample, **changes)).reactions
    assert rows["ash"].down == approx(48_450) == 170 * 12 * 47.5 / 2
    assert rows["maintenance_on_top"].down == rows["maintenance_on_floor"].down == approx(25 * 285)
    assert rows["earthquake_on_ash"].lateral / 48_450 == approx(
        rows["earthquake"].lateral / rows["dead"].down
    )


def test_a_frame_sized_for_the_reduced_ash_fails():
    held = {
        "frame__width": "20", "frame__column": "W12X58", "frame__beam": "W24X68", "joint__weld": "3/8",
        "joint__gusset": "16", "frame__drift_limit": None,
    }  # fmt: skip
    found = designed(**PUBLISHED | held)
    assert found.to_dict()["reactions"][0]["live_kip"] == approx(48.45 + 2 * 7.125)
    assert not check(found.checks, "beam-to-column weld", "Weld").ok


def test_one_rule_for_uplift():
    own, found = interface_loads(result()), designed(**PUBLISHED)
    dead, wind = own.reactions["dead"], own.reactions["wind"]
    assert own.least == approx((0.6 * dead.down + wind.down) / 2 - wind.lateral * 7 / 12)
    assert own.least == approx(-3820, abs=5) and own.least_combination == "0.6 dead + wind"
    assert list(found.bearings.values()) == approx([own.least] * 2)
    for calculation in (result(), found):
        assert any("3.82 kip" in line for line in verdict_lines(calculation))


@pytest.mark.parametrize(("sloping", "up", "down"), [("top", 20, 50), ("bottom", 50, 0)])
def test_wind_on_a_slope(tmp_path, sloping, up, down):
    session = example(ASD_DUCT, **PLAIN | TYPED_WIND, **{f"duct__{sloping}_slope": "15"})
    design = on_supports(tmp_path, session)
    assert design.supports[0].uplift == approx((down * 285, -up * 285))
    loads = FrameRules(design.file, *design.members).loads(design.cases[1])
    dead = design.supports[0].dead
    for expected in (dead + 0.6 * down * 285, 0.6 * (dead - up * 285)):
        assert np.isclose(loads.vertical, expected).any()


def test_an_earthquake_moves_the_ash_and_the_frame(tmp_path):
    typed = {
        "seismic__sds": None,
        "seismic__acceleration": "1",
        "seismic__vertical_acceleration": "0.2",
    }
    session = example(ASD_DUCT, **PLAIN | typed)
    design = on_supports(tmp_path, session)
    loads = FrameRules(design.file, *design.members).loads(design.cases[1])
    empty, own = design.supports[0].dead, 194 * 14 + 176 * 12
    pairs = np.hstack([loads.vertical, loads.lateral])
    rocking = 0.7 * 2 * (empty + 48_450) * (7 + 1) / 47.5  # from the same force along the duct
    for weight, rocked in (
        (empty, -rocking),
        (empty + 48_450, rocking),
        (empty + 48_450, -rocking),
    ):
        for factor in (1 + 0.14, 0.6 - 0.14):
            assert (
                np.isclose(pairs, [factor * weight + rocked, 0.7 * (weight + own)])
                .all(axis=1)
                .any()
            )
    tipped = (empty + 48_450) * (0.46 / 2 - 0.7 * (7 + 1) / 12)
    tipped -= rocking / 2
    others = interface_loads(design.duct)
    assert others.reactions["earthquake_up_or_down_on_ash"].down == approx(0.2 * 48_450)
    assert [others.least, *result_of(design).bearings.values()] == approx([tipped] * 3)


def test_a_heavier_side_loads_its_own_bearing():
    found = result(ASD_DUCT, **PLAIN, plate__thickness=["1/4", "1/2", "1/4", "1/4"])
    extra = 0.25 * 168 * 570 * found.session.plate.density  # all of it over one line of bearings
    assert interface_loads(found).reactions["dead"].couple == approx(extra / 4)


def test_a_raised_ash_load_is_not_called_unfactored(tmp_path):
    found = result_of(on_supports(tmp_path, example(ASD_DUCT, **PLAIN, factors__ash="1.25")))
    assert "but that live load has the ash times 1.25" in view_of(found).outline.before[0].note


def test_a_hot_duct_brings_its_friction(tmp_path):
    hot = example(ASD_DUCT, **PLAIN, temperature__operating="300", movement__friction="0.2")
    found = result_of(on_supports(tmp_path, hot))
    assert found.built.frame.friction == 0.2 and check(found.checks, "beam", "Friction").ratio > 0
    braced = result_of(on_supports(tmp_path, hot, frame__friction="0"))
    assert not any("Friction" in c.check for c in braced.checks)


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({}, "pass"),
        ({"run__spans": "14.48 m"}, "pass"),
        ({"run__spans": "30"}, "pass"),
        ({"run__spans": "47.5; 30", "run__continuous": "no"}, "pass"),
        ({"run__point_loads": [["47.5", "2"]]}, "pass"),
        ({"run__point_loads": [["20", "2"]]}, "incomplete"),
        ({"run__spans": "30; 30"}, "incomplete"),
        ({"run__right_overhang": "5"}, "incomplete"),
        ({"run__spans": "30; 30", "by_others": ["continuity"]}, "pass"),
        ({"run__spans": "48", "by_others": ["continuity"]}, "fail"),
        ({"run__spans": "10; 48", "run__continuous": "no"}, "fail"),
        ({"run__right_overhang": "24"}, "fail"),
    ],
)
def test_the_run_must_agree_with_its_duct(changes, verdict):
    found = designed(**PUBLISHED | changes)
    assert found.verdict == verdict and verdict_lines(found)[0].startswith(verdict.upper())
    assert all(c.ok == (c.chapter != "run") for c in found.checks)


def test_a_long_run_and_a_continuous_one_say_by_how_much():
    found = designed(**PUBLISHED | {"run__spans": "120"})
    assert check(found.checks, "duct's run", "Span").ratio == approx(120 / 47.5)
    assert_the_working_is_right(found, at_least=40)
    # The middle of two spans takes 1.25 w l: AISC Manual, Table 3-23.
    assert "2.50 times" in designed(**PUBLISHED | {"run__spans": "47.5; 47.5"}).undecided[0].text


def test_simple_spans_share_their_load_by_halves():
    unit = spread_reactions([100, 300], (40, 0), continuous=False)
    assert unit.sum(axis=0) == approx([50 + 40 * 1.2, 200 - 40 * 0.2, 150])
    assert point_reactions([100, 300], 175, continuous=False) == approx([0, 0.75, 0.25])


def seeded_run(dice):
    spans = dice.uniform(10, 40, dice.integers(1, 5)).round(1).tolist()
    overhangs, place = dice.uniform(0, 12, 2).round(1).tolist(), dice.uniform(0, sum(spans))
    return spans, overhangs, round(place, 1)


def typed_run(seed, spans, overhangs, place):
    return designed(
        **SELECTED | STRONG, basis=("asd-1989", "aisc-2022-lrfd", "aisc-2022-asd")[seed % 3],
        run__spans=[*map(str, spans)], run__left_overhang=str(overhangs[0]),
        run__right_overhang=str(overhangs[1]), run__point_loads=[[f"{place:.1f}", "3"]],
        run__continuous=("yes", "no")[seed % 2] if len(spans) > 1 else None, erection__spans=None,
        duct__live_load="200", duct__wind_load="90", duct__earthquake_load="60", frame__family="W",
    )  # fmt: skip


@pytest.mark.parametrize("seed", range(6))
def test_a_run_is_in_equilibrium_and_its_mirror_image_agrees(seed):
    spans, overhangs, place = seeded_run(np.random.default_rng(seed))
    found = typed_run(seed, spans, overhangs, place)
    length, places = sum(spans) + sum(overhangs), np.cumsum([0, *spans])
    dead, live = np.array([(at.dead, sum(at.live)) for at in found.supports]).T
    assert (dead.sum(), live.sum()) == approx((297 * length + 3000, 200 * length))
    assert dead @ places == approx(297 * length * (length / 2 - overhangs[0]) + 3000 * place)
    mirrored = typed_run(seed, spans[::-1], overhangs[::-1], sum(spans) - place)
    for one, other in zip(
        found.to_dict()["reactions"], mirrored.to_dict()["reactions"][::-1], strict=True
    ):
        assert one | {"support": 0} == approx(other | {"support": 0}, abs=1e-6)
    assert [c.ratio for c in found.checks] == approx([c.ratio for c in mirrored.checks])


@pytest.mark.parametrize("seed", range(4))
def test_a_ducts_loads_sum_and_its_mirror_image_agrees(tmp_path, seed):
    dice = np.random.default_rng(seed)
    width, low, high = dice.uniform(8, 12), *sorted(dice.uniform(6, 14, 2))
    top, ash = np.hypot(width, high - low), dice.integers(0, 200)
    found = []
    for order in (1, -1):
        right, left = (low, high)[::order]
        session = example(
            ASD_DUCT, **PLAIN, duct__width=None, duct__height=None, loads__ash=str(ash),
            duct__sides=[f"{x:.6f}" for x in (top, right, width, left)],
            plate__thickness=["1/4", *["5/16", "1/4", "3/8"][::order]], seismic__sds=str(0.3 * seed),
        )  # fmt: skip
        found.append(result_of(on_supports(tmp_path, session)))
    named, at = ductwork_cli.run(session), next(iter(found[1].supports))
    assert 2 * at.dead == approx(named.takeoff.weight() + 7 * (top + low + width + high) * 47.5)
    assert 2 * at.live[0] == approx((ash * width + 25 * (top + width)) * 47.5)
    assert 2 * at.snow[0] == approx(line_loads(named)["snow"].down * 570)
    assert list(found[0].loads) == approx(list(found[1].loads))
    assert [c.ratio for c in found[0].checks] == approx([c.ratio for c in found[1].checks])
    assert list(found[1].bearings.values()) == approx([interface_loads(named).least] * 2)


def test_wind_blows_on_the_columns():
    """30 psf on two columns 6 in wide, with half of their 20 ft going to the top."""
    design = support.SupportDesign(frame(duct__wind_load="90", run__left_overhang=None))
    lateral = FrameRules(design.file, *design.members).loads(design.cases[1]).lateral
    assert lateral.max() == approx(90 * 10 + 30 * 2 * 0.5 * 10)
