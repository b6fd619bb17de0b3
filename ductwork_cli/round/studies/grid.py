"""The shell's ratio, thickness against ring spacing, for `tables` and the wizard."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, TypeVar

import numpy as np

from ductwork_cli.checks.calculation import as_strict_json
from ductwork_cli.checks.limit import PASS, largest_ratio
from ductwork_cli.report.table import Cell, Number, Table, labelled
from ductwork_cli.round.rules.cases import cases_of
from ductwork_cli.round.rules.checks import shell_limits
from ductwork_cli.round.rules.model import RoundModel
from ductwork_cli.round.schema import RoundSession
from ductwork_cli.session.kinds import show_number, show_stock_size

from .space import bay_counts, thicknesses, with_shell

_ROWS = 6
_COLUMNS = 7
_LEAST_FAILING_SHOWN = 1.01  # so that a ratio that fails is never rounded to 1.00

Value = TypeVar("Value", bound=float)


class ShellRatioGrid(NamedTuple):
    """The shell's largest ratio with other plates and spacings, and the design's rings held."""

    built: RoundSession
    thicknesses: list[float]
    bay_counts: list[int]
    ratios: list[list[float]]  # by thickness and number of bays


@np.errstate(all="ignore")
def shell_grid(built: RoundSession) -> ShellRatioGrid:
    """The grid around a design's own shell, from the thinnest plate and the closest spacing."""

    def ratio(thickness: float, bays: int) -> float:
        model = RoundModel(with_shell(built, thickness, bays))
        by_group = [largest_ratio(shell_limits(model, cases)).max() for cases in cases_of(built)]
        return float(max(by_group))

    plates = _around(round(built.plate.thickness, 12), thicknesses(built), _ROWS)
    counts = _around(built.bays, bay_counts(built), _COLUMNS)[::-1]
    ratios = [[ratio(thickness, bays) for bays in counts] for thickness in plates]
    return ShellRatioGrid(built=built, thicknesses=plates, bay_counts=counts, ratios=ratios)


def _around(own: Value, values: Sequence[Value], count: int) -> list[Value]:
    """`count` values in order, with the design's own as near the middle as it can be."""
    in_order = sorted({*values, own})
    centred = in_order.index(own) - count // 2
    start = max(0, min(centred, len(in_order) - count))
    return in_order[start : start + count]


def grid_table(grid: ShellRatioGrid) -> Table:
    """The grid as a table, with marks on what fails and on the design's own shell."""
    built = grid.built
    units = built.units

    def cell(thickness: float, bays: int, ratio: float) -> Cell:
        fails = not ratio <= PASS
        mark = ""
        if fails:
            ratio = max(ratio, _LEAST_FAILING_SHOWN)
            mark += "*"
        if bays == built.bays and abs(thickness - built.plate.thickness) < 1e-9:
            mark += "<"
        return Number(ratio, decimals=2, failing=fails, mark=mark or " ")

    rows = []
    for thickness, ratios in zip(grid.thicknesses, grid.ratios, strict=True):
        row: list[Cell] = [show_stock_size(thickness + built.plate.corrosion_allowance, units)]
        for bays, ratio in zip(grid.bay_counts, ratios, strict=True):
            row.append(cell(thickness, bays, ratio))
        rows.append(row)
    spacings = [show_number(built.duct.span / bays, "size", units) for bays in grid.bay_counts]
    return Table(
        title=f"The shell's ratio, by thickness and {labelled('ring spacing', 'size', units)}",
        headers=["As ordered", *(f"{spacing} " for spacing in spacings)],
        rows=rows,
        note=f"With rings of {built.stiffeners.sections.name} and support rings of "
        f"{built.bearing.sections.name}, whose own checks are not in it. * fails; < is this design.",
    )


def grid_rows(grid: ShellRatioGrid) -> list[dict[str, float | bool | None]]:
    """The grid as JSON: an entry for each cell."""
    rows = []
    for thickness, ratios in zip(grid.thicknesses, grid.ratios, strict=True):
        for bays, ratio in zip(grid.bay_counts, ratios, strict=True):
            entry = {
                "thickness_in": thickness,
                "spacing_in": grid.built.duct.span / bays,
                "ratio": ratio,
                "ok": ratio <= PASS,
            }
            rows.append(as_strict_json(entry))
    return rows
