"""The flexibility coefficients of a ring's released structure: four simple spans.

These depend only on the ring's sizes. So each table is kept by side, for a unit stiffness of that
side, and is cached. linked_ring.py divides it by each candidate's stiffnesses and adds the sides.
Members, corners and signs are those of ring.py. Aw is the area of a member's web.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from enum import Enum
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ductwork_cli.mechanics.sides import (
    BOTTOM,
    LEFT,
    RIGHT,
    TOP,
    WEBS,
    Side,
    opposite,
    previous_side,
)


class MemberEnd(Enum):
    """One end of a member, which runs clockwise."""

    START = "start"
    END = "end"


class UnitAction(NamedTuple):
    """A unit moment at one end of a member, or a unit inward force at a fraction of its length."""

    side: Side
    place: MemberEnd | float
    sign: float = 1.0


# The actions that a unit of one quantity, such as a redundant, puts on the released structure.
UnitLoad = tuple[UnitAction, ...]

# A unit moment on the bottom end of the right member, and one on that of the left.
_FOOT_MOMENTS: list[UnitLoad] = [
    (UnitAction(RIGHT, MemberEnd.END),),
    (UnitAction(LEFT, MemberEnd.START),),
]


class RingGeometry(NamedTuple):
    """A ring's sizes in inches, and how its members are joined."""

    width: float
    height: float
    rigid: bool  # whether the corners carry moment
    bays: tuple[int, int]  # into which struts divide the width, and the height; 1 for no struts
    # Each side's own length, if opposite sides differ. Such a ring can have no struts or sway.
    unequal_sides: tuple[float, ...] = ()

    def length(self, side: Side) -> float:
        if self.unequal_sides:
            return self.unequal_sides[side]
        return self.height if side in WEBS else self.width

    def bays_along(self, side: Side) -> int:
        across, up = self.bays
        return up if side in WEBS else across

    def redundants(self) -> list[UnitLoad]:
        """A unit of each redundant, in the order of every `redundant` axis.

        First come the four corner moments, if the ring is rigid. Then come the compressions of the
        vertical struts, from left to right, and of the horizontal struts, from the top down.
        """
        loads: list[UnitLoad] = []
        if self.rigid:
            for side in Side:
                after_corner = UnitAction(side, MemberEnd.START)
                before_corner = UnitAction(previous_side(side), MemberEnd.END)
                loads.append((after_corner, before_corner))
        for side in (TOP, RIGHT):
            bays = self.bays_along(side)
            for strut in range(1, bays):
                # Compression pushes both sides outward. The opposite side runs the other way.
                near_end = UnitAction(side, strut / bays, sign=-1.0)
                far_end = UnitAction(opposite(side), 1 - strut / bays, sign=-1.0)
                loads.append((near_end, far_end))
        return loads


def _rotation_under_force(end: MemberEnd, at: float, length: float) -> float:
    """EI times the rotation of one end of a simple span, under a unit force at the fraction `at`."""
    weight = 2 - at if end is MemberEnd.START else 1 + at
    return length**2 * at * (1 - at) * weight / 6


def _bending_influence(a: MemberEnd | float, b: MemberEnd | float, length: float) -> float:
    """EI times the rotation or deflection at `a` of a simple span, under a unit action at `b`.

    By Maxwell's reciprocal theorem, `a` and `b` may change places.
    """
    if isinstance(a, MemberEnd):
        if isinstance(b, MemberEnd):
            return length / 3 if a is b else length / 6
        return _rotation_under_force(a, b, length)
    if isinstance(b, MemberEnd):
        return _rotation_under_force(b, a, length)
    first = min(a, b)
    last = max(a, b)
    return length**3 * first * (1 - last) * (1 - first**2 - (1 - last) ** 2) / 6


def _shear_influence(a: MemberEnd | float, b: MemberEnd | float, length: float) -> float:
    """G Aw times the part of the same rotation or deflection that comes from shear."""
    if isinstance(a, MemberEnd) and isinstance(b, MemberEnd):
        return 1 / length if a is b else -1 / length
    if isinstance(a, MemberEnd) or isinstance(b, MemberEnd):
        return 0.0
    return length * min(a, b) * (1 - max(a, b))


def _bending_under_load(place: MemberEnd | float, length: float) -> float:
    """EI times the rotation or deflection at one place of a simple span, under a unit uniform load."""
    if isinstance(place, MemberEnd):
        return length**3 / 24
    parabola = place * (1 - place)
    return length**4 * parabola * (1 + parabola) / 24


def _shear_under_load(place: MemberEnd | float, length: float) -> float:
    """G Aw times the part of the same rotation or deflection that comes from shear."""
    if isinstance(place, MemberEnd):
        return 0.0
    return length**2 * place * (1 - place) / 2


def _flexibility_table(
    geometry: RingGeometry,
    rows: Sequence[UnitLoad],
    columns: Sequence[UnitLoad],
    influence: Callable[[MemberEnd | float, MemberEnd | float, float], float] = _bending_influence,
) -> np.ndarray:
    """The displacement along each row's load under each column's, by [side, row, column]."""
    table = np.zeros((4, len(rows), len(columns)))
    for i, row in enumerate(rows):
        for j, column in enumerate(columns):
            for side, place, sign in row:
                for other_side, other_place, other_sign in column:
                    if side == other_side:
                        coefficient = influence(place, other_place, geometry.length(side))
                        table[side, i, j] += sign * other_sign * coefficient
    return table


class GapTables(NamedTuple):
    """The gaps that open at the releases, if each side has a unit stiffness.

    A gap is the displacement along a redundant: a kink at a corner, or the parting of a strut's ends.
    A kink is positive when the members' ends turn as inward load turns them, closing the inside angle.
    """

    from_redundants: np.ndarray  # by [side, redundant, redundant]
    from_uniform_load: np.ndarray  # by [redundant, loaded side]
    from_foot_moments: np.ndarray  # by [side, redundant, right or left foot]


@lru_cache(maxsize=128)
def gap_tables(geometry: RingGeometry, *, by_shear: bool) -> GapTables:
    """The gaps from bending, for EI = 1; or those from shear, for G Aw = 1."""
    influence = _shear_influence if by_shear else _bending_influence
    under_load = _shear_under_load if by_shear else _bending_under_load
    redundants = geometry.redundants()
    from_uniform_load = np.zeros((len(redundants), 4))
    for i, actions in enumerate(redundants):
        for side, place, sign in actions:
            from_uniform_load[i, side] += sign * under_load(place, geometry.length(side))
    return GapTables(
        from_redundants=_flexibility_table(geometry, redundants, redundants, influence),
        from_uniform_load=from_uniform_load,
        from_foot_moments=_flexibility_table(geometry, redundants, _FOOT_MOMENTS, influence),
    )


class LumpedMasses(NamedTuple):
    """The points at which a ring's mass is lumped, with their flexibilities in bending for EI = 1."""

    sides: np.ndarray  # by point: the side that it is on
    lengths: np.ndarray  # by point: the length of member whose mass it has
    deflections: np.ndarray  # under a unit force at a point, by [side, point, point]
    gaps: np.ndarray  # under the same force, by [side, redundant, point]


@lru_cache(maxsize=64)
def lumped_masses(geometry: RingGeometry) -> LumpedMasses:
    """Mass points at equal steps along each side: four steps to a bay, and eight at least."""
    sides = []
    lengths = []
    forces: list[UnitLoad] = []
    for side in Side:
        steps = max(8, 4 * geometry.bays_along(side))
        for step in range(1, steps):
            sides.append(side)
            lengths.append(geometry.length(side) / steps)
            forces.append((UnitAction(side, step / steps),))
    return LumpedMasses(
        sides=np.array(sides),
        lengths=np.array(lengths),
        deflections=_flexibility_table(geometry, forces, forces),
        gaps=_flexibility_table(geometry, geometry.redundants(), forces),
    )


@lru_cache(maxsize=64)
def lumped_masses_by_symmetry(geometry: RingGeometry) -> list[LumpedMasses]:
    """`lumped_masses` as two problems of half the size, which take far less time than the whole.

    They hold only for a ring whose right and left sides are alike. Each "point" is then a pair of
    mirror images, which move together in the first problem and oppositely in the second.
    """
    masses = lumped_masses(geometry)
    points = np.arange(len(masses.sides))
    # The mirror swaps the right side with the left, and reverses the order along every side.
    mirror_image = np.concatenate(
        [np.flatnonzero(masses.sides == side)[::-1] for side in (TOP, LEFT, BOTTOM, RIGHT)]
    )
    identity = np.eye(len(points))

    halves = []
    # A point on the centre line is its own image, and stays still in an antisymmetric mode.
    for sign, kept in ((1, points <= mirror_image), (-1, points < mirror_image)):
        pairs = (identity + sign * identity[mirror_image])[:, kept]  # by [point, pair]
        pairs /= np.linalg.norm(pairs, axis=0)
        half = LumpedMasses(
            sides=masses.sides[kept],
            lengths=masses.lengths[kept],
            deflections=pairs.T @ masses.deflections @ pairs,
            gaps=masses.gaps @ pairs,
        )
        halves.append(half)
    return halves
