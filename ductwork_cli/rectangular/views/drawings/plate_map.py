"""The map of the plate thicknesses and spacings that pass. Its lengths are points on the page."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ductwork_cli.checks.limit import PASS
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.design.selection.plates import PlateTable
from ductwork_cli.rectangular.views.thickness import as_ordered
from ductwork_cli.report.drawings.geometry import PAGE_WIDTH, Drawing, Label, Part, rectangle
from ductwork_cli.report.table import capitalised
from ductwork_cli.session import SIDES
from ductwork_cli.session.kinds import KINDS, show_number

_GRID_PITCH = PAGE_WIDTH / 4  # from one side's grid to the next
_GRID_WIDTH = _GRID_PITCH - 26  # the rest is for the labels of the rows
_ROW_HEIGHT = 9
# Above the foot of the first row.
_THICKNESS_LEVEL = 11
_TITLE_LEVEL = 40


def _grid(table: PlateTable, result: Result) -> Iterator[Part]:
    """One side's grid, with a column for each thickness and a row for each spacing."""
    left = table.side * _GRID_PITCH
    cell_width = _GRID_WIDTH / len(table.thicknesses)
    ratios = table.ratios

    def lower_left(row: int, column: int) -> complex:
        return complex(left + column * cell_width, -_ROW_HEIGHT * row)

    yield Label(capitalised(SIDES[table.side]), complex(left + _GRID_WIDTH / 2, _TITLE_LEVEL))
    for column, thickness in enumerate(table.thicknesses):
        without_unit = as_ordered(thickness, result.session).split()[0]
        above_column = complex(left + (column + 0.5) * cell_width, _THICKNESS_LEVEL)
        yield Label(without_unit, above_column, "start", angle=90)
    for row, spacing in enumerate(table.spacings):
        beside_row = lower_left(row, 0) + complex(-2, _ROW_HEIGHT / 2)
        yield Label(show_number(spacing, "size", result.units), beside_row, "end")
        for column in range(len(table.thicknesses)):
            corner = lower_left(row, column)
            layer = "GRID" if ratios[row, column] <= PASS else "LIGHT"
            yield rectangle(layer, corner, cell_width, _ROW_HEIGHT)
            if ratios[row, column] > PASS:
                yield Label("×", corner + complex(cell_width / 2, _ROW_HEIGHT / 2))
    plate = result.plates[table.side]
    pick = lower_left(table.spacings.index(plate.spacing), table.thicknesses.index(plate.thickness))
    yield rectangle("PICK", pick, cell_width, _ROW_HEIGHT)


def plate_map(tables: Sequence[PlateTable], result: Result) -> Drawing:
    """A grid for each side, with a cross where the plate fails and a heavy box round the pick."""
    unit = KINDS["size"].unit(result.units)
    caption = (
        "Interior panels, with all four walls alike: ordered thickness across, spacing down "
        f"({unit}). × fails; the heavy box is the pick."
    )
    return Drawing(caption, [part for table in tables for part in _grid(table, result)])
