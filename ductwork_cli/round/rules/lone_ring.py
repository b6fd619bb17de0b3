"""The forces in a lone ring: one that carries its own load, with no help from the other rings.

The shell holds such a ring only by the shear flow of beam theory, which balances the resultant
force and torque of the ring's load (harmonics 0 and 1). All higher harmonics bend the ring.

The angle θ runs clockwise from the crown; x is to the right and y is up. A `force` axis holds the
moment M, the thrust N and the shear V. M is positive with the inner face in tension, N is positive
in compression, and V is dM/(R dθ) wherever the load has no couple about the centroid. R is the
radius of the ring's centroid, and r that of the shell. R may be a column, with a row for each of
many candidate rings.
"""

from __future__ import annotations

from math import cos, pi, sin
from typing import NamedTuple

import numpy as np

from ductwork_cli.mechanics.sides import LEFT, RIGHT, Side
from ductwork_cli.mechanics.terms import FloatOrArray

from .fourier import angles


class PointLoad(NamedTuple):
    """A force and a couple at one point of the ring's centroid."""

    theta: float
    inward: float = 0.0
    clockwise: float = 0.0
    couple: FloatOrArray = 0.0  # clockwise


def point_forces(load: PointLoad, R: FloatOrArray, theta: np.ndarray) -> np.ndarray:
    """M, N and V under a point load, by [force, ..., angle], with the shear flow at the centroid.

    The closed forms are from a US Department of Energy letter of 1982 (Docket 50-537). Its thrust
    under a radial load is misprinted, with 1.5 sin φ for 1.5 cos φ, and is corrected here.
    """
    phi = (theta - load.theta) % (2 * pi)  # from the load
    u = pi - phi
    s = np.sin(phi)
    c = np.cos(phi)
    P = load.inward
    T = load.clockwise
    C = load.couple
    M = P * R * (1 + c / 2 - u * s) + T * R * (u * (1 - c) - 1.5 * s) + C * (u - 2 * s)
    N = P * (1.5 * c + u * s) + T * (u * c - s / 2) + 2 * C * s / R
    V = P * (s / 2 - u * c) - T * (1 + c / 2 - u * s) - C * (1 + 2 * c) / R
    return np.array([M, N, V]) / (2 * pi)


def point_harmonics(load: PointLoad, R: FloatOrArray, n: np.ndarray) -> np.ndarray:
    """The same moment, as amplitudes of cos nθ by [..., n], for n of 2 and more."""
    k = n**2 - 1
    if_at_crown = load.inward * R / k + 1j * (load.clockwise * R / k - load.couple) / n
    return np.asarray(if_at_crown / pi * np.exp(-1j * n * load.theta))


def bearing_load(
    R: FloatOrArray,
    bracket_angle: float,
    half_gauge: FloatOrArray,
    side: Side,
    *,
    x: float = 0.0,
    y: float = 0.0,
) -> PointLoad:
    """The load that a force (x, y) at the right or left bearing puts on the ring, at its bracket.

    The bracket is `bracket_angle` from the invert. The bearing is level with it and `half_gauge`
    from the duct's axis, so an upright force brings a couple too.
    """
    sign = 1 if side == RIGHT else -1
    theta = pi - sign * bracket_angle
    sine = sin(theta)
    cosine = cos(theta)
    eccentricity = sign * half_gauge - R * sine
    return PointLoad(
        theta,
        inward=-(x * sine + y * cosine),
        clockwise=x * cosine - y * sine,
        couple=-eccentricity * y,
    )


class UnitReactionEffects(NamedTuple):
    """What a unit of each reaction does to a lone support ring.

    A `reaction` axis holds x and y at the right bearing, and then x and y at the left.
    """

    forces: np.ndarray  # by [..., reaction, force, angle]
    moments: np.ndarray  # amplitudes of cos nθ, by [..., reaction, n]


X_REACTIONS = slice(0, None, 2)
Y_REACTIONS = slice(1, None, 2)


def unit_reaction_effects(
    r: float, R: FloatOrArray, bracket_angle: float, half_gauge: FloatOrArray, n: np.ndarray
) -> UnitReactionEffects:
    """The forces round a lone support ring, and these harmonics of its moment, by reaction."""
    theta = angles(bracket_angle)
    forces = []
    moments = []
    for side in (RIGHT, LEFT):
        for x, y in ((1, 0), (0, 1)):
            load = bearing_load(R, bracket_angle, half_gauge, side, x=x, y=y)
            M, N, V = point_forces(load, R, theta)
            # The balancing shear flow acts at the shell, not at the centroid. That changes only N.
            N = N + (1 - r / R) / pi * (x * np.sin(theta) + y * np.cos(theta))
            forces.append(np.stack([M, N, V], axis=-2))
            moments.append(point_harmonics(load, R, n))
    return UnitReactionEffects(np.stack(forces, axis=-3), np.stack(moments, axis=-2))


def moment_per_flow(r: float, R: FloatOrArray, n: np.ndarray) -> np.ndarray:
    """a: the ring's moment, of cos nθ, under a unit clockwise shear flow sin nθ from the shell.

    It is in in². Of its two parts, r R/(n k) is from the flow as if it acted at the centroid, and
    r (R − r)/n is from its couple about the centroid.
    """
    k = n**2 - 1
    return np.asarray(r * (R + k * (R - r)) / (n * k))


def spread_harmonics(
    outward: np.ndarray, clockwise: np.ndarray, r: float, R: FloatOrArray
) -> np.ndarray:
    """M and N (of cos nθ) and V (of sin nθ) under line loads, by [force, ..., n from 0].

    The loads act at the shell's radius, and are by [..., n from 0]: `outward` of cos nθ, and
    `clockwise` of sin nθ.
    """
    forces = np.zeros((3, *np.broadcast_shapes(outward.shape, np.shape(R))), complex)
    M, N, V = forces  # views, which fill `forces`

    # The shear flow balances harmonics 0 and 1, which then leave only a thrust. The last factor is
    # 1 for harmonic 0, and r/R for harmonic 1.
    N[..., :2] = -r * outward[..., :2] * (r / R) ** np.arange(2)

    n = np.arange(2, outward.shape[-1])
    k = n**2 - 1
    radial = outward[..., 2:]
    tangential = clockwise[..., 2:]
    M[..., 2:] = moment_per_flow(r, R, n) * tangential - r * R * radial / k
    N[..., 2:] = r * (radial - n * tangential) / k
    V[..., 2:] = r * (n * radial - tangential) / k
    return forces
