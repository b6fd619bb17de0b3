"""Which combinations of ASCE 7-22 each part of a rectangular duct is checked in.

The functions are cached, so that the ducts of a search or a batch share their groups.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property, lru_cache

from ductwork_cli.checks.combinations import factored_name
from ductwork_cli.codes.asce7_22.combinations import SERVICE
from ductwork_cli.codes.code_sets import code_set
from ductwork_cli.common.loads.asce_combinations import (
    CombinationScheme,
    factored_state,
    generate,
    without_repeats,
)
from ductwork_cli.common.loads.cases import Cases, Combination, on, with_quake, with_wind_on_span
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import BOTTOM, TOP, Side
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.rules.loads.load_cases import LoadCases
from ductwork_cli.rectangular.rules.parts.deflection_limits import span_ratio

# Every gravity load at once, before its factors.
_FULLY_LOADED = Combination("", ash=1.0, snow=1.0, live=on(TOP, BOTTOM))


@lru_cache(maxsize=8)
def for_girder(
    scheme: CombinationScheme,
    pushed: tuple[Side, ...],
    hotter_in_excursion: bool,
    anchored: bool = False,
) -> list[Cases]:
    """The combinations for the girder's strength in upright bending.

    They have no gas, which puts no load on the span: what the top and bottom do not balance, the
    sides do. An earthquake along an `anchored` duct bends it upright, about the anchor. `pushed`
    lists those of the top and bottom that wind may press on.
    """
    combinations: list[Combination] = []
    for row in scheme.rows:
        state = factored_state(_FULLY_LOADED, row, scheme, excursion=False)
        if row.wind:
            combinations += with_wind_on_span(
                state, pushed, row.wind, factored_name(row.wind, "wind")
            )
        elif row.quake and anchored:
            from_the_left, _ = with_quake(state, row.quake, factored_name(row.quake, "earthquake"))
            combinations.append(from_the_left)
        elif row.vertical >= 0 and row.dead >= 1:  # a row that only lightens it cannot govern
            combinations.append(state)
    combinations = without_repeats(combinations)
    groups = [Cases("normal", combinations, service=False)]
    if hotter_in_excursion:
        hotter = [c._replace(name=f"{c.name}, in an excursion") for c in combinations]
        groups.append(Cases("excursion", hotter, service=False))
    return groups


@lru_cache(maxsize=2)
def _for_girder_deflection(iced: bool) -> Cases:
    """The one combination for the deflection of a run: every gravity load, at service level."""
    scheme = CombinationScheme(SERVICE, prefix="Service: ", iced=iced)
    gravity_row = SERVICE[0]
    state = factored_state(_FULLY_LOADED, gravity_row, scheme, excursion=False)
    return Cases("normal", [state], strength=False)


@lru_cache(maxsize=64)
def _under_lagging(cases: Cases) -> Cases:
    """The combinations left where lagging keeps snow, ice and people off an end panel of the top."""
    return cases.like([c for c in cases if not (c.live[TOP] or c.snow)])


class AsceCases(LoadCases):
    """The 2022 combinations in which each part of a duct is checked."""

    SMOOTH_STRENGTHS = True

    @cached_property
    def scheme(self) -> CombinationScheme:
        """The code's load factors, with the session's own for gas and ash."""
        factors = self.session.factors
        iced = bool(self.session.loads.ice)
        rows = code_set(self.session.basis).strength_combinations(iced)
        return CombinationScheme(
            rows,
            operating=factors.pressure,
            excursion=factors.excursion,
            ash=factors.ash / max(row.live for row in rows),
            vertical=float(value_of(self.site.vertical_coefficient())),
            iced=iced,
        )

    @cached_property
    def _combinations(self) -> list[Cases]:
        return generate(self.scheme, tuple(self.site.pushed_sides()))

    def ring_combinations(self) -> Sequence[Cases]:
        return [c.at_midspan_and_support for c in self._combinations if self._limits_a_ring(c)]

    def _limits_a_ring(self, cases: Cases) -> bool:
        """Service loads matter only where there is a limit on deflection or on drift."""
        if cases.strength:
            return True
        limits_deflection = span_ratio(self.session, RingKind.INTERMEDIATE, cases) is not None
        limits_drift = self.session.bearing.lateral == "frame" and cases.condition == "wind_seismic"
        return limits_deflection or limits_drift

    def wall_combinations(self) -> Sequence[Cases]:
        """Wind is kept on lagged plates, as in the 1986 programs."""
        return self._combinations

    def plate_combinations(self, side: Side) -> Sequence[Cases]:
        groups = self._combinations
        if self.session.plate_is_shielded:
            groups = [_under_lagging(cases) for cases in groups]
        return [cases.distinct_on(side) for cases in groups]

    def girder_combinations(self) -> Sequence[Cases]:
        """Those for strength and, in a run, one for deflection."""
        session = self.session
        for_strength = for_girder(
            self.scheme,
            pushed=tuple(self.site.pushed_sides()),
            hotter_in_excursion=session.hotter_in_excursion,
            anchored=bool(session.duct.anchor),
        )
        if session.is_simple_span:
            return for_strength
        return [*for_strength, _for_girder_deflection(self.scheme.iced)]

    @property
    def ash_over_live(self) -> float:
        return self.scheme.ash
