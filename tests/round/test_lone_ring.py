"""One ring under point loads and spread loads, by statics, least work and published coefficients."""

from math import pi, radians, sin, sqrt

import numpy as np
import pytest
from pytest import approx

from ductwork_cli.mechanics.sides import LEFT, RIGHT
from ductwork_cli.round.rules import patterns
from ductwork_cli.round.rules.fourier import angles
from ductwork_cli.round.rules.lone_ring import (
    PointLoad,
    bearing_load,
    point_forces,
    point_harmonics,
    spread_harmonics,
)
from ductwork_cli.round.rules.patterns import Amounts

THETA = (np.arange(7200) + 0.5) * 2 * pi / 7200


@pytest.mark.parametrize("load", [PointLoad(1, 1), PointLoad(1, 0, 1), PointLoad(1, 0, 0, 1)])
def test_a_point_load_is_in_equilibrium_and_leaves_the_ring_closed(load):
    R = 3.0
    M, N, V = point_forces(load, 3.0, THETA)
    away = np.abs(THETA - 1)[1:-1] > 0.01

    def slope(x):
        return np.gradient(x, THETA)[1:-1][away]

    assert slope(M) == approx(R * V[1:-1][away], abs=1e-5)
    assert slope(V) == approx(N[1:-1][away], abs=1e-5)
    spectrum = 2 * (M * np.exp(-1j * np.arange(7)[:, None] * THETA)).mean(axis=1)
    assert spectrum[:2] == approx([0, 0], abs=2e-4)  # least work
    assert spectrum[2:] == approx(point_harmonics(load, R, np.arange(2, 7)), abs=2e-4)


def on_bearings(a, e=None, theta=THETA):
    a = radians(a)
    loads = (bearing_load(1, a, e or sin(a), side, y=0.5) for side in (RIGHT, LEFT))
    return sum(point_forces(load, 1, theta) for load in loads)


@pytest.mark.parametrize(
    ("a", "e", "moment"),
    [
        (0, None, 0.2387),
        (30, None, 0.0745),
        (45, None, 0.0491),
        (60, None, 0.0347),
        (90, None, 0.0146),
        (90, 1.04, 0.0101),
        (90, 1.10, 0.0250),
    ],
)
def test_a_ring_on_two_bearings(a, e, moment):
    """Derived by least work."""
    assert np.abs(on_bearings(a, e)[0]).max() == approx(moment, abs=2e-4)


def test_roarks_ring_case_20_at_the_crown():
    M, N, _ = on_bearings(0, theta=np.zeros(1))[:, 0]
    assert approx((1 / (4 * pi), 0.75 / pi)) == (M, -N)


def test_a_side_load_on_one_bearing_or_on_both():
    one, other = (
        point_forces(bearing_load(1, pi / 2, 1, s, x=1), 1, THETA)[0] for s in (RIGHT, LEFT)
    )
    assert (np.abs(one).max(), np.abs(one + other).max() / 2) == approx((0.2387, 0.0796), abs=3e-4)


@pytest.mark.parametrize(
    ("saddle", "moment", "thrust"),
    [(120, 0.05285, 0.3405), (150, 0.03167, 0.3021), (180, 0.01744, 0.25)],
)
def test_a_ring_on_a_rigid_saddle_has_the_coefficients_of_asme_viii(saddle, moment, thrust):
    """Table 4.15.1 has K6 = 0.0317 and K8 = 0.3021 at 150°, and K8 = 0.3399 at 120°. The arch is
    fixed at the horns, so its own redundants are added by least work."""
    horn = pi - radians(saddle) / 2
    theta = np.array([*(np.arange(4000) + 0.5) * horn / 4000, horn])
    M, N, _ = on_bearings(0, theta=theta)
    shapes = np.array([1 + 0 * theta, np.cos(theta)])
    steady, waved = np.linalg.lstsq(shapes[:, :-1].T, -M[:-1], rcond=None)[0]
    at_horn = M[-1] + steady + waved * np.cos(horn), N[-1] - waved * np.cos(horn)
    assert np.abs(at_horn) == approx((moment, thrust), abs=6e-5)


def lone_moment(depth, amounts):
    outward, along = (np.array(amounts) @ x for x in patterns.load_harmonics(1.0, depth))
    terms = spread_harmonics(outward, along, 1.0, 1.0)[0]
    moment = (terms @ np.exp(1j * np.arange(61)[:, None] * THETA[::5])).real
    return np.abs(moment).max(), float(-(outward[1] - along[1]).real * pi)


@pytest.mark.parametrize(("depth", "moment"), [(0.1, 0.1417), (0.25, 0.1063), (0.5, 0.0829)])
def test_ash_on_a_lone_ring(depth, moment):
    """Derived from point loads."""
    found, weight = lone_moment(2 * depth, Amounts(ash=1, ash_side=0.1))
    assert found / weight == approx(moment, abs=2e-4)


def test_what_statics_says_of_a_lone_ring():
    assert lone_moment(0, Amounts(weight=1)) == approx((0, 2 * pi), abs=1e-9)
    assert lone_moment(2, Amounts(ash=1, ash_side=1)) == approx((0, pi), abs=1e-4)  # full of fluid
    assert lone_moment(1.5, Amounts(ash=1))[1] == approx(2 * pi / 3 + sqrt(3) / 4, rel=1e-4)
    assert lone_moment(0, Amounts(ovalling=12 * 0.125))[0] == approx(0.125 * 2**2, rel=1e-4)


def test_a_couple_shears_a_ring_as_its_moment_slopes():
    theta = np.linspace(1.5, 6, 2001)
    M, _, V = point_forces(PointLoad(1.0, couple=1.0), 3.0, theta)
    assert np.gradient(M, theta)[1:-1] / 3 == approx(V[1:-1], abs=1e-5)


def test_a_ring_is_checked_on_both_sides_of_each_bracket():
    beside = angles(1.2)[-4:] - [pi - 1.2, pi - 1.2, pi + 1.2, pi + 1.2]
    assert beside == approx([0] * 4, abs=1e-6) and np.sign(beside).tolist() == [-1, 1, -1, 1]
