"""The groups of combinations that each part of a duct is checked in: hot, cold and for creep."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from functools import cached_property

from ductwork_cli.common.loads.cases import Cases, Combination
from ductwork_cli.common.loads.site import SiteLoads
from ductwork_cli.common.schema.steels import has_stainless
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.rectangular.schema import Session

from . import cold

RUNNING = Cases("normal", [Combination("Unit running")], strength=False, service=False)


class LoadCases(ABC):
    """A basis supplies the combinations."""

    SMOOTH_STRENGTHS: bool  # whether a stiffener's strength never falls as its steel gains

    def __init__(self, site: SiteLoads[Session]) -> None:
        self.site, self.session = site, site.session

    @property
    def ash_over_live(self) -> float:
        """The load factor for ash, over that for live load."""
        return 1.0

    @property
    def has_frequencies(self) -> bool:
        """Whether a fan or the gas may excite a ring, which is then checked in `RUNNING` too."""
        return bool(self.session.vibration.fan_speed or self.session.struts.gas_velocity)

    @abstractmethod
    def ring_combinations(self) -> Sequence[Cases]: ...

    @abstractmethod
    def plate_combinations(self, side: Side) -> Sequence[Cases]: ...

    @abstractmethod
    def wall_combinations(self) -> Sequence[Cases]:
        """For all four plates at once, at no one place along the span."""

    @abstractmethod
    def girder_combinations(self) -> Sequence[Cases]: ...

    def _with_creep(self, groups: Sequence[Cases]) -> list[Cases]:
        """A lower yield stress eases slenderness limits, so the cap is checked beside the true
        steel and never in place of it."""
        capped = self.session.temperature.creep_allowable is not None
        lasting = (c for c in groups if capped and c.strength and c.condition != "excursion")
        return [*groups, *(cases.for_creep() for cases in lasting)]

    def _for_stainless(self, groups: Sequence[Cases]) -> list[Cases]:
        """The codes' buckling rules are for carbon steel. A lower modulus stands for the rounded
        curve of stainless, and is checked beside the true one."""
        wanted = has_stainless(self.session)
        return [cases.for_stainless() for cases in groups if wanted and cases.strength]

    def as_ash_may_lie(self, groups: Sequence[Cases]) -> Sequence[Cases]:
        return [c.with_heaped_ash for c in groups] if self.session.loads.ash_density else groups

    def _cold_rings(self, groups: Sequence[Cases]) -> list[Cases]:
        hot = [cases for cases in groups if cold.is_hot(self.session, cases)]
        if not self.SMOOTH_STRENGTHS or any(cold.eases_members(self.session, c) for c in hot):
            return [cases.when_cold() for cases in hot]
        return [cold.unit_down(groups)] if hot else []

    @cached_property
    def rings(self) -> Sequence[Cases]:
        groups = self.as_ash_may_lie(self.ring_combinations())
        return [
            *self._with_creep(groups),
            *self._cold_rings(groups),
            *self._for_stainless(groups),
            *[RUNNING] * self.has_frequencies,
        ]

    @cached_property
    def bounds(self) -> Sequence[Cases]:
        """Those worth trying on a member alone; the cold ones seldom rule out any more."""
        return [cases for cases in self.rings if not cases.cold and not cases.vibrating]

    def for_plates(self, groups: Sequence[Cases]) -> list[Cases]:
        """Cold and for creep too. The cold ones come first, since a result shows the stresses of
        the last."""
        colder = (cases.when_cold() for cases in groups if cold.eases_plate(self.session, cases))
        return [*colder, *self._with_creep(groups)]

    @cached_property
    def plates(self) -> Sequence[Sequence[Cases]]:
        running = [RUNNING] * bool(self.session.vibration.fan_speed)
        return [[*self.for_plates(self.plate_combinations(side)), *running] for side in Side]

    @cached_property
    def girder(self) -> Sequence[Cases]:
        every = self.rings if self.session.bearing.lateral else ()
        lateral = [
            cases.for_sideways_bending()
            for cases in every
            if cases.strength and cases.condition == "wind_seismic" and not cases.cold
        ]
        upright = self.girder_combinations()
        lasting = (c for c in (*upright, *lateral) if c.condition != "excursion" and not c.creep)
        return [
            *self._with_creep(upright),
            *self._for_stainless(upright),
            *lateral,
            *(cases.when_cold() for cases in lasting if cold.is_hot(self.session, cases)),
        ]
