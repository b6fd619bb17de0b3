"""Reactions of a uniform beam over several supports, by the three-moment equations.

Places run from the first support. Load and reaction are positive down and up.
"""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np


def point_reactions(spans: Sequence[float], place: float, continuous: bool = True) -> np.ndarray:
    """Under a unit force, which may stand on an overhang. If not `continuous`, the beam is hinged
    over each inner support."""
    supports = np.concatenate([[0], np.cumsum(spans)])
    count = len(supports)
    matrix, right, reactions = np.eye(count), np.zeros(count), np.zeros(count)
    for n, (before, following) in enumerate(pairwise(spans) if continuous else (), 1):
        matrix[n, n - 1 : n + 2] = before, 2 * (before + following), following
    if place <= 0 or place >= supports[-1]:
        end = 0 if place <= 0 else -1
        reactions[end], right[end] = 1, -abs(place - supports[end])
    else:
        n = int(np.searchsorted(supports, place)) - 1
        span, near, far = spans[n], place - supports[n], supports[n + 1] - place
        reactions[n : n + 2] = far / span, near / span
        right[n : n + 2] = -near * far * (span + np.array([far, near])) / span * continuous
        right[[0, -1]] = 0
    shears = np.diff(np.linalg.solve(matrix, right)) / spans
    return np.array(reactions + np.append(shears, 0) - np.append(0, shears))


def spread_reactions(
    spans: Sequence[float], overhangs: tuple[float, float], continuous: bool = True
) -> np.ndarray:
    """By stretch (each overhang and span) and support, under a unit load along that stretch."""
    ends = np.cumsum([-overhangs[0], overhangs[0], *spans, overhangs[1]])
    # A reaction is cubic in the load's place, so two Gauss points are exact.
    gauss = 0.5 + np.array([-1, 1]) / np.sqrt(12)
    return np.array(
        [
            sum(point_reactions(spans, start + (end - start) * at, continuous) for at in gauss)
            * (end - start)
            / 2
            for start, end in pairwise(ends)
        ]
    )
