"""The tables in a file: their columns, and the rows that list shapes."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Iterator
from itertools import takewhile, zip_longest
from pathlib import Path
from typing import NamedTuple

from ductwork_cli.session.errors import InputError, Problem
from ductwork_cli.session.spreadsheets.reading import MOST_BYTES, IsKnown, Sheet, read_sheet
from ductwork_cli.session.spreadsheets.sheet_rows import SheetRow

from .geometry import ShapeRow
from .headers import ShapeColumn, candidates, column_of, heads_names, is_known
from .series import series_in

_EXAMPLE = "name,d (mm),bf (mm),tw (mm),tf (mm),area (cm2),Ix (cm4)"
_MOST_ROWS_UNDER_HEADER = 6  # that hold its symbols and units
# A second column of names that is no further along than this is only another spelling of them.
_LAST_PLACE_OF_NAMES = 8

# The start of a number, but not of a unit such as 10^6 mm4, 10⁶ mm⁴ or 106 mm4.
_NUMBER = re.compile(r"(?!10(\^|[²-⁹]|[369] ?[mc]m\^?[2-6²-⁶]))[-+]?[.,]?[0-9]")
# The "x 30" that British tables put beside "203 x 133".
_END_OF_NAME = re.compile(r"[x×] ?\d")
# What would part a name in a list of answers.
_LIST_SEPARATOR = re.compile(r";|, ")
# A letter or a sign that names a series. The x of 100x50 and the a of a Chinese 20a do not.
_SERIES_MARK = re.compile(r"[^\W\d_xXa-c]|[\[∠]")


class ShapeListing(NamedTuple):
    """One sheet's table of shapes."""

    columns: list[ShapeColumn]  # all but those of the names and the types
    names: ShapeColumn
    types: ShapeColumn | None
    rows: list[ShapeRow]
    width: int  # of the header
    warnings: tuple[Problem, ...]


def sheet_names(path: Path) -> list[str]:
    """Return the names of a workbook's visible sheets. Any other file has one, named ""."""
    import zipfile
    from xml.etree import ElementTree

    try:
        with zipfile.ZipFile(path) as archive, archive.open("xl/workbook.xml") as part:
            sheets = ElementTree.fromstring(part.read(MOST_BYTES)).findall(".//{*}sheet")
    except Exception:  # not a workbook, or a damaged one, which `read_sheet` then reports
        return [""]
    visible = [sheet for sheet in sheets if sheet.get("state", "visible") == "visible"]
    return [sheet.get("name", "") for sheet in visible] or [""]


def _count_numbers(cells: list[str]) -> int:
    return sum(1 for cell in cells if _NUMBER.match(cell))


def _read_with_columns(
    path: Path, title: str, is_heading: IsKnown
) -> tuple[Sheet, list[ShapeColumn]]:
    """Return a sheet with only the rows below its whole header, and its columns.

    The header runs on, with symbols and units, down to the first row of numbers.
    """
    sheet = read_sheet(path, is_heading, _EXAMPLE, title)
    nearest_rows = sheet.rows[:_MOST_ROWS_UNDER_HEADER]
    more_header = list(takewhile(lambda row: _count_numbers(row.cells) < 2, nearest_rows))
    header_rows = [row.cells for row in (sheet.header, *more_header)]

    columns = []
    for place, cells in enumerate(zip_longest(*header_rows, fillvalue="")):
        # A dash stands for no unit, and a cell that is merged downward repeats its text.
        pieces = dict.fromkeys(cell.strip("-") for cell in cells)
        columns.append(column_of(place, list(pieces)))
    return sheet._replace(rows=sheet.rows[len(more_header) :]), columns


def _names_of(rows: list[SheetRow], place: int, series: str) -> Iterator[str]:
    """Yield each row's name. One that is only numbers is given the letters of `series`."""
    serial_size = ""
    for row in rows:
        name = row.cell(place)
        beside = row.cell(place + 1)
        if _END_OF_NAME.match(beside):  # British tables: 203 x 133 once, then x 30 and x 25
            serial_size = name or serial_size
            name = f"{serial_size} {beside}"
        name = " ".join(_LIST_SEPARATOR.sub(" ", name).split())
        if series and name and not _SERIES_MARK.search(name):
            name = f"{series} {name}"
        yield name


def _shape_rows(sheet: Sheet, names_place: int, series: str, where: str) -> list[ShapeRow]:
    """Return the rows that have a number besides their name, unlike a heading or a footnote."""
    shape_rows = []
    for row, name in zip(sheet.rows, _names_of(sheet.rows, names_place, series), strict=True):
        other_cells = row.cells[:names_place] + row.cells[names_place + 1 :]
        if _count_numbers(other_cells):
            shape_rows.append(
                ShapeRow(
                    where=f"{where}row {row.number}",
                    name=name,
                    cells=row.cells,
                    decimal_comma=sheet.decimal_comma,
                )
            )
    return shape_rows


def _before_any_repeat(
    columns: list[ShapeColumn], name_columns: list[ShapeColumn]
) -> list[ShapeColumn]:
    """Cut AISC's table at its second column of names, after which all comes again in metric."""
    first, *others = name_columns
    for column in others:
        if column.labels == first.labels and column.place > _LAST_PLACE_OF_NAMES:
            return columns[: column.place]
    return columns


def read_listing(path: Path, title: str, one_of_several: bool) -> ShapeListing:
    """Return the table on the sheet of this title, or raise InputError.

    Messages name the sheet only if it is `one_of_several`.
    """
    sheet, all_columns = _read_with_columns(path, title, is_known)
    if not candidates(all_columns, "name"):  # its heading may stand higher, over a row of symbols
        with contextlib.suppress(InputError):
            sheet, all_columns = _read_with_columns(path, title, heads_names)

    name_columns = candidates(all_columns, "name")
    if not name_columns and all_columns and not all_columns[0].labels:
        name_columns = all_columns[:1]
    if not name_columns:
        raise InputError(
            f"has no column of names. It needs a header such as: {_EXAMPLE}", str(path)
        )
    names = name_columns[0]

    columns = [
        column for column in _before_any_repeat(all_columns, name_columns) if column != names
    ]
    type_columns = candidates(columns, "type")
    if type_columns:
        types = type_columns[0]
        columns.remove(types)
        series = ""
    else:
        types = None
        series = series_in(title) or series_in(path.stem)

    where = f"sheet {title}, " if one_of_several else ""
    return ShapeListing(
        columns=columns,
        names=names,
        types=types,
        rows=_shape_rows(sheet, names.place, series, where),
        width=len(all_columns),
        warnings=sheet.warnings,
    )
