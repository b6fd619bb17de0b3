"""What the heading of a column may mean. Where that is several things, the geometry decides."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from ductwork_cli.mechanics.units import FT, METRE, MM, NEWTON, PLF

KIND_OF = {
    "d": "size", "bf": "size", "tw": "size", "tf": "size", "weight": "line weight", "area": "area",
    "Ix": "inertia", "Iy": "inertia", "Zx": "section modulus", "J": "inertia", "Cw": "warping",
    "y": "size", "k": "size", "nominal_depth": "size",
}  # fmt: skip
POWERS = {"size": 1, "area": 2, "section modulus": 3, "inertia": 4, "warping": 6, "line weight": 0}
LENGTHS = {"mm": MM, "in": 1.0, "cm": 10 * MM, "m": METRE, "dm": 100 * MM, "ft": FT}
WEIGHTS = {
    "kg/m": 9.80665 * NEWTON / METRE, "lb/ft": PLF, "N/m": NEWTON / METRE,
    "kN/m": 1000 * NEWTON / METRE, "lb/in": 1.0, "kip/ft": 1000 * PLF,
}  # fmt: skip

_INERTIA = "(second)?moment(of)?(area|inertia)|inertia|惯性矩"
# For each meaning, tiers of labels. A later tier is tried only if no column is in an earlier one.
_LABELS = {
    "name": (
        "name|aiscmanuallabel",
        "(section|shape|profile|serial|member)(name|size|designation)|designation|dsg|bezeichnung"
        "|denominacion|edistdnomenclature|型号|规格|型号规格|截面型号|名称",
        "section|shape|profile?|perfil|profilo|size|label|截面",
        "type|id",
    ),
    "type": ("type|family|(sec|section|shape)type|series|类型|类别",),
    "d": ("[dh]|(overall|section|total)?(depth|height)(ofsection)?|hohe|hauteur|altura|(截面)?高度",),
    "bf": ("bf|flangewidth|widthofflange", "b|(section)?(width|breadth)(ofsection)?|breite|largeur|ancho|(腿|翼缘|截面)?宽度"),
    "tw": ("tw|web(thickness|thk)?|thicknessof(the)?web|stegdicke|epaisseur(del)?ame|(腹板|腰)厚度?", "s|t1|e", "[tdw]"),
    "tf": (
        "tf|flange(thickness|thk)?|thicknessof(the)?flange|flanschdicke"
        "|epaisseur(del|d)?aile|(翼缘|平均腿|腿)厚度?",
        "t2",
        "t",
    ),
    "leg": ("[dhba]|bf|ht|depth|height|width|leg(length|size)?[12]?|[长短]?边[宽长]度?",),
    "wall": ("tf|t|tnom|(leg|wall)?thickness|[边壁]?厚度?", "tw|d|s"),
    "weight": (
        "(unit|nominal|linear)?(weight|mass|masse|wt)(per)?(m|metre|meter|ft|foot|length|unitlength)?"
        "|gewicht|peso|(理论|单位)?[重质]量",
        "[wgm]|ml",
    ),
    "area": ("a|ag|(gross|total)?(cross)?(section|sectional)?area(of(cross)?section)?|截?面面?积",),
    "Ix": (f"i(xx?|yy?|zz?|33|22|major|minor)|{_INERTIA}",),
    "Zx": ("[zs]p?l?(xx?|yy?|zz?|33)p?l?|wpl?(xx?|yy?|zz?)|w[xyz]pl|plastic(section)?modulus",),
    "J": ("j|it|torsion(al)?constant",),
    "Cw": ("cw", "iw|warpingconstant"),
    "y": ("y",),
    "k": ("kdes|k",),
    "nominal_depth": ("nominaldepth|dnom",),
}  # fmt: skip
_ANY = re.compile("|".join(tier for tiers in _LABELS.values() for tier in tiers))
_SCALE = re.compile(r"(?:[x×*/·]\s*)?(?<!\d)(?:10\s*\^?\s*[-+−]?\d\d?|1?e[-+]?\d\d?)(?!\d)", re.I)
_UNIT = re.compile(
    r"(?:^|(?<=[\s_(\[/,*·]))(?:(?P<length>mm|cm|dm|m|in|ft)(?:ch|ches)?\.?\s*\^?(?P<power>[2346])?"
    r"|(?P<force>kg|lb|kn|n|kip)[sf]?(?:[\s_/.·]*|_per_)(?P<per>m|ft|in)(?:\^?-1)?|(?P<plf>plf))"
    r"[\s)\]]*$",
    re.I,
)


class ShapeColumn(NamedTuple):
    place: int
    text: str  # the whole heading, for messages
    labels: tuple[str, ...]  # letters and digits only, in their own case
    unit: str  # a key of LENGTHS or WEIGHTS, if one is stated
    power: int  # of that length; 0 for a weight
    scaled: bool  # by a power of ten, which tables write in either sense


def _plain(text: str) -> str:
    text = re.sub("[⁻⁰¹²³⁴-⁹]+", lambda raised: f"^{raised[0]}", text)
    letters = unicodedata.normalize("NFKD", text.replace("ω", "w").replace('"', " in"))
    return "".join(c for c in letters if not unicodedata.combining(c)).replace("−", "-")


def _labels(text: str) -> list[str]:
    """The words and the symbol of `Depth of section, h`, together and apart."""
    parts = re.split(
        r"[()\[\]=\n]|, |\s+(?=\S{1,3}$)|(?<=[一-鿿])(?=[A-Za-z])", text.strip(" _/,([")
    )
    whole, *apart = (re.sub(r"[\W_]+", "", part) for part in (text, *parts))
    if _ANY.fullmatch(whole.lower()):
        return [whole]
    # `Depth between fillets d` keeps its symbol, but `Flange slope` and `d 1` are nothing.
    known = [part for part in apart if _ANY.fullmatch(part.lower())]
    return known if len(known) > 1 or "(" in text or apart[-1] in known else []


def column_of(place: int, pieces: Sequence[str]) -> ShapeColumn:
    """`pieces` are its cells in each row of the header."""
    labels: list[str] = []
    unit, power, scaled = "", 0, False
    for n, piece in enumerate(filter(None, pieces)):
        text, marks = _SCALE.subn(" ", _plain(piece[:120]))
        scaled |= bool(marks)
        text = re.sub(r"[(\[]\s*[)\]]", "", text).strip()
        found = _UNIT.search(text)
        if found and not (text == "M" or (text == "m" and n == 0)):  # alone, that is the mass
            per = f"{found['force']}/{found['per']}".lower() if found["force"] else "lb/ft"
            weight = next((one for one in WEIGHTS if one.lower() == per), "")
            if not text[: found.start()].lower().endswith("per "):
                unit = (found["length"] or "").lower() or weight
                power = int(found["power"] or 1) if found["length"] else 0
            text = re.sub(r"\sin\s*$", "", text[: found.start()]).rstrip(" ([")
        labels += _labels(text)
    if unit in WEIGHTS and not any(pieces[:-1]) and not text:
        labels.append("weight")
    return ShapeColumn(
        place, " ".join(" ".join(pieces).split()), tuple(labels), unit, power, scaled
    )


def is_known(heading: str) -> bool:
    return bool(column_of(0, [heading]).labels)


def heads_names(heading: str) -> bool:
    return bool(candidates([column_of(0, [heading])], "name"))


def _may_be(label: str, meaning: str, column: ShapeColumn) -> bool:
    if meaning in ("name", "type"):
        return True
    if column.unit:
        return column.power == POWERS[KIND_OF.get(meaning, "size")] and (label, meaning) != (
            "T",
            "tw",
        )
    # With no unit, only its case tells a radius of gyration from an inertia, or a leg from an area.
    return (label, meaning) not in (("T", "tw"), ("A", "leg"), ("S", "tw"), ("E", "tw"))


def candidates(columns: Sequence[ShapeColumn], meaning: str) -> list[ShapeColumn]:
    for tier in _LABELS[meaning]:
        found = [
            (label, column)
            for column in columns
            for label in column.labels
            if re.fullmatch(tier, label.lower()) and _may_be(label, meaning, column)
        ]
        if meaning in ("Ix", "area") and any(label[0] in "IA" for label, _ in found):
            found = [(x, c) for x, c in found if c.unit or not re.fullmatch("a|i.{1,2}", x)]
        if found:
            return list(dict.fromkeys(column for _, column in found))
    return []
