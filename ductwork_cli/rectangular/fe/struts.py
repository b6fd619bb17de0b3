"""Struts and diagonals, as axial springs: struts between stiffeners, diagonals between corners."""

from collections.abc import Iterator
from typing import NamedTuple

from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import BOTTOM, LEFT, RIGHT, TOP
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.rules.parts import pipes

from .stiffeners import StiffenerMesh
from .walls import NodeGrid

# The sides that a pipe joins, by its role.
_JOINS = {
    "vertical": (TOP, BOTTOM),
    "horizontal": (RIGHT, LEFT),
    "diagonal": (TOP, RIGHT, BOTTOM, LEFT),
}


class Springs(NamedTuple):
    """A named set of axial springs of one stiffness, in lb/in, each between two nodes."""

    name: str
    stiffness: float
    ends: list[tuple[int, int]]


def _rows_with_pipes(grid: NodeGrid, role: str) -> list[int]:
    """The rows at which all the sides that such a pipe joins have a stiffener."""
    rows_by_side = [set(grid.stiffener_rows(side)) for side in _JOINS[role]]
    return sorted(set.intersection(*rows_by_side))


def _ends(stiffeners: StiffenerMesh, role: str, row: int) -> Iterator[tuple[int, int]]:
    """The two nodes of each such pipe in a row. A strut passes through the plate into the web."""
    grid = stiffeners.grid
    if role == "diagonal":
        bottom_left = grid.node(stiffeners.mesh, LEFT, 0, row)
        top_right = grid.node(stiffeners.mesh, RIGHT, 0, row)
        yield bottom_left, top_right
        return
    near, far = _JOINS[role]
    for place in grid.strut_places(near):
        far_place = grid.session.lengths[far] - place  # the far wall runs the other way
        near_end = stiffeners.in_web(near, row, grid.column(near, place))
        far_end = stiffeners.in_web(far, row, grid.column(far, far_place))
        yield near_end, far_end


def springs(result: Result, cases: Cases, stiffeners: StiffenerMesh) -> Iterator[Springs]:
    """The intermediate rings' pipes, corroded. Those in an end plane have half their stiffness."""
    basis = result.basis
    grid = stiffeners.grid
    E = basis.steel("struts", cases).E
    for role, pipe in result.pipes[RingKind.INTERMEDIATE].items():
        area = pipes.corroded(basis.session, pipe, role).area
        stiffness = float(value_of(E * area / pipes.length(basis.lengths, role)))
        for share, suffix in ((1.0, ""), (0.5, "_HALF")):
            ends: list[tuple[int, int]] = []
            for row in _rows_with_pipes(grid, role):
                if grid.share_in_model(row) == share:
                    ends += _ends(stiffeners, role, row)
            if ends:
                yield Springs(f"{role.upper()}_PIPES{suffix}", share * stiffness, ends)
