"""The keys that steer `optimize` and `rate`. The wizard asks none of them."""

from typing import Any

from ductwork_cli.common.schema import shared_fields
from ductwork_cli.common.schema.prices import PriceKeys
from ductwork_cli.common.schema.shape_fields import EqualAngle
from ductwork_cli.session.document import Section
from ductwork_cli.session.fields import Choice, Families, Quantity, ShapeName, YesNo
from ductwork_cli.session.list_fields import Four, Several
from ductwork_cli.shapes import STIFFENER_FAMILIES

from .struts import bays_field

_UNASKED: dict[str, Any] = {"optional": True, "stage": ""}
CORNER_WORDS = dict.fromkeys(("fixed", "moment"), "rigid") | dict.fromkeys(
    ("hinged", "simple", "pin"), "pinned"
)
_OWN = "Left out, the session's; if it has none, the usual ones."


# fmt: off


class OptimizeKeys(Section):
    objective = shared_fields.OPTIMIZE_OBJECTIVE
    rates = PriceKeys()
    free_all = YesNo(
        "Choose everything afresh", "Otherwise the session's families, corners, struts and "
        "bracing or frame are held.", default="no", stage="")
    thickness = shared_fields.OPTIMIZE_THICKNESS
    one_thickness = YesNo(
        "One thickness all round", "Otherwise top, sides and bottom may differ.", default="no",
        stage="")
    spacing = Several(Quantity(
        "Spacings to try", "Those beyond 2/3 of the shortest side are left out.", "size", (4, 240),
        (12, 120), **_UNASKED))
    end_spacing = Several(Quantity(
        "End spacings to try", "Never above the interior spacing.", "size", (3, 240), (6, 120),
        **_UNASKED))
    families = Several(Families("Families to try", _OWN, {}, **_UNASKED))
    corners = Choice(
        "Corner types to try", _OWN,
        dict.fromkeys(("pinned", "rigid", "both"), ""), CORNER_WORDS, **_UNASKED)
    bays_across = Several(bays_field("Bays to try, across", _OWN, **_UNASKED))
    bays_high = Several(bays_field("Bays to try, up", _OWN, **_UNASKED))
    min_depth = Quantity("Least nominal depth", "Left out, any.", "size", (0, 48), **_UNASKED)
    max_depth = Quantity("Greatest nominal depth", "Left out, 12 in, or more if need be.", "size", (1, 48), **_UNASKED)
    one_depth = YesNo(
        "One depth throughout", "Otherwise the bearing rings may have their own. Left out, only "
        "if the session's design has one.", **_UNASKED)
    sections = Several(ShapeName(
        "Stock of stiffeners", "Left out, the whole catalogue.", STIFFENER_FAMILIES, **_UNASKED))
    angles = Several(EqualAngle(
        "Stock of corner angles", "Left out, all from L3X3X1/4 up.", **_UNASKED))


class SurveyKeys(Section):
    thickness = Four(Quantity(
        "Measured thickness", "All the steel that is there, for `rate`.", "size", (0.02, 8),
        (0.05, 1.25), **_UNASKED))
    corrosion_rate = Four(Quantity(
        "Corrosion rate", "Thickness lost in a year.", "corrosion rate", (0, 1), (0, 0.08),
        **_UNASKED))
    angle_loss = Quantity(
        "Loss from the corner angles", "Thickness lost so far. Left out, as much as the plates "
        "beside them have lost.", "size", (0, 1), (0, 0.25), **_UNASKED)
    pipe_loss = Quantity(
        "Loss from the pipes", "Wall lost so far. Left out, their corrosion allowance, or the "
        "plates' largest loss if that is more.", "size", (0, 1), (0, 0.25), **_UNASKED)
    pipe_corrosion_rate = Quantity(
        "Corrosion rate of the pipes", "Left out, that of the fastest plate.", "corrosion rate",
        (0, 1), (0, 0.08), **_UNASKED)
