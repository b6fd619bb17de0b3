"""The vertical stiffeners and ring girders as shells, without fillets.

A stiffener's web is square to the wall, and runs on through both girders. A girder's web is upright,
and its flanges' toes are on the wall. A level is a distance out from mid-wall.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ductwork_cli.fe.mesh import Part
from ductwork_cli.shapes import Shape
from ductwork_cli.shapes.profiles import profile_of

from .wall import StackWallMesh

# A girder's node may move this part of a stiffener's depth to meet one of the stiffener's nodes.
_LONGEST_MOVE = 0.08


def web_offset(stiffener: Shape) -> float:
    """The distance from the edge of the cut to the web, such that a flange leaves the opening clear."""
    has_flanges = profile_of(stiffener.family).flanges
    return float(stiffener.bf / 2) if has_flanges else 0.0


def depth_between_flanges(girder: Shape) -> float:
    return float(girder.d - girder.tf)


class GirderLevels(NamedTuple):
    """The levels of the three lines of nodes across a ring girder's flange."""

    wall: float
    web: float
    outer_toe: float


def _flange_levels(stiffener: Shape, wall_face: float) -> dict[str, float]:
    """The level of each of the stiffener's flanges, by its name. A flat bar has none."""
    if not profile_of(stiffener.family).flanges:
        return {}
    inset = stiffener.tf / 2
    return {"INNER": wall_face + inset, "OUTER": wall_face + stiffener.d - inset}


def _join_to_girder(
    web_levels: list[float], girder_levels: GirderLevels, longest_move: float
) -> tuple[list[float], dict[float, float]]:
    """The levels of a stiffener's web once the girders join it, and where each of their lines does.

    A girder's line moves to a node of the web if one is near, which avoids a sliver of a shell.
    Otherwise the web gains a line of nodes, unless the girder's line passes outside it.
    """
    crossings = {girder_levels.wall: girder_levels.wall}
    for level in (girder_levels.web, girder_levels.outer_toe):
        off_the_wall = web_levels[1:]
        distances = [abs(web_level - level) for web_level in off_the_wall]
        if min(distances) < longest_move:
            crossings[level] = off_the_wall[int(np.argmin(distances))]
        else:
            crossings[level] = level
            if level < web_levels[-1]:
                web_levels = sorted({*web_levels, level})
    return web_levels, crossings


class OpeningMemberMesh:
    """Where the nodes of two stiffeners and two ring girders lie on the wall's grid."""

    def __init__(self, wall: StackWallMesh, stiffener: Shape, girder: Shape) -> None:
        self.wall = wall
        self.stiffener = stiffener
        self.girder = girder

        wall_face = wall.thickness / 2
        self.flange_levels = _flange_levels(stiffener, wall_face)
        self.girder_levels = GirderLevels(
            wall=0.0, web=wall_face + girder.bf / 2, outer_toe=wall_face + girder.bf
        )
        inner = self.flange_levels.get("INNER", 0.0)
        outer = self.flange_levels.get("OUTER", wall_face + stiffener.d)
        web_levels = sorted({0.0, *np.linspace(inner, outer, 3).tolist()})
        longest_move = min(_LONGEST_MOVE * stiffener.d, girder.bf / 5)
        self.web_levels, self.crossings = _join_to_girder(
            web_levels, self.girder_levels, longest_move
        )

        cut = wall.cut_rows
        girder_top = wall.heights[cut.stop] + depth_between_flanges(girder)
        self.lower_girder_rows = range(wall.row_at(-girder_top), cut.start + 1)
        self.upper_girder_rows = range(cut.stop, wall.row_at(girder_top) + 1)

    def add_shells(self) -> None:
        """Add all four members to the wall's mesh."""
        left_web, right_web = self.wall.webs
        self._add_stiffener("LEFT_STIFFENER", left_web)
        self._add_stiffener("RIGHT_STIFFENER", right_web)
        self._add_girder("LOWER_GIRDER", self.lower_girder_rows)
        self._add_girder("UPPER_GIRDER", self.upper_girder_rows)

    def _add_stiffener(self, name: str, column: int) -> None:
        wall = self.wall
        shape = self.stiffener
        rows = range(self.lower_girder_rows.start, self.upper_girder_rows.stop)
        web = [[wall.node(column, row, out=level) for level in self.web_levels] for row in rows]
        wall.mesh.sheet(Part(f"{name}_WEB", shape.tw, "STEEL"), web)

        across_flange = (-shape.bf / 2, 0.0, shape.bf / 2)
        for flange_name, level in self.flange_levels.items():
            flange = []
            for row in rows:
                flange.append([wall.node(column, row, out=level, aside=x) for x in across_flange])
            wall.mesh.sheet(Part(f"{name}_{flange_name}_FLANGE", shape.tf, "STEEL"), flange)

    def _add_girder(self, name: str, rows: range) -> None:
        web = [self._ring_of_nodes(row, self.girder_levels.web) for row in rows]
        self.wall.add_curved_sheet(Part(f"{name}_WEB", self.girder.tw, "STEEL"), web)
        for flange_name, row in (("BOTTOM", rows[0]), ("TOP", rows[-1])):
            flange = [self._ring_of_nodes(row, level) for level in self.girder_levels]
            part = Part(f"{name}_{flange_name}_FLANGE", self.girder.tf, "STEEL")
            self.wall.add_curved_sheet(part, flange)

    def _ring_of_nodes(self, row: int, level: float) -> list[int]:
        """One line of a girder's nodes, all round the stack and through both stiffeners' webs."""
        nodes = []
        for column in self.wall.columns_all_round:
            out = self.crossings[level] if column in self.wall.webs else level
            nodes.append(self.wall.node(column, row, out=out))
        return nodes
