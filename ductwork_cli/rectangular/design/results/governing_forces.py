"""The forces in a ring and along the span, under each combination that governs a member."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.check import Check, by_member
from ductwork_cli.mechanics.beams import beam
from ductwork_cli.mechanics.terms import Num, value_of
from ductwork_cli.rectangular.rules.checks.analysis import Analysis

from .diagrams import PLACES
from .result import Result

_STEP = 1e-6  # of a member's length, over which the slope of its moment diagram is taken


class MemberForces(NamedTuple):
    """`applied` is all the inward load on it; `shears` are the slopes at its diagram's two ends."""

    load: float
    axial: float
    moments: np.ndarray  # at PLACES
    shears: tuple[float, float]
    applied: float


class RingForces(NamedTuple):
    combination: str
    members: list[MemberForces]


class SpanForces(NamedTuple):
    combination: str
    load: float
    reaction: float
    moment: float


def _plain(value: Num) -> float:
    return float(np.ravel(value_of(value))[0])


def _member_forces(whole: beam.Beam, axial: Num) -> MemberForces:
    length, load = _plain(whole.length), _plain(whole.load)
    ends = np.ravel(value_of(beam.moment_at(whole, np.array([0, _STEP, 1 - _STEP, 1]))))
    shears = (ends[1] - ends[0]) / (_STEP * length), (ends[2] - ends[3]) / (_STEP * length)
    applied = load * length + sum(_plain(force) for _, force in whole.points)
    moments = np.ravel(value_of(beam.moment_at(whole, PLACES)))
    return MemberForces(load, _plain(axial), moments, shears, applied)


def _leading(result: Result, stage: str) -> list[Check]:
    """The left side's is left out where it only mirrors the right's."""
    own = by_member(c for c in result.checks if c.chapter == stage and c.by_combination)
    distinct = {round(check.ratio, 9): check for check in reversed(own)}
    return list({check.combination: check for check in reversed(distinct.values())}.values())


def ring_forces(result: Result, stage: str) -> Iterator[RingForces]:
    for check in _leading(result, stage):
        with np.errstate(all="ignore"):
            solution = Analysis(result.basis, result.ring(stage), check.governing_case())
            members = list(map(_member_forces, solution.beams, solution.axial))
        if all(np.isfinite(member.moments).all() for member in members):
            yield RingForces(check.combination, members)


def span_forces(result: Result) -> Iterator[SpanForces]:
    basis = result.basis
    for check in _leading(result, "section"):
        load = _plain(basis.span.girder_load(result.ring("stiffeners"), check.governing_case()))
        reaction, moment = basis.actions.reaction(load), basis.actions.moment(load)
        yield SpanForces(check.combination, load, _plain(reaction), _plain(moment))
