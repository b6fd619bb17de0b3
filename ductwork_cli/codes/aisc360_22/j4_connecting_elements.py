"""AISC 360-22 J4: gussets and other connecting plates. Strengths are available ones."""

from __future__ import annotations

from math import sqrt

from ductwork_cli.codes.design_method import RUPTURE, SHEAR_YIELDING, DesignMethod
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, let, where

from .e_compression import elastic_column_stress, nominal_column_stress


def tensile_yielding(method: DesignMethod, Fy: Num, area: Num) -> Num:
    """The force that yields the gross `area`, by AISC 360-22 J4.1(a)."""
    return let("P_c", method.available(Fy * area), "force", "available axial strength, J4-1")


def shear_yielding(method: DesignMethod, Fy: Num, area: Num) -> Num:
    """The shear that yields the gross `area`, by AISC 360-22 J4.2(a)."""
    strength = method.available(0.6 * Fy * area, SHEAR_YIELDING)
    return let("V_c", strength, "force", "available shear strength, J4-3")


def block_shear(method: DesignMethod, Fy: Num, Fu: Num, sheared: Num, pulled: Num) -> Num:
    """The force that tears a block out of a welded part, by AISC 360-22 J4.3.

    `sheared` and `pulled` are the block's areas in shear and in uniform tension. With no holes,
    yield governs the part in shear.
    """
    nominal = let("R_n", 0.6 * Fy * sheared + Fu * pulled, "force", "block shear, J4-5")
    return method.available(nominal, RUPTURE)


def compression(method: DesignMethod, steel: Steel, width: Num, thickness: Num, length: Num) -> Num:
    """The strength of a plate as a column of this effective `length`, by AISC 360-22 J4.4."""
    slenderness = let("λ_g", length * sqrt(12) / thickness, note="Lc/r of the plate")
    buckling = nominal_column_stress(elastic_column_stress(slenderness, steel.E), steel.Fy)
    stress = where(slenderness <= 25, steel.Fy, buckling)
    return method.available(let("P_n", stress * width * thickness, "force", "J4.4"))


def flexural_yielding(method: DesignMethod, Fy: Num, width: Num, depth: Num) -> Num:
    """The plastic moment of a rectangle that cannot buckle, by AISC 360-22 J4.5 and F11-1.

    `depth` is its size in the plane of bending.
    """
    strength = method.available(Fy * width * depth**2 / 4)
    return let("M_c", strength, "moment", "available moment, F11-1")
