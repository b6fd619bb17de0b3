"""Goes through every design that is cheaper than the incumbent, and so proves a lower bound.

The designs are taken in bands of cost, from the cheapest up. Each design in a band is shown to fail,
or costs no less than one that passes. So once a band is done on every shell, nothing under its top
can beat the incumbent, and the bound rises to there.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence

import numpy as np

from ductwork_cli.checks.candidates import Index
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.round.schema import RoundSession

from .assembly import CostOf, with_rings
from .checker import DesignChecker
from .screening import PairScreening
from .stock import RingStocks

# Work is counted in pairs screened and not in seconds, so that the answer is the same on any machine.
THOROUGH_WORK = 800_000
QUICK_WORK = 100_000
_WORK_OF_ONE_DESIGN = 400  # when it is checked by itself
_DESIGNS_IN_A_BAND = 100_000
_ROUNDING = 1e-9


class _ShellDesigns:
    """The designs on one shell that could cost under `beat`.

    A pair is two indices, into `rings` and into `supports`. `costs` runs by those two.
    """

    def __init__(
        self, shell: RoundSession, stocks: RingStocks, cost_of: CostOf, beat: float
    ) -> None:
        self._shell = shell
        self._stocks = stocks
        rings = stocks.ring.fitting(shell)
        supports = stocks.support.fitting(shell)
        # A ring that ovals in the wind fails with any support ring.
        steady = PairScreening(shell, rings, supports).steady_in_wind()
        if steady.any():
            rings = rings.take(np.flatnonzero(steady))

        # A column of rings against a row of support rings gives the cost of every pair.
        every_pair = {
            "stiffeners.sections": rings.shapes.take(np.s_[:, None]),
            "bearing.sections": supports.shapes,
        }
        costs = np.asarray(cost_of(shell.with_values(every_pair)))
        useful_rings = np.flatnonzero(costs.min(axis=1) < beat)
        useful_supports = np.flatnonzero(costs.min(axis=0) < beat)
        self.rings = rings.take(useful_rings)
        self.supports = supports.take(useful_supports)
        self.costs = costs[np.ix_(useful_rings, useful_supports)]
        self.failed_in: dict[Hashable, Cases] = {}  # each a combination that has failed a design

    def screening(self) -> PairScreening:
        """A new screening. One that was kept for every shell would fill the memory."""
        return PairScreening(self._shell, self.rings, self.supports)

    def design(self, pair: Index) -> RoundSession:
        """The shell with one pair of rings on it."""
        ring, support = pair
        return with_rings(
            self._shell,
            self._stocks.ring.shapes[self.rings.places[ring]],
            self._stocks.support.shapes[self.supports.places[support]],
        )

    def pairs_between(self, least: float, most: float) -> Index:
        """A row for each pair that costs `least` or more, and under `most`, from the cheapest up."""
        in_band = (self.costs >= least) & (self.costs < most)
        return np.argwhere(in_band)[self.costs[in_band].argsort(kind="stable")]


class OptimalityProof:
    """Looks for designs on these shells that cost under `beat`, the cost of one that passes.

    `best_cost` is the incumbent's cost. No design that passes costs less than `bound`.
    """

    def __init__(
        self,
        shells: Sequence[RoundSession],
        stocks: RingStocks,
        checker: DesignChecker,
        cost_of: CostOf,
        beat: float,
        work: float,
    ) -> None:
        self._checker = checker
        self._cost_of = cost_of
        self._work_left = work
        self.best_cost = beat
        self._shells = []
        for shell in shells:
            designs = _ShellDesigns(shell, stocks, cost_of, beat)
            if designs.costs.size and designs.screening().shell_may_pass(checker.governing):
                self._shells.append(designs)
        # At first, only that no design is cheaper than the cheapest that is left.
        self.bound = min((float(designs.costs.min()) for designs in self._shells), default=beat)

    def steps(self) -> Iterator[RoundSession | None]:
        """Does one band on one shell at a time, and yields the new incumbent, or None if it has none.

        It ends early if the work runs out. The bound then stays at the top of the last whole band.
        """
        for band_top in self._band_tops():
            for designs in self._shells:
                most = min(band_top, self.best_cost * (1 - _ROUNDING))
                better = self._cheapest_passing(designs, designs.pairs_between(self.bound, most))
                if better:
                    self.best_cost = self._cost_of(better)
                yield better
                if self._work_left <= 0:
                    return
            self.bound = float(min(band_top, self.best_cost))

    def _band_tops(self) -> list[float]:
        cheaper = [designs.costs[designs.costs < self.best_cost] for designs in self._shells]
        costs = np.sort(np.concatenate([np.zeros(0), *cheaper]))
        return [*costs[_DESIGNS_IN_A_BAND::_DESIGNS_IN_A_BAND], np.inf]

    def _cheapest_passing(self, designs: _ShellDesigns, pairs: Index) -> RoundSession | None:
        """The cheapest of these pairs that passes. They are in order, from the cheapest up.

        They are tried from the dearest down. That one is likeliest to be a near miss, and the
        combination that fails a near miss screens out most of the rest.
        """
        screening = designs.screening()
        for case in designs.failed_in.values():
            if len(pairs) > 1:
                pairs = screening.survivors(pairs, case)
        cheapest = None
        while len(pairs) and screening.work < self._work_left:
            self._work_left -= _WORK_OF_ONE_DESIGN
            design = designs.design(pairs[-1])
            pairs = pairs[:-1]
            failure = self._checker.worst_failure(design)
            if not failure:
                if self._checker.passes_in_full(design):
                    cheapest = design
                continue
            cases, row = failure
            key = (cases.condition, cases.creep, cases.softened, cases.combinations[row].id)
            if len(pairs) and key not in designs.failed_in:
                designs.failed_in[key] = cases.only(row)
                pairs = screening.survivors(pairs, designs.failed_in[key])
        self._work_left -= screening.work
        return cheapest
