"""Four-sided sections, drawn from their corners and worked by plane statics."""

from cmath import phase, rect
from math import asin

import numpy as np
import pytest
from pytest import approx

from ductwork_cli.mechanics.quadrilateral import outline_factors, outlines
from tests.builders.seeded import throws


def edges(corners):
    return np.roll(corners, -1) - corners


def drawn(count):
    """Corners, lengths and slopes. The sides lean opposite ways, inward or outward."""
    for dice in throws(count):
        bottom = rect(dice.uniform(80, 200), dice.pick(0, dice.uniform(-0.4, 0.4)))
        lean = dice.pick(-1, 1)
        left, right = (
            complex(way * dice.uniform(3, 20), dice.uniform(100, 130)) for way in (lean, -lean)
        )
        corners = np.array([left, bottom + right, bottom, 0])
        t, r, b, l = lengths = tuple(abs(edges(corners)).tolist())  # noqa: E741
        if abs(left.real - right.real) <= abs(t - b) + 2 * abs(r - l):
            yield corners, lengths, abs(phase(corners[1] - left)), abs(phase(bottom))


def test_the_true_outline_is_among_the_readings():
    for corners, lengths, *slopes in drawn(60):
        readings = [np.array(one.corners) for one in outlines(lengths, *slopes)]
        assert min(abs(one - corners).max() for one in readings) < 1e-6
        for one in readings:
            assert abs(edges(one)) == approx(lengths, abs=0.02 * max(lengths[::2]))


def bar_force(u, v):
    """The largest in four equal bars, under a unit moment that stresses them along v."""
    u = u - u.mean()
    v = v - v.mean()
    return abs((u @ u * v - u @ v * u) / (u @ u * (v @ v) - (u @ v) ** 2)).max()


def plate_forces(corners, load, at, patterns):
    """Three patterns of forces along the plates balance a unit load through the point `at`."""
    along = edges(corners) / abs(edges(corners))
    effects = np.array([along.real, along.imag, ((corners - at).conj() * along).imag])
    patterns = np.array(patterns).T
    return abs(patterns @ np.linalg.solve(effects @ patterns, [load.real, load.imag, 0]))


def by_hand(corners, sideways):
    """The depths of the two webs, the largest corner force, and the shears."""
    a, b, c, d = corners
    x = corners.real
    y = corners.imag
    if sideways:
        patterns = (1, 0, 0, 0), (0, 0, 1, 0), (0, 1, 0, -1)
        places = 1j * (y.min() + y.max()) / 2, 1j * y.mean()
        shears = [plate_forces(corners, 1 + 0j, at, patterns) for at in places]
        return [(b - a).real, (c - d).real], bar_force(y, x), shears
    wider = (1, 0, 0, 0) if (b - a).real > (c - d).real else (0, 0, 1, 0)
    patterns = (0, 1, 0, 0), (0, 0, 0, 1), wider
    shears = [plate_forces(corners, 1j, at, patterns) for at in ((a + b) / 2, (c + d) / 2)]
    return [(a - d).imag, (b - c).imag], bar_force(x, y), shears


@pytest.mark.parametrize("sideways", [False, True])
def test_the_statics_of_an_outline_are_the_worst_of_its_readings(sideways):
    for _, lengths, *slopes in drawn(40):
        each = [by_hand(np.array(one.corners), sideways) for one in outlines(lengths, *slopes)]
        depths, forces, shears = map(np.array, zip(*each, strict=True))
        bending = max(2 * depths.min() * forces.max(), 1)
        found = outline_factors(lengths, *slopes, sideways)
        assert found[:3] == approx((depths.min(), bending, bending * depths.max() / depths.min()))
        assert found.shear == approx(2 * shears.max(axis=(0, 1)), abs=1e-7)
        assert found.closes and not found.skewed


def test_a_slope_may_miss_by_a_fiftieth_of_the_width():
    closes = [
        outline_factors((100, 60, 100, 60), asin(rise / 100), 0).closes for rise in (1.95, 2.05)
    ]
    assert closes == [True, False]


@pytest.mark.parametrize("sides", [(100, 104), (104, 100)])
def test_unequal_sides_under_a_level_top_are_not_skewed(sides):
    """No lean of both sides could make up the difference."""
    found = outline_factors((120, sides[0], 120, sides[1]), 0, 0)
    assert not found.closes and not found.skewed


@pytest.mark.parametrize(("rise", "readings"), [(0.95, 4), (1.05, 2)])
def test_a_slight_slope_is_read_both_ways(rise, readings):
    """Read the wrong way, it misses by twice its rise. A level floor counts as two readings."""
    assert len(outlines((100, 60 + rise, 100, 60), asin(rise / 100), 0)) == readings
