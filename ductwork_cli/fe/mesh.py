"""Nodes and eight-node shells. Parts join where they use the same key, not where they touch."""

from collections.abc import Hashable, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np


class Part(NamedTuple):
    """Shells of one thickness and steel."""

    name: str
    thickness: float
    material: str


class Mesh:
    """Nodes count from 1."""

    def __init__(self) -> None:
        self.points: list[np.ndarray] = []
        self.shells: dict[Part, list[tuple[int, ...]]] = {}
        self._corners: dict[Hashable, int] = {}
        self._middles: dict[tuple[int, int], int] = {}

    def _add(self, point: np.ndarray) -> int:
        self.points.append(point)
        return len(self.points)

    def point(self, node: int) -> np.ndarray:
        return self.points[node - 1]

    def node(self, key: Hashable, point: np.ndarray) -> int:
        if key not in self._corners:
            self._corners[key] = self._add(point)
        return self._corners[key]

    def middle(self, one: int, other: int) -> int:
        edge = (min(one, other), max(one, other))
        if edge not in self._middles:
            self._middles[edge] = self._add((self.point(one) + self.point(other)) / 2)
        return self._middles[edge]

    def line(self, corners: Sequence[int]) -> list[int]:
        """These nodes with those between them, in order."""
        return [corners[0], *(n for a, b in pairwise(corners) for n in (self.middle(a, b), b))]

    def sheet(self, part: Part, rows: Sequence[Sequence[int]]) -> None:
        """Shells on a grid of nodes. Their normal is (along a row) × (from row to row)."""
        for near, far in pairwise(rows):
            for n in range(len(near) - 1):
                corners = (near[n], near[n + 1], far[n + 1], far[n])
                middles = (self.middle(a, b) for a, b in pairwise((*corners, corners[0])))
                self.shells.setdefault(part, []).append((*corners, *middles))

    @property
    def shell_count(self) -> int:
        return sum(map(len, self.shells.values()))


def graded(start: float, end: float, count: int) -> list[float]:
    """The ends of `count` steps that are shortest at both ends, where a plate bends most."""
    even = np.linspace(0, 1, count + 1)
    return (start + (end - start) * (even - 0.75 * np.sin(2 * np.pi * even) / (2 * np.pi))).tolist()
