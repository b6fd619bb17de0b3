"""The cut wall as shells. x runs through the middle of the opening, and z up from that middle."""

from __future__ import annotations

import cmath
import math
from collections.abc import Hashable, Sequence
from itertools import pairwise

import numpy as np

from ductwork_cli.fe.mesh import Mesh, Part
from ductwork_cli.mechanics.plates.cut_shell import Shell
from ductwork_cli.mechanics.terms import value_of

USUAL_DENSITY = 8  # makes the shells at the opening √(R t) long
_GROWTH = 1.35
_WIDEST = math.radians(15)


def _even(start: float, end: float, step: float) -> list[float]:
    """Without `start`."""
    return np.linspace(start, end, max(1, math.ceil((end - start) / step - 1e-6)) + 1)[1:].tolist()


def _growing(start: float, end: float, step: float, longest: float) -> list[float]:
    """Without `start`. The first two steps are alike, and the later ones longer."""
    steps: list[float] = []
    while sum(steps) < end - start:
        steps.append(min(step * _GROWTH ** max(0, len(steps) - 1), longest))
    return (start + np.cumsum(steps) * (end - start) / sum(steps)).tolist()


class StackWallMesh:
    """A column is a line of nodes up the wall, at one of `angles`; a row is one round it."""

    def __init__(
        self,
        shell: Shell,
        height: float,
        reach: tuple[float, float],
        density: int,
        seat: float,
        band: float,
    ) -> None:
        """`reach` is the wall's length below and above the opening. Nodes lie at `seat` from the
        opening's sides, and at `band` from its top and bottom, for the members."""
        self.mesh = Mesh()
        self.radius, self.thickness = radius, thickness = (
            value_of(shell.middle),
            value_of(shell.wall),
        )
        edge, top = value_of(shell.half_angle), height / 2
        scale = USUAL_DENSITY / density
        step = scale * min(math.sqrt(radius * thickness), edge * radius / 2, top / 2)
        turn, web = min(step / radius, _WIDEST), edge + seat / radius
        half = [0.0, *_even(0, edge, turn), *(_even(edge, web, turn) if seat else [])]
        half += _growing(web, math.pi, turn, _WIDEST * min(scale, 1))
        self.angles = [-angle for angle in half[-2:0:-1]] + half

        def upward(length: float) -> list[float]:
            inner = [*_even(0, top, step), *(_even(top, top + band, step) if band else [])]
            return inner + _growing(top + band, top + length, step, scale * radius / 2)

        self.heights = [*(-z for z in upward(reach[0])[::-1]), 0.0, *upward(reach[1])]
        self.cut_columns = range(self.column_at(-edge), self.column_at(edge))
        self.cut_rows = range(self.row_at(-top), self.row_at(top))
        self.webs = self.column_at(-web), self.column_at(web)

    def column_at(self, angle: float) -> int:
        return int(np.abs(np.array(self.angles) - angle).argmin())

    def row_at(self, height: float) -> int:
        return int(np.abs(np.array(self.heights) - height).argmin())

    @property
    def shell_count(self) -> int:
        cut = len(self.cut_columns) * len(self.cut_rows)
        return len(self.angles) * (len(self.heights) - 1) - cut

    @property
    def round_about(self) -> list[int]:
        """The columns, and the first again."""
        return [*range(len(self.angles)), 0]

    def node(self, column: int, row: int, out: float = 0.0, aside: float = 0.0) -> int:
        """`out` from mid-wall, and `aside` along the tangent."""
        plan = complex(self.radius + out, aside) * cmath.rect(1, self.angles[column])
        key: Hashable = (column, row, out, aside)
        return self.mesh.node(key, np.array([plan.real, plan.imag, self.heights[row]]))

    def curved_sheet(self, part: Part, rows: Sequence[Sequence[int]]) -> None:
        """Each row runs round the stack, so its middle nodes go on the arc, not the chord."""
        self.mesh.sheet(part, rows)
        for one, other in (pair for row in rows for pair in pairwise(row)):
            middle = self.mesh.point(self.mesh.middle(one, other))
            radius = np.mean([np.hypot(*self.mesh.point(end)[:2]) for end in (one, other)])
            middle[:2] *= radius / np.hypot(*middle[:2])

    def rim(self, row: int) -> list[int]:
        """All the nodes of a row, and the first again."""
        return self.mesh.line([self.node(column, row) for column in self.round_about])

    def add(self) -> None:
        part, cut = Part("WALL", self.thickness, "STEEL"), self.cut_columns
        beside = [*range(cut.stop, len(self.angles)), *range(cut.start + 1)]
        for row in range(len(self.heights) - 1):
            columns = beside if row in self.cut_rows else self.round_about
            self.curved_sheet(part, [[self.node(n, r) for n in columns] for r in (row, row + 1)])
