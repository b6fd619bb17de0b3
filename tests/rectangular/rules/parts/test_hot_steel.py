"""Hot steel, against the tables of NIST, of ASME II-D and of the piping codes."""

import numpy as np
import pytest
from pytest import approx

from ductwork_cli import InputError
from ductwork_cli.codes.hot_steel import retention_factors
from ductwork_cli.common.steel import growth
from ductwork_cli.common.steel.steels import hot_steel
from ductwork_cli.rectangular.bases import basis_for
from tests.builders.helpers import ASD_DUCT, NAMED, check, design, example, result
from tests.builders.seeded import QUIET
from tests.oracles.aisc_2022.site import retained as retained_by_oracle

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
STAINLESS = {"movement__metal": "stainless", "temperature__operating": "600"}
pytestmark = QUIET
# Type 304 by ASME II-D, Tables Y-1 and TM-1, in ksi at 70 °F and from 100 to 1,000 °F.
YIELD = (30.0, 30.0, 25.0, 22.4, 20.7, 19.4, 18.4, 17.6, 16.9, 16.2, 15.5)
MODULUS = (28.3, 28.1, 27.6, 27.0, 26.5, 25.8, 25.3, 24.8, 24.1, 23.5, 22.8)


@pytest.mark.parametrize("fahrenheit", NIST)
def test_the_nist_curves(fahrenheit):
    assert retention_factors(fahrenheit) == approx(NIST[fahrenheit], abs=6e-4)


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
            for cold, part in zip((50, 29000), retention_factors(fahrenheit), strict=True)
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


@pytest.mark.parametrize(("fy", "modulus"), [(36, 29.0), (25, 27.0)])
def test_stainless_steel(fy, modulus):
    sample = example(
        movement__metal="stainless", plate__yield=f"{fy}", plate__modulus=f"{modulus * 1000}"
    )
    for degrees in range(60, 1001, 10):
        found = hot_steel(sample.with_values({"temperature.operating": degrees}), "plate", False)
        table = [np.interp(degrees, [70, *range(100, 1001, 100)], x) for x in (YIELD, MODULUS)]
        assert found == approx(
            (1e3 * table[0] * min(fy / 30, 1), 1e6 * table[1] * min(modulus / 28.3, 1))
        )


def test_carbon_steel():
    for degrees in (-40, 68, 300, 700, 1000):
        assert retention_factors(degrees) == approx(retained_by_oracle(degrees))


def test_cold_gets_no_credit_from_a_table():
    table = [["-32", "50", "31000"], ["168", "30", "27000"]]
    session = example(temperature__operating="0", plate__hot_table=table)
    assert hot_steel(session, "plate", False) == approx((40e3, 29e6))


@pytest.mark.parametrize(
    ("metal", "table"),
    [("carbon", (0.99, 2.70, 4.60, 5.63, 6.70)), ("stainless", (1.46, 3.80, 6.24, 7.50, 8.80))],
)
def test_growth(metal, table):
    """Inches in 100 ft from 70 °F, as the piping codes have them; beyond them the end steps go on."""
    at = 5, 70, 200, 300, 400, 600, 700, 800, 900
    first, second, *rest = table
    expected = -first / 2, 0, first, (first + second) / 2, second, *rest, 2 * rest[-1] - rest[-2]
    assert [1200 * growth.strain(metal, x) for x in at] == approx(expected)
