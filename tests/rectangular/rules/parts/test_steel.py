"""Hot steel, against the NIST table; the plate's restraint, against Udall's Table 22."""

from math import pi

import pytest
from pytest import approx

from ductwork_cli import InputError
from ductwork_cli.codes.hot_steel import retained
from ductwork_cli.common.steel.steels import hot_steel
from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.bases.aisc import stiffeners
from ductwork_cli.rectangular.design.run import result_of
from ductwork_cli.rectangular.rules.parts import restraint
from ductwork_cli.shapes import BUNDLED
from tests.builders.helpers import ASD_DUCT, NAMED, check, design, example, result
from tests.oracles.optimum import assert_equals_brute_force, small_space

NIST = {
    200: (0.952, 0.978),
    400: (0.884, 0.941),
    600: (0.819, 0.890),
    700: (0.785, 0.853),
    800: (0.743, 0.807),
    1000: (0.602, 0.682),
    20: (1, 1),
}
TABLE = [
    ["70 F", "30", "28000"],
    {"temperature": "1200 F", "yield": "10 ksi", "modulus": "20000 ksi"},
]
RESTRAINED = {
    "stiffeners__family": "W",
    "stiffeners__depth": "8",
    "stiffeners__corners": "pinned",
    "stiffeners__plate_restraint": "yes",
}


@pytest.mark.parametrize("fahrenheit", NIST)
def test_the_nist_curves(fahrenheit):
    assert retained(fahrenheit) == approx(NIST[fahrenheit], abs=6e-4)


@pytest.mark.parametrize("text", ["600", "600 F", "600°F", "315.556 °C", "315,556 C", "600 deg F"])
def test_temperatures_as_typed(text):
    assert example(temperature__operating=text).temperature.operating == approx(600, abs=0.01)


@pytest.mark.parametrize("sample", ["published-example", ASD_DUCT])
def test_each_temperature_serves_its_own_cases(sample):
    def ratios(checks, excursion):
        return {
            (c.member, c.check, name): ratio
            for c in checks
            for name, ratio in c.by_combination.items()
            if ("xcursion" in name) == excursion
            and c.chapter != "section"
            and "lower modulus" not in c.check
            and not name.endswith(", cold")
        }

    plain = NAMED | {"bearing__lateral": None}
    hot = result(sample, **plain, temperature__operating="400", temperature__excursion="800")
    for fahrenheit, excursion in ((400, False), (800, True)):
        fy, modulus = (
            f"{cold * part:.9f}"
            for cold, part in zip((50, 29000), retained(fahrenheit), strict=True)
        )
        typed = {
            f"{p}__{k}": v
            for p in ("plate", "stiffeners")
            for k, v in (("grade", None), ("yield", fy), ("modulus", modulus))
        }
        assert ratios(hot.checks, excursion) == approx(
            ratios(result(sample, **plain, **typed).checks, excursion)
        )


def test_the_excursion_defaults_to_the_operating_temperature_and_grades_set_yield():
    session = example(temperature__operating="600", plate__yield=None, plate__grade="a36")
    assert hot_steel(session, "plate", True) == approx((0.819 * 36e3, 0.890 * 29e6), rel=1e-3)


def test_a_table_of_ones_own_and_a_creep_cap():
    hot = {
        "temperature__operating": "1087",
        "plate__hot_table": TABLE,
        "stiffeners__hot_table": TABLE,
    }
    assert hot_steel(example(**hot), "plate", False) == approx((12e3, 20.8e6))
    capped = example(**hot, temperature__creep_allowable="6")
    basis = basis_for(capped)
    steels = {(c.condition, basis.steel("plate", c).Fy) for c in basis.cases.plates[0] if c.creep}
    assert steels == {("normal", 6e3 / 0.75), ("wind_seismic", 6e3 / 0.75)}
    assert any(
        "creep is not checked" in text
        for text in result(**NAMED, temperature__operating="701").warnings
    )


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (
            {"temperature__operating": "600", "temperature__excursion": "540 C"},
            "temperature.excursion: is above 1,000 °F",
        ),
        (
            {"temperature__operating": "1100", "plate__hot_table": TABLE},
            "Give stiffeners.hot_table",
        ),
        ({"temperature__operating": "50", "plate__hot_table": TABLE}, "does not reach"),
        ({"temperature__operating": "500", "plate__hot_table": TABLE[::-1]}, "rising temperature"),
        ({"temperature__excursion": "500"}, "needs temperature.operating"),
        ({"plate__grade": "A36"}, "plate.yield: is not that of A36"),
    ],
)
def test_what_is_refused(changes, message):
    with pytest.raises(InputError, match=message):
        example(**changes)


def test_the_1978_buckling_formulas_must_hold_with_a_lower_modulus():
    """The top's 0.905 is elastic buckling by 1.5-6b, which is in proportion to E."""
    checks = design(
        "published-example-rigid",
        stiffeners__modulus="25000",
        stiffeners__sections=NAMED["stiffeners__sections"] | {"top": "WT6X9.5"},
    ).ring_checks("stiffeners")
    assert check(checks, "top stiffener", "Outer").ratio == approx(0.905, abs=0.001)
    assert check(checks, "top stiffener", "Buckling with").ratio == approx(
        0.905 * 29 / 25, abs=0.002
    )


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
    assert stiffeners.rules_for(member).sagging() == approx(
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


@pytest.mark.parametrize("sample", [ASD_DUCT, "published-example"])
def test_a_creep_cap_never_lowers_a_ratio(sample):
    """A lower yield stress would bring this web within F13.2, and widen the effective plate."""
    duct = NAMED | {"temperature__operating": "750", "duct__height": "9", "duct__span": "80"}
    duct["bearing__lateral"] = None  # or the cap selects a larger diagonal
    free, capped = (
        {(c.member, c.check): c.ratio for c in result(sample, **duct, **cap).checks}
        for cap in ({}, {"temperature__creep_allowable": "15 ksi"})
    )
    assert all(capped[key] >= ratio for key, ratio in free.items())
    assert capped["top plate", "Stress"] > free["top plate", "Stress"]


STAINLESS = {"movement__metal": "stainless", "temperature__operating": "600"}


@pytest.mark.parametrize("part", ["plate", "stiffeners", "struts"])
def test_stainless_is_held_to_the_table_for_304(part):
    """ASME II-D at 600 °F: 18.4 ksi and 25,300 ksi, whatever more the cold steel has."""
    assert hot_steel(example(**STAINLESS), part, False) == approx((18.4e3, 25.3e6))


def test_weaker_stainless_falls_in_proportion_and_a_table_overrides():
    """ASME II-D gives 304L, of 25 ksi, 15.5 ksi at 600 °F."""
    assert 15e3 < hot_steel(example(**STAINLESS, plate__yield="25"), "plate", False).Fy <= 15.5e3
    own = [["70", "65", "29000"], ["600", "48", "26000"]]
    assert hot_steel(example(**STAINLESS, plate__hot_table=own), "plate", False).Fy == approx(48e3)


def test_stiffeners_of_a_named_grade_on_stainless_plate_are_carbon_steel():
    session = example(**STAINLESS, stiffeners__yield=None, stiffeners__grade="A36")
    assert hot_steel(session, "stiffeners", False).Fy == approx(0.819 * 36e3, rel=1e-3)


def test_cold_steel_takes_no_credit():
    own = [["-80", "60", "31000"], ["68", "50", "29000"], ["600", "40", "26000"]]
    for table in (None, own):
        session = example(temperature__operating="-46 C", plate__hot_table=table)
        assert hot_steel(session, "plate", False) == approx((50e3, 29e6))


def test_brittle_fracture_is_named_below_freezing():
    def told(temperature, **changes):
        found = result(**NAMED, temperature__operating=temperature, **changes)
        assert not any("unusual" in text for text in found.warnings)
        return any("Brittle fracture" in text for text in found.not_checked)

    assert told("-46 C") and told("31 F")
    assert not told("0 C") and not told("-46 C", movement__metal="stainless")
