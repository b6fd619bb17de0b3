"""How the numbers of the working are written: their units, their figures, and multiples of π."""

from __future__ import annotations

import math
from functools import cache
from typing import NamedTuple

from ductwork_cli.mechanics.units import FT, KIP, METRE, MM, NEWTON
from ductwork_cli.session.kinds import KINDS, significant_figures

from .expressions import Apply, Atom, Expression

USUAL_DIGITS = 4  # significant figures

_STRESS_DIMENSIONS = (1, -2, 0)  # the powers of force, length and time
_SECTION_KINDS = {"stress", "area", "section modulus", "inertia", "warping", "flexibility"}
_SURFACE_LOAD_KINDS = {"area load", "gas pressure", "density"}
_PI = Atom("π")
# The denominators of the rules' fractions that have no short decimal.
_DENOMINATORS = (3, 7, 9, 12, 15, 140, 315, 700, 1575, 1680, 4620, 14000)


class DerivedUnit(NamedTuple):
    """A unit's name, and its size in pounds, inches and seconds."""

    name: str
    size: float


class CoherentUnits(NamedTuple):
    """Units that all derive from one force and one length, so that a formula needs no conversion."""

    force: str
    length: str
    stress: str
    force_size: float  # in pounds
    length_size: float  # in inches

    def unit(self, kind: str) -> DerivedUnit:
        """The unit of a kind of quantity, such as kip·in for a moment."""
        dimensions = KINDS[kind].dimensions
        force_power, length_power, time_power = dimensions
        size = self.force_size**force_power * self.length_size**length_power
        if dimensions == _STRESS_DIMENSIONS:
            return DerivedUnit(self.stress, size)
        if kind == "frequency":
            return DerivedUnit(KINDS[kind].unit("SI"), size)
        powers = {self.force: force_power, self.length: length_power, "s": time_power}
        above = "·".join(_raised(name, power) for name, power in powers.items() if power > 0)
        below = "·".join(_raised(name, -power) for name, power in powers.items() if power < 0)
        return DerivedUnit(f"{above}/{below}" if below else above, size)


def _raised(unit: str, power: int) -> str:
    return unit if power == 1 else unit + "⁰¹²³⁴⁵⁶⁷⁸⁹"[power]


_POUNDS_AND_FEET = CoherentUnits("lb", "ft", "psf", force_size=1.0, length_size=FT)
_POUNDS_AND_INCHES = CoherentUnits("lb", "in", "psi", force_size=1.0, length_size=1.0)
_KIPS_AND_INCHES = CoherentUnits("kip", "in", "ksi", force_size=KIP, length_size=1.0)
_KILONEWTONS_AND_METRES = CoherentUnits(
    "kN", "m", "kPa", force_size=1000 * NEWTON, length_size=METRE
)
_NEWTONS_AND_MILLIMETRES = CoherentUnits("N", "mm", "MPa", force_size=NEWTON, length_size=MM)


def coherent_units(kinds: set[str], units: str) -> CoherentUnits:
    """The units that an engineer would choose for a formula with these kinds of quantity."""
    about_a_section = bool(kinds & _SECTION_KINDS)
    if units == "SI":
        return _NEWTONS_AND_MILLIMETRES if about_a_section else _KILONEWTONS_AND_METRES
    if kinds & _SURFACE_LOAD_KINDS:
        return _POUNDS_AND_INCHES if about_a_section else _POUNDS_AND_FEET
    if about_a_section or "moment" in kinds:
        return _KIPS_AND_INCHES
    if "size" in kinds and not kinds & {"line load", "surface"}:
        return _KIPS_AND_INCHES
    return _POUNDS_AND_FEET


def rounded_text(number: float, digits: int) -> str:
    """A number to so many significant figures, with an exponent from a million up."""
    if not math.isfinite(number):
        return "nan" if math.isnan(number) else "inf"
    scientific = f"{number:.{digits - 1}e}"
    rounded = float(scientific)
    if abs(rounded) < 1e6:
        return significant_figures(rounded, digits, grouped=False)
    mantissa, exponent = scientific.split("e")
    return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"


def _ratio_of(factor: Expression, numerator: int, denominator: int) -> Expression:
    """numerator × factor / denominator, without the ones."""
    if numerator > 1:
        factor = Apply("*", (Atom(str(numerator)), factor))
    if denominator > 1:
        factor = Apply("/", (factor, Atom(str(denominator))))
    return factor


def _is_counting_number(number: float) -> bool:
    return number > 0.5 and abs(number - round(number)) < 1e-9


def _in_terms_of_pi(number: float) -> Expression | None:
    """The number as n π, π/2, n πᵏ or πᵏ/n, if it is one of those."""
    multiple_of_pi = round(number / math.pi)
    if 1 <= multiple_of_pi <= 12 and abs(number - multiple_of_pi * math.pi) < 1e-12:
        return _ratio_of(_PI, multiple_of_pi, 1)
    if math.isclose(number, math.pi / 2, rel_tol=1e-12):
        return _ratio_of(_PI, 1, 2)
    for power in (2, 3, 4, 5):
        pi_to_power = Apply("^", (_PI, Atom(str(power))))
        multiple = number / math.pi**power
        if _is_counting_number(multiple):
            return _ratio_of(pi_to_power, round(multiple), 1)
        if multiple and _is_counting_number(1 / multiple):
            return _ratio_of(pi_to_power, 1, round(1 / multiple))
    return None


def _as_fraction(number: float) -> Expression | None:
    """The number as a fraction such as 2/3, if it is one and has no short decimal."""
    if number == float(f"{number:.6g}"):
        return None
    for denominator in _DENOMINATORS:
        numerator = number * denominator
        if abs(numerator - round(numerator)) < 1e-11:
            return Apply("/", (Atom(str(round(numerator))), Atom(str(denominator))))
    return None


@cache
def pure_number(number: float, digits: int = USUAL_DIGITS) -> Expression:
    """A pure number of the rule itself: as its source prints it, or else rounded.

    Python has worked out `pi**2` or `2 / 3` before any term sees it, so its form is recovered here.
    """
    if not math.isfinite(number):
        return Atom("inf")
    exact_form = _in_terms_of_pi(number) or _as_fraction(number)
    if exact_form:
        return exact_form
    if math.isclose(number, float(f"{number:.5g}"), rel_tol=1e-12):
        digits = max(digits, 5)  # a coefficient that was typed with five figures keeps them
    return Atom(significant_figures(number, digits, grouped=False))
