"""Seeded rectangular ducts with every member named, and the session file that describes one."""

import random

from tests.oracles.rader_1986.shapes import series

ANGLES = ("L2X2X1/4", "L3X3X1/4", "L4X4X3/8", "L4X4X3/4", "L6X6X1/2")
DEPTHS = {"WT": (4, 5, 6, 7, 8), "W": (6, 8, 10, 12, 16), "C": (8, 10, 12, 15)}
PIPES = ("Pipe3STD", "Pipe4STD", "Pipe5XS", "Pipe6STD", "Pipe10STD")
LATERAL = (None, "frame", "bracing", "bumpers", "frame")


def site(pick, between):
    if pick(0, 0, 0, 0, 1):
        return {
            "wind.design_pressure": between(20, 60),
            "wind.design_suction": between(20, 90),
            "snow.design_load": between(0, 60),
            "seismic.acceleration": between(0, 1),
            "seismic.vertical_acceleration": between(0, 0.3),
        }
    return {
        "wind.gust_speed": pick(0, 70, 105, 115, 140, 170),
        "wind.exposure": pick("B", "C", "D"),
        "wind.top_elevation": pick(14.5, between(20, 60), between(60, 200)),
        "wind.site_altitude": pick(0, 4000),
        "wind.topographic_factor": pick(1, 1.3),
        "wind.directionality": pick(1, 1, 0.85),
        "snow.ground": pick(0, 20, 42, 120),
        "snow.exposure_factor": pick(0.9, 1, 1.2),
        "seismic.sds": pick(0, 0.2, 0.6, 1.2),
        "seismic.importance": pick(1, 1.5),
        "seismic.height_ratio": pick(0, 0.5, 1),
        "seismic.ductility": pick(1, 1.3),
        "seismic.resonance": pick(1, 1, 2.8),
        "seismic.strength_factor": pick(1.5, 2),
    }


def random_duct(seed):
    """Basis, family and lateral system cycle with the seed; 30 in a row have every mix."""
    rng = random.Random(seed)

    def pick(*options):
        return rng.choice(options)

    def between(low, high):
        return round(rng.uniform(low, high), 2)

    def by_side(*options):
        return [pick(*options) for _ in range(4)] if pick(0, 1) else [pick(*options)] * 4

    def members(ring, family, choices):
        depth = pick(*DEPTHS[family])
        sections = by_side(*series(family, depth)[choices])
        return {f"{ring}.family": family, f"{ring}.depth": depth, f"{ring}.sections": sections}

    corners, least = pick("pinned", "rigid"), pick(24, 30)
    strutted = pick(0, 0, 0, 1)
    one_spacing = corners == "rigid" or strutted or pick(0, 1)
    vacuum, pressure = between(1, 25), between(1, 20)
    lateral = LATERAL[seed % 5]
    slope = 0 if lateral or strutted else pick(0, 5, 15)
    d = {
        "basis": ("aisc-2022-lrfd", "aisc-2022-asd")[seed % 2],
        "duct.span": between(25, 80),
        "duct.width": between(6, 16),
        "duct.height": pick(between(5, 9), between(8, 14)),
        "duct.top_slope": slope,
        "duct.bottom_slope": slope,
        "pressure.operating_vacuum": vacuum,
        "pressure.operating_pressure": pressure,
        "pressure.excursion_vacuum": round(vacuum * between(1, 2.4), 2),
        "pressure.excursion_pressure": round(pressure * between(1, 2.4), 2),
        "loads.maintenance": pick(0, 25, 50),
        "loads.ash": pick(0, 0, 60, 200),
        "loads.ash_side_ratio": pick(0.1, 0.3),
        "loads.ash_span_share": pick(1, 1, 0.6),
        "loads.lining": pick(0, 0, 25),
        "loads.lagging": pick(0, 7),
        "loads.bracing_weight": pick(0, 3000),
        "wind.under_duct": pick(True, True, False),
        **site(pick, between),
        "plate.yield": pick(36, 50),
        "plate.thickness": by_side(3 / 16, 1 / 4, 5 / 16, 3 / 8, 1 / 2),
        "plate.corrosion_allowance": pick(0, 1 / 16),
        "plate.spacing": [pick(36, 48, 60)] * 4 if one_spacing else by_side(least, 2 * least),
        "plate.end_spacing": [pick(18, least)] * 4,
        "plate.deflection_limit.normal": 100,
        "stiffeners.yield": pick(36, 50, 50, 65),
        "stiffeners.corners": corners,
        "stiffeners.deflection_limit.normal": 240,
        **members("stiffeners", ("WT", "W", "C")[seed % 3], slice(4)),
        **members("bearing", pick("WT", "W", "W", "C"), slice(6)),
        "corner_angles": by_side(*ANGLES),
        "struts.yield": 35,
        "struts.corrosion_allowance": pick(0, 1 / 16),
    }
    d["plate.ends"] = "held" if seed % 7 == 4 else "free"
    if pick(0, 1):
        d["temperature.operating"] = pick(300, 600, 700)
        d["temperature.excursion"] = d["temperature.operating"] + pick(0, 150)
    if pick(0, 1):
        d["stiffeners.deflection_limit.wind_seismic"] = 180
        d["stiffeners.deflection_limit.excursion"] = 120
        d["plate.deflection_limit.wind_seismic"] = 75
    if pick(0, 0, 1):
        d["stiffeners.unbraced_length"] = pick(30, 60)
    if pick(0, 0, 0, 1):
        d |= {"factors.pressure": 1.7, "factors.excursion": 1.1, "factors.ash": 1.8}
    if pick(0, 0, 1):
        d["bearing.offset"] = pick(0, 8)
    if lateral:
        d["bearing.lateral"] = lateral
    if lateral == "bracing":
        d["bearing.diagonal"] = pick(*PIPES)
    if strutted:
        d["struts.bays_across"], d["struts.bays_high"] = pick((2, 1), (1, 2), (3, 2))
        for kind, bays in (("vertical", "across"), ("horizontal", "high")):
            if d[f"struts.bays_{bays}"] > 1:
                d[f"struts.{kind}"], d[f"bearing.{kind}_strut"] = pick(*PIPES), pick(*PIPES)
    if corners == "pinned" and one_spacing and not slope and pick(0, 1):
        d |= {"struts.diagonals": True, "struts.diagonal": pick(*PIPES)}
    return d


def session(d):
    """The duct as nested keys, ready to be written as YAML."""
    nested = {"format": 1, "units": "US"}
    for key, value in d.items():
        *groups, last = key.split(".")
        place = nested
        for group in groups:
            place = place.setdefault(group, {})
        place[last] = list(value) if isinstance(value, list) else value
    return nested
