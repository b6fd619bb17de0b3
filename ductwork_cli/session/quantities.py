"""Reading a quantity as an engineer types it."""

import math
import re
from functools import lru_cache

from ductwork_cli.shapes.names import plain_fractions

from .errors import either, quoted
from .kinds import KINDS, from_unit

_LONGEST = 80
_MARKS = str.maketrans(
    dict.fromkeys("’‘′´`", "'") | dict.fromkeys("”“″„", '"') | dict.fromkeys("−–—‐‑", "-")
    | {"º": "°", "˚": "°"}
)  # fmt: skip
_NUMBER = re.compile(
    r"""(?:(?P<whole>\d+)(?:\ +|\ *-\ *))?(?P<top>\d+)\ */\ *(?P<bottom>\d+)
      | (?P<digits>[1-9]\d{0,2}(?:\ \d{3})+(?![\d/])(?:[.,]\d+)? | [.,]?\d[\d.,]*)
        (?:e(?P<exponent>[+-]?\d{1,3}))?""",
    re.VERBOSE | re.ASCII,
)
_FEET_AND_INCHES = re.compile(
    r"""(\d+) *(?:'|ft\.?|feet|foot) *-? *([\d.].*?) *(?:"|in\.?|inch|inches)?"""
)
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


def _squeezed(unit: str) -> str:
    return re.sub(r"[\s.\-·⋅*^()]", "", _tidy(unit))


@lru_cache(maxsize=512)
def find_unit(text: str, kind: str) -> str | None:
    """The name in our tables of a unit as typed."""
    typed, units = _squeezed(text), KINDS[kind].units
    # A kilogram or a tonne is always its weight here.
    typed = re.sub(
        r"^(?:tf|tonnef?s?|mp(?!a|h|y))", "t", re.sub(r"^(?:kgf|kp(?!a|h))", "kg", typed)
    )
    for unit in units:
        if typed == _squeezed(unit):
            return unit
    others = (u for u in units if u in _SPELLINGS and re.fullmatch(_SPELLINGS[u], typed))
    return next(others, None)


def _tidy(text: str) -> str:
    text = plain_fractions(text.translate(_MARKS)).translate(_MARKS).lower().replace("''", '"')
    return " ".join(re.sub(r"\bper ", "/", text).split())


def _digit_readings(digits: str, decimal_comma: bool) -> list[float]:
    """Every number that a run of digits, points and commas could mean."""
    digits = digits.replace(" ", "")
    readings = []
    for point, group in ((".", ","), (",", ".")):
        p, g = re.escape(point), re.escape(group)
        plain = re.fullmatch(rf"\d+({p}\d*)?|{p}\d+", digits)
        grouped = re.fullmatch(rf"[1-9]\d{{0,2}}({g}\d{{3}})+({p}\d+)?", digits)
        # 1.250 is a thousand and more only where the source is known to write decimal commas.
        if grouped and group == "." and not decimal_comma:
            grouped = grouped if "," in digits or digits.count(".") > 1 else None
        if (plain and not digits.endswith(",")) or grouped:
            readings.append(float(digits.replace(group, "").replace(point, ".")))
    return list(dict.fromkeys(readings))


def _leading_number(text: str, decimal_comma: bool) -> tuple[list[float], str]:
    match = _NUMBER.match(text)
    if not match:
        return [], text
    rest = text[match.end() :].strip()
    if match["digits"]:
        scale = float(f"1e{match['exponent'] or 0}")
        return [n * scale for n in _digit_readings(match["digits"], decimal_comma)], rest
    top, bottom = int(match["top"]), int(match["bottom"])
    if bottom == 0 or (top >= bottom and (match["whole"] or top > 9)):
        return [], rest  # 471/2 is a mixed number that lost its space
    return [int(match["whole"] or 0) + top / bottom], rest


def typed_unit(text: str) -> str:
    """Whatever follows the number."""
    return _leading_number(_tidy(text).lstrip("+- "), False)[1]


def has_unit(text: str) -> bool:
    return bool(typed_unit(text))


def readings(text: str, kind: str, bare_unit: str, decimal_comma: bool = False) -> list[float]:
    """The values that `text` could mean: one, or two where a comma is ambiguous."""
    if len(text) > _LONGEST:
        raise ValueError(f"{quoted(text)} is too long for a number.")
    tidy = _tidy(text)
    sign = -1.0 if tidy.startswith("-") else 1.0
    tidy = tidy[1:].strip() if tidy.startswith(("+", "-")) else tidy
    units = KINDS[kind].units
    both = _FEET_AND_INCHES.fullmatch(tidy) if "ft" in units else None
    if both:
        numbers, rest = _leading_number(both[2], decimal_comma)
        numbers = [number for number in numbers if number < 12]
        if rest or not numbers:
            raise ValueError(f"""{quoted(text)} is not feet and inches, such as 47'-6".""")
        return [sign * (int(both[1]) * 12 + number) for number in numbers]
    numbers, rest = _leading_number(tidy, decimal_comma)
    if not numbers or not all(map(math.isfinite, numbers)) or re.match(r"[\d,:+-]|[./] *\d", rest):
        example = f"12.5 {bare_unit}".strip()
        raise ValueError(f"{quoted(text)} is not a number. Write it like {example}.")
    unit = find_unit(rest, kind) if rest else bare_unit
    if unit is None or (rest and not unit):
        known = (
            f"Use {either(KINDS[kind].usual_units())}."
            if kind != "number"
            else "Give a plain number."
        )
        raise ValueError(f"{quoted(rest)} is not a unit for this value. {known}")
    return [from_unit(sign * number, kind, unit) + 0.0 for number in numbers]


_BEFORE_COMMA = re.compile(r"(?<![\w./])(\d+|\d{1,3}(\.\d{3})+)$")


_AFTER_COMMA = re.compile(r"\d+(?![\d./])|\d{3}\.")


def may_be_one_number(before: str, after: str) -> bool:
    """Whether a bare comma between these could be a decimal comma or a thousands separator."""
    return bool(_BEFORE_COMMA.search(before[-40:]) and _AFTER_COMMA.match(after))
