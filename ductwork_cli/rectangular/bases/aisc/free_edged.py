"""The strengths of an angle or a flat bar with its plate.

Such a stiffener fails by *tripping*: it falls over sideways, turning about its weld to the plate.
That weld is taken as a hinge.
"""

from collections.abc import Iterator, Sequence
from math import pi

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.b4_slenderness import sqrt_E_over_Fy
from ductwork_cli.codes.aisc360_22.e_compression import (
    LEG,
    STIFFENED,
    SectionElement,
    blade_stress,
    shear_modulus,
)
from ductwork_cli.codes.aisc360_22.f_flexure import angle_buckling, leg_buckling
from ductwork_cli.codes.aisc360_22.g_shear import KV_LEG, nominal_shear, shear_coefficients
from ductwork_cli.mechanics.terms import Num, let, minimum

from .section_rules import (
    SectionRules,
    clear_web,
    flexural_buckling_stress,
    moduli,
    slenderness_gate,
)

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
        """The slenderness b/t of the leg that has a free edge."""
        return let("λ_l", self.shape.d / self.shape.tw, note="b/t of the free edge")

    def tripping_stress(self) -> Num:
        """The elastic stress at which it trips. It is the same at any length, so braces do not help."""
        height = self.shape.d + self.member.thickness / 2
        return blade_stress(height, self.shape.tw, self.steel.E)

    def tripping_modulus(self) -> Num:
        """The section modulus that turns the tripping stress into a moment."""
        return moduli(self.member).outer

    def sagging_strength(self, compression: Num = 0.0) -> Num:
        """The least of the strengths in tripping, in buckling of the leg and in yield of the plate.

        All of the shape is taken to be at the stress of its outer face when it trips.
        """
        S = moduli(self.member)
        My = let("M_y", self.steel.Fy * S.outer, "moment", "first yield, outer face")
        Mcr = let(
            "M_cr", self.tripping_stress() * self.tripping_modulus(), "moment", "elastic tripping"
        )
        moment = minimum(
            angle_buckling(My, Mcr),
            leg_buckling(My, self.free_leg(), self.steel),
            self.steel.Fy * S.plate,
        )
        return let("M_n", moment, "moment", "nominal strength")

    def hogging_strength(self) -> Num:
        return let("M_n", self.steel.Fy * minimum(*moduli(self.member)), "moment", "first yield")

    def elastic_stress(self) -> Num:
        return minimum(flexural_buckling_stress(self.member), self.tripping_stress())

    def elements(self) -> Sequence[SectionElement]:
        return [SectionElement(self.shape.d, self.shape.tw, LEG)]

    def interaction(self, axial: Num, bending: Num) -> Num:
        """Axial force and bending trip it in the same mode, so they add in full, as in H2-1."""
        return axial + bending

    def shear_strength(self) -> Num:
        shape = self.shape
        steel = self.member.steel
        cv2 = shear_coefficients(shape.d / shape.tw, KV_LEG, steel).cv2
        return let("V_n", nominal_shear(shape.d * shape.tw, cv2, steel.Fy), "force", "G3-1")

    def proportions(self, is_web_stiffener: bool) -> Iterator[Limit]:
        """Yields the gate on the leg that has a free edge."""
        scale = sqrt_E_over_Fy(self.member.steel)
        if is_web_stiffener:
            clause = "G2.4(d)"
            limit = 0.56 * scale
        else:
            clause = "Table B4.1b"
            limit = 0.91 * scale
        yield slenderness_gate(
            "slender_edge", "Slender free edge", clause, ratio=self.free_leg(), limit=limit
        )


class ToeAngle(FreeEdged):
    """An angle with the toe of its standing leg on the plate, and its outer leg free.

    Its section has only a quarter of the outer leg; see `Angle.acting` in shapes/profiles.py.
    """

    def free_leg(self) -> Num:
        return let("λ_l", self.shape.bf / self.shape.tf, note="b/t of the outer leg")

    def tripping_stress(self) -> Num:
        """The elastic stress at which it trips about its line on the plate, by E4.

        Only the outer leg's own sideways bending resists warping, since the rest is shed by
        bending square to the plate.
        """
        shape = self.shape
        E = self.steel.E
        height = shape.d + self.member.thickness / 2  # of the outer face, above that line
        leg_width = shape.bf - shape.tw / 2
        leg_height = height - shape.tf / 2
        polar = shape.Ix + shape.area * (height - shape.y) ** 2 + shape.tf * leg_width**3 / 3
        polar = let("I_po", polar, "inertia", "polar moment about the plate")
        warping = leg_height**2 * shape.tf * leg_width**3 / 12
        warping = let("C_wo", warping, "warping", "warping about the plate")
        resistance = pi**2 * E * warping / self.member.unbraced**2 + shear_modulus(E) * shape.J
        # Between close braces the standing leg bends, and the section no longer turns as one.
        stress = minimum(resistance / polar, self._standing_leg_stress())
        return let("F_ez", stress, "stress", "tripping about the toe")

    def _standing_leg_stress(self) -> Num:
        """The buckling stress of a long plate with both edges hinged. 10.92 is 12 (1 − ν²)."""
        stress = 4 * pi**2 * self.steel.E / 10.92 * (self.shape.tw / self.shape.d) ** 2
        return let("F_el", stress, "stress", "buckling of the standing leg")

    def tripping_modulus(self) -> Num:
        """The modulus with the whole outer leg, which then has the most force to trip it with."""
        section = self.member.with_whole_shape().section
        return let(
            "S_w", section.inertia / section.centroid, "section modulus", "of the whole angle"
        )

    def elastic_stress(self) -> Num:
        """Bending and tripping are coupled, and Dunkerley's sum lies below the stress of either."""
        stress = 1 / (1 / flexural_buckling_stress(self.member) + 1 / self.tripping_stress())
        return let("F_ec", stress, "stress", "bending with twisting")

    def elements(self) -> Sequence[SectionElement]:
        standing_leg = SectionElement(clear_web(self.member), self.shape.tw, STIFFENED)
        outer_leg = SectionElement(self.shape.bf, self.shape.tf, LEG)
        return [standing_leg, outer_leg]

    def proportions(self, is_web_stiffener: bool) -> Iterator[Limit]:
        """Yields the gates on the outer leg and on the standing leg."""
        yield from super().proportions(is_web_stiffener)
        yield slenderness_gate(
            "slender_web",
            "Slender standing leg",
            "Table B4.1a",
            ratio=self.shape.d / self.shape.tw,
            limit=STIFFENED.limit * sqrt_E_over_Fy(self.member.steel),
        )
