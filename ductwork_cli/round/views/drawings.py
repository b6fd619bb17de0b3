"""The drawings of a round duct."""

from __future__ import annotations

import cmath
import math

import numpy as np

from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.report.drawings.geometry import (
    PAGE_WIDTH,
    Drawing,
    Path,
    rectangle,
    scale_for,
    support,
)
from ductwork_cli.report.drawings.sheet import DrawingSheet, WeldSymbol, gauge, measure
from ductwork_cli.round.design.design import RoundResult, bill
from ductwork_cli.round.design.notes import out_of_round
from ductwork_cli.round.design.reactions import bearing_level
from ductwork_cli.round.rules.checks import MEMBERS
from ductwork_cli.round.schema import RINGS, WELD_KEYS
from ductwork_cli.session.kinds import show
from ductwork_cli.shapes.metric import with_names_for
from ductwork_cli.shapes.profiles import profile_of

from .tables import ordered

_LAYERS = {"stiffeners": "STIFFENERS", "bearing": "BEARING"}


def _marks(result: RoundResult) -> dict[str, str]:
    shell, *rings = bill(result.built)
    named = (with_names_for(result.units, f"{item.mark} {item.size}") for item in rings)
    return {"shell": f"{shell.mark} {ordered(result)}", **dict(zip(RINGS, named, strict=True))}


def _radii(result: RoundResult) -> tuple[float, float]:
    """Inside the shell and outside it."""
    plate, inside = result.built.plate, result.built.duct.diameter / 2
    return inside, inside + plate.thickness + plate.corrosion_allowance


def elevation(result: RoundResult) -> Drawing:
    built, units, shapes, marks = result.built, result.units, result.model.shapes, _marks(result)
    span, bay, outside = built.duct.span, built.duct.span / built.bays, _radii(result)[1]
    reach = outside + max(shape.d for shape in shapes.values())
    sheet = DrawingSheet(scale_for(span, 2 * reach, (PAGE_WIDTH - 110, 130), units), units)
    sheet.add(rectangle("LINE", -outside * 1j, span, 2 * outside))
    for n in range(built.bays + 1):
        stage = "stiffeners" if 0 < n < built.bays else "bearing"
        edge, width = outside + shapes[stage].d, max(shapes[stage].bf, sheet.point)
        sheet.add(rectangle(_LAYERS[stage], complex(n * bay - width / 2, -edge), width, 2 * edge))
    for x in (0, span):
        sheet.add(support(complex(x, -bearing_level(result.model)), 8 * sheet.point))
    level, middle = -reach - 8 * sheet.point, built.bays // 2
    sheet.tag(-(outside + shapes["bearing"].d) * 1j, marks["bearing"], level)
    sheet.tag(complex(middle * bay, -outside - shapes["stiffeners"].d), marks["stiffeners"], level)
    sheet.tag(complex(span - bay / 2, -outside), marks["shell"], level)
    sheet.dimension(reach * 1j, complex(span, reach), 0, f"{built.bays} @ {measure(bay, units)} = ")
    ends = "".join(f" The {end} end is closed." for end in built.closed_ends)
    if anchor := built.duct.anchor:
        ends += f" The {'left' if anchor == 1 else 'right'} support is the anchor."
    return sheet.drawing(
        "Elevation",
        f"Out-of-roundness: no more than {out_of_round(result.model)} from a true circle, at any ring.{ends}",
    )


def _annulus(layer: str, inner: float, outer: float) -> list[Path]:
    turns = np.exp(2j * math.pi * np.arange(120) / 120)
    return [Path(layer, list(outer * turns), True), Path("CONNECTIONS", list(inner * turns), True)]


def support_section(result: RoundResult) -> Drawing:
    model, units, marks = result.model, result.units, _marks(result)
    (inside, outside), bearing = _radii(result), result.built.bearing
    edge, half = outside + model.shapes["bearing"].d, float(value_of(model.half_gauge))
    reach, level = max(edge, half), -bearing_level(model)
    sheet = DrawingSheet(scale_for(2 * reach, 2 * reach, (PAGE_WIDTH - 280, 220), units), units)
    sheet.add(*_annulus("BEARING", outside, edge), _annulus("LINE", inside, outside)[1])
    for side in (-1, 1):
        bracket = cmath.rect(edge, side * bearing.angle - math.pi / 2)
        sheet.add(
            Path("GRID", [bracket * inside / edge, bracket]),
            support(complex(side * half, level), 8 * sheet.point),
        )
    guided = "guided" if bearing.guides == "one" else "with a stop"
    sheet.note(cmath.rect(edge, 0.9), marks["bearing"])
    sheet.note(cmath.rect(inside, 2.3), marks["shell"])
    sheet.note(complex(half, level), f"Bearing,\n{guided}")
    sheet.note(
        complex(-half, level), f"Bearing,\n{'sliding' if bearing.guides == 'one' else guided}"
    )
    sheet.dimension(-inside, inside, edge, "Inside diameter = ")
    sheet.dimension(complex(half, level), complex(-half, level), edge + level, "Bearings = ")
    return sheet.drawing(
        "Section at a support",
        f"The brackets are {show(bearing.angle, 'angle', units)} from the invert, and by others. "
        f"Out-of-roundness: {out_of_round(model)} at most.",
    )


def ring_detail(result: RoundResult, stage: str) -> Drawing:
    shape, units, (inside, outside) = result.model.shapes[stage], result.units, _radii(result)
    width, t, marks = max(shape.bf * 1.5, shape.d), outside - inside, _marks(result)
    sheet = DrawingSheet(scale_for(width, shape.d, (150, 100), units), units)
    profile = profile_of(shape.family)
    behind = shape.bf if stage == "bearing" else width
    sheet.add(rectangle("PLATE", complex(-behind / 2 - t, -t), (behind + width) / 2 + 2 * t, t))
    sheet.add(Path(_LAYERS[stage], profile.outline(shape), True))
    sheet.note(complex(-shape.tw / 2, 0.7 * shape.d), marks[stage], False)
    sheet.note(complex(-behind / 2, -t), marks["shell"], False)
    toe = profile.flange_reach(shape)[1] if profile.has_inner_flange else shape.tw / 2
    sheet.note(
        toe, WeldSymbol(gauge(result.built.values[WELD_KEYS[stage]], units), tail="All round"), True
    )
    return sheet.drawing(f"Section through a {MEMBERS[stage]}", "Splices are of full strength.")


def drawing_set(result: RoundResult) -> list[Drawing]:
    return [elevation(result), support_section(result), *(ring_detail(result, x) for x in RINGS)]
