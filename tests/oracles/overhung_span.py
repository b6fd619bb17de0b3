"""A span with an overhang, whose every force follows from statics. Its left end is closed and
anchored, and a point load hangs at the tip. All is in pounds and inches."""

from tests.builders.helpers import PSF, design

SPAN, OVERHANG, WIDTH, HEIGHT, POINT = 360, 120, 108, 96, 2000
LENGTH, LEVER, FRICTION = SPAN + OVERHANG, HEIGHT / 2 + 12, 0.3
ASH, SNOW, SHAKEN, HEAVED = 80 * PSF * WIDTH, 20 * PSF * WIDTH, 0.4, 0.1
PEOPLE, ICE = 25 * PSF * WIDTH, 5 * PSF * 2 * (WIDTH + HEIGHT)
WIND, END_WIND = (40 + 30) * PSF * (HEIGHT + 24), (40 + 30) * PSF * WIDTH * HEIGHT
SUCTION = 30 * PSF * WIDTH  # on the top, and none under the floor
THRUST = 5.2 * PSF * WIDTH * HEIGHT  # for an inch of water
_ANSWERS = {
    "duct__spans": ["30"], "duct__right_overhang": "10", "duct__point_loads": [["40", "2"]],
    "duct__settlement": None, "duct__top_hotter_by": None, "temperature__operating": None,
    "wind__gust_speed": None, "wind__top_elevation": None, "wind__design_pressure": "40",
    "wind__design_suction": "30", "wind__under_duct": "no", "snow__ground": None,
    "snow__design_load": "20", "seismic__sds": None, "seismic__acceleration": "0.4",
    "seismic__vertical_acceleration": "0.1", "loads__ice": "5", "connections__design": None,
}  # fmt: skip


def overhung(**changes):
    return design("two-span-duct", **_ANSWERS | changes)
