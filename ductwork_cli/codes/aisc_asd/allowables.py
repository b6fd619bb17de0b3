"""Allowable stresses of the AISC Specification of 1978, in psi."""

from math import pi
from typing import NamedTuple

from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, let, maximum, minimum, sqrt, where
from ductwork_cli.mechanics.units import ONE_KSI, ksi


def sqrt_Fy(Fy: Num) -> Num:
    """The root of Fy in ksi, as the slenderness limits of AISC 1978 1.9 take it."""
    return sqrt(Fy / ONE_KSI)


def euler_stress(slenderness: Num, E: Num) -> Num:
    """The Euler stress over its factor of safety, F′e, by AISC 1978 1.6.1."""
    stress = 12 * pi**2 * E / (23 * slenderness**2)
    return let("F′_e", stress, "stress", "Euler stress over 23/12, AISC 1.6.1")


def column_stress(slenderness: Num, steel: Steel) -> Num:
    """The allowable compression Fa at this KL/r, by AISC 1978 1.5-1 and 1.5-2 (E2 in 1989)."""
    Cc = let("C_c", sqrt(2 * pi**2 * steel.E / steel.Fy), note="elastic beyond this")
    z = let("z", slenderness / Cc, note="slenderness over Cc")
    safety_factor = 5 / 3 + 3 * z / 8 - z**3 / 8
    inelastic = (1 - z**2 / 2) * steel.Fy / safety_factor
    stress = where(z <= 1, inelastic, euler_stress(slenderness, steel.E))
    return let("F_a", stress, "stress", "AISC 1.5-1 or 1.5-2 (E2 in 1989)")


def lateral_buckling_stress(slenderness: Num, Fy: Num, cb: Num) -> Num:
    """The allowable stress of a flange that buckles sideways as a column of `slenderness` l/rT.

    It is by AISC 1978 1.5-6a in that formula's range, and by 1.5-6b beyond it. The caller caps it
    at 0.6 Fy.
    """
    inelastic = (2 / 3 - Fy * slenderness**2 / (ksi(1530e3) * cb)) * Fy
    elastic = ksi(170e3) * cb / slenderness**2
    return where(slenderness <= sqrt(ksi(510e3) * cb / Fy), inelastic, elastic)


def torsional_buckling_stress(length: Num, depth: Num, flange_area: Num, cb: Num) -> Num:
    """The allowable stress of a beam that resists buckling by torsion, by AISC 1978 1.5-7."""
    return ksi(12e3) * cb * flange_area / (length * depth)


def compact_stress_factor(flange_ratio: Num, Fy: Num) -> Num:
    """The part of Fy that a braced shape is allowed in bending.

    It is 0.66 by AISC 1978 1.5.1.4.1, and falls by 1.5-5a once bf/2tf passes 65/√Fy.
    """
    return minimum(0.66, 0.79 - 0.002 * flange_ratio * sqrt_Fy(Fy))


def compact_web_limit(compression: Num, Fy: Num) -> Num:
    """The largest d/t of a compact web under this axial stress, by AISC 1978 1.5.1.4.1."""
    stress_ratio = compression / Fy
    coefficient = where(stress_ratio <= 0.16, 640 * (1 - 3.74 * maximum(stress_ratio, 0)), 257)
    return coefficient / sqrt_Fy(Fy)


class AllowableWebShear(NamedTuple):
    """The allowable shear stress of a web panel, with the steps that a stiffener's rule needs."""

    aspect: Num  # a/h
    cv: Num  # the buckling stress over the yield stress in shear
    stress: Num  # Fv


def web_shear(height: Num, thickness: Num, spacing: Num, Fy: Num) -> AllowableWebShear:
    """The allowable shear of a panel with no tension field, by AISC 1978 1.10-1."""
    aspect = let("α", spacing / height, note="aspect ratio of the panel")
    k = where(aspect <= 1, 4 + 5.34 / aspect**2, 5.34 + 4 / aspect**2)
    k = let("k", k, note="shear buckling factor")
    elastic = ksi(45e3) * k / (Fy * (height / thickness) ** 2)
    inelastic = 190 * thickness / height * sqrt(k * ONE_KSI / Fy)
    cv = let("C_v", where(elastic <= 0.8, elastic, inelastic), note="web buckling coefficient")
    Fv = let("F_v", minimum(cv / 2.89, 0.4) * Fy, "stress", "allowable shear, AISC 1.10-1")
    return AllowableWebShear(aspect=aspect, cv=cv, stress=Fv)
