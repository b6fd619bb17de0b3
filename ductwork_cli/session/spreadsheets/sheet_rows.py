"""A row of a spreadsheet, the marks that its cells may carry, and the limits on their number.

Every cell is text. One with something odd about it is of a subclass of `str`, so that the mark
travels with the text, and matters only if that cell is used.
"""

from __future__ import annotations

from typing import NamedTuple

from ductwork_cli.session.errors import InputError

MOST_ROWS = 2_500  # AISC's database has 2,299 shapes
MOST_COLUMNS = 200


class Unreadable(str):
    """Stands in place of a cell that holds no usable value. Its text says why."""


class Repeated(str):
    """A cell merged with the one on its left, whose text it shows."""


class Rounded(str):
    """A number that its cell shows with too few figures to recognise it."""


class SheetRow(NamedTuple):
    """A row's cells. Rows may differ in length."""

    number: int  # as the spreadsheet numbers it, from 1
    cells: list[str]

    def cell(self, column: int) -> str:
        """Return the cell in a column counted from 0, or "" beyond the row's end."""
        return self.cells[column] if column < len(self.cells) else ""


def too_large(what: str, most: int, source: str) -> InputError:
    return InputError(f"has more than the limit of {most:,} {what}. Split it.", source)
