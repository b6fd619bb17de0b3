"""The mesh of a whole round duct: its shell, its rings and the nodes that are its bearings.

x is to the right, y up and z along the duct, from the left support. Angles run clockwise from the
crown, in radians.
"""

from __future__ import annotations

from itertools import pairwise
from math import pi
from typing import NamedTuple

import numpy as np

from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.fe.mesh import Mesh, Part, edges_of, graded
from ductwork_cli.mechanics.sides import LEFT, RIGHT, Side
from ductwork_cli.round.rules.model import RoundModel
from ductwork_cli.shapes import Shape
from ductwork_cli.shapes.profiles import profile_of

_AROUND = 6  # shells round the duct, for each along a bay


class BearingNode(NamedTuple):
    """A bearing, which is one node at a support ring's centroid. `name` is that of its node set."""

    name: str
    side: Side
    node: int


def _angles_of_nodes(bracket_angle: float, density: int) -> np.ndarray:
    """The angles of the corner nodes, with one at the crown, at each bracket and at the invert."""
    step = 2 * pi / (_AROUND * density)
    fixed = [0, pi - bracket_angle, pi, pi + bracket_angle, 2 * pi]
    arcs = []
    for start, end in pairwise(fixed):
        shells = max(2, round((end - start) / step))
        arcs.append(np.linspace(start, end, shells, endpoint=False))
    return np.concatenate(arcs)


def _stations_of_nodes(model: RoundModel, density: int, half: bool) -> list[float]:
    """The z of each circle of corner nodes in the shell. They are closest beside the rings."""
    tube = model.span.shell
    stations = []
    for bay in range(tube.bays):
        stations += graded(bay * tube.bay, (bay + 1) * tube.bay, density)[:-1]
    if half:
        return stations[: len(stations) // 2 + 1]
    return [*stations, tube.span]


class RoundDuctMesh:
    """The finished mesh, with `density` shells along each bay.

    With `half` it stops at mid-span, where the duct is symmetric.
    """

    def __init__(self, model: RoundModel, density: int, half: bool) -> None:
        self.model = model
        self.tube = model.span.shell
        self.half = half
        self.angles = _angles_of_nodes(model.session.bearing.angle, density)
        self.stations = _stations_of_nodes(model, density, half)
        self.shell = Part("SHELL", self.tube.t, "PLATE")
        self.mesh = Mesh()
        self.bearings: list[BearingNode] = []

        self.mesh.sheet(self.shell, [self.circle(self.tube.r, z) for z in self.stations])
        for ring, z in enumerate(self.stations[::density]):
            if 0 < ring < self.tube.bays:
                self._add_ring(RingKind.INTERMEDIATE, z)
            else:
                self._add_ring(RingKind.BEARING, z)
                self.bearings += self._bearings_at(z)
        self._move_middle_nodes_to_the_arcs()

    def _node(self, radius: float, z: float, index: int) -> int:
        """The corner node at this radius and station, and at `angles[index]`."""
        angle = self.angles[index]
        point = np.array([radius * np.sin(angle), radius * np.cos(angle), z])
        return self.mesh.node((round(radius, 6), round(z, 6), index), point)

    def circle(self, radius: float, z: float) -> list[int]:
        """A closed circle of corner nodes, from the crown round to the crown again.

        It runs anticlockwise, so that the shell's normal points outward.
        """
        clockwise = [self._node(radius, z, index) for index in range(len(self.angles))]
        return [clockwise[0], *reversed(clockwise)]

    def _add_ring(self, kind: RingKind, z: float) -> None:
        """Add a ring's web and outer flange. One on the plane of symmetry is half in the model."""
        shape = self.model.shapes[kind]
        halved = self.half and z == self.stations[-1]
        name = f"{kind.upper()}_HALF" if halved else kind.upper()

        # The web runs from the middle of the shell to the middle of the flange.
        inner = self.tube.r
        outer = inner + self.tube.t / 2 + shape.d - shape.tf / 2
        if kind == RingKind.BEARING:
            centroid = float(self.model.span.support.radius)
            radii = [inner, centroid, (centroid + outer) / 2, outer]
        else:
            radii = [inner, (inner + outer) / 2, outer]
        web = Part(f"{name}_WEB", shape.tw / 2 if halved else shape.tw, "RING")
        self.mesh.sheet(web, [self.circle(radius, z) for radius in radii])

        if profile_of(shape.family).has_outer_flange:
            self._add_flange(f"{name}_FLANGE", shape, outer, z, halved)

    def _add_flange(self, name: str, shape: Shape, radius: float, z: float, halved: bool) -> None:
        """Add a ring's outer flange. One that stands out on one side only points to mid-span."""
        profile = profile_of(shape.family)
        behind, ahead = profile.flange_reach(shape)
        to_midspan = -1 if z > self.tube.span / 2 - 1e-6 else 1
        offsets = [0, to_midspan * ahead]
        if profile.symmetric and not halved:
            offsets.append(-to_midspan * behind)

        # Halving takes one side from a symmetric flange, and half the thickness from any other.
        thickness = shape.tf / 2 if halved and not profile.symmetric else shape.tf
        circles = [self.circle(radius, z + offset) for offset in sorted(offsets)]
        self.mesh.sheet(Part(name, thickness, "RING"), circles)

    def _bearings_at(self, z: float) -> list[BearingNode]:
        support = 2 if z > 0 else 1
        centroid = float(self.model.span.support.radius)
        bearings = []
        for side, angle in ((RIGHT, pi - self.tube.angle), (LEFT, pi + self.tube.angle)):
            nearest = int(np.abs(self.angles - angle).argmin())
            node = self._node(centroid, z, nearest)
            bearings.append(BearingNode(f"{side.name}_{support}", side, node))
        return bearings

    def _move_middle_nodes_to_the_arcs(self) -> None:
        """A mesh puts each middle node on a chord. Give it the mean radius of the chord's ends."""
        for shells in self.mesh.shells.values():
            for nodes in shells:
                corners = nodes[:4]
                middles = nodes[4:]
                for (start, end), middle in zip(edges_of(corners), middles, strict=True):
                    radius = (self._radius_of(start) + self._radius_of(end)) / 2
                    self.mesh.point(middle)[:2] *= radius / self._radius_of(middle)

    def _radius_of(self, node: int) -> float:
        x, y, _ = self.mesh.point(node)
        return np.hypot(x, y)
