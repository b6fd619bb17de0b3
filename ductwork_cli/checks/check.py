"""From limits over many combinations to one record for each check.

The rules yield a `Limit` for each requirement, with a row for each combination of a group.
`collect` runs them over every group, and keeps the governing combination of each as a `Check`.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any, NamedTuple

import numpy as np

from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.terms import Num, value_of

from .combinations import CombinationGroup
from .limit import PASS, Limit

# Given a group of combinations, and whether to trace the working, the limits that apply. Each
# structure's rules take its own subclass of `CombinationGroup`.
Rules = Callable[[Any, bool], Iterable[Limit]]

_MemberAndId = tuple[str, str]  # limits that share both make one check
_TIE = 1e-12  # ratios that differ by less than this share count as equal


class GroupRatios(NamedTuple):
    """A check's ratios in one group: one for each combination, or one for them all."""

    cases: CombinationGroup
    ratios: np.ndarray


@dataclass(frozen=True)
class Check:
    """The governing case of one check. `demand` and `capacity` are in pounds and inches."""

    id: str = field(repr=False)
    stage: str  # the released name of `chapter`
    member: str
    check: str  # the title
    clause: str
    combination: str
    demand: float
    capacity: float
    kind: str  # of quantity, such as stress
    ratio: float
    side: Side | None = field(repr=False)
    ratios: list[GroupRatios] = field(repr=False, compare=False)
    # Runs the rules again on terms, and returns the limit with its working.
    trace: Callable[[], Limit] = field(repr=False, compare=False)
    # Returns the governing combination, as a group of one of the structure's own class.
    governing_case: Callable[[], Any] = field(repr=False, compare=False)

    @property
    def chapter(self) -> str:
        """The group of checks that it is shown in, such as plate, section or welds."""
        return self.stage

    @property
    def ok(self) -> bool:
        return self.ratio <= PASS

    @cached_property
    def by_combination(self) -> dict[str, float]:
        """The largest ratio under each combination's name; empty if no load affects the check."""
        largest: dict[str, float] = {}
        for cases, ratios in self.ratios:
            ratio_of_each = np.broadcast_to(ratios, len(cases)).tolist()
            for combination, ratio in zip(cases.combinations, ratio_of_each, strict=True):
                largest[combination.name] = max(ratio, largest.get(combination.name, 0.0))
        return largest


def governing(checks: Iterable[Check]) -> Check:
    """Return the check with the largest ratio; of several that tie, the first."""
    return max(checks, key=lambda check: check.ratio)


def by_member(checks: Iterable[Check]) -> list[Check]:
    """Return the governing check of each member."""
    checks_of_member: dict[str, list[Check]] = {}
    for check in checks:
        checks_of_member.setdefault(check.member, []).append(check)
    return [governing(member_checks) for member_checks in checks_of_member.values()]


class _WorstLimit(NamedTuple):
    """The limit with the largest ratio for one check, and where the rules yielded it."""

    limit: Limit
    ratios: np.ndarray  # one for each combination of its group, or one for them all
    largest: float
    group_index: int
    occurrence: int  # how many limits of the same member and id came before it in its group

    def governing_row(self, cases: CombinationGroup) -> int:
        """Return the index, in the limit's group, of the combination with the largest ratio."""
        # Of cases that tie, the last has the fewest loads that do not matter.
        ties_from_the_last = self.ratios[::-1] >= self.largest * (1 - _TIE)
        return len(cases) - 1 - int(np.argmax(ties_from_the_last))


class _LimitTracer:
    """Runs the rules on terms when a report asks for a working, once for each combination."""

    def __init__(self, rules: Rules, groups: Sequence[CombinationGroup]) -> None:
        self._rules = rules
        self._groups = groups
        self._limits_by_case: dict[tuple[int, int], list[Limit]] = {}

    def trace(self, worst: _WorstLimit, row: int) -> Limit:
        """Return the traced twin of a limit, under one combination of its group."""
        case = (worst.group_index, row)
        if case not in self._limits_by_case:
            one_combination = self._groups[worst.group_index].only(row)
            with np.errstate(all="ignore"):
                self._limits_by_case[case] = list(self._rules(one_combination, True))
        # It is found by name, since the rules may yield other limits for one combination than
        # for many.
        namesakes = [
            limit
            for limit in self._limits_by_case[case]
            if limit.member == worst.limit.member and limit.id == worst.limit.id
        ]
        return namesakes[worst.occurrence]


def _in_row(value: Num, row: int) -> float:
    """Return the value under one combination, from a column of values or a single one."""
    values = np.ravel(value_of(value))
    return float(values[row if len(values) > 1 else 0])


def _as_check(
    worst: _WorstLimit, cases: CombinationGroup, all_ratios: list[GroupRatios], tracer: _LimitTracer
) -> Check:
    limit = worst.limit
    row = worst.governing_row(cases)
    return Check(
        id=limit.id,
        stage=str(limit.chapter),  # a ring's chapter is its RingKind
        member=limit.member,
        check=limit.check,
        clause=limit.clause,
        combination=limit.combination or cases.combinations[row].name,
        demand=_in_row(limit.demand, row),
        capacity=_in_row(limit.capacity, row),
        kind=limit.kind,
        ratio=_in_row(worst.ratios, row),
        side=limit.side,
        ratios=all_ratios,
        trace=partial(tracer.trace, worst, row),
        governing_case=partial(cases.only, row),
    )


@np.errstate(all="ignore")
def collect(rules: Rules, groups: Sequence[CombinationGroup]) -> list[Check]:
    """Return the checks of one design, each under the combination that governs it.

    They come member by member, in the order in which the rules first yield them. A gate that is
    met gives no check.
    """
    worst_limits: dict[_MemberAndId, _WorstLimit] = {}
    all_ratios: dict[_MemberAndId, list[GroupRatios]] = {}
    for group_index, cases in enumerate(groups):
        times_yielded: dict[_MemberAndId, int] = {}
        for limit in rules(cases, False):
            key = (limit.member, limit.id)
            occurrence = times_yielded.get(key, 0)
            times_yielded[key] = occurrence + 1

            ratios = limit.ratio().ravel()
            largest = float(ratios.max())
            if limit.gate and largest <= PASS:
                continue
            ratios_so_far = all_ratios.setdefault(key, [])
            if not limit.combination:
                ratios_so_far.append(GroupRatios(cases, ratios))
            if key not in worst_limits or largest > worst_limits[key].largest * (1 + _TIE):
                worst_limits[key] = _WorstLimit(
                    limit=limit,
                    ratios=ratios,
                    largest=largest,
                    group_index=group_index,
                    occurrence=occurrence,
                )

    tracer = _LimitTracer(rules, groups)
    checks = [
        _as_check(worst, groups[worst.group_index], all_ratios[key], tracer)
        for key, worst in worst_limits.items()
    ]
    members = list(dict.fromkeys(check.member for check in checks))
    return sorted(checks, key=lambda check: members.index(check.member))
