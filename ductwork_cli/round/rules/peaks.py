"""The largest stresses and ring forces of a span, in each of many combinations."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .patterns import EITHER_WAY, STEADY
from .sharing import Span


class RingPeaks(NamedTuple):
    """Columns, with a row for each combination. The first four are where the stress is greatest."""

    moment: np.ndarray
    thrust: np.ndarray
    number: np.ndarray  # of the ring, from 0 at the support
    angle: np.ndarray
    shear: np.ndarray
    flow: np.ndarray  # from the shell into the ring, with the allowance


class Peaks(NamedTuple):
    """The stresses are by combination and bay, with the allowance; ring forces are without it."""

    compression: np.ndarray
    tension: np.ndarray
    shear: np.ndarray
    rings: dict[str, RingPeaks]


def combined(amounts: np.ndarray, field: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The sum of the steady patterns, and the size of those that act either way."""
    flat, shape = field.reshape(len(field), -1), (len(amounts), *field.shape[1:])
    either = amounts[:, EITHER_WAY] @ np.abs(flat[EITHER_WAY])
    return (amounts[:, STEADY] @ flat[STEADY]).reshape(shape), either.reshape(shape)


def _size(amounts: np.ndarray, field: np.ndarray) -> np.ndarray:
    steady, either = combined(amounts, field)
    return np.asarray(np.abs(steady, out=steady) + either)


def peaks(
    span: Span, amounts: np.ndarray, squeeze: np.ndarray, kerns: dict[str, np.ndarray]
) -> Peaks:
    """`amounts` has a row for each combination, and so have `squeeze` and each of `kerns`: the
    moment that stresses a ring as much as a unit thrust does."""
    tube, count = span.tube, len(amounts)
    stresses = np.zeros((3, count, (tube.bays + 1) // 2))
    found = {stage: np.zeros((len(RingPeaks._fields), count, 1)) for stage in kerns}
    for level in set(squeeze.tolist()):
        rows, fields = np.flatnonzero(squeeze == level), span.fields(level)
        own, each = amounts[rows], np.arange(len(rows))
        along, either = combined(own, fields.compression)
        stresses[0, rows] = (along + either).max(axis=(2, 3))
        stresses[1, rows] = (either - along).max(axis=(2, 3))
        stresses[2, rows] = _size(own, fields.shear).max(axis=(2, 3))
        starts, ends = fields.shear[:, :, 0], fields.shear[:, :, -1]
        # Past the middle ring of an even number of bays, the shear is the mirror of that before it.
        after = np.concatenate([starts[:, 1:], -ends[:, -1:]], axis=1)[:, : tube.bays // 2]
        steps = {"bearing": starts[:, :1], "stiffeners": after - ends[:, : tube.bays // 2]}
        for stage, first, last in (("bearing", 0, 1), ("stiffeners", 1, None)):
            forces = _size(own, fields.rings[:, :, first:last]).reshape(len(rows), 3, -1)
            M, N, V = forces.transpose(1, 0, 2)
            place = (M + N * kerns[stage][rows, None]).argmax(axis=1)
            number, turn = np.divmod(place, len(span.theta))
            found[stage][:, rows, 0] = (
                M[each, place], N[each, place], number + first, span.theta[turn], V.max(axis=1),
                tube.t * _size(own, steps[stage]).max(axis=(1, 2)),
            )  # fmt: skip
    compression, tension, shear = stresses
    return Peaks(compression, tension, shear, {k: RingPeaks(*v) for k, v in found.items()})
