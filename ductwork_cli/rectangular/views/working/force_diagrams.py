"""The forces under each governing combination: a diagram, a table and a check of equilibrium."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ductwork_cli.rectangular.design.results.diagrams import PLACES
from ductwork_cli.rectangular.design.results.governing_forces import (
    RingForces,
    ring_forces,
    span_forces,
)
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.views.drawings.sketch import fitted_outline
from ductwork_cli.report.check_tables import combination_numbers
from ductwork_cli.report.drawings.geometry import Drawing, Label, Part, Path, moved, support
from ductwork_cli.report.table import Cell, Number, Table, sentence
from ductwork_cli.report.view import Abreast, Figure
from ductwork_cli.session import SIDES
from ductwork_cli.session.kinds import KINDS, bare, show

_ROOM, _REACH, _PITCH = (40, 36), 9.0, 66  # points: the ring, its largest moment, ring to ring


def _moment_diagram(result: Result, forces: RingForces, name: str) -> Iterator[Part]:
    points = fitted_outline(result, _ROOM)
    size = _REACH / max(*(np.abs(member.moments).max() for member in forces.members), 1e-9)
    for start, end, member in zip(points, [*points[1:], points[0]], forces.members, strict=True):
        out = (end - start) / abs(end - start) * 1j
        curve = start + (end - start) * PLACES - out * member.moments * size
        yield Path("LIGHT", [start, *curve, end], True)
    yield Path("LINE", points, True)
    yield Label(name, complex(np.mean(points).real, -_REACH - 5))


def _tidy(value: float, largest: float, kind: str) -> Number:
    return Number(value * (abs(value) > 1e-5 * largest), kind)


def _rows(forces: RingForces, name: str) -> Iterator[list[Cell]]:
    most = max(np.abs(member.moments).max() for member in forces.members)
    shear = max(abs(x) for member in forces.members for x in member.shears)
    for n, (load, axial, moments, shears, applied) in enumerate(forces.members):
        yield [
            name * (n == 0),
            sentence(SIDES[n]),
            Number(load, "line load"),
            *(_tidy(moments[at], most, "moment") for at in (0, len(PLACES) // 2, -1)),
            *(_tidy(x, shear, "force") for x in (axial, *shears, sum(shears), applied)),
        ]


def ring_figures(result: Result, stage: str) -> Sequence[Figure]:
    numbers, units, every = combination_numbers(result), result.units, ring_forces(result, stage)
    parts: list[Part] = []
    rows: list[list[Cell]] = []
    for n, forces in enumerate(every):
        name = numbers[forces.combination]
        parts += (
            moved(part, complex(n % 2 * _PITCH, -(n // 2) * _PITCH))
            for part in _moment_diagram(result, forces, name)
        )
        rows += _rows(forces, name)
    columns = {"Load": "line load"} | dict.fromkeys(("M, start", "M, middle", "M, end"), "moment")
    names = "Axial", "V, start", "V, end", "Sum of V", "Applied"
    columns |= dict.fromkeys(names, "force")
    headers = [f"{name}\n({KINDS[kind].unit(units)})" for name, kind in columns.items()]
    note = (
        "Members run clockwise. Equilibrium: the end shears, taken from the moment diagram, sum to "
        "the applied load with that of any struts. A check allows, in its own lines, for axial force, "
        "notional loads and corners that deform."
    )
    caption = "Moments, on the tension side."
    table = Table("Forces under the governing combinations", ["Comb.", "Side", *headers], rows)
    return [Abreast([[table], [Drawing(caption, parts)]]), note] if rows else []


def span_figures(result: Result) -> Iterator[Figure]:
    units, span, width, reach = result.units, result.session.duct.span, 170.0, 18.0
    for name, load, reaction, moment in span_forces(result):
        shear: list[Part] = [
            Path("LIGHT", [0, reach * 1j, complex(width, -reach), width], True),
            Label(f"Shear {show(reaction, 'force', units)}", complex(width / 2, reach)),
        ]
        bending: list[Part] = [
            Path("LIGHT", list(width * PLACES - 4j * reach * PLACES * (1 - PLACES)), True),
            Label(f"Moment {show(moment, 'moment', units)}", complex(width / 2, reach / 2)),
            *(support(x, 6) for x in (0, width)),
        ]
        yield Drawing(
            f"Gravity load under {combination_numbers(result)[name]}. Equilibrium: "
            f"{show(load, 'line load', units)} × {show(span, 'length', units)} = "
            f"{show(load * span, 'force', units)}, and the reactions are 2 × "
            f"{bare(reaction, 'force', units)} = {show(2 * reaction, 'force', units)}.",
            [*shear, *(moved(part, width + 50) for part in bending)],
        )
