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

# The group in which natural frequencies are checked.
RUNNING = Cases("normal", [Combination("Unit running")], strength=False, service=False)


class LoadCases(ABC):
    """The groups of combinations for a duct's rings, plates and girder.

    A basis supplies its code's combinations, in the abstract methods. This class adds the copies
    that every basis needs: cold, for creep, for stainless steel and with the ash heaped.
    """

    SMOOTH_STRENGTHS: bool  # whether a stiffener's strength never falls as its steel gains

    def __init__(self, site: SiteLoads[Session]) -> None:
        self.site = site
        self.session = site.session

    @abstractmethod
    def ring_combinations(self) -> Sequence[Cases]:
        """The code's combinations for a ring."""

    @abstractmethod
    def plate_combinations(self, side: Side) -> Sequence[Cases]:
        """The code's combinations for one side's plate alone."""

    @abstractmethod
    def wall_combinations(self) -> Sequence[Cases]:
        """The code's combinations for all four plates at once, not yet placed along the span."""

    @abstractmethod
    def girder_combinations(self) -> Sequence[Cases]:
        """The code's combinations for the girder's upright bending."""

    @property
    def ash_over_live(self) -> float:
        """The load factor for ash, over that for live load."""
        return 1.0

    @property
    def has_frequencies(self) -> bool:
        """Whether a fan or the gas may excite a ring, which is then checked in `RUNNING` too."""
        return bool(self.session.vibration.fan_speed or self.session.struts.gas_velocity)

    @cached_property
    def rings(self) -> Sequence[Cases]:
        """Every group that a ring is checked in."""
        groups = self.as_ash_may_lie(self.ring_combinations())
        every = [
            *groups,
            *self._for_creep(groups),
            *self._for_cold_rings(groups),
            *self._for_stainless(groups),
        ]
        if self.has_frequencies:
            every.append(RUNNING)
        return every

    @cached_property
    def bounds(self) -> Sequence[Cases]:
        """The groups in which a search tries a member alone, to rule it out early. The cold ones
        are left out, since they seldom rule out any more."""
        return [cases for cases in self.rings if not cases.cold and not cases.vibrating]

    @cached_property
    def plates(self) -> Sequence[Sequence[Cases]]:
        """By side, every group that its plate is checked in alone."""
        by_side = []
        for side in Side:
            groups = self.for_plates(self.plate_combinations(side))
            if self.session.vibration.fan_speed:
                groups.append(RUNNING)
            by_side.append(groups)
        return by_side

    @cached_property
    def girder(self) -> Sequence[Cases]:
        """Every group that the girder is checked in, upright and sideways."""
        upright = self.girder_combinations()
        sideways = self._for_sideways_bending()
        when_cold = []
        for cases in (*upright, *sideways):
            if cases.condition == "excursion" or cases.creep:
                continue
            if cold.is_hot(self.session, cases):
                when_cold.append(cases.when_cold())
        return [
            *upright,
            *self._for_creep(upright),
            *self._for_stainless(upright),
            *sideways,
            *when_cold,
        ]

    def for_plates(self, groups: Sequence[Cases]) -> list[Cases]:
        """These groups, with the cold copies and those for creep that a plate needs.

        The cold ones come first, since a result shows the stresses of the last.
        """
        when_cold = [cases.when_cold() for cases in groups if cold.eases_plate(self.session, cases)]
        return [*when_cold, *groups, *self._for_creep(groups)]

    def as_ash_may_lie(self, groups: Sequence[Cases]) -> Sequence[Cases]:
        """These groups, with the ash both level and heaped if it has a depth."""
        if not self.session.loads.ash_density:
            return groups
        return [cases.with_heaped_ash for cases in groups]

    def _for_creep(self, groups: Sequence[Cases]) -> list[Cases]:
        """Copies of the lasting strength groups, with the yield stress capped for creep.

        A lower yield stress eases the limits on slenderness, so these are checked beside the true
        steel and never in place of it.
        """
        if self.session.temperature.creep_allowable is None:
            return []
        lasting = [cases for cases in groups if cases.condition != "excursion"]
        return [cases.for_creep() for cases in lasting if cases.strength]

    def _for_stainless(self, groups: Sequence[Cases]) -> list[Cases]:
        """Copies of the strength groups with a lower modulus, if any steel is stainless.

        The codes' buckling rules are for carbon steel. The lower modulus stands for the rounded
        stress-strain curve of stainless, and is checked beside the true one.
        """
        if not has_stainless(self.session):
            return []
        return [cases.for_stainless() for cases in groups if cases.strength]

    def _for_cold_rings(self, groups: Sequence[Cases]) -> list[Cases]:
        """Cold copies of all the hot groups if heat could ease a strength, or else of the few
        outages that the limits on slenderness need."""
        hot = [cases for cases in groups if cold.is_hot(self.session, cases)]
        if not hot:
            return []
        heat_may_ease = not self.SMOOTH_STRENGTHS or any(
            cold.eases_members(self.session, cases) for cases in hot
        )
        if heat_may_ease:
            return [cases.when_cold() for cases in hot]
        return [cold.unit_down(groups)]

    def _for_sideways_bending(self) -> list[Cases]:
        """The ring's strength groups with wind or earthquake, if lateral load is to be checked."""
        if not self.session.bearing.lateral:
            return []
        return [
            cases.for_sideways_bending()
            for cases in self.rings
            if cases.strength and cases.condition == "wind_seismic" and not cases.cold
        ]
