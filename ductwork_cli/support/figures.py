"""The drawings of a support frame, and what else its report shows.

A place is a complex number, x + iy, in inches of steel. `point` is the length in those inches of a
printer's point on the page, and sets the gaps round labels and dimensions.
"""

from __future__ import annotations

from itertools import pairwise

import numpy as np

from ductwork_cli.codes.beam_column import is_hollow
from ductwork_cli.codes.code_sets import ASD_1989
from ductwork_cli.report.drawings.geometry import (
    PAGE_WIDTH,
    Drawing,
    Label,
    Part,
    Polyline,
    dimension,
    rectangle,
    scale_for,
    support_symbol,
)
from ductwork_cli.report.shape_tables import property_table
from ductwork_cli.report.view import SECOND_HAND, Figures, Source
from ductwork_cli.session.kinds import show

from .result import SupportResult

_BASE_PLATE_BEYOND_ANCHORS = 3  # in, both edges together; for the drawing only
# A load's arrow, in points above the duct's underside: down the shaft, and round the head.
_ARROW = (30j, 9j, -2 + 15j, 2 + 15j, 9j)


def frame_drawing(result: SupportResult) -> Drawing:
    """The frame in elevation, with the duct on it. The origin is at the foot of the left column."""
    built = result.built
    units = result.units
    frame = built.frame
    duct = built.duct
    column = frame.column
    beam = frame.beam

    if frame.is_post:
        duct_centre = frame.arm
        frame_end = frame.arm + duct.width / 2
        beam_end = frame_end
    else:
        duct_centre = frame.width / 2
        frame_end = frame.width
        beam_end = frame.width - column.d / 2
    soffit = frame.height - beam.d / 2
    beam_top = soffit + beam.d

    scale = scale_for(
        width=frame_end + column.d,
        height=frame.height + beam.d + duct.height,
        room=(PAGE_WIDTH - 220, 300),
        units=units,
    )
    point = scale / 72

    duct_label = complex(duct_centre, beam_top + max(duct.height / 2, 6 * point))
    beam_label = complex(frame_end + column.d / 2 + 4 * point, frame.height)
    column_label = complex(column.d / 2 + 7 * point, frame.height / 2)
    beside_base_plate = _base_plate_width(result) / 2 + 14 * point
    under_base_plate = -built.base.thickness - 18 * point
    parts: list[Part] = [
        rectangle("STIFFENERS", complex(column.d / 2, soffit), beam_end - column.d / 2, beam.d),
        rectangle("LINE", complex(duct_centre - duct.width / 2, beam_top), duct.width, duct.height),
        Label("Duct", duct_label),
        Label(beam.name, beam_label, align="start"),
        Label(column.name, column_label, angle=90),
        dimension(0, frame.height * 1j, offset=beside_base_plate, kind="length", units=units),
        dimension(0, frame.reach, offset=under_base_plate, kind="length", units=units),
    ]
    parts += _column_parts(result, centre=0.0, towards_beam=1)
    if not frame.is_post:
        parts += _column_parts(result, centre=frame.width, towards_beam=-1)
    return Drawing(f"The frame. Scale 1:{scale}; dimensions to centre lines.", parts, point)


def _base_plate_width(result: SupportResult) -> float:
    return result.built.base.anchor_spacing + _BASE_PLATE_BEYOND_ANCHORS


def _column_parts(result: SupportResult, centre: float, towards_beam: int) -> list[Part]:
    """A column with its plates and gusset. `towards_beam` is 1 if the beam is on its right, or -1."""
    built = result.built
    depth = built.frame.column.d
    soffit = built.frame.height - built.frame.beam.d / 2
    top = soffit + built.frame.beam.d
    left = centre - depth / 2

    plate_width = _base_plate_width(result)
    plate_corner = complex(centre - plate_width / 2, -built.base.thickness)
    parts: list[Part] = [
        rectangle("STIFFENERS", left, depth, top),
        rectangle("PLATE", plate_corner, plate_width, built.base.thickness),
    ]

    stiffener = built.joint.stiffener_thickness
    if result.cap_plate:
        parts.append(rectangle("PLATE", complex(left, top), depth, result.cap_plate))
    elif stiffener:
        parts.append(rectangle("PLATE", complex(left, soffit), depth, stiffener))
        parts.append(rectangle("PLATE", complex(left, top - stiffener), depth, stiffener))

    leg = built.joint.gusset
    if leg:
        corner = complex(centre + towards_beam * depth / 2, soffit)
        triangle = [corner, corner + towards_beam * leg, corner - leg * 1j]
        parts.append(Polyline("BEARING", triangle, closed=True))
    return parts


def run_drawing(result: SupportResult) -> Drawing:
    """The duct on its supports, with its point loads. The origin is at the first support."""
    run = result.built.run
    units = result.units
    point_loads = run.point_loads or ()
    support_places = np.cumsum([0, *run.spans]).tolist()
    left_end = -run.left_overhang
    right_end = support_places[-1] + run.right_overhang

    # A point load may stand for a length of duct beyond the end.
    load_places = [place for place, _ in point_loads]
    leftmost = min([left_end, *load_places])
    rightmost = max([right_end, *load_places])
    scale = scale_for(rightmost - leftmost, height=1, room=(PAGE_WIDTH - 60, 100), units=units)
    point = scale / 72

    duct_top = 8 * point
    parts: list[Part] = [
        rectangle("LINE", left_end, right_end - left_end, duct_top),
        Polyline("GRID", [complex(leftmost, duct_top), complex(rightmost, duct_top)]),
    ]
    for number, place in enumerate(support_places, 1):
        parts.append(support_symbol(place, size=9 * point))
        parts.append(Label(str(number), complex(place, -16 * point)))
    for start, end in pairwise([left_end, *support_places, right_end]):
        if end > start:
            parts.append(dimension(start, end, offset=-36 * point, kind="length", units=units))
    for place, force in point_loads:
        parts.append(Polyline("LINE", [corner * point + place for corner in _ARROW]))
        parts.append(Label(show(force, "force", units), complex(place, 37 * point)))
    return Drawing(f"The run in service, with its supports. Scale 1:{scale}.", parts, point)


def _sources(result: SupportResult) -> list[Source]:
    texts = []
    if result.built.joint.gusset:
        texts.append("The formulas for a bracket, where the joint has gussets.")
    if result.session.basis == ASD_1989:
        texts.append("The 1989 AISC Specification, which was not read itself.")
    else:
        texts.append("The ASCE 7-22 combinations, which were not read in the standard itself.")
    return [Source(SECOND_HAND, text) for text in texts]


def figures(result: SupportResult) -> Figures:
    """The two drawings, the members' properties and the second-hand sources, for the report."""
    frame = result.built.frame
    properties = ["weight", "area", "d", "bf", "tf", "tw", "Ix", "Zx", "Iy", "J"]
    if not is_hollow(frame.column) and not is_hollow(frame.beam):
        properties.append("Cw")
    shapes_by_subscript = {"c": frame.column, "b": frame.beam}
    table = property_table("Column and beam", shapes_by_subscript, properties, result.units)
    elevation = frame_drawing(result)
    return Figures(
        summary="",
        drawings=[run_drawing(result), elevation],
        by_chapter={"frame": [table]},
        closing={},
        sketch=elevation,
        sources=_sources(result),
    )
