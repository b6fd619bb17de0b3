"""The keys of the plate."""

from __future__ import annotations

from ductwork_cli.common.schema import shared_fields
from ductwork_cli.common.schema.sheet import Thickness
from ductwork_cli.common.schema.site import RADER
from ductwork_cli.session.document import Section
from ductwork_cli.session.fields import Choice, Quantity
from ductwork_cli.session.list_fields import Four


def deflection_limit_field(
    label: str, stage: str, symbol: str, default: str | None = None
) -> Quantity:
    """A field for the n of a limit of span/n. With no default, the limit is optional."""
    help = "Deflection may reach the span divided by this number."
    if default is None:
        help += " Answer none for no limit."
    return Quantity(
        label=label,
        help=help,
        kind="number",
        limits=(10, 5000),
        usual=(50, 1000),
        default=default,
        optional=default is None,
        stage=stage,
        symbol=symbol,
    )


class PlateDeflectionKeys(Section):
    """The limit on a plate's deflection, under each condition."""

    normal = deflection_limit_field(
        label="Plate deflection limit, normal", stage="plate", symbol="n_p", default="100"
    )
    wind_seismic = deflection_limit_field(
        label="Plate deflection limit, wind or earthquake", stage="plate", symbol="n_pw"
    )
    excursion = deflection_limit_field(
        label="Plate deflection limit, excursion", stage="plate", symbol="n_px"
    )


class PlateKeys(Section):
    """The plate's steel, its ends, and its thickness and spacings by side."""

    grade = shared_fields.PLATE_GRADE
    yield_ = shared_fields.PLATE_YIELD
    modulus = shared_fields.PLATE_MODULUS
    hot_table = shared_fields.PLATE_HOT_TABLE
    poisson = Quantity(
        label="Poisson's ratio",
        help="Of the plate.",
        kind="number",
        limits=(0, 0.49),
        usual=(0.25, 0.33),
        default="0.3",
        stage="plate",
        symbol="ν",
    )
    density = shared_fields.PLATE_DENSITY
    corrosion_allowance = shared_fields.PLATE_CORROSION_ALLOWANCE
    ends = Choice(
        label="Ends of the duct",
        help="Whether the stiffeners can draw together as the plate deflects. Left out: free, but "
        "held in rader-1986.",
        options={"free": "expansion joints", "held": "anchored lengthwise at both ends"},
        default="free",
        derived=lambda values: "held" if values["basis"] == RADER else None,
        stage="plate",
    )
    deflection_limit = PlateDeflectionKeys()
    thickness = Four(
        Thickness(
            label="Plate thickness",
            help="Structural thickness, without the corrosion allowance; or the gauge that is "
            "ordered, with it.",
            kind="size",
            limits=(0.02, 8),
            usual=(0.1, 1),
            stage="plate",
            symbol="t_",
        )
    )
    spacing = Four(
        Quantity(
            label="Stiffener spacing",
            help="In the interior panels. Rigid corners need one spacing all round.",
            kind="size",
            limits=(4, 240),
            usual=(12, 120),
            stage="plate",
            symbol="s_",
        )
    )
    end_spacing = Four(
        Quantity(
            label="End panel spacing",
            help="Next to the supports, where the plate cannot act as a membrane.",
            kind="size",
            limits=(3, 240),
            usual=(6, 120),
            stage="plate",
            symbol="s_e",
        )
    )
