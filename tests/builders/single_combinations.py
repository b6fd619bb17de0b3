"""Seeded 2022 ducts and single combinations, for the product and for its oracle alike."""

from ductwork_cli.common.loads.cases import Combination
from ductwork_cli.rectangular.design.design import Design
from ductwork_cli.rectangular.schema import Session
from tests.oracles.aisc_2022 import loads, site
from tests.oracles.aisc_2022.ducts import random_duct

LIGHT = {
    "plate.thickness": [1 / 8, 3 / 16, 5 / 32, 1 / 8], "loads.ash": 4, "loads.lining": 0,
    "loads.lagging": 0, "wind.design_pressure": 40, "wind.design_suction": 110,
    "wind.under_duct": True, "corner_angles": ["L4X4X3/8", "L3X3X1/4", "L2X2X1/4", "L3X3X3/8"],
}  # fmt: skip


STRUTS = {
    "struts.bays_across": 3, "struts.bays_high": 3, "struts.vertical": "Pipe6STD",
    "struts.horizontal": "Pipe10STD", "bearing.vertical_strut": "Pipe5XS",
    "bearing.horizontal_strut": "Pipe4STD", "plate.spacing": [48] * 4, "bearing.offset": 8,
}  # fmt: skip


DIAGONALS = {
    "stiffeners.corners": "pinned",
    "struts.diagonals": True,
    "struts.diagonal": "Pipe3STD",
}


ONE_WAY = {
    key: value for key, value in STRUTS.items() if "vertical" not in key and "across" not in key
}


UNEVEN = {"stiffeners.corners": "pinned", "stiffeners.unbraced_length": 40}


# By the seed, lateral load is unchecked, or goes to a frame, bracing, bumpers or a frame.
DUCTS = {
    "sloped and light": (5, LIGHT | {"duct.top_slope": 15, "duct.bottom_slope": 15}),
    "light frame": (1, LIGHT | {"bearing.offset": 0, "stiffeners.corners": "rigid", "plate.spacing": [48] * 4}),
    "light and braced": (12, LIGHT | {"bearing.offset": 8}),
    "strutted frame": (9, STRUTS | {"stiffeners.corners": "rigid"}),
    "strutted and pinned": (7, STRUTS | DIAGONALS | {"struts.bays_across": 2}),
    "strutted one way": (13, ONE_WAY),
    "bumpers": (3, UNEVEN | {"plate.spacing": [48, 24, 24, 48], "bearing.offset": 0}),
    "held ends": (4, UNEVEN | {"plate.spacing": [24, 48, 48, 24], "loads.ash": 300}),
}  # fmt: skip


def drawn(name, more=()):
    """The reference's duct and its loads, and the product's design."""
    seed, changes = DUCTS[name]
    d = random_duct(seed)
    dropped = (
        "struts.bays",
        "struts.vert",
        "struts.hor",
        "struts.diag",
        "bearing.vert",
        "bearing.hor",
    )
    dropped += ("wind.", "seismic.") if "wind.design_pressure" in changes else ("seismic.",)
    d = {key: value for key, value in d.items() if not key.startswith(dropped)} | changes
    d |= {"seismic.acceleration": 0.5, "seismic.vertical_acceleration": 0.15}
    d |= {f"{part}.deflection_limit.wind_seismic": 150 for part in ("plate", "stiffeners")}
    d |= more
    answers = {k: [*map(str, v)] if isinstance(v, list) else str(v) for k, v in d.items()}
    return d, loads.loads(d), Design(Session.draft(answers).checked())


def combination(d, case, gust):
    """The reference's case, as factors."""
    running = "excursion" if case.condition == "excursion" else "operating"
    gas = (
        {}
        if case.state == "down"
        else {case.state: abs(case.gas) / 5.2 / d[f"pressure.{running}_{case.state}"]}
    )
    quake, wind = case.quake / site.earthquake(d)[0], abs(case.wind)
    return Combination(
        "", case.dead, **gas, ash=case.ash, snow=case.snow, live=(case.roof, 0, case.floor, 0),
        wind_in=tuple(wind * (x > 0) for x in gust), wind_out=tuple(wind * (x < 0) for x in gust),
        quake=(0, -quake, 0, quake),
    )  # fmt: skip


def factors(condition, c):
    flat = (c.dead, c.vacuum, c.pressure, c.ash, c.snow, *c.live, *c.quake, c.near_support)
    return condition, *(round(x, 9) for x in (*flat, *c.wind_in, *c.wind_out))
