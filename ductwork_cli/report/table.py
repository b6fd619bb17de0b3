"""A table that any output can show: terminal, PDF, HTML or workbook."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

from ductwork_cli.checks.limit import PASS
from ductwork_cli.session.kinds import KINDS, from_unit, in_system, show_number
from ductwork_cli.shapes.metric import with_names_for

# From here up a ratio is not printed. A member with no capacity at all has an infinite one.
HUGE_RATIO = 1000


class Number(NamedTuple):
    """A cell that holds a quantity, in pounds and inches.

    It is printed in the session's units, which the header or the row's label names.
    """

    value: float
    kind: str = "number"  # of quantity: a key of KINDS
    decimals: int | None = None  # None gives four significant figures
    failing: bool = False
    mark: str = ""  # printed after the number


class Ratio(NamedTuple):
    """A cell that holds a demand divided by a capacity."""

    value: float

    @property
    def failing(self) -> bool:
        # Written with `not`, so that NaN fails.
        return not self.value <= PASS


Cell: TypeAlias = str | Number | Ratio | None  # None is printed as a dash


class Table(NamedTuple):
    """Rows of cells under a title, with a note beneath. Each row has a cell for every header."""

    title: str
    headers: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    note: str = ""

    def numeric(self, column: int) -> bool:
        """Whether a column is aligned to the right: it has a number, or nothing but dashes."""
        cells = [row[column] for row in self.rows]
        has_number = any(isinstance(cell, Number | Ratio) for cell in cells)
        return has_number or set(cells) == {None}


def labelled(name: str, kind: str, units: str) -> str:
    """A header or a row's label with its unit, such as "Weight (lb)"."""
    unit = KINDS[kind].unit(units)
    return f"{name} ({unit})" if unit else name


def four_figures(value: float, kind: str, units: str) -> Number:
    """A cell rounded to four figures, even if it is so large that it would keep all its digits."""
    rounded = float(f"{in_system(value, kind, units):.4g}")
    return Number(from_unit(rounded, kind, KINDS[kind].unit(units)), kind)


def number_or_dash(value: float | None, kind: str, decimals: int | None = None) -> Number | None:
    """A cell that shows a dash for a value that is zero or missing."""
    return Number(value, kind, decimals) if value else None


def ratio_text(ratio: float) -> str:
    """A ratio to three decimals. One that fails never rounds to 1.000."""
    if not ratio < HUGE_RATIO:
        return f">{HUGE_RATIO - 1}"
    if ratio > PASS:
        ratio = max(ratio, 1.001)
    return f"{ratio:.3f}"


def ratio_in_words(ratio: float) -> str:
    """A ratio to two decimals, for use in a sentence."""
    return f"{ratio:.2f}" if ratio < HUGE_RATIO else f"over {HUGE_RATIO - 1}"


def cell_text(cell: Cell, units: str) -> str:
    """A cell as it is printed, in "US" or "SI" units."""
    if cell is None:
        return "-"
    if isinstance(cell, Ratio):
        text = ratio_text(cell.value)
        return f"{text} FAIL" if cell.failing else text
    if not isinstance(cell, Number):
        return with_names_for(units, cell)
    if cell.decimals is None or not math.isfinite(cell.value):
        return show_number(cell.value, cell.kind, units) + cell.mark
    # Adding zero turns -0.0 into 0.0.
    number = round(in_system(cell.value, cell.kind, units), cell.decimals) + 0.0
    thousands = "," if units == "US" else ""
    return f"{number:{thousands}.{cell.decimals}f}{cell.mark}"


def failing(cell: Cell) -> bool:
    return isinstance(cell, Number | Ratio) and cell.failing


def capitalised(text: str) -> str:
    """The text with a capital first letter, and the rest as it is."""
    return text[:1].upper() + text[1:]
