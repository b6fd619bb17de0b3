"""What a breech opening shows beside its checks."""

from __future__ import annotations

from ductwork_cli.mechanics.terms import Num, value_of
from ductwork_cli.report.table import Cell, Number, Table
from ductwork_cli.report.view import Outline
from ductwork_cli.session.kinds import KINDS, show, show_stock_size

from .design import BreechResult
from .rules import GIRDER, STIFFENER, WALL

CHAPTER_TITLES = {
    "wall": "The cut wall",
    "stiffeners": "Vertical stiffeners",
    "ring_girders": "Ring girders",
}


def _section_table(result: BreechResult) -> Table:
    def row(label: str, value: Num, kind: str) -> list[Cell]:
        return [label, Number(value_of(value), kind), KINDS[kind].unit(result.units)]

    section = result.section_properties()
    rows = [
        row("Half angle of the opening", section.half_angle, "angle"),
        row("Area", section.area, "area"),
        row("Shift of the centroid", section.centroid_shift, "size"),
        row("Second moment, wind square on the opening", section.inertia, "inertia"),
        row("Second moment, wind across it", section.inertia_across, "inertia"),
        row("Edge stress, wind square on", section.edge_stress, "stress"),
        row("Edge stress, wind in its worst direction", section.worst_edge_stress, "stress"),
        row("Opening parameter", section.opening_parameter, "number"),
        row("Knock-down factor", section.knock_down, "number"),
        row("Load on the uncut wall", section.wall_load, "force per length"),
    ]
    return Table(
        title="The cut section",
        headers=["", "Value", "Unit"],
        rows=rows,
        note="After corrosion, under the loads as given.",
    )


def outline(result: BreechResult) -> Outline:
    """The description, sizes and table of the cut section that every output shows."""
    built = result.built
    units = result.units
    width = show(built.opening.width, "length", units)
    height = show(built.opening.height, "length", units)
    radius = show(built.stack.radius, "size", units)
    return Outline(
        description=f"An opening of {width} x {height} in a stack of {radius} radius",
        headline="",
        chapter_titles=CHAPTER_TITLES,
        sizes={
            WALL: show_stock_size(built.stack.wall, units),
            STIFFENER: built.stiffeners.section.name,
            GIRDER: built.ring_girders.section.name,
        },
        short_names={},
        before=[_section_table(result)],
        after=[],
    )
