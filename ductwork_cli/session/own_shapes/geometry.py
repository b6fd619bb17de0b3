"""One row's numbers, each held against what its outline allows.

The four sizes are read first, and must be in sensible proportions. The outline that they give,
of plain rectangles, then predicts every other value. A listed value must be near its prediction,
and the prediction stands in for one that is not listed.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from ductwork_cli.mechanics.units import FT, MM
from ductwork_cli.session.errors import either, quoted
from ductwork_cli.session.kinds import show
from ductwork_cli.session.quantities import has_unit, readings
from ductwork_cli.session.spreadsheets.reading import looks_like_date
from ductwork_cli.session.spreadsheets.sheet_rows import Unreadable
from ductwork_cli.shapes import Shape
from ductwork_cli.shapes.outline import from_outline
from ductwork_cli.shapes.profiles import DESIGN_WALL

from .headers import KIND_OF, ShapeColumn
from .tubes import tube_values

SIZES = ("d", "bf", "tf", "tw")
# The families that have two sides, the longer of which is the depth, and one thickness.
ONE_THICKNESS = ("L", "HSS")
# The least and the most that a listed value may be, over that of plain rectangles. They allow
# for fillets and tapered flanges.
TOLERANCES = {
    "area": (0.93, 1.12),
    "y": (0.88, 1.08),
    "Ix": (0.88, 1.12),
    "Iy": (0.7, 1.1),
    "Zx": (0.88, 1.13),
    "J": (0.8, 2.6),
    "Cw": (0.6, 1.25),
    "weight": (0.92, 1.05),
    "nominal_depth": (0.5, 2),
}
# The share of the true depth by which the depth in a name may differ from it.
NAMED_DEPTH_TOLERANCE = 0.2

_STEEL_DENSITY = 490 / FT**3
_PROPORTION_TOLERANCE = 0.03  # between the sides of an angle or tube, and those in its name

# What tables put where they have no value: dashes, or "n/a".
_BLANK = re.compile(r"[-–—−_\s]*|n/?a|null|none|nan", re.I)
_PLAIN_NUMBER = re.compile(r"[0-9]{1,15}(\.[0-9]+)?")
_NUMBER_IN_NAME = re.compile(r"[0-9]+(?:\.[0-9]+)?")
# The two sides and the thickness in a name such as 100x50x5 RHS, but not in L3-1/2X3X1/4.
_SIDES_IN_NAME = re.compile(
    r"(?i)(?<![\d./-])(?P<first>\d+(?:\.\d+)?) ?[x×*] ?(?P<second>\d+(?:\.\d+)?) ?[x×*] ?\d"
)


class ColumnInUnit(NamedTuple):
    """A column, with the unit that its bare numbers are taken to be in."""

    column: ShapeColumn
    factor: float  # the size of that unit, in pounds and inches
    unit: str


Layout: TypeAlias = Mapping[str, ColumnInUnit]  # by meaning


class _CellNumbers(NamedTuple):
    """What a cell's text may mean."""

    numbers: list[float]
    has_own_unit: bool  # if so, the numbers are in pounds and inches already


@lru_cache(maxsize=4096)  # each cell is read again for each layout that is tried
def _numbers_in_cell(text: str, kind: str, decimal_comma: bool) -> _CellNumbers:
    if not text:
        return _CellNumbers([], has_own_unit=False)
    if not decimal_comma and _PLAIN_NUMBER.fullmatch(text):  # most cells, and much quicker
        return _CellNumbers([float(text)], has_own_unit=False)
    if looks_like_date(text):
        raise ValueError("is a date, not a number.")
    has_own_unit = has_unit(text)
    numbers = readings(
        text, kind if has_own_unit else "number", bare_unit="", decimal_comma=decimal_comma
    )
    return _CellNumbers(numbers, has_own_unit)


class ShapeRow(NamedTuple):
    """A row that lists a shape."""

    where: str  # for messages, such as "row 7"
    name: str
    cells: list[str]
    decimal_comma: bool

    def text(self, column: ShapeColumn) -> str:
        """Return its cell in a column, or "" if that holds no value."""
        text = self.cells[column.place] if column.place < len(self.cells) else ""
        return "" if _BLANK.fullmatch(text) else text

    def values(self, meaning: str, source: ColumnInUnit) -> list[float]:
        """Return what a cell may mean, in pounds and inches, or raise ValueError.

        A blank cell has no values, and one with an ambiguous comma has two.
        """
        text = self.text(source.column)
        if isinstance(text, Unreadable):
            raise ValueError(f"{meaning} {text}")
        try:
            numbers, has_own_unit = _numbers_in_cell(text, KIND_OF[meaning], self.decimal_comma)
        except ValueError as error:
            raise ValueError(f"{meaning}: {error}") from None
        factor = 1 if has_own_unit else source.factor
        return [number * factor for number in numbers]


def _value_between(
    row: ShapeRow, layout: Layout, meaning: str, *, low: float, high: float, units: str
) -> float | None:
    """Return the one reading of a cell that lies in this range, or None if it is not listed.

    A cell with no such reading, or with two, raises ValueError in these `units`.
    """
    if meaning not in layout:
        return None
    values = row.values(meaning, layout[meaning])
    if not values:
        return None
    fitting = [value for value in values if low <= value <= high]
    if len(fitting) == 1:
        return fitting[0]

    text = quoted(row.text(layout[meaning].column))
    if fitting:
        raise ValueError(f"{meaning} {text} is ambiguous. Leave out any thousands separator.")
    least = show(low, KIND_OF[meaning], units, digits=3)
    most = show(high, KIND_OF[meaning], units, digits=3)
    hint = " Ix is the strong axis and Iy the weak." if meaning in ("Ix", "Iy") else ""
    raise ValueError(
        f"{meaning} {text} does not fit its geometry: expected {least} to {most}.{hint}"
    )


def _check_sides_against_name(name: str, long_side: float, short_side: float) -> None:
    """Raise ValueError if the name gives the sides, in any unit, in another proportion."""
    match = _SIDES_IN_NAME.search(name)
    if not match:
        return
    named_short, named_long = sorted([float(match["first"]), float(match["second"])])
    mismatch = abs(named_short * long_side - named_long * short_side)
    if mismatch > _PROPORTION_TOLERANCE * named_long * short_side:
        raise ValueError("has sides that are not in the proportion of its name.")


def sizes_of(row: ShapeRow, layout: Layout, family: str, units: str = "US") -> dict[str, float]:
    """Return a row's `SIZES` in inches, or raise ValueError if no shape could have them."""
    empty = [size for size in SIZES if not row.text(layout[size].column)]
    if empty:
        raise ValueError(f"has no {either(empty, 'and')}.")

    def read(size: str, low: float, high: float) -> float:
        return _value_between(row, layout, size, low=low, high=high, units=units) or 0.0

    d = read("d", low=0.75, high=60)
    if family in ONE_THICKNESS:
        other_side = read("bf", low=d / 10, high=10 * d)
        bf, d = sorted([d, other_side])
        _check_sides_against_name(row.name, long_side=d, short_side=bf)
    else:
        bf = read("bf", low=d / 10, high=3 * d)

    if family == "HSS":
        tw = read("tw", low=d / 200, high=bf / 4)
        tf = tw
    else:
        tf = read("tf", low=bf / 60, high=min(d / 2.1, bf / 2))
        tw = read("tw", low=max(d / 200, 0.02), high=bf / 2)
    return {"d": d, "bf": bf, "tf": tf, "tw": tw}


def outline_values(family: str, sizes: Mapping[str, float]) -> dict[str, float]:
    """Return, by meaning, the values that the sizes alone predict, in pounds and inches."""
    if family == "HSS":
        values = tube_values(depth=sizes["d"], width=sizes["bf"], wall=sizes["tw"])
    else:
        values = from_outline(family, **sizes)
    values["weight"] = values["area"] * _STEEL_DENSITY
    values["k"] = sizes["tf"]
    values["nominal_depth"] = sizes["d"]
    return values


def allowed_range(meaning: str, predicted: float, d: float) -> tuple[float, float]:
    """Return the least and the most that may be listed for a shape of depth `d`."""
    if meaning == "k":  # a fillet only adds to the flange's thickness
        return predicted, 0.6 * d
    low, high = TOLERANCES[meaning]
    return low * predicted, high * predicted


def first_number_in(name: str) -> float | None:
    """Return the first number in a name, which is usually the nominal depth in some unit."""
    match = _NUMBER_IN_NAME.search(name.replace(",", "."))
    return float(match[0]) if match else None


def _nominal_depth(name: str, d: float) -> float:
    """Return the name's first number if it is near `d` in inches, mm or cm; and otherwise `d`."""
    number = first_number_in(name)
    if number is None:
        return d
    for unit in (1, MM, 10 * MM):
        if abs(number * unit - d) <= NAMED_DEPTH_TOLERANCE * d:
            return number * unit
    return d


def _with_design_wall(tube: Mapping[str, float]) -> dict[str, float]:
    """Return a tube's values for its design wall, keeping any listed value that is lower."""
    wall = DESIGN_WALL * tube["tw"]
    thinner = tube_values(depth=tube["d"], width=tube["bf"], wall=wall)
    lesser = {meaning: min(value, tube[meaning]) for meaning, value in thinner.items()}
    return {**tube, **lesser, "tf": wall, "tw": wall, "y": tube["d"] / 2, "Cw": 0.0}


def shape_of(row: ShapeRow, layout: Layout, family: str, units: str = "US") -> Shape:
    """Return the shape that a row lists, or raise a ValueError that says what does not fit."""
    sizes = sizes_of(row, layout, family, units)
    d = sizes["d"]
    is_tube = family == "HSS"
    area_is_listed = "area" in layout and bool(row.text(layout["area"].column))
    predictions = outline_values(family, sizes)
    predictions["nominal_depth"] = _nominal_depth(row.name, d)

    values = dict(sizes)
    for meaning, predicted in predictions.items():
        # The area has been read by now. A tube's may be that of its design wall, so is no guide.
        if meaning == "weight" and not is_tube:
            predicted = values["area"] * _STEEL_DENSITY
        low, high = allowed_range(meaning, predicted, d)
        if is_tube and meaning in ("area", "Ix", "Zx"):
            low *= DESIGN_WALL  # for which some tables list them
        if meaning == "weight" and not area_is_listed:
            _, most_area = TOLERANCES["area"]
            high *= most_area  # the fillets are in the weight alone
        listed = _value_between(row, layout, meaning, low=low, high=high, units=units)
        values[meaning] = listed or predicted

    if is_tube:
        values = _with_design_wall(values)
    return Shape(row.name, family, **values)
