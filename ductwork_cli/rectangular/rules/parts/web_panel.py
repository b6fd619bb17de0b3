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


class PanelCoefficients(NamedTuple):
    """A web panel's aspect ratio a/h, and its two coefficients of shear strength."""

    aspect: Num
    cv1: Num  # with the strength after buckling, G2.1
    cv2: Num  # at buckling, G2.2


class WebPanel(NamedTuple):
    """The plate between two stiffeners and two corner angles. Strengths are in pounds."""

    height: Num
    thickness: Num
    spacing: Num
    steel: Steel
    cold: Steel | None = None  # the same steel when cold, if it too must meet F13.2

    def within_limits(self) -> Num:
        """Whether h/t meets F13.2(a) and (b). Neither heat nor a wider spacing may ease the limit."""
        E_over_Fy = self.steel.E / self.steel.Fy
        if self.cold:
            E_over_Fy = least(E_over_Fy, self.cold.E / self.cold.Fy)
        if_closely_stiffened = 12 * sqrt(E_over_Fy)
        otherwise = minimum(0.4 * E_over_Fy, if_closely_stiffened)
        limit = where(self.spacing <= 1.5 * self.height, if_closely_stiffened, otherwise)
        return self.height / self.thickness <= let("λ_max", limit, note="web limit, F13.2")

    def coefficients(self) -> PanelCoefficients:
        aspect = let("α", self.spacing / self.height, note="aspect ratio of the panel")
        kv = buckling_coefficient(aspect)
        cv1, cv2 = shear_coefficients(self.height / self.thickness, kv, self.steel)
        return PanelCoefficients(aspect, cv1, cv2)

    def strength(self, coefficient: Num) -> Num:
        """The nominal shear strength with this coefficient Cv."""
        return nominal_shear(self.height * self.thickness, coefficient, self.steel.Fy)

    def buckling_shear(self) -> Num:
        return let("V_n", self.strength(self.coefficients().cv2), "force", "at buckling")

    def nominal_shear(self, interior: bool) -> Num:
        """The nominal shear strength: after buckling if the web is `within_limits`, or else at it.

        An `interior` panel may count on a tension field. A duct's flanges are too slight to anchor
        a full one, so it is that of G2-8.
        """
        aspect, cv1, cv2 = self.coefficients()
        after_buckling = cv1
        if interior:
            with_tension_field = tension_field_coefficient(cv2, aspect, stout_flanges=False)
            after_buckling = maximum(cv1, with_tension_field)
        coefficient = where(self.within_limits(), after_buckling, cv2)
        return let("V_n", self.strength(coefficient), "force", "one web")
