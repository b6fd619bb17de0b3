"""Ash by depth or length, ice, and loads on lagged plate, against statics worked out here."""

import random

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad

from ductwork_cli import InputError
from ductwork_cli.common.loads.cases import Cases, Combination, on
from ductwork_cli.mechanics.sides import BOTTOM, RIGHT, TOP
from ductwork_cli.rectangular.design.results.interface_loads import interface_loads
from ductwork_cli.support.reactions import line_loads_of
from tests.builders.helpers import ASD_DUCT, PSF, design, example, result

SIZE = {"duct__width": "8 ft", "duct__height": "10 ft", "duct__span": "30 ft"}
SIZE |= {"stiffeners__sections": "W8X18", "bearing__sections": "W8X31"}
DEEP = SIZE | {"loads__ash": None, "loads__ash_density": "80 pcf"}


def only(**factors):
    return Cases("normal", [Combination("", dead=0.0, **factors)])


@pytest.mark.parametrize(
    "ash",
    [
        DEEP | {"loads__ash_depth": "3 ft"},
        DEEP | {"loads__ash_depth": "30%"},
        DEEP | {"loads__ash_depth": "30 %", "loads__ash_density": "1.28148 t/m3"},
        SIZE | {"loads__ash": "1920 lb/ft"},
        SIZE | {"loads__ash": "2857.3 kgf/m"},
    ],
)
def test_each_way_to_give_240_psf(ash):
    assert example(ASD_DUCT, **ash).loads.ash == approx(240 * PSF, rel=1e-4)


@pytest.mark.parametrize(
    ("ash", "message"),
    [
        ({"loads__ash": "30%"}, "loads.ash_depth, with loads.ash_density"),
        ({"loads__ash": None, "loads__ash_depth": "2 ft"}, "loads.ash_density: is missing"),
        (DEEP | {"loads__ash": "100", "loads__ash_depth": "2 ft"}, "cannot stand beside"),
        (DEEP | {"loads__ash_depth": "30"}, "more than the duct's height"),
        (DEEP | {"loads__ash_depth": "130%"}, "0 to 100%"),
        (DEEP | {"loads__ash_depth": "none"}, "loads.ash: is missing"),
    ],
)
def test_ash_that_cannot_be_read(ash, message):
    with pytest.raises(InputError, match=message):
        example(ASD_DUCT, **ash)


@pytest.mark.parametrize("share", [0.1, 0.3, 0.6, 1.0])
def test_a_side_stiffeners_uniform_load_covers_the_triangle(share):
    """The fixed and the simple beam, by their influence lines."""
    duct = design(ASD_DUCT, **DEEP, loads__ash_depth=f"{share:.0%}")
    ring, loads, L = duct.ring("stiffeners"), duct.basis.loads, 120.0
    peak, depth = 0.5 * 80 / 1728 * share * L, share * L
    assert -loads.plate_load(RIGHT, 0.25, 30.0, only(ash=1.0)) == approx(peak)
    uniform = -loads.stiffener_load(ring, RIGHT, only(ash=1.0)) / ring.spacing[RIGHT]

    def effect(influence):
        return quad(lambda x: peak * (1 - x / depth) * influence(x), 0, depth)[0]

    assert uniform * L / 2 == approx(effect(lambda x: (L - x) ** 2 * (L + 2 * x) / L**3))
    assert uniform * L**2 / 12 >= effect(lambda x: x * (L - x) ** 2 / L**2)
    for at in np.linspace(1, L - 1, 12):
        sagging = effect(lambda x, at=at: min(x * (L - at), at * (L - x)) / L)
        assert uniform * at * (L - at) / 2 >= sagging


@pytest.mark.parametrize("share", [0.3, 1.0])
def test_an_earthquake_throws_the_ash_against_the_far_side(share):
    """Wood's uniform pressure on a rigid wall, and the influence line of a fixed foot's shear."""
    quake = {"seismic__sds": None, "seismic__acceleration": "0.4"}
    quake["seismic__vertical_acceleration"] = "0"
    duct = design(ASD_DUCT, **DEEP, **quake, loads__ash_depth=f"{share:.0%}")
    ring, loads, L = duct.ring("stiffeners"), duct.basis.loads, 120.0
    pressure = 0.4 * 80 / 1728 * share * L
    shear = quad(lambda x: pressure * (L - x) ** 2 * (L + 2 * x) / L**3, 0, share * L)[0]

    def thrown(load, way):
        shaken = {"quake": (0.0, -way, 0.0, way)}
        return load(only(ash=1.0)) + load(only(**shaken)) - load(only(ash=1.0, **shaken))

    def on_plate(cases):
        return loads.plate_load(RIGHT, 0.25, 30.0, cases)

    def on_stiffener(cases):
        return loads.stiffener_load(ring, RIGHT, cases) / ring.spacing[RIGHT]

    assert (thrown(on_plate, 1.0), thrown(on_plate, -1.0)) == approx((pressure, 0), abs=1e-9)
    assert thrown(on_stiffener, 1.0) * L / 2 == approx(shear)


def test_ash_over_a_struts_level_loads_the_lowest_bay_as_a_trapezium():
    """8 ft of it, against bays of 5 ft: the shear at the fixed foot."""
    duct = design(ASD_DUCT, **DEEP, loads__ash_depth="8 ft", struts__bays_high="2")
    ring, L, peak = duct.ring("stiffeners"), 60.0, 0.5 * 80 / 1728 * 96
    uniform = -duct.basis.loads.stiffener_load(ring, RIGHT, only(ash=1.0)) / ring.spacing[RIGHT]
    shear = quad(lambda x: peak * (1 - x / 96) * (L - x) ** 2 * (L + 2 * x) / L**3, 0, L)[0]
    assert uniform * L / 2 == approx(shear)


def test_a_depth_of_ash_is_refused_where_it_would_lie_on_a_side():
    def between(top, floor):
        sides = {"duct__width": None, "duct__height": None, "duct__sides": [top, "8", floor, "8"]}
        return example(ASD_DUCT, **DEEP | sides, loads__ash_depth="3 ft")

    assert between("6", "12").loads.ash == approx(240 * PSF)
    with pytest.raises(InputError, match="ash_depth: .*leans outward"):
        between("12", "6")


def test_ash_that_leans_on_the_sides_needs_a_density_in_an_earthquake():
    def undecided(**more):
        return [
            one.item
            for one in result(ASD_DUCT, **SIZE, loads__ash_side_ratio="0.4", **more).undecided
        ]

    assert undecided() == ["ash"]
    assert undecided(loads__ash_density="80 pcf") == undecided(seismic__sds="0") == []


def ratios(**changes):
    return {(c.member, c.id): c.ratio for c in result(ASD_DUCT, **changes).checks}


def assert_none_lower(more, less):
    assert [key for key in less if more.get(key, np.inf) < less[key] - 1e-9] == []
    assert sum(more.values()) > sum(less.values())


@pytest.mark.parametrize("corners", ["pinned", "rigid"])
def test_side_pressure_never_eases_a_check(corners):
    deep = DEEP | {"loads__ash_depth": "50%", "stiffeners__corners": corners}
    assert_none_lower(
        ratios(**deep, loads__ash_side_ratio="1"), ratios(**deep, loads__ash_side_ratio="0")
    )


@pytest.mark.parametrize("lagging", ["0", "5 psf"])
def test_ice_reaches_plate_stiffeners_girder_and_supports(lagging):
    iced = SIZE | {"loads__ice": "10 psf", "loads__lagging": lagging}
    duct, cases = design(ASD_DUCT, **iced), only(ice=1.0)
    ring, loads = duct.ring("stiffeners"), duct.basis.loads
    for side, sign in ((TOP, 1), (BOTTOM, -1)):
        on_plate = sign * 10 * PSF * (lagging == "0")
        assert loads.plate_load(side, 0.25, 30.0, cases) == approx(on_plate)
        assert loads.stiffener_load(ring, side, cases) == approx(
            sign * 10 * PSF * ring.spacing[side]
        )
    assert duct.basis.span.girder_load(ring, cases) * 12 == approx(10 * 36)
    done, bare = result(ASD_DUCT, **iced), result(ASD_DUCT, **SIZE)
    assert interface_loads(done).reactions["ice"].down == approx(10 * 36 * 15)
    assert (line_loads_of(None, done).snow - line_loads_of(None, bare).snow) * 12 == approx(360)


@pytest.mark.parametrize("seed", range(3))
def test_more_ice_lowers_no_members_ratio(seed):
    dice = random.Random(seed)
    duct = SIZE | {"basis": dice.choice(["aisc-2022-asd", "aisc-2022-lrfd"]), "snow__ground": "0"}
    duct |= {"stiffeners__corners": dice.choice(["pinned", "rigid"]), "loads__lagging": "0"}
    more, less = (ratios(**duct, loads__ice=ice) for ice in (f"{dice.uniform(3, 20)} psf", "0"))
    assert_none_lower(more, {key: x for key, x in less.items() if "plate" not in key[0]})


def test_ice_is_whole_beside_the_ash_and_refused_in_1986():
    basis = design(ASD_DUCT, basis="aisc-2022-lrfd", loads__ice="10 psf").basis
    assert any(c.ice == 1 and c.ash >= 1 and any(c.wind_in) for g in basis.cases.rings for c in g)
    with pytest.raises(InputError, match="loads.ice: is not a key of rader-1986"):
        example(loads__ice="10 psf")


@pytest.mark.parametrize("sample", [ASD_DUCT, "published-example"])
def test_the_switch_puts_snow_and_people_on_lagged_plate(sample):
    loaded = only(snow=1.0, live=on(TOP))
    found = [
        design(sample, **changes).basis
        for changes in ({}, {"loads__on_lagged_plate": "yes"}, {"loads__lagging": "0"})
    ]
    shielded, switched, bare = (b.loads.plate_load(TOP, 0.25, 30.0, loaded) for b in found)
    assert shielded == 0 and switched == bare > 0
    assert any(c.snow for group in found[1].cases.plates[TOP] for c in group)


@pytest.mark.parametrize(("word", "meant"), [("fixed", "rigid"), ("Hinged", "pinned")])
def test_other_words_for_corners(word, meant):
    assert example(ASD_DUCT, stiffeners__corners=word).stiffeners.corners == meant
