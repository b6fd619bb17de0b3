"""The places along a run where an effect may be greatest, with each load's part in it there.

A coefficient is the load on a simple span, as long as the longest, that has the same effect as a
unit of that load. Ash, people, snow and wind cover whole spans and overhangs, wherever they add.
"""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ductwork_cli.mechanics.beams.run import Effects, Run, Solution, solve
from ductwork_cli.mechanics.terms import Num
from ductwork_cli.rectangular.rules.loads.run_statics import (
    Levels,
    of_friction,
    per_settlement_moment,
)

_TOLERANCE = 0.001  # of an effect, that may be lost by leaving places out
_MIXES, _ROUNDS = 6000, 5


class RunLineLoads(NamedTuple):
    """Each as a load along the duct. `relief` is the least dead load, for where that helps."""

    dead: Num = 0.0
    relief: Num = 0.0
    down: Num = 0.0
    up: Num = 0.0
    points: Num = 0.0  # their sum over the span
    friction: Num = 0.0  # load × friction × lever, over the span
    clockwise: Num = 0.0  # a couple at the anchor, over the span squared
    anticlockwise: Num = 0.0
    settlement: Num = 0.0  # its moment, over the span squared


class RunBeam(NamedTuple):
    run: Run
    flexibilities: tuple[float, ...]
    anchor: int | None
    end_zone: float  # from a support to the interior panels
    depth: float
    levels: Levels = ()


class Place(NamedTuple):
    at: float
    coefficients: tuple[float, ...]


def _coefficients(beam: RunBeam, solution: Solution, effects: Effects, sign: int) -> np.ndarray:
    """By load and station."""
    span, spread = max(beam.run.spans), sign * effects.spread
    couple = 0 * effects.points if beam.anchor is None else sign * effects.couples[beam.anchor]
    whole, points = spread.sum(axis=0), sign * effects.points * span / (beam.run.point_load or 1)
    rows = (
        whole.clip(min=0), whole.clip(max=0), spread.clip(min=0).sum(axis=0),
        (-spread).clip(min=0).sum(axis=0), points.clip(min=0),
        span * of_friction(beam.anchor, effects, solution), span**2 * couple.clip(min=0),
        span**2 * (-couple).clip(min=0),
        span**2 * (sign * per_settlement_moment(beam.levels, effects, solution)).max(axis=0).clip(min=0),
    )  # fmt: skip
    return np.array(rows)


def _stations(beam: RunBeam, solution: Solution, effect: str, support: int | None) -> np.ndarray:
    """Rows of the place, then of each load's coefficient."""
    run, span = beam.run, max(beam.run.spans)
    if effect in ("reaction", "lift"):
        table = _coefficients(beam, solution, solution.reaction, 1 if effect == "reaction" else -1)
        table = np.vstack([run.supports, 2 / span * table])
        return table if support is None else table[:, [support]]
    shear = effect.endswith("shear")
    effects, scale = (solution.shear, 2 / span) if shear else (solution.moment, 8 / span**2)
    signs = (1, -1) if shear else (1,) if effect == "sagging" else (-1,)
    clear = abs(solution.places[:, None] - run.supports).min(axis=1)
    reach = (beam.depth / 2 if shear else beam.end_zone) if effect.startswith("inner") else 0.0
    # The station before the zone's edge stands for the edge.
    kept = np.convolve(clear >= reach, [1, 1, 1], "same") > 0
    tables = [
        np.vstack([solution.places, scale * _coefficients(beam, solution, effects, s)])
        for s in signs
    ]
    return np.hstack([table[:, kept] for table in tables])


@lru_cache(maxsize=256)
def places(beam: RunBeam, effect: str, support: int | None = None) -> tuple[Place, ...]:
    """`effect` is sagging, hogging, shear, reaction or lift; or inner_hogging or inner_shear, which
    are those of the interior panels. Only the places that govern under some mix of loads are kept."""
    table = np.hstack(
        [_stations(beam, solve(beam.run, r), effect, support) for r in beam.flexibilities]
    )
    if not table.size:
        return ()
    at, table = table[0], np.where(abs(table[1:]) < 1e-9, 0.0, table[1:])
    return tuple(Place(float(at[n]), tuple(table[:, n].tolist())) for n in _governing(table))


@lru_cache(maxsize=1)
def _mixes() -> np.ndarray:
    """Of the loads, each on a scale of its own. The relief is a part of the dead load."""
    dice, size = np.random.default_rng(0), (_MIXES, len(RunLineLoads._fields))
    mixes = 10 ** (-2.5 * dice.random(size) ** 1.5) * (dice.random(size) < 0.7)
    mixes[:, 1] = mixes[:, 0] * dice.uniform(0.2, 1, _MIXES)
    return mixes


def _governing(table: np.ndarray) -> list[int]:
    """Each round after the first tries mixes near those that the last one served worst."""
    sizes = np.maximum(abs(table).max(axis=1), 1e-9)
    sizes[:2] = sizes[:2].max()
    useful = np.flatnonzero((table > 0).any(axis=0))
    if not useful.size:
        return []
    stations, mixes, dice = table[:, useful].T / sizes, _mixes(), np.random.default_rng(1)
    kept: list[int] = []
    for _ in range(_ROUNDS):
        found = stations @ mixes.T
        most, reached = found.max(axis=0, initial=0), found[kept].max(axis=0, initial=0)
        hard = []
        while (short := (most - reached) / np.maximum(most, 1e-3)).max() > _TOLERANCE:
            hard.append(short.argmax())
            kept.append(int(found[:, hard[-1]].argmax()))
            reached = np.maximum(reached, found[kept[-1]])
        near = mixes[[*hard, *np.argsort(-short)[:40]]].repeat(10, axis=0)
        mixes = near * dice.lognormal(0, 0.6, near.shape)
        mixes[:, 1] = np.minimum(mixes[:, 1], mixes[:, 0])
    return sorted(useful[kept])
