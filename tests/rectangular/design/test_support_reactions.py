"""Each load on each support of a run, by statics, and for two equal spans by virtual work."""

import numpy as np
import pytest
from pytest import approx

from ductwork_cli.rectangular.rules.loads import run_statics as statics
from tests.builders.loaded_run import loaded
from tests.oracles.overhung_span import (
    ASH,
    END_WIND,
    FRICTION,
    HEAVED,
    ICE,
    LENGTH,
    LEVER,
    OVERHANG,
    PEOPLE,
    POINT,
    SHAKEN,
    SNOW,
    SPAN,
    SUCTION,
    THRUST,
    WIDTH,
    WIND,
    overhung,
)

L = SPAN
A = OVERHANG
ARM = LEVER / WIDTH  # the couple on the bearings for a unit of lateral load

# The reactions of the two supports, by statics.
ADDS = np.array([L / 2, L / 2 + A + A**2 / 2 / L])  # a unit load on the stretches that press each
HELPS = np.array([A**2 / 2 / L, 0])  # the relief from one on the other stretches
WHOLE = ADDS - HELPS
TIP = np.array([-A / L, 1 + A / L])  # a unit load at the tip of the overhang
TURNED = np.array([-1, 1]) * LEVER / L  # a unit force to the right, along the duct's axis
ANCHOR = np.array([1, 0])  # which support takes that force


def assert_rows(supports, name, **expected):
    for part in supports[0][name]._fields:
        found = [getattr(rows[name], part) for rows in supports]
        assert np.allclose(found, expected.get(part, 0), atol=1e-6), (name, part)


def test_the_table_of_each_support():
    others, _, dead = loaded()
    rows = others.supports

    def steady(name, down, **more):
        assert_rows(rows, name, down=down, down_most=down, down_least=down, **more)

    steady("dead", dead * WHOLE)
    steady("point_loads", POINT * TIP)
    steady("earthquake_up_or_down", HEAVED * (dead * WHOLE + POINT * TIP))
    for name, force in ("operating_vacuum", 15 * THRUST), ("excursion_pressure", -15 * THRUST):
        steady(name, force * TURNED, along=force * ANCHOR)
        assert others.thrust[name] == approx(-force)
    for name, load in {
        "ash": ASH,
        "snow": SNOW,
        "ice": ICE,
        "maintenance_on_top": PEOPLE,
        "maintenance_on_floor": PEOPLE,
        "earthquake_up_or_down_on_ash": HEAVED * ASH,
    }.items():
        assert_rows(rows, name, down=load * WHOLE, down_most=load * ADDS, down_least=-load * HELPS)
    for name, up, across, point, along in (
        ("wind", SUCTION, WIND, 0, END_WIND),
        ("earthquake", 0, SHAKEN * dead, SHAKEN * POINT, SHAKEN * (dead * LENGTH + POINT)),
        ("earthquake_on_ash", 0, SHAKEN * ASH, 0, SHAKEN * ASH * LENGTH),
    ):
        lateral = across * WHOLE + point * TIP
        rocked = along * abs(TURNED)
        assert_rows(
            rows,
            name,
            down=-up * WHOLE,
            lateral=lateral,
            couple=lateral * ARM,
            along=along * ANCHOR,
            down_most=up * HELPS + rocked,
            down_least=-up * ADDS - rocked,
            lateral_most=across * ADDS + point * abs(TIP),
        )
    assert_rows(rows, "friction", along=FRICTION * ((dead + ASH) * ADDS[1] + POINT * TIP[1]))
    assert others.reactions["dead"].down == approx(dead * WHOLE[1])
    assert others.friction == approx(FRICTION * (dead + ASH) * WHOLE[1] / 2)


@pytest.mark.parametrize(("ash_factor", "over_live"), [("2.0", 2.0 / 1.6), ("1.2", 1.0)])
def test_the_loads_that_a_frame_and_the_hold_downs_get(ash_factor, over_live):
    """The gas is factored: an excursion's 25 in of vacuum, and 1.6 times 10 in of pressure."""
    others, supports, dead = loaded(factors__ash=ash_factor)
    for n, at in enumerate(supports):
        pattern = np.array([ADDS[n], -HELPS[n]])
        either = np.array([1, -1]) * LEVER / L
        gas = sorted([25 * THRUST * TURNED[n], -16 * THRUST * TURNED[n]], reverse=True)
        expected = {
            "number": n + 1,
            "dead": dead * WHOLE[n] + POINT * TIP[n],
            "ash": ASH * pattern,
            "live": (over_live * ASH + 2 * PEOPLE) * pattern,
            "snow": (SNOW + ICE) * pattern,
            "uplift": -SUCTION * pattern[::-1] + END_WIND * either,
            "wind": WIND * ADDS[n],
            "quake": SHAKEN * ((dead + ASH) * ADDS[n] + POINT * abs(TIP[n])),
            "quake_relief": SHAKEN * ASH * WHOLE[n],
            "imposed": gas,
            "rocking": SHAKEN * ((dead + ASH) * LENGTH + POINT) * LEVER / L,
        }
        for name, value in expected.items():
            assert getattr(at, name) == approx(value), name


def test_two_equal_spans_take_the_worse_of_two_stiffnesses():
    """The middle support is the redundant. An end takes half as much the other way."""
    two = {"duct__spans": ["30", "30"], "duct__right_overhang": None, "duct__point_loads": None}
    two |= {"duct__settlement": "1/8"}
    others, supports, dead = loaded(**two)
    duct = overhung(**two)
    inertia, webs = statics.gross_section(duct.session, duct.ring("stiffeners"))
    # E I / G A: the likeliest, and then its two bounds.
    r = np.array([2.6 * inertia / webs, *statics.flexibility_bounds(duct.session)])
    flexibility = L**3 / 6 + r * L / 2  # E I times the middle's deflection under a unit force
    share = (5 * L**4 / 24 + r * L**2 / 2) / flexibility
    per_couple = L**2 / 4 / flexibility
    far_end = 3 * L / 4 - share / 4  # with the load on its own span alone
    dragged = FRICTION * LEVER * per_couple * (share + 2 * far_end)
    settled = 29e6 * inertia / 8 / flexibility[0]
    rows = {name: (row.down_most, row.down_least) for name, row in others.supports[1].items()}
    assert rows["dead"] == approx((dead * share.max(), dead * share.min()))
    assert rows["friction"] == approx(np.array([1, -1]) * (dead + ASH) * dragged.max())
    assert rows["settlement"] == approx((settled, -settled), rel=3e-3)
    drags = FRICTION * (dead + ASH) * np.array([share[0] + far_end[0], share[0], far_end[0]])
    assert [one["friction"].along for one in others.supports] == approx(drags)
    doubt = 1.6 * dead * (share - share[0])
    drag = 1.6 * (dead + ASH + 2 * PEOPLE + SNOW + ICE) * dragged
    most = doubt.clip(min=0) + settled + drag + 25 * THRUST * LEVER * per_couple
    least = doubt.clip(max=0) - settled - drag - 16 * THRUST * LEVER * per_couple
    assert supports[1].imposed == approx((most[1:].max(), least[1:].min()), rel=2e-3)
    assert supports[1].dead == approx(dead * share[0])
