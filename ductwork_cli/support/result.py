"""A designed support frame."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ductwork_cli.checks.calculation import Calculation
from ductwork_cli.checks.fixes import Changes
from ductwork_cli.codes.beam_column import is_hollow
from ductwork_cli.codes.code_sets import code_set
from ductwork_cli.common.load_path.bearing_loads import Support
from ductwork_cli.mechanics.units import KIP, MM
from ductwork_cli.session.eased import eased_defaults
from ductwork_cli.session.kinds import exact

from . import notes
from .design import SupportDesign
from .named_duct import duct_cautions
from .reactions import LineLoads, ash_excess, least_bearing, least_reaction
from .schema import SupportFile

_CAP_STEP = {"US": 1 / 8, "SI": 2 * MM}


@dataclass(frozen=True)
class SupportResult(Calculation):
    """`built` is the file with every size filled in."""

    session: SupportFile
    built: SupportFile
    loads: LineLoads
    supports: dict[Support, float]  # each with its least reaction
    weight: float
    bearings: dict[Support, float] = field(default_factory=dict)  # the least on one bearing
    ash_factor: float = 1.0  # on the ash within the live load

    @property
    def cap_plate(self) -> float:
        """Of a tube column: no thinner than its wall or the beam's flange."""
        frame, step = self.built.frame, _CAP_STEP[self.units]
        thickest = max(frame.column.tf, frame.beam.tf)
        return float(np.ceil(thickest / step - 1e-9) * step) if is_hollow(frame.column) else 0.0

    @property
    def steel_weight(self) -> float:
        return self.weight

    def picks(self) -> Changes:
        """The members and plates, as answers."""
        built = self.built
        sizes = ("joint.gusset", "base.anchor_spacing", "base.thickness")
        return {
            "frame.column": built.frame.column.name,
            "frame.beam": built.frame.beam.name,
            **{key: exact(built.values[key], "size", self.units) for key in sizes},
        }

    def json_keys(self) -> dict[str, Any]:
        built = self.built

        def member(name: str) -> dict[str, Any]:
            ratio = max(check.ratio for check in self.checks if check.member == name)
            return {"section": built.values[f"frame.{name}"].name, "ratio": ratio}

        return {
            "reactions": [
                {
                    "stage": at.stage,
                    "support": at.number,
                    "dead_kip": at.dead / KIP,
                    "live_kip": at.live[0] / KIP,
                    "snow_kip": at.snow[0] / KIP,
                    "wind_kip": at.wind / KIP,
                    "wind_up_kip": abs(at.uplift[1]) / KIP,
                    "wind_down_kip": at.uplift[0] / KIP,
                    "earthquake_kip": at.quake / KIP,
                    "least_kip": least / KIP,
                    "least_bearing_kip": self.bearings[at] / KIP,
                    "uplift": self.bearings[at] < 0,
                }
                for at, least in self.supports.items()
            ],
            "column": member("column"),
            "beam": member("beam"),
            "gusset_in": built.joint.gusset,
            "cap_plate_in": self.cap_plate,
            "ash_factor_in_live": self.ash_factor,
            "base_plate_in": built.base.thickness,
            "anchor_spacing_in": built.base.anchor_spacing,
            "frame_lb": self.weight,
        }


def result_of(design: SupportDesign) -> SupportResult:
    built, file, loads = design.built(), design.file, design.loads
    checks = [*design.run_checks(), *design.checks(built, with_base=True)]
    least = {at: least_reaction(file, at, loads) for at in design.supports}
    bearings = {at: least_bearing(file, at, loads) for at in design.supports}
    cautions = (
        *notes.uplift(design, least, bearings),
        *(duct_cautions(design.duct) if design.duct else ()),
    )
    return SupportResult(
        session=design.given,
        codes=code_set(built.basis).title,
        checks=tuple(checks),
        warnings=(
            *cautions,
            *notes.warnings(design, [c.chapter for c in checks if not c.ok]),
        ),
        not_checked=notes.NOT_CHECKED,
        remarks=tuple(notes.remarks(design, checks)),
        assumptions=notes.ASSUMPTIONS,
        load_terms=list,
        undecided=tuple(notes.undecided(design)),
        cautions=(*cautions, *map(str, eased_defaults(design.given))),
        built=built,
        loads=loads,
        supports=least,
        weight=float(design.weight(*design.members)),
        bearings=bearings,
        ash_factor=ash_excess(design.duct),
    )


def run(file: SupportFile) -> SupportResult:
    return result_of(SupportDesign(file.checked()))
