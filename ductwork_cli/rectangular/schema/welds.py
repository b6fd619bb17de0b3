"""The keys of the welds to the plate."""

from __future__ import annotations

from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.session.document import Document, Section
from ductwork_cli.session.fields import Quantity, YesNo
from ductwork_cli.session.list_fields import Four

# The sizes and pitches that are designed with each kind of ring.
WELD_KEYS = {
    RingKind.INTERMEDIATE: ("welds.size", "welds.pitch", "welds.corner_size"),
    RingKind.BEARING: ("welds.bearing_size",),
}


def _fillet(label: str, symbol: str) -> Quantity:
    return Quantity(
        label=label,
        help="The leg to check; left out, it is designed.",
        kind="size",
        limits=(0.06, 2),
        usual=(0.11, 0.75),
        optional=True,
        stage="",
        symbol=symbol,
        when=_welds_designed,
    )


def _welds_designed(session: Document) -> bool:
    return bool(session.values["welds.design"])


def _welds_or_connections_designed(session: Document) -> bool:
    return bool(session.values["welds.design"] or session.values["connections.design"])


class WeldKeys(Section):
    """The fillets that join the stiffeners and the corner angles to the plate."""

    design = YesNo(
        label="Design the welds",
        help="Stiffeners and corner angles to the plate. Left out: yes, if the connections are "
        "designed.",
        default="no",
        derived=lambda values: "yes" if values["connections.design"] else None,
        stage="stiffeners",
    )
    electrode = Quantity(
        label="Weld metal strength",
        help="When cold; 70 ksi is E70.",
        kind="stress",
        limits=(40, 130),
        default="70 ksi",
        offer=("70 ksi", "480 MPa"),
        stage="stiffeners",
        symbol="F_EXX",
        when=_welds_or_connections_designed,
    )
    weathering = YesNo(
        label="Unpainted weathering steel",
        help="It needs closer stitches.",
        default="no",
        stage="stiffeners",
        when=_welds_designed,
    )
    segment = Quantity(
        label="Length of a stitch",
        help="Of an intermittent weld.",
        kind="size",
        limits=(1.49, 12),
        default="2 in",
        offer=("2 in", "50 mm"),
        stage="stiffeners",
        symbol="l_w",
        when=_welds_designed,
    )
    size = Four(_fillet(label="Stiffener fillet size", symbol="a_s"))
    pitch = Four(
        Quantity(
            label="Pitch of the stitches",
            help="Centre to centre; left out, it is designed.",
            kind="size",
            limits=(1, 48),
            usual=(1.5, 12),
            optional=True,
            stage="",
            symbol="p_w",
            when=_welds_designed,
        )
    )
    bearing_size = Four(_fillet(label="Bearing stiffener fillet size", symbol="a_b"))
    corner_size = _fillet(label="Corner angle fillet size", symbol="a_c")
