"""Seeded random ducts, and the session file that describes one."""

import random
import re

from tests.oracles.rader_1986.shapes import series

SIDES = ("top", "right", "bottom", "left")
ANGLES = ("L2X2X1/4", "L3X3X1/4", "L3-1/2X3-1/2X5/16", "L4X4X3/8", "L5X5X5/16", "L6X6X1/2")
SERIES = (
    (("W", 6), ("W", 8), ("W", 10), ("W", 12)),
    (("WT", 4), ("WT", 5), ("WT", 6), ("WT", 8)),
    (("C", 6), ("C", 8), ("C", 10), ("C", 12)),
)


def random_duct(seed):
    """Family and corner type cycle with the seed, so any six in a row cover every pairing."""
    rng = random.Random(seed)

    def pick(*options):
        return rng.choice(options)

    def between(low, high):
        return round(rng.uniform(low, high), 2)

    def by_side(draw):
        return [draw() for _ in SIDES] if rng.random() < 0.5 else [draw()] * 4

    def limits(*normal):
        n = pick(*normal)
        return {"normal": n, "wind_seismic": n * 3 // 4} | pick({}, {"excursion": n // 2})

    def ring(family, depth):
        return [rng.choice(series(family, depth)[:5]) for _ in SIDES]

    rigid = seed % 2 == 1
    sides = [between(5, 22), between(5, 20)] * 2
    if rng.random() < 0.3:
        sides = [round(length * rng.uniform(0.85, 1.15), 2) for length in sides]
    least = pick(24, 30, 36, 42, 48)
    spacing = [pick(least, 60, 72)] * 4 if rigid else by_side(lambda: least * pick(1, 2))
    vacuum, pressure = between(5, 30), between(2, 25)
    elevation = pick(14, between(16, 60), between(16, 60), between(61, 200), between(61, 200))
    # Flange bracing: none, at midspan or at the quarter points.
    braces = by_side(lambda: pick(0, 0, 2, 4))
    return {
        "span": between(20, 90),
        "sides": sides,
        "top_slope": pick(0, 0, 8, 15, 25, 35, 45),
        "bottom_slope": pick(0, 0, 8, 15, 25, 35, 45),
        "vacuum": 5.2 * vacuum,
        "pressure": 5.2 * pressure,
        "x_vacuum": 5.2 * round(vacuum * rng.uniform(1, 2.4), 2),
        "x_pressure": 5.2 * round(pressure * rng.uniform(1, 2.4), 2),
        "maintenance": pick(20, 25, 50),
        "ash": pick(0, 40, 100, 250),
        "ash_side_ratio": pick(0, 0.1, 0.3),
        "lining": pick(0, 0, 12, 30),
        "lagging": pick(0, 7),
        "bracing_weight": pick(0, 4000),
        "wind_speed": pick(70, 90, 110, 130),
        "exposure": pick("C", "D"),
        "top_elevation": elevation,
        "mean_elevation": round(elevation - max(sides[1], sides[3]) / 2, 2),
        "miles_inland": pick(0, 40, 300),
        "min_wind": pick(10, 20, 30),
        "wind_under": pick(True, True, False),
        "ground_snow": pick(0, 20, 60),
        "snow_exposure": pick(0.9, 1.0, 1.1, 1.2),
        "heated": pick(True, False),
        "alaska": pick(True, False, False),
        "zone": seed % 5,
        "plate_yield": pick(36, 50),
        "plate_modulus": pick(29000, 27000),
        "poisson": pick(0.3, 0.28),
        "plate_density": pick(490, 500),
        "thickness": by_side(lambda: pick(3 / 16, 1 / 4, 5 / 16, 3 / 8, 1 / 2)),
        "corrosion": pick(0, 1 / 16, 1 / 8),
        "spacing": spacing,
        "end_spacing": [pick(18, 24, least)] * 4,
        "plate_deflection": limits(80, 100, 160),
        "corners": "rigid" if rigid else "pinned",
        "stiffener_yield": pick(36, 50),
        "stiffener_modulus": pick(29000, 27000),
        "stiffener_density": pick(490, 500),
        "weld": by_side(lambda: pick("continuous", "intermittent")),
        "unbraced": [round(12 * s / b) if b else None for s, b in zip(sides, braces, strict=True)],
        "stiffener_deflection": limits(120, 240, 360),
        "angles": rng.sample(ANGLES, 4) if rng.random() < 0.5 else [rng.choice(ANGLES)] * 4,
        "stiffeners": ring(*rng.choice(SERIES[seed % 3])),
        "bearing": ring(*rng.choice(rng.choice(SERIES))),
    }


def session(d, select=None):
    """The session for a duct. With `select` = (family, depth) the members are left to be chosen."""

    def unit(key, name):
        return f"{d[key]:.10g} {name}"

    def gas(key):
        return f"{d[key] / 5.2:.10g} inwg"

    def by_side(values, form="{}"):
        return {side: form.format(value) for side, value in zip(SIDES, values, strict=True)}

    def members(names):
        family, depth = select or re.match(r"([A-Z]+)([\d.]+)X", names[0]).groups()
        chosen = {} if select else {"sections": by_side(names)}
        return {"family": family, "depth": f"{depth} in"} | chosen

    top, right, bottom, left = d["sides"]
    if (top, right) == (bottom, left):
        outline = {"width": f"{top} ft", "height": f"{right} ft"}
    else:
        outline = {"sides": by_side(d["sides"], "{} ft")}
    bracing = {}
    if any(d["unbraced"]):
        pairs = zip(d["unbraced"], d["sides"], strict=True)
        bracing = {"unbraced_length": by_side([f"{u} in" if u else f"{s} ft" for u, s in pairs])}
    return {
        "format": 1,
        "title": "Random duct",
        "units": "US",
        "basis": "rader-1986",
        "duct": {
            "span": unit("span", "ft"),
            **outline,
            "top_slope": unit("top_slope", "deg"),
            "bottom_slope": unit("bottom_slope", "deg"),
        },
        "pressure": {
            "operating_vacuum": gas("vacuum"),
            "operating_pressure": gas("pressure"),
            "excursion_vacuum": gas("x_vacuum"),
            "excursion_pressure": gas("x_pressure"),
        },
        "loads": {
            **{key: unit(key, "psf") for key in ("maintenance", "ash", "lining", "lagging")},
            "ash_side_ratio": d["ash_side_ratio"],
            "bracing_weight": unit("bracing_weight", "lb"),
        },
        "wind": {
            "speed": unit("wind_speed", "mph"),
            "exposure": d["exposure"],
            "top_elevation": unit("top_elevation", "ft"),
            "mean_elevation": unit("mean_elevation", "ft"),
            "miles_inland": d["miles_inland"],
            "minimum": unit("min_wind", "psf"),
            "under_duct": d["wind_under"],
        },
        "snow": {
            "ground": unit("ground_snow", "psf"),
            "exposure_factor": d["snow_exposure"],
            "heated": d["heated"],
            "alaska": d["alaska"],
        },
        "seismic": {"zone": d["zone"]},
        "plate": {
            "yield": unit("plate_yield", "ksi"),
            "modulus": unit("plate_modulus", "ksi"),
            "poisson": d["poisson"],
            "density": unit("plate_density", "pcf"),
            "thickness": by_side(d["thickness"], "{} in"),
            "corrosion_allowance": unit("corrosion", "in"),
            "spacing": by_side(d["spacing"], "{} in"),
            "end_spacing": by_side(d["end_spacing"], "{} in"),
            "deflection_limit": dict(d["plate_deflection"]),
        },
        "stiffeners": {
            "corners": d["corners"],
            **members(d["stiffeners"]),
            "yield": unit("stiffener_yield", "ksi"),
            "modulus": unit("stiffener_modulus", "ksi"),
            "density": unit("stiffener_density", "pcf"),
            "weld": by_side(d["weld"]),
            **bracing,
            "deflection_limit": dict(d["stiffener_deflection"]),
        },
        "corner_angles": list(d["angles"]),
        "bearing": members(d["bearing"]),
    }
