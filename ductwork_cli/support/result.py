"""A designed support frame."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ductwork_cli.checks.calculation import Calculation
from ductwork_cli.checks.fixes import Changes
from ductwork_cli.codes.beam_column import is_hollow
from ductwork_cli.codes.code_sets import code_set
from ductwork_cli.common.load_path.bearing_loads import SupportLoads
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.mechanics.units import KIP, MM
from ductwork_cli.session.eased import eased_defaults
from ductwork_cli.session.kinds import show_exact
from ductwork_cli.shapes import Shape

from . import notes
from .design import SupportDesign
from .named_duct import duct_cautions
from .reactions import LineLoads, ash_excess, least_bearing, least_reaction
from .rules.member_names import BEAM, COLUMN
from .schema import SupportFile

_CAP_PLATE_STEP = {"US": 1 / 8, "SI": 2 * MM}


@dataclass(frozen=True)
class SupportResult(Calculation):
    """A support frame with its reactions and its checks."""

    session: SupportFile  # as the engineer wrote it
    built: SupportFile  # with every size filled in
    loads: LineLoads
    supports: dict[SupportLoads, float]  # each with its least reaction; negative is uplift
    weight: float  # of the members of one frame
    bearings: dict[SupportLoads, float] = field(default_factory=dict)  # the least on one bearing
    ash_factor: float = 1.0  # on the ash within the live load

    @property
    def cap_plate(self) -> float:
        """The thickness of the plate that closes a tube column, or 0 for a W column.

        It is no thinner than the tube's wall or the beam's flange.
        """
        frame = self.built.frame
        if not is_hollow(frame.column):
            return 0.0
        thickest = max(frame.column.tf, frame.beam.tf)
        step = _CAP_PLATE_STEP[self.units]
        return float(np.ceil(thickest / step - 1e-9) * step)

    @property
    def steel_weight(self) -> float:
        return self.weight

    def picks(self) -> Changes:
        """The members and plates, as answers that would name them in a file."""
        frame = self.built.frame
        picks: Changes = {"frame.column": frame.column.name, "frame.beam": frame.beam.name}
        for key in ("joint.gusset", "base.anchor_spacing", "base.thickness"):
            picks[key] = show_exact(self.built.values[key], "size", self.units)
        return picks

    def json_keys(self) -> dict[str, object]:
        """The keys of the JSON that only a support frame has."""
        built = self.built
        return {
            "reactions": [self._reaction_json(support) for support in self.supports],
            "column": self._member_json(COLUMN, built.frame.column),
            "beam": self._member_json(BEAM, built.frame.beam),
            "gusset_in": built.joint.gusset,
            "cap_plate_in": self.cap_plate,
            "ash_factor_in_live": self.ash_factor,
            "base_plate_in": built.base.thickness,
            "anchor_spacing_in": built.base.anchor_spacing,
            "frame_lb": self.weight,
        }

    def _reaction_json(self, support: SupportLoads) -> dict[str, object]:
        most = support.variable_loads(least=False)
        least = support.variable_loads(least=True)
        return {
            "stage": support.phase,
            "support": support.number,
            "dead_kip": support.dead / KIP,
            "live_kip": most.live / KIP,
            "snow_kip": most.snow / KIP,
            "wind_kip": support.wind / KIP,
            "wind_up_kip": abs(least.wind) / KIP,
            "wind_down_kip": most.wind / KIP,
            "earthquake_kip": support.quake / KIP,
            "least_kip": self.supports[support] / KIP,
            "least_bearing_kip": self.bearings[support] / KIP,
            "uplift": self.bearings[support] < 0,
        }

    def _member_json(self, member: str, shape: Shape) -> dict[str, object]:
        ratio = max(check.ratio for check in self.checks if check.member == member)
        return {"section": shape.name, "ratio": ratio}


def result_of(design: SupportDesign) -> SupportResult:
    """The design's members and plates, with all its checks and all that is said of it."""
    built = design.built()
    checks = [*design.run_checks(), *design.checks(built, with_base=True)]

    least_on_support = {}
    least_on_bearing = {}
    for support in design.supports:
        least_on_support[support] = least_reaction(design.file, support, design.loads)
        least_on_bearing[support] = least_bearing(design.file, support, design.loads)

    cautions = list(notes.uplift(least_on_support, least_on_bearing, design.units))
    if design.duct:
        cautions += duct_cautions(design.duct)
    eased = [str(problem) for problem in eased_defaults(design.given)]
    return SupportResult(
        session=design.given,
        codes=code_set(built.basis).title,
        checks=tuple(checks),
        warnings=(*cautions, *notes.warnings(design, checks)),
        not_checked=notes.NOT_CHECKED,
        remarks=tuple(notes.remarks(design, checks)),
        assumptions=notes.ASSUMPTIONS,
        load_terms=list,  # the reactions are tabulated, and have no working
        undecided=tuple(notes.undecided(design)),
        cautions=(*cautions, *eased),
        built=built,
        loads=design.loads,
        supports=least_on_support,
        weight=float(value_of(design.model().weight())),
        bearings=least_on_bearing,
        ash_factor=ash_excess(design.duct),
    )


def run(file: SupportFile) -> SupportResult:
    """Design a frame: select what the file does not name, and check it all."""
    return result_of(SupportDesign(file.checked()))
