"""The forces in a ring and along the span, under each combination that governs a member."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.check import Check, by_member
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.beams import beam
from ductwork_cli.mechanics.terms import Num, value_of
from ductwork_cli.rectangular.rules.checks.analysis import RingAnalysis

from .diagrams import PLACES
from .result import Result

_STEP = 1e-6  # of a member's length, over which the slope of its moment diagram is taken


class MemberForces(NamedTuple):
    """One side of a ring in one combination, in pounds and inches.

    Inward load and compression are positive, as is a moment that compresses the outer flange.
    """

    load: float  # for a unit length
    axial: float
    moments: np.ndarray  # at PLACES
    shears: tuple[float, float]  # the slopes of the moment diagram, going in from each end
    applied: float  # all the inward load on it, with the struts' forces


class RingForces(NamedTuple):
    """The four sides of a ring in one combination."""

    combination: str
    members: list[MemberForces]


class SpanForces(NamedTuple):
    """The duct as a girder in one combination: its load in lb/in, reaction and largest moment."""

    combination: str
    load: float
    reaction: float
    moment: float


def _as_float(value: Num) -> float:
    return float(np.ravel(value_of(value))[0])


def _moments_at(member: beam.Beam, places: np.ndarray) -> np.ndarray:
    return np.ravel(value_of(beam.moment_at(member, places)))


def _member_forces(member: beam.Beam, axial: Num) -> MemberForces:
    length = _as_float(member.length)
    load = _as_float(member.load)
    near_the_ends = np.array([0, _STEP, 1 - _STEP, 1])
    at_start, after_start, before_end, at_end = _moments_at(member, near_the_ends)
    step = _STEP * length
    point_loads = sum(_as_float(force) for _, force in member.points)
    return MemberForces(
        load=load,
        axial=_as_float(axial),
        moments=_moments_at(member, PLACES),
        shears=((after_start - at_start) / step, (before_end - at_end) / step),
        applied=load * length + point_loads,
    )


def _one_check_for_each_combination(result: Result, chapter: str) -> list[Check]:
    """A check for each combination that governs some member of this chapter.

    Of members with the same ratio only the first counts, since the left side often just mirrors
    the right in another combination.
    """
    loaded = [check for check in result.checks if check.chapter == chapter and check.by_combination]
    first_by_ratio: dict[float, Check] = {}
    for check in reversed(by_member(loaded)):
        first_by_ratio[round(check.ratio, 9)] = check
    by_combination = {check.combination: check for check in reversed(first_by_ratio.values())}
    return list(by_combination.values())


def ring_forces(result: Result, kind: RingKind) -> Iterator[RingForces]:
    """The ring's forces in each combination that governs one of its stiffeners, if it is stable."""
    for check in _one_check_for_each_combination(result, kind):
        with np.errstate(all="ignore"):
            solution = RingAnalysis(result.basis, result.ring(kind), check.governing_case())
            members = [
                _member_forces(member, axial)
                for member, axial in zip(solution.beams, solution.axial, strict=True)
            ]
        if all(np.isfinite(member.moments).all() for member in members):
            yield RingForces(check.combination, members)


def span_forces(result: Result) -> Iterator[SpanForces]:
    """The girder's forces in the combination that governs the duct's section."""
    basis = result.basis
    ring = result.ring(RingKind.INTERMEDIATE)
    for check in _one_check_for_each_combination(result, "section"):
        load = _as_float(basis.span.girder_load(ring, check.governing_case()))
        yield SpanForces(
            combination=check.combination,
            load=load,
            reaction=_as_float(basis.actions.reaction(load)),
            moment=_as_float(basis.actions.moment(load)),
        )
