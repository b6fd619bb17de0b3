"""The keys that steer `optimize` and `rate`. The wizard asks none of them."""

from ductwork_cli.common.schema import shared_fields
from ductwork_cli.common.schema.prices import PriceKeys
from ductwork_cli.common.schema.shape_fields import EqualAngle
from ductwork_cli.session.document import Section
from ductwork_cli.session.fields import Choice, Families, Quantity, ShapeName, YesNo
from ductwork_cli.session.list_fields import Four, Several
from ductwork_cli.shapes import STIFFENER_FAMILIES

from .struts import bays_field

# Other words that are understood for each type of corner.
CORNER_WORDS = {
    "fixed": "rigid",
    "moment": "rigid",
    "hinged": "pinned",
    "simple": "pinned",
    "pin": "pinned",
}
_LEFT_OUT_HELP = "Left out, the session's; if it has none, the usual ones."


class OptimizeKeys(Section):
    """What `optimize` minimises, and what it may choose from."""

    objective = shared_fields.OPTIMIZE_OBJECTIVE
    rates = PriceKeys()
    free_all = YesNo(
        label="Choose everything afresh",
        help="Otherwise the session's families, corners, struts and bracing or frame are held.",
        default="no",
        stage="",
    )
    thickness = shared_fields.OPTIMIZE_THICKNESS
    one_thickness = YesNo(
        label="One thickness all round",
        help="Otherwise top, sides and bottom may differ.",
        default="no",
        stage="",
    )
    spacing = Several(
        Quantity(
            label="Spacings to try",
            help="Those beyond 2/3 of the shortest side are left out.",
            kind="size",
            limits=(4, 240),
            usual=(12, 120),
            optional=True,
            stage="",
        )
    )
    end_spacing = Several(
        Quantity(
            label="End spacings to try",
            help="Never above the interior spacing.",
            kind="size",
            limits=(3, 240),
            usual=(6, 120),
            optional=True,
            stage="",
        )
    )
    families = Several(
        Families(label="Families to try", help=_LEFT_OUT_HELP, options={}, optional=True, stage="")
    )
    corners = Choice(
        label="Corner types to try",
        help=_LEFT_OUT_HELP,
        options={"pinned": "", "rigid": "", "both": ""},
        synonyms=CORNER_WORDS,
        optional=True,
        stage="",
    )
    bays_across = Several(
        bays_field(label="Bays to try, across", help=_LEFT_OUT_HELP, optional=True, stage="")
    )
    bays_high = Several(
        bays_field(label="Bays to try, up", help=_LEFT_OUT_HELP, optional=True, stage="")
    )
    min_depth = Quantity(
        label="Least nominal depth",
        help="Left out, any.",
        kind="size",
        limits=(0, 48),
        optional=True,
        stage="",
    )
    max_depth = Quantity(
        label="Greatest nominal depth",
        help="Left out, 12 in, or more if need be.",
        kind="size",
        limits=(1, 48),
        optional=True,
        stage="",
    )
    one_depth = YesNo(
        label="One depth throughout",
        help="Otherwise the bearing rings may have their own. Left out, only if the session's "
        "design has one.",
        optional=True,
        stage="",
    )
    sections = Several(
        ShapeName(
            label="Stock of stiffeners",
            help="Left out, the whole catalogue.",
            families=STIFFENER_FAMILIES,
            optional=True,
            stage="",
        )
    )
    angles = Several(
        EqualAngle(
            label="Stock of corner angles",
            help="Left out, all from L3X3X1/4 up.",
            optional=True,
            stage="",
        )
    )


class SurveyKeys(Section):
    """What was measured on a duct in service, for `rate`."""

    thickness = Four(
        Quantity(
            label="Measured thickness",
            help="All the steel that is there, for `rate`.",
            kind="size",
            limits=(0.02, 8),
            usual=(0.05, 1.25),
            optional=True,
            stage="",
        )
    )
    corrosion_rate = Four(
        Quantity(
            label="Corrosion rate",
            help="Thickness lost in a year.",
            kind="corrosion rate",
            limits=(0, 1),
            usual=(0, 0.08),
            optional=True,
            stage="",
        )
    )
    angle_loss = Quantity(
        label="Loss from the corner angles",
        help="Thickness lost so far. Left out, as much as the plates beside them have lost.",
        kind="size",
        limits=(0, 1),
        usual=(0, 0.25),
        optional=True,
        stage="",
    )
    pipe_loss = Quantity(
        label="Loss from the pipes",
        help="Wall lost so far. Left out, their corrosion allowance, or the plates' largest loss "
        "if that is more.",
        kind="size",
        limits=(0, 1),
        usual=(0, 0.25),
        optional=True,
        stage="",
    )
    pipe_corrosion_rate = Quantity(
        label="Corrosion rate of the pipes",
        help="Left out, that of the fastest plate.",
        kind="corrosion rate",
        limits=(0, 1),
        usual=(0, 0.08),
        optional=True,
        stage="",
    )
