"""Plate thickness against stiffener spacing.

The arrays in a `PlateTable`'s states are flat: they run through the thicknesses at the first
spacing, then at the second, and so on.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from typing import Literal

import numpy as np

from ductwork_cli.checks.calculation import as_strict_json
from ductwork_cli.checks.limit import PASS
from ductwork_cli.common.loads.cases import CONDITIONS
from ductwork_cli.mechanics.sides import BOTTOM, LEFT, RIGHT, TOP, Side
from ductwork_cli.mechanics.units import KSI
from ductwork_cli.rectangular.design.selection.plates import PlateTable
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.rectangular.views.thickness import allowance_note, as_ordered
from ductwork_cli.report.table import Cell, Number, Table, capitalised, labelled
from ductwork_cli.session import SIDES

from .design_tables import plate_decimals

_SIDE_LETTERS = {TOP: "T", RIGHT: "S", BOTTOM: "B", LEFT: "S"}
_LEAST_FAILING_RATIO_SHOWN = 1.01  # so that a failure never rounds to 1.00


def grid_rows(tables: Sequence[PlateTable]) -> list[dict[str, object]]:
    """What `tables --json` prints: a row for each side, condition, spacing and thickness."""
    rows = []
    for table in tables:
        sizes = list(product(table.spacings, table.thicknesses))
        for condition, state in table.states.items():
            passes = state.ok
            for n, (spacing, thickness) in enumerate(sizes):
                rows.append(
                    {
                        "side": SIDES[table.side],
                        "spacing_in": spacing,
                        "thickness_in": thickness,
                        "condition": condition,
                        "stress_ksi": state.stress[n] / KSI,
                        "deflection_in": state.deflection[n],
                        "first_panel_deflection_in": state.first_panel_deflection[n] or None,
                        "ok": passes[n],
                    }
                )
    return as_strict_json(rows)


def _full_table(
    table: PlateTable, name: str, quantity: Literal["stress", "deflection"], session: Session
) -> Table:
    """One side's stress or deflection, with a row for each spacing and condition."""
    units = session.units
    kind = "stress" if quantity == "stress" else "size"
    columns = len(table.thicknesses)
    rows: list[list[Cell]] = []
    for place, spacing in enumerate(table.spacings):
        for condition, state in table.states.items():
            if quantity == "stress":
                values = state.checked_stress
                ratios = state.stress_ratio
            else:
                values = np.maximum(state.deflection, state.first_panel_deflection)
                ratios = np.maximum(state.deflection_ratio, state.first_panel_ratio)
            row: list[Cell] = [
                Number(spacing, "size") if condition == "normal" else "",
                CONDITIONS[condition].replace(" or earthquake", "/quake"),
            ]
            for n in range(place * columns, (place + 1) * columns):
                fails = bool(ratios[n] > PASS)
                mark = "*" if fails else " "
                row.append(Number(values[n], kind, plate_decimals(units), failing=fails, mark=mark))
            rows.append(row)
    headers = [
        labelled("Spacing", "size", units).replace(" ", "\n"),
        "Condition",
        *(as_ordered(thickness, session) for thickness in table.thicknesses),
    ]
    note = f"* marks a failure. {allowance_note(session)}"
    return Table(labelled(f"{name}: {quantity}", kind, units), headers, rows, note)


def full_tables(tables: Sequence[PlateTable], session: Session) -> Iterator[Table]:
    """The stresses and the deflections of each side. The right serves for a left that is the same."""
    names = {side: f"{capitalised(SIDES[side])} plate" for side in Side}
    states = zip(tables[RIGHT].states.values(), tables[LEFT].states.values(), strict=True)
    if all(np.allclose(right, left) for right, left in states):
        names[RIGHT] = "Right and left plates"
        del names[LEFT]
    for side, name in names.items():
        yield _full_table(tables[side], name, "stress", session)
        yield _full_table(tables[side], name, "deflection", session)


def _letters(sides: Iterable[Side]) -> str:
    return "".join(dict.fromkeys(_SIDE_LETTERS[side] for side in sides))


def _ratio_cell(ratios: np.ndarray, picked: Sequence[bool], mark_width: int) -> Number:
    """The largest of the four sides' `ratios`, marked with the sides that fail or that pick it.

    `picked` is by side too, or has one item for all of them, or none.
    """
    failing_sides = [side for side in Side if ratios[side] > PASS]
    largest = ratios.max()
    if failing_sides:
        largest = max(largest, _LEAST_FAILING_RATIO_SHOWN)
        mark = f"*{_letters(failing_sides)}"
    else:
        mark = " "
    if any(picked):
        mark += "<"
    if not all(picked):
        mark += _letters(side for side, is_pick in zip(Side, picked, strict=False) if is_pick)
    return Number(largest, decimals=2, failing=bool(failing_sides), mark=mark.ljust(mark_width))


def ratio_map(
    tables: Sequence[PlateTable], session: Session, picks: Sequence[tuple[float, float]]
) -> Table:
    """The largest ratio of all four sides, at each thickness and spacing.

    `picks` are the thickness and spacing to mark: one for each side, one for all, or none.
    """
    grid = tables[TOP]
    ratios = np.array([table.ratios for table in tables])  # by side, spacing and thickness
    picks_differ = len(set(picks)) > 1
    mark_width = 6 if picks_differ else 4
    rows = []
    for row, spacing in enumerate(grid.spacings):
        cells: list[Cell] = [Number(spacing, "size")]
        for column, thickness in enumerate(grid.thicknesses):
            picked = [np.allclose((thickness, spacing), pick) for pick in picks]
            cells.append(_ratio_cell(ratios[:, row, column], picked, mark_width))
        rows.append(cells)
    headers = [
        labelled("Spacing", "size", session.units),
        *(as_ordered(thickness, session) for thickness in grid.thicknesses),
    ]
    suggestion = "< is the suggestion"
    if picks_differ:
        suggestion += ", for the sides named after it"
    note = f"* fails, on the Top, Sides or Bottom. {suggestion}. {allowance_note(session)}"
    return Table("Largest plate ratio, by thickness and spacing", headers, rows, note)
