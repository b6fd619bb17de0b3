"""The AISC Specification of 1989 as it applies to a free-standing W shape or tube."""

from __future__ import annotations

from math import inf, pi

from ductwork_cli.codes.beam_column import BeamColumn, WallSlenderness
from ductwork_cli.codes.steel_code import CitedValue, SteelCode
from ductwork_cli.mechanics.frames.support_frames import Actions
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, let, maximum, minimum, positive, sqrt, where, worst
from ductwork_cli.mechanics.units import ksi

from . import allowables
from .allowables import sqrt_Fy


def _longest_braced_length(bar: BeamColumn) -> Num:
    """The length Lc, up to which a member counts as braced."""
    shape = bar.shape
    Fy = bar.steel.Fy
    if bar.hollow:
        return ksi(1950 if bar.hinged else 1200) * shape.bf / Fy
    flange_area = shape.bf * shape.tf
    return minimum(76 * shape.bf / sqrt_Fy(Fy), ksi(20e3) * flange_area / (shape.d * Fy))


def _noncompact_stress(bar: BeamColumn) -> Num:
    """The allowable bending stress of a member that is not both compact and braced."""
    shape = bar.shape
    Fy = bar.steel.Fy
    if bar.hollow:
        return 0.6 * Fy
    flange_area = shape.bf * shape.tf
    rT = let("r_T", shape.bf / sqrt(12 * (1 + shape.d * shape.tw / (6 * flange_area))), "size")
    buckling = maximum(
        allowables.lateral_buckling_stress(bar.length / rT, Fy, cb=1.0),
        allowables.torsional_buckling_stress(bar.length, shape.d, flange_area, cb=1.0),
    )
    return minimum(let("F_LT", buckling, "stress", "F1-6 to F1-8"), 0.6 * Fy)


def bending_stress(bar: BeamColumn, axial_stress: Num) -> Num:
    """The allowable bending stress Fb, by AISC 1989 F1 for a W shape and F3 for a tube."""
    shape = bar.shape
    Fy = bar.steel.Fy
    compact_flange_limit = (190 if bar.hollow else 65) / sqrt_Fy(Fy)
    compact = (
        (Fy <= ksi(65))
        & (bar.length <= _longest_braced_length(bar))
        & (bar.wall_slenderness().flange <= compact_flange_limit)
        & (shape.d / shape.tw <= allowables.compact_web_limit(axial_stress, Fy))
    )
    Fb = where(compact, 0.66 * Fy, _noncompact_stress(bar))
    return let("F_b", Fb, "stress", "allowable in bending")


def _slender_web_factor(bar: BeamColumn) -> Num:
    """The factor Qa of Appendix B5, with the web held to its limit of 253/√Fy."""
    if bar.hollow:
        return 1.0
    excess = positive(bar.wall_slenderness().web - 253 / sqrt_Fy(bar.steel.Fy))
    return let("Q_a", 1 - excess * bar.shape.tw**2 / bar.shape.area, note="slender web")


def _interaction_ratio(bar: BeamColumn, actions: Actions) -> Num:
    """The ratio of H1: a plain sum under slight compression, else the worse of two checks."""
    shape = bar.shape
    steel = bar.steel
    fa = let("f_a", actions.axial / shape.area, "stress", "axial stress")
    fb = let("f_b", actions.moment * shape.d / (2 * shape.Ix), "stress", "bending stress")
    bending_ratio = let("R_b", fb / bending_stress(bar, fa), note="bending share")
    if SteelCode.is_absent(fa):
        return bending_ratio

    reduced_steel = steel._replace(Fy=steel.Fy * _slender_web_factor(bar))
    Fa = allowables.column_stress(bar.slenderness(), reduced_steel)
    axial_ratio = let("R_a", fa / Fa, note="axial share")
    euler = allowables.euler_stress(bar.slenderness(weak=False), steel.E)
    Cm = 0.85 if bar.sways else 1.0
    amplifier = where(fa < euler, Cm / (1 - fa / euler), inf)
    stability = axial_ratio + amplifier * bending_ratio
    yielding = fa / (0.6 * steel.Fy) + bending_ratio
    return where(axial_ratio <= 0.15, axial_ratio + bending_ratio, worst(stability, yielding))


class AiscAsd1989(SteelCode):
    """The member rules of the allowable stress Specification of 1989."""

    SLENDERNESS_CLAUSE = "AISC 1989 B7"
    PROPORTIONS_CLAUSE = "AISC 1989 Table B5.1"

    def buckling_stress(self, elastic: Num, steel: Steel) -> Num:
        slenderness = let("λ_e", pi * sqrt(steel.E / elastic), note="matching KL/r")
        return allowables.column_stress(slenderness, steel)

    def plate_bending_stress(self, Fy: Num) -> Num:
        return 0.75 * Fy

    def interaction(self, bar: BeamColumn, actions: Actions) -> CitedValue:
        return CitedValue("AISC 1989 H1, with E2 and F1 or F3", _interaction_ratio(bar, actions))

    def shear(self, bar: BeamColumn) -> CitedValue:
        stockiness = minimum(380 / (sqrt_Fy(bar.steel.Fy) * bar.wall_slenderness().web), 1)
        return CitedValue("AISC 1989 F4", 0.4 * bar.steel.Fy * bar.web_area() * stockiness**2)

    def wall_limits(self, bar: BeamColumn) -> WallSlenderness:
        scale = 1 / sqrt_Fy(bar.steel.Fy)
        if bar.hollow:
            return WallSlenderness(flange=238.0 * scale, web=238.0 * scale)
        return WallSlenderness(flange=95.0 * scale, web=760.0 * scale)
