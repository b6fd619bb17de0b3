"""Wind, snow, earthquake and load factors, against tests/oracles/rader_1986 and tests/oracles/aisc_2022."""

from math import radians

import numpy as np
import pytest
from pytest import approx

from ductwork_cli.codes.asce7_22.combinations import ALLOWABLE, SERVICE, STRENGTH
from ductwork_cli.common.loads.asce_site import AsceSite
from ductwork_cli.mechanics.units import MILE, MPH
from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.bases.aisc import combinations
from ductwork_cli.rectangular.bases.rader.site import RaderSite
from tests.builders.helpers import ASD_DUCT, NAMED, PLF, PSF, design, example, ring_actions
from tests.builders.load_factors import factors
from tests.builders.seeded import gap, throws
from tests.oracles.aisc_2022 import site
from tests.oracles.rader_1986 import loads, rader

SLOPES = (0, 0, 0, 4.9, 5.2, 9.5, 10.5, 17.5, 18.5, 19.5, 29, 31, 40, 45)


def ducts_1986(count):
    sample = example()
    for dice in throws(count):
        d = rader.PUBLISHED | {
            "span": dice.spread(8, 120), "sides": [dice.spread(2, 40) for _ in range(4)],
            "top_slope": dice.choice(SLOPES), "bottom_slope": dice.choice(SLOPES),
            "top_elevation": dice.pick(14, 16, 57, 63, 200), "exposure": dice.pick("C", "D"),
            "miles_inland": dice.pick(0, 60, 200), "min_wind": dice.pick(0, 0, 25),
            "wind_under": dice.random() < 0.8, "heated": dice.random() < 0.5,
            "alaska": dice.random() < 0.5, "snow_exposure": 1.1, "zone": dice.randrange(5),
            "lagging": dice.pick(0, 7), "lining": 12, "ash": dice.pick(0, 10, 170),
            **{key: dice.pick(0, 30, 120, 400) for key in ("vacuum", "pressure", "x_vacuum", "x_pressure")},
            "spacing": [dice.spread(12, 900)] * 4,
        }  # fmt: skip
        top, typed = d["top_elevation"], dice.pick(None, None, 0.8, 0.2)
        d["mean_elevation"] = typed * top if typed else top - min(*d["sides"][1::2], top) / 2
        yield d, sample.with_values({
            "duct.span": 12 * d["span"], "duct.sides": tuple(12 * x for x in d["sides"]),
            **{f"duct.{key}": radians(d[key]) for key in ("top_slope", "bottom_slope")},
            "wind.top_elevation": 12 * top, "wind.mean_elevation": typed and 12 * typed * top,
            "wind.exposure": d["exposure"], "wind.miles_inland": d["miles_inland"] * MILE,
            "wind.minimum": d["min_wind"] * PSF, "wind.under_duct": d["wind_under"],
            "snow.heated": d["heated"], "snow.alaska": d["alaska"], "snow.exposure_factor": 1.1,
            "seismic.zone": d["zone"],
            **{f"loads.{key}": d[key] * PSF for key in ("lagging", "lining", "ash")},
            **{
                f"pressure.{state}_{gas}": d[prefix + gas] * PSF
                for state, prefix in (("operating", ""), ("excursion", "x_"))
                for gas in ("vacuum", "pressure")
            },
        })  # fmt: skip


def test_wind_of_1986():
    for d, session in ducts_1986(300):
        spacing, pushed = d["spacing"][0], [1, 3, *RaderSite(session).pushed_sides()]
        for side in range(4):
            ways = (True, False) if side in pushed else (False,)
            found = [RaderSite(session).wind(side, spacing, inward) / PSF for inward in ways]
            assert found == approx(loads.wind(d, side, spacing))


def test_snow_people_and_earthquake_of_1986():
    for d, session in ducts_1986(150):
        spacing, (top, _, bottom, _) = d["spacing"][0], d["sides"]
        assert RaderSite(session).snow() / PSF == approx(loads.snow(d))
        assert RaderSite(session).seismic_coefficient() == approx(
            0.45 * loads.ZONE_FACTOR[d["zone"]]
        )
        for side in (0, 2):
            assert RaderSite(session).maintenance(side, spacing) / PSF == approx(
                loads.maintenance(d, side, spacing)
            )
        # §2.6.2.2
        people = loads.clamp(1.2 - 0.002 * d["span"] * top, 0.2, 1) * loads.slope_reduction(
            d["top_slope"]
        )
        ash = loads.clamp(1.1 - 0.001 * d["span"] * bottom, 0.5, 1)
        assert [x / PSF for x in RaderSite(session).spread_loads()] == approx(
            [25 * max(people, 0.2), d["ash"] * ash]
        )


def test_the_loads_on_a_plate_of_1986():
    for d, session in ducts_1986(120):
        basis = basis_for(session)
        for side in range(4):
            found = {
                cases.condition: abs(
                    basis.loads.plate_load(side, 0.25, d["spacing"][0], cases)
                ).max()
                / PSF
                for cases in basis.cases.plate_combinations(side)
            }
            assert found == approx({k: abs(q) for k, q in loads.plate_loads(d, side).items()})


def test_site_loads_of_2022():
    sample = example(ASD_DUCT)
    units = {"wind.top_elevation": 12, "wind.site_altitude": 12, "wind.gust_speed": MPH,
             "snow.ground": PSF, "duct.width": 12, "duct.top_slope": radians(1)}  # fmt: skip
    for dice in throws(150):
        d = {
            "wind.exposure": dice.pick(*"BCD"), "wind.top_elevation": dice.spread(8, 300),
            "wind.site_altitude": dice.pick(0, 6000), "wind.gust_speed": dice.pick(0, 60, 140),
            "wind.topographic_factor": dice.pick(1, 1.4), "wind.directionality": dice.pick(1, 0.85),
            "snow.ground": dice.pick(0, 10, 40, 42, 90), "snow.exposure_factor": dice.pick(0.8, 1.2),
            "duct.width": 20, "duct.top_slope": dice.pick(0, 0.38, 0.42, 9.9, 10.1),
            "seismic.sds": 0.8, "seismic.height_ratio": dice.random(),
            "seismic.ductility": dice.pick(1, 1.8), "seismic.resonance": dice.pick(1, 2.8),
            "seismic.strength_factor": dice.pick(1.3, 2), "seismic.importance": dice.pick(1, 1.5),
        }  # fmt: skip
        values = {key: value * units[key] if key in units else value for key, value in d.items()}
        session = sample.with_values(values | {"duct.sides": (240, 100, 240, 100)})
        windward, leeward, top = site.wind(d)
        ways = (1, True), (0, True), (3, False), (0, False), (2, False)
        assert [AsceSite(session).wind(side, 60, inward) / PSF for side, inward in ways] == approx(
            [windward, windward, -leeward, -top, -top]
        )
        assert AsceSite(session).pushed_sides() == [0] * (d["duct.top_slope"] > 10)
        assert AsceSite(session).snow() / PSF == approx(site.snow(d))
        quake = AsceSite(session).seismic_coefficient(), AsceSite(session).vertical_coefficient()
        assert quake == approx(site.earthquake(d))


def test_a_windward_coefficient_of_ones_own():
    usual, own = (example(ASD_DUCT, wind__windward_coefficient=x) for x in ("1", "1.3"))
    assert AsceSite(own).wind(1, 60, True) == approx(1.3 * AsceSite(usual).wind(1, 60, True))


@pytest.mark.parametrize(
    ("rows", "written"),
    [
        (  # ASCE 7-22 2.3.1 and 2.3.6; 0.9D alone is ours
            STRENGTH,
            "1.4D; 0.9D; 1.2D 1.6L 0.3S; 1.2D 1L 1S; 1.2D 1S 0.5W; 1.2D 1L 0.3S 1W; 0.9D 1W;"
            "1.2D 1L 0.15S 1Eh 1Ev; 0.9D 1Eh -1Ev",
        ),
        (  # 2.4.1 and 2.4.5
            ALLOWABLE,
            "1D; 1D 1L; 1D 0.7S; 1D 0.75L 0.525S; 1D 0.6W; 1D 0.75L 0.525S 0.45W; 0.6D 0.6W;"
            "1D 0.7Eh 0.7Ev; 1D 0.75L 0.1S 0.525Eh 0.525Ev; 0.6D 0.7Eh -0.7Ev",
        ),
        (SERVICE, "1D 1L 0.7S; 1D 1L 0.7S 0.6W; 1D 1L 0.7S 0.7Eh"),  # docs/current-codes.md
    ],
    ids=["LRFD", "ASD", "service"],
)
def test_the_load_factors(rows, written):
    expected = {factors(text) for text in written.split(";")}
    assert set(rows) == expected
    # Each reaches the rings, with gas and ash taken at their word.
    scheme = combinations.CombinationScheme(rows)
    groups = [x for x in combinations.generate(scheme, ()) if x.strength]
    found = {(c.dead, max(c.wind_in), max(c.quake)) for x in groups for c in x.combinations}
    assert found == {(row[0], row[3], row[4]) for row in expected}


def test_wind_on_a_steep_floor_of_1986():
    """Under vacuum, pressure on a floor that slopes over 30° outweighs its suction."""
    d = rader.PUBLISHED | {"bottom_slope": 40, "lagging": 0, "ash": 0, "vacuum": 200, "pressure": 0}
    basis = basis_for(example(
        duct__bottom_slope="40", loads__lagging="0", loads__ash="0",
        pressure__operating_vacuum="200 psf", pressure__operating_pressure="0",
    ))  # fmt: skip
    found = basis.loads.plate_load(2, 0.25, 60, basis.cases.plate_combinations(2)[1])
    assert found.max() / PSF == approx(loads.plate_loads(d, 2)["wind_seismic"])


@pytest.mark.parametrize("slope", [0, 40])
def test_every_load_on_a_ring_of_1986(slope):
    """§2.7, with each side's transverse load and axial force."""
    d = rader.PUBLISHED | {"top_slope": slope, "bottom_slope": slope}
    duct = design(**NAMED, duct__top_slope=f"{slope}", duct__bottom_slope=f"{slope}")
    strut = loads.gravity_load(d, d["stiffeners"], d["spacing"]) * (47.5 - 5) / 4
    expected = list(loads.ring_cases(d, d["stiffeners"], d["spacing"], strut))
    for cases in duct.basis.cases.rings:
        _, across, along, _ = ring_actions(duct.basis, duct.ring("stiffeners"), cases)
        found = np.hstack(np.broadcast_arrays(*(x / PLF for x in across), *along))
        theirs = np.array([[*w, *p] for name, w, p in expected if name == cases.condition])
        assert gap(found, theirs) < 0.01
        assert cases.strength and cases.service
        assert {"Excursion" in c.name for c in cases} == {cases.condition == "excursion"}


@pytest.mark.parametrize(
    ("changes", "psf"),
    [
        ({}, 16.8 + 8),
        ({"snow__ground": "0"}, 0),
        ({"snow__ground": "40"}, 33.6 + 8),
        ({"snow__ground": "50"}, 42),
        ({"snow__ground": "35", "snow__least_load": "30"}, 30),
        ({"snow__ground": "40", "snow__exposure_factor": "0.8"}, 40),  # not added to the least
        ({"duct__top_slope": "0.2 deg"}, 24.8),  # W/50 is 0.24°
        ({"duct__top_slope": "0.3 deg"}, 20),
        ({"snow__rain_on_snow": "5"}, 21.8),
    ],
)
def test_rain_on_snow(changes, psf):
    """ASCE 7-22 7.10, by hand: the flat load is 0.7 × 1.2 pg, and the least load is pg up to 40 psf."""
    session = example(ASD_DUCT, **{"snow__ground": "20"} | changes)
    assert AsceSite(session).snow() == approx(psf * PSF)
