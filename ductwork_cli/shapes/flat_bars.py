"""Flat bars, which stand on edge. Any size may be named, and stock sizes are selected from."""

import re
from fractions import Fraction
from functools import cache

from ductwork_cli.mechanics.units import MM

from .names import plain_fractions, split_name
from .outline import from_outline
from .shape import Shape

_DENSITY = 490 / 1728  # lb/in³, as in AISC's tables

# In inches for US, and in millimetres for SI.
_STOCK_WIDTHS = {
    "US": (1.5, 2, 2.5, 3, 3.5, 4, 5, 6, 8, 10, 12),
    "SI": (40, 50, 60, 80, 100, 120, 150, 200, 250, 300),
}
_STOCK_THICKNESSES = {
    "US": (3 / 16, 1 / 4, 5 / 16, 3 / 8, 1 / 2, 5 / 8, 3 / 4, 1),
    "SI": (5, 6, 8, 10, 12, 15, 20, 25),
}
# The range of width over thickness that is selected from.
_LEAST_PROPORTION = 4
_MOST_PROPORTION = 16

# FB4X1/2, FLAT 100X10, PL1/2X4 or 4 X 0.5 IN.
_NAME = re.compile(
    r"(?P<prefix>FB|FLAT BAR|FLAT|FL|PL|BAR)?[ -]*(?P<sizes>[\d.].*?)\s*(?P<unit>MM|IN|\")?"
)
# The first of two like units, as in 100MM X 10MM or 4" X 1/2".
_REPEATED_UNIT = re.compile(r'(MM|IN|")(?=\s*[X×*].*\1$)')


def _looks_metric(width: float, thickness: float) -> bool:
    """Return whether sizes with no unit are in millimetres. In doubt it is the smaller bar."""
    return width > 14 or thickness >= 3


def _size_as_written(size: float, metric: bool) -> str:
    """Return a size for a name: inches as a fraction such as 1-1/2, down to thirty-seconds."""
    whole, fraction = divmod(Fraction(size), 1)
    if metric or not fraction or fraction.denominator > 32:
        return f"{size:g}"
    return f"{whole}-{fraction}" if whole else str(fraction)


def _bar_name(width: float, thickness: float, metric: bool) -> str:
    """Return a name such as FB4X1/2, with a unit only where it could be misread without one."""
    name = f"FB{_size_as_written(width, metric)}X{_size_as_written(thickness, metric)}"
    reads_as_other_unit = metric != _looks_metric(width, thickness)
    is_small_and_metric = metric and width < 20
    if reads_as_other_unit or is_small_and_metric:
        name += " mm" if metric else " in"
    return name


def flat_bar(width: float, thickness: float, metric: bool) -> Shape:
    """Return the bar of these sizes, which are in millimetres if `metric` and else in inches.

    A bar is all web: it has no flange, and `bf` is its thickness.
    """
    unit = MM if metric else 1.0
    d = width * unit
    t = thickness * unit
    return Shape(
        name=_bar_name(width, thickness, metric),
        family="FB",
        nominal_depth=d,
        weight=_DENSITY * d * t,
        d=d,
        bf=t,
        tw=t,
        tf=0.0,
        k=0.0,
        **from_outline("FB", d=d, bf=t, tf=0.0, tw=t),
    )


def bars_of_width(width: float, units: str) -> list[Shape]:
    """Return the bars of one width, given in inches, in the stock thicknesses that suit it."""
    metric = units == "SI"
    stock_width = round(width / MM, 1) if metric else round(width, 3)
    return [
        flat_bar(stock_width, thickness, metric)
        for thickness in _STOCK_THICKNESSES[units]
        if _LEAST_PROPORTION <= stock_width / thickness <= _MOST_PROPORTION
    ]


@cache
def stock_bars(units: str) -> tuple[Shape, ...]:
    """Return every stock bar of a system of units."""
    unit = MM if units == "SI" else 1
    bars = []
    for width in _STOCK_WIDTHS[units]:
        bars += bars_of_width(width * unit, units)
    return tuple(bars)


def named_bar(name: str) -> Shape | None:
    """Return the bar that a name describes, or None. It stands on its smaller size."""
    text = _REPEATED_UNIT.sub("", plain_fractions(name).upper().strip())
    match = _NAME.fullmatch(text)
    if not match or not (match["prefix"] or match["unit"]):
        return None
    parts = split_name(f"FB{match['sizes']}")
    if parts is None or len(parts.sizes) != 2 or min(parts.sizes) == 0:
        return None
    thickness, width = sorted(parts.sizes)
    if match["unit"]:
        metric = match["unit"] == "MM"
    else:
        has_fraction = "/" in match["sizes"]
        metric = not has_fraction and _looks_metric(width, thickness)
    return flat_bar(width, thickness, metric)
