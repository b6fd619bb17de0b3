"""The combinations of ASCE 7-22 as data, applied to every operating state."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from ductwork_cli.checks.combinations import term
from ductwork_cli.codes.asce7_22.combinations import SERVICE, LoadFactors
from ductwork_cli.mechanics.sides import BOTTOM, TOP, Side

from .cases import Cases, Combination, on, outage_states, running_states, with_quake, with_wind


class Scheme(NamedTuple):
    """`ash` multiplies the live load's factor; `vertical` is the earthquake's part of gravity."""

    rows: Sequence[LoadFactors]
    operating: float = 1.0
    excursion: float = 1.0
    ash: float = 1.0
    vertical: float = 0.0
    prefix: str = ""
    iced: bool = False


def factored_state(
    state: Combination, row: LoadFactors, scheme: Scheme, excursion: bool
) -> Combination:
    gas = scheme.excursion if excursion else scheme.operating
    shaken = row.vertical * scheme.vertical
    # Ash does not leave for an earthquake: in a row without live load it counts as dead load.
    weight = row.dead if row.quake and not row.live else row.live * scheme.ash
    dead, ash = row.dead + shaken, state.ash * (weight + shaken)
    trodden = [side for side in (TOP, BOTTOM) if state.live[side]]
    places = " and ".join("top" if side == TOP else "floor" for side in trodden)
    running = "excursion" if excursion else "operating"
    terms = {
        "dead": dead,
        f"{running} vacuum": gas * state.vacuum,
        f"{running} pressure": gas * state.pressure,
        "ash": ash,
        f"maintenance on {places}": row.live * bool(trodden),
        "snow and ice" if scheme.iced else "snow": row.snow * state.snow,
    }
    name = " + ".join(term(factor, words) for words, factor in terms.items() if factor)
    return Combination(
        scheme.prefix + name if scheme.prefix else name[0].upper() + name[1:],
        dead, gas * state.vacuum, gas * state.pressure, ash, row.snow * state.snow,
        on(*trodden, factor=row.live), ice=row.snow * state.snow * scheme.iced,
    )  # fmt: skip


def without_repeats(combinations: Iterable[Combination]) -> list[Combination]:
    return list({combination.id: combination for combination in combinations}.values())


def _generate(scheme: Scheme, pushed: Sequence[Side]) -> dict[str, list[Combination]]:
    usual, brief = [*running_states(False), *outage_states()], list(running_states(True))
    found: dict[str, list[Combination]] = {"normal": [], "wind_seismic": [], "excursion": []}
    for row in scheme.rows:
        plain = without_repeats(factored_state(state, row, scheme, False) for state in usual)
        for state in plain if row.wind else ():
            found["wind_seismic"] += with_wind(state, pushed, row.wind, term(row.wind, "wind"))
        for state in plain if row.quake else ():
            found["wind_seismic"] += with_quake(state, row.quake, term(row.quake, "earthquake"))
        if not row.wind and not row.quake:
            found["normal"] += plain
            found["excursion"] += (factored_state(state, row, scheme, True) for state in brief)
    return {condition: without_repeats(combinations) for condition, combinations in found.items()}


@lru_cache(maxsize=8)
def generate(scheme: Scheme, pushed: tuple[Side, ...]) -> list[Cases]:
    """For strength, then for service."""
    service = Scheme(SERVICE, prefix="Service: ", iced=scheme.iced)
    return [
        Cases(condition, found, strength, not strength)
        for strength, one in ((True, scheme), (False, service))
        for condition, found in _generate(one, pushed).items()
    ]
