"""The keys of a round duct, by section. Those that it shares with a rectangular duct are imported."""

from __future__ import annotations

from collections.abc import Mapping

from ductwork_cli.common.schema import shared_fields, site
from ductwork_cli.common.schema.ash import AshDepth
from ductwork_cli.common.schema.movement import MovementKeys
from ductwork_cli.common.schema.prices import PriceKeys
from ductwork_cli.common.schema.run import RunKeys
from ductwork_cli.common.schema.shape_fields import FAMILY_NOTES
from ductwork_cli.common.schema.sheet import Thickness
from ductwork_cli.mechanics.terms import Num
from ductwork_cli.session.document import Document, Section
from ductwork_cli.session.fields import Choice, Quantity, ShapeName, YesNo
from ductwork_cli.session.list_fields import Several

FAMILIES = ("FB", "WT", "L", "C", "MC")  # the types of shape that may be rolled to a ring

_FAMILY_OPTIONS = {family: FAMILY_NOTES[family] for family in FAMILIES}
_OUR_DEFAULT = "Our default, not a code value."


def _has_wind(session: Document) -> bool:
    return bool(session.values["wind.gust_speed"] or session.values["wind.design_pressure"])


def _has_wind_or_lagging(session: Document) -> bool:
    return _has_wind(session) or bool(session.values["loads.lagging"])


def _has_ash(session: Document) -> bool:
    return bool(session.values["loads.ash_depth"])


def _end_field(end: str) -> Choice:
    rectangular = RunKeys.field(f"{end}_end")
    return Choice(rectangular.label, rectangular.help, options=rectangular.options, default="joint")


def _support_at_closed_end(values: Mapping[str, object]) -> str | None:
    """The number of the first support that is at a closed end, as a file would give it."""
    if values["duct.left_end"] == "closed":
        return "1"
    if values["duct.right_end"] == "closed":
        return "2"
    return None


def _family_field(label: str, stage: str) -> Choice:
    help = "The type of shape to select from. Left out, the lightest of any."
    return Choice(label, help, options=_FAMILY_OPTIONS, optional=True, stage=stage)


def _section_field(label: str, stage: str) -> ShapeName:
    help = "The one shape to check; none selects the lightest at each run."
    return ShapeName(label, help, families=FAMILIES, optional=True, stage=stage)


def _fillet_field(label: str, symbol: str) -> Quantity:
    help = "The leg of a continuous fillet on each side; left out, it is designed."
    return Quantity(
        label,
        help,
        kind="size",
        limits=(0.06, 2),
        usual=(0.11, 0.75),
        symbol=symbol,
        optional=True,
        stage="",
    )


class RoundDuctKeys(Section):
    """The duct's size, and what is at its ends."""

    top_slope = 0.0  # for the rule on rain: the crown is level

    span = Quantity(
        "Span",
        "Between the two support rings.",
        kind="length",
        limits=(1, 300),
        usual=(6, 150),
        symbol="L",
    )
    diameter = Quantity("Diameter", "Inside the plate.", kind="length", limits=(3, 30), symbol="D")
    left_end = _end_field("left")
    right_end = _end_field("right")
    anchor = Quantity(
        "Anchored support",
        "1 or 2, from the left: it holds the duct lengthwise. Left out, the one at a closed end.",
        kind="number",
        limits=(1, 2),
        whole=True,
        derived=_support_at_closed_end,
        optional=True,
        stage="",
    )


class RoundLoadKeys(Section):
    """The gravity loads, other than the steel's own weight and snow."""

    maintenance = shared_fields.LOADS_MAINTENANCE
    ash_depth = AshDepth(
        "Depth of ash",
        "Level, above the invert; or a share of the diameter, such as 20%. 0 for clean air.",
        kind="length",
        limits=(0, 30),
        symbol="h_a",
    )
    ash_density = Quantity(
        "Density of the ash",
        "As it may lie, packed or wet.",
        kind="density",
        limits=(5, 250),
        usual=(30, 130),
        symbol="γ_a",
        when=_has_ash,
    )
    ash_side_ratio = Quantity(
        "Ash pressure on the sides",
        "As a part of the vertical; fluid ash has 1. Heaped ash, with 0.1 at most, is checked too.",
        kind="number",
        limits=(0, 1),
        default="0.5",
        symbol="C_a",
        when=_has_ash,
    )
    lining = Quantity(
        "Lining weight",
        "All round the inside.",
        kind="area load",
        limits=(0, 500),
        usual=(0, 100),
        default="0 psf",
        symbol="q_l",
    )
    lagging = Quantity(
        "Insulation and lagging weight",
        "All round the outside; 0 means bare plate.",
        kind="area load",
        limits=(0, 100),
        usual=(0, 25),
        offer=("7 psf", "0.35 kPa"),
        symbol="q_i",
    )
    ice = shared_fields.LOADS_ICE

    @property
    def ash(self) -> bool:
        return bool(self.ash_depth)


class RoundWindKeys(Section):
    """The site's wind, and the coefficients of a cylinder in it."""

    speed = site.WindKeys.field("speed")
    design_pressure = Quantity(
        "Design wind pressure",
        "The velocity pressure, at strength level, from any code. None works it out by ASCE 7-22.",
        kind="area load",
        limits=(0, 500),
        usual=(0, 150),
        optional=True,
        symbol="p_W",
    )
    gust_speed = site.WindKeys.field("gust_speed")
    exposure = site.WindKeys.field("exposure")
    top_elevation = site.WindKeys.field("top_elevation")
    site_altitude = site.WindKeys.field("site_altitude")
    topographic_factor = site.WindKeys.field("topographic_factor")
    directionality = site.WindKeys.field("directionality")
    least_pressure = site.WindKeys.field("least_pressure")
    drag_coefficient = Quantity(
        "Drag coefficient",
        f"On the width over the lagging. {_OUR_DEFAULT}",
        kind="number",
        limits=(0.3, 2),
        default="0.7",
        symbol="C_f",
        when=_has_wind,
    )
    ovalling_coefficient = Quantity(
        "Ovalling coefficient",
        "A lone ring's moment over q D² l; EN 13084-1, at second hand.",
        kind="number",
        limits=(0.05, 0.3),
        default="0.125",
        symbol="c_M",
        when=_has_wind,
    )
    mean_ratio = Quantity(
        "Mean wind over the gust",
        f"The 10-minute mean, for vortex shedding. {_OUR_DEFAULT}",
        kind="number",
        limits=(0.3, 1),
        default="0.7",
        symbol="k_m",
        when=_has_wind,
    )


class RoundPlateKeys(Section):
    """The shell, and the spacing of its rings."""

    grade = shared_fields.PLATE_GRADE
    yield_ = shared_fields.PLATE_YIELD
    modulus = shared_fields.PLATE_MODULUS
    hot_table = shared_fields.PLATE_HOT_TABLE
    density = shared_fields.PLATE_DENSITY
    corrosion_allowance = shared_fields.PLATE_CORROSION_ALLOWANCE
    thickness = Thickness(
        "Shell thickness",
        "Structural thickness, without the corrosion allowance; or the gauge "
        "that is ordered, with it.",
        kind="size",
        limits=(0.02, 4),
        usual=(0.1, 1),
        stage="plate",
        symbol="t",
    )
    spacing = Quantity(
        "Ring spacing",
        "The most: the span is divided into equal bays, two at least.",
        kind="size",
        limits=(6, 1080),
        usual=(18, 480),
        stage="plate",
    )


class RoundStiffenerKeys(Section):
    """The intermediate rings, and the steel of both kinds of ring."""

    grade = shared_fields.STIFFENERS_GRADE
    yield_ = shared_fields.STIFFENERS_YIELD
    modulus = shared_fields.STIFFENERS_MODULUS
    hot_table = shared_fields.STIFFENERS_HOT_TABLE
    density = shared_fields.STIFFENERS_DENSITY
    cold_formed = YesNo(
        "Rings rolled cold",
        "It takes a tenth off the strength in the rule for stiffness.",
        default="yes",
        stage="stiffeners",
    )
    family = _family_field("Ring family", "stiffeners")
    sections = _section_field("Ring section", "stiffeners")

    def strength_for_stiffness(self, Fy: Num) -> Num:
        """The strength fr in the rule for a ring's stiffness, DNV-RP-C202 3.5.2.6."""
        return 0.9 * Fy if self.cold_formed else Fy


class RoundBearingKeys(Section):
    """The support rings, and the bearings that they stand on."""

    angle = Quantity(
        "Angle of the brackets",
        "From the invert to each of a support ring's two bearings, which "
        "are level with their brackets; 90 is at mid-height.",
        kind="angle",
        limits=(30, 90),
        default="90 deg",
        stage="bearing",
        symbol="a",
    )
    offset = Quantity(
        "Position of the bearings",
        "Along the radius from the inside of the shell, to the point "
        "that a bearing is under. Left out, the ring's centroid.",
        kind="size",
        limits=(0, 60),
        usual=(0, 24),
        optional=True,
        stage="bearing",
        symbol="x_b",
    )
    guides = Choice(
        "Bearings that take lateral load",
        "At each support. The rest slide sideways.",
        options={"one": "one is guided", "both": "stops share it equally, and let the ring grow"},
        default="one",
        stage="bearing",
    )
    casing_depth = Quantity(
        "Depth of rings and lagging",
        "Outside the shell. Wind acts at this size, and so do any "
        "lagging and the snow and ice on it.",
        kind="size",
        limits=(0, 60),
        default="12 in",
        offer=("12 in", "300 mm"),
        symbol="d_c",
        when=_has_wind_or_lagging,
    )
    family = _family_field("Support ring family", "bearing")
    sections = _section_field("Support ring section", "bearing")


class RoundMovementKeys(MovementKeys):
    """Thermal movement. A round duct always has a coefficient of friction."""

    friction = Quantity(
        "Friction of the slide plates",
        "From their maker. It pinches the support rings as they "
        "grow. Our default is for steel on steel.",
        kind="number",
        limits=(0, 1),
        default="0.3",
        symbol="μ",
    )


class RoundWeldKeys(Section):
    """The fillets that join the rings to the shell."""

    electrode = Quantity(
        "Weld metal strength",
        "When cold; 70 ksi is E70.",
        kind="stress",
        limits=(40, 130),
        default="70 ksi",
        offer=("70 ksi", "480 MPa"),
        stage="stiffeners",
        symbol="F_EXX",
    )
    size = _fillet_field("Ring fillet size", "a_s")
    bearing_size = _fillet_field("Support ring fillet size", "a_b")


class RoundOptimizeKeys(Section):
    """What `optimize` minimises, and what it may try."""

    objective = shared_fields.OPTIMIZE_OBJECTIVE
    rates = PriceKeys()
    free_all = YesNo(
        "Choose everything afresh",
        "Otherwise the families that the session gives are held.",
        default="no",
        stage="",
    )
    thickness = shared_fields.OPTIMIZE_THICKNESS
    spacing = Several(
        Quantity(
            "Spacings to try",
            "Each is the most for equal bays.",
            kind="size",
            limits=(6, 1080),
            optional=True,
            stage="",
        )
    )
    families = Several(
        Choice(
            "Families to try",
            "For both kinds of ring.",
            options=_FAMILY_OPTIONS | {"all": ""},
            optional=True,
            stage="",
        )
    )
    min_depth = Quantity(
        "Least depth of a ring",
        "Left out, any.",
        kind="size",
        limits=(0, 48),
        optional=True,
        stage="",
    )
    max_depth = Quantity(
        "Greatest depth of a ring",
        "Left out, any.",
        kind="size",
        limits=(1, 48),
        optional=True,
        stage="",
    )
    sections = Several(
        ShapeName(
            "Stock of rings",
            "Left out, the whole catalogue.",
            families=FAMILIES,
            optional=True,
            stage="",
        )
    )


class RoundSurveyKeys(Section):
    """What was measured on an existing duct."""

    thickness = Quantity(
        "Measured thickness",
        "The least of the shell, for `rate`.",
        kind="size",
        limits=(0.01, 4),
        usual=(0.05, 1.25),
        optional=True,
        stage="",
    )
    corrosion_rate = Quantity(
        "Corrosion rate",
        "Thickness lost in a year.",
        kind="corrosion rate",
        limits=(0, 1),
        usual=(0, 0.08),
        optional=True,
        stage="",
    )
