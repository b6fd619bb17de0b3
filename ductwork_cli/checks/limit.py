"""A demand against a capacity. Either may be an array of candidates, or a term."""

from __future__ import annotations

from collections.abc import Iterable
from functools import reduce
from typing import NamedTuple

import numpy as np

from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.terms import Num, Plain, value_of, where, worst

# The largest ratio that passes. Rounding noise must not decide a verdict: 48 in is 1219.2 mm to
# only 16 digits.
PASS = 1 + 1e-9


class Limit(NamedTuple):
    """One requirement of a rule: the demand must not exceed the capacity.

    Both are magnitudes, in pounds and inches. As arrays they have the axes (combination,
    candidate), or fewer where they do not vary. Code tells limits apart by `id`, `chapter`,
    `member` and `side`, and never by the title.
    """

    id: str
    check: str  # the title, which is only for reading
    clause: str
    demand: Num
    capacity: Num = 1.0  # left out where the demand is a ratio already
    kind: str = "number"  # of quantity, such as stress; it sets the unit that is shown
    gate: bool = False  # it only admits or rejects a member, and is reported only if it rejects
    combination: str = ""  # what to show for a limit that does not depend on the combination
    chapter: str = ""  # the group of checks that it is shown in
    member: str = ""
    side: Side | None = None

    def ratio(self) -> np.ndarray:
        """Return demand over capacity, as plain numbers.

        A NaN, a negative demand or a capacity that is not positive gives infinity, and so fails.
        """
        demand = value_of(self.demand)
        capacity = value_of(self.capacity)
        if isinstance(capacity, float) and capacity == 1:  # saves a division in the searches
            return np.where(demand >= 0, demand, np.inf)
        ratio = np.divide(demand, capacity)
        return np.where((ratio >= 0) & (capacity > 0), ratio, np.inf)

    def usage(self) -> Num:
        """Return demand over capacity as a step of the working, for use in another formula."""
        return where(value_of(self.capacity) > 0, self.demand / self.capacity, np.inf)


class LimitName(NamedTuple):
    """What a limit is called, by the code and by the reader."""

    id: str
    title: str


def second_look(
    name: LimitName,
    clause: str,
    usual: Iterable[Limit],
    harder: Iterable[Limit],
) -> Limit:
    """Return a gate for a place where a published procedure is known to be unsafe.

    What passes the procedure's `usual` limits must pass the `harder` ones too. Where the usual
    limits fail already, the gate's ratio is 0, so that one failure is not reported twice.
    """
    usual_ratio = reduce(np.maximum, (limit.ratio() for limit in usual))
    passes_usual: Plain = usual_ratio <= 1
    harder_ratio = worst(*(limit.usage() for limit in harder))
    demand = where(passes_usual, harder_ratio, 0.0)
    return Limit(id=name.id, check=name.title, clause=clause, demand=demand, gate=True)


def largest_ratio(limits: Iterable[Limit]) -> np.ndarray:
    """Return the largest ratio among the limits, with the axes (combination, candidate).

    An axis along which no limit varies has a length of 1. A gate that is met counts as 0.
    """
    largest: np.ndarray = np.zeros((1, 1))
    for limit in limits:
        ratio = limit.ratio()
        if limit.gate:
            ratio = np.where(ratio <= PASS, 0, ratio)
        largest = np.maximum(largest, ratio)
    return largest
