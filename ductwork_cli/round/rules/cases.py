"""The combinations of a round duct: those of a rectangular one, less any that repeat another."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from ductwork_cli.codes.code_sets import code_set
from ductwork_cli.common.loads.asce_combinations import CombinationScheme, generate
from ductwork_cli.common.loads.asce_site import AsceSite
from ductwork_cli.common.loads.cases import Cases, Combination
from ductwork_cli.common.schema.steels import has_stainless
from ductwork_cli.mechanics.sides import LEFT
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.round.schema import RoundSession

HEAPED_SIDE_RATIO = 0.1  # our choice: the side ratio of ash that leans on the shell least


class _LoadsPresent(NamedTuple):
    """Which loads this duct has at all."""

    ash: bool
    snow: bool  # or ice
    maintenance: bool
    wind: bool
    quake: bool
    heaped_ash: bool  # whether heaped ash differs from the ash as it is given


def _is_needed(combination: Combination, present: _LoadsPresent) -> bool:
    """False for a combination with wind or an earthquake that the site does not have."""
    if any(combination.wind_in) and not present.wind:
        return False
    return present.quake or not combination.quake[LEFT]


def _factors_that_act(combination: Combination, present: _LoadsPresent) -> tuple[object, ...]:
    """The factors on the loads that the duct has. Combinations that agree in these are the same."""
    has_ash = present.ash and combination.ash
    return (
        combination.dead,
        combination.vacuum,
        combination.pressure,
        (combination.ash, combination.ash_on_sides) if has_ash else (),
        combination.snow if present.snow else 0.0,
        combination.live if present.maintenance else (),
        combination.wind_in,
        combination.quake,
    )


def _distinct(combinations: list[Combination], present: _LoadsPresent) -> list[Combination]:
    """One of each set of combinations that load the duct alike: that with the shortest name."""
    by_factors: dict[tuple[object, ...], Combination] = {}
    for combination in combinations:
        if not _is_needed(combination, present):
            continue
        factors = _factors_that_act(combination, present)
        if factors not in by_factors or len(combination.name) < len(by_factors[factors].name):
            by_factors[factors] = combination
    return list(by_factors.values())


@lru_cache(maxsize=16)
def _groups(
    scheme: CombinationScheme, present: _LoadsPresent, *, creep: bool, stainless: bool
) -> list[Cases]:
    by_condition: dict[str, list[Combination]] = {"normal": [], "excursion": []}
    for cases in generate(scheme, ()):
        if cases.strength:
            condition = "excursion" if cases.condition == "excursion" else "normal"
            by_condition[condition].extend(cases.with_heaped_ash if present.heaped_ash else cases)

    normal = Cases("normal", _distinct(by_condition["normal"], present), service=False)
    excursion = Cases("excursion", _distinct(by_condition["excursion"], present), service=False)
    groups = [normal, excursion]
    if creep:
        groups.append(normal.for_creep())
    if stainless:
        groups += [normal.for_stainless(), excursion.for_stainless()]
    return groups


def ash_over_live(session: RoundSession) -> float:
    """The load factor on ash, over the largest on live load."""
    live_factor = max(row.live for row in code_set(session.basis).strength_rows)
    return float(session.factors.ash / live_factor)


def cases_of(session: RoundSession) -> list[Cases]:
    """The groups of strength combinations: normal running first, and then the excursions.

    After them come the same again for creep and for stainless steel, where those apply.
    """
    loads = session.loads
    site = AsceSite(session)
    vertical = float(value_of(site.vertical_coefficient()))
    iced = bool(loads.ice)
    scheme = CombinationScheme(
        rows=code_set(session.basis).strength_combinations(iced),
        operating=session.factors.pressure,
        excursion=session.factors.excursion,
        ash=ash_over_live(session),
        vertical=vertical,
        iced=iced,
    )
    present = _LoadsPresent(
        ash=loads.ash,
        snow=bool(site.snow() or iced),
        maintenance=bool(loads.maintenance),
        wind=bool(session.wind.gust_speed or session.wind.design_pressure),
        quake=bool(site.seismic_coefficient() or vertical),
        heaped_ash=loads.ash and loads.ash_side_ratio > HEAPED_SIDE_RATIO,
    )
    creep = session.temperature.creep_allowable is not None
    return _groups(scheme, present, creep=creep, stainless=has_stainless(session))
