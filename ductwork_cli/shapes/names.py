"""Shape names as people type them."""

import re
import unicodedata
from fractions import Fraction
from typing import NamedTuple, TypeAlias

# The gap between a whole number and a fraction in one character, as in 1¼.
_BEFORE_FRACTION_CHARACTER = re.compile(r"(?<=\d)(?=[¼-¾⅐-⅞])")
# The gap between a whole number and a raised numerator, as in 1³⁄₁₆.
_BEFORE_RAISED_NUMERATOR = re.compile(r"(?<=\d)(?=[⁰¹²³⁴-⁹]+[⁄/])")
# What people write for the X of a name: W12×14, W12*14.
_TIMES_SIGN = re.compile(r"[×✕*]")
# W12X14, W 12 X 14 or W-12X14.
_SERIES_AND_SIZES = re.compile(r"(?P<series>[A-Z]+)[ -]?\s*(?P<sizes>[\d.].*)")
# One size in a name: 3-1/2, 3 1/2, 1/4, 17.5 or .25.
_SIZE = re.compile(
    r"(?:(?P<whole>\d{1,3})[- ])?(?P<numerator>\d{1,2})/(?P<denominator>[1-9]\d?)"
    r"|\d{0,4}\.?\d{1,4}"
)
# What may stand between the parts of a name without changing it: HE 200-A is HE200A.
_SEPARATOR = re.compile(r"[\s_;-]|, ")


class NameParts(NamedTuple):
    """The series and the numbers in a name: L and (3.5, 3.5, 0.25) for L3-1/2X3-1/2X1/4."""

    series: str
    sizes: tuple[float, ...]


# Equal for any two spellings of one shape: the name's parts, or else its text without separators.
NameKey: TypeAlias = NameParts | str


def plain_fractions(text: str) -> str:
    """Write 1¼ as 1 1/4, where Unicode's own normalising would give 11/4."""
    text = _BEFORE_FRACTION_CHARACTER.sub(" ", text)
    text = _BEFORE_RAISED_NUMERATOR.sub(" ", text)
    text = unicodedata.normalize("NFKC", text)
    return text.replace("\N{FRACTION SLASH}", "/").replace("\N{DIVISION SLASH}", "/")


def _in_plain_capitals(name: str) -> str:
    return _TIMES_SIGN.sub("X", plain_fractions(name)).upper()


def _read_size(text: str) -> float | None:
    match = _SIZE.fullmatch(text.strip())
    if not match:
        return None
    if not match["numerator"]:
        return float(match[0])
    fraction = Fraction(int(match["numerator"]), int(match["denominator"]))
    return float(int(match["whole"] or 0) + fraction)


def split_name(name: str) -> NameParts | None:
    """Return the series and the numbers in a name, or None for a name of another form."""
    text = _in_plain_capitals(name).replace(",", ".").strip()
    match = _SERIES_AND_SIZES.fullmatch(text)
    if not match:
        return None
    sizes = []
    for size_text in match["sizes"].split("X"):
        size = _read_size(size_text)
        if size is None:
            return None
        sizes.append(size)
    return NameParts(match["series"], tuple(sizes))


def lookup_key(name: str) -> NameKey:
    """Return a key that is equal for any two spellings of one shape."""
    return split_name(name) or _SEPARATOR.sub("", _in_plain_capitals(name))


def from_1986(name: str) -> NameParts | None:
    """Return the key of an angle named as in 1986, or None for any other name.

    The 1986 programs gave an angle's thickness in sixteenths: L3X3X4 is L3X3X1/4.
    """
    parts = split_name(name)
    if parts is None or parts.series != "L" or len(parts.sizes) != 3:
        return None
    first_leg, second_leg, sixteenths = parts.sizes
    if not sixteenths.is_integer():
        return None
    return NameParts("L", (first_leg, second_leg, sixteenths / 16))
