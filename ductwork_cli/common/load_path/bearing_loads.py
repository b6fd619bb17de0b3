"""The loads at one support, and the one rule for uplift that a duct and its frame share."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import product
from typing import NamedTuple

from ductwork_cli.checks.combinations import term
from ductwork_cli.codes.asce7_22.combinations import LoadFactors


class Support(NamedTuple):
    """Each pair is with that load on the spans that give the most, and the least.

    `uplift` is the wind's vertical load, positive down. `ash` is part of `live`. `quake` is with
    the most ash, and `quake_relief` is what it loses with the least.
    """

    stage: str
    number: int
    dead: float
    live: tuple[float, float] = (0.0, 0.0)
    snow: tuple[float, float] = (0.0, 0.0)
    uplift: tuple[float, float] = (0.0, 0.0)
    wind: float = 0.0
    quake: float = 0.0
    ash: tuple[float, float] = (0.0, 0.0)
    quake_relief: float = 0.0
    imposed: tuple[float, float] = (0.0, 0.0)  # factored: by settlement and forces along the duct
    rocking: float = 0.0  # up or down, from an earthquake along the duct

    def beside_dead(self, quake: float, least: bool) -> float:
        """The last two together, with this factor on the earthquake."""
        return self.imposed[least] + (-1 if least else 1) * quake * self.rocking

    def shaking(self, least: bool) -> float:
        return self.quake - self.quake_relief * least

    @property
    def name(self) -> str:
        return f"Support {self.number}" + ", erection" * (self.stage == "erection")


class Factored(NamedTuple):
    """One combination at one support: its words, and its factors on the loads that are there."""

    words: str
    dead: float
    live: float
    snow: float
    wind: float
    quake: float
    ash: float  # beyond its share as live load


def factored(at: Support, row: LoadFactors, vertical: float, least: bool) -> Factored:
    """`vertical` is the vertical earthquake, as a part of the weight.

    Ash that an earthquake shakes also weighs: as live load if the row has any, or else as dead load.
    """
    heave = row.vertical * vertical
    parts = {
        "dead": (row.dead + heave, at.dead or 1.0),
        "live": (row.live, at.live[least]),
        "ash": (heave + row.dead * bool(row.quake and not row.live), at.ash[least]),
        "snow": (row.snow, at.snow[least]),
        "wind": (row.wind, at.wind or at.uplift[least]),
        "earthquake": (row.quake, at.shaking(least)),
    }
    factors = {name: factor if reaction else 0.0 for name, (factor, reaction) in parts.items()}
    words = " + ".join(term(factor, name) for name, factor in factors.items() if factor)
    dead, live, ash, snow, wind, quake = factors.values()
    return Factored(words, dead, live, snow, wind, quake, ash)


def vertical_load(at: Support, f: Factored, least: bool) -> float:
    """On both bearings together, with what is beside the dead load lifting them, full or empty."""
    varying = (f.live, at.live), (f.snow, at.snow), (f.wind, at.uplift), (f.ash, at.ash)
    steady = f.dead * at.dead + at.beside_dead(f.quake, True)
    return steady + sum(factor * pair[least] for factor, pair in varying)


def on_a_bearing(
    at: Support, f: Factored, least: bool, arm: float, lean: float, share: float = 0.0
) -> float:
    """The load, negative for uplift. The last three are as for `least_on_a_bearing`."""
    down = vertical_load(at, f, least)
    lateral = max(f.wind * at.wind + f.quake * at.shaking(least), share * abs(down))
    return down / 2 - arm * lateral - lean * abs(f.dead * at.dead)


def least_on_a_bearing(
    at: Support,
    rows: Iterable[LoadFactors],
    vertical: float,
    arm: float,
    lean: float,
    share: float = 0.0,
) -> tuple[float, str]:
    """The load, negative for uplift, and its combination. A full duct may tip before an empty one.

    `arm` is the couple on a bearing for a unit of lateral load, and `lean` for a unit of dead
    load. The lateral load is at least `share` of the vertical.
    """
    found = []
    for row, least in product(rows, (True, False)):
        f = factored(at, row, vertical, least)
        load = on_a_bearing(at, f, least, arm, lean, share)
        found.append((round(load, 6), len(f.words), f.words))
    load, _, words = min(found)
    return load, words
