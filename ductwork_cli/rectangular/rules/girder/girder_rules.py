"""What a basis requires of the duct as a girder."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.sides import BOTTOM, LEFT, RIGHT, TOP
from ductwork_cli.mechanics.terms import Num, value_of, where
from ductwork_cli.rectangular.rules.parts.box import BoxGirder, WebPanels, girder_of
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.rectangular.rules.plate.plate_model import PlateModel
from ductwork_cli.rectangular.schema import Session

from . import sideways


def _inverted(sides: Sequence[Num]) -> tuple[Num, ...]:
    return sides[BOTTOM], sides[RIGHT], sides[TOP], sides[LEFT]


class GirderRules(ABC):
    CHECKS: tuple[str, ...]  # the ids of its checks in upright bending, which are their JSON keys

    def __init__(self, plate: PlateModel) -> None:
        self.plate, self.duct, self.session = plate, plate.duct, plate.session

    @abstractmethod
    def bent_limits(
        self, girder: BoxGirder, panels: WebPanels, cases: Cases, load: Num, pull: Num
    ) -> Iterable[Limit]:
        """With the top of `girder` in compression under this load. `pull` is the stress that the
        plates put in its top corners."""

    @property
    def shortest_lag_span(self) -> Num:
        """Between points of no moment: it limits the width of a flange in tension."""
        return self.duct.actions.span

    def limits(self, ring: Ring, end_spacing: Sequence[Num], cases: Cases) -> Iterable[Limit]:
        upright = self.upright_limits(ring, end_spacing, cases)
        if cases.sideways:
            return sideways.limits(
                self.duct, ring, end_spacing, cases, list(upright), self.shortest_lag_span
            )
        return upright

    def sagging_limits(
        self, ring: Ring, end_spacing: Sequence[Num], cases: Cases, load: Num
    ) -> Iterable[Limit]:
        girder, panels = girder_of(self.session, ring), WebPanels(ring.spacing, end_spacing)
        return self.bent_limits(
            girder, panels, cases, load, self.plate.corner_compression(ring, cases)
        )

    def upright_limits(
        self, ring: Ring, end_spacing: Sequence[Num], cases: Cases
    ) -> Iterator[Limit]:
        span = self.duct.span
        yield from self.sagging_limits(ring, end_spacing, cases, span.girder_load(ring, cases))
        lift = span.uplift(ring, cases)
        if not np.any(lifts := value_of(lift) > 0):
            return
        girder, panels = self.turned_over(ring, end_spacing)
        pull = self.plate.corner_compression(ring, cases, BOTTOM)
        for limit in self.bent_limits(girder, panels, cases, lift, pull):
            yield limit._replace(
                demand=where(lifts, limit.demand, 0.0),
                capacity=where(lifts, limit.capacity, 1.0),
            )

    def turned_over(self, ring: Ring, end_spacing: Sequence[Num]) -> tuple[BoxGirder, WebPanels]:
        """With its floor in compression."""
        inverted = ring._replace(thickness=_inverted(ring.thickness), angles=ring.angles[::-1])
        panels = WebPanels(_inverted(ring.spacing), _inverted(end_spacing))
        return girder_of(self._upside_down, inverted), panels

    @cached_property
    def _upside_down(self) -> Session:
        duct = self.session.duct
        changes = {
            "duct.sides": _inverted(self.duct.lengths),
            "duct.top_slope": duct.bottom_slope,
            "duct.bottom_slope": duct.top_slope,
        }
        return self.session.with_values(changes)
