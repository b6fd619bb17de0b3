"""The numbers behind a report's figures."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.check import governing
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.beams import beam
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.design.selection.connections import strength_cases
from ductwork_cli.rectangular.design.selection.plates import (
    PlateTable,
    plate_tables,
    usual_spacings,
)
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks.analysis import RingAnalysis
from ductwork_cli.rectangular.rules.parts.ring import Member, Ring
from ductwork_cli.shop.stock_plate import usual_thicknesses

from .result import Result

# Fractions of a member's length. With 60 steps, every strut of 2 to 6 bays falls on one.
PLACES = np.linspace(0, 1, 61)


class RingDiagram(NamedTuple):
    """A ring's moment envelope, in lb·in, and its deflected shape, in inches.

    Each array runs by side, and then along the member at `PLACES`. A positive moment puts the
    outer flange in compression.
    """

    most: np.ndarray
    least: np.ndarray
    deflection: np.ndarray
    combination: str  # of the deflection


def members(result: Result, kind: RingKind) -> list[Member]:
    """The four members of a ring, each with its strip of plate."""
    basis = result.basis
    ring = result.ring(kind)
    return [basis.members.member(ring, side, basis.cases.rings[0]) for side in Side]


def _moments(basis: Basis, ring: Ring) -> np.ndarray:
    """The moments of all the combinations for strength, by side, combination and place."""
    by_group = []
    for cases in strength_cases(basis):
        size = (len(cases), len(PLACES))
        by_side = []
        for member in RingAnalysis(basis, ring, cases).beams:
            moments = value_of(beam.moment_at(member, PLACES))
            by_side.append(np.broadcast_to(moments, size))
        by_group.append(by_side)
    return np.concatenate(by_group, axis=1)


def _deflections(basis: Basis, ring: Ring, one_case: Cases) -> np.ndarray:
    """The deflections in one combination, by side and place."""
    solution = RingAnalysis(basis, ring, one_case)
    deflections = np.zeros((4, len(PLACES)))
    for side in Side:
        member = solution.members[side]
        stiffness = member.steel.E * member.section.inertia
        # A member that buckles has no amplified shape, so its first-order one is drawn.
        euler_ratio = value_of(solution.euler_ratios[side])
        amplifying_ratio = np.where(euler_ratio < 1, euler_ratio, 0.0)
        shape = beam.deflection_at(
            solution.beams_for_deflection[side], stiffness, amplifying_ratio, PLACES
        )
        deflections[side] = value_of(shape)
    return deflections


@np.errstate(all="ignore")
def ring_diagram(result: Result, kind: RingKind) -> RingDiagram:
    """The moment envelope of all combinations, and the shape in the one that governs deflection."""
    ring = result.ring(kind)
    deflection_check = governing(
        check for check in result.checks if check.chapter == kind and check.id == "deflection"
    )
    moments = _moments(result.basis, ring)
    return RingDiagram(
        most=moments.max(axis=1),
        least=moments.min(axis=1),
        deflection=_deflections(result.basis, ring, deflection_check.governing_case()),
        combination=deflection_check.combination,
    )


def _with_picks(usual: Sequence[float], picks: Sequence[float]) -> list[float]:
    """The usual sizes and the picks in order. A pick replaces a usual size that it equals."""
    sizes = set(picks)
    for size in usual:
        if all(abs(size - pick) > 1e-6 for pick in picks):
            sizes.add(size)
    return sorted(sizes)


def plate_grids(result: Result) -> list[PlateTable]:
    """Each side's table of the usual thicknesses and spacings, with the picks added to them."""
    session = result.session
    thicknesses = _with_picks(usual_thicknesses(session.plate_order), session.plate.thickness)
    return plate_tables(
        result.basis,
        thicknesses=[thicknesses] * 4,
        spans=_with_picks(usual_spacings(result.units), session.plate.spacing),
        members=result.ring(RingKind.INTERMEDIATE),
    )
