"""DNV-RP-C202 (2013) 3.1 to 3.4 and 3.8: the shell between rings. Compression is positive.

`r` and `t` are the radius and the thickness of the shell, and `bay` is the spacing of the rings.
"""

from __future__ import annotations

from math import pi
from typing import NamedTuple

from ductwork_cli.mechanics.steel import POISSON
from ductwork_cli.mechanics.terms import Num, clip, let, positive, sqrt, where, worst


class ElasticStresses(NamedTuple):
    """The elastic buckling stresses of a bay, with the reduction for imperfections."""

    axial: Num
    bending: Num
    shear: Num
    hoop: Num


def curvature(r: Num, t: Num, bay: Num) -> Num:
    """The curvature parameter Z of a bay, by DNV-RP-C202 (3.4.3)."""
    return let("Z", bay**2 * (1 - POISSON**2) ** 0.5 / (r * t), note="curvature, DNV (3.4.3)")


def elastic_stresses(r: Num, t: Num, bay: Num, E: Num) -> ElasticStresses:
    """The stress at which a bay buckles under each kind of load alone.

    They are by DNV-RP-C202 (3.4.1), (3.4.2) and Table 3-2, and for a long bay by (3.4.4) and
    (3.4.5).
    """
    Z = curvature(r, t, bay)
    flat = pi**2 / (12 * (1 - POISSON**2)) * E * (t / bay) ** 2
    flat = let("f_0", flat, "stress", "π²E (t/l)² / 12(1 − ν²), DNV (3.4.1)")

    def stress(psi: float, rho_xi: Num) -> Num:
        """ψ is a flat plate's coefficient. Curvature adds ξ, which imperfections reduce by ρ."""
        return sqrt(psi**2 + rho_xi**2) * flat

    axial = stress(psi=1, rho_xi=0.5 / sqrt(1 + r / (150 * t)) * 0.702 * Z)
    bending = stress(psi=1, rho_xi=0.5 / sqrt(1 + r / (300 * t)) * 0.702 * Z)
    shear = where(
        bay / r > 3.85 * sqrt(r / t),
        0.25 * E * (t / r) ** 1.5,
        stress(psi=5.34, rho_xi=0.6 * (0.856 * Z**0.75)),
    )
    hoop = where(
        bay / r > 2.25 * sqrt(r / t),
        0.25 * E * (t / r) ** 2,
        stress(psi=4, rho_xi=0.6 * (1.04 * sqrt(Z))),
    )
    return ElasticStresses(
        axial=let("f_Ea", axial, "stress", "buckling under axial load, DNV Table 3-2"),
        bending=let("f_Em", bending, "stress", "buckling in bending, DNV Table 3-2"),
        shear=let("f_Eτ", shear, "stress", "buckling in shear, DNV Table 3-2"),
        hoop=let("f_Eh", hoop, "stress", "buckling under lateral pressure, DNV Table 3-2"),
    )


def buckling_ratio(
    axial: Num, bending: Num, hoop: Num, shear: Num, elastic: ElasticStresses, Fy: Num
) -> Num:
    """The ratio of demand to buckling strength, γM σj / fks, under four stresses together.

    It is by DNV-RP-C202 (3.1.3) and (3.2.1) to (3.2.6), rearranged so that it holds at no load.
    """
    along = let("σ_x", axial + bending, "stress", "along the duct; compression is positive")
    equivalent = sqrt(along**2 - along * hoop + hoop**2 + 3 * shear**2)
    equivalent = let("σ_j", equivalent, "stress", "equivalent stress, DNV (3.2.3)")
    S = (
        positive(axial) / elastic.axial
        + positive(bending) / elastic.bending
        + positive(hoop) / elastic.hoop
        + shear / elastic.shear
    )
    S = let("S", S, note="share of elastic buckling, with tension as zero")
    slenderness = let("λ", sqrt(Fy * S / worst(equivalent, 1e-9 * Fy)), note="DNV (3.2.2)")
    factor = let("γ_M", clip(0.85 + 0.6 * slenderness, 1.15, 1.45), note="DNV (3.1.3)")
    return let("U", factor * sqrt((equivalent / Fy) ** 2 + S**2), note="γM σj / fks, DNV (3.2.1)")


def stocky_length(r: Num, E: Num, Fy: Num) -> Num:
    """The longest pin-ended tube that need not be checked as a column, by DNV-RP-C202 (3.8.1)."""
    return let("L_c", r * sqrt(1.25 * E / Fy), "length", "(L/i)² = 2.5 E/Fy, DNV (3.8.1)")
