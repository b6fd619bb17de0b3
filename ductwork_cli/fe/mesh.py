"""Nodes and eight-node shells. Parts join where they use the same key, not where they touch."""

from collections.abc import Hashable, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

_GRADING = (
    0.75  # in a fine mesh, the end steps of `graded` are shorter than even ones by this share
)


class Part(NamedTuple):
    """A named set of shells of one thickness and one material."""

    name: str
    thickness: float
    material: str


class Mesh:
    """A mesh that grows as its parts are added. Nodes count from 1, and points are in inches.

    A shell lists its four corner nodes in order round it, and then the nodes at the middles of its
    edges, starting with the edge from the first corner to the second.
    """

    def __init__(self) -> None:
        self.points: list[np.ndarray] = []
        self.shells: dict[Part, list[tuple[int, ...]]] = {}
        self._corners: dict[Hashable, int] = {}  # by the caller's key
        self._middles: dict[tuple[int, int], int] = {}  # by the ends of the edge

    def _add(self, point: np.ndarray) -> int:
        self.points.append(point)
        return len(self.points)

    def point(self, node: int) -> np.ndarray:
        return self.points[node - 1]

    def node(self, key: Hashable, point: np.ndarray) -> int:
        """The corner node that has this key. It is made at `point` if there is none yet."""
        if key not in self._corners:
            self._corners[key] = self._add(point)
        return self._corners[key]

    def middle(self, start: int, end: int) -> int:
        """The node halfway between two corner nodes. It is made if there is none yet."""
        edge = (min(start, end), max(start, end))
        if edge not in self._middles:
            self._middles[edge] = self._add((self.point(start) + self.point(end)) / 2)
        return self._middles[edge]

    def line(self, corners: Sequence[int]) -> list[int]:
        """These corner nodes with the middle nodes between them, in order."""
        nodes = [corners[0]]
        for start, end in pairwise(corners):
            nodes += [self.middle(start, end), end]
        return nodes

    def sheet(self, part: Part, rows: Sequence[Sequence[int]]) -> None:
        """Add shells on a grid of corner nodes. Their normal is (along a row) × (from row to row)."""
        for near, far in pairwise(rows):
            for column in range(len(near) - 1):
                corners = (near[column], near[column + 1], far[column + 1], far[column])
                middles = [self.middle(start, end) for start, end in edges_of(corners)]
                self.shells.setdefault(part, []).append((*corners, *middles))

    @property
    def shell_count(self) -> int:
        return sum(len(shells) for shells in self.shells.values())


def edges_of(corners: Sequence[int]) -> list[tuple[int, int]]:
    """The two ends of each edge of a shell with these corners, in the order of its middle nodes."""
    return list(pairwise([*corners, corners[0]]))


def graded(start: float, end: float, count: int) -> list[float]:
    """The ends of `count` steps that are shortest at both ends, where a plate bends most."""
    even = np.linspace(0, 1, count + 1)
    fractions = even - _GRADING * np.sin(2 * np.pi * even) / (2 * np.pi)
    return (start + (end - start) * fractions).tolist()
