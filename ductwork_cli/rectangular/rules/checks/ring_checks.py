"""Which checks a ring gets in a group of combinations. The basis supplies each member's rules."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ductwork_cli.checks.limit import Limit, second_look
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.beams import beam
from ductwork_cli.mechanics.beams.beam import Beam
from ductwork_cli.mechanics.sides import RIGHT, TOP, WEBS
from ductwork_cli.mechanics.terms import Num, let, traced, value_of, worst
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.parts import braces, pipes
from ductwork_cli.rectangular.rules.parts.deflection_limits import span_ratio
from ductwork_cli.rectangular.rules.parts.flexibility import with_twist
from ductwork_cli.rectangular.rules.parts.ring import Member, Ring

from . import brace_checks, vibration, welds
from .analysis import Analysis, analyses
from .pipe_checks import pipe_strength_limits


def ring_limits(basis: Basis, ring: Ring, cases: Cases, quick: bool = False) -> Iterator[Limit]:
    """`quick` leaves out a costly second look, and so may only be used to reject a ring."""
    if cases.vibrating:
        yield from vibration.ring_frequency_limits(basis, ring, cases)
        return
    for solution in analyses(basis, ring, cases):
        yield from _solved_ring_limits(basis, solution, quick)


def _solved_ring_limits(basis: Basis, solution: Analysis, quick: bool) -> Iterator[Limit]:
    ring, cases = solution.ring, solution.cases
    ratio = span_ratio(basis.session, "stiffeners", cases)
    for side, member in enumerate(solution.members):
        found = list(_strength(basis, solution, member, quick)) if cases.strength else []
        if ratio is not None:
            found += _deflections(
                basis, member, solution.bent[side], solution.euler_ratios[side], ratio
            )
        if side == TOP and solution.lateral == "frame" and cases.service:
            found.append(_drift(basis, solution))
        for limit in found:
            yield limit._replace(
                chapter=limit.chapter or ring.kind,
                member=limit.member or ring.member_name(side),
                side=side,
            )
    if cases.strength:
        yield from _welds_braces_and_pipes(basis, solution)


def _welds_braces_and_pipes(basis: Basis, solution: Analysis) -> Iterator[Limit]:
    ring, cases = solution.ring, solution.cases
    if basis.session.welds.design and ring.kind == "stiffeners":
        for side, load in enumerate(solution.loads):
            yield from welds.corner_limits(basis, ring, side, load, solution.web_load, cases)
    for side, member in enumerate(solution.members):
        if braces.count(basis.session, side):
            yield from brace_checks.limits(basis, member, solution.forces(side), cases)
    for role, pipe in ring.pipes.items():
        forces = solution.pipe_forces(role)
        for limit in pipe_strength_limits(basis, ring, role, pipe, forces, cases):
            yield limit._replace(chapter="struts", member=pipes.member_name(ring, role))


def _strength(basis: Basis, solution: Analysis, member: Member, quick: bool) -> Iterator[Limit]:
    cases, side = solution.cases, member.side
    forces = solution.forces(side)
    if basis.span.as_printed(member.ring) and not quick:
        yield from _with_neighbours_reactions(basis, solution, member)
    else:
        yield from basis.members.strength_limits(member, forces, cases)
    yield from basis.members.proportion_limits(member)
    if side in WEBS:
        yield from basis.members.web_stiffener_limits(member, cases, solution.web_load)
    if basis.session.welds.design:
        yield from welds.stiffener_limits(basis, member, forces, cases)


def _with_neighbours_reactions(basis: Basis, solution: Analysis, member: Member) -> list[Limit]:
    """§2.6.2.1 takes a member's axial force from gas on its own spacing. But the force is the
    end reaction of its neighbours, under all their loads."""
    forces = solution.forces(member.side)

    def under(axial: Num) -> list[Limit]:
        return list(
            basis.members.strength_limits(member, forces._replace(axial=axial), solution.cases)
        )

    axials = forces.axial, solution.by_statics(member.side)
    if traced(member.length):
        usual, harder = map(under, axials)
    else:  # one pass serves both, on an axis before those of combinations and candidates
        both = under(np.array(np.broadcast_arrays(*np.atleast_2d(*map(value_of, axials)))))
        usual, harder = (
            [one._replace(demand=value_of(one.demand)[n]) for one in both] for n in (0, 1)
        )
    name = "neighbours_reactions", "With its neighbours' reactions"
    return [*usual, second_look(name, "statics", usual, harder)]


def _deflections(
    basis: Basis, member: Member, loaded: Beam, load_ratio: Num, ratio: Num
) -> Iterator[Limit]:
    stiffness = member.steel.E * member.section.inertia
    spans = {("deflection", "Deflection"): [loaded]}
    if loaded.points:
        spans["bay_deflection", "Deflection between struts"] = beam.bays(loaded)
    for name, each in spans.items():
        sags = [
            beam.largest_deflection(span, stiffness, load_ratio / len(each) ** 2) for span in each
        ]
        sag = let("δ", worst(*sags), "size", "largest deflection")
        sag = sag if loaded.shear_flexibility is None else with_twist(member.shape, sag)
        allowed = let("δ_a", member.length / len(each) / ratio, "size", "deflection limit")
        yield Limit(*name, basis.members.DEFLECTION_CLAUSE, sag, allowed, "size")


def _drift(basis: Basis, solution: Analysis) -> Limit:
    height = basis.lengths[RIGHT]
    return Limit(
        "drift",
        "Drift of the ring",
        "Specified limit, under service load",
        let("Δ", solution.drift * height, "size", "top against bottom"),
        let("Δ_a", height / basis.session.bearing.drift_limit, "size", "drift limit"),
        "size",
    )
