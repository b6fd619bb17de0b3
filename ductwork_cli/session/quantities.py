"""Reading a quantity as an engineer types it: 47'-6", 5/16, 29,000 ksi or 6,35 mm.

The text is first tidied into lower case and plain marks. Then a number is taken from its start,
and what is left must be a unit. A comma may be a decimal comma or part the thousands, so there can
be two *readings*, and the field chooses between them by its range.
"""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from ductwork_cli.shapes.names import plain_fractions

from .errors import either, quoted
from .kinds import KINDS, from_unit

_LONGEST = 80  # characters

# What word processors and other keyboards give for ', ", - and °.
_PLAIN_MARKS = str.maketrans(
    {
        **dict.fromkeys("’‘′´`", "'"),
        **dict.fromkeys("”“″„", '"'),
        **dict.fromkeys("−–—‐‑", "-"),
        **dict.fromkeys("º˚", "°"),
    }
)
_NUMBER = re.compile(
    r"""
    (?:(?P<whole>\d+)(?:\ +|\ *-\ *))?                  # the 47 of 47 1/2 or 47-1/2
    (?P<top>\d+)\ */\ *(?P<bottom>\d+)                  # 5/16
    |
    (?P<digits>
        [1-9]\d{0,2}(?:\ \d{3})+(?![\d/])(?:[.,]\d+)?   # 200 000, with spaces for thousands
        | [.,]?\d[\d.,]*                                # 47.5, .25, 29,000 or 6,35
    )
    (?:e(?P<exponent>[+-]?\d{1,3}))?                    # the e5 of 2.0e5
    """,
    re.VERBOSE | re.ASCII,
)
# 47'-6", 47' 6 1/2 or 47 ft 6 in.
_FEET_AND_INCHES = re.compile(
    r"""(?P<feet>\d+) *(?:'|ft\.?|feet|foot) *-? *(?P<inches>[\d.].*?) *(?:"|in\.?|inch|inches)?"""
)
# After a number, what shows that it has not ended, as in "12 5", "1:2", "3-4" or "1/2/3".
_MORE_NUMBER = r"[\d,:+-]|[./] *\d"
# What ends a number that a comma might continue: the 12 of 12,5 or the 1.250 of 1.250,5.
_DIGITS_BEFORE_COMMA = re.compile(r"(?<![\w./])(\d+|\d{1,3}(\.\d{3})+)$")
# What might continue it: the 5 of 12,5 or the 250.5 of 1,250.5, but not 3/8 or 12.5.
_DIGITS_AFTER_COMMA = re.compile(r"\d+(?![\d./])|\d{3}\.")

# What does not matter in a unit, so that "in. w.g." is inwg and "kip-ft" is kip·ft.
_UNIT_PUNCTUATION = r"[\s.\-·⋅*^()]"
# A kilogram or a tonne is always its weight here. The kilopond and the megapond are those weights
# too, but kPa, kph, MPa, mph and mpy only start like them.
_KILOGRAM_FORCE = r"^(?:kgf|kp(?!a|h))"
_TONNE_FORCE = r"^(?:tf|tonnef?s?|mp(?!a|h|y))"
# A head of water: wg, H2O (also with a zero), "of water column", and the WS, CA, CE and Aq of
# other languages.
_WATER = r"(?:of)?(?:wg|wc|h2o|h20|water(?:gauge|gage|column)?|ws|ca|ce|aq)"
# Other spellings, matched once case, spaces, points and hyphens are gone.
_SPELLINGS = {
    "ft": r"'|feet|foot",
    "in": r'"|inch(es)?|ins',
    "m": r"met(er|re)s?",
    "cm": r"centimet(er|re)s?",
    "mm": r"millimet(er|re)s?",
    "mi": r"miles?",
    "inwg": rf'("|in|inch|inches){_WATER}|iwg|iwc',
    "mmwg": rf"mm{_WATER}",
    "psf": r"lb[sf]?/(ft2|sqft|sf)",
    "psi": r"lb[sf]?/in2|psig",
    "ksi": r"kips?/in2",
    "Pa": r"n/m2",
    "mbar": r"hpa|millibars?",
    "cmwg": rf"cm{_WATER}",
    "mwg": rf"m{_WATER}",
    "mmHg": r"torr",
    "bar": r"barg",
    "kg/cm²": r"kg/(cm2g|sqcm)|ksc|at",
    "kg/m²": r"kg/sqm",
    "g/cm³": r"g/cc",
    "km/h": r"kph|kmh|km/hr",
    "m/s": r"m/sec",
    "ft/s": r"fps|ft/sec",
    "ft/min": r"fpm",
    "lb": r"lb[sf]|pounds?",
    "kip": r"kips|k",
    "kg": r"kg[fs]",
    "pcf": r"lb[sf]?/(ft3|cuft|cf)",
    "lb/ft": r"plf|lb[sf]/ft",
    "kip/ft": r"klf|k/ft",
    "kip·in": r"k(ips)?in|inkips?",
    "kip·ft": r"k(ips)?ft|ftkips?",
    "lb·in": r"inlbs?",
    "lb·ft": r"ftlbs?",
    "in/yr": r"in/(y|year|a)",
    "mm/yr": r"mm/(y|year|a)",
    "mpy": r"mils?/(yr|y|year)",
    "°F": r"(deg(rees?)?)?f|fahrenheit",
    "°C": r"(deg(rees?)?)?c|celsius",
    "deg": r"°|degrees?",
    "rpm": r"r(ev)?/min|1/min",
}


class _LeadingNumber(NamedTuple):
    """The number that starts a text, and what follows it."""

    readings: list[float]  # empty if there is no number
    rest: str


def _tidy(text: str) -> str:
    """Return the text in lower case, with plain marks and fractions, and single spaces."""
    # Normalising would take some marks apart, and makes others, so they are replaced both
    # before and after it.
    text = text.translate(_PLAIN_MARKS)
    text = plain_fractions(text).translate(_PLAIN_MARKS)
    text = text.lower().replace("''", '"')
    text = re.sub(r"\bper ", "/", text)
    return " ".join(text.split())


def _without_punctuation(unit: str) -> str:
    return re.sub(_UNIT_PUNCTUATION, "", _tidy(unit))


@lru_cache(maxsize=512)
def find_unit(text: str, kind: str) -> str | None:
    """Return our name for a unit as it was typed, or None if this kind has no such unit."""
    typed = _without_punctuation(text)
    typed = re.sub(_KILOGRAM_FORCE, "kg", typed)
    typed = re.sub(_TONNE_FORCE, "t", typed)
    units = KINDS[kind].units
    for unit in units:
        if typed == _without_punctuation(unit):
            return unit
    for unit in units:
        if unit in _SPELLINGS and re.fullmatch(_SPELLINGS[unit], typed):
            return unit
    return None


def _is_plain_decimal(digits: str, point: str) -> bool:
    """Return whether the digits are like 47, 47.5, 47. or .5, with this mark for the point."""
    mark = re.escape(point)
    return bool(re.fullmatch(rf"\d+({mark}\d*)?|{mark}\d+", digits)) and not digits.endswith(",")


def _has_thousands(digits: str, point: str, separator: str) -> bool:
    """Return whether the digits are like 29,000 or 1,250.5, with these marks."""
    pattern = rf"[1-9]\d{{0,2}}({re.escape(separator)}\d{{3}})+({re.escape(point)}\d+)?"
    return bool(re.fullmatch(pattern, digits))


def _digit_readings(digits: str, decimal_comma: bool) -> list[float]:
    """Return every number that a run of digits, points and commas could mean."""
    digits = digits.replace(" ", "")
    numbers = []
    if _is_plain_decimal(digits, point=".") or _has_thousands(digits, point=".", separator=","):
        numbers.append(float(digits.replace(",", "")))

    # 1.250 is a thousand and more only where the source is known to write decimal commas.
    points_may_part_thousands = decimal_comma or "," in digits or digits.count(".") > 1
    if _is_plain_decimal(digits, point=",") or (
        points_may_part_thousands and _has_thousands(digits, point=",", separator=".")
    ):
        number = float(digits.replace(".", "").replace(",", "."))
        if number not in numbers:
            numbers.append(number)
    return numbers


def _leading_number(text: str, decimal_comma: bool) -> _LeadingNumber:
    """Split tidy text that has no sign into its number and the rest."""
    match = _NUMBER.match(text)
    if not match:
        return _LeadingNumber([], text)
    rest = text[match.end() :].strip()
    if match["digits"]:
        scale = float(f"1e{match['exponent'] or 0}")
        numbers = _digit_readings(match["digits"], decimal_comma)
        return _LeadingNumber([number * scale for number in numbers], rest)

    top = int(match["top"])
    bottom = int(match["bottom"])
    # 3/2 is a fraction, but 471/2 is a mixed number that lost its space, and 1 3/2 is a slip.
    is_garbled = top >= bottom and (bool(match["whole"]) or top > 9)
    if bottom == 0 or is_garbled:
        return _LeadingNumber([], rest)
    return _LeadingNumber([int(match["whole"] or 0) + top / bottom], rest)


def typed_unit(text: str) -> str:
    """Return whatever follows the number, tidied."""
    return _leading_number(_tidy(text).lstrip("+- "), decimal_comma=False).rest


def has_unit(text: str) -> bool:
    """Return whether anything follows the number. It may not be a unit that we know."""
    return bool(typed_unit(text))


def _unit_of(typed: str, kind: str) -> str:
    """Return our name for the unit after a number, or raise a ValueError that lists the units."""
    unit = find_unit(typed, kind)
    if unit:
        return unit
    if kind == "number":
        advice = "Give a plain number."
    else:
        advice = f"Use {either(KINDS[kind].usual_units())}."
    raise ValueError(f"{quoted(typed)} is not a unit for this value. {advice}")


def readings(text: str, kind: str, bare_unit: str, decimal_comma: bool = False) -> list[float]:
    """Return the values that `text` could mean: one, or two where a comma is ambiguous.

    They are in the program's own units. A number with no unit is in `bare_unit`. Text that has no
    reading raises ValueError.
    """
    if len(text) > _LONGEST:
        raise ValueError(f"{quoted(text)} is too long for a number.")
    tidy = _tidy(text)
    sign = -1.0 if tidy.startswith("-") else 1.0
    if tidy.startswith(("+", "-")):
        tidy = tidy[1:].strip()

    feet_and_inches = _FEET_AND_INCHES.fullmatch(tidy) if "ft" in KINDS[kind].units else None
    if feet_and_inches:
        numbers, rest = _leading_number(feet_and_inches["inches"], decimal_comma)
        possible_inches = [number for number in numbers if number < 12]
        if rest or not possible_inches:
            raise ValueError(f"""{quoted(text)} is not feet and inches, such as 47'-6".""")
        feet = int(feet_and_inches["feet"])
        return [sign * (feet * 12 + inches) for inches in possible_inches]

    numbers, rest = _leading_number(tidy, decimal_comma)
    if not numbers or not all(map(math.isfinite, numbers)) or re.match(_MORE_NUMBER, rest):
        example = f"12.5 {bare_unit}".strip()
        raise ValueError(f"{quoted(text)} is not a number. Write it like {example}.")
    unit = _unit_of(rest, kind) if rest else bare_unit
    # Adding zero turns −0 into 0.
    return [from_unit(sign * number, kind, unit) + 0.0 for number in numbers]


def may_be_one_number(before: str, after: str) -> bool:
    """Return whether a bare comma between these could be a decimal comma or part the thousands."""
    return bool(_DIGITS_BEFORE_COMMA.search(before[-40:]) and _DIGITS_AFTER_COMMA.match(after))
