"""ANSI A58.1-1982, as Rader (1986) applies it to a duct. A § is a section of his Appendix B.

Slopes are in radians, areas in square inches and loads in psi.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ductwork_cli.mechanics.terms import (
    Constant,
    Num,
    clip,
    cos,
    let,
    log10,
    maximum,
    minimum,
    solved,
    tan,
    value_of,
    where,
)
from ductwork_cli.mechanics.units import MILE, MPH, PSF, degrees, feet, square_feet

_ZONE_FACTORS = (1 / 8, 3 / 16, 3 / 8, 3 / 4, 1.0)  # Z, for seismic zones 0 to 4


def slope_reduction(slope: Num) -> Num:
    """The factor R2 on the live load of a sloping roof, by ANSI A58.1-1982 and §2.1."""
    reduction = where(slope <= degrees(18), 1.0, maximum(1.2 - 0.6 * tan(slope), 0.6))
    return let("R_2", reduction, note="reduction for slope")


def live_load_factor(area: Num, slope: Num) -> Num:
    """The factor R1 R2 on a roof's live load, for tributary `area`, by ANSI A58.1-1982 and §2.1."""
    by_area = let("R_1", clip(1.2 - area / square_feet(1000), 0.6, 1), note="reduction for area")
    return maximum(by_area * slope_reduction(slope), 0.6)


def snow_load(pg: Num, Ce: Num, slope: Num, heated: bool, alaska: bool) -> Num:
    """The snow on a duct's top, by ANSI A58.1-1982 and §2.3.

    `pg` is the snow on the ground, and `Ce` is the exposure factor.
    """
    regional_factor = 0.86 if alaska else 1.01
    thermal_factor = 1 if heated else 1.2
    flat_factor = regional_factor * Ce * thermal_factor
    # A cold duct sheds none below 45°, the steepest slope allowed.
    part_left = minimum(1 - (slope - degrees(30)) / degrees(40), 1) if heated else 1.0
    Cs = let("C_s", where(slope < degrees(5), 1.0, part_left * cos(slope)), note="slope factor")
    return let("q_S", flat_factor * Cs * pg, "area load", "snow, §2.3")


def earthquake_over_weight(zone: Num) -> Num:
    """The lateral earthquake force as a part of the weight, by ANSI A58.1-1982 and §2.4."""
    Z = solved("Z", _ZONE_FACTORS[int(value_of(zone))], "number", "zone factor, §2.4", zone)
    return let("C_E", 0.45 * Z, note="earthquake force as a part of the weight")


def velocity_pressure(V: Num, height: Num, exposure: str, inland: Num, tall: Num, mark: str) -> Num:
    """The wind's velocity pressure at this `height`, by ANSI A58.1-1982 and §2.2.2.

    `V` is the fastest-mile speed, and `inland` is the distance from a hurricane coast. `tall` says
    whether the duct's top is over 60 ft. `mark` is the subscript of the symbols in a report.
    """
    if tall and exposure == "D":
        Kz = 0.696 * (height / feet(1)) ** (1 / 5)
    else:
        Kz = 0.369 * (height / feet(1)) ** (2 / 7)
    Kz_of_a_low_duct = where(height <= feet(15), 0.8, Kz)
    Kz = let(f"K_{mark}", where(tall, Kz, Kz_of_a_low_duct), note="exposure coefficient")
    miles = inland / Constant(MILE, "distance")
    importance = let("I_w", maximum(1.11 - 0.0004 * miles, 1.07), note="importance factor")
    speed = importance * V / Constant(MPH, "wind speed")
    pressure = Constant(0.00256 * PSF, "area load") * Kz * speed**2
    return let(f"q_{mark}", pressure, "area load", "velocity pressure, §2.2.2")


class PressureCurve(NamedTuple):
    """How the magnitude of the wind's pressure coefficient GCp falls with tributary area."""

    start: float  # up to the threshold
    fall: float  # for each tenfold increase in area beyond it
    floor: float
    threshold: float = 10  # ft²

    def at(self, area: Num) -> Num:
        decades = log10(area / square_feet(self.threshold))
        return clip(self.start - self.fall * decades, self.floor, self.start)


def roof_curve(tall: bool, slope: Num, inward: bool) -> PressureCurve:
    """The curve of GCp for a duct's top or bottom, by ANSI A58.1-1982 and §2.2.2."""
    if tall:
        return PressureCurve(start=2.0, fall=1.0, floor=1.0)
    if inward or degrees(10) < slope <= degrees(30):
        return PressureCurve(start=1.3, fall=0.2, floor=1.1)
    return PressureCurve(start=1.4, fall=0.2, floor=1.2)


def wall_curve(tall: bool, roof_slopes: Sequence[Num], inward: bool) -> PressureCurve:
    """The curve of GCp for a duct's side, by ANSI A58.1-1982 and §2.2.2."""
    if tall:
        pressure = PressureCurve(start=1.1, fall=0.206, floor=0.75)
        suction = PressureCurve(start=1.1, fall=0.429, floor=0.8, threshold=100)
    elif any(slope > degrees(10) for slope in roof_slopes):
        pressure = PressureCurve(start=1.5, fall=0.294, floor=1.0)
        suction = PressureCurve(start=1.5, fall=0.235, floor=1.1)
    else:
        pressure = PressureCurve(start=1.35, fall=0.265, floor=0.9)
        suction = PressureCurve(start=1.35, fall=0.212, floor=0.99)
    return pressure if inward else suction
