"""The duct in elevation and plan, from its stations and supports."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from ductwork_cli.mechanics.sides import BOTTOM, LEFT, RIGHT, TOP, WEBS
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.report.drawings.geometry import PAGE_WIDTH, Drawing, rectangle, scale_for, support
from ductwork_cli.report.drawings.sheet import DrawingSheet, measure

from .piece_marks import Marks

_TITLES = {
    RIGHT: "Elevation of the right side", LEFT: "Elevation of the left side",
    TOP: "Plan of the top", BOTTOM: "Plan of the bottom",
}  # fmt: skip


class Stations(NamedTuple):
    """From the duct's first end: each side's stiffeners, and the supports among them."""

    length: float
    by_side: Sequence[Sequence[float]]
    supports: Sequence[float]

    def stage(self, x: float) -> str:
        return "bearing" if any(abs(x - at) < 1e-3 for at in self.supports) else "stiffeners"


def stations_of(result: Result) -> Stations:
    run = result.session.run
    return Stations(run.length, [layout.stations() for layout in result.layouts], run.supports)


def equal_panels(stations: Sequence[float]) -> Iterator[tuple[float, float, int]]:
    """The start, end and count of each row of them."""
    for _, group in groupby(pairwise(stations), lambda panel: round(panel[1] - panel[0], 4)):
        panels = list(group)
        yield panels[0][0], panels[-1][1], len(panels)


def _wall(result: Result, run: Stations, wall: int, scale: int, twin: bool) -> Drawing:
    """With a `twin`, the opposite wall has the same stations, and its marks are given too."""
    sheet, marks, height = (
        DrawingSheet(scale, result.units),
        Marks(result),
        result.session.lengths[wall],
    )
    upper, lower = (TOP, BOTTOM) if wall in WEBS else (LEFT, RIGHT)
    sheet.add(rectangle("LINE", 0, run.length, height))
    for side in (wall, upper, lower):
        for x in run.by_side[side]:
            stage = run.stage(x)
            shape = result.rings[stage][side]
            foot, rise = {wall: (0, height), upper: (height, shape.d), lower: (-shape.d, shape.d)}[
                side
            ]
            sheet.add(rectangle(stage.upper(), complex(x - shape.bf / 2, foot), shape.bf, rise))
    above, below = (max(shapes[n].d for shapes in result.rings.values()) for n in (upper, lower))
    if wall in WEBS:
        foot = result.rings["bearing"][BOTTOM].d
        sheet.add(*(support(complex(x, -foot), 7 * sheet.point) for x in run.supports))
    stations, shown = run.by_side[wall], sorted((wall, (wall + 2) % 4)) if twin else [wall]
    for start, end, number in equal_panels(stations):
        prefix = f"{number} at {measure((end - start) / number, result.units)} = " * (number > 1)
        sheet.dimension(complex(start, height), complex(end, height), above, prefix)
    level = -below - 6 * sheet.point
    inner = [x for x in stations if run.stage(x) != "bearing"]
    for x in (*run.supports, *inner[len(inner) // 3 :][:1]):
        ring = result.ring(run.stage(x))
        text = ", ".join(marks.item(ring.member_name(n)).mark for n in shown)
        aside = 0 if x in inner else 1 if x > run.length / 2 else -1  # of an extension line
        sheet.tag(complex(x, 0), text, level, aside)
    panel = 2 * (len(stations) - 1) // 3
    sheet.tag(
        complex(sum(stations[panel : panel + 2]) / 2, 6 * sheet.point), marks.plates(shown), level
    )
    for start, end in pairwise(sorted({0.0, *run.supports, run.length})):
        sheet.dimension(end, start, below + 24 * sheet.point)
    sheet.dimension(0, height * 1j, result.rings["bearing"][wall].bf / 2)
    session = result.session
    remarks = "Stations are to the stiffeners' centres, from the same end in every view."
    if session.duct.anchor:
        remarks += f" Support {session.duct.anchor:g} from the left is the anchor."
    remarks += "".join(f" The {end} end is closed." for end in session.closed_ends)
    return sheet.drawing(_TITLES[wall], remarks + " The opposite wall has the same." * twin)


def wall_views(result: Result) -> list[Drawing]:
    """The right side and the top, and any other wall that differs from its opposite."""
    run, lengths = stations_of(result), result.session.lengths
    twins = [(run.by_side[n], lengths[n]) == (run.by_side[n - 2], lengths[n - 2]) for n in range(4)]
    walls = [n for n in _TITLES if n in (RIGHT, TOP) or not twins[n]]
    depth = max(shape.d for shapes in result.rings.values() for shape in shapes)
    room = (PAGE_WIDTH - 90, max(620 / len(walls) - 95, 150))
    scale = scale_for(run.length + depth, max(lengths) + 2 * depth, room, result.units)
    return [_wall(result, run, n, scale, twins[n]) for n in walls]
