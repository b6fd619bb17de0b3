"""Steel grades: the specified minimum strengths of their product standards, known at second hand."""

from __future__ import annotations

import re
from math import inf
from typing import NamedTuple

from ductwork_cli.mechanics.terms import Num, let, value_of, where
from ductwork_cli.mechanics.units import KSI, MM, NEWTON

_MPA = NEWTON / MM**2


class YieldStep(NamedTuple):
    """A yield stress in psi, and the greatest thickness in inches for which it holds."""

    thickest: float
    Fy: float


class Grade(NamedTuple):
    """A grade of steel, whose yield stress falls in steps as the product gets thicker."""

    unit: str  # in which its standard gives stresses: ksi or MPa
    steps: tuple[YieldStep, ...]  # thinnest first
    tensile: float  # in psi; the least of any thickness
    stainless: bool = False

    @property
    def yield_(self) -> float:
        """The yield stress of the thinnest product, in psi."""
        return self.steps[0].Fy

    @property
    def thickest(self) -> float:
        """The greatest thickness that the standard's table covers, in inches."""
        return self.steps[-1].thickest

    def yield_text(self) -> str:
        """Return `yield_` as the standard writes it, such as "355 MPa"."""
        unit_size = KSI if self.unit == "ksi" else _MPA
        return f"{self.yield_ / unit_size:g} {self.unit}"

    def share_at(self, thickness: Num) -> Num:
        """Return the yield stress at a thickness in inches, as a share of `yield_`.

        Beyond the standard's table the share is next to nothing, so that nothing passes.
        """
        share: Num = 1e-6  # and not 0, since rules divide by the yield stress
        for step in reversed(self.steps):
            within_step = value_of(thickness) <= step.thickest * (1 + 1e-9)
            share = where(within_step, step.Fy / self.yield_, share)
        return let("k_t", share, note="for the grade's thickness")


def _us(tensile: float, *steps: tuple[float, float], stainless: bool = False) -> Grade:
    """Make a grade from stresses in ksi. Each step is a thickness in inches, and its yield."""
    return Grade(
        unit="ksi",
        steps=tuple(YieldStep(thickest, Fy * KSI) for thickest, Fy in steps),
        tensile=tensile * KSI,
        stainless=stainless,
    )


def _si(tensile: float, *steps: tuple[float, float]) -> Grade:
    """Make a grade from stresses in MPa. Each step is a thickness in mm, and its yield."""
    return Grade(
        unit="MPa",
        steps=tuple(YieldStep(thickest * MM, Fy * _MPA) for thickest, Fy in steps),
        tensile=tensile * _MPA,
    )


def _by_en_steps(tensile: float, *yields: float) -> Grade:
    """Make a grade from stresses in MPa, with a yield for each thickness of EN 10025-2."""
    thicknesses = (16, 40, 63, 80, 100)
    return _si(tensile, *zip(thicknesses, yields, strict=True))


GRADES = {
    "A36": _us(58, (inf, 36)),
    "A242": _us(63, (0.75, 50), (1.5, 46), (4, 42)),
    "A283-C": _us(55, (inf, 30)),
    "A285-A": _us(45, (2, 24)),
    "A285-B": _us(50, (2, 27)),
    "A285-C": _us(55, (2, 30)),
    "A500-B": _us(58, (inf, 46)),
    "A500-C": _us(62, (inf, 50)),
    "A516-55": _us(55, (inf, 30)),
    "A516-60": _us(60, (inf, 32)),
    "A516-65": _us(65, (inf, 35)),
    "A516-70": _us(70, (inf, 38)),
    "A572-42": _us(60, (inf, 42)),
    "A572-50": _us(65, (inf, 50)),
    "A588": _us(63, (4, 50), (5, 46), (inf, 42)),
    "A992": _us(65, (inf, 50)),
    # CSA G40.21
    "44W": _us(64, (2.5, 44), (4, 40)),
    "50W": _us(65, (2.5, 50), (4, 46)),
    "300W": _si(440, (65, 300), (100, 280)),
    "350W": _si(450, (65, 350), (100, 320)),
    # EN 10025-2, GB/T 700 and GB/T 1591
    "S235": _by_en_steps(360, 235, 225, 215, 215, 215),
    "S275": _by_en_steps(410, 275, 265, 255, 245, 235),
    "S355": _by_en_steps(470, 355, 345, 335, 325, 315),
    "Q235": _by_en_steps(370, 235, 225, 215, 215, 215),
    "Q345": _by_en_steps(470, 345, 335, 325, 315, 305),
    "Q355": _by_en_steps(470, 355, 345, 335, 325, 315),
    # IS 2062, whose first step is under 20 mm
    "E250": _si(410, (19.99, 250), (40, 240), (100, 230)),
    "E350": _si(490, (19.99, 350), (40, 330), (100, 320)),
    # ASTM A240
    "304": _us(75, (inf, 30), stainless=True),
    "304L": _us(70, (inf, 25), stainless=True),
    "316": _us(75, (inf, 30), stainless=True),
    "316L": _us(70, (inf, 25), stainless=True),
}
# A standard named without its grade means the weakest here.
WEAKEST = {"A285": "A285-A", "A500": "A500-B", "A516": "A516-55", "A572": "A572-42"}
# Other names of our grades, as `spelt_plainly` gives them.
_OTHER_NAMES = {
    # UNS numbers
    "S30400": "304",
    "S30403": "304L",
    "S31600": "316",
    "S31603": "316L",
    # European numbers, such as 1.4301
    "14301": "304",
    "14307": "304L",
    "14401": "316",
    "14404": "316L",
    # Older Indian names
    "FE410": "E250",
    "FE410W": "E250",
    # Plate that is certified to two grades, such as 304/304L
    "304304L": "304",
    "316316L": "316",
}
# Words that stand round a grade and do not change it, as in "CSA G40.21-13 Grade 300W".
_WORDS_AROUND_GRADE = re.compile(
    r"ASTM|ASME|AISI|UNS|CSA|G ?40\.2[01]M?(-\d\d\b)?|(BS|DIN)? ?EN ?10025(-2)?|IS[ :]?2062"
    r"|GB ?/?T? ?(700|1591)|S?A[ -]?240M?|STAINLESS|STEEL|GRADE|GR\.?|TYPE|TP|SUS|SS"
)
_PUNCTUATION = re.compile(r"[^A-Z0-9+]")
# The metric edition of an ASTM standard: A36M, or A36/A36M without its slash.
_METRIC_EDITION = re.compile(r"^S?(A\d{2,3})(?:\1M|M)")
# ASME's name for an ASTM standard, such as SA516.
_ASME_PREFIX = re.compile(r"^SA(?=\d)")
# A grade with its class of toughness, which leaves the strength as it is.
_WITH_TOUGHNESS = re.compile(
    r"(S\d{3})(?:JR|J0|JO|J2|K2)(?:G\d)?(?:\+?N|\+?AR)?"  # S355J2+N
    r"|(Q\d{3})[A-E]"  # Q235B
    r"|(E\d{3})(?:A|BR|B0|BO|C)"  # E250BR
    r"|(\d+W)T"  # 350WT
)


def spelt_plainly(text: str) -> str:
    """Return a grade's name with only what tells it apart: "ASTM A 572 Gr. 50" is A57250."""
    name = _WORDS_AROUND_GRADE.sub("", text.upper())
    name = _PUNCTUATION.sub("", name)
    name = _METRIC_EDITION.sub(r"\1", name)
    name = _ASME_PREFIX.sub("A", name)
    match = _WITH_TOUGHNESS.fullmatch(name)
    if not match:
        return name
    return next(grade for grade in match.groups() if grade)


def find_grade(text: str) -> str | None:
    """Return the key of `GRADES` that the text means, or None."""
    own_names = {name.replace("-", ""): name for name in GRADES}
    known = own_names | WEAKEST | _OTHER_NAMES
    return known.get(spelt_plainly(text))
