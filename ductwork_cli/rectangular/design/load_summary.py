"""The loads on a duct, gathered for the table of loads and for the report's working."""

from __future__ import annotations

from collections.abc import Callable, Container
from typing import NamedTuple

import numpy as np

from ductwork_cli.mechanics.sides import BOTTOM, TOP, WEBS, Side
from ductwork_cli.mechanics.terms import Num, value_of
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.parts.ring import Ring

from .basis_pair import BasisPair
from .bearings.bearing_loads import wind_up_and_down

_ALL_SIDES = tuple(Side)


class LoadRow(NamedTuple):
    """One load on the four sides; None where it does not act. `kind` is that of its unit."""

    name: str
    kind: str
    values: tuple[float | None, ...]


def _sides_pressed_by_wind(basis: Basis) -> set[Side]:
    """The sides that the wind presses inward in any of the rings' combinations."""
    pressed: set[Side] = set()
    for cases in basis.cases.rings:
        pressed.update(side for side in Side if np.any(cases.factor("wind_in", side)))
    return pressed


def _by_side(acts_on: Container[Side], load_on: Callable[[Side], Num]) -> list[Num | None]:
    return [load_on(side) if side in acts_on else None for side in Side]


def _area_loads(basis: Basis, pressed_by_wind: Container[Side]) -> dict[str, list[Num | None]]:
    """Each area load in psi, by its name and then by side; None where it does not act."""
    session = basis.session
    site = basis.site
    spacing = session.plate.spacing
    weights = [basis.loads.plate_weight(side, session.plate.thickness[side]) for side in Side]

    def maintenance(side: Side) -> Num:
        return site.maintenance(side, spacing[side])

    def wind_pressure(side: Side) -> Num:
        return site.wind(side, spacing[side], inward=True)

    def wind_suction(side: Side) -> Num:
        return site.wind(side, spacing[side], inward=False)

    def earthquake(side: Side) -> Num:
        return site.seismic_coefficient() * (weights[side] + session.loads.lining)

    loads: dict[str, list[Num | None]] = {}
    loads["Plate weight"] = list(weights)
    loads["Maintenance"] = _by_side((TOP, BOTTOM), maintenance)
    loads["Snow"] = _by_side((TOP,), lambda side: site.snow())
    if session.loads.ice:
        loads["Ice"] = [session.loads.ice for _ in Side]
    loads["Wind pressure"] = _by_side(pressed_by_wind, wind_pressure)
    loads["Wind suction"] = _by_side(_ALL_SIDES, wind_suction)
    loads["Earthquake, on the plate"] = _by_side(WEBS, earthquake)
    return loads


def load_rows(basis: Basis) -> tuple[LoadRow, ...]:
    """The table of area loads on the four sides, in psi."""
    rows = []
    for name, loads in _area_loads(basis, _sides_pressed_by_wind(basis)).items():
        values = tuple(None if load is None else float(value_of(load)) for load in loads)
        rows.append(LoadRow(name, "area load", values))
    return tuple(rows)


def traced_site_loads(bases: BasisPair) -> list[Num]:
    """The entries of that table as terms, row by row."""
    terms: list[Num] = []
    for loads in _area_loads(bases.traced, _sides_pressed_by_wind(bases.plain)).values():
        terms.extend(load for load in loads if load is not None)
    return terms


def traced_span_loads(basis: Basis, ring: Ring) -> list[Num]:
    """The loads on the duct as a whole: gravity, the vertical earthquake and the wind.

    `basis` and the intermediate `ring` are traced.
    """
    vertical_earthquake = basis.site.vertical_coefficient()
    lateral_wind = basis.span.lateral_wind()
    vertical_wind = wind_up_and_down(basis)
    return [*basis.span.gravity(ring), vertical_earthquake, lateral_wind, *vertical_wind]
