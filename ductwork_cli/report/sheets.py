"""Tables as CSV or XLSX. Numbers are numbers, and text is never a formula."""

from __future__ import annotations

import csv
import io
import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

from ductwork_cli.session.kinds import in_system

from .table import Cell, Number, Ratio, Table, cell_text, failing

if TYPE_CHECKING:
    from openpyxl.styles import NamedStyle
    from openpyxl.worksheet.worksheet import Worksheet

_FORMULA_STARTS = ("=", "+", "-", "@")  # a spreadsheet would run text that starts with one
_LONGEST_WRAPPED_TEXT = 200  # letters
_LONGEST_SHEET_NAME = 31  # Excel's limit
_NARROWEST_COLUMN = 9  # letters
_WIDEST_COLUMN = 70
_WRAPPED_TEXT = "Wrapped text"  # the names of styles
_LONG_TEXT = "Long text"
_BLACK = "000000"
_RED = "C00000"


def _value(cell: Cell, units: str) -> float | str | None:
    """What a spreadsheet holds for a cell. A number is in the session's units, to ten figures."""
    if cell is None:
        return None
    if isinstance(cell, Number):
        number = in_system(cell.value, cell.kind, units)
    elif isinstance(cell, Ratio):
        number = cell.value
    else:
        return cell_text(cell, units)
    return float(f"{number:.10g}") if math.isfinite(number) else cell_text(cell, units)


def _csv_field(cell: Cell, units: str) -> str | None:
    value = _value(cell, units)
    if isinstance(value, float):
        return f"{value:.10g}"
    if value and value.lstrip().startswith(_FORMULA_STARTS):
        return f"'{value}"
    return value


def to_csv(table: Table, units: str) -> bytes:
    """The bytes of a CSV file with the table's headers and rows."""
    stream = io.StringIO()
    writer = csv.writer(stream)
    for row in (table.headers, *table.rows):
        writer.writerow([_csv_field(cell, units) for cell in row])
    return stream.getvalue().encode("utf-8-sig")  # without the mark, Excel assumes a code page


def _text_styles() -> list[NamedStyle]:
    """The two styles of text. To name a cell's style is far quicker than to give it its own."""
    from openpyxl.styles import Alignment, NamedStyle
    from openpyxl.styles.fonts import DEFAULT_FONT

    return [
        NamedStyle(name, DEFAULT_FONT, alignment=Alignment(wrap_text=wraps, vertical="top"))
        for name, wraps in ((_WRAPPED_TEXT, True), (_LONG_TEXT, False))
    ]


def _fill(sheet: Worksheet, table: Table, units: str) -> None:
    from openpyxl.styles import Font

    for row_number, row in enumerate((table.headers, *table.rows), 1):
        for column_number, cell in enumerate(row, 1):
            value = _value(cell, units)
            target = sheet.cell(row_number, column_number, value)
            if isinstance(value, str):
                target.data_type = "s"
                target.style = _WRAPPED_TEXT if len(value) < _LONGEST_WRAPPED_TEXT else _LONG_TEXT
                target.quotePrefix = value.startswith(_FORMULA_STARTS)
            if isinstance(cell, Ratio):
                target.number_format = "0.000"
            if row_number == 1:
                target.font = Font(bold=True, color=_BLACK)
            elif failing(cell):
                target.font = Font(bold=True, color=_RED)
    for column in sheet.columns:
        longest = max(len(str(cell.value or "")) for cell in column)
        width = min(max(longest + 2, _NARROWEST_COLUMN), _WIDEST_COLUMN)
        sheet.column_dimensions[column[0].column_letter].width = width
    sheet.freeze_panes = "A2"


def to_xlsx(tables: Sequence[Table], units: str) -> bytes:
    """The bytes of a workbook with a sheet for each table."""
    from openpyxl import Workbook

    book = Workbook()
    book.remove(book.worksheets[0])
    for style in _text_styles():
        book.add_named_style(style)
    for table in tables:
        _fill(book.create_sheet(table.title[:_LONGEST_SHEET_NAME]), table, units)
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()
