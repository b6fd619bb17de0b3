"""A rectangular ring whose opposite sides are linked by struts, and which may sway.

A strut is a link, not a support: what its two sides do not balance, they span together. Members,
corners and signs are those of ring.py, which solves a ring with no struts or sway more simply.

The ring is solved by the flexibility method:

1. Release it. Put a hinge at each corner and cut each strut, which leaves four simple spans.
2. The redundants X are what was released: the four corner moments, if the corners are rigid, and
   then each strut's compression. `RingGeometry.redundants` gives their order.
3. The loads open a gap d at each release: a kink at a corner, or the parting of a strut's ends. The
   redundants open the gaps F X. The flexibility matrix F has the members' bending and shear
   (flexibilities.py), and on its diagonal the corners' own rotation and the struts' shortening.
4. Compatibility closes every gap: F X + d = 0.

The corners are held in place for this. Sway is a load case of its own, `LinkedRing.under_unit_sway`, of which
the caller adds enough to bring `racking_moment` into equilibrium with the lateral load.

Every stiffness and load may be an array of candidates or combinations. Those axes are the "..." in
the shapes below. Units are pounds, inches, seconds and radians.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from math import pi

import numpy as np

from ductwork_cli.mechanics.sides import LEFT, RIGHT
from ductwork_cli.mechanics.terms import FloatOrArray, Num

from .flexibilities import (
    LumpedMasses,
    RingGeometry,
    gap_tables,
    lumped_masses,
    lumped_masses_by_symmetry,
)

__all__ = ["LinkedRing", "RingGeometry", "racking_moment"]

# The kink that the redundants must make at each corner, when the top sways one radian to the right.
# Sway opens the angle between the chords at corners 0 and 2, so the members must bend to close it.
_KINKS_OF_SWAY = (1.0, -1.0, 1.0, -1.0)
_SWAY_CASE = 4  # its place among the unit load cases, after a load on each side
# From so many candidates on, each of these shortcuts saves more time than it takes.
_MANY_FOR_ELIMINATION = 100
_MANY_FOR_SYMMETRY = 25


def _sum_over_sides(factors: np.ndarray, table: np.ndarray) -> np.ndarray:
    """Σ factor × table, by [..., row, column], from [..., side] and [side, row, column]."""
    flat = np.asarray(factors @ table.reshape(4, -1))
    return flat.reshape(*factors.shape[:-1], *table.shape[1:])


def _solve(matrices: np.ndarray, right_sides: np.ndarray) -> np.ndarray:
    """What `np.linalg.solve` gives, but quicker on many small systems.

    It is Gaussian elimination on all the candidates at once. A flexibility matrix is positive
    definite, so it needs no pivoting.
    """
    if matrices.ndim != 3 or len(matrices) < _MANY_FOR_ELIMINATION:
        return np.asarray(np.linalg.solve(matrices, right_sides))

    # The augmented matrix, by [row, column, candidate], so that each step runs along memory.
    size = matrices.shape[-1]
    augmented = np.empty((size, size + right_sides.shape[-1], len(matrices)))
    augmented[:, :size] = matrices.transpose(1, 2, 0)
    augmented[:, size:] = right_sides.transpose(1, 2, 0)
    for n in range(size):
        augmented[n, n + 1 :] /= augmented[n, n]
        augmented[n + 1 :, n + 1 :] -= augmented[n + 1 :, n, None] * augmented[n, n + 1 :]
    for n in range(size - 1, 0, -1):  # back substitution
        augmented[:n, size:] -= augmented[:n, n, None] * augmented[n, size:]
    return augmented[:, size:].transpose(2, 0, 1)


def _superposed(per_unit_load: np.ndarray, loads: Sequence[FloatOrArray]) -> list[np.ndarray]:
    """Each redundant, as the sum over the cases of `per_unit_load` times that case's load.

    `per_unit_load` is by [..., redundant, case]. Any cases beyond the last of `loads` are left out.
    """
    redundants: list[np.ndarray] = []
    for i in range(per_unit_load.shape[-2]):
        parts = (per_unit_load[..., i, case] * load for case, load in enumerate(loads))
        redundants.append(sum(parts, start=np.zeros(())))
    return redundants


class LinkedRing:
    """One ring, or many candidates of one geometry, with its flexibility matrix F assembled.

    `stiffness` is each side's EI. `links` is the L/EA of a vertical strut and of a horizontal one.
    If given, `shear` is each side's 1/(G Aw), and `joints` is each corner's rotation under a unit
    moment. Only a rigid ring may have `joints`.
    """

    def __init__(
        self,
        geometry: RingGeometry,
        stiffness: Sequence[FloatOrArray],
        links: Sequence[FloatOrArray],
        shear: Sequence[FloatOrArray] = (),
        joints: Sequence[FloatOrArray] = (),
    ) -> None:
        self.geometry = geometry
        # Any one property may be the array of candidates, so all are given the same shape.
        properties = np.stack(np.broadcast_arrays(*stiffness, *shear, *links, *joints), axis=-1)
        self._bending_compliance = 1 / properties[..., :4]  # 1/EI, by [..., side]
        self._shear_compliance = properties[..., 4:8] if shear else None  # 1/(G Aw), likewise
        self._flexibility = self._flexibility_matrix(links, joints)

    def _flexibility_matrix(
        self, links: Sequence[FloatOrArray], joints: Sequence[FloatOrArray]
    ) -> np.ndarray:
        """F, by [..., redundant, redundant]: the gap at one release under a unit of another."""
        bending = gap_tables(self.geometry, by_shear=False)
        matrix = _sum_over_sides(self._bending_compliance, bending.from_redundants)
        if self._shear_compliance is not None:
            shear = gap_tables(self.geometry, by_shear=True)
            matrix += _sum_over_sides(self._shear_compliance, shear.from_redundants)

        for corner, rotation in enumerate(joints):
            matrix[..., corner, corner] += rotation
        strut = 4 if self.geometry.rigid else 0
        for bays, shortening in zip(self.geometry.bays, links, strict=True):
            for _ in range(bays - 1):
                matrix[..., strut, strut] += shortening
                strut += 1
        return matrix

    @cached_property
    def _per_unit_load(self) -> np.ndarray:
        """X by [..., redundant, case], for a unit uniform load on each side and then a unit sway."""
        bending = gap_tables(self.geometry, by_shear=False)
        gaps = bending.from_uniform_load * self._bending_compliance[..., None, :]
        if self._shear_compliance is not None:
            shear = gap_tables(self.geometry, by_shear=True)
            gaps = gaps + shear.from_uniform_load * self._shear_compliance[..., None, :]

        sway_kinks = np.zeros((*gaps.shape[:-1], 1))
        if self.geometry.rigid:
            sway_kinks[..., :4, 0] = _KINKS_OF_SWAY
        return _solve(self._flexibility, np.concatenate([-gaps, sway_kinks], axis=-1))

    def under_side_loads(self, loads: Sequence[FloatOrArray]) -> list[np.ndarray]:
        """The redundants under each side's uniform inward load, with the corners held in place."""
        return _superposed(self._per_unit_load, loads)

    def under_foot_moments(self, feet: Sequence[FloatOrArray]) -> list[np.ndarray]:
        """The redundants under moments on the bottom ends of the right and the left member."""
        bending = gap_tables(self.geometry, by_shear=False)
        gaps = _sum_over_sides(self._bending_compliance, bending.from_foot_moments)
        if self._shear_compliance is not None:
            shear = gap_tables(self.geometry, by_shear=True)
            gaps += _sum_over_sides(self._shear_compliance, shear.from_foot_moments)
        return _superposed(_solve(self._flexibility, -gaps), feet)

    def under_unit_sway(self) -> list[np.ndarray]:
        """The redundants when the upright sides lean one radian, with the top moving to the right."""
        return list(np.moveaxis(self._per_unit_load[..., _SWAY_CASE], -1, 0))

    def frequencies(self, masses: Sequence[FloatOrArray], count: int) -> list[np.ndarray]:
        """The `count` lowest natural frequencies in hertz, rising, with the corners held in place.

        `masses` is each side's mass for a unit length. It is lumped at points along the side. The
        points deflect by bending alone, so the ring must have been built with no `shear`.
        """
        mass = np.stack(np.broadcast_arrays(*masses), axis=-1)  # by [..., side]
        if self._is_worth_halving(mass):
            problems = lumped_masses_by_symmetry(self.geometry)
        else:
            problems = [lumped_masses(self.geometry)]
        by_problem = [self._eigenvalues(points, mass) for points in problems]
        eigenvalues = np.sort(np.concatenate(by_problem, axis=-1))
        return [1 / (2 * pi * np.sqrt(eigenvalues[..., -mode])) for mode in range(1, count + 1)]

    def _is_worth_halving(self, mass: np.ndarray) -> bool:
        """Whether there are many candidates, each with its right and left sides alike."""
        compliance = self._bending_compliance
        if compliance.ndim != 2 or len(compliance) < _MANY_FOR_SYMMETRY:
            return False
        if self.geometry.length(RIGHT) != self.geometry.length(LEFT):
            return False
        same_mass = np.array_equal(mass[..., RIGHT], mass[..., LEFT])
        return same_mass and np.array_equal(compliance[..., RIGHT], compliance[..., LEFT])

    def _eigenvalues(self, points: LumpedMasses, mass: np.ndarray) -> np.ndarray:
        """1/ω² by [..., mode]: the eigenvalues of √m D √m, with D the ring's flexibility at the points."""
        deflections = _sum_over_sides(self._bending_compliance, points.deflections)
        has_redundants = self._flexibility.shape[-1] > 0
        if has_redundants:
            # A force at a point opens the gaps d. The redundants close them, and take dᵀ F⁻¹ d from D.
            gaps = _sum_over_sides(self._bending_compliance, points.gaps)
            deflections -= np.swapaxes(gaps, -1, -2) @ _solve(self._flexibility, gaps)
        root_mass = np.sqrt(mass[..., points.sides] * points.lengths)
        return np.linalg.eigvalsh(deflections * root_mass[..., :, None] * root_mass[..., None, :])


def racking_moment(corners: Sequence[Num]) -> Num:
    """The moment about the bottom of the load to the right that these corner moments resist.

    It is their virtual work in a sway of one radian. Any redundants after the first four are ignored.
    """
    return corners[0] - corners[1] + corners[2] - corners[3]
