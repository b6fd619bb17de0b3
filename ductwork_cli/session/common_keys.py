"""Keys that every kind of file has.

A field learns its key from the schema that holds it, so each schema calls these for its own.
"""

from __future__ import annotations

from typing import Any

from .document import FORMAT, Section
from .fields import Choice, Quantity, Text


def format_field() -> Quantity:
    """Return the field `format`, by which a later release knows how to read the file."""
    return Quantity(
        "File format",
        "The version of this file's layout.",
        kind="number",
        limits=(1, FORMAT),
        whole=True,
        default=str(FORMAT),
        stage="",
    )


def units_field() -> Choice:
    """Return the field `units`, which is read before all the others."""
    return Choice(
        "Units",
        "For prompts, results and bare numbers. Any value may carry its own unit.",
        options={"US": "ft, in, psf, ksi", "SI": "m, mm, kPa, MPa"},
        default="US",
    )


class Project(Section):
    """What heads each page of a report. The wizard asks none of it."""

    name = Text("Project name", "For the header of each page.", default="", stage="")
    number = Text("Project number", "For the header.", default="", stage="")
    duct_tag = Text(
        "Duct tag", "For the header. In a file, the key may be `tag`.", default="", stage=""
    )
    revision = Text("Revision", "For the header.", default="", stage="")


def modulus_field(part: str, noun: str, symbol: str, **rest: Any) -> Quantity:
    """Return the field for a steel's elastic modulus. `part` is the wizard's stage that asks it."""
    return Quantity(
        f"{noun} modulus",
        "Modulus of elasticity, when cold.",
        kind="stress",
        limits=(5000, 40000),
        usual=(18000, 31000),
        default="29000 ksi",
        offer=("29000 ksi", "200000 MPa"),
        stage=part,
        symbol=symbol,
        **rest,
    )
