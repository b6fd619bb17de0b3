"""A light pair of rings for one shell, found quickly.

It bisects among the efficient shapes, as if a stronger ring always did better. That is nearly true.
What it finds passes, and `proof` looks for anything lighter.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from ductwork_cli.round.schema import RoundSession
from ductwork_cli.shapes import Shape

from .assembly import CostOf, with_rings
from .checker import DesignChecker
from .stock import RingStocks

_FEW_SHAPES = 12  # of so few, the heaviest is tried first
_HEAVIER_RINGS = 2  # tried beyond the lightest that passes, since they relieve the support rings


def good_design(
    shell: RoundSession,
    stocks: RingStocks,
    checker: DesignChecker,
    cost_of: CostOf,
    beat: float = np.inf,
) -> RoundSession | None:
    """The shell with rings that pass in every combination and cost under `beat`, if it finds any."""
    rings = stocks.ring.efficient(shell)
    supports = stocks.support.efficient(shell)
    bisection = _PairBisection(shell, checker, cost_of)
    while True:
        design = bisection.lightest(rings, supports, beat)
        # A failure in the full check teaches a combination, so the next round finds another pair.
        if not design or checker.passes_in_full(design):
            return design


class _PairBisection:
    """Sizes the two rings of one shell, in the governing combinations. Shapes run lightest first."""

    def __init__(self, shell: RoundSession, checker: DesignChecker, cost_of: CostOf) -> None:
        self._shell = shell
        self._checker = checker
        self._cost_of = cost_of

    def lightest(
        self, rings: Sequence[Shape], supports: Sequence[Shape], beat: float
    ) -> RoundSession | None:
        """The cheapest design that it finds under `beat`.

        It takes the lightest ring that passes with the strongest support ring. For that ring and
        the next few, it then finds the lightest support ring.
        """
        rings = _cheaper_than(beat, rings, lambda ring: self._cost(ring, supports[0]))
        lightest_ring = _first_passing(rings, lambda ring: self._may_pass(ring, supports[-1]))
        if lightest_ring is None:
            return None
        best = None
        for ring in rings[lightest_ring : lightest_ring + 1 + _HEAVIER_RINGS]:
            supports = _cheaper_than(beat, supports, partial(self._cost, ring))
            lightest_support = _first_passing(supports, partial(self._may_pass, ring))
            if lightest_support is not None:
                best = with_rings(self._shell, ring, supports[lightest_support])
                beat = self._cost_of(best)
        return best

    def _cost(self, ring: Shape, support: Shape) -> float:
        return self._cost_of(with_rings(self._shell, ring, support))

    def _may_pass(self, ring: Shape, support: Shape) -> bool:
        return self._checker.may_pass(with_rings(self._shell, ring, support))


def _cheaper_than(
    beat: float, shapes: Sequence[Shape], cost: Callable[[Shape], float]
) -> Sequence[Shape]:
    return shapes[: bisect_left(shapes, beat, key=cost)]


def _first_passing(shapes: Sequence[Shape], passes: Callable[[Shape], bool]) -> int | None:
    """The place of the lightest shape that passes, if a middling one or the heaviest does."""
    if not shapes:
        return None
    heaviest = len(shapes) - 1
    middling = min(heaviest, max(len(shapes) // 2, _FEW_SHAPES))
    if passes(shapes[middling]):
        failing = -1
        passing = middling
    elif middling < heaviest and passes(shapes[heaviest]):
        failing = middling
        passing = heaviest
    else:
        return None
    while passing - failing > 1:
        middle = (failing + passing) // 2
        if passes(shapes[middle]):
            passing = middle
        else:
            failing = middle
    return passing
