"""The type of a shape, by the letters that its standard gives it."""

from __future__ import annotations

import re

from ductwork_cli.shapes.catalogue import series_of

# For each type, the series that the standards of several countries have of it.
_SERIES = {
    "W": "W I H S M HP IPE IPEA IPEAA IPEO IPN INP HE HEA HEAA HEB HEM HD HL UB UC UKB UKC UBP RSJ "
    "WB WC TFB ISMB ISLB ISJB ISWB ISHB ISSC MB LB JB HB SC NPB WPB PBP HW HM HN HT 工 工字钢 H型钢",
    "C": "C U MC UPN UNP UPE UAP PFC UKPFC TFC CH ISMC ISLC ISJC ISMCP LC JC MPC CHANNEL 槽钢",
    "WT": "WT T MT ST BT CT TW TM TN UKT ISNT ISHT ISST ISLT ISJT TEE",
    "L": "L EA UA ISA UKA RSA ANGLE 角钢",
    "HSS": "HSS RHS SHS CFRHS CFSHS HFRHS HFSHS TUBE",
    "round": "CHS PIPE",
    "other": "Z ZED FB FLAT",
}
_TYPE_OF_SERIES = {name: family for family, names in _SERIES.items() for name in names.split()}
# Chinese tables draw the shape: [20a is a channel, and ∠50x5 an angle.
_TYPE_OF_SIGN = {"[": "C", "∠": "L"}
_DOUBLE_ANGLE = re.compile(r"2\s*[L∠]")  # 2L4X4X1/4

# The types that a table cannot give, as a warning names them.
NOT_READ = {
    "round": "round tubes",
    "double": "double angles",
    "other": "shapes of other types",
}


def series_in(title: str) -> str:
    """Return the one series that the name of a file or sheet speaks of, such as ISMB; or ""."""
    words = re.findall("[A-Z]+", title.upper())
    series = {word for word in words if word in _TYPE_OF_SERIES}
    return series.pop() if len(series) == 1 else ""


def type_of(name: str, stated: str) -> str:
    """Return a shape's family, a key of `NOT_READ`, or "" if only the geometry can tell.

    `stated` is its cell in a column of types, which counts before the letters of its name.
    """
    if _DOUBLE_ANGLE.match(name.upper()):
        return "double"
    series = series_of(name)
    by_name = _TYPE_OF_SIGN.get(name[0]) or _TYPE_OF_SERIES.get(series)
    family = _TYPE_OF_SERIES.get(stated.upper()) or by_name
    if not family:
        return "other" if stated else ""
    # AISC's round tubes are HSS too, but have only two sizes, as in HSS6.625X0.280.
    if family == "HSS" and series == "HSS" and name.upper().count("X") == 1:
        return "round"
    return family
