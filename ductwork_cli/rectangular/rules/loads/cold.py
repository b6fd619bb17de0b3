"""A hot duct must also pass cold: heat lowers Fy/E, and so eases every limit on slenderness."""

from __future__ import annotations

from collections.abc import Sequence
from math import isclose, sqrt

from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.steel.steels import cold_steel, hot_steel
from ductwork_cli.mechanics.sides import BOTTOM, TOP
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.rectangular.schema.struts import RINGS, pipe_roles

_SLACK = 1 + 1e-9


def _retained(session: Session, cases: Cases, parts: Sequence[str]) -> list[list[float]]:
    """For each part, its hot yield stress and modulus over the cold ones."""
    found = []
    for part in parts:
        hot = hot_steel(session, part, cases.condition == "excursion")
        pairs = zip(hot, cold_steel(session, part), strict=True)
        found.append([float(value_of(warm) / value_of(cold)) for warm, cold in pairs])
    return found


def _parts(session: Session) -> list[str]:
    piped = any(pipe_roles(session, ring, "pinned") for ring in RINGS)
    return ["plate", "stiffeners", *["struts"] * piped]


def is_hot(session: Session, cases: Cases) -> bool:
    shares = _retained(session, cases, _parts(session))
    return not all(isclose(retained, 1) for part in shares for retained in part)


def eases_plate(session: Session, cases: Cases) -> bool:
    """A softer plate carries more as a membrane, but its stress falls less than its modulus. So
    heat cannot help where yield falls at least as much."""
    ((strength, stiffness),) = _retained(session, cases, ["plate"])
    return strength > stiffness * _SLACK or stiffness > _SLACK


def eases_members(session: Session, cases: Cases) -> bool:
    """Heat widens the effective plate by up to √(kE/ky). It cannot help a member whose strength
    changes smoothly with its steel, while every part loses more than that."""
    shares = _retained(session, cases, _parts(session))
    gain = sqrt(max(shares[0][1] / shares[0][0], 1))
    return any(ky > kE * _SLACK or kE * gain > _SLACK for ky, kE in shares)


def unit_down(groups: Sequence[Cases]) -> Cases:
    """The outages with the most and the least load along the span. They serve the limits on
    slenderness and on web stiffeners, which gas does not enter."""
    every = (c for cases in groups if cases.strength for c in cases.combinations)
    chosen = [c for c in every if not (c.vacuum or c.pressure) and c.live[TOP] == c.live[BOTTOM]]
    return Cases("normal", chosen, service=False).distinct_on_girder().when_cold()
