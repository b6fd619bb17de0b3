"""Rows of text from a CSV or XLSX file, however a spreadsheet saved it."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Callable, Iterator
from functools import partial
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from ductwork_cli.session.errors import InputError, Problem, either, quoted
from ductwork_cli.session.text_files import MEGABYTE, decode, read_bytes

from .sheet_rows import MOST_COLUMNS, MOST_ROWS, Repeated, Rounded, Row, Unreadable, too_large
from .workbooks import Damaged, Worksheet, worksheets

MOST_BYTES = 4 * MEGABYTE
MOST_WORKBOOK_BYTES = 64 * MEGABYTE  # with its other sheets and its pictures
_HEADER_WITHIN = 30  # rows; a title block may stand above it
_MONTH = r"(jan|feb|m[aä]r|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*\.?"
_DATE = re.compile(
    r"\d{1,4}([-/.])\d{1,2}\1\d{1,4}([ T]\d\d?:.*)?"
    rf"|\d\d?[-/. ]+{_MONTH}([-/. ]+\d+)?|{_MONTH}[-/. ]+\d+",
    re.IGNORECASE,
)
_NOTES = re.compile(r"(?is)#.*|notes?|remarks?|comments?")  # columns that are not read
_BARE_VALUE = re.compile(r"\d[\d./]* ?[^\s\d]{0,5}[23]?")  # a number, with a unit or without


class Sheet(NamedTuple):
    header: Row
    rows: list[Row]
    decimal_comma: bool
    warnings: tuple[Problem, ...] = ()  # the field of one that concerns a single row is `row 7`


def looks_like_date(text: str) -> bool:
    return bool(_DATE.fullmatch(text.strip()))


def split_header(text: str) -> tuple[str, str]:
    """A name and its unit: `duct.span (m)` or `duct.span [m]`."""
    match = re.fullmatch(r"(?s)([^(\[（]*)[(\[（](.*)[)\]）]", text.strip())
    return (match[1].strip(), match[2].strip()) if match else (text.strip(), "")


def _csv_rows(text: str, delimiter: str, source: str) -> Iterator[Row]:
    # The csv module allows spaces before a quoted cell, but not after it.
    text = re.sub(rf'(?m)((?:^|(?<=[{delimiter}])) *"[^"]*(?:""[^"]*)*") *', r"\1", text)
    text = re.sub(r"(?m)^```\w* *$", "", text)  # the fence of a table copied from a chat
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    number = 0
    try:
        for number, cells in enumerate(reader, 1):
            if number > 20 * MOST_ROWS:  # even if they are empty
                raise too_large("rows", MOST_ROWS, source)
            yield number, [cell.replace("\u00a0", " ").strip() for cell in cells]
    except csv.Error as error:
        fault = "has a quotation mark that is not closed"
        if "expected after" in str(error):
            fault = "has text after a closing quotation mark"
        message = f'{fault}. Inside quotes, write " as "".'
        raise InputError([Problem(f"row {number + 1}", message)], source) from None


def _header(rows: Iterator[Row], known: Callable[[str], bool]) -> tuple[int, Row]:
    """The row with the most known names, and how many it has."""
    best: tuple[int, Row] = (0, (0, []))
    try:
        for _, row in zip(range(_HEADER_WITHIN), (r for r in rows if any(r[1])), strict=False):
            score = sum(known(split_header(cell)[0]) for cell in row[1][:MOST_COLUMNS] if cell)
            best = (score, row) if score > best[0] else best
    except Damaged:
        raise
    except InputError:
        pass  # it may be the wrong delimiter; the right one reports its own faults
    return best


def _choose_sheet(
    sheets: dict[str, Worksheet], name: str, known: Callable[[str], bool], source: str
) -> tuple[str, list[Problem]]:
    """The one that holds a table, if any does, with warnings of hidden ones."""
    if name and name not in sheets:
        raise InputError(f"has no sheet {quoted(name)}. Use {either(sheets)}.", source)
    if name:
        return name, [Problem("", f"The sheet {quoted(name)} is hidden.")] * sheets[name].hidden
    tables = [title for title, sheet in sheets.items() if _header(sheet(), known)[0]]
    shown = [title for title in tables if not sheets[title].hidden]
    hidden = [quoted(title) for title in tables if sheets[title].hidden]
    if len(shown) > 1:
        several = either(map(quoted, shown), "and")
        raise InputError(f"has a table on {several}. Choose one with --sheet.", source)
    if hidden and not shown:
        raise InputError(f"has its table on the hidden sheet {hidden[0]}. Unhide it.", source)
    passed_over = [Problem("", f"The hidden sheet {title} was not read.") for title in hidden]
    return next(iter(shown), ""), passed_over


def _unseen(sheet: Worksheet, header: Row, rows: list[Row]) -> Iterator[Problem]:
    """What is read, though the spreadsheet does not show it."""
    names = dict(enumerate(header[1]))
    for n in sorted(sheet.hidden_columns):
        if names.get(n) and any(any(cells[n : n + 1]) for _, cells in rows):
            yield Problem("", f"The column {quoted(names[n])} is hidden, but was read.")
    for number, cells in rows:
        if number in sheet.hidden_rows:
            yield Problem(f"row {number}", "is hidden, but was read.")
        for n, cell in enumerate(cells):
            if isinstance(cell, Rounded) and names.get(n):
                message = (
                    f"{quoted(names[n])} shows a rounded number. It holds {cell}, which is used."
                )
                yield Problem(f"row {number}", message)


def _mark_split_numbers(header: Row, rows: list[Row], notes: set[int]) -> None:
    """Between commas 8,9 is two cells. A row that is too long, or a number for a note, betrays it."""

    def splits(cells: list[str]) -> list[int]:
        return [
            n
            for n, (one, other) in enumerate(pairwise(cells))
            if n not in notes and re.fullmatch(r"[-+]?\d+", one) and other[:1].isdecimal()
        ]

    width = len(header[1])
    sound_lengths = {len(cells) for _, cells in rows if not splits(cells)}
    for _, cells in rows:
        places = splits(cells)
        if not places or any(cells[width:]):  # a value under no heading is a fault of its own
            continue
        too_long = len(cells) > width and len(cells) not in sound_lengths
        numbered = any(_BARE_VALUE.fullmatch(cells[n]) for n in notes if places[0] < n < len(cells))
        if too_long or numbered:
            n, sign = places[0], "more cells than the header" if too_long else "a number for a note"
            cells[n] = Unreadable(
                f"may be part of {quoted(f'{cells[n]},{cells[n + 1]}')}, since the row has {sign}. "
                "In a comma-separated file, put 6,35 in quotes, and start a note with a word."
            )


def _table(rows: Iterator[Row], header: Row, source: str) -> list[Row]:
    found = []
    for number, cells in rows:
        if any(cells[MOST_COLUMNS:]):
            raise too_large("columns", MOST_COLUMNS, source)
        if number > header[0] and any(cells) and cells != header[1]:
            found.append((number, cells))
        if len(found) > MOST_ROWS:
            raise too_large("rows", MOST_ROWS, source)
    return found


def _without_unread(header: Row, rows: list[Row], notes: set[int]) -> tuple[Row, list[Row]]:
    """Blanks the notes, and what a merged cell repeats where no column is headed."""
    names = ["" if n in notes or isinstance(x, Repeated) else x for n, x in enumerate(header[1])]

    def kept(n: int, cell: str) -> str:
        spare = isinstance(cell, Repeated) and not any(names[n : n + 1])
        return "" if n in notes or spare else cell

    rows = [(number, [kept(n, cell) for n, cell in enumerate(cells)]) for number, cells in rows]
    return (header[0], names), [row for row in rows if any(row[1])]


def read_sheet(path: Path, known: Callable[[str], bool], example: str, sheet: str = "") -> Sheet:
    """`known` says whether a name may head a column; `example` is a header to show."""
    source, data = str(path), read_bytes(path, MOST_WORKBOOK_BYTES)
    candidates: dict[str, Callable[[], Iterator[Row]]]
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("is an old or protected workbook. Save it as .xlsx or .csv.", source)
    if workbook := data.startswith(b"PK\x03\x04"):
        sheets = worksheets(data, source)
        chosen, warnings = _choose_sheet(sheets, sheet, known, source)
        candidates = {chosen: sheets[chosen]} if chosen else {}
    elif len(data) > MOST_BYTES:
        raise InputError(f"is larger than the limit of {MOST_BYTES // MEGABYTE} MB.", source)
    else:
        content = decode(data, source)
        candidates = {d: partial(_csv_rows, content.text, d, source) for d in ",;\t|"}
        warnings = content.warnings()
    headers = {name: _header(rows(), known) for name, rows in candidates.items()}
    chosen = max(headers, key=lambda name: headers[name][0], default="")
    if not chosen or not headers[chosen][0]:
        raise InputError(f"has no header row. It needs one such as: {example}", source)
    header = headers[chosen][1]
    rows = _table(candidates[chosen](), header, source)
    notes = {n for n, text in enumerate(header[1]) if _NOTES.fullmatch(text)}
    if not workbook and chosen == ",":
        _mark_split_numbers(header, rows, notes)
    header, rows = _without_unread(header, rows, notes)
    if workbook:
        return Sheet(header, rows, False, (*warnings, *_unseen(sheets[chosen], header, rows)))
    commas = any(re.search(r"\d,\d", cell) for _, cells in rows for cell in cells)
    return Sheet(header, rows, chosen == ";" or (chosen != "," and commas), tuple(warnings))
