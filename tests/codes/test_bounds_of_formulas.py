"""The caps, floors and factors of the codes' formulas, each reached on purpose."""

from math import pi, radians, sqrt

import pytest
from pytest import approx

from ductwork_cli.breech import flat_bar
from ductwork_cli.codes import ansi_a58_1 as ansi
from ductwork_cli.codes.aisc360_22 import j4_connecting_elements as j4
from ductwork_cli.codes.aisc360_22.d_tension import shear_lag
from ductwork_cli.codes.aisc360_22.f_flexure import leg_buckling
from ductwork_cli.codes.aisc360_22.j10_concentrated_forces import panel_shear
from ductwork_cli.codes.aisc_asd.allowables import web_shear
from ductwork_cli.codes.asce7_22.seismic import force_over_weight
from ductwork_cli.codes.beam_column import BeamColumn
from ductwork_cli.codes.code_sets import LRFD, code_set
from ductwork_cli.codes.design_method import Asd, Lrfd
from ductwork_cli.mechanics.frames.support_frames import Actions
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.units import MILE, MPH, PSF
from ductwork_cli.shapes import BUNDLED

A36 = Steel(36e3, 29e6)


def test_shear_lag_with_longitudinal_welds_alone():
    """AISC 360-22 Table D3.1, case 4: 6 in of weld on each edge of a 4 in leg."""
    assert shear_lag(1.2, 6.0, 4.0) == approx(108 / (108 + 16) * 0.8)


@pytest.mark.parametrize("slenderness", [24.5, 25.5])
def test_a_connecting_plate_yields_up_to_a_slenderness_of_25(slenderness):
    """J4.4."""
    part = 0.658 ** (36 * slenderness**2 / (pi**2 * 29e3)) if slenderness > 25 else 1
    found = j4.compression(Lrfd(), A36, 4.0, 0.5, slenderness * 0.5 / sqrt(12))
    assert found == approx(0.9 * part * 36e3 * 2)


def test_by_asd_shear_has_a_factor_of_1_5_and_axial_force_is_raised_by_1_6():
    """J4.2 and J10-10."""
    assert j4.shear_yielding(Asd(), 36.0, 5.0) == approx(0.6 * 36 * 5 / 1.5)
    assert panel_shear(Asd(), 36.0, 5.0, 50.0, 100.0) == approx(0.6 * 36 * 5 * (1.4 - 0.8) / 1.67)


def test_local_buckling_of_a_leg():
    """F10-6."""
    assert leg_buckling(100.0, 25.0, A36) == approx(100 * (2.43 - 1.72 * 25 * sqrt(36 / 29e3)))


def test_a_stocky_web_of_1978_is_held_to_four_tenths_of_yield():
    """1.10-1."""
    assert web_shear(20.0, 1.0, 20.0, 36e3)[2] == approx(0.4 * 36e3)


def test_the_earthquake_on_a_component_between_its_bounds():
    """ASCE 7-22 13.3-1: 0.4 SDS Ip (Hf/Rμ)(CAR/Rpo), with Hf = 1 + 2.5 z/h."""
    found = force_over_weight(0.8, 1.5, 0.6, 1.7, 2.2, 1.3)
    assert found == approx(0.4 * 0.8 * 1.5 * 2.5 / 1.7 * 2.2 / 1.3)


@pytest.mark.parametrize(
    ("feet", "tall", "Kz"),
    [(15, False, 0.8), (15.5, False, 0.369 * 15.5 ** (2 / 7)), (10, True, 0.369 * 10 ** (2 / 7))],
)
@pytest.mark.parametrize(("miles", "importance"), [(0, 1.11), (50, 1.09), (300, 1.07)])
def test_the_velocity_pressure_of_1982(feet, tall, Kz, miles, importance):
    """Rader §2.2.2. The importance factor falls over the 100 miles from a hurricane coast."""
    found = ansi.velocity_pressure(90 * MPH, 12.0 * feet, "C", miles * MILE, tall, "")
    assert found == approx(0.00256 * PSF * Kz * (importance * 90) ** 2)


def test_a_roofs_live_load_is_never_under_six_tenths():
    """Rader §2.1."""
    assert ansi.slope_reduction(radians(60)) == 0.6
    assert ansi.live_load_factor(900 * 144.0, radians(40)) == 0.6


def test_a_short_deep_bar_beside_an_opening_trips_about_its_weld():
    """E4, with G J over the polar moment about that edge; and L/r of at most 200."""
    bar = BeamColumn(BUNDLED.find("FB8X1/2"), A36, 40.0)
    found = [x.ratio() for x in flat_bar.limits(code_set(LRFD).steel, bar, Actions(1e4, 0.0, 0.0))]
    tripping = 11.2e6 * (8 - 0.63 * 0.5) * 0.5**3 / (0.5 * 8**3)
    squash = 0.9 * 0.658 ** (36e3 / tripping) * 36e3 * 4
    assert found == approx([1e4 / squash, 16 / (0.45 * sqrt(29e3 / 36)), 40 * sqrt(12) / 8 / 200])
