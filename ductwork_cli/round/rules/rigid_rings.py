"""The shell's membrane stresses as they would be if every ring stayed round.

Harmonics 0 and 1 of the load twist and bend the whole span, and beam theory gives their stresses.
Each higher harmonic is carried by a bay to its own two rings. Donnell's equations for a cylinder
give those stresses, with the bay hinged at the rings and the load as a sine series along it.
sharing.py adds what follows when the rings bend.
"""

from __future__ import annotations

from functools import lru_cache
from math import pi
from typing import NamedTuple

import numpy as np

from ductwork_cli.mechanics.steel import POISSON

from .fourier import HARMONICS, waves_at_angles
from .patterns import load_harmonics

STATIONS = np.linspace(0, 1, 5)  # where a bay's stresses are found, as fractions of its length
_HALF_WAVES = np.arange(1, 200, 2)  # m, along a bay; a uniform load has only the odd ones


class ShellGeometry(NamedTuple):
    """The shell, with the depth of its ash and the place of its brackets. Lengths are in inches."""

    r: float  # mean radius
    t: float  # thickness
    span: float
    bays: int
    ash_depth: float
    angle: float  # of the brackets, in radians from the invert

    @property
    def bay(self) -> float:
        """The length of one bay."""
        return self.span / self.bays

    @property
    def bays_in_half(self) -> int:
        """How many bays the left half has, counting one that straddles midspan."""
        return (self.bays + 1) // 2


class ShellStresses(NamedTuple):
    """Membrane stresses in the left half of the span, in psi, by [pattern, bay, station, angle]."""

    compression: np.ndarray  # along the duct
    shear: np.ndarray  # positive when it pushes the ring on its left clockwise


def _donnell_amplitudes(shell: ShellGeometry) -> tuple[np.ndarray, np.ndarray]:
    """The compression at mid-bay (of cos nθ) and the shear at the bay's start (of sin nθ).

    Each is by [n from 2], under a unit outward pressure cos nθ on one bay.
    """
    r = shell.r
    t = shell.t
    n = HARMONICS[2:, None]
    m = _HALF_WAVES

    # These are by [n, m], for the deflected shape sin(αx) cos nθ. The stiffnesses are over E.
    alpha = m * pi / shell.bay
    laplacian = alpha**2 + (n / r) ** 2
    bending_stiffness = t**3 * laplacian**2 / (12 * (1 - POISSON**2))
    membrane_stiffness = t * alpha**4 / (r * laplacian) ** 2
    stiffness = bending_stiffness + membrane_stiffness
    # A uniform unit load has the amplitude 4/(mπ), so E times the outward deflection is
    # w = 4/(mπ stiffness). That gives a tension along the duct of w (αn/laplacian)²/r³.
    compression = -4 * (alpha * n / laplacian) ** 2 / (m * pi * r**3 * stiffness)

    middle_compression = compression @ np.sin(m * pi / 2)
    start_shear = (compression @ alpha) * r / n[:, 0]  # by equilibrium along the duct
    return middle_compression, start_shear


@lru_cache(maxsize=8)
def stresses_on_rigid_rings(shell: ShellGeometry, allowance: float) -> ShellStresses:
    """The stresses by beam theory, plus `allowance` times those from each bay's own load."""
    outward, clockwise = load_harmonics(shell.r, shell.ash_depth)
    # The outward pressure that does the same work as both, on a section that does not stretch.
    pressure = outward - clockwise / np.maximum(HARMONICS, 1)
    waves = waves_at_angles(shell.angle)

    # From here, every array is shaped to broadcast to [pattern, bay, station, angle].
    fraction = STATIONS[:, None]
    x = (np.arange(shell.bays_in_half)[:, None, None] + fraction) * shell.bay  # from the support
    first_harmonic = (-pressure[:, 1:2] * waves[1])[:, None, None]  # as an inward pressure
    twisting_load = clockwise[:, 0].imag[:, None, None, None]
    beam_compression = first_harmonic.real * x * (shell.span - x) / (2 * shell.r * shell.t)
    beam_shear = (first_harmonic.imag + twisting_load) * (shell.span / 2 - x) / shell.t

    # Along a bay, its own compression is taken as a parabola and its own shear as a straight line.
    unit_compression, unit_shear = _donnell_amplitudes(shell)
    middle_compression = ((pressure[:, 2:] * unit_compression) @ waves[2:]).real[:, None, None]
    start_shear = ((pressure[:, 2:] * unit_shear) @ waves[2:]).imag[:, None, None]
    bay_compression = allowance * middle_compression * 4 * fraction * (1 - fraction)
    bay_shear = allowance * start_shear * (1 - 2 * fraction)

    return ShellStresses(beam_compression + bay_compression, beam_shear + bay_shear)
