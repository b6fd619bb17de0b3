"""How each load lies round the shell. Angles run clockwise from the crown; x is right and y up."""

from __future__ import annotations

from functools import lru_cache
from math import pi
from typing import Any, NamedTuple

import numpy as np

HIGHEST = 60  # harmonic
STEADY, EITHER_WAY = slice(-2), slice(-2, None)  # of the patterns
_POINTS = 1440


class Amounts(NamedTuple):
    """The size of each pattern. The last four act at a support ring alone."""

    weight: Any = 0.0  # for a unit of surface
    top: Any = 0.0  # for a unit of plan
    floor: Any = 0.0
    ash: Any = 0.0  # its density
    ash_side: Any = 0.0  # its density times the side ratio
    ovalling: Any = 0.0  # the outward pressure at the crown
    drag: Any = 0.0  # for a unit of length
    sway: Any = 0.0  # to the right, for a unit of surface
    ash_sway: Any = 0.0  # to the right, as a density
    ring_weight: Any = 0.0
    ring_sway: Any = 0.0
    pinch: Any = 0.0  # inward at both bearings
    rocking: Any = 0.0  # down, from the couple of the forces along the duct


def tractions(r: float, depth: float, theta: np.ndarray) -> np.ndarray:
    """By pattern, x and y, and angle: the force on a unit of surface, for a unit amount.

    The floor carries the column of ash above it. With both of its patterns ash is a fluid, which
    above mid-height presses up on the shell too.
    """
    s, c, none = np.sin(theta), np.cos(theta), np.zeros_like(theta)
    below_level = np.maximum(depth - r - r * c, 0)
    over_the_roof = np.maximum(depth - r - r * np.abs(c), 0)
    column = (below_level - over_the_roof) * np.maximum(-c, 0)
    oval, drag = np.cos(2 * theta), s / (pi * r)
    rows = Amounts(
        weight=(none, none - 1),
        top=(none, -np.maximum(c, 0)),
        floor=(none, np.minimum(c, 0)),
        ash=(none, -column),
        ash_side=(below_level * s, over_the_roof * c),
        ovalling=(oval * s, oval * c),
        drag=(drag * s, drag * c),
        sway=(none + 1, none),
        ash_sway=(column, none),
    )
    return np.array([row or (none, none) for row in rows])


@lru_cache(maxsize=32)
def harmonics(r: float, depth: float) -> tuple[np.ndarray, np.ndarray]:
    """By pattern and n: the outward load as cos nθ, and the clockwise load as sin nθ.

    Each is complex, to hold the part that is turned by a quarter wave too: cos nθ stands for the
    real part of exp(inθ), and sin nθ for its imaginary part.
    """
    theta = np.arange(_POINTS) * 2 * pi / _POINTS
    x, y = tractions(r, depth, theta).transpose(1, 0, 2)
    s, c = np.sin(theta), np.cos(theta)
    both = np.fft.rfft([x * s + y * c, x * c - y * s])[..., : HIGHEST + 1] * 2 / _POINTS
    both[..., 0] /= 2
    return both[0], 1j * both[1]
