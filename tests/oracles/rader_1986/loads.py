"""Loads on plates and rings (§2)."""

from itertools import product
from math import cos, log10, radians, tan

from tests.oracles.rader_1986.shapes import shape

TOP, RIGHT, BOTTOM, LEFT = range(4)
ZONE_FACTOR = (1 / 8, 3 / 16, 3 / 8, 3 / 4, 1)


def clamp(value, a, b):
    return min(max(value, min(a, b)), max(a, b))


def slope(d, n):
    return d["top_slope"] if n == TOP else d["bottom_slope"]


def slope_reduction(angle):
    if angle <= 18:
        return 1
    return 0.6 if angle >= 45 else 1.2 - 0.6 * tan(radians(angle))


def maintenance(d, n, s):
    """§2.1, psf."""
    r1 = clamp(1.2 - 0.001 * s * d["sides"][n] / 12, 0.6, 1)
    return d["maintenance"] * max(r1 * slope_reduction(slope(d, n)), 0.6)


def snow(d):
    """§2.3, psf."""
    ct = 1.0 if d["heated"] else 1.2
    flat = (0.86 if d["alaska"] else 1.01) * d["snow_exposure"] * ct * d["ground_snow"]
    angle = d["top_slope"]
    if angle < 5:
        return flat
    slides_from = 30 if d["heated"] else 45
    return flat * clamp((70 - angle) / (70 - slides_from), 0, 1) * cos(radians(angle))


def wind(d, n, s):
    """§2.2, psf. A side gives [windward, leeward]; top and bottom give one or two values."""
    if n == BOTTOM and not d["wind_under"]:
        return [0.0]
    area = s * d["sides"][n] / 12
    h = d["top_elevation"]

    def gcp(first, rate, last, from_area=10):
        return clamp(first + rate * log10(area / from_area), first, last)

    def velocity_pressure(z):
        if h <= 15:
            k = 0.8
        elif h > 60 and d["exposure"] == "D":
            k = 0.696 * z**0.2
        else:
            k = 0.369 * z ** (2 / 7)
        importance = max(1.11 - 0.0004 * d["miles_inland"], 1.07)
        return 0.00256 * k * (importance * d["wind_speed"]) ** 2

    qh = velocity_pressure(h)
    if n in (RIGHT, LEFT):
        if h > 60:
            qz = velocity_pressure(d["mean_elevation"])
            values = [qz * gcp(1.1, -0.206, 0.75), qh * gcp(-1.1, 0.429, -0.8, 100)]
        elif max(d["top_slope"], d["bottom_slope"]) <= 10:
            values = [qh * gcp(1.35, -0.265, 0.9), qh * gcp(-1.35, 0.212, -0.99)]
        else:
            values = [qh * gcp(1.5, -0.294, 1.0), qh * gcp(-1.5, 0.235, -1.1)]
    elif h > 60:
        values = [qh * gcp(-2.0, 1.0, -1.0)]
    elif slope(d, n) <= 10:
        values = [qh * gcp(-1.4, 0.2, -1.2)]
    elif slope(d, n) <= 30:
        values = [qh * gcp(-1.3, 0.2, -1.1)]
    else:
        values = [qh * gcp(1.3, -0.2, 1.1), qh * gcp(-1.4, 0.2, -1.2)]
    least = d["min_wind"]
    return [max(q, least) if q > 0 else min(q, -least) for q in values]


def plate_weight(d, n):
    return d["plate_density"] * (d["thickness"][n] + d["corrosion"]) / 12


def member_weight(d, name):
    return shape(name)["area"] * d["stiffener_density"] / 144


def plate_loads(d, n):
    """§2.5: the load of largest magnitude under each condition, psf."""
    s = d["spacing"][n]
    bare = d["lagging"] == 0
    dead = plate_weight(d, n) + d["lining"]
    vac, pres, xvac, xpres = d["vacuum"], d["pressure"], d["x_vacuum"], d["x_pressure"]
    gusts = wind(d, n, s)
    if n == TOP:
        live = maintenance(d, n, s) + snow(d) if bare else 0
        normal = [dead + vac + live, dead - pres, dead + live]
        windy = [dead - pres + q for q in gusts]
        windy += [dead + vac + live + q for q in gusts if q > 0]
        excursion = [dead + live + xvac, dead - xpres]
    elif n == BOTTOM:
        outward = [-dead - pres - d["ash"], -dead - maintenance(d, n, s) - d["ash"]]
        normal = [vac - dead, *outward]
        gusts = gusts if bare else [0]
        windy = [load + q for load in outward for q in gusts]
        windy += [vac - dead + q for q in gusts if q > 0]
        excursion = [xvac - dead, -dead - d["ash"] - xpres]
    else:
        ash = d["ash_side_ratio"] * d["ash"]
        quake = 0.45 * ZONE_FACTOR[d["zone"]] * dead
        windward, leeward = gusts
        normal = [vac, -pres - ash]
        windy = [vac + windward, vac + quake, -pres - quake - ash, -quake - ash]
        if bare:
            windy += [-pres + leeward - ash, windward, leeward - ash]
        excursion = [xvac, -xpres - ash]
    return {
        "normal": max(normal, key=abs),
        "wind_seismic": max(windy, key=abs),
        "excursion": max(excursion, key=abs),
    }


def gravity_load(d, names, spacing):
    """wg of §2.6.2.2, plf."""
    sides, span = d["sides"], d["span"]
    total = sum(shape(name)["weight"] for name in d["angles"])
    for n in range(4):
        total += (plate_weight(d, n) + d["lagging"] + d["lining"]) * sides[n]
        total += 12 * member_weight(d, names[n]) * sides[n] / spacing[n]
    r1 = clamp(1.2 - 0.002 * span * sides[TOP], 0.2, 1)
    roof = d["maintenance"] * max(r1 * slope_reduction(d["top_slope"]), 0.2)
    ash = d["ash"] * clamp(1.1 - 0.001 * span * sides[BOTTOM], 0.5, 1)
    return total + max(roof, snow(d)) * sides[TOP] + ash * sides[BOTTOM]


def ring_cases(d, names, spacing, strut):
    """§2.7: yields (condition, transverse loads in plf, axial forces in lb). `strut` is Ps."""
    sides = d["sides"]
    width = [s / 12 for s in spacing]
    dead = [
        (plate_weight(d, n) + d["lining"] + d["lagging"]) * width[n] + member_weight(d, names[n])
        for n in range(4)
    ]
    gust = [[q * width[n] for q in wind(d, n, spacing[n])] for n in range(4)]
    quake = [0.45 * ZONE_FACTOR[d["zone"]] * w for w in dead]
    lateral = [(0, -quake[RIGHT], 0, quake[LEFT]), (0, quake[RIGHT], 0, -quake[LEFT])]
    for top, bottom in product(gust[TOP], gust[BOTTOM]):
        lateral.append((top, gust[RIGHT][1], bottom, gust[LEFT][0]))
        lateral.append((top, gust[RIGHT][0], bottom, gust[LEFT][1]))
    roof_load = maintenance(d, TOP, spacing[TOP]) + snow(d)
    floor_load = maintenance(d, BOTTOM, spacing[BOTTOM])

    def transverse(gas, ash, roof, floor):
        side = gas - ash * d["ash_side_ratio"] * d["ash"]
        return (
            (gas + roof * roof_load) * width[TOP] + dead[TOP],
            side * width[RIGHT],
            (gas - ash * d["ash"] - floor * floor_load) * width[BOTTOM] - dead[BOTTOM],
            side * width[LEFT],
        )

    def running(vacuum, pressure):
        v, p = (
            [q * spacing[n] * (sides[n - 1] + sides[n - 3]) / 48 for n in range(4)]
            for q in (vacuum, -pressure)
        )
        for ash, roof in product((1, 0), repeat=2):
            yield transverse(vacuum, ash, roof, 0), (v[0], v[1] + strut, v[2], v[3] + strut)
            yield transverse(-pressure, ash, roof, 0), p
            yield transverse(-pressure, ash, roof, 0), (p[0], strut, p[2], strut)

    service = list(running(d["vacuum"], d["pressure"]))
    for ash, (roof, floor) in product((1, 0), ((1, 1), (0, 1), (1, 0))):
        service.append((transverse(0, ash, roof, floor), (0, strut, 0, strut)))

    for w, axial in running(d["x_vacuum"], d["x_pressure"]):
        yield "excursion", w, axial
    for w, axial in service:
        yield "normal", w, axial
        for extra in lateral:
            yield "wind_seismic", [a + b for a, b in zip(w, extra, strict=True)], axial
