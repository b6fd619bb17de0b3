"""The combinations of a round duct: those of a rectangular one, less any that repeat another."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from ductwork_cli.codes.code_sets import code_set
from ductwork_cli.common.loads.asce_combinations import Scheme, generate
from ductwork_cli.common.loads.asce_site import AsceSite
from ductwork_cli.common.loads.cases import Cases, Combination
from ductwork_cli.common.schema.steels import has_stainless
from ductwork_cli.mechanics.sides import LEFT
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.round.schema import RoundSession

HEAPED = 0.1  # ours: the side ratio of ash that leans on the shell least


class _Present(NamedTuple):
    ash: bool
    snow: bool
    people: bool
    wind: bool
    quake: bool
    heaped: bool


def _is_needed(c: Combination, present: _Present) -> bool:
    return (present.wind or not any(c.wind_in)) and (present.quake or not c.quake[LEFT])


def _felt(c: Combination, present: _Present) -> tuple[object, ...]:
    ash = (c.ash, c.ash_on_sides) if present.ash and c.ash else ()
    others = c.snow * present.snow, c.live if present.people else (), c.wind_in, c.quake
    return (c.dead, c.vacuum, c.pressure, ash, *others)


@lru_cache(maxsize=16)
def _groups(scheme: Scheme, present: _Present, creep: bool, stainless: bool) -> list[Cases]:
    found: dict[str, dict[object, Combination]] = {"normal": {}, "excursion": {}}
    for cases in (cases for cases in generate(scheme, ()) if cases.strength):
        own = found["excursion" if cases.condition == "excursion" else "normal"]
        for c in cases.with_heaped_ash if present.heaped else cases:
            felt = _felt(c, present)
            if _is_needed(c, present) and (felt not in own or len(c.name) < len(own[felt].name)):
                own[felt] = c
    groups = [Cases(name, list(own.values()), service=False) for name, own in found.items()]
    softened = [cases.for_stainless() for cases in groups if stainless]
    return [*groups, *([groups[0].for_creep()] if creep else []), *softened]


def ash_over_live(session: RoundSession) -> float:
    return float(
        session.factors.ash / max(row.live for row in code_set(session.basis).strength_rows)
    )


def cases_of(session: RoundSession) -> list[Cases]:
    loads, factors, site = session.loads, session.factors, AsceSite(session)
    vertical, iced = float(value_of(site.vertical_coefficient())), bool(loads.ice)
    rows = code_set(session.basis).rows_for(iced)
    scheme = Scheme(
        rows, factors.pressure, factors.excursion, ash_over_live(session), vertical, iced=iced
    )
    present = _Present(
        loads.ash,
        bool(site.snow() or iced),
        bool(loads.maintenance),
        bool(session.wind.gust_speed or session.wind.design_pressure),
        bool(site.seismic_coefficient() or vertical),
        loads.ash and loads.ash_side_ratio > HEAPED,
    )
    creep = session.temperature.creep_allowable is not None
    return _groups(scheme, present, creep, has_stainless(session))
