"""Plates (§3), the duct as a girder (§6), quantities, and the whole calculation.

A duct is a plain dict; PUBLISHED shows every key. Sides, span and elevations are in ft, other
lengths in inches, surface loads in psf, stresses in ksi and densities in pcf.
"""

from math import ceil, inf, pi, sinh, sqrt, tanh

from tests.oracles.rader_1986.loads import (
    BOTTOM,
    LEFT,
    RIGHT,
    TOP,
    gravity_load,
    plate_loads,
    plate_weight,
)
from tests.oracles.rader_1986.ring import check_ring, web_height, web_shear
from tests.oracles.rader_1986.shapes import shape

# Rader (1986), Appendix D, with the members chosen there for pinned corners.
PUBLISHED = {
    "span": 47.5,
    "sides": [12, 14, 12, 14],
    "top_slope": 0,
    "bottom_slope": 0,
    "vacuum": 20 * 5.2,
    "pressure": 20 * 5.2,
    "x_vacuum": 43 * 5.2,
    "x_pressure": 20 * 5.2,
    "maintenance": 25,
    "ash": 170,
    "ash_side_ratio": 0.1,
    "lining": 0,
    "lagging": 7,
    "bracing_weight": 0,
    "wind_speed": 80,
    "exposure": "C",
    "top_elevation": 55,
    "mean_elevation": 48,
    "miles_inland": 100,
    "min_wind": 20,
    "wind_under": True,
    "ground_snow": 20,
    "snow_exposure": 1.0,
    "heated": True,
    "alaska": False,
    "zone": 2,
    "plate_yield": 50,
    "plate_modulus": 29000,
    "poisson": 0.3,
    "plate_density": 490,
    "thickness": [0.25] * 4,
    "corrosion": 1 / 16,
    "spacing": [60] * 4,
    "end_spacing": [30] * 4,
    "plate_deflection": {"normal": 100, "wind_seismic": 75},
    "corners": "pinned",
    "stiffener_yield": 50,
    "stiffener_modulus": 29000,
    "stiffener_density": 490,
    "weld": ["intermittent"] * 4,
    "unbraced": [None] * 4,
    "stiffener_deflection": {"normal": 240, "wind_seismic": 180},
    "angles": ["L3X3X1/4"] * 4,
    "stiffeners": ["WT6X13", "WT6X17.5", "WT6X13", "WT6X17.5"],
    "bearing": ["WT6X7", "WT6X15", "WT6X13", "WT6X15"],
}

# §3.4: allowable membrane and bending stress, as fractions of yield.
PLATE_ALLOWABLE = {"normal": (0.6, 0.75), "wind_seismic": (0.8, 1.0), "excursion": (1.0, 1.0)}


def bisect(too_small, low, high):
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if too_small(middle) else (low, middle)
    return low


def strip(psf, s, t, e, nu):
    """Membrane stress, bending stress and deflection, by Timoshenko's equations 15 to 18."""
    q = abs(psf) / 144000
    rigidity = e * t**3 / (12 * (1 - nu**2))
    bending, sag = q / 2 * (s / t) ** 2, q * s**4 / (384 * rigidity)
    if q == 0:
        return 0, 0, 0
    target = (e / ((1 - nu**2) * q)) ** 2 * (t / s) ** 8
    u = sqrt(1 / (140 * target))
    if u > 0.15:  # below this the limit is within 0.3% of u, and equation 15 loses its digits

        def right_side(u):
            hyperbolic = 81 / (16 * u**7 * tanh(u)) + 27 / (16 * u**6 * sinh(u) ** 2)
            return 27 / (4 * u**8) + 9 / (8 * u**6) - hyperbolic

        u = bisect(lambda u: right_side(u) > target, 0.1, 300)
    if u > 0.01:
        bending *= 3 * (u - tanh(u)) / (u**2 * tanh(u))
        sag *= 24 / u**4 * (u**2 / 2 + u / sinh(u) - u / tanh(u))
    return e * u**2 / (3 * (1 - nu**2)) * (t / s) ** 2, bending, sag


def plate(d, n):
    s, t = d["spacing"][n], d["thickness"][n]
    e, nu, fy = d["plate_modulus"], d["poisson"], d["plate_yield"]
    rigidity = e * t**3 / (12 * (1 - nu**2))
    result = {"end_by_stress": inf, "end_by_deflection": inf}
    for condition, q in plate_loads(d, n).items():
        membrane, bending, sag = strip(q, s, t, e, nu)
        for_membrane, for_bending = PLATE_ALLOWABLE[condition]
        limit = d["plate_deflection"].get(condition)
        result[condition] = {
            "load": q,
            "stress": membrane + bending,
            "deflection": sag,
            "stress_ratio": (membrane / for_membrane + bending / for_bending) / fy,
            "deflection_ratio": sag * limit / s if limit else None,
        }
        if q:
            by_stress = sqrt(192000 * t**2 * for_bending * fy / abs(q))
            result["end_by_stress"] = min(result["end_by_stress"], by_stress)
        if q and limit:
            by_deflection = (26.64e6 * rigidity / (abs(q) * limit)) ** (1 / 3)
            result["end_by_deflection"] = min(result["end_by_deflection"], by_deflection)
    result["max_end_spacing"] = min(result["end_by_stress"], result["end_by_deflection"])
    return result


def ratio(demand, capacity):
    return demand / capacity if capacity > 0 else inf


def section(d):
    """§6. None where the section is not a rectangle."""
    sides = d["sides"]
    if sides[TOP] != sides[BOTTOM] or sides[RIGHT] != sides[LEFT]:
        return None
    width, height, span = 12 * sides[TOP], 12 * sides[RIGHT], d["span"]
    t1, t2, t3, t4 = d["thickness"]
    fy, depth = d["plate_yield"], height + t1 + t3
    angles = [shape(name) for name in d["angles"]]
    wg = gravity_load(d, d["stiffeners"], d["spacing"])
    moment = 0.0015 * wg * span**2
    legs = angles[0]["d"] + angles[1]["d"]

    def effective(f):
        be = width - legs
        if be / t1 * sqrt(f) > 183.7:
            be = min(be, 253 * t1 / sqrt(f) * (1 - 50.3 * t1 / (be * sqrt(f))))
        parts = [  # area, depth of centroid, own inertia
            (depth * (t2 + t4), depth / 2, (t2 + t4) * depth**3 / 12),
            ((legs + be) * t1, t1 / 2, 0),
            ((width + t2 + t4) * t3, depth - t3 / 2, 0),
            *((a["area"], t1 + a["y"], a["Ix"]) for a in angles[:2]),
            *((a["area"], t1 + height - a["y"], a["Ix"]) for a in angles[2:]),
        ]
        axis = sum(a * y for a, y, _ in parts) / sum(a for a, _, _ in parts)
        return be, axis, sum(own + a * (y - axis) ** 2 for a, y, own in parts)

    f = 10
    for _ in range(50):
        be, axis, inertia = effective(f)
        f = moment * axis / inertia
    tension = moment * (depth - axis) / inertia
    end_shear = wg * span / (2000 * height * (t2 + t4))
    interior_shear = end_shear * max(span - height / 12, 0) / span

    def web(n, angle):
        t, h = d["thickness"][n], web_height(d, n)
        shed = 0.0005 * height * (t2 + t4) / (width * t1) * (h / t - 760 / sqrt(0.6 * fy))
        flange_area = 30 * t**2 + (angle["d"] + be / 2) * t1 + angle["area"]
        buckling = (pi * d["plate_modulus"]) ** 2 * t**3
        buckling /= 24 * (1 - d["poisson"] ** 2) * h * flange_area * (16.5 + fy)
        interior = interior_shear / web_shear(d, n, d["spacing"][n])[1]
        return {
            "flange": ratio(f, 0.6 * fy * min(1 - shed, 1)),
            "vertical_buckling": f / buckling if h / t > 2000 / sqrt(fy) else 0,
            "end_shear": end_shear / web_shear(d, n, d["end_spacing"][n])[1],
            "interior_shear": interior,
            "shear_and_tension": ratio(tension, min(0.825 - 0.375 * interior, 0.6) * fy),
        }

    right, left = web(RIGHT, angles[1]), web(LEFT, angles[0])
    return {check: max(right[check], left[check]) for check in right}


def panels(d, n):
    span, end = 12 * d["span"], d["end_spacing"][n]
    at_each_end = ceil(6 * max(d["sides"]) / end - 1e-9)
    rest = span - 2 * at_each_end * end
    if rest <= 0:
        return ceil(span / end - 1e-9)
    return 2 * at_each_end + ceil(rest / d["spacing"][n] - 1e-9)


def takeoff(d):
    plates = stiffeners = weld = 0
    for n, length in enumerate(d["sides"]):
        between = panels(d, n) - 1
        plates += plate_weight(d, n) * length * d["span"]
        stiffeners += between * length * shape(d["stiffeners"][n])["weight"]
        stiffeners += 2 * length * shape(d["bearing"][n])["weight"]
        weld += (between + 2) * length * 2 * (1 if d["weld"][n] == "continuous" else 2 / 6)
    angles = d["span"] * sum(shape(name)["weight"] for name in d["angles"])
    return {
        "plate_lb": plates,
        "stiffener_lb": stiffeners,
        "angle_lb": angles,
        "total_lb": plates + stiffeners + angles,
        "weld_ft": weld,
    }


def calculate(d):
    return {
        "plates": [plate(d, n) for n in range(4)],
        "stiffeners": check_ring(d, d["stiffeners"]),
        "bearing": check_ring(d, d["bearing"], bearing=True),
        "section": section(d),
        "takeoff": takeoff(d),
    }
