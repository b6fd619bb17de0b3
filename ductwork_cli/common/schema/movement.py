"""The keys of thermal growth and sliding."""

from __future__ import annotations

from typing import Any

from ductwork_cli.session.document import Section
from ductwork_cli.session.fields import Choice, Quantity

from .site import CURRENT_BASES
from .steels import if_stainless


def has_temperature(session: Any) -> bool:
    return session.temperature.operating is not None


# fmt: off
class MovementKeys(Section):
    metal = Choice(
        "Metal", "Stainless grows a third more, and when hot has the strength of 304 at most.",
        {"carbon": "carbon or low-alloy steel", "stainless": "18-8 stainless"}, default="carbon",
        derived=if_stainless("plate", "stainless"), when=has_temperature)
    installed_at = Quantity(
        "Temperature at erection", "Growth is measured from it.", "temperature", (-40, 130),
        default="70 °F", offer=("70 °F", "20 °C"), when=has_temperature)
    friction = Quantity(
        "Friction of the slide plates", "From their maker. Our default is for steel on steel.",
        "number", (0, 1), default="0.3", when=lambda s: has_temperature(s) or s.basis in CURRENT_BASES)



# fmt: on
