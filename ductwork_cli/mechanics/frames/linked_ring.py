"""A rectangular ring whose opposite sides are linked by struts, and which may sway.

Solved by the flexibility method. The unknowns are the corner moments of a rigid ring and the
struts' compressions. A strut is a link, not a support: what its two sides do not balance, they
span together. Members and signs are those of `ring`.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property, lru_cache
from math import pi
from typing import NamedTuple

import numpy as np

from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.terms import Plain

_START, _END = -1.0, -2.0  # a unit moment there; any other place is that of a unit inward force
_RACKING = (1.0, -1.0, 1.0, -1.0)  # the corner moments' share in resisting a push to the right
_MANY = 100  # candidates
Action = tuple[tuple[int, float, float], ...]  # side, place and sign
_FEET: list[Action] = [((1, _END, 1.0),), ((3, _START, 1.0),)]


class RingGeometry(NamedTuple):
    width: float
    height: float
    rigid: bool
    bays: tuple[int, int]  # across, and up

    def length(self, side: Side) -> float:
        return self.height if side % 2 else self.width

    def unknowns(self) -> list[Action]:
        """Corner moments, then struts from the start of the top, then from that of the right."""
        found: list[Action] = [
            ((n, _START, 1.0), ((n - 1) % 4, _END, 1.0)) for n in range(4 * self.rigid)
        ]
        for side, bays in enumerate(self.bays):
            found += [
                ((side, k / bays, -1.0), (side + 2, 1 - k / bays, -1.0)) for k in range(1, bays)
            ]
        return found


def _influence(a: float, b: float, length: float) -> float:
    """EI times the movement at one place of a simple span, under a unit action at another."""
    low, high = min(a, b), max(a, b)
    if high < 0:
        return length / (3 if a == b else 6)
    if low < 0:
        return length**2 * high * (1 - high) * (2 - high if low == _START else 1 + high) / 6
    return length**3 * low * (1 - high) * (1 - low**2 - (1 - high) ** 2) / 6


def _under_load(place: float, length: float) -> float:
    rise = place * (1 - place)
    return length**3 / 24 if place < 0 else length**4 * rise * (1 + rise) / 24


def _shear_influence(a: float, b: float, length: float) -> float:
    """G Aw times the same movement, by shear."""
    low, high = min(a, b), max(a, b)
    if high < 0:
        return (1 if a == b else -1) / length
    return 0.0 if low < 0 else length * low * (1 - high)


def _shear_under_load(place: float, length: float) -> float:
    return 0.0 if place < 0 else length**2 * place * (1 - place) / 2


def _between(
    layout: RingGeometry, rows: Sequence[Action], columns: Sequence[Action], shear: bool = False
) -> np.ndarray:
    """By side, the flexibilities times that side's EI, or its G Aw."""
    influence = _shear_influence if shear else _influence
    table = np.zeros((4, len(rows), len(columns)))
    for i, row in enumerate(rows):
        for j, column in enumerate(columns):
            for side, a, sign in row:
                for other, b, other_sign in column:
                    if side == other:
                        table[side, i, j] += (
                            sign * other_sign * influence(a, b, layout.length(side))
                        )
    return table


@lru_cache(maxsize=64)
def _tables(layout: RingGeometry, shear: bool = False) -> tuple[np.ndarray, np.ndarray]:
    unknowns, under_load = layout.unknowns(), _shear_under_load if shear else _under_load
    loads = np.zeros((len(unknowns), 4))
    for i, action in enumerate(unknowns):
        for side, place, sign in action:
            loads[i, side] += sign * under_load(place, layout.length(side))
    return _between(layout, unknowns, unknowns, shear), loads


@lru_cache(maxsize=64)
def _mass_points(layout: RingGeometry) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
    """Each point's side and share of its length, and the flexibilities that involve them."""
    parts = [max(8, 4 * layout.bays[side % 2]) for side in Side]
    points: list[Action] = [
        ((side, k / parts[side], 1.0),) for side in Side for k in range(1, parts[side])
    ]
    sides = np.array([point[0][0] for point in points])
    lengths = np.array([layout.length(side) / parts[side] for side in sides])
    unknowns = layout.unknowns()
    return sides, lengths, _between(layout, points, points), _between(layout, unknowns, points)


@lru_cache(maxsize=64)
def _halves(layout: RingGeometry) -> list[tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]]:
    """As `_mass_points`, for the symmetric and the antisymmetric modes of a ring whose right and
    left are alike. Two problems of half the size take far less time than the whole."""
    sides, lengths, own, coupling = _mass_points(layout)
    mirror = np.concatenate([np.flatnonzero(sides == side)[::-1] for side in (0, 3, 2, 1)])
    points, found = np.arange(len(sides)), []
    for sign, kept in ((1, points <= mirror), (-1, points < mirror)):
        modes = (np.eye(len(sides)) + sign * np.eye(len(sides))[mirror])[:, kept]
        modes /= np.linalg.norm(modes, axis=0)
        found.append((sides[kept], lengths[kept], modes.T @ own @ modes, coupling @ modes))
    return found


def _summed(by_side: np.ndarray, table: np.ndarray) -> np.ndarray:
    return np.asarray(by_side @ table.reshape(4, -1)).reshape(*by_side.shape[:-1], *table.shape[1:])


def _solve(matrices: np.ndarray, right: np.ndarray) -> np.ndarray:
    """As `np.linalg.solve`, which is slow on many small systems. Flexibilities are positive
    definite, so they need no pivoting."""
    if matrices.ndim != 3 or len(matrices) < _MANY:
        return np.asarray(np.linalg.solve(matrices, right))
    size = matrices.shape[-1]
    rows = np.empty((size, size + right.shape[-1], len(matrices)))
    rows[:, :size], rows[:, size:] = matrices.transpose(1, 2, 0), right.transpose(1, 2, 0)
    for n in range(size):
        rows[n, n + 1 :] /= rows[n, n]
        rows[n + 1 :, n + 1 :] -= rows[n + 1 :, n, None] * rows[n, n + 1 :]
    for n in range(size - 1, 0, -1):
        rows[:n, size:] -= rows[:n, n, None] * rows[n, size:]
    return rows[:, size:].transpose(2, 0, 1)


class LinkedRing:
    """`stiffness` is each side's EI and `links` the L/EA of a vertical and a horizontal strut.

    If given, `shear` is each side's 1/(G Aw), and `joints` each corner's turn under a unit moment.
    """

    def __init__(
        self,
        layout: RingGeometry,
        stiffness: Sequence[Plain],
        links: Sequence[Plain],
        shear: Sequence[Plain] = (),
        joints: Sequence[Plain] = (),
    ) -> None:
        self.layout = layout
        columns = np.stack(np.broadcast_arrays(*stiffness, *links, *shear, *joints), axis=-1)
        self._shear = columns[..., 6:10] if shear else None
        self._softness = 1 / columns[..., :4]
        self._flexibility = self._over_stiffness(_tables(layout)[0])
        if self._shear is not None:
            self._flexibility += _summed(self._shear, _tables(layout, True)[0])
        for corner, turn in enumerate(joints):
            self._flexibility[..., corner, corner] += turn
        place = 4 * layout.rigid
        for way, bays in enumerate(layout.bays):
            for _ in range(bays - 1):
                self._flexibility[..., place, place] += columns[..., 4 + way]
                place += 1

    def _over_stiffness(self, table: np.ndarray) -> np.ndarray:
        return _summed(self._softness, table)

    @cached_property
    def _responses(self) -> np.ndarray:
        """The unknowns under a unit load on each side, and under a unit angle of sway."""
        gaps = -_tables(self.layout)[1] * self._softness[..., None, :]
        if self._shear is not None:
            gaps = gaps - _tables(self.layout, True)[1] * self._shear[..., None, :]
        turn = np.zeros((*gaps.shape[:-1], 1))
        if self.layout.rigid:
            turn[..., :4, 0] = _RACKING
        return _solve(self._flexibility, np.concatenate([gaps, turn], axis=-1))

    def held(self, loads: Sequence[Plain]) -> list[Plain]:
        """The unknowns while the corners stay in place."""
        responses = self._responses
        return [
            sum(responses[..., i, side] * load for side, load in enumerate(loads))
            for i in range(responses.shape[-2])
        ]

    def turned(self, feet: Sequence[Plain]) -> list[Plain]:
        """The unknowns under moments on the bottom ends of the right and left members."""
        unknowns = self.layout.unknowns()
        gaps = self._over_stiffness(_between(self.layout, unknowns, _FEET))
        if self._shear is not None:
            gaps += _summed(self._shear, _between(self.layout, unknowns, _FEET, True))
        responses = _solve(self._flexibility, -gaps)
        return [
            responses[..., i, 0] * feet[0] + responses[..., i, 1] * feet[1]
            for i in range(responses.shape[-2])
        ]

    def swayed(self) -> list[Plain]:
        """The unknowns for each radian that the top moves to the right."""
        return list(np.moveaxis(self._responses[..., 4], -1, 0))

    def frequencies(self, masses: Sequence[Plain], count: int) -> list[Plain]:
        """The lowest, in hertz, with the corners held. `masses` are for a unit length."""
        mass = np.stack(np.broadcast_arrays(*masses), axis=-1)
        many = self._softness.ndim == 2 and len(self._softness) >= _MANY // 4
        alike = many and all(np.array_equal(x[..., 1], x[..., 3]) for x in (mass, self._softness))
        found = []
        for sides, lengths, own, coupling in (
            _halves(self.layout) if alike else [_mass_points(self.layout)]
        ):
            flexibility = self._over_stiffness(own)
            if self._flexibility.shape[-1]:
                link = self._over_stiffness(coupling)
                flexibility -= np.swapaxes(link, -1, -2) @ _solve(self._flexibility, link)
            root = np.sqrt(mass[..., sides] * lengths)
            found.append(np.linalg.eigvalsh(flexibility * root[..., :, None] * root[..., None, :]))
        values = np.sort(np.concatenate(found, axis=-1))
        return [1 / (2 * pi * np.sqrt(values[..., -n])) for n in range(1, count + 1)]


def racking(corners: Sequence[Plain]) -> Plain:
    """The moment of lateral load, about the bottom, that these corner moments hold."""
    return corners[0] - corners[1] + corners[2] - corners[3]
