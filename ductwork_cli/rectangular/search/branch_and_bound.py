"""The main loop of the search: it keeps the incumbent, picks a tree to work on, and stops.

Each step works on a few branches of one tree, and only as far as a *cutoff*: the cost at which a
design is of no more interest. Once there is an incumbent, the cutoff is its cost, less any gap that
is accepted. Before that there is nothing to prune by, so the cutoff starts a little above the
tree's lower bound and rises at each step.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.schema import Session

from .governing_cases import SearchCache
from .layouts import passing_layouts
from .picks import FoundDesign
from .space import SearchSpace
from .tree import SearchTree

# It is called with the incumbent's cost, or None if there is none yet, and the lower bound.
Progress = Callable[[float | None, float], None]

# These set only the order and the size of the steps. No bound depends on them.
_FIRST_WIDTH = 2  # branches in a tree's first step
_GREATEST_WIDTH = 2_048
_WIDENING_WITHOUT_INCUMBENT = 1.5  # from one step of a tree to its next
_WIDENING_WITH_INCUMBENT = 6
_MOST_WIDENINGS = 20
_CUTOFF_OVER_BOUND = 1.25  # while there is no incumbent
_CUTOFF_GROWTH = 1.15  # in one round of all the trees
_HEAD_START = 3  # steps of the likeliest tree

_ROUNDING = 1e-9


class StopRule(NamedTuple):
    """When a search may stop short of a full proof. Work is as `SearchCache` counts it."""

    gap: float = 0.0049  # of the incumbent's cost, which is under 0.5% of the lower bound too
    work_for_exact: float = 500_000  # after so much, it settles for a proof within `gap`
    most_work: float = np.inf  # after so much, it settles for what it has


class SearchOutcome(NamedTuple):
    """The best design that was found, if any. No design costs less than `bound`."""

    design: FoundDesign | None
    bound: float
    interrupted: bool = False


class _SearchState:
    """Where one call of `BranchAndBound.cheapest` has got to."""

    def __init__(self, trees: list[SearchTree], incumbent: FoundDesign | None, beat: float) -> None:
        self.incumbent = incumbent
        self.beat = beat  # the cost that any design must be under
        self.bounds = dict.fromkeys(trees, 0.0)  # on the designs that each has yet to give
        self.steps = dict.fromkeys(trees, 0)
        self.trial_cutoff = 0.0  # for use while there is no incumbent

    @property
    def upper_bound(self) -> float:
        return self.incumbent.cost if self.incumbent else self.beat

    @property
    def lower_bound(self) -> float:
        """It holds because any design is either found already, or still in one of the trees."""
        return min([self.upper_bound, *self.bounds.values()])

    def outcome(self, interrupted: bool) -> SearchOutcome:
        return SearchOutcome(self.incumbent, self.lower_bound, interrupted)


class BranchAndBound:
    """The trees of one space. They keep their bounds, so a later search takes up their work."""

    def __init__(self, session: Session, space: SearchSpace, cache: SearchCache) -> None:
        self._cache = cache
        cache.begin_space()
        self._designs: list[FoundDesign] = []  # every incumbent so far
        self._last_winner: SearchTree | None = None  # the tree that gave the latest of them
        self._trees: list[SearchTree] = []
        for part in space.parts():
            layouts = passing_layouts(basis_for(session), part)
            if not layouts.size:
                continue
            for grid in space.grids:
                struts = {
                    "struts.bays_across": grid.across,
                    "struts.bays_high": grid.high,
                    "struts.diagonals": space.diagonals,  # only pinned rings take them
                }
                self._trees.append(SearchTree(session.with_values(struts), part, layouts, cache))

    def reject(self, design: FoundDesign) -> None:
        """Forgets a design that has failed a check outside the search.

        Its node was closed when it was found, so heavier rings in that node are never tried.
        """
        self._designs.remove(design)

    def cheapest(
        self, stop: StopRule, most_rings: float, beat: float, progress: Progress | None
    ) -> SearchOutcome:
        """The cheapest design that costs under `beat`, with at most so many intermediate rings.

        On Ctrl-C it gives the incumbent and the bound as they stand.
        """
        eligible = [
            design
            for design in self._designs
            if design.ring_count <= most_rings and design.cost < beat
        ]
        incumbent = min(eligible, key=lambda design: design.cost, default=None)
        state = _SearchState(self._trees, incumbent, beat)

        def report() -> None:
            if progress:
                best = state.upper_bound
                progress(best if best < np.inf else None, state.lower_bound)

        try:
            with self._cache.reporting(report):
                self._search(state, stop, most_rings, report)
        except KeyboardInterrupt:
            return state.outcome(interrupted=True)
        return state.outcome(interrupted=False)

    def _search(
        self, state: _SearchState, stop: StopRule, most_rings: float, report: Callable[[], None]
    ) -> None:
        """Takes steps until every tree is pruned, or the work runs out."""
        work_at_start = self._cache.work
        for tree in self._trees:
            state.bounds[tree] = tree.lower_bound(most_rings)
        while True:
            work = self._cache.work - work_at_start
            if work >= stop.most_work:
                return
            accepted_gap = stop.gap if work > stop.work_for_exact else _ROUNDING
            cutoff = state.upper_bound * (1 - accepted_gap)
            unpruned = [tree for tree in self._trees if state.bounds[tree] < cutoff]
            if not unpruned:
                return

            tree = self._next_tree(state, unpruned)
            if not state.incumbent:
                state.trial_cutoff = max(
                    state.trial_cutoff * (_CUTOFF_GROWTH ** (1 / len(unpruned))),
                    _CUTOFF_OVER_BOUND * tree.least_branch_bound(most_rings),
                )
                cutoff = min(cutoff, state.trial_cutoff + _ROUNDING)
            design = tree.step(most_rings, cutoff, _width_of_step(state, tree))
            state.steps[tree] += 1
            if design:
                self._designs.append(design)
                state.incumbent = design
                self._last_winner = tree
            state.bounds[tree] = tree.lower_bound(most_rings)
            report()

    def _next_tree(self, state: _SearchState, unpruned: list[SearchTree]) -> SearchTree:
        """The tree to take the next step in.

        The likeliest has a head start, to find an incumbent. Then each other tree has one step, in
        case it has a better one. Then the last winner goes on until it is pruned, and the rest take
        turns.
        """
        if not state.incumbent and sum(state.steps.values()) < _HEAD_START:
            if self._last_winner in unpruned:
                return self._last_winner
            return unpruned[0]

        def priority(tree: SearchTree) -> tuple[bool, bool, int]:
            has_had_a_turn = state.steps[tree] > 0
            return has_had_a_turn, tree is not self._last_winner, state.steps[tree]

        return min(unpruned, key=priority)


def _width_of_step(state: _SearchState, tree: SearchTree) -> int:
    """How many branches to work on. Narrow steps find a design soon; wide ones prune quickly."""
    widening = _WIDENING_WITH_INCUMBENT if state.incumbent else _WIDENING_WITHOUT_INCUMBENT
    width = _FIRST_WIDTH * widening ** min(state.steps[tree], _MOST_WIDENINGS)
    return int(min(width, _GREATEST_WIDTH))
