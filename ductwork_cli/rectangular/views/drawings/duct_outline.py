"""The duct's inside outline in cross-section, which all the drawings of a ring start from."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from ductwork_cli.mechanics.quadrilateral import outlines
from ductwork_cli.rectangular.rules.parts.box import outline_statics
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.report.drawings.geometry import bounds, direction

_LENGTH_TOLERANCE = 0.02  # within which the girder's outline will do for a drawing


class OutlineEdge(NamedTuple):
    """One side of the outline, running clockwise."""

    start: complex
    end: complex
    outward: complex  # a unit vector, square to the side


def edges(corner_points: Sequence[complex]) -> list[OutlineEdge]:
    """The sides between corners that run clockwise from the top left, in the order of `Side`."""
    closed = [*corner_points, corner_points[0]]
    return [OutlineEdge(start, end, direction(start, end) * 1j) for start, end in pairwise(closed)]


def corners(session: Session) -> list[complex]:
    """The four inside corners in inches, clockwise from the top left.

    Four lengths do not fix a shape. This is the one that is checked as a girder if that closes and
    keeps the lengths, and otherwise the one with the largest area.
    """
    if session.duct.sides and outline_statics(session).closes:
        girder = outlines(session.lengths, session.duct.top_slope, session.duct.bottom_slope)[0]
        keeps_lengths = all(
            math.isclose(abs(edge.end - edge.start), length, rel_tol=_LENGTH_TOLERANCE)
            for edge, length in zip(edges(girder.corners), session.lengths, strict=True)
        )
        if keeps_lengths:
            return list(girder.corners)
    return _cyclic_quadrilateral(session.lengths)


def _cyclic_quadrilateral(lengths: Sequence[float]) -> list[complex]:
    """The corners of the largest figure with these sides, which is the one that fits a circle.

    Its bottom lies along the x axis from the origin. Equal opposite sides give a rectangle.
    """
    top, right, bottom, left = lengths

    def angle_between(a: float, b: float) -> float:
        # By the law of cosines on one diagonal, since opposite angles add up to 180°.
        squares_of_others = sum(length * length for length in lengths) - a * a - b * b
        product_of_others = math.prod(lengths) / (a * b)
        return math.acos((a * a + b * b - squares_of_others) / (2 * (a * b + product_of_others)))

    top_left = cmath.rect(left, angle_between(left, bottom))
    top_right = bottom + cmath.rect(right, math.pi - angle_between(right, bottom))
    # Rounded, so that the sides of a rectangle are exactly level and upright.
    return [
        complex(round(corner.real, 9), round(corner.imag, 9))
        for corner in (top_left, top_right, bottom, 0)
    ]


def fitted_corners(session: Session, width: float, height: float) -> list[complex]:
    """The corners in points on the page, as large as fits this room, above and right of the origin."""
    full_size = corners(session)
    extent = bounds(full_size)
    points_per_inch = min(width / extent.size.real, height / extent.size.imag)
    return [(corner - extent.lower_left) * points_per_inch for corner in full_size]
