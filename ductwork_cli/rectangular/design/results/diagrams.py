"""The numbers behind a report's figures."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.check import governing
from ductwork_cli.mechanics.beams import beam
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.design.selection.plates import PlateTable, plate_tables, spacings
from ductwork_cli.rectangular.rules.checks.analysis import Analysis
from ductwork_cli.rectangular.rules.parts.ring import Member
from ductwork_cli.shop.stock_plate import usual_thicknesses

from .result import Result

PLACES = np.linspace(0, 1, 61)  # along a member; bays of 2 to 6 all end on one


class RingDiagram(NamedTuple):
    """Each array runs by side, then along the member."""

    most: np.ndarray
    least: np.ndarray
    deflection: np.ndarray
    combination: str  # of the deflection


def members(result: Result, stage: str) -> list[Member]:
    ring, basis = result.ring(stage), result.basis
    return [basis.members.member(ring, side, basis.cases.rings[0]) for side in Side]


@np.errstate(all="ignore")
def ring_diagram(result: Result, stage: str) -> RingDiagram:
    """The moment envelope of all combinations, and the shape in the one that governs deflection."""
    ring, basis = result.ring(stage), result.basis
    checks = [c for c in result.checks if c.chapter == stage and c.id == "deflection"]
    worst = governing(checks)
    moments, deflection = [], np.zeros((4, len(PLACES)))
    for cases in basis.cases.rings:
        if cases.strength:
            size = (len(cases), len(PLACES))
            moments.append(
                [
                    np.broadcast_to(value_of(beam.moment_at(b, PLACES)), size)
                    for b in Analysis(basis, ring, cases).beams
                ]
            )
    solution = Analysis(basis, ring, worst.governing_case())
    for n, (member, ratio) in enumerate(zip(solution.members, solution.euler_ratios, strict=True)):
        stiffness = member.steel.E * member.section.inertia
        deflection[n] = value_of(
            beam.deflection_at(solution.bent[n], stiffness, ratio * (ratio < 1), PLACES)
        )
    every = np.concatenate(moments, axis=1)
    return RingDiagram(every.max(axis=1), every.min(axis=1), deflection, worst.combination)


def plate_grids(result: Result) -> list[PlateTable]:
    """The usual grid, with the picks added to it."""

    def with_picks(usual: list[float], picks: Sequence[float]) -> list[float]:
        return sorted({*picks, *(x for x in usual if min(abs(x - one) for one in picks) > 1e-6)})

    plate = result.session.plate
    return plate_tables(
        result.basis,
        thicknesses=[with_picks(usual_thicknesses(result.session.plate_order), plate.thickness)]
        * 4,
        spans=with_picks(spacings(result.units), plate.spacing),
        members=result.ring("stiffeners"),
    )
