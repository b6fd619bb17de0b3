"""The sketch on the first page of a duct's report. Its lengths are points on the page."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import BOTTOM, LEFT, RIGHT
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.report.drawings.geometry import (
    Dimension,
    Drawing,
    Part,
    Polyline,
    moved,
    rectangle,
    support_symbol,
)
from ductwork_cli.session.kinds import show

from .duct_outline import fitted_corners

_MOST_SECTION_WIDTH = 120
_MOST_HEIGHT = 85
_MOST_ELEVATION_LENGTH = 270
_GAP = 45  # between the section and the elevation


def _between(start: complex, end: complex, share: float) -> complex:
    return start + (end - start) * share


def _section(result: Result, corners: Sequence[complex]) -> Iterator[Part]:
    """The outline with its inside dimensions, and a line for each pipe."""
    top_left, top_right, bottom_right, bottom_left = corners
    width = show(result.session.lengths[BOTTOM], "length", result.units)
    height = show(result.session.lengths[LEFT], "length", result.units)
    yield Polyline("LINE", corners, closed=True)
    yield Dimension(bottom_left, bottom_right, offset=-14, text=width)
    yield Dimension(bottom_left, top_left, offset=10, text=height)
    ring = result.ring(RingKind.INTERMEDIATE)
    for strut in range(1, ring.bays.across):
        share = strut / ring.bays.across
        ends = [_between(top_left, top_right, share), _between(bottom_left, bottom_right, share)]
        yield Polyline("STRUTS", ends)
    for strut in range(1, ring.bays.high):
        share = strut / ring.bays.high
        ends = [_between(top_left, bottom_left, share), _between(top_right, bottom_right, share)]
        yield Polyline("STRUTS", ends)
    if "diagonal" in ring.pipes:
        yield Polyline("STRUTS", [bottom_left, top_right])


def _elevation(result: Result, height: float) -> Iterator[Part]:
    """The right side, drawn `height` points high, with its stiffeners and supports."""
    run = result.session.run
    points_per_inch = height / result.session.lengths[RIGHT]
    length = run.length * points_per_inch
    for station in result.layouts[RIGHT].stations():
        x = station * points_per_inch
        yield Polyline("GRID", [x, complex(x, height)])
    yield rectangle("LINE", 0, length, height)
    for station in run.supports:
        yield support_symbol(station * points_per_inch, size=6)
    spans = " + ".join(show(stretch, "length", result.units) for stretch in run.stretches)
    yield Dimension(0, length, offset=-14, text=spans)


def sketch(result: Result) -> Drawing:
    """The duct's section, and beside it the elevation to the same scale."""
    session = result.session
    height_at_most_length = _MOST_ELEVATION_LENGTH * value_of(session.tallest) / session.run.length
    corners = fitted_corners(
        session, width=_MOST_SECTION_WIDTH, height=min(_MOST_HEIGHT, height_at_most_length)
    )
    _, top_right, bottom_right, _ = corners
    elevation = _elevation(result, height=abs(top_right - bottom_right))
    shift = max(top_right.real, bottom_right.real) + _GAP
    parts = [*_section(result, corners), *(moved(part, by=shift) for part in elevation)]
    return Drawing("Section, with inside dimensions, and elevation.", parts)
