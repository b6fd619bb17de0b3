"""ASCE 7-22 Chapter 26: velocity pressure, known at second hand."""

from __future__ import annotations

from ductwork_cli.mechanics.terms import Constant, Num, clip, exp, let
from ductwork_cli.mechanics.units import MPH, PSF, feet

_TERRAIN = {"B": (7.5, 3280), "C": (9.8, 2460), "D": (11.5, 1935)}  # α, and zg in ft


def exposure_coefficient(exposure: str, height: Num) -> Num:
    """The coefficient Kz at this `height` in exposure B, C or D, by ASCE 7-22 Chapter 26."""
    alpha, gradient_height = _TERRAIN[exposure]
    ratio = clip(height, feet(15), feet(gradient_height)) / feet(gradient_height)
    return let("K_z", 2.41 * ratio ** (2 / alpha), note=f"exposure {exposure}, at the top")


def altitude_factor(altitude: Num) -> Num:
    """The factor Ke for the thinner air above sea level, by ASCE 7-22 Chapter 26."""
    return let("K_e", exp(-0.0000362 * altitude / feet(1)), note="ground elevation factor")


def velocity_pressure(Kz: Num, Kzt: Num, Ke: Num, V: Num) -> Num:
    """The velocity pressure qz without Kd, by ASCE 7-22 Chapter 26. `V` is the 3-second gust."""
    factors = Kz * Kzt * Ke
    speed = V / Constant(MPH, "wind speed")
    pressure = Constant(0.00256 * PSF, "area load") * factors * speed**2
    return let("q_z", pressure, "area load", "velocity pressure")
