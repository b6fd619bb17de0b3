"""A schedule of ducts: each row overrides some keys of a base session.

A row's cells become answers, as a session file would hold them, and are then checked as any other
answers are. A bad row is returned with its problems, so that the other rows can still be designed.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import zip_longest
from pathlib import Path
from typing import NamedTuple

from ductwork_cli.common.internal_error import internal_error_text
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.common.structures import duct_structure, duct_structures
from ductwork_cli.session.document import Document
from ductwork_cli.session.errors import InputError, Problem, either, printable, quoted
from ductwork_cli.session.fields import NONE_WORDS, Context, FileName, Quantity, Raw, Text
from ductwork_cli.session.kinds import show_exact
from ductwork_cli.session.list_fields import Four, Several
from ductwork_cli.session.quantities import has_unit
from ductwork_cli.session.spreadsheets.reading import looks_like_date, read_sheet
from ductwork_cli.session.spreadsheets.sheet_rows import Repeated, SheetRow, Unreadable

from .schedule_columns import ScheduleColumn, is_column_name, read_columns, with_row_of_units

_EXAMPLE_HEADER = "title,duct.span (ft)"
# A title that marks a row of totals, which is refused.
_TOTALS = re.compile(
    r"(?is).*\bsub[- ]?totals?\b.*"  # Unit 1 sub-total, ducts
    r"|(.*\W)?totals?\W*"  # Unit 1 total:
    r"|\W*(sum|σ|∑|(zwischen)?summe|gesamt)\W*"  # Sum, Σ, and the German words
    # "Total (kg)" or "Grand total for unit 2", but not "Total air duct"
    r"|\W*(grand +)?totals?( *[-–:(,].*| +(\d|(for|of|all|unit|area|ducts|steel|weight)\b).*)"
)
# Any other title with such a word is designed, with a warning.
_MAY_BE_TOTALS = re.compile(r"(?i)\b(totals?|sum)\b")
# An apostrophe is how a spreadsheet marks text that looks like a formula.
_ESCAPED_FORMULA = ("'=", "'+", "'-", "'@")


class ScheduleRow(NamedTuple):
    """One duct of a schedule. `session` is None if there are `problems`."""

    number: int  # as the spreadsheet numbers it
    title: str
    session: Document | None
    problems: list[Problem]
    is_our_fault: bool = False  # its problem is an internal error, and not in its cells


class _FilledCell(NamedTuple):
    column: ScheduleColumn
    text: str


def _is_date_serial(field: Quantity, text: str) -> bool:
    """Return whether a size is a count of days, as 5/16 becomes once its date format is cleared.

    The counts from 35000 to 59999 are the dates from 1995 to 2064.
    """
    return field.kind == "size" and text.isdecimal() and len(text) == 5 and "35" < text < "60"


def _without_thousands_points(field: Quantity, text: str, context: Context) -> str:
    """Return a quantity from a file with decimal commas, in a form that a session reads alike.

    There 1.250 may be a thousand and more, which a session file never means.
    """
    if "." not in text:
        return text
    meant = field.read(text, context._replace(decimal_comma=True))
    try:
        reads_alike = field.read(text, context) == meant
    except ValueError:
        reads_alike = False
    return text if reads_alike else show_exact(meant, field.kind, context.units)


def _answer_in_cell(cell: _FilledCell, context: Context, decimal_comma: bool) -> Raw:
    """Return a cell as a session file would hold it, or raise ValueError."""
    column, text = cell
    field = column.item_field
    if isinstance(text, Unreadable):
        raise ValueError(str(text))
    if isinstance(field, Text) and text.startswith(_ESCAPED_FORMULA):
        return text[1:]
    if not isinstance(field, Quantity) or text.lower() in NONE_WORDS:
        return text
    if looks_like_date(text) or _is_date_serial(field, text):
        raise ValueError(
            f"{quoted(text)} is a date: the spreadsheet changed a fraction. "
            "Type it with its unit (5/16 in) or as a decimal."
        )

    items = column.field.items(text) if isinstance(column.field, Several) else [text]
    answers = []
    for item in items:
        if column.unit and not has_unit(item):
            item = f"{item} {column.unit}"
        if decimal_comma:
            item = _without_thousands_points(field, item, context)
        answers.append(item)
    return answers[0] if len(answers) == 1 else answers


def _as_column_of(base: Document, column: ScheduleColumn) -> ScheduleColumn:
    """Return the column with the field of the base's kind of duct, or raise ValueError."""
    if column.key not in base.FIELDS:
        refusal = base.refusal(column.key)
        raise ValueError(refusal or f"is not a key of a {base.NOUN}. Leave it empty.")
    field = base.FIELDS[column.key]
    if column.side and not isinstance(field, Four):
        raise ValueError(f"has no {column.side} in a {base.NOUN}. Leave that cell empty.")
    return column._replace(field=field)


def _changes_in(
    cells: list[_FilledCell], base: Document, decimal_comma: bool
) -> tuple[dict[str, Raw], list[Problem]]:
    """Return a row's answers by key, and a problem for each cell that cannot give one."""
    changes: dict[str, Raw] = {}
    problems = []
    # A cell for one side comes last, since it overrides a cell for all four.
    for cell in sorted(cells, key=lambda cell: bool(cell.column.side)):
        key = cell.column.key
        try:
            column = _as_column_of(base, cell.column)
            answer = _answer_in_cell(_FilledCell(column, cell.text), base.context, decimal_comma)
            if column.side:
                so_far = changes.get(key, base.answers.get(key, column.field.default))
                sides = {} if so_far is None else column.field.answers_by_name(so_far)
                answer = sides | {column.side: answer}
            changes[key] = answer
        except ValueError as error:
            problems.append(Problem(key, str(error)))
    return changes, problems


def _superseded(changes: dict[str, Raw]) -> list[str]:
    """Return the base's keys that the row's own would otherwise contradict."""
    keys = []
    if "duct.sides" in changes:
        keys += ["duct.width", "duct.height"]
    if "duct.width" in changes or "duct.height" in changes:
        keys.append("duct.sides")
    if "duct.span" in changes:
        keys.append("duct.spans")
    if "duct.spans" in changes:
        keys.append("duct.span")
    for ring_kind in RingKind:
        section = ring_kind.value
        if f"{section}.family" in changes or f"{section}.depth" in changes:
            keys.append(f"{section}.sections")
    return keys


def _base_of_kind(base: Document, keys: set[str]) -> tuple[Document, list[Problem]]:
    """Return the base as the kind of duct whose size these keys give, and what that would lose.

    A key of the base that the other kind lacks is left out with a warning. It is a problem only
    if the design must not lose it, as with a load.
    """
    base_structure = duct_structure(base)
    sized = [structure for structure in duct_structures() if keys.intersection(structure.SIZE_KEYS)]
    if not sized or sized[-1] is base_structure:
        return base, []
    structure = sized[-1]
    adopted, left_out = structure.adopt(base)
    unused = [key for key in left_out if key not in base_structure.SIZE_KEYS]
    if unused:
        message = f"It is a {adopted.NOUN}, so the base's {either(unused, 'and')} are not used."
        adopted.file_warnings += (Problem("", message),)
    problems = [
        refusal._replace(message=f"in the base {refusal.message}")
        for refusal in structure.refusals(base)
    ]
    return adopted, problems


def _title_warning(title: str, has_only_title: bool) -> str:
    """Return a warning for a row that may be a heading or a total, or ""."""
    if has_only_title:
        return (
            f"{quoted(title)} has only a title, so it is the base duct again, and counts in the "
            "totals. If it is a heading, remove it."
        )
    if _MAY_BE_TOTALS.search(title):
        return f"{quoted(title)} was designed as a duct. If it is a total, remove it."
    return ""


class Schedule:
    """The ducts in a CSV or XLSX file. Iterating it gives a `ScheduleRow` for each.

    A fault in the file as a whole, or in its header, raises InputError at once.
    """

    def __init__(self, path: Path, base: Document, sheet: str = "") -> None:
        self.base = base
        self.sheet = with_row_of_units(read_sheet(path, is_column_name, _EXAMPLE_HEADER, sheet))
        self.columns = read_columns(self.sheet, str(path), type(base))
        if not self.sheet.rows:
            raise InputError("has no ducts under its header.", str(path))

    def __len__(self) -> int:
        return len(self.sheet.rows)

    def __iter__(self) -> Iterator[ScheduleRow]:
        for row in self.sheet.rows:
            try:
                duct = self._read_row(row)
            except Exception as error:
                problem = Problem("", internal_error_text(error))
                duct = ScheduleRow(row.number, "", None, [problem], is_our_fault=True)
            yield duct

    def shape_tables(self) -> set[Path]:
        """Return the files of shapes that the rows name."""
        paths = set()
        for row in self.sheet.rows:
            for column, text in self._under_headings(row.cells):
                if isinstance(column.field, FileName):
                    paths.add(FileName.path(text, self.base.folder))
        return paths

    def _under_headings(self, texts: list[str]) -> list[_FilledCell]:
        """Return the cells of a row that have both a value and a heading."""
        return [
            _FilledCell(column, text)
            for column, text in zip(self.columns, texts, strict=False)
            if column and text
        ]

    def _without_merged_title(self, texts: list[str]) -> list[str]:
        """Return a row's cells with blanks where its title is merged across other columns."""
        kept = []
        follows_title = False
        for column, text in zip_longest(self.columns[: len(texts)], texts):
            repeats_title = follows_title and isinstance(text, Repeated)
            kept.append("" if repeats_title else text)
            follows_title = repeats_title or (column is not None and column.key == "title")
        return kept

    def _read_row(self, row: SheetRow) -> ScheduleRow:
        texts = self._without_merged_title(row.cells)
        cells = self._under_headings(texts)
        text_by_key = {cell.column.key: cell.text for cell in cells}
        title = text_by_key.get("title", self.base.values["title"])

        if len(cells) < sum(1 for text in texts if text):
            message = "has a value under no heading. In a comma-separated file, put 6,35 in quotes."
            problem = Problem("", message)
            return ScheduleRow(row.number, printable(title), session=None, problems=[problem])
        if "title" in text_by_key and _TOTALS.fullmatch(title):
            problem = Problem("title", "marks a row of totals. Remove it, or rename the duct.")
            return ScheduleRow(row.number, title, session=None, problems=[problem])

        base = self.base
        if "units" in text_by_key:  # the base's bare numbers must keep their meaning
            base = base.with_answers(base.pinned_answers() | {"units": text_by_key["units"]})
        return self._duct_of(row.number, cells, base)

    def _duct_of(self, number: int, cells: list[_FilledCell], base: Document) -> ScheduleRow:
        """Return the base with a row's cells in place of its own answers."""
        base, problems = _base_of_kind(base, {cell.column.key for cell in cells})
        changes, cell_problems = _changes_in(cells, base, self.sheet.decimal_comma)
        problems += cell_problems
        removals = {key: None for key in _superseded(changes) if key in base.FIELDS}
        session = base.with_answers(removals | changes)

        title = session.values["title"] or ""
        session.file_warnings += self._warnings(number, title, changed_keys=list(changes))
        # A key whose cell was refused is not also reported as missing.
        problems += session.faults(excused=[problem.field for problem in problems])
        return ScheduleRow(number, title, session=None if problems else session, problems=problems)

    def _warnings(self, number: int, title: str, changed_keys: list[str]) -> tuple[Problem, ...]:
        """Return the sheet's warnings that concern a row, and any about its title."""
        warnings = [
            warning for warning in self.sheet.warnings if warning.field in ("", f"row {number}")
        ]
        has_other_columns = sum(1 for column in self.columns if column) > 1
        has_only_title = changed_keys == ["title"] and has_other_columns
        message = _title_warning(title, has_only_title)
        if message:
            warnings.append(Problem("", message))
        return tuple(warnings)
