"""The duct as a girder: F5, F13.2 and G2, extended by Basler's model as the manual says."""

from functools import partial
from itertools import product
from math import pi, sqrt
from types import SimpleNamespace

from tests.oracles.aisc_2022.combinations import available, cases
from tests.oracles.aisc_2022.loads import (
    BOTTOM,
    LEFT,
    RIGHT,
    TOP,
    along_span,
    lengths,
    wind_pressures,
)
from tests.oracles.aisc_2022.members import BOX_WALL, effective_width, shear_coefficients
from tests.oracles.aisc_2022.plates import corner_compression
from tests.oracles.aisc_2022.site import steel
from tests.oracles.rader_1986.rader import bisect
from tests.oracles.rader_1986.shapes import shape

# The corner at which two walls meet. Corners run clockwise from the top left.
CORNER = {(TOP, LEFT): 0, (TOP, RIGHT): 1, (BOTTOM, RIGHT): 2, (BOTTOM, LEFT): 3}


def angle(d, a, b):
    return shape(d["corner_angles"][CORNER[(a, b) if (a, b) in CORNER else (b, a)]])


def web(d, n, a, heat):
    """Wall n in shear, with stiffeners at a. Strengths are nominal."""
    plate, cold = steel(d, "plate", heat), steel(d, "plate", "cold")
    t, depth = d["plate.thickness"][n], lengths(d)[n]
    h = depth - angle(d, n, (n + 1) % 4)["d"] - angle(d, n, (n - 1) % 4)["d"]
    ratio = min(plate.e / plate.fy, cold.e / cold.fy)
    limit = 12 * sqrt(ratio) if a / h <= 1.5 else min(12 * sqrt(ratio), 0.40 * ratio)  # F13.2
    within = h / t <= limit
    cv1, cv2 = shear_coefficients(h / t, 5 + 5 / (a / h) ** 2 if a / h <= 3 else 5.34, plate)
    field = cv2 + (1 - cv2) / (1.15 * (a / h + sqrt(1 + (a / h) ** 2)))  # G2-8
    full = 0.6 * plate.fy * h * t  # the clear web, where G2.1 would allow the whole depth
    return SimpleNamespace(
        h=h,
        t=t,
        a=a,
        within=within,
        margin=h / t / limit,
        buckling=full * cv2,
        after_buckling=full * cv1,
        end=full * (cv1 if within else cv2),
        interior=full * ((max(cv1, field) if a / h <= 3 else cv1) if within else cv2),
    )


def stiffener_inertia(d, panel, shear, plate, stiffener):
    """G2.4(e), with Vc1 by G2.1."""
    h, t, a = panel.h, panel.t, panel.a
    first = h**4 * max(plate.fy / stiffener.fy, 1) ** 1.3 / 40 * (plate.fy / plate.e) ** 1.5
    second = max(2.5 / (a / h) ** 2 - 2, 0.5) * min(a, h) * t**3
    vc1, vc2 = available(d, panel.after_buckling), available(d, panel.buckling)
    rho = 0 if shear <= vc2 else 1 if shear >= vc1 else (shear - vc2) / (vc1 - vc2)
    return second + max(first - second, 0) * rho


def properties(parts):
    """Depth of the centroid and inertia, of parts given as (area, depth, own inertia)."""
    axis = sum(a * y for a, y, _ in parts) / sum(a for a, _, _ in parts)
    return axis, sum(own + a * (y - axis) ** 2 for a, y, own in parts)


def flange_steel(d, heat):
    """The corner angles are of the stiffeners' steel."""
    plate = steel(d, "plate", heat)
    return plate._replace(fy=min(plate.fy, steel(d, "stiffeners", heat).fy))


def half_section(d, n, pressed, heat):
    """Web n with half of each flange; wall `pressed` is in compression. Depths run from it."""
    metal, pulled = flange_steel(d, heat), (pressed + 2) % 4
    t, tc, tt = (d["plate.thickness"][i] for i in (n, pressed, pulled))
    height, width = lengths(d)[n], lengths(d)[pressed]
    upper, lower = angle(d, n, pressed), angle(d, n, pulled)
    clear = effective_width(width - 2 * upper["d"], tc, metal, metal.fy, BOX_WALL)
    pressed_plate = (upper["d"] + clear / 2) * tc
    pulled_plate = min(width, 12 * d["duct.span"] / 4) / 2 * tt
    flange, root = pressed_plate + upper["area"], sqrt(metal.e / metal.fy)
    depth, strip = height + tc + tt, min(root, 30) * t

    # Basler's section. Each flange is lumped at its angle's centroid, or at the strip's.
    top, bottom = tc + max(upper["y"], strip / 2), depth - tt - lower["y"]
    lumps = [(flange + strip * t, top, 0), (pulled_plate + lower["area"], bottom, 0)]

    def piece(start, end, thickness):
        return (end - start) * thickness, (start + end) / 2, thickness * (end - start) ** 3 / 12

    def buckled(axis):
        return properties([*lumps, piece(axis, bottom, t)])

    def whole(thickness):
        parts = [
            piece(0, depth, thickness),
            (pressed_plate, tc / 2, 0),
            (upper["area"], tc + upper["y"], upper["Ix"]),
            (pulled_plate + thickness * tt, depth - tt / 2, 0),
            (lower["area"], bottom, lower["Ix"]),
        ]
        axis, inertia = properties(parts)
        return axis, inertia, 2 * axis * thickness / flange  # F4-12

    axis, inertia = buckled(bisect(lambda y: buckled(y)[0] > y, top, bottom))
    s = SimpleNamespace(
        pressed=inertia / axis, pulled=inertia / (depth - axis), flange=flange, state="buckled"
    )
    if n in (RIGHT, LEFT) and web(d, n, d["plate.spacing"][n], heat).within:
        axis, inertia, aw = whole(t)
        if heavy := aw > 10:
            axis, inertia, aw = whole(t * 10 / aw)
        aw = min(aw, 10)
        rpg = min(1 - aw / (1200 + 300 * aw) * (2 * axis / t - 5.7 * root), 1)  # F5-6
        s.state = "aw > 10" if heavy else "Rpg < 1" if rpg < 1 else "Rpg = 1"
        if rpg * inertia / axis < s.pressed:
            s.state = "buckled, within F13.2"
        s.pressed = max(s.pressed, rpg * inertia / axis)
        s.pulled = max(s.pulled, inertia / (depth - axis))
    return s


def check_upright(d, q, heat, down, up, note):
    """Returns, by the wall in compression, each flange's ratio as (at no load, for a unit load)."""
    metal, span = flange_steel(d, heat), q.span
    fy, flanges = available(d, metal.fy), {TOP: [], BOTTOM: []}
    corners = corner_compression(d, q, heat)
    for n, (pressed, w, way) in product((RIGHT, LEFT), ((TOP, down, "down"), (BOTTOM, up, "up"))):
        s = half_section(d, n, pressed, heat)
        flanges[pressed].append((corners[pressed] / fy, span**2 / 16 / (s.pressed * fy)))
        flanges[pressed].append((0, span**2 / 16 / (s.pulled * fy)))
        moment, shear = w * span**2 / 16, w * span / 4
        if w:
            ratio = (moment / s.pressed + corners[pressed]) / fy
            note("Compression flange", ratio, s.state, f"girder bent {way}")
        note("Tension flange", moment / (s.pulled * fy))

        end, inner = (web(d, n, d[f"plate.{key}"][n], heat) for key in ("end_spacing", "spacing"))
        note("Web shear, end panels", shear / available(d, end.end))
        shear *= max(span - q.sides[n], 0) / span
        place = "within" if inner.within else "just beyond" if inner.margin < 1.25 else "far beyond"
        note("Web shear, interior panels", shear / available(d, inner.interior), f"{place} F13.2")

        stress = (pi * metal.e) ** 2 * inner.t**3 / (24 * (1 - 0.3**2) * inner.h)  # Rader §6.3
        stress /= (30 * inner.t**2 + s.flange) * (16.5 + metal.fy)
        ratio = 0 if inner.within else moment / s.pressed / available(d, stress)
        note("Vertical buckling of the flange", ratio)
    return flanges


def check_sideways(d, q, heat, loadings, upright, note):
    halves = [half_section(d, *walls, heat) for walls in product((TOP, BOTTOM), (RIGHT, LEFT))]
    strength = available(d, flange_steel(d, heat).fy) * min(
        min(s.pressed, s.pulled) for s in halves
    )
    buckling = min(web(d, n, d["plate.spacing"][n], heat).buckling for n in (TOP, BOTTOM))
    for down, up, sideways in loadings:
        across = abs(sideways) * q.span**2 / 16 / strength
        for wall, w in ((TOP, down), (BOTTOM, up)):
            for start, rate in upright[wall] if w else ():
                note("Corners, bending both ways", across + start + rate * w)
        shear = abs(sideways) * q.span / 4
        note("Shear in top and bottom, sideways", shear / available(d, buckling))


def check_girder(d, q, worst):
    """Every combination acts at every temperature; but wind and earthquake at an excursion's
    temperature act only down or up."""
    note = partial(worst.note, "section", "duct section")
    every = [(c, along_span(q, c, gust)) for c in cases(d) for gust in wind_pressures(q, c)]
    down, up = (max(loading[i] for _, loading in every) for i in (0, 1))
    lateral = {loading for case, loading in every if case.condition == "wind_seismic"}
    for heat in ("operating", "excursion", "cold"):
        upright = check_upright(d, q, heat, down, up, note)
        if "bearing.lateral" in d and heat != "excursion":
            check_sideways(d, q, heat, lateral, upright, note)
