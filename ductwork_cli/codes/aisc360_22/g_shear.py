"""AISC 360-22 Chapter G: webs in shear, and their stiffeners.

A panel's `aspect` is a/h: the spacing of its stiffeners over its height.
"""

from __future__ import annotations

from typing import NamedTuple

from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, let, maximum, minimum, sqrt, where

# The buckling coefficient kv, where there are no stiffeners.
KV_UNSTIFFENED_WEB = 5.34  # G2.1
KV_LEG = 1.2  # G3
KV_TUBE = 5.0  # G4


class ShearCoefficients(NamedTuple):
    """The strength of a web, as a part of its strength in shear yielding."""

    cv1: Num  # with its strength after buckling
    cv2: Num  # up to buckling


def buckling_coefficient(aspect: Num) -> Num:
    """The coefficient kv of a stiffened panel, by AISC 360-22 G2-5."""
    return let("k_v", where(aspect <= 3, 5 + 5 / aspect**2, KV_UNSTIFFENED_WEB), note="G2-5")


def shear_coefficients(slenderness: Num, kv: Num, steel: Steel) -> ShearCoefficients:
    """Gives Cv1 and Cv2, by AISC 360-22 G2.1 and G2.2. `slenderness` is h/tw."""
    ratio = let("ρ_v", sqrt(kv * steel.E / steel.Fy) / slenderness, note="√(kv E/Fy) over h/tw")
    cv1 = let("C_v1", minimum(1.10 * ratio, 1), note="G2-3, G2-4")
    cv2 = let("C_v2", where(1.37 * ratio >= 1, cv1, 1.51 * ratio**2), note="G2-9 to G2-11")
    return ShearCoefficients(cv1, cv2)


def nominal_shear(area: Num, coefficient: Num, Fy: Num) -> Num:
    """The nominal strength Vn of a web of this `area`, by AISC 360-22 G2-1."""
    return 0.6 * Fy * area * coefficient


def tension_field_coefficient(cv2: Num, aspect: Num, stout_flanges: Num) -> Num:
    """The coefficient for `nominal_shear` of a panel with a tension field.

    It is the bracket of AISC 360-22 G2-7 if the flanges can anchor the field, or else that of G2-8.
    """
    diagonal = sqrt(1 + aspect**2)
    gain = (1 - cv2) / (1.15 * where(stout_flanges, diagonal, aspect + diagonal))
    return let("C_vt", where(aspect <= 3, cv2 + gain, cv2), note="tension field, G2.2")


def least_stiffener_inertia(height: Num, thickness: Num, spacing: Num) -> Num:
    """The second moment Ist2 that lets a web reach its buckling strength, by AISC 360-22 G2.4."""
    factor = maximum(2.5 / (spacing / height) ** 2 - 2, 0.5)
    inertia = factor * minimum(spacing, height) * thickness**3
    return let("I_st2", inertia, "inertia", "for web buckling")
