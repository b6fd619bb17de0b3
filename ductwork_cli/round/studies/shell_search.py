"""The two phases of `round.search`, run over every thickness and number of bays."""

from __future__ import annotations

import math
from collections.abc import Callable
from itertools import product

from ductwork_cli.round.schema import RoundSession
from ductwork_cli.round.search.bisection import good_design
from ductwork_cli.round.search.checker import DesignChecker
from ductwork_cli.round.search.proof import OptimalityProof

from .space import RoundSpace, cost_of, plate_cost, with_shell

# It is called with the incumbent's cost, and the lower bound or -inf if there is none yet.
Progress = Callable[[float | None, float], None]

_MOST_MISSES = 2  # closer spacings that gain nothing, before the next thickness is tried


class ShellSearch:
    """Finds the best design in a space. What it has found stays, if Ctrl-C cuts it short.

    No design that passes costs less than `bound`.
    """

    def __init__(
        self,
        session: RoundSession,
        space: RoundSpace,
        margin: float = 1.0,
        progress: Progress | None = None,
    ) -> None:
        """A design of another thickness is sought too, if within `margin` times the best's cost."""
        self._session = session
        self._space = space
        self._margin = margin
        self._progress = progress
        self._checker = DesignChecker(session)
        self._best_by_thickness: dict[float, RoundSession] = {}
        self.bound = 0.0

    def run(self, work: float) -> None:
        """Finds a good design, and then spends up to `work` on going through all that are cheaper."""
        self._find_good_designs()
        if self._best_by_thickness:
            self._prove(work)

    def designs(self) -> list[RoundSession]:
        """The best design that has been found of each thickness, from the cheapest up."""
        return sorted(self._best_by_thickness.values(), key=cost_of)

    def _find_good_designs(self) -> None:
        """Bisects for rings on each promising shell. What it skips is left to the proof."""
        best_cost = math.inf
        for thickness in self._space.thicknesses:
            beat = best_cost * self._margin
            if plate_cost(with_shell(self._session, thickness, bays=2)) >= beat:
                return  # and so does every thicker plate
            misses = 0
            for bays in self._space.bay_counts:
                shell = with_shell(self._session, thickness, bays)
                design = good_design(shell, self._space.stocks, self._checker, cost_of, beat=beat)
                if design:
                    self._best_by_thickness[thickness] = design
                    beat = cost_of(design)
                    best_cost = min(best_cost, beat)
                    misses = 0
                    self._report(best_cost)
                elif thickness in self._best_by_thickness:
                    misses += 1
                    if misses == _MOST_MISSES:
                        break

    def _prove(self, work: float) -> None:
        best_cost = cost_of(self.designs()[0])
        shells = []
        for thickness, bays in product(self._space.thicknesses, self._space.bay_counts):
            shell = with_shell(self._session, thickness, bays)
            if plate_cost(shell) < best_cost:
                shells.append(shell)
        proof = OptimalityProof(
            shells, self._space.stocks, self._checker, cost_of=cost_of, beat=best_cost, work=work
        )
        try:
            for better in proof.steps():
                if better:
                    self._best_by_thickness[better.plate.thickness] = better
                self.bound = proof.bound
                self._report(proof.best_cost)
        finally:
            self.bound = proof.bound

    def _report(self, best_cost: float) -> None:
        if self._progress:
            self._progress(best_cost, self.bound or -math.inf)
