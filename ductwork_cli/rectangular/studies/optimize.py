"""The lightest or cheapest duct, and the few that trade weight for less weld."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ductwork_cli.checks.calculation import Study, strict
from ductwork_cli.checks.check import Check, governing
from ductwork_cli.common.studies.gap import gap
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.design.run import run
from ductwork_cli.rectangular.design.selection.rings import intermediate_counts
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.rectangular.search.arrangements import BAY_KEYS, PLATE_KEYS
from ductwork_cli.rectangular.search.brief import holding, input_faults
from ductwork_cli.rectangular.search.forest import Progress, StopRule
from ductwork_cli.rectangular.search.space import Prices, prices_of

from .completion import CHOICES, KIND_KEYS, Rival, label, other_ways
from .lightest import Search
from .own_design import brief_of, held_picks, restrictions_against
from .strongest import strongest

_ALTERNATIVES = 3
_FEWER_RINGS = 0.87  # each alternative has at most this share of the last one's rings
_FOR_ALTERNATIVES = StopRule(gap=0.03, exact=80_000, most=300_000)
_FOR_RIVALS = StopRule(gap=0.03, exact=50_000, most=500_000)
_WORTH_TELLING = 0.997  # of the best's cost
_KEYS_OF = {"corners": ("stiffeners.corners",), "lateral": ("bearing.lateral",), "struts": BAY_KEYS}


@dataclass(frozen=True)
class Optimum(Study):
    """If nothing in the space passes, `result` is the strongest design tried, and fails.

    A gap is the part of a design's cost by which another may yet beat it: 0 if it is exact.
    """

    result: Result
    alternatives: tuple[Result, ...]
    own: Result | None  # the session's own design, if it has one
    prices: Prices
    gap: float = 0.0
    alternative_gaps: tuple[float, ...] = ()
    stopped_early: bool = False  # by Ctrl-C, before the best was proved
    held: tuple[str, ...] = ()  # the picks that stayed as in the session
    excluded_by: tuple[str, ...] = ()  # the keys that rule out a better design: the session's own
    lighter_rivals: tuple[Rival, ...] = ()  # each with one held choice made the other way

    @property
    def session(self) -> Session:
        return self.result.session

    @property
    def blocking(self) -> Check | None:
        return None if self.ok else governing(self.result.checks)

    @property
    def by_cost(self) -> bool:
        return self.session.optimize.objective == "cost"

    def to_dict(self) -> dict[str, Any]:
        def cost(result: Result) -> dict[str, float]:
            return {"cost": self.prices.of(result.takeoff)} if self.by_cost else {}

        def brief(result: Result) -> dict[str, Any]:
            return {k: v for k, v in result.to_dict().items() if k != "checks"} | cost(result)

        own, block, weight = self.own, self.blocking, self.result.takeoff.weight()
        alternatives = zip(self.alternatives, self.alternative_gaps, strict=True)
        extra = {
            **cost(self.result),
            "saving_lb": own.takeoff.weight() - weight if own and self.ok else None,
            "blocked_by": block and f"{block.member}: {block.check}",
            "gap": self.gap if self.ok else None,
            "stopped_early": self.stopped_early,
            "held": self.held,
            "own_design_excluded_by": self.excluded_by,
            "lighter_rivals": [
                {"choice": name, "saving_lb": weight - rival.takeoff.weight(), **cost(rival)}
                for name, rival in self.lighter_rivals
                if rival
            ],
            "alternatives": [brief(result) | {"gap": gap} for result, gap in alternatives],
        }
        return self.result.to_dict() | dict(strict(extra))


def _with_less_weld(search: Search, optimum: Optimum) -> tuple[Optimum, bool]:
    """Also gives whether Ctrl-C cut it short."""
    last, interrupted = optimum.result, False
    while len(optimum.alternatives) < _ALTERNATIVES and not interrupted:
        rings = max(intermediate_counts(last.session))
        fewer = min(_FEWER_RINGS * (rings + 2) - 2, rings - 1)
        result, bound, interrupted = search.within(_FOR_ALTERNATIVES, fewer)
        if not result:
            break
        last, within = result, gap(optimum.prices.of(result.takeoff), bound)
        optimum = replace(
            optimum,
            alternatives=(*optimum.alternatives, result),
            alternative_gaps=(*optimum.alternative_gaps, within),
        )
    return optimum, interrupted


def _lighter_rivals(search: Search, best: Result, cost: float) -> tuple[Rival, ...]:
    """As `rivals`, but with all else held as it was, and only as far as they could win."""
    brief = search.brief
    found, held = [], brief.held.union(PLATE_KEYS, KIND_KEYS)
    for choice in (c for c in CHOICES if brief.held.issuperset(_KEYS_OF[c])):
        for other in other_ways(best.session, choice):
            # The lateral system is the bearing rings' business, so the others can stay.
            kept = ("stiffeners.sections", "stiffeners.depth") * (choice == "lateral")
            if input_faults((rival := holding(other, held.union(kept), brief.own)).session):
                continue
            trial = Search(rival, lessons=search.lessons)
            result, _, interrupted = trial.within(_FOR_RIVALS, beat=cost * _WORTH_TELLING)
            if result and prices_of(other).of(result.takeoff) < cost:
                found.append(Rival(label(other, choice), result))
            if interrupted:
                return tuple(found)
    return tuple(found)


def optimize(session: Session, progress: Progress | None = None) -> Optimum:
    """Search the space that the session's `optimize` section describes.

    `progress` is called now and then with the best cost so far and the proved bound. On Ctrl-C the
    best so far is returned, if there is one, as `stopped_early`.
    """
    brief = brief_of(session)
    search, own = Search(brief, progress), run(brief.own) if brief.own else None
    prices = search.space.prices
    # Set free, the search gives a duct that lacks nothing, and so only such a one can match it.
    sound = own and (own.verdict == "pass" if session.optimize.free_all else own.ok)
    to_beat = prices.of(own.takeoff) if own and sound else np.inf
    against = restrictions_against(own) if own and sound else ()
    best, bound, interrupted = search.best(np.inf if against else to_beat)
    if not best and own and sound and not against:
        best = run(own.as_issued())
    if not best and interrupted:
        raise KeyboardInterrupt
    if not best:
        failing = strongest(brief, search.space)
        return Optimum(failing, (), own, prices, held=held_picks(brief), excluded_by=against)
    cost = prices.of(best.takeoff)
    optimum = Optimum(
        best,
        (),
        own,
        prices,
        gap(cost, bound),
        stopped_early=interrupted,
        held=held_picks(brief),
        excluded_by=against if to_beat < cost * (1 - 1e-9) else (),
    )
    search.fall_silent()
    try:
        if not interrupted:
            optimum, interrupted = _with_less_weld(search, optimum)
        if not interrupted:
            optimum = replace(optimum, lighter_rivals=_lighter_rivals(search, best, cost))
    except KeyboardInterrupt:
        pass  # the best is proved already, and the rest is only for comparison
    return optimum
