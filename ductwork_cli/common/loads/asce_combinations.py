"""The combinations of ASCE 7-22 as data, applied to every operating state."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from ductwork_cli.checks.combinations import factored_name
from ductwork_cli.codes.asce7_22.combinations import SERVICE, LoadFactors
from ductwork_cli.mechanics.sides import BOTTOM, TOP, Side

from .cases import Cases, Combination, on, outage_states, running_states, with_quake, with_wind


class CombinationScheme(NamedTuple):
    """The code's combinations, with the factors for a duct's loads that the code does not give."""

    rows: Sequence[LoadFactors]
    operating: float = 1.0  # the load factor on the gas in operation
    excursion: float = 1.0  # and in an excursion
    ash: float = 1.0  # the load factor on ash, over that on live load
    vertical: float = 0.0  # the vertical earthquake, as a fraction of the weight
    prefix: str = ""  # for the name of each combination
    iced: bool = False  # whether ice acts with the snow


def factored_state(
    state: Combination, row: LoadFactors, scheme: CombinationScheme, excursion: bool
) -> Combination:
    """An unfactored state under the factors of one of the code's rows, and named after them.

    The row's wind and its lateral earthquake are left for the caller to add.
    """
    gas = scheme.excursion if excursion else scheme.operating
    vertical_quake = row.vertical * scheme.vertical
    if row.quake and not row.live:
        # Ash does not leave for an earthquake: in a row without live load it counts as dead load.
        ash_weight = row.dead
    else:
        ash_weight = row.live * scheme.ash
    loaded_sides = [side for side in (TOP, BOTTOM) if state.live[side]]
    snow = row.snow * state.snow
    factored = Combination(
        name="",
        dead=row.dead + vertical_quake,
        vacuum=gas * state.vacuum,
        pressure=gas * state.pressure,
        ash=state.ash * (ash_weight + vertical_quake),
        snow=snow,
        live=on(*loaded_sides, factor=row.live),
        ice=snow if scheme.iced else 0.0,
    )
    return factored._replace(name=_name_of(factored, scheme, excursion))


def _name_of(combination: Combination, scheme: CombinationScheme, excursion: bool) -> str:
    """Its loads with their factors, such as "1.2 dead + 1.6 ash"."""
    running = "excursion" if excursion else "operating"
    loaded_sides = [side for side in (TOP, BOTTOM) if combination.live[side]]
    places = " and ".join("top" if side == TOP else "floor" for side in loaded_sides)
    snow = "snow and ice" if scheme.iced else "snow"
    factors = {
        "dead": combination.dead,
        f"{running} vacuum": combination.vacuum,
        f"{running} pressure": combination.pressure,
        "ash": combination.ash,
        f"maintenance on {places}": max(combination.live),
        snow: combination.snow,
    }
    name = " + ".join(factored_name(factor, words) for words, factor in factors.items() if factor)
    if scheme.prefix:
        return scheme.prefix + name
    return name[0].upper() + name[1:]


def without_repeats(combinations: Iterable[Combination]) -> list[Combination]:
    """One combination for each set of factors: the last that has it, in the place of the first."""
    return list({combination.id: combination for combination in combinations}.values())


def _by_condition(
    scheme: CombinationScheme, pushed: Sequence[Side]
) -> dict[str, list[Combination]]:
    """Every row on every state. An excursion is too brief to meet wind or an earthquake."""
    usual_states = [*running_states(excursion=False), *outage_states()]
    excursion_states = list(running_states(excursion=True))
    normal: list[Combination] = []
    wind_seismic: list[Combination] = []
    excursions: list[Combination] = []
    for row in scheme.rows:
        factored = without_repeats(
            factored_state(state, row, scheme, excursion=False) for state in usual_states
        )
        if row.wind:
            for state in factored:
                wind_seismic += with_wind(state, pushed, row.wind, factored_name(row.wind, "wind"))
        if row.quake:
            for state in factored:
                wind_seismic += with_quake(state, row.quake, factored_name(row.quake, "earthquake"))
        if not row.wind and not row.quake:
            normal += factored
            for state in excursion_states:
                excursions.append(factored_state(state, row, scheme, excursion=True))
    return {
        "normal": without_repeats(normal),
        "wind_seismic": without_repeats(wind_seismic),
        "excursion": without_repeats(excursions),
    }


@lru_cache(maxsize=8)
def generate(scheme: CombinationScheme, pushed: tuple[Side, ...]) -> list[Cases]:
    """A group of combinations for each condition: first those for strength, then for service.

    `pushed` are whichever of the top and the bottom the wind may press on.
    """
    groups = []
    for condition, combinations in _by_condition(scheme, pushed).items():
        groups.append(Cases(condition, combinations, strength=True, service=False))
    service = CombinationScheme(SERVICE, prefix="Service: ", iced=scheme.iced)
    for condition, combinations in _by_condition(service, pushed).items():
        groups.append(Cases(condition, combinations, strength=False, service=True))
    return groups
