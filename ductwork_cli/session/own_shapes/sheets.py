"""The tables in a file: their columns, and the rows that list shapes."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Iterator
from itertools import takewhile, zip_longest
from pathlib import Path
from typing import NamedTuple

from ductwork_cli.session.errors import InputError, Problem
from ductwork_cli.session.spreadsheets.reading import MOST_BYTES, Sheet, read_sheet
from ductwork_cli.session.spreadsheets.sheet_rows import Row

from .geometry import Line
from .headers import ShapeColumn, candidates, column_of, heads_names, is_known
from .series import series_in

_EXAMPLE = "name,d (mm),bf (mm),tw (mm),tf (mm),area (cm2),Ix (cm4)"
_NUMBER = re.compile(r"(?!10(\^|[²-⁹]|[369] ?[mc]m\^?[2-6²-⁶]))[-+]?[.,]?[0-9]")


class ShapeListing(NamedTuple):
    columns: list[ShapeColumn]
    names: ShapeColumn
    types: ShapeColumn | None
    lines: list[Line]
    width: int  # of the header
    warnings: tuple[Problem, ...]


def sheet_names(path: Path) -> list[str]:
    """Those that show in a workbook. Any other file has one, without a name."""
    import zipfile
    from xml.etree import ElementTree

    try:
        with zipfile.ZipFile(path) as archive, archive.open("xl/workbook.xml") as part:
            sheets = ElementTree.fromstring(part.read(MOST_BYTES)).findall(".//{*}sheet")
    except Exception:  # not a workbook, or a damaged one, which `read_sheet` then reports
        return [""]
    return [s.get("name", "") for s in sheets if s.get("state", "visible") == "visible"] or [""]


def _numbers(row: Row) -> int:
    return sum(bool(_NUMBER.match(cell)) for cell in row[1])


def _columns(sheet: Sheet) -> tuple[list[ShapeColumn], list[Row]]:
    """The header runs on, with symbols and units, down to the first row of numbers."""
    more = list(takewhile(lambda row: _numbers(row) < 2, sheet.rows[:6]))
    stacked = zip_longest(*(cells for _, cells in (sheet.header, *more)), fillvalue="")
    columns = [
        column_of(n, list(dict.fromkeys(x.strip("-") for x in cells)))
        for n, cells in enumerate(stacked)
    ]
    return columns, sheet.rows[len(more) :]


def _lines(sheet: Sheet, rows: list[Row], at: int, title: str, series: str) -> Iterator[Line]:
    size = ""
    for number, cells in rows:
        name, beside = (*cells[at : at + 2], "", "")[:2]
        if re.match(r"[x×] ?\d", beside):  # British tables: 203 x 133 once, then x 30 and x 25
            size = name or size
            name = f"{size} {beside}"
        # A comma or semicolon would part the name in a list of answers.
        name = " ".join(re.sub(r";|, ", " ", name).split())
        if series and not re.search(r"[^\W\d_xXa-c]|[\[∠]", name) and name:
            name = f"{series} {name}"
        if _numbers((number, cells[:at] + cells[at + 1 :])):  # not a heading or a footnote
            yield Line(f"{title}row {number}", name, cells, sheet.decimal_comma)


def listing(path: Path, title: str, several: bool) -> ShapeListing:
    sheet = read_sheet(path, is_known, _EXAMPLE, title)
    columns, rows = _columns(sheet)
    if not candidates(columns, "name"):  # it may stand higher, over a row of symbols
        with contextlib.suppress(InputError):
            sheet = read_sheet(path, heads_names, _EXAMPLE, title)
            columns, rows = _columns(sheet)
    width = len(columns)
    names = candidates(columns, "name") or [c for c in columns[:1] if not c.labels]
    if not names:
        raise InputError(
            f"has no column of names. It needs a header such as: {_EXAMPLE}", str(path)
        )
    # AISC's workbook has all its columns again in metric units, after a second column of names.
    again = [c.place for c in names[1:] if c.labels == names[0].labels and c.place > 8]
    columns = [c for c in columns[: min(again, default=width)] if c != names[0]]
    types = next(iter(candidates(columns, "type")), None)
    series = "" if types else series_in(title) or series_in(path.stem)
    lines = _lines(sheet, rows, names[0].place, f"sheet {title}, " * several, series)
    others = [column for column in columns if column != types]
    return ShapeListing(others, names[0], types, list(lines), width, sheet.warnings)
