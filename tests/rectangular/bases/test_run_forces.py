"""The forces in a run and the checks of its girder, by statics and the rules of docs/runs.md."""

from math import hypot, sqrt

import numpy as np
import pytest
from pytest import approx

from ductwork_cli.common.loads.cases import Cases, Combination
from ductwork_cli.mechanics.beams.run import Run
from ductwork_cli.rectangular.bases.aisc.girder import bending_moduli
from ductwork_cli.rectangular.bases.aisc.run.girder import lag_spans
from ductwork_cli.rectangular.rules.loads.run_statics import flexibility_bounds
from ductwork_cli.rectangular.rules.parts.box import WebPanels, girder_of, shear_factor
from tests.oracles.overhung_span import (
    ASH,
    END_WIND,
    FRICTION,
    HEIGHT,
    LENGTH,
    LEVER,
    OVERHANG,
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

L, A = SPAN, OVERHANG
X, Y = np.linspace(0, L, 361), np.linspace(A, 0, 121)  # from the anchor, and from the tip
# Rows: unit loads on the span, the overhang and the tip; a clockwise couple at the anchor; and
# one at the sliding support with its opposite at the anchor.
MOMENT = np.hstack([
    [X * (L - X) / 2, -X * A**2 / 2 / L, -X * A / L, 1 - X / L, 1 + 0 * X],
    [0 * Y, -(Y**2) / 2, -Y, 0 * Y, 0 * Y],
])  # fmt: skip
SHEAR = np.hstack([
    [L / 2 - X, 0 * X - A**2 / 2 / L, 0 * X - A / L, 0 * X - 1 / L, 0 * X],
    [0 * Y, Y, 1 + 0 * Y, 0 * Y, 0 * Y],
])  # fmt: skip
REACTION = np.array([
    [L / 2, L / 2], [-(A**2) / 2 / L, A + A**2 / 2 / L], [-A / L, 1 + A / L], [-1 / L, 1 / L], [0, 0],
])  # fmt: skip
CLEAR = np.concatenate([np.minimum(X, L - X), A - Y])  # of a support
LEFT, RIGHT, TOP = (0, 0, 0, 1), (0, 1, 0, 0), (1, 0, 0, 0)
COMBINATIONS = {
    "vacuum": Combination("", dead=1.2, ash=1.6, snow=0.5, vacuum=1.4),
    "pressure": Combination("", dead=0.9, pressure=1.4),
    "wind": Combination("", dead=0.6, wind_in=LEFT, wind_out=TOP),
    "wind from the right": Combination("", dead=1.2, ash=1.0, wind_in=RIGHT, vacuum=1.0),
    "wind on the top": Combination("", dead=1.2, wind_in=TOP),
    "uplift": Combination("", dead=0.1, wind_out=(3, 0, 0, 0)),
    "earthquake": Combination("", dead=1.3, ash=0.5, quake=(0, 1, 0, -1)),
}


class ByStatics:
    """`gas` is the factored vacuum and pressure, in inches of water."""

    def __init__(self, duct, ring, c, gas=None):
        billed, shell = duct.basis.span.billed_load(ring), duct.basis.span.shell_weight(ring)
        self.dead, self.least, self.point = c.dead * billed, c.dead * shell, c.dead * POINT
        self.down, self.up = c.ash * ASH + c.snow * SNOW, c.wind_out[0] * SUCTION
        self.down += c.wind_in[0] * 40 / 30 * SUCTION
        self.shaken = SHAKEN * abs(c.quake[3])
        quake, blown = self.shaken * (billed + ASH * bool(c.ash)), c.wind_in[3] - c.wind_in[1]
        self.across = WIND * blown + np.sign(c.quake[3]) * quake
        along = abs(blown) * END_WIND + quake * LENGTH + self.shaken * POINT
        self.inward, self.outward = (
            x * THRUST + along for x in gas or (15 * c.vacuum, 10 * c.pressure)
        )
        span, overhang, tip = REACTION[:3, 1]
        self.drag = FRICTION * ((self.dead + self.down) * (span + overhang) + self.point * tip)

    def largest(self, rows):
        adds, helps, whole = rows.clip(min=0), (-rows).clip(min=0), rows[0] + rows[1]
        found = np.where(whole > 0, self.dead, self.least) * whole + self.point * adds[2]
        found += self.down * (adds[0] + adds[1]) + self.up * (helps[0] + helps[1])
        found += LEVER * (
            self.inward * adds[3] + self.outward * helps[3] + self.drag * abs(rows[4])
        )
        return found.max(initial=0)

    def either_way(self, rows):
        return max(self.largest(rows), self.largest(-rows))

    def sideways(self, rows):
        adds = np.hstack([rows, -rows]).clip(min=0)
        size = abs(self.across) * (adds[0] + adds[1]) + self.shaken * POINT * adds[2]
        return np.sign(self.across) * size.max()


def near(value):
    return approx(value, rel=3e-3, abs=1e-6)


def one(value):
    return float(np.ravel(value)[0])


@pytest.mark.parametrize("name", COMBINATIONS)
def test_each_force_in_a_span_with_an_overhang(name):
    duct, cases = overhung(), Cases("normal", [COMBINATIONS[name]])
    loads, ring, bearing = duct.basis.span, duct.ring("stiffeners"), duct.ring("bearing")
    true, on_bearing = (ByStatics(duct, x, COMBINATIONS[name]) for x in (ring, bearing))
    moments = loads.sagging_load(ring, cases), loads.equivalent("hogging", ring, cases)
    assert [one(x) * L**2 / 8 for x in moments] == near([*map(true.largest, (MOMENT, -MOMENT))])
    assert one(loads.girder_load(ring, cases)) * L / 2 == near(true.either_way(SHEAR))
    # A station, 9 in at most before the zone's edge, stands for that edge.
    shear, hogging = (
        one(loads.equivalent(f"inner_{x}", ring, cases)) for x in ("shear", "hogging")
    )
    least, most = (true.either_way(SHEAR[:, CLEAR.ravel() >= x]) for x in (48, 39))
    assert 0.997 * least <= shear * L / 2 <= 1.003 * most
    least, most = (true.largest(-MOMENT[:, CLEAR.ravel() >= x]) for x in (54, 45))
    assert 0.997 * least <= hogging * L**2 / 8 <= 1.003 * most
    assert one(loads.lateral_load(ring, cases)) * L / 2 == near(true.sideways(SHEAR))
    assert one(loads.lateral_bending_load(ring, cases)) * L**2 / 8 == near(true.sideways(MOMENT))
    along = [true.inward + true.drag, true.outward + true.drag]
    assert [*map(one, loads.axial_forces(ring, cases))] == near(along)
    assert loads.uplift(ring, cases) == 0 and loads.web_force(ring, 10.0) == approx(10 * L / 4)
    for support, rows in (None, REACTION), (0, REACTION[:, :1]), (1, REACTION[:, 1:]):
        there = bearing._replace(support=support)
        down, up = on_bearing.largest(rows), on_bearing.largest(-rows)
        kinds = (
            loads.girder_load,
            loads.uplift,
            loads.bearing_load,
            loads.lifted_load,
            loads.lateral_load,
        )
        assert [one(kind(there, cases)) * L / 2 for kind in kinds] == near(
            [down, up, down, -up or down, on_bearing.sideways(rows)]
        )


def test_with_no_anchor_nothing_acts_along_the_duct():
    duct = overhung(duct__anchor=None, duct__left_end=None)
    ring, cases = duct.ring("stiffeners"), Cases("normal", [COMBINATIONS["earthquake"]])
    true = ByStatics(duct, ring, COMBINATIONS["earthquake"])
    true.inward = true.outward = true.drag = 0
    assert duct.basis.span.axial_forces(ring, cases) == (0, 0)
    assert one(duct.basis.span.sagging_load(ring, cases)) * L**2 / 8 == near(true.largest(MOMENT))


def test_lengths_between_points_of_no_moment():
    """A stretch whose moment is under 0.4 of the largest is passed over, unless all are wanted."""
    assert lag_spans(Run((400.0,), point_loads=((9.0, 1.0),)), False) == (400, 400)
    assert lag_spans(Run((400.0,), 50.0, 80.0), False) == approx((280, 160))
    assert lag_spans(Run((400.0,), 51.0, 80.0), False) == approx((280, 102))
    # Two spans have w (a³ + b³) / 8 (a + b) over their support, and an overhang w x² / 2.
    assert lag_spans(Run((400.0, 250.0), 0.0, 70.0), True) == approx((175, 140))
    assert lag_spans(Run((400.0, 250.0), 0.0, 70.0), False) == approx((280, 162.5))
    assert lag_spans(Run((400.0, 255.0)), False) == approx((178.5, 163.75))
    assert lag_spans(Run((900.0, 100.0), 0.0, 124.0), False) == approx((630, 250))
    assert lag_spans(Run((400.0, 200.0), 0.0, 272.0), False)[1] == 150
    assert lag_spans(Run((400.0, 200.0), 0.0, 275.0), False)[1] == 550


def moduli(duct, cases):
    """To the compression and the tension flange, in a span and over a support."""
    rules, ring, ends = duct.basis.girder, duct.ring("stiffeners"), duct.session.plate.end_spacing
    upright = girder_of(duct.session, ring), WebPanels(ring.spacing, ends)
    return [
        bending_moduli(box.box, rules.flange_steel(cases), lag, rules.webs(box, panels, cases)[1])[
            1:
        ]
        for (box, panels), lag in ((upright, 0.7 * L), (rules.turned_over(ring, ends), 2 * A))
    ]


def girder_limits(duct, cases):
    ring, ends = duct.ring("stiffeners"), duct.session.plate.end_spacing
    return {limit.id: limit for limit in duct.basis.girder.limits(ring, ends, cases)}


@pytest.mark.parametrize(
    ("condition", "gas", "point"),
    [("normal", (25, 16), [["40", "2"]]), ("wind_seismic", (24, 16), [["40", "2"]]), ("normal", (25, 16), None)],
)  # fmt: skip
def test_the_girder_takes_moment_thrust_and_shear_together(condition, gas, point, monkeypatch):
    """Operating gas has a factor of 1.6; an excursion has 1, and does not come with wind."""
    monkeypatch.setitem(globals(), "POINT", POINT * bool(point))
    angles = ["L5X5X5/16", "L5X5X5/16", "L2X2X3/8", "L2X2X3/8"]
    duct, c = overhung(corner_angles=angles, duct__point_loads=point), COMBINATIONS["vacuum"]
    ring, cases = duct.ring("stiffeners"), Cases(condition, [c])
    true, found = ByStatics(duct, ring, c, gas), girder_limits(duct, cases)
    area = sum(angle.area for angle in ring.angles)
    for whole, legs, t in zip((WIDTH, HEIGHT) * 2, (10, 7, 4, 7), ring.thickness, strict=True):
        root = 1.38 * 1.40 * sqrt(29e3 / 36) * t / (whole - legs)  # E7-5, with Table E7.1
        area += t * (legs + (whole - legs) * (1 - 0.20 * root) * root)
    push, pull = (true.inward + true.drag) / area, (true.outward + true.drag) / area
    for over, rows, flange, (Sc, St) in zip(
        ("", "hogging_"), (MOMENT, -MOMENT), (0, 2), moduli(duct, cases), strict=True
    ):
        M, drawn = true.largest(rows), duct.basis.plate.corner_compression(ring, cases, flange)
        assert one(found[f"{over}flange"].ratio()) == near(one(M / Sc + push + drawn) / 32400)
        assert one(found[f"{over}tension_flange"].ratio()) == near(one(M / St + pull) / 32400)
        assert one(found[f"{over}vertical_buckling"].demand) == near(one(M / Sc + push))
    assert one(found["end_shear"].demand) == near(true.either_way(SHEAR) / 2)
    inner = duct.basis.span.equivalent("inner_shear", ring, cases, any_gas=True)
    assert one(found["interior_shear"].demand) == approx(one(inner) * L / 4)
    ratio = {name: one(limit.ratio()) for name, limit in found.items()}
    bent = max(x for name, x in ratio.items() if "flange" in name and (point or "hogging" in name))
    sheared = max(ratio["end_shear"], ratio["interior_shear"])
    assert ratio["shear_with_bending"] == approx(hypot(bent, sheared))


def test_deflection_of_a_span_and_its_overhang():
    """By virtual work, with E/G = 2.6. Each load's own largest is taken, wherever it is."""
    duct = overhung(duct__deflection_limit="500")
    cases = Cases("normal", [Combination("", dead=0.9, ash=1.0)], strength=False)
    inertia = min(one(S) for pair in moduli(duct, cases) for S in pair) * HEIGHT / 2
    r, dead = (
        2.6 * inertia / (2 * HEIGHT * 3 / 16),
        duct.basis.span.billed_load(duct.ring("stiffeners")),
    )
    own = X * (L**3 - 2 * L * X**2 + X**3) / 24 + r * X * (L - X) / 2
    lifted = X * (L**2 - X**2) / 6 / L  # by a unit moment over the support
    span = 0.9 * dead * (own - lifted * A**2 / 2).max() + ASH * own.max()
    span += 0.9 * POINT * A * lifted.max()
    down, up = A**3 * (3 * A + 4 * L) / 24 + r * A**2 / 2 * (1 + A / L), A * L**3 / 24
    along = A - Y  # the dead load's largest may be short of the tip
    sagged = along * (A**2 * L / 6 + r * A**2 / 2 / L - L**3 / 24) + r * (A**2 - Y**2) / 2
    sagged += along**2 * (6 * A**2 - 4 * A * along + along**2) / 24
    tip = 0.9 * dead * abs(sagged).max() + ASH * max(down, up)
    tip += 0.9 * POINT * (A**2 * (A + L) / 3 + r * A * (1 + A / L))
    found = {
        name: one(x.ratio()) * 29e6 * inertia for name, x in girder_limits(duct, cases).items()
    }
    assert found == near({"span_deflection": span * 500 / L, "tip_deflection": tip * 500 / 2 / A})


@pytest.mark.parametrize("first_panel", [0.0, 1.0])
def test_the_corners_take_both_moments_and_a_quarter_of_the_thrust(first_panel):
    duct, c = overhung(), COMBINATIONS["wind from the right"]._replace(first_panel=first_panel)
    ring, loads = duct.ring("stiffeners"), duct.basis.span
    true = ByStatics(duct, ring, c)
    inner = one(loads.equivalent("inner_hogging", ring, Cases("normal", [c]))) * L**2 / 8
    for place, moment in (
        ({"near_support": 0.0}, true.largest(MOMENT)),
        ({"near_support": 0.0, "hogging": 1.0}, -inner if first_panel else -true.largest(-MOMENT)),
        ({"near_support": 1.0, "pulled": 1.0}, 0.0),
    ):
        along = true.outward + true.drag if "pulled" in place else -true.inward - true.drag
        up, across = moment / 2 / HEIGHT, bool(moment) * true.sideways(MOMENT) / 2 / WIDTH
        corners = np.array([-up - across, across - up, up + across, up - across]) + along / 4
        found = duct.basis.plate.girder_forces(ring, Cases("normal", [c._replace(**place)]))
        assert [*map(one, found)] == approx(corners, abs=0.003 * abs(corners).max())


def test_each_wall_is_checked_in_a_span_over_a_support_and_with_no_moment():
    def places(cases):
        whole = [c for c in cases if c.vacuum == 1]
        assert all(c.vacuum == 1 or not (c.pulled or c.near_support) for c in cases)
        return {(c.near_support, c.hogging, c.pulled, c.first_panel) for c in whole}

    cases = Cases("normal", [Combination("gas", vacuum=1.0)])
    anchored, free = overhung(), overhung(duct__anchor=None, duct__left_end=None)
    along = {(0, 0, 0, 0), (0, 1, 0, 0), (1, 0, 0, 0)}
    assert places(free.basis.plate.along_the_span(cases)) == along
    stretched = {(near, over, 1, 0) for near, over, *_ in along}
    assert places(anchored.basis.plate.along_the_span(cases)) == along | stretched
    assert places(anchored.basis.plate.beside_end_zone(cases)) == {(0, 0, 0, 1), (0, 1, 0, 1)}


def test_an_interior_panel_starts_half_the_longest_side_from_a_support():
    """With dead load alone the moment there is that on the overhang, of the 3 ft beyond it."""
    free = {"duct__anchor": None, "duct__left_end": None, "duct__point_loads": None}
    duct = overhung(**free, duct__width="14", duct__height="6")
    ring, cases = duct.ring("stiffeners"), Cases("normal", [Combination("", dead=1.0)])
    dead = duct.basis.span.billed_load(ring)
    inner, whole = (
        one(duct.basis.span.equivalent(effect, ring, cases)) * L**2 / 8
        for effect in ("inner_hogging", "hogging")
    )
    assert whole == near(dead * A**2 / 2)
    assert 0.997 * dead * 36**2 / 2 <= inner <= 1.003 * dead * 39**2 / 2


def test_two_equal_spans_slide_and_sway_by_the_worse_stiffness():
    """The middle reaction is by virtual work. A far end has most with its own span alone loaded."""
    duct = overhung(
        duct__spans=["30", "30"], duct__right_overhang=None, duct__point_loads=None,
        duct__left_end=None, duct__width="16", duct__height="6",
    )  # fmt: skip
    ring, loads = duct.ring("bearing")._replace(support=0), duct.basis.span
    r = np.array([flexibility_bounds(duct.session, sideways) for sideways in (False, True)])
    middle = (5 * L**4 / 24 + r * L**2 / 2) / (L**3 / 6 + r * L / 2)
    end = 3 * L / 4 - middle / 4
    push, _ = loads.axial_forces(ring, Cases("normal", [Combination("", dead=1.0)]))
    assert one(push) == approx(FRICTION * loads.billed_load(ring) * (middle + end)[0].max())
    lateral = loads.lateral_load(ring, Cases("normal", [COMBINATIONS["wind"]]))
    assert one(lateral) * L / 2 == approx(loads.lateral_wind() * end[1].max())


@pytest.mark.parametrize(
    ("changes", "shortest"),
    [({}, 90), ({"duct__point_loads": [["9", "1"]]}, 24), ({"duct__settlement": "1/8"}, 24)],
)
def test_a_point_load_or_a_settlement_may_put_the_moment_in_any_stretch(changes, shortest):
    run = {"duct__spans": ["15", "15"], "duct__right_overhang": "1", "duct__point_loads": None}
    assert overhung(**run | changes).basis.girder.shortest_lag_span == approx(shortest)


def test_each_web_of_an_uneven_section_has_its_own_share_of_the_shear():
    sides = {"duct__width": None, "duct__height": None, "duct__sides": ["9", "8", "6", "9"]}
    duct = overhung(**sides)
    share = shear_factor(duct.session, 1)
    assert abs(share - 1) > 0.01
    assert duct.basis.span.web_force(duct.ring("stiffeners"), 10.0, 1) == approx(share * 10 * L / 4)
