"""The duct in elevation and plan.

Each view shows one wall from outside. x runs along the duct from its first end, and y across the
wall from its lower edge. A station is the x of a stiffener's centre.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import BOTTOM, LEFT, RIGHT, TOP, WEBS, Side, opposite
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.report.drawings.geometry import (
    PAGE_WIDTH,
    Drawing,
    rectangle,
    scale_for,
    support_symbol,
)
from ductwork_cli.report.drawings.sheet import DrawingSheet, length_text

from .piece_marks import PieceMarks
from .steel_parts import ring_layer

_TITLES = {
    RIGHT: "Elevation of the right side",
    LEFT: "Elevation of the left side",
    TOP: "Plan of the top",
    BOTTOM: "Plan of the bottom",
}
_AT_A_SUPPORT = 1e-3  # inches: a station so near a support is its bearing ring
# In points.
_PAGE_HEIGHT = 620  # which the views share
_LETTERING_ACROSS = 90  # the room that one view's dimensions and tags take
_LETTERING_UP = 95
_LEAST_HEIGHT = 150


class _EqualPanels(NamedTuple):
    """A row of panels of one length, from one station to another."""

    start: float
    end: float
    number: int


def _equal_panels(stations: Sequence[float]) -> Iterator[_EqualPanels]:
    panels = [_EqualPanels(start, end, number=1) for start, end in pairwise(stations)]
    for _, group in groupby(panels, key=lambda panel: round(panel.end - panel.start, 4)):
        row = list(group)
        yield _EqualPanels(row[0].start, row[-1].end, len(row))


def _is_like_opposite(result: Result, side: Side) -> bool:
    """Whether the opposite wall has the same height and stations, so that one view serves both."""
    other = opposite(side)
    same_stations = result.layouts[side].stations() == result.layouts[other].stations()
    return same_stations and result.session.lengths[side] == result.session.lengths[other]


class _WallView:
    """The view of one wall, with a method to draw each group of its parts."""

    def __init__(self, result: Result, side: Side, scale: int) -> None:
        self.result = result
        self.run = result.session.run
        self.side = side
        self.height = result.session.lengths[side]
        self.stations = result.layouts[side].stations()
        self.serves_opposite = _is_like_opposite(result, side)
        # The neighbouring walls, whose stiffeners stand out above and below this one.
        self.upper_side = TOP if side in WEBS else LEFT
        self.lower_side = opposite(self.upper_side)
        self.sheet = DrawingSheet(scale, result.units)

    def drawing(self) -> Drawing:
        """Draws all the parts. Call this once."""
        self.sheet.add(rectangle("LINE", 0, self.run.length, self.height))
        for side in (self.side, self.upper_side, self.lower_side):
            self._add_stiffeners(side)
        if self.side in WEBS:
            underside = -self.result.rings[RingKind.BEARING][BOTTOM].d
            for x in self.run.supports:
                self.sheet.add(support_symbol(complex(x, underside), 7 * self.sheet.point))
        self._add_marks()
        self._add_dimensions()
        return self.sheet.drawing(_TITLES[self.side], self._remarks())

    def _kind_at(self, station: float) -> RingKind:
        if any(abs(station - x) < _AT_A_SUPPORT for x in self.run.supports):
            return RingKind.BEARING
        return RingKind.INTERMEDIATE

    def _deepest(self, side: Side) -> float:
        return max(shapes[side].d for shapes in self.result.rings.values())

    def _add_stiffeners(self, side: Side) -> None:
        """Those of this wall are seen whole, and those of its neighbours on end."""
        for station in self.result.layouts[side].stations():
            kind = self._kind_at(station)
            shape = self.result.rings[kind][side]
            left = station - shape.bf / 2
            if side == self.side:
                lower_left = complex(left, 0)
            elif side == self.upper_side:
                lower_left = complex(left, self.height)
            else:
                lower_left = complex(left, -shape.d)
            height = self.height if side == self.side else shape.d
            self.sheet.add(rectangle(ring_layer(kind), lower_left, shape.bf, height))

    def _add_marks(self) -> None:
        """Tags on each bearing stiffener, on one other a third of the way along, and on the plate."""
        marks = PieceMarks(self.result)
        sides = sorted((self.side, opposite(self.side))) if self.serves_opposite else [self.side]
        level = -self._deepest(self.lower_side) - 6 * self.sheet.point

        def marks_of(kind: RingKind) -> str:
            ring = self.result.ring(kind)
            return ", ".join(marks.mark(ring.member_name(side)) for side in sides)

        for x in self.run.supports:
            aside = 1 if x > self.run.length / 2 else -1  # to clear a dimension's extension line
            self.sheet.tag(complex(x, 0), marks_of(RingKind.BEARING), level, aside=aside)
        intermediate = [x for x in self.stations if self._kind_at(x) == RingKind.INTERMEDIATE]
        if intermediate:
            x = intermediate[len(intermediate) // 3]
            self.sheet.tag(complex(x, 0), marks_of(RingKind.INTERMEDIATE), level)
        panel = 2 * (len(self.stations) - 1) // 3
        mid_panel = (self.stations[panel] + self.stations[panel + 1]) / 2
        self.sheet.tag(complex(mid_panel, 6 * self.sheet.point), marks.plate_marks(sides), level)

    def _add_dimensions(self) -> None:
        """The panels along the top, the spans along the foot, and the height at the first end."""
        for start, end, number in _equal_panels(self.stations):
            each = length_text((end - start) / number, self.result.units)
            self.sheet.dimension(
                complex(start, self.height),
                complex(end, self.height),
                clear=self._deepest(self.upper_side),
                prefix=f"{number} at {each} = " if number > 1 else "",
            )
        under_tags = self._deepest(self.lower_side) + 24 * self.sheet.point
        for start, end in pairwise(sorted({0.0, *self.run.supports, self.run.length})):
            self.sheet.dimension(end, start, clear=under_tags)
        end_stiffener = self.result.rings[RingKind.BEARING][self.side]
        self.sheet.dimension(0, self.height * 1j, clear=end_stiffener.bf / 2)

    def _remarks(self) -> str:
        session = self.result.session
        remarks = "Stations are to the stiffeners' centres, from the same end in every view."
        if session.duct.anchor:
            remarks += f" Support {session.duct.anchor:g} from the left is the anchor."
        for end in session.closed_ends:
            remarks += f" The {end} end is closed."
        if self.serves_opposite:
            remarks += " The opposite wall has the same."
        return remarks


def wall_views(result: Result) -> list[Drawing]:
    """The right side, the top and any other wall that differs from its opposite, all to one scale."""
    session = result.session
    sides = [
        side for side in _TITLES if side in (RIGHT, TOP) or not _is_like_opposite(result, side)
    ]
    depth = max(shape.d for shapes in result.rings.values() for shape in shapes)
    room_across = PAGE_WIDTH - _LETTERING_ACROSS
    room_up = max(_PAGE_HEIGHT / len(sides) - _LETTERING_UP, _LEAST_HEIGHT)
    scale = scale_for(
        width=session.run.length + depth,
        height=max(session.lengths) + 2 * depth,
        room=(room_across, room_up),
        units=result.units,
    )
    return [_WallView(result, side, scale).drawing() for side in sides]
