"""The load combinations of Rader's §2.5 and §2.7, generated from their rule."""

from collections.abc import Sequence
from functools import cached_property, lru_cache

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
def for_all_sides(pushed: tuple[int, ...]) -> list[Cases]:
    """A ring takes those with pressure twice, and so has 18 normal, 72 with wind or earthquake
    from either side, and 12 excursions."""
    normal = [*running_states(excursion=False), *outage_states()]
    lateral = [c for state in normal for c in (*with_wind(state, pushed), *with_quake(state))]
    return [
        Cases("normal", normal),
        Cases("wind_seismic", lateral),
        Cases("excursion", list(running_states(excursion=True))),
    ]


def for_plate(side: Side, lagged: bool, pushed: bool) -> list[Cases]:
    vacuum, pressure, down = _plate_states(side, lagged, "Operating")
    brief_vacuum, brief_pressure, _ = _plate_states(side, lagged, "Excursion")

    def sucked(state: Combination) -> Combination:
        return state.plus("wind suction", wind_out=on(side))

    def pressed(state: Combination) -> Combination:
        return state.plus("wind pressure", wind_in=on(side))

    # The programs put wind on a lagged top and on a lagged side under vacuum; both are kept.
    if side == TOP:
        lateral = [sucked(pressure), *([pressed(pressure), pressed(vacuum)] if pushed else [])]
    elif side == BOTTOM and lagged:
        lateral = [pressure, down]
    elif side == BOTTOM:
        lateral = [sucked(pressure), sucked(down), *([pressed(vacuum)] if pushed else [])]
    else:
        lateral = [
            pressed(vacuum),
            vacuum.plus("earthquake", quake=on(side)),
            pressure.plus("earthquake", quake=on(side, factor=-1.0)),
            *([] if lagged else [sucked(pressure)]),
        ]
    # A side's cases with the unit down are the same without the gas, and so never govern.
    return [
        Cases("normal", [vacuum, pressure] + ([] if side in WEBS else [down])),
        Cases("wind_seismic", lateral),
        Cases("excursion", [brief_vacuum, brief_pressure]),
    ]


def _plate_states(side: Side, lagged: bool, running: str) -> list[Combination]:
    """Vacuum, pressure and outage, each with the loads that add to it on this side."""
    vacuum = Combination(f"{running} vacuum", vacuum=1.0)
    pressure = Combination(f"{running} pressure", pressure=1.0)
    down = Combination("Unit down")
    if side != TOP:
        floor = down.plus("ash + maintenance on floor", ash=1.0, live=on(BOTTOM))
        return [vacuum, pressure.plus("ash", ash=1.0), floor]
    if not lagged:
        vacuum, down = (
            state.plus("maintenance and snow on top", live=on(TOP), snow=1.0)
            for state in (vacuum, down)
        )
    return [vacuum, pressure, down]


class RaderCases(LoadCases):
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
        return for_plate(side, self.session.plate_is_shielded, pushed)

    def girder_combinations(self) -> Sequence[Cases]:
        names = {"normal": "Gravity load", "excursion": "Gravity load, in an excursion"}
        conditions = list(names)[: 1 + self.session.hotter_in_excursion]
        blown = with_wind_on_span(Combination(names["normal"]), self.site.pushed_sides())
        return [
            *(Cases(c, [Combination(names[c])], service=False) for c in conditions),
            Cases("wind_seismic", list(blown), service=False),
        ]
