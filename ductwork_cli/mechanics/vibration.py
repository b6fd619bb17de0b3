"""Fundamental frequencies of beams and plates, in hertz."""

from math import pi

from .terms import Num, sqrt
from .units import GRAVITY

FIXED_OVER_HINGED = 2.267  # (4.730/π)², for a span fixed at both ends


def hinged_beam(length: Num, stiffness: Num, weight: Num) -> Num:
    """The frequency of a simple span. `stiffness` is EI, and `weight` is for a unit length."""
    return pi / (2 * length**2) * sqrt(stiffness * GRAVITY / weight)


def hinged_plate(short: Num, long: Num, rigidity: Num, weight: Num) -> Num:
    """The frequency of a panel hinged on all four edges. `weight` is for a unit area."""
    return pi / 2 * (1 / short**2 + 1 / long**2) * sqrt(rigidity * GRAVITY / weight)


def fixed_plate(short: Num, long: Num, rigidity: Num, weight: Num) -> Num:
    """The frequency of a panel with fixed long edges and hinged short ones, by Rayleigh's method."""
    across = 1 / short**2
    along = 1 / long**2
    shape = sqrt((FIXED_OVER_HINGED * across) ** 2 + 2.493 * across * along + along**2)
    return pi / 2 * shape * sqrt(rigidity * GRAVITY / weight)
