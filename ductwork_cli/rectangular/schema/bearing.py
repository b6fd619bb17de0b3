"""The keys of the bearing rings, which stand on the supports."""

from __future__ import annotations

from typing import Any

from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.common.schema.shape_fields import FAMILY_NOTES
from ductwork_cli.session.document import Section
from ductwork_cli.session.fields import Choice, Family, Quantity, ShapeName
from ductwork_cli.session.list_fields import Four
from ductwork_cli.shapes import STIFFENER_FAMILIES

from .struts import pipe_field


def depth_field(label: str, help: str, **rest: Any) -> Quantity:
    """A field for the nominal depth of a series of shapes."""
    return Quantity(label=label, help=help, kind="size", limits=(1, 48), **rest)


class BearingKeys(Section):
    """What takes the lateral load, where the bearings stand, and the bearing rings' members."""

    lateral = Choice(
        label="Lateral load at the supports",
        help="What takes wind or earthquake on the whole span. None leaves it unchecked.",
        options={
            "frame": "the bearing ring sways",
            "bracing": "a diagonal in the bearing ring",
            "bumpers": "stops outside the duct",
        },
        optional=True,
    )
    casing_depth = Quantity(
        label="Depth of stiffeners and lagging",
        help="Above and below the plates; wind acts on it too.",
        kind="size",
        limits=(0, 60),
        default="12 in",
        offer=("12 in", "300 mm"),
        symbol="d_c",
        when=lambda session: session.bearing.lateral or session.struts.diagonals,
    )
    drift_limit = Quantity(
        label="Drift limit",
        help="Sway may reach the height divided by this number. Our default.",
        kind="number",
        limits=(20, 2000),
        usual=(100, 600),
        default="200",
        symbol="n_d",
        when=lambda session: session.bearing.lateral == "frame",
    )
    offset = Quantity(
        label="Position of the bearings",
        help="From the inside of a side plate, outward, to the middle of its bearing: 0 is under "
        "the plate. Left out, under the side stiffener's centroid.",
        kind="size",
        limits=(0, 60),
        usual=(0, 18),
        optional=True,
        stage="",
        symbol="x_b",
    )
    vertical_strut = pipe_field(
        label="Vertical struts of the bearing rings", kind=RingKind.BEARING, role="vertical"
    )
    horizontal_strut = pipe_field(
        label="Horizontal struts of the bearing rings", kind=RingKind.BEARING, role="horizontal"
    )
    diagonal = pipe_field(
        label="Diagonals of the bearing rings", kind=RingKind.BEARING, role="diagonal"
    )
    family = Family(
        label="Bearing stiffener family",
        help="Left out, that of the other stiffeners.",
        options=FAMILY_NOTES,
        optional=True,
        stage="bearing",
    )
    depth = depth_field(
        label="Nominal bearing stiffener depth",
        help="Left out, that of the other stiffeners.",
        optional=True,
        stage="bearing",
    )
    sections = Four(
        ShapeName(
            label="Bearing stiffener sections",
            help="The members to check; none selects the lightest at each run.",
            families=STIFFENER_FAMILIES,
            optional=True,
            stage="bearing",
        )
    )
