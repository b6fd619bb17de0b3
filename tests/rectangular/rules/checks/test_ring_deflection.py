"""Web shear, centre-line lengths and corner panels in a ring's deflection, against closed forms."""

from math import cos, pi

import numpy as np
import pytest
from pytest import approx

from ductwork_cli.common.loads.cases import Cases, Combination
from ductwork_cli.mechanics.beams import beam
from ductwork_cli.mechanics.beams.beam import Beam
from ductwork_cli.mechanics.frames.linked_ring import LinkedRing, RingGeometry, racking_moment
from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.design.selection.rings import ring_of
from ductwork_cli.rectangular.rules.checks.analysis import RingAnalysis
from ductwork_cli.rectangular.rules.checks.ring_checks import deflection_limits, ring_limits
from ductwork_cli.rectangular.rules.parts.flexibility import flexibility
from ductwork_cli.shapes import BUNDLED
from tests.builders.helpers import ASD_DUCT, design, example
from tests.oracles.overhung_span import WIDTH, overhung

E, G = 29e6, 29e6 / 2.6
EI, GA, L = 3e9, 2e7, 120.0
SQUARE = {
    "duct__height": "12 ft",
    "stiffeners__sections": "W8X18",
    "pressure__operating_pressure": "30 inwg",
}
PRESSURE = Cases("normal", [Combination("", 0.0, pressure=1.0, near_support=0.0)], strength=False)
NORMAL = Cases("normal", [Combination("")])
TEES = [BUNDLED.find("WT6X13")] * 4


def test_a_simple_span_adds_its_moment_over_the_shear_stiffness():
    """5wL⁴/384EI + wL²/8GA, and PL³/48EI + PL/4GA (Timoshenko, Strength of Materials)."""
    spread, point = (
        beam.Beam(L, 50.0, 0, 0, (), 1 / GA),
        beam.Beam(L, 0, 0, 0, ((0.5, 900),), 1 / GA),
    )
    assert beam.largest_deflection(spread, EI, 0.0) == approx(
        5 * 50 * L**4 / (384 * EI) + 50 * L**2 / (8 * GA)
    )
    assert beam.largest_deflection(point, EI, 0.0) == approx(
        900 * L**3 / (48 * EI) + 900 * L / (4 * GA)
    )


@pytest.mark.parametrize(("load", "points"), [(50.0, ()), (0.0, ((0.5, 900.0),))])
def test_compression_amplifies_the_shear_deflection_too(load, points):
    """By a sine series: each wave of the first-order shape grows by n²/(n² − share)."""
    n, share = np.arange(1, 4001, 2), 0.4
    waves = 4 * load * L**2 / (n * np.pi) ** 3 * (-1) ** (n // 2)
    waves = waves + sum(2 * force * L / (n * np.pi) ** 2 for _, force in points)
    sheared = beam.Beam(L, load, 0, 0, points, 1 / GA)
    expected = np.sum(waves * n**2 / (n**2 - share)) / GA
    assert beam.deflection_at(sheared, 1e30, share, 0.5) == approx(expected, rel=2e-3)


def test_shear_shares_the_load_between_a_strut_and_its_stiffeners():
    """The strut's force closes the gap at the middle of two simple spans."""
    ring = LinkedRing(RingGeometry(L, L, False, (2, 1)), [EI] * 4, [1e-6, 0], [1 / GA] * 4)
    gap = 2 * (5 * 50 * L**4 / (384 * EI) + 50 * L**2 / (8 * GA))
    assert ring.under_side_loads([50, 0, 50, 0])[0] == approx(
        gap / (2 * (L**3 / (48 * EI) + L / (4 * GA)) + 1e-6)
    )


def test_shear_and_joints_soften_a_swaying_ring():
    """By virtual work: four equal corner moments, each bending and shearing a side and turning a joint."""
    ring = LinkedRing(RingGeometry(L, L, True, (1, 1)), [EI] * 4, [0, 0], [1 / GA] * 4, [2e-9] * 4)
    assert racking_moment(ring.under_unit_sway()) == approx(
        4 / (L / (3 * EI) + 4 / (L * GA) + 2e-9)
    )


@pytest.mark.parametrize("corners", ["rigid", "pinned"])
def test_a_square_ring_under_pressure(corners):
    """W8X18 is 8.14 in deep, with a 0.230 in web and 0.330 in flanges (AISC Manual). By symmetry
    each member's end turns by half its joint's opening."""
    duct = design(ASD_DUCT, stiffeners__corners=corners, **SQUARE)
    solution = RingAnalysis(duct.basis, duct.ring("stiffeners"), PRESSURE)
    section, load = solution.members[0].section, 30 * 5.2 / 144 * 60
    stiffness, arm = E * section.inertia, 8.14 + 0.25 / 2 - 0.33 / 2
    span, moment = 144.0, 0.0
    if corners == "rigid":
        span += 2 * (8.14 + 0.25 - section.centroid)
        joint = 1 / (G * arm**2 * 0.23)
        moment = load * span**3 / (24 * stiffness) / (span / (2 * stiffness) + joint / 2)
    expected = 5 * load * span**4 / (384 * stiffness) - moment * span**2 / (8 * stiffness)
    expected += load * span**2 / (8 * G * arm * 0.23)
    limit = next(x for x in ring_limits(duct.basis, solution.ring, PRESSURE) if x.side == 0)
    assert (float(limit.demand), limit.capacity) == approx((expected, 144 / 240), rel=1e-4)


def test_strength_takes_the_corners_both_stiff_and_soft():
    """Under pressure the corners compress the outer flange, and the span the plate."""
    duct = design(ASD_DUCT, **SQUARE)
    cases = PRESSURE.like(PRESSURE.combinations, strength=True)
    solution = RingAnalysis(duct.basis, duct.ring("stiffeners"), cases)
    section, load = solution.members[0].section, 30 * 5.2 / 144 * 60
    stiffness, arm = E * section.inertia, 8.14 + 0.25 / 2 - 0.33 / 2
    joint = 1 / (G * arm**2 * 0.23) + 2 * (8.14 + 0.25 - section.centroid) / stiffness
    soft = load * 144**3 / (24 * stiffness) / (144 / (2 * stiffness) + joint / 2)
    forces = solution.forces(0)
    assert (forces.sag, forces.hog) == approx((load * 144**2 / 12, load * 144**2 / 8 - soft))


def test_the_1986_basis_bends_only():
    """A fixed-ended beam: wL⁴/384EI."""
    duct = design(stiffeners__corners="rigid", **SQUARE)
    cases = PRESSURE.like(PRESSURE.combinations, strength=True)
    solution = RingAnalysis(duct.basis, duct.ring("stiffeners"), cases)
    stiffness = E * solution.members[0].section.inertia
    assert beam.largest_deflection(solution.beams_for_deflection[0], stiffness, 0.0) == approx(
        30 * 5.2 / 144 * 60 * 144**4 / (384 * stiffness)
    )


def test_a_bay_between_struts_has_its_own_euler_load():
    """It is at a quarter of the whole side's share of it, in Timoshenko's secant formula."""
    basis = basis_for(example())
    member = basis.members.member(ring_of(basis, "stiffeners", TEES), 0, NORMAL)
    loaded = Beam(144.0, 10.0, points=((0.5, -720.0),))  # the strut leaves no moment over itself
    _, between = deflection_limits(basis, member, loaded, 0.8, 240)
    u, first = pi / 2 * 0.2**0.5, 5 * 10 * 72**4 / (384 * 29e6 * member.section.inertia)
    assert between.demand == approx(first * 12 * (2 / cos(u) - 2 - u**2) / (5 * u**4), rel=1e-4)


def only(**factors):
    return Cases("normal", [Combination("", **{"dead": 0.0} | factors)])


def test_a_bay_between_three_struts_has_a_sixteenth_of_the_euler_ratio():
    duct = overhung()
    member = duct.basis.members.member(duct.ring("stiffeners"), 0, only())
    propped = beam.Beam(WIDTH, 10.0, 0.0, 0.0, ((0.25, -270.0), (0.5, -270.0), (0.75, -270.0)))
    _, between = deflection_limits(duct.basis, member, propped, 3.2, 100)
    # Each bay is then a simple span, and the Euler load goes as 1/L².
    sag = 5 * 10 * (WIDTH / 4) ** 4 / (384 * 29e6 * member.section.inertia) / (1 - 3.2 / 16)
    assert (between.demand, between.capacity) == approx((sag, WIDTH / 4 / 100), rel=0.01)


def test_both_walls_of_a_tube_take_its_shear():
    duct = overhung(
        stiffeners__sections="HSS6X3X1/4", stiffeners__family=None, stiffeners__depth=None
    )
    members = [duct.basis.members.member(duct.ring("stiffeners"), n, only()) for n in range(4)]
    area = 2 * 0.233 * (6 + (3 / 16 - 0.233) / 2)
    assert flexibility(members, False).shear[0] == approx(2.6 / (29e6 * area))
