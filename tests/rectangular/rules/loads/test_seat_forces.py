"""Friction and the guide's force under a bearing ring: by statics and slope-deflection."""

import numpy as np
import pytest
from pytest import approx

from tests.oracles.connections import solved

MEMBERS = "W8X10 W8X21 W8X15 W8X21"
TOP, RIGHT, BOTTOM = range(3)


def ring(friction, lateral="bumpers", **changes):
    return solved(
        MEMBERS,
        "bearing",
        movement__friction=friction,
        bearing__lateral=lateral,
        bearing__diagonal=None,
        **changes,
    )


def test_friction_pinches_and_spreads_the_bottom_member():
    free, held = ring("0"), ring("0.3")
    friction = 0.3 * np.maximum(sum(held.bearings.values()) / 2, 0)
    assert friction.max() > 1000
    assert np.allclose(abs(held.axial[BOTTOM] - free.axial[BOTTOM]), friction)
    assert np.allclose(held.axial[TOP], free.axial[TOP])


@pytest.mark.parametrize("side", (RIGHT, BOTTOM))
def test_each_member_takes_at_least_its_share_of_the_moment(side):
    """With both seats pinched, the ring is symmetrical: 2 EI/L across, and 4 and 2 EI/L up a side."""
    free, held = ring("0"), ring("0.3")
    top, upright, bottom = (m.section.inertia / m.length for m in held.members[:3])
    upper, lower = np.linalg.solve(
        [[2 * top + 4 * upright, 2 * upright], [2 * upright, 2 * bottom + 4 * upright]], [0, 1]
    )
    share = 2 * bottom * lower if side == BOTTOM else upright * (4 * lower + 2 * upper)
    lever = held.members[BOTTOM].section.centroid + 1  # from the outer face, with the seat
    moment = 0.3 * np.maximum(sum(held.bearings.values()) / 2, 0) * lever
    for name in ("sag", "hog"):
        added = getattr(held.forces(side), name) - getattr(free.forces(side), name)
        assert np.all(added >= share * moment - 1e-6) and np.all(added <= moment + 1e-6)


def test_the_bearings_couple_has_the_lever_down_to_them():
    guided = ring("0", "frame", bearing__casing_depth="20 in")
    width, height = guided.basis.lengths[:2]
    couple = (guided.bearings[RIGHT] - guided.bearings[3]) / 2
    assert abs(couple).max() > 100
    assert np.allclose(couple, guided.push * (height / 2 + 20) / width)


def test_a_guide_bends_the_lower_corners_though_there_is_no_friction():
    braced = solved(MEMBERS, "bearing", movement__friction="0", bearing__lateral="bracing")
    added = sum(
        braced.end_moment(side, end)
        - abs(braced.beams[side].end if end else braced.beams[side].start)
        for side, end in ((RIGHT, 1), (BOTTOM, 0))
    )
    moment = abs(braced.push) * (braced.members[BOTTOM].section.centroid + 1)
    assert moment.max() > 0 and np.all(added >= moment)
    assert braced.end_moment(TOP, 0) == approx(abs(braced.beams[TOP].start))
