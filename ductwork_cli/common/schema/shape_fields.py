"""Which shapes may serve where."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ductwork_cli.session.errors import either
from ductwork_cli.session.fields import Context, ShapeName
from ductwork_cli.shapes import Shape

RADER_FAMILIES = ("WT", "W", "C", "MC")  # the stiffeners that the 1986 procedure has rules for
FAMILY_NOTES = {
    "WT": "tee, stem on the plate",
    "W": "wide flange",
    "C": "channel",
    "L": "angle",
    "FB": "flat bar, on edge",
    "MC": "miscellaneous channel",
    "HSS": "rectangular tube",
}


def no_rules_for(basis: str, family: str, others: Sequence[str]) -> str:
    return f"{basis} has no rules for {family} stiffeners. Use {either(others)}, or another basis."


class EqualAngle(ShapeName):
    """The name of an angle whose legs are equal."""

    def __init__(self, label: str, help: str, **rest: Any) -> None:
        super().__init__(label, help, families=("L",), **rest)

    def from_text(self, text: str, context: Context) -> Shape:
        angle = super().from_text(text, context)
        if angle.d != angle.bf:
            raise ValueError(f"{angle.name} has unequal legs. Give an angle with equal legs.")
        return angle
