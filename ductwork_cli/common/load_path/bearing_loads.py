"""The loads at one support, and the one rule for uplift that a duct and its frame share.

Forces are in pounds, and vertical ones are positive down. A support has two bearings. Lateral load
acts above them, so it presses one down and lifts the other.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Literal, NamedTuple

from ductwork_cli.checks.combinations import factored_name
from ductwork_cli.codes.asce7_22.combinations import LoadFactors

# A reaction with its load on the spans that give the most, and then on those that give the least.
MostAndLeast = tuple[float, float]


class VariableLoads(NamedTuple):
    """The vertical loads that come and go at one support, all at their most or all at their least."""

    live: float
    snow: float
    wind: float
    ash: float


class SupportLoads(NamedTuple):
    """The reactions of a duct at one support, on both its bearings together.

    All are unfactored, except for `imposed`.
    """

    phase: Literal["service", "erection"]
    number: int  # from 1, at the left
    dead: float
    live: MostAndLeast = (0.0, 0.0)
    snow: MostAndLeast = (0.0, 0.0)
    uplift: MostAndLeast = (0.0, 0.0)  # the wind's vertical load, positive down
    wind: float = 0.0  # lateral
    quake: float = 0.0  # lateral, with the most ash
    ash: MostAndLeast = (0.0, 0.0)  # it is also a part of `live`
    quake_relief: float = 0.0  # what `quake` loses with the least ash
    imposed: MostAndLeast = (0.0, 0.0)  # by settlement, and by forces along the duct
    rocking: float = 0.0  # up or down, from an earthquake along the duct

    @property
    def name(self) -> str:
        if self.phase == "erection":
            return f"Support {self.number}, erection"
        return f"Support {self.number}"

    def variable_loads(self, least: bool) -> VariableLoads:
        """One of each pair: the `least`, or else the most."""
        most_live, least_live = self.live
        most_snow, least_snow = self.snow
        most_wind, least_wind = self.uplift
        most_ash, least_ash = self.ash
        if least:
            return VariableLoads(live=least_live, snow=least_snow, wind=least_wind, ash=least_ash)
        return VariableLoads(live=most_live, snow=most_snow, wind=most_wind, ash=most_ash)

    def beside_dead(self, quake: float, least: bool) -> float:
        """The factored sum of `imposed` and `rocking`, where `quake` is the earthquake's load factor.

        If `least`, both lift the support. Otherwise both press it down.
        """
        most_imposed, least_imposed = self.imposed
        imposed = least_imposed if least else most_imposed
        direction = -1 if least else 1
        return imposed + direction * quake * self.rocking

    def shaking(self, least: bool) -> float:
        """The lateral earthquake, with the least ash or with the most."""
        return self.quake - self.quake_relief if least else self.quake


class CombinationAtSupport(NamedTuple):
    """One combination at one support: its name, and its factors on the loads that are there."""

    name: str
    dead: float
    live: float
    snow: float
    wind: float
    quake: float
    ash: float  # beyond its share as live load


def combination_at_support(
    at: SupportLoads, row: LoadFactors, vertical: float, least: bool
) -> CombinationAtSupport:
    """The factors of a code's combination, with 0 for each load that this support does not carry.

    `vertical` is the vertical earthquake, as a part of the weight. If `least`, the variable loads
    are at their least.
    """
    variable = at.variable_loads(least)
    vertical_quake = row.vertical * vertical

    # Ash that an earthquake shakes also weighs: as live load if the combination has any, or else
    # as dead load.
    ash_as_dead_load = row.dead if row.quake and not row.live else 0.0

    factors = {
        "dead": row.dead + vertical_quake,
        "live": row.live if variable.live else 0.0,
        "ash": vertical_quake + ash_as_dead_load if variable.ash else 0.0,
        "snow": row.snow if variable.snow else 0.0,
        "wind": row.wind if at.wind or variable.wind else 0.0,
        "earthquake": row.quake if at.shaking(least) else 0.0,
    }
    return CombinationAtSupport(
        name=" + ".join(factored_name(factor, name) for name, factor in factors.items() if factor),
        dead=factors["dead"],
        live=factors["live"],
        snow=factors["snow"],
        wind=factors["wind"],
        quake=factors["earthquake"],
        ash=factors["ash"],
    )


def vertical_load(at: SupportLoads, factors: CombinationAtSupport, least: bool) -> float:
    """The factored load on both bearings together.

    Settlement and the forces along the duct are taken to lift them, whether the variable loads are
    at their `least` or at their most.
    """
    variable = at.variable_loads(least)
    steady = factors.dead * at.dead + at.beside_dead(factors.quake, least=True)
    variable_parts = (
        factors.live * variable.live,
        factors.snow * variable.snow,
        factors.wind * variable.wind,
        factors.ash * variable.ash,
    )
    return steady + sum(variable_parts)


def on_a_bearing(
    at: SupportLoads,
    factors: CombinationAtSupport,
    least: bool,
    arm: float,
    lean: float,
    share: float = 0.0,
) -> float:
    """The factored load on the bearing that lateral load lifts. Negative is uplift.

    `arm` is the force that a unit of lateral load takes off that bearing. `lean` is the force that
    a unit of dead load takes off it, where the duct's weight is off centre. The lateral load is at
    least `share` of the vertical.
    """
    down = vertical_load(at, factors, least)
    wind_and_quake = factors.wind * at.wind + factors.quake * at.shaking(least)
    lateral = max(wind_and_quake, share * abs(down))
    return down / 2 - arm * lateral - lean * abs(factors.dead * at.dead)


class LeastBearingLoad(NamedTuple):
    """The least load on one bearing, negative for uplift, and the combination that gives it."""

    load: float
    combination: str


def least_on_a_bearing(
    at: SupportLoads,
    rows: Iterable[LoadFactors],
    vertical: float,
    arm: float,
    lean: float,
    share: float = 0.0,
) -> LeastBearingLoad:
    """The least of `on_a_bearing` in all the combinations of `rows`.

    The duct is tried both empty and full, since in an earthquake a full duct may tip first.
    """
    candidates = []
    for row in rows:
        for least in (True, False):
            factors = combination_at_support(at, row, vertical, least)
            load = on_a_bearing(at, factors, least, arm=arm, lean=lean, share=share)
            candidates.append(LeastBearingLoad(round(load, 6), factors.name))
    # Loads are rounded so that equal ones tie, and a tie goes to the shortest name.
    return min(candidates, key=lambda case: (case.load, len(case.combination), case.combination))
