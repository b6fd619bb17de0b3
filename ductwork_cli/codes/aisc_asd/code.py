"""The AISC Specification of 1989 as it applies to a free-standing W shape or tube."""

from __future__ import annotations

from math import inf, pi

from ductwork_cli.codes.beam_column import BeamColumn
from ductwork_cli.codes.steel_code import SteelCode
from ductwork_cli.mechanics.frames.support_frames import Actions
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, let, maximum, minimum, positive, sqrt, where, worst
from ductwork_cli.mechanics.units import ksi

from . import allowables
from .allowables import sqrt_Fy


def bending_stress(bar: BeamColumn, axial_stress: Num) -> Num:
    """AISC 1989 F1 for a W shape, and F3 for a tube: Fb."""
    shape, Fy, flange = bar.shape, bar.steel.Fy, bar.walls()[0]
    if bar.hollow:
        braced = bar.length <= ksi(1950 if bar.hinged else 1200) * shape.bf / Fy
        stocky, otherwise = flange <= 190 / sqrt_Fy(Fy), 0.6 * Fy
    else:
        area = shape.bf * shape.tf
        braced = bar.length <= minimum(
            76 * shape.bf / sqrt_Fy(Fy), ksi(20e3) * area / (shape.d * Fy)
        )
        stocky = flange <= 65 / sqrt_Fy(Fy)
        radius = let("r_T", shape.bf / sqrt(12 * (1 + shape.d * shape.tw / (6 * area))), "size")
        buckling = maximum(
            allowables.lateral_buckling_stress(bar.length / radius, Fy, 1.0),
            allowables.torsional_buckling_stress(bar.length, shape.d, area, 1.0),
        )
        otherwise = minimum(let("F_LT", buckling, "stress", "F1-6 to F1-8"), 0.6 * Fy)
    compact = (
        (Fy <= ksi(65))
        & braced
        & stocky
        & (shape.d / shape.tw <= allowables.compact_web_limit(axial_stress, Fy))
    )
    return let("F_b", where(compact, 0.66 * Fy, otherwise), "stress", "allowable in bending")


def _slender_web_factor(bar: BeamColumn) -> Num:
    """Qa of Appendix B5, with the web held to its limit of 253/√Fy."""
    if bar.hollow:
        return 1.0
    excess = positive(bar.walls()[1] - 253 / sqrt_Fy(bar.steel.Fy))
    return let("Q_a", 1 - excess * bar.shape.tw**2 / bar.shape.area, note="slender web")


def _interaction_ratio(bar: BeamColumn, actions: Actions) -> Num:
    shape, steel = bar.shape, bar.steel
    axial = let("f_a", actions.axial / shape.area, "stress", "axial stress")
    bending = let("f_b", actions.moment * shape.d / (2 * shape.Ix), "stress", "bending stress")
    bending = let("R_b", bending / bending_stress(bar, axial), note="bending share")
    if isinstance(axial, float) and not axial:
        return bending
    reduced = steel._replace(Fy=steel.Fy * _slender_web_factor(bar))
    axial_ratio = let(
        "R_a", axial / allowables.column_stress(bar.slenderness(), reduced), note="axial share"
    )
    euler = allowables.euler_stress(bar.slenderness(weak=False), steel.E)
    amplifier = where(axial < euler, (0.85 if bar.sways else 1.0) / (1 - axial / euler), inf)
    return where(
        axial_ratio <= 0.15,
        axial_ratio + bending,
        worst(axial_ratio + amplifier * bending, axial / (0.6 * steel.Fy) + bending),
    )


class AiscAsd1989(SteelCode):
    SLENDERNESS_CLAUSE = "AISC 1989 B7"
    PROPORTIONS_CLAUSE = "AISC 1989 Table B5.1"

    def buckling_stress(self, elastic: Num, steel: Steel) -> Num:
        slenderness = let("λ_e", pi * sqrt(steel.E / elastic), note="matching KL/r")
        return allowables.column_stress(slenderness, steel)

    def plate_bending_stress(self, Fy: Num) -> Num:
        return 0.75 * Fy

    def interaction(self, bar: BeamColumn, actions: Actions) -> tuple[str, Num]:
        return "AISC 1989 H1, with E2 and F1 or F3", _interaction_ratio(bar, actions)

    def shear(self, bar: BeamColumn) -> tuple[str, Num]:
        ratio = minimum(380 / (sqrt_Fy(bar.steel.Fy) * bar.walls()[1]), 1)
        return "AISC 1989 F4", 0.4 * bar.steel.Fy * bar.web_area() * ratio**2

    def wall_limits(self, bar: BeamColumn) -> tuple[Num, Num]:
        flange, web = (238.0, 238.0) if bar.hollow else (95.0, 760.0)
        scale = 1 / sqrt_Fy(bar.steel.Fy)
        return flange * scale, web * scale
