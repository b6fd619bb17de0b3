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


def _top_for_bottom(by_side: Sequence[Num]) -> tuple[Num, ...]:
    return by_side[BOTTOM], by_side[RIGHT], by_side[TOP], by_side[LEFT]


class GirderRules(ABC):
    """The checks of the whole duct between its supports.

    A basis supplies `bending_limits`, for a girder with its top in compression. This class applies
    them to the duct under gravity, and to the duct upside down under net uplift.

    `ring` is an intermediate ring, which gives the plates, the corner angles and the interior
    spacing. `end_spacing` is that of the stiffeners in the end zones, by side.
    """

    CHECKS: tuple[str, ...]  # the ids of its checks in upright bending, which are their JSON keys

    def __init__(self, plate: PlateModel) -> None:
        self.plate = plate
        self.duct = plate.duct
        self.session = plate.session

    @abstractmethod
    def bending_limits(
        self, girder: BoxGirder, panels: WebPanels, cases: Cases, load: Num, pull: Num
    ) -> Iterable[Limit]:
        """The limits on a girder whose top is in compression under `load`, in lb/in.

        `pull` is the compressive stress that the plates' pull adds in its top corners.
        """

    @property
    def shortest_lag_span(self) -> Num:
        """The shortest length between points of no moment. Through shear lag, it limits the width
        of a flange in tension."""
        return self.duct.actions.span

    def limits(self, ring: Ring, end_spacing: Sequence[Num], cases: Cases) -> Iterable[Limit]:
        """The girder's limits in one group of combinations: upright, or else sideways."""
        upright = self.upright_limits(ring, end_spacing, cases)
        if not cases.sideways:
            return upright
        return sideways.limits(
            self.duct,
            ring,
            end_spacing,
            cases,
            gravity=list(upright),
            lag_span=self.shortest_lag_span,
        )

    def sagging_limits(
        self, ring: Ring, end_spacing: Sequence[Num], cases: Cases, load: Num
    ) -> Iterable[Limit]:
        """The limits under a downward `load` along the duct."""
        girder = girder_of(self.session, ring)
        panels = WebPanels(interior=ring.spacing, end=end_spacing)
        pull = self.plate.corner_compression(ring, cases)
        return self.bending_limits(girder, panels, cases, load, pull)

    def upright_limits(
        self, ring: Ring, end_spacing: Sequence[Num], cases: Cases
    ) -> Iterator[Limit]:
        """The limits under the downward load, and then under any net uplift."""
        span = self.duct.span
        yield from self.sagging_limits(ring, end_spacing, cases, span.girder_load(ring, cases))
        uplift = span.uplift(ring, cases)
        lifts = value_of(uplift) > 0
        if not np.any(lifts):
            return
        girder, panels = self.turned_over(ring, end_spacing)
        pull = self.plate.corner_compression(ring, cases, BOTTOM)
        for limit in self.bending_limits(girder, panels, cases, uplift, pull):
            # The combinations that do not lift get a ratio of 0.
            yield limit._replace(
                demand=where(lifts, limit.demand, 0.0),
                capacity=where(lifts, limit.capacity, 1.0),
            )

    def turned_over(self, ring: Ring, end_spacing: Sequence[Num]) -> tuple[BoxGirder, WebPanels]:
        """The girder and its panels upside down, so that the floor is the flange in compression."""
        inverted = ring._replace(
            thickness=_top_for_bottom(ring.thickness), angles=ring.angles[::-1]
        )
        panels = WebPanels(interior=_top_for_bottom(ring.spacing), end=_top_for_bottom(end_spacing))
        return girder_of(self._upside_down, inverted), panels

    @cached_property
    def _upside_down(self) -> Session:
        duct = self.session.duct
        changes = {
            "duct.sides": _top_for_bottom(self.duct.lengths),
            "duct.top_slope": duct.bottom_slope,
            "duct.bottom_slope": duct.top_slope,
        }
        return self.session.with_values(changes)
