"""A round duct's session: its sections, the limits of its scope, and the conflicts between keys."""

from __future__ import annotations

import math
from collections.abc import Iterator

from ductwork_cli.codes.code_sets import LRFD
from ductwork_cli.common.schema import shared_fields, site
from ductwork_cli.common.schema.by_others import ITEMS, ByOthers
from ductwork_cli.common.schema.consistency import gas_warnings, site_conflicts
from ductwork_cli.common.schema.pressure import PressureKeys
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.common.schema.run import RUN_KEYS
from ductwork_cli.common.schema.session import DuctSession
from ductwork_cli.common.schema.sheet import gauge_conflicts
from ductwork_cli.common.schema.steels import TemperatureKeys, steel_conflicts, steel_warnings
from ductwork_cli.common.structures import structure_for
from ductwork_cli.mechanics.beams.run import Run
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.session.common_keys import Project, format_field, units_field
from ductwork_cli.session.eased import eased_defaults
from ductwork_cli.session.errors import Problem
from ductwork_cli.session.fields import Choice, Context
from ductwork_cli.session.file_kinds import DUCT
from ductwork_cli.session.kinds import show, show_limit

from .sections import (
    RoundBearingKeys,
    RoundDuctKeys,
    RoundLoadKeys,
    RoundMovementKeys,
    RoundOptimizeKeys,
    RoundPlateKeys,
    RoundStiffenerKeys,
    RoundSurveyKeys,
    RoundWeldKeys,
    RoundWindKeys,
)

RINGS = (RingKind.INTERMEDIATE, RingKind.BEARING)
PLATE_PICKS = ("plate.thickness", "plate.spacing")
WELD_KEYS = {RingKind.INTERMEDIATE: "welds.size", RingKind.BEARING: "welds.bearing_size"}
# The keys that a designer chooses, and that the search may.
PICKS = (
    *PLATE_PICKS,
    "stiffeners.family",
    "stiffeners.sections",
    "bearing.family",
    "bearing.sections",
    *WELD_KEYS.values(),
)
MOST_BAYS = 60
LEAST_DIAMETER_OVER_THICKNESS = 100  # the least diameter over thickness
MOST_DIAMETER_OVER_THICKNESS = 1500  # the largest
LONGEST_BAY = 3  # diameters

_LEFT_TO_OTHERS = {
    "brackets": "the brackets, with their local stress in the support rings and the shell",
    "closure": "what closes an end, with its load on the support ring",
    "creep": ITEMS["creep"],
    "anchor": "the thrust of a closed end on its support ring",
}
_ONE_SPAN = "A round duct is one simple span, with no overhang or point load. Give duct.span alone."
# What to do about a key that only a rectangular duct has.
_INSTEAD = {
    **dict.fromkeys(RUN_KEYS, _ONE_SPAN),
    "loads.ash": "Give loads.ash_depth and loads.ash_density.",
    "loads.bracing_weight": "Add it to loads.lining, or remove it.",
    "wind.design_suction": "Suction follows from wind.ovalling_coefficient. Remove it.",
}


class RoundBasisChoice(Choice):
    """The design basis. It refuses the 1986 procedure by name."""

    def from_text(self, text: str, context: Context) -> str:
        if text.lower() == site.RADER:
            raise ValueError(f"{site.RADER} has no round ducts. Use {self.accepts(context)}.")
        return super().from_text(text, context)


class RoundSession(DuctSession):
    """One round duct: the engineer's answers and picks."""

    NOUN = "round duct session"
    SAFER_IF_HIGHER = (
        "factors.pressure",
        "factors.excursion",
        "factors.ash",
        "wind.directionality",
        "wind.drag_coefficient",
        "wind.ovalling_coefficient",
        "wind.mean_ratio",
        "wind.least_pressure",
        "snow.thermal_factor",
        "snow.least_load",
    )

    format = format_field()
    basis = RoundBasisChoice(
        "Design basis",
        "The codes to design to.",
        options={name: site.BASES[name] for name in site.CURRENT_BASES},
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
        """What to say of a key or section that only a rectangular duct has; of any other, nothing."""
        rectangular_keys = structure_for(DUCT).schema.FIELDS
        if not any(f"{known}.".startswith(f"{key}.") for known in rectangular_keys):
            return ""
        advice = _INSTEAD.get(key, "Remove it.")
        return f"is a key of a rectangular duct, and this one is round. {advice}"

    @property
    def lengths(self) -> tuple[float, ...]:
        """The four sides of the square that encloses the duct."""
        return (self.duct.diameter,) * 4

    @property
    def run(self) -> Run:
        return Run((float(value_of(self.duct.span)),))

    @property
    def is_simple_span(self) -> bool:
        return True

    @property
    def plate_thicknesses(self) -> tuple[float, ...]:
        return () if self.plate.thickness is None else (self.plate.thickness,)

    @property
    def bays(self) -> int:
        """The fewest equal bays that are no longer than the spacing, and two at least."""
        return max(2, math.ceil(value_of(self.duct.span) / self.plate.spacing - 1e-6))

    @property
    def as_ordered(self) -> float:
        """The shell's thickness with its corrosion allowance."""
        return self.plate.thickness + self.plate.corrosion_allowance

    def unpicked(self) -> RoundSession:
        """A copy that names no rings, so that they are selected."""
        return self.with_answers({f"{kind}.sections": None for kind in RINGS})

    def conflicts(self) -> Iterator[Problem]:
        """The faults that lie between two keys or more. Any key may still be unanswered."""
        yield from site_conflicts(self)
        yield from steel_conflicts(self)
        yield from gauge_conflicts(self)
        yield from self._size_conflicts()
        if self.closed_ends and not self.duct.anchor:
            already_refused = any(problem.field == "duct.anchor" for problem in self.problems)
            if not already_refused:
                text = "is needed with a closed end. Give 1 or 2, or remove it."
                yield Problem("duct.anchor", text)
        if self.optimize.objective == "cost":
            for key in ("optimize.rates.plate", "optimize.rates.shapes"):
                if key not in self.answers:
                    yield Problem(key, "is missing, and the cost objective needs it.")

    def _size_conflicts(self) -> Iterator[Problem]:
        diameter = self.duct.diameter
        span = self.duct.span
        units = self.context.units
        if diameter and (self.loads.ash_depth or 0) > diameter * (1 + 1e-6):
            most = show(diameter, "length", units)
            yield Problem("loads.ash_depth", f"is more than the diameter. Give {most} or less.")
        if diameter and span and span < diameter / 2:
            least = show_limit(diameter / 2, "length", units, up=True)
            yield Problem("duct.span", f"is under half the diameter. Give {least} or more.")
        if diameter and (self.plate.thickness or 0) > diameter / LEAST_DIAMETER_OVER_THICKNESS * (
            1 + 1e-9
        ):
            most = show_limit(diameter / LEAST_DIAMETER_OVER_THICKNESS, "size", units, up=False)
            yield Problem("plate.thickness", f"is too thick for a thin shell. Give {most} or less.")
        if span and self.plate.spacing and self.bays > MOST_BAYS:
            least = show_limit(span / MOST_BAYS, "size", units, up=True)
            yield Problem("plate.spacing", f"makes over {MOST_BAYS} bays. Give {least} or more.")

    def input_warnings(self) -> list[Problem]:
        """The answers that are allowed, but are probably not what was meant."""
        warnings = [*super().input_warnings(), *gas_warnings(self), *steel_warnings(self)]
        top = self.wind.top_elevation
        if self.wind.gust_speed and top and top < (self.duct.diameter or 0) * (1 - 1e-6):
            warnings.append(Problem("wind.top_elevation", "is less than the duct's own height."))
        if self.plate.thickness and (self.survey.thickness or 0) > self.as_ordered * (1 + 1e-6):
            text = "is more than the plate that was ordered, so only that is counted."
            warnings.append(Problem("survey.thickness", text))
        return [*warnings, *eased_defaults(self)]
