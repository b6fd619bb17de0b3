"""The cut wall as shells. x runs through the middle of the opening, and z up from that middle.

The shells are smallest at the opening, and grow away from it. The nodes lie on a grid: a column is a
line of them up the wall, and a row is a line of them round it.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from ductwork_cli.fe.mesh import Mesh, Part
from ductwork_cli.mechanics.plates.cut_shell import Shell
from ductwork_cli.mechanics.terms import value_of

USUAL_DENSITY = 8  # makes the shells at the opening √(R t) long
_GROWTH = 1.35  # of a shell's length over that of the one before
_WIDEST_ANGLE = math.radians(15)  # of one shell


def _even_steps(start: float, end: float, step: float) -> list[float]:
    """The places after `start` up to `end`, at equal steps no longer than `step`."""
    count = max(1, math.ceil((end - start) / step - 1e-6))
    return np.linspace(start, end, count + 1)[1:].tolist()


def _growing_steps(start: float, end: float, *, first: float, longest: float) -> list[float]:
    """The places after `start` up to `end`. The first two steps are alike, and later ones longer."""
    steps: list[float] = []
    while sum(steps) < end - start:
        times_grown = max(0, len(steps) - 1)
        steps.append(min(first * _GROWTH**times_grown, longest))
    # They overshoot, so all are shrunk alike to fit.
    return (start + np.cumsum(steps) * (end - start) / sum(steps)).tolist()


class StackWallMesh:
    """The grid of the wall's nodes, and the mesh that the wall and its members are added to.

    `angles` are those of the columns, rising to π, and `heights` are those of the rows, from the base.
    """

    def __init__(
        self,
        shell: Shell,
        *,
        opening_height: float,
        length_below: float,
        length_above: float,
        density: int,
        web_offset: float,
        girder_depth: float,
    ) -> None:
        """The two lengths are of the wall beyond the opening.

        For the members to join, there is a column at `web_offset` from each side of the opening, and
        a row at `girder_depth` from its top and bottom. Each is 0 if there are no members.
        """
        radius = value_of(shell.middle)
        self.mesh = Mesh()
        self.radius = radius
        self.thickness = value_of(shell.wall)

        edge_angle = value_of(shell.half_angle)
        web_angle = edge_angle + web_offset / radius
        opening_top = opening_height / 2
        girder_top = opening_top + girder_depth
        coarseness = USUAL_DENSITY / density
        usual_step = min(
            math.sqrt(radius * self.thickness), edge_angle * radius / 2, opening_top / 2
        )
        step = coarseness * usual_step

        angle_step = min(step / radius, _WIDEST_ANGLE)
        one_side = _even_steps(0, edge_angle, angle_step)
        if web_offset:
            one_side += _even_steps(edge_angle, web_angle, angle_step)
        widest = _WIDEST_ANGLE * min(coarseness, 1)
        one_side += _growing_steps(web_angle, math.pi, first=angle_step, longest=widest)
        # The two sides share the column at π.
        other_side = [-angle for angle in reversed(one_side[:-1])]
        self.angles = [*other_side, 0.0, *one_side]

        def distances_from_middle(length: float) -> list[float]:
            distances = _even_steps(0, opening_top, step)
            if girder_depth:
                distances += _even_steps(opening_top, girder_top, step)
            end = opening_top + length
            longest = coarseness * radius / 2
            return distances + _growing_steps(girder_top, end, first=step, longest=longest)

        below = [-distance for distance in reversed(distances_from_middle(length_below))]
        self.heights = [*below, 0.0, *distances_from_middle(length_above)]

        # The shells that the opening takes out, each by its first column and its lower row.
        self.cut_columns = range(self.column_at(-edge_angle), self.column_at(edge_angle))
        self.cut_rows = range(self.row_at(-opening_top), self.row_at(opening_top))
        # The columns under the webs of the left and the right stiffener.
        self.webs = (self.column_at(-web_angle), self.column_at(web_angle))

    def column_at(self, angle: float) -> int:
        return int(np.abs(np.array(self.angles) - angle).argmin())

    def row_at(self, height: float) -> int:
        return int(np.abs(np.array(self.heights) - height).argmin())

    @property
    def top_row(self) -> int:
        return len(self.heights) - 1

    @property
    def shell_count(self) -> int:
        """The number of shells that the wall will have, known before they are made."""
        cut_out = len(self.cut_columns) * len(self.cut_rows)
        return len(self.angles) * self.top_row - cut_out

    @property
    def columns_all_round(self) -> list[int]:
        """Every column, and the first again to close the ring."""
        return [*range(len(self.angles)), 0]

    def node(self, column: int, row: int, out: float = 0.0, aside: float = 0.0) -> int:
        """The number of the node that is `out` from mid-wall here, and `aside` along the tangent."""
        plan = complex(self.radius + out, aside) * cmath.rect(1, self.angles[column])
        point = np.array([plan.real, plan.imag, self.heights[row]])
        return self.mesh.node((column, row, out, aside), point)

    def add_curved_sheet(self, part: Part, rows: Sequence[Sequence[int]]) -> None:
        """Add the shells between these rows of nodes, each of which runs round the stack.

        Their mid-side nodes are moved out from the chord to the arc.
        """
        self.mesh.sheet(part, rows)
        for row in rows:
            for start, end in pairwise(row):
                middle = self.mesh.middle(start, end)
                arc_radius = (self._radius_of(start) + self._radius_of(end)) / 2
                self.mesh.point(middle)[:2] *= arc_radius / self._radius_of(middle)

    def _radius_of(self, node: int) -> float:
        x, y, _ = self.mesh.point(node)
        return np.hypot(x, y)

    def rim(self, row: int) -> list[int]:
        """All the nodes of a row, in order: a corner of a shell, then a mid-side node, and so on."""
        closed_ring = self.mesh.line([self.node(column, row) for column in self.columns_all_round])
        return closed_ring[:-1]

    def add_shells(self) -> None:
        """Add the wall to the mesh, one ring of shells at a time."""
        part = Part("WALL", self.thickness, "STEEL")
        cut = self.cut_columns
        from_edge_to_edge = [*range(cut.stop, len(self.angles)), *range(cut.start + 1)]
        for row in range(self.top_row):
            columns = from_edge_to_edge if row in self.cut_rows else self.columns_all_round
            lower = [self.node(column, row) for column in columns]
            upper = [self.node(column, row + 1) for column in columns]
            self.add_curved_sheet(part, [lower, upper])
