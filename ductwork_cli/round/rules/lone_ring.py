"""One ring, held by the shell's shear flow.

Angles run clockwise from the crown, x to the right and y up. Forces come as M, N and V: M is
positive with the inner face in tension, and N in compression. A radius may be a column, with a row
for each of many rings.
"""

from __future__ import annotations

from math import cos, pi, sin
from typing import Any, NamedTuple

import numpy as np

from ductwork_cli.mechanics.sides import Side


class PointLoad(NamedTuple):
    """At the ring's centroid. `along` and `couple` are clockwise."""

    at: float
    inward: float = 0.0
    along: float = 0.0
    couple: Any = 0.0


def point_forces(load: PointLoad, R: Any, theta: np.ndarray) -> np.ndarray:
    """With the shear flow at the centroid too. From a US Department of Energy letter of 1982
    (Docket 50-537), whose thrust under a radial load has sin φ for cos φ."""
    phi = (theta - load.at) % (2 * pi)
    u, s, c = pi - phi, np.sin(phi), np.cos(phi)
    _, P, T, C = load
    M = P * R * (1 + c / 2 - u * s) + T * R * (u * (1 - c) - 1.5 * s) + C * (u - 2 * s)
    N = P * (1.5 * c + u * s) + T * (u * c - s / 2) + 2 * C * s / R
    V = P * (s / 2 - u * c) - T * (1 + c / 2 - u * s) - C * (1 + 2 * c) / R
    return np.array([M, N, V]) / (2 * pi)


def point_harmonics(load: PointLoad, R: Any, n: np.ndarray) -> np.ndarray:
    """The moment is the real part of the sum of these times exp(inθ), for n of 2 and more."""
    k = n**2 - 1
    size = load.inward * R / k + 1j * (load.along * R / k - load.couple) / n
    return np.asarray(size / pi * np.exp(-1j * n * load.at))


def bearing_load(R: Any, a: float, b: Any, side: Side, x: float, y: float) -> PointLoad:
    """A force on the right (1) or left (−1) bearing, which is at ±b and level with its bracket,
    at the angle `a` from the invert."""
    at = pi - side * a
    s, c = sin(at), cos(at)
    return PointLoad(at, -(x * s + y * c), x * c - y * s, -(side * b - R * s) * y)


def flow_lever(r: float, R: Any, n: np.ndarray) -> np.ndarray:
    """The moment, as cos nθ, from a unit clockwise shear flow sin nθ at the shell's radius."""
    k = n**2 - 1
    return np.asarray(r * (R + k * (R - r)) / (n * k))


def spread_harmonics(outward: np.ndarray, along: np.ndarray, r: float, R: Any) -> np.ndarray:
    """M and N as cos nθ and V as sin nθ, from line loads `outward` cos nθ and `along` sin nθ at the
    shell's radius. The last axis is n, from 0. The shear flow balances the first two terms."""
    n = np.arange(2, outward.shape[-1])
    k, p, f = n**2 - 1, outward[..., 2:], along[..., 2:]
    forces = np.zeros((3, *np.broadcast_shapes(outward.shape, np.shape(R))), complex)
    forces[1, ..., :2] = -r * outward[..., :2] * (r / R) ** np.arange(2)
    forces[0, ..., 2:] = flow_lever(r, R, n) * f - r * R * p / k
    forces[1, ..., 2:] = r * (p - n * f) / k
    forces[2, ..., 2:] = r * (n * p - f) / k
    return forces
