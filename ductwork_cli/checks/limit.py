"""A demand against a capacity. Either may be an array of candidates, or a term."""

from __future__ import annotations

from collections.abc import Iterable
from functools import reduce
from typing import NamedTuple

import numpy as np

from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.terms import Num, Plain, value_of, where, worst


class Limit(NamedTuple):
    """A demand against a capacity.

    Code goes by `id`, `chapter`, `member` and `side`; `check` is a title, and only for reading.
    A `gate` admits or rejects a member, and is reported only when it rejects. `combination` is
    for a limit that does not depend on the combination in hand.
    """

    id: str
    check: str
    clause: str
    demand: Num
    capacity: Num = 1.0
    kind: str = "number"
    gate: bool = False
    combination: str = ""
    chapter: str = ""
    member: str = ""
    side: Side | None = None

    def ratio(self) -> Plain:
        """Infinite, and so failing, wherever there is no sound number."""
        demand, capacity = value_of(self.demand), value_of(self.capacity)
        if isinstance(capacity, float) and capacity == 1:  # the demand is a ratio already
            return np.where(demand >= 0, demand, np.inf)
        ratio = np.divide(demand, capacity)
        return np.where((ratio >= 0) & (capacity > 0), ratio, np.inf)

    def usage(self) -> Num:
        """The ratio as a step of the working."""
        return where(value_of(self.capacity) > 0, self.demand / self.capacity, np.inf)


def second_look(
    name: tuple[str, str],
    clause: str,
    usual: Iterable[Limit],
    harder: Iterable[Limit],
) -> Limit:
    """A gate for where a procedure is known to be unsafe: what passes `usual` must pass `harder`.

    `name` is its id and title.
    """
    passes = reduce(np.maximum, (limit.ratio() for limit in usual)) <= 1
    ratio = worst(*(limit.usage() for limit in harder))
    return Limit(*name, clause, where(passes, ratio, 0.0), gate=True)


# Rounding noise must not decide a verdict: 48 in is 1219.2 mm to only 16 digits.
PASS = 1 + 1e-9


def largest_ratio(limits: Iterable[Limit]) -> Plain:
    """The worst of the limits, still by combination and candidate. A gate that is met counts 0."""
    largest: Plain = np.zeros((1, 1))
    for limit in limits:
        ratio = limit.ratio()
        largest = np.maximum(largest, np.where(ratio <= PASS, 0, ratio) if limit.gate else ratio)
    return largest
