"""The forces under each governing combination: a diagram, a table and a check of equilibrium.

The diagrams have no scale, and their lengths are points on the page.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.rectangular.design.results.diagrams import PLACES
from ductwork_cli.rectangular.design.results.governing_forces import (
    RingForces,
    SpanForces,
    ring_forces,
    span_forces,
)
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.views.drawings.duct_outline import edges, fitted_corners
from ductwork_cli.rectangular.views.drawings.ring_drawings import TINY, curve_along
from ductwork_cli.report.check_tables import combination_numbers
from ductwork_cli.report.drawings.geometry import (
    Drawing,
    Label,
    Part,
    Polyline,
    moved,
    support_symbol,
)
from ductwork_cli.report.table import Cell, Number, Table, capitalised
from ductwork_cli.report.view import Figure, SideBySide
from ductwork_cli.session import SIDES
from ductwork_cli.session.kinds import KINDS, show, show_number

_RING_WIDTH = 40
_RING_HEIGHT = 36
_RING_ORDINATE = 9.0  # of the largest moment
_RING_PITCH = 66  # from one ring to the next, across and down
_RINGS_TO_A_ROW = 2
_SPAN_WIDTH = 170.0
_SPAN_ORDINATE = 18.0  # of the largest shear or moment
_SPAN_GAP = 50  # between the shear diagram and the moment diagram

_NOISE = 1e-5  # of the largest in a ring: a force or a moment under this is printed as zero
# The kind of quantity in each column of the table of forces.
_COLUMNS = {
    "Load": "line load",
    "M, start": "moment",
    "M, middle": "moment",
    "M, end": "moment",
    "Axial": "force",
    "V, start": "force",
    "V, end": "force",
    "Sum of V": "force",
    "Applied": "force",
}


def _largest_moment(forces: RingForces) -> float:
    return max(np.abs(member.moments).max() for member in forces.members)


def _moment_diagram(result: Result, forces: RingForces, label: str) -> Iterator[Part]:
    corners = fitted_corners(result.session, _RING_WIDTH, _RING_HEIGHT)
    per_moment = _RING_ORDINATE / max(_largest_moment(forces), TINY)
    for edge, member in zip(edges(corners), forces.members, strict=True):
        curve = curve_along(edge, member.moments, per_moment)
        yield Polyline("LIGHT", [edge.start, *curve, edge.end], closed=True)
    yield Polyline("LINE", corners, closed=True)
    yield Label(label, complex(np.mean(corners).real, -_RING_ORDINATE - 5))


def _without_noise(value: float, largest: float, kind: str) -> Number:
    return Number(value if abs(value) > _NOISE * largest else 0.0, kind)


def _force_rows(forces: RingForces, label: str) -> Iterator[list[Cell]]:
    """A row for each member of a ring, in the order of `_COLUMNS`. The first has the `label`."""
    largest_moment = _largest_moment(forces)
    largest_shear = max(abs(shear) for member in forces.members for shear in member.shears)
    for place, member in enumerate(forces.members):
        moments = [member.moments[0], member.moments[len(PLACES) // 2], member.moments[-1]]
        member_forces = [member.axial, *member.shears, sum(member.shears), member.applied]
        yield [
            label if place == 0 else "",
            capitalised(SIDES[place]),
            Number(member.load, "line load"),
            *(_without_noise(moment, largest_moment, "moment") for moment in moments),
            *(_without_noise(force, largest_shear, "force") for force in member_forces),
        ]


def ring_figures(result: Result, kind: RingKind) -> list[Figure]:
    """A ring's forces under each combination that governs a member, with small moment diagrams."""
    numbers = combination_numbers(result)
    parts: list[Part] = []
    rows: list[list[Cell]] = []
    for place, forces in enumerate(ring_forces(result, kind)):
        label = numbers[forces.combination]
        row, column = divmod(place, _RINGS_TO_A_ROW)
        shift = complex(column * _RING_PITCH, -row * _RING_PITCH)
        parts += (moved(part, by=shift) for part in _moment_diagram(result, forces, label))
        rows += _force_rows(forces, label)
    if not rows:
        return []
    headers = [
        f"{name}\n({KINDS[quantity].unit(result.units)})" for name, quantity in _COLUMNS.items()
    ]
    table = Table("Forces under the governing combinations", ["Comb.", "Side", *headers], rows)
    note = (
        "Members run clockwise. Equilibrium: the end shears, taken from the moment diagram, sum to "
        "the applied load with that of any struts. A check allows, in its own lines, for axial force, "
        "notional loads and corners that deform."
    )
    return [SideBySide([[table], [Drawing("Moments, on the tension side.", parts)]]), note]


def _span_diagrams(result: Result, forces: SpanForces) -> Drawing:
    units = result.units
    span = result.session.duct.span
    middle = _SPAN_WIDTH / 2
    shear_outline = [0, _SPAN_ORDINATE * 1j, complex(_SPAN_WIDTH, -_SPAN_ORDINATE), _SPAN_WIDTH]
    shear: list[Part] = [
        Polyline("LIGHT", shear_outline, closed=True),
        Label(f"Shear {show(forces.reaction, 'force', units)}", complex(middle, _SPAN_ORDINATE)),
    ]
    parabola = _SPAN_WIDTH * PLACES - 4j * _SPAN_ORDINATE * PLACES * (1 - PLACES)
    moment_words = f"Moment {show(forces.moment, 'moment', units)}"
    moment: list[Part] = [
        Polyline("LIGHT", list(parabola), closed=True),
        Label(moment_words, complex(middle, _SPAN_ORDINATE / 2)),
        support_symbol(0, size=6),
        support_symbol(_SPAN_WIDTH, size=6),
    ]
    caption = (
        f"Gravity load under {combination_numbers(result)[forces.combination]}. Equilibrium: "
        f"{show(forces.load, 'line load', units)} × {show(span, 'length', units)} = "
        f"{show(forces.load * span, 'force', units)}, and the reactions are 2 × "
        f"{show_number(forces.reaction, 'force', units)} = {show(2 * forces.reaction, 'force', units)}."
    )
    return Drawing(caption, shear + [moved(part, by=_SPAN_WIDTH + _SPAN_GAP) for part in moment])


def span_figures(result: Result) -> list[Figure]:
    """The shear and the moment of a simple span, under each combination that governs the girder."""
    return [_span_diagrams(result, forces) for forces in span_forces(result)]
