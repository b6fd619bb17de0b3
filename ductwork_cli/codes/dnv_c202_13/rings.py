"""DNV-RP-C202 (2013) 2.2, 3.5 and 3.10: ring frames. Compression and vacuum are positive."""

from __future__ import annotations

from ductwork_cli.mechanics.steel import POISSON
from ductwork_cli.mechanics.terms import Num, cos, let, maximum, minimum, sin, sinh, sqrt

from .shell import curvature

OUT_OF_ROUND = 0.005  # of the radius, (3.5.26)


def strip_width(r: Num, t: Num, bay: Num) -> Num:
    """DNV-RP-C202 (3.5.3) and (3.5.4): the shell that bends with a ring."""
    width = minimum(1.56 * sqrt(r * t) / (1 + 12 * t / r), bay)
    return let("l_ef", width, "size", "shell that acts with a ring, DNV (3.5.3)")


def least_area(r: Num, t: Num, bay: Num) -> Num:
    """DNV-RP-C202 3.5.2.1: of the ring alone."""
    area = (2 / curvature(r, t, bay) ** 2 + 0.06) * bay * t
    return let("A_req", area, "area", "DNV 3.5.2.1")


def hoop_stress(p: Num, along: Num, r: Num, t: Num, bay: Num, area: Num, edge: Num) -> Num:
    """DNV-RP-C202 2.2: at a ring's free edge, whose radius is `edge`."""
    beta = let("β", bay / (1.56 * sqrt(r * t)), note="DNV 2.2")
    twice = let("β_2", minimum(2 * beta, 20), note="2β; beyond 20 it changes nothing")
    width = bay / beta * (sqrt(1 + sinh(twice) ** 2) - cos(twice)) / (sinh(twice) + sin(twice))
    width = let("l_eo", width, "size", "DNV 2.2")
    stress = abs(p * r / t - POISSON * along) * (r / edge) / (1 + area / (width * t))
    return let("σ_R", stress, "stress", "hoop stress at the ring's edge, DNV 2.2")


def inertia_for_compression(along: Num, t: Num, R: Num, bay: Num, E: Num) -> Num:
    """DNV-RP-C202 3.5.2.4."""
    return let("I_a", along * t * R**4 / (500 * E * bay), "inertia", "for compression, DNV 3.5.2.4")


def inertia_for_shear(shear: Num, t: Num, R: Num, bay: Num, span: Num, E: Num) -> Num:
    """DNV-RP-C202 3.5.2.5."""
    needed = (shear / E) ** 1.6 * (R / span) ** 0.2 * span * R * t * bay
    return let("I_xh", needed, "inertia", "for shear, DNV 3.5.2.5")


def inertia_for_vacuum(
    p: Num, r: Num, R: Num, bay: Num, zt: Num, E: Num, fr: Num, hoop: Num
) -> Num:
    """DNV-RP-C202 3.5.2.6. It holds only while `hoop` is under fr/2, which needs its own check."""
    reserve = let("f_m", maximum(fr / 2 - hoop, fr / 1000), "stress", "left for bending")
    imperfect = 3 * E * zt * (OUT_OF_ROUND * r) / (R**2 * reserve)
    needed = p * r * R**2 * bay / (3 * E) * (1.5 + imperfect)
    return let("I_h", needed, "inertia", "for vacuum, DNV 3.5.2.6")


def deepest_bar(tw: Num, k: Num) -> Num:
    """DNV-RP-C202 3.10: a flat bar, or a flange's outstand. `k` is √(E/Fy)."""
    return 0.4 * k * tw


def deepest_web(tw: Num, g: Num, k: Num) -> Num:
    """DNV-RP-C202 3.10: under a flange. `g` is r tw over the flange's area."""
    return k * tw * minimum(1.35, 2 * sqrt(g) / 3)


def narrowest_flange(h: Num, r: Num, k: Num) -> Num:
    """DNV-RP-C202 3.10."""
    return 7 * h / sqrt(10 + k**2 * h / r)


def largest_offset(tw: Num, g: Num) -> Num:
    """DNV-RP-C202 3.10: of a flange's middle from the web."""
    return g * tw / 3
