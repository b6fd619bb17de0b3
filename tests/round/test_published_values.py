"""The shell's buckling and a ring's ovalling, against publications and other people's programs."""

import numpy as np
from pytest import approx

from ductwork_cli.codes.dnv_c202_13 import shell
from ductwork_cli.round.rules.wind_checks import ovalling_frequency


def usage(r, t, bay, axial=0.0, hoop=0.0, shear=0.0):
    return shell.buckling_ratio(
        axial, 0.0, hoop, shear, shell.elastic_stresses(r, t, bay, 210e3), 355
    )


def test_a_monopile_of_a_public_design_note():
    found = shell.elastic_stresses(4665, 60.8, 35000, 210e3)
    assert (found.axial, found.shear, found.hoop) == approx((674.1, 151, 23.1), rel=3e-3)
    assert usage(4665, 60.8, 35000, 170.1, 27, 4.6) == approx(2.20, abs=0.01)


def test_the_cases_of_anybucklings_review():
    """With hoop stress it prints 2.624, for ψ = 2; with the 4 of lateral pressure that is 2.3745."""
    assert usage(6500, 19, 3300, 40, 0, 10) == approx(0.738, abs=5e-4)
    assert usage(6500, 19, 3300, 40, 50, 10) == approx(2.3745, abs=5e-4)
    assert usage(500, 12, 3000, 150) == approx(0.506, abs=5e-4)


def test_api_2u_appendix_b_is_stronger():
    """It prints 16.07 ksi along the shell and 19.80 round it. Ours were worked by hand."""
    found = shell.elastic_stresses(299.625, 0.75, 60, 29000)
    assert (found.axial, found.hoop) == approx((12.19, 19.19), abs=0.006)
    assert found.axial < 16.07 and found.hoop < 19.80


def test_a_chimneys_design_stresses_are_near_those_of_en_1993_1_6():
    """Jeremias, calculation 441, prints 161.61 MPa along the shell and 69.31 in shear. Ours is
    7% higher along it, since EN reduces a bay so long: 9.5 diameters, where we allow 3."""
    elastic = shell.elastic_stresses(707.175, 7.65, 13500, 210e3)
    assert shell.buckling_ratio(161.61, 0.0, 0.0, 0.0, elastic, 235) == approx(1, abs=0.1)
    assert 1 < shell.buckling_ratio(0.0, 0.0, 0.0, 69.31, elastic, 235) < 1 / 0.64


def test_hoop_buckling_is_well_under_windenburg_and_trillings():
    """Their formula is for a perfect shell, and is from memory."""
    t = 1 / np.linspace(200, 1500, 14)[:, None]
    bay = np.linspace(0.25, 3, 12)
    theirs = 2.42 / 0.91**0.75 * t**2.5 / (bay - 0.45 * t**0.5) / (2 * t)
    share = shell.elastic_stresses(0.5, t, bay, 1.0).hoop / theirs
    assert (share.min(), share.max()) == approx((0.60, 0.86), abs=0.01)


def test_a_long_bay_buckles_as_a_ring_does():
    """Timoshenko's E t² / 4(1 − ν²) r², less a tenth."""
    assert shell.elastic_stresses(20, 0.25, 2000, 29e6).hoop == approx(0.91 * 29e6 / 3.64 / 6400)


def test_a_bare_chimney_ovals_as_its_makers_calculation_says():
    """Jeremias, calculation 441: 10.09 Hz and 39.86 m/s, for D = 1422 mm, t = 7.65 mm, St = 0.18."""
    t = 7.65 / 25.4
    r = 711 / 25.4
    found = ovalling_frequency(210e3 * 145.04, t**3 / 12 / 0.91, 0.2836 * t, r)
    assert (found, found * 1.422 / (2 * 0.18)) == approx((10.09, 39.86), rel=5e-3)
