"""The rows of an XLSX file's sheets, as the text that their cells show.

The XML is read here because openpyxl cannot open Strict workbooks, and gives merged and hidden
cells only by loading every sheet whole.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import NamedTuple
from xml.etree.ElementTree import Element, iterparse

from ductwork_cli.session.errors import InputError
from ductwork_cli.session.text_files import MEGABYTE

from .number_formats import shown_number
from .sheet_rows import MOST_COLUMNS, MOST_ROWS, Repeated, SheetRow, Unreadable, too_large
from .workbook_parts import NOT_CALCULATED, YES, WorkbookParts, tag_of

MOST_UNPACKED = 32 * MEGABYTE  # of one sheet, or of the text that the sheets share
_ROWS_ABOVE_TABLE = 50  # allowed beyond `MOST_ROWS`, for a title block and the header
_LAST_ROW = 1 << 20  # that a spreadsheet can have


class Damaged(InputError):
    """A workbook whose archive or XML cannot be read."""


@contextmanager
def _reporting_damage(source: str) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception:  # zipfile and the XML parser raise many kinds for a damaged file
        message = "is not a readable .xlsx workbook. Save it again, or as .csv."
        raise Damaged(message, source) from None


class _CellRange(NamedTuple):
    """A block of cells, by its first and last column and row, counted from 1."""

    left: int
    top: int
    right: int
    bottom: int


def _cell_range(reference: str) -> _CellRange:
    """Return the cells that a reference such as B2:D5, B:B or 3:3 covers."""
    from openpyxl.utils import range_boundaries

    left, top, right, bottom = range_boundaries(reference)
    return _CellRange(
        left=left or 1, top=top or 1, right=right or MOST_COLUMNS, bottom=bottom or _LAST_ROW
    )


def _is_hidden(element: Element, size_attribute: str) -> bool:
    """Return whether a row or a column is hidden, or has been dragged shut."""
    return element.get("hidden") in YES or float(element.get(size_attribute, 1)) == 0


class SheetContents:
    """One sheet's cells, and which rows and columns are hidden.

    The XML is streamed, so that reading can stop at a limit. It has the rows first, and after
    them the merged cells and conditional formats, which therefore alter rows that are read.
    """

    def __init__(self, book: WorkbookParts, path: str) -> None:
        self._book = book
        self.cells_by_row: dict[int, list[str]] = {}  # by number; empty rows are left out
        self.hidden_rows: set[int] = set()
        self.hidden_columns: set[int] = set()  # counted from 0
        self.passed_limit: InputError | None = None  # why the reading stopped, if it did
        self._read(path)

    def _read(self, path: str) -> None:
        book = self._book
        row_number = 0
        stale_arrays = []  # an array formula is written in its first cell only
        with book.archive.open(path) as stream:
            for _, element in iterparse(stream):
                tag = tag_of(element)
                if tag == "row":
                    row_number = int(element.get("r", row_number + 1))
                    self._add_row(row_number, element)
                    element.clear()  # frees its memory
                elif tag == "col" and _is_hidden(element, "width"):
                    self._hide_columns(element)
                elif tag == "f" and book.formulas_are_stale and element.get("t") == "array":
                    stale_arrays.append(_cell_range(element.attrib["ref"]))
                elif tag == "mergeCell":
                    self._merge(_cell_range(element.attrib["ref"]))
                elif tag == "conditionalFormatting":
                    self._refuse_changing_formats(element)

                self.passed_limit = self._limit_passed(bytes_read=stream.tell())
                if self.passed_limit:
                    return
        for cell_range in stale_arrays:
            self._mark_unreadable(cell_range, NOT_CALCULATED)

    def _limit_passed(self, bytes_read: int) -> InputError | None:
        if bytes_read > MOST_UNPACKED:
            return too_large("MB unpacked", MOST_UNPACKED // MEGABYTE, self._book.source)
        if len(self.cells_by_row) > MOST_ROWS + _ROWS_ABOVE_TABLE:
            return too_large("rows", MOST_ROWS, self._book.source)
        return None

    def _add_row(self, number: int, row: Element) -> None:
        from openpyxl.utils import column_index_from_string

        cells: list[str] = []
        column = 0
        for cell in row.iterfind("{*}c"):
            # A cell need not give its reference, such as B7, if it follows the one before.
            letters = cell.get("r", "").rstrip("0123456789")
            column = column_index_from_string(letters) if letters else column + 1
            has_only_a_style = len(cell) == 0
            text = "" if has_only_a_style else self._book.shown(cell)
            if text:
                place = min(column, MOST_COLUMNS + 1)  # one beyond the limit is enough to refuse
                cells += [""] * (place - len(cells))
                cells[place - 1] = text
        if cells:
            self.cells_by_row[number] = cells
            if _is_hidden(row, "ht"):
                self.hidden_rows.add(number)

    def _hide_columns(self, columns: Element) -> None:
        first = int(columns.attrib["min"])
        last = min(int(columns.attrib["max"]), MOST_COLUMNS)
        self.hidden_columns.update(range(first - 1, last))

    def _rows_in(self, cell_range: _CellRange) -> list[list[str]]:
        """Return the cells of each row that a range crosses."""
        numbers = range(cell_range.top, cell_range.bottom + 1)
        rows = self.cells_by_row
        if len(numbers) > MOST_ROWS:  # a whole column: our own rows are fewer to go through
            return [cells for number, cells in rows.items() if number in numbers]
        return [rows[number] for number in numbers if number in rows]

    def _merge(self, merged: _CellRange) -> None:
        """Fill a merged range. Only its first cell holds its value, though all of them show it."""
        left = merged.left
        right = min(merged.right, MOST_COLUMNS)
        if left > right:
            return
        top_cells = self.cells_by_row.get(merged.top, [])
        text = top_cells[left - 1] if left <= len(top_cells) else ""
        text_beside = text if isinstance(text, Unreadable) else Repeated(text)
        for cells in self._rows_in(merged):
            cells += [""] * (right - len(cells))
            cells[left - 1] = text
            cells[left:right] = [text_beside] * (right - left)

    def _refuse_changing_formats(self, rules: Element) -> None:
        """Mark cells whose conditional format could add a unit or a scale, which we cannot know."""
        codes = [
            self._book.conditional_formats[int(rule.attrib["dxfId"])]
            for rule in rules
            if rule.get("dxfId")
        ]
        if all(shown_number(1000.0, code) == "1000" for code in codes):
            return
        message = "has a conditional number format that changes what it shows. Remove that."
        for reference in rules.get("sqref", "").split():
            self._mark_unreadable(_cell_range(reference), message)

    def _mark_unreadable(self, cell_range: _CellRange, message: str) -> None:
        for cells in self._rows_in(cell_range):
            for index in range(cell_range.left - 1, min(cell_range.right, len(cells))):
                if cells[index]:
                    cells[index] = Unreadable(message)


class Worksheet:
    """A sheet of a workbook, which is read only when its rows are first asked for."""

    def __init__(self, book: WorkbookParts, path: str, hidden: bool) -> None:
        self._book = book
        self._path = path
        self.hidden = hidden

    @cached_property
    def contents(self) -> SheetContents:
        with _reporting_damage(self._book.source):
            return SheetContents(self._book, self._path)

    def rows(self) -> Iterator[SheetRow]:
        """Yield the rows that are not empty, and then raise InputError if the sheet is too large.

        So the first rows of a large sheet can still be searched for a header.
        """
        for number, cells in self.contents.cells_by_row.items():
            yield SheetRow(number, cells)
        if self.contents.passed_limit:
            raise self.contents.passed_limit


def _link_id(sheet: Element) -> str:
    """Return a sheet's attribute `r:id`, in whichever namespace."""
    for attribute, value in sheet.items():
        if attribute.endswith("}id"):
            return value
    return ""


def worksheets(data: bytes, source: str) -> dict[str, Worksheet]:
    """Return a workbook's sheets by name, without those that hold only a chart."""
    sheets = {}
    with _reporting_damage(source):
        book = WorkbookParts(data, source, MOST_UNPACKED)
        for sheet in book.root.findall("{*}sheets/{*}sheet"):
            link = book.links.get(_link_id(sheet))
            if link and link.kind == "worksheet":
                hidden = sheet.get("state", "visible") != "visible"
                sheets[sheet.attrib["name"]] = Worksheet(book, link.path, hidden=hidden)
    return sheets
