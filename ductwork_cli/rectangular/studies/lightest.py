"""The lightest design that meets a brief, confirmed by `run`."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ductwork_cli.common.studies.gap import gap
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.design.run import run
from ductwork_cli.rectangular.search.arrangements import corner_options
from ductwork_cli.rectangular.search.brief import Brief
from ductwork_cli.rectangular.search.decisive import SearchCache
from ductwork_cli.rectangular.search.forest import Forest, Progress, StopRule
from ductwork_cli.rectangular.search.picks import with_picks
from ductwork_cli.rectangular.search.space import Space, space_of

_MOST_REFUSED = 40  # by `run`, which checks connections too: one of those may fail every design
_ESTIMATED = 1.01  # by how much the estimate of the connections may overstate a whole duct


class Lightest(NamedTuple):
    """No design in the space costs less than `bound`."""

    result: Result | None
    bound: float
    interrupted: bool = False


def _size(space: Space) -> list[int]:
    lists = (*space.series.values(), space.grids, space.thickness[0], space.spacing[0])
    return [len(one) for one in lists]


class Search:
    @np.errstate(all="ignore")
    def __init__(
        self, brief: Brief, progress: Progress | None = None, lessons: SearchCache | None = None
    ) -> None:
        """`lessons` are those of an earlier search of the same duct, with other picks."""
        self.lessons = lessons or SearchCache()
        self.brief, self.progress, self.space = brief, progress, space_of(brief)
        self._forest = Forest(brief.session, self.space, self.lessons, progress)

    @np.errstate(all="ignore")
    def within(
        self, patience: StopRule, most_rings: float = np.inf, beat: float = np.inf
    ) -> Lightest:
        """In the space as it stands. Only a design that `run` passes is ever returned."""
        for _ in range(_MOST_REFUSED):
            found, bound, interrupted = self._forest.cheapest(patience, most_rings, beat)
            if not found:
                return Lightest(None, bound, interrupted)
            try:
                result = run(with_picks(self.brief, found))
            except KeyboardInterrupt:  # the first must not lose the design
                result, interrupted = run(with_picks(self.brief, found)), True
            if result.ok:
                # Welds and connections may cost more than the search allowed: no part of the gap.
                cost = self.space.prices.of(result.takeoff)
                return Lightest(result, cost * (1 - gap(found.cost, bound)), interrupted)
            self._forest.found.remove(found)
            if interrupted:
                break
        return Lightest(None, bound, interrupted)

    @np.errstate(all="ignore")
    def widen(self) -> bool:
        """Whether there is anything beyond the usual space."""
        space = space_of(self.brief, wide=True)
        if wider := _size(space) != _size(self.space):
            self.space = space
            self._forest = Forest(self.brief.session, space, self.lessons, self.progress)
        return wider

    def fall_silent(self) -> None:
        """Later searches are for other designs, whose costs would mislead."""
        self.progress = self._forest.progress = None

    def best(self, beat: float = np.inf) -> Lightest:
        """If nothing in the usual space passes, and there is nothing to `beat`, it is widened."""
        first = self.within(StopRule(), beat=beat)
        if not (first.result or first.interrupted) and beat == np.inf and self.widen():
            first = self.within(StopRule())
        return self._against_other_corners(first)

    def _against_other_corners(self, best: Lightest) -> Lightest:
        """The search goes by an estimate of the connections, so pinned and rigid corners are
        compared again by their bills."""
        session, result = self.brief.session, best.result
        if not result or best.interrupted or not session.connections.design:
            return best
        cost = self.space.prices.of(result.takeoff)
        for corners in set(corner_options(self.brief)) - {result.session.stiffeners.corners}:
            other = self.brief._replace(
                session=session.with_answers({"stiffeners.corners": corners}),
                held=self.brief.held | {"stiffeners.corners"},
            )
            rival = Search(other, lessons=self.lessons).within(StopRule(), beat=cost * _ESTIMATED)
            if rival.result and self.space.prices.of(rival.result.takeoff) < cost:
                return rival
        return best
