"""Fourier series round the duct: how they are stored, and the angles at which they are summed.

The angle θ runs clockwise from the crown. Harmonic n has n waves round the duct: 0 is uniform, 1
moves the section as a whole, as in a beam, and 2 ovals it.

Each harmonic has one complex amplitude A. An amplitude "of cos nθ" stands for the real part of
A exp(inθ), and one "of sin nθ" for its imaginary part. If A is real, these are A cos nθ and A sin nθ,
as for a load that is symmetric about the upright axis. The imaginary part of A holds the same wave
turned by a quarter of its length, as for a load from the side. So one solution serves both.
"""

from __future__ import annotations

from functools import cache
from math import pi

import numpy as np

HIGHEST_HARMONIC = 60
HARMONICS = np.arange(HIGHEST_HARMONIC + 1)
EVEN_ANGLES = 120  # how many of `angles` are at equal steps
_BESIDE = 1e-9  # radians from a bracket


@cache
def angles(bracket_angle: float) -> np.ndarray:
    """The values of θ on every `angle` axis. `bracket_angle` is from the invert.

    First come equal steps from the crown. The last four are just before and just after each of
    the two brackets, where a support ring's forces jump.
    """
    even = np.arange(EVEN_ANGLES) * 2 * pi / EVEN_ANGLES
    right = pi - bracket_angle
    left = pi + bracket_angle
    return np.array([*even, right - _BESIDE, right + _BESIDE, left - _BESIDE, left + _BESIDE])


@cache
def waves_at_angles(bracket_angle: float) -> np.ndarray:
    """exp(inθ), by [n from 0, angle]."""
    return np.asarray(np.exp(1j * HARMONICS[:, None] * angles(bracket_angle)))


def sum_of_cosines(amplitudes: np.ndarray, waves: np.ndarray) -> np.ndarray:
    """The values by [..., angle] of a series whose amplitudes of cos nθ are by [..., n].

    `waves` is exp(inθ) by [n, angle]. To sum amplitudes of sin nθ, multiply them by −i first.

    This is `(amplitudes @ waves).real`, done in real numbers, which is half the work.
    """
    row_length = 2 * len(waves)  # a real and an imaginary part for each n, side by side
    real_amplitudes = np.ascontiguousarray(amplitudes).view(float).reshape(-1, row_length)
    real_waves = np.stack([waves.real, -waves.imag], axis=1).reshape(row_length, -1)
    return np.asarray(real_amplitudes @ real_waves).reshape(*amplitudes.shape[:-1], -1)
