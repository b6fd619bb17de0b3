"""Each load's reactions at each support of a duct."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ductwork_cli.common.load_path.reaction import Reaction
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.design.bearings.bearing_loads import overturning_arm
from ductwork_cli.rectangular.design.bearings.supports import patterned
from ductwork_cli.rectangular.rules.loads import run_statics as statics

from .result import Result

_STEADY = ("dead", "earthquake_up_or_down")


class SupportReaction(NamedTuple):
    """As `Reaction`, with the load on the whole run. `along` is to the right for gas, and otherwise
    either way. The rest allow for load on the worst spans, and for the doubt in the stiffness."""

    down: float
    lateral: float
    couple: float
    along: float
    down_most: float
    down_least: float
    lateral_most: float


def _of_forces_along(result: Result, along: Mapping[str, Reaction]) -> dict[str, float]:
    """On the anchor, either way."""
    session, basis, run = result.session, result.basis, result.session.run
    shaken = float(value_of(basis.site.seismic_coefficient()))
    return {
        "wind": float(value_of(basis.span.wind_on_an_end())) * bool(session.closed_ends),
        "earthquake": along["earthquake"].lateral * run.length + shaken * run.point_load,
        "earthquake_on_ash": along["earthquake_on_ash"].lateral * run.length,
    }


def support_reactions(
    result: Result, along: Mapping[str, Reaction], thrust: Mapping[str, float]
) -> list[dict[str, SupportReaction]]:
    """From the left. `along` has each load for a unit length."""
    session, ring, run = result.session, result.ring(RingKind.INTERMEDIATE), result.session.run
    upright, across = (
        [statics.likeliest(session, ring, way), *statics.bounding_solutions(session, way)]
        for way in (False, True)
    )
    shares = np.array([one.reaction.spread.sum(axis=0) for one in upright])
    sideways, anchor = across[0].reaction.spread.sum(axis=0), statics.anchor_index(session)
    at_anchor, lever = np.arange(len(sideways)) == anchor, statics.anchor_lever(session)
    turned = np.array([lever * one.reaction.couples[anchor or 0] for one in upright]) * any(
        at_anchor
    )
    none, shaken = 0 * sideways, float(value_of(result.basis.site.seismic_coefficient()))
    points, forces = (
        np.array([one.reaction.points for one in upright]),
        _of_forces_along(result, along),
    )

    def steady(each: np.ndarray, force: np.ndarray = none) -> list[np.ndarray]:
        return [each[0], none, none, force, each.max(axis=0), each.min(axis=0), none]

    rows = {}
    for name, (down, lateral, couple) in along.items():
        heaved = along["earthquake_up_or_down"].down / along["dead"].down
        each = down * shares + (heaved * points if name == _STEADY[1] else 0.0)
        most, least = steady(each)[4:6] if name in _STEADY else patterned(upright, down)
        lumped = shaken * across[0].reaction.points * (name == "earthquake")
        rocked = abs(forces.get(name, 0.0) * turned).max(axis=0)
        rows[name] = [
            each[0], lateral * sideways + lumped,
            couple * (sideways if lateral else shares[0]) + overturning_arm(session) * lumped,
            forces.get(name, 0.0) * at_anchor, most + rocked, least - rocked,
            abs(patterned(across, lateral)).max(axis=0) + abs(lumped),
        ]  # fmt: skip
    if run.point_loads:
        rows["point_loads"] = steady(points)
    for state, force in thrust.items():
        unbalanced = statics.thrust_direction(session) * force
        rows[state] = steady(unbalanced * turned, unbalanced * at_anchor)
    if anchor is not None:
        load = along["dead"].down + along["ash"].down
        slides = statics.sliding(anchor, upright[0])
        each = session.movement.friction * (load * slides + points[0].clip(min=0) * (slides > 0))
        rocked = session.movement.friction * (load + statics.points_that_slide(session)) * lever
        rocked *= np.max(
            [statics.of_friction(anchor, one.reaction, one) for one in upright], axis=0
        )
        rows["friction"] = [
            none,
            none,
            none,
            each.sum(axis=0) + each.sum(axis=1).max() * at_anchor,
            rocked,
            -rocked,
            none,
        ]
    if moment := float(value_of(statics.settlement_moment(session, ring))):
        settled = moment * statics.per_settlement_moment(
            statics.levels(session), upright[0].reaction, upright[0]
        )
        rows["settlement"] = [*[none] * 4, settled.max(axis=0), settled.min(axis=0), none]
    return [
        {
            name: SupportReaction(*(round(float(x[n]), 9) + 0.0 for x in row))
            for name, row in rows.items()
        }
        for n in range(len(sideways))
    ]
