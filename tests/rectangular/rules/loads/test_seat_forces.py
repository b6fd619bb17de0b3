"""What its seats put into a bearing ring, by statics and by slope-deflection."""

import numpy as np
import pytest
from pytest import approx

from ductwork_cli.common.loads.cases import Cases, Combination
from ductwork_cli.mechanics.beams import beam
from ductwork_cli.mechanics.sides import BOTTOM, RIGHT, TOP
from ductwork_cli.rectangular.rules.checks.analysis import RingAnalysis, analyses
from tests.oracles.connections import solved
from tests.oracles.overhung_span import HEIGHT, LEVER, SPAN, WIDTH, overhung

MEMBERS = "W8X10 W8X21 W8X15 W8X21"
WINDY = Combination("", dead=1.2, ash=1.0, vacuum=1.0, wind_in=(0, 0, 0, 1))


def bearing_ring(friction, lateral="bumpers", **changes):
    return solved(
        MEMBERS,
        "bearing",
        movement__friction=friction,
        bearing__lateral=lateral,
        bearing__diagonal=None,
        **changes,
    )


def test_friction_pinches_and_spreads_the_bottom_member():
    free, held = bearing_ring("0"), bearing_ring("0.3")
    friction = 0.3 * np.maximum(sum(held.bearing_reactions.values()) / 2, 0)
    assert friction.max() > 1000
    assert np.allclose(abs(held.axial[BOTTOM] - free.axial[BOTTOM]), friction)
    assert np.allclose(held.axial[TOP], free.axial[TOP])


@pytest.mark.parametrize("side", (RIGHT, BOTTOM))
def test_each_member_takes_at_least_its_share_of_the_moment(side):
    """With both seats pinched, the ring is symmetrical: 2 EI/L across, and 4 and 2 EI/L up a side."""
    free, held = bearing_ring("0"), bearing_ring("0.3")
    top, upright, bottom = (m.section.inertia / m.length for m in held.members[:3])
    upper, lower = np.linalg.solve(
        [[2 * top + 4 * upright, 2 * upright], [2 * upright, 2 * bottom + 4 * upright]], [0, 1]
    )
    share = 2 * bottom * lower if side == BOTTOM else upright * (4 * lower + 2 * upper)
    lever = held.members[BOTTOM].section.centroid + 1  # from the outer face, with the seat
    moment = 0.3 * np.maximum(sum(held.bearing_reactions.values()) / 2, 0) * lever
    for name in ("sag", "hog"):
        added = getattr(held.forces(side), name) - getattr(free.forces(side), name)
        assert np.all(added >= share * moment - 1e-6) and np.all(added <= moment + 1e-6)


def test_the_bearings_couple_has_the_lever_down_to_them():
    guided = bearing_ring("0", "frame", bearing__casing_depth="20 in")
    width, height = guided.basis.lengths[:2]
    couple = (guided.bearing_reactions[RIGHT] - guided.bearing_reactions[3]) / 2
    assert abs(couple).max() > 100
    assert np.allclose(couple, guided.lateral_reaction * (height / 2 + 20) / width)


def test_a_guide_bends_the_lower_corners_though_there_is_no_friction():
    braced = solved(MEMBERS, "bearing", movement__friction="0", bearing__lateral="bracing")
    added = sum(
        braced.end_moment(side, end)
        - abs(braced.beams[side].end if end else braced.beams[side].start)
        for side, end in ((RIGHT, 1), (BOTTOM, 0))
    )
    moment = abs(braced.lateral_reaction) * (braced.members[BOTTOM].section.centroid + 1)
    assert moment.max() > 0 and np.all(added >= moment)
    assert braced.end_moment(TOP, 0) == approx(abs(braced.beams[TOP].start))


def overhung_ring(c=WINDY, **changes):
    duct = overhung(**changes)
    return RingAnalysis(duct.basis, duct.ring("bearing"), Cases("normal", [c]))


def test_one_support_bears_while_another_is_held_down():
    duct, lifting = (
        overhung(),
        Combination("", dead=0.5, wind_in=(0, 0, 0, 1), wind_out=(1, 0, 0, 0)),
    )
    ring, loads, cases = duct.ring("bearing"), duct.basis.span, Cases("normal", [lifting])
    down, up = loads.girder_load(ring, cases), loads.uplift(ring, cases)
    assert down > 0 and up > 0
    for solution, load in zip(analyses(duct.basis, ring, cases), (down, -up), strict=True):
        couple = solution.lateral_reaction * LEVER / WIDTH
        expected = [load * SPAN / 4 + couple, load * SPAN / 4 - couple]
        assert [*solution.bearing_reactions.values()] == approx(expected)


@pytest.mark.parametrize("near_support", [1.0, 0.0])
def test_friction_squeezes_or_stretches_the_bottom_member(near_support):
    """With no anchor, friction changes nothing else."""
    free, c = (
        {"duct__anchor": None, "duct__left_end": None},
        WINDY._replace(near_support=near_support),
    )
    rough, smooth = (overhung_ring(c, **free, movement__friction=x) for x in ("0.3", "0"))
    force = 0.3 * sum(rough.bearing_reactions.values()) / 2
    added = np.ravel(rough.axial) - np.ravel(smooth.axial)
    assert added == approx([0, 0, force if near_support else -force, 0])


@pytest.mark.parametrize("lateral", ["bracing", "bumpers"])
def test_forces_under_the_seats_bend_the_lower_corners(lateral):
    """They act 1 in below the bottom member. By moment distribution, a member takes most with its
    far end fixed (4 EI/L), and with its neighbour hinged (a side, 3 EI/L) or bent symmetrically (the
    bottom, 2 EI/L)."""
    ring = overhung_ring(
        bearing__lateral=lateral, **{"bearing__diagonal": None} if lateral == "bumpers" else {}
    )
    force = 0.3 * sum(ring.bearing_reactions.values()) / 2 + abs(ring.lateral_reaction) * (
        lateral == "bracing"
    )
    moment = force * (ring.members[2].section.centroid + 1)
    side, bottom = ring.members[1].section.inertia / HEIGHT, ring.members[2].section.inertia / WIDTH
    of_side, of_bottom = 4 * side / (4 * side + 2 * bottom), 4 * bottom / (4 * bottom + 3 * side)
    shares = [(0, 0), (0, of_side), (of_bottom, of_bottom), (of_side, 0)]
    for n, (whole, (start, end)) in enumerate(zip(ring.beams, shares, strict=True)):
        expected = abs(whole.start) + start * moment, abs(whole.end) + end * moment
        assert (ring.end_moment(n, 0), ring.end_moment(n, 1)) == approx(expected)


def test_the_webs_shear_tips_each_side_inward():
    """It comes down the plate's middle and the bearing is under the centroid, so the top is pushed
    in and the bottom pulled out."""
    ring = overhung_ring()
    for side, top in (1, 0), (3, 1):
        m = ring.members[side]
        thrust = (
            ring.bearing_reactions[side]
            * (m.shape.d + m.thickness / 2 - m.section.centroid)
            / HEIGHT
        )
        added = np.ravel(ring.end_reactions[side]) - np.ravel(beam.end_reactions(ring.beams[side]))
        assert (added[top], added[1 - top]) == approx((thrust, -thrust))


def test_a_bearing_ring_has_twelve_thicknesses_of_plate():
    """AISC 360-22 J10.8, at the end of a member."""
    widths = [member.section.width for member in overhung_ring().members]
    assert widths == approx([12 * t for t in (3 / 16, 3 / 16, 1 / 4, 3 / 16)])
