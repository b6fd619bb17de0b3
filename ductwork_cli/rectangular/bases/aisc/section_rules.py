"""What differs between kinds of stiffener, and what all their rules share."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.e_compression import (
    Element,
    elastic_column_stress,
    lost_area,
    nominal_column_stress,
)
from ductwork_cli.codes.aisc360_22.g_shear import nominal_shear, shear_coefficients
from ductwork_cli.codes.aisc360_22.h_combined import interaction
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, least, let, positive
from ductwork_cli.rectangular.rules.parts.ring import Member


def weaker(member: Member) -> Steel:
    """The two steels act as one, of the lower yield stress."""
    Fy = least(member.steel.Fy, member.plate.Fy)
    return Steel(Fy, member.steel.E)


def clear_web(member: Member) -> Num:
    shape = member.shape
    return let("h_w", member.profile.clear_web(shape), "size", "clear web")


def moduli(member: Member) -> tuple[Num, Num]:
    section, depth = member.section, member.shape.d + member.thickness
    return (
        let(
            "S_o",
            section.inertia / section.centroid,
            "section modulus",
            "section modulus, outer face",
        ),
        let(
            "S_p",
            section.inertia / (depth - section.centroid),
            "section modulus",
            "modulus, plate's gas side",
        ),
    )


def flexural_stress(member: Member) -> Num:
    """With K = 1: the plates keep the ring from swaying."""
    return elastic_column_stress(member.length / member.section.radius, member.steel.E)


def proportion(name: tuple[str, str], clause: str, ratio: Num, limit: Num) -> Limit:
    return Limit(*name, f"AISC 360-22 {clause}", ratio, limit, gate=True, combination="Any load")


class SectionRules(ABC):
    """Nominal strengths of one member."""

    SHEAR_CLAUSE = "G2.1"

    def __init__(self, member: Member) -> None:
        self.member, self.shape, self.steel = member, member.shape, weaker(member)

    @abstractmethod
    def clause(self) -> str: ...

    @abstractmethod
    def sagging(self, compression: Num = 0.0) -> Num:
        """With the outer face in compression."""

    @abstractmethod
    def hogging(self) -> Num:
        """With the plate in compression: the duct braces it, and its width is the effective one."""

    @abstractmethod
    def elastic_stress(self) -> Num:
        """At which it buckles as a column."""

    @abstractmethod
    def elements(self) -> Sequence[tuple[Num, Num, Element, int]]:
        """As `lost_area` takes them."""

    @abstractmethod
    def proportions(self, is_web_stiffener: bool) -> Iterator[Limit]: ...

    def interaction(self, axial: Num, bending: Num) -> Num:
        return interaction(axial, bending)

    def compression(self) -> Num:
        """E3, E4 and E7."""
        stress = nominal_column_stress(self.elastic_stress(), self.steel.Fy)
        area = self.member.section.area - lost_area(self.elements(), self.steel.E, stress)
        return let("P_n", stress * positive(area), "force", "nominal strength, E7-1")

    def shear(self) -> Num:
        shape, steel = self.shape, self.member.steel
        coefficient = shear_coefficients(clear_web(self.member) / shape.tw, 5.34, steel)[0]
        return let("V_n", nominal_shear(shape.d * shape.tw, coefficient, steel.Fy), "force", "G2-1")
