"""One search, over the trees of every grid of struts."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.schema import Session

from .arrangements import BAY_KEYS
from .decisive import SearchCache
from .space import Space
from .tree import Found, Tree, plate_choices

Progress = Callable[[float | None, float], None]  # the best cost so far, and the proved bound

_FIRST_WIDTH, _MOST_WIDTH = 2, 2_048  # stems in one step
# While no design is known, a step looks this far over its bound, and further than the last did.
_REACH, _CREEP = 1.25, 1.15
_WIDENING = 6  # of each step, once there is a design to prune by
_HEAD_START = 3  # steps of the likeliest tree
_ROUNDING = 1e-9


class StopRule(NamedTuple):
    """After `exact` work a search settles for a proved `gap`. After `most`, for what it has."""

    gap: float = 0.0049  # under 0.5%, of the design or of the bound
    exact: float = 500_000
    most: float = np.inf


class SearchOutcome(NamedTuple):
    """No design costs less than `bound`."""

    found: Found | None
    bound: float
    interrupted: bool = False


class Forest:
    def __init__(
        self, session: Session, space: Space, lessons: SearchCache, progress: Progress | None
    ) -> None:
        self.space, self.progress, self.lessons = space, progress, lessons
        lessons.tables.clear()  # they hold for one space only
        self.found: list[Found] = []
        self.trees: list[Tree] = []
        self._winner: Tree | None = None
        for part in space.parts():
            choices = plate_choices(basis_for(session), part)
            for grid in space.grids if choices.size else ():
                arranged = dict(zip(BAY_KEYS, grid, strict=True))
                trial = session.with_values(arranged | {"struts.diagonals": space.diagonals})
                self.trees.append(Tree(trial, part, choices, self.lessons))

    def cheapest(self, patience: StopRule, most_rings: float, beat: float) -> SearchOutcome:
        """Of the designs with at most this many intermediate rings, if it costs under `beat`."""
        allowed = (f for f in self.found if f.rings <= most_rings and f.cost < beat)
        best, start = min(allowed, key=lambda found: found.cost, default=None), self.lessons.work
        bounds = dict.fromkeys(self.trees, 0.0)
        steps, sights = dict.fromkeys(self.trees, 0), 0.0

        def cost() -> float:
            return best.cost if best else beat

        def lowest() -> float:
            return min([cost(), *bounds.values()])

        def report() -> None:
            if self.progress:
                self.progress(cost() if cost() < np.inf else None, lowest())

        self.lessons.on_work = report
        try:
            bounds.update((tree, tree.bound(most_rings)) for tree in self.trees)
            while (work := self.lessons.work - start) < patience.most:
                limit = cost() * (1 - (patience.gap if work > patience.exact else _ROUNDING))
                if not (live := [tree for tree in self.trees if bounds[tree] < limit]):
                    break
                if not best and sum(steps.values()) < _HEAD_START:
                    tree = self._winner if self._winner in live else live[0]
                else:
                    # Each gets a turn to find a better design before the winner's proof begins.
                    tree = min(
                        live, key=lambda t: (min(steps[t], 1), t is not self._winner, steps[t])
                    )
                if not best:
                    sights = max(
                        sights * (_CREEP ** (1 / len(live))), _REACH * tree.close_bound(most_rings)
                    )
                    limit = min(limit, sights + _ROUNDING)
                width = _FIRST_WIDTH * (_WIDENING if best else 1.5) ** min(steps[tree], 20)
                steps[tree] += 1
                if found := tree.step(most_rings, limit, int(min(width, _MOST_WIDTH))):
                    self.found.append(found)
                    best, self._winner = found, tree
                bounds[tree] = tree.bound(most_rings)
                report()
        except KeyboardInterrupt:
            return SearchOutcome(best, lowest(), True)
        finally:
            self.lessons.on_work = lambda: None  # or the trees would outlive the search
        return SearchOutcome(best, lowest())
