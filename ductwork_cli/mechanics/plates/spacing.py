"""How a span divides into panels (Rader §3)."""

from typing import NamedTuple

import numpy as np

from ductwork_cli.mechanics.beams.run import Run
from ductwork_cli.mechanics.terms import FloatOrArray


class Division(NamedTuple):
    """The panels of one side of a span, as built. Each value is an array, by candidate."""

    end_panels: np.ndarray  # how many, at both ends together
    end_spacing: np.ndarray
    interior_panels: np.ndarray
    interior_spacing: np.ndarray
    interior_length: np.ndarray  # of all the interior panels together

    @property
    def stiffeners(self) -> np.ndarray:
        """How many stiffeners stand between the supports."""
        return self.end_panels + self.interior_panels - 1


def _panels(length: FloatOrArray, spacing: FloatOrArray) -> FloatOrArray:
    """The fewest panels that cover a length. Rounding noise does not add one."""
    return np.ceil(length / spacing - 1e-6)


def divide(
    span: float,
    longest_side: float,
    spacing: FloatOrArray,
    end: FloatOrArray,
    closest: FloatOrArray,
) -> Division:
    """The panels of a side whose stiffeners are `spacing` apart at most, and `end` near a support.

    From each support, end panels cover half the longest side. A span too short for that is all end
    panels. All sides stand on the grid of the `closest` spacing, so that they meet at the corners.
    """
    end_panels = 2 * _panels(longest_side / 2, end)
    left_over = span - end_panels * end
    is_all_ends = left_over <= 1e-6 * span
    end_panels = np.where(is_all_ends, _panels(span, end), end_panels)
    interior_length = np.where(is_all_ends, 0.0, left_over)

    grid_step = interior_length / np.maximum(_panels(interior_length, closest), 1)
    interior_spacing = grid_step * np.round(spacing / closest)
    interior_panels = np.maximum(_panels(interior_length, spacing), 1)
    return Division(
        end_panels=end_panels,
        end_spacing=np.where(is_all_ends, span / end_panels, end),
        interior_panels=np.where(is_all_ends, 0, interior_panels),
        interior_spacing=np.minimum(interior_spacing, interior_length),
        interior_length=interior_length,
    )


def intermediate_rings(
    run: Run, longest_side: float, spacing: FloatOrArray, end: FloatOrArray, closest: FloatOrArray
) -> FloatOrArray:
    """How many stiffeners one side has along a whole run, not counting those on its supports.

    Each overhang divides as a span does, and a ring stands at its tip.
    """
    within = sum(
        divide(length, longest_side, spacing, end, closest).stiffeners for length in run.stretches
    )
    overhangs = len(run.stretches) - len(run.spans)
    return within + overhangs
