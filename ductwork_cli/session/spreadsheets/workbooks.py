"""The cells of an XLSX file, as the text that they show.

The XML is read here because openpyxl cannot open Strict workbooks, and gives merged and hidden
cells only by loading every sheet whole.
"""

from __future__ import annotations

import io
import math
import posixpath
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from xml.etree.ElementTree import Element, fromstring, iterparse

from ductwork_cli.session.errors import InputError
from ductwork_cli.session.text_files import MEGABYTE

from .number_formats import shown_number, shown_text
from .sheet_rows import MOST_COLUMNS, MOST_ROWS, Repeated, Row, Unreadable, too_large

MOST_UNPACKED = 32 * MEGABYTE  # of one sheet, or of the text that the sheets share
_YES = ("1", "true")
_DATE_FORMATS = (*range(27, 37), *range(50, 59))  # built in, for East Asian calendars
_SAVE_AGAIN = "Open the workbook in a spreadsheet program, recalculate it and save it."

Area = tuple[int, int, int, int]  # left, top, right and bottom, counted from 1


class Damaged(InputError):
    pass


@contextmanager
def _reading(source: str) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception:  # zipfile and the XML parser raise many kinds for a damaged file
        message = "is not a readable .xlsx workbook. Save it again, or as .csv."
        raise Damaged(message, source) from None


def _area(reference: str) -> Area:
    from openpyxl.utils import range_boundaries

    left, top, right, bottom = range_boundaries(reference)
    return left or 1, top or 1, right or MOST_COLUMNS, bottom or 1 << 20


def _unescaped(text: str) -> str:
    """A control character is stored as _x000D_."""
    text = re.sub(r"_x([0-9A-Fa-f]{4})_", lambda match: chr(int(match[1], 16)), text)
    return re.sub(r"\r\n?", "\n", re.sub("[\u00a0\ud800-\udfff]", " ", text)).strip()


def _string(item: Element) -> str:
    """Its runs of text, without the phonetic guide."""
    runs = (*item.findall("{*}t"), *item.findall("{*}r/{*}t"))
    return _unescaped("".join(run.text or "" for run in runs))


def _hidden(element: Element, size: str) -> bool:
    return element.get("hidden") in _YES or float(element.get(size, 1)) == 0


class _Book:
    def __init__(self, data: bytes, source: str) -> None:
        self.archive, self.source = zipfile.ZipFile(io.BytesIO(data)), source
        main = next(path for kind, path in self._links("").values() if kind == "officeDocument")
        self.root, self.links = self._part(main), self._links(main)
        parts = dict(self.links.values())
        strings, styles = (
            self._part(parts[kind]) if parts.get(kind) in self.archive.namelist() else Element("")
            for kind in ("sharedStrings", "styles")
        )
        self.strings = [_string(item) for item in strings.findall("{*}si")]
        self.formats = list(self._formats(styles)) or ["General"]
        self.rule_formats = [
            next((f.get("formatCode", "") for f in style.findall("{*}numFmt")), "General")
            for style in styles.findall("{*}dxfs/{*}dxf")
        ]
        settings = {
            key: value
            for tag in ("{*}calcPr", "{*}workbookPr")
            for element in self.root.findall(tag)
            for key, value in element.items()
        }
        self.from_1904 = settings.get("date1904") in _YES
        # A program that cannot calculate stores 0, and asks the spreadsheet to calculate.
        self.stale = (
            settings.get("fullCalcOnLoad") in _YES
            or settings.get("calcCompleted", "1") not in _YES
            or (
                settings.get("calcMode") == "manual" and settings.get("calcOnSave", "1") not in _YES
            )
        )

    def _part(self, path: str) -> Element:
        if self.archive.getinfo(path).file_size > MOST_UNPACKED:
            raise too_large("MB unpacked", MOST_UNPACKED // MEGABYTE, self.source)
        return fromstring(self.archive.read(path))

    def _links(self, path: str) -> dict[str, tuple[str, str]]:
        """The kind and the path of each part that a part refers to."""
        folder, name = posixpath.split(path)
        return {
            link.attrib["Id"]: (
                link.attrib["Type"].rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/"),
            )
            for link in self._part(posixpath.join(folder, "_rels", f"{name}.rels"))
        }

    @staticmethod
    def _formats(styles: Element) -> Iterator[str]:
        from openpyxl.styles.numbers import BUILTIN_FORMATS

        codes = dict.fromkeys(_DATE_FORMATS, "yyyy-mm-dd") | BUILTIN_FORMATS
        for own in styles.findall("{*}numFmts/{*}numFmt"):
            codes[int(own.attrib["numFmtId"])] = own.get("formatCode") or "General"
        for style in styles.findall("{*}cellXfs/{*}xf"):
            yield codes.get(int(style.get("numFmtId", 0)), "General")

    def shown(self, cell: Element) -> str:
        parts = {child.tag.rpartition("}")[2]: child for child in cell}
        kind, code = cell.get("t", "n"), self.formats[int(cell.get("s", 0))]
        stored = parts["v"].text if "v" in parts else None
        # A formula that gives empty text has a stored value, though an empty one.
        if "f" in parts and not stored and (kind != "str" or "v" not in parts):
            return Unreadable(f"is a formula with no stored value. {_SAVE_AGAIN}")
        if "f" in parts and self.stale:
            return Unreadable(f"is a formula that has not been calculated. {_SAVE_AGAIN}")
        if "is" in parts:
            return shown_text(_string(parts["is"]), code)
        if not stored:
            return ""
        if kind in ("s", "str"):
            text = self.strings[int(stored)] if kind == "s" else _unescaped(stored)
            return shown_text(text, code)
        if kind == "b":
            return "yes" if stored in _YES else "no"
        if kind == "d":
            return stored[:10]
        if kind == "e" or not math.isfinite(float(stored)):
            return Unreadable(f"shows the error {stored[:20]}. Mend its formula.")
        return shown_number(float(stored), code, self.from_1904)


class Worksheet:
    """Call it for its rows. What is hidden in it is known after that."""

    def __init__(self, book: _Book, path: str, hidden: bool) -> None:
        self.book, self.path, self.hidden = book, path, hidden
        self.hidden_rows: set[int] = set()
        self.hidden_columns: set[int] = set()  # counted from 0
        self._rows: dict[int, list[str]] = {}
        self._excess: InputError | None = None

    def __call__(self) -> Iterator[Row]:
        """Of a sheet that is too large the first rows still come, to be searched for a header."""
        if not self._rows:
            with _reading(self.book.source):
                self._read()
        yield from self._rows.items()
        if self._excess:
            raise self._excess

    def _read(self) -> None:
        book, number, uncalculated = self.book, 0, []
        with book.archive.open(self.path) as stream:
            for _, element in iterparse(stream):
                tag = element.tag.rpartition("}")[2]
                if tag == "row":
                    number = int(element.get("r", number + 1))
                    self._add_row(number, element)
                    element.clear()
                    if len(self._rows) > MOST_ROWS + 50:
                        self._excess = too_large("rows", MOST_ROWS, book.source)
                elif tag == "col" and _hidden(element, "width"):
                    first, last = (int(element.attrib[end]) for end in ("min", "max"))
                    self.hidden_columns.update(range(first - 1, min(last, MOST_COLUMNS)))
                elif tag == "f" and book.stale and element.get("t") == "array":
                    uncalculated.append(_area(element.attrib["ref"]))
                elif tag == "mergeCell":
                    self._merge(_area(element.attrib["ref"]))
                elif tag == "conditionalFormatting":
                    self._refuse_changing_formats(element)
                if stream.tell() > MOST_UNPACKED:
                    self._excess = too_large("MB unpacked", MOST_UNPACKED // MEGABYTE, book.source)
                if self._excess:
                    return
        for area in uncalculated:
            self._refuse(area, f"is a formula that has not been calculated. {_SAVE_AGAIN}")

    def _add_row(self, number: int, row: Element) -> None:
        from openpyxl.utils import column_index_from_string

        cells: list[str] = []
        column = 0
        for cell in row.iterfind("{*}c"):
            letters = cell.get("r", "").rstrip("0123456789")
            column = column_index_from_string(letters) if letters else column + 1
            if len(cell) and (text := self.book.shown(cell)):
                place = min(column, MOST_COLUMNS + 1)  # one beyond the limit is enough to refuse
                cells += [""] * (place - len(cells))
                cells[place - 1] = text
        if cells:
            self._rows[number] = cells
            if _hidden(row, "ht"):
                self.hidden_rows.add(number)

    def _rows_in(self, top: int, bottom: int) -> Iterator[list[str]]:
        numbers = range(top, bottom + 1) if bottom - top < MOST_ROWS else self._rows
        return (self._rows[n] for n in numbers if n in self._rows and top <= n <= bottom)

    def _merge(self, area: Area) -> None:
        """Only the first cell of a merged range holds its value, though all of them show it."""
        left, top, right, bottom = area
        if left > (right := min(right, MOST_COLUMNS)):
            return
        first = next(iter(self._rows.get(top, [])[left - 1 :]), "")
        beside = first if isinstance(first, Unreadable) else Repeated(first)
        for cells in self._rows_in(top, bottom):
            cells += [""] * (right - len(cells))
            cells[left - 1 : right] = [first, *[beside] * (right - left)]

    def _refuse_changing_formats(self, rules: Element) -> None:
        codes = [self.book.rule_formats[int(r.attrib["dxfId"])] for r in rules if r.get("dxfId")]
        if any(shown_number(1000.0, code) != "1000" for code in codes):
            for reference in rules.get("sqref", "").split():
                message = "has a conditional number format that changes what it shows. Remove that."
                self._refuse(_area(reference), message)

    def _refuse(self, area: Area, message: str) -> None:
        left, top, right, bottom = area
        for cells in self._rows_in(top, bottom):
            cells[left - 1 : right] = [c and Unreadable(message) for c in cells[left - 1 : right]]


def worksheets(data: bytes, source: str) -> dict[str, Worksheet]:
    """A reader of rows for each sheet."""
    with _reading(source):
        book, found = _Book(data, source), {}
        for sheet in book.root.findall("{*}sheets/{*}sheet"):
            link = next((value for key, value in sheet.items() if key.endswith("}id")), "")
            kind, path = book.links.get(link, ("", ""))
            if kind == "worksheet":
                hidden = sheet.get("state", "visible") != "visible"
                found[sheet.attrib["name"]] = Worksheet(book, path, hidden)
        return found
