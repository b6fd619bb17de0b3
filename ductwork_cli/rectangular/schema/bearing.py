"""The keys of the bearing rings, which stand on the supports."""

from __future__ import annotations

from typing import Any

from ductwork_cli.common.schema.shape_fields import FAMILY_NOTES
from ductwork_cli.session.document import Section
from ductwork_cli.session.fields import Choice, Family, Quantity, ShapeName
from ductwork_cli.session.list_fields import Four
from ductwork_cli.shapes import STIFFENER_FAMILIES

from .struts import pipe_field


def depth_field(label: str, help: str, **rest: Any) -> Quantity:
    return Quantity(label, help, "size", (1, 48), **rest)


# fmt: off
class BearingKeys(Section):
    lateral = Choice(
        "Lateral load at the supports", "What takes wind or earthquake on the whole span. None "
        "leaves it unchecked.",
        {"frame": "the bearing ring sways", "bracing": "a diagonal in the bearing ring",
         "bumpers": "stops outside the duct"}, optional=True)
    casing_depth = Quantity(
        "Depth of stiffeners and lagging", "Above and below the plates; wind acts on it too.",
        "size", (0, 60), default="12 in", offer=("12 in", "300 mm"), symbol="d_c",
        when=lambda s: s.bearing.lateral or s.struts.diagonals)
    drift_limit = Quantity(
        "Drift limit", "Sway may reach the height divided by this number. Our default.", "number",
        (20, 2000), (100, 600), default="200", symbol="n_d",
        when=lambda s: s.bearing.lateral == "frame")
    offset = Quantity(
        "Position of the bearings", "From the inside of a side plate, outward, to the middle of "
        "its bearing: 0 is under the plate. Left out, under the side stiffener's centroid.",
        "size", (0, 60), (0, 18), optional=True, stage="", symbol="x_b")
    vertical_strut = pipe_field("Vertical struts of the bearing rings", "bearing", "vertical")
    horizontal_strut = pipe_field("Horizontal struts of the bearing rings", "bearing", "horizontal")
    diagonal = pipe_field("Diagonals of the bearing rings", "bearing", "diagonal")
    family = Family(
        "Bearing stiffener family", "Left out, that of the other stiffeners.", FAMILY_NOTES,
        optional=True, stage="bearing")
    depth = depth_field(
        "Nominal bearing stiffener depth", "Left out, that of the other stiffeners.",
        optional=True, stage="bearing")
    sections = Four(ShapeName(
        "Bearing stiffener sections",
        "The members to check; none selects the lightest at each run.", STIFFENER_FAMILIES,
        optional=True, stage="bearing"))
# fmt: on
