"""The shapes of a file, with what was skipped and how each column was taken."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from pathlib import Path

from ductwork_cli.session.errors import InputError, Problem, either, quoted
from ductwork_cli.shapes import BUNDLED, OPEN_FAMILIES, Catalogue, Shape
from ductwork_cli.shapes.catalogue import series_of
from ductwork_cli.shapes.names import lookup_key
from ductwork_cli.shapes.profiles import DESIGN_WALL
from ductwork_cli.shapes.shortlist import LONG_SERIES

from .geometry import SIZES, Layout, Line, shape_of
from .layout import in_words, settle
from .series import NOT_READ, type_of
from .sheets import ShapeListing, listing, sheet_names

_LONGEST_NAME = 60
_MOST_WARNINGS = 5
_SAME = 0.02  # between two printings of one shape


class OwnCatalogue(Catalogue):
    """The name of a skipped row is refused, lest another shape stand in for it."""

    def __init__(self, own: Sequence[Shape], skipped: dict[object, str]) -> None:
        super().__init__(own)
        self.skipped = skipped

    def find(self, name: str) -> Shape | None:
        if reason := self.skipped.get(lookup_key(name)):
            raise ValueError(f"{quoted(name)} cannot be used. In {reason}")
        return super().find(name)

    def family(self, family: str) -> list[Shape]:
        shapes = super().family(family)
        return [s for s in shapes if not self.skipped or lookup_key(s.name) not in self.skipped]


def _alike(one: Shape, other: Shape) -> bool:
    pairs = [(getattr(one, size), getattr(other, size), _SAME) for size in SIZES]
    pairs += [(one.area, other.area, 3 * _SAME), (one.Ix, other.Ix, 3 * _SAME)]
    return all(abs(a - b) <= share * b for a, b, share in pairs)


def _type_by_geometry(table: ShapeListing, lines: Sequence[Line]) -> str:
    """An I and a channel of one outline differ only about the weak axis."""
    fitting = {family: settle(table.columns, lines, family).fitting for family in ("W", "C", "WT")}
    close = [family for family, count in fitting.items() if 2 * count > max(fitting.values())]
    if len(close) > 1:
        raise ValueError(f"could be of type {either(close)}. Add a column headed type.")
    return close[0] if close else "W"  # whose faults are then told row by row


class _Reader:
    def __init__(self, units: str) -> None:
        self.units = units
        self.shapes: dict[object, Shape] = {}
        self.faults: list[tuple[Line, str]] = []
        self.passed_over: defaultdict[str, list[Line]] = defaultdict(list)
        self.bundled = 0
        self.of_file: dict[Problem, None] = {}  # such as hidden rows
        self.taken: defaultdict[str, dict[str, None]] = defaultdict(dict)
        self.headings: dict[str, None] = {}
        self.types = {family: family for family in (*OPEN_FAMILIES, "HSS")}

    def read(self, table: ShapeListing) -> None:
        groups: defaultdict[tuple[str, str], list[Line]] = defaultdict(list)
        self.of_file |= dict.fromkeys(table.warnings if table.lines else ())
        for line in table.lines:
            if not (0 < len(line.name) <= _LONGEST_NAME and line.name.isprintable()):
                self.faults.append((line, f"needs a name of at most {_LONGEST_NAME} characters."))
            elif any(line.cells[table.width :]):
                message = "has more cells than the header. Put decimal commas in quotes."
                self.faults.append((line, message))
            elif (
                family := type_of(line.name, line.text(table.types) if table.types else "")
            ) in NOT_READ:
                self.passed_over[NOT_READ[family]].append(line)
            elif family == "HSS" and BUNDLED.find(line.name):
                self.bundled += 1  # AISC lists these for their design wall already
            else:
                groups[family, "" if family else series_of(line.name)].append(line)
        for (family, series), lines in groups.items():
            try:
                found = family or _type_by_geometry(table, lines)
                layout = settle(table.columns, lines, found).layout
            except ValueError as error:
                self.faults += [(line, str(error)) for line in lines]
                continue
            self._note(table, layout, found)
            if not family:
                self.taken[table.names.text][f"type {found} for {series} by the geometry"] = None
            for line in lines:
                try:
                    self._add(shape_of(line, layout, found, self.units))
                except ValueError as error:
                    self.faults.append((line, str(error)))

    def _note(self, table: ShapeListing, layout: Layout, family: str) -> None:
        self.headings |= dict.fromkeys(column.text for column in table.columns if column.text)
        self.taken[table.names.text]["name"] = None
        if table.types:
            self.taken[table.types.text]["type"] = None
        for column, words in in_words(layout, family):
            self.taken[column.text][words] = None
        if family == "HSS":
            self.taken[layout["tw"].column.text][
                f"a tube's wall, of which {DESIGN_WALL} counts"
            ] = None

    def _add(self, shape: Shape) -> None:
        key, series = lookup_key(shape.name), series_of(shape.name)
        if (bundled := BUNDLED.find(shape.name)) and _alike(shape, bundled):
            self.bundled += 1
        elif bundled and lookup_key(bundled.name) == key:
            raise ValueError("is in the catalogue already, with other sizes. Give it another name.")
        elif self.types.setdefault(series, shape.family) != shape.family and series:
            raise ValueError(f"is of type {shape.family}, but other {series} shapes are not.")
        elif self.shapes.setdefault(key, shape)[1:] != shape[1:]:
            raise ValueError("has the name of another row, with other values. Name them apart.")

    def problems(self) -> list[Problem]:
        """Rows with one fault are told of together."""
        by_fault: defaultdict[str, list[Line]] = defaultdict(list)
        for line, message in self.faults:
            by_fault[message].append(line)
        return [
            Problem(f"{one.where} {quoted(one.name)}" + f" and {len(more)} more" * bool(more), text)
            for text, (one, *more) in by_fault.items()
        ]

    def warnings(self, file: str) -> Iterator[str]:
        yield from (f"{file}: {problem}" for problem in self.of_file)
        problems = self.problems()
        yield from (f"{file}: skipped {problem}" for problem in problems[:_MOST_WARNINGS])
        if len(problems) > _MOST_WARNINGS:
            yield f"{file}: {len(self.faults)} rows were skipped in all. Name one to see why."
        if self.passed_over:
            counts = either(
                [f"{kind} ({len(rows)})" for kind, rows in self.passed_over.items()], "and"
            )
            yield f"{file}: passed over {counts}, which a table cannot give."

    def remarks(self, file: str, count: int) -> Iterator[str]:
        taken = (f"{quoted(text)} as {either(words, 'or')}" for text, words in self.taken.items())
        known = f" {self.bundled} more are in the catalogue, whose values are used."
        yield f"Shapes taken from {file}: {count}.{known * bool(self.bundled)}"
        unused = [quoted(text) for text in self.headings if text not in self.taken]
        if len(unused) > 12:
            unused[10:] = [f"{len(unused) - 10} more"]
        rest = f" Passed over: {either(unused, 'and')}." if unused else ""
        yield f"Its columns were taken so: {'; '.join(taken)}.{rest}"


def _long_series(shapes: Sequence[Shape]) -> Iterator[str]:
    for family in {shape.family for shape in shapes}:
        depths = sorted(shape.nominal_depth for shape in shapes if shape.family == family)
        crowded = (b <= 1.053 * a for a, b in zip(depths, depths[LONG_SERIES:], strict=False))
        if any(crowded) or len(set(depths)) > LONG_SERIES:
            yield (
                f"It has over {LONG_SERIES} depths, or shapes of one depth, so selection and the "
                "search may work from a shortlist. What they pick is checked in full, but may not "
                "be the lightest."
            )
            return


@lru_cache(maxsize=8)
def _load(path: Path, stamp: tuple[int, int] | None, units: str) -> Catalogue:
    reader, titles, unread = _Reader(units), sheet_names(path), []
    for title in titles:
        try:
            reader.read(listing(path, title, len(titles) > 1))
        except InputError as error:
            if len(titles) == 1:
                raise
            unread.append(Problem(f"sheet {quoted(title)}", str(error.problems[0])))
    skipped = {
        lookup_key(line.name): f"{path.name}, {line.where}: {message}"
        for line, message in reader.faults
    }
    skipped |= {
        lookup_key(line.name): f"{path.name}, {line.where}: a table cannot give {kind}."
        for kind, lines in reader.passed_over.items()
        for line in lines
        if not BUNDLED.find(line.name)
    }
    shapes = [shape for key, shape in reader.shapes.items() if key not in skipped]
    if not shapes and not reader.bundled:
        kinds = f" A table cannot give {either(reader.passed_over)}." if reader.passed_over else ""
        raise InputError([*reader.problems(), *unread] or f"lists no shapes.{kinds}", str(path))
    catalogue = OwnCatalogue(shapes, skipped)
    catalogue.warnings = (
        *reader.warnings(path.name),
        *(f"{path.name}: skipped {p}" for p in unread),
    )
    catalogue.remarks = (*reader.remarks(path.name, len(shapes)), *_long_series(shapes))
    return catalogue


def load_shapes(path: Path, units: str) -> Catalogue:
    try:
        status = path.stat()
    except OSError:
        return _load(path, None, units)  # which says what is wrong
    return _load(path, (status.st_mtime_ns, status.st_size), units)
