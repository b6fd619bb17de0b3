"""The rows of a CSV file, and the numbers in it that a decimal comma may have split."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator
from itertools import pairwise

from ductwork_cli.session.errors import InputError, Problem, quoted

from .sheet_rows import MOST_ROWS, SheetRow, Unreadable, too_large

DELIMITERS = (",", ";", "\t", "|")

_MOST_LINES = 20 * MOST_ROWS  # counting the empty ones
# The ``` or ```csv round a table that was copied from a chat.
_CODE_FENCE = re.compile(r"(?m)^```\w* *$")
_WHOLE_NUMBER = re.compile(r"[-+]?\d+")
# A number with a unit or without, such as 35, 5/16 in or 9 kN/m2.
_BARE_VALUE = re.compile(r"\d[\d./]* ?[^\s\d]{0,5}[23]?")


def _without_spaces_after_quotes(text: str, delimiter: str) -> str:
    """Turn `"a" , b` into `"a", b`. The csv module allows spaces only before a quoted cell."""
    start_of_cell = rf"(?:^|(?<=[{delimiter}]))"
    quoted_cell = r' *"[^"]*(?:""[^"]*)*"'
    return re.sub(rf"(?m)({start_of_cell}{quoted_cell}) *", r"\1", text)


def csv_rows(text: str, delimiter: str, source: str) -> Iterator[SheetRow]:
    """Yield every row, empty ones too, with its cells stripped. Bad quoting raises InputError."""
    text = _without_spaces_after_quotes(text, delimiter)
    text = _CODE_FENCE.sub("", text)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    number = 0
    try:
        for number, cells in enumerate(reader, 1):
            if number > _MOST_LINES:
                raise too_large("rows", MOST_ROWS, source)
            stripped = [cell.replace("\N{NO-BREAK SPACE}", " ").strip() for cell in cells]
            yield SheetRow(number, stripped)
    except csv.Error as error:
        if "expected after" in str(error):
            fault = "has text after a closing quotation mark"
        else:
            fault = "has a quotation mark that is not closed"
        message = f'{fault}. Inside quotes, write " as "".'
        raise InputError([Problem(f"row {number + 1}", message)], source) from None


def _first_possible_split(cells: list[str], note_columns: set[int]) -> int | None:
    """Return the first column with a whole number in it and a digit starting the next cell."""
    for column, (cell, next_cell) in enumerate(pairwise(cells)):
        if column in note_columns:
            continue
        if _WHOLE_NUMBER.fullmatch(cell) and next_cell[:1].isdecimal():
            return column
    return None


def mark_split_numbers(header: SheetRow, rows: list[SheetRow], note_columns: set[int]) -> None:
    """Make `Unreadable`, in place, each cell that seems to be the first half of a number.

    Between commas, 8,9 is two cells, and shifts the rest of its row to the right. That shows only
    if the row is then too long, or if a value has landed in a column of notes.
    """
    width = len(header.cells)
    splits = [_first_possible_split(row.cells, note_columns) for row in rows]
    # Some programs end every row with spare commas, so a length that a sound row has is no sign.
    sound_lengths = {
        len(row.cells) for row, split in zip(rows, splits, strict=True) if split is None
    }
    for row, split in zip(rows, splits, strict=True):
        cells = row.cells
        if split is None or any(cells[width:]):  # a value under no heading is a fault of its own
            continue
        later_notes = [row.cell(column) for column in note_columns if column > split]
        if len(cells) > width and len(cells) not in sound_lengths:
            sign = "more cells than the header"
        elif any(_BARE_VALUE.fullmatch(note) for note in later_notes):
            sign = "a number for a note"
        else:
            continue
        whole_number = quoted(f"{cells[split]},{cells[split + 1]}")
        cells[split] = Unreadable(
            f"may be part of {whole_number}, since the row has {sign}. "
            "In a comma-separated file, put 6,35 in quotes, and start a note with a word."
        )
