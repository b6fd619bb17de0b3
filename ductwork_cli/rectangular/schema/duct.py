"""The keys of the duct's size and shape."""

from __future__ import annotations

from typing import Any

from ductwork_cli.common.schema.run import RunKeys
from ductwork_cli.session.fields import Quantity
from ductwork_cli.session.list_fields import Four


def _side_length(label: str, help: str, **rest: Any) -> Quantity:
    """A field for an inside dimension. Its limits are in feet."""
    return Quantity(label=label, help=help, kind="length", limits=(1, 100), usual=(2, 45), **rest)


class DuctKeys(RunKeys):
    """The section's sides and slopes, after the spans and supports that every duct has."""

    width = _side_length(
        label="Width",
        help="Inside the plates. In the wizard, top; right; bottom; left gives unequal sides.",
        symbol="B",
        when=lambda session: "duct.sides" not in session.answers,
    )
    height = _side_length(
        label="Height",
        help="Inside the plates.",
        symbol="H",
        when=lambda session: "duct.sides" not in session.answers,
    )
    sides = Four(
        _side_length(
            label="Side lengths",
            help="Top, right, bottom and left, in place of width and height.",
            optional=True,
            symbol="L_",
            when=lambda session: "duct.sides" in session.answers,
        )
    )
    top_slope = Quantity(
        label="Slope of the top",
        help="Across the duct, to the horizontal; it changes wind, snow and maintenance load.",
        kind="angle",
        limits=(0, 45),
        default="0 deg",
        symbol="θ_1",
    )
    bottom_slope = Quantity(
        label="Slope of the bottom",
        help="Across the duct, to the horizontal.",
        kind="angle",
        limits=(0, 45),
        default="0 deg",
        symbol="θ_3",
    )
