"""Checking many candidate designs at once, as arrays."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from ductwork_cli.mechanics.terms import Plain

from .combinations import CombinationGroup
from .limit import PASS, Limit, largest_ratio

Index = np.ndarray  # integers that pick some candidates out of the caller's own list
LimitsOfCandidates = Callable[[Index], Iterable[Limit]]

# Keeps each array of combinations × candidates inside the processor's cache.
_BATCH_CELLS = 16_000


def batches(index: Index, cases: CombinationGroup) -> Iterator[Index]:
    """Split the candidates into batches that are small enough to be worked quickly."""
    size = max(1, _BATCH_CELLS // len(cases))
    return (index[start : start + size] for start in range(0, len(index), size))


def ratios_in_batches(
    limits: LimitsOfCandidates, index: Index, cases: CombinationGroup
) -> np.ndarray:
    """Return the largest ratio among the limits, with the axes (combination, candidate)."""
    ratios = []
    for batch in batches(index, cases):
        largest = largest_ratio(limits(batch))
        ratios.append(np.broadcast_to(largest, (len(cases), len(batch))))
    return np.concatenate(ratios, axis=1)


def surviving(limits: LimitsOfCandidates, index: Index, cases: CombinationGroup) -> Index:
    """Return the candidates that meet every limit under every combination.

    Once a whole batch has failed, its other limits are not worked out.
    """
    survivors = [index[:0]]  # so that no candidates give an empty index
    for batch in batches(index, cases):
        passing = np.ones((len(cases), len(batch)), bool)
        for limit in limits(batch):
            passing &= limit.ratio() <= PASS
            if not passing.all(axis=0).any():
                break
        survivors.append(batch[passing.all(axis=0)])
    return np.concatenate(survivors)


def meets(limits: Callable[[Any], Iterable[Limit]], groups: Sequence[CombinationGroup]) -> Plain:
    """Return, for each candidate, whether it meets the limits under every combination.

    `limits` takes one of the groups. With no groups the answer is a plain True.
    """
    passing: Plain = True
    for cases in groups:
        worst_of_each_candidate = largest_ratio(limits(cases)).max(axis=0)
        passing = passing & (worst_of_each_candidate <= PASS)
    return passing
