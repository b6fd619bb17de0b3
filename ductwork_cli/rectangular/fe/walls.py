"""The four plates with their corner angles. x runs to the right, y up and z along the duct."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from math import ceil, lcm, pi, sin

import numpy as np

from ductwork_cli.fe.mesh import Mesh, Part, graded
from ductwork_cli.mechanics.sides import RIGHT, TOP, WEBS, Side, next_side
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.session import SIDES

ALONG = np.array([0.0, 0.0, 1.0])
# Unit vectors by side. The walls run clockwise from the top left corner, as the ring's members do.
TANGENTS = np.array([[1.0, 0, 0], [0, -1, 0], [-1, 0, 0], [0, 1, 0]])
OUTWARD = np.array([[0.0, 1, 0], [1, 0, 0], [0, -1, 0], [-1, 0, 0]])

_WIDER = 1.5  # stress varies less across a wall than along a bay, so shells can be wider there
_LONGEST_LEG = 0.4  # of a wall, so that some plate is left between the corner angles


class NodeGrid:
    """Where the walls' corner nodes lie, in inches.

    A row is a line of nodes round the duct, and rows count along it from 0 to `rows`. A column is a
    line of nodes along one wall, and columns count across it from the corner where it starts.

    A bay is the length after which the stiffeners of all four sides repeat, with a whole ring at
    its middle. Both ends of the model are therefore planes of symmetry.
    """

    def __init__(
        self, session: Session, bays: int, density: int, bows: Sequence[float] = (0.0,) * 4
    ) -> None:
        """`density` is the number of shells between the closest stiffeners.

        `bows` is how far each wall stands outward in the panel beyond the first ring. In the next
        it stands as far inward.
        """
        self.session = session
        self.bays = bays
        self.density = density
        self.bows = bows
        self.step = float(min(session.plate.spacing))
        # Each side's stiffener spacing, in steps.
        self.multiples = [round(spacing / self.step) for spacing in session.plate.spacing]
        self.bay_rows = lcm(*self.multiples) * density
        self.rows = bays * self.bay_rows

        width = session.lengths[TOP]
        height = session.lengths[RIGHT]
        self.corners = np.array([[0, height, 0], [width, height, 0], [width, 0, 0], [0, 0, 0]])
        self._rows_in_a_step = graded(0, self.step, density)
        # By side, the distance of each column from the wall's start.
        self.column_places = [self._column_places(side) for side in Side]

    @property
    def first_ring_row(self) -> int:
        """The row of the whole ring in the first bay."""
        return self.bay_rows // 2

    def legs(self, side: Side) -> tuple[float, float]:
        """The legs of the corner angles at this wall's start and at its end."""
        angles = self.session.corner_angles
        longest = _LONGEST_LEG * self.session.lengths[side]
        return min(angles[side].d, longest), min(angles[next_side(side)].d, longest)

    def strut_places(self, side: Side) -> list[float]:
        """The distance of each strut from this wall's start."""
        struts = self.session.struts
        bays = int(struts.bays_high if side in WEBS else struts.bays_across)
        return [self.session.lengths[side] * strut / bays for strut in range(1, bays)]

    def _column_places(self, side: Side) -> list[float]:
        """A column at each corner, toe of an angle, strut and mid-wall, with graded ones between."""
        length = self.session.lengths[side]
        first_leg, last_leg = self.legs(side)
        fixed = [0.0, first_leg, length / 2, length - last_leg, length, *self.strut_places(side)]
        shell_width = _WIDER * min(self.step, length / 2) / self.density

        places = [0.0]
        for start, end in pairwise(sorted(fixed)):
            shells = ceil((end - start) / shell_width - 1e-6)
            places += graded(start, end, shells)[1:]
        return places

    def column(self, side: Side, place: float) -> int:
        """The column nearest to this distance from the wall's start."""
        return int(np.abs(np.array(self.column_places[side]) - place).argmin())

    def z(self, row: int) -> float:
        """The distance of a row from the near end of the model."""
        steps_to_first_ring = self.bay_rows / self.density / 2
        steps_beyond, row_in_step = divmod(row - self.first_ring_row, self.density)
        return (steps_to_first_ring + steps_beyond) * self.step + self._rows_in_a_step[row_in_step]

    def stiffener_rows(self, side: Side) -> range:
        """The rows at which this wall has a stiffener."""
        rows_apart = self.multiples[side] * self.density
        return range(self.first_ring_row % rows_apart, self.rows + 1, rows_apart)

    def share_in_model(self, row: int) -> float:
        """How much of a stiffener at this row is in the model: half, if it lies in an end plane."""
        return 0.5 if row in (0, self.rows) else 1.0

    def point(self, side: Side, column: int, row: int) -> np.ndarray:
        """The x, y and z of a node in the middle surface of a wall, with the wall's bow."""
        place = self.column_places[side][column]
        z = self.z(row)
        spacing = self.multiples[side] * self.step
        wave_along = sin(pi * (z - self.z(self.first_ring_row)) / spacing)
        wave_across = sin(pi * place / self.session.lengths[side])
        bow = self.bows[side] * wave_along * wave_across
        return self.corners[side] + place * TANGENTS[side] + z * ALONG + bow * OUTWARD[side]

    def node(self, mesh: Mesh, side: Side, column: int, row: int) -> int:
        """The mesh's node there. A wall's last column is the first of the next wall."""
        if column == len(self.column_places[side]) - 1:
            side = next_side(side)
            column = 0
        return mesh.node(("wall", side, column, row), self.point(side, column, row))

    def line_across(self, mesh: Mesh, side: Side, row: int) -> list[int]:
        """All the nodes of one wall in a row, with the middle ones."""
        columns = range(len(self.column_places[side]))
        return mesh.line([self.node(mesh, side, column, row) for column in columns])

    def line_along(self, mesh: Mesh, side: Side, column: int) -> list[int]:
        """All the nodes in a column, with the middle ones."""
        return mesh.line([self.node(mesh, side, column, row) for row in range(self.rows + 1)])


def add_wall(mesh: Mesh, grid: NodeGrid, side: Side) -> list[Part]:
    """Add one wall's shells, with their normals outward, and give its three parts.

    They are the plate and, at each edge, an angle's leg taken as one with the plate under it.
    """
    session = grid.session
    name = SIDES[side].upper()
    thickness = session.plate.thickness[side]
    parts = [
        Part(f"{name}_ANGLE_1", thickness + session.corner_angles[side].tw, "PLATE"),
        Part(f"{name}_PLATE", thickness, "PLATE"),
        Part(f"{name}_ANGLE_2", thickness + session.corner_angles[next_side(side)].tw, "PLATE"),
    ]

    length = session.lengths[side]
    first_leg, last_leg = grid.legs(side)
    edges = (0, first_leg, length - last_leg, length)
    rows = range(grid.rows + 1)
    for part, (start, end) in zip(parts, pairwise(edges), strict=True):
        columns = range(grid.column(side, start), grid.column(side, end) + 1)
        nodes = [[grid.node(mesh, side, column, row) for row in rows] for column in columns]
        mesh.sheet(part, nodes)
    return parts
