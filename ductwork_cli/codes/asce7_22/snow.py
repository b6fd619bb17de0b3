"""ASCE 7-22 Chapter 7: snow, known at second hand. Loads are at strength level."""

from ductwork_cli.mechanics.terms import Num
from ductwork_cli.mechanics.units import DEGREE, feet


def flat_roof_load(Ce: Num, Ct: Num, pg: Num) -> Num:
    """The snow pf on a flat roof, from that on the ground, `pg`, by ASCE 7-22 Chapter 7."""
    return 0.7 * Ce * Ct * pg


def takes_rain(pg: float, pm: float, slope: float, width: float) -> bool:
    """Whether rain is added to the snow, by ASCE 7-22 7.10.

    It is where the ground snow `pg` is at most the least roof load `pm`, and the top slopes less
    than W/50 degrees, with W its width in feet.
    """
    snow_is_light = 0 < pg <= pm * (1 + 1e-9)
    return snow_is_light and slope < width / feet(1) / 50 * DEGREE
