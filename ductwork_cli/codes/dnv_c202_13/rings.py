"""DNV-RP-C202 (2013) 2.2, 3.5 and 3.10: ring frames. Compression and vacuum are positive.

The arguments keep the standard's letters where it has them:

    r, t    the radius and the thickness of the shell
    R       the radius to the centroid of a ring with its strip of shell
    bay     the spacing of the rings
    p       the inward pressure
    along   the stress in the shell along the duct
    h, tw   the depth and the thickness of a ring's web
    k       √(E/Fy)
    g       r tw over the area of a ring's flange
"""

from __future__ import annotations

from ductwork_cli.mechanics.steel import POISSON
from ductwork_cli.mechanics.terms import Num, cos, let, maximum, minimum, sin, sinh, sqrt

from .shell import curvature

OUT_OF_ROUND = 0.005  # of the radius, (3.5.26)


def strip_width(r: Num, t: Num, bay: Num) -> Num:
    """The width of shell that bends with a ring, by DNV-RP-C202 (3.5.3) and (3.5.4)."""
    width = minimum(1.56 * sqrt(r * t) / (1 + 12 * t / r), bay)
    return let("l_ef", width, "size", "shell that acts with a ring, DNV (3.5.3)")


def least_area(r: Num, t: Num, bay: Num) -> Num:
    """The least area of a ring without its strip of shell, by DNV-RP-C202 3.5.2.1."""
    area = (2 / curvature(r, t, bay) ** 2 + 0.06) * bay * t
    return let("A_req", area, "area", "DNV 3.5.2.1")


def hoop_stress(p: Num, along: Num, r: Num, t: Num, bay: Num, area: Num, edge: Num) -> Num:
    """The magnitude of the hoop stress at a ring's free edge, by DNV-RP-C202 2.2.

    `area` is that of the ring alone, and `edge` is the radius of its free edge.
    """
    beta = let("β", bay / (1.56 * sqrt(r * t)), note="DNV 2.2")
    two_beta = let("β_2", minimum(2 * beta, 20), note="2β; beyond 20 it changes nothing")
    cosh_two_beta = sqrt(1 + sinh(two_beta) ** 2)
    width = bay / beta * (cosh_two_beta - cos(two_beta)) / (sinh(two_beta) + sin(two_beta))
    width = let("l_eo", width, "size", "DNV 2.2")
    stress = abs(p * r / t - POISSON * along) * (r / edge) / (1 + area / (width * t))
    return let("σ_R", stress, "stress", "hoop stress at the ring's edge, DNV 2.2")


def inertia_for_compression(along: Num, t: Num, R: Num, bay: Num, E: Num) -> Num:
    """The second moment that a ring needs for compression along the duct: DNV-RP-C202 3.5.2.4."""
    return let("I_a", along * t * R**4 / (500 * E * bay), "inertia", "for compression, DNV 3.5.2.4")


def inertia_for_shear(shear: Num, t: Num, R: Num, bay: Num, span: Num, E: Num) -> Num:
    """The second moment that a ring needs for the shell's `shear` stress: DNV-RP-C202 3.5.2.5."""
    needed = (shear / E) ** 1.6 * (R / span) ** 0.2 * span * R * t * bay
    return let("I_xh", needed, "inertia", "for shear, DNV 3.5.2.5")


def inertia_for_vacuum(
    p: Num, r: Num, R: Num, bay: Num, zt: Num, E: Num, fr: Num, hoop: Num
) -> Num:
    """The second moment that a ring needs for inward pressure, by DNV-RP-C202 3.5.2.6.

    `zt` runs from the centroid to the ring's free edge, and `fr` is the ring's strength. The rule
    holds only while the `hoop` stress is under fr/2, which needs its own check.
    """
    reserve = let("f_m", maximum(fr / 2 - hoop, fr / 1000), "stress", "left for bending")
    imperfect = 3 * E * zt * (OUT_OF_ROUND * r) / (R**2 * reserve)
    needed = p * r * R**2 * bay / (3 * E) * (1.5 + imperfect)
    return let("I_h", needed, "inertia", "for vacuum, DNV 3.5.2.6")


def deepest_bar(tw: Num, k: Num) -> Num:
    """The greatest depth of a flat bar, or outstand of a flange, by DNV-RP-C202 3.10."""
    return 0.4 * k * tw


def deepest_web(tw: Num, g: Num, k: Num) -> Num:
    """The greatest depth of a web that has a flange, by DNV-RP-C202 3.10."""
    return k * tw * minimum(1.35, 2 * sqrt(g) / 3)


def narrowest_flange(h: Num, r: Num, k: Num) -> Num:
    """The least width of a ring's flange, by DNV-RP-C202 3.10."""
    return 7 * h / sqrt(10 + k**2 * h / r)


def largest_offset(tw: Num, g: Num) -> Num:
    """The greatest distance from the web to the middle of its flange, by DNV-RP-C202 3.10."""
    return g * tw / 3
