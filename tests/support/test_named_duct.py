"""A frame under a duct that its file names: the loads, uplift, and whether the runs agree."""

import numpy as np
import pytest
from pytest import approx

import ductwork_cli
from ductwork_cli.common.structures import view_of
from ductwork_cli.rectangular.design.results.interface_loads import interface_loads, line_loads
from ductwork_cli.report.verdict import verdict_lines
from ductwork_cli.support.design import SupportDesign
from ductwork_cli.support.reactions import line_loads_of
from ductwork_cli.support.result import result_of
from tests.builders.helpers import ASD_DUCT, check, example, result, save
from tests.builders.supports import FROM_DUCT, designed, frame
from tests.oracles.working import assert_the_working_is_right

BIG = FROM_DUCT | {
    "basis": "aisc-2022-asd",
    "frame__family": "W",
    "frame__yield": None,
    "frame__height": "12",
    "frame__column": "W14X176",
    "frame__beam": "W36X194",
    "joint__weld": "5/8",
    "erection__spans": None,
    "base__anchor_tension": "200",
    "base__anchor_shear": "200",
    "base__anchor_spacing": "20",
}


PUBLISHED = BIG | {"basis": "asd-1989", "duct__session": "published-example"}


PLAIN = {"bearing__lateral": None, "stiffeners__sections": "WT6X25", "bearing__sections": "WT6X25"}


TYPED_WIND = {
    "wind__gust_speed": None,
    "wind__exposure": None,
    "wind__top_elevation": None,
    "wind__design_pressure": "30",
    "wind__design_suction": "20",
}


def on_supports(tmp_path, session, **changes):
    return SupportDesign(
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
        "frame__width": "20",
        "frame__column": "W12X58",
        "frame__beam": "W24X68",
        "joint__weld": "3/8",
        "joint__gusset": "16",
        "frame__drift_limit": None,
    }
    found = designed(**PUBLISHED | held)
    assert found.to_dict()["reactions"][0]["live_kip"] == approx(48.45 + 2 * 7.125)
    assert not check(found.checks, "beam-to-column weld", "Weld").ok


def test_one_rule_for_uplift():
    own = interface_loads(result())
    found = designed(**PUBLISHED)
    dead = own.reactions["dead"]
    wind = own.reactions["wind"]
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
    loads = design.model().loads(design.cases.strength)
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
    loads = design.model().loads(design.cases.strength)
    empty = design.supports[0].dead
    own = 194 * 14 + 176 * 12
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


@pytest.mark.parametrize("seed", range(4))
def test_a_ducts_loads_sum_and_its_mirror_image_agrees(tmp_path, seed):
    dice = np.random.default_rng(seed)
    width = dice.uniform(8, 12)
    low, high = sorted(dice.uniform(6, 14, 2))
    top = np.hypot(width, high - low)
    ash = dice.integers(0, 200)
    found = []
    for order in (1, -1):
        right, left = (low, high)[::order]
        session = example(
            ASD_DUCT,
            **PLAIN,
            duct__width=None,
            duct__height=None,
            loads__ash=str(ash),
            duct__sides=[f"{x:.6f}" for x in (top, right, width, left)],
            plate__thickness=["1/4", *["5/16", "1/4", "3/8"][::order]],
            seismic__sds=str(0.3 * seed),
        )
        found.append(result_of(on_supports(tmp_path, session)))
    named = ductwork_cli.run(session)
    at = next(iter(found[1].supports))
    assert 2 * at.dead == approx(named.takeoff.weight() + 7 * (top + low + width + high) * 47.5)
    assert 2 * at.live[0] == approx((ash * width + 25 * (top + width)) * 47.5)
    assert 2 * at.snow[0] == approx(line_loads(named)["snow"].down * 570)
    assert list(found[0].loads) == approx(list(found[1].loads))
    assert [c.ratio for c in found[0].checks] == approx([c.ratio for c in found[1].checks])
    assert list(found[1].bearings.values()) == approx([interface_loads(named).least] * 2)


@pytest.mark.parametrize("ice", [0, 5])
def test_a_named_ducts_loads(ice):
    duct = result("small-gauge-duct", loads__ice=str(ice), loads__ash="40", seismic__sds="0.5")
    rows = line_loads(duct)
    found = line_loads_of(frame(), duct)
    weight = rows["dead"].down + 40 / 144 * duct.session.lengths[2]
    assert found.quake == approx(duct.basis.site.seismic_coefficient() * weight)
    assert found.snow == approx(rows["snow"].down + ice / 144 * sum(duct.session.lengths))


def test_loads_from_a_duct_session():
    found = designed(**FROM_DUCT)
    duct = result("current-asd").to_dict()["loads_for_others"]["reactions"]
    first = found.to_dict()["reactions"][0]
    assert (first["dead_kip"], first["wind_kip"]) == approx(
        (duct["dead"]["down_kip"], duct["wind"]["lateral_kip"])
    )
    assert first["live_kip"] == approx((170 + 50) * 12 * 47.5 / 2000)
    assert all(c.ok for c in found.checks if c.chapter != "base")


def test_the_ducts_own_ash_factor_carries_over(tmp_path):
    duct = save(tmp_path / "duct.yaml", example("current-asd", factors__ash="1.25"))
    first = designed(**FROM_DUCT | {"duct__session": str(duct)}).to_dict()["reactions"][0]
    assert first["live_kip"] == approx((1.25 * 170 + 50) * 12 * 47.5 / 2000)
