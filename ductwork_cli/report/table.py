"""A table that any output can show: terminal, PDF, HTML or workbook."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

from ductwork_cli.checks.limit import PASS
from ductwork_cli.session.kinds import KINDS, bare, from_unit, in_system
from ductwork_cli.shapes.metric import with_names_for


class Number(NamedTuple):
    """In internal units. Its unit stands in the header or the row's label."""

    value: float
    kind: str = "number"
    decimals: int | None = None
    failing: bool = False
    mark: str = ""


class Ratio(NamedTuple):
    value: float

    @property
    def failing(self) -> bool:
        return not self.value <= PASS


Cell: TypeAlias = str | Number | Ratio | None


class Table(NamedTuple):
    title: str
    headers: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    note: str = ""

    def numeric(self, column: int) -> bool:
        cells = [row[column] for row in self.rows]
        return any(isinstance(cell, Number | Ratio) for cell in cells) or set(cells) == {None}


def labelled(name: str, kind: str, units: str) -> str:
    unit = KINDS[kind].unit(units)
    return f"{name} ({unit})" if unit else name


def four_figures(value: float, kind: str, units: str) -> Number:
    """With large numbers rounded too."""
    number = float(f"{in_system(value, kind, units):.4g}")
    return Number(from_unit(number, kind, KINDS[kind].unit(units)), kind)


def ratio_text(ratio: float) -> str:
    """A failing ratio never rounds to 1.000."""
    if not ratio < 1000:
        return ">999"
    return f"{ratio if ratio <= PASS else max(ratio, 1.001):.3f}"


def ratio_in_words(ratio: float) -> str:
    """For a sentence. A member with no capacity at all has an infinite ratio."""
    return f"{ratio:.2f}" if ratio < 1000 else "over 999"


def cell_text(cell: Cell, units: str) -> str:
    if isinstance(cell, Ratio):
        return ratio_text(cell.value) + (" FAIL" if cell.failing else "")
    if not isinstance(cell, Number):
        return "-" if cell is None else with_names_for(units, cell)
    if cell.decimals is None or not math.isfinite(cell.value):
        return bare(cell.value, cell.kind, units) + cell.mark
    number = round(in_system(cell.value, cell.kind, units), cell.decimals) + 0.0
    return f"{number:{',' if units == 'US' else ''}.{cell.decimals}f}{cell.mark}"


def failing(cell: Cell) -> bool:
    return isinstance(cell, Number | Ratio) and cell.failing


def sentence(text: str) -> str:
    return text[:1].upper() + text[1:]
