"""The keys of a round duct. Those that it shares with a rectangular one are that duct's own."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

from ductwork_cli.codes.code_sets import LRFD
from ductwork_cli.common.schema import shared_fields, site
from ductwork_cli.common.schema.ash import AshDepth
from ductwork_cli.common.schema.by_others import ITEMS, ByOthers
from ductwork_cli.common.schema.consistency import gas_warnings, site_conflicts
from ductwork_cli.common.schema.movement import MovementKeys
from ductwork_cli.common.schema.pressure import PressureKeys
from ductwork_cli.common.schema.prices import PriceKeys
from ductwork_cli.common.schema.run import RUN_KEYS, RunKeys
from ductwork_cli.common.schema.session import DuctSession
from ductwork_cli.common.schema.shape_fields import FAMILY_NOTES
from ductwork_cli.common.schema.sheet import Thickness, gauge_conflicts
from ductwork_cli.common.schema.steels import TemperatureKeys, steel_conflicts, steel_warnings
from ductwork_cli.common.structures import structure_for
from ductwork_cli.mechanics.beams.run import Run
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.session.common_keys import Project, format_field, units_field
from ductwork_cli.session.document import Section
from ductwork_cli.session.eased import eased_defaults
from ductwork_cli.session.errors import Problem
from ductwork_cli.session.fields import Choice, Context, Quantity, ShapeName, YesNo
from ductwork_cli.session.file_kinds import DUCT
from ductwork_cli.session.kinds import show, show_limit
from ductwork_cli.session.list_fields import Several

RINGS = ("stiffeners", "bearing")
FAMILIES = ("FB", "WT", "L", "C", "MC")
PLATE_PICKS = ("plate.thickness", "plate.spacing")
WELD_KEYS = {"stiffeners": "welds.size", "bearing": "welds.bearing_size"}
PICKS = (
    *PLATE_PICKS,
    *(f"{ring}.{name}" for ring in RINGS for name in ("family", "sections")),
    *WELD_KEYS.values(),
)
MOST_BAYS = 60
THICKEST, THINNEST = 100, 1500  # the diameter over the thickness
LONGEST_BAY = 3  # diameters

_LEFT_TO_OTHERS = {
    "brackets": "the brackets, with their local stress in the support rings and the shell",
    "closure": "what closes an end, with its load on the support ring",
    "creep": ITEMS["creep"],
    "anchor": "the thrust of a closed end on its support ring",
}
_NOTES = {family: FAMILY_NOTES[family] for family in FAMILIES}
_OURS = "Our default, not a code value."
_UNASKED: dict[str, Any] = {"optional": True, "stage": ""}
_ONE_SPAN = "A round duct is one simple span, with no overhang or point load. Give duct.span alone."
_INSTEAD = {
    **dict.fromkeys(RUN_KEYS, _ONE_SPAN),
    "loads.ash": "Give loads.ash_depth and loads.ash_density.",
    "loads.bracing_weight": "Add it to loads.lining, or remove it.",
    "wind.design_suction": "Suction follows from wind.ovalling_coefficient. Remove it.",
}


def _windy(session: Any) -> bool:
    return bool(session.wind.gust_speed or session.wind.design_pressure)


class RoundBasisChoice(Choice):
    def from_text(self, text: str, context: Context) -> str:
        if text.lower() == site.RADER:
            raise ValueError(f"{site.RADER} has no round ducts. Use {self.accepts(context)}.")
        return super().from_text(text, context)


def _end(end: str) -> Choice:
    rectangular = RunKeys.field(f"{end}_end")
    return Choice(rectangular.label, rectangular.help, rectangular.options, default="joint")


def _at_a_closed_end(values: dict[str, Any]) -> str | None:
    ends = {"1": values["duct.left_end"], "2": values["duct.right_end"]}
    return next((number for number, end in ends.items() if end == "closed"), None)


def _family(label: str, stage: str) -> Choice:
    help = "The type of shape to select from. Left out, the lightest of any."
    return Choice(label, help, _NOTES, optional=True, stage=stage)


def _ring(label: str, stage: str) -> ShapeName:
    help = "The one shape to check; none selects the lightest at each run."
    return ShapeName(label, help, FAMILIES, optional=True, stage=stage)


def _fillet(label: str, symbol: str) -> Quantity:
    help = "The leg of a continuous fillet on each side; left out, it is designed."
    return Quantity(label, help, "size", (0.06, 2), (0.11, 0.75), symbol=symbol, **_UNASKED)


# fmt: off
class RoundDuctKeys(Section):
    top_slope = 0.0  # for the rule on rain: the crown is level

    span = Quantity("Span", "Between the two support rings.", "length", (1, 300), (6, 150), symbol="L")
    diameter = Quantity("Diameter", "Inside the plate.", "length", (3, 30), symbol="D")
    left_end = _end("left")
    right_end = _end("right")
    anchor = Quantity(
        "Anchored support", "1 or 2, from the left: it holds the duct lengthwise. Left out, the "
        "one at a closed end.", "number", (1, 2), whole=True, derived=_at_a_closed_end, **_UNASKED)


class RoundLoadKeys(Section):
    maintenance = shared_fields.LOADS_MAINTENANCE
    ash_depth = AshDepth(
        "Depth of ash", "Level, above the invert; or a share of the diameter, such as 20%. 0 for "
        "clean air.", "length", (0, 30), symbol="h_a")
    ash_density = Quantity(
        "Density of the ash", "As it may lie, packed or wet.", "density", (5, 250), (30, 130),
        symbol="γ_a", when=lambda s: s.loads.ash_depth)
    ash_side_ratio = Quantity(
        "Ash pressure on the sides", "As a part of the vertical; fluid ash has 1. Heaped ash, with "
        "0.1 at most, is checked too.", "number", (0, 1), default="0.5", symbol="C_a",
        when=lambda s: s.loads.ash_depth)
    lining = Quantity(
        "Lining weight", "All round the inside.", "area load", (0, 500), (0, 100), default="0 psf",
        symbol="q_l")
    lagging = Quantity(
        "Insulation and lagging weight", "All round the outside; 0 means bare plate.", "area load",
        (0, 100), (0, 25), offer=("7 psf", "0.35 kPa"), symbol="q_i")
    ice = shared_fields.LOADS_ICE

    @property
    def ash(self) -> bool:
        return bool(self.ash_depth)


class RoundWindKeys(Section):
    speed = site.WindKeys.field("speed")
    design_pressure = Quantity(
        "Design wind pressure", "The velocity pressure, at strength level, from any code. None "
        "works it out by ASCE 7-22.", "area load", (0, 500), (0, 150), optional=True, symbol="p_W")
    gust_speed = site.WindKeys.field("gust_speed")
    exposure = site.WindKeys.field("exposure")
    top_elevation = site.WindKeys.field("top_elevation")
    site_altitude = site.WindKeys.field("site_altitude")
    topographic_factor = site.WindKeys.field("topographic_factor")
    directionality = site.WindKeys.field("directionality")
    least_pressure = site.WindKeys.field("least_pressure")
    drag_coefficient = Quantity(
        "Drag coefficient", f"On the width over the lagging. {_OURS}", "number", (0.3, 2),
        default="0.7", symbol="C_f", when=_windy)
    ovalling_coefficient = Quantity(
        "Ovalling coefficient", "A lone ring's moment over q D² l; EN 13084-1, at second hand.",
        "number", (0.05, 0.3), default="0.125", symbol="c_M", when=_windy)
    mean_ratio = Quantity(
        "Mean wind over the gust", f"The 10-minute mean, for vortex shedding. {_OURS}", "number",
        (0.3, 1), default="0.7", symbol="k_m", when=_windy)


class RoundPlateKeys(Section):
    grade = shared_fields.PLATE_GRADE
    yield_ = shared_fields.PLATE_YIELD
    modulus = shared_fields.PLATE_MODULUS
    hot_table = shared_fields.PLATE_HOT_TABLE
    density = shared_fields.PLATE_DENSITY
    corrosion_allowance = shared_fields.PLATE_CORROSION_ALLOWANCE
    thickness = Thickness(
        "Shell thickness", "Structural thickness, without the corrosion allowance; or the gauge "
        "that is ordered, with it.", "size", (0.02, 4), (0.1, 1), stage="plate", symbol="t")
    spacing = Quantity(
        "Ring spacing", "The most: the span is divided into equal bays, two at least.", "size",
        (6, 1080), (18, 480), stage="plate")


class RoundStiffenerKeys(Section):
    grade = shared_fields.STIFFENERS_GRADE
    yield_ = shared_fields.STIFFENERS_YIELD
    modulus = shared_fields.STIFFENERS_MODULUS
    hot_table = shared_fields.STIFFENERS_HOT_TABLE
    density = shared_fields.STIFFENERS_DENSITY
    cold_formed = YesNo(
        "Rings rolled cold", "It takes a tenth off the strength in the rule for stiffness.",
        default="yes", stage="stiffeners")
    family = _family("Ring family", "stiffeners")
    sections = _ring("Ring section", "stiffeners")

    def strength_for_stiffness(self, Fy: Any) -> Any:
        """DNV-RP-C202 3.5.2.6."""
        return 0.9 * Fy if self.cold_formed else Fy


class RoundBearingKeys(Section):
    angle = Quantity(
        "Angle of the brackets", "From the invert to each of a support ring's two bearings, which "
        "are level with their brackets; 90 is at mid-height.", "angle", (30, 90), default="90 deg",
        stage="bearing", symbol="a")
    offset = Quantity(
        "Position of the bearings", "Along the radius from the inside of the shell, to the point "
        "that a bearing is under. Left out, the ring's centroid.", "size", (0, 60), (0, 24),
        optional=True, stage="bearing", symbol="x_b")
    guides = Choice(
        "Bearings that take lateral load", "At each support. The rest slide sideways.",
        {"one": "one is guided", "both": "stops share it equally, and let the ring grow"},
        default="one", stage="bearing")
    casing_depth = Quantity(
        "Depth of rings and lagging", "Outside the shell. Wind acts at this size, and so do any "
        "lagging and the snow and ice on it.", "size", (0, 60), default="12 in",
        offer=("12 in", "300 mm"), symbol="d_c", when=lambda s: _windy(s) or s.loads.lagging)
    family = _family("Support ring family", "bearing")
    sections = _ring("Support ring section", "bearing")


class RoundMovementKeys(MovementKeys):
    friction = Quantity(
        "Friction of the slide plates", "From their maker. It pinches the support rings as they "
        "grow. Our default is for steel on steel.", "number", (0, 1), default="0.3", symbol="μ")


class RoundWeldKeys(Section):
    electrode = Quantity(
        "Weld metal strength", "When cold; 70 ksi is E70.", "stress", (40, 130), default="70 ksi",
        offer=("70 ksi", "480 MPa"), stage="stiffeners", symbol="F_EXX")
    size = _fillet("Ring fillet size", "a_s")
    bearing_size = _fillet("Support ring fillet size", "a_b")


class RoundOptimizeKeys(Section):
    objective = shared_fields.OPTIMIZE_OBJECTIVE
    rates = PriceKeys()
    free_all = YesNo(
        "Choose everything afresh", "Otherwise the families that the session gives are held.",
        default="no", stage="")
    thickness = shared_fields.OPTIMIZE_THICKNESS
    spacing = Several(Quantity(
        "Spacings to try", "Each is the most for equal bays.", "size", (6, 1080), **_UNASKED))
    families = Several(Choice(
        "Families to try", "For both kinds of ring.", _NOTES | {"all": ""}, **_UNASKED))
    min_depth = Quantity("Least depth of a ring", "Left out, any.", "size", (0, 48), **_UNASKED)
    max_depth = Quantity("Greatest depth of a ring", "Left out, any.", "size", (1, 48), **_UNASKED)
    sections = Several(ShapeName(
        "Stock of rings", "Left out, the whole catalogue.", FAMILIES, **_UNASKED))


class RoundSurveyKeys(Section):
    thickness = Quantity(
        "Measured thickness", "The least of the shell, for `rate`.", "size", (0.01, 4), (0.05, 1.25),
        **_UNASKED)
    corrosion_rate = Quantity(
        "Corrosion rate", "Thickness lost in a year.", "corrosion rate", (0, 1), (0, 0.08),
        **_UNASKED)
# fmt: on


class RoundSession(DuctSession):
    """One round duct: the engineer's answers and picks."""

    NOUN = "round duct session"
    SAFER_IF_HIGHER = (
        "factors.pressure", "factors.excursion", "factors.ash", "wind.directionality",
        "wind.drag_coefficient", "wind.ovalling_coefficient", "wind.mean_ratio",
        "wind.least_pressure", "snow.thermal_factor", "snow.least_load",
    )  # fmt: skip

    format = format_field()
    basis = RoundBasisChoice(
        "Design basis",
        "The codes to design to.",
        {name: site.BASES[name] for name in site.CURRENT_BASES},
        default=LRFD,
    )
    units = units_field()
    title = shared_fields.TITLE
    project = Project()
    duct = RoundDuctKeys()
    pressure = PressureKeys()
    loads = RoundLoadKeys()
    temperature = TemperatureKeys()
    wind = RoundWindKeys()
    snow = site.SnowKeys()
    seismic = site.SeismicKeys()
    factors = site.FactorKeys()
    plate = RoundPlateKeys()
    shapes = shared_fields.SHAPES
    stiffeners = RoundStiffenerKeys()
    bearing = RoundBearingKeys()
    movement = RoundMovementKeys()
    welds = RoundWeldKeys()
    by_others = ByOthers(_LEFT_TO_OTHERS)
    optimize = RoundOptimizeKeys()
    survey = RoundSurveyKeys()

    @classmethod
    def left_to_others(cls) -> dict[str, str]:
        return _LEFT_TO_OTHERS

    @classmethod
    def refusal(cls, key: str) -> str:
        rectangular_keys = structure_for(DUCT).schema.FIELDS
        if not any(f"{known}.".startswith(f"{key}.") for known in rectangular_keys):
            return ""
        return f"is a key of a rectangular duct, and this one is round. {_INSTEAD.get(key, 'Remove it.')}"

    @property
    def lengths(self) -> tuple[Any, ...]:
        """Of the square around it."""
        return (self.duct.diameter,) * 4

    @property
    def run(self) -> Run:
        return Run((float(value_of(self.duct.span)),))

    @property
    def is_simple_span(self) -> bool:
        return True

    @property
    def plate_thicknesses(self) -> tuple[Any, ...]:
        return () if self.plate.thickness is None else (self.plate.thickness,)

    @property
    def bays(self) -> int:
        return max(2, math.ceil(value_of(self.duct.span) / self.plate.spacing - 1e-6))

    @property
    def as_ordered(self) -> Any:
        """The shell's thickness."""
        return self.plate.thickness + self.plate.corrosion_allowance

    def unpicked(self) -> RoundSession:
        """With the rings left to be selected."""
        return self.with_answers(dict.fromkeys(f"{ring}.sections" for ring in RINGS))

    def conflicts(self) -> Iterator[Problem]:
        duct, plate, units = self.duct, self.plate, self.context.units
        yield from site_conflicts(self)
        yield from steel_conflicts(self)
        yield from gauge_conflicts(self)
        if duct.diameter and (self.loads.ash_depth or 0) > duct.diameter * (1 + 1e-6):
            most = show(duct.diameter, "length", units)
            yield Problem("loads.ash_depth", f"is more than the diameter. Give {most} or less.")
        if duct.diameter and duct.span and duct.span < duct.diameter / 2:
            least = show_limit(duct.diameter / 2, "length", units, up=True)
            yield Problem("duct.span", f"is under half the diameter. Give {least} or more.")
        if duct.diameter and (plate.thickness or 0) > duct.diameter / THICKEST * (1 + 1e-9):
            most = show_limit(duct.diameter / THICKEST, "size", units, up=False)
            yield Problem("plate.thickness", f"is too thick for a thin shell. Give {most} or less.")
        if duct.span and plate.spacing and self.bays > MOST_BAYS:
            least = show_limit(duct.span / MOST_BAYS, "size", units, up=True)
            yield Problem("plate.spacing", f"makes over {MOST_BAYS} bays. Give {least} or more.")
        if (
            self.closed_ends
            and not duct.anchor
            and "duct.anchor" not in (p.field for p in self.problems)
        ):
            yield Problem("duct.anchor", "is needed with a closed end. Give 1 or 2, or remove it.")
        for name in ("plate", "shapes") if self.optimize.objective == "cost" else ():
            if (key := f"optimize.rates.{name}") not in self.answers:
                yield Problem(key, "is missing, and the cost objective needs it.")

    def input_warnings(self) -> list[Problem]:
        found = [*super().input_warnings(), *gas_warnings(self), *steel_warnings(self)]
        top = self.wind.top_elevation
        if self.wind.gust_speed and top and top < (self.duct.diameter or 0) * (1 - 1e-6):
            found.append(Problem("wind.top_elevation", "is less than the duct's own height."))
        if self.plate.thickness and (self.survey.thickness or 0) > self.as_ordered * (1 + 1e-6):
            text = "is more than the plate that was ordered, so only that is counted."
            found.append(Problem("survey.thickness", text))
        return [*found, *eased_defaults(self)]
