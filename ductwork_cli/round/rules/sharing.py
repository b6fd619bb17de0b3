"""The rings and the shell as one structure, a harmonic at a time.

Light rings oval under ash or wind, and the shell carries that load along the duct to the stiff
support rings. The model is that of NACA TN 1219; docs/round-ducts.md has our equations. The span
is symmetric, so only its left half is kept.
"""

from __future__ import annotations

from functools import cache, cached_property, lru_cache
from math import cos, pi
from typing import Any, NamedTuple

import numpy as np

from ductwork_cli.mechanics.steel import E_OVER_G, POISSON

from .lone_ring import bearing_load, flow_lever, point_forces, point_harmonics, spread_harmonics
from .patterns import HIGHEST, Amounts, harmonics

ALLOWANCE = 1.2  # on ring forces and on what is added to beam theory; see docs/round-ducts.md
SHARED = np.arange(2, 25)  # the harmonics in which the rings work together
STATIONS = np.linspace(0, 1, 5)  # along a bay
_EVERY = np.arange(HIGHEST + 1)
_AROUND = 120


class ShellGeometry(NamedTuple):
    r: float
    t: float
    span: float
    bays: int
    ash_depth: float
    angle: float  # of the brackets, from the invert

    @property
    def bay(self) -> float:
        return self.span / self.bays


class Hoop(NamedTuple):
    """A ring with its strip of shell. Each value may be a column, with a row for each of many."""

    radius: Any
    inertia: Any


class Fields(NamedTuple):
    """For a unit amount of each pattern, which is the first axis. The last is round the duct."""

    compression: np.ndarray  # by bay and station
    shear: np.ndarray
    rings: np.ndarray  # by M, N and V, and by ring from the support; without the allowance
    shared: np.ndarray  # by harmonic: M of a lone support ring, of a lone ring, and the first flow


@cache
def angles(bracket: float) -> np.ndarray:
    """Even steps, and then each side of each bracket."""
    beside = [pi + side * bracket + step for side in (-1, 1) for step in (-1e-9, 1e-9)]
    return np.array([*np.arange(_AROUND) * 2 * pi / _AROUND, *beside])


@cache
def _waves(bracket: float) -> np.ndarray:
    return np.asarray(np.exp(1j * _EVERY[:, None] * angles(bracket)))


@cache
def _operators(bays: int) -> tuple[np.ndarray, ...]:
    """From the unknown flows: each bay's flow, each ring's change of flow, the sum of the flows up
    to each ring, and the integral of that sum squared. The flows are antisymmetric."""
    flows = (np.eye(bays) - np.eye(bays)[::-1])[:, : bays // 2]
    change = np.diff(flows, axis=0, prepend=0, append=0)
    sums = np.vstack([0 * flows[0], flows.cumsum(axis=0)])
    near, far = sums[:-1], sums[1:]
    return (
        flows,
        change,
        sums,
        (near.T @ near + far.T @ far + (near.T @ far + far.T @ near) / 2) / 3,
    )


@lru_cache(maxsize=8)
def _on_rigid_rings(tube: ShellGeometry, allowance: float) -> tuple[np.ndarray, np.ndarray]:
    """Compression and shear by beam theory, and from each bay's own load by Donnell's equations."""
    r, t, span, bay = tube.r, tube.t, tube.span, tube.bay
    outward, along = harmonics(r, tube.ash_depth)
    net, waves = outward - along / np.maximum(_EVERY, 1), _waves(tube.angle)
    n, m = _EVERY[2:, None], np.arange(1, 200, 2)
    alpha = m * pi / bay
    G = alpha**2 + (n / r) ** 2
    stiffness = t**3 * G**2 / (12 * (1 - POISSON**2)) + t * alpha**4 / (r * G) ** 2
    W = -4 * (alpha * n / G) ** 2 / (m * pi * r**3 * stiffness)
    middle = ((net[:, 2:] * (W @ np.sin(m * pi / 2))) @ waves[2:]).real[:, None, None]
    start = ((net[:, 2:] * (W @ alpha) * r / n[:, 0]) @ waves[2:]).imag[:, None, None]
    beam = (-net[:, 1:2] * waves[1])[:, None, None]
    twist = along[:, 0].imag[:, None, None, None]
    part = STATIONS[:, None]
    x = (np.arange((tube.bays + 1) // 2)[:, None, None] + part) * bay
    return (
        beam.real * x * (span - x) / (2 * r * t) + allowance * middle * 4 * part * (1 - part),
        (beam.imag + twist) * (span / 2 - x) / t + allowance * start * (1 - 2 * part),
    )


class Lone(NamedTuple):
    """One kind of ring on its own, by pattern."""

    forces: np.ndarray  # by M, N and V, and angle
    moments: np.ndarray  # by shared harmonic


class Sharing(NamedTuple):
    """By harmonic, what the shell's flows depend on."""

    inner: np.ndarray  # each flow, for a unit pull on the first and a unit lone moment in the rings
    stiffness: np.ndarray  # of the support rings, against the first flow
    pull: np.ndarray  # on that flow, for a unit lone moment in them

    def flows(self, at_support: np.ndarray, at_ring: np.ndarray) -> np.ndarray:
        """By harmonic, the unknown flows that make the complementary energy least."""
        pulled, spread, pull = self.inner[..., 0], self.inner[..., 1], self.pull * at_support
        first = (at_ring * spread[..., 0] + pull * pulled[..., 0]) / (1 + self.stiffness * pulled[..., 0])  # fmt: skip
        left = pull - self.stiffness * first
        return np.asarray(at_ring[..., None] * spread + left[..., None] * pulled)


def added_to_rings(
    tube: ShellGeometry, R: Any, step: np.ndarray, at: Any = slice(None)
) -> np.ndarray:
    """M, N and V on the second axis, from the change of flow at a ring, which is by harmonic."""
    n, waves = SHARED, _waves(tube.angle)[SHARED][:, at]
    shear = step * (-tube.r / (n**2 - 1))
    terms = np.stack([step * flow_lever(tube.r, R, n), n * shear, -1j * shear], axis=1)
    return _real_sum(terms, waves)


def _real_sum(terms: np.ndarray, waves: np.ndarray) -> np.ndarray:
    parts = np.ascontiguousarray(terms).view(float).reshape(-1, 2 * len(waves))
    both = np.stack([waves.real, -waves.imag], axis=1).reshape(2 * len(waves), -1)
    return np.asarray(parts @ both).reshape(*terms.shape[:-1], -1)


def solved_fields(
    tube: ShellGeometry,
    radii: tuple[Any, Any],
    lone: tuple[Lone, Lone],
    sharing: Sharing,
    rigid: tuple[np.ndarray, np.ndarray],
    allowance: float,
) -> Fields:
    """The pairs have the support ring first. Each row of `lone` and `rigid` is one load."""
    r, t, half, n = tube.r, tube.t, (tube.bays + 1) // 2, SHARED
    unknown = sharing.flows(*(one.moments for one in lone)).transpose(0, 2, 1)
    (flows, change, sums, _), waves = _operators(tube.bays), _waves(tube.angle)[SHARED]
    flow, step = flows[:half] @ unknown, change[: tube.bays // 2 + 1] @ unknown
    at_rings = _real_sum(sums[: half + 1] @ unknown * (allowance * n * tube.bay / (r * t)), waves)
    part = STATIONS[:, None]
    rings = [
        added_to_rings(tube, np.expand_dims(R, -1), step[:, places]) + one.forces[:, :, None]
        for R, one, places in zip(radii, lone, (slice(1), slice(1, None)), strict=True)
    ]
    return Fields(
        rigid[0] + at_rings[:, :-1, None] * (1 - part) + at_rings[:, 1:, None] * part,
        rigid[1] + _real_sum(-1j * allowance / t * flow, waves)[:, :, None],
        np.concatenate(rings, axis=2),
        np.stack([*(one.moments for one in lone), flow[:, 0]], axis=1),
    )


class Span:
    """`half_gauge` runs from the duct's axis to a bearing. `guides` is how many take lateral load.

    With many rings of a kind, what is theirs has a first axis for them, and there are no `fields`.
    """

    def __init__(
        self,
        tube: ShellGeometry,
        ring: Hoop,
        support: Hoop,
        half_gauge: Any,
        guides: int = 1,
        allowance: float | None = None,
    ) -> None:
        self.tube, self.ring, self.support = tube, ring, support
        self.half_gauge, self.guides, self.theta = half_gauge, guides, angles(tube.angle)
        self.allowance, self._fields = allowance or ALLOWANCE, dict[float, Fields]()

    @cached_property
    def lone(self) -> tuple[Lone, Lone]:
        """The support ring, and then a ring."""
        tube, reactions, (forces, moments) = self.tube, self.reactions(), self._of_bearings
        support, ring = self._spread(self.support, tube.bay / 2), self._spread(self.ring, tube.bay)
        borne = (reactions @ forces.reshape(*forces.shape[:-2], -1)).reshape(support.forces.shape)
        return Lone(support.forces + borne, support.moments + reactions @ moments), ring

    def _spread(self, hoop: Hoop, length: float) -> Lone:
        loads, R = harmonics(self.tube.r, self.tube.ash_depth), np.expand_dims(hoop.radius, -1)
        M, N, V = length * spread_harmonics(*loads, self.tube.r, R)
        around = _real_sum(np.stack([M, N, -1j * V], axis=-2), _waves(self.tube.angle))
        return Lone(around, np.ascontiguousarray(M[..., SHARED]))

    @property
    def rigid(self) -> tuple[np.ndarray, np.ndarray]:
        return _on_rigid_rings(self.tube, self.allowance)

    @property
    def give(self) -> float:
        """Times E: how far the shell sinks at a support, under a unit reaction."""
        lifted, support = self._of_bearings[0][1::2, 0, :_AROUND].sum(axis=0), self.support
        return float(np.mean((lifted / 2) ** 2) * 2 * pi * support.radius / support.inertia)

    def reactions(self) -> np.ndarray:
        """By pattern, on a support ring: x and y at the right bearing, then at the left."""
        tube = self.tube
        outward, along = harmonics(tube.r, tube.ash_depth)
        net = (outward[:, 1] - along[:, 1]) * pi * tube.r * tube.span / 2
        right = -net.imag + np.array(Amounts(ring_sway=1.0))
        down = -net.real + np.array(Amounts(ring_weight=1.0, rocking=1.0))
        turning = along[:, 0].imag * pi * tube.r**2 * tube.span
        couple = (turning + right * self.support.radius * cos(tube.angle)) / (2 * self.half_gauge)
        share, pinch = 1 / self.guides, np.array(Amounts(pinch=1.0))
        columns = -right * share - pinch, down / 2 + couple, pinch - right * (1 - share), down / 2 - couple  # fmt: skip
        return np.stack(np.broadcast_arrays(*columns), axis=-1)

    @cached_property
    def _of_bearings(self) -> tuple[np.ndarray, np.ndarray]:
        """For a unit of each reaction. The shear flow that balances it acts at the shell."""
        R, theta, forces, moments = self.support.radius, self.theta, [], []
        for side, x, y in ((1, 1, 0), (1, 0, 1), (-1, 1, 0), (-1, 0, 1)):
            load = bearing_load(R, self.tube.angle, self.half_gauge, side, x, y)
            M, N, V = point_forces(load, R, theta)
            N = N + (1 - self.tube.r / R) / pi * (x * np.sin(theta) + y * np.cos(theta))
            forces.append(np.stack([M, N, V], axis=-2))
            moments.append(point_harmonics(load, R, SHARED))
        return np.stack(forces, axis=-3), np.stack(moments, axis=-2)

    def sharing(self, squeeze: float) -> Sharing:
        """`squeeze` is the thrust that vacuum puts in a ring, over E. It softens the rings."""
        r, t, bay, n = self.tube.r, self.tube.t, self.tube.bay, SHARED

        def energy(hoop: Hoop, share: float) -> tuple[np.ndarray, np.ndarray]:
            """Of a ring: its terms in the square of the change of flow, and in the lone moment."""
            R, lever = hoop.radius, flow_lever(r, hoop.radius, n)
            # A ring that vacuum alone would buckle fails a check of its own.
            inertia = hoop.inertia - share * squeeze * R**2 / (n**2 - 1)
            weight = R / r / np.maximum(inertia, hoop.inertia / 100)
            return weight * lever**2, -weight * lever

        flows, change, _, squares = _operators(self.tube.bays)
        (stiffness, pull), rows = energy(self.ring, 1), change[1:-1]
        matrix = E_OVER_G * bay / t * (flows.T @ flows)
        matrix = matrix + (t * bay * (n * bay / (r * t)) ** 2)[:, None, None] * squares
        matrix = matrix + stiffness[..., None, None] * (rows.T @ rows)
        sides = np.stack(
            np.broadcast_arrays(change[0], pull[..., None] * rows.sum(axis=0)), axis=-1
        )
        return Sharing(np.linalg.solve(matrix, sides), *(2 * x for x in energy(self.support, 0.5)))

    def fields(self, squeeze: float = 0.0) -> Fields:
        if squeeze not in self._fields:
            radii, sharing = (self.support.radius, self.ring.radius), self.sharing(squeeze)
            self._fields[squeeze] = solved_fields(
                self.tube, radii, self.lone, sharing, self.rigid, self.allowance
            )
        return self._fields[squeeze]
