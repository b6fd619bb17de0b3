"""Quantities as people type them. Expected values come from the units' definitions."""

import random
import string

import pytest
from pytest import approx

import ductwork_cli
from ductwork_cli import Session
from ductwork_cli.session.fields import Context, Quantity
from ductwork_cli.session.kinds import KINDS, show_exact
from ductwork_cli.session.quantities import readings
from tests.builders.helpers import NAMED, command, example, result, save
from tests.builders.seeded import seeds

PA = 0.0254**2 / 4.4482216152605  # in psi
INWG = 5.2 / 144  # in psi
KG = 1 / 0.45359237  # in pounds
FORMS = {
    ("duct.span", 570): [
        "47'-6\"", "47' 6\"", "47'6", "47 ft 6 in", "47FT6IN", "47’-6”", "47′ – 6″", "47'-6''",
        "47 1/2 ft", "47-1/2 ft", "47½ ft", "47.5", "47,5 ft", "47.5'", "570 in", "14.478 m",
        "14,478 m", "1447.8cm", "14478 MM", "14,478 mm", "14 478 mm", "14\u00a0478\u202fmm",
        "47.5 feet", "4.75e1 ft.", "+47.5",
    ],
    ("duct.span", 570.5): ["47'-6 1/2\"", "47' 6½\"", "47 ft 6.5 in", "47'-6-1/2\""],
    ("plate.corrosion_allowance", 0.25): ["1/4", "¼ in", ".25in", "1/4\"", "1⁄4 in", "6,35 mm", "0,25", "0,250"],
    ("plate.corrosion_allowance", 0.3125): ["5/16", "5 / 16 IN", "⁵⁄₁₆"],
    ("plate.modulus", 29e6): ["29,000 ksi", "29000", "29e3 KSI", "29,000,000 psi", "2.9e7 psi", "29.000,0 ksi"],
    ("plate.modulus", 2e11 * PA): ["2.0e5 MPa", "200 GPa", "200000 N/mm²", "200,000 n/mm2", "2E+5 N/mm^2"],
    ("pressure.operating_vacuum", 20 * INWG): [
        "20", "-20", "−20 inwg", "20 in. w.g.", "20 inH2O", "20 in H₂O", '20"WC', "20 ”w.c.",
        "20 IN WC", "20 inches of water", "104 psf", "508 mmwg", "508 mm H2O",
    ],
    ("pressure.operating_pressure", 5000 * PA): ["5000 Pa", "5 kPa", "5kpa", "50 mbar", "5 kN/m²", "5 kn/m2"],
    ("pressure.operating_pressure", 0.5): ["0.5 psi", "1/2 psi"],
    ("wind.speed", 1000 / 0.0254 / 40): ["25 m/s", "90 km/h", "90KPH"],
    ("wind.speed", 80 * 17.6): ["80", "80 MPH"],
    ("loads.bracing_weight", 1250): ["1250 lb", "1.25 kip", "1250 lbs", "1,250.0 lb"],
    ("loads.bracing_weight", 500 * KG): ["500 kg", "4.903325 kN"],
    ("plate.density", 490 / 1728): ["490 pcf", "490 lb/ft³"],
    ("plate.density", 7850 * KG * 0.0254**3): ["7850 kg/m³", "7,850 kg/m3"],
    ("loads.ash_side_ratio", 0.1): ["0.10", "10%", "0,1", "1/10"],
    ("duct.span", 120): ["010", "10."],
}  # fmt: skip


def parse(key, text, units="US"):
    return Session.FIELDS[key].parse(text, Context(units))


@pytest.mark.parametrize(
    ("key", "text", "value"), [(k, t, v) for (k, v), texts in FORMS.items() for t in texts]
)
def test_each_form(key, text, value):
    assert parse(key, text) == approx(value, rel=1e-9)


@pytest.mark.parametrize(
    ("key", "text", "message"),
    [
        ("loads.bracing_weight", "1,250 lb", "could be 1250 lb or 1.25 lb"),
        ("pressure.operating_pressure", "1,250 Pa", "could be"),
        ("pressure.operating_pressure", "-5", "out of range"),
        ("duct.span", "47-6", "not a number"),
        ("duct.span", "1:2", "not a number"),
        ("duct.span", "471/2", "not a number"),
        ("duct.span", "47'-14\"", "not feet and inches"),
        ("duct.span", "47 6", "not a number"),
        ("duct.span", "4.7.5", "not a number"),
        ("duct.span", "1/0", "not a number"),
        ("duct.span", "1e999", "not a number"),
        ("duct.span", "inf", "not a number"),
        ("duct.span", "10 m 5 cm", "not a unit"),
        ("plate.yield", "50 kip", "not a unit"),
        ("loads.ash_side_ratio", "10", "out of range"),
    ],
)
def test_what_is_refused(key, text, message):
    with pytest.raises(ValueError, match=message):
        parse(key, text)


def test_a_comma_is_decided_by_the_plausible_range():
    assert parse("plate.spacing", "1,250 mm")[0] == approx(1250 / 25.4)
    assert parse("plate.thickness", "6,350 mm")[0] == approx(0.25)


def test_a_bare_number_takes_the_sessions_unit():
    values = [
        parse(k, "5", "SI")
        for k in ("duct.span", "plate.corrosion_allowance", "pressure.operating_vacuum")
    ]
    assert values == approx([5 / 0.0254, 5 / 25.4, 5000 * PA])
    assert parse("wind.miles_inland", "5", "SI") == 5 * 63360  # as its key says


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("wt6x17.5", "WT6X17.5"), ("WT 6 × 17.5", "WT6X17.5"), ("WT6x17,5", "WT6X17.5"), ("w8 x 10", "W8X10"),
        ("L3x3x1/4", "L3X3X1/4"), ("L3X3X4", "L3X3X1/4"), ("L3x3x¼", "L3X3X1/4"), ("L3x3x0.25", "L3X3X1/4"),
        ("L3.5X3.5X5", "L3-1/2X3-1/2X5/16"), ("L3 1/2 x 3 1/2 x 5/16", "L3-1/2X3-1/2X5/16"), ("L8X8X1", "L8X8X1"),
    ],
)  # fmt: skip
def test_shape_names(text, name):
    key = "corner_angles" if name.startswith("L") else "stiffeners.sections"
    assert parse(key, text)[0].name == name


@pytest.mark.parametrize("seed", range(5))
def test_every_quantity_survives_a_round_trip(seed):
    dice = random.Random(seed)
    for name, kind in KINDS.items():
        for system in ("US", "SI"):
            value = 10 ** dice.uniform(-3, 6)
            assert readings(show_exact(value, name, system), name, kind.unit(system)) == approx(
                [value], rel=1e-8, abs=1e-7
            )


@pytest.mark.parametrize("seed", seeds(5, quick=1))
def test_any_text_gives_a_value_in_range_or_a_message(seed):
    dice = random.Random(seed)
    pieces = [
        *string.digits * 3,
        *" .,/-+'\"eE%x;",
        "ft",
        "in",
        "mm",
        "½",
        "²",
        "٣",
        "\0",
        "\x1b",
        "WT",
        "L",
        "nan",
    ]
    for field in Session.FIELDS.values():
        for _ in range(60):
            text = "".join(dice.choices(pieces, k=dice.randint(0, 7)))
            try:
                value = field.parse(text, Context())
            except ValueError as error:
                assert str(error).isprintable() and str(error).endswith((".", "?")), text
                continue
            if isinstance(field, Quantity) and value is not None:
                assert field.limits[0] - 1e-6 <= value <= field.limits[1] + 1e-6


@pytest.mark.parametrize("units", ["US", "SI"])
def test_the_ends_of_each_printed_range_are_accepted(units):
    for field in Session.FIELDS.values():
        if isinstance(field, Quantity):
            low, _, high, *unit = field.accepts(Context(units)).replace(",", "").split()
            for end in (low, high):
                assert field.parse(" ".join([end, *unit]), Context(units)) is not None


def test_the_same_duct_in_si_gives_the_same_ratios():
    metric = result(
        units="SI", duct__span="14.478", duct__width="3.6576", duct__height="4267.2 mm",
        pressure__operating_vacuum="4.97955", pressure__excursion_vacuum="10.70603",
        loads__ash="8.13964", wind__speed="35.7632", plate__thickness="6.35", plate__spacing="1524",
        plate__end_spacing="762", plate__yield="344.738", stiffeners__depth="150",
    )  # fmt: skip
    assert [c.ratio for c in metric.checks] == approx([c.ratio for c in result().checks], rel=1e-5)


@pytest.mark.parametrize("arguments", [("run", "--detail"), ("tables",)])
def test_si_output_has_no_us_unit(arguments, tmp_path):
    file = save(
        tmp_path / "a.yaml",
        example(units="SI", title="T", stiffeners__depth="75", plate__thickness="4"),
    )
    words = set(
        command(arguments[0], file, *arguments[1:])
        .stdout.replace("(", " ")
        .replace(")", " ")
        .split()
    )
    assert {"MPa", "mm"} <= words and not words & {
        "ksi",
        "psf",
        "ft",
        "lb",
        "inwg",
        "mph",
        "in⁴",
        "in²",
    }


def test_si_tables_are_metric(tmp_path):
    text = command("tables", "si-duct").stdout
    assert all(f"{size} mm" in text for size in (8, 10, 12, 15, 20)) and " 1350 " in text


@pytest.mark.parametrize(
    ("changes", "warning"),
    [
        ({"duct__span": "47.5 in"}, "duct.span: 3.9583 ft is unusual"),
        ({"plate__thickness": "6 in"}, "plate.thickness: 6 in is unusual"),
        ({"pressure__excursion_vacuum": "10"}, "less than the operating vacuum"),
        (
            {"wind__top_elevation": "10", "wind__mean_elevation": "5"},
            "less than the duct's own height",
        ),
    ],
)
def test_implausible_values_are_warned_of(changes, warning):
    assert any(warning in text for text in result(**NAMED, **changes).warnings)


def test_a_centre_above_the_top_is_impossible():
    with pytest.raises(
        ductwork_cli.InputError, match="wind.mean_elevation: puts the duct's centre above"
    ):
        example(wind__mean_elevation="60 ft")


@pytest.mark.parametrize(
    ("key", "old", "usual"),
    [
        ("plate.yield", "2400 kgf/cm²", "235.3596 MPa"),
        ("plate.yield", "2400 kp/cm2", "235.3596 MPa"),
        ("plate.yield", "24 kgf/mm2", "235.3596 MPa"),
        ("plate.yield", "23.5 kN/cm2", "235 MPa"),
        ("plate.modulus", "2100 t/cm²", "205.93965 GPa"),
        ("pressure.operating_pressure", "0.05 kg/cm2(g)", "4.903325 kPa"),
        ("pressure.operating_pressure", "50 cm H2O", "500 mmAq"),
        ("pressure.operating_pressure", "30 mmHg", "3.99966 kPa"),
        ("loads.ash", "0.5 tf/m2", "4.903325 kPa"),
        ("loads.ash", "500 daN/m²", "5 kPa"),
        ("loads.bracing_weight", "2 Mp", "2000 kg"),
        ("loads.bracing_weight", "2 tonnes", "2000 kgf"),
        ("plate.density", "7.85 g/cm³", "7850 kg/m³"),
    ],
)
def test_the_older_metric_units(key, old, usual):
    """By the standard gravity of 9.80665 m/s²."""
    field = Session.FIELDS[key]
    assert field.parse(old, Context()) == pytest.approx(field.parse(usual, Context()), rel=1e-6)
