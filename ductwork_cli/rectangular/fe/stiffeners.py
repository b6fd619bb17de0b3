"""The stiffeners as shells: webs, flanges and, at rigid corners, a mitre with a plate in it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ductwork_cli.fe.mesh import Mesh, Part
from ductwork_cli.mechanics.sides import Side, next_side, previous_side
from ductwork_cli.session import SIDES
from ductwork_cli.shapes import Shape
from ductwork_cli.shapes.profiles import as_set_on_plate, profile_of

from .walls import ALONG, OUTWARD, NodeGrid

# The lines of nodes across a flange, each as its direction along the duct from the web.
_BEHIND = -1
_CENTRE = 0
_AHEAD = 1

_PLATE_LEVEL = 0
_FOOT_LEVEL = 1  # in the inner flange, if the shape has one


class StiffenerMesh:
    """Adds the intermediate stiffeners to the mesh of the walls.

    A stiffener's node is found by the wall's row and column, by its level and by its line. Levels
    count up the web, from the plate to `top_level` in the outer flange. The line is the web's own,
    or that of a flange's tip behind it or ahead of it. A corner goes by the side that starts there.
    """

    def __init__(self, mesh: Mesh, grid: NodeGrid, shapes: Sequence[Shape]) -> None:
        self.mesh = mesh
        self.grid = grid
        self.shapes = [
            as_set_on_plate(shape, grid.session.stiffeners.angle_seat) for shape in shapes
        ]
        self.profiles = [profile_of(shape.family) for shape in self.shapes]
        self.rigid = grid.session.stiffeners.corners == "rigid"
        self.top_level = max(2, grid.density // 4 + 1)
        self.heights = [self._heights(side) for side in Side]

    def add(self) -> None:
        """Add every stiffener, and every mitre if the corners are rigid."""
        for side in Side:
            for row in self.grid.stiffener_rows(side):
                self._add_member(side, row)
                if self.rigid:
                    self._add_mitre_plate(side, row)

    def in_web(self, side: Side, row: int, column: int) -> int:
        """The node at which a strut ends: the first at or beyond the web's mid-depth.

        A point force any nearer the plate would give it a false peak of stress. A tube has no web
        there, and takes the strut on its foot.
        """
        if self._is_tube(side):
            return self._node(side, row, column, _FOOT_LEVEL)
        heights = self.heights[side]
        just_under_mid_depth = 0.499 * heights[-1]
        return self._node(side, row, column, int(np.searchsorted(heights, just_under_mid_depth)))

    def _is_tube(self, side: Side) -> bool:
        return self.profiles[side].webs == 2

    def _heights(self, side: Side) -> list[float]:
        """The height of each level above the middle of the plate. A flange is at its own middle."""
        shape = self.shapes[side]
        profile = self.profiles[side]
        plate_face = self.grid.session.plate.thickness[side] / 2
        top = plate_face + shape.d
        if profile.has_outer_flange:
            top -= shape.tf / 2
        if profile.has_inner_flange:
            foot = plate_face + shape.tf / 2
        else:
            foot = top / self.top_level
        return [0.0, *np.linspace(foot, top, self.top_level).tolist()]

    def _outstands(self, side: Side) -> dict[int, float]:
        """How far each line of a flange stands from the centre, for the lines that it has."""
        shape = self.shapes[side]
        profile = self.profiles[side]
        if not profile.flanges:
            return {_CENTRE: 0.0}
        behind, ahead = profile.flange_reach(shape)
        if self._is_tube(side):  # to the middle of each wall
            behind = ahead = (shape.bf - shape.tw) / 2
        if profile.symmetric:
            return {_BEHIND: behind, _CENTRE: 0.0, _AHEAD: ahead}
        return {_CENTRE: 0.0, _AHEAD: ahead}

    def _mitre_outstands(self, corner: Side) -> dict[int, float]:
        """The outstands at a rigid corner, where the narrower flange flares to meet the wider."""
        before = self._outstands(previous_side(corner))
        after = self._outstands(corner)
        return {
            line: max(before.get(line, 0), after.get(line, 0)) for line in sorted(before | after)
        }

    def _mitre_node(self, corner: Side, row: int, level: int, line: int) -> int:
        point = self.grid.point(corner, 0, row)
        for side in (previous_side(corner), corner):
            point = point + self.heights[side][level] * OUTWARD[side]
        point = point + line * self._mitre_outstands(corner)[line] * ALONG
        return self.mesh.node(("mitre", corner, row, level, line), point)

    def _node(self, side: Side, row: int, column: int, level: int, line: int = _CENTRE) -> int:
        """A stiffener's node. It shares those at the plate, and those of a rigid corner's mitre."""
        if level == _PLATE_LEVEL:
            return self.grid.node(self.mesh, side, column, row)
        if self.rigid and column == 0:
            return self._mitre_node(side, row, level, line)
        if self.rigid and column == len(self.grid.column_places[side]) - 1:
            return self._mitre_node(next_side(side), row, level, line)
        point = self.grid.point(side, column, row) + self.heights[side][level] * OUTWARD[side]
        point = point + line * self._outstands(side)[line] * ALONG
        return self.mesh.node(("stiffener", side, row, column, level, line), point)

    def _add_member(self, side: Side, row: int) -> None:
        """Add one stiffener. One in an end plane is of a material with half the modulus."""
        shape = self.shapes[side]
        profile = self.profiles[side]
        name = SIDES[side].upper()
        suffix = "" if self.grid.share_in_model(row) == 1 else "_HALF"
        material = f"STIFFENER{suffix}"

        web = Part(f"{name}_WEB{suffix}", shape.tw, material)
        if self._is_tube(side):
            # A stub joins the middle of its foot to the plate.
            self._add_web(web, side, row, _CENTRE, [_PLATE_LEVEL, _FOOT_LEVEL])
            for line in (_BEHIND, _AHEAD):
                self._add_web(web, side, row, line, range(_FOOT_LEVEL, self.top_level + 1))
        else:
            self._add_web(web, side, row, _CENTRE, range(self.top_level + 1))

        if profile.has_outer_flange:
            flange = Part(f"{name}_OUTER_FLANGE{suffix}", shape.tf, material)
            self._add_flange(flange, side, row, self.top_level)
        if profile.has_inner_flange:
            flange = Part(f"{name}_INNER_FLANGE{suffix}", shape.tf, material)
            self._add_flange(flange, side, row, _FOOT_LEVEL)

    def _add_web(self, part: Part, side: Side, row: int, line: int, levels: Sequence[int]) -> None:
        nodes = []
        for column in range(len(self.grid.column_places[side])):
            nodes.append([self._node(side, row, column, level, line) for level in levels])
        self.mesh.sheet(part, nodes)

    def _add_flange(self, part: Part, side: Side, row: int, level: int) -> None:
        lines = sorted(self._outstands(side))
        nodes = []
        for column in range(len(self.grid.column_places[side])):
            nodes.append([self._node(side, row, column, level, line) for line in lines])
        self.mesh.sheet(part, nodes)

    def _add_mitre_plate(self, corner: Side, row: int) -> None:
        """Add the plate without which the flanges' forces could not turn a rigid corner."""
        sides = (previous_side(corner), corner)
        if not any(self.profiles[side].has_outer_flange for side in sides):
            return
        thickness = max(self.shapes[side].tf for side in sides)
        lines = sorted(self._mitre_outstands(corner))
        nodes = []
        for level in range(_FOOT_LEVEL, self.top_level + 1):
            nodes.append([self._mitre_node(corner, row, level, line) for line in lines])
        self.mesh.sheet(Part(f"MITRE_{corner + 1}", thickness, "STIFFENER"), nodes)
