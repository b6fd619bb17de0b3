"""One row's numbers, each held against what its outline allows."""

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
ONE_WALL = ("L", "HSS")  # two sides, the longer of which is the depth, and one thickness
# How far a listed value may lie from that of plain rectangles, for fillets and tapered flanges.
TOLERANCES = {
    "area": (0.93, 1.12), "y": (0.88, 1.08), "Ix": (0.88, 1.12), "Iy": (0.7, 1.1),
    "Zx": (0.88, 1.13), "J": (0.8, 2.6), "Cw": (0.6, 1.25), "weight": (0.92, 1.05),
}  # fmt: skip
STEEL = 490 / FT**3
_BLANK = re.compile(r"[-–—−_\s]*|n/?a|null|none|nan", re.I)


class Use(NamedTuple):
    """A column, and the size of its unit in pounds and inches."""

    column: ShapeColumn
    factor: float
    unit: str


Layout: TypeAlias = Mapping[str, Use]


class Line(NamedTuple):
    """A row that lists a shape."""

    where: str
    name: str
    cells: list[str]
    decimal_comma: bool

    def text(self, column: ShapeColumn) -> str:
        text = self.cells[column.place] if column.place < len(self.cells) else ""
        return "" if _BLANK.fullmatch(text) else text

    def values(self, meaning: str, use: Use) -> list[float]:
        """None for a blank cell, and two where a comma is ambiguous."""
        text = self.text(use.column)
        if isinstance(text, Unreadable):
            raise ValueError(f"{meaning} {text}")
        try:
            numbers, own_unit = _numbers(text, KIND_OF[meaning], self.decimal_comma)
        except ValueError as error:
            raise ValueError(f"{meaning}: {error}") from None
        return [number * (1 if own_unit else use.factor) for number in numbers]


@lru_cache(maxsize=4096)
def _numbers(text: str, kind: str, decimal_comma: bool) -> tuple[list[float], bool]:
    if not text:
        return [], False
    if not decimal_comma and re.fullmatch(r"[0-9]{1,15}(\.[0-9]+)?", text):
        return [float(text)], False
    if looks_like_date(text):
        raise ValueError("is a date, not a number.")
    own_unit = has_unit(text)
    return readings(text, kind if own_unit else "number", "", decimal_comma), own_unit


def _read(
    line: Line, layout: Layout, meaning: str, near: tuple[float, float], units: str
) -> float | None:
    """The one reading of a cell that lies within `near`."""
    if meaning not in layout or not (values := line.values(meaning, layout[meaning])):
        return None
    fitting = [value for value in values if near[0] <= value <= near[1]]
    if len(fitting) == 1:
        return fitting[0]
    text = quoted(line.text(layout[meaning].column))
    if fitting:
        raise ValueError(f"{meaning} {text} is ambiguous. Leave out any thousands separator.")
    low, high = (show(end, KIND_OF[meaning], units, 3) for end in near)
    axis = " Ix is the strong axis and Iy the weak." if meaning in ("Ix", "Iy") else ""
    raise ValueError(f"{meaning} {text} does not fit its geometry: expected {low} to {high}.{axis}")


def _sides_in(name: str) -> list[float]:
    """The three numbers of a name such as 100x50x5 RHS."""
    found = re.search(r"(?i)(?<![\d./-])" + r" ?[x×*] ?".join([r"(\d+(?:\.\d+)?)"] * 3), name)
    return [float(number) for number in found.groups()] if found else []


def sizes_of(line: Line, layout: Layout, family: str, units: str = "US") -> dict[str, float]:
    if empty := [size for size in SIZES if not line.text(layout[size].column)]:
        raise ValueError(f"has no {either(empty, 'and')}.")

    def read(size: str, low: float, high: float) -> float:
        return _read(line, layout, size, (low, high), units) or 0.0

    d = read("d", 0.75, 60)
    bf = read("bf", d / 10, (10 if family in ONE_WALL else 3) * d)
    if family in ONE_WALL:
        d, bf = max(d, bf), min(d, bf)
        *sides, _ = _sides_in(line.name) or (d, bf, 0)
        if abs(min(sides) * d - max(sides) * bf) > 0.03 * max(sides) * bf:
            raise ValueError("has sides that are not in the proportion of its name.")
    if family == "HSS":
        wall = read("tw", d / 200, bf / 4)
        return {"d": d, "bf": bf, "tf": wall, "tw": wall}
    tf = read("tf", bf / 60, min(d / 2.1, bf / 2))
    return {"d": d, "bf": bf, "tf": tf, "tw": read("tw", max(d / 200, 0.02), bf / 2)}


def plain_values(family: str, sizes: Mapping[str, float]) -> dict[str, float]:
    """What stands for each value that a table leaves out."""
    d, bf, tf, tw = (sizes[size] for size in SIZES)
    plain = tube_values(d, bf, tw) if family == "HSS" else from_outline(family, d, bf, tf, tw)
    return plain | {"weight": plain["area"] * STEEL, "k": sizes["tf"], "nominal_depth": sizes["d"]}


def allowed(meaning: str, plain: float, d: float) -> tuple[float, float]:
    if meaning == "k":
        return plain, 0.6 * d
    low, high = TOLERANCES.get(meaning, (0.5, 2))
    return low * plain, high * plain


def numbers_in(name: str) -> list[float]:
    return [float(text) for text in re.findall(r"[0-9]+(?:\.[0-9]+)?", name.replace(",", "."))]


def _nominal_depth(name: str, d: float) -> float:
    """The first number of the name, if it is near the depth in inches, mm or cm."""
    first = [n * size for n in numbers_in(name)[:1] for size in (1, MM, 10 * MM)]
    return next((n for n in first if abs(n - d) <= 0.2 * d), d)


def shape_of(line: Line, layout: Layout, family: str, units: str = "US") -> Shape:
    sizes = sizes_of(line, layout, family, units)
    values, d = plain_values(family, sizes), sizes["d"]
    values["nominal_depth"] = _nominal_depth(line.name, d)
    for meaning in values:
        if meaning == "weight" and family != "HSS":
            values[meaning] = values["area"] * STEEL
        low, high = allowed(meaning, values[meaning], d)
        if family == "HSS" and meaning in ("area", "Ix", "Zx"):
            low *= DESIGN_WALL  # for which some tables list them
        if meaning == "weight" and not ("area" in layout and line.text(layout["area"].column)):
            high *= TOLERANCES["area"][1]  # the fillets are in the weight alone
        values[meaning] = _read(line, layout, meaning, (low, high), units) or values[meaning]
    if family == "HSS":
        wall = DESIGN_WALL * sizes["tw"]
        thinner = tube_values(d, sizes["bf"], wall)
        values |= {meaning: min(value, values[meaning]) for meaning, value in thinner.items()}
        sizes, values = sizes | {"tf": wall, "tw": wall}, values | {"y": d / 2, "Cw": 0.0}
    return Shape(line.name, family, **sizes, **values)
