"""Lists every ring of viable members whose weight lies in a given range.

A ring is built up one group of sides at a time. A part of a ring is dropped as soon as it would be
too heavy even with the lightest viable members on the sides that are left.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.candidates import Index

from .members import NO_ENTRY, MemberCandidates
from .settings import RingSettings

WEIGHT_DECIMALS = 6  # weights are rounded, so that equal rings tie however they were added up

# These bound the memory.
_PROBLEMS_AT_ONCE_BY_GROUP_COUNT = {3: 16, 4: 4}
_RINGS_IN_A_LIST = 100_000


class WeightRanges(NamedTuple):
    """The weights to list for each problem: more than `above`, and at most `up_to`.

    The arrays run by problem, and two change in place. The search lowers `up_to` when it finds a
    ring. The listing lowers `next_weight` to the lightest ring that it leaves out as too heavy.
    """

    above: np.ndarray
    up_to: np.ndarray
    next_weight: np.ndarray


class ListedRings(NamedTuple):
    """Many rings from one set of candidates, each for one problem."""

    problem: Index
    weight: np.ndarray
    shapes: Index  # by group of sides and then by ring, into the candidates' shapes


def rings_in_range(
    candidates: MemberCandidates,
    problems: Index,
    settings: RingSettings,
    legs: Index,
    ranges: WeightRanges,
) -> Iterator[ListedRings]:
    """The rings of these problems, in a few long lists. `settings` and `legs` cover all problems."""
    at_once = _PROBLEMS_AT_ONCE_BY_GROUP_COUNT[len(candidates.groups)]
    parts: list[ListedRings] = []
    ring_count = 0
    for start in range(0, len(problems), at_once):
        part = _list_rings(candidates, problems[start : start + at_once], settings, legs, ranges)
        parts.append(part)
        ring_count += len(part.problem)
        if ring_count > _RINGS_IN_A_LIST:
            yield _joined(parts)
            parts = []
            ring_count = 0
    if ring_count:
        yield _joined(parts)


def _joined(parts: Sequence[ListedRings]) -> ListedRings:
    return ListedRings(
        problem=np.concatenate([part.problem for part in parts]),
        weight=np.concatenate([part.weight for part in parts]),
        shapes=np.concatenate([part.shapes for part in parts], axis=1),
    )


def _list_rings(
    candidates: MemberCandidates,
    problems: Index,
    settings: RingSettings,
    legs: Index,
    ranges: WeightRanges,
) -> ListedRings:
    """The rings of a few problems, in one list."""
    # A start is a problem with one series of its depth class.
    series_table = candidates.series_of_class[:, settings.depth_class[problems]]
    has_series = series_table != NO_ENTRY
    series = series_table[has_series]
    problem = np.broadcast_to(problems, series_table.shape)[has_series]
    given = settings.take(problem)
    groups = range(len(candidates.groups))
    member_settings = [
        candidates.setting(group, given.plates, given.spacing, legs[problem]) for group in groups
    ]
    lightest = np.array(  # by group and start
        [candidates.lightest(group, member_settings[group], series) for group in groups]
    )

    # Each partial ring has its start, its weight so far and its shapes so far. At first it is only
    # the fittings, and each group then extends it by every shape that keeps it in range.
    fittings_weight = candidates.fittings.weight[given.spacing]
    start = np.flatnonzero(np.isfinite(lightest.sum(axis=0) + fittings_weight))
    weight = fittings_weight[start]
    shapes = np.zeros((0, len(start)), np.int16)
    for group in groups:
        member_weights = candidates.viable_weights(group, member_settings[group], series)
        extended = weight[:, None] + member_weights[start]  # by partial ring and place in series
        least_to_come = lightest[group + 1 :, start].sum(axis=0)
        least_in_all = np.round(extended + least_to_come[:, None], WEIGHT_DECIMALS)

        in_range = least_in_all <= ranges.up_to[problem[start], None]
        lightest_left_out = np.where(in_range, np.inf, least_in_all).min(axis=1)
        np.minimum.at(ranges.next_weight, problem[start], lightest_left_out)
        if group == groups[-1]:  # only a whole ring can be known to have been tried already
            in_range &= least_in_all > ranges.above[problem[start], None]

        partial_ring, place = np.nonzero(in_range)
        start = start[partial_ring]
        weight = extended[partial_ring, place]
        new_shape = candidates.shape_index[series[start], place].astype(np.int16)
        shapes = np.vstack([shapes[:, partial_ring], new_shape])
    return ListedRings(problem[start], np.round(weight, WEIGHT_DECIMALS), shapes)
