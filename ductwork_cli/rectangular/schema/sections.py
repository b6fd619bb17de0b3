"""The sections of a duct session, in the order in which the wizard asks, and what they imply."""

from __future__ import annotations

from typing import Any, NamedTuple

from ductwork_cli.common.schema import shared_fields
from ductwork_cli.common.schema.by_others import ITEMS, ByOthers
from ductwork_cli.common.schema.movement import MovementKeys
from ductwork_cli.common.schema.pressure import PressureKeys
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.common.schema.session import DuctSession
from ductwork_cli.common.schema.shape_fields import EqualAngle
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
from ductwork_cli.mechanics.sides import BOTTOM, LEFT, RIGHT, TOP
from ductwork_cli.mechanics.terms import Num, solved, value_of
from ductwork_cli.session.common_keys import Project, format_field, units_field
from ductwork_cli.session.fields import CORNERS, Choice
from ductwork_cli.session.kinds import alike
from ductwork_cli.session.list_fields import Four

from .bearing import BearingKeys
from .connections import ConnectionKeys
from .duct import DuctKeys
from .loads import LoadKeys
from .plate import PlateKeys
from .stiffeners import StiffenerKeys
from .struts import PIPE_KEYS, StrutKeys
from .studies import OptimizeKeys, SurveyKeys
from .vibration import VibrationKeys
from .welds import WELD_KEYS, WeldKeys

# The plate stage picks these, so its tables and searches can do without them.
PLATE_PICKS = ("plate.thickness", "plate.spacing", "plate.end_spacing", "stiffeners.depth")


PIPE_AND_WELD_KEYS = (
    *PIPE_KEYS[RingKind.INTERMEDIATE].values(),
    *WELD_KEYS[RingKind.INTERMEDIATE],
    *PIPE_KEYS[RingKind.BEARING].values(),
    *WELD_KEYS[RingKind.BEARING],
)


# All that a designer chooses. The rest of a session is its inputs.
PICKS = (
    "plate.thickness",
    "plate.spacing",
    "plate.end_spacing",
    "struts.bays_across",
    "struts.bays_high",
    "stiffeners.family",
    "stiffeners.depth",
    "stiffeners.corners",
    "struts.diagonals",
    "stiffeners.sections",
    "corner_angles",
    "bearing.lateral",
    "bearing.family",
    "bearing.depth",
    "bearing.sections",
    *PIPE_AND_WELD_KEYS,
)


class FamilyAndDepth(NamedTuple):
    """A series of shapes to select from. The nominal depth is in inches, or None if not yet given."""

    family: str
    depth: Any


class SessionKeys(DuctSession):
    """The sections together. `Session` adds the rules that tie them."""

    NOUN = "duct session"
    SAFER_IF_HIGHER = (
        "factors.pressure",
        "factors.excursion",
        "factors.ash",
        "loads.ash_side_ratio",
        "loads.ash_span_share",
        "wind.directionality",
        "wind.windward_coefficient",
        "wind.leeward_coefficient",
        "wind.top_coefficient",
        "wind.least_pressure",
        "snow.thermal_factor",
        "snow.least_load",
        "vibration.margin",
    )

    format = format_field()
    basis = Choice(
        label="Design basis", help="The codes to design to.", options=BASES, default=RADER
    )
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
            label="Corner angles",
            help="Equal-leg angles along the four corners.",
            default="L3X3X1/4",
            stage="section",
        ),
        CORNERS,
    )
    bearing = BearingKeys()
    struts = StrutKeys()
    vibration = VibrationKeys()
    movement = MovementKeys()
    connections = ConnectionKeys()
    welds = WeldKeys()
    by_others = ByOthers()
    optimize = OptimizeKeys()
    survey = SurveyKeys()

    @classmethod
    def left_to_others(cls) -> dict[str, str]:
        return ITEMS

    @property
    def lengths(self) -> tuple[Any, ...]:
        """The inside lengths of the top, right, bottom and left side; None where one is missing."""
        duct = self.duct
        return duct.sides or (duct.width, duct.height, duct.width, duct.height)

    @property
    def run(self) -> Run:
        """The duct's spans, overhangs and point loads."""
        duct = self.duct
        spans = duct.spans or (float(value_of(duct.span)),)
        left_overhang = duct.left_overhang or 0.0
        right_overhang = duct.right_overhang or 0.0
        return Run(spans, left_overhang, right_overhang, duct.point_loads or ())

    @property
    def is_simple_span(self) -> bool:
        """Whether it is one span with no anchor, overhang or point load, and no limit on its sag.

        Only the rules for a run check the sag.
        """
        duct = self.duct
        extras = (duct.anchor, duct.left_overhang, duct.right_overhang, duct.point_loads)
        return not any(extras) and "duct.deflection_limit" not in self.answers

    @property
    def length(self) -> Num:
        """The length of the whole duct, with its overhangs."""
        run = self.run
        if len(run.stretches) == 1:
            return self.duct.span
        return solved("L_t", run.length, "length", "whole length of the duct", self.duct.span)

    @property
    def plate_thicknesses(self) -> tuple[float, ...]:
        return tuple(self.plate.thickness or ())

    @property
    def tallest(self) -> Num:
        """The length of the taller of the right and left sides."""
        lengths = self.lengths
        return max(lengths[RIGHT], lengths[LEFT], key=value_of)

    @property
    def narrowest(self) -> Num:
        """The length of the narrower of the top and the bottom."""
        lengths = self.lengths
        return min(lengths[TOP], lengths[BOTTOM], key=value_of)

    @property
    def rectangular(self) -> bool:
        """Whether opposite sides are of one length."""
        top, right, bottom, left = (value_of(length) for length in self.lengths)
        return alike([top, bottom]) and alike([right, left])

    @property
    def square_corners(self) -> bool:
        """Whether it is rectangular, with a level top and bottom."""
        return self.rectangular and not value_of(self.duct.top_slope + self.duct.bottom_slope)

    @property
    def plate_is_shielded(self) -> bool:
        """Whether lagging takes snow, ice and people to the stiffeners."""
        return bool(self.loads.lagging) and not self.loads.on_lagged_plate

    @property
    def hotter_in_excursion(self) -> bool:
        return self.temperature.excursion is not None

    def types(self, kind: RingKind) -> set[str]:
        """The types of shape, such as "W", that this ring names or else is selected from."""
        shapes = self.values[f"{kind}.sections"]
        if not shapes:
            shapes = self.context.catalogue.family(self.series(kind).family)
        return {shape.family for shape in shapes}

    @property
    def has_angles(self) -> bool:
        """Whether either kind of ring has angles for stiffeners."""
        return any("L" in self.types(kind) for kind in RingKind)

    def named(self, kind: RingKind) -> bool:
        """Whether the session names the members of this ring, rightly or wrongly."""
        key = f"{kind}.sections"
        return bool(self.values[key]) or any(problem.field == key for problem in self.problems)

    def series(self, kind: RingKind) -> FamilyAndDepth:
        """The family and nominal depth to select this ring from.

        What a ring does not give comes from the top member that it names. Failing that, a bearing
        ring follows the intermediate ones.
        """
        family = self.stiffeners.family
        depth = self.stiffeners.depth
        if self.stiffeners.sections:
            top = self.stiffeners.sections[TOP]
            if "stiffeners.family" not in self.answers:
                family = top.family
            depth = depth or top.nominal_depth
        if kind != RingKind.BEARING:
            return FamilyAndDepth(family, depth)

        if self.bearing.sections:
            top = self.bearing.sections[TOP]
            family = top.family
            depth = top.nominal_depth
        return FamilyAndDepth(self.bearing.family or family, self.bearing.depth or depth)
