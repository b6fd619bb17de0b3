"""A ring's sections with their plate, and their strengths, each distinct section once."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ductwork_cli.checks.tracing import named_steps
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import BOTTOM, RIGHT, TOP, Side
from ductwork_cli.mechanics.terms import Term, value_of
from ductwork_cli.rectangular.design.results.diagrams import members
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.rules.parts.ring import Member
from ductwork_cli.report.table import Cell, Number, Table, capitalised, four_figures
from ductwork_cli.report.view import Derivation, Figure
from ductwork_cli.session import SIDES
from ductwork_cli.session.kinds import KINDS

# The kind of quantity under each header, in the order of `_section_cells`.
_SECTION_COLUMNS = {
    "Length": "length",
    "Plate, be": "size",
    "Area, Ae": "area",
    "Centroid, ye": "size",
    "Inertia, Ie": "inertia",
}
# The header of each strength, by its symbol in the working. A basis uses only some of them.
_STRENGTH_HEADERS = {
    "P_n": "Compression, Pn",
    "M_n": "Bending, Mn",
    "F_a": "Axial, Fa",
    "F_bc": "Bending, Fbc",
}


def _section_cells(member: Member, units: str) -> tuple[Cell, ...]:
    section = member.section
    return (
        member.shape.name,
        Number(float(value_of(member.length)), "length"),
        four_figures(value_of(section.width), "size", units),
        four_figures(value_of(section.area), "area", units),
        four_figures(value_of(section.centroid), "size", units),
        four_figures(value_of(section.inertia), "inertia", units),
    )


def _steps_of_worst_interaction(result: Result, kind: RingKind, side: Side) -> dict[str, Term]:
    """The named steps of a member's worst check of strength, whose demand is a pure number."""
    checks = [
        check
        for check in result.checks
        if check.chapter == kind and check.side == side and check.kind == "number"
    ]
    worst = max(checks, key=lambda check: check.ratio, default=None)
    return named_steps(worst.trace()) if worst else {}


def _strengths_used(workings: Sequence[Mapping[str, Term]]) -> dict[str, str]:
    """The kind of quantity of each strength that any of these workings has, by its symbol."""
    used = {}
    for symbol in _STRENGTH_HEADERS:
        for steps in workings:
            if symbol in steps:
                used[symbol] = steps[symbol].kind
    return used


def _section_table(result: Result, kind: RingKind, strengths: Mapping[str, str]) -> Table:
    sides_by_section: dict[tuple[Cell, ...], list[Side]] = {}
    for member in members(result, kind):
        sides_by_section.setdefault(_section_cells(member, result.units), []).append(member.side)
    rows: list[list[Cell]] = []
    for section, sides in sides_by_section.items():
        row: list[Cell] = [capitalised(", ".join(SIDES[side] for side in sides)), *section]
        steps = _steps_of_worst_interaction(result, kind, sides[0])
        for symbol, quantity in strengths.items():
            row.append(Number(steps[symbol].value, quantity) if symbol in steps else None)
        rows.append(row)
    columns = dict(_SECTION_COLUMNS)
    for symbol, quantity in strengths.items():
        columns[_STRENGTH_HEADERS[symbol]] = quantity
    headers = [
        f"{name}\n({KINDS[quantity].unit(result.units)})" for name, quantity in columns.items()
    ]
    note = (
        "The properties are those in operation, with the centroid measured from the outer face. "
        "The strengths are those that the member's worst check of strength uses; a dash marks one "
        "that it does not use."
    )
    return Table("Sections, with their plate", ["Side", "Shape", *headers], rows, note)


def section_figures(result: Result, kind: RingKind) -> list[Figure]:
    """The working of a ring's second moments of area, and the table of its sections.

    The working is lifted from the governing checks, so that those checks then cite it.
    """
    workings = [
        named_steps(result.governing_at(kind, side).trace()) for side in (TOP, RIGHT, BOTTOM)
    ]
    inertias = []
    for side in Side:
        symbol = f"I_e{side + 1}"
        inertias += [steps[symbol] for steps in workings if symbol in steps]
    return [
        Derivation("Section properties", inertias),
        _section_table(result, kind, _strengths_used(workings)),
    ]
