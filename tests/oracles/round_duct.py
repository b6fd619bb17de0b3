"""A round duct with every load, in plain numbers of pounds and inches."""

from math import acos, cos, pi, radians, sin

from ductwork_cli.round.rules.model import RoundModel
from tests.builders.helpers import PSF, example

R, T, SPAN, BAY, ANGLE = 72.125, 0.25, 600.0, 120.0, radians(70)
WATER, DENSITY, DEPTH, WRAP = 5.2 * PSF, 75 / 1728, 30.0, 1 + 12 / R
WIND, SNOW, PEOPLE, ICE, SHAKEN, HEAVED = 40 * PSF, 20 * PSF, 25 * PSF, 5 * PSF, 0.4, 0.1
SKIN = 490 / 1728 * (T + 1 / 16) + (10 + 7 * WRAP) * PSF
DRAG = 0.7 * WIND * 2 * (R + 12)
_EDGE = acos(1 - DEPTH / R)
ASH = DENSITY * R**2 * (_EDGE - sin(_EDGE) * cos(_EDGE))
# Flat bars of 6 × 1/2 and 12 × 1, round their own centroids.
RING, SUPPORT_RING = (2 * pi * (72 + 5 / 16 + d / 2) * d * t * 490 / 1728 for d, t in ((6, 0.5), (12, 1)))  # fmt: skip
DEAD = 2 * pi * R * SKIN + 4 * RING / SPAN
_ANSWERS = {
    "loads__ash_depth": "30 in", "loads__lining": "10", "loads__ice": "5", "wind__gust_speed": None,
    "wind__top_elevation": None, "wind__exposure": None, "wind__design_pressure": "40",
    "snow__ground": None, "snow__design_load": "20", "seismic__sds": None,
    "seismic__acceleration": "0.4", "seismic__vertical_acceleration": "0.1",
    "temperature__operating": None, "temperature__excursion": None, "stiffeners__grade": "A992",
    "stiffeners__sections": "FB6X1/2", "bearing__sections": "FB12X1", "bearing__angle": "70",
    "welds__size": "3/16", "welds__bearing_size": "1/2", "by_others": None,
}  # fmt: skip


def model(**changes):
    return RoundModel(example("round-duct", **_ANSWERS | changes))
