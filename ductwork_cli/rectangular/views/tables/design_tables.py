"""The tables that every designed duct has: its loads, plates, layout and bill of materials."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator

from ductwork_cli.checks.limit import PASS
from ductwork_cli.common.loads.cases import CONDITIONS
from ductwork_cli.mechanics.sides import TOP
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.design.results.takeoff import BillItem, Takeoff
from ductwork_cli.rectangular.views.thickness import plate_words
from ductwork_cli.report.table import (
    Cell,
    Number,
    Table,
    capitalised,
    failing,
    labelled,
    number_or_dash,
)
from ductwork_cli.session.kinds import KINDS, from_unit, in_system, show, show_stock_size

from .labels import SIDE_HEADERS

WIND_SIGN_NOTE = "Wind is positive inward."


def rounded_down(size: float, units: str) -> Number:
    """A largest spacing in whole inches or millimetres, so that the value shown is itself allowed."""
    if math.isfinite(size):
        whole_units = math.floor(in_system(size, "size", units))
        size = from_unit(whole_units, "size", KINDS["size"].unit(units))
    return Number(size, "size", decimals=0)


def plate_decimals(units: str) -> int:
    """The decimals of a plate's stress or deflection."""
    return 2 if units == "US" else 1


def _row(name: str, kind: str, units: str, cells: Iterable[Cell]) -> list[Cell]:
    return [labelled(name, kind, units), *cells]


def load_table(result: Result) -> Table:
    """Each load on each side, with a dash where it does not act."""
    units = result.units
    rows = []
    for load in result.loads:
        cells = [
            None if value is None else Number(value, load.kind, decimals=2) for value in load.values
        ]
        rows.append(_row(load.name, load.kind, units, cells))
    gravity = show(result.girder_load, "line load", units)
    note = f"{WIND_SIGN_NOTE} Gravity load along the duct, unfactored: {gravity}."
    return Table("Loads", SIDE_HEADERS, rows, note)


def _starred(cell: Number, ratio: float) -> Number:
    """The cell, marked as failing if the ratio of its check is over 1."""
    return cell._replace(failing=True, mark="*") if ratio > PASS else cell


def _plate_size_rows(result: Result) -> list[list[Cell]]:
    units = result.units
    plates = result.plates
    allowance = result.session.plate.corrosion_allowance
    rows = {
        "Thickness, as ordered": [Number(plate.thickness + allowance, "size") for plate in plates],
        "Spacing": [Number(plate.spacing, "size") for plate in plates],
        "End spacing": [
            _starred(Number(plate.end_spacing, "size"), plate.end_spacing / plate.max_end_spacing)
            for plate in plates
        ],
        "Largest end spacing": [rounded_down(plate.max_end_spacing, units) for plate in plates],
    }
    return [_row(name, "size", units, cells) for name, cells in rows.items()]


def _condition_rows(result: Result, condition: str, both_stresses: bool) -> Iterator[list[Cell]]:
    """The plates' load, stress and deflection under one condition."""
    units = result.units
    states = [plate.states[condition] for plate in result.plates]

    def checked_row(name: str, kind: str, values: list[float], ratios: list[float]) -> list[Cell]:
        cells = [
            _starred(Number(value, kind, plate_decimals(units)), ratio)
            for value, ratio in zip(values, ratios, strict=True)
        ]
        return _row(f"  {name}", kind, units, cells)

    loads = [Number(state.load, "area load", decimals=2) for state in states]
    yield _row(f"{capitalised(CONDITIONS[condition])}: load", "area load", units, loads)

    if both_stresses:
        stresses = {
            "membrane stress": [state.membrane for state in states],
            "bending stress": [state.bending for state in states],
        }
    else:
        stresses = {"stress": [state.checked_stress for state in states]}
    for name, values in stresses.items():
        yield checked_row(name, "stress", values, ratios=[state.stress_ratio for state in states])

    yield checked_row(
        "deflection",
        "size",
        values=[state.deflection for state in states],
        ratios=[state.deflection_ratio for state in states],
    )
    if any(state.first_panel_deflection for state in states):
        yield checked_row(
            "in the first interior panel",
            "size",
            values=[state.first_panel_deflection for state in states],
            ratios=[state.first_panel_ratio for state in states],
        )


def plate_table(result: Result, explained: bool = False) -> Table:
    """Each side's plate, with its load, stress and deflection under each condition.

    `explained` is for the report, which has room for both stresses of an interaction.
    """
    interaction = result.basis.plate.criteria.INTERACTION  # in words; empty if the basis has none
    rows = _plate_size_rows(result)
    for condition in CONDITIONS:
        rows += _condition_rows(result, condition, both_stresses=explained and bool(interaction))
    if not explained:
        note = f"Plate: {plate_words(result.session)}. * marks a failure."
        return Table("Plate", SIDE_HEADERS, rows, note)
    note = (
        interaction
        or "Loads and stresses are the largest for strength; deflections are in service."
    )
    if any(failing(cell) for row in rows for cell in row):
        note = f"* marks a failure. {note}"
    return Table("Plate", SIDE_HEADERS, rows, note)


def layout_table(result: Result) -> Table:
    """The number and the length of each side's panels, and the number of its stiffeners."""
    layouts = result.layouts
    units = result.units
    supports = len(result.session.run.supports)
    end_spacings = [Number(layout.end_spacing, "size") for layout in layouts]
    interior_spacings = [Number(layout.interior_spacing, "size") for layout in layouts]
    stiffeners = [Number(layout.stiffeners) for layout in layouts]
    rows: list[list[Cell]] = [
        ["End panels, both ends together", *(Number(layout.end_panels) for layout in layouts)],
        _row("  each", "size", units, end_spacings),
        ["Interior panels", *(Number(layout.interior_panels) for layout in layouts)],
        _row("  each, at most", "size", units, interior_spacings),
        [f"Stiffeners, with {supports} at the supports", *stiffeners],
    ]
    note = ""
    if layouts[TOP].stretches:
        note = "The panels are those of the longest span; the stiffeners, of the whole duct."
    return Table("Layout", SIDE_HEADERS, rows, note)


def _bill_line(item: BillItem, units: str) -> dict[str, Cell]:
    """A line's cells, by the name of each column that the bill may have."""
    return {
        "Mark": item.mark,
        "Item": capitalised(item.name),
        "Size": item.size if isinstance(item.size, str) else show_stock_size(item.size, units),
        "No.": number_or_dash(item.pieces, "number"),
        "Length": Number(item.length, "length"),
        "Weight": Number(item.weight, "weight", decimals=0),
        "Weld": number_or_dash(item.weld, "length", decimals=0),
        "Surface": number_or_dash(item.surface, "surface", decimals=0),
        "Force": number_or_dash(item.force, "force", decimals=2),
    }


def _bill_total(takeoff: Takeoff) -> dict[str, Cell]:
    """The cells of the last line that are not blank."""
    return {
        "Item": "Total",
        "Weight": Number(takeoff.weight(), "weight", decimals=0),
        "Weld": Number(takeoff.weld, "length", decimals=0),
        "Surface": Number(takeoff.surface, "surface", decimals=0),
        "Force": None,
    }


def material_table(result: Result, surface: bool = False) -> Table:
    """The bill of materials, with its totals. `surface` adds a column for the area of each plate."""
    units = result.units
    takeoff = result.takeoff
    groups = dict.fromkeys(item.group for item in takeoff.items)
    weights = [f"{group}s {show(takeoff.weight(group), 'weight', units)}" for group in groups]
    note = f"{capitalised('; '.join(weights))}. Plate is as ordered."
    if not all(item.mark for item in takeoff.items):
        note += " A line with no mark is a further length of a marked piece."

    # The kind of quantity in each column. A number has no unit, and so serves for text too.
    columns = dict.fromkeys(("Mark", "Item", "Size", "No."), "number")
    columns |= {"Length": "length", "Weight": "weight", "Weld": "length"}
    if surface:
        columns["Surface"] = "surface"
    if any(item.force for item in takeoff.items):
        columns["Force"] = "force"
        note += (
            " A flange brace runs from the outer flange to the foot of the next stiffener; its "
            "force is along the duct."
        )
    lines = [*(_bill_line(item, units) for item in takeoff.items), _bill_total(takeoff)]
    rows = [[line.get(name, "") for name in columns] for line in lines]
    headers = [labelled(name, kind, units) for name, kind in columns.items()]
    return Table("Bill of materials", headers, rows, note)
