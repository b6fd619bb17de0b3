"""A designed duct."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ductwork_cli.checks.check import Check, governing
from ductwork_cli.checks.limit import largest_ratio
from ductwork_cli.common.calculation import DuctCalculation
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.rectangular.design.design import LoadRow, PlateResult
from ductwork_cli.rectangular.design.selection.connections import Detail, steel_in_a_ring
from ductwork_cli.rectangular.design.selection.free_ends import FreeEnds
from ductwork_cli.rectangular.design.selection.layout import PanelLayout
from ductwork_cli.rectangular.design.selection.rings import ring_of
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks.ring_checks import ring_limits
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.rectangular.schema.sections import PIPE_AND_WELD_KEYS
from ductwork_cli.session.kinds import exact
from ductwork_cli.session.list_fields import by_side
from ductwork_cli.shapes import Shape

from .takeoff import Takeoff


@dataclass(frozen=True)
class Result(DuctCalculation):
    """Lengths are in inches and forces in pounds. `to_dict` is the stable form."""

    session: Session
    basis: Basis
    work_out_plates: Callable[[], tuple[PlateResult, ...]]
    rings: dict[str, tuple[Shape, ...]]
    loads: tuple[LoadRow, ...]
    girder_load: float
    layouts: tuple[PanelLayout, ...]
    takeoff: Takeoff
    json_of: Callable[[Result], dict[str, Any]]
    free_ends: FreeEnds | None = None  # where the plates are checked as in 1986
    details: tuple[Detail, ...] = ()  # its connections

    @cached_property
    def plates(self) -> tuple[PlateResult, ...]:
        """Only when asked, since it solves the walls once more."""
        return self.work_out_plates()

    @property
    def steel_weight(self) -> float:
        return self.takeoff.weight()

    def governing_at(self, stage: str, side: Side) -> Check:
        return governing(c for c in self.checks if c.chapter == stage and c.side == side)

    def ring(self, stage: str) -> Ring:
        carried = (
            self.basis.span.rings_weight(self.ring("stiffeners")) if stage == "bearing" else 0.0
        )
        ring = ring_of(self.basis, stage, self.rings[stage], carried)
        details = self.details_of(stage)
        return ring._replace(connections=steel_in_a_ring(ring, details)) if details else ring

    @np.errstate(all="ignore")
    def bearing_ratios(self) -> list[float]:
        """From the left: the largest of each bearing ring, under its own support's reactions."""
        ring, count = self.ring("bearing"), len(self.session.run.supports)
        if self.session.is_simple_span:
            return [governing(c for c in self.checks if c.chapter == "bearing").ratio] * count
        return [
            max(
                float(
                    largest_ratio(
                        x
                        for x in ring_limits(self.basis, ring._replace(support=n), cases)
                        if x.chapter == "bearing"
                    ).max()
                )
                for cases in self.basis.cases.rings
            )
            for n in range(count)
        ]

    def details_of(self, stage: str) -> tuple[Detail, ...]:
        return tuple(detail for detail in self.details if detail.stage == stage)

    def as_built(self) -> Session:
        """As issued, and with these very connections whatever else is changed: for a rating."""
        session = self.as_issued()
        session.as_built = {stage: self.details_of(stage) for stage in self.rings}
        return session

    @property
    def pipes(self) -> dict[str, Mapping[str, Shape]]:
        """By ring and role."""
        return {stage: self.ring(stage).pipes for stage in self.rings}

    def as_issued(self) -> Session:
        """The session with its picks named, so that a replay checks this very design."""
        picks = {
            f"{stage}.sections": by_side([shape.name for shape in shapes])
            for stage, shapes in self.rings.items()
            if not self.session.named(stage)
        }
        for key in PIPE_AND_WELD_KEYS:
            if (value := self.basis.session.values[key]) and not self.session.values[key]:
                picks[key] = _as_answer(value, self.units)
        return self.session.with_answers(picks)

    def json_keys(self) -> dict[str, Any]:
        return self.json_of(self)


def _as_answer(value: Any, units: str) -> Any:
    if isinstance(value, Shape):
        return value.name
    if isinstance(value, tuple):
        return by_side([exact(size, "size", units) for size in value])
    return exact(value, "size", units)
