"""The shell's ratio, thickness against ring spacing."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ductwork_cli.checks.calculation import strict
from ductwork_cli.checks.limit import PASS, largest_ratio
from ductwork_cli.report.table import Cell, Number, Table, labelled
from ductwork_cli.round.rules.cases import cases_of
from ductwork_cli.round.rules.checks import shell_limits
from ductwork_cli.round.rules.model import RoundModel
from ductwork_cli.round.schema import RoundSession
from ductwork_cli.session.kinds import bare, stock

from .optimize import bay_counts, thicknesses

_ROWS, _COLUMNS = 6, 7


class ShellRatioGrid(NamedTuple):
    """`built` has the rings, which are held, and the design's own cell."""

    built: RoundSession
    plates: list[float]
    counts: list[int]
    ratios: list[list[float]]


def _around(values: list[Any], own: Any, count: int) -> list[Any]:
    values = sorted({*values, own})
    start = max(0, min(values.index(own) - count // 2, len(values) - count))
    return values[start : start + count]


@np.errstate(all="ignore")
def shell_grid(built: RoundSession) -> ShellRatioGrid:
    def ratio(t: float, bays: int) -> float:
        model = RoundModel(built.with_values({"plate.thickness": t, "plate.spacing": built.duct.span / bays}))  # fmt: skip
        return max(float(largest_ratio(shell_limits(model, c)).max()) for c in cases_of(built))

    plates = _around(thicknesses(built), round(built.plate.thickness, 12), _ROWS)
    counts = _around(bay_counts(built), built.bays, _COLUMNS)[::-1]
    return ShellRatioGrid(built, plates, counts, [[ratio(t, n) for n in counts] for t in plates])


def grid_table(grid: ShellRatioGrid) -> Table:
    built, units = grid.built, grid.built.units

    def cell(t: float, bays: int, ratio: float) -> Cell:
        own = bays == built.bays and abs(t - built.plate.thickness) < 1e-9
        fails = not ratio <= PASS
        shown = max(ratio, 1.01) if fails else ratio
        return Number(shown, "number", 2, fails, ("*" * fails + "<" * own).ljust(1))

    rows = [
        [stock(t + built.plate.corrosion_allowance, units), *map(cell, [t] * len(row), grid.counts, row)]
        for t, row in zip(grid.plates, grid.ratios, strict=True)
    ]  # fmt: skip
    headers = ["As ordered", *(f"{bare(built.duct.span / n, 'size', units)} " for n in grid.counts)]
    note = (
        f"With rings of {built.stiffeners.sections.name} and support rings of "
        f"{built.bearing.sections.name}, whose own checks are not in it. * fails; < is this design."
    )
    title = f"The shell's ratio, by thickness and {labelled('ring spacing', 'size', units)}"
    return Table(title, headers, rows, note)


def grid_rows(grid: ShellRatioGrid) -> Any:
    return strict(
        [
            {"thickness_in": t, "spacing_in": grid.built.duct.span / n, "ratio": x, "ok": x <= PASS}
            for t, row in zip(grid.plates, grid.ratios, strict=True)
            for n, x in zip(grid.counts, row, strict=True)
        ]
    )
