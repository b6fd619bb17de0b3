"""The rulings on loads and plate in docs/method.md. Expected values are worked here by hand."""

from math import cos, log10, radians, tan

import numpy as np
import pytest
from pytest import approx

from ductwork_cli.mechanics.plates.plate import held_strip
from ductwork_cli.rectangular.design.selection.plates import plate_tables
from ductwork_cli.rectangular.views.tables.design_tables import rounded_down
from tests.builders.helpers import NAMED, PLF, PSF, check, design, result

TOP, RIGHT, BOTTOM, LEFT = range(4)
DEAD = 490 * 0.3125 / 12
SPEED = 0.00256 * (1.07 * 80) ** 2
DECADES = log10(60 * 12 / 120)  # of the top's tributary area


def wind(side, inward=False, **changes):
    return design(**{"wind__minimum": "0", **changes}).basis.site.wind(side, 60.0, inward) / PSF


def plate_load(side, condition, **changes):
    return design(**changes).plates()[side].states[condition].load / PSF


@pytest.mark.parametrize(
    ("exposure", "height", "kh", "gcp"),
    [
        ("C", 55, 0.369 * 55 ** (2 / 7), -1.4 + 0.2 * DECADES),
        ("D", 60, 0.369 * 60 ** (2 / 7), -1.4 + 0.2 * DECADES),
        ("D", 15, 0.8, -1.4 + 0.2 * DECADES),
        ("C", 100, 0.369 * 100 ** (2 / 7), -2 + DECADES),
        ("D", 100, 0.696 * 100**0.2, -2 + DECADES),
    ],
)
def test_exposure_and_pressure_coefficients(exposure, height, kh, gcp):
    changes = {
        "wind__exposure": exposure,
        "wind__top_elevation": f"{height}",
        "wind__mean_elevation": None,
    }
    assert wind(TOP, **changes) == approx(SPEED * kh * gcp)


def test_a_tall_windward_side_takes_the_pressure_at_its_centre():
    tall = {"wind__top_elevation": "100", "wind__mean_elevation": "93", "wind__miles_inland": "0"}
    speed = 0.00256 * (1.11 * 80) ** 2 * 0.369
    assert wind(LEFT, True, **tall) == approx(speed * 93 ** (2 / 7) * (1.1 - 0.206 * log10(7)))
    assert wind(RIGHT, **tall) == approx(speed * 100 ** (2 / 7) * -1.1)


def test_minimum_wind_keeps_its_sign_and_spares_a_sheltered_bottom():
    assert (wind(RIGHT, wind__minimum="50"), wind(LEFT, True, wind__minimum="50")) == approx(
        (-50, 50)
    )
    assert wind(BOTTOM, wind__minimum="50", wind__under_duct="no") == 0


def test_a_steep_top_is_both_windward_and_leeward():
    steep = design(duct__top_slope="35", loads__lagging="0")
    pushed = SPEED * 0.369 * 55 ** (2 / 7) * (1.3 - 0.2 * DECADES)
    live, snow = 25 * (1.2 - 0.6 * tan(radians(35))), 20.2 * (1 - 5 / 40) * cos(radians(35))
    load = steep.plates()[TOP].states["wind_seismic"].load / PSF
    assert load == approx(DEAD + 104 + live + snow + pushed)
    lateral = steep.basis.cases.rings[1]
    assert lateral.factor("wind_in", TOP).any() and lateral.factor("wind_out", TOP).any()


def test_snow_factors():
    cold = design(
        snow__heated="no", snow__alaska="yes", snow__exposure_factor="0.9", duct__top_slope="40"
    )
    assert cold.basis.site.snow() / PSF == approx(0.86 * 0.9 * 1.2 * 20 * cos(radians(40)))


def test_102_combinations_with_wind_and_earthquake_from_both_sides():
    groups = design().basis.cases.rings
    assert [len(cases) for cases in groups] == [18, 72, 12]
    names = [c.name for cases in groups for c in cases.combinations]
    assert len(set(names)) == 102
    assert sum("from the left" in name for name in names) == 36
    transverse = {name.split(",")[0] for name in names if "from the right" not in name}
    assert len(transverse) == 14 + 28 + 8


def test_stiffener_load_has_the_allowance_its_own_weight_and_no_sign_slip():
    duct = design(**NAMED)
    cases = duct.basis.cases.rings[2]
    row = [c.name for c in cases.combinations].index("Excursion pressure + ash, at midspan")
    load = duct.basis.loads.stiffener_load(duct.ring("stiffeners"), BOTTOM, cases.only(row))
    assert load / PLF == approx(-(DEAD + 7 + 104 + 170) * 5 - 3.82 * 490 / 144)


def test_the_allowance_weighs_on_the_girder_but_adds_no_strength():
    thin, thick = (result(**NAMED, plate__corrosion_allowance=c) for c in ("0", "1/8"))
    assert (thick.girder_load - thin.girder_load) / PLF == approx(490 / 8 / 12 * 52)
    assert (
        thick.plates[RIGHT].states["excursion"].stress
        == thin.plates[RIGHT].states["excursion"].stress
    )


def test_lagged_plates_keep_the_programs_wind_but_the_bottom_takes_none():
    assert plate_load(TOP, "wind_seismic") == approx(DEAD - 104 - 27.07, abs=0.01)
    assert plate_load(RIGHT, "wind_seismic") == approx(104 + 24.49, abs=0.01)
    assert plate_load(BOTTOM, "wind_seismic") == approx(-DEAD - 104 - 170)
    assert plate_load(BOTTOM, "wind_seismic", loads__lagging="0") == approx(
        -DEAD - 274 - 27.07, abs=0.01
    )


def test_vacuum_with_earthquake_is_checked():
    calm = {"wind__speed": "0", "wind__minimum": "0", "pressure__operating_pressure": "0"}
    load = plate_load(LEFT, "wind_seismic", seismic__zone="4", loads__lining="40", **calm)
    assert load == approx(104 + 0.45 * (DEAD + 40))


@pytest.mark.parametrize("load", [0.0, 1e-9, 1e-5, 1e-2])
def test_light_loads_tend_to_the_fixed_beam(load):
    strip = held_strip(np.array([load]), 24.0, 0.5, 29e6, 0.3)
    assert strip.bending + strip.membrane == approx(load / 2 * 48**2, rel=1e-3)
    assert strip.deflection == approx(load * 24**4 / (384 * 29e6 * 0.125 / 10.92), rel=1e-3)


def test_heavy_loads_tend_to_the_cable_and_every_load_has_a_root():
    loads = np.geomspace(1e-6, 1e3, 2000)
    strip = held_strip(loads, 240.0, 0.02, 29e6, 0.3)
    assert strip.membrane[-1] == approx(
        (29e6 * (1e3 * 240 / 0.02) ** 2 / (24 * 0.91)) ** (1 / 3), rel=1e-2
    )
    thick = held_strip(loads, 48.0, 0.5, 29e6, 0.3)
    assert all((np.diff(column) > 0).all() for column in (*strip, *thick))


def test_each_table_entry_is_judged_by_its_own_stress():
    table = plate_tables(design().basis, loads_at=(5 / 16, 48))[BOTTOM]
    state = table.states["excursion"]
    assert state.stress.max() / 1000 == approx(56.60, abs=0.02)  # printed with no asterisk
    assert (state.ok == (state.stress <= 50_000)).all()


def test_a_table_entry_is_what_picking_it_gives():
    table = plate_tables(design().basis)[TOP]
    picked = (
        design(plate__thickness="3/8", plate__spacing="84").plates()[TOP].states["wind_seismic"]
    )
    assert table.states["wind_seismic"].stress[10 * 6 + 3] == approx(picked.stress)


def test_end_spacing_is_rounded_down_and_fails_above_its_limit():
    rigidity = 29000 * 0.25**3 / (12 * 0.91)
    largest = (26.64e6 * rigidity / (100 * (DEAD + 274))) ** (1 / 3)
    plate = design().plates()[BOTTOM]
    assert plate.max_end_spacing == approx(largest)
    assert rounded_down(plate.max_end_spacing, "US").value == 33
    assert not check(
        design(plate__end_spacing="34").plate_checks(), "bottom plate", "End spacing, by defl"
    ).ok


def test_warnings_outside_the_theory_and_for_thin_plate():
    warnings = " ".join(result(**NAMED, plate__spacing="102", plate__thickness="1/8").warnings)
    assert (
        "2/3 of the panel's width on the top and bottom" in warnings and "under 3/16 in" in warnings
    )
