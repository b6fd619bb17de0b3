"""AISC 360-22 and ASCE 7-22: published check values, through the functions that the design uses.

AISC's Design Examples and the ASCE values are as public test suites give them.
"""

from math import sqrt

import pytest
from pytest import approx

from ductwork_cli.codes.aisc360_22 import j4_connecting_elements as j4
from ductwork_cli.codes.aisc360_22.d_tension import slotted_pipe_shear_lag, tensile_rupture
from ductwork_cli.codes.aisc360_22.e_compression import (
    STIFFENED,
    effective_width,
    elastic_column_stress,
    nominal_column_stress,
)
from ductwork_cli.codes.aisc360_22.f_flexure import rolled_moment
from ductwork_cli.codes.aisc360_22.g_shear import nominal_shear, tension_field_coefficient
from ductwork_cli.codes.aisc360_22.h_combined import interaction
from ductwork_cli.codes.aisc360_22.j2_welds import fillet_strength
from ductwork_cli.codes.asce7_22.wind import altitude_factor, exposure_coefficient
from ductwork_cli.codes.design_method import RUPTURE, Asd, Lrfd
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.rectangular.rules.parts.web_panel import WebPanel
from ductwork_cli.shapes import BUNDLED

A992 = Steel(50e3, 29e6)
A36 = Steel(36e3, 29e6)
KIP_FT = 12e3


@pytest.mark.parametrize(
    ("name", "steel", "unbraced", "cb", "moment"),
    [
        ("W18X50", A992, None, 1, 421),
        ("W18X50", A992, 140, 1.01, 339),
        ("W18X50", A992, 210, 1.30, 320),
        ("C15X33.9", A36, None, 1, 152),
        ("C15X33.9", A36, 60, 1, 145),
        ("W21X48", A992, None, 1, 442),
    ],
)
def test_examples_f1_to_f3(name, steel, unbraced, cb, moment):
    assert rolled_moment(BUNDLED.find(name), steel, unbraced, cb) / KIP_FT == approx(
        moment, rel=0.01
    )


def test_example_e1():
    shape = BUNDLED.find("W14X132")
    stress = nominal_column_stress(
        elastic_column_stress(360 / sqrt(shape.Iy / shape.area), 29e6), 50e3
    )
    assert Lrfd().available(stress * shape.area) == approx(893e3, rel=0.01)


@pytest.mark.parametrize(
    ("spacing", "field", "shear"), [(1000, False, 196), (42, False, 241), (90, True, 206)]
)
def test_example_g8(spacing, field, shear):
    """These values are for Fy = 50 ksi."""
    aspect, cv1, cv2 = WebPanel(33, 5 / 16, spacing, A992).coefficients()
    coefficient = tension_field_coefficient(cv2, aspect, True) if field else cv1
    assert nominal_shear(36 * 5 / 16, coefficient, 50e3) / 1000 == approx(shear, rel=0.01)


def test_example_h1():
    assert interaction(400 / 1130, 250 / 642 + 80 / 311) == approx(0.93, rel=0.01)
    assert interaction(0.1, 0.5) == approx(0.55)


def test_effective_width_by_e7():
    elastic = (1.31 * 1.49 * sqrt(29000 / 50) / 80) ** 2 * 50
    expected = 20 * (1 - 0.18 * sqrt(elastic / 30)) * sqrt(elastic / 30)
    widths = [effective_width(b, 0.25, STIFFENED, 29e6, 30e3) for b in (20, 11)]
    assert widths == approx([expected, 11])


def test_asce_check_values():
    assert [exposure_coefficient("C", 12 * z) for z in (10, 100)] == approx(
        [0.85115, 1.25358], abs=1e-5
    )
    assert altitude_factor(6000) == approx(0.98206, abs=1e-5)


def test_a_fillet_has_the_usual_strength():
    """The familiar 1.392 and 0.928 kip/in for each sixteenth of E70."""
    found = [fillet_strength(method, 1 / 16, 70.0) for method in (Lrfd(), Asd())]
    assert found == approx([1.392, 0.928], abs=5e-4)


def test_a_slotted_tube():
    """AISC's Design Example D.5, seen at second hand: an HSS6.000x0.500 of A500 grade C, welded for
    16 in to a 1/2 in gusset, has Pn = 465 kip, which gives 349 by LRFD and 233 by ASD."""
    net = 8.09 - 2 * 0.465 * (0.5 + 1 / 16)
    nominal = tensile_rupture(62.0, net, slotted_pipe_shear_lag(6.0, 0.5, 16.0))
    found = [nominal, *(method.available(nominal, RUPTURE) for method in (Lrfd(), Asd()))]
    assert found == approx([465, 349, 233], abs=0.6)


def test_connecting_plates():
    """At Lc/r = 60, Fe is 79.5 ksi, so A36 has 0.9 × 36 × 0.658^0.453 = 26.8 ksi."""
    thickness = 10 * sqrt(12) / 60
    found = j4.compression(Lrfd(), Steel(36.0, 29000.0), 1 / thickness, thickness, 10.0)
    assert found == approx(26.8, abs=0.05)
    assert j4.compression(Asd(), Steel(36.0, 29000.0), 4.0, 1.0, 7.0) == approx(36 * 4 / 1.67)
    assert j4.block_shear(Lrfd(), 36.0, 58.0, 6.0, 2.0) == approx(0.75 * (0.6 * 36 * 6 + 58 * 2))
