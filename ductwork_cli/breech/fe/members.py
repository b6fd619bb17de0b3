"""The vertical stiffeners and ring girders as shells, without fillets."""

from __future__ import annotations

import numpy as np

from ductwork_cli.fe.mesh import Part
from ductwork_cli.shapes import Shape
from ductwork_cli.shapes.profiles import profile_of

from .wall import StackWallMesh

_NEAR = 0.08  # of a stiffener's depth: a girder's node moves this far to meet one of its nodes


def seat(stiffener: Shape) -> float:
    """From the edge of the cut to the web, so that a flange leaves the opening clear."""
    return float(stiffener.bf / 2 if profile_of(stiffener.family).flanges else 0.0)


def band(girder: Shape) -> float:
    """Between the middles of its flanges."""
    return float(girder.d - girder.tf)


class OpeningMemberMesh:
    """A level is a distance out from mid-wall. A stiffener's web is square to the wall, and runs
    on through both girders. A girder's web is upright, and its flanges' toes are on the wall."""

    def __init__(self, wall: StackWallMesh, stiffener: Shape, girder: Shape) -> None:
        self.wall, self.stiffener, self.girder = wall, stiffener, girder
        skin, cut = wall.thickness / 2, wall.cut_rows
        self.flanges = {}
        if profile_of(stiffener.family).flanges:
            inset = stiffener.tf / 2
            self.flanges = {"INNER": skin + inset, "OUTER": skin + stiffener.d - inset}
        ends = list(self.flanges.values()) or [0.0, skin + stiffener.d]
        self.levels: list[float] = sorted({0.0, *np.linspace(ends[0], ends[1], 3).tolist()})
        self.girder_levels = [0.0, skin + girder.bf / 2, skin + girder.bf]
        self.crossings = {level: self._crossing(level) for level in self.girder_levels}
        reach = wall.heights[cut.stop] + band(girder)
        self.girder_rows = {
            "LOWER": range(wall.row_at(-reach), cut.start + 1),
            "UPPER": range(cut.stop, wall.row_at(reach) + 1),
        }

    def _crossing(self, level: float) -> float:
        """The level at which this line of a girder meets a stiffener's web."""
        nearest = min(self.levels[1:], key=lambda other: abs(other - level))
        if level and abs(nearest - level) < min(_NEAR * self.stiffener.d, self.girder.bf / 5):
            return nearest
        if level < self.levels[-1]:
            self.levels = sorted({*self.levels, level})
        return level

    def _add_stiffener(self, name: str, column: int) -> None:
        wall, shape = self.wall, self.stiffener
        rows = range(self.girder_rows["LOWER"].start, self.girder_rows["UPPER"].stop)
        web = [[wall.node(column, row, level) for level in self.levels] for row in rows]
        wall.mesh.sheet(Part(f"{name}_WEB", shape.tw, "STEEL"), web)
        toes = (-shape.bf / 2, 0.0, shape.bf / 2)
        for which, level in self.flanges.items():
            flange = [[wall.node(column, row, level, aside) for aside in toes] for row in rows]
            wall.mesh.sheet(Part(f"{name}_{which}_FLANGE", shape.tf, "STEEL"), flange)

    def _ring(self, row: int, level: float) -> list[int]:
        wall = self.wall
        return [
            wall.node(column, row, self.crossings[level] if column in wall.webs else level)
            for column in wall.round_about
        ]

    def _add_girder(self, name: str, rows: range) -> None:
        web = [self._ring(row, self.girder_levels[1]) for row in rows]
        self.wall.curved_sheet(Part(f"{name}_WEB", self.girder.tw, "STEEL"), web)
        for which, row in (("BOTTOM", rows[0]), ("TOP", rows[-1])):
            flange = [self._ring(row, level) for level in self.girder_levels]
            self.wall.curved_sheet(Part(f"{name}_{which}_FLANGE", self.girder.tf, "STEEL"), flange)

    def add(self) -> None:
        for side, column in zip(("LEFT", "RIGHT"), self.wall.webs, strict=True):
            self._add_stiffener(f"{side}_STIFFENER", column)
        for name, rows in self.girder_rows.items():
            self._add_girder(f"{name}_GIRDER", rows)
