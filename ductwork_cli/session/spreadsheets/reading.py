"""A table of text from a CSV or XLSX file, however a spreadsheet saved it.

The caller says which headings it knows. The header is the row, near the top, that has the most of
them; and they also choose a CSV file's delimiter and a workbook's sheet.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import NamedTuple, TypeAlias

from ductwork_cli.session.errors import InputError, Problem, either, quoted
from ductwork_cli.session.text_files import MEGABYTE, decode, read_bytes

from .csv_files import DELIMITERS, csv_rows, mark_split_numbers
from .sheet_rows import MOST_COLUMNS, MOST_ROWS, Repeated, Rounded, SheetRow, too_large
from .workbooks import Damaged, SheetContents, Worksheet, worksheets

MOST_BYTES = 4 * MEGABYTE
MOST_WORKBOOK_BYTES = 64 * MEGABYTE  # with its other sheets and its pictures

IsKnown: TypeAlias = Callable[[str], bool]  # whether a name may head a column

_HEADER_WITHIN = 30  # rows; a title block may stand above it
# The first bytes of an XLSX file, and of an XLS file or one that has a password.
_ZIP_SIGNATURE = b"PK\x03\x04"
_OLD_OFFICE_SIGNATURE = b"\xd0\xcf\x11\xe0"

# In English or German.
_MONTH = r"(jan|feb|m[aä]r|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*\.?"
_DATE = re.compile(
    r"\d{1,4}([-/.])\d{1,2}\1\d{1,4}([ T]\d\d?:.*)?"  # 2024-05-16 or 16.5.2024, with any time
    rf"|\d\d?[-/. ]+{_MONTH}([-/. ]+\d+)?"  # 16-May, which Excel makes of 5/16
    rf"|{_MONTH}[-/. ]+\d+",  # May-16
    re.IGNORECASE,
)
# The headings of columns that are not read: "Notes", or anything that starts with #.
_NOTES = re.compile(r"(?is)#.*|notes?|remarks?|comments?")
# A name and then a unit in round, square or East Asian brackets.
_NAME_AND_UNIT = re.compile(r"(?s)(?P<name>[^(\[（]*)[(\[（](?P<unit>.*)[)\]）]")
_COMMA_IN_NUMBER = re.compile(r"\d,\d")


class Sheet(NamedTuple):
    """A table: its header, and the rows under it that are not empty."""

    header: SheetRow
    rows: list[SheetRow]
    decimal_comma: bool  # the file seems to write 6,35 for 6.35
    warnings: tuple[Problem, ...] = ()  # the field of one that concerns a single row is `row 7`


def looks_like_date(text: str) -> bool:
    """Return whether a cell holds a date, as a spreadsheet makes of a fraction typed into it."""
    return bool(_DATE.fullmatch(text.strip()))


def split_header(text: str) -> tuple[str, str]:
    """Return the name and the unit, or "", in a heading like `duct.span (m)` or `duct.span [m]`."""
    match = _NAME_AND_UNIT.fullmatch(text.strip())
    if not match:
        return text.strip(), ""
    return match["name"].strip(), match["unit"].strip()


class _HeaderGuess(NamedTuple):
    """A row that may be the header, and how many of its names are known."""

    row: SheetRow
    known_names: int


def _best_header(rows: Iterable[SheetRow], is_known: IsKnown) -> _HeaderGuess:
    """Return the first row, near the top, with the most known names. There may be none."""
    best = _HeaderGuess(SheetRow(0, []), known_names=0)
    filled_rows = (row for row in rows if any(row.cells))
    try:
        for row in islice(filled_rows, _HEADER_WITHIN):
            known_names = 0
            for cell in row.cells[:MOST_COLUMNS]:
                name, _unit = split_header(cell)
                if cell and is_known(name):
                    known_names += 1
            if known_names > best.known_names:
                best = _HeaderGuess(row, known_names)
    except Damaged:
        raise
    except InputError:
        pass  # it may be the wrong delimiter; the right one reports its own faults
    return best


def _no_header(example: str, source: str) -> InputError:
    return InputError(f"has no header row. It needs one such as: {example}", source)


def _rows_under(header: SheetRow, rows: Iterable[SheetRow], source: str) -> list[SheetRow]:
    """Return the rows below the header that are not empty and do not repeat it, as a page may."""
    table = []
    for row in rows:
        if any(row.cells[MOST_COLUMNS:]):
            raise too_large("columns", MOST_COLUMNS, source)
        if row.number > header.number and any(row.cells) and row.cells != header.cells:
            table.append(row)
        if len(table) > MOST_ROWS:
            raise too_large("rows", MOST_ROWS, source)
    return table


def _note_columns(header: SheetRow) -> set[int]:
    return {column for column, heading in enumerate(header.cells) if _NOTES.fullmatch(heading)}


def _without_unread(header: SheetRow, rows: list[SheetRow]) -> tuple[SheetRow, list[SheetRow]]:
    """Return the header and rows with blanks for notes, and for what merging repeats needlessly.

    A merged cell counts in each column that it covers, but only if that column has a heading.
    """
    note_columns = _note_columns(header)
    headings = [
        "" if column in note_columns or isinstance(heading, Repeated) else heading
        for column, heading in enumerate(header.cells)
    ]
    header = SheetRow(header.number, headings)

    def is_read(column: int, cell: str) -> bool:
        if isinstance(cell, Repeated) and not header.cell(column):
            return False
        return column not in note_columns

    kept_rows = []
    for row in rows:
        cells = [cell if is_read(column, cell) else "" for column, cell in enumerate(row.cells)]
        if any(cells):
            kept_rows.append(SheetRow(row.number, cells))
    return header, kept_rows


def _read_csv(data: bytes, source: str, is_known: IsKnown, example: str) -> Sheet:
    if len(data) > MOST_BYTES:
        raise InputError(f"is larger than the limit of {MOST_BYTES // MEGABYTE} MB.", source)
    content = decode(data, source)
    guesses = {
        delimiter: _best_header(csv_rows(content.text, delimiter, source), is_known)
        for delimiter in DELIMITERS
    }
    delimiter = max(DELIMITERS, key=lambda delimiter: guesses[delimiter].known_names)
    header, known_names = guesses[delimiter]
    if not known_names:
        raise _no_header(example, source)

    rows = _rows_under(header, csv_rows(content.text, delimiter, source), source)
    if delimiter == ",":
        mark_split_numbers(header, rows, _note_columns(header))
    header, rows = _without_unread(header, rows)
    return Sheet(
        header=header,
        rows=rows,
        decimal_comma=_writes_decimal_commas(delimiter, rows),
        warnings=tuple(content.warnings()),
    )


def _writes_decimal_commas(delimiter: str, rows: list[SheetRow]) -> bool:
    if delimiter == ",":
        return False
    if delimiter == ";":  # which spreadsheets use just where the comma is the decimal mark
        return True
    return any(_COMMA_IN_NUMBER.search(cell) for row in rows for cell in row.cells)


def _named_sheet(
    sheets: dict[str, Worksheet], name: str, source: str
) -> tuple[Worksheet, list[Problem]]:
    """Return the sheet that the user named, with a warning if it is hidden."""
    if name not in sheets:
        raise InputError(f"has no sheet {quoted(name)}. Use {either(sheets)}.", source)
    warnings = []
    if sheets[name].hidden:
        warnings.append(Problem("", f"The sheet {quoted(name)} is hidden."))
    return sheets[name], warnings


def _sheet_with_table(
    sheets: dict[str, Worksheet], source: str, is_known: IsKnown, example: str
) -> tuple[Worksheet, list[Problem]]:
    """Return the one visible sheet that holds a table, with a warning for each hidden one."""
    visible = []
    hidden = []
    for name, sheet in sheets.items():
        if not _best_header(sheet.rows(), is_known).known_names:
            continue
        if sheet.hidden:
            hidden.append(name)
        else:
            visible.append(name)

    if len(visible) > 1:
        names = either(map(quoted, visible), "and")
        raise InputError(f"has a table on {names}. Choose one with --sheet.", source)
    if hidden and not visible:
        message = f"has its table on the hidden sheet {quoted(hidden[0])}. Unhide it."
        raise InputError(message, source)
    if not visible:
        raise _no_header(example, source)
    warnings = [Problem("", f"The hidden sheet {quoted(name)} was not read.") for name in hidden]
    return sheets[visible[0]], warnings


def _unseen(contents: SheetContents, header: SheetRow, rows: list[SheetRow]) -> Iterator[Problem]:
    """Yield a warning for whatever is read, though the spreadsheet does not show it."""
    for column in sorted(contents.hidden_columns):
        heading = header.cell(column)
        if heading and any(row.cell(column) for row in rows):
            yield Problem("", f"The column {quoted(heading)} is hidden, but was read.")
    for row in rows:
        place = f"row {row.number}"
        if row.number in contents.hidden_rows:
            yield Problem(place, "is hidden, but was read.")
        for heading, cell in zip(header.cells, row.cells, strict=False):
            if heading and isinstance(cell, Rounded):
                message = (
                    f"{quoted(heading)} shows a rounded number. It holds {cell}, which is used."
                )
                yield Problem(place, message)


def _read_workbook(
    data: bytes, source: str, is_known: IsKnown, example: str, sheet_name: str
) -> Sheet:
    sheets = worksheets(data, source)
    if sheet_name:
        worksheet, warnings = _named_sheet(sheets, sheet_name, source)
    else:
        worksheet, warnings = _sheet_with_table(sheets, source, is_known, example)
    header, known_names = _best_header(worksheet.rows(), is_known)
    if not known_names:
        raise _no_header(example, source)

    rows = _rows_under(header, worksheet.rows(), source)
    header, rows = _without_unread(header, rows)
    warnings += _unseen(worksheet.contents, header, rows)
    return Sheet(header=header, rows=rows, decimal_comma=False, warnings=tuple(warnings))


def read_sheet(path: Path, is_known: IsKnown, example: str, sheet: str = "") -> Sheet:
    """Return the table in a CSV or XLSX file, which are told apart by their bytes.

    `example` is a header to show if none is found. `sheet` names the sheet of a workbook; without
    it, there must be only one that holds a table.
    """
    source = str(path)
    data = read_bytes(path, MOST_WORKBOOK_BYTES)
    if data.startswith(_OLD_OFFICE_SIGNATURE):
        raise InputError("is an old or protected workbook. Save it as .xlsx or .csv.", source)
    if data.startswith(_ZIP_SIGNATURE):
        return _read_workbook(data, source, is_known, example, sheet_name=sheet)
    return _read_csv(data, source, is_known, example)
