"""What a stiffener must meet whatever the rest of its ring is, so that a search can rule it out."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.sides import WEBS, Side
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.parts.deflection_limits import span_ratio
from ductwork_cli.rectangular.rules.parts.ring import Ring


def web_bounds(basis: Basis, ring: Ring, side: Side, cases: Cases) -> Iterable[Limit]:
    """Limits that a side stiffener must meet in any ring at least as heavy as this one."""
    if side not in WEBS or not cases.strength:
        return ()
    member = basis.members.member(ring, side, cases)
    heaviest = np.atleast_2d(
        value_of(basis.span.girder_load(ring, cases.distinct_on_girder()))
    ).max(axis=0)
    return basis.members.web_stiffener_limits(member, cases, heaviest)


def felt_by(side: Side, cases: Cases) -> Cases:
    """The combinations that are worth trying on this member alone."""
    return cases.heaviest_last.distinct_on(side)


def member_bounds(basis: Basis, ring: Ring, side: Side, cases: Cases) -> Iterator[Limit]:
    """Limits that a member must meet whatever the ring's other three are."""
    return statics_bounds(basis, ring, side, felt_by(side, cases))


def statics_bounds(basis: Basis, ring: Ring, side: Side, cases: Cases) -> Iterator[Limit]:
    """The same, by combination.

    By statics, the sagging and hogging moments of a span add up to at least wL²/8.
    """
    bays = ring.bays.along(side)
    if not (hinged := not ring.rigid and bays == 1) and not cases.strength:
        return
    member = basis.members.member(ring, side, cases)
    load = np.atleast_2d(value_of(basis.loads.stiffener_load(ring, side, cases)))
    room = value_of(basis.members.room_for_bending(member, cases))
    if cases.strength:
        yield from basis.members.proportion_limits(member)
        sag, hog = basis.members.moment_ceilings(member, cases)
        per_moment = np.maximum(load / sag, -load / hog) if hinged else abs(load) / (sag + hog)
        bending = per_moment * (member.length / bays) ** 2 / 8
        yield Limit("bending", "Bending", "statics", bending + (1 - room))
    ratio = span_ratio(basis.session, "stiffeners", cases)
    if ratio is not None and hinged:
        stiffness = member.steel.E * member.section.inertia
        sag = 5 * abs(load) * member.length**4 / (384 * stiffness)
        yield Limit(
            "deflection", "Deflection", basis.members.DEFLECTION_CLAUSE, sag, member.length / ratio
        )
