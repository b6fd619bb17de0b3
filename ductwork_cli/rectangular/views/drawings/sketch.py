"""The sketch on the first page of a duct's report. Its lengths are points on the page."""

from __future__ import annotations

from ductwork_cli.mechanics.sides import RIGHT
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.report.drawings.geometry import (
    Dimension,
    Drawing,
    Part,
    Path,
    moved,
    rectangle,
    support,
)
from ductwork_cli.session.kinds import show

from .duct_drawings import corners


def fitted_outline(result: Result, room: tuple[float, float]) -> list[complex]:
    """Clockwise from the top left, and as large as fits."""
    points = corners(result.session)
    low = complex(min(p.real for p in points), min(p.imag for p in points))
    points = [p - low for p in points]
    size = min(room[0] / max(p.real for p in points), room[1] / max(p.imag for p in points))
    return [p * size for p in points]


def sketch(result: Result) -> Drawing:
    session, units = result.session, result.units
    span, lengths = session.run.length, session.lengths
    a, b, c, d = fitted_outline(result, (120, min(85, 270 * value_of(session.tallest) / span)))
    size = abs(b - c) / lengths[RIGHT]
    parts: list[Part] = [
        Path("LINE", [a, b, c, d], True),
        Dimension(d, c, -14, show(lengths[2], "length", units)),
        Dimension(d, a, 10, show(lengths[3], "length", units)),
    ]
    ring = result.ring("stiffeners")
    for bays, (p, q, r, s) in zip(ring.bays, ((a, b, d, c), (a, d, b, c)), strict=True):
        shares = (n / bays for n in range(1, bays))
        parts += (Path("STRUTS", [p + (q - p) * x, r + (s - r) * x]) for x in shares)
    parts += [Path("STRUTS", [d, b])] * ("diagonal" in ring.pipes)
    length, height = span * size, abs(b - c)
    side: list[Part] = [
        *(
            Path("GRID", [x * size, complex(x * size, height)])
            for x in result.layouts[RIGHT].stations()
        ),
        rectangle("LINE", 0, length, height),
        *(support(x * size, 6) for x in session.run.supports),
        Dimension(
            0, length, -14, " + ".join(show(x, "length", units) for x in session.run.stretches)
        ),
    ]
    parts += (moved(part, max(b.real, c.real) + 45) for part in side)
    return Drawing("Section, with inside dimensions, and elevation.", parts)
