"""What the sheets of an XLSX file share, and the text that one cell shows.

An XLSX file is a zip archive of XML *parts*. Each sheet is a part; others hold the text of all
the cells, and their number formats. Tags are matched in any namespace (`{*}`), since those of a
Strict workbook are its own.
"""

from __future__ import annotations

import io
import math
import posixpath
import re
import zipfile
from typing import NamedTuple
from xml.etree.ElementTree import Element, fromstring

from ductwork_cli.session.text_files import MEGABYTE

from .number_formats import shown_number, shown_text
from .sheet_rows import Unreadable, too_large

YES = ("1", "true")  # XML's two ways to say it
_SAVE_AGAIN = "Open the workbook in a spreadsheet program, recalculate it and save it."
NOT_CALCULATED = f"is a formula that has not been calculated. {_SAVE_AGAIN}"

# The numbers of the formats that are built in for East Asian calendars, which openpyxl lacks.
_EAST_ASIAN_DATE_FORMATS = (*range(27, 37), *range(50, 59))
# How a control character is stored: _x000D_ is a carriage return.
_ESCAPED_CHARACTER = re.compile(r"_x([0-9A-Fa-f]{4})_")
# A no-break space, or half of a surrogate pair, which could not be printed or saved.
_READ_AS_SPACE = re.compile("[\u00a0\ud800-\udfff]")


class PartLink(NamedTuple):
    """One part's reference to another."""

    kind: str  # such as worksheet or styles
    path: str  # in the archive


def tag_of(element: Element) -> str:
    """Return an element's tag without its namespace."""
    return element.tag.rpartition("}")[2]


def _unescaped(text: str) -> str:
    text = _ESCAPED_CHARACTER.sub(lambda match: chr(int(match[1], 16)), text)
    text = _READ_AS_SPACE.sub(" ", text)
    return text.replace("\r\n", "\n").replace("\r", "\n").strip()


def _joined_runs(string: Element) -> str:
    """Return a stored string, whose runs may have different fonts, without any phonetic guide."""
    runs = (*string.findall("{*}t"), *string.findall("{*}r/{*}t"))
    return _unescaped("".join(run.text or "" for run in runs))


def _cell_formats(styles: Element) -> list[str]:
    """Return the number format of each style that a cell may have."""
    from openpyxl.styles.numbers import BUILTIN_FORMATS

    codes = dict.fromkeys(_EAST_ASIAN_DATE_FORMATS, "yyyy-mm-dd") | BUILTIN_FORMATS
    for custom in styles.findall("{*}numFmts/{*}numFmt"):
        codes[int(custom.attrib["numFmtId"])] = custom.get("formatCode") or "General"
    formats = [
        codes.get(int(style.get("numFmtId", 0)), "General")
        for style in styles.findall("{*}cellXfs/{*}xf")
    ]
    return formats or ["General"]


def _conditional_formats(styles: Element) -> list[str]:
    """Return the number format of each style that conditional formatting may apply."""
    formats = []
    for style in styles.findall("{*}dxfs/{*}dxf"):
        number_format = style.find("{*}numFmt")
        formats.append("General" if number_format is None else number_format.get("formatCode", ""))
    return formats


def _settings(workbook: Element) -> dict[str, str]:
    settings = {}
    for tag in ("{*}calcPr", "{*}workbookPr"):
        for element in workbook.findall(tag):
            settings.update(element.attrib)
    return settings


def _formulas_are_stale(settings: dict[str, str]) -> bool:
    """Return whether the values that are stored with the formulas cannot be trusted."""
    # A program that cannot calculate stores 0, and asks the spreadsheet to calculate.
    if settings.get("fullCalcOnLoad") in YES:
        return True
    if settings.get("calcCompleted", "1") not in YES:
        return True
    return settings.get("calcMode") == "manual" and settings.get("calcOnSave", "1") not in YES


class WorkbookParts:
    """An open XLSX file. No part that unpacks to more than `most_unpacked` bytes is read."""

    def __init__(self, data: bytes, source: str, most_unpacked: int) -> None:
        self.archive = zipfile.ZipFile(io.BytesIO(data))
        self.source = source
        self._most_unpacked = most_unpacked

        outer_links = self._links_from("").values()
        main_path = next(link.path for link in outer_links if link.kind == "officeDocument")
        self.root = self._part(main_path)
        self.links = self._links_from(main_path)

        strings = self._optional_part("sharedStrings")
        styles = self._optional_part("styles")
        self._strings = [_joined_runs(string) for string in strings.findall("{*}si")]
        self._cell_formats = _cell_formats(styles)
        self.conditional_formats = _conditional_formats(styles)

        settings = _settings(self.root)
        self._dates_from_1904 = settings.get("date1904") in YES
        self.formulas_are_stale = _formulas_are_stale(settings)

    def _part(self, path: str) -> Element:
        if self.archive.getinfo(path).file_size > self._most_unpacked:
            raise too_large("MB unpacked", self._most_unpacked // MEGABYTE, self.source)
        return fromstring(self.archive.read(path))

    def _optional_part(self, kind: str) -> Element:
        """Return the part of this kind, or an empty element if the workbook has none."""
        paths = {link.kind: link.path for link in self.links.values()}
        if paths.get(kind) not in self.archive.namelist():
            return Element("")
        return self._part(paths[kind])

    def _links_from(self, path: str) -> dict[str, PartLink]:
        """Return a part's references, by their ids. The path "" stands for the whole archive."""
        folder, name = posixpath.split(path)
        links = {}
        for link in self._part(posixpath.join(folder, "_rels", f"{name}.rels")):
            target = posixpath.normpath(posixpath.join(folder, link.attrib["Target"]))
            kind = link.attrib["Type"].rpartition("/")[2]
            links[link.attrib["Id"]] = PartLink(kind, target.lstrip("/"))
        return links

    def shown(self, cell: Element) -> str:
        """Return the text that a cell shows, or an `Unreadable` that says why it has none."""
        children = {tag_of(child): child for child in cell}
        cell_type = cell.get("t", "n")
        code = self._cell_formats[int(cell.get("s", 0))]
        stored = children["v"].text if "v" in children else None

        if "f" in children:  # a formula
            gives_empty_text = cell_type == "str" and "v" in children
            if not stored and not gives_empty_text:
                return Unreadable(f"is a formula with no stored value. {_SAVE_AGAIN}")
            if self.formulas_are_stale:
                return Unreadable(NOT_CALCULATED)
        if "is" in children:  # a string that is stored in the cell itself
            return shown_text(_joined_runs(children["is"]), code)
        if not stored:
            return ""
        return self._shown_value(stored, cell_type, code)

    def _shown_value(self, stored: str, cell_type: str, code: str) -> str:
        if cell_type == "s":  # the index of a shared string
            return shown_text(self._strings[int(stored)], code)
        if cell_type == "str":  # the text that a formula gave
            return shown_text(_unescaped(stored), code)
        if cell_type == "b":  # TRUE or FALSE
            return "yes" if stored in YES else "no"
        if cell_type == "d":  # a date and time, as a Strict workbook stores them
            return stored[: len("yyyy-mm-dd")]
        if cell_type == "e" or not math.isfinite(float(stored)):  # an error, such as #DIV/0!
            return Unreadable(f"shows the error {stored[:20]}. Mend its formula.")
        return shown_number(float(stored), code, self._dates_from_1904)
