"""AISC 360-22 as it applies to a free-standing W shape or tube."""

from __future__ import annotations

from math import pi

from ductwork_cli.codes.beam_column import BeamColumn, WallSlenderness
from ductwork_cli.codes.design_method import DesignMethod
from ductwork_cli.codes.steel_code import CitedValue, SteelCode
from ductwork_cli.mechanics.frames.support_frames import Actions
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, let

from .b4_slenderness import sqrt_E_over_Fy
from .c_stability import REDUCED_STIFFNESS, b1_amplifier
from .e_compression import compressive_strength, nominal_column_stress
from .f_flexure import PLATE_SHAPE_FACTOR, hollow_moment, rolled_moment
from .g_shear import KV_TUBE, KV_UNSTIFFENED_WEB, nominal_shear, shear_coefficients
from .h_combined import interaction


def _interaction_ratio(method: DesignMethod, bar: BeamColumn, actions: Actions) -> Num:
    """The ratio of H1, with the moment amplified by B1. With no axial force it is Mr/Mc."""
    if bar.hollow:
        Mn = hollow_moment(bar)
    else:
        Mn = rolled_moment(bar.shape, bar.steel, bar.length)
    bending_ratio = let("R_b", actions.moment / method.available(Mn), note="Mr/Mc")
    if SteelCode.is_absent(actions.axial):
        return bending_ratio

    euler_load = let("P_e1", pi**2 * bar.steel.E * bar.shape.Ix / bar.length**2, "force", "A-8-5")
    if bar.sways:
        euler_load = REDUCED_STIFFNESS * euler_load
    B1 = b1_amplifier(actions.axial, euler_load, method)
    Pc = method.available(compressive_strength(bar))
    axial_ratio = let("R_a", actions.axial / Pc, note="Pr/Pc")
    return interaction(axial_ratio, B1 * bending_ratio)


class Aisc360(SteelCode):
    """The member rules of AISC 360-22, by LRFD or ASD as its `method` says."""

    SLENDERNESS_CLAUSE = "AISC 360-22 E2, user note"
    PROPORTIONS_CLAUSE = "AISC 360-22 Table B4.1b"

    def buckling_stress(self, elastic: Num, steel: Steel) -> Num:
        return self.method.available(nominal_column_stress(elastic, steel.Fy))

    def plate_bending_stress(self, Fy: Num) -> Num:
        return self.method.available(PLATE_SHAPE_FACTOR * Fy)

    def interaction(self, bar: BeamColumn, actions: Actions) -> CitedValue:
        flexure_clauses = "F7" if bar.hollow else "F2, F3"
        clause = f"AISC 360-22 H1, with E3, E7 and {flexure_clauses}"
        return CitedValue(clause, _interaction_ratio(self.method, bar, actions))

    def shear(self, bar: BeamColumn) -> CitedValue:
        """The available shear. A W shape's web has strength after buckling; a tube's has none."""
        slenderness = bar.wall_slenderness().web
        if bar.hollow:
            clause = "AISC 360-22 G4"
            coefficient = shear_coefficients(slenderness, KV_TUBE, bar.steel).cv2
        else:
            clause = "AISC 360-22 G2.1"
            coefficient = shear_coefficients(slenderness, KV_UNSTIFFENED_WEB, bar.steel).cv1
        Vn = nominal_shear(bar.web_area(), coefficient, bar.steel.Fy)
        return CitedValue(clause, self.method.available(Vn))

    def wall_limits(self, bar: BeamColumn) -> WallSlenderness:
        """The flange may be noncompact but not slender, and the web must be compact."""
        scale = sqrt_E_over_Fy(bar.steel)
        if bar.hollow:
            return WallSlenderness(flange=1.40 * scale, web=2.42 * scale)
        return WallSlenderness(flange=1.0 * scale, web=3.76 * scale)
