"""The keys of the prices that a search by cost needs."""

from ductwork_cli.session.document import Section
from ductwork_cli.session.fields import Quantity


class PriceKeys(Section):
    """The prices, in any one currency. The wizard does not ask for them."""

    plate = Quantity(
        label="Price of plate",
        help="In any currency.",
        kind="price by weight",
        limits=(0, 1e7),
        optional=True,
        stage="",
    )
    shapes = Quantity(
        label="Price of shapes",
        help="Stiffeners and angles.",
        kind="price by weight",
        limits=(0, 1e7),
        optional=True,
        stage="",
    )
    weld = Quantity(
        label="Price of weld",
        help="Stiffener to plate.",
        kind="price by length",
        limits=(0, 1e8),
        optional=True,
        stage="",
    )
    piece = Quantity(
        label="Price of a piece",
        help="For each line's pieces in the bill of materials.",
        kind="number",
        limits=(0, 1e9),
        optional=True,
        stage="",
    )
