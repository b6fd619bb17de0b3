"""A ring's members in section, and its moments and deflections."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.design.results.diagrams import PLACES, RingDiagram
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.rules.parts.ring import Member
from ductwork_cli.report.drawings.geometry import (
    PAGE_WIDTH,
    Drawing,
    Label,
    Part,
    Path,
    dimension,
    moved,
    rectangle,
    scale_for,
    upright,
)
from ductwork_cli.session import SIDES
from ductwork_cli.session.kinds import KINDS, bare

from .duct_drawings import corners, sides


def stiffener_sections(members: Sequence[Member], units: str) -> Drawing:
    twins = members[1].shape == members[3].shape and members[1].section == members[3].section
    shown = members[:3] if twins else members
    pitch = PAGE_WIDTH / len(shown)
    width = max(max(value_of(m.section.width), m.shape.bf * 2 / m.profile.outstands) for m in shown)
    scale = scale_for(width, max(m.shape.d for m in shown), (pitch - 58, 75), units)
    point = scale / 72
    parts: list[Part] = []
    for n, member in enumerate(shown):
        shape, half, t = (
            member.shape,
            value_of(member.section.width) / 2,
            value_of(member.thickness),
        )
        axis, reach = (shape.d - value_of(member.section.centroid)) * 1j, width / 2 + 4 * point
        name = "Sides" if twins and n == 1 else SIDES[n].capitalize()
        own: list[Part] = [
            Path("STIFFENERS", member.profile.outline(shape), True),
            rectangle("PLATE", complex(-half, -t), 2 * half, t),
            Path("GRID", [axis - reach, axis + reach]),
            Label("n.a.", axis + reach + 2 * point, "start"),
            dimension(complex(-half, -t), complex(half, -t), -8 * point, "size", units, 4),
            dimension(-width / 2, complex(-width / 2, shape.d), 11 * point, "size", units, 4),
            Label(f"{name}: {shape.name}", (shape.d + 9 * point) * 1j),
        ]
        parts += (moved(part, n * pitch * point) for part in own)
    return Drawing(f"Each stiffener with its effective plate. Scale 1:{scale}.", parts, point)


def _curves(points: Sequence[complex], values: np.ndarray, size: float) -> Iterator[list[complex]]:
    """Inward values are drawn inward."""
    for (start, end, out), row in zip(sides(points), values, strict=True):
        yield list(start + (end - start) * PLACES - out * row * size)


def ring_diagrams(result: Result, diagram: RingDiagram) -> Drawing:
    units, points = result.units, corners(result.session)
    width = max(p.real for p in points) - min(p.real for p in points)
    scale = scale_for(width, max(p.imag for p in points), (150, 130), units)
    point, outline = scale / 72, Path("LINE", points, True)
    reach = min(22 * point, min(result.session.lengths) / 5)
    per_moment = reach / max(diagram.most.max(), -diagram.least.min(), 1e-9)
    per_sag = 0.6 * reach / max(np.abs(diagram.deflection).max(), 1e-9)
    envelope: list[Part] = []
    curves = zip(
        *(_curves(points, m, per_moment) for m in (diagram.most, diagram.least)), strict=True
    )
    envelope += (Path("LIGHT", most + least[::-1], True) for most, least in curves)
    shape: list[Part] = [outline._replace(layer="GRID")]
    shape += (Path("LINE", curve) for curve in _curves(points, diagram.deflection, per_sag))
    for n, (start, end, out) in enumerate(sides(points)):
        at, angle = (start + end) / 2 + out * (reach + 7 * point), upright(end - start)
        extremes = (
            bare(m, "moment", units, 3) for m in (diagram.most[n].max(), diagram.least[n].min())
        )
        envelope.append(Label(" / ".join(extremes), at, angle=angle))
        shape.append(
            Label(bare(np.abs(diagram.deflection[n]).max(), "size", units, 3), at, angle=angle)
        )
    parts = [*envelope, outline, *(moved(part, width + 100 * point) for part in shape)]
    return Drawing(
        f"Left: envelope of moments, on the tension side, with each member's extremes in "
        f"{KINDS['moment'].unit(units)}. Right: deflections ({KINDS['size'].unit(units)}), "
        f"magnified {per_sag:.0f} times, under “{diagram.combination}”. Scale 1:{scale}.",
        parts,
        point,
    )
