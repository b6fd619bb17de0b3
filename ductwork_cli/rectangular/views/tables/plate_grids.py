"""Plate thickness against stiffener spacing."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import compress
from typing import Any

import numpy as np

from ductwork_cli.checks.calculation import strict
from ductwork_cli.checks.limit import PASS
from ductwork_cli.common.loads.cases import CONDITIONS
from ductwork_cli.mechanics.units import KSI
from ductwork_cli.rectangular.design.selection.plates import PlateTable
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.rectangular.views.thickness import allowance_note, as_ordered
from ductwork_cli.report.table import Cell, Number, Table, labelled, sentence
from ductwork_cli.session import SIDES


def grid_rows(tables: Sequence[PlateTable]) -> Any:
    """What `tables --json` prints."""
    return strict(
        [
            {
                "side": SIDES[table.side],
                "spacing_in": table.spacings[n // len(table.thicknesses)],
                "thickness_in": table.thicknesses[n % len(table.thicknesses)],
                "condition": condition,
                "stress_ksi": state.stress[n] / KSI,
                "deflection_in": state.deflection[n],
                "first_panel_deflection_in": state.first_panel_deflection[n] or None,
                "ok": ok,
            }
            for table in tables
            for condition, state in table.states.items()
            for n, ok in enumerate(state.ok)
        ]
    )


def _full_table(table: PlateTable, name: str, quantity: str, kind: str, session: Session) -> Table:
    units = session.units
    rows: list[list[Cell]] = []
    count = len(table.thicknesses)
    for row, spacing in enumerate(table.spacings):
        for condition, state in table.states.items():
            values, ratios = state.checked_stress, state.stress_ratio
            if quantity == "deflection":
                values = np.maximum(state.deflection, state.first_panel_deflection)
                ratios = np.maximum(state.deflection_ratio, state.first_panel_ratio)
            cells = [
                Number(values[n], kind, 2 if units == "US" else 1, bad, "*" if bad else " ")
                for n in range(row * count, (row + 1) * count)
                for bad in [bool(ratios[n] > PASS)]
            ]
            first = Number(spacing, "size") if condition == "normal" else ""
            rows.append([first, CONDITIONS[condition].replace(" or earthquake", "/quake"), *cells])
    return Table(
        labelled(f"{name}: {quantity}", kind, units),
        [
            labelled("Spacing", "size", units).replace(" ", "\n"),
            "Condition",
            *(as_ordered(t, session) for t in table.thicknesses),
        ],
        rows,
        f"* marks a failure. {allowance_note(session)}",
    )


def full_tables(tables: Sequence[PlateTable], session: Session) -> Iterator[Table]:
    pairs = zip(tables[1].states.values(), tables[3].states.values(), strict=True)
    twins = all(np.allclose(right, left) for right, left in pairs)
    for table in tables[:3] if twins else tables:
        name = (
            "Right and left plates"
            if twins and table.side == 1
            else f"{sentence(SIDES[table.side])} plate"
        )
        yield _full_table(table, name, "stress", "stress", session)
        yield _full_table(table, name, "deflection", "size", session)


def _letters(sides: Iterable[bool]) -> str:
    return "".join(dict.fromkeys(compress("TSBS", sides)))


def ratio_map(
    tables: Sequence[PlateTable], session: Session, picks: Sequence[tuple[float, float]]
) -> Table:
    """All four sides at a glance. `picks` are each side's thickness and spacing."""
    units = session.units
    first, rows, differ = tables[0], [], len(set(picks)) > 1
    ratios = np.array([table.ratios for table in tables])
    for row, spacing in enumerate(first.spacings):
        cells: list[Cell] = [Number(spacing, "size")]
        for column, thickness in enumerate(first.thicknesses):
            here = ratios[:, row, column]
            letters = _letters(here > PASS)
            picked = [np.allclose((thickness, spacing), pick) for pick in picks]
            mark = (f"*{letters}" if letters else " ") + "<" * any(picked)
            mark += "" if all(picked) else _letters(picked)
            shown = max(here.max(), 1.01) if letters else here.max()
            cells.append(Number(shown, "number", 2, bool(letters), mark.ljust(6 if differ else 4)))
        rows.append(cells)
    return Table(
        "Largest plate ratio, by thickness and spacing",
        [labelled("Spacing", "size", units), *(as_ordered(t, session) for t in first.thicknesses)],
        rows,
        "* fails, on the Top, Sides or Bottom. < is the suggestion"
        + ", for the sides named after it" * differ
        + f". {allowance_note(session)}",
    )
