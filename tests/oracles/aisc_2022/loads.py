"""Loads on the plates and along the span, in kips and inches."""

from itertools import product
from math import ceil, hypot
from types import SimpleNamespace

from tests.oracles.aisc_2022 import site
from tests.oracles.rader_1986.rader import panels
from tests.oracles.rader_1986.shapes import _table, shape

SIDES = ("top", "right", "bottom", "left")
TOP, RIGHT, BOTTOM, LEFT = range(4)
PSF, PLF, PCF = 1 / 144_000, 1 / 12_000, 1 / 1_728_000


def lengths(d):
    return [12 * d["duct.width"], 12 * d["duct.height"]] * 2


def pipe_shape(name):
    return _table("PIPE")[name]


def pipes(d, ring):
    """{kind: (name, length, number)} in one ring, which is "stiffeners" or "bearing"."""
    width, height = lengths(d)[:2]
    key = "bearing.{}_strut" if ring == "bearing" else "struts.{}"
    found = {}
    for kind, length, bays in (("vertical", height, "across"), ("horizontal", width, "high")):
        if (number := d.get(f"struts.bays_{bays}", 1) - 1) > 0:
            found[f"{kind} strut"] = d[key.format(kind)], length, number
    if ring == "bearing" and d.get("bearing.lateral") == "bracing":
        found["diagonal"] = d["bearing.diagonal"], hypot(width, height), 1
    if ring == "stiffeners" and d.get("struts.diagonals"):
        found["diagonal"] = d["struts.diagonal"], hypot(width, height), 1
    return found


def spacings(d, ring):
    return d["plate.end_spacing" if ring == "bearing" else "plate.spacing"]


def braces(d, n):
    unbraced = d.get("stiffeners.unbraced_length")
    return ceil(lengths(d)[n] / unbraced - 1e-9) - 1 if unbraced else 0


def ring_weight(d, ring, counts):
    """Of `counts` stiffeners on each side, with their braces and pipes."""
    total = 0
    for n, name in enumerate(d[f"{ring}.sections"]):
        total += counts[n] * shape(name)["weight"] * PLF * lengths(d)[n]
        # The lightest angle of 1/4 in serves: its ra of 0.605 in allows a spacing of 60 in.
        brace = shape("L2X2X1/4")["weight"] * PLF * spacings(d, ring)[n]
        total += counts[n] * braces(d, n) * brace
    for name, length, number in pipes(d, ring).values():
        total += counts[0] * number * pipe_shape(name)["weight"] * PLF * length
    return total


def loads(d):
    """The unfactored loads. Surface loads are in ksi, and those along the span in kip/in."""
    span, sides = 12 * d["duct.span"], lengths(d)
    plate = [
        (t + d["plate.corrosion_allowance"]) * 490 * PCF + d["loads.lining"] * PSF
        for t in d["plate.thickness"]
    ]
    wall = [q + d["loads.lagging"] * PSF for q in plate]
    casing = sum(q * side for q, side in zip(wall, sides, strict=True))
    casing += sum(shape(name)["weight"] for name in d["corner_angles"]) * PLF
    layout = {
        "span": d["duct.span"],
        "sides": [side / 12 for side in sides],
        "spacing": d["plate.spacing"],
        "end_spacing": d["plate.end_spacing"],
    }
    rings = ring_weight(d, "stiffeners", [panels(layout, n) - 1 for n in range(4)])
    windward, leeward, suction = (q * PSF for q in site.wind(d))
    on_top = [-suction] + [windward] * (d["duct.top_slope"] > 10)
    on_bottom = [-suction] + [windward] * (d["duct.bottom_slope"] > 10)
    return SimpleNamespace(
        span=span,
        sides=sides,
        plate=plate,
        wall=wall,
        casing=casing,
        dead=casing + (rings + d["loads.bracing_weight"] / 1000) / span,
        bearing_rings=ring_weight(d, "bearing", [2] * 4) / span,
        ash=d["loads.ash"] * PSF,
        ash_on_sides=d["loads.ash"] * d["loads.ash_side_ratio"] * PSF,
        span_ash=d["loads.ash"] * PSF * sides[BOTTOM] * d.get("loads.ash_span_share", 1),
        people=d["loads.maintenance"] * PSF,
        snow=site.snow(d) * PSF,
        windward=windward,
        leeward=leeward,
        gusts=list(product(on_top, on_bottom if d["wind.under_duct"] else [0])),
        exposed=sides[RIGHT] + 2 * d.get("bearing.casing_depth", 12),
    )


def wind_pressures(q, case):
    """Each set of factored wind pressures that the case stands for."""
    if not case.wind:
        return [(0, 0, 0, 0)]
    right, left = (-q.leeward, q.windward) if case.wind > 0 else (q.windward, -q.leeward)
    return [[abs(case.wind) * p for p in (top, right, bottom, left)] for top, bottom in q.gusts]


def pressures(q, case, gust, dead):
    """The net inward pressure on each wall, whose own weight is `dead`."""
    gas, people = case.gas * PSF, q.people
    side = gas - case.ash * q.ash_on_sides
    without_wind = (
        gas + case.dead * dead[TOP] + case.roof * people + case.snow * q.snow,
        side - case.quake * dead[RIGHT],
        gas - case.dead * dead[BOTTOM] - case.ash * q.ash - case.floor * people,
        side + case.quake * dead[LEFT],
    )
    return [a + b for a, b in zip(without_wind, gust, strict=True)]


def along_span(q, case, gust, bearing=False):
    """The downward load, the net uplift, and the sideways load."""
    width = q.sides[TOP]
    dead = q.dead + bearing * q.bearing_rings
    down = case.dead * dead + case.ash * q.span_ash
    down += ((case.roof + case.floor) * q.people + case.snow * q.snow) * width
    down += max(gust[TOP] - gust[BOTTOM], 0) * width
    lift = (max(-gust[TOP], 0) + max(gust[BOTTOM], 0)) * width
    lift -= case.dead * q.casing + case.ash * q.span_ash
    sideways = case.wind * (q.windward + q.leeward) * q.exposed
    shaken = case.quake * (dead + (q.span_ash if case.ash else 0))
    sideways += shaken
    if bearing:  # the same force along the duct, held at the bearings
        down += 2 * abs(shaken) * (q.exposed / 2) / q.span
    return down, max(lift, 0), sideways
