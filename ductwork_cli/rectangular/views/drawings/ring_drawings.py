"""A ring's members in section, and its moments and deflections."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ductwork_cli.mechanics.sides import LEFT, RIGHT, Side
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.design.results.diagrams import PLACES, RingDiagram
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.rules.parts.ring import Member
from ductwork_cli.report.drawings.geometry import (
    PAGE_WIDTH,
    POINTS_PER_INCH,
    Drawing,
    Label,
    Part,
    Polyline,
    bounds,
    dimension,
    moved,
    rectangle,
    scale_for,
    upright,
)
from ductwork_cli.session import SIDES
from ductwork_cli.session.kinds import KINDS, show_number

from .duct_outline import OutlineEdge, corners, edges

# In points.
_SECTION_LETTERING = 58  # the width that one section's dimensions and labels take
_SECTION_HEIGHT = 75
_RING_ROOM = (150, 130)
_RING_GAP = 100  # between the two diagrams
_LARGEST_ORDINATE = 22  # of the moments
TINY = 1e-9  # stands in for a largest ordinate of zero, which is divided by


def _section(member: Member, name: str, width: float, point: float, units: str) -> list[Part]:
    """A stiffener standing on its effective plate, with the origin where the two meet.

    `width` is that of the widest section in the row, so that all are lettered alike.
    """
    shape = member.shape
    half_plate = value_of(member.section.width) / 2
    thickness = value_of(member.thickness)
    plate_left = complex(-half_plate, -thickness)
    plate_right = complex(half_plate, -thickness)
    centroid = (shape.d - value_of(member.section.centroid)) * 1j
    half_axis = width / 2 + 4 * point
    left_foot = -width / 2
    left_head = complex(-width / 2, shape.d)
    return [
        Polyline("STIFFENERS", member.profile.outline(shape), closed=True),
        rectangle("PLATE", plate_left, 2 * half_plate, thickness),
        Polyline("GRID", [centroid - half_axis, centroid + half_axis]),
        Label("n.a.", centroid + half_axis + 2 * point, "start"),
        dimension(plate_left, plate_right, offset=-8 * point, kind="size", units=units, digits=4),
        dimension(left_foot, left_head, offset=11 * point, kind="size", units=units, digits=4),
        Label(f"{name}: {shape.name}", (shape.d + 9 * point) * 1j),
    ]


def _drawn_width(member: Member) -> float:
    """The width of a section about its web. A flange on one side needs as much on the other."""
    return max(value_of(member.section.width), member.shape.bf * 2 / member.profile.outstands)


def stiffener_sections(members: Sequence[Member], units: str) -> Drawing:
    """A ring's four members in a row, each with its effective plate. Equal sides are drawn once."""
    names = {side: SIDES[side].capitalize() for side in Side}
    right = members[RIGHT]
    left = members[LEFT]
    if right.shape == left.shape and right.section == left.section:
        names[RIGHT] = "Sides"
        del names[LEFT]
    pitch = PAGE_WIDTH / len(names)
    width = max(_drawn_width(members[side]) for side in names)
    depth = max(members[side].shape.d for side in names)
    scale = scale_for(width, depth, (pitch - _SECTION_LETTERING, _SECTION_HEIGHT), units)
    point = scale / POINTS_PER_INCH
    parts: list[Part] = []
    for place, (side, name) in enumerate(names.items()):
        section = _section(members[side], name, width, point, units)
        parts += (moved(part, by=place * pitch * point) for part in section)
    return Drawing(f"Each stiffener with its effective plate. Scale 1:{scale}.", parts, point)


def curve_along(edge: OutlineEdge, values: np.ndarray, magnification: float) -> list[complex]:
    """Values at `PLACES` along a side, plotted square to it. Positive values are drawn inward."""
    stations = edge.start + (edge.end - edge.start) * PLACES
    return list(stations - edge.outward * values * magnification)


def _label_outside(edge: OutlineEdge, text: str, distance: float) -> Label:
    at = (edge.start + edge.end) / 2 + edge.outward * distance
    return Label(text, at, angle=upright(edge.end - edge.start))


def ring_diagrams(result: Result, diagram: RingDiagram) -> Drawing:
    """The envelope of a ring's moments, and beside it the ring's deflected shape."""
    units = result.units
    corner_points = corners(result.session)
    ring_edges = edges(corner_points)
    extent = bounds(corner_points)
    width = extent.size.real
    scale = scale_for(width, extent.upper_right.imag, _RING_ROOM, units)
    point = scale / POINTS_PER_INCH
    ordinate = min(_LARGEST_ORDINATE * point, min(result.session.lengths) / 5)
    per_moment = ordinate / max(diagram.most.max(), -diagram.least.min(), TINY)
    magnification = 0.6 * ordinate / max(np.abs(diagram.deflection).max(), TINY)

    envelope: list[Part] = []
    deflected: list[Part] = [Polyline("GRID", corner_points, closed=True)]
    for side, edge in enumerate(ring_edges):
        most = curve_along(edge, diagram.most[side], per_moment)
        least = curve_along(edge, diagram.least[side], per_moment)
        envelope.append(Polyline("LIGHT", most + least[::-1], closed=True))
        deflected.append(
            Polyline("LINE", curve_along(edge, diagram.deflection[side], magnification))
        )
    label_distance = ordinate + 7 * point
    for side, edge in enumerate(ring_edges):
        largest = show_number(diagram.most[side].max(), "moment", units, digits=3)
        smallest = show_number(diagram.least[side].min(), "moment", units, digits=3)
        deflection = show_number(np.abs(diagram.deflection[side]).max(), "size", units, digits=3)
        envelope.append(_label_outside(edge, f"{largest} / {smallest}", label_distance))
        deflected.append(_label_outside(edge, deflection, label_distance))
    envelope.append(Polyline("LINE", corner_points, closed=True))

    caption = (
        f"Left: envelope of moments, on the tension side, with each member's extremes in "
        f"{KINDS['moment'].unit(units)}. Right: deflections ({KINDS['size'].unit(units)}), "
        f"magnified {magnification:.0f} times, under “{diagram.combination}”. Scale 1:{scale}."
    )
    beside = [moved(part, by=width + _RING_GAP * point) for part in deflected]
    return Drawing(caption, envelope + beside, point)
