"""When a hot duct must also be checked cold.

Heat lowers Fy/E, and so eases every limit on slenderness. It can ease a strength too. These
functions say which cold checks could govern, so that the rest can be left out.
"""

from __future__ import annotations

from collections.abc import Sequence
from math import isclose, sqrt
from typing import NamedTuple

from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.common.steel.steels import cold_steel, hot_steel
from ductwork_cli.mechanics.sides import BOTTOM, TOP
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.rectangular.schema.struts import pipe_roles

_ONE_WITH_ROUNDING = 1 + 1e-9


class HotOverCold(NamedTuple):
    """The fractions of its cold yield stress and modulus that a hot steel keeps."""

    ky: float
    kE: float


def _hot_over_cold(session: Session, cases: Cases, part: str) -> HotOverCold:
    hot = hot_steel(session, part, excursion=cases.condition == "excursion")
    cold = cold_steel(session, part)
    return HotOverCold(
        ky=float(value_of(hot.Fy) / value_of(cold.Fy)),
        kE=float(value_of(hot.E) / value_of(cold.E)),
    )


def _of_each_part(session: Session, cases: Cases) -> dict[str, HotOverCold]:
    """The struts' steel counts if a ring has pipes, or would have with pinned corners."""
    parts = ["plate", "stiffeners"]
    if any(pipe_roles(session, ring_kind, "pinned") for ring_kind in RingKind):
        parts.append("struts")
    return {part: _hot_over_cold(session, cases, part) for part in parts}


def is_hot(session: Session, cases: Cases) -> bool:
    """Whether any steel differs from its cold self in these combinations."""
    parts = _of_each_part(session, cases)
    return not all(isclose(ky, 1) and isclose(kE, 1) for ky, kE in parts.values())


def eases_plate(session: Session, cases: Cases) -> bool:
    """Whether heat could make a plate's check easier to pass.

    A softer plate carries more as a membrane, but its stress falls less than its modulus does. So
    heat cannot help if the yield stress falls at least as much as the modulus.
    """
    ky, kE = _hot_over_cold(session, cases, "plate")
    return ky > kE * _ONE_WITH_ROUNDING or kE > _ONE_WITH_ROUNDING


def eases_members(session: Session, cases: Cases) -> bool:
    """Whether heat could raise the strength of a member, if that changes smoothly with its steel.

    Heat widens the member's effective plate by a factor of up to √(kE/ky). It cannot help while
    every part loses more than that gains.
    """
    parts = _of_each_part(session, cases)
    plate = parts["plate"]
    widening = sqrt(max(plate.kE / plate.ky, 1))
    return any(
        ky > kE * _ONE_WITH_ROUNDING or kE * widening > _ONE_WITH_ROUNDING
        for ky, kE in parts.values()
    )


def unit_down(groups: Sequence[Cases]) -> Cases:
    """A cold group of the outages with the most and the least load along the span.

    They serve the limits on slenderness and on web stiffeners, which the gas does not enter.
    """
    outages = []
    for cases in groups:
        if not cases.strength:
            continue
        for combination in cases:
            has_gas = combination.vacuum or combination.pressure
            on_both_or_neither = combination.live[TOP] == combination.live[BOTTOM]
            if not has_gas and on_both_or_neither:
                outages.append(combination)
    return Cases("normal", outages, service=False).distinct_on_girder().when_cold()
