"""A duct's load combinations as data: each is a name and a row of load factors.

A `Combination` is one row. `Cases` is a group of rows that are checked together, as columns of
factors. The functions at the end build the duct's operating states, and add wind or earthquake.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from functools import cached_property
from itertools import product
from typing import Any, NamedTuple

from ductwork_cli.checks.combinations import CombinationGroup
from ductwork_cli.mechanics.sides import BOTTOM, LEFT, RIGHT, TOP, Side

# Each condition has its own allowable stresses and deflections. The values are words for a reader.
CONDITIONS = {"normal": "normal", "wind_seismic": "wind or earthquake", "excursion": "excursion"}
_ON_NO_SIDE = (0.0, 0.0, 0.0, 0.0)


class Combination(NamedTuple):
    """The factor on each load in one combination. A tuple has one factor for each side.

    Some fields are switches, 0 or 1, which say where or how the combination acts. They are
    numbers so that a rule can multiply by them, and so treat a whole group at once.
    """

    name: str
    dead: float = 1.0
    vacuum: float = 0.0
    pressure: float = 0.0
    ash: float = 0.0
    snow: float = 0.0
    live: tuple[float, ...] = _ON_NO_SIDE
    wind_in: tuple[float, ...] = _ON_NO_SIDE
    wind_out: tuple[float, ...] = _ON_NO_SIDE
    quake: tuple[float, ...] = _ON_NO_SIDE  # positive where it pushes that side inward
    # Near a support the webs' tension field compresses the side stiffeners, and the relief from
    # internal pressure is ignored there. At midspan it is the other way round (Rader §2.7).
    near_support: float = 1.0
    first_panel: float = 0.0  # 1 for the interior panel next to an end zone
    ice: float = 0.0
    ash_on_sides: float = 1.0  # 0 where it lies heaped, clear of them
    hogging: float = 0.0  # 1 for the plate over a support, or on an overhang
    pulled: float = 0.0  # 1 where the forces along the duct stretch it

    @property
    def id(self) -> tuple[object, ...]:
        """Its factors without its name, which tell it from any other however it is worded."""
        return self[1:]

    @property
    def has_ash(self) -> float:
        """1 if there is any ash, or else 0. All of it shakes in an earthquake, whatever the
        factor on its weight."""
        return float(self.ash != 0)

    def plus(self, words: str, **factors: Any) -> Combination:
        """A copy with these factors, and with " + words" added to its name."""
        return self._replace(name=f"{self.name} + {words}", **factors)

    def noting(self, words: str, **factors: Any) -> Combination:
        """A copy with these factors, and with ", words" added to its name."""
        return self._replace(name=f"{self.name}, {words}", **factors)


class Cases(CombinationGroup):
    """A group of a duct's combinations that share their allowables and their temperature.

    `condition` is a key of `CONDITIONS`. The flags say how the group is checked:

    - `strength`: for strength.
    - `service`: for deflection.
    - `creep`: with the yield stress capped for creep.
    - `cold`: with cold steel, although the duct runs hot.
    - `sideways`: for the girder's bending about its upright axis.
    - `softened`: with the lower modulus that stands for the buckling of stainless steel.

    A group never changes, so the ducts of a batch share it and all that is derived from it.
    """

    combinations: tuple[Combination, ...]

    def __init__(
        self,
        condition: str,
        combinations: Sequence[Combination],
        strength: bool = True,
        service: bool = True,
        creep: bool = False,
        cold: bool = False,
        sideways: bool = False,
        softened: bool = False,
    ) -> None:
        super().__init__(combinations, strength)
        self.condition = condition
        self.service = service
        self.creep = creep
        self.cold = cold
        self.sideways = sideways
        self.softened = softened
        self._distinct_by_side: dict[Side, Cases] = {}

    def __iter__(self) -> Iterator[Combination]:
        return iter(self.combinations)

    @property
    def vibrating(self) -> bool:
        """Whether this is the group for natural frequencies, in which nothing else is checked."""
        return not self.strength and not self.service

    def like(self, combinations: Sequence[Combination], **changes: bool) -> Cases:
        """A group of other combinations, with this one's condition and, but for `changes`, its
        flags."""
        flags = {
            "strength": self.strength,
            "service": self.service,
            "creep": self.creep,
            "cold": self.cold,
            "sideways": self.sideways,
            "softened": self.softened,
        }
        flags.update(changes)
        return Cases(self.condition, combinations, **flags)

    def only(self, *rows: int) -> Cases:
        return self.like([self.combinations[row] for row in rows])

    def distinct_on(self, side: Side) -> Cases:
        """One combination for each different load across this side: the last that gives it."""
        if side not in self._distinct_by_side:
            by_load = {_factors_across(side, combination): combination for combination in self}
            self._distinct_by_side[side] = self.like(list(by_load.values()))
        return self._distinct_by_side[side]

    @cached_property
    def heaviest_last(self) -> Cases:
        """The same group in order of the webs' shear, so that `distinct_on` keeps the
        combinations with the most."""
        return self.like(sorted(self, key=_rank_by_web_shear))

    def distinct_on_girder(self) -> Cases:
        """One combination for each pair of vertical and lateral loads on the whole duct."""
        return self._distinct_on_girder

    @cached_property
    def _distinct_on_girder(self) -> Cases:
        by_load = {_factors_on_girder(combination): combination for combination in self}
        return self.like(list(by_load.values()))

    @cached_property
    def at_midspan_and_support(self) -> Cases:
        return self.like(along_the_span(self.combinations))

    @cached_property
    def with_heaped_ash(self) -> Cases:
        """The group, after a copy of each combination with its ash heaped clear of the sides.

        Ash's pressure on the sides may ease a check, and it need not be there.
        """
        heaped = [
            combination.noting("ash heaped", ash_on_sides=0.0)
            for combination in self
            if combination.ash
        ]
        return self.like([*heaped, *self])

    def for_sideways_bending(self) -> Cases:
        return self.like(self.distinct_on_girder().combinations, sideways=True)

    def when_cold(self) -> Cases:
        return self.like(self._all_noting("cold"), cold=True)

    def for_stainless(self) -> Cases:
        return self.like(self._all_noting("for stainless"), service=False, softened=True)

    def for_creep(self) -> Cases:
        return Cases(self.condition, self._all_noting("for creep"), service=False, creep=True)

    def _all_noting(self, words: str) -> list[Combination]:
        return [combination.noting(words) for combination in self]


def _factors_across(side: Side, combination: Combination) -> Hashable:
    """The factors that decide the load across one side."""
    weights: tuple[float, ...]
    if side == TOP:
        weights = (combination.dead, combination.ice, combination.snow)
    elif side == BOTTOM:
        weights = (combination.dead, combination.ice, combination.ash)
    else:
        weights = (combination.ash * combination.ash_on_sides,)
    return (
        combination.vacuum,
        combination.pressure,
        combination.live[side],
        combination.wind_in[side],
        combination.wind_out[side],
        combination.quake[side],
        weights,
    )


def _factors_on_girder(combination: Combination) -> Hashable:
    """The factors that decide the loads along the whole duct. Left and right count as the same."""
    return (
        combination.dead,
        combination.ash,
        combination.snow,
        combination.live,
        combination.wind_in[RIGHT] + combination.wind_in[LEFT],
        combination.wind_in[TOP],
        combination.wind_in[BOTTOM],
        abs(combination.quake[LEFT]),
    )


def _rank_by_web_shear(combination: Combination) -> tuple[float, ...]:
    return combination.near_support, combination.dead, sum(combination.live), combination.snow


def on(*sides: Side, factor: float = 1.0) -> tuple[float, ...]:
    """A factor for each of the four sides: `factor` on those named, and 0 on the rest."""
    return tuple(factor if side in sides else 0.0 for side in Side)


def running_states(excursion: bool) -> Iterator[Combination]:
    """The unfactored states of a running unit: vacuum or pressure, with and without ash, with and
    without load on the top (Rader §2.7)."""
    running = "Excursion" if excursion else "Operating"
    under_vacuum = Combination(f"{running} vacuum", vacuum=1.0)
    under_pressure = Combination(f"{running} pressure", pressure=1.0)
    for gas_alone in (under_vacuum, under_pressure):
        for state in (gas_alone.plus("ash", ash=1.0), gas_alone):
            yield state.plus("maintenance and snow on top", live=on(TOP), snow=1.0)
            yield state


def outage_states() -> Iterator[Combination]:
    """The unfactored states of a unit that is down. Only then can people stand on the floor."""
    empty = Combination("Unit down")
    for state in (empty.plus("ash", ash=1.0), empty):
        yield state.plus("maintenance on top and floor + snow", live=on(TOP, BOTTOM), snow=1.0)
        yield state.plus("maintenance on floor", live=on(BOTTOM))
        yield state.plus("maintenance and snow on top", live=on(TOP), snow=1.0)


def with_wind(
    state: Combination, may_push: Sequence[Side] = (), factor: float = 1.0, words: str = "wind"
) -> Iterator[Combination]:
    """The state with wind from the left, and from the right.

    The top and the bottom are under suction. Those in `may_push` are also tried under pressure.
    """
    names = {LEFT: f"{words} from the left", RIGHT: f"{words} from the right"}
    return _wind_combinations(state, may_push, factor, names)


def with_wind_on_span(
    state: Combination, may_push: Sequence[Side] = (), factor: float = 1.0, words: str = "wind"
) -> Iterator[Combination]:
    """As `with_wind`, but from one side only. That serves for the girder's upright bending, to
    which the wind's direction makes no difference."""
    return _wind_combinations(state, may_push, factor, {LEFT: words})


def _wind_combinations(
    state: Combination, may_push: Sequence[Side], factor: float, name_by_windward: dict[Side, str]
) -> Iterator[Combination]:
    """The wind presses on the windward side, and on none, one or all of `may_push`. Every other
    side is under suction."""
    choices: list[tuple[Side, ...]] = [()]
    choices += [(side,) for side in may_push]
    if len(may_push) > 1:
        choices.append(tuple(may_push))
    for windward, pushed in product(name_by_windward, choices):
        name = name_by_windward[windward]
        if pushed:
            places = " and ".join("top" if side == TOP else "bottom" for side in pushed)
            name += f", pressing on the {places}"
        under_suction = set(Side) - {windward, *pushed}
        yield state.plus(
            name,
            wind_in=on(windward, *pushed, factor=factor),
            wind_out=on(*under_suction, factor=factor),
        )


def with_quake(
    state: Combination, factor: float = 1.0, words: str = "earthquake"
) -> Iterator[Combination]:
    """The state with an earthquake from the left, and from the right."""
    yield state.plus(f"{words} from the left", quake=(0.0, -factor, 0.0, factor))
    yield state.plus(f"{words} from the right", quake=(0.0, factor, 0.0, -factor))


def along_the_span(states: Sequence[Combination]) -> list[Combination]:
    """The states, with each that has pressure placed twice: at midspan and near a support. These
    are Rader's axial sets B and C for a ring."""
    placed = []
    for state in states:
        if state.pressure:
            placed.append(state.noting("at midspan", near_support=0.0))
            placed.append(state.noting("near a support"))
        else:
            placed.append(state)
    return placed
