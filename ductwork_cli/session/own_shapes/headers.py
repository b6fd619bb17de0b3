"""What the heading of a column may mean. Where that is several things, the geometry decides.

A heading such as "Second moment of area, Iy (10⁶ mm⁴)" is taken apart into *labels*
("Secondmomentofarea" and "Iy"), a unit with its power (mm, 4), and whether it is scaled by a power
of ten.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from ductwork_cli.mechanics.units import FT, METRE, MM, NEWTON, PLF

# The kind of quantity of each meaning.
KIND_OF = {
    "d": "size",
    "bf": "size",
    "tw": "size",
    "tf": "size",
    "weight": "line weight",
    "area": "area",
    "Ix": "inertia",
    "Iy": "inertia",
    "Zx": "section modulus",
    "J": "inertia",
    "Cw": "warping",
    "y": "size",
    "k": "size",
    "nominal_depth": "size",
}
# The power of length in each kind's unit; 0 marks a weight.
POWERS = {"size": 1, "area": 2, "section modulus": 3, "inertia": 4, "warping": 6, "line weight": 0}
# The size of each unit, in inches and in lb/in.
LENGTHS = {"mm": MM, "in": 1.0, "cm": 10 * MM, "m": METRE, "dm": 100 * MM, "ft": FT}
WEIGHTS = {
    "kg/m": 9.80665 * NEWTON / METRE,
    "lb/ft": PLF,
    "N/m": NEWTON / METRE,
    "kN/m": 1000 * NEWTON / METRE,
    "lb/in": 1.0,
    "kip/ft": 1000 * PLF,
}

# For each meaning, tiers of patterns for a label in lower case, without spaces or accents. The
# words are English, German, French, Spanish, Italian and Chinese. A later tier is less sure, and
# is tried only if no column is in an earlier one.
_LABELS = {
    "name": (
        "name|aiscmanuallabel",
        "(section|shape|profile|serial|member)(name|size|designation)|designation|dsg|bezeichnung"
        "|denominacion|edistdnomenclature|型号|规格|型号规格|截面型号|名称",
        "section|shape|profile?|perfil|profilo|size|label|截面",
        "type|id",
    ),
    "type": ("type|family|(sec|section|shape)type|series|类型|类别",),
    "d": (
        "[dh]|(overall|section|total)?(depth|height)(ofsection)?|hohe|hauteur|altura|(截面)?高度",
    ),
    "bf": (
        "bf|flangewidth|widthofflange",
        "b|(section)?(width|breadth)(ofsection)?|breite|largeur|ancho|(腿|翼缘|截面)?宽度",
    ),
    "tw": (
        "tw|web(thickness|thk)?|thicknessof(the)?web|stegdicke|epaisseur(del)?ame|(腹板|腰)厚度?",
        "s|t1|e",
        "[tdw]",
    ),
    "tf": (
        "tf|flange(thickness|thk)?|thicknessof(the)?flange|flanschdicke"
        "|epaisseur(del|d)?aile|(翼缘|平均腿|腿)厚度?",
        "t2",
        "t",
    ),
    # A side of an angle or a tube, and its one thickness.
    "leg": ("[dhba]|bf|ht|depth|height|width|leg(length|size)?[12]?|[长短]?边[宽长]度?",),
    "wall": ("tf|t|tnom|(leg|wall)?thickness|[边壁]?厚度?", "tw|d|s"),
    "weight": (
        "(unit|nominal|linear)?(weight|mass|masse|wt)(per)?(m|metre|meter|ft|foot|length|unitlength)?"
        "|gewicht|peso|(理论|单位)?[重质]量",
        "[wgm]|ml",
    ),
    "area": ("a|ag|(gross|total)?(cross)?(section|sectional)?area(of(cross)?section)?|截?面面?积",),
    # Any second moment: which is the strong one is left to the geometry.
    "Ix": ("i(xx?|yy?|zz?|33|22|major|minor)|(second)?moment(of)?(area|inertia)|inertia|惯性矩",),
    # Any section modulus, since Z and S change places between countries.
    "Zx": ("[zs]p?l?(xx?|yy?|zz?|33)p?l?|wpl?(xx?|yy?|zz?)|w[xyz]pl|plastic(section)?modulus",),
    "J": ("j|it|torsion(al)?constant",),
    "Cw": ("cw", "iw|warpingconstant"),
    "y": ("y",),
    "k": ("kdes|k",),
    "nominal_depth": ("nominaldepth|dnom",),
}
_ANY_LABEL = re.compile("|".join(tier for tiers in _LABELS.values() for tier in tiers))
# The capitals that, with no unit to go by, stand for something else than their small letters do:
# an area, an elastic modulus of the section, and that of the steel.
_CAPITAL_IS_NOT = {("A", "leg"), ("S", "tw"), ("E", "tw")}
# An a or an ix in small letters, which may be a length or a radius of gyration.
_SMALL_AREA_OR_INERTIA = re.compile("a|i.{1,2}")

_RAISED_DIGITS = re.compile("[⁻⁰¹²³⁴-⁹]+")
# A power of ten: "x 10^6", "/10^3", "1e6", or the "106" of a 10⁶ that has lost its raising.
_SCALE = re.compile(r"(?:[x×*/·]\s*)?(?<!\d)(?:10\s*\^?\s*[-+−]?\d\d?|1?e[-+]?\d\d?)(?!\d)", re.I)
_EMPTY_BRACKETS = re.compile(r"[(\[]\s*[)\]]")
# A unit that ends a heading.
_UNIT = re.compile(
    r"(?:^|(?<=[\s_(\[/,*·]))"  # alone, or after a space, a bracket or the _ of h_mm
    r"(?:(?P<length>mm|cm|dm|m|in|ft)(?:ch|ches)?\.?\s*\^?(?P<power>[2346])?"  # cm4, in.^2
    r"|(?P<force>kg|lb|kn|n|kip)[sf]?(?:[\s_/.·]*|_per_)(?P<per>m|ft|in)(?:\^?-1)?"  # kg/m, kg m-1
    r"|(?P<plf>plf))"
    r"[\s)\]]*$",
    re.I,
)
_WORD_IN_BEFORE_UNIT = re.compile(r"\sin\s*$")  # as in "Depth in mm"
# Where a heading's words part from its symbol.
_BETWEEN_LABELS = re.compile(
    r"[()\[\]=\n]|, "  # "Depth (h)" or "Depth, h"
    r"|\s+(?=\S{1,3}$)"  # "Web thickness tw"
    r"|(?<=[一-鿿])(?=[A-Za-z])"  # "高度h"
)


class ShapeColumn(NamedTuple):
    """A column of a table of shapes, and what its heading says."""

    place: int  # counted from 0
    text: str  # the whole heading, for messages
    labels: tuple[str, ...]  # letters and digits only, in their own case
    unit: str  # a key of LENGTHS or WEIGHTS, if one is stated
    power: int  # of that length; 0 for a weight
    scaled: bool  # by a power of ten, which tables write in either sense


class _StatedUnit(NamedTuple):
    name: str  # a key of LENGTHS or WEIGHTS, or "" for a weight that we do not know
    power: int


def _in_plain_letters(text: str) -> str:
    """Return a heading without accents, with cm⁴ as cm^4, Iω as Iw, and " as in."""
    text = _RAISED_DIGITS.sub(lambda raised: f"^{raised[0]}", text)
    text = text.replace("ω", "w").replace('"', " in")
    decomposed = unicodedata.normalize("NFKD", text)
    letters = "".join(letter for letter in decomposed if not unicodedata.combining(letter))
    return letters.replace("−", "-")


def _letters_and_digits(text: str) -> str:
    return re.sub(r"[\W_]+", "", text)


def _is_label(text: str) -> bool:
    return bool(_ANY_LABEL.fullmatch(text.lower()))


def _labels_in(text: str) -> list[str]:
    """Return the labels that we know in a heading: all of it, or else its words and its symbol."""
    all_of_it = _letters_and_digits(text)
    if _is_label(all_of_it):
        return [all_of_it]
    parts = [_letters_and_digits(part) for part in _BETWEEN_LABELS.split(text.strip(" _/,(["))]
    known = [part for part in parts if _is_label(part)]
    # `Depth between fillets d` keeps its symbol, but `Flange slope` and `d 1` are nothing.
    ends_with_label = parts[-1] in known
    if len(known) > 1 or "(" in text or ends_with_label:
        return known
    return []


def _unit_in(match: re.Match[str]) -> _StatedUnit:
    if match["length"]:
        return _StatedUnit(match["length"].lower(), power=int(match["power"] or 1))
    typed = "lb/ft" if match["plf"] else f"{match['force']}/{match['per']}".lower()
    weights = {name.lower(): name for name in WEIGHTS}
    return _StatedUnit(weights.get(typed, ""), power=0)


def _split_off_unit(text: str, is_top_row: bool) -> tuple[str, _StatedUnit | None]:
    """Return one cell of a heading without its unit, and that unit if it has one."""
    match = _UNIT.search(text)
    is_symbol_for_mass = text == "M" or (text == "m" and is_top_row)
    if not match or is_symbol_for_mass:
        return text, None
    before = text[: match.start()]
    words = _WORD_IN_BEFORE_UNIT.sub("", before).rstrip(" ([")
    if before.lower().endswith("per "):  # the m of "Mass per m" is not its unit
        return words, None
    return words, _unit_in(match)


def column_of(place: int, pieces: Sequence[str]) -> ShapeColumn:
    """Return what a column's heading says. `pieces` are its cells in each row of the header."""
    labels: list[str] = []
    unit = _StatedUnit("", power=0)
    scaled = False
    words = ""
    for row, piece in enumerate(piece for piece in pieces if piece):
        text, scales_found = _SCALE.subn(" ", _in_plain_letters(piece[:120]))
        if scales_found:
            scaled = True
        text = _EMPTY_BRACKETS.sub("", text).strip()
        words, stated_unit = _split_off_unit(text, is_top_row=row == 0)
        if stated_unit is not None:
            unit = stated_unit
        labels += _labels_in(words)

    is_unit_alone = not any(pieces[:-1]) and not words
    if unit.name in WEIGHTS and is_unit_alone:  # a column headed just "kg/m"
        labels.append("weight")
    return ShapeColumn(
        place=place,
        text=" ".join(" ".join(pieces).split()),
        labels=tuple(labels),
        unit=unit.name,
        power=unit.power,
        scaled=scaled,
    )


def is_known(heading: str) -> bool:
    """Return whether a heading has any label that we know."""
    return bool(column_of(0, [heading]).labels)


def heads_names(heading: str) -> bool:
    """Return whether a heading may be that of the shapes' names."""
    return bool(candidates([column_of(0, [heading])], "name"))


def _may_mean(meaning: str, label: str, column: ShapeColumn) -> bool:
    """Return whether a column's unit, or else its label's case, allows this meaning."""
    if meaning in ("name", "type"):
        return True
    if label == "T" and meaning == "tw":  # a capital T is the flange's thickness, or a depth
        return False
    if column.unit:
        return column.power == POWERS[KIND_OF.get(meaning, "size")]
    return (label, meaning) not in _CAPITAL_IS_NOT


class _LabelMatch(NamedTuple):
    label: str
    column: ShapeColumn


def _without_small_symbols(matches: list[_LabelMatch]) -> list[_LabelMatch]:
    """Drop an `ix` or an `a` that has no unit, if the table has an `Ix` or an `A` as well."""
    if not any(match.label.startswith(("I", "A")) for match in matches):
        return matches
    return [
        match
        for match in matches
        if match.column.unit or not _SMALL_AREA_OR_INERTIA.fullmatch(match.label)
    ]


def candidates(columns: Sequence[ShapeColumn], meaning: str) -> list[ShapeColumn]:
    """Return the columns that may have this meaning, by the surest tier of labels that has any."""
    for tier in _LABELS[meaning]:
        matches = []
        for column in columns:
            for label in column.labels:
                if re.fullmatch(tier, label.lower()) and _may_mean(meaning, label, column):
                    matches.append(_LabelMatch(label, column))
        if meaning in ("Ix", "area"):
            matches = _without_small_symbols(matches)
        if matches:
            return list(dict.fromkeys(match.column for match in matches))
    return []
