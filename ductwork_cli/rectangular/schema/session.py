"""A duct session: its keys, with the rules that tie them together."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from ductwork_cli.common.schema.ash import ash_conflicts
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.common.schema.run import run_conflicts
from ductwork_cli.common.schema.sheet import gauge_conflicts
from ductwork_cli.common.schema.steels import steel_conflicts, steel_warnings
from ductwork_cli.session import Problem
from ductwork_cli.session.eased import eased_defaults
from ductwork_cli.session.fields import Raw
from ductwork_cli.session.kinds import show_exact

from .consistency import conflicts, connection_conflicts, input_warnings
from .sections import SessionKeys
from .strut_consistency import strut_weld_and_fan_conflicts

# The `Detail`s of each kind of ring. That class is in design/, which the schema may not import.
BuiltConnections = Mapping[RingKind, tuple[Any, ...]]

_MOST_OVER_ROLLED = 1.1  # times the thickness ordered; plate is often rolled a little over


class Session(SessionKeys):
    """One duct: the engineer's answers and picks."""

    as_built: BuiltConnections | None = None  # where a rating must not design them again
    designed_thickness: Sequence[float] | None = None  # of the plates that those were sized with

    def with_built_connections(
        self,
        connections: BuiltConnections | None,
        designed_thickness: Sequence[float] | None = None,
    ) -> Session:
        """A copy whose connections are checked as they were built, and not designed again."""
        built = self.with_values({})
        built.as_built = connections
        built.designed_thickness = designed_thickness
        return built

    def unpicked(self) -> Session:
        """A copy with the members left to be selected, from the same families and depths."""
        changes: dict[str, Raw] = {}
        for kind in RingKind:
            if not self.named(kind):
                continue
            family, depth = self.series(kind)
            changes[f"{kind}.sections"] = None
            changes[f"{kind}.family"] = family
            # A name that could not be read gives no depth.
            if depth and not self.answers.get(f"{kind}.depth"):
                changes[f"{kind}.depth"] = show_exact(depth, "size", self.units)
        return self.with_answers(changes)

    def conflicts(self) -> Iterable[Problem]:
        """The values that are legal alone but impossible together."""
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
        """The values that are legal but unlikely."""
        return [
            *super().input_warnings(),
            *input_warnings(self),
            *steel_warnings(self),
            *eased_defaults(self),
            *self.survey_warnings(),
        ]

    def survey_warnings(self) -> Iterator[Problem]:
        """A warning if a measured plate is too thick to be true, since that multiplies a rating."""
        if not self.survey.thickness or not self.plate.thickness:
            return
        for measured, structural in zip(self.survey.thickness, self.plate.thickness, strict=True):
            ordered = structural + self.plate.corrosion_allowance
            if measured > _MOST_OVER_ROLLED * ordered:
                message = "is well over the plate that was ordered. Check it."
                yield Problem("survey.thickness", message)
                return
