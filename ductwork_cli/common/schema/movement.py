"""The keys of thermal growth and sliding."""

from __future__ import annotations

from ductwork_cli.session.document import Document, Section
from ductwork_cli.session.fields import Choice, Quantity

from .site import CURRENT_BASES
from .steels import if_stainless


def has_temperature(session: Document) -> bool:
    return session.values["temperature.operating"] is not None


def _has_friction(session: Document) -> bool:
    return has_temperature(session) or session.values["basis"] in CURRENT_BASES


class MovementKeys(Section):
    """How far the duct grows when it is hot, and how it slides on its supports."""

    metal = Choice(
        label="Metal",
        help="Stainless grows a third more, and when hot has the strength of 304 at most.",
        options={"carbon": "carbon or low-alloy steel", "stainless": "18-8 stainless"},
        default="carbon",
        derived=if_stainless("plate", "stainless"),
        when=has_temperature,
    )
    installed_at = Quantity(
        label="Temperature at erection",
        help="Growth is measured from it.",
        kind="temperature",
        limits=(-40, 130),
        default="70 °F",
        offer=("70 °F", "20 °C"),
        when=has_temperature,
    )
    friction = Quantity(
        label="Friction of the slide plates",
        help="From their maker. Our default is for steel on steel.",
        kind="number",
        limits=(0, 1),
        default="0.3",
        when=_has_friction,
    )
