"""Goes through every design that is cheaper than the best so far, and so proves a bound."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.round.schema import RINGS, RoundSession

from .screening import PairScreening
from .selection import Cost, Judge, Stock, with_rings

# Work is counted in pairs screened, so that the answer is the same on any machine.
THOROUGH, BRISK = 800_000, 100_000
_A_TRIAL = 400
_A_STEP = 100_000  # pairs: the bound is raised past so many at a time


class _Cell:
    """One shell and spacing, with the rings of each kind that some pair under `most` has."""

    def __init__(
        self, shell: RoundSession, stocks: Sequence[Stock], cost: Cost, most: float
    ) -> None:
        self.shell, self.stocks = shell, stocks
        rings, supports = (stock.fitting(shell) for stock in stocks)
        if (steady := PairScreening(shell, rings, supports).steady_in_wind()).any():
            rings = rings.take(np.flatnonzero(steady))
        tables = zip(RINGS, (rings.table.take(np.s_[:, None]), supports.table), strict=True)
        costs = cost(shell.with_values({f"{stage}.sections": table for stage, table in tables}))
        kept = [np.flatnonzero(costs.min(axis=axis) < most) for axis in (1, 0)]
        self.costs, self.members = (
            costs[np.ix_(*kept)],
            (rings.take(kept[0]), supports.take(kept[1])),
        )
        self.hard: dict[object, Cases] = {}  # the combinations that have failed its designs

    def screen(self) -> PairScreening:
        """Made afresh, since one for every cell would fill the memory."""
        return PairScreening(self.shell, *self.members)

    def built(self, pair: np.ndarray) -> RoundSession:
        own = zip(self.stocks, self.members, pair, strict=True)
        return with_rings(self.shell, *(stock.shapes[x.places[n]] for stock, x, n in own))

    def between(self, least: float, most: float) -> np.ndarray:
        """From the cheapest."""
        pairs = np.argwhere((self.costs >= least) & (self.costs < most))
        return pairs[self.costs[tuple(pairs.T)].argsort(kind="stable")]


class Proof:
    """No design of these `shells` that passes costs less than `bound`."""

    def __init__(
        self,
        shells: Sequence[RoundSession],
        stocks: Sequence[Stock],
        judge: Judge,
        cost: Cost,
        best: float,
        work: float,
    ) -> None:
        self.judge, self.cost, self.best, self.work_left = judge, cost, best, work
        cells = (_Cell(shell, stocks, cost, best) for shell in shells)
        self.cells = [
            x for x in cells if x.costs.size and x.screen().shell_may_pass(judge.decisive)
        ]
        self.bound = min((float(cell.costs.min()) for cell in self.cells), default=best)

    def _cheapest(self, cell: _Cell, pairs: np.ndarray) -> RoundSession | None:
        """From the dearest: the combination that fails a near miss rules out most of the rest."""
        screen, found = cell.screen(), None
        for case in cell.hard.values():
            pairs = screen.hopeful(pairs, case) if len(pairs) > 1 else pairs
        while len(pairs) and screen.work < self.work_left:
            self.work_left -= _A_TRIAL
            built, pairs = cell.built(pairs[-1]), pairs[:-1]
            if not (hardest := self.judge.hardest(built)):
                found = built if self.judge.confirms(built) else found
                continue
            cases, row = hardest
            key = cases.condition, cases.creep, cases.softened, cases.combinations[row].id
            if len(pairs) and key not in cell.hard:
                cell.hard[key] = cases.only(row)
                pairs = screen.hopeful(pairs, cell.hard[key])
        self.work_left -= screen.work
        return found

    def better(self) -> Iterator[RoundSession | None]:
        """For each cell in turn, any design that beats the best. It ends early if the work runs out."""
        costs = np.sort(np.concatenate([[], *(x.costs[x.costs < self.best] for x in self.cells)]))
        for step in (*costs[_A_STEP::_A_STEP], np.inf):
            for cell in self.cells:
                pairs = cell.between(self.bound, min(step, self.best * (1 - 1e-9)))
                if built := self._cheapest(cell, pairs):
                    self.best = self.cost(built)
                yield built
                if self.work_left <= 0:
                    return
            self.bound = float(min(step, self.best))
