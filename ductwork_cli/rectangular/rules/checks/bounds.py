"""What a stiffener must meet whatever the rest of its ring is, so that a search can rule it out.

Each limit here is necessary but not sufficient: a member that fails one would fail the full check
of any ring. These run on plain arrays only, whose axes are combination and candidate.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.sides import WEBS, Side
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.parts.deflection_limits import span_ratio
from ductwork_cli.rectangular.rules.parts.ring import Member, Ring


def web_bounds(basis: Basis, ring: Ring, side: Side, cases: Cases) -> Iterable[Limit]:
    """The limits that a side stiffener must meet in any ring at least as heavy as this one.

    They hold because a heavier ring adds to the girder's load, which never eases them.
    """
    if side not in WEBS or not cases.strength:
        return ()
    member = basis.members.member(ring, side, cases)
    girder_loads = value_of(basis.span.girder_load(ring, cases.distinct_on_girder()))
    heaviest = np.atleast_2d(girder_loads).max(axis=0)
    return basis.members.web_stiffener_limits(member, cases, heaviest)


def cases_for_member(side: Side, cases: Cases) -> Cases:
    """The combinations that are worth trying on this member alone: for each load across it, the
    one with the most shear in the webs."""
    return cases.heaviest_last.distinct_on(side)


def member_bounds(basis: Basis, ring: Ring, side: Side, cases: Cases) -> Iterator[Limit]:
    """The limits that a member must meet whatever the ring's other three are."""
    return statics_bounds(basis, ring, side, cases_for_member(side, cases))


def statics_bounds(basis: Basis, ring: Ring, side: Side, cases: Cases) -> Iterator[Limit]:
    """The `member_bounds`, with a row for every one of these combinations."""
    is_simple_span = not ring.rigid and ring.bays.along(side) == 1
    if not is_simple_span and not cases.strength:
        return  # its deflection depends on the rest of the ring
    member = basis.members.member(ring, side, cases)
    load = np.atleast_2d(value_of(basis.loads.stiffener_load(ring, side, cases)))
    if cases.strength:
        yield from basis.members.proportion_limits(member)
        yield _bending_bound(basis, member, load, cases, is_simple_span)
    ratio = span_ratio(basis.session, "stiffeners", cases)
    if ratio is not None and is_simple_span:
        # Compression, shear and twist only add to the deflection by bending.
        stiffness = member.steel.E * member.section.inertia
        yield Limit(
            id="deflection",
            check="Deflection",
            clause=basis.members.DEFLECTION_CLAUSE,
            demand=5 * abs(load) * member.length**4 / (384 * stiffness),
            capacity=member.length / ratio,
        )


def _bending_bound(
    basis: Basis, member: Member, load: np.ndarray, cases: Cases, is_simple_span: bool
) -> Limit:
    """By statics, a bay's largest sagging and hogging moments add up to at least wL²/8, whatever
    holds its ends. In a simple span all of that has the sign of the load."""
    sagging_ceiling, hogging_ceiling = basis.members.moment_ceilings(member, cases)
    if is_simple_span:
        load_over_ceiling = np.maximum(load / sagging_ceiling, -load / hogging_ceiling)
    else:
        load_over_ceiling = abs(load) / (sagging_ceiling + hogging_ceiling)
    bay = member.length / member.ring.bays.along(member.side)
    used_by_bending = load_over_ceiling * bay**2 / 8
    used_by_axial_force = 1 - value_of(basis.members.room_for_bending(member, cases))
    return Limit("bending", "Bending", "statics", demand=used_by_bending + used_by_axial_force)
