"""The parts of a drawing, and the conventions of all the code that draws.

Positions and directions are complex numbers, x + iy, with x to the right and y up. So:

    3 + 4j, or complex(3, 4)    is 3 to the right and 4 up; `.real` is x and `.imag` is y
    a plain number, such as 0   is a position on the x axis
    abs(end - start)            is a distance
    direction * 1j              is the direction turned a quarter turn anticlockwise, to its left
    direction * complex(a, b)   is `a` along a unit direction and `b` to the left of it

There are two units of length. Steel is drawn full size, in inches. Lettering, arrows and the gaps
between them have a size on the paper, in printer's points (72 to the inch), whatever the scale.
`Drawing.point` links the two: it is the length of steel that one point of paper covers, which is
n/72 inches at a scale of 1:n. So `8 * point` is a gap of 8 points on the page. A chart or a sketch
has no scale: it is drawn in points, and its `point` is 1.
"""

from __future__ import annotations

import cmath
from collections.abc import Sequence
from typing import Literal, NamedTuple

from ductwork_cli.session.kinds import show

POINTS_PER_INCH = 72
PAGE_WIDTH = 490.0  # points, inside the margins of Letter and A4 alike
_SCALES = {
    "US": (1, 2, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 240, 384, 480, 960),
    "SI": (1, 2, 5, 10, 15, 20, 25, 30, 40, 50, 75, 100, 150, 200, 250, 500, 1000),
}
_HALF_TEXT_HEIGHT = 4.5  # points
_DIMENSION_TEXT_GAP = 6  # points, from a dimension line to the middle of its text

Alignment = Literal["start", "middle", "end"]
_SHARE_BEFORE_ANCHOR = {"start": 0, "middle": 0.5, "end": 1}  # of a label's length


class Polyline(NamedTuple):
    """Straight lines through some points. The layer sets the line's weight, and any fill."""

    layer: str
    points: Sequence[complex]
    closed: bool = False


class Label(NamedTuple):
    """One line of text. `align` says which part of it is at `at`, on which its height is centred."""

    text: str
    at: complex
    align: Alignment = "middle"
    angle: float = 0.0  # degrees, anticlockwise
    layer: str = "TEXT"


class Dimension(NamedTuple):
    """The distance between two points, shown on a dimension line."""

    start: complex
    end: complex
    offset: float  # of the line, to the left of the way from `start` to `end`
    text: str  # ends with the length, which follows "= " if there are words before it
    slide: float = 0.0  # of the text, from the middle of the line towards `end`


Part = Polyline | Label | Dimension


class Drawing(NamedTuple):
    """Some parts and their caption, whose first sentence is the title."""

    caption: str
    parts: Sequence[Part]
    point: float = 1.0  # the length, in the parts' own units, of a printer's point on the page


class Bounds(NamedTuple):
    """An upright rectangle, by two of its corners."""

    lower_left: complex
    upper_right: complex

    @property
    def size(self) -> complex:
        """The width as x, and the height as y."""
        return self.upper_right - self.lower_left

    def overlaps(self, other: Bounds) -> bool:
        """Whether the two share any area. To touch is not to overlap."""
        return (
            self.lower_left.real < other.upper_right.real
            and other.lower_left.real < self.upper_right.real
            and self.lower_left.imag < other.upper_right.imag
            and other.lower_left.imag < self.upper_right.imag
        )


def bounds(points: Sequence[complex]) -> Bounds:
    """The smallest upright rectangle that holds the points."""
    xs = [point.real for point in points]
    ys = [point.imag for point in points]
    return Bounds(complex(min(xs), min(ys)), complex(max(xs), max(ys)))


def direction(start: complex, end: complex) -> complex:
    """The unit vector from `start` towards `end`."""
    return (end - start) / abs(end - start)


def scale_for(width: float, height: float, room: tuple[float, float], units: str) -> int:
    """The n of the largest usual scale, 1:n, at which so many inches of steel fit on the page.

    `room` is the width and the height that they may take, in points.
    """
    room_across, room_up = room
    needed = POINTS_PER_INCH * max(width / room_across, height / room_up)
    for scale in _SCALES[units]:
        if scale >= needed:
            return scale
    return int(needed) + 1


def rectangle(layer: str, corner: complex, width: float, height: float) -> Polyline:
    """An upright rectangle, from its lower left corner."""
    offsets = (0, width, complex(width, height), height * 1j)
    return Polyline(layer, [corner + offset for offset in offsets], closed=True)


def box(layer: str, corner: complex, opposite: complex) -> Polyline:
    """An upright rectangle, from any corner and the one opposite to it."""
    points = [
        corner,
        complex(opposite.real, corner.imag),
        opposite,
        complex(corner.real, opposite.imag),
    ]
    return Polyline(layer, points, closed=True)


def strip(layer: str, start: complex, end: complex, width: float) -> Polyline:
    """A rectangle at any angle, from the ends of its centre line."""
    to_edge = direction(start, end) * 0.5j * width
    points = [start + to_edge, end + to_edge, end - to_edge, start - to_edge]
    return Polyline(layer, points, closed=True)


def dimension(
    start: complex, end: complex, offset: float, kind: str, units: str, digits: int = 5
) -> Dimension:
    """A dimension whose text is the distance between its ends, with the unit of that `kind`."""
    return Dimension(start, end, offset, show(abs(end - start), kind, units, digits))


def support_symbol(at: complex, size: float) -> Polyline:
    """The triangle that marks a support, with its tip at `at` and a height of `size`."""
    left_foot = at + complex(-0.6, -1) * size
    right_foot = at + complex(0.6, -1) * size
    return Polyline("SUPPORTS", [at, left_foot, right_foot], closed=True)


def moved(part: Part, by: complex, factor: float = 1.0) -> Part:
    """The part scaled by `factor` about the origin, and then shifted."""
    if isinstance(part, Polyline):
        return part._replace(points=[point * factor + by for point in part.points])
    if isinstance(part, Label):
        return part._replace(at=part.at * factor + by)
    return Dimension(
        start=part.start * factor + by,
        end=part.end * factor + by,
        offset=part.offset * factor,
        text=part.text,
        slide=part.slide * factor,
    )


def _letter_width(letter: str) -> float:
    if letter in "WMmw%@=":
        return 7.6
    if letter in " .,:;/-()ilftr":
        return 2.7
    return 5.6 if letter.isupper() else 4.5


def text_width(text: str) -> float:
    """A text's width in points: no less than the report's font or a drafter's sans serif needs."""
    return sum(map(_letter_width, text))


def outline_of(part: Polyline | Label, point: float = 1.0) -> list[complex]:
    """The points of a path, or the four corners of the space that a label takes."""
    if isinstance(part, Polyline):
        return list(part.points)
    length = text_width(part.text)
    start = -length * _SHARE_BEFORE_ANCHOR[part.align]
    along_text = cmath.rect(point, part.angle * cmath.pi / 180)  # one point long
    return [
        part.at + complex(x, y) * along_text
        for x in (start, start + length)
        for y in (-_HALF_TEXT_HEIGHT, _HALF_TEXT_HEIGHT)
    ]


def label_of(dimension: Dimension, point: float = 1.0) -> Label:
    """A dimension's text, along its line and on the side away from what is measured."""
    along = direction(dimension.start, dimension.end)
    gap = _DIMENSION_TEXT_GAP if dimension.offset > 0 else -_DIMENSION_TEXT_GAP
    middle = (dimension.start + dimension.end) / 2
    at = middle + along * complex(dimension.slide, dimension.offset + gap * point)
    return Label(dimension.text, at, angle=upright(along))


def upright(along: complex) -> float:
    """The angle in degrees of text that runs along a direction, turned so as not to be upside down."""
    angle = round(cmath.phase(along) * 180 / cmath.pi, 3)
    if angle > 90:
        return angle - 180
    if angle <= -90:
        return angle + 180
    return angle
