"""The loads on each support of a duct, for its own uplift and for a frame under it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ductwork_cli.common.load_path.bearing_loads import SupportLoads, least_on_a_bearing
from ductwork_cli.mechanics.beams.run import Solution, solve
from ductwork_cli.mechanics.sides import BOTTOM, TOP
from ductwork_cli.mechanics.steel import E_OVER_G
from ductwork_cli.mechanics.terms import Plain, total, value_of
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.loads import run_statics as statics
from ductwork_cli.rectangular.rules.parts.ring import Ring

from .bearing_loads import overturning_arm, rocking_lever, vertical_wind


class Carried(NamedTuple):
    """All that a rating may vary. The first two are along the duct, and `lean` is as for
    `least_on_a_bearing`. The thrusts are factored."""

    dead: Plain
    ash: Plain
    lean: Plain
    vacuum_thrust: Plain
    pressure_thrust: Plain
    settlement_moment: Plain
    flexibility: Plain


def carried_by(basis: Basis, ring: Ring, dead: Plain, lean: Plain) -> Carried:
    session, thrusts = basis.session, [0.0, 0.0]
    if session.closed_ends:
        factors = {"operating": session.factors.pressure, "excursion": session.factors.excursion}
        thrusts = [
            value_of(statics.flow_area(basis.lengths))
            * np.maximum(
                *(
                    value_of(f * session.values[f"pressure.{state}_{gas}"])
                    for state, f in factors.items()
                )
            )
            for gas in ("vacuum", "pressure")
        ]
    inertia, webs = statics.gross_section(session, ring)
    return Carried(
        dead, value_of(session.loads.ash * basis.lengths[BOTTOM]), lean, thrusts[0], thrusts[1],
        value_of(statics.settlement_moment(session, ring)), E_OVER_G * inertia / webs,
    )  # fmt: skip


def patterned(solutions: Sequence[Solution], load: float) -> np.ndarray:
    """The most and the least on each support, with a load on the stretches that are worst."""
    parts = np.array([load * one.reaction.spread for one in solutions])
    return np.array(
        [parts.clip(min=0).sum(axis=1).max(axis=0), parts.clip(max=0).sum(axis=1).min(axis=0)]
    )


def _either_way(values: Sequence[np.ndarray]) -> np.ndarray:
    return np.array([np.max(values, axis=0).clip(min=0), np.min(values, axis=0).clip(max=0)])


def _imposed(basis: Basis, on: Carried, likeliest: Solution, moving: float) -> np.ndarray:
    """The most and the least. It includes the doubt in the dead load's share, from the stiffness."""
    session, rows = basis.session, basis.support_codes.strength_rows
    heaviest = max(max(row.dead, row.live) for row in rows)
    anchor, way = statics.anchor_index(session), statics.thrust_direction(session)
    lever, found = float(value_of(statics.anchor_lever(session))), []

    def dead(one: Solution) -> np.ndarray:
        return np.array(on.dead * one.reaction.spread.sum(axis=0) + one.reaction.points)

    for one in statics.bounding_solutions(session):
        load = on.dead + moving + statics.points_that_slide(session)
        friction = statics.of_friction(anchor, one.reaction, one) * load * lever
        friction = heaviest * float(value_of(session.movement.friction)) * friction
        couple = way * lever * one.reaction.couples[anchor or 0]
        found.append(
            heaviest * _either_way([dead(one) - dead(likeliest)])
            + _either_way(
                list(
                    on.settlement_moment
                    * statics.per_settlement_moment(statics.levels(session), one.reaction, one)
                )
            )
            + _either_way([on.pressure_thrust * couple, -on.vacuum_thrust * couple])
            + _either_way([friction, -friction])
        )
    return np.array([np.max(found, axis=0)[0], np.min(found, axis=0)[1]])


def _end_of_a_span(basis: Basis, on: Carried) -> SupportLoads:
    """People and snow can only hold a simple span down, so they are left out."""
    half, wind, shaken = (
        float(value_of(x))
        for x in (
            basis.actions.tributary_length,
            basis.span.lateral_wind(),
            basis.site.seismic_coefficient(),
        )
    )
    (up, down), dead, ash = vertical_wind(basis), half * on.dead, half * on.ash
    return SupportLoads(
        "service", 1, dead, live=(ash, 0.0), uplift=(half * down, half * up), wind=half * wind,
        quake=shaken * (dead + ash), ash=(ash, 0.0), quake_relief=shaken * ash,
        rocking=shaken * (on.dead + on.ash) * float(value_of(rocking_lever(basis.session))),
    )  # fmt: skip


def supports_under(basis: Basis, on: Carried) -> Iterator[SupportLoads]:
    """Ash is raised in the live load by as much as its factor is above the live load's."""
    ash_factor = max(basis.cases.ash_over_live, 1.0)
    session, run, lengths = basis.session, basis.session.run, basis.lengths
    people, snow, wind, end_wind, shaken, lever = (
        float(value_of(x))
        for x in (
            session.loads.maintenance * (lengths[TOP] + lengths[BOTTOM]),
            basis.site.snow() * lengths[TOP] + (session.loads.ice or 0.0) * total(lengths),
            basis.span.lateral_wind(), basis.span.wind_on_an_end() * bool(session.closed_ends),
            basis.site.seismic_coefficient(), statics.anchor_lever(session),
        )
    )  # fmt: skip
    likeliest, upright = solve(run, float(on.flexibility)), statics.bounding_solutions(session)
    across, anchor = statics.bounding_solutions(session, True), statics.anchor_index(session)
    dead = on.dead * likeliest.reaction.spread.sum(axis=0) + likeliest.reaction.points
    live, snows, ash = (patterned(upright, x) for x in (ash_factor * on.ash + people, snow, on.ash))
    turning = lever * np.max([abs(one.reaction.couples[anchor or 0]) for one in upright], axis=0)
    blown = _either_way(
        [pair for load in vertical_wind(basis) for pair in patterned(upright, load)]
    )
    blown += _either_way([end_wind * turning, -end_wind * turning])
    reach = abs(patterned(across, 1.0)).max(axis=0)
    lumped = np.max([abs(one.reaction.points) for one in across], axis=0)
    rocking = shaken * ((on.dead + on.ash) * run.length + run.point_load) * turning
    imposed = _imposed(basis, on, likeliest, on.ash + people + snow)

    def pair(rows: np.ndarray, n: int) -> tuple[float, float]:
        return float(rows[0, n]), float(rows[1, n])

    for n in range(len(dead)):
        yield SupportLoads(
            "service", n + 1, float(dead[n]), pair(live, n), pair(snows, n), pair(blown, n),
            float(wind * reach[n]), float(shaken * ((on.dead + on.ash) * reach[n] + lumped[n])),
            pair(ash, n), float(shaken * (on.ash * reach[n] + ash[1, n])), pair(imposed, n), float(rocking[n]),
        )  # fmt: skip


def supports_of(basis: Basis, on: Carried) -> list[SupportLoads]:
    simple = basis.session.is_simple_span
    return [_end_of_a_span(basis, on)] if simple else list(supports_under(basis, on))


def least_under_duct(basis: Basis, on: Carried) -> tuple[float, str]:
    """On one bearing, as a support frame finds it; the 1986 combinations have no case for
    overturning."""
    session, heaved = basis.session, float(value_of(basis.site.vertical_coefficient()))
    rows = basis.support_codes.strength_combinations(bool(session.loads.ice))
    least, words, name = min(
        (*least_on_a_bearing(at, rows, heaved, overturning_arm(session), on.lean), at.name)
        for at in supports_of(basis, on)
    )
    return least, words[0].upper() + words[1:] if session.is_simple_span else f"{name}: {words}"
