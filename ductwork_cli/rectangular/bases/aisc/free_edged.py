"""An angle or a flat bar with its plate. Each trips about its weld, which is taken as a hinge."""

from collections.abc import Iterator, Sequence
from math import pi

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.b4_slenderness import sqrt_E_over_Fy
from ductwork_cli.codes.aisc360_22.e_compression import (
    LEG,
    STIFFENED,
    Element,
    blade_stress,
    shear_modulus,
)
from ductwork_cli.codes.aisc360_22.f_flexure import angle_buckling, leg_buckling
from ductwork_cli.codes.aisc360_22.g_shear import nominal_shear, shear_coefficients
from ductwork_cli.mechanics.terms import Num, let, minimum

from .section_rules import SectionRules, clear_web, flexural_stress, moduli, proportion

EXTENSION = (
    "AISC 360-22 has no rule for an angle or flat bar on a plate, so F10 is extended on the safe "
    "side: it trips about its weld with no restraint from the plate, and is held to first yield. "
    "Of an angle on its toe only a quarter of the outer leg counts, for unsymmetrical bending."
)


class FreeEdged(SectionRules):
    """A flat bar, or an angle with a leg flat on the plate: a blade stands out, with a free edge."""

    SHEAR_CLAUSE = "G3"

    def clause(self) -> str:
        return "H2, with E3, E4, E7 and F10, extended"

    def free_leg(self) -> Num:
        return let("λ_l", self.shape.d / self.shape.tw, note="b/t of the free edge")

    def tripping_stress(self) -> Num:
        """It is the same at any length, so braces do not raise it."""
        height = self.shape.d + self.member.thickness / 2
        return blade_stress(height, self.shape.tw, self.steel.E)

    def tripping_modulus(self) -> Num:
        return moduli(self.member)[0]

    def sagging(self, compression: Num = 0.0) -> Num:
        """All of the shape is taken to be at the stress of its outer face when it trips."""
        outer, plate = moduli(self.member)
        yielding = let("M_y", self.steel.Fy * outer, "moment", "first yield, outer face")
        elastic = self.tripping_stress() * self.tripping_modulus()
        moment = minimum(
            angle_buckling(yielding, let("M_cr", elastic, "moment", "elastic tripping")),
            leg_buckling(yielding, self.free_leg(), self.steel),
            self.steel.Fy * plate,
        )
        return let("M_n", moment, "moment", "nominal strength")

    def hogging(self) -> Num:
        return let("M_n", self.steel.Fy * minimum(*moduli(self.member)), "moment", "first yield")

    def elastic_stress(self) -> Num:
        return minimum(flexural_stress(self.member), self.tripping_stress())

    def elements(self) -> Sequence[tuple[Num, Num, Element, int]]:
        return ((self.shape.d, self.shape.tw, LEG, 1),)

    def interaction(self, axial: Num, bending: Num) -> Num:
        """H2-1. Both trip it in the same mode, so they add in full."""
        return axial + bending

    def shear(self) -> Num:
        shape, steel = self.shape, self.member.steel
        coefficient = shear_coefficients(shape.d / shape.tw, 1.2, steel)[1]
        return let("V_n", nominal_shear(shape.d * shape.tw, coefficient, steel.Fy), "force", "G3-1")

    def proportions(self, is_web_stiffener: bool) -> Iterator[Limit]:
        clause, limit = ("G2.4(d)", 0.56) if is_web_stiffener else ("Table B4.1b", 0.91)
        limit_ratio = limit * sqrt_E_over_Fy(self.member.steel)
        yield proportion(
            ("slender_edge", "Slender free edge"), clause, self.free_leg(), limit_ratio
        )


class ToeAngle(FreeEdged):
    """Its section has only a quarter of the outer leg; see `Angle.acting`."""

    def free_leg(self) -> Num:
        return let("λ_l", self.shape.bf / self.shape.tf, note="b/t of the outer leg")

    def tripping_stress(self) -> Num:
        """E4, about its line on the plate. Only the outer leg's own sideways bending resists
        warping, since the rest is shed by bending square to the plate."""
        shape, foot = self.shape, self.shape.d + self.member.thickness / 2
        leg, arm = shape.bf - shape.tw / 2, foot - shape.tf / 2
        polar = shape.Ix + shape.area * (foot - shape.y) ** 2 + shape.tf * leg**3 / 3
        polar = let("I_po", polar, "inertia", "polar moment about the plate")
        warping = let("C_wo", arm**2 * shape.tf * leg**3 / 12, "warping", "warping about the plate")
        E = self.steel.E
        resistance = pi**2 * E * warping / self.member.unbraced**2 + shear_modulus(E) * shape.J
        # Between close braces the standing leg bends, and the section no longer turns as one.
        stress = minimum(resistance / polar, self._standing_leg_stress())
        return let("F_ez", stress, "stress", "tripping about the toe")

    def _standing_leg_stress(self) -> Num:
        """A long plate with both edges hinged."""
        stress = 4 * pi**2 * self.steel.E / 10.92 * (self.shape.tw / self.shape.d) ** 2
        return let("F_el", stress, "stress", "buckling of the standing leg")

    def tripping_modulus(self) -> Num:
        """With the whole outer leg, which then has the most force to trip it with."""
        whole = self.member.whole().section
        return let("S_w", whole.inertia / whole.centroid, "section modulus", "of the whole angle")

    def elastic_stress(self) -> Num:
        """The two modes are coupled, and Dunkerley's sum lies below both."""
        stress = 1 / (1 / flexural_stress(self.member) + 1 / self.tripping_stress())
        return let("F_ec", stress, "stress", "bending with twisting")

    def elements(self) -> Sequence[tuple[Num, Num, Element, int]]:
        shape = self.shape
        return (clear_web(self.member), shape.tw, STIFFENED, 1), (shape.bf, shape.tf, LEG, 1)

    def proportions(self, is_web_stiffener: bool) -> Iterator[Limit]:
        yield from super().proportions(is_web_stiffener)
        web, most = self.shape.d / self.shape.tw, 1.49 * sqrt_E_over_Fy(self.member.steel)
        yield proportion(("slender_web", "Slender standing leg"), "Table B4.1a", web, most)
