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
from ductwork_cli.rectangular.rules.parts.braces import section_property
from ductwork_cli.rectangular.rules.parts.ring import Forces, Member


def _lever(member: Member) -> Num:
    return let(
        "h_o",
        member.shape.d + (member.thickness - member.shape.tf) / 2,
        "size",
        "from the plate to the outer flange",
    )


def force(member: Member, forces: Forces) -> Num:
    """Along the duct."""
    return brace_force(forces.sag, _lever(member), positive(forces.axial))


def stiffness(basis: Basis, member: Member, forces: Forces, cases: Cases) -> Num:
    """Along the duct. Like the force, it takes the member's largest moment at every brace."""
    actions = forces.sag, _lever(member), positive(forces.axial)
    return brace_stiffness(basis.method(cases), *actions, member.unbraced)


def limits(basis: Basis, member: Member, forces: Forces, cases: Cases) -> Iterator[Limit]:

    ring, side, steel = member.ring, member.side, member.steel
    area = section_property(ring, side, "A_br", "area", "area")
    radius = sqrt(section_property(ring, side, "I_br", "Ix", "inertia") / area)
    panel = ring.spacing[side]
    length = let("L_br", sqrt(panel**2 + member.shape.d**2), "size", "the brace's length")
    ratio = let("λ_a", length / radius, note="L/ra")
    effective = single_angle_slenderness(ratio)
    elastic = elastic_column_stress(effective, steel.E)
    nominal = let("P_n", nominal_column_stress(elastic, steel.Fy) * area, "force", "E3-1")
    for name, clause, demand, capacity, kind in (
        (
            ("strength", "Strength"),
            "Appendix 6.4, with E5",
            force(member, forces) * length / panel,
            basis.method(cases).available(nominal),
            "force",
        ),
        (
            ("stiffness", "Stiffness"),
            "Appendix 6.4",
            stiffness(basis, member, forces, cases),
            steel.E * area * panel**2 / length**3,
            "force per length",
        ),
    ):
        yield Limit(
            *name, f"AISC 360-22 {clause}", demand, capacity, kind, gate=True,
            chapter=ring.kind, member=braces.member_name(ring, side), side=side,
        )  # fmt: skip
