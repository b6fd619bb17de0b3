"""Which column holds what, and in which unit: the reading that the rows' geometry bears out."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Iterator, Sequence
from itertools import combinations, permutations, product
from statistics import median
from typing import NamedTuple

from ductwork_cli.mechanics.units import MM
from ductwork_cli.session.errors import did_you_mean, either, quoted
from ductwork_cli.session.quantities import has_unit

from .geometry import (
    ONE_WALL,
    SIZES,
    Layout,
    Line,
    Use,
    allowed,
    numbers_in,
    plain_values,
    shape_of,
    sizes_of,
)
from .headers import KIND_OF, LENGTHS, POWERS, WEIGHTS, ShapeColumn, candidates

_SAMPLE = 24  # rows on which each reading is tried
_MOST_RIVALS = 4  # columns for one meaning
_LEAST_PLASTIC = 0.96  # of the outline's Zx; an elastic modulus is below 0.95
_WORDS = {
    "d": "depth", "bf": "flange width", "tf": "flange thickness", "tw": "web thickness",
    "Ix": "strong-axis inertia", "Iy": "weak-axis inertia", "Zx": "plastic modulus",
    "J": "torsion constant", "Cw": "warping constant", "y": "centroid", "k": "fillet's reach",
    "nominal_depth": "nominal depth",
}  # fmt: skip
_OF_ONE_WALL = {"d": "side", "bf": "side", "tf": "thickness", "tw": "thickness"}


class Reading(NamedTuple):
    fitting: int  # rows of the sample
    layout: Layout


class _Trial:
    """The other columns, given those of the four sizes."""

    def __init__(self, sample: Sequence[Line], sizes: Layout, family: str) -> None:
        self.family, self.length = family, sizes["d"].unit
        self.rows: list[tuple[Line, float, dict[str, float]]] = []
        for line in sample:
            with contextlib.suppress(ValueError):
                found = sizes_of(line, sizes, family)
                self.rows.append((line, found["d"], plain_values(family, found)))

    def _pairs(self, meaning: str, use: Use) -> Iterator[tuple[float, float, float]]:
        """Each listed value, with the outline's and the depth."""
        for line, d, plain in self.rows:
            with contextlib.suppress(ValueError):
                if values := [value for value in line.values(meaning, use) if value > 0]:
                    nearest = min(values, key=lambda v: abs(math.log(v / plain[meaning])))
                    yield nearest, plain[meaning], d

    def ratio(self, meaning: str, use: Use) -> float:
        return median([value / plain for value, plain, _ in self._pairs(meaning, use)] or [1.0])

    def misfit(self, meaning: str, use: Use) -> tuple[float, float]:
        """The share of rows outside their tolerance, and then the distance from the outline."""
        inside = [
            low <= value <= high
            for value, plain, d in self._pairs(meaning, use)
            for low, high in [allowed(meaning, plain, d)]
        ]
        return 1 - sum(inside) / (len(inside) or 1), abs(math.log(self.ratio(meaning, use)))

    def use(self, meaning: str, column: ShapeColumn) -> Use:
        """In the unit that it states, or else in that which comes nearest to the outline."""
        power, base = POWERS[KIND_OF[meaning]], column.unit or self.length
        if not power:
            units = [column.unit] if column.unit else list(WEIGHTS)[:3]
            uses = [Use(column, WEIGHTS[unit], unit) for unit in units]
            return min(uses, key=lambda use: abs(math.log(self.ratio(meaning, use))))
        use = Use(column, LENGTHS[base] ** power, _unit_name(base, power, 0))
        if not column.scaled and (column.unit or base == "in" or meaning == "k"):
            return use
        tens = -round(math.log10(self.ratio(meaning, use)))
        return Use(column, use.factor * 10.0**tens, _unit_name(base, power, tens))

    def best(self, meaning: str, columns: Sequence[ShapeColumn]) -> dict[str, Use]:
        uses = [self.use(meaning, column) for column in candidates(columns, meaning)]
        if meaning == "Zx":  # Z and S change places between countries
            uses = [use for use in uses if self.ratio(meaning, use) >= _LEAST_PLASTIC]
        if meaning not in ("area", "weight"):  # a bare symbol may stand for something else
            uses = [
                use
                for use in uses
                if (use.column.unit and meaning != "Zx") or self.misfit(meaning, use)[0] <= 0.5
            ]
        return {meaning: min(uses, key=lambda use: self.misfit(meaning, use))} if uses else {}

    def axes(self, columns: Sequence[ShapeColumn]) -> dict[str, Use]:
        """The strong axis is x-x, y-y or z-z by country, but the weak one is never x-x."""
        found = candidates(columns, "Ix")[:_MOST_RIVALS]
        options = [{"Ix": self.use("Ix", column)} for column in found]
        if self.family not in ONE_WALL:
            if len(found) > 1:
                options = []
            for strong, weak in permutations(found, 2):
                first, second = self.use("Ix", strong), self.use("Iy", weak)
                if not (strong.unit or strong.scaled or weak.unit or weak.scaled):
                    second = first._replace(column=weak)  # else a factor of ten could hide a swap
                if not _is_x(weak):
                    options.append({"Ix": first, "Iy": second})
            if len(found) == 1 and not _is_x(found[0]):
                options.append({"Iy": self.use("Iy", found[0])})
            options = options or [{"Ix": self.use("Ix", column)} for column in found]

        def misfit(option: dict[str, Use]) -> tuple[float, bool, float]:
            shares, distances = zip(*(self.misfit(*pair) for pair in option.items()), strict=True)
            return sum(shares), not ("Ix" in option and _is_x(option["Ix"].column)), sum(distances)

        return min(options, key=misfit, default={})

    def others(self, columns: Sequence[ShapeColumn]) -> dict[str, Use]:
        meanings = ["weight", "area", "Zx", "J", "nominal_depth"]
        meanings += ["Cw", "k"] * (self.family != "HSS")
        meanings += ["y"] * (self.family in ("WT", "L"))
        uses = self.axes(columns)
        for meaning in meanings:
            uses |= self.best(meaning, columns)
        return uses


def _is_x(column: ShapeColumn) -> bool:
    return any(label.lower() in ("ix", "ixx", "i33", "imajor") for label in column.labels)


def _unit_name(base: str, power: int, tens: int) -> str:
    if base == "mm" and tens == power:
        base, tens = "cm", 0
    return f"10^{tens} " * bool(tens) + base + ["", "", *"²³⁴⁵⁶"][power]


def _size_columns(columns: Sequence[ShapeColumn], family: str) -> Iterator[tuple[ShapeColumn, ...]]:
    """Each way to find d, bf, tf and tw."""
    if family in ONE_WALL:
        for wall in candidates(columns, "wall")[:_MOST_RIVALS]:
            legs = [c for c in candidates(columns, "leg") if c != wall][:_MOST_RIVALS]
            for pair in combinations(legs * 2 if len(legs) == 1 else legs, 2):
                yield *pair, wall, wall
        return
    found = {size: candidates(columns, size)[:_MOST_RIVALS] for size in SIZES}
    found["tw"] = [c for c in found["tw"] if c not in candidates(columns, "weight")]
    for size, rivals in found.items():
        if len({(c.labels, c.unit) for c in rivals}) < len(rivals):
            raise ValueError(f"column {size} is given twice.")
    yield from (way for way in product(*found.values()) if len(set(way)) == len(way))


def _missing(columns: Sequence[ShapeColumn]) -> str:
    lacking = [size for size in SIZES if not candidates(columns, size)] or ["tw"]
    strange = [column.text.split()[0] for column in columns if not column.labels and column.text]
    hint = next(filter(None, (did_you_mean(text, lacking) for text in strange)), "")
    return f"has no column for {either([f'{x} ({_WORDS[x]})' for x in lacking], 'and')}.{hint}"


def _fits(line: Line, layout: Layout, family: str) -> bool:
    with contextlib.suppress(ValueError):
        return bool(shape_of(line, layout, family))
    return False


def _in_millimetres(sample: Sequence[Line], depth: Use) -> bool:
    """No series is named by a depth above 60 in any other unit."""
    named = 0
    for line in sample:
        with contextlib.suppress(ValueError, IndexError):
            d = line.values("d", depth)[0] / MM
            named += d > 60 and abs(numbers_in(line.name)[0] - d) <= 0.2 * d
    return 2 * named > len(sample)


def settle(columns: Sequence[ShapeColumn], lines: Sequence[Line], family: str) -> Reading:
    """Raises ValueError if a size has no column, or if its unit stays in doubt."""
    sample = lines[:: -(-len(lines) // _SAMPLE)]
    filled = [column for column in columns if any(line.text(column) for line in lines)]
    by_unit: dict[str, tuple[tuple[int, int, float], Reading]] = {}
    for way in list(_size_columns(filled, family)) or _size_columns(columns, family):
        stated = [column.unit for column in way if column.unit]
        in_cells = all(has_unit(sample[0].text(column)) for column in way)
        for unit in stated[:1] or list(LENGTHS)[: 1 if in_cells else 4]:
            sizes = {
                size: Use(column, LENGTHS[column.unit or unit], column.unit or unit)
                for size, column in zip(SIZES, way, strict=True)
            }
            trial = _Trial(sample, sizes, family)
            layout = sizes | trial.others([c for c in filled if c not in way and trial.rows])
            fitting = sum(_fits(line, layout, family) for line, _, _ in trial.rows)
            # Of h and d, the smaller is the web's depth between its fillets.
            rank = fitting, len(trial.rows), sum(d for _, d, _ in trial.rows)
            if unit not in by_unit or rank > by_unit[unit][0]:
                by_unit[unit] = rank, Reading(fitting, layout)
    if not by_unit:
        raise ValueError(_missing(columns))
    best = max(by_unit.values(), key=lambda pair: pair[0][:2])[1]
    close = {u: one for u, (_, one) in by_unit.items() if 2 * one.fitting > best.fitting}
    if len(close) < 2:
        return best
    if "mm" in close and _in_millimetres(sample, close["mm"].layout["d"]):
        return close["mm"]
    depth = best.layout["d"].column.text
    raise ValueError(
        f"column {quoted(depth)} needs its unit: the sizes could be in {either(close)}. "
        f"Write it like {quoted(f'{depth} ({next(iter(close))})')}."
    )


def in_words(layout: Layout, family: str) -> Iterator[tuple[ShapeColumn, str]]:
    words = _WORDS | (_OF_ONE_WALL if family in ONE_WALL else {})
    for meaning, use in layout.items():
        unsaid = ", inferred" * (not use.column.unit or use.column.scaled)
        yield use.column, f"{words.get(meaning, meaning)} ({use.unit}{unsaid})"
