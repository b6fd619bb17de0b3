"""A schedule of ducts: each row overrides some keys of a base session."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache
from itertools import zip_longest
from pathlib import Path
from typing import Any, NamedTuple

from ductwork_cli.common.structures import duct_structure, duct_structures
from ductwork_cli.session.document import Document, unknown_key
from ductwork_cli.session.errors import InputError, Problem, either, quoted
from ductwork_cli.session.fields import NONE_WORDS, Field, FileName, Quantity, Raw, Text
from ductwork_cli.session.files.yaml_tree import normal_key
from ductwork_cli.session.kinds import KINDS, exact
from ductwork_cli.session.list_fields import Four, Several
from ductwork_cli.session.quantities import find_unit, has_unit
from ductwork_cli.session.spreadsheets.reading import (
    Sheet,
    looks_like_date,
    read_sheet,
    split_header,
)
from ductwork_cli.session.spreadsheets.sheet_rows import Repeated, Unreadable

_TOTALS = re.compile(
    r"(?is).*\bsub[- ]?totals?\b.*|(.*\W)?totals?\W*|\W*(sum|σ|∑|(zwischen)?summe|gesamt)\W*"
    r"|\W*(grand +)?totals?( *[-–:(,].*| +(\d|(for|of|all|unit|area|ducts|steel|weight)\b).*)"
)


class ScheduleColumn(NamedTuple):
    field: Any
    part: str  # one side of a value that has four, or empty
    unit: str

    @property
    def single(self) -> Field[Any]:
        return self.field.one if isinstance(self.field, Several) else self.field


class ScheduleRow(NamedTuple):
    """`session` is None if there are `problems`."""

    number: int
    title: str
    session: Document | None
    problems: list[Problem]


@cache
def _fields() -> dict[str, Field[Any]]:
    """Of every kind of duct. Each row reads its cells by the fields of its own kind."""
    return {k: f for one in duct_structures()[::-1] for k, f in one.schema.FIELDS.items()}


def _find(name: str) -> ScheduleColumn | None:
    key = ".".join(normal_key(part) for part in name.split("."))
    if key in _fields():
        return ScheduleColumn(_fields()[key], "", "")
    key, _, part = key.rpartition(".")
    field = _fields().get(key)
    return (
        ScheduleColumn(field, part, "") if isinstance(field, Four) and part in field.names else None
    )


def _with_row_of_units(sheet: Sheet) -> Sheet:
    """A first row that holds units or dashes, and no number, belongs to the header."""
    cells = sheet.rows[0][1] if sheet.rows else []
    header, found = list(sheet.header[1]), not "".join(cells).strip("-–")
    for n, (heading, cell) in enumerate(zip(header, cells, strict=False)):
        (name, own), unit = split_header(heading), cell.strip("-–()[] ")
        single = column.single if (column := _find(name)) else None
        if not unit or not isinstance(single, Quantity):
            continue
        if unit[0].isdecimal():
            return sheet
        known = find_unit(unit, single.kind)
        found = found or bool(known)
        if not own or known != find_unit(own, single.kind):  # two units are refused as unknown
            header[n] = f"{name} ({', '.join(filter(None, (own, unit)))})"
    return sheet._replace(header=(sheet.header[0], header), rows=sheet.rows[1:]) if found else sheet


def _columns(sheet: Sheet, source: str, schema: type[Document]) -> list[ScheduleColumn | None]:
    columns: list[ScheduleColumn | None] = []
    problems = []
    for text in sheet.header[1]:
        name, unit = split_header(text)
        column, fault = _find(name), ""
        if column is None:
            fault = unknown_key(schema, normal_key(name)[:80]) if text else ""
        elif any(other and other[:2] == column[:2] for other in columns):
            fault = "is a duplicate. Keep one."
        elif unit and not isinstance(column.single, Quantity):
            fault = "takes no unit."
        elif unit and isinstance(column.single, Quantity):
            kind = column.single.kind
            column = column._replace(unit=find_unit(unit, kind) or "")
            if not column.unit and (kind != "number" or unit != "-"):
                fault = (
                    f"has an unknown unit. Use {either(u or 'none' for u in KINDS[kind].units)}."
                )
        if fault:
            problems.append(Problem(f"row {sheet.header[0]}, column {quoted(text)}", fault))
        columns.append(column)
    if problems:
        raise InputError(problems, source)
    return columns


def _cell(column: ScheduleColumn, text: str, base: Document, decimal_comma: bool) -> Raw:
    """A cell as a session file would hold it."""
    single = column.single
    if isinstance(text, Unreadable):
        raise ValueError(str(text))
    if not isinstance(single, Quantity) or text.lower() in NONE_WORDS:
        # An apostrophe is how a spreadsheet marks text that looks like a formula.
        return (
            text[1:] if isinstance(single, Text) and text[:2] in ("'=", "'+", "'-", "'@") else text
        )
    serial = single.kind == "size" and text.isdecimal() and len(text) == 5 and "35" < text < "60"
    if looks_like_date(text) or serial:
        raise ValueError(
            f"{quoted(text)} is a date: the spreadsheet changed a fraction. "
            "Type it with its unit (5/16 in) or as a decimal."
        )
    parts = column.field.items(text) if isinstance(column.field, Several) else [text]
    parts = [p if has_unit(p) or not column.unit else f"{p} {column.unit}" for p in parts]
    if decimal_comma:  # there 1.250 may be a thousand and more, which a session file never means
        context = base.context._replace(decimal_comma=True)
        parts = [
            exact(single.read(p, context), single.kind, context.units)
            if "." in p and single.read(p, context) != _plainly(single, p, base)
            else p
            for p in parts
        ]
    return parts[0] if len(parts) == 1 else parts


def _plainly(field: Quantity, text: str, base: Document) -> float | None:
    try:
        return float(field.read(text, base.context))
    except ValueError:
        return None


def _superseded(changes: dict[str, Raw]) -> dict[str, Raw]:
    """The base's keys that the row's own would otherwise contradict."""
    dropped = []
    if "duct.sides" in changes:
        dropped += ["duct.width", "duct.height"]
    if "duct.width" in changes or "duct.height" in changes:
        dropped.append("duct.sides")
    for one, other in (("duct.span", "duct.spans"), ("duct.spans", "duct.span")):
        if changes.get(one) is not None:
            dropped.append(other)
    for ring in ("stiffeners", "bearing"):
        if f"{ring}.family" in changes or f"{ring}.depth" in changes:
            dropped.append(f"{ring}.sections")
    return dict.fromkeys(dropped)


def _without_heading(cells: list[str], columns: list[ScheduleColumn | None]) -> list[str]:
    """A title that is merged across other columns gives them no value."""
    kept, in_title = [], False
    for column, cell in zip_longest(columns[: len(cells)], cells):
        repeated = isinstance(cell, Repeated)
        kept.append("" if repeated and in_title else cell)
        in_title = (repeated and in_title) or bool(column and column.field.key == "title")
    return kept


def _warnings(number: int, title: str, title_alone: bool, sheet: Sheet) -> Iterator[Problem]:
    yield from (p for p in sheet.warnings if p.field in ("", f"row {number}"))
    if title_alone:
        yield Problem(
            "",
            f"{quoted(title)} has only a title, so it is the base duct again, and counts in the "
            "totals. If it is a heading, remove it.",
        )
    elif re.search(r"(?i)\b(totals?|sum)\b", title):
        yield Problem("", f"{quoted(title)} was designed as a duct. If it is a total, remove it.")


def _of_its_kind(base: Document, keys: set[str]) -> tuple[Document, list[Problem]]:
    """The base as the kind of duct whose size the row gives, and what stops it from being so."""
    kinds = [one for one in duct_structures() if keys.intersection(one.SIZE_KEYS)]
    if not kinds or (kind := kinds[-1]) is duct_structure(base):
        return base, []
    adopted, left_out = kind.adopt(base)
    if left_out := [key for key in left_out if key not in duct_structure(base).SIZE_KEYS]:
        message = f"It is a {adopted.NOUN}, so the base's {either(left_out, 'and')} are not used."
        adopted.file_warnings += (Problem("", message),)
    return adopted, [p._replace(message=f"in the base {p.message}") for p in kind.refusals(base)]


def _row(
    number: int,
    cells: list[str],
    columns: list[ScheduleColumn | None],
    base: Document,
    sheet: Sheet,
) -> ScheduleRow:
    cells = _without_heading(cells, columns)
    pairs = [(c, text) for c, text in zip(columns, cells, strict=False) if c and text]
    title = next(
        (text for column, text in pairs if column.field.key == "title"), base.values["title"]
    )
    if len(pairs) < sum(map(bool, cells)):
        message = "has a value under no heading. In a comma-separated file, put 6,35 in quotes."
        return ScheduleRow(number, quoted(title)[1:-1], None, [Problem("", message)])
    if any(c.field.key == "title" and _TOTALS.fullmatch(text) for c, text in pairs):
        return ScheduleRow(
            number,
            title,
            None,
            [Problem("title", "marks a row of totals. Remove it, or rename the duct.")],
        )
    if units := {c.field.key: text for c, text in pairs if c.field.key == "units"}:
        base = base.with_answers(base.pinned_answers() | units)
    changes: dict[str, Raw] = {}
    base, problems = _of_its_kind(base, {column.field.key for column, _ in pairs})
    for column, text in sorted(pairs, key=lambda pair: bool(pair[0].part)):
        key = column.field.key
        try:
            if key not in base.FIELDS:
                raise ValueError(
                    base.refusal(key) or f"is not a key of a {base.NOUN}. Leave it empty."
                )
            column = column._replace(field=base.FIELDS[key])
            if column.part and not isinstance(column.field, Four):
                raise ValueError(f"has no {column.part} in a {base.NOUN}. Leave that cell empty.")
            raw = _cell(column, text, base, sheet.decimal_comma)
            if column.part:
                whole = changes.get(key, base.answers.get(key, column.field.default))
                raw = ({} if whole is None else column.field.spread(whole)) | {column.part: raw}
            changes[key] = raw
        except ValueError as error:
            problems.append(Problem(key, str(error)))
    session = base.with_answers(
        {k: None for k in _superseded(changes) if k in base.FIELDS} | changes
    )
    alone = list(changes) == ["title"] and sum(map(bool, columns)) > 1
    session.file_warnings += tuple(_warnings(number, session.values["title"] or "", alone, sheet))
    problems += session.faults(excused=[problem.field for problem in problems])
    return ScheduleRow(
        number, session.values["title"] or "", None if problems else session, problems
    )


class Schedule:
    def __init__(self, path: Path, base: Document, sheet: str = "") -> None:
        self.base = base
        self.sheet = read_sheet(path, lambda name: bool(_find(name)), "title,duct.span (ft)", sheet)
        self.sheet = _with_row_of_units(self.sheet)
        self.columns = _columns(self.sheet, str(path), type(base))
        if not self.sheet.rows:
            raise InputError("has no ducts under its header.", str(path))

    def shape_tables(self) -> set[Path]:
        """Those that the rows name."""
        return {
            FileName.path(text, self.base.folder)
            for _, cells in self.sheet.rows
            for column, text in zip(self.columns, cells, strict=False)
            if text and column and isinstance(column.field, FileName)
        }

    def __len__(self) -> int:
        return len(self.sheet.rows)

    def __iter__(self) -> Iterator[ScheduleRow]:
        for number, cells in self.sheet.rows:
            yield _row(number, cells, self.columns, self.base, self.sheet)
