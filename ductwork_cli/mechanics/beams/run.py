"""A beam over several supports, with overhangs, that deforms in shear as well as in bending.

Places run from its left end. Load and deflection are positive down, reactions up, moments sagging
and couples clockwise. The elements are Timoshenko's, and exact.
"""

from __future__ import annotations

from functools import lru_cache
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

_STEPS = 40  # stations to an element
_SAME_PLACE = 0.05  # in


class Run(NamedTuple):
    spans: tuple[float, ...]
    left_overhang: float = 0.0
    right_overhang: float = 0.0
    point_loads: tuple[tuple[float, float], ...] = ()  # each from the first support, with its force

    @property
    def supports(self) -> list[float]:
        return list(accumulate((self.left_overhang, *self.spans)))

    @property
    def length(self) -> float:
        return self.supports[-1] + self.right_overhang

    @property
    def stretches(self) -> list[float]:
        """The lengths of its overhangs and spans, from the left."""
        return [x for x in (self.left_overhang, *self.spans, self.right_overhang) if x]

    @property
    def point_load(self) -> float:
        return sum(force for _, force in self.point_loads)

    def is_overhang(self, stretch: int) -> bool:
        return not 0 <= stretch - bool(self.left_overhang) < len(self.spans)


class Effects(NamedTuple):
    """One effect of each load case. The last axis is the station, or the support."""

    spread: np.ndarray  # by stretch, of a unit load along it
    points: np.ndarray  # of the point loads together
    couples: np.ndarray  # by support, of a unit couple there
    settled: np.ndarray  # by support, of a unit settlement there


class Solution(NamedTuple):
    """For EI = 1. A node is two stations, since shear and moment may jump there."""

    places: np.ndarray
    stretch: np.ndarray  # of each station
    moment: Effects
    shear: Effects
    deflection: Effects
    reaction: Effects


def _element(length: float, flexibility: float) -> np.ndarray:
    shear, a = 12 * flexibility / length**2, 6 * length
    near, far = (4 + shear) * length**2, (2 - shear) * length**2
    rows = [[12, a, -12, a], [a, near, -a, far], [-12, -a, 12, -a], [a, far, -a, near]]
    return np.array(rows) / (length**3 * (1 + shear))


def _nodes(run: Run) -> np.ndarray:
    nodes = [0.0, *accumulate(run.stretches)]
    for at, _ in run.point_loads:
        place = min(max(run.left_overhang + at, 0.0), run.length)
        if min(abs(place - node) for node in nodes) > _SAME_PLACE:
            nodes.append(place)
    return np.sort(nodes)


@lru_cache(maxsize=128)
def solve(run: Run, flexibility: float) -> Solution:
    """`flexibility` is EI over GA: 0 for bending alone."""
    nodes, count, supports = _nodes(run), len(run.stretches), len(run.supports)
    held = [2 * int(abs(nodes - place).argmin()) for place in run.supports]
    size, cases = 2 * len(nodes), count + 1 + 2 * supports
    stiffness, forces, moved = (
        np.zeros((size, size)),
        np.zeros((size, cases)),
        np.zeros((size, cases)),
    )
    elements = []
    for n, (start, end) in enumerate(pairwise(nodes)):
        length, own = end - start, slice(2 * n, 2 * n + 4)
        stretch = int(np.searchsorted(np.cumsum(run.stretches), (start + end) / 2))
        load, matrix = np.eye(cases)[stretch], _element(length, flexibility)
        fixed = np.outer([length / 2, length**2 / 12, length / 2, -(length**2) / 12], load)
        stiffness[own, own] += matrix
        forces[own] += fixed
        elements.append((start, length, own, stretch, load, matrix, fixed))
    for at, force in run.point_loads:
        forces[2 * int(abs(nodes - run.left_overhang - at).argmin()), count] += force
    for n, freedom in enumerate(held):
        forces[freedom + 1, count + 1 + n] = moved[freedom, count + 1 + supports + n] = 1
    free = np.setdiff1d(np.arange(size), held)
    moved[free] = np.linalg.solve(stiffness[np.ix_(free, free)], (forces - stiffness @ moved)[free])
    parts = []
    for start, length, own, stretch, load, matrix, fixed in elements:
        x, ends = np.linspace(0, length, _STEPS + 1), matrix @ moved[own] - fixed
        w, first, last, push = (row[:, None] for row in (load, ends[1], -ends[3], -ends[0]))
        at, free_moment = x / length, x * (length - x) / 2
        sag = (
            np.outer(moved[own][0], 1 - at)
            + np.outer(moved[own][2], at)
            + free_moment * (first * (2 - at) + last * (1 + at)) / 3
            + w * free_moment * ((length**2 + 2 * free_moment) / 12 + flexibility)
        )
        moment = first * (1 - at) + last * at + w * free_moment
        parts.append((start + x, np.full(len(x), stretch), moment, push - w * x, sag))
    places, stretches, *along = (np.concatenate(part, axis=-1) for part in zip(*parts, strict=True))

    def by_case(rows: np.ndarray) -> Effects:
        spread, points, couples, settled = np.split(rows, [count, count + 1, count + 1 + supports])
        return Effects(spread, points[0], couples, settled)

    return Solution(
        places, stretches, *map(by_case, (*along, (forces - stiffness @ moved)[held].T))
    )
