"""The load combinations of Rader's §2.5 and §2.7, generated from their rule.

Every load has a factor of 1. The combinations fall into three conditions, each with its own
allowable stresses: normal, with wind or earthquake, and an excursion.
"""

from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

from ductwork_cli.common.loads.cases import (
    Cases,
    Combination,
    on,
    outage_states,
    running_states,
    with_quake,
    with_wind,
    with_wind_on_span,
)
from ductwork_cli.mechanics.sides import BOTTOM, TOP, WEBS, Side
from ductwork_cli.rectangular.rules.loads.load_cases import LoadCases


@lru_cache(maxsize=8)
def for_all_sides(pushed: tuple[Side, ...]) -> list[Cases]:
    """The combinations of §2.7, in which all four sides are loaded at once.

    `pushed` lists those of the top and bottom that wind may press on. A ring takes each combination
    with pressure twice, and so has 18 normal ones, 72 with wind or earthquake from either side, and
    12 excursions.
    """
    normal = [*running_states(excursion=False), *outage_states()]
    lateral: list[Combination] = []
    for state in normal:
        lateral += with_wind(state, pushed)
        lateral += with_quake(state)
    return [
        Cases("normal", normal),
        Cases("wind_seismic", lateral),
        Cases("excursion", list(running_states(excursion=True))),
    ]


class _PlateStates(NamedTuple):
    """The three states of the duct, each with the loads that add to it on one side's plate."""

    vacuum: Combination
    pressure: Combination
    outage: Combination


def _plate_states(side: Side, lagged: bool, gas: str) -> _PlateStates:
    """`gas` is the first word of the names: Operating or Excursion."""
    vacuum = Combination(f"{gas} vacuum", vacuum=1.0)
    pressure = Combination(f"{gas} pressure", pressure=1.0)
    outage = Combination("Unit down")
    if side != TOP:
        pressure = pressure.plus("ash", ash=1.0)
        outage = outage.plus("ash + maintenance on floor", ash=1.0, live=on(BOTTOM))
    elif not lagged:
        vacuum = vacuum.plus("maintenance and snow on top", live=on(TOP), snow=1.0)
        outage = outage.plus("maintenance and snow on top", live=on(TOP), snow=1.0)
    return _PlateStates(vacuum, pressure, outage)


def _plate_with_wind_or_quake(
    states: _PlateStates, side: Side, *, lagged: bool, pushed: bool
) -> list[Combination]:
    """The 1986 programs put wind on a lagged top, and on a lagged side under vacuum. Both are kept."""
    vacuum, pressure, outage = states

    def with_suction(state: Combination) -> Combination:
        return state.plus("wind suction", wind_out=on(side))

    def with_pressure(state: Combination) -> Combination:
        return state.plus("wind pressure", wind_in=on(side))

    if side == TOP:
        combinations = [with_suction(pressure)]
        if pushed:
            combinations += [with_pressure(pressure), with_pressure(vacuum)]
    elif side == BOTTOM and lagged:
        combinations = [pressure, outage]
    elif side == BOTTOM:
        combinations = [with_suction(pressure), with_suction(outage)]
        if pushed:
            combinations.append(with_pressure(vacuum))
    else:
        combinations = [
            with_pressure(vacuum),
            vacuum.plus("earthquake", quake=on(side)),
            pressure.plus("earthquake", quake=on(side, factor=-1.0)),
        ]
        if not lagged:
            combinations.append(with_suction(pressure))
    return combinations


def for_plate(side: Side, *, lagged: bool, pushed: bool) -> list[Cases]:
    """The combinations of §2.5, for the plate of one side alone.

    `lagged` says whether lagging shields it, and `pushed` whether wind may press on a sloping top or
    bottom.
    """
    operating = _plate_states(side, lagged, "Operating")
    excursion = _plate_states(side, lagged, "Excursion")
    normal = [operating.vacuum, operating.pressure]
    # A side's cases with the unit down are the same without the gas, and so never govern.
    if side not in WEBS:
        normal.append(operating.outage)
    lateral = _plate_with_wind_or_quake(operating, side, lagged=lagged, pushed=pushed)
    return [
        Cases("normal", normal),
        Cases("wind_seismic", lateral),
        Cases("excursion", [excursion.vacuum, excursion.pressure]),
    ]


class RaderCases(LoadCases):
    """The 1986 combinations in which each part of a duct is checked."""

    SMOOTH_STRENGTHS = False

    @cached_property
    def _combinations(self) -> list[Cases]:
        return for_all_sides(tuple(self.site.pushed_sides()))

    def ring_combinations(self) -> Sequence[Cases]:
        return [cases.at_midspan_and_support for cases in self._combinations]

    def wall_combinations(self) -> Sequence[Cases]:
        return self._combinations

    def plate_combinations(self, side: Side) -> Sequence[Cases]:
        pushed = side in self.site.pushed_sides()
        return for_plate(side, lagged=self.session.plate_is_shielded, pushed=pushed)

    def girder_combinations(self) -> Sequence[Cases]:
        """The girder has one gravity load. It is checked again if hotter, and again with wind."""
        gravity = Combination("Gravity load")
        groups = [Cases("normal", [gravity], service=False)]
        if self.session.hotter_in_excursion:
            hotter = Combination("Gravity load, in an excursion")
            groups.append(Cases("excursion", [hotter], service=False))
        windy = list(with_wind_on_span(gravity, self.site.pushed_sides()))
        groups.append(Cases("wind_seismic", windy, service=False))
        return groups
