"""What a flange brace must hold, by AISC 360-22 Appendix 6 in every basis."""

from __future__ import annotations

from collections.abc import Iterator

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.app6_bracing import brace_force, brace_stiffness
from ductwork_cli.codes.aisc360_22.e_compression import (
    elastic_column_stress,
    nominal_column_stress,
    single_angle_slenderness,
)
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.terms import Num, let, positive, sqrt
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.parts import braces
from ductwork_cli.rectangular.rules.parts.ring import Forces, Member


def _lever(member: Member) -> Num:
    return let("h_o", member.flange_to_plate, "size", "from the plate to the outer flange")


def force(member: Member, forces: Forces) -> Num:
    """The force along the duct that a brace must hold, under the member's largest sagging moment."""
    return brace_force(forces.sag, _lever(member), positive(forces.axial))


def stiffness(basis: Basis, member: Member, forces: Forces, cases: Cases) -> Num:
    """The stiffness along the duct that a brace must have, in lb/in, under the same moment."""
    compression = positive(forces.axial)
    method = basis.method(cases)
    return brace_stiffness(method, forces.sag, _lever(member), compression, member.unbraced)


def limits(basis: Basis, member: Member, forces: Forces, cases: Cases) -> Iterator[Limit]:
    """The gates on the strength and the stiffness of one member's braces.

    A brace slopes from the outer flange down to the foot of the next stiffener. So its force is
    more than that along the duct, and its stiffness along the duct is less than its own.
    """
    ring = member.ring
    side = member.side
    steel = member.steel
    spacing = ring.spacing[side]
    length = let("L_br", sqrt(spacing**2 + member.shape.d**2), "size", "the brace's length")
    area = braces.section_property(ring, side, "A_br", "area", "area")
    radius = sqrt(braces.section_property(ring, side, "I_br", "Ix", "inertia") / area)
    slenderness = single_angle_slenderness(let("λ_a", length / radius, note="L/ra"))
    elastic_stress = elastic_column_stress(slenderness, steel.E)
    nominal = let("P_n", nominal_column_stress(elastic_stress, steel.Fy) * area, "force", "E3-1")

    strong_enough = Limit(
        id="strength",
        check="Strength",
        clause="AISC 360-22 Appendix 6.4, with E5",
        demand=force(member, forces) * length / spacing,
        capacity=basis.method(cases).available(nominal),
        kind="force",
        gate=True,
    )
    stiff_enough = Limit(
        id="stiffness",
        check="Stiffness",
        clause="AISC 360-22 Appendix 6.4",
        demand=stiffness(basis, member, forces, cases),
        capacity=steel.E * area * spacing**2 / length**3,
        kind="force per length",
        gate=True,
    )
    for limit in (strong_enough, stiff_enough):
        yield limit._replace(chapter=ring.kind, member=braces.member_name(ring, side), side=side)
