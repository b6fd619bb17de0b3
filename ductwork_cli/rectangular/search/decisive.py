"""Of hundreds of combinations, a few decide. They are learnt, and tried first."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Sequence

import numpy as np

from ductwork_cli.checks.candidates import Index, ratios_in_batches, surviving
from ductwork_cli.checks.limit import PASS, Limit
from ductwork_cli.common.loads.cases import Cases

Limits = Callable[[Index, Cases], Iterable[Limit]]

_FREQUENCY = 10  # cells that take as long as one ring's modes
_CALL = 1_500  # cells, of one candidate in one combination, that take as long as a call itself
_SAMPLE = 16
_WORTH_ORDERING = 12_000  # cells
_PLAINLY_FAILS = 1.25  # a ratio


class SearchCache:
    """What one search has learnt, and the work that it has done. All its trees share them.

    Work is counted in cells and not in seconds, so that the answer is the same on any machine.
    """

    def __init__(self) -> None:
        self.work, self.on_work = 0.0, lambda: None
        self.tables: dict[Hashable, np.ndarray] = {}
        self._decisive: dict[Hashable, GoverningCases] = {}

    def decisive(
        self, key: Hashable, groups: Callable[[], Sequence[Cases]], of_members: bool = False
    ) -> GoverningCases:
        if key not in self._decisive:
            self._decisive[key] = GoverningCases(groups(), self, of_members)
        return self._decisive[key]


def _spread(index: Index, count: int) -> Index:
    return index[np.unique(np.linspace(0, len(index) - 1, count).astype(int))]


class GoverningCases:
    """Only `passing` passes a candidate. `survivors` can only reject one."""

    def __init__(self, groups: Sequence[Cases], lessons: SearchCache, of_members: bool) -> None:
        """The bounds `of_members` cost little, and so are learnt even where they are far off."""
        self.near, self.effort = (0.0, 0.15) if of_members else (0.9, 1.0)
        self.groups, self.lessons = sorted(groups, key=lambda c: (c.vibrating, len(c))), lessons
        self._places = [(cases, row) for cases in self.groups for row in range(len(cases))]
        self.rows: list[int] = []  # into `_places`
        self._some: dict[tuple[int, ...], list[Cases]] = {}
        self._survived, self._next_sample = 0, 0

    def _grouped(self, rows: Sequence[int]) -> list[Cases]:
        if (key := tuple(sorted(rows))) not in self._some:
            places = [self._places[row] for row in key]
            own = ((c, [row for cases, row in places if cases is c]) for c in self.groups)
            self._some[key] = [cases.only(*rows) for cases, rows in own if rows]
        return self._some[key]

    def _ratios(self, limits: Limits, index: Index, groups: Sequence[Cases]) -> np.ndarray:
        """By combination and candidate."""
        found = [np.zeros((0, len(index)))]
        for cases in groups:
            found.append(ratios_in_batches(self._counted(limits, cases), index, cases))
        return np.concatenate(found)

    def _counted(self, limits: Limits, cases: Cases) -> Callable[[Index], Iterable[Limit]]:
        def counted(index: Index) -> Iterable[Limit]:
            cells = len(index) * (_FREQUENCY if cases.vibrating else len(cases))
            self.lessons.work += self.effort * (_CALL + cells)
            self.lessons.on_work()
            return limits(index, cases)

        return counted

    def _within(self, limits: Limits, index: Index, rows: Sequence[int]) -> Index:
        for cases in self._grouped(rows):
            index = surviving(self._counted(limits, cases), index, cases)
        return index

    def passing(self, limits: Limits, index: Index) -> Index:
        """The full check. It learns the combinations that govern a candidate near its limit."""
        if not len(index) or not self.groups:
            return index
        ratios = self._ratios(limits, index, self.groups)
        worst = ratios.max(axis=0)
        enough = np.where(worst > PASS, np.clip(0.99 * worst, PASS, _PLAINLY_FAILS), 0.97 * worst)
        serves = (ratios > enough)[:, worst > self.near]
        while (serves := serves[:, ~serves[self.rows].any(axis=0)]).size:
            self.rows.append(int(serves.sum(axis=1).argmax()))
        return index[worst <= PASS]

    def survivors(self, limits: Limits, index: Index) -> Index:
        """Now and then a few are checked in full, in case a decisive combination is not yet known."""
        index = self._screened(limits, index, self.rows)
        self._survived += len(index)
        if len(index) and self._survived >= self._next_sample:
            known, before, sample = len(self.rows), len(index), _spread(index, _SAMPLE)
            passed = self.passing(limits, sample)
            whole = len(sample) == before
            index = passed if whole else self._screened(limits, index, self.rows[known:])
            self._survived -= before - len(index)
            self._next_sample = 8 * self._survived + 200
        return index

    def _screened(self, limits: Limits, index: Index, rows: Sequence[int]) -> Index:
        rows = sorted(rows)
        if len(rows) > 1 and len(index) * (len(rows) - 1) > _WORTH_ORDERING:
            # One combination at a time, and first the one that rejects the most of a sample.
            cheap = [row for row in rows if not self._places[row][0].vibrating]
            fails = self._ratios(limits, _spread(index, 4 * _SAMPLE), self._grouped(cheap)) > PASS
            while fails.any() and len(index) * (len(rows) - 1) > _WORTH_ORDERING / 2:
                harshest = int(fails.sum(axis=1).argmax())
                index = self._within(limits, index, [cheap[harshest]])
                rows.remove(cheap[harshest])
                fails = fails[:, ~fails[harshest]]
        return self._within(limits, index, rows)
