"""Load combinations, as data."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import product
from typing import Any, NamedTuple

from ductwork_cli.checks.combinations import Group
from ductwork_cli.mechanics.sides import BOTTOM, LEFT, RIGHT, TOP, WEBS, Side

CONDITIONS = {"normal": "normal", "wind_seismic": "wind or earthquake", "excursion": "excursion"}
_NONE = (0.0, 0.0, 0.0, 0.0)


class Combination(NamedTuple):
    """Load factors. The tuples have one for each side."""

    name: str
    dead: float = 1.0
    vacuum: float = 0.0
    pressure: float = 0.0
    ash: float = 0.0
    snow: float = 0.0
    live: tuple[float, ...] = _NONE
    wind_in: tuple[float, ...] = _NONE
    wind_out: tuple[float, ...] = _NONE
    quake: tuple[float, ...] = _NONE  # positive where it pushes that side inward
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
        """Its factors, which tell it from any other however it is worded."""
        return self[1:]

    @property
    def has_ash(self) -> float:
        """All of it shakes in an earthquake, whatever the factor on its weight."""
        return float(self.ash != 0)

    def plus(self, words: str, **factors: Any) -> Combination:
        return self._replace(name=f"{self.name} + {words}", **factors)


class Cases(Group):
    """A duct's combinations that share their allowables and temperature.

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
        """`sideways` ones are for the girder's bending about its upright axis, and `softened`
        ones for the buckling of stainless steel."""
        super().__init__(combinations, strength)
        self.condition, self.service, self.creep = condition, service, creep
        self.cold, self.sideways, self.softened = cold, sideways, softened
        self._distinct: dict[int, Cases] = {}

    def __iter__(self) -> Iterator[Combination]:
        return iter(self.combinations)

    @property
    def vibrating(self) -> bool:
        """Frequencies have a group of their own, in which nothing else is checked."""
        return not self.strength and not self.service

    def distinct_on(self, side: Side) -> Cases:
        """One combination for each transverse load that this side feels."""
        if side not in self._distinct:
            rows = {}
            for row, c in enumerate(self.combinations):
                own = (c.live[side], c.wind_in[side], c.wind_out[side], c.quake[side])
                weights = (c.ash * c.ash_on_sides,) if side in WEBS else (c.dead, c.ice)
                felt = (*weights, c.ash * (side == BOTTOM), c.snow * (side == TOP))
                rows[c.vacuum, c.pressure, own, felt] = row
            self._distinct[side] = self.only(*rows.values())
        return self._distinct[side]

    @cached_property
    def heaviest_last(self) -> Cases:
        """In the order of the webs' shear, so that `distinct_on` keeps those with the most."""
        return self.like(sorted(self, key=lambda c: (c.near_support, c.dead, sum(c.live), c.snow)))

    def distinct_on_girder(self) -> Cases:
        """One combination for each pair of vertical and lateral loads on the whole duct."""
        return self._on_girder

    @cached_property
    def _on_girder(self) -> Cases:
        rows = {
            (
                c.dead,
                c.ash,
                c.snow,
                c.live,
                c.wind_in[RIGHT] + c.wind_in[LEFT],
                c.wind_in[::2],
                abs(c.quake[LEFT]),
            ): row
            for row, c in enumerate(self.combinations)
        }
        return self.only(*rows.values())

    def like(self, combinations: Sequence[Combination], **changes: bool) -> Cases:
        names = ("strength", "service", "creep", "cold", "sideways", "softened")
        kept = {name: getattr(self, name) for name in names}
        return Cases(self.condition, combinations, **kept | changes)

    def only(self, *rows: int) -> Cases:
        return self.like([self.combinations[row] for row in rows])

    @cached_property
    def at_midspan_and_support(self) -> Cases:
        return self.like(along_the_span(self.combinations))

    def for_sideways_bending(self) -> Cases:
        return self.like(self.distinct_on_girder().combinations, sideways=True)

    def when_cold(self) -> Cases:
        renamed = [c._replace(name=f"{c.name}, cold") for c in self.combinations]
        return self.like(renamed, cold=True)

    def for_stainless(self) -> Cases:
        renamed = [c._replace(name=f"{c.name}, for stainless") for c in self.combinations]
        return self.like(renamed, service=False, softened=True)

    @cached_property
    def with_heaped_ash(self) -> Cases:
        """Pressure on the sides may also ease a check, and it need not be there."""
        heaped = (c._replace(name=f"{c.name}, ash heaped", ash_on_sides=0.0) for c in self if c.ash)
        return self.like([*heaped, *self])

    def for_creep(self) -> Cases:
        renamed = [c._replace(name=f"{c.name}, for creep") for c in self.combinations]
        return Cases(self.condition, renamed, service=False, creep=True)


def on(*sides: Side, factor: float = 1.0) -> tuple[float, ...]:
    return tuple(factor if side in sides else 0.0 for side in Side)


def running_states(excursion: bool) -> Iterator[Combination]:
    """Vacuum or pressure, with and without ash, with and without load on the top (Rader §2.7)."""
    for gas, ash, roof in product(("vacuum", "pressure"), (True, False), (True, False)):
        state = Combination(f"{'Excursion' if excursion else 'Operating'} {gas}")
        state = state._replace(vacuum=float(gas == "vacuum"), pressure=float(gas == "pressure"))
        state = state.plus("ash", ash=1.0) if ash else state
        yield state.plus("maintenance and snow on top", live=on(TOP), snow=1.0) if roof else state


def outage_states() -> Iterator[Combination]:
    """People can stand on the floor only while the unit is down."""
    for ash, (words, sides) in product(
        (True, False),
        (
            ("maintenance on top and floor + snow", (TOP, BOTTOM)),
            ("maintenance on floor", (BOTTOM,)),
            ("maintenance and snow on top", (TOP,)),
        ),
    ):
        state = Combination("Unit down")
        state = state.plus("ash", ash=1.0) if ash else state
        yield state.plus(words, live=on(*sides), snow=float(TOP in sides))


def with_wind(
    state: Combination, may_push: Sequence[Side] = (), factor: float = 1.0, words: str = "wind"
) -> Iterator[Combination]:
    """From each side. Top and bottom feel suction; those in `may_push` can feel pressure too."""
    names = {LEFT: f"{words} from the left", RIGHT: f"{words} from the right"}
    return _blown(state, may_push, factor, names)


def _blown(
    state: Combination, may_push: Sequence[Side], factor: float, windwards: dict[Side, str]
) -> Iterator[Combination]:
    pushes = [(), *((side,) for side in may_push)] + (
        [tuple(may_push)] if len(may_push) > 1 else []
    )
    for (windward, name), pushed in product(windwards.items(), pushes):
        sucked = set(Side) - {windward, *pushed}
        where = " and ".join("top" if side == TOP else "bottom" for side in pushed)
        yield state.plus(
            name + (f", pressing on the {where}" if pushed else ""),
            wind_in=on(windward, *pushed, factor=factor),
            wind_out=on(*sucked, factor=factor),
        )


def with_wind_on_span(
    state: Combination, may_push: Sequence[Side] = (), factor: float = 1.0, words: str = "wind"
) -> Iterator[Combination]:
    """For the girder's upright bending, to which the wind's side makes no difference."""
    return _blown(state, may_push, factor, {LEFT: words})


def with_quake(
    state: Combination, factor: float = 1.0, words: str = "earthquake"
) -> Iterator[Combination]:
    yield state.plus(f"{words} from the left", quake=(0.0, -factor, 0.0, factor))
    yield state.plus(f"{words} from the right", quake=(0.0, factor, 0.0, -factor))


def along_the_span(states: Sequence[Combination]) -> list[Combination]:
    """Under pressure a ring is checked at midspan and near a support: axial sets B and C."""
    placed = []
    for state in states:
        if state.pressure:
            placed.append(state._replace(name=f"{state.name}, at midspan", near_support=0.0))
            placed.append(state._replace(name=f"{state.name}, near a support"))
        else:
            placed.append(state)
    return placed
