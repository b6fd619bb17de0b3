"""The four plates with their corner angles. x runs to the right, y up and z along the duct."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from math import ceil, lcm, pi, sin

import numpy as np

from ductwork_cli.fe.mesh import Mesh, Part, graded
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.session import SIDES

ALONG = np.array([0.0, 0.0, 1.0])
# By side. The walls run clockwise from the top left corner, as the ring's members do.
TANGENTS = np.array([[1.0, 0, 0], [0, -1, 0], [-1, 0, 0], [0, 1, 0]])
OUTWARD = np.array([[0.0, 1, 0], [1, 0, 0], [0, -1, 0], [-1, 0, 0]])
_WIDER = 1.5  # stress varies less across a wall than along a bay, so shells can be wider there


class NodeGrid:
    """Where the lines of nodes lie.

    A bay is the length after which the stiffeners of all four sides repeat, with a whole ring at
    its middle. Both ends of the model are therefore planes of symmetry.
    """

    def __init__(
        self, session: Session, bays: int, density: int, bows: Sequence[float] = (0.0,) * 4
    ) -> None:
        """`bows` is how far each wall stands outward in the bay beyond the first ring. In the next
        it stands as far inward."""
        self.session, self.bays, self.density, self.bows = session, bays, density, bows
        self.step = float(min(session.plate.spacing))
        self.multiples = [round(spacing / self.step) for spacing in session.plate.spacing]
        self.bay_rows = lcm(*self.multiples) * density
        self.rows = bays * self.bay_rows
        width, height = session.lengths[:2]
        self.corners = np.array([[0, height, 0], [width, height, 0], [width, 0, 0], [0, 0, 0]])
        self._in_step = graded(0, self.step, density)
        self.across = [self._across(side) for side in Side]

    def legs(self, side: Side) -> tuple[float, float]:
        """Of the corner angles at this wall's start and end."""
        angles, most = self.session.corner_angles, 0.4 * self.session.lengths[side]
        return min(angles[side].d, most), min(angles[(side + 1) % 4].d, most)

    def strut_places(self, side: Side) -> list[float]:
        struts = self.session.struts
        bays = int((struts.bays_across, struts.bays_high)[side % 2])
        return [self.session.lengths[side] * n / bays for n in range(1, bays)]

    def _across(self, side: Side) -> list[float]:
        length, (first, last) = self.session.lengths[side], self.legs(side)
        size = _WIDER * min(self.step, length / 2) / self.density
        stations, fixed = [0.0], [0.0, first, length / 2, length - last, length]
        for start, end in pairwise(sorted([*fixed, *self.strut_places(side)])):
            stations += graded(start, end, ceil((end - start) / size - 1e-6))[1:]
        return stations

    def column(self, side: Side, place: float) -> int:
        return int(np.abs(np.array(self.across[side]) - place).argmin())

    def z(self, row: int) -> float:
        steps, rest = divmod(row - self.bay_rows // 2, self.density)
        return (self.bay_rows / self.density / 2 + steps) * self.step + self._in_step[rest]

    def stiffener_rows(self, side: Side) -> range:
        every = self.multiples[side] * self.density
        return range(self.bay_rows // 2 % every, self.rows + 1, every)

    def share(self, row: int) -> float:
        """A stiffener in an end plane is half in the model and half in its mirror image."""
        return 0.5 if row in (0, self.rows) else 1.0

    def point(self, side: Side, column: int, row: int) -> np.ndarray:
        place, z = self.across[side][column], self.z(row)
        wave = sin(pi * (z - self.z(self.bay_rows // 2)) / (self.multiples[side] * self.step))
        bow = self.bows[side] * wave * sin(pi * place / self.session.lengths[side])
        return self.corners[side] + place * TANGENTS[side] + z * ALONG + bow * OUTWARD[side]

    def node(self, mesh: Mesh, side: Side, column: int, row: int) -> int:
        if column == len(self.across[side]) - 1:
            side, column = (side + 1) % 4, 0
        return mesh.node(("wall", side, column, row), self.point(side, column, row))

    def line_across(self, mesh: Mesh, side: Side, row: int) -> list[int]:
        return mesh.line([self.node(mesh, side, n, row) for n in range(len(self.across[side]))])

    def line_along(self, mesh: Mesh, side: Side, column: int) -> list[int]:
        return mesh.line([self.node(mesh, side, column, row) for row in range(self.rows + 1)])


def add_wall(mesh: Mesh, grid: NodeGrid, side: Side) -> list[Part]:
    """Normals point outward. An angle's leg is taken as one with the plate under it."""
    session, name = grid.session, SIDES[side].upper()
    thickness, angles = session.plate.thickness[side], session.corner_angles
    first, last = grid.legs(side)
    places = (0, first, session.lengths[side] - last, session.lengths[side])
    parts = [
        Part(f"{name}_ANGLE_1", thickness + angles[side].tw, "PLATE"),
        Part(f"{name}_PLATE", thickness, "PLATE"),
        Part(f"{name}_ANGLE_2", thickness + angles[(side + 1) % 4].tw, "PLATE"),
    ]
    for part, (start, end) in zip(parts, pairwise(places), strict=True):
        columns = range(grid.column(side, start), grid.column(side, end) + 1)
        rows = range(grid.rows + 1)
        mesh.sheet(part, [[grid.node(mesh, side, n, row) for row in rows] for n in columns])
    return parts
