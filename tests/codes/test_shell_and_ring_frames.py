"""The formulas of DNV-RP-C202 (2013) that are used. Units are N and mm.

The first tests take each to a limit where classical theory has the answer (Timoshenko and Gere, Theory
of Elastic Stability). The rest pin the empirical constants, as the open programs write them.
"""

from math import cos, cosh, pi, sin, sinh, sqrt

import pytest
from pytest import approx

from ductwork_cli.codes.dnv_c202_13 import rings, shell

E, FY = 210e3, 355.0
# The radius, the thickness and the bay. The longest lie on each side of (3.4.4) and (3.4.5).
BAYS = [(2000, 20, 120), (2000, 8, 600), (3000, 6, 4000), *((400, 4, 4000 * x) for x in (2.2, 2.3, 3.8, 3.9))]  # fmt: skip


def test_a_very_short_bay_buckles_as_a_flat_plate():
    """Along the duct it is a hinged strip; a long hinged plate has k = 5.34 in shear, and 4 lengthwise."""
    t, bay = 10, 200
    rigidity = E * t**3 / (12 * (1 - 0.3**2))
    euler_stress = pi**2 * rigidity / bay**2 / t
    stresses = shell.elastic_stresses(r=1e12, t=t, bay=bay, E=E)
    assert stresses == approx([k * euler_stress for k in (1, 1, 5.34, 4)], rel=1e-4)


def test_a_long_stocky_bay_has_half_the_classical_axial_stress():
    """A perfect cylinder buckles at E t / r √(3 (1 − ν²)). The allowance for imperfections starts at 1/2."""
    r, t = 10, 10
    classical = E * t / r / sqrt(3 * (1 - 0.3**2))
    stresses = shell.elastic_stresses(r, t, bay=1e4, E=E)
    assert (stresses.axial, stresses.bending) == approx((classical / 2, classical / 2), rel=4e-3)


def test_a_lone_ring_shares_the_pressure_as_a_beam_on_an_elastic_foundation_does():
    """A line load round a long cylinder is resisted by a width 2/β of it."""
    p, r, t, area = 0.05, 2000, 8, 1500
    beta = (3 * (1 - 0.3**2)) ** 0.25 / sqrt(r * t)
    shell_area = 2 / beta * t
    expected = p * r / t * shell_area / (shell_area + area)
    stress = rings.hoop_stress(p, along=0.0, r=r, t=t, bay=1e5, area=area, edge=r)
    assert stress == approx(expected, rel=2e-3)


def test_a_ring_with_no_depth_needs_one_and_a_half_times_its_buckling_load():
    """A ring buckles under a line load of 3 E I / R³. With no depth, being out of round adds no stress."""
    p, r, bay = 0.01, 2000, 2500
    inertia = rings.inertia_for_vacuum(p, r=r, R=r, bay=bay, zt=0.0, E=E, fr=FY, hoop=40)
    assert 3 * E * inertia / r**3 == approx(1.5 * p * bay)


@pytest.mark.parametrize(("r", "t", "bay"), BAYS)
def test_elastic_buckling_by_table_3_2(r, t, bay):
    Z = bay**2 / r / t * sqrt(0.91)

    def stress(psi, xi, rho):
        return psi * sqrt(1 + (rho * xi / psi) ** 2) * pi**2 * E / 10.92 * (t / bay) ** 2

    length = bay / r / sqrt(r / t)
    assert shell.elastic_stresses(r, t, bay, E) == approx((
        stress(1, 0.702 * Z, 0.5 * (1 + r / 150 / t) ** -0.5),
        stress(1, 0.702 * Z, 0.5 * (1 + r / 300 / t) ** -0.5),
        0.25 * E * (t / r) ** 1.5 if length > 3.85 else stress(5.34, 0.856 * Z**0.75, 0.6),
        0.25 * E * (t / r) ** 2 if length > 2.25 else stress(4, 1.04 * Z**0.5, 0.6),
    ))  # fmt: skip


@pytest.mark.parametrize("scale", [1, 6, 40])
@pytest.mark.parametrize("stresses", [(30, 50, 20, 10), (-30, 50, 20, 10), (60, -20, -40, 5)])
def test_the_stresses_together(stresses, scale):
    axial, bending, hoop, shear = stresses
    elastic = shell.ElasticStresses(*(scale * x for x in (150.0, 180.0, 90.0, 60.0)))
    total = sqrt((axial + bending) ** 2 - (axial + bending) * hoop + hoop**2 + 3 * shear**2)
    parts = zip((axial, bending, shear, hoop), elastic, strict=True)
    slender = sqrt(FY / total * sum(max(x, 0) / buckles for x, buckles in parts))
    factor = 1.15 if slender < 0.5 else 1.45 if slender > 1 else 0.85 + 0.6 * slender
    assert shell.buckling_ratio(*stresses, elastic, FY) == approx(
        total * factor * sqrt(1 + slender**4) / FY
    )


def test_a_tube_is_a_column_beyond_a_length():
    assert (shell.stocky_length(900, E, FY) / (900 / sqrt(2))) ** 2 == approx(2.5 * E / FY)


@pytest.mark.parametrize(("r", "t", "bay"), BAYS[:3])
@pytest.mark.parametrize(("p", "along"), [(0.05, 12.0), (-0.05, 12.0)])
def test_a_ring_with_its_strip_of_shell(r, t, bay, p, along):
    assert rings.strip_width(r, t, bay) == approx(min(bay, 1.56 * sqrt(r * t) / (1 + 12 * t / r)))
    assert rings.least_area(r, t, bay) == approx(
        (2 * (r * t / bay**2) ** 2 / 0.91 + 0.06) * bay * t
    )
    b = 2 * bay / (1.56 * sqrt(r * t))
    width = 2 * bay / b * (cosh(b) - cos(b)) / (sinh(b) + sin(b))
    stress = (p * r / t - 0.3 * along) / (1 + 1500 / (width * t)) * r / (r + 150)
    found = rings.hoop_stress(p, along, r, t, bay, 1500, r + 150)
    assert found == approx(abs(stress), rel=1e-6)


def test_the_stiffness_that_a_ring_needs():
    r, R, t, bay, span = 2000, 2040, 8, 2500, 15000
    assert rings.inertia_for_compression(30, t, R, bay, E) == approx(30 * t * R**4 / 500 / E / bay)
    assert rings.inertia_for_shear(25, t, R, bay, span, E) == approx(
        (25 / E) ** (8 / 5) * (R / span) ** (1 / 5) * span * R * t * bay
    )
    bracket = 1.5 + 3 * E * 110 * 0.005 * r / (R**2 * (320 / 2 - 40))
    assert rings.inertia_for_vacuum(0.01, r, R, bay, 110, E, 320, 40) == approx(
        0.01 * r * R**2 * bay / (3 * E) * bracket
    )
    spent = rings.inertia_for_vacuum(0.01, r, R, bay, 110, E, 320, 170)
    assert spent > rings.inertia_for_vacuum(0.01, r, R, bay, 110, E, 320, 159)


def test_the_proportions_of_a_ring():
    k, r, h, tw = sqrt(E / FY), 2000, 180, 8
    assert rings.deepest_bar(tw, k) == approx(0.4 * tw * k)
    assert rings.narrowest_flange(h, r, k) == approx(7 * h / sqrt(10 + E / FY * h / r))
    for flange in 1000, 9000:
        g, web = r * tw / flange, h * tw
        # h/tw = (2/3) √(r Aw E / h Af Fy), and e/tw = (r/h) Aw / 3 Af
        deepest = min(1.35 * k, 2 / 3 * sqrt(r * web * E / (h * flange * FY)))
        assert rings.deepest_web(tw, g, k) == approx(tw * deepest)
        assert rings.largest_offset(tw, g) == approx(tw * r / h * web / flange / 3)
