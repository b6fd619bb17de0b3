"""Which column holds what, and in which unit: the reading that the rows' geometry bears out.

Every way to find the four sizes is tried, in every unit that they could have, on a sample of the
rows. Given the sizes, each other meaning goes to the column, and the unit, that comes nearest to
the outline's prediction. The layout under which the most rows are sound shapes wins.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import combinations, permutations, product
from statistics import median
from typing import NamedTuple

from ductwork_cli.mechanics.units import MM
from ductwork_cli.session.errors import did_you_mean, either, quoted
from ductwork_cli.session.quantities import has_unit

from .geometry import (
    NAMED_DEPTH_TOLERANCE,
    ONE_THICKNESS,
    SIZES,
    ColumnInUnit,
    Layout,
    ShapeRow,
    allowed_range,
    first_number_in,
    outline_values,
    shape_of,
    sizes_of,
)
from .headers import KIND_OF, LENGTHS, POWERS, WEIGHTS, ShapeColumn, candidates

_SAMPLE = 24  # rows on which each layout is tried
_MOST_CANDIDATES = 4  # columns for one meaning
_LEAST_PLASTIC = 0.96  # of the outline's Zx; an elastic modulus is below 0.95
# The units that are tried for a column that states none.
_LIKELY_LENGTHS = ("mm", "in", "cm", "m")
_LIKELY_WEIGHTS = ("kg/m", "lb/ft", "N/m")
_POWER_MARKS = {1: "", 2: "²", 3: "³", 4: "⁴", 6: "⁶"}

# What messages call the meanings.
_WORDS = {
    "d": "depth",
    "bf": "flange width",
    "tf": "flange thickness",
    "tw": "web thickness",
    "Ix": "strong-axis inertia",
    "Iy": "weak-axis inertia",
    "Zx": "plastic modulus",
    "J": "torsion constant",
    "Cw": "warping constant",
    "y": "centroid",
    "k": "fillet's reach",
    "nominal_depth": "nominal depth",
}
_WORDS_FOR_ONE_THICKNESS = {"d": "side", "bf": "side", "tf": "thickness", "tw": "thickness"}


class TriedLayout(NamedTuple):
    """A layout, and how well the sample of rows bears it out."""

    layout: Layout
    sound_rows: int  # all of whose values fit
    sized_rows: int  # whose four sizes are possible
    total_depth: float  # of those rows

    def rank(self) -> tuple[int, int, float]:
        # Of two columns such as h and d, the smaller is the web's depth between its fillets.
        return self.sound_rows, self.sized_rows, self.total_depth


class _SizedRow(NamedTuple):
    """A row whose four sizes have been read."""

    row: ShapeRow
    d: float
    predicted: dict[str, float]  # by meaning


class _Comparison(NamedTuple):
    """One listed value, beside what the outline predicts for it."""

    listed: float
    predicted: float
    d: float


class _Misfit(NamedTuple):
    """How badly a column suits a meaning. The lesser of two, as tuples, is the better."""

    share_outside: float  # of the rows, whose values are outside their tolerance
    distance: float  # the size of the logarithm of the median of listed over predicted


class _ColumnMatcher:
    """Finds the other columns, given those of the four sizes."""

    def __init__(self, sample: Sequence[ShapeRow], size_layout: Layout, family: str) -> None:
        self._family = family
        self._length_unit = size_layout["d"].unit
        self.sized_rows: list[_SizedRow] = []
        for row in sample:
            try:
                sizes = sizes_of(row, size_layout, family)
            except ValueError:
                continue
            self.sized_rows.append(_SizedRow(row, sizes["d"], outline_values(family, sizes)))

    def match(self, columns: Sequence[ShapeColumn]) -> dict[str, ColumnInUnit]:
        """Return, by meaning, the best of these columns for each meaning that has one."""
        if not self.sized_rows:
            return {}
        meanings = ["weight", "area", "Zx", "J", "nominal_depth"]
        if self._family != "HSS":
            meanings += ["Cw", "k"]
        if self._family in ("WT", "L"):
            meanings.append("y")
        layout = self._inertia_columns(columns)
        for meaning in meanings:
            best = self._best_column(meaning, columns)
            if best is not None:
                layout[meaning] = best
        return layout

    def _comparisons(self, meaning: str, source: ColumnInUnit) -> list[_Comparison]:
        """Compare each positive value in a column; of two readings, the nearer is taken."""
        comparisons = []
        for sized in self.sized_rows:
            try:
                values = [value for value in sized.row.values(meaning, source) if value > 0]
            except ValueError:
                continue
            if values:
                predicted = sized.predicted[meaning]
                comparisons.append(_Comparison(_nearest(values, predicted), predicted, sized.d))
        return comparisons

    def _median_ratio(self, meaning: str, source: ColumnInUnit) -> float:
        """Return the median of listed over predicted, or 1 for a column with no values."""
        ratios = [listed / predicted for listed, predicted, _ in self._comparisons(meaning, source)]
        return median(ratios) if ratios else 1.0

    def _distance(self, meaning: str, source: ColumnInUnit) -> float:
        return abs(math.log(self._median_ratio(meaning, source)))

    def _misfit(self, meaning: str, source: ColumnInUnit) -> _Misfit:
        comparisons = self._comparisons(meaning, source)
        inside = 0
        for listed, predicted, d in comparisons:
            low, high = allowed_range(meaning, predicted, d)
            if low <= listed <= high:
                inside += 1
        share_inside = inside / len(comparisons) if comparisons else 0.0
        return _Misfit(1 - share_inside, self._distance(meaning, source))

    def _with_unit(self, meaning: str, column: ShapeColumn) -> ColumnInUnit:
        """Return a column in the unit that it states, or else in that nearest to the outline."""
        if meaning == "weight":
            units = (column.unit,) if column.unit else _LIKELY_WEIGHTS
            options = [ColumnInUnit(column, WEIGHTS[unit], unit) for unit in units]
            return min(options, key=lambda option: self._distance(meaning, option))

        power = POWERS[KIND_OF[meaning]]
        length = column.unit or self._length_unit
        unscaled = ColumnInUnit(column, LENGTHS[length] ** power, _unit_name(length, power, tens=0))
        # A metric table with its sizes in mm may have cm⁴ or 10⁶ mm⁴ unsaid. One in inches does
        # not, and k is in the unit of the sizes.
        unit_is_sure = bool(column.unit) or length == "in" or meaning == "k"
        if unit_is_sure and not column.scaled:
            return unscaled
        tens = -round(math.log10(self._median_ratio(meaning, unscaled)))
        return ColumnInUnit(column, unscaled.factor * 10.0**tens, _unit_name(length, power, tens))

    def _is_plausible(self, meaning: str, source: ColumnInUnit) -> bool:
        """Return whether a column holds what its label suggests.

        If it is taken, its rows that do not fit are refused; if not, it is passed over.
        """
        if meaning in ("area", "weight"):
            return True
        if meaning == "Zx":  # Z and S change places between countries, and share their unit
            if self._median_ratio(meaning, source) < _LEAST_PLASTIC:
                return False
        elif source.column.unit:
            return True
        # A bare symbol may stand for something else, so at least half its rows must fit.
        return self._misfit(meaning, source).share_outside <= 0.5

    def _best_column(self, meaning: str, columns: Sequence[ShapeColumn]) -> ColumnInUnit | None:
        options = [self._with_unit(meaning, column) for column in candidates(columns, meaning)]
        plausible = [option for option in options if self._is_plausible(meaning, option)]
        return min(plausible, key=lambda option: self._misfit(meaning, option), default=None)

    def _inertia_columns(self, columns: Sequence[ShapeColumn]) -> dict[str, ColumnInUnit]:
        """Return the columns of Ix and Iy, as far as the table has them."""
        inertias = candidates(columns, "Ix")[:_MOST_CANDIDATES]
        return min(self._inertia_options(inertias), key=self._misfit_of_inertias, default={})

    def _inertia_options(self, inertias: list[ShapeColumn]) -> list[dict[str, ColumnInUnit]]:
        """Return each way to take these columns of second moments.

        The strong axis is x-x, y-y or z-z by country, but the weak one is never x-x. Of an angle
        or a tube only the strong one is read.
        """
        strong_alone = [{"Ix": self._with_unit("Ix", column)} for column in inertias]
        if self._family in ONE_THICKNESS:
            return strong_alone
        if len(inertias) == 1 and not _is_about_x(inertias[0]):
            return [*strong_alone, {"Iy": self._with_unit("Iy", inertias[0])}]
        pairs = [
            self._inertia_pair(strong, weak)
            for strong, weak in permutations(inertias, 2)
            if not _is_about_x(weak)
        ]
        return pairs or strong_alone

    def _inertia_pair(self, strong: ShapeColumn, weak: ShapeColumn) -> dict[str, ColumnInUnit]:
        Ix = self._with_unit("Ix", strong)
        if strong.unit or strong.scaled or weak.unit or weak.scaled:
            Iy = self._with_unit("Iy", weak)
        else:  # they must share a unit, or a factor of ten could hide that they are swapped
            Iy = Ix._replace(column=weak)
        return {"Ix": Ix, "Iy": Iy}

    def _misfit_of_inertias(self, option: Layout) -> tuple[float, bool, float]:
        """Rank by the rows that do not fit; then prefer x-x for the strong axis; then by distance."""
        misfits = [self._misfit(meaning, source) for meaning, source in option.items()]
        strong_is_about_x = "Ix" in option and _is_about_x(option["Ix"].column)
        return (
            sum(misfit.share_outside for misfit in misfits),
            not strong_is_about_x,
            sum(misfit.distance for misfit in misfits),
        )


def _nearest(values: list[float], target: float) -> float:
    """Return the value that is the smallest factor away from the target."""
    return min(values, key=lambda value: abs(math.log(value / target)))


def _is_about_x(column: ShapeColumn) -> bool:
    return any(label.lower() in ("ix", "ixx", "i33", "imajor") for label in column.labels)


def _unit_name(length: str, power: int, tens: int) -> str:
    """Return the name of a unit that is 10 to the `tens` of a length's power, such as 10^6 mm⁴."""
    mark = _POWER_MARKS[power]
    if length == "mm" and tens == power:
        return f"cm{mark}"
    scale = f"10^{tens} " if tens else ""
    return f"{scale}{length}{mark}"


def _size_columns(columns: Sequence[ShapeColumn], family: str) -> list[tuple[ShapeColumn, ...]]:
    """Return each way to choose the columns of the `SIZES`, in their order."""
    if family in ONE_THICKNESS:
        return _side_and_wall_columns(columns)
    options = {size: candidates(columns, size)[:_MOST_CANDIDATES] for size in SIZES}
    weights = candidates(columns, "weight")  # a W may be the weight or the web
    options["tw"] = [column for column in options["tw"] if column not in weights]
    for size, size_options in options.items():
        distinct_headings = {(column.labels, column.unit) for column in size_options}
        if len(distinct_headings) < len(size_options):
            raise ValueError(f"column {size} is given twice.")
    return [choice for choice in product(*options.values()) if len(set(choice)) == len(SIZES)]


def _side_and_wall_columns(columns: Sequence[ShapeColumn]) -> list[tuple[ShapeColumn, ...]]:
    choices: list[tuple[ShapeColumn, ...]] = []
    for wall in candidates(columns, "wall")[:_MOST_CANDIDATES]:
        sides = [column for column in candidates(columns, "leg") if column != wall]
        if len(sides) == 1:  # equal angles or square tubes
            choices.append((sides[0], sides[0], wall, wall))
        for first, second in combinations(sides[:_MOST_CANDIDATES], 2):
            choices.append((first, second, wall, wall))
    return choices


def _missing_sizes_message(columns: Sequence[ShapeColumn]) -> str:
    # If each size has a candidate, then one column, such as `t`, is all that two of them have.
    lacking = [size for size in SIZES if not candidates(columns, size)] or ["tw"]
    hint = ""
    for column in columns:
        if column.text and not column.labels and not hint:
            hint = did_you_mean(column.text.split()[0], lacking)
    names = [f"{size} ({_WORDS[size]})" for size in lacking]
    return f"has no column for {either(names, 'and')}.{hint}"


def _units_to_try(size_columns: Sequence[ShapeColumn], first_row: ShapeRow) -> Sequence[str]:
    """Return the units that a size may be in, if its own heading states none."""
    for column in size_columns:
        if column.unit:
            return (column.unit,)
    if all(has_unit(first_row.text(column)) for column in size_columns):
        return _LIKELY_LENGTHS[:1]  # the cells have their own units, so any will do
    return _LIKELY_LENGTHS


def _is_sound(row: ShapeRow, layout: Layout, family: str) -> bool:
    try:
        shape_of(row, layout, family)
    except ValueError:
        return False
    return True


def _try_layout(
    sample: Sequence[ShapeRow],
    family: str,
    *,
    size_columns: Sequence[ShapeColumn],
    unit: str,
    other_columns: Sequence[ShapeColumn],
) -> TriedLayout:
    size_layout = {}
    for size, column in zip(SIZES, size_columns, strict=True):
        size_unit = column.unit or unit
        size_layout[size] = ColumnInUnit(column, LENGTHS[size_unit], size_unit)
    matcher = _ColumnMatcher(sample, size_layout, family)
    layout = size_layout | matcher.match(other_columns)
    return TriedLayout(
        layout=layout,
        sound_rows=sum(_is_sound(sized.row, layout, family) for sized in matcher.sized_rows),
        sized_rows=len(matcher.sized_rows),
        total_depth=sum(sized.d for sized in matcher.sized_rows),
    )


def _named_in_millimetres(sample: Sequence[ShapeRow], depth_column: ColumnInUnit) -> bool:
    """Return whether most names give a depth above 60, which no series does in another unit."""
    agreeing = 0
    for row in sample:
        try:
            depths = row.values("d", depth_column)
        except ValueError:
            continue
        named_depth = first_number_in(row.name)
        if not depths or named_depth is None:
            continue
        millimetres = depths[0] / MM
        is_near = abs(named_depth - millimetres) <= NAMED_DEPTH_TOLERANCE * millimetres
        if millimetres > 60 and is_near:
            agreeing += 1
    return 2 * agreeing > len(sample)


def _choose_unit(best_by_unit: dict[str, TriedLayout], sample: Sequence[ShapeRow]) -> TriedLayout:
    """Return the best layout, unless one in another unit fits over half as many rows."""
    best = max(best_by_unit.values(), key=lambda tried: (tried.sound_rows, tried.sized_rows))
    close_units = [
        unit for unit, tried in best_by_unit.items() if 2 * tried.sound_rows > best.sound_rows
    ]
    if len(close_units) < 2:
        return best
    if "mm" in close_units and _named_in_millimetres(sample, best_by_unit["mm"].layout["d"]):
        return best_by_unit["mm"]
    heading = best.layout["d"].column.text
    example = f"{heading} ({close_units[0]})"
    raise ValueError(
        f"column {quoted(heading)} needs its unit: the sizes could be in {either(close_units)}. "
        f"Write it like {quoted(example)}."
    )


def find_layout(
    columns: Sequence[ShapeColumn], rows: Sequence[ShapeRow], family: str
) -> TriedLayout:
    """Return the layout that best fits these rows, taken as shapes of one family.

    Raise ValueError if a size has no column, or if its unit stays in doubt.
    """
    sample = rows[:: math.ceil(len(rows) / _SAMPLE)]
    # A table of several families has columns that are empty for this one.
    filled = [column for column in columns if any(row.text(column) for row in rows)]
    choices = _size_columns(filled, family) or _size_columns(columns, family)
    if not choices:
        raise ValueError(_missing_sizes_message(columns))

    best_by_unit: dict[str, TriedLayout] = {}
    for size_columns in choices:
        other_columns = [column for column in filled if column not in size_columns]
        for unit in _units_to_try(size_columns, sample[0]):
            tried = _try_layout(
                sample, family, size_columns=size_columns, unit=unit, other_columns=other_columns
            )
            if unit not in best_by_unit or tried.rank() > best_by_unit[unit].rank():
                best_by_unit[unit] = tried
    return _choose_unit(best_by_unit, sample)


def in_words(layout: Layout, family: str) -> Iterator[tuple[ShapeColumn, str]]:
    """Yield each column of a layout with how it was taken, such as "depth (mm, inferred)"."""
    words = _WORDS | _WORDS_FOR_ONE_THICKNESS if family in ONE_THICKNESS else _WORDS
    for meaning, source in layout.items():
        is_inferred = not source.column.unit or source.column.scaled
        unit = f"{source.unit}, inferred" if is_inferred else source.unit
        yield source.column, f"{words.get(meaning, meaning)} ({unit})"
