"""The keys of the prices that a search by cost needs."""

from typing import Any

from ductwork_cli.session.document import Section
from ductwork_cli.session.fields import Quantity

_UNASKED: dict[str, Any] = {"optional": True, "stage": ""}


class PriceKeys(Section):
    plate = Quantity("Price of plate", "In any currency.", "price by weight", (0, 1e7), **_UNASKED)
    shapes = Quantity(
        "Price of shapes", "Stiffeners and angles.", "price by weight", (0, 1e7), **_UNASKED
    )
    weld = Quantity("Price of weld", "Stiffener to plate.", "price by length", (0, 1e8), **_UNASKED)
    piece = Quantity(
        "Price of a piece",
        "For each line's pieces in the bill of materials.",
        "number",
        (0, 1e9),
        **_UNASKED,
    )
