"""Loads and strengths that seldom govern a whole duct, each alone and in plain arithmetic."""

from math import pi

import numpy as np
import pytest
from pytest import approx

from ductwork_cli.common.loads.cases import Cases, Combination
from ductwork_cli.common.steel import growth
from ductwork_cli.mechanics.beams import beam
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.rectangular.design.results.undecided import undecided
from ductwork_cli.rectangular.rules.checks.ring_checks import deflection_limits
from ductwork_cli.rectangular.rules.checks.welds import widest_pitch
from ductwork_cli.rectangular.rules.loads import run_statics as statics
from ductwork_cli.rectangular.rules.parts.box import girder_of, vertical_buckling
from ductwork_cli.rectangular.rules.parts.flexibility import flexibility
from tests.builders.ducts import CALM, SKEWED, UNEQUAL
from tests.builders.helpers import PSF, design
from tests.builders.loaded_run import loaded
from tests.oracles.overhung_span import HEIGHT, ICE, WIDTH, overhung


def only(**factors):
    return Cases("normal", [Combination("", **{"dead": 0.0} | factors)])


@pytest.mark.parametrize("on_plate", [True, False])
def test_ice_weighs_on_the_top_the_floor_and_the_span(on_plate):
    duct = overhung(loads__on_lagged_plate="yes" if on_plate else "no")
    loads, ring, cases = duct.basis.loads, duct.ring("stiffeners"), only(ice=0.7)
    inward = 0.7 * 5 * PSF * np.array([1, 0, -1, 0])
    assert [loads.stiffener_load(ring, n, cases) for n in range(4)] == approx(24 * inward)
    assert [loads.plate_load(n, 0.25, 24.0, cases) for n in range(4)] == approx(on_plate * inward)
    assert duct.basis.span.live_load(ring, cases) == approx(0.7 * ICE)


def test_a_strut_hangs_half_on_each_end():
    struts = {"struts__bays_across": "3", "struts__bays_high": "2"}
    duct = overhung(**struts, struts__vertical="Pipe5STD", struts__horizontal="Pipe3STD")
    loads, ring = duct.basis.loads, duct.ring("stiffeners")
    added = [loads.ring_weight(ring, n) - loads.stiffener_dead_load(ring, n) for n in (0, 1)]
    upright, level = (ring.pipes[role].weight for role in ("vertical", "horizontal"))
    assert added == approx([upright * HEIGHT / 2 / (WIDTH / 3), level * WIDTH / 2 / (HEIGHT / 2)])


def test_a_bay_between_three_struts_has_a_sixteenth_of_the_euler_ratio():
    duct = overhung()
    member = duct.basis.members.member(duct.ring("stiffeners"), 0, only())
    propped = beam.Beam(WIDTH, 10.0, 0.0, 0.0, ((0.25, -270.0), (0.5, -270.0), (0.75, -270.0)))
    _, between = deflection_limits(duct.basis, member, propped, 3.2, 100)
    # Each bay is then a simple span, and the Euler load goes as 1/L².
    sag = 5 * 10 * (WIDTH / 4) ** 4 / (384 * 29e6 * member.section.inertia) / (1 - 3.2 / 16)
    assert (between.demand, between.capacity) == approx((sag, WIDTH / 4 / 100), rel=0.01)


def test_vertical_buckling_of_the_flange():
    """Rader §6.3, after Basler, with 16.5 ksi of residual stress."""
    duct = overhung(corner_angles=["L3X3X1/4", "L5X5X1/2", "L4X4X1/4", "L4X4X1/4"])
    ring, t = duct.ring("stiffeners"), 3 / 16
    box = girder_of(duct.session, ring).box
    for side, angle in (1, ring.angles[1]), (3, ring.angles[0]):
        flange = 30 * t**2 + (angle.d + 12 / 2) * t + angle.area
        expected = (
            pi**2 * 29e6**2 / (24 * 0.91 * (36e3 + 16.5e3)) * (88 * t / flange) * (t / 88) ** 2
        )
        assert vertical_buckling(box, 12.0, side, 88.0, Steel(36e3, 29e6), 0.3) == approx(expected)


def test_shear_lag_weakens_a_short_duct_sideways_too():
    """A tension flange acts over a quarter of the span, so 8 ft of side plate needs 32 ft."""

    def modulus(span):
        duct = design(
            "current-lrfd", duct__span=str(span), duct__height="8", corner_angles="L2X2X1/8"
        )
        ring, ends = duct.ring("stiffeners"), duct.session.plate.end_spacing
        winds = [Combination("", dead=0.0, wind_in=(0, 0, 0, x)) for x in (1, 2)]
        cases = Cases("wind_seismic", winds, sideways=True)
        found = {x.id: x for x in duct.basis.girder.limits(ring, ends, cases)}
        return float(
            duct.basis.span.wind_along() * span**2 / np.ptp(found["biaxial_bending"].ratio())
        )

    assert modulus(8) < 0.99 * modulus(32) and modulus(32) == approx(modulus(50))


@pytest.mark.parametrize(
    ("metal", "table"),
    [("carbon", (0.99, 2.70, 4.60, 5.63, 6.70)), ("stainless", (1.46, 3.80, 6.24, 7.50, 8.80))],
)
def test_growth(metal, table):
    """Inches in 100 ft from 70 °F, as the piping codes have them; beyond them the end steps go on."""
    at = 5, 70, 200, 300, 400, 600, 700, 800, 900
    first, second, *rest = table
    expected = -first / 2, 0, first, (first + second) / 2, second, *rest, 2 * rest[-1] - rest[-2]
    assert [1200 * growth.strain(metal, x) for x in at] == approx(expected)


def test_a_heavier_side_leans_on_its_own_bearing():
    angles = ["L3X3X1/4", "L4X4X1/2", "L5X5X1/2", "L2X2X1/4"]  # 4.9, 12.8, 16.2 and 3.19 lb/ft
    others, _, _ = loaded(corner_angles=angles, plate__thickness=["3/16", "1/4", "1/4", "3/16"])
    excess = (12.8 + 16.2 - 4.9 - 3.19 + 490 * 8 / 16 / 12) * 40
    assert sum(rows["dead"].couple for rows in others.supports) == approx(excess / 2)


def test_settlement_of_three_spans_moves_the_reactions_of_the_likeliest_beam():
    run = {"duct__spans": ["15", "30", "20"], "duct__settlement": "1/8"}
    duct, (others, _, _) = overhung(**run), loaded(**run)
    ring = duct.ring("stiffeners")
    stiffness = 29e6 * statics.gross_section(duct.session, ring)[0]
    moved = abs(statics.likeliest(duct.session, ring).reaction.settled).max(axis=0) * stiffness / 8
    assert [-rows["settlement"].down_least for rows in others.supports] == approx(moved, rel=5e-3)
    assert [rows["settlement"].down_most for rows in others.supports] == approx(moved, rel=5e-3)


def test_a_point_load_that_slides_rocks_the_supports():
    """Its friction adds to that of the load along the duct, whose effect has its own test."""
    run = {"duct__spans": ["30", "30"], "duct__right_overhang": None, "duct__left_end": None}
    most = [
        loaded(**run, duct__point_loads=[["30", kips]])[1][1].imposed[0]
        for kips in ("1", "2", "50")
    ]
    assert most[1] > most[0] and most[2] - most[0] == approx(49 * (most[1] - most[0]), rel=1e-3)


def test_shaken_ash_covers_more_of_a_bay_between_struts():
    """Ash 2 ft deep on a bay of 4 ft. The uniform load has the same reaction at its foot."""
    struts = {"struts__bays_high": "2", "struts__horizontal": "Pipe3STD"}
    loads = overhung(**struts, loads__ash_density="40").basis.loads
    x = (np.arange(1000) + 0.5) / 2000
    reaction = np.mean(1 - 3 * x**2 + 2 * x**3) / 2  # at the foot, with both ends fixed
    assert loads._ash_in_earthquake(1, 2) == approx(2 * reaction * 0.4 * 80 * PSF, rel=1e-5)


def test_both_walls_of_a_tube_take_its_shear():
    duct = overhung(
        stiffeners__sections="HSS6X3X1/4", stiffeners__family=None, stiffeners__depth=None
    )
    members = [duct.basis.members.member(duct.ring("stiffeners"), n, only()) for n in range(4)]
    area = 2 * 0.233 * (6 + (3 / 16 - 0.233) / 2)
    assert flexibility(members, False).shear[0] == approx(2.6 / (29e6 * area))


@pytest.mark.parametrize(("weathering", "most"), [("yes", 7), ("no", 12)])
def test_the_widest_pitch_on_a_thick_plate(weathering, most):
    """AISC 360-22 J3.6."""
    duct = overhung(welds__design="yes", welds__weathering=weathering)
    assert widest_pitch(duct.basis, 0, 1.0) == most


def test_snow_tells_the_tops_combinations_apart():
    cases = Cases("normal", [Combination("bare"), Combination("snow", snow=1.0)])
    assert [len(cases.distinct_on(side)) for side in range(4)] == [2, 1, 1, 1]


def test_a_top_of_1986_is_checked_with_the_unit_down():
    top = design().basis.cases.plates[0]
    assert any(not c.vacuum and not c.pressure for x in top if x.condition == "normal" for c in x)


def test_a_skewed_section_is_undecided():
    duct = design("current-asd", **CALM | UNEQUAL | SKEWED)
    assert [one.item for one in undecided(duct.basis)] == ["shape"]
