"""The kinds of quantity, their units, and how a value is shown."""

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

_KILOGRAM = 9.80665 * NEWTON
_PASCAL = NEWTON / METRE**2
_INWG = 5.2 * PSF  # exactly, as in the 1986 procedure

# The size of each unit in pounds, inches and seconds, by what it measures.
_LENGTH = {"ft": FT, "in": 1.0, "m": METRE, "cm": 10 * MM, "mm": MM}
_FORCE = {
    "lb": 1.0, "kip": KIP, "kg": _KILOGRAM, "t": 1000 * _KILOGRAM, "N": NEWTON, "kN": 1000 * NEWTON,
}  # fmt: skip
_PRESSURE = {
    "inwg": _INWG, "psf": PSF, "psi": 1.0, "ksf": KIP * PSF, "Pa": _PASCAL, "kPa": 1e3 * _PASCAL,
    "mbar": 100 * _PASCAL, "bar": 1e5 * _PASCAL, "mmwg": _INWG * MM, "kN/m²": 1e3 * _PASCAL,
    "kg/m²": _KILOGRAM / METRE**2,
}  # fmt: skip
_STRESS = {
    "ksi": KSI, "psi": 1.0, "MPa": 1e6 * _PASCAL, "N/mm²": 1e6 * _PASCAL, "GPa": 1e9 * _PASCAL,
}  # fmt: skip
_SPEED = {"mph": MPH, "m/s": METRE, "km/h": METRE / 3.6, "ft/s": FT, "ft/min": FT / 60}
_RATE = {"Hz": 1.0, "rpm": 1 / 60}
_LINE = {
    "lb/ft": PLF, "lb/in": 1.0, "kip/ft": KIP / FT, "kip/in": KIP, "kN/m": 1000 * NEWTON / METRE,
    "N/mm": NEWTON / MM, "kg/m": _KILOGRAM / METRE,
}  # fmt: skip
_MOMENT = {
    "kip·in": KIP, "kip·ft": KIP * FT, "lb·in": 1.0, "lb·ft": FT, "kN·m": 1000 * NEWTON * METRE,
    "N·m": NEWTON * METRE, "N·mm": NEWTON * MM,
}  # fmt: skip
_DENSITY = {
    "pcf": 1 / FT**3, "kg/m³": _KILOGRAM / METRE**3, "kN/m³": 1000 * NEWTON / METRE**3,
    "lb/in³": 1.0,
}  # fmt: skip


# Read, but left out of messages: the older metric units, and some rarer ones.
_TONNE, _CM = 1000 * _KILOGRAM, 10 * MM
_OLD_PRESSURE = {
    "kg/cm²": _KILOGRAM / _CM**2, "kg/mm²": _KILOGRAM / MM**2, "t/m²": _TONNE / METRE**2,
    "t/cm²": _TONNE / _CM**2, "daN/m²": 10 * _PASCAL, "daN/cm²": 1e5 * _PASCAL,
    "daN/mm²": 1e7 * _PASCAL, "N/cm²": 1e4 * _PASCAL, "kN/cm²": 1e7 * _PASCAL,
    "kN/mm²": 1e9 * _PASCAL,
}  # fmt: skip
_HEADS = {
    "cmwg": _INWG * _CM, "mwg": _INWG * METRE, "mmHg": 133.322 * _PASCAL, "inHg": 3386.39 * _PASCAL,
    "atm": 101325 * _PASCAL, "daPa": 10 * _PASCAL,
}  # fmt: skip
_UNLISTED = (
    (_PRESSURE, _OLD_PRESSURE | _HEADS),
    (_STRESS, _OLD_PRESSURE),
    (_FORCE, {"daN": 10 * NEWTON}),
    (_LINE, {"t/m": _TONNE / METRE, "kg/cm": _KILOGRAM / _CM, "daN/m": 10 * NEWTON / METRE, "N/m": NEWTON / METRE}),
    (_MOMENT, {"t·m": _TONNE * METRE, "kg·m": _KILOGRAM * METRE, "kg·cm": _KILOGRAM * _CM, "daN·m": 10 * NEWTON * METRE}),
    (_DENSITY, dict.fromkeys(("t/m³", "g/cm³", "kg/dm³"), _TONNE / METRE**3)),
)  # fmt: skip
for _units, _others in _UNLISTED:
    _units.update(_others)


def _power(exponent: int) -> dict[str, float]:
    mark = "⁰¹²³⁴⁵⁶"[exponent]
    return {unit + mark: size**exponent for unit, size in _LENGTH.items()}


def _per(sizes: dict[str, float], *units: str) -> dict[str, float]:
    return {f"/{unit}": 1 / sizes[unit] for unit in units}


class QuantityKind(NamedTuple):
    """`dimensions` are the powers of force, length and time."""

    us: str
    si: str
    dimensions: tuple[int, int, int]
    units: dict[str, float]

    def unit(self, system: str) -> str:
        return self.si if system == "SI" else self.us

    def usual_units(self) -> list[str]:
        return [unit for unit in self.units if not any(unit in more for _, more in _UNLISTED)]


KINDS = {
    "number": QuantityKind("", "", (0, 0, 0), {"": 1.0, "%": 0.01}),
    "angle": QuantityKind("deg", "deg", (0, 0, 0), {"deg": DEGREE, "rad": 1.0}),
    "length": QuantityKind("ft", "m", (0, 1, 0), _LENGTH),
    "size": QuantityKind("in", "mm", (0, 1, 0), _LENGTH),
    "distance": QuantityKind("mi", "km", (0, 1, 0), {"mi": MILE, "km": 1000 * METRE}),
    "area": QuantityKind("in²", "mm²", (0, 2, 0), _power(2)),
    "surface": QuantityKind("ft²", "m²", (0, 2, 0), _power(2)),
    "section modulus": QuantityKind("in³", "mm³", (0, 3, 0), _power(3)),
    "inertia": QuantityKind("in⁴", "mm⁴", (0, 4, 0), _power(4)),
    "warping": QuantityKind("in⁶", "mm⁶", (0, 6, 0), _power(6)),
    "flexibility": QuantityKind("/in³", "/mm³", (0, -3, 0), _per(_power(3), "in³", "mm³")),
    "compliance": QuantityKind(
        "in/kip", "mm/kN", (-1, 1, 0), {"in/kip": 1 / KIP, "mm/kN": MM / (1000 * NEWTON)}
    ),
    "rigidity": QuantityKind(
        "kip·in²", "kN·m²", (1, 2, 0), {"kip·in²": KIP, "kN·m²": 1000 * NEWTON * METRE**2}
    ),
    "weight": QuantityKind("lb", "kg", (1, 0, 0), _FORCE),
    "force": QuantityKind("kip", "kN", (1, 0, 0), _FORCE),
    "line load": QuantityKind("lb/ft", "kN/m", (1, -1, 0), _LINE),
    "line weight": QuantityKind("lb/ft", "kg/m", (1, -1, 0), _LINE),
    "moment": QuantityKind("kip·in", "kN·m", (1, 1, 0), _MOMENT),
    "gas pressure": QuantityKind("inwg", "kPa", (1, -2, 0), _PRESSURE),
    "area load": QuantityKind("psf", "kPa", (1, -2, 0), _PRESSURE),
    "stress": QuantityKind("ksi", "MPa", (1, -2, 0), _STRESS),
    "density": QuantityKind("pcf", "kg/m³", (1, -3, 0), _DENSITY),
    "wind speed": QuantityKind("mph", "m/s", (0, 1, -1), _SPEED),
    "gas speed": QuantityKind("ft/s", "m/s", (0, 1, -1), _SPEED),
    "frequency": QuantityKind("Hz", "Hz", (0, 0, -1), _RATE),
    "rotation": QuantityKind("rpm", "rpm", (0, 0, -1), _RATE),
    "force per length": QuantityKind("kip/in", "N/mm", (1, -1, 0), _LINE),
    "price by weight": QuantityKind("/lb", "/kg", (-1, 0, 0), _per(_FORCE, "lb", "kg", "t")),
    "price by length": QuantityKind("/ft", "/m", (0, -1, 0), _per(_LENGTH, "ft", "m")),
    "corrosion rate": QuantityKind(
        "in/yr", "mm/yr", (0, 1, 0), {"in/yr": 1.0, "mm/yr": MM, "mpy": 1e-3}
    ),
    "temperature": QuantityKind("°F", "°C", (0, 0, 0), {"°F": 1.0, "°C": 1.8}),
    "temperature difference": QuantityKind("°F", "°C", (0, 0, 0), {"°F": 1.0, "°C": 1.8, "K": 1.8}),
    "acceleration": QuantityKind("ft/s²", "m/s²", (0, 1, -2), {"ft/s²": FT, "m/s²": METRE}),
}


_ZEROS = {("temperature", "°C"): 32.0}  # temperatures are held in °F


def to_unit(value: float, kind: str, unit: str) -> float:
    return (float(value) - _ZEROS.get((kind, unit), 0.0)) / KINDS[kind].units[unit]


def from_unit(number: float, kind: str, unit: str) -> float:
    return number * KINDS[kind].units[unit] + _ZEROS.get((kind, unit), 0.0)


def in_system(value: float, kind: str, system: str) -> float:
    return to_unit(value, kind, KINDS[kind].unit(system))


def figure(number: float, digits: int = 4, grouped: bool = True) -> str:
    """A number to `digits` significant figures, keeping all of its whole digits up to 10⁹."""
    if not math.isfinite(number):
        return "n/a" if math.isnan(number) else "inf"
    if number and not 1e-4 <= abs(number) < 1e9:
        mantissa, exponent = f"{number:.{digits - 1}e}".split("e")
        return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(number)))) if number else 0
    text = f"{number + 0.0:{',' if grouped else ''}.{decimals}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def bare(value: float, kind: str, system: str, digits: int = 4) -> str:
    """The number alone. SI has no thousands comma, which many of its readers take for a point."""
    return figure(in_system(value, kind, system), digits, grouped=system != "SI")


def show(value: float, kind: str, system: str, digits: int = 4) -> str:
    return f"{bare(value, kind, system, digits)} {KINDS[kind].unit(system)}".strip()


def show_limit(value: float, kind: str, system: str, up: bool) -> str:
    """Rounded up if it is a least value and down if a greatest, so that it can be typed back."""
    number = in_system(value, kind, system)
    step = 10.0 ** (math.floor(math.log10(number)) - 3)
    steps = math.ceil(number / step - 1e-9) if up else math.floor(number / step + 1e-9)
    return f"{figure(steps * step, 4, grouped=False)} {KINDS[kind].unit(system)}".strip()


def exact(value: float, kind: str, system: str) -> str:
    """As an engineer would write it in a file, with no loss: 5/16 in, 7.9375 mm."""
    number, unit = in_system(value, kind, system), KINDS[kind].unit(system)
    if unit == "in" and 0 < number < 1 and abs(number * 32 - round(number * 32)) < 1e-9:
        return f"{Fraction(round(number * 32), 32)} in"
    return f"{figure(number, 10, grouped=False)} {unit}".strip()


def stock(value: float, system: str) -> str:
    """A thickness or spacing for a table: a fraction where there is one, else rounded."""
    text = exact(value, "size", system)
    return text if "/" in text else show(value, "size", system)


def alike(values: Sequence[float]) -> bool:
    return max(values) - min(values) <= 1e-6 * max(values)
