"""The keys of the welds to the plate."""

from __future__ import annotations

from typing import Any

from ductwork_cli.session.document import Section
from ductwork_cli.session.fields import Quantity, YesNo
from ductwork_cli.session.list_fields import Four

WELD_KEYS = {
    "stiffeners": ("welds.size", "welds.pitch", "welds.corner_size"),
    "bearing": ("welds.bearing_size",),
}


def _fillet(label: str, symbol: str) -> Quantity:
    return Quantity(
        label, "The leg to check; left out, it is designed.", "size", (0.06, 2), (0.11, 0.75),
        optional=True, stage="", symbol=symbol, when=_welded,
    )  # fmt: skip


def _welded(session: Any) -> bool:
    return bool(session.welds.design)


def _any_welded(session: Any) -> bool:
    return bool(session.welds.design or session.connections.design)


# fmt: off
class WeldKeys(Section):
    design = YesNo(
        "Design the welds", "Stiffeners and corner angles to the plate. Left out: yes, if the "
        "connections are designed.", default="no",
        derived=lambda values: "yes" if values["connections.design"] else None,
        stage="stiffeners")
    electrode = Quantity(
        "Weld metal strength", "When cold; 70 ksi is E70.", "stress", (40, 130), default="70 ksi",
        offer=("70 ksi", "480 MPa"), stage="stiffeners", symbol="F_EXX", when=_any_welded)
    weathering = YesNo(
        "Unpainted weathering steel", "It needs closer stitches.", default="no",
        stage="stiffeners", when=_welded)
    segment = Quantity(
        "Length of a stitch", "Of an intermittent weld.", "size", (1.49, 12), default="2 in",
        offer=("2 in", "50 mm"), stage="stiffeners", symbol="l_w", when=_welded)
    size = Four(_fillet("Stiffener fillet size", "a_s"))
    pitch = Four(Quantity(
        "Pitch of the stitches", "Centre to centre; left out, it is designed.", "size", (1, 48),
        (1.5, 12), optional=True, stage="", symbol="p_w", when=_welded))
    bearing_size = Four(_fillet("Bearing stiffener fillet size", "a_b"))
    corner_size = _fillet("Corner angle fillet size", "a_c")



# fmt: on
