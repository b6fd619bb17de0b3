"""The stiffeners as shells: webs, flanges and, at rigid corners, a mitre with a plate in it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ductwork_cli.fe.mesh import Mesh, Part
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.session import SIDES
from ductwork_cli.shapes import Shape
from ductwork_cli.shapes.profiles import as_set, profile_of

from .walls import ALONG, OUTWARD, NodeGrid


class StiffenerMesh:
    """A level is a line of nodes along a web: 0 is on the plate, the last in the outer flange."""

    def __init__(self, mesh: Mesh, grid: NodeGrid, shapes: Sequence[Shape]) -> None:
        self.mesh, self.grid = mesh, grid
        self.shapes = [as_set(shape, grid.session.stiffeners.angle_seat) for shape in shapes]
        self.profiles = [profile_of(shape.family) for shape in self.shapes]
        self.rigid = grid.session.stiffeners.corners == "rigid"
        self.top = max(2, grid.density // 4 + 1)
        self.levels = [self._levels(side) for side in Side]

    def _levels(self, side: Side) -> list[float]:
        shape, skin = self.shapes[side], self.grid.session.plate.thickness[side] / 2
        profile = self.profiles[side]
        outer = skin + shape.d - shape.tf / 2 * profile.has_outer_flange
        inner = skin + shape.tf / 2 if profile.has_inner_flange else outer / self.top
        return [0.0, *np.linspace(inner, outer, self.top).tolist()]

    def _reaches(self, side: Side) -> dict[int, float]:
        """How far a flange stands out behind (-1) and ahead of (1) its web."""
        shape, profile = self.shapes[side], self.profiles[side]
        if not profile.flanges:
            return {}
        behind, ahead = profile.flange_reach(shape)
        if profile.webs == 2:  # to the middle of each wall
            behind = ahead = (shape.bf - shape.tw) / 2
        return {-1: behind, 1: ahead} if profile.symmetric else {1: ahead}

    def _mitre_reaches(self, corner: int) -> dict[int, float]:
        """The narrower flange flares to meet the wider."""
        one, other = self._reaches(corner - 1), self._reaches(corner)
        return {way: max(one.get(way, 0), other.get(way, 0)) for way in sorted(one | other)}

    def _mitre_node(self, corner: int, row: int, level: int, way: int) -> int:
        point = self.grid.point(corner, 0, row)
        for side in (corner - 1, corner):
            point = point + self.levels[side][level] * OUTWARD[side]
        point = point + way * self._mitre_reaches(corner).get(way, 0) * ALONG
        return self.mesh.node(("mitre", corner, row, level, way), point)

    def _node(self, side: Side, row: int, column: int, level: int, way: int = 0) -> int:
        grid, stations = self.grid, self.grid.across[side]
        if level == 0:
            return grid.node(self.mesh, side, column, row)
        if self.rigid and column in (0, len(stations) - 1):
            return self._mitre_node((side + bool(column)) % 4, row, level, way)
        point = grid.point(side, column, row) + self.levels[side][level] * OUTWARD[side]
        point = point + way * self._reaches(side).get(way, 0) * ALONG
        return self.mesh.node(("stiffener", side, row, column, level, way), point)

    def in_web(self, side: Side, row: int, column: int) -> int:
        """The first node at or beyond the web's mid-depth. A point force any nearer the plate
        would give it a false peak of stress. A tube has no web there, and takes it on its foot."""
        if self.profiles[side].webs == 2:
            return self._node(side, row, column, 1)
        levels = self.levels[side]
        return self._node(side, row, column, int(np.searchsorted(levels, 0.499 * levels[-1])))

    def _add_member(self, side: Side, row: int) -> None:
        shape, columns = self.shapes[side], range(len(self.grid.across[side]))
        half = "" if self.grid.share(row) == 1 else "_HALF"
        name, steel = SIDES[side].upper(), f"STIFFENER{half}"
        profile, levels = self.profiles[side], range(self.top + 1)
        webs = [(0, levels)]
        if profile.webs == 2:  # a stub joins the middle of its foot to the plate
            webs = [(0, levels[:2]), (-1, levels[1:]), (1, levels[1:])]
        for way, some in webs:
            web = [[self._node(side, row, n, level, way) for level in some] for n in columns]
            self.mesh.sheet(Part(f"{name}_WEB{half}", shape.tw, steel), web)
        ways = sorted([0, *self._reaches(side)])
        flanges = {"OUTER": self.top} if profile.has_outer_flange else {}
        flanges |= {"INNER": 1} if profile.has_inner_flange else {}
        for which, level in flanges.items():
            flange = [[self._node(side, row, n, level, way) for way in ways] for n in columns]
            self.mesh.sheet(Part(f"{name}_{which}_FLANGE{half}", shape.tf, steel), flange)

    def _add_mitre_plate(self, corner: int, row: int) -> None:
        """Without it the flanges' forces could not turn the corner, and it would not be rigid."""
        if not any(self.profiles[side].has_outer_flange for side in (corner - 1, corner)):
            return
        thickness = max(self.shapes[corner - 1].tf, self.shapes[corner].tf)
        ways, levels = sorted([0, *self._mitre_reaches(corner)]), range(1, self.top + 1)
        nodes = [[self._mitre_node(corner, row, level, way) for way in ways] for level in levels]
        self.mesh.sheet(Part(f"MITRE_{corner + 1}", thickness, "STIFFENER"), nodes)

    def add(self) -> None:
        for side in Side:
            for row in self.grid.stiffener_rows(side):
                self._add_member(side, row)
                if self.rigid:
                    self._add_mitre_plate(side, row)
