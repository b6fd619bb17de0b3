"""The duct's outline, and the map of its plates."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from ductwork_cli.checks.limit import PASS
from ductwork_cli.mechanics.quadrilateral import outlines
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.design.selection.plates import PlateTable
from ductwork_cli.rectangular.rules.parts.box import shape_of
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.rectangular.views.thickness import as_ordered
from ductwork_cli.report.drawings.geometry import PAGE_WIDTH, Drawing, Label, Part, rectangle
from ductwork_cli.report.table import sentence
from ductwork_cli.session import SIDES
from ductwork_cli.session.kinds import KINDS, bare


def corners(session: Session) -> list[complex]:
    """Clockwise from the top left: the outline that is checked as a girder, if it closes."""
    if session.duct.sides and shape_of(session).closes:
        slopes = session.duct.top_slope, session.duct.bottom_slope
        points = outlines(session.lengths, *slopes)[0].corners
        if all(
            math.isclose(abs(end - start), length, rel_tol=0.02)
            for (start, end, _), length in zip(sides(points), session.lengths, strict=True)
        ):
            return list(points)
    return _roomiest(session.lengths)


def _roomiest(lengths: Sequence[float]) -> list[complex]:
    top, right, bottom, left = lengths

    def angle(a: float, b: float) -> float:
        others = sum(x * x for x in lengths) - a * a - b * b
        opposite = math.prod(lengths) / (a * b)
        return math.acos((a * a + b * b - others) / (2 * (a * b + opposite)))

    top_left = cmath.rect(left, angle(left, bottom))
    top_right = bottom + cmath.rect(right, math.pi - angle(right, bottom))
    return [complex(round(p.real, 9), round(p.imag, 9)) for p in (top_left, top_right, bottom, 0)]


def sides(points: Sequence[complex]) -> Iterator[tuple[complex, complex, complex]]:
    """Each side's start, end and outward direction."""
    for start, end in pairwise([*points, points[0]]):
        yield start, end, (end - start) / abs(end - start) * 1j


def plate_map(tables: Sequence[PlateTable], result: Result) -> Drawing:
    units, pitch = result.units, PAGE_WIDTH / 4
    parts: list[Part] = []
    for table, plate in zip(tables, result.plates, strict=True):
        left, cell = table.side * pitch, (pitch - 26) / len(table.thicknesses)
        ratios = table.ratios
        parts.append(Label(sentence(SIDES[table.side]), complex(left + (pitch - 26) / 2, 40)))
        for column, thickness in enumerate(table.thicknesses):
            text = as_ordered(thickness, result.session).split()[0]
            parts.append(Label(text, complex(left + (column + 0.5) * cell, 11), "start", 90))
        for row, spacing in enumerate(table.spacings):
            parts.append(
                Label(bare(spacing, "size", units), complex(left - 2, 4.5 - 9 * row), "end")
            )
            for column in range(len(table.thicknesses)):
                corner = complex(left + column * cell, -9 * row)
                parts.append(
                    rectangle("GRID" if ratios[row, column] <= PASS else "LIGHT", corner, cell, 9)
                )
                if ratios[row, column] > PASS:
                    parts.append(Label("×", corner + complex(cell / 2, 4.5)))
        place = complex(
            table.thicknesses.index(plate.thickness) * cell,
            -9 * table.spacings.index(plate.spacing),
        )
        parts.append(rectangle("PICK", left + place, cell, 9))
    unit = KINDS["size"].unit(units)
    return Drawing(
        f"Interior panels, with all four walls alike: ordered thickness across, spacing down ({unit}). "
        "× fails; the heavy box is the pick.",
        parts,
    )
