"""Braces of the stiffeners' outer flanges: their number, section and weight.

Each is an angle from the outer flange to the foot of the next stiffener. The plate takes its
force there, so the forces of a line of braces do not add up.
"""

from __future__ import annotations

from functools import cache
from math import ceil

import numpy as np

from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.terms import Num, Plain, solved, value_of
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.session import SIDES
from ductwork_cli.shapes import BUNDLED, Shape, Stack, stack

from .ring import Ring

_MOST_SLENDERNESS = 100  # the stiffeners' spacing over ra; ours, and well inside the limit of E5
_MOST_LEG_RATIO = 10  # b/t; not slender by Table B4.1a up to a yield stress of 58 ksi
_LEAST_THICKNESS = 0.25


def member_name(ring: Ring, side: Side) -> str:
    if ring.kind == RingKind.BEARING:
        return f"{SIDES[side]} bearing flange brace"
    return f"{SIDES[side]} flange brace"


def count(session: Session, side: Side) -> int:
    """The braces on one stiffener: the fewest that leave no more than the unbraced length."""
    unbraced_lengths = session.stiffeners.unbraced_length
    if not unbraced_lengths or unbraced_lengths[side] is None:
        return 0
    ratio = value_of(session.lengths[side]) / value_of(unbraced_lengths[side])
    segments = ceil(ratio - 1e-6)  # rounding noise must not add one
    return max(segments - 1, 0)


@cache
def _candidates() -> list[Shape]:
    """The equal angles that may be a brace, from the lightest."""
    return [
        shape
        for shape in BUNDLED.equal_angles()
        if shape.d <= _MOST_LEG_RATIO * shape.tf and shape.tf >= _LEAST_THICKNESS
    ]


@cache
def _candidates_as_arrays() -> Stack:
    return stack(_candidates())


def _index_for(spacing: Num) -> Plain:
    """The index of the lightest candidate that is stocky enough for a spacing, or for each of an
    array of them. If none is, it is 0; that brace is checked like any other."""
    candidates = _candidates_as_arrays()
    longest_spacings = _MOST_SLENDERNESS * np.sqrt(candidates.Ix / candidates.area)
    # A running maximum is sorted, and first reaches a spacing where the first candidate does.
    longest_so_far = np.maximum.accumulate(longest_spacings)
    return np.searchsorted(longest_so_far, value_of(spacing)) % len(longest_so_far)


def angle(ring: Ring, side: Side) -> Shape:
    """The shape of one side's braces. It depends on the spacing alone, as a search needs."""
    index = _index_for(ring.spacing[side])
    if np.ndim(index):
        return _candidates_as_arrays().take(index)
    return _candidates()[int(index)]


def section_property(ring: Ring, side: Side, symbol: str, name: str, kind: str) -> Num:
    """The property `name` of a brace's shape, which the working prints as `symbol`."""
    spacing = ring.spacing[side]
    if isinstance(spacing, np.ndarray):
        return getattr(_candidates_as_arrays(), name)[_index_for(spacing)]
    brace = angle(ring, side)
    note = f"of the flange brace, {brace.name}"
    return solved(f"{symbol}{side + 1}", getattr(brace, name), kind, note, spacing)


def weight(session: Session, ring: Ring, side: Side) -> Num:
    """The weight of the braces on one stiffener, in pounds. Each counts as one spacing long."""
    pieces = count(session, side)
    if not pieces:
        return 0.0
    weight_per_length = section_property(ring, side, "g_br", "weight", "line load")
    return pieces * weight_per_length * ring.spacing[side]
