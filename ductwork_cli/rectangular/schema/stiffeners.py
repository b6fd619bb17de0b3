"""The keys of the stiffeners."""

from __future__ import annotations

from ductwork_cli.common.schema import shared_fields
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.common.schema.shape_fields import FAMILY_NOTES
from ductwork_cli.session.document import Section
from ductwork_cli.session.fields import Choice, Family, Quantity, ShapeName, YesNo
from ductwork_cli.session.list_fields import Four, SomeOfFour
from ductwork_cli.shapes import STIFFENER_FAMILIES

from .bearing import depth_field
from .plate import deflection_limit_field
from .studies import CORNER_WORDS


class StiffenerDeflectionKeys(Section):
    """The limit on a stiffener's deflection, under each condition."""

    normal = deflection_limit_field(
        label="Stiffener deflection limit, normal", stage="stiffeners", symbol="n_s", default="240"
    )
    wind_seismic = deflection_limit_field(
        label="Stiffener deflection limit, wind or earthquake", stage="stiffeners", symbol="n_sw"
    )
    excursion = deflection_limit_field(
        label="Stiffener deflection limit, excursion", stage="stiffeners", symbol="n_sx"
    )


class StiffenerKeys(Section):
    """The stiffeners' steel, and the members and corners of the intermediate rings."""

    grade = shared_fields.STIFFENERS_GRADE
    yield_ = shared_fields.STIFFENERS_YIELD
    modulus = shared_fields.STIFFENERS_MODULUS
    hot_table = shared_fields.STIFFENERS_HOT_TABLE
    density = shared_fields.STIFFENERS_DENSITY
    weld = Four(
        Choice(
            label="Weld to the plate",
            help="A continuous weld lets a braced, compact shape work harder.",
            options={"intermittent": "stitch welds", "continuous": "unbroken fillets"},
            default="intermittent",
            stage="stiffeners",
        )
    )
    unbraced_length = SomeOfFour(
        Quantity(
            label="Unbraced length of the outer flange",
            help="Between braces against twist; none if it is held only at the corners.",
            kind="size",
            limits=(1, 1200),
            usual=(12, 540),
            optional=True,
            stage="stiffeners",
            symbol="l_u",
        )
    )
    deflection_limit = StiffenerDeflectionKeys()
    family = Family(
        label="Stiffener family",
        help="The type of rolled shape to select from.",
        options=FAMILY_NOTES,
        default="WT",
        stage="stiffeners",
    )
    angle_seat = Choice(
        label="How angles sit on the plate",
        help="In both kinds of ring. The long leg stands square to the plate.",
        options={
            "toe": "toe to the plate, short leg outside",
            "leg": "short leg flat on the plate; weaker",
        },
        default="toe",
        stage="stiffeners",
        when=lambda session: session.has_angles,
    )
    plate_restraint = YesNo(
        label="Count on the plate's restraint",
        help="Udall's method for W stiffeners with pinned corners; it goes beyond the code.",
        default="no",
        stage="stiffeners",
        when=lambda session: session.stiffeners.family == "W" or session.stiffeners.plate_restraint,
    )
    depth = depth_field(
        label="Nominal stiffener depth",
        help="One depth all round, so that lagging lies flat.",
        stage="stiffeners",
        when=lambda session: not session.named(RingKind.INTERMEDIATE),
    )
    corners = Choice(
        label="Stiffener corners",
        help="How the four stiffeners of a ring are joined.",
        options={"pinned": "simple joints; needs internal bracing", "rigid": "moment joints"},
        synonyms=CORNER_WORDS,
        default="pinned",
        stage="frame",
    )
    sections = Four(
        ShapeName(
            label="Stiffener sections",
            help="The members to check; none selects the lightest at each run.",
            families=STIFFENER_FAMILIES,
            optional=True,
            stage="frame",
        )
    )
