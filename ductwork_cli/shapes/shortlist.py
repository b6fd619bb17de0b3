"""A few shapes to stand for a long series, whose every combination cannot be tried."""

from collections.abc import Sequence

import numpy as np

from .shape import Shape

# With more of the user's own shapes at one depth than this, a shortlist may stand for them.
LONG_SERIES = 40


def shortlist(series: Sequence[Shape], most: int) -> list[int]:
    """Return the indices of at most `most` shapes, in a series that runs lightest first.

    The lightest and the heaviest are always kept. Those between are split into equal bands, and
    each band gives the shape that is stiffest for its weight.
    """
    if len(series) <= most:
        return list(range(len(series)))

    def stiffness_for_weight(index: int) -> float:
        return series[index].Ix / series[index].weight

    heaviest = len(series) - 1
    bands = np.array_split(np.arange(1, heaviest), most - 2)
    best_of_each_band = [int(max(band, key=stiffness_for_weight)) for band in bands]
    return [0, *best_of_each_band, heaviest]
