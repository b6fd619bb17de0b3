"""The stack round its opening, with its supports and loads."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ductwork_cli.breech.rules import BreechRules, StackCase
from ductwork_cli.breech.schema import BreechFile
from ductwork_cli.fe.mesh import Mesh
from ductwork_cli.mechanics.plates.cut_shell import (
    Shell,
    buckling_stress,
    edge_stress,
    worst_direction,
)
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.session import InputError, Problem

from .members import OpeningMemberMesh, band, seat
from .wall import USUAL_DENSITY, StackWallMesh

REACH = 4  # radii of wall above the opening, and below it unless the base is nearer
MOST_SHELLS = 100_000
_UNBUCKLED = 0.03  # of the classical stress; bare openings have buckled at 0.08
X, Y, Z = 1, 2, 3
Tie = list[tuple[int, int, float]]  # node, freedom and factor; the terms sum to nothing


class StackLoads(NamedTuple):
    """Factored, at the opening's mid-height. The wind blows towards `direction`, from x to y."""

    axial: float
    moment: float
    shear: float
    direction: float


@dataclass(frozen=True)
class BreechShellModel:
    file: BreechFile
    case: StackCase
    loads: StackLoads
    bare: bool
    wall: StackWallMesh
    base: list[int]
    ties: list[Tie]
    forces: dict[int, np.ndarray]
    divisor: int  # of the loads in the buckling step

    @property
    def mesh(self) -> Mesh:
        return self.wall.mesh


def _ties(wall: StackWallMesh) -> list[Tie]:
    """The top keeps its shape in plan, but may move, turn and warp."""
    top = len(wall.heights) - 1
    front, back = (wall.node(wall.column_at(angle), top) for angle in (0, math.pi))
    ties = []
    for node in wall.rim(top)[:-1]:
        x, y, _ = (wall.mesh.point(node) / (2 * wall.radius)).tolist()
        if node != front:
            ties.append([(node, X, 1.0), (front, X, -1.0), (front, Y, y), (back, Y, -y)])
        if node not in (front, back):
            ties.append([(node, Y, 1.0), (front, Y, -0.5 - x), (back, Y, x - 0.5)])
    return [[term for term in tie if abs(term[2]) > 1e-12] for tie in ties]


def _forces(wall: StackWallMesh, loads: StackLoads) -> dict[int, np.ndarray]:
    """On the top, as a beam's stresses. The shear makes up the rest of the moment on its way down."""
    rim, radius = wall.rim(len(wall.heights) - 1), wall.radius
    arcs = np.diff([*wall.angles, wall.angles[0] + 2 * math.pi]) / (2 * math.pi)
    shares = np.column_stack([(arcs + np.roll(arcs, 1)) / 6, 2 * arcs / 3]).ravel()
    wind = np.array([math.cos(loads.direction), math.sin(loads.direction), 0.0])
    moment = loads.moment - loads.shear * wall.heights[-1]
    forces = {}
    for node, share in zip(rim[:-1], shares, strict=True):
        down = loads.axial + 2 * moment * (wall.mesh.point(node) @ wind) / radius**2
        forces[node] = share * (loads.shear * wind - np.array([0.0, 0.0, down]))
    return forces


def _divisor(shell: Shell, modulus: float, loads: StackLoads, depth: float) -> int:
    """CalculiX lists the buckling factors nearest to 1, and so misses any that are far below it.
    Loads divided by this power of ten leave none there."""
    stress = edge_stress(shell, loads.axial, loads.moment + loads.shear * depth)
    excess = value_of(stress / buckling_stress(shell, modulus, _UNBUCKLED))
    return int(10 ** math.ceil(math.log10(max(float(excess), 1))))


def least_base(file: BreechFile, bare: bool) -> float:
    """Below the opening: room for the lower ring girder and one shell."""
    return float(file.stack.radius / 10 + (0 if bare else file.ring_girders.section.d))


def build(
    file: BreechFile,
    case: StackCase,
    *,
    shear: float = 0.0,
    direction: float | None = None,
    bare: bool = False,
    density: int = USUAL_DENSITY,
    base: float | None = None,
) -> BreechShellModel:
    """`file` has its opening and members filled in. `shear` takes the wind's load factor."""
    shell, stack = BreechRules(file).shell, file.stack
    stiffener, girder = file.stiffeners.section, file.ring_girders.section
    reach = max(REACH * stack.radius, 2 * least_base(file, bare))
    lines = (0.0, 0.0) if bare else (seat(stiffener), band(girder))
    wall = StackWallMesh(shell, file.opening.height, (base or reach, reach), density, *lines)
    if wall.shell_count > MOST_SHELLS:
        message = f"would give over {MOST_SHELLS:,} shells in the wall. Give a smaller number."
        raise InputError([Problem("--mesh", message)])
    wall.add()
    if not bare:
        OpeningMemberMesh(wall, stiffener, girder).add()
    loads = StackLoads(
        case.dead * stack.axial_load,
        case.wind * stack.wind_moment,
        case.wind * shear,
        worst_direction(shell) if direction is None else direction,
    )
    divisor = _divisor(shell, stack.modulus, loads, -wall.heights[0])
    return BreechShellModel(
        file, case, loads, bare, wall, wall.rim(0)[:-1], _ties(wall), _forces(wall, loads), divisor
    )
