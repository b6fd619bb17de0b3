"""Checks one design at a time, and learns which few load combinations govern."""

from __future__ import annotations

from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.limit import PASS
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.round.rules.cases import cases_of
from ductwork_cli.round.rules.checks import limits
from ductwork_cli.round.rules.model import RoundModel
from ductwork_cli.round.schema import RoundSession

# The first design teaches what governs these checks even if it passes, so that there is a start.
_MAIN_CHECKS = ("buckling", "strength")


class FailedCombination(NamedTuple):
    """One combination: a row of a group."""

    cases: Cases
    row: int


class DesignChecker:
    """Checks designs of one duct. `governing` has the combinations that have governed so far.

    A design that fails in one of those fails. Only `passes_in_full` can pass one.
    """

    def __init__(self, session: RoundSession, ignored_chapters: Collection[str] = ()) -> None:
        self._ignored_chapters = ignored_chapters
        self._governing_rows: dict[Cases, set[int]] = {cases: set() for cases in cases_of(session)}
        self.governing: list[Cases] = []

    @np.errstate(all="ignore")
    def passes_in_full(self, built: RoundSession) -> bool:
        """Whether a design passes in every combination. The worst for each failed check is learnt."""
        model = RoundModel(built)
        is_first_design = not self.governing
        passes = True
        for cases, rows in self._governing_rows.items():
            for limit in limits(model, cases):
                if limit.chapter in self._ignored_chapters:
                    continue
                ratios = limit.ratio().ravel()
                is_met = ratios.max() <= PASS
                if not is_met:
                    passes = False
                if not is_met or (is_first_design and limit.id in _MAIN_CHECKS):
                    rows.add(int(ratios.argmax()))
        self.governing = [
            cases.only(*sorted(rows)) for cases, rows in self._governing_rows.items() if rows
        ]
        return passes

    @np.errstate(all="ignore")
    def may_pass(self, built: RoundSession) -> bool:
        """Whether a design passes in the governing combinations, or in all if none is known yet."""
        if not self.governing:
            return self.passes_in_full(built)
        model = RoundModel(built)
        return all(
            limit.chapter in self._ignored_chapters or limit.ratio().max() <= PASS
            for cases in self.governing
            for limit in limits(model, cases)
        )

    @np.errstate(all="ignore")
    def worst_failure(self, built: RoundSession) -> FailedCombination | None:
        """The governing combination that a design fails by most, or None if it fails none."""
        model = RoundModel(built)
        worst_ratio = PASS
        worst = None
        for cases in self.governing:
            for limit in limits(model, cases):
                ratios = limit.ratio().ravel()
                if ratios.max() > worst_ratio:
                    worst_ratio = ratios.max()
                    worst = FailedCombination(cases, int(ratios.argmax()))
        return worst
