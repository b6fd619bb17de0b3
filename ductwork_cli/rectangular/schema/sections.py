"""Every key of a duct session, in the order in which the wizard asks."""

from __future__ import annotations

from typing import Any

from ductwork_cli.codes.code_sets import ASD, LRFD
from ductwork_cli.common.schema import shared_fields
from ductwork_cli.common.schema.ash import AshDepth, AshLoad, load_of_depth
from ductwork_cli.common.schema.by_others import ITEMS, ByOthers
from ductwork_cli.common.schema.movement import MovementKeys
from ductwork_cli.common.schema.pressure import PressureKeys
from ductwork_cli.common.schema.run import RunKeys
from ductwork_cli.common.schema.session import DuctSession
from ductwork_cli.common.schema.shape_fields import FAMILY_NOTES, EqualAngle
from ductwork_cli.common.schema.sheet import Thickness
from ductwork_cli.common.schema.site import (
    BASES,
    RADER,
    FactorKeys,
    SeismicKeys,
    SnowKeys,
    WindKeys,
)
from ductwork_cli.common.schema.steels import TemperatureKeys
from ductwork_cli.mechanics.beams.run import Run
from ductwork_cli.mechanics.terms import Num, solved, value_of
from ductwork_cli.session.common_keys import Project, format_field, units_field
from ductwork_cli.session.document import Section
from ductwork_cli.session.fields import (
    CORNERS,
    NONE_WORDS,
    Choice,
    Family,
    Quantity,
    ShapeName,
    YesNo,
)
from ductwork_cli.session.kinds import alike
from ductwork_cli.session.list_fields import Four, SomeOfFour
from ductwork_cli.shapes import STIFFENER_FAMILIES

from .bearing import BearingKeys, depth_field
from .connections import Connections
from .struts import PIPE_KEYS, RINGS, Struts
from .studies import CORNER_WORDS, OptimizeKeys, SurveyKeys
from .vibration import Vibration
from .welds import WELD_KEYS, WeldKeys

# The plate stage picks these, so its tables and searches can do without them.
PLATE_PICKS = ("plate.thickness", "plate.spacing", "plate.end_spacing", "stiffeners.depth")


PIPE_AND_WELD_KEYS = tuple(
    key for ring in RINGS for key in (*PIPE_KEYS[ring].values(), *WELD_KEYS[ring])
)


# All that a designer chooses. The rest of a session is its inputs.
PICKS = (
    "plate.thickness", "plate.spacing", "plate.end_spacing", "struts.bays_across",
    "struts.bays_high", "stiffeners.family", "stiffeners.depth", "stiffeners.corners",
    "struts.diagonals", "stiffeners.sections", "corner_angles", "bearing.lateral",
    "bearing.family", "bearing.depth", "bearing.sections", *PIPE_AND_WELD_KEYS,
)  # fmt: skip


def _side_length(label: str, help: str, **rest: Any) -> Quantity:
    return Quantity(label, help, "length", (1, 100), (2, 45), **rest)


def _span_ratio(label: str, stage: str, symbol: str, default: str | None = None) -> Quantity:
    help = "Deflection may reach the span divided by this number."
    return Quantity(
        label, help if default else f"{help} Answer none for no limit.", "number", (10, 5000),
        (50, 1000), default=default, optional=default is None, stage=stage, symbol=symbol,
    )  # fmt: skip


# fmt: off


class DuctKeys(RunKeys):
    width = _side_length(
        "Width", "Inside the plates. In the wizard, top; right; bottom; left gives unequal sides.",
        symbol="B", when=lambda s: "duct.sides" not in s.answers)
    height = _side_length(
        "Height", "Inside the plates.", symbol="H", when=lambda s: "duct.sides" not in s.answers)
    sides = Four(_side_length(
        "Side lengths", "Top, right, bottom and left, in place of width and height.",
        optional=True, symbol="L_", when=lambda s: "duct.sides" in s.answers))
    top_slope = Quantity(
        "Slope of the top", "Across the duct, to the horizontal; it changes wind, snow and maintenance load.",
        "angle", (0, 45), default="0 deg", symbol="θ_1")
    bottom_slope = Quantity(
        "Slope of the bottom", "Across the duct, to the horizontal.", "angle", (0, 45),
        default="0 deg", symbol="θ_3")




class LoadKeys(Section):
    maintenance = shared_fields.LOADS_MAINTENANCE
    ash_depth = AshDepth(
        "Depth of ash", "Or a share of the height, such as 30%; in place of the ash load.",
        "length", (0, 100), optional=True, symbol="h_a",
        when=lambda s: "loads.ash_depth" in s.answers)
    ash_density = Quantity(
        "Density of the ash", "As it may lie, packed or wet. With it, the sides are pressed over "
        "the ash's depth alone.", "density", (5, 250), (30, 130), symbol="γ_a",
        when=lambda s: s.loads.ash_depth or "loads.ash_density" in s.answers)
    ash = AshLoad(
        "Ash load", "Weight of ash on the floor, by area or by length of duct; 0 for clean air.",
        "area load", (0, 5000), (0, 600), symbol="q_a", derived=load_of_depth,
        when=lambda s: s.answers.get("loads.ash_depth", "none") in NONE_WORDS)
    ash_side_ratio = Quantity(
        "Ash pressure on the sides", "As a part of the ash load, over the whole side. With a "
        "density it is that at the floor, and our default is 0.5; fluid ash has 1.", "number", (0, 1),
        default="0.1", derived=lambda values: "0.5" if values["loads.ash_density"] else None,
        symbol="C_a", when=lambda s: s.loads.ash)
    ash_span_share = Quantity(
        "Share of the ash over the whole span", "For the girder: 1 if it can all lie that deep.",
        "number", (0.2, 1), default="1.0", symbol="R_ag", when=lambda s: s.loads.ash,
        bases=(LRFD, ASD), why_not="The 1986 procedure has its own reduction. Remove it.")
    lining = Quantity(
        "Lining weight", "On the inside of all four plates.", "area load", (0, 500), (0, 100),
        default="0 psf", symbol="q_l")
    lagging = Quantity(
        "Insulation and lagging weight",
        "0 means bare plate, which then takes wind, snow and foot traffic itself.",
        "area load", (0, 100), (0, 25), offer=("7 psf", "0.35 kPa"), symbol="q_i")
    on_lagged_plate = YesNo(
        "Snow and people on lagged plate", "No, if the lagging takes them to the stiffeners. "
        "SMACNA's practice is yes.", default="no", when=lambda s: s.loads.lagging)
    ice = shared_fields.LOADS_ICE
    bracing_weight = Quantity(
        "Weight of internal bracing", "All that hangs in the span, but for the pipes sized here.", "weight", (0, 500000),
        (0, 50000), default="0 lb", symbol="W_B")


class PlateDeflectionKeys(Section):
    normal = _span_ratio("Plate deflection limit, normal", "plate", "n_p", "100")
    wind_seismic = _span_ratio("Plate deflection limit, wind or earthquake", "plate", "n_pw")
    excursion = _span_ratio("Plate deflection limit, excursion", "plate", "n_px")


class PlateKeys(Section):
    grade = shared_fields.PLATE_GRADE
    yield_ = shared_fields.PLATE_YIELD
    modulus = shared_fields.PLATE_MODULUS
    hot_table = shared_fields.PLATE_HOT_TABLE
    poisson = Quantity(
        "Poisson's ratio", "Of the plate.", "number", (0, 0.49), (0.25, 0.33), default="0.3",
        stage="plate", symbol="ν")
    density = shared_fields.PLATE_DENSITY
    corrosion_allowance = shared_fields.PLATE_CORROSION_ALLOWANCE
    ends = Choice(
        "Ends of the duct", "Whether the stiffeners can draw together as the plate deflects. Left "
        "out: free, but held in rader-1986.",
        {"free": "expansion joints", "held": "anchored lengthwise at both ends"},
        default="free", derived=lambda values: "held" if values["basis"] == RADER else None,
        stage="plate")
    deflection_limit = PlateDeflectionKeys()
    thickness = Four(Thickness(
        "Plate thickness", "Structural thickness, without the corrosion allowance; or the gauge "
        "that is ordered, with it.", "size",
        (0.02, 8), (0.1, 1), stage="plate", symbol="t_"))
    spacing = Four(Quantity(
        "Stiffener spacing", "In the interior panels. Rigid corners need one spacing all round.",
        "size", (4, 240), (12, 120), stage="plate", symbol="s_"))
    end_spacing = Four(Quantity(
        "End panel spacing", "Next to the supports, where the plate cannot act as a membrane.",
        "size", (3, 240), (6, 120), stage="plate", symbol="s_e"))


class StiffenerDeflectionKeys(Section):
    normal = _span_ratio("Stiffener deflection limit, normal", "stiffeners", "n_s", "240")
    wind_seismic = _span_ratio(
        "Stiffener deflection limit, wind or earthquake", "stiffeners", "n_sw")
    excursion = _span_ratio("Stiffener deflection limit, excursion", "stiffeners", "n_sx")


class StiffenerKeys(Section):
    grade = shared_fields.STIFFENERS_GRADE
    yield_ = shared_fields.STIFFENERS_YIELD
    modulus = shared_fields.STIFFENERS_MODULUS
    hot_table = shared_fields.STIFFENERS_HOT_TABLE
    density = shared_fields.STIFFENERS_DENSITY
    weld = Four(Choice(
        "Weld to the plate", "A continuous weld lets a braced, compact shape work harder.",
        {"intermittent": "stitch welds", "continuous": "unbroken fillets"},
        default="intermittent", stage="stiffeners"))
    unbraced_length = SomeOfFour(Quantity(
        "Unbraced length of the outer flange",
        "Between braces against twist; none if it is held only at the corners.", "size",
        (1, 1200), (12, 540), optional=True, stage="stiffeners", symbol="l_u"))
    deflection_limit = StiffenerDeflectionKeys()
    family = Family(
        "Stiffener family", "The type of rolled shape to select from.", FAMILY_NOTES,
        default="WT", stage="stiffeners")
    angle_seat = Choice(
        "How angles sit on the plate", "In both kinds of ring. The long leg stands square to the "
        "plate.", {"toe": "toe to the plate, short leg outside", "leg": "short leg flat on the "
        "plate; weaker"}, default="toe", stage="stiffeners", when=lambda s: s.has_angles)
    plate_restraint = YesNo(
        "Count on the plate's restraint", "Udall's method for W stiffeners with pinned corners; "
        "it goes beyond the code.", default="no", stage="stiffeners",
        when=lambda s: s.stiffeners.family == "W" or s.stiffeners.plate_restraint)
    depth = depth_field(
        "Nominal stiffener depth", "One depth all round, so that lagging lies flat.",
        stage="stiffeners", when=lambda s: not s.named("stiffeners"))
    corners = Choice(
        "Stiffener corners", "How the four stiffeners of a ring are joined.",
        {"pinned": "simple joints; needs internal bracing", "rigid": "moment joints"}, CORNER_WORDS,
        default="pinned", stage="frame")
    sections = Four(ShapeName(
        "Stiffener sections", "The members to check; none selects the lightest at each run.",
        STIFFENER_FAMILIES, optional=True, stage="frame"))


# fmt: on
class SessionKeys(DuctSession):
    """The sections together. `Session` adds the rules that tie them."""

    NOUN = "duct session"
    SAFER_IF_HIGHER = (
        "factors.pressure", "factors.excursion", "factors.ash", "loads.ash_side_ratio",
        "loads.ash_span_share", "wind.directionality", "wind.windward_coefficient",
        "wind.leeward_coefficient", "wind.top_coefficient", "wind.least_pressure",
        "snow.thermal_factor", "snow.least_load", "vibration.margin",
    )  # fmt: skip

    format = format_field()
    basis = Choice("Design basis", "The codes to design to.", BASES, default=RADER)
    units = units_field()
    title = shared_fields.TITLE
    project = Project()
    duct = DuctKeys()
    pressure = PressureKeys()
    loads = LoadKeys()
    temperature = TemperatureKeys()
    wind = WindKeys()
    snow = SnowKeys()
    seismic = SeismicKeys()
    factors = FactorKeys()
    plate = PlateKeys()
    shapes = shared_fields.SHAPES
    stiffeners = StiffenerKeys()
    corner_angles = Four(
        EqualAngle(
            "Corner angles",
            "Equal-leg angles along the four corners.",
            default="L3X3X1/4",
            stage="section",
        ),
        CORNERS,
    )
    bearing = BearingKeys()
    struts = Struts()
    vibration = Vibration()
    movement = MovementKeys()
    connections = Connections()
    welds = WeldKeys()
    by_others = ByOthers()
    optimize = OptimizeKeys()
    survey = SurveyKeys()

    @classmethod
    def left_to_others(cls) -> dict[str, str]:
        return ITEMS

    @property
    def lengths(self) -> tuple[Any, ...]:
        """Of the top, right, bottom and left side."""
        duct = self.duct
        return duct.sides or (duct.width, duct.height, duct.width, duct.height)

    @property
    def run(self) -> Run:
        duct = self.duct
        spans = duct.spans or (float(value_of(duct.span)),)
        return Run(
            spans, duct.left_overhang or 0.0, duct.right_overhang or 0.0, duct.point_loads or ()
        )

    @property
    def is_simple_span(self) -> bool:
        """With nothing else on it, and nothing that acts along it. Only a run's sag is checked."""
        duct = self.duct
        extras = duct.anchor, duct.left_overhang, duct.right_overhang, duct.point_loads
        return not any(extras) and "duct.deflection_limit" not in self.answers

    @property
    def length(self) -> Num:
        """Of the whole duct."""
        if len((run := self.run).stretches) == 1:
            return self.duct.span
        return solved("L_t", run.length, "length", "whole length of the duct", self.duct.span)

    @property
    def plate_thicknesses(self) -> tuple[Any, ...]:
        return tuple(self.plate.thickness or ())

    @property
    def tallest(self) -> Num:
        return max(self.lengths[1::2], key=value_of)

    @property
    def narrowest(self) -> Num:
        """Of the top and bottom."""
        return min(self.lengths[::2], key=value_of)

    @property
    def rectangular(self) -> bool:
        sides = [value_of(length) for length in self.lengths]
        return alike(sides[::2]) and alike(sides[1::2])

    @property
    def square_corners(self) -> bool:
        return self.rectangular and not value_of(self.duct.top_slope + self.duct.bottom_slope)

    @property
    def plate_is_shielded(self) -> bool:
        """Whether lagging takes snow, ice and people to the stiffeners."""
        return bool(self.loads.lagging) and not self.loads.on_lagged_plate

    @property
    def hotter_in_excursion(self) -> bool:
        return self.temperature.excursion is not None

    def types(self, ring: str) -> set[str]:
        """Of the shapes that this ring names, or else is selected from."""
        family = self.series(ring)[0]
        shapes = self.values[f"{ring}.sections"] or self.context.catalogue.family(family)
        return {shape.family for shape in shapes}

    @property
    def has_angles(self) -> bool:
        return "L" in self.types("stiffeners") | self.types("bearing")

    def named(self, ring: str) -> bool:
        """Whether the session names the members of this ring, rightly or wrongly."""
        key = f"{ring}.sections"
        return bool(self.values[key]) or any(problem.field == key for problem in self.problems)

    def series(self, ring: str) -> tuple[str, Any]:
        """The family and nominal depth to select this ring from."""
        family, depth = self.stiffeners.family, self.stiffeners.depth
        if sections := self.stiffeners.sections:
            family = family if "stiffeners.family" in self.answers else sections[0].family
            depth = depth or sections[0].nominal_depth
        if ring == "bearing":
            if sections := self.bearing.sections:
                family, depth = sections[0].family, sections[0].nominal_depth
            return self.bearing.family or family, self.bearing.depth or depth
        return family, depth
