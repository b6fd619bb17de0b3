"""AISC 360-22 as it applies to a free-standing W shape or tube."""

from __future__ import annotations

from math import pi

from ductwork_cli.codes.beam_column import BeamColumn
from ductwork_cli.codes.design_method import DesignMethod
from ductwork_cli.codes.steel_code import SteelCode
from ductwork_cli.mechanics.frames.support_frames import Actions
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, let

from .b4_slenderness import sqrt_E_over_Fy
from .c_stability import b1_amplifier
from .e_compression import compressive_strength, nominal_column_stress
from .f_flexure import PLATE_SHAPE_FACTOR, hollow_moment, rolled_moment
from .g_shear import nominal_shear, shear_coefficients
from .h_combined import interaction


def _interaction_ratio(method: DesignMethod, bar: BeamColumn, actions: Actions) -> Num:
    nominal = hollow_moment(bar) if bar.hollow else rolled_moment(bar.shape, bar.steel, bar.length)
    bending = let("R_b", actions.moment / method.available(nominal), note="Mr/Mc")
    if isinstance(actions.axial, float) and not actions.axial:
        return bending
    euler = let("P_e1", pi**2 * bar.steel.E * bar.shape.Ix / bar.length**2, "force", "A-8-5")
    B1 = b1_amplifier(actions.axial, 0.8 * euler if bar.sways else euler, method)
    axial = let("R_a", actions.axial / method.available(compressive_strength(bar)), note="Pr/Pc")
    return interaction(axial, B1 * bending)


class Aisc360(SteelCode):
    SLENDERNESS_CLAUSE = "AISC 360-22 E2, user note"
    PROPORTIONS_CLAUSE = "AISC 360-22 Table B4.1b"

    def buckling_stress(self, elastic: Num, steel: Steel) -> Num:
        return self.method.available(nominal_column_stress(elastic, steel.Fy))

    def plate_bending_stress(self, Fy: Num) -> Num:
        return self.method.available(PLATE_SHAPE_FACTOR * Fy)

    def interaction(self, bar: BeamColumn, actions: Actions) -> tuple[str, Num]:
        clause = f"AISC 360-22 H1, with E3, E7 and {'F7' if bar.hollow else 'F2, F3'}"
        return clause, _interaction_ratio(self.method, bar, actions)

    def shear(self, bar: BeamColumn) -> tuple[str, Num]:
        cv1, cv2 = shear_coefficients(bar.walls()[1], 5.0 if bar.hollow else 5.34, bar.steel)
        nominal = nominal_shear(bar.web_area(), cv2 if bar.hollow else cv1, bar.steel.Fy)
        return f"AISC 360-22 {'G4' if bar.hollow else 'G2.1'}", self.method.available(nominal)

    def wall_limits(self, bar: BeamColumn) -> tuple[Num, Num]:
        flange, web = (1.40, 2.42) if bar.hollow else (1.0, 3.76)
        scale = sqrt_E_over_Fy(bar.steel)
        return flange * scale, web * scale
