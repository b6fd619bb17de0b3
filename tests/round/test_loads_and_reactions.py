"""The loads on a round duct and on its supports, by statics and docs/round-ducts.md."""

from math import cos, hypot, pi, sin

import numpy as np
import pytest
from pytest import approx

from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.round.design import reactions
from ductwork_cli.round.rules.cases import cases_of
from ductwork_cli.round.rules.patterns import STEADY, tractions
from tests.builders.round_ducts import CLOSED, EVERYTHING
from tests.oracles import round_duct as by_hand
from tests.oracles.round_duct import ASH, DEAD, DRAG, QUAKE, SPAN, SUPPORT_RING, WIND, R, model


def plainly(values):
    return [float(np.ravel(x)[0]) for x in values]


@pytest.mark.parametrize(
    ("ends", "basis", "condition", "c"),
    [
        (0, "lrfd", "normal", EVERYTHING),
        (1, "asd", "excursion", EVERYTHING._replace(ash_on_sides=0.0, wind_in=(0, 0, 0, 0.9))),
        (2, "lrfd", "normal", EVERYTHING._replace(ash=0.0)),
    ],
)
@pytest.mark.parametrize("level", [20.0, 50.0])
def test_the_factored_loads(ends, basis, condition, c, level):
    loads = model(**CLOSED[ends], basis=f"aisc-2022-{basis}").loads
    f = 1.5 if basis == "asd" else 1
    found = loads.factored(Cases(condition, [c]), level)
    gas = (35, 26) if condition == "excursion" else (15, 8)
    vacuum = f * 1.4 * gas[0] * by_hand.WATER
    pressure = f * 0.3 * gas[1] * by_hand.WATER
    dead = f * 1.2
    ash = f * c.ash
    full = bool(c.ash)
    shaken = f * 1.1 * QUAKE
    wind = f * 0.9 * WIND
    top = f * (0.8 * by_hand.PEOPLE + 0.5 * by_hand.LAGGING_RATIO * by_hand.SNOW)
    floor = f * 0.6 * by_hand.PEOPLE
    ice = f * 0.7 * by_hand.LAGGING_RATIO * by_hand.ICE
    drag = f * (c.wind_in[3] - c.wind_in[1]) * DRAG
    down = dead * DEAD + ash * ASH + 2 * R * (top + floor + pi * ice)
    friction = 0.1 * (down * SPAN / 2 + dead * SUPPORT_RING)
    area = pi * R**2
    skin = (dead + shaken) * by_hand.SURFACE_WEIGHT + ice
    thrust = area * (ends * wind + (vacuum + pressure if ends == 1 else 0))
    empty = shaken * (DEAD * SPAN + 2 * SUPPORT_RING)
    heaped = shaken * full * ASH * SPAN
    couple = (thrust + empty) * level + heaped * max(level, R - level)
    # A moment M stresses a tube as a force 2M/r along it does.
    along = friction + empty + heaped + 2 * (couple + friction * level) / R
    assert plainly(found[1:]) == approx(
        [
            vacuum,
            pressure,
            vacuum + wind + top + skin,
            pressure
            + 1.5 * wind
            + (ash + shaken * full) * by_hand.DENSITY * by_hand.DEPTH
            + floor
            + skin,
            hypot(down, drag - shaken * (DEAD + full * ASH)),
            *(along + bool(ends) * area * (x + wind) for x in (vacuum, pressure)),
            friction + thrust + empty + heaped,
        ],
        rel=1e-5,
    )
    spread = DEAD / (2 * pi * R)
    side = 0.5 if c.ash_on_sides else 0.1
    assert plainly(found.amounts) == approx(
        [
            dead * spread + ice,
            top,
            floor,
            ash * by_hand.DENSITY,
            side * ash * by_hand.DENSITY,
            12 * 0.125 * wind,
            drag,
            -shaken * spread,
            -shaken * full * by_hand.DENSITY,
            dead * SUPPORT_RING,
            -shaken * SUPPORT_RING,
            friction / 2,
            couple / SPAN,
        ],
        rel=1e-5,
    )


@pytest.mark.parametrize("basis", ["lrfd", "asd"])
def test_the_loads_round_the_shell_add_up_to_the_load_on_the_span(basis):
    """By integration. The beam's load and the rings' patterns are worked out apart."""
    duct = model(basis=f"aisc-2022-{basis}")
    cases = Cases("normal", [EVERYTHING])
    theta = (np.arange(3600) + 0.5) * 2 * pi / 3600
    on_shell = np.tensordot(duct.solution(cases).amounts[0], tractions(R, by_hand.DEPTH, theta), 1)
    x, y = on_shell.mean(axis=1) * 2 * pi * R
    assert duct.factored(cases).line_load.item() == approx(hypot(x, y), rel=1e-4)


def test_friction_follows_the_weight_on_the_bearings():
    """By statics: each bearing rubs with a tenth of half of what the support ring stands on."""
    duct = model()
    cases = Cases("normal", [EVERYTHING])
    amounts = duct.solution(cases).amounts[0]
    _, right_up, _, left_up = amounts[STEADY] @ duct.span.reactions()[STEADY]
    pinch = duct.factored(cases).amounts.pinch.item()
    assert pinch == approx(0.1 * (right_up + left_up) / 2, rel=1e-4)


@pytest.mark.parametrize(("gust", "least"), [(150, 16), (70, 16), (95, 16)])
def test_wind_from_a_speed_is_never_under_the_least_pressure(gust, least):
    wind = {"wind__gust_speed": str(gust), "wind__top_elevation": "33", "wind__exposure": "C"}
    loads = model(**wind, wind__design_pressure=None, wind__directionality="0.85").loads
    q = max(0.85 * loads.velocity_pressure * 144, least)
    assert loads.velocity_pressure * 144 == approx(0.00256 * gust**2, rel=0.01)
    assert (loads.wind * 144, loads.drag * 144) == approx((q, max(0.7 * q, least) * 2 * (R + 12)))


def test_every_load_has_its_combinations():
    def factors(**changes):
        groups = cases_of(model(**changes).session)
        assert [cases.condition for cases in groups][:2] == ["normal", "excursion"]
        return {
            (name, *np.ravel(getattr(c, name)).tolist())
            for c in groups[0]
            for name in ("ash", "snow", "ice", "live", "wind_in", "quake", "ash_on_sides", "dead")
        }

    # ASCE 7-22 2.3.1 and 2.3.6, with a vertical earthquake of 0.1.
    expected = {
        ("dead", 1.4),
        ("dead", 0.9),
        ("dead", 0.8),
        ("ash", 1.6),
        ("snow", 1.0),
        ("ice", 1.0),
        ("ash_on_sides", 0.0),
        ("ash_on_sides", 1.0),
        ("wind_in", 0, 1, 0, 0),
        ("wind_in", 0, 0, 0, 1),
    }
    assert factors() >= expected
    assert ("ice", 1.0) in factors(snow__design_load="0")
    assert ("snow", 1.0) in factors(loads__ice="0")
    assert ("ash", 2.0) in factors(factors__ash="2")
    assert ("dead", 0.8) in factors(seismic__acceleration="0")
    assert len({x for x in factors(seismic__vertical_acceleration="0") if x[0] == "quake"}) == 3


@pytest.mark.parametrize(("ends", "angle"), [(0, 70), (1, 70), (2, 40)])
def test_the_loads_on_the_supports(ends, angle):
    duct = model(**CLOSED[ends], bearing__angle=str(angle), bearing__offset="9")
    level = duct.sections["bearing"].radius * cos(angle * pi / 180)
    gauge = 2 * (72 + 9) * sin(angle * pi / 180)
    half = SPAN / 2
    area = pi * 72**2
    dead = DEAD * half + SUPPORT_RING
    ash = ASH * half
    lever = max(level, R - level)
    # Each is down, across, the height of that above the bearings, and along.
    rows = {
        "dead": (dead, 0, 0, 0),
        "ash": (ash, 0, 0, 0),
        "maintenance_on_top": (by_hand.PEOPLE * R * SPAN, 0, 0, 0),
        "maintenance_on_floor": (by_hand.PEOPLE * R * SPAN, 0, 0, 0),
        "snow": (by_hand.SNOW * (R + 12) * SPAN, 0, 0, 0),
        "ice": (by_hand.ICE * pi * (R + 12) * SPAN, 0, 0, 0),
        "wind": (0, DRAG * half, level, ends * WIND * area),
        "earthquake": (0, QUAKE * dead, level, 2 * QUAKE * dead),
        "earthquake_on_ash": (0, QUAKE * ash, lever, 2 * QUAKE * ash),
        "earthquake_up_or_down": (by_hand.VERTICAL_QUAKE * dead, 0, 0, 0),
        "earthquake_up_or_down_on_ash": (by_hand.VERTICAL_QUAKE * ash, 0, 0, 0),
    }
    others = reactions.loads_for_others(duct)
    for number, found in enumerate(others["supports"], 1):
        holds = duct.session.duct.anchor in (None, number)
        for name, (down, across, height, along) in rows.items():
            rocked = along * height / SPAN
            expected = down, across, across * height / gauge, along * holds, down + rocked
            expected += down * (name == "dead") - rocked, across
            assert [1000 * x for x in found[name].values()] == approx(expected, rel=1e-5), name
        thrust = (ends == 1) * 26 * by_hand.WATER * area
        down = thrust * level / SPAN * (2 * number - 3)
        expected = down, 0, 0, thrust * holds, down, down, 0
        assert [1000 * x for x in found["excursion_pressure"].values()] == approx(expected)
    assert 1000 * others["friction_kip"] == approx(0.1 * (dead + ash) / 2, rel=1e-5)
    assert 1000 * others["end_thrust_kip"]["operating_vacuum"] == approx(-15 * by_hand.WATER * area)


@pytest.mark.parametrize("windy", [True, False])
def test_uplift_on_a_bearing(windy):
    """0.9 D with the wind, or 0.8 D with an earthquake; the gas rocks the duct in both."""
    load = {"wind__design_pressure": "300"} if windy else {"seismic__acceleration": "2"}
    empty = {"loads__ash_depth": "0", "loads__ash_density": None, "loads__ice": "0"}
    duct = model(**CLOSED[1], **load, **empty, bearing__angle="45")
    level = duct.bearing_depth
    area = pi * 72**2
    dead = DEAD * SPAN / 2 + SUPPORT_RING
    rocked = (35 * by_hand.WATER + WIND * (7.5 if windy else 1)) * area * level / SPAN
    if windy:
        least = (0.9 * dead - rocked) / 2 - 7.5 * DRAG * SPAN / 2 / 2
    else:
        least = (0.8 * dead - rocked - 4 * dead * level / SPAN) / 2 - 2 * dead / 2
    assert reactions.least_reaction(duct) == approx(least, rel=1e-5)
