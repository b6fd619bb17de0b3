"""Wind, snow and earthquake by ASCE 7-22, in psf and g, and steel at temperature."""

from math import exp
from typing import NamedTuple

TERRAIN = {"B": (7.5, 3280), "C": (9.8, 2460), "D": (11.5, 1935)}  # alpha, zg in ft


def exposure_coefficient(exposure, feet):
    alpha, gradient_height = TERRAIN[exposure]
    return 2.41 * (max(feet, 15) / gradient_height) ** (2 / alpha)


def wind(d):
    """Magnitudes on the windward side, on the leeward side, and on the top or bottom."""
    if "wind.design_pressure" in d:
        return d["wind.design_pressure"], d["wind.design_suction"], d["wind.design_suction"]
    kz = exposure_coefficient(d["wind.exposure"], d["wind.top_elevation"])
    ke = exp(-0.0000362 * d.get("wind.site_altitude", 0))
    q = 0.00256 * kz * d.get("wind.topographic_factor", 1) * ke * d["wind.gust_speed"] ** 2
    q *= d.get("wind.directionality", 1)
    return tuple(max(q * coefficient, 16) if q else 0 for coefficient in (1.0, 1.1, 1.4))


def snow(d):
    if "snow.design_load" in d:
        return d["snow.design_load"]
    ground = d["snow.ground"]
    flat = 0.7 * d.get("snow.exposure_factor", 1) * 1.2 * ground
    if 0 < ground <= 40 and d["duct.top_slope"] < d["duct.width"] / 50:
        flat += 8
    return max(flat, min(ground, 40))


def earthquake(d):
    """Sideways and vertical."""
    if "seismic.acceleration" in d:
        return d["seismic.acceleration"], d["seismic.vertical_acceleration"]
    sds = d["seismic.sds"]
    height = (1 + 2.5 * d.get("seismic.height_ratio", 1)) / d.get("seismic.ductility", 1)
    component = d.get("seismic.resonance", 1) / d.get("seismic.strength_factor", 2)
    bounded = min(max(0.4 * height * component, 0.3), 1.6)
    return bounded * sds * d.get("seismic.importance", 1.5), 0.2 * sds


class Steel(NamedTuple):
    fy: float
    e: float


def retained(fahrenheit):
    """The parts of yield and modulus that are left, by NIST TN 1907."""
    rise = max((fahrenheit - 32) / 1.8 - 20, 0)
    return (
        0.09 + 0.91 * exp(-0.5 * (rise / 588) ** 7.514 - 0.5 * rise / 676),
        exp(-0.5 * (rise / 639) ** 3.768 - 0.5 * rise / 1650),
    )


def steel(d, part, heat):
    """`heat` is operating, excursion or cold."""
    degrees = 68
    if heat != "cold":
        degrees = d.get(f"temperature.{heat}", d.get("temperature.operating", 68))
    ky, ke = retained(degrees)
    return Steel(d[f"{part}.yield"] * ky, d.get(f"{part}.modulus", 29000) * ke)
