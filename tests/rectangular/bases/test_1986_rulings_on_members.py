"""The rulings on stiffeners, girder and layout in docs/method.md.

Expected values are worked here by hand, or come from the tables of the AISC Manual, 8th edition.
"""

from math import inf, pi, sqrt

import numpy as np
import pytest
from pytest import approx

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc_asd import allowables
from ductwork_cli.mechanics.beams.girder import Box, CornerAngle
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.rectangular.bases.rader import girder, stiffeners
from ductwork_cli.rectangular.design.run import result_of
from ductwork_cli.rectangular.design.selection.layout import lay_out
from ductwork_cli.rectangular.rules.parts.ring import Forces
from tests.builders.helpers import (
    KSI,
    NAMED,
    PLF,
    SIDES,
    check,
    design,
    example,
    result,
    ring_actions,
)

pytestmark = pytest.mark.filterwarnings("ignore::RuntimeWarning")


def member(section, **changes):
    """The example's top stiffener: 144 in long, in 50 ksi steel."""
    duct = design(stiffeners__sections=section, **changes)
    return duct.basis.members.member(duct.ring("stiffeners"), 0, duct.basis.cases.rings[0])


def ratios(one, axial=0.0, sag=0.0, hog=0.0, ends=(0.0, 0.0), condition="normal", continuous=False):
    """For an axial stress and outer-face bending stresses in ksi."""
    modulus = one.section.inertia / one.section.centroid * KSI
    moments = (np.float64(stress * modulus) for stress in (*ends, sag, hog))
    forces = Forces(0.0, np.float64(axial * KSI * one.section.area), *moments)
    limits = stiffeners.strength_limits(one, forces, condition, continuous)
    return {limit.check.split()[0].lower(): float(limit.ratio()) for limit in limits}


def column(one, k):
    slenderness = k * 144 / one.section.radius
    z = slenderness / sqrt(2 * pi**2 * 29000 / 50)
    return (1 - z**2 / 2) * 50 / (5 / 3 + 3 * z / 8 - z**3 / 8), 12 * pi**2 * 29000 / (
        23 * slenderness**2
    )


def slenderness_t(bf, tf, tw, web):
    return 144 / sqrt((tf * bf**3 + web / 3 * tw**3) / 12 / (bf * tf + web / 3 * tw))


@pytest.mark.parametrize(
    ("fy", "klr", "fa"), [(36, 50, 18.35), (36, 100, 12.98), (36, 150, 6.64), (50, 60, 22.72)]
)
def test_column_stress_matches_the_manuals_table(fy, klr, fa):
    assert allowables.column_stress(klr, Steel(fy * KSI, 29e6)) / KSI == approx(fa, abs=0.006)


@pytest.mark.parametrize(
    ("section", "allowed"),
    [
        ("WT6X13", (2 / 3 - 50 * slenderness_t(6.49, 0.38, 0.23, 6.11 - 0.38) ** 2 / 1530e3) * 50),
        ("WT6X11", 170e3 / slenderness_t(4.03, 0.425, 0.26, 6.16 - 0.425) ** 2),  # 1.5-7 gives 22
        ("W8X18", 170e3 / slenderness_t(5.25, 0.33, 0.23, 4.07 - 0.33) ** 2),
        ("C8X11.5", 12e3 * 2.26 * 0.39 / (144 * 8.25)),
    ],
)
def test_unbraced_outer_flange(section, allowed):
    one = member(section)
    assert ratios(one, sag=10)["outer"] == approx(10 / allowed)


def test_a_flange_braced_within_76_bf_over_root_fy_takes_six_tenths():
    assert ratios(member("C8X11.5", stiffeners__unbraced_length="24"), sag=15)["outer"] == approx(
        0.5
    )


def test_cb_serves_formula_1_6_2_but_not_1_6_1a():
    one = member("WT6X11", stiffeners__corners="rigid")
    uniform = 170e3 / slenderness_t(4.03, 0.425, 0.26, 6.16 - 0.425) ** 2
    fa, fe = column(one, 1.2)
    bent = {"sag": 5, "hog": 5, "ends": (5, -5)}  # double curvature, so Cb = 2.3
    graded = (2 / 3 - 50 * (170e3 / uniform) / (1530e3 * 2.3)) * 50
    assert ratios(one, 0.1 * fa, **bent)["outer"] == approx(0.1 + 5 / graded)
    assert ratios(one, 0.3 * fa, **bent)["outer"] == approx(
        0.3 + 0.85 * 5 / ((1 - 0.3 * fa / fe) * uniform)
    )
    assert ratios(one, sag=6, hog=5, ends=(5, -5))["outer"] == approx(
        6 / uniform
    )  # peak inside the span


@pytest.mark.parametrize(
    ("section", "changes", "axial", "continuous", "factor"),
    [
        ("W8X18", {}, 0, True, 0.66),
        ("W8X18", {"stiffeners__corners": "rigid"}, 0, True, 0.66),
        ("W6X15", {}, 0, True, 0.79 - 0.002 * 5.99 / 0.52 * sqrt(50)),
        ("W8X18", {}, 0, False, 0.6),
        ("W8X18", {"plate__yield": "36"}, 0, True, 0.6),
        ("W12X14", {}, 0, True, 0.66),
        ("W12X14", {}, 6, True, 0.6),  # d/tw = 59.5 is past 640/√50 (1 − 3.74 × 0.12) = 49.9
    ],
)
def test_compact_allowable(section, changes, axial, continuous, factor):
    one = member(section, stiffeners__unbraced_length="24", **changes)
    assert stiffeners.compact_factor(one, axial * KSI, continuous) == approx(factor)


def test_a_slender_flange_is_a_gate():
    """W6X15 has bf/2tf = 11.5: within 95/√50 = 13.4, beyond 95/√70 = 11.35."""
    met, missed = (
        design(stiffeners__sections="W6X15", stiffeners__yield=fy).ring_checks("stiffeners")
        for fy in ("50", "70")
    )
    assert not any("Slender" in c.check for c in met)
    assert not check(missed, "top stiffener", "Slender").ok


def test_tension_adds_to_bending_and_the_tension_fibre_is_checked_under_compression():
    one = member("W8X18", stiffeners__corners="rigid")
    assert ratios(one, -6, hog=15, ends=(-15, -15))["tension"] == approx(6 / 30 + 15 / 30)
    assert ratios(one, 1, hog=33, ends=(-33, -33))["tension"] == approx(1.1)


def test_excursion_and_wind_allowables():
    one = member("W8X18", stiffeners__unbraced_length="24")
    fa, fe = column(one, 1)
    excursion = ratios(one, 12, sag=20, condition="excursion", continuous=True)["outer"]
    assert excursion == approx(12 / (5 / 3 * fa) + 20 / ((1 - 12 / (23 / 12 * fe)) * 50))
    windy = ratios(one, 12, sag=20, condition="wind_seismic")["outer"]
    assert windy == approx(12 / (4 / 3 * fa) + 20 / ((1 - 12 / (4 / 3 * fe)) * 40))


def test_at_or_above_the_euler_stress_a_member_fails():
    one = member("WT3X6")
    assert ratios(one, 1.5 * column(one, 1)[1], sag=1)["outer"] == inf


def test_the_effective_plate_is_checked_in_equal_steels():
    one = member("WT6X26.5")
    y = one.section.centroid
    assert ratios(one, hog=10, ends=(-10, -10))["effective"] == approx(
        10 * (6.03 + 0.25 - y) / y / 30
    )


def test_girder_rules_of_a_side_stiffener():
    checks = design(**NAMED).ring_checks("stiffeners")
    stiffness = (162 / 50) ** 4 / (16.0 + 5.17 * (6.25 - 1.30 + 0.125) ** 2)
    assert check(checks, "left stiffener", "Stiffness").ratio == approx(stiffness)
    _, cv, _ = allowables.web_shear(40.0, 0.125, 60.0, 50 * KSI)
    assert cv == approx(45000 * (5.34 + 4 / 1.5**2) / (50 * 320**2))


def test_the_whole_flange_is_effective_at_low_stress():
    box = Box(146.0, 168.0, [0.25] * 4, [CornerAngle(3, 1.44, 1.23, 0.836)] * 4)
    assert girder.effective_flange(box, 0.001 * KSI) == 140  # C3-1 itself gives a negative width
    assert girder.effective_flange(box, 4 * KSI) == approx(253 * 0.25 / 2 * (1 - 50.3 / (560 * 2)))


def test_flange_allowables_are_capped_and_a_negative_one_fails():
    stocky = design(
        **NAMED, duct__width="3", duct__height="3", plate__thickness="1/2"
    ).section_checks()
    assert check(stocky, "duct section", "Flange").capacity == approx(30 * KSI)
    assert check(stocky, "duct section", "Shear with").capacity == approx(30 * KSI)
    deep = result(**NAMED, duct__width="5", duct__height="30", wind__mean_elevation="40")
    assert check(deep.checks, "duct section", "Flange").capacity < 0
    assert not deep.ok and deep.to_dict()["section"]["flange"] is None


@pytest.mark.parametrize(("span", "loaded"), [(47.5, 33.5), (10, 0)])
def test_interior_shear_is_taken_a_height_from_the_support(span, loaded):
    done = result(**NAMED, duct__span=f"{span}")
    expected = done.girder_load / PLF * loaded / (2 * 168 * 0.5)
    assert check(done.checks, "duct section", "Web shear, interior").demand == approx(expected)


def test_a_section_that_is_not_rectangular_gets_the_girder_checks():
    data = result(
        duct__width=None, duct__height=None, duct__sides=["12", "14", "11", "13"]
    ).to_dict()
    assert all(0 < ratio < 1 for ratio in data["section"].values())


def test_the_bearing_ring():
    duct = design(**NAMED, loads__bracing_weight="1000")
    ring, cases = duct.ring("bearing"), duct.basis.cases.rings[0]
    members, _, axial, load = ring_actions(duct.basis, ring, cases.only(len(cases) - 1))
    steel = (2.08 * 12 + 2 * 4.4 * 14 + 3.82 * 12) * 490 / 144 / 2.5
    wg = (490 * 0.3125 / 12 + 7) * 52 + steel + 20.2 * 12 + 170 * 0.53 * 12 + 4 * 4.9
    assert ring.rigid and [m.section.width for m in members] == [3.0] * 4
    assert (load / PLF, axial[1]) == approx((wg, (wg * 47.5 + 1000) / 4))
    assert any("Lateral load at the supports" in text for text in result_of(duct).not_checked)


def test_layout():
    assert lay_out(example(), 0) == approx((6, 30, 7, 390 / 7, 390))
    assert lay_out(example(duct__span="13"), 0) == approx((6, 26, 0, 0, 0))
    continuous = result(**NAMED, stiffeners__weld="continuous")
    assert continuous.takeoff.weld / 12 == approx(14 * 52 * 2)


def test_an_end_spacing_above_the_interior_one_loads_the_stiffeners():
    wide_ends, uniform = (
        design(**NAMED, plate__spacing=s).ring_checks("stiffeners") for s in ("24", "30")
    )
    assert [c.ratio for c in wide_ends] == [c.ratio for c in uniform]


def test_with_no_adequate_section_the_best_tried_is_shown_as_failing():
    done = result(stiffeners__depth="3")
    assert not done.ok and done.to_dict()["stiffeners"]["right"]["section"] == "WT3X12.5"
    assert any("No WT section of 3 in" in text for text in done.warnings)
    assert set(done.to_dict()["stiffeners"]) == set(SIDES)


@pytest.mark.parametrize(
    ("demand", "capacity"), [(np.nan, 1.0), (1.0, np.nan), (1.0, -2.0), (0.0, 0.0), (-1.0, 1.0)]
)
def test_an_error_is_never_a_pass(demand, capacity):
    assert Limit("", "", "", demand, capacity).ratio() == inf


def test_stiffeners_at_different_spacings_meet_at_the_corners():
    session = example(plate__spacing=["30", "60", "30", "60"])
    top, side = (np.round(lay_out(session, n).stations(), 6) for n in (0, 1))
    assert set(side) < set(top) and side[-1] == 570 and np.diff(side).max() <= 60


def test_a_close_spaced_member_must_also_carry_its_wider_spaced_neighbours_reactions():
    """Under 43 inwg the sides at 90 in push on the top with three times the force of §2.6.2.1."""
    changes = {"duct__height": "20", "plate__spacing": ["30", "90", "30", "90"]}
    top = [
        [
            c
            for c in design(**changes, stiffeners__sections=name).ring_checks("stiffeners")
            if c.side == 0
        ]
        for name in ("WT6X11", "WT6X20")
    ]
    weak, strong = ({c.check: c.ok for c in checks} for checks in top)
    assert weak.pop("With its neighbours' reactions") is False and all(weak.values())
    assert all(strong.values())
