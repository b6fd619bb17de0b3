"""A flat bar on edge beside the opening. It is welded all along to the wall, which holds that
edge sideways: so it trips about the weld, where a W shape would buckle about its weak axis."""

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
    """The moment is taken to compress the free edge."""
    shape, steel, method = bar.shape, bar.steel, code.method
    slenderness, tripping = bar.slenderness(weak=False), blade_stress(shape.d, shape.tw, steel.E)
    elastic = minimum(elastic_column_stress(slenderness, steel.E), tripping)
    squash = let("P_n", nominal_column_stress(elastic, steel.Fy) * shape.area, "force", "E3-1")
    modulus = let("S_x", 2 * shape.Ix / shape.d, "section modulus")
    moment = angle_buckling(steel.Fy * modulus, tripping * modulus)
    euler = let("P_e1", pi**2 * steel.E * shape.Ix / bar.length**2, "force", "A-8-5")
    yield Limit(
        "interaction",
        "Axial force with bending",
        "AISC 360-22 H2, with E3, E4 and F10, extended",
        let("R_a", actions.axial / method.available(squash), note="Pr/Pc")
        + b1_amplifier(actions.axial, euler, method)
        * let("R_b", actions.moment / method.available(moment), note="Mr/Mc"),
    )
    yield Limit(
        "slender_edge", "Slender free edge", "AISC 360-22 Table B4.1a", shape.d / shape.tw,
        LEG.limit * sqrt_E_over_Fy(steel), gate=True, combination="Any load",
    )  # fmt: skip
    yield code.slenderness_limit(bar)._replace(demand=slenderness)
