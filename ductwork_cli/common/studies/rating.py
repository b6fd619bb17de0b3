"""What the rating of any duct has: the loads that are rated, and the search for a limit.

A rating changes one value at a time, such as a pressure or a thickness, until a check fails. A ratio
need not rise steadily with that value, so bisection alone could step over a range that fails. The
search therefore scans outward from the present value, and only then narrows down the first step
that goes from passing to failing.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.check import Check
from ductwork_cli.session import Problem

LONGEST_LIFE = 1000.0  # years: no limit is looked for beyond it
MISSING_SURVEY = Problem("survey.thickness", "is missing. The years left start from it.")


class RatedLoad(NamedTuple):
    """How the limit of one load is written in the JSON."""

    json_key: str
    unit: str
    quantity: str = "area load"


RATED_PRESSURES = {
    "pressure.operating_vacuum": RatedLoad("operating_vacuum_inwg", "inwg"),
    "pressure.operating_pressure": RatedLoad("operating_pressure_inwg", "inwg"),
    "pressure.excursion_vacuum": RatedLoad("excursion_vacuum_inwg", "inwg"),
    "pressure.excursion_pressure": RatedLoad("excursion_pressure_inwg", "inwg"),
}


class RatedLimit(NamedTuple):
    """The last value that passes, and the check that fails just beyond it.

    With a check but no value, nothing passes. With neither, nothing limits the value.
    """

    value: float | None
    check: Check | None


def limited_by(limit: RatedLimit | None) -> str | None:
    """The member and the check that set a limit, as the JSON names them."""
    if limit and limit.check:
        return f"{limit.check.member}: {limit.check.check}"
    return None


class LimitScan(NamedTuple):
    """The values to scan. Each list runs away from the present value."""

    safer: Sequence[float]
    present: float
    harder: Sequence[float]


class LimitSearch(NamedTuple):
    """How one kind of duct searches for the limit of one value.

    `governing_check` gives the worst check of the duct at a value. Where the rules can take an array
    of values at once, `passes_at_once` says which of them pass. Otherwise each value is checked by
    itself, and only if the search gets as far as it.

    The step in which the duct first fails is narrowed `refinements` times, each time by trying the
    `values_between` its passing end and its failing end.

    If the duct fails at present, the search takes the nearest value that passes. That may be a
    harder one only if it `looks_past_failure`.
    """

    governing_check: Callable[[float], Check]
    passes_at_once: Callable[[np.ndarray], np.ndarray] | None
    values_between: Callable[[float, float], Sequence[float]]
    refinements: int
    looks_past_failure: bool

    def limit(self, scan: LimitScan) -> RatedLimit:
        """The hard end of the range that passes around the present value, or of the nearest one."""
        values = [*reversed(scan.safer), scan.present, *scan.harder]
        passes = self._verdicts(values)

        present = len(scan.safer)
        may_start_at = range(len(values) if self.looks_past_failure else present + 1)
        nearest_first = sorted(may_start_at, key=lambda place: abs(place - present))
        start = next((place for place in nearest_first if passes(place)), None)
        if start is None:
            return RatedLimit(value=None, check=self.governing_check(scan.present))

        first_failure = _first_failure(passes, range(start + 1, len(values)))
        if first_failure is None:
            return RatedLimit(value=None, check=None)
        return self._refined(passing=values[first_failure - 1], failing=values[first_failure])

    def _refined(self, passing: float, failing: float) -> RatedLimit:
        """The limit between a value that passes and one that fails."""
        for _ in range(self.refinements):
            between = self.values_between(passing, failing)
            first_failure = _first_failure(self._verdicts(between), range(len(between)))
            if first_failure is None:
                passing = between[-1]
            else:
                failing = between[first_failure]
                if first_failure > 0:
                    passing = between[first_failure - 1]
        return RatedLimit(value=float(passing), check=self.governing_check(failing))

    def _verdicts(self, values: Sequence[float]) -> Callable[[int], bool]:
        """A function that says whether the duct passes at the value in each place of the list."""
        if self.passes_at_once:
            passes = self.passes_at_once(np.array(values))
            return lambda place: bool(passes[place])
        return cache(lambda place: self.governing_check(values[place]).ok)


def _first_failure(passes: Callable[[int], bool], places: range) -> int | None:
    return next((place for place in places if not passes(place)), None)
