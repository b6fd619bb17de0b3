"""A table laid out in characters, for the terminal.

This is ours because rich's own tables cut numbers and are slow. Only headers and prose are wrapped
to fit, never a number, and a table that still does not fit runs over. Widths are in the terminal's
cells: most letters take one, and a wide letter, as in Chinese, takes two.
"""

from __future__ import annotations

import textwrap
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from rich.cells import cell_len

from .table import Table, cell_text, failing

_GUTTER = "  "  # between columns
_LONGEST_WHOLE_WORD = 18  # a longer word of prose may be broken to make room


class StyledText(NamedTuple):
    """A run of text, with its style as rich names it."""

    text: str
    style: str = ""


def _width(line: str) -> int:
    return len(line) if line.isascii() else cell_len(line)


def _widest(texts: Iterable[str]) -> int:
    """The width of the widest line in any of the texts."""
    lines = "\n".join(texts).split("\n")
    return max(map(_width, lines))


def _total_width(widths: Sequence[int]) -> int:
    return sum(widths) + len(_GUTTER) * (len(widths) - 1)


def _wrapped(text: str, width: int) -> str:
    if _widest([text]) <= width:
        return text
    # textwrap counts letters, and wide ones take two cells each.
    letters = max(1, width * len(text) // cell_len(text))
    lines = (textwrap.fill(line, letters, break_on_hyphens=False) for line in text.split("\n"))
    return "\n".join(lines)


def _least_width(column: Sequence[str], numeric: bool) -> int:
    """How narrow a column may be made. Its first text is its header."""
    if numeric:
        header, *numbers = column
        return max(_widest(header.split()), _widest(numbers))
    words = " ".join(column).split()
    return min(_widest(words), _LONGEST_WHOLE_WORD)


def _widths_to_fit(columns: Sequence[list[str]], numeric: Sequence[bool], room: int) -> list[int]:
    """Narrows the columns a cell at a time: first the headers over numbers, then the widest prose."""
    widths = [_widest(column) for column in columns]
    least_widths = [_least_width(column, numeric[n]) for n, column in enumerate(columns)]
    for _ in range(_total_width(widths) - room):
        reducible = [n for n, width in enumerate(widths) if width > least_widths[n]]
        if not reducible:
            break
        narrowed = max(reducible, key=lambda n: (numeric[n], widths[n]))
        widths[narrowed] -= 1
    return widths


def _right_aligned(column: Sequence[str]) -> list[str]:
    width = _widest(column)
    return ["\n".join(line.rjust(width) for line in text.split("\n")) for text in column]


def _fitted_columns(table: Table, units: str, room: int) -> list[list[str]]:
    """The texts of each column, header first, with line breaks where they are wrapped."""
    columns = []
    for n, header in enumerate(table.headers):
        columns.append([header, *(cell_text(row[n], units) for row in table.rows)])
    numeric = [table.numeric(n) for n in range(len(columns))]
    widths = _widths_to_fit(columns, numeric, room)
    fitted = []
    for n, column in enumerate(columns):
        wrapped = [_wrapped(text, widths[n]) for text in column]
        fitted.append(_right_aligned(wrapped) if numeric[n] else wrapped)
    return fitted


def _row(
    texts: Sequence[str], widths: Sequence[int], styles: Sequence[str], from_bottom: bool = False
) -> Iterator[StyledText]:
    """One row, on as many lines as its tallest cell has. Every line starts with its line break."""
    cells = [text.split("\n") for text in texts]
    height = max(map(len, cells))
    for lines in cells:
        blanks = [""] * (height - len(lines))
        lines[:] = blanks + lines if from_bottom else lines + blanks
    for line in range(height):
        for column, lines in enumerate(cells):
            padding = " " * (widths[column] - _width(lines[line]))
            yield StyledText("\n" if column == 0 else _GUTTER)
            yield StyledText(lines[line] + padding, styles[column])


def laid_out(table: Table, units: str, room: int, rule: str) -> list[StyledText]:
    """The headers, a line of the character `rule`, and the rows, within `room` cells if they fit."""
    columns = _fitted_columns(table, units, room)
    widths = [_widest(column) for column in columns]
    header, *rows = zip(*columns, strict=True)
    pieces = list(_row(header, widths, ["bold"] * len(widths), from_bottom=True))
    del pieces[0]  # the line break before the first line
    pieces.append(StyledText("\n" + rule * _total_width(widths)))
    for texts, cells in zip(rows, table.rows, strict=True):
        styles = ["bold red" if failing(cell) else "" for cell in cells]
        pieces += _row(texts, widths, styles)
    return pieces
