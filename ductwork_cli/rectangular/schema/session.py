"""A duct session: its keys, with the rules that tie them together."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from ductwork_cli.common.schema.ash import ash_conflicts
from ductwork_cli.common.schema.run import run_conflicts
from ductwork_cli.common.schema.sheet import gauge_conflicts
from ductwork_cli.common.schema.steels import steel_conflicts, steel_warnings
from ductwork_cli.session import Problem
from ductwork_cli.session.eased import eased_defaults
from ductwork_cli.session.kinds import exact

from .connections import connection_conflicts
from .consistency import conflicts, input_warnings
from .sections import SessionKeys
from .strut_consistency import strut_weld_and_fan_conflicts


class Session(SessionKeys):
    """One duct: the engineer's answers and picks."""

    as_built: Any = None  # its connections, where a rating must not design them again
    designed_thickness: Any = None  # of the plates that those were sized with

    def unpicked(self) -> Session:
        """With the members left to be selected, from the same families and depths."""
        changes: dict[str, Any] = {}
        for ring in ("stiffeners", "bearing"):
            if self.named(ring):
                family, depth = self.series(ring)
                changes |= {f"{ring}.sections": None, f"{ring}.family": family}
                changes[f"{ring}.depth"] = self.answers.get(f"{ring}.depth") or exact(
                    depth, "size", self.units
                )
        return self.with_answers(changes)

    def conflicts(self) -> Iterable[Problem]:
        return [
            *conflicts(self),
            *steel_conflicts(self),
            *gauge_conflicts(self),
            *ash_conflicts(self),
            *run_conflicts(self),
            *connection_conflicts(self),
            *strut_weld_and_fan_conflicts(self),
        ]

    def input_warnings(self) -> list[Problem]:
        return [
            *super().input_warnings(),
            *input_warnings(self),
            *steel_warnings(self),
            *eased_defaults(self),
            *self.survey_warnings(),
        ]

    def survey_warnings(self) -> Iterator[Problem]:
        """A mistyped thickness would multiply a rating. Plate is often rolled a little over."""
        pairs = zip(self.survey.thickness or (), self.plate.thickness or (), strict=False)
        if any(now > 1.1 * (t + self.plate.corrosion_allowance) for now, t in pairs):
            yield Problem("survey.thickness", "is well over the plate that was ordered. Check it.")
