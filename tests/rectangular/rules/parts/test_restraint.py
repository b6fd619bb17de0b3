"""The plate's restraint of a W stiffener, against Udall's Table 22 and docs/steel.md."""

from math import pi, sqrt

import pytest
from pytest import approx

from ductwork_cli.rectangular.bases.aisc import stiffeners
from ductwork_cli.rectangular.bases.aisc import stiffeners as by_2022
from ductwork_cli.rectangular.bases.rader import stiffeners as by_1986
from ductwork_cli.rectangular.design.run import result_of
from ductwork_cli.rectangular.rules.parts import restraint
from ductwork_cli.shapes import BUNDLED
from tests.builders.helpers import ASD_DUCT, check, design, example, result
from tests.builders.seeded import QUIET, E, steel, stiffener, throws
from tests.oracles.aisc_2022 import members as aisc
from tests.oracles.aisc_2022.site import Steel
from tests.oracles.optimum import assert_equals_brute_force, small_space
from tests.oracles.rader_1986 import ring
from tests.oracles.rader_1986.rader import PUBLISHED

RESTRAINED = {
    "stiffeners__family": "W",
    "stiffeners__depth": "8",
    "stiffeners__corners": "pinned",
    "stiffeners__plate_restraint": "yes",
}
pytestmark = QUIET


@pytest.mark.parametrize(
    ("d", "bf", "tf", "tw", "iy", "moment"),
    [
        (11.91, 3.97, 0.225, 0.20, 2.36, 552944),
        (8.14, 5.25, 0.33, 0.23, 7.97, 1245510),
        (6.20, 6.02, 0.365, 0.26, 13.3, 1674507),
        (7.89, 3.94, 0.205, 0.17, 2.09, 420534),
        (8.28, 5.27, 0.40, 0.25, 9.77, 1541034),
        (9.87, 3.96, 0.21, 0.19, 2.18, 477685),
        (10.2, 4.02, 0.395, 0.25, 4.29, 908280),
    ],
)
def test_udalls_seven_sections(d, bf, tf, tw, iy, moment):
    shape = BUNDLED.find("W8X10")._replace(d=d, bf=bf, tf=tf, tw=tw, Iy=iy)
    assert restraint.critical_moment(shape, 180, 48, 3 / 16, 29.5e6) == approx(moment, abs=2)


def top_of_udalls_duct(sample, section="W8X10", **changes):
    duct = design(
        sample, **RESTRAINED | changes, duct__width="15", plate__spacing="48", plate__thickness="3/16",
        stiffeners__modulus="29500", stiffeners__sections=section,
    )  # fmt: skip
    return duct, duct.basis.members.member(duct.ring("stiffeners"), 0, duct.basis.cases.rings[0])


def test_his_moment_goes_through_each_bases_transition_and_safety_factor():
    _, member = top_of_udalls_duct(ASD_DUCT)
    modulus = member.section.inertia / member.section.centroid
    slenderness, start, end = (
        pi * (29.5e6 * modulus / 420534) ** 0.5,
        1.1 * 590**0.5,
        pi * (590 / 0.7) ** 0.5,
    )
    assert stiffeners.rules_for(member).sagging_strength() == approx(
        50e3 * modulus * (1 - 0.3 * (slenderness - start) / (end - start)), rel=1e-4
    )
    duct, member = top_of_udalls_duct(
        "published-example", pressure__operating_vacuum="0", pressure__excursion_vacuum="0"
    )
    critical = 420.534 * member.section.centroid / member.section.inertia
    allowed = (2 / 3 - 50 * pi**2 * 29000 / critical / 1530e3) * 50
    load = ((490 / 48 + 7 + 25 + 20.2) * 4 + 2.96 * 490 / 144) / 12000
    ratio = check(duct.ring_checks("stiffeners"), "top stiffener", "Outer").by_combination[
        "Unit down + maintenance and snow on top"
    ]
    assert ratio == approx(load * 180**2 / 8 * critical / 420.534 / allowed, rel=1e-4)


@pytest.mark.parametrize(
    ("section", "changes", "reason"),
    [
        ("W14X22", {}, "not a W6 to W12"),
        ("W8X67", {}, "torsion parameter"),
        ("WT6X13", {}, "not a W shape"),
        ("W8X10", {"stiffeners__corners": "rigid"}, "not simply supported"),
        ("W8X10", {"stiffeners__unbraced_length": "90"}, "has braces"),
    ],
)
def test_outside_his_study_the_code_stands_and_the_output_says_so(section, changes, reason):
    with_it, without = (
        top_of_udalls_duct(ASD_DUCT, section, **changes, stiffeners__plate_restraint=on)[0]
        for on in ("yes", "no")
    )
    assert check(with_it.ring_checks("stiffeners"), "top stiffener", "Outer") == check(
        without.ring_checks("stiffeners"), "top stiffener", "Outer"
    )
    assert reason in result_of(with_it).remarks[-1]


def test_the_saving_is_shown():
    with_it, without = (
        result(ASD_DUCT, **RESTRAINED | {"stiffeners__plate_restraint": on}) for on in ("yes", "no")
    )
    saving = without.takeoff.weight() - with_it.takeoff.weight()
    assert (
        saving > 0
        and f"saves {saving:,.0f} lb" in with_it.remarks[-1]
        and "5% of its squash load" in with_it.remarks[-1]
    )


@pytest.mark.slow
def test_the_optimiser_equals_brute_force_hot_and_restrained():
    changes = (
        RESTRAINED
        | small_space(4)
        | {
            "optimize__sections": "W6X8.5; W6X12; W8X10; W8X13; W8X18",
            "temperature__operating": "650",
            "temperature__excursion": "800",
        }
    )
    assert assert_equals_brute_force(example(**changes)).ok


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
        found = by_2022.rules_for(member._replace(may_use_plate=True)).sagging_strength(crushing)
        assert found / 1000 == approx(
            max(known.outer, min(helped, local, fy * sxt) * (not crushing))
        )
