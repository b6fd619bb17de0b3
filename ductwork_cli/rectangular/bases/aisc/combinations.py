"""Which combinations of ASCE 7-22 each part of a rectangular duct is checked in."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property, lru_cache

from ductwork_cli.checks.combinations import term
from ductwork_cli.codes.asce7_22.combinations import SERVICE
from ductwork_cli.codes.code_sets import code_set
from ductwork_cli.common.loads.asce_combinations import (
    Scheme,
    factored_state,
    generate,
    without_repeats,
)
from ductwork_cli.common.loads.cases import Cases, Combination, on, with_quake, with_wind_on_span
from ductwork_cli.mechanics.sides import BOTTOM, TOP, Side
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.rules.loads.load_cases import LoadCases
from ductwork_cli.rectangular.rules.parts.deflection_limits import span_ratio


@lru_cache(maxsize=8)
def for_girder(
    scheme: Scheme, pushed: tuple[int, ...], hotter_in_excursion: bool, anchored: bool = False
) -> list[Cases]:
    """Gas puts no load on the span: what the top and bottom do not balance, the sides do. An
    earthquake along an `anchored` duct bends it upright, about the anchor."""
    loaded = Combination("", ash=1.0, snow=1.0, live=on(TOP, BOTTOM))
    found: list[Combination] = []
    for row in scheme.rows:
        state = factored_state(loaded, row, scheme, False)
        if row.wind:
            found += with_wind_on_span(state, pushed, row.wind, term(row.wind, "wind"))
        elif row.quake and anchored:
            found.append(next(with_quake(state, row.quake, term(row.quake, "earthquake"))))
        elif row.vertical >= 0 and row.dead >= 1:
            found.append(state)
    found = without_repeats(found)
    groups = [Cases("normal", found, service=False)]
    if hotter_in_excursion:
        hot = [c._replace(name=f"{c.name}, in an excursion") for c in found]
        groups.append(Cases("excursion", hot, service=False))
    return groups


@lru_cache(maxsize=2)
def _sagging(iced: bool) -> Cases:
    """For the deflection of a run."""
    loaded = Combination("", ash=1.0, snow=1.0, live=on(TOP, BOTTOM))
    scheme = Scheme(SERVICE, prefix="Service: ", iced=iced)
    return Cases("normal", [factored_state(loaded, SERVICE[0], scheme, False)], strength=False)


@lru_cache(maxsize=64)
def _under_lagging(cases: Cases) -> Cases:
    """It keeps snow, ice and people off an end panel of the top."""
    return cases.like([c for c in cases if not (c.live[TOP] or c.snow)])


class AsceCases(LoadCases):
    SMOOTH_STRENGTHS = True

    @cached_property
    def scheme(self) -> Scheme:
        factors, iced = self.session.factors, bool(self.session.loads.ice)
        rows = code_set(self.session.basis).rows_for(iced)
        ash = factors.ash / max(row.live for row in rows)
        vertical = float(value_of(self.site.vertical_coefficient()))
        return Scheme(rows, factors.pressure, factors.excursion, ash, vertical, iced=iced)

    @cached_property
    def _combinations(self) -> list[Cases]:
        return generate(self.scheme, tuple(self.site.pushed_sides()))

    def ring_combinations(self) -> Sequence[Cases]:
        return [
            cases.at_midspan_and_support
            for cases in self._combinations
            if cases.strength
            or span_ratio(self.session, "stiffeners", cases) is not None
            or (self.session.bearing.lateral == "frame" and cases.condition == "wind_seismic")
        ]

    def wall_combinations(self) -> Sequence[Cases]:
        """Wind is kept on lagged plates, as in the 1986 programs."""
        return self._combinations

    def plate_combinations(self, side: Side) -> Sequence[Cases]:
        lagged = self.session.plate_is_shielded
        groups = map(_under_lagging, self._combinations) if lagged else self._combinations
        return [cases.distinct_on(side) for cases in groups]

    def girder_combinations(self) -> Sequence[Cases]:
        pushed, session = tuple(self.site.pushed_sides()), self.session
        strength = for_girder(
            self.scheme, pushed, session.hotter_in_excursion, bool(session.duct.anchor)
        )
        return strength if session.is_simple_span else [*strength, _sagging(self.scheme.iced)]

    @property
    def ash_over_live(self) -> float:
        return self.scheme.ash
