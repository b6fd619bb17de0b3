"""Stiffeners and webs by AISC 360-22, against tests/oracles/aisc_2022 and the formulas cited."""

from math import hypot, inf, pi, sqrt

import pytest
from pytest import approx

from ductwork_cli.codes.aisc360_22.c_stability import b1_amplifier, b2_amplifier, drift_amplifier
from ductwork_cli.codes.aisc360_22.e_compression import (
    BOX_WALL,
    OUTSTAND,
    STIFFENED,
    effective_width,
    nominal_column_stress,
)
from ductwork_cli.codes.aisc360_22.f_flexure import BuiltUpSection, limiting_stress, rolled_moment
from ductwork_cli.codes.aisc360_22.g_shear import tension_field_coefficient
from ductwork_cli.codes.aisc360_22.h_combined import interaction
from ductwork_cli.codes.code_sets import code_set
from ductwork_cli.codes.design_method import Asd, Lrfd
from ductwork_cli.rectangular.bases.aisc import girder, stiffeners, web_stiffeners
from ductwork_cli.rectangular.rules.parts.ring import Forces
from ductwork_cli.shapes import BUNDLED
from tests.builders.seeded import ASD, LRFD, QUIET, E, factored, ratios, steel, stiffener, throws
from tests.oracles.aisc_2022 import members as theirs
from tests.oracles.aisc_2022.site import Steel

pytestmark = QUIET


def test_column_curve_and_interaction():
    for dice in throws(150):
        elastic, axial, bending = dice.spread(10, 60), dice.spread(0.1, 0.4), dice.random()
        assert nominal_column_stress(elastic, 50) == approx(theirs.column_stress(50, elastic))
        assert interaction(axial, bending) == approx(theirs.interaction(axial, bending))


def test_effective_widths():
    pairs = (
        (STIFFENED, theirs.STIFFENED),
        (BOX_WALL, theirs.BOX_WALL),
        (OUTSTAND, theirs.UNSTIFFENED),
    )
    for dice in throws(100):
        for element, constants in pairs:
            stress = dice.uniform(10, 50)
            width = constants[0] * sqrt(E / stress) * dice.pick(1.001, dice.spread(0.7, 3))
            assert effective_width(width, 1, element, E, stress) == approx(
                theirs.effective_width(width, 1, Steel(50, E), stress, constants)
            )


def test_rolled_shapes_with_flanges_of_any_slenderness():
    for dice in throws(300):
        shape, fy, unbraced = dice.shape("W", "C"), dice.pick(36, 50, 70), dice.spread(20, 700)
        shape = shape._replace(tf=shape.tf * dice.pick(1, dice.spread(0.1, 1)))
        shape = shape._replace(tw=shape.tw * dice.pick(1, dice.spread(0.15, 1)))
        for ours, length in ((unbraced, unbraced), (None, 0)):
            assert rolled_moment(shape, steel(fy), ours) / 1000 == approx(
                theirs.rolled_moment(shape._asdict(), Steel(fy, E), length)[0]
            )


def drawn(dice):
    """One stiffener, as the product and as the reference have it."""
    shape, t = dice.shape("WT", "W", "C", deepest=20), dice.spread(0.1, 1)
    own, plate = dice.pick(36, 50, 130), dice.pick(36, 50, 130)
    length = dice.spread(30, 400)
    unbraced = length * dice.pick(1, dice.spread(0.1, 1))
    known = theirs.stiffener(
        shape.name, t, dice.spread(3, 80), length, unbraced, Steel(plate, E), Steel(own, E), False
    )
    return stiffener(shape, t, known.strip, length, unbraced, steel(own), steel(plate)), known


def test_strengths_of_a_stiffener():
    for dice in throws(300):
        member, known = drawn(dice)
        own = stiffeners.rules_for(member)
        rules = (
            own.sagging_strength,
            own.hogging_strength,
            own.compressive_strength,
            own.shear_strength,
        )
        assert [rule() / 1000 for rule in rules] == approx(
            [known.outer, known.plate, known.compression, known.shear]
        )


def test_the_onset_of_buckling():
    """F4-6a and F4-6b."""
    for tension, share in ((0.3, 0.5), (0.52, 0.52), (0.68, 0.68), (0.75, 0.7), (2, 0.7)):
        section = BuiltUpSection(Sxc=40, Sxt=40 * tension, hc=0, ho=0, J=0)
        assert limiting_stress(section, 50) == approx(50 * share)


def test_a_stiffener_as_a_beam_column():
    """H1 with B1 of Appendix 8, at 0.8 EI in a frame that sways; D2; G2.1."""
    for dice in throws(120):
        (member, known), basis, swaying = drawn(dice), dice.pick(ASD, LRFD), dice.pick(True, False)
        euler, phi = pi**2 * known.ei / known.length**2 * (0.8 if swaying else 1), factored(basis)
        axial = dice.pick(-0.1, 0.1, 0.6, 1.2) * dice.random() * dice.pick(known.compression, euler)
        sag, hog, shear = (dice.spread(1, 300) for _ in range(3))
        share = (1 if basis == LRFD else 1.6) * max(axial, 0) / euler
        grown = 1 / (1 - share) if share < 1 else inf
        used = max(axial / known.compression, -axial / known.tension) / phi
        forces = Forces(0.0, 1000 * axial, 0.0, 0.0, 1000 * sag, 1000 * hog, 1000 * shear)
        limits = stiffeners.strength_limits(
            member._replace(swaying=swaying), forces, code_set(basis).steel.method
        )
        assert ratios(limits) == approx({
            "Outer flange in compression": theirs.interaction(used, grown * sag / phi / known.outer),
            "Plate in compression": theirs.interaction(used, grown * hog / phi / known.plate),
            "Shear": shear / (phi * known.shear),
        })  # fmt: skip


def test_a_load_beyond_the_euler_load_is_never_carried():
    assert b1_amplifier(150.0, 100.0, Lrfd()) == inf
    assert b2_amplifier(0.7, Lrfd()) > 1e5 and drift_amplifier(0.9) > 1e5


def test_sway_amplifiers():
    """A-8-6 and A-8-7 with RM = 0.85; C2.3 softens the frame to 0.8."""
    for index in (0.05, 0.4):
        assert b2_amplifier(index, Lrfd()) == approx(1 / (1 - index / 0.68))
        assert b2_amplifier(index, Asd()) == approx(1 / (1 - 1.6 * index / 0.68))
    assert drift_amplifier(0.8) == approx(1 / (1 - 0.8 / 0.85))


def test_proportions_of_a_stiffener():
    """The web is held to half of Table B4.1b's 5.70, and a web stiffener's flange to G2.4(d)."""
    for dice in throws(20):
        member, known = drawn(dice)
        root, s = sqrt(E / known.own_steel.fy), known.shape
        web = {"Slender web": theirs.web_depth(s) / s["tw"] / (5.70 / 2 * root)}
        flange = {"Slender outer flange": theirs.outstand(s) / s["tf"] / (0.56 * root)}
        assert ratios(stiffeners.rules_for(member).proportions(False)) == approx(web)
        assert ratios(stiffeners.rules_for(member).proportions(True)) == approx(web | flange)


def web(dice):
    height, aspect, fy = dice.spread(40, 200), dice.spread(0.3, 6), dice.pick(36, 50, 70)
    slenderness = dice.spread(50, 500)
    kv = 5 + 5 / aspect**2 if aspect <= 3 else 5.34
    return (
        height,
        aspect,
        fy,
        slenderness,
        *theirs.shear_coefficients(slenderness, kv, Steel(fy, E)),
    )


def test_a_web_in_shear():
    """G2.1 and G2-8 within the limits of F13.2, and buckling alone beyond them."""
    for dice in throws(400):
        height, aspect, fy, slenderness, cv1, cv2 = web(dice)
        limit = min(12 * sqrt(E / fy), 0.4 * E / fy if aspect > 1.5 else inf)
        field = cv2 + (1 - cv2) / (1.15 * (aspect + hypot(1, aspect))) * (aspect <= 3)
        shares = [cv1, max(cv1, field)] if slenderness <= limit else [cv2, cv2]
        panel = girder.WebPanel(height, height / slenderness, aspect * height, steel(fy))
        full = 600 * fy * height**2 / slenderness
        assert [panel.nominal_shear(inside) / full for inside in (False, True)] == approx(shares)


def test_the_limits_of_a_web():
    """F13.2 at 50 ksi: 12 √580 = 289 up to a/h = 1.5, and 0.4 × 580 = 232 beyond."""
    for aspect, limit in ((1.49, 289), (1.51, 232)):
        within = [
            girder.WebPanel(100, 100 / slenderness, 100 * aspect, steel(50)).within_limits()
            for slenderness in (limit - 1, limit + 1)
        ]
        assert within == [True, False]


def test_the_tension_field():
    """G2-7 and G2-8, which G2.2 allows up to a/h = 3."""
    for stout, aspect, gain in ((True, 2, sqrt(5)), (False, 2, 2 + sqrt(5)), (False, 3.1, inf)):
        assert tension_field_coefficient(0.3, aspect, stout) == approx(0.3 + 0.7 / (1.15 * gain))


def test_the_inertia_of_a_web_stiffener():
    """G2.4(e)."""
    for dice in throws(200):
        (h, aspect, fy, slenderness, cv1, cv2), basis = web(dice), dice.pick(ASD, LRFD)
        shape, own, t = dice.shape("WT", "W", "C"), dice.pick(36, 50), h / slenderness
        member = stiffener(shape, t, 10, h, h, steel(own), steel(fy), aspect * h)
        used = cv2 * dice.spread(0.5, 4)
        rho = 0 if used <= cv2 else 1 if used >= cv1 else (used - cv2) / (cv1 - cv2)
        first = h**4 * max(fy / own, 1) ** 1.3 / 40 * (fy / E) ** 1.5
        second = max(2.5 / aspect**2 - 2, 0.5) * min(aspect, 1) * h * t**3
        shear = used * factored(basis) * 600 * fy * h * t
        limit = web_stiffeners.stiffness_limit(member, h, shear, code_set(basis).steel.method)
        assert (limit.demand, limit.capacity) == approx(
            (
                second + max(first - second, 0) * rho,
                shape.Ix + shape.area * (shape.d - shape.y) ** 2,
            )
        )


@pytest.mark.parametrize("name", ["WT6X13", "W8X18", "C8X11.5"])
def test_slender_flanges_lose_area_in_compression(name):
    known = theirs.stiffener(name, 0.25, 30, 40, 10, Steel(50, E), Steel(50, E), False)
    member = stiffener(BUNDLED.find(name), 0.25, known.strip, 40, 10, steel(50), steel(50))
    known.shape = known.shape | {"tf": 0.1}
    thin = member._replace(shape=member.shape._replace(tf=0.1))
    assert stiffeners.rules_for(thin).compressive_strength() / 1000 == approx(
        theirs.compression(known)[0]
    )
