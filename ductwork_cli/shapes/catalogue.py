"""The bundled tables of shapes, with any shapes of the user's own.

A *family* is a type of shape, such as W or C. A *series* is the letters in a name: the user's
IPE 200 is of the family W and the series IPE, and either may be selected from.
"""

import re
from collections.abc import Sequence
from copy import copy
from functools import cache
from importlib import import_module
from pathlib import Path

import numpy as np

from ductwork_cli.mechanics.units import FT, MM

from .flat_bars import bars_of_width, named_bar, stock_bars
from .metric import metric_name, us_name
from .names import NameKey, NameParts, from_1986, lookup_key, split_name
from .shape import Shape

OPEN_FAMILIES = ("WT", "W", "C", "L")  # a user's own table may add to these
STIFFENER_FAMILIES = (*OPEN_FAMILIES, "FB", "MC", "HSS")
FAMILIES = (*STIFFENER_FAMILIES, "PIPE")

# Lets 150 mm stand for 6 in, yet keeps 16.5 in from 16 in.
_DEPTH_TOLERANCE = 0.025
_MOST_SUGGESTIONS = 3

_SERIES_IN_NAME = re.compile(
    r"(?:[\d\s.,×*-]|(?<=[\d\s])X(?=\s*\d))*"  # any sizes in front, as in 203X133X25 UB
    r"(?P<series>[^\W\d_]*)"  # letters of any script
)


def bundled_folder(name: str) -> Path:
    """Return a folder of the package, without the slow imports of importlib.resources."""
    return Path(import_module(f"ductwork_cli.{name}").__path__[0])


def _mixed_number(text: str) -> float:
    """Return the value of text such as 3, 1/2 or 3-1/2."""
    value = 0.0
    for part in text.split("-"):
        numerator, _, denominator = part.partition("/")
        value += int(numerator) / int(denominator or 1)
    return value


def _nominal_depth(family: str, name: str, d: float) -> float:
    """Return the depth in inches that a bundled shape's name gives."""
    sizes = name[len(family) :]
    if family == "PIPE":
        return _mixed_number(sizes.rstrip("STDX"))  # without its STD, XS or XXS
    first_size = sizes.partition("X")[0]
    if "/" in first_size:  # as in L3-1/2X3X1/4, where it is the true depth
        return d
    return float(first_size)


@cache
def _bundled_shapes(family: str) -> tuple[Shape, ...]:
    """Return the shapes in one family's file of data, in the file's order."""
    if family == "FB":  # flat bars have no file: see `Catalogue.family`
        return ()
    text = (bundled_folder("data") / f"{family}.csv").read_text(encoding="utf-8")
    header, *rows = (line.split(",") for line in text.splitlines())
    names, *number_columns = zip(*rows, strict=True)
    listed = {
        heading: np.array(column, float)
        for heading, column in zip(header[1:], number_columns, strict=True)
    }
    listed["weight"] /= FT  # the files have lb/ft

    # A family's file leaves out what follows from its symmetry, and what does not apply to it.
    not_listed = np.full(len(names), np.nan)
    nominal_depths = [
        _nominal_depth(family, name, d) for name, d in zip(names, listed["d"], strict=True)
    ]
    implied = {
        "bf": listed["d"],
        "y": listed["d"] / 2,
        "nominal_depth": np.array(nominal_depths),
        "tf": listed.get("t", not_listed),
        "tw": listed.get("t", not_listed),
    }
    properties = implied | listed

    _name, _family, *number_fields = Shape._fields
    columns = [properties.get(field, not_listed).tolist() for field in number_fields]
    return tuple(
        Shape(name, family, *numbers) for name, *numbers in zip(names, *columns, strict=True)
    )


@cache
def _bundled_by_key(family: str) -> dict[NameKey, Shape]:
    return {lookup_key(shape.name): shape for shape in _bundled_shapes(family)}


def series_of(name: str) -> str:
    """Return the first letters of a name: IPE for IPE 200, UB for 200UB18.2 or 203x133x25 UB."""
    match = _SERIES_IN_NAME.match(name.strip().upper())
    return match["series"] if match else ""


def _size_distance(typed: NameParts, known: NameParts) -> float:
    """Return how far apart the sizes in two names are. The first, the depth, counts the most."""
    errors = [abs(a - b) / (a + b) for a, b in zip(typed.sizes, known.sizes, strict=True)]
    return 3 * errors[0] + sum(errors)


class Catalogue:
    """The shapes that a session may name or select from: the bundled ones, and its `own`."""

    def __init__(
        self,
        own: Sequence[Shape] = (),
        warnings: Sequence[str] = (),
        remarks: Sequence[str] = (),
    ) -> None:
        self.own = tuple(own)
        # What there is to say of how the user's table was read.
        self.warnings = tuple(warnings)
        self.remarks = tuple(remarks)
        self.units = "US"  # those of its stock flat bars
        self._own_by_key = {lookup_key(shape.name): shape for shape in own}

    def stocked_in(self, units: str) -> "Catalogue":
        """Return the same catalogue with its flat bars in the stock sizes of these units."""
        if units == self.units:
            return self
        restocked = copy(self)
        restocked.units = units
        return restocked

    def stiffener_families(self) -> tuple[str, ...]:
        """Return what a session may give as a family: the bundled ones, then the user's series."""
        families = list(STIFFENER_FAMILIES)
        for shape in self.own:
            series = series_of(shape.name)
            if series and shape.family in STIFFENER_FAMILIES and series not in families:
                families.append(series)
        return tuple(families)

    def family(self, family: str) -> list[Shape]:
        """Return the shapes of a family, or of one of the user's series, lightest first."""
        if family == "FB":
            shapes = list(stock_bars(self.units))
        elif family in FAMILIES:
            shapes = list(_bundled_shapes(family))
            shapes += [
                shape for shape in self.own if family in (shape.family, series_of(shape.name))
            ]
        else:
            shapes = [shape for shape in self.own if series_of(shape.name) == family]
        return sorted(shapes, key=lambda shape: (shape.weight, shape.nominal_depth))

    def equal_angles(self) -> list[Shape]:
        """Return the angles whose legs are equal, lightest first."""
        return [angle for angle in self.family("L") if angle.d == angle.bf]

    def depths(self, family: str) -> list[float]:
        """Return a family's nominal depths in inches, least first."""
        return sorted({shape.nominal_depth for shape in self.family(family)})

    def named_depths(self, family: str, units: str) -> list[float]:
        """Return `depths` as the names give them: in SI, that of a W12 is 310 mm, in inches."""
        if units != "SI":
            return self.depths(family)
        metric_depths = {}
        for shape in self.family(family):
            name = metric_name(shape.name)
            parts = split_name(name) if name != shape.name else None
            if parts is None:
                continue
            depth = parts.sizes[0] * MM
            # A metric depth serves only if it would select the same shapes when typed back.
            if abs(depth - shape.nominal_depth) > _DEPTH_TOLERANCE * depth:
                depth = shape.nominal_depth
            metric_depths[shape.nominal_depth] = depth
        return [metric_depths.get(depth, depth) for depth in self.depths(family)]

    def series(self, family: str, depth: float) -> list[Shape]:
        """Return a family's shapes of one nominal depth in inches, lightest first.

        If no shape has that nominal depth, the user's own may match by their true depth.
        """
        if family == "FB":
            return bars_of_width(depth, self.units)
        shapes = self.family(family)
        tolerance = _DEPTH_TOLERANCE * depth
        matching = [shape for shape in shapes if abs(shape.nominal_depth - depth) <= tolerance]
        if matching:
            return matching
        return [
            shape for shape in shapes if abs(shape.d - depth) <= tolerance and shape in self.own
        ]

    def find(self, name: str) -> Shape | None:
        """Return the shape that a name means, in any spelling, US or metric; or None."""
        series = series_of(name)
        bundled: dict[NameKey, Shape] = {}
        if series in FAMILIES:
            # Most names are as the Manual writes them, and need no index, which is slow to make.
            for shape in _bundled_shapes(series):
                if shape.name == name:
                    return shape
            bundled = _bundled_by_key(series)

        key = lookup_key(name)
        if key in self._own_by_key:
            return self._own_by_key[key]
        if key in bundled:
            return bundled[key]
        key_of_1986 = from_1986(name)
        if key_of_1986 is not None and key_of_1986 in bundled:
            return bundled[key_of_1986]
        bar = named_bar(name)
        if bar:
            return bar
        name_in_us = us_name(name)
        return self.find(name_in_us) if name_in_us else None

    def suggestions(self, name: str, families: Sequence[str] = FAMILIES) -> list[str]:
        """Return up to three names that the user may have meant.

        They are those of the same series that are nearest in size, or else nearest in spelling.
        """
        import difflib

        names = self._all_names(families)
        typed = split_name(name)
        distances = {}
        for known_name in names:
            known = split_name(known_name)
            if typed is None or known is None:
                continue
            if known.series == typed.series and len(known.sizes) == len(typed.sizes):
                distances[known_name] = _size_distance(typed, known)
        if distances:
            nearest_first = sorted(distances, key=lambda known_name: distances[known_name])
            return nearest_first[:_MOST_SUGGESTIONS]
        return difflib.get_close_matches(name.upper().replace(" ", ""), names, _MOST_SUGGESTIONS)

    def _all_names(self, families: Sequence[str]) -> list[str]:
        """Return the US and the metric name of every shape in these families, each once."""
        names = []
        for family in families:
            for shape in self.family(family):
                names += [shape.name, metric_name(shape.name)]
        return list(dict.fromkeys(names))


BUNDLED = Catalogue()
