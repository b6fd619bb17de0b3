"""The patterns in which load lies round the shell, and their Fourier harmonics.

The analysis is linear. So it is made once for a unit amount of each pattern, and a combination of
loads is then a sum of those results, each times its amount. Every pattern is uniform along the span.

The angle θ runs clockwise from the crown; x is to the right and y is up. The gas's uniform pressure
is not a pattern: the checks add its effects by formula.

To add a pattern
    1. Give it a field in `Amounts`, before `pinch`. If it may act either way, put it last instead,
       and move the boundary between `STEADY` and `EITHER_WAY`.
    2. Give its load under the same name in `tractions`, where a name that is missing has no load. A
       force on a support ring alone goes in `StiffenedSpan.reactions` and fe/loads.py instead.
    3. Give its amount in `RoundLoads.factored`. The resultant load and the largest pressures there,
       and the reactions in design/reactions.py, are not summed from the patterns: add it to them too.
"""

from __future__ import annotations

from functools import lru_cache
from math import pi
from typing import NamedTuple

import numpy as np

from ductwork_cli.mechanics.terms import Num

from .fourier import HIGHEST_HARMONIC

_SAMPLES = 1440  # angles round the shell, for the Fourier transform


class Amounts(NamedTuple):
    """The amount of each pattern in a combination. This is the order of every `pattern` axis.

    Loads on an area are in psi, densities in lb/in³, and drag in lb/in.

    Each of the last four is a force, in pounds, on a support ring. It enters only through the
    reactions, which the shell's shear flow balances as in any lone ring.

    Rocking comes from the couple of end thrust and of an earthquake along the duct. It is down at one
    support and up at the other, but is shared between the rings as if it were alike at both. The
    checks add the beam shear that it puts in the shell (`RoundModel.rocking_flow`).
    """

    weight: Num = 0.0  # down, for a unit of the shell's surface
    top: Num = 0.0  # snow and people: down on the upper half, for a unit of plan
    floor: Num = 0.0  # people: down on the lower half, for a unit of plan
    ash: Num = 0.0  # the density of the ash that the floor carries
    ash_side: Num = 0.0  # that density times K, the ratio of sideways to upright pressure
    ovalling: Num = 0.0  # wind: the outward pressure at the crown, varying as cos 2θ
    drag: Num = 0.0  # wind: to the right, for a unit of length
    sway: Num = 0.0  # earthquake: to the right, for a unit of surface
    ash_sway: Num = 0.0  # earthquake: to the right, as a density of ash
    ring_weight: Num = 0.0  # down: the support ring's own weight
    ring_sway: Num = 0.0  # to the right: the earthquake on that weight
    pinch: Num = 0.0  # friction as the ring grows or shrinks: inward at each bearing
    rocking: Num = 0.0  # down


# Parts of a `pattern` axis. Pinch and rocking are given as magnitudes, and may act either way. The
# others act with the sign that they are given.
STEADY = slice(-2)
EITHER_WAY = slice(-2, None)


def tractions(r: float, depth: float, theta: np.ndarray) -> np.ndarray:
    """The force on a unit of the shell's surface, for a unit amount of each pattern.

    The axes are [pattern, x or y, angle]. `depth` is that of the ash, above the invert.

    In `ash`, the floor carries the column of ash above it, and `ash_sway` acts at the same place.
    `ash_side` is the rest of a fluid's pressure, so equal amounts of `ash` and `ash_side` (K = 1)
    make a fluid. If that is deeper than the radius, it presses up on the roof too.
    """
    sine = np.sin(theta)
    cosine = np.cos(theta)
    zero = np.zeros_like(theta)

    # Depths below the ash's level: of the point itself, and of the roof that is over it.
    head = np.maximum(depth - r - r * cosine, 0)
    head_at_roof = np.maximum(depth - r - r * np.abs(cosine), 0)
    ash_column = (head - head_at_roof) * np.maximum(-cosine, 0)

    ovalling_pressure = np.cos(2 * theta)
    drag_pressure = sine / (pi * r)  # outward, with a resultant of 1 to the right
    x_and_y = {
        "weight": (zero, zero - 1),
        "top": (zero, -np.maximum(cosine, 0)),
        "floor": (zero, np.minimum(cosine, 0)),
        "ash": (zero, -ash_column),
        "ash_side": (head * sine, head_at_roof * cosine),
        "ovalling": (ovalling_pressure * sine, ovalling_pressure * cosine),
        "drag": (drag_pressure * sine, drag_pressure * cosine),
        "sway": (zero + 1, zero),
        "ash_sway": (ash_column, zero),
    }
    return np.array([x_and_y.get(pattern, (zero, zero)) for pattern in Amounts._fields])


class LoadHarmonics(NamedTuple):
    """The load on a unit of surface, as complex amplitudes (see fourier.py) by [pattern, n from 0]."""

    outward: np.ndarray  # of cos nθ
    clockwise: np.ndarray  # of sin nθ


@lru_cache(maxsize=32)
def load_harmonics(r: float, ash_depth: float) -> LoadHarmonics:
    """The Fourier series of `tractions`, resolved square to the shell and round it."""
    theta = np.arange(_SAMPLES) * 2 * pi / _SAMPLES
    x, y = tractions(r, ash_depth, theta).transpose(1, 0, 2)
    sine = np.sin(theta)
    cosine = np.cos(theta)
    outward = x * sine + y * cosine
    clockwise = x * cosine - y * sine

    amplitudes = np.fft.rfft([outward, clockwise])[..., : HIGHEST_HARMONIC + 1] * 2 / _SAMPLES
    amplitudes[..., 0] /= 2  # the constant term is the mean, not twice it
    # The transform gives amplitudes of cos nθ. Times i, they are those of sin nθ.
    return LoadHarmonics(outward=amplitudes[0], clockwise=1j * amplitudes[1])
