"""The lightest or cheapest duct, and the few that trade weight for less weld."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ductwork_cli.checks.calculation import Study, as_strict_json
from ductwork_cli.checks.check import Check, governing
from ductwork_cli.common.studies.gap import gap
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.design.run import run
from ductwork_cli.rectangular.design.selection.rings import intermediate_counts
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.rectangular.search.arrangements import PLATE_KEYS
from ductwork_cli.rectangular.search.branch_and_bound import Progress, StopRule
from ductwork_cli.rectangular.search.request import SearchRequest, input_faults, request_holding
from ductwork_cli.rectangular.search.space import Prices, prices_of

from .completion import KEYS_OF_CHOICE, KIND_KEYS, Rival, choice_label, other_ways
from .lightest import DuctSearch
from .own_design import held_picks, request_to_optimize, restrictions_against
from .strongest import strongest

_ALTERNATIVES = 3
_FEWER_RINGS = 0.87  # each alternative has at most this share of the last one's rings
_END_RINGS = 2  # the rings at the duct's two ends, which that share counts too
_WORTH_TELLING = 0.997  # a rival is sought only under this share of the best design's cost

# These designs are only for comparison, so less is spent on them.
_STOP_FOR_ALTERNATIVES = StopRule(gap=0.03, work_for_exact=80_000, most_work=300_000)
_STOP_FOR_RIVALS = StopRule(gap=0.03, work_for_exact=50_000, most_work=500_000)


@dataclass(frozen=True)
class Optimum(Study):
    """What `optimize` found. If nothing passes, `result` is the strongest design tried, and fails.

    A gap is the share of a design's cost by which another may yet beat it: 0 if it is exact.
    """

    result: Result
    alternatives: tuple[Result, ...]  # each with fewer rings than the last
    own: Result | None  # the session's own design, if it has one
    prices: Prices
    gap: float = 0.0
    alternative_gaps: tuple[float, ...] = ()
    stopped_early: bool = False  # by Ctrl-C, before the best was proved
    held: tuple[str, ...] = ()  # the picks that stayed as in the session
    excluded_by: tuple[str, ...] = ()  # the keys that rule out `own`, if it would have won
    lighter_rivals: tuple[Rival, ...] = ()  # each with one held choice made the other way

    @property
    def session(self) -> Session:
        return self.result.session

    @property
    def blocking(self) -> Check | None:
        """The check that the strongest design fails by most, if nothing passes."""
        return None if self.ok else governing(self.result.checks)

    @property
    def by_cost(self) -> bool:
        return self.session.optimize.objective == "cost"

    def to_dict(self) -> dict[str, Any]:
        """The JSON of `optimize`: the winner's result, with the keys of the search."""
        weight = self.result.takeoff.weight()
        rivals = []
        for label, rival in self.lighter_rivals:
            if rival:
                saving = weight - rival.takeoff.weight()
                rivals.append({"choice": label, "saving_lb": saving, **self._cost_entry(rival)})
        alternatives = []
        for result, its_gap in zip(self.alternatives, self.alternative_gaps, strict=True):
            summary = {key: value for key, value in result.to_dict().items() if key != "checks"}
            alternatives.append(summary | self._cost_entry(result) | {"gap": its_gap})
        blocking = self.blocking
        search = {
            **self._cost_entry(self.result),
            "saving_lb": self.own.takeoff.weight() - weight if self.own and self.ok else None,
            "blocked_by": f"{blocking.member}: {blocking.check}" if blocking else None,
            "gap": self.gap if self.ok else None,
            "stopped_early": self.stopped_early,
            "held": self.held,
            "own_design_excluded_by": self.excluded_by,
            "lighter_rivals": rivals,
            "alternatives": alternatives,
        }
        return self.result.to_dict() | dict(as_strict_json(search))

    def _cost_entry(self, result: Result) -> dict[str, float]:
        return {"cost": self.prices.of(result.takeoff)} if self.by_cost else {}


def optimize(session: Session, progress: Progress | None = None) -> Optimum:
    """The best design in the space that the session's `optimize` section describes.

    `progress` is called now and then with the best cost so far and the proved bound. On Ctrl-C the
    best so far is returned, if there is one, as `stopped_early`.
    """
    request = request_to_optimize(session)
    search = DuctSearch(request)
    prices = search.space.prices

    # The session's own design competes, if it passes and the `optimize` keys allow it.
    own = run(request.own_design) if request.own_design else None
    own_cost = np.inf
    excluded_by: tuple[str, ...] = ()
    competitor = None
    if own and _is_good_enough_to_compete(own):
        own_cost = prices.of(own.takeoff)
        excluded_by = restrictions_against(own)
        competitor = None if excluded_by else own

    best, bound, interrupted = search.best(own_cost if competitor else np.inf, progress)
    if not best and competitor:
        best = run(competitor.as_issued())  # with its selected members named, as a winner's are
    if not best and interrupted:
        raise KeyboardInterrupt
    if not best:
        return Optimum(
            result=strongest(request, search.space),
            alternatives=(),
            own=own,
            prices=prices,
            held=held_picks(request),
            excluded_by=excluded_by,
        )

    cost = prices.of(best.takeoff)
    own_is_better = own_cost < cost * (1 - 1e-9)
    optimum = Optimum(
        result=best,
        alternatives=(),
        own=own,
        prices=prices,
        gap=gap(cost, bound),
        stopped_early=interrupted,
        held=held_picks(request),
        excluded_by=excluded_by if own_is_better else (),
    )
    try:
        if not interrupted:
            optimum, interrupted = _with_less_weld(search, optimum)
        if not interrupted:
            optimum = replace(optimum, lighter_rivals=_lighter_rivals(search, best, cost))
    except KeyboardInterrupt:
        pass  # the best is proved already, and the rest is only for comparison
    return optimum


def _is_good_enough_to_compete(own: Result) -> bool:
    """Whether the session's own design passes.

    With `free_all` the search leaves nothing undecided, such as the bracing of pinned rings. The
    own design must then be as complete, or it would win by what it leaves out.
    """
    if own.session.optimize.free_all:
        return own.verdict == "pass"
    return own.ok


def _with_less_weld(search: DuctSearch, optimum: Optimum) -> tuple[Optimum, bool]:
    """The optimum with its alternatives, and whether Ctrl-C cut the search for them short."""
    last = optimum.result
    interrupted = False
    while len(optimum.alternatives) < _ALTERNATIVES and not interrupted:
        rings = max(intermediate_counts(last.session))
        most_rings = min(_FEWER_RINGS * (rings + _END_RINGS) - _END_RINGS, rings - 1)
        result, bound, interrupted = search.cheapest(_STOP_FOR_ALTERNATIVES, most_rings)
        if not result:
            break
        its_gap = gap(optimum.prices.of(result.takeoff), bound)
        optimum = replace(
            optimum,
            alternatives=(*optimum.alternatives, result),
            alternative_gaps=(*optimum.alternative_gaps, its_gap),
        )
        last = result
    return optimum, interrupted


def _lighter_rivals(search: DuctSearch, best: Result, cost: float) -> tuple[Rival, ...]:
    """The designs that would beat the best if one choice that was held were made another way."""
    lighter = []
    for label, request in _rival_requests(search.request, best):
        rival_search = DuctSearch(request, search.cache)
        result, _, interrupted = rival_search.cheapest(_STOP_FOR_RIVALS, beat=cost * _WORTH_TELLING)
        if result and prices_of(request.session).of(result.takeoff) < cost:
            lighter.append(Rival(label, result))
        if interrupted:
            break
    return tuple(lighter)


def _rival_requests(request: SearchRequest, best: Result) -> Iterator[tuple[str, SearchRequest]]:
    """A label and a request for each other way to make a held choice, on the best design's plate.

    The choices are the corners, the lateral system and the struts. Only one changes at a time.
    """
    for choice, keys in KEYS_OF_CHOICE.items():
        if not request.held.issuperset(keys):
            continue
        held = request.held.union(PLATE_KEYS, KIND_KEYS)
        if choice == "lateral":  # that concerns only the bearing rings, so the others can stay
            held |= {"stiffeners.sections", "stiffeners.depth"}
        for other in other_ways(best.session, choice):
            rival = request_holding(other, held, request.own_design)
            if not input_faults(rival.session):
                yield choice_label(other, choice), rival
