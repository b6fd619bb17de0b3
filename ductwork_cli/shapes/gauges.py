"""Sheet thickness by gauge number. A gauge is a weight, so each metal has its own thickness."""

from __future__ import annotations

import re
from typing import NamedTuple

# Ounces to the square foot, by the US standard gauge (15 USC 206).
_OUNCES = {
    3: 160, 4: 150, 5: 140, 6: 130, 7: 120, 8: 110, 9: 100, 10: 90, 11: 80, 12: 70, 13: 60, 14: 50,
    15: 45, 16: 40, 17: 36, 18: 32, 19: 28, 20: 24, 21: 22, 22: 20, 23: 18, 24: 16,
}  # fmt: skip
NUMBERS = tuple(_OUNCES)
STOCKED = (24, 22, 20, 18, 16, 14, 12, 11, 10, 8, 7)  # thinnest first

_OUNCES_IN_A_POUND = 16
# The weight that the gauge tables take for a sheet one inch thick.
_CARBON_PSF = 41.82
_STAINLESS_PSF = 40.0
_ZINC_OUNCES = 2.5  # to the square foot, which the galvanised sheet gauge adds

# The word before the number, as in "gauge 10" or "ga. 10".
_WORD_FIRST = re.compile(r"^(?:gauge|gage|ga\.?) ?(\d+)")
# "10 gauge", "no. 12 ga. galvanised" or "stainless #16 ga"; "guage" is a common slip.
_GAUGE = re.compile(
    r"(?P<before>[a-z. ]*?) ?(?:no\.?|#)? ?(?P<number>\d{1,2}) ?-?(?:gauge|guage|gage|ga\.?|msg)"
    r"(?:[ ,]+(?P<after>[a-z. ]*))?"
)
# For each metal, the words that may stand round the gauge, such as "galv. steel sheet".
_METAL_SPELLINGS = {
    "": r"(sheet)?",
    "carbon": r"((carbon|mild|black) ?)?(steel)?( ?sheet)?",
    "galvanised": r"(galv\.?|galvani[sz]ed)( steel)?( sheet)?",
    "stainless": r"(ss|stainless)( steel)?( sheet)?",
}


class Gauge(NamedTuple):
    """A sheet as it is ordered."""

    number: int
    metal: str  # carbon, galvanised or stainless; empty where it is not said


def read_gauge(text: str) -> Gauge | None:
    """Return the gauge that the text names, or None. An unknown metal is kept as it was written."""
    text = " ".join(text.lower().split())
    text = _WORD_FIRST.sub(r"\1 ga", text)
    match = _GAUGE.fullmatch(text)
    if not match:
        return None
    number = int(match["number"])
    other_words = f"{match['before']} {match['after'] or ''}".strip()
    for metal, spellings in _METAL_SPELLINGS.items():
        if re.fullmatch(spellings, other_words):
            return Gauge(number, metal)
    return Gauge(number, other_words)


def nominal_thickness(number: int, metal: str) -> float:
    """Return the thickness in inches as the gauge tables print it, which includes any zinc."""
    ounces: float = _OUNCES[number]
    if metal == "galvanised":
        ounces += _ZINC_OUNCES
    psf_for_an_inch = _STAINLESS_PSF if metal == "stainless" else _CARBON_PSF
    return round(ounces / _OUNCES_IN_A_POUND / psf_for_an_inch, 4)


def steel_thickness(number: int, metal: str) -> float:
    """Return the thickness in inches without the zinc, which carries no load."""
    return nominal_thickness(number, "carbon" if metal == "galvanised" else metal)


def gauge_of(thickness: float, metal: str) -> int | None:
    """Return the gauge whose steel has just this thickness in inches, or None."""
    for number in NUMBERS:
        if abs(steel_thickness(number, metal) - thickness) < 1e-6:
            return number
    return None
