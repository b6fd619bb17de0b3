"""The limits of a flat bar that stands on edge beside the opening.

It is welded all along to the wall, which holds that edge sideways. So it trips about the weld,
where a W shape would buckle about its weak axis.
"""

from __future__ import annotations

from collections.abc import Iterator
from math import pi

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.b4_slenderness import sqrt_E_over_Fy
from ductwork_cli.codes.aisc360_22.c_stability import b1_amplifier
from ductwork_cli.codes.aisc360_22.e_compression import (
    LEG,
    blade_stress,
    elastic_column_stress,
    nominal_column_stress,
)
from ductwork_cli.codes.aisc360_22.f_flexure import angle_buckling
from ductwork_cli.codes.beam_column import BeamColumn
from ductwork_cli.codes.steel_code import SteelCode
from ductwork_cli.mechanics.frames.support_frames import Actions
from ductwork_cli.mechanics.terms import let, minimum

ASSUMPTION = (
    "A flat bar stands on edge, welded continuously to the wall, which holds that edge sideways. "
    "The wall adds nothing to its section, and does not keep it from turning."
)


def limits(code: SteelCode, bar: BeamColumn, actions: Actions) -> Iterator[Limit]:
    """The bar's limits as a beam-column, and the gates on its proportions and its slenderness.

    The moment is taken to compress the free edge.
    """
    shape = bar.shape
    steel = bar.steel
    method = code.method
    slenderness = bar.slenderness(weak=False)
    tripping_stress = blade_stress(shape.d, shape.tw, steel.E)

    elastic_stress = minimum(elastic_column_stress(slenderness, steel.E), tripping_stress)
    nominal_axial = nominal_column_stress(elastic_stress, steel.Fy) * shape.area
    nominal_axial = let("P_n", nominal_axial, "force", "E3-1")
    axial_ratio = let("R_a", actions.axial / method.available(nominal_axial), note="Pr/Pc")

    section_modulus = let("S_x", 2 * shape.Ix / shape.d, "section modulus")
    nominal_moment = angle_buckling(steel.Fy * section_modulus, tripping_stress * section_modulus)
    bending_ratio = let("R_b", actions.moment / method.available(nominal_moment), note="Mr/Mc")

    euler_load = let("P_e1", pi**2 * steel.E * shape.Ix / bar.length**2, "force", "A-8-5")
    amplifier = b1_amplifier(actions.axial, euler_load, method)
    yield Limit(
        id="interaction",
        check="Axial force with bending",
        clause="AISC 360-22 H2, with E3, E4 and F10, extended",
        demand=axial_ratio + amplifier * bending_ratio,
    )
    yield Limit(
        id="slender_edge",
        check="Slender free edge",
        clause="AISC 360-22 Table B4.1a",
        demand=shape.d / shape.tw,
        capacity=LEG.limit * sqrt_E_over_Fy(steel),
        gate=True,
        combination="Any load",
    )
    yield code.slenderness_limit(bar)._replace(demand=slenderness)
