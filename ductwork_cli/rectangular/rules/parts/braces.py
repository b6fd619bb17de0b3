"""Braces of the stiffeners' outer flanges: their number, section and weight.

Each is an angle from the outer flange to the foot of the next stiffener. The plate takes its
force there, so the forces of a line of braces do not add up.
"""

from __future__ import annotations

from functools import cache
from math import ceil

import numpy as np

from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.terms import Num, Plain, solved, value_of
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.session import SIDES
from ductwork_cli.shapes import BUNDLED, Shape, Stack, stack

from .ring import Ring

_SLENDERNESS = 100  # the panel over ra; ours, and well inside the limit of E5
_STOCKY = 10  # b/t; not slender by Table B4.1a up to a yield stress of 58 ksi


def member_name(ring: Ring, side: Side) -> str:
    return f"{SIDES[side]} {'bearing ' if ring.kind == 'bearing' else ''}flange brace"


def count(session: Session, side: Side) -> int:
    """On one stiffener: the fewest that leave no more than the unbraced length."""
    given = session.stiffeners.unbraced_length
    if not given or given[side] is None:
        return 0
    return max(ceil(value_of(session.lengths[side]) / value_of(given[side]) - 1e-6) - 1, 0)


@cache
def _angles() -> list[Shape]:
    return [a for a in BUNDLED.equal_angles() if a.d <= _STOCKY * a.tf and a.tf >= 0.25]


@cache
def _table() -> Stack:
    return stack(_angles())


def _place(panel: Num) -> Plain:
    """Of the lightest that is stocky enough; the first, if none is."""
    reach = np.maximum.accumulate(_SLENDERNESS * np.sqrt(_table().Ix / _table().area))
    return np.searchsorted(reach, value_of(panel)) % len(reach)


def angle(ring: Ring, side: Side) -> Shape:
    """It depends on the spacing alone, as a search needs."""
    place = _place(ring.spacing[side])
    return _table().take(place) if np.ndim(place) else _angles()[int(place)]


def section_property(ring: Ring, side: Side, symbol: str, name: str, kind: str) -> Num:
    if isinstance(ring.spacing[side], np.ndarray):
        return getattr(_table(), name)[_place(ring.spacing[side])]
    brace = angle(ring, side)
    note = f"of the flange brace, {brace.name}"
    return solved(f"{symbol}{side + 1}", getattr(brace, name), kind, note, ring.spacing[side])


def weight(session: Session, ring: Ring, side: Side) -> Num:
    """Of those on one stiffener, each counted as one panel long."""
    if not (pieces := count(session, side)):
        return 0.0
    return pieces * section_property(ring, side, "g_br", "weight", "line load") * ring.spacing[side]
