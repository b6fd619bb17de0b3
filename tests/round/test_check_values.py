"""The rules of a round duct against other people's programs, publications and derivations."""

from math import pi, radians, sin, sqrt

import numpy as np
import pytest
from pytest import approx

from ductwork_cli.codes.dnv_c202_13 import rings, shell
from ductwork_cli.common.loads.cases import Cases, Combination
from ductwork_cli.mechanics.sides import LEFT, RIGHT
from ductwork_cli.round.rules import patterns, ring_checks, sections, sharing
from ductwork_cli.round.rules.checks import limits
from ductwork_cli.round.rules.lone_ring import (
    PointLoad,
    bearing_load,
    point_forces,
    point_harmonics,
    spread_harmonics,
)
from ductwork_cli.round.rules.model import RoundModel
from ductwork_cli.round.rules.patterns import Amounts
from ductwork_cli.round.rules.peaks import peaks
from ductwork_cli.round.rules.rigid_rings import ShellGeometry
from ductwork_cli.round.rules.sharing import BendingRing, Span
from ductwork_cli.round.rules.wind_checks import ovalling_frequency
from ductwork_cli.round.search.lightest import select
from tests.builders.helpers import example

THETA = (np.arange(7200) + 0.5) * 2 * pi / 7200
NO_KERNS = {"bearing": np.zeros(1), "stiffeners": np.zeros(1)}


def usage(r, t, bay, axial=0.0, hoop=0.0, shear=0.0):
    return shell.usage(axial, 0.0, hoop, shear, shell.elastic_stresses(r, t, bay, 210e3), 355)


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
    assert shell.usage(161.61, 0.0, 0.0, 0.0, elastic, 235) == approx(1, abs=0.1)
    assert 1 < shell.usage(0.0, 0.0, 0.0, 69.31, elastic, 235) < 1 / 0.64


def test_hoop_buckling_is_well_under_windenburg_and_trillings():
    """Their formula is for a perfect shell, and is from memory."""
    t, bay = 1 / np.linspace(200, 1500, 14)[:, None], np.linspace(0.25, 3, 12)
    theirs = 2.42 / 0.91**0.75 * t**2.5 / (bay - 0.45 * t**0.5) / (2 * t)
    share = shell.elastic_stresses(0.5, t, bay, 1.0).hoop / theirs
    assert (share.min(), share.max()) == approx((0.60, 0.86), abs=0.01)


def test_a_long_bay_buckles_as_a_ring_does():
    """Timoshenko's E t² / 4(1 − ν²) r², less a tenth."""
    assert shell.elastic_stresses(20, 0.25, 2000, 29e6).hoop == approx(0.91 * 29e6 / 3.64 / 6400)


def test_a_bare_chimney_ovals_as_its_makers_calculation_says():
    """Jeremias, calculation 441: 10.09 Hz and 39.86 m/s, for D = 1422 mm, t = 7.65 mm, St = 0.18."""
    t, r = 7.65 / 25.4, 711 / 25.4
    found = ovalling_frequency(210e3 * 145.04, t**3 / 12 / 0.91, 0.2836 * t, r)
    assert (found, found * 1.422 / (2 * 0.18)) == approx((10.09, 39.86), rel=5e-3)


@pytest.mark.parametrize("load", [PointLoad(1, 1), PointLoad(1, 0, 1), PointLoad(1, 0, 0, 1)])
def test_a_point_load_is_in_equilibrium_and_leaves_the_ring_closed(load):
    R, (M, N, V) = 3.0, point_forces(load, 3.0, THETA)
    away = np.abs(THETA - 1)[1:-1] > 0.01

    def slope(x):
        return np.gradient(x, THETA)[1:-1][away]

    assert slope(M) == approx(R * V[1:-1][away], abs=1e-5)
    assert slope(V) == approx(N[1:-1][away], abs=1e-5)
    spectrum = 2 * (M * np.exp(-1j * np.arange(7)[:, None] * THETA)).mean(axis=1)
    assert spectrum[:2] == approx([0, 0], abs=2e-4)  # least work
    assert spectrum[2:] == approx(point_harmonics(load, R, np.arange(2, 7)), abs=2e-4)


def on_bearings(a, e=None, theta=THETA):
    a = radians(a)
    loads = (bearing_load(1, a, e or sin(a), side, y=0.5) for side in (RIGHT, LEFT))
    return sum(point_forces(load, 1, theta) for load in loads)


@pytest.mark.parametrize(
    ("a", "e", "moment"),
    [(0, None, 0.2387), (30, None, 0.0745), (45, None, 0.0491), (60, None, 0.0347),
     (90, None, 0.0146), (90, 1.04, 0.0101), (90, 1.10, 0.0250)],
)  # fmt: skip
def test_a_ring_on_two_bearings(a, e, moment):
    """Derived by least work."""
    assert np.abs(on_bearings(a, e)[0]).max() == approx(moment, abs=2e-4)


def test_roarks_ring_case_20_at_the_crown():
    M, N, _ = on_bearings(0, theta=np.zeros(1))[:, 0]
    assert approx((1 / (4 * pi), 0.75 / pi)) == (M, -N)


def test_a_side_load_on_one_bearing_or_on_both():
    one, other = (
        point_forces(bearing_load(1, pi / 2, 1, s, x=1), 1, THETA)[0] for s in (RIGHT, LEFT)
    )
    assert (np.abs(one).max(), np.abs(one + other).max() / 2) == approx((0.2387, 0.0796), abs=3e-4)


@pytest.mark.parametrize(
    ("saddle", "moment", "thrust"), [(120, 0.05285, 0.3405), (150, 0.03167, 0.3021), (180, 0.01744, 0.25)]
)  # fmt: skip
def test_a_ring_on_a_rigid_saddle_has_the_coefficients_of_asme_viii(saddle, moment, thrust):
    """Table 4.15.1 has K6 = 0.0317 and K8 = 0.3021 at 150°, and K8 = 0.3399 at 120°. The arch is
    fixed at the horns, so its own redundants are added by least work."""
    horn = pi - radians(saddle) / 2
    theta = np.array([*(np.arange(4000) + 0.5) * horn / 4000, horn])
    M, N, _ = on_bearings(0, theta=theta)
    shapes = np.array([1 + 0 * theta, np.cos(theta)])
    steady, waved = np.linalg.lstsq(shapes[:, :-1].T, -M[:-1], rcond=None)[0]
    at_horn = M[-1] + steady + waved * np.cos(horn), N[-1] - waved * np.cos(horn)
    assert np.abs(at_horn) == approx((moment, thrust), abs=6e-5)


def lone_moment(depth, amounts):
    outward, along = (np.array(amounts) @ x for x in patterns.load_harmonics(1.0, depth))
    terms = spread_harmonics(outward, along, 1.0, 1.0)[0]
    moment = (terms @ np.exp(1j * np.arange(61)[:, None] * THETA[::5])).real
    return np.abs(moment).max(), float(-(outward[1] - along[1]).real * pi)


@pytest.mark.parametrize(("depth", "moment"), [(0.1, 0.1417), (0.25, 0.1063), (0.5, 0.0829)])
def test_ash_on_a_lone_ring(depth, moment):
    """Derived from point loads."""
    found, weight = lone_moment(2 * depth, Amounts(ash=1, ash_side=0.1))
    assert found / weight == approx(moment, abs=2e-4)


def test_what_statics_says_of_a_lone_ring():
    assert lone_moment(0, Amounts(weight=1)) == approx((0, 2 * pi), abs=1e-9)
    assert lone_moment(2, Amounts(ash=1, ash_side=1)) == approx((0, pi), abs=1e-4)  # full of fluid
    assert lone_moment(1.5, Amounts(ash=1))[1] == approx(2 * pi / 3 + sqrt(3) / 4, rel=1e-4)
    assert lone_moment(0, Amounts(ovalling=12 * 0.125))[0] == approx(0.125 * 2**2, rel=1e-4)


def flat_ring(depth, width, share, r, t, start):
    """A bar from `start` beyond the shell's middle, with that share of the strip."""
    strip, own = share * rings.strip_width(r, t, 180) * t, depth * width
    arm = start + depth / 2
    shift = own * arm / (own + strip)
    inertia = own * (depth**2 / 12 + (arm - shift) ** 2) + strip * (shift**2 + t**2 / 12)
    return BendingRing(r + shift, inertia), own + strip, start + depth - shift


def test_the_rings_share_ash_as_a_separate_program_and_a_shell_model_found():
    """The same equations gave 443 and 127 kip·in, and 2,981, 5,071 and 1,855 psi. CalculiX gave 464
    and 138, and 3,277, 4,988 and 1,806. Beam theory, with each ring alone, gives 197 and 253."""
    ring, support = flat_ring(6, 0.5, 1, 90, 0.25, 0)[0], flat_ring(12, 1.25, 0.5, 90, 0.25, 0)[0]
    ash = np.array([Amounts(ash=60 / 1728, ash_side=60 / 1728)])

    def figures(allowance):
        span = Span(
            ShellGeometry(90, 0.25, 720, 4, 45, pi / 2), ring, support, 96, allowance=allowance
        )
        found = peaks(span, ash, np.zeros(1), NO_KERNS)
        moments = [allowance * found.rings[x].moment.item() / 1e3 for x in NO_KERNS]
        return np.array([*moments, *(x.max() for x in found[:3])])

    assert figures(1) == approx([443, 127, 2981, 5071, 1855], rel=4e-3)
    assert (figures(sharing.ALLOWANCE) >= 0.97 * np.array([464, 138, 3277, 4988, 1806])).all()


def test_the_same_duct_by_beam_theory_with_each_ring_alone():
    """A separate program gave 197 and 253 kip·in, and 1,757 psi. Its shear of 857 psi is low:
    V / πrt is 62,190 / 70.69."""
    ring, support = flat_ring(6, 0.5, 1, 90, 0.25, 0)[0], flat_ring(12, 1.25, 0.5, 90, 0.25, 0)[0]
    span = Span(ShellGeometry(90, 0.25, 720, 4, 45, pi / 2), ring, support, 96, allowance=1e-9)
    ash = np.array(Amounts(ash=60 / 1728, ash_side=60 / 1728))
    fields = *(one.forces[:, 0] / 1e3 for one in span.lone), *span.rigid
    found = [np.abs(np.tensordot(ash, field, 1)).max() for field in fields]
    assert found == approx([197, 253, 1757, 62190 / 70.69], rel=5e-3)


def whole_span(monkeypatch, allowance=1.15):
    """By a separate program: r = 90, t = 5/16, l = 180, L = 720 in. Factored, its weight is 90 lb/in,
    ash 45 in deep at 96 pcf with K = 0.1, and vacuum 32 in of water. It gave the support ring half
    the strip, had an allowance of 1.15, and took no pressure on the shell from weight."""
    monkeypatch.setattr(sections, "END_STRIP", 0.5)
    for module in (ring_checks, sharing):
        monkeypatch.setattr(module, "ALLOWANCE", allowance)
    session = example(
        "round-duct", duct__span="720 in", duct__diameter="179.6875 in", plate__thickness="5/16",
        plate__spacing="180", stiffeners__sections="FB8X3/4", bearing__sections="FB12X1-1/4",
        bearing__offset="6.15625", loads__ash_depth="45 in", loads__ash_density="96",
        loads__ash_side_ratio="0.1", pressure__operating_vacuum="32", temperature__operating=None,
        temperature__excursion=None, movement__friction="0", loads__lagging="0",
    )  # fmt: skip
    model = RoundModel(select(session))
    model.loads.dead = 90.0
    model.loads.surface_weight = 0.0
    model.loads.ring_weights["bearing"] = 0.0
    cases = Cases("normal", [Combination("", vacuum=1.0, ash=1.0)])
    return {(x.chapter, x.id): x for x in limits(model, cases)}


def test_a_whole_span(monkeypatch):
    found = whole_span(monkeypatch)
    ratios = [
        found[key].ratio().item()
        for key in (("shell", "buckling"), ("stiffeners", "strength"), ("bearing", "strength"))
    ]
    assert ratios == approx([0.943, 1.330, 0.724], rel=0.01)
    needs = [np.ravel(found["stiffeners", name].demand)[0] for name in ("stiffness", "area")]
    assert needs == approx([6.38, 3.38], rel=0.005)
    by_beam_theory = whole_span(monkeypatch, 1e-9)["shell", "buckling"]
    assert by_beam_theory.ratio().item() == approx(0.731, rel=0.01)
