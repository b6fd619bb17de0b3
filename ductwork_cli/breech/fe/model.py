"""A shell model of the stack round its opening, with its supports and loads."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ductwork_cli.breech.fitted import BELOW_ANY_BUCKLING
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

from .members import OpeningMemberMesh, depth_between_flanges, web_offset
from .wall import USUAL_DENSITY, StackWallMesh

RADII_OF_WALL = 4  # above the opening, and below it unless the base is nearer
MOST_SHELLS = 100_000

# A node's movements in plan, as CalculiX numbers its degrees of freedom.
X = 1
Y = 2


class TieTerm(NamedTuple):
    """One movement of one node, times a factor."""

    node: int
    freedom: int
    factor: float


Tie = list[TieTerm]  # a constraint: its terms sum to nothing


class StackLoads(NamedTuple):
    """The factored loads at the opening's mid-height."""

    axial: float  # positive down
    moment: float
    shear: float
    direction: float  # that the wind blows towards, from x to y


@dataclass(frozen=True)
class BreechShellModel:
    """All that is needed to write the model of one opening under one combination."""

    file: BreechFile
    case: StackCase
    loads: StackLoads
    bare: bool  # whether the stiffeners and ring girders are left out
    wall: StackWallMesh
    base: list[int]  # the nodes that are pinned
    ties: list[Tie]
    forces: dict[int, np.ndarray]  # x, y and z, on each node of the top
    divisor: int  # of the loads in the buckling step

    @property
    def mesh(self) -> Mesh:
        return self.wall.mesh


def _ties(wall: StackWallMesh) -> list[Tie]:
    """The constraints that keep the top's shape in plan, while it may move, turn and warp.

    Each node moves in plan as a rigid body with two others: the front, which is over the opening,
    and the back. The body turns by the difference of their y movements, over the diameter.
    """
    front = wall.node(wall.column_at(0), wall.top_row)
    back = wall.node(wall.column_at(math.pi), wall.top_row)
    ties = []
    for node in wall.rim(wall.top_row):
        x, y, _ = (wall.mesh.point(node) / (2 * wall.radius)).tolist()  # in diameters
        if node != front:
            ties.append(
                _tie(
                    TieTerm(node, X, 1.0),
                    TieTerm(front, X, -1.0),
                    TieTerm(front, Y, y),
                    TieTerm(back, Y, -y),
                )
            )
        if node not in (front, back):
            ties.append(
                _tie(TieTerm(node, Y, 1.0), TieTerm(front, Y, -0.5 - x), TieTerm(back, Y, x - 0.5))
            )
    return ties


def _tie(*terms: TieTerm) -> Tie:
    """The terms, without those whose factor is only rounding noise."""
    return [term for term in terms if abs(term.factor) > 1e-12]


def _shares_of_rim(wall: StackWallMesh) -> np.ndarray:
    """Each node's share of a load that is spread evenly round a rim, in the order of `wall.rim`.

    A quadratic shell puts a sixth of the load on its edge at each corner, and two thirds between.
    """
    full_turn = 2 * math.pi
    edges = np.diff([*wall.angles, wall.angles[0] + full_turn]) / full_turn
    at_corners = (edges + np.roll(edges, 1)) / 6
    at_mid_sides = 2 * edges / 3
    return np.column_stack([at_corners, at_mid_sides]).ravel()


def _forces(wall: StackWallMesh, loads: StackLoads) -> dict[int, np.ndarray]:
    """The forces on the nodes of the top, where the upright ones follow a beam's stresses.

    The top has less than the whole moment, since the shear makes up the rest on its way down.
    """
    downwind = np.array([math.cos(loads.direction), math.sin(loads.direction), 0.0])
    moment_at_top = loads.moment - loads.shear * wall.heights[-1]
    forces = {}
    for node, share in zip(wall.rim(wall.top_row), _shares_of_rim(wall), strict=True):
        lever = wall.mesh.point(node) @ downwind
        # The stress here times the whole area, which for a thin ring is 2 I over R².
        down = loads.axial + 2 * moment_at_top * lever / wall.radius**2
        forces[node] = share * (loads.shear * downwind - np.array([0.0, 0.0, down]))
    return forces


def _buckling_divisor(shell: Shell, modulus: float, loads: StackLoads, base_depth: float) -> int:
    """The power of ten by which the loads are divided in the buckling step.

    CalculiX lists the buckling factors nearest to 1, and so misses any that are far below it. Loads
    so divided leave none there. The stress is taken with the moment at the base, which is the most.
    """
    stress = edge_stress(shell, loads.axial, loads.moment + loads.shear * base_depth)
    excess = value_of(stress / buckling_stress(shell, modulus, BELOW_ANY_BUCKLING))
    return int(10 ** math.ceil(math.log10(max(float(excess), 1))))


def least_base(file: BreechFile, bare: bool) -> float:
    """The least length of wall below the opening: room for the lower ring girder and one shell."""
    girder_depth = 0 if bare else file.ring_girders.section.d
    return float(file.stack.radius / 10 + girder_depth)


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
    """The model of a file that has its opening and members filled in.

    `shear` is the wind's, and takes its load factor. With no `direction`, the wind takes the worst
    for the edge stress. `base` is the length of wall below the opening.
    """
    stack = file.stack
    stiffener = file.stiffeners.section
    girder = file.ring_girders.section
    shell = BreechRules(file).shell

    usual_length = max(RADII_OF_WALL * stack.radius, 2 * least_base(file, bare))
    wall = StackWallMesh(
        shell,
        opening_height=file.opening.height,
        length_below=base or usual_length,
        length_above=usual_length,
        density=density,
        web_offset=0.0 if bare else web_offset(stiffener),
        girder_depth=0.0 if bare else depth_between_flanges(girder),
    )
    if wall.shell_count > MOST_SHELLS:
        message = f"would give over {MOST_SHELLS:,} shells in the wall. Give a smaller number."
        raise InputError([Problem("--mesh", message)])
    wall.add_shells()
    if not bare:
        OpeningMemberMesh(wall, stiffener, girder).add_shells()

    loads = StackLoads(
        axial=case.dead * stack.axial_load,
        moment=case.wind * stack.wind_moment,
        shear=case.wind * shear,
        direction=worst_direction(shell) if direction is None else direction,
    )
    return BreechShellModel(
        file=file,
        case=case,
        loads=loads,
        bare=bare,
        wall=wall,
        base=wall.rim(0),
        ties=_ties(wall),
        forces=_forces(wall, loads),
        divisor=_buckling_divisor(shell, stack.modulus, loads, base_depth=-wall.heights[0]),
    )
