"""One combination's loads on the mesh of a round duct, in pounds and inches."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from math import pi
from typing import NamedTuple

import numpy as np

from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.sides import RIGHT
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.round.rules.patterns import Amounts, tractions

from .mesh import RoundDuctMesh

_GAUSS_POINTS, _GAUSS_WEIGHTS = np.polynomial.legendre.leggauss(5)
NodalForce = tuple[int, np.ndarray]  # a node, and the x, y and z of a force on it


class RoundMeshLoads(NamedTuple):
    """The gas's pressure, which is positive outward, and everything else as loads on nodes."""

    gas_pressure: float
    forces: dict[int, np.ndarray]  # x, y and z, by node
    couples: dict[int, float]  # about z, by node


class _BearingReactions(NamedTuple):
    """The forces of one support's two bearings on its ring."""

    right_x: float
    right_y: float
    left_x: float
    left_y: float


def loads_on(duct: RoundDuctMesh, cases: Cases) -> RoundMeshLoads:
    """The loads of the one combination in `cases`."""
    model = duct.model
    amounts = model.solution(cases).amounts[0]  # of each pattern of load
    reactions = _BearingReactions(*(amounts @ model.span.reactions()))
    factored = model.factored(cases)
    gas_pressure = float(value_of(factored.pressure - factored.vacuum))

    forces: dict[int, np.ndarray] = {}
    for node, force in (
        *_shell_forces(duct, amounts),
        *_end_forces(duct, Amounts(*amounts), gas_pressure),
        *_bearing_forces(duct, Amounts(*amounts), reactions),
    ):
        forces[node] = forces.get(node, 0.0) + force
    return RoundMeshLoads(gas_pressure, forces, _bracket_couples(duct, reactions))


def _weighted_shape_functions() -> np.ndarray:
    """An eight-node shell's shape functions, integrated along the duct, times the Gauss weights.

    The array runs by node, in the order of `Mesh`, and then by Gauss point round the duct.
    """
    s = _GAUSS_POINTS  # from -1 at the shell's first corner to 1 at its second
    first_corner = (1 - s) * (-s - 2 / 3) / 2
    second_corner = (1 + s) * (s - 2 / 3) / 2
    middle_of_arc = 1 - s**2
    middle_of_first_side = 2 * (1 - s) / 3
    middle_of_second_side = 2 * (1 + s) / 3
    corners = [first_corner, second_corner, second_corner, first_corner]
    middles = [middle_of_arc, middle_of_second_side, middle_of_arc, middle_of_first_side]
    return np.array(corners + middles) * _GAUSS_WEIGHTS


def _shell_forces(duct: RoundDuctMesh, amounts: np.ndarray) -> Iterator[NodalForce]:
    """The consistent nodal forces of the loads that are spread over the shell."""
    radius = duct.tube.r
    shape_functions = _weighted_shape_functions()

    # The loads do not vary along the duct, so each strip of shells is integrated once, for a unit
    # length. The strips go anticlockwise, as the shells do.
    by_strip = []  # then by node, then x and y
    for start, end in pairwise([2 * pi, *reversed(duct.angles)]):
        angles = (start + end) / 2 + _GAUSS_POINTS * (end - start) / 2
        traction = np.tensordot(amounts, tractions(radius, duct.tube.ash_depth, angles), 1)
        by_strip.append(shape_functions @ traction.T * radius * (start - end) / 4)

    for number, nodes in enumerate(duct.mesh.shells[duct.shell]):
        row, strip = divmod(number, len(by_strip))
        length = duct.stations[row + 1] - duct.stations[row]
        for node, (x, y) in zip(nodes, by_strip[strip] * length, strict=True):
            yield node, np.array([x, y, 0.0])


def _end_forces(duct: RoundDuctMesh, amounts: Amounts, gas_pressure: float) -> Iterator[NodalForce]:
    """The support rings' own loads, and the thrust of two closed ends, on the shell's ends."""
    both_ends_closed = len(duct.model.session.closed_ends) == 2
    thrust = gas_pressure * pi * duct.tube.r**2 if both_ends_closed else 0.0
    down = amounts.ring_weight + amounts.rocking
    yield from _spread_round_the_shell(duct, 0.0, np.array([amounts.ring_sway, -down, -thrust]))
    if not duct.half:
        force = np.array([amounts.ring_sway, -down, thrust])
        yield from _spread_round_the_shell(duct, duct.tube.span, force)


def _spread_round_the_shell(
    duct: RoundDuctMesh, z: float, force: np.ndarray
) -> Iterator[NodalForce]:
    """A force spread evenly round the shell at z. An edge's nodes share its part as 1 : 4 : 1."""
    mesh = duct.mesh
    radius = duct.tube.r
    for start, end in pairwise(duct.circle(radius, z)):
        chord = np.linalg.norm(mesh.point(start) - mesh.point(end))
        share_of_circle = float(np.arcsin(chord / (2 * radius))) / pi
        for node, share in ((start, 1 / 6), (mesh.middle(start, end), 2 / 3), (end, 1 / 6)):
            yield node, share_of_circle * share * force


def _bearing_forces(
    duct: RoundDuctMesh, amounts: Amounts, reactions: _BearingReactions
) -> Iterator[NodalForce]:
    """The sideways forces on the bearings, where friction pinches the support rings.

    Only the right bearing is held sideways, so that the ring can grow. The left one's reaction is
    therefore applied as a load.
    """
    for bearing in duct.bearings:
        sideways = -amounts.pinch if bearing.side == RIGHT else reactions.left_x
        yield bearing.node, np.array([sideways, 0.0, 0.0])


def _bracket_couples(duct: RoundDuctMesh, reactions: _BearingReactions) -> dict[int, float]:
    """The couples with which bearings turn the ring, if they do not stand under its centroid."""
    span = duct.model.span
    arm = span.half_gauge - span.support.radius * np.sin(duct.tube.angle)
    if abs(arm) <= 1e-9:
        return {}
    couples = {}
    for bearing in duct.bearings:
        if bearing.side == RIGHT:
            couples[bearing.node] = arm * reactions.right_y
        else:
            couples[bearing.node] = -arm * reactions.left_y
    return couples
