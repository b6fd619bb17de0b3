"""The drawing of a breech opening, and what else its report shows."""

from __future__ import annotations

import cmath
import math

import numpy as np

from ductwork_cli.codes.code_sets import ASD_1989
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.report.drawings.geometry import (
    PAGE_WIDTH,
    Drawing,
    Label,
    Part,
    Polyline,
    dimension,
    scale_for,
)
from ductwork_cli.report.shape_tables import property_table
from ductwork_cli.report.table import Table
from ductwork_cli.report.view import DEFAULT, SECOND_HAND, Figures, Source
from ductwork_cli.session.kinds import show, show_stock_size
from ductwork_cli.shapes.profiles import profile_of

from .design import SUBSCRIPTS, BreechResult
from .notes import knock_down_remark
from .schema import PARTS

_FITTED = (
    "The factors on the wall's local stress and on the stiffeners' load, and the ring girders' hoop "
    "stress, are the program's own. They bound shell models, in which the shear is at most the moment over six radii."
)
_UNCUT = "DNV-RP-C202's factor for an uncut cylinder is as others quote it."
_OF_1989 = "The rules of AISC 1989, which were not read in the Specification itself."
_OF_2022 = "The ASCE 7-22 combinations, which were not read in the standard itself."
_POINTS_ROUND_THE_WALL = 121


def plan(result: BreechResult) -> Drawing:
    """The plan through the opening, with the stiffeners and the centroid of the cut wall.

    A place is a complex number, in inches from the stack's centre, with x through the opening.
    """
    built = result.built
    units = result.units
    radius = built.stack.radius
    stiffener = built.stiffeners.section
    section = result.section_properties()
    half_angle = value_of(section.half_angle)
    shift = value_of(section.centroid_shift)

    scale = scale_for(
        width=2 * radius + stiffener.d, height=2 * radius, room=(PAGE_WIDTH - 170, 280), units=units
    )
    point = scale / 72  # the inches of steel in a printer's point

    angles = np.linspace(half_angle, 2 * math.pi - half_angle, _POINTS_ROUND_THE_WALL)
    directions = np.exp(1j * angles)
    outer_face = radius * directions
    inner_face = (radius - built.stack.wall) * directions[::-1]
    upper_edge = cmath.rect(radius, half_angle)
    lower_edge = upper_edge.conjugate()
    centroid = -shift

    # The stiffener stands square to the wall, with the toe of its flange at the edge.
    outward = cmath.rect(1, half_angle + stiffener.bf / (2 * radius))
    stiffener_foot = radius * outward
    stiffener_tip = (radius + stiffener.d) * outward
    profile = profile_of(stiffener.family).outline(stiffener)
    upper_stiffener = [stiffener_foot - 1j * outward * corner for corner in profile]
    lower_stiffener = [corner.conjugate() for corner in upper_stiffener]

    centroid_label = centroid + (0.3 * radius + 8 * point) * 1j
    stiffener_label = stiffener_tip + complex(0, stiffener.bf / 2 + 8 * point)
    past_stiffeners = radius - upper_edge.real + stiffener.d + 16 * point
    parts: list[Part] = [
        Polyline("PLATE", [*outer_face, *inner_face], closed=True),
        Polyline("GRID", [upper_edge, 0, lower_edge]),
        Polyline("LINE", [centroid - radius * 0.3j, centroid + radius * 0.3j]),
        Label(f"Centroid, moved {show(shift, 'size', units)}", centroid_label),
        Label(show(2 * half_angle, "angle", units, digits=3), 0.6 * radius),
        dimension(-radius, 0, offset=-0.4 * radius, kind="size", units=units),
        dimension(
            upper_edge, lower_edge, offset=past_stiffeners, kind="length", units=units, digits=3
        ),
        Label(stiffener.name, stiffener_label, align="start"),
        Label(f"Wall {show_stock_size(built.stack.wall, units)}", (radius + 8 * point) * 1j),
        Polyline("STIFFENERS", upper_stiffener, closed=True),
        Polyline("STIFFENERS", lower_stiffener, closed=True),
    ]
    caption = (
        f"Plan through the opening. Scale 1:{scale}; ring girders of "
        f"{built.ring_girders.section.name} go round above and below."
    )
    return Drawing(caption, parts, point)


def _sources(result: BreechResult) -> list[Source]:
    built = result.built
    sources = [Source(DEFAULT, _FITTED)]
    if built.stack.knock_down is None:
        sources.append(Source(DEFAULT, knock_down_remark(built)))
        sources.append(Source(SECOND_HAND, _UNCUT))
    sources.append(Source(SECOND_HAND, _OF_1989 if built.basis == ASD_1989 else _OF_2022))
    return sources


def figures(result: BreechResult) -> Figures:
    """The plan, the members' properties and the sources of the rules, for the report."""
    properties = ("area", "d", "bf", "tf", "tw", "Ix", "Zx", "Iy", "J", "Cw")
    tables: dict[str, list[Table]] = {}
    for part in PARTS:
        shape_by_subscript = {SUBSCRIPTS[part]: result.built.section(part)}
        tables[part] = [property_table("", shape_by_subscript, properties, result.units)]
    drawing = plan(result)
    return Figures(
        summary="",
        drawings=[drawing],
        by_chapter=tables,
        closing={},
        sketch=drawing,
        sources=_sources(result),
    )
