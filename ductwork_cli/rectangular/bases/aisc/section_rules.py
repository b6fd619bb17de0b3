"""What differs between kinds of stiffener, and what all their rules share."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.e_compression import (
    SectionElement,
    elastic_column_stress,
    lost_area,
    nominal_column_stress,
)
from ductwork_cli.codes.aisc360_22.g_shear import (
    KV_UNSTIFFENED_WEB,
    nominal_shear,
    shear_coefficients,
)
from ductwork_cli.codes.aisc360_22.h_combined import interaction
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, least, let, positive
from ductwork_cli.rectangular.rules.parts.ring import Member


def weaker_steel(member: Member) -> Steel:
    """The stiffener and its plate act as one steel, which has the lower of their yield stresses."""
    return Steel(Fy=least(member.steel.Fy, member.plate.Fy), E=member.steel.E)


def clear_web(member: Member) -> Num:
    return let("h_w", member.profile.clear_web(member.shape), "size", "clear web")


class FaceModuli(NamedTuple):
    """Section moduli to a stiffener's outer face, and to the gas side of its plate."""

    outer: Num
    plate: Num


def moduli(member: Member) -> FaceModuli:
    """The section moduli of a stiffener with its effective plate."""
    inertia = member.section.inertia
    centroid = member.section.centroid  # from the outer face
    to_gas_side = member.shape.d + member.thickness - centroid
    return FaceModuli(
        outer=let("S_o", inertia / centroid, "section modulus", "section modulus, outer face"),
        plate=let("S_p", inertia / to_gas_side, "section modulus", "modulus, plate's gas side"),
    )


def flexural_buckling_stress(member: Member) -> Num:
    """The elastic stress Fe in the ring's plane. K is 1, since the plates keep it from swaying."""
    return elastic_column_stress(member.length / member.section.radius, member.steel.E)


def slenderness_gate(id: str, title: str, clause: str, *, ratio: Num, limit: Num) -> Limit:
    """A gate that rejects a shape if a `ratio` of width to thickness is over its `limit`."""
    return Limit(
        id,
        title,
        f"AISC 360-22 {clause}",
        demand=ratio,
        capacity=limit,
        gate=True,
        combination="Any load",
    )


class SectionRules(ABC):
    """The nominal strengths of one stiffener with its plate. Each kind of section has a subclass.

    `steel` is the weaker of the two steels. The stiffener's own is `member.steel`.
    """

    SHEAR_CLAUSE = "G2.1"

    def __init__(self, member: Member) -> None:
        self.member = member
        self.shape = member.shape
        self.steel = weaker_steel(member)

    @abstractmethod
    def clause(self) -> str:
        """The clauses to cite for axial force with bending."""

    @abstractmethod
    def sagging_strength(self, compression: Num = 0.0) -> Num:
        """The strength Mn with the outer face in compression.

        The axial force `compressive_strength` matters only where the plate's restraint is counted on.
        """

    @abstractmethod
    def hogging_strength(self) -> Num:
        """The strength Mn with the plate in compression, which the duct braces all along."""

    @abstractmethod
    def elastic_stress(self) -> Num:
        """The elastic stress Fe at which it buckles as a column, by bending or by twisting."""

    @abstractmethod
    def elements(self) -> Sequence[SectionElement]:
        """The flat parts of the shape, which may lose area by buckling locally."""

    @abstractmethod
    def proportions(self, is_web_stiffener: bool) -> Iterator[Limit]:
        """Yields the gates on slender parts. A stiffener of the girder's web has tighter ones."""

    def interaction(self, axial: Num, bending: Num) -> Num:
        """The combined ratio, from Pr/Pc and Mr/Mc."""
        return interaction(axial, bending)

    def compressive_strength(self) -> Num:
        """The strength Pn in compression, by E3, E4 and E7."""
        Fn = nominal_column_stress(self.elastic_stress(), self.steel.Fy)
        effective_area = self.member.section.area - lost_area(self.elements(), self.steel.E, Fn)
        return let("P_n", Fn * positive(effective_area), "force", "nominal strength, E7-1")

    def shear_strength(self) -> Num:
        """The strength Vn of the web."""
        shape = self.shape
        steel = self.member.steel
        cv1 = shear_coefficients(clear_web(self.member) / shape.tw, KV_UNSTIFFENED_WEB, steel).cv1
        return let("V_n", nominal_shear(shape.d * shape.tw, cv1, steel.Fy), "force", "G2-1")
