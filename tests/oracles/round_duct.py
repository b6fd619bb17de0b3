"""A round duct with every load, in plain numbers of pounds and inches."""

from math import acos, cos, pi, radians, sin

from ductwork_cli.round.rules.model import RoundModel
from tests.builders.helpers import PSF, example

R = 72.125  # the shell's mean radius
T = 0.25
SPAN = 600.0
BAY = 120.0
ANGLE = radians(70)  # of the brackets

WATER = 5.2 * PSF  # one inch of it
STEEL = 490 / 1728
DENSITY = 75 / 1728  # of the ash
DEPTH = 30.0  # of the ash
WIND = 40 * PSF
SNOW = 20 * PSF
PEOPLE = 25 * PSF
ICE = 5 * PSF
QUAKE = 0.4  # sideways, over gravity
VERTICAL_QUAKE = 0.1

LAGGING_RATIO = 1 + 12 / R  # its girth over the shell's
SURFACE_WEIGHT = STEEL * (T + 1 / 16) + (10 + 7 * LAGGING_RATIO) * PSF
DRAG = 0.7 * WIND * 2 * (R + 12)
_ASH_EDGE = acos(1 - DEPTH / R)
ASH = DENSITY * R**2 * (_ASH_EDGE - sin(_ASH_EDGE) * cos(_ASH_EDGE))


def _flat_bar_ring(depth, thickness):
    """Its weight, by the length round its own centroid."""
    return 2 * pi * (72 + 5 / 16 + depth / 2) * depth * thickness * STEEL


RING = _flat_bar_ring(6, 0.5)
SUPPORT_RING = _flat_bar_ring(12, 1)
DEAD = 2 * pi * R * SURFACE_WEIGHT + 4 * RING / SPAN

_ANSWERS = {
    "loads__ash_depth": "30 in",
    "loads__lining": "10",
    "loads__ice": "5",
    "wind__gust_speed": None,
    "wind__top_elevation": None,
    "wind__exposure": None,
    "wind__design_pressure": "40",
    "snow__ground": None,
    "snow__design_load": "20",
    "seismic__sds": None,
    "seismic__acceleration": "0.4",
    "seismic__vertical_acceleration": "0.1",
    "temperature__operating": None,
    "temperature__excursion": None,
    "stiffeners__grade": "A992",
    "stiffeners__sections": "FB6X1/2",
    "bearing__sections": "FB12X1",
    "bearing__angle": "70",
    "welds__size": "3/16",
    "welds__bearing_size": "1/2",
    "by_others": None,
}


def model(**changes):
    """That duct, with these answers changed."""
    return RoundModel(example("round-duct", **_ANSWERS | changes))
