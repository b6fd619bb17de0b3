"""Struts and diagonals, as axial springs: struts between stiffeners, diagonals between corners."""

from collections.abc import Iterator
from typing import NamedTuple

from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.sides import BOTTOM, LEFT, RIGHT, TOP
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.rules.parts.pipes import corroded, length

from .stiffeners import StiffenerMesh

_JOINS = {
    "vertical": (TOP, BOTTOM),
    "horizontal": (RIGHT, LEFT),
    "diagonal": (TOP, RIGHT, BOTTOM, LEFT),
}


class Springs(NamedTuple):
    name: str
    stiffness: float
    ends: list[tuple[int, int]]


def _ends(rings: StiffenerMesh, role: str, row: int) -> Iterator[tuple[int, int]]:
    """A strut passes through the plate into the web, as it must be built."""
    mesh, grid = rings.mesh, rings.grid
    if role == "diagonal":
        yield grid.node(mesh, LEFT, 0, row), grid.node(mesh, RIGHT, 0, row)
        return
    near, far = _JOINS[role]
    for place in grid.strut_places(near):
        opposite = grid.session.lengths[far] - place  # the far wall runs the other way
        yield (
            rings.in_web(near, row, grid.column(near, place)),
            rings.in_web(far, row, grid.column(far, opposite)),
        )


def springs(result: Result, cases: Cases, rings: StiffenerMesh) -> Iterator[Springs]:
    """A pipe stands wherever all the sides that it joins have a stiffener."""
    grid, E = rings.grid, result.basis.steel("struts", cases).E
    for role, pipe in result.pipes["stiffeners"].items():
        rows = sorted(set.intersection(*(set(grid.stiffener_rows(n)) for n in _JOINS[role])))
        rigidity = E * corroded(result.basis.session, pipe, role).area
        stiffness = float(value_of(rigidity / length(result.basis.lengths, role)))
        for share, mark in ((1.0, ""), (0.5, "_HALF")):
            ends = [e for row in rows if grid.share(row) == share for e in _ends(rings, role, row)]
            if ends:
                yield Springs(f"{role.upper()}_PIPES{mark}", share * stiffness, ends)
