"""What its seats put into a bearing ring, by statics."""

import numpy as np
import pytest
from pytest import approx

from ductwork_cli.common.loads.cases import Cases, Combination
from ductwork_cli.mechanics.beams import beam
from ductwork_cli.rectangular.rules.checks.analysis import Analysis, analyses
from tests.oracles.overhung_span import HEIGHT, LEVER, SPAN, WIDTH, overhung

WINDY = Combination("", dead=1.2, ash=1.0, vacuum=1.0, wind_in=(0, 0, 0, 1))


def solved(c=WINDY, **changes):
    duct = overhung(**changes)
    return Analysis(duct.basis, duct.ring("bearing"), Cases("normal", [c]))


def test_one_support_bears_while_another_is_held_down():
    duct, lifting = (
        overhung(),
        Combination("", dead=0.5, wind_in=(0, 0, 0, 1), wind_out=(1, 0, 0, 0)),
    )
    ring, loads, cases = duct.ring("bearing"), duct.basis.span, Cases("normal", [lifting])
    down, up = loads.girder_load(ring, cases), loads.uplift(ring, cases)
    assert down > 0 and up > 0
    for solution, load in zip(analyses(duct.basis, ring, cases), (down, -up), strict=True):
        couple = solution.push * LEVER / WIDTH
        expected = [load * SPAN / 4 + couple, load * SPAN / 4 - couple]
        assert [*solution.bearings.values()] == approx(expected)


@pytest.mark.parametrize("near_support", [1.0, 0.0])
def test_friction_squeezes_or_stretches_the_bottom_member(near_support):
    """With no anchor, friction changes nothing else."""
    free, c = (
        {"duct__anchor": None, "duct__left_end": None},
        WINDY._replace(near_support=near_support),
    )
    rough, smooth = (solved(c, **free, movement__friction=x) for x in ("0.3", "0"))
    force = 0.3 * sum(rough.bearings.values()) / 2
    added = np.ravel(rough.axial) - np.ravel(smooth.axial)
    assert added == approx([0, 0, force if near_support else -force, 0])


@pytest.mark.parametrize("lateral", ["bracing", "bumpers"])
def test_forces_under_the_seats_bend_the_lower_corners(lateral):
    """They act 1 in below the bottom member. A member takes the share of its greatest stiffness,
    4 EI/L, against its neighbour's least: 3 EI/L for a side, and 2 EI/L for the bottom."""
    ring = solved(
        bearing__lateral=lateral, **{"bearing__diagonal": None} if lateral == "bumpers" else {}
    )
    force = 0.3 * sum(ring.bearings.values()) / 2 + abs(ring.push) * (lateral == "bracing")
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
    ring = solved()
    for side, top in (1, 0), (3, 1):
        m = ring.members[side]
        thrust = ring.bearings[side] * (m.shape.d + m.thickness / 2 - m.section.centroid) / HEIGHT
        added = np.ravel(ring.end_reactions[side]) - np.ravel(beam.end_reactions(ring.beams[side]))
        assert (added[top], added[1 - top]) == approx((thrust, -thrust))


def test_a_bearing_ring_has_twelve_thicknesses_of_plate():
    """AISC 360-22 J10.8, at the end of a member."""
    widths = [member.section.width for member in solved().members]
    assert widths == approx([12 * t for t in (3 / 16, 3 / 16, 1 / 4, 3 / 16)])
