"""Which checks a ring gets in a group of combinations. The basis supplies each member's rules."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ductwork_cli.checks.limit import Limit, LimitName, second_look
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.beams import beam
from ductwork_cli.mechanics.beams.beam import Beam
from ductwork_cli.mechanics.sides import RIGHT, TOP, WEBS, Side
from ductwork_cli.mechanics.terms import Num, let, traced, value_of, worst
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.parts import braces, pipes
from ductwork_cli.rectangular.rules.parts.deflection_limits import span_ratio
from ductwork_cli.rectangular.rules.parts.flexibility import with_twist
from ductwork_cli.rectangular.rules.parts.ring import Member, Ring

from . import brace_checks, vibration, welds
from .analysis import RingAnalysis, analyses
from .pipe_checks import pipe_strength_limits


def ring_limits(basis: Basis, ring: Ring, cases: Cases, quick: bool = False) -> Iterator[Limit]:
    """All the limits on a ring, with its welds, braces and pipes, in one group of combinations.

    `quick` leaves out a costly second look, and so may only be used to reject a ring.
    """
    if cases.vibrating:
        yield from vibration.ring_frequency_limits(basis, ring, cases)
        return
    for solution in analyses(basis, ring, cases):
        for side in Side:
            for limit in _member_limits(solution, side, quick):
                # A weld's limits already have their own chapter and name.
                yield limit._replace(
                    chapter=limit.chapter or ring.kind,
                    member=limit.member or ring.member_name(side),
                    side=side,
                )
        if cases.strength:
            yield from _corner_weld_limits(solution)
            yield from _brace_limits(solution)
            yield from _pipe_limits(solution)


def _member_limits(solution: RingAnalysis, side: Side, quick: bool) -> list[Limit]:
    """The limits on one member's strength and deflection. The ring's drift goes with the top."""
    basis = solution.basis
    cases = solution.cases
    member = solution.members[side]
    limits: list[Limit] = []
    if cases.strength:
        limits += _strength_limits(solution, member, quick)
    ratio = span_ratio(basis.session, "stiffeners", cases)
    if ratio is not None:
        euler_ratio = solution.euler_ratios[side]
        limits += deflection_limits(
            basis, member, solution.beams_for_deflection[side], euler_ratio, ratio
        )
    if side == TOP and solution.lateral == "frame" and cases.service:
        limits.append(_drift_limit(solution))
    return limits


def _strength_limits(solution: RingAnalysis, member: Member, quick: bool) -> Iterator[Limit]:
    basis = solution.basis
    cases = solution.cases
    forces = solution.forces(member.side)
    if basis.span.follows_1986_text(member.ring) and not quick:
        yield from _with_neighbours_reactions(solution, member)
    else:
        yield from basis.members.strength_limits(member, forces, cases)
    yield from basis.members.proportion_limits(member)
    if member.side in WEBS:
        yield from basis.members.web_stiffener_limits(member, cases, solution.web_load)
    if basis.session.welds.design:
        yield from welds.stiffener_limits(basis, member, forces, cases)


def _with_neighbours_reactions(solution: RingAnalysis, member: Member) -> list[Limit]:
    """The strength limits of the 1986 procedure, and a second look at them by statics.

    §2.6.2.1 takes a member's axial force from the gas on its own spacing. But the force is the
    end reaction of its neighbours, under all their loads.
    """
    rules = solution.basis.members
    forces = solution.forces(member.side)

    def limits_under(axial: Num) -> list[Limit]:
        return list(rules.strength_limits(member, forces._replace(axial=axial), solution.cases))

    axial_by_statics = solution.axial_by_statics(member.side)
    if traced(member.length):
        as_printed = limits_under(forces.axial)
        by_statics = limits_under(axial_by_statics)
    else:
        # For speed one pass serves both. The axes are: which force, combination and candidate.
        axials = np.atleast_2d(value_of(forces.axial), value_of(axial_by_statics))
        both = limits_under(np.array(np.broadcast_arrays(*axials)))
        as_printed = [limit._replace(demand=value_of(limit.demand)[0]) for limit in both]
        by_statics = [limit._replace(demand=value_of(limit.demand)[1]) for limit in both]
    name = LimitName("neighbours_reactions", "With its neighbours' reactions")
    return [*as_printed, second_look(name, "statics", as_printed, by_statics)]


def deflection_limits(
    basis: Basis, member: Member, loaded: Beam, euler_ratio: Num, ratio: Num
) -> Iterator[Limit]:
    """The limits of span/`ratio` on a member's deflection: over its whole length, and between its
    struts if it has any. `euler_ratio` is its compression over the Euler load of the whole."""
    stiffness = member.steel.E * member.section.inertia

    def limit_on(spans: list[Beam], id: str, title: str) -> Limit:
        # A span of 1/n of the length has n² times the Euler load.
        span_euler_ratio = euler_ratio / len(spans) ** 2
        each = [beam.largest_deflection(span, stiffness, span_euler_ratio) for span in spans]
        deflection = let("δ", worst(*each), "size", "largest deflection")
        if loaded.shear_flexibility is not None:  # the 1986 procedure counts bending alone
            deflection = with_twist(member.shape, deflection)
        allowed = let("δ_a", member.length / len(spans) / ratio, "size", "deflection limit")
        return Limit(
            id=id,
            check=title,
            clause=basis.members.DEFLECTION_CLAUSE,
            demand=deflection,
            capacity=allowed,
            kind="size",
        )

    yield limit_on([loaded], "deflection", "Deflection")
    if loaded.points:
        yield limit_on(beam.bays(loaded), "bay_deflection", "Deflection between struts")


def _drift_limit(solution: RingAnalysis) -> Limit:
    height = solution.basis.lengths[RIGHT]
    ratio = solution.basis.session.bearing.drift_limit
    return Limit(
        id="drift",
        check="Drift of the ring",
        clause="Specified limit, under service load",
        demand=let("Δ", solution.drift * height, "size", "top against bottom"),
        capacity=let("Δ_a", height / ratio, "size", "drift limit"),
        kind="size",
    )


def _corner_weld_limits(solution: RingAnalysis) -> Iterator[Limit]:
    """The corner angles run the length of the duct, so they go with the intermediate rings."""
    basis = solution.basis
    ring = solution.ring
    if not basis.session.welds.design or ring.kind != RingKind.INTERMEDIATE:
        return
    for side in Side:
        load = solution.loads[side]
        yield from welds.corner_limits(basis, ring, side, load, solution.web_load, solution.cases)


def _brace_limits(solution: RingAnalysis) -> Iterator[Limit]:
    basis = solution.basis
    for member in solution.members:
        if braces.count(basis.session, member.side):
            forces = solution.forces(member.side)
            yield from brace_checks.limits(basis, member, forces, solution.cases)


def _pipe_limits(solution: RingAnalysis) -> Iterator[Limit]:
    ring = solution.ring
    for role, pipe in ring.pipes.items():
        forces = solution.pipe_forces(role)
        for limit in pipe_strength_limits(solution.basis, ring, role, pipe, forces, solution.cases):
            yield limit._replace(chapter="struts", member=pipes.member_name(ring, role))
