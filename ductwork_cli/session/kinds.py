"""The kinds of quantity, their units, and how a value is shown.

A *kind* says what a quantity measures and how it is shown: a length and a size are both distances,
but one is shown in feet and the other in inches. A *system* is US or SI. A *value* is in pounds,
inches, seconds and radians (a temperature is in °F), and a *number* is in some named unit.
"""

import math
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from ductwork_cli.mechanics.units import (
    DEGREE,
    FT,
    KIP,
    KSI,
    METRE,
    MILE,
    MM,
    MPH,
    NEWTON,
    PLF,
    PSF,
)

_CM = 10 * MM
_KILOGRAM = 9.80665 * NEWTON  # its weight
_TONNE = 1000 * _KILOGRAM
_PASCAL = NEWTON / METRE**2
_INWG = 5.2 * PSF  # an inch of water; exactly this, as in the 1986 procedure

# Each table has the size of its units in pounds, inches and seconds.
# These first ones are read, but are left out of messages: older metric units, and some rare ones.
_RARE_STRESS = {
    "kg/cm²": _KILOGRAM / _CM**2,
    "kg/mm²": _KILOGRAM / MM**2,
    "t/m²": _TONNE / METRE**2,
    "t/cm²": _TONNE / _CM**2,
    "daN/m²": 10 * _PASCAL,
    "daN/cm²": 1e5 * _PASCAL,
    "daN/mm²": 1e7 * _PASCAL,
    "N/cm²": 1e4 * _PASCAL,
    "kN/cm²": 1e7 * _PASCAL,
    "kN/mm²": 1e9 * _PASCAL,
}
_RARE_PRESSURE = {
    **_RARE_STRESS,
    "cmwg": _INWG * _CM,
    "mwg": _INWG * METRE,
    "mmHg": 133.322 * _PASCAL,
    "inHg": 3386.39 * _PASCAL,
    "atm": 101325 * _PASCAL,
    "daPa": 10 * _PASCAL,
}
_RARE_FORCE = {"daN": 10 * NEWTON}
_RARE_LINE_LOAD = {
    "t/m": _TONNE / METRE,
    "kg/cm": _KILOGRAM / _CM,
    "daN/m": 10 * NEWTON / METRE,
    "N/m": NEWTON / METRE,
}
_RARE_MOMENT = {
    "t·m": _TONNE * METRE,
    "kg·m": _KILOGRAM * METRE,
    "kg·cm": _KILOGRAM * _CM,
    "daN·m": 10 * NEWTON * METRE,
}
_RARE_DENSITY = dict.fromkeys(("t/m³", "g/cm³", "kg/dm³"), _TONNE / METRE**3)
_RARE_UNITS = {*_RARE_PRESSURE, *_RARE_FORCE, *_RARE_LINE_LOAD, *_RARE_MOMENT, *_RARE_DENSITY}

_LENGTH = {"ft": FT, "in": 1.0, "m": METRE, "cm": _CM, "mm": MM}
_FORCE = {
    "lb": 1.0,
    "kip": KIP,
    "kg": _KILOGRAM,
    "t": _TONNE,
    "N": NEWTON,
    "kN": 1000 * NEWTON,
    **_RARE_FORCE,
}
_PRESSURE = {
    "inwg": _INWG,
    "psf": PSF,
    "psi": 1.0,
    "ksf": KIP * PSF,
    "Pa": _PASCAL,
    "kPa": 1e3 * _PASCAL,
    "mbar": 100 * _PASCAL,
    "bar": 1e5 * _PASCAL,
    "mmwg": _INWG * MM,
    "kN/m²": 1e3 * _PASCAL,
    "kg/m²": _KILOGRAM / METRE**2,
    **_RARE_PRESSURE,
}
_STRESS = {
    "ksi": KSI,
    "psi": 1.0,
    "MPa": 1e6 * _PASCAL,
    "N/mm²": 1e6 * _PASCAL,
    "GPa": 1e9 * _PASCAL,
    **_RARE_STRESS,
}
_SPEED = {"mph": MPH, "m/s": METRE, "km/h": METRE / 3.6, "ft/s": FT, "ft/min": FT / 60}
_RATE = {"Hz": 1.0, "rpm": 1 / 60}
_LINE_LOAD = {
    "lb/ft": PLF,
    "lb/in": 1.0,
    "kip/ft": KIP / FT,
    "kip/in": KIP,
    "kN/m": 1000 * NEWTON / METRE,
    "N/mm": NEWTON / MM,
    "kg/m": _KILOGRAM / METRE,
    **_RARE_LINE_LOAD,
}
_MOMENT = {
    "kip·in": KIP,
    "kip·ft": KIP * FT,
    "lb·in": 1.0,
    "lb·ft": FT,
    "kN·m": 1000 * NEWTON * METRE,
    "N·m": NEWTON * METRE,
    "N·mm": NEWTON * MM,
    **_RARE_MOMENT,
}
_DENSITY = {
    "pcf": 1 / FT**3,
    "kg/m³": _KILOGRAM / METRE**3,
    "kN/m³": 1000 * NEWTON / METRE**3,
    "lb/in³": 1.0,
    **_RARE_DENSITY,
}
_COMPLIANCE = {"in/kip": 1 / KIP, "mm/kN": MM / (1000 * NEWTON)}
_RIGIDITY = {"kip·in²": KIP, "kN·m²": 1000 * NEWTON * METRE**2}
_CORROSION_RATE = {"in/yr": 1.0, "mm/yr": MM, "mpy": 1e-3}  # held in inches a year

_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶"


def _length_to_power(exponent: int) -> dict[str, float]:
    """Return the table of units such as in² and mm²."""
    return {unit + _SUPERSCRIPTS[exponent]: size**exponent for unit, size in _LENGTH.items()}


def _per(sizes: dict[str, float], *units: str) -> dict[str, float]:
    """Return the table of the reciprocals of some units, such as /lb and /kg."""
    return {f"/{unit}": 1 / sizes[unit] for unit in units}


class QuantityKind(NamedTuple):
    """The units that a kind of quantity may be typed in, and the two that it is shown in."""

    us: str
    si: str
    dimensions: tuple[int, int, int]  # the powers of force, length and time
    units: dict[str, float]  # the size of each

    def unit(self, system: str) -> str:
        """Return the unit that this system shows."""
        return self.si if system == "SI" else self.us

    def usual_units(self) -> list[str]:
        """Return the units that a message suggests."""
        return [unit for unit in self.units if unit not in _RARE_UNITS]


# Each row is the US unit, the SI unit, the powers of force, length and time, and every unit.
KINDS = {
    "number": QuantityKind("", "", (0, 0, 0), {"": 1.0, "%": 0.01}),
    "angle": QuantityKind("deg", "deg", (0, 0, 0), {"deg": DEGREE, "rad": 1.0}),
    "length": QuantityKind("ft", "m", (0, 1, 0), _LENGTH),
    "size": QuantityKind("in", "mm", (0, 1, 0), _LENGTH),
    "distance": QuantityKind("mi", "km", (0, 1, 0), {"mi": MILE, "km": 1000 * METRE}),
    "area": QuantityKind("in²", "mm²", (0, 2, 0), _length_to_power(2)),
    "surface": QuantityKind("ft²", "m²", (0, 2, 0), _length_to_power(2)),
    "section modulus": QuantityKind("in³", "mm³", (0, 3, 0), _length_to_power(3)),
    "inertia": QuantityKind("in⁴", "mm⁴", (0, 4, 0), _length_to_power(4)),
    "warping": QuantityKind("in⁶", "mm⁶", (0, 6, 0), _length_to_power(6)),
    "flexibility": QuantityKind(
        "/in³", "/mm³", (0, -3, 0), _per(_length_to_power(3), "in³", "mm³")
    ),
    "compliance": QuantityKind("in/kip", "mm/kN", (-1, 1, 0), _COMPLIANCE),
    "rigidity": QuantityKind("kip·in²", "kN·m²", (1, 2, 0), _RIGIDITY),
    "weight": QuantityKind("lb", "kg", (1, 0, 0), _FORCE),
    "force": QuantityKind("kip", "kN", (1, 0, 0), _FORCE),
    "line load": QuantityKind("lb/ft", "kN/m", (1, -1, 0), _LINE_LOAD),
    "line weight": QuantityKind("lb/ft", "kg/m", (1, -1, 0), _LINE_LOAD),
    "moment": QuantityKind("kip·in", "kN·m", (1, 1, 0), _MOMENT),
    "gas pressure": QuantityKind("inwg", "kPa", (1, -2, 0), _PRESSURE),
    "area load": QuantityKind("psf", "kPa", (1, -2, 0), _PRESSURE),
    "stress": QuantityKind("ksi", "MPa", (1, -2, 0), _STRESS),
    "density": QuantityKind("pcf", "kg/m³", (1, -3, 0), _DENSITY),
    "wind speed": QuantityKind("mph", "m/s", (0, 1, -1), _SPEED),
    "gas speed": QuantityKind("ft/s", "m/s", (0, 1, -1), _SPEED),
    "frequency": QuantityKind("Hz", "Hz", (0, 0, -1), _RATE),
    "rotation": QuantityKind("rpm", "rpm", (0, 0, -1), _RATE),
    "force per length": QuantityKind("kip/in", "N/mm", (1, -1, 0), _LINE_LOAD),
    "price by weight": QuantityKind("/lb", "/kg", (-1, 0, 0), _per(_FORCE, "lb", "kg", "t")),
    "price by length": QuantityKind("/ft", "/m", (0, -1, 0), _per(_LENGTH, "ft", "m")),
    "corrosion rate": QuantityKind("in/yr", "mm/yr", (0, 1, 0), _CORROSION_RATE),
    "temperature": QuantityKind("°F", "°C", (0, 0, 0), {"°F": 1.0, "°C": 1.8}),
    "temperature difference": QuantityKind("°F", "°C", (0, 0, 0), {"°F": 1.0, "°C": 1.8, "K": 1.8}),
    "acceleration": QuantityKind("ft/s²", "m/s²", (0, 1, -2), {"ft/s²": FT, "m/s²": METRE}),
}


def _zero_of(kind: str, unit: str) -> float:
    """Return the value at a unit's zero. Temperatures are held in °F, so 0 °C is 32."""
    return 32.0 if kind == "temperature" and unit == "°C" else 0.0


def to_unit(value: float, kind: str, unit: str) -> float:
    """Return a value as a number of `unit`."""
    return (float(value) - _zero_of(kind, unit)) / KINDS[kind].units[unit]


def from_unit(number: float, kind: str, unit: str) -> float:
    """Return a number of `unit` as a value in the program's own units."""
    return number * KINDS[kind].units[unit] + _zero_of(kind, unit)


def in_system(value: float, kind: str, system: str) -> float:
    """Return a value as a number of the unit that this system shows."""
    return to_unit(value, kind, KINDS[kind].unit(system))


def _without_trailing_zeros(text: str) -> str:
    return text.rstrip("0").rstrip(".") if "." in text else text


def significant_figures(number: float, digits: int = 4, grouped: bool = True) -> str:
    """Return a number to `digits` significant figures, keeping all of its whole digits up to 10⁹.

    `grouped` puts commas between the thousands.
    """
    if not math.isfinite(number):
        # Such as the deflection of a member that is loaded beyond its buckling load.
        return "n/a" if math.isnan(number) else "unbounded"
    if number == 0:  # of either sign
        return "0"
    if not 1e-4 <= abs(number) < 1e9:
        mantissa, exponent = f"{number:.{digits - 1}e}".split("e")
        return f"{_without_trailing_zeros(mantissa)}e{int(exponent)}"
    leading_place = math.floor(math.log10(abs(number)))
    decimals = max(0, digits - 1 - leading_place)
    separator = "," if grouped else ""
    return _without_trailing_zeros(f"{float(number):{separator}.{decimals}f}")


def show_number(value: float, kind: str, system: str, digits: int = 4) -> str:
    """Return a value's number without its unit.

    SI has no thousands comma, which many of its readers take for a point.
    """
    return significant_figures(in_system(value, kind, system), digits, grouped=system != "SI")


def show(value: float, kind: str, system: str, digits: int = 4) -> str:
    """Return a value with its unit, such as "47.5 ft"."""
    unit = KINDS[kind].unit(system) if math.isfinite(value) else ""
    return f"{show_number(value, kind, system, digits)} {unit}".strip()


def show_limit(value: float, kind: str, system: str, up: bool) -> str:
    """Return a positive limit with its unit, rounded so that it is met when it is typed back.

    A least value is rounded `up`, and a greatest one down, to four figures.
    """
    number = in_system(value, kind, system)
    fourth_figure = 10.0 ** (math.floor(math.log10(number)) - 3)
    if up:
        count = math.ceil(number / fourth_figure - 1e-9)
    else:
        count = math.floor(number / fourth_figure + 1e-9)
    rounded = significant_figures(count * fourth_figure, digits=4, grouped=False)
    return f"{rounded} {KINDS[kind].unit(system)}".strip()


def show_exact(value: float, kind: str, system: str) -> str:
    """Return a value as an engineer would write it in a file, with no loss: 5/16 in, 7.9375 mm."""
    number = in_system(value, kind, system)
    unit = KINDS[kind].unit(system)
    if unit == "in" and 0 < number < 1:
        thirty_seconds = round(number * 32)
        if abs(number * 32 - thirty_seconds) < 1e-9:
            return f"{Fraction(thirty_seconds, 32)} in"
    return f"{significant_figures(number, digits=10, grouped=False)} {unit}".strip()


def show_stock_size(value: float, system: str) -> str:
    """Return a thickness or spacing for a table: a fraction where there is one, else rounded."""
    text = show_exact(value, "size", system)
    return text if "/" in text else show(value, "size", system)


def alike(values: Sequence[float]) -> bool:
    """Return whether positive values are all the same, but for the rounding of their units."""
    return max(values) - min(values) <= 1e-6 * max(values)
