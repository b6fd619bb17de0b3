"""Of hundreds of load combinations, a few govern. They are learnt, and tried first.

A candidate that fails one combination fails, so the few can reject most candidates at a small part
of the cost. They never pass one: only the check in every combination does that. So what has been
learnt changes how quickly the search goes, and cannot make it drop a design that passes.

A *group* here is one `Cases`: combinations that share their allowables and temperature. The
`vibrating` group is the one for natural frequencies, and the others are static.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from contextlib import contextmanager

import numpy as np

from ductwork_cli.checks.candidates import Index, ratios_in_batches, surviving
from ductwork_cli.checks.limit import PASS, Limit
from ductwork_cli.common.loads.cases import Cases

# Gives the limits of some candidates, by their indices, in one group of combinations.
LimitsOf = Callable[[Index, Cases], Iterable[Limit]]

# The unit of work is the check of one ring in one combination.
_WORK_OF_FREQUENCIES = 10  # of one ring
_WORK_OF_A_CALL = 1_500  # whatever the number of candidates
_WORK_OF_A_LONE_MEMBER = 0.15  # against that of a ring
_WORK_WORTH_ORDERING = 12_000

_SAMPLE_SIZE = 16
_NEAR_ITS_LIMIT = 0.9  # a ratio: a ring below it says little of what governs
_PLAINLY_FAILS = 1.25  # a ratio


class SearchCache:
    """What the searches of one duct have learnt, and the work that they have done.

    Work is counted in checks and not in seconds, so that the answer is the same on any machine.
    """

    def __init__(self) -> None:
        self.work = 0.0
        self._on_work: Callable[[], None] | None = None
        self._tables: dict[Hashable, np.ndarray] = {}
        self._governing: dict[Hashable, GoverningCases] = {}

    def add_work(self, work: float) -> None:
        self.work += work
        if self._on_work:
            self._on_work()

    @contextmanager
    def reporting(self, on_work: Callable[[], None]) -> Iterator[None]:
        """Calls `on_work` after each piece of work, so that a long step still shows progress."""
        self._on_work = on_work
        try:
            yield
        finally:
            self._on_work = None  # or it would keep the trees in memory

    def governing_cases(
        self, key: Hashable, groups: Callable[[], Sequence[Cases]], of_lone_members: bool = False
    ) -> GoverningCases:
        """What is known of the checks that `key` names. At first `groups` gives all their cases."""
        if key not in self._governing:
            self._governing[key] = GoverningCases(groups(), self, of_lone_members)
        return self._governing[key]

    def table(self, key: Hashable, make: Callable[[], np.ndarray]) -> np.ndarray:
        """A table that the trees of one space share. It is made when it is first asked for."""
        if key not in self._tables:
            self._tables[key] = make()
        return self._tables[key]

    def begin_space(self) -> None:
        """Forgets the tables, whose indices belong to one space. The combinations still govern.

        An earlier search may still go on, and then shares the new space's tables. So a table's key
        must tell the two apart, unless their thicknesses and angles have the same indices.
        """
        self._tables.clear()


def _even_sample(candidates: Index, size: int) -> Index:
    places = np.linspace(0, len(candidates) - 1, size).astype(int)
    return candidates[np.unique(places)]


class GoverningCases:
    """The combinations of one set of checks, and which of them have governed so far.

    The combinations are numbered through all their groups. `learnt` has those that have governed.
    """

    def __init__(self, groups: Sequence[Cases], cache: SearchCache, of_lone_members: bool) -> None:
        self._cache = cache
        if of_lone_members:  # these checks cost little, so even a member far from its limit teaches
            self._least_ratio_to_learn_from = 0.0
            self._work_factor = _WORK_OF_A_LONE_MEMBER
        else:
            self._least_ratio_to_learn_from = _NEAR_ITS_LIMIT
            self._work_factor = 1.0
        # The cheapest groups come first, to leave fewer candidates for the others.
        self._groups = sorted(groups, key=lambda cases: (cases.vibrating, len(cases)))
        self._group_and_row = [(cases, row) for cases in self._groups for row in range(len(cases))]
        self.learnt: list[int] = []
        self._subsets: dict[tuple[int, ...], list[Cases]] = {}
        self._survivor_count = 0
        self._next_sample_at = 0

    def passing(self, limits: LimitsOf, candidates: Index) -> Index:
        """The candidates that pass in every combination. It learns which combinations govern."""
        if not len(candidates) or not self._groups:
            return candidates
        ratios = self._ratios(limits, candidates, self._groups)
        self._learn(ratios)
        return candidates[ratios.max(axis=0) <= PASS]

    def survivors(self, limits: LimitsOf, candidates: Index) -> Index:
        """The candidates that are not shown to fail. They may still fail the full check.

        Now and then a sample is checked in full, in case a governing combination is not yet known.
        """
        candidates = self._screened(limits, candidates, self.learnt)
        self._survivor_count += len(candidates)
        if not len(candidates) or self._survivor_count < self._next_sample_at:
            return candidates

        known_before = len(self.learnt)
        sample = _even_sample(candidates, _SAMPLE_SIZE)
        passing = self.passing(limits, sample)
        if len(sample) == len(candidates):
            survivors = passing
        else:
            survivors = self._screened(limits, candidates, self.learnt[known_before:])
        self._survivor_count -= len(candidates) - len(survivors)
        self._next_sample_at = 8 * self._survivor_count + 200  # ever more rarely
        return survivors

    def _learn(self, ratios: np.ndarray) -> None:
        """Adds as few combinations as will stand for these ratios, by combination and candidate.

        A combination stands for a candidate if it gives nearly that candidate's worst ratio, or
        plainly fails it. The one that stands for most is added first: a greedy set cover.
        """
        worst = ratios.max(axis=0)
        nearly_worst = np.where(
            worst > PASS, np.clip(0.99 * worst, PASS, _PLAINLY_FAILS), 0.97 * worst
        )
        stands_for = (ratios > nearly_worst)[:, worst > self._least_ratio_to_learn_from]
        while True:
            covered = stands_for[self.learnt].any(axis=0)
            stands_for = stands_for[:, ~covered]
            if not stands_for.size:
                return
            self.learnt.append(int(stands_for.sum(axis=1).argmax()))

    def _screened(self, limits: LimitsOf, candidates: Index, numbers: Sequence[int]) -> Index:
        """The candidates that pass in these combinations.

        If there are many, the combinations that reject most of a sample are applied first, singly.
        """
        remaining = sorted(numbers)

        def work_to_be_saved() -> int:
            return len(candidates) * (len(remaining) - 1)

        if work_to_be_saved() > _WORK_WORTH_ORDERING:
            static = [number for number in remaining if not self._is_vibrating(number)]
            sample = _even_sample(candidates, 4 * _SAMPLE_SIZE)
            fails = self._ratios(limits, sample, self._subset(static)) > PASS
            while fails.any() and work_to_be_saved() > _WORK_WORTH_ORDERING / 2:
                harshest = int(fails.sum(axis=1).argmax())
                candidates = self._passing_in(limits, candidates, [static[harshest]])
                remaining.remove(static[harshest])
                fails = fails[:, ~fails[harshest]]
        return self._passing_in(limits, candidates, remaining)

    def _is_vibrating(self, number: int) -> bool:
        cases, _ = self._group_and_row[number]
        return cases.vibrating

    def _subset(self, numbers: Sequence[int]) -> list[Cases]:
        """These combinations alone, still in their groups."""
        key = tuple(sorted(numbers))
        if key not in self._subsets:
            chosen = [self._group_and_row[number] for number in key]
            subset = []
            for group in self._groups:
                rows = [row for cases, row in chosen if cases is group]
                if rows:
                    subset.append(group.only(*rows))
            self._subsets[key] = subset
        return self._subsets[key]

    def _passing_in(self, limits: LimitsOf, candidates: Index, numbers: Sequence[int]) -> Index:
        for cases in self._subset(numbers):
            candidates = surviving(self._counting_work(limits, cases), candidates, cases)
        return candidates

    def _ratios(self, limits: LimitsOf, candidates: Index, groups: Sequence[Cases]) -> np.ndarray:
        """The largest ratio, by combination and candidate."""
        ratios = [np.zeros((0, len(candidates)))]
        for cases in groups:
            ratios.append(ratios_in_batches(self._counting_work(limits, cases), candidates, cases))
        return np.concatenate(ratios)

    def _counting_work(self, limits: LimitsOf, cases: Cases) -> Callable[[Index], Iterable[Limit]]:
        """`limits` in one group of combinations, with each call added to the count of work."""
        work_each = _WORK_OF_FREQUENCIES if cases.vibrating else len(cases)

        def counted_limits(candidates: Index) -> Iterable[Limit]:
            work = _WORK_OF_A_CALL + len(candidates) * work_each
            self._cache.add_work(self._work_factor * work)
            return limits(candidates, cases)

        return counted_limits
