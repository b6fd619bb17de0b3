"""The lightest design that meets a request, found by the search and confirmed by `run`."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ductwork_cli.common.studies.gap import gap
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.design.run import run
from ductwork_cli.rectangular.search.arrangements import corner_options
from ductwork_cli.rectangular.search.branch_and_bound import BranchAndBound, Progress, StopRule
from ductwork_cli.rectangular.search.governing_cases import SearchCache
from ductwork_cli.rectangular.search.picks import with_picks
from ductwork_cli.rectangular.search.request import SearchRequest
from ductwork_cli.rectangular.search.space import SearchSpace, space_of

# `run` checks the connections too, and one of those may fail every design. So the search gives up
# once `run` has failed this many of its winners.
_MOST_REJECTED = 40
# By how much the search's estimate of the connections may overstate a whole duct.
_CONNECTION_MARGIN = 1.01


class ConfirmedOutcome(NamedTuple):
    """The best design that `run` passes, if any.

    With a design, `bound` is its true cost less the gap that the search proved. That proof uses the
    estimated connections, and leaves out the nodes whose winners `run` has failed.
    """

    result: Result | None
    bound: float
    interrupted: bool = False


def _option_counts(space: SearchSpace) -> list[int]:
    """The number of options for each pick that a wide space can add to."""
    series_counts = [len(series) for series in space.series.values()]
    return [*series_counts, len(space.grids), space.thickness.shape[1], space.spacing.shape[1]]


class DuctSearch:
    """The searches for one request. Each takes up the work of those before it."""

    @np.errstate(all="ignore")
    def __init__(self, request: SearchRequest, cache: SearchCache | None = None) -> None:
        """`cache` is that of an earlier search of the same duct, with other picks held."""
        self.request = request
        self.cache = cache or SearchCache()
        self.space = space_of(request)
        self._trees = BranchAndBound(request.session, self.space, self.cache)

    def best(self, beat: float = np.inf, progress: Progress | None = None) -> ConfirmedOutcome:
        """The best design that costs under `beat`.

        If nothing in the usual space passes, and there is nothing to beat, the space is widened.
        """
        outcome = self.cheapest(StopRule(), beat=beat, progress=progress)
        nothing_passes = not outcome.result and not outcome.interrupted and beat == np.inf
        if nothing_passes and self._widen():
            outcome = self.cheapest(StopRule(), progress=progress)
        return self._against_other_corners(outcome)

    @np.errstate(all="ignore")
    def cheapest(
        self,
        stop: StopRule,
        most_rings: float = np.inf,
        beat: float = np.inf,
        progress: Progress | None = None,
    ) -> ConfirmedOutcome:
        """The cheapest design under `beat` in the space as it stands, with at most so many
        intermediate rings. Only a design that `run` passes is ever given."""
        for _ in range(_MOST_REJECTED):
            design, bound, interrupted = self._trees.cheapest(
                stop, most_rings=most_rings, beat=beat, progress=progress
            )
            if not design:
                break
            try:
                result = run(with_picks(self.request, design))
            except KeyboardInterrupt:  # the first Ctrl-C must not lose the design
                interrupted = True
                result = run(with_picks(self.request, design))
            if result.ok:
                # The true cost of welds and connections differs from the search's estimate. So the
                # bound is scaled to the true cost, which keeps the gap that the search proved.
                cost = self.space.prices.of(result.takeoff)
                return ConfirmedOutcome(result, cost * (1 - gap(design.cost, bound)), interrupted)
            self._trees.reject(design)
            if interrupted:
                break
        return ConfirmedOutcome(None, bound, interrupted)

    @np.errstate(all="ignore")
    def _widen(self) -> bool:
        """Goes over to the wide space, and says whether that has anything new."""
        wide_space = space_of(self.request, wide=True)
        if _option_counts(wide_space) == _option_counts(self.space):
            return False
        self.space = wide_space
        self._trees = BranchAndBound(self.request.session, wide_space, self.cache)
        return True

    def _against_other_corners(self, best: ConfirmedOutcome) -> ConfirmedOutcome:
        """The cheaper of this design and the best with the other corners, by their true bills.

        The search only estimates the connections, and those of the two corners differ most.
        """
        session = self.request.session
        if not best.result or best.interrupted or not session.connections.design:
            return best
        prices = self.space.prices
        cost = prices.of(best.result.takeoff)
        for corners in corner_options(self.request):
            if corners == best.result.session.stiffeners.corners:
                continue
            request = self.request._replace(
                session=session.with_answers({"stiffeners.corners": corners}),
                held=self.request.held | {"stiffeners.corners"},
            )
            search = DuctSearch(request, self.cache)
            rival = search.cheapest(StopRule(), beat=cost * _CONNECTION_MARGIN)
            if rival.result and prices.of(rival.result.takeoff) < cost:
                return rival
        return best
