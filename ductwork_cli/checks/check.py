"""From limits over many combinations to one record for each check."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property, partial
from typing import Any

import numpy as np

from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.terms import Num, Plain, value_of

from .combinations import Group
from .limit import PASS, Limit

# Given combinations, and whether to trace the working, the limits that apply.
Rules = Callable[[Any, bool], Iterable[Limit]]


@dataclass(frozen=True)
class Check:
    """The governing case of one check. `demand` and `capacity` are in pounds and inches."""

    id: str = field(repr=False)
    stage: str  # the released name of `chapter`
    member: str
    check: str
    clause: str
    combination: str
    demand: float
    capacity: float
    kind: str
    ratio: float
    side: Side | None = field(repr=False)
    ratios: list[tuple[Group, Plain]] = field(repr=False, compare=False)  # for each combination
    trace: Callable[[], Limit] = field(repr=False, compare=False)
    governing_case: Callable[[], Any] = field(repr=False, compare=False)  # as a group of one

    @property
    def chapter(self) -> str:
        """The group of checks that it is shown in, such as plate, section or welds."""
        return self.stage

    @property
    def ok(self) -> bool:
        return self.ratio <= PASS

    @cached_property
    def by_combination(self) -> dict[str, float]:
        """The largest ratio under each name. Empty for a check that holds for any load."""
        found: dict[str, float] = {}
        for cases, ratios in self.ratios:
            rows = np.broadcast_to(ratios, len(cases)).tolist()
            for combination, ratio in zip(cases.combinations, rows, strict=True):
                found[combination.name] = max(ratio, found.get(combination.name, 0.0))
        return found


def governing(checks: Iterable[Check]) -> Check:
    return max(checks, key=lambda check: check.ratio)


def by_member(checks: Iterable[Check]) -> list[Check]:
    """The governing check of each member."""
    groups: dict[str, list[Check]] = {}
    for check in checks:
        groups.setdefault(check.member, []).append(check)
    return [governing(group) for group in groups.values()]


def _in_row(value: Num, row: int) -> float:
    values = np.ravel(value_of(value))
    return float(values[row if len(values) > 1 else 0])


@np.errstate(all="ignore")
def collect(rules: Rules, groups: Sequence[Group]) -> list[Check]:
    """Check one design under every combination."""

    @cache
    def traced(group: int, row: int) -> list[Limit]:
        with np.errstate(all="ignore"):
            return list(rules(groups[group].only(row), True))

    def trace(group: int, row: int, key: tuple[str, str], place: int) -> Limit:
        # By name, since the rules may yield other limits for one combination than for many.
        return [limit for limit in traced(group, row) if (limit.member, limit.id) == key][place]

    worst: dict[tuple[str, str], tuple[float, int, int, Limit, Plain]] = {}
    every: dict[tuple[str, str], list[tuple[Group, Plain]]] = {}
    for group, cases in enumerate(groups):
        yielded: Counter[tuple[str, str]] = Counter()
        for limit in rules(cases, False):
            key, ratios = (limit.member, limit.id), limit.ratio().ravel()
            place = yielded[key]
            yielded[key] += 1
            largest = float(ratios.max())
            if limit.gate and largest <= PASS:
                continue
            seen = every.setdefault(key, [])
            if not limit.combination:
                seen.append((cases, ratios))
            if key not in worst or largest > worst[key][0] * (1 + 1e-12):
                worst[key] = largest, group, place, limit, ratios

    def check_of(key: tuple[str, str]) -> Check:
        largest, group, place, limit, ratios = worst[key]
        cases = groups[group]
        # Of cases that tie, the last has the fewest loads that do not matter.
        row = len(cases) - 1 - int(np.argmax(ratios[::-1] >= largest * (1 - 1e-12)))
        return Check(
            limit.id,
            limit.chapter,
            limit.member,
            limit.check,
            limit.clause,
            limit.combination or cases.combinations[row].name,
            _in_row(limit.demand, row),
            _in_row(limit.capacity, row),
            limit.kind,
            _in_row(ratios, row),
            limit.side,
            every[key],
            partial(trace, group, row, key, place),
            partial(cases.only, row),
        )

    order = list(dict.fromkeys(member for member, _ in worst))
    return sorted(map(check_of, worst), key=lambda check: order.index(check.member))
