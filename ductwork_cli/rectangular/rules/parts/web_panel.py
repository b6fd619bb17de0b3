"""One panel of a duct's web in shear, by AISC 360-22 G2."""

from __future__ import annotations

from typing import NamedTuple

from ductwork_cli.codes.aisc360_22.g_shear import (
    buckling_coefficient,
    nominal_shear,
    shear_coefficients,
    tension_field_coefficient,
)
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, least, let, maximum, minimum, sqrt, where


class WebPanel(NamedTuple):
    height: Num
    thickness: Num
    spacing: Num
    steel: Steel
    cold: Steel | None = None

    def within_limits(self) -> Num:
        """F13.2(a) and (b). Neither heat nor a wider spacing may ease the limit."""
        ratio = self.steel.E / self.steel.Fy
        if self.cold:
            ratio = least(ratio, self.cold.E / self.cold.Fy)
        close = 12 * sqrt(ratio)
        limit = where(self.spacing <= 1.5 * self.height, close, minimum(0.4 * ratio, close))
        return self.height / self.thickness <= let("λ_max", limit, note="web limit, F13.2")

    def coefficients(self) -> tuple[Num, Num, Num]:
        aspect = let("α", self.spacing / self.height, note="aspect ratio of the panel")
        kv = buckling_coefficient(aspect)
        return aspect, *shear_coefficients(self.height / self.thickness, kv, self.steel)

    def strength(self, coefficient: Num) -> Num:
        return nominal_shear(self.height * self.thickness, coefficient, self.steel.Fy)

    def buckling_shear(self) -> Num:
        return let("V_n", self.strength(self.coefficients()[2]), "force", "at buckling")

    def nominal_shear(self, interior: bool) -> Num:
        """A duct's flanges are too slight to anchor a full tension field, so G2-8 it is."""
        aspect, cv1, cv2 = self.coefficients()
        allowed = maximum(cv1, tension_field_coefficient(cv2, aspect, False)) if interior else cv1
        return let(
            "V_n", self.strength(where(self.within_limits(), allowed, cv2)), "force", "one web"
        )
