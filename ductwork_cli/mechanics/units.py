"""Inside the program every quantity is in pounds, inches, seconds and radians.

Each constant here is the size of a unit in those: `3 * FT` is 36.0, and `force / KIP` is in kips.
The functions give a `Constant`, for a number in a rule that must print with its unit.
"""

import math

from .terms import Constant

FT = 12.0
MM = 1 / 25.4
METRE = 1000 * MM
KIP = 1000.0
NEWTON = 1 / 4.4482216152605
KSI = 1000.0
PSF = 1 / FT**2
PLF = 1 / FT
MPH = 5280 * FT / 3600
MILE = 5280 * FT
DEGREE = math.pi / 180

ONE_KSI = Constant(KSI, "stress")
GRAVITY = Constant(9.80665 * METRE, "acceleration")


def feet(count: float) -> Constant:
    return Constant(count * FT, "length")


def inches(count: float) -> Constant:
    return Constant(count, "size")


def square_feet(count: float) -> Constant:
    return Constant(count * FT**2, "surface")


def ksi(count: float) -> Constant:
    return Constant(count * KSI, "stress")


def degrees(count: float) -> Constant:
    return Constant(count * DEGREE, "angle")
