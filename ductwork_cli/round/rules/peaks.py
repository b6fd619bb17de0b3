"""The largest stresses and ring forces of a span, in each of many combinations.

The axes are named as in sharing.py.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ductwork_cli.common.schema.ring_kinds import RingKind

from .patterns import EITHER_WAY, STEADY
from .sharing import StiffenedSpan

# Where each kind of ring is on a `ring` axis. BEARING is the support ring.
_RINGS_OF_KIND = {RingKind.BEARING: slice(0, 1), RingKind.INTERMEDIATE: slice(1, None)}


class RingPeaks(NamedTuple):
    """The worst forces in one kind of ring, as magnitudes. Each is by [combination, 1].

    The first four are at the place where the stress is greatest, and the last two are the largest
    anywhere. The moment, thrust and shear are without the allowance. `flow` comes from the shell's
    stresses, so its part beyond beam theory has the allowance already.
    """

    moment: np.ndarray
    thrust: np.ndarray
    number: np.ndarray  # of the ring, from 0 at the support
    angle: np.ndarray
    shear: np.ndarray
    flow: np.ndarray  # the shear flow from the shell into the ring


class Peaks(NamedTuple):
    """The shell's largest stresses by [combination, bay], with the allowance, and the rings' forces."""

    compression: np.ndarray
    tension: np.ndarray
    shear: np.ndarray
    rings: dict[RingKind, RingPeaks]


def combined(amounts: np.ndarray, field: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The sum of the steady patterns, and the magnitude of those that act either way.

    `amounts` is by [combination, pattern] and `field` by [pattern, ...]. Both results are by
    [combination, ...].
    """
    flat = field.reshape(len(field), -1)
    steady = amounts[:, STEADY] @ flat[STEADY]
    either_way = amounts[:, EITHER_WAY] @ np.abs(flat[EITHER_WAY])
    shape = (len(amounts), *field.shape[1:])
    return steady.reshape(shape), either_way.reshape(shape)


def _magnitude(amounts: np.ndarray, field: np.ndarray) -> np.ndarray:
    """The field's magnitude by [combination, ...], with what acts either way at its worst."""
    steady, either_way = combined(amounts, field)
    return np.asarray(np.abs(steady, out=steady) + either_way)


def _shear_steps(shear: np.ndarray, bays: int, kind: RingKind) -> np.ndarray:
    """The jump in the shell's shear stress across each ring of a kind, by [pattern, ring, angle]."""
    at_starts = shear[:, :, 0]
    if kind == RingKind.BEARING:
        return at_starts[:, :1]
    at_ends = shear[:, :, -1]
    # Past the middle ring of an even number of bays, the shear is the mirror of that before it.
    after_rings = np.concatenate([at_starts[:, 1:], -at_ends[:, -1:]], axis=1)
    count = bays // 2
    return after_rings[:, :count] - at_ends[:, :count]


def _ring_peaks(
    span: StiffenedSpan, thrust_over_E: float, kind: RingKind, amounts: np.ndarray, kern: np.ndarray
) -> list[np.ndarray]:
    """The values of `RingPeaks` in their order, by combination, for one level of vacuum."""
    fields = span.fields(thrust_over_E)
    rings = _RINGS_OF_KIND[kind]
    forces = _magnitude(amounts, fields.rings[:, :, rings])
    # Each is by [combination, place], where a place is one angle of one ring.
    M, N, V = forces.reshape(len(amounts), 3, -1).transpose(1, 0, 2)
    worst_place = (M + N * kern[:, None]).argmax(axis=1)
    ring_index, angle_index = np.divmod(worst_place, len(span.theta))

    shear_steps = _magnitude(amounts, _shear_steps(fields.shear, span.shell.bays, kind))
    combinations = np.arange(len(amounts))
    ring_peaks = RingPeaks(
        moment=M[combinations, worst_place],
        thrust=N[combinations, worst_place],
        number=ring_index + rings.start,
        angle=span.theta[angle_index],
        shear=V.max(axis=1),
        flow=span.shell.t * shear_steps.max(axis=(1, 2)),
    )
    return list(ring_peaks)


def peaks(
    span: StiffenedSpan,
    amounts: np.ndarray,
    thrust_over_E: np.ndarray,
    kerns: Mapping[RingKind, np.ndarray],
) -> Peaks:
    """The largest stresses in each bay, and the forces at the worst place in each kind of ring.

    `amounts` is by [combination, pattern]. `thrust_over_E` (see `StiffenedSpan.fields`) is by
    combination, and so is each of `kerns`. A kern is the moment that stresses a ring as much as a
    unit thrust does: its section modulus over its area, divided by the amplification for vacuum.
    """
    count = len(amounts)
    compression = np.zeros((count, span.shell.bays_in_half))
    tension = np.zeros_like(compression)
    shear = np.zeros_like(compression)
    ring_tables = {kind: np.zeros((len(RingPeaks._fields), count, 1)) for kind in kerns}

    # Combinations with the same vacuum share one solution.
    for vacuum_level in set(thrust_over_E.tolist()):
        rows = np.flatnonzero(thrust_over_E == vacuum_level)
        row_amounts = amounts[rows]
        fields = span.fields(vacuum_level)
        steady, either_way = combined(row_amounts, fields.compression)
        compression[rows] = (steady + either_way).max(axis=(2, 3))
        tension[rows] = (either_way - steady).max(axis=(2, 3))
        shear[rows] = _magnitude(row_amounts, fields.shear).max(axis=(2, 3))
        for kind, table in ring_tables.items():
            kern = kerns[kind][rows]
            table[:, rows, 0] = _ring_peaks(span, vacuum_level, kind, row_amounts, kern)

    rings = {kind: RingPeaks(*table) for kind, table in ring_tables.items()}
    return Peaks(compression=compression, tension=tension, shear=shear, rings=rings)
