"""Hot steel and the plate's restraint, by the tables and formulas of docs/steel.md."""

from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

from ductwork_cli.common.steel import steels as hot_steel
from ductwork_cli.rectangular.bases.aisc import stiffeners as by_2022
from ductwork_cli.rectangular.bases.rader import stiffeners as by_1986
from ductwork_cli.rectangular.rules.parts import restraint
from ductwork_cli.shapes import BUNDLED
from tests.builders.helpers import example
from tests.builders.seeded import QUIET, E, steel, stiffener, throws
from tests.oracles.aisc_2022 import members as aisc
from tests.oracles.aisc_2022.site import Steel, retained
from tests.oracles.rader_1986 import ring
from tests.oracles.rader_1986.rader import PUBLISHED

pytestmark = QUIET
# Type 304 by ASME II-D, Tables Y-1 and TM-1, in ksi at 70 °F and from 100 to 1,000 °F.
YIELD = (30.0, 30.0, 25.0, 22.4, 20.7, 19.4, 18.4, 17.6, 16.9, 16.2, 15.5)
MODULUS = (28.3, 28.1, 27.6, 27.0, 26.5, 25.8, 25.3, 24.8, 24.1, 23.5, 22.8)


@pytest.mark.parametrize(("fy", "modulus"), [(36, 29.0), (25, 27.0)])
def test_stainless_steel(fy, modulus):
    sample = example(
        movement__metal="stainless", plate__yield=f"{fy}", plate__modulus=f"{modulus * 1000}"
    )
    for degrees in range(60, 1001, 10):
        found = hot_steel.hot_steel(
            sample.with_values({"temperature.operating": degrees}), "plate", False
        )
        table = [np.interp(degrees, [70, *range(100, 1001, 100)], x) for x in (YIELD, MODULUS)]
        assert found == approx(
            (1e3 * table[0] * min(fy / 30, 1), 1e6 * table[1] * min(modulus / 28.3, 1))
        )


def test_carbon_steel():
    for degrees in (-40, 68, 300, 700, 1000):
        assert hot_steel.retained(degrees) == approx(retained(degrees))


def test_cold_gets_no_credit_from_a_table():
    table = [["-32", "50", "31000"], ["168", "30", "27000"]]
    session = example(temperature__operating="0", plate__hot_table=table)
    assert hot_steel.hot_steel(session, "plate", False) == approx((40e3, 29e6))


def torsion_parameter(s, length):
    """Udall 4.4, for a beam 1.7 times as deep, with G = 0.385 E."""
    depth = 1.7 * s.d
    return (
        pi
        / length
        * sqrt(depth**2 * s.Iy / 4 / (0.385 * (2 * s.bf * s.tf**3 + depth * s.tw**3) / 3))
    )


def restrained(shape, parameter, t=0.25, fy=50):
    length = torsion_parameter(shape, 1) / parameter
    strip = 1.5 * t * sqrt(E / fy)
    return stiffener(shape, t, strip, length, length, steel(fy), steel(fy))._replace(
        may_use_plate=True
    )


def test_what_udall_studied():
    shape = BUNDLED.find("W8X18")
    for parameter, inside in ((0.98, False), (1.0, True), (1.5, True), (1.53, False)):
        assert restraint.in_scope(restrained(shape, parameter), 0.0) == inside
    for depth, inside in ((5.5, False), (5.9, True), (12.5, True), (12.9, False)):
        assert restraint.in_scope(restrained(shape._replace(d=depth), 1.2), 0.0) == inside
    member = restrained(shape, 1.2)
    for share, inside in ((0.049, True), (0.051, False)):
        assert restraint.in_scope(member, share * 50e3 * member.section.area) == inside
    assert restraint.may_apply(member)
    for change in (
        {"may_use_plate": False},
        {"unbraced": 0.99 * member.length},
        {"shape": BUNDLED.find("WT6X13")},
        {"ring": member.ring._replace(rigid=True)},
        {"ring": member.ring._replace(bays=(2, 1))},
        {"ring": member.ring._replace(bays=(1, 2))},
    ):
        assert not restraint.may_apply(member._replace(**change))


def test_restraint_goes_through_each_basis_own_curve():
    """By the slenderness with the same elastic stress: F4-2 in 2022, and 1.5-6a or 6b in 1986."""
    for dice in throws(80):
        shape = BUNDLED.find(dice.pick("W6X9", "W8X10", "W8X18", "W10X12", "W12X14", "W12X26"))
        t, fy = dice.spread(0.05, 0.8), dice.pick(36, 50, 65)
        member = restrained(shape, dice.uniform(1, 1.5), t, fy)
        length, crushing = member.length, dice.pick(0.0, 1e6)
        critical = restraint.critical_moment(shape, length, 48, t, 1000 * E) / 1000

        d = PUBLISHED | {
            "sides": [length / 12] * 4,
            "thickness": [t] * 4,
            "plate_yield": fy,
            "stiffener_yield": fy,
        }
        known = ring.member(d, 0, shape.name, False)
        free = fy * ring.inward_allowables(d, known, 0, 1)[0]
        known.rt = length / (pi * sqrt(E * known.inertia / known.outer / critical))
        helped = fy * ring.inward_allowables(d, known, 0, 1)[0]
        found = by_1986.outer_flange_stress(member, 0.6, 1.0, "normal", crushing)
        assert found / 1000 == approx(free if crushing else max(free, helped))

        known = aisc.stiffener(shape.name, t, 48, length, None, Steel(fy, E), Steel(fy, E), False)
        member = stiffener(shape, t, known.strip, length, length, steel(fy), steel(fy))
        sxc, sxt = (known.inertia / y for y in (known.centroid, shape.d + t - known.centroid))
        fl, root = fy * min(max(sxt / sxc, 0.5), 0.7), sqrt(E / fy)
        ratio, limit = pi * sqrt(E * sxc / critical), pi * sqrt(E / fl)
        helped = (
            critical
            if ratio > limit
            else sxc * min(aisc.between(ratio, 1.1 * root, limit, fy, fl), fy)
        )
        local = aisc.flange_buckling(known.shape, known.steel, fy * sxc, fl * sxc, sxc, root)
        found = by_2022.rules_for(member._replace(may_use_plate=True)).sagging(crushing)
        assert found / 1000 == approx(
            max(known.outer, min(helped, local, fy * sxt) * (not crushing))
        )
