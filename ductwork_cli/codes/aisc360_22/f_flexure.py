"""AISC 360-22 Chapter F: members in flexure. Every moment here is a nominal strength, in lb·in."""

from math import pi
from typing import NamedTuple

import numpy as np

from ductwork_cli.codes.beam_column import BeamColumn
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, clip, let, minimum, positive, sqrt, value_of, where
from ductwork_cli.shapes import Shape
from ductwork_cli.shapes.profiles import flange_slenderness, profile_of

from .b4_slenderness import sqrt_E_over_Fy

# Ours, below the 1.5 of F11: midway between first yield and a plastic hinge. By ASD it is 0.75 Fy.
PLATE_SHAPE_FACTOR = 1.25


def transition(full: Num, limit: Num, x: Num, start: Num, end: Num) -> Num:
    """The moment on the straight line of inelastic buckling, as in AISC 360-22 F2-2.

    `x` is a slenderness or an unbraced length. The moment falls from `full` where x is `start`,
    to `limit` where x is `end`.
    """
    return full - (full - limit) * (x - start) / (end - start)


def _flange_local_buckling(shape: Shape, steel: Steel, *, full: Num, FL: Num, S: Num) -> Num:
    """The strength at which a rolled flange buckles: F3-1 and F3-2, or F4-13 and F4-14.

    `full` is the strength with a compact flange, `FL` is the stress below which buckling is
    elastic, and `S` is the section modulus to the compression flange.
    """
    slenderness = flange_slenderness(shape)
    compact_limit = let("λ_pf", 0.38 * sqrt_E_over_Fy(steel), note="compact limit")
    slender_limit = sqrt_E_over_Fy(steel)
    web_slenderness = (shape.d - 2 * shape.tf) / shape.tw
    kc = let("k_c", clip(4 / sqrt(web_slenderness), 0.35, 0.76), note="Table B4.1b")

    elastic = 0.9 * steel.E * kc * S / slenderness**2
    inelastic = transition(full, FL * S, slenderness, start=compact_limit, end=slender_limit)
    buckling = where(slenderness <= slender_limit, inelastic, elastic)
    moment = where(slenderness <= compact_limit, full, buckling)
    return let("M_FLB", moment, "moment", "flange local buckling")


def _lateral_torsional_buckling(
    steel: Steel,
    *,
    full: Num,
    FL: Num,
    S: Num,
    radius: Num,
    torsion: Num,
    Lp: Num,
    unbraced: Num,
    cb: Num,
) -> Num:
    """The strength by F2.2 or F4.2, which differ only in their terms.

    `full` is the strength up to the length `Lp`, and `FL` is the stress below which buckling is
    elastic. `radius` is rts or rt, and `torsion` is J c/(S ho).
    """
    strain = FL / steel.E
    note = "F2-6 or F4-8"
    if not np.any(value_of(torsion)):
        note += ", with J = 0"
    Lr = 1.95 * radius / strain * sqrt(torsion + sqrt(torsion**2 + 6.76 * strain**2))
    Lr = let("L_r", Lr, "size", note)

    slenderness = let("λ_b", unbraced / radius, note="lateral slenderness")
    elastic = pi**2 * steel.E / slenderness**2 * sqrt(1 + 0.078 * torsion * slenderness**2) * S
    inelastic = transition(full, FL * S, unbraced, start=Lp, end=Lr)
    buckling = cb * where(unbraced <= Lr, inelastic, elastic)
    moment = where(unbraced <= Lp, full, minimum(buckling, full))
    return let("M_LTB", moment, "moment", "lateral-torsional buckling")


def rolled_moment(shape: Shape, steel: Steel, unbraced: Num | None, cb: Num = 1.0) -> Num:
    """The strength Mn of a W shape or a channel alone, by AISC 360-22 F2 and F3.

    `unbraced` is the length between braces, or None if the shape is braced throughout.
    """
    Mp = let("M_p", steel.Fy * shape.Zx, "moment", "shape alone, F2-1")
    S = let("S_x", 2 * shape.Ix / shape.d, "section modulus", "section modulus")
    FL = 0.7 * steel.Fy
    local = _flange_local_buckling(shape, steel, full=Mp, FL=FL, S=S)
    if unbraced is None:
        return local

    ho = shape.d - shape.tf
    rts = let("r_ts", sqrt(sqrt(shape.Iy * shape.Cw) / S), "size", "F2-7")
    c: Num = 1.0
    if not profile_of(shape.family).symmetric:
        c = let("c", ho / 2 * sqrt(shape.Iy / shape.Cw), note="F2-8b")
    Lp = let("L_p", 1.76 * sqrt(shape.Iy / shape.area) * sqrt_E_over_Fy(steel), "size", "F2-5")
    torsion = let("j", shape.J * c / (S * ho), note="J c/(Sx ho)")
    lateral = _lateral_torsional_buckling(
        steel, full=Mp, FL=FL, S=S, radius=rts, torsion=torsion, Lp=Lp, unbraced=unbraced, cb=cb
    )
    return minimum(local, lateral)


class BuiltUpSection(NamedTuple):
    """What F4 needs to know of a singly symmetric section, besides its compression flange."""

    Sxc: Num  # the section modulus to the compression flange
    Sxt: Num  # and to the tension flange
    hc: Num  # twice the depth of web that is in compression
    ho: Num  # between the centroids of the flanges
    J: Num  # 0 where Iyc/Iy is at most 0.23


def limiting_stress(section: BuiltUpSection, Fy: Num) -> Num:
    """The flange stress FL above which buckling is inelastic, by AISC 360-22 F4-6."""
    return let("F_L", clip(section.Sxt / section.Sxc, 0.5, 0.7) * Fy, "stress", "F4-6")


def yield_moment(section: BuiltUpSection, steel: Steel) -> Num:
    """The moment Myc at which the compression flange yields, by AISC 360-22 F4-4."""
    return let("M_yc", steel.Fy * section.Sxc, "moment", "F4-4")


def built_up_buckling(shape: Shape, section: BuiltUpSection, steel: Steel, unbraced: Num) -> Num:
    """The strength in lateral-torsional buckling, by AISC 360-22 F4.2 with Rpc = 1 and Cb = 1.

    `shape` gives the sizes of the web and of the compression flange.
    """
    aw = let("a_w", section.hc * shape.tw / (shape.bf * shape.tf), note="F4-12")
    rt = let("r_t", shape.bf / sqrt(12 * (1 + aw / 6)), "size", "F4-11")
    return _lateral_torsional_buckling(
        steel,
        full=yield_moment(section, steel),
        FL=limiting_stress(section, steel.Fy),
        S=section.Sxc,
        radius=rt,
        torsion=let("j", section.J / (section.Sxc * section.ho), note="J/(Sxc ho)"),
        Lp=let("L_p", 1.1 * rt * sqrt_E_over_Fy(steel), "size", "F4-7"),
        unbraced=unbraced,
        cb=1.0,
    )


def built_up_braced_moment(shape: Shape, section: BuiltUpSection, steel: Steel) -> Num:
    """The strength where nothing buckles sideways, by AISC 360-22 F4.1, F4.3 and F4.4.

    Rpc and Rpt are 1, and the compression flange has the limits of a rolled one.
    """
    compression_flange = _flange_local_buckling(
        shape,
        steel,
        full=yield_moment(section, steel),
        FL=limiting_stress(section, steel.Fy),
        S=section.Sxc,
    )
    tension_flange = let("M_yt", steel.Fy * section.Sxt, "moment", "F4-15")
    return minimum(compression_flange, tension_flange)


def angle_buckling(yielding: Num, elastic: Num) -> Num:
    """The strength of an angle that trips, by AISC 360-22 F10-2 and F10-3, held to first yield.

    `yielding` is the moment My, and `elastic` is Mcr.
    """
    ratio = yielding / elastic
    inelastic = minimum(1.92 - 1.17 * sqrt(ratio), 1) * yielding
    moment = where(ratio <= 1, inelastic, (0.92 - 0.17 / ratio) * elastic)
    return let("M_LTB", moment, "moment", "tripping, F10-2 or F10-3")


def leg_buckling(yielding: Num, slenderness: Num, steel: Steel) -> Num:
    """The strength at which a leg that is not slender buckles, by AISC 360-22 F10.3(b).

    `yielding` is the moment My, and `slenderness` is the leg's b/t.
    """
    moment = yielding * (2.43 - 1.72 * slenderness / sqrt_E_over_Fy(steel))
    return let("M_LLB", positive(moment), "moment", "leg local buckling, F10.3")


def hollow_moment(bar: BeamColumn) -> Num:
    """The strength Mn of a rectangular tube, by AISC 360-22 F7.

    It holds for a flange that is not slender and a web that is compact.
    """
    shape = bar.shape
    steel = bar.steel
    Mp = let("M_p", steel.Fy * shape.Zx, "moment", "F7-1")
    My = let("M_y", steel.Fy * 2 * shape.Ix / shape.d, "moment", "first yield")
    scale = sqrt_E_over_Fy(steel)
    local = transition(Mp, My, bar.wall_slenderness().flange, start=1.12 * scale, end=1.40 * scale)

    rigidity = let("T", steel.E * sqrt(shape.Iy * shape.J), "rigidity", "E ry √(J Ag)")
    Lp = let("L_p", 0.13 * rigidity / Mp, "size", "length for full yield")
    Lr = let("L_r", 2 * rigidity / (0.7 * My), "size", "length for elastic buckling")
    inelastic = transition(Mp, 0.7 * My, bar.length, start=Lp, end=Lr)
    lateral = where(bar.length <= Lr, inelastic, 2 * rigidity / bar.length)
    return let("M_n", minimum(Mp, local, lateral), "moment", "F7.1, F7.2 and F7.4")
