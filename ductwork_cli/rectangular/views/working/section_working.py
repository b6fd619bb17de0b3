"""A ring's sections with their plate, and their strengths, each distinct section once."""

from __future__ import annotations

from collections.abc import Iterator

from ductwork_cli.checks.tracing import named_steps
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.terms import Term, value_of
from ductwork_cli.rectangular.design.results.diagrams import members
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.report.table import Cell, Number, Table, four_figures, sentence
from ductwork_cli.report.view import Derivation, Figure
from ductwork_cli.session import SIDES
from ductwork_cli.session.kinds import KINDS

_PROPERTIES = {
    "width": ("Plate, be", "size"),
    "area": ("Area, Ae", "area"),
    "centroid": ("Centroid, ye", "size"),
    "inertia": ("Inertia, Ie", "inertia"),
}
_STRENGTHS = {
    "P_n": "Compression, Pn",
    "M_n": "Bending, Mn",
    "F_a": "Axial, Fa",
    "F_bc": "Bending, Fbc",
}


def section_figures(result: Result, stage: str) -> Iterator[Figure]:
    """The strengths are those in each member's governing check."""
    steps = [named_steps(result.governing_at(stage, side).trace()) for side in range(3)]
    inertias = [found[f"I_e{n}"] for n in range(1, 5) for found in steps if f"I_e{n}" in found]
    yield Derivation("Section properties", inertias)
    strengths = {s: own[s].kind for s in _STRENGTHS for own in steps if s in own}
    sides: dict[tuple[Cell, ...], list[str]] = {}
    for member in members(result, stage):
        section = [
            four_figures(value_of(getattr(member.section, name)), kind, result.units)
            for name, (_, kind) in _PROPERTIES.items()
        ]
        length = Number(float(value_of(member.length)), "length")
        sides.setdefault((member.shape.name, length, *section), []).append(SIDES[member.side])
    rows: list[list[Cell]] = []
    for cells, names in sides.items():
        own = _strengths(result, stage, SIDES.index(names[0]))
        found = (Number(own[s].value, kind) if s in own else None for s, kind in strengths.items())
        rows.append([sentence(", ".join(names)), *cells, *found])
    columns = [("Length", "length"), *_PROPERTIES.values()]
    columns += ((_STRENGTHS[symbol], kind) for symbol, kind in strengths.items())
    headers = [f"{name}\n({KINDS[kind].unit(result.units)})" for name, kind in columns]
    note = (
        "The properties are those in operation, with the centroid measured from the outer face. "
        "The strengths are those that the member's "
        "worst check of strength uses; a dash marks one that it does not use."
    )
    yield Table("Sections, with their plate", ["Side", "Shape", *headers], rows, note)


def _strengths(result: Result, stage: str, side: Side) -> dict[str, Term]:
    own = (c for c in result.checks if c.chapter == stage and c.side == side and c.kind == "number")
    worst = max(own, key=lambda check: check.ratio, default=None)
    return named_steps(worst.trace()) if worst else {}
