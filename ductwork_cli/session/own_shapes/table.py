"""The catalogue that a file of shapes gives, with what was skipped and how each column was taken."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from ductwork_cli.session.errors import InputError, Problem, either, quoted
from ductwork_cli.shapes import BUNDLED, OPEN_FAMILIES, Catalogue, Shape
from ductwork_cli.shapes.catalogue import series_of
from ductwork_cli.shapes.names import NameKey, lookup_key
from ductwork_cli.shapes.profiles import DESIGN_WALL
from ductwork_cli.shapes.shortlist import LONG_SERIES

from .geometry import SIZES, Layout, ShapeRow, shape_of
from .headers import ShapeColumn
from .layout import find_layout, in_words
from .series import NOT_READ, type_of
from .sheets import ShapeListing, read_listing, sheet_names

_LONGEST_NAME = 60
_MOST_WARNINGS = 5
# The shares by which two printings of one shape may differ.
_SIZE_TOLERANCE = 0.02
_PROPERTY_TOLERANCE = 3 * _SIZE_TOLERANCE
# Two nominal depths this close may both be picked by one depth, which reaches 2.5% each way.
_SAME_DEPTH_RATIO = 1.053


class OwnCatalogue(Catalogue):
    """A catalogue with the user's shapes.

    `skipped` has the reason for each row that was not taken. Its name is refused, lest another
    shape of that name stand in for it.
    """

    def __init__(
        self,
        own: Sequence[Shape],
        skipped: dict[NameKey, str],
        warnings: Sequence[str],
        remarks: Sequence[str],
    ) -> None:
        super().__init__(own, warnings, remarks)
        self.skipped = skipped

    def find(self, name: str) -> Shape | None:
        reason = self.skipped.get(lookup_key(name))
        if reason:
            raise ValueError(f"{quoted(name)} cannot be used. In {reason}")
        return super().find(name)

    def family(self, family: str) -> list[Shape]:
        shapes = super().family(family)
        if not self.skipped:  # the keys are slow to make
            return shapes
        return [shape for shape in shapes if lookup_key(shape.name) not in self.skipped]


def _is_reprint(shape: Shape, bundled: Shape) -> bool:
    """Return whether a shape is the bundled one, but for rounding."""

    def agrees(name: str, tolerance: float) -> bool:
        expected = getattr(bundled, name)
        return abs(getattr(shape, name) - expected) <= tolerance * expected

    sizes_agree = all(agrees(size, _SIZE_TOLERANCE) for size in SIZES)
    return sizes_agree and agrees("area", _PROPERTY_TOLERANCE) and agrees("Ix", _PROPERTY_TOLERANCE)


def _type_by_geometry(listing: ShapeListing, rows: Sequence[ShapeRow]) -> str:
    """Return the family that these rows fit, or raise ValueError if two fit about as well.

    An I and a channel of one outline differ only about the weak axis.
    """
    sound_rows = {
        family: find_layout(listing.columns, rows, family).sound_rows for family in ("W", "C", "WT")
    }
    most = max(sound_rows.values())
    close = [family for family, count in sound_rows.items() if 2 * count > most]
    if len(close) > 1:
        raise ValueError(f"could be of type {either(close)}. Add a column headed type.")
    return close[0] if close else "W"  # whose faults are then told row by row


class _RowFault(NamedTuple):
    row: ShapeRow
    message: str


class _RowGroup(NamedTuple):
    """What the rows that are read by one layout share: a family, or else a series."""

    family: str = ""
    series: str = ""  # whose family is left to the geometry


class _ColumnNotes:
    """How each column was taken, for the user to read once."""

    def __init__(self) -> None:
        self._headings: list[str] = []
        self._uses: defaultdict[str, list[str]] = defaultdict(list)  # by heading

    def add(self, column: ShapeColumn, use: str) -> None:
        if use not in self._uses[column.text]:
            self._uses[column.text].append(use)

    def add_layout(self, listing: ShapeListing, layout: Layout, family: str) -> None:
        """Note the use of each column in the layout of one group of rows."""
        for column in listing.columns:
            if column.text and column.text not in self._headings:
                self._headings.append(column.text)
        self.add(listing.names, "name")
        if listing.types:
            self.add(listing.types, "type")
        for column, use in in_words(layout, family):
            self.add(column, use)
        if family == "HSS":
            self.add(layout["tw"].column, f"a tube's wall, of which {DESIGN_WALL} counts")

    def remark(self) -> str:
        """Return all the notes as one remark, which ends with the columns that were not used."""
        taken = [f"{quoted(heading)} as {either(uses)}" for heading, uses in self._uses.items()]
        unused = [quoted(heading) for heading in self._headings if heading not in self._uses]
        if len(unused) > 12:
            unused = [*unused[:10], f"{len(unused) - 10} more"]
        passed_over = f" Passed over: {either(unused, 'and')}." if unused else ""
        return f"Its columns were taken so: {'; '.join(taken)}.{passed_over}"


class _ShapeCollector:
    """Gathers the shapes from a file's sheets, and keeps account of the rows that give none."""

    def __init__(self, file_name: str, units: str) -> None:
        self._file_name = file_name
        self._units = units  # of the messages
        self._shapes: dict[NameKey, Shape] = {}
        self._family_of_series = {family: family for family in (*OPEN_FAMILIES, "HSS")}
        self._column_notes = _ColumnNotes()
        self._faults: list[_RowFault] = []
        self._sheet_warnings: list[Problem] = []  # such as of hidden rows
        # The rows of types that a table cannot give, by the words for the type.
        self.passed_over: defaultdict[str, list[ShapeRow]] = defaultdict(list)
        self.already_bundled = 0  # rows that repeat a bundled shape

    def read(self, listing: ShapeListing) -> None:
        """Take in one sheet."""
        if listing.rows:
            self._sheet_warnings += listing.warnings
        for group, rows in self._grouped(listing).items():
            self._read_group(listing, group, rows)

    def _grouped(self, listing: ShapeListing) -> dict[_RowGroup, list[ShapeRow]]:
        """Return the rows that are to be read, in groups; and account for the others."""
        groups: defaultdict[_RowGroup, list[ShapeRow]] = defaultdict(list)
        for row in listing.rows:
            if not (0 < len(row.name) <= _LONGEST_NAME and row.name.isprintable()):
                self._skip(row, f"needs a name of at most {_LONGEST_NAME} characters.")
                continue
            if any(row.cells[listing.width :]):
                self._skip(row, "has more cells than the header. Put decimal commas in quotes.")
                continue
            stated_type = row.text(listing.types) if listing.types else ""
            family = type_of(row.name, stated_type)
            if family in NOT_READ:
                self.passed_over[NOT_READ[family]].append(row)
            elif family == "HSS" and BUNDLED.find(row.name):
                self.already_bundled += 1  # AISC lists these for their design wall already
            elif family:
                groups[_RowGroup(family=family)].append(row)
            else:
                groups[_RowGroup(series=series_of(row.name))].append(row)
        return groups

    def _read_group(self, listing: ShapeListing, group: _RowGroup, rows: list[ShapeRow]) -> None:
        try:
            family = group.family or _type_by_geometry(listing, rows)
            layout = find_layout(listing.columns, rows, family).layout
        except ValueError as error:
            for row in rows:
                self._skip(row, str(error))
            return
        self._column_notes.add_layout(listing, layout, family)
        if not group.family:
            use = f"type {family} for {group.series} by the geometry"
            self._column_notes.add(listing.names, use)
        for row in rows:
            try:
                self._add(shape_of(row, layout, family, self._units))
            except ValueError as error:
                self._skip(row, str(error))

    def _skip(self, row: ShapeRow, message: str) -> None:
        self._faults.append(_RowFault(row, message))

    def _add(self, shape: Shape) -> None:
        """Keep a shape, or raise ValueError if its name would be ambiguous."""
        key = lookup_key(shape.name)
        bundled = BUNDLED.find(shape.name)
        if bundled and _is_reprint(shape, bundled):
            self.already_bundled += 1
            return
        # A shape may take a bundled one's metric name, but not its US name.
        if bundled and lookup_key(bundled.name) == key:
            raise ValueError("is in the catalogue already, with other sizes. Give it another name.")

        series = series_of(shape.name)
        family_of_series = self._family_of_series.setdefault(series, shape.family)
        if series and family_of_series != shape.family:
            raise ValueError(f"is of type {shape.family}, but other {series} shapes are not.")

        first_of_this_name = self._shapes.setdefault(key, shape)
        if first_of_this_name._replace(name=shape.name) != shape:
            raise ValueError("has the name of another row, with other values. Name them apart.")

    def skipped(self) -> dict[NameKey, str]:
        """Return, by its name's key, where each row that was not taken is, and why it was not."""
        reasons = {}
        for row, message in self._faults:
            reasons[lookup_key(row.name)] = f"{self._file_name}, {row.where}: {message}"
        for kind, rows in self.passed_over.items():
            for row in rows:
                if not BUNDLED.find(row.name):
                    message = f"a table cannot give {kind}."
                    reasons[lookup_key(row.name)] = f"{self._file_name}, {row.where}: {message}"
        return reasons

    def shapes(self, skipped: dict[NameKey, str]) -> list[Shape]:
        """Return the shapes that were taken, but for any that shares its name with a skipped row."""
        return [shape for key, shape in self._shapes.items() if key not in skipped]

    def problems(self) -> list[Problem]:
        """Return one problem for each fault, however many rows have it."""
        rows_by_message: defaultdict[str, list[ShapeRow]] = defaultdict(list)
        for row, message in self._faults:
            rows_by_message[message].append(row)
        problems = []
        for message, (first, *others) in rows_by_message.items():
            place = f"{first.where} {quoted(first.name)}"
            if others:
                place += f" and {len(others)} more"
            problems.append(Problem(place, message))
        return problems

    def warnings(self) -> Iterator[str]:
        """Yield what to say of the sheets, and of the rows that were skipped or passed over."""
        file = self._file_name
        for warning in dict.fromkeys(self._sheet_warnings):
            yield f"{file}: {warning}"
        problems = self.problems()
        for problem in problems[:_MOST_WARNINGS]:
            yield f"{file}: skipped {problem}"
        if len(problems) > _MOST_WARNINGS:
            yield f"{file}: {len(self._faults)} rows were skipped in all. Name one to see why."
        if self.passed_over:
            counts = [f"{kind} ({len(rows)})" for kind, rows in self.passed_over.items()]
            yield f"{file}: passed over {either(counts, 'and')}, which a table cannot give."

    def remarks(self, shapes: Sequence[Shape]) -> Iterator[str]:
        """Yield the notes for a result: how many shapes were taken, and how."""
        count = f"Shapes taken from {self._file_name}: {len(shapes)}."
        if self.already_bundled:
            count += f" {self.already_bundled} more are in the catalogue, whose values are used."
        yield count
        yield self._column_notes.remark()
        if _needs_shortlist(shapes):
            yield (
                f"It has over {LONG_SERIES} depths, or shapes of one depth, so selection and the "
                "search may work from a shortlist. What they pick is checked in full, but may not "
                "be the lightest."
            )


def _needs_shortlist(shapes: Sequence[Shape]) -> bool:
    """Return whether a family has more than `LONG_SERIES` depths, or shapes of about one depth."""
    for family in {shape.family for shape in shapes}:
        depths = sorted(shape.nominal_depth for shape in shapes if shape.family == family)
        if len(set(depths)) > LONG_SERIES:
            return True
        for first in range(len(depths) - LONG_SERIES):
            if depths[first + LONG_SERIES] <= _SAME_DEPTH_RATIO * depths[first]:
                return True
    return False


@lru_cache(maxsize=8)
def _load(path: Path, stamp: tuple[int, int] | None, units: str) -> Catalogue:
    """Read a file of shapes. `stamp` serves only to make the cache miss when the file changes."""
    collector = _ShapeCollector(path.name, units)
    titles = sheet_names(path)
    has_several_sheets = len(titles) > 1
    unread_sheets = []
    for title in titles:
        try:
            collector.read(read_listing(path, title, one_of_several=has_several_sheets))
        except InputError as error:
            if not has_several_sheets:
                raise
            unread_sheets.append(Problem(f"sheet {quoted(title)}", str(error.problems[0])))

    skipped = collector.skipped()
    shapes = collector.shapes(skipped)
    if not shapes and not collector.already_bundled:
        problems = collector.problems() + unread_sheets
        if problems:
            raise InputError(problems, str(path))
        message = "lists no shapes."
        if collector.passed_over:
            message += f" A table cannot give {either(collector.passed_over)}."
        raise InputError(message, str(path))

    warnings = list(collector.warnings())
    warnings += [f"{path.name}: skipped {problem}" for problem in unread_sheets]
    return OwnCatalogue(
        own=shapes, skipped=skipped, warnings=warnings, remarks=list(collector.remarks(shapes))
    )


def load_shapes(path: Path, units: str) -> Catalogue:
    """Return the catalogue with the shapes in a CSV or XLSX file, or raise InputError.

    `units` are those of the messages. A file is read once, though every draft of a session asks.
    """
    try:
        status = path.stat()
    except OSError:
        return _load(path, None, units)  # which says what is wrong
    return _load(path, (status.st_mtime_ns, status.st_size), units)
