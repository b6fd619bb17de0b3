"""The drawings of a round duct. A point is x + iy, in inches of the duct itself."""

from __future__ import annotations

import cmath
import math

import numpy as np

from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.report.drawings.geometry import (
    PAGE_WIDTH,
    Drawing,
    Polyline,
    rectangle,
    scale_for,
    support_symbol,
)
from ductwork_cli.report.drawings.sheet import DrawingSheet, WeldSymbol, length_text, thickness_text
from ductwork_cli.round.design.design import RoundResult, bill
from ductwork_cli.round.design.notes import out_of_round
from ductwork_cli.round.design.reactions import bearing_level
from ductwork_cli.round.rules.model import MEMBERS
from ductwork_cli.round.schema import RINGS, WELD_KEYS
from ductwork_cli.session.kinds import show
from ductwork_cli.shapes.metric import with_names_for
from ductwork_cli.shapes.profiles import profile_of

from .tables import ordered_thickness

_LAYERS = {RingKind.INTERMEDIATE: "STIFFENERS", RingKind.BEARING: "BEARING"}
_CIRCLE_POINTS = 120
# Where the leaders of two notes touch the section, in radians anticlockwise from the right.
_RING_NOTE_ANGLE = 0.9
_SHELL_NOTE_ANGLE = 2.3


def _shell_label(result: RoundResult) -> str:
    return f"{bill(result.built).shell.mark} {ordered_thickness(result)}"


def _ring_label(result: RoundResult, kind: RingKind) -> str:
    items = bill(result.built)
    item = items.support_rings if kind == RingKind.BEARING else items.rings
    return with_names_for(result.units, f"{item.mark} {item.size}")


def _shell_radii(result: RoundResult) -> tuple[float, float]:
    """The inside and outside radii of the shell as ordered."""
    plate = result.built.plate
    inside = result.built.duct.diameter / 2
    return inside, inside + plate.thickness + plate.corrosion_allowance


def _elevation_caption(result: RoundResult) -> str:
    tolerance = out_of_round(result.model)
    caption = f"Out-of-roundness: no more than {tolerance} from a true circle, at any ring."
    for end in result.built.closed_ends:
        caption += f" The {end} end is closed."
    anchor = result.built.duct.anchor
    if anchor:
        anchor_end = "left" if anchor == 1 else "right"
        caption += f" The {anchor_end} support is the anchor."
    return caption


def elevation(result: RoundResult) -> Drawing:
    """The duct from the side, with its rings and supports. The origin is at the left end of its axis."""
    units = result.units
    span = result.built.duct.span
    bays = result.built.bays
    bay = span / bays
    shapes = result.model.shapes
    _, outside = _shell_radii(result)
    ring_radii = {kind: outside + shape.d for kind, shape in shapes.items()}
    half_height = max(ring_radii.values())

    sheet = DrawingSheet(scale_for(span, 2 * half_height, (PAGE_WIDTH - 110, 130), units), units)
    sheet.add(rectangle("LINE", -outside * 1j, span, 2 * outside))
    for number in range(bays + 1):
        kind = RingKind.INTERMEDIATE if 0 < number < bays else RingKind.BEARING
        width = max(shapes[kind].bf, sheet.point)
        lower_left = complex(number * bay - width / 2, -ring_radii[kind])
        sheet.add(rectangle(_LAYERS[kind], lower_left, width, 2 * ring_radii[kind]))
    for x in (0, span):
        sheet.add(support_symbol(complex(x, -bearing_level(result.model)), 8 * sheet.point))

    tag_level = -half_height - 8 * sheet.point
    under_support_ring = -ring_radii[RingKind.BEARING] * 1j
    under_middle_ring = complex(bays // 2 * bay, -ring_radii[RingKind.INTERMEDIATE])
    under_last_bay = complex(span - bay / 2, -outside)
    sheet.tag(under_support_ring, _ring_label(result, RingKind.BEARING), tag_level)
    sheet.tag(under_middle_ring, _ring_label(result, RingKind.INTERMEDIATE), tag_level)
    sheet.tag(under_last_bay, _shell_label(result), tag_level)
    spacing = f"{bays} @ {length_text(bay, units)} = "
    sheet.dimension(half_height * 1j, complex(span, half_height), clear=0, prefix=spacing)
    return sheet.drawing("Elevation", _elevation_caption(result))


def _circle(layer: str, radius: float) -> Polyline:
    directions = np.exp(2j * math.pi * np.arange(_CIRCLE_POINTS) / _CIRCLE_POINTS)
    return Polyline(layer, list(radius * directions), closed=True)


def support_section(result: RoundResult) -> Drawing:
    """A support ring with its brackets and bearings. The origin is on the duct's axis."""
    model = result.model
    units = result.units
    bearing = result.built.bearing
    inside, outside = _shell_radii(result)
    ring_radius = outside + model.shapes[RingKind.BEARING].d
    half_gauge = float(value_of(model.half_gauge))
    bearing_y = -bearing_level(model)
    left_bearing = complex(-half_gauge, bearing_y)
    right_bearing = complex(half_gauge, bearing_y)

    size = 2 * max(ring_radius, half_gauge)
    sheet = DrawingSheet(scale_for(size, size, (PAGE_WIDTH - 280, 220), units), units)
    sheet.add(
        _circle("BEARING", ring_radius),
        _circle("CONNECTIONS", outside),
        _circle("CONNECTIONS", inside),
    )
    for from_invert, place in ((-bearing.angle, left_bearing), (bearing.angle, right_bearing)):
        bracket = cmath.rect(ring_radius, from_invert - math.pi / 2)
        sheet.add(Polyline("GRID", [bracket * inside / ring_radius, bracket]))
        sheet.add(support_symbol(place, 8 * sheet.point))

    sheet.note(cmath.rect(ring_radius, _RING_NOTE_ANGLE), _ring_label(result, RingKind.BEARING))
    sheet.note(cmath.rect(inside, _SHELL_NOTE_ANGLE), _shell_label(result))
    if bearing.guides == "one":
        sheet.note(right_bearing, "Bearing,\nguided")
        sheet.note(left_bearing, "Bearing,\nsliding")
    else:
        sheet.note(right_bearing, "Bearing,\nwith a stop")
        sheet.note(left_bearing, "Bearing,\nwith a stop")
    sheet.dimension(-inside, inside, clear=ring_radius, prefix="Inside diameter = ")
    sheet.dimension(
        right_bearing, left_bearing, clear=ring_radius + bearing_y, prefix="Bearings = "
    )
    return sheet.drawing(
        "Section at a support",
        f"The brackets are {show(bearing.angle, 'angle', units)} from the invert, and by others. "
        f"Out-of-roundness: {out_of_round(model)} at most.",
    )


def ring_detail(result: RoundResult, kind: RingKind) -> Drawing:
    """A cut through one ring, with a piece of shell and the weld. The origin is at the web's foot."""
    units = result.units
    shape = result.model.shapes[kind]
    profile = profile_of(shape.family)
    inside, outside = _shell_radii(result)
    t = outside - inside
    width = max(shape.bf * 1.5, shape.d)
    # The shell ends at a support ring, and runs on past any other.
    to_left = shape.bf / 2 if kind == RingKind.BEARING else width / 2
    to_right = width / 2

    sheet = DrawingSheet(scale_for(width, shape.d, (150, 100), units), units)
    sheet.add(rectangle("PLATE", complex(-to_left - t, -t), to_left + to_right + 2 * t, t))
    sheet.add(Polyline(_LAYERS[kind], profile.outline(shape), closed=True))
    sheet.note(complex(-shape.tw / 2, 0.7 * shape.d), _ring_label(result, kind), right=False)
    sheet.note(complex(-to_left, -t), _shell_label(result), right=False)

    if profile.has_inner_flange:
        _, weld_toe = profile.flange_reach(shape)
    else:
        weld_toe = shape.tw / 2
    weld_size = thickness_text(result.built.values[WELD_KEYS[kind]], units)
    sheet.note(weld_toe, WeldSymbol(weld_size, tail="All round"), right=True)
    return sheet.drawing(f"Section through a {MEMBERS[kind]}", "Splices are of full strength.")


def drawing_set(result: RoundResult) -> list[Drawing]:
    """Every drawing of the duct, with the elevation first."""
    details = [ring_detail(result, kind) for kind in RINGS]
    return [elevation(result), support_section(result), *details]
