"""The least weld that serves a ring: the widest pitch, and then the smallest fillet.

Every pitch is paired with every fillet size, and the ring is checked once with all of these
candidates as arrays. They are in order of preference, so each side takes the first that passes.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.limit import PASS, largest_ratio
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks import welds
from ductwork_cli.rectangular.rules.checks.ring_checks import ring_limits
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.rectangular.schema.welds import WELD_KEYS

WeldValue = float | tuple[float, ...]  # in inches: for the corner angles, or by side
_PITCH_KEY = "welds.pitch"
_CORNER_KEY = "welds.corner_size"


class _WeldCandidates(NamedTuple):
    """Each array runs through the fillet sizes within each pitch. The pitches differ by side."""

    sizes: np.ndarray
    pitches: list[np.ndarray]

    def by_side(self, key: str) -> list[np.ndarray]:
        """The candidates for a session key that has a value for each side."""
        return self.pitches if key == _PITCH_KEY else [self.sizes] * 4


def _candidates(basis: Basis, kind: RingKind) -> _WeldCandidates:
    sizes = welds.SIZES[basis.session.units]
    pitch_choices = [welds.pitch_choices(basis, kind, side) for side in Side]
    pitch_count = max(len(choices) for choices in pitch_choices)
    pitches = []
    for choices in pitch_choices:
        # A side with fewer choices repeats its last, so that all the arrays are of one length.
        padded = np.pad(choices, (0, pitch_count - len(choices)), "edge")
        pitches.append(np.repeat(padded, len(sizes)))
    return _WeldCandidates(np.tile(sizes, pitch_count), pitches)


def _weld_ratios(
    trial: Basis, ring: Ring, groups: Sequence[Cases], count: int
) -> tuple[np.ndarray, np.ndarray]:
    """The largest ratios of the stiffeners' welds, by side and candidate, and of the corner welds.

    All that pass get the same ratio, so the least is the first that passes or the nearest miss.
    """
    of_sides = np.full((4, count), PASS)
    of_corners = np.full(count, PASS)
    for cases in groups:
        if not cases.strength:
            continue
        for limit in ring_limits(trial, ring, cases):
            if limit.chapter != "welds":
                continue
            ratios = largest_ratio([limit]).max(axis=0)
            if limit.member == welds.CORNER_WELD:
                of_corners = np.maximum(of_corners, ratios)
            else:
                of_sides[limit.side] = np.maximum(of_sides[limit.side], ratios)
    return of_sides, of_corners


@np.errstate(all="ignore")
def design_welds(basis: Basis, ring: Ring) -> dict[str, WeldValue]:
    """The ring's weld sizes and pitches that the session leaves out, by their session keys.

    Where no weld serves, it gives the nearest miss.
    """
    session = basis.session
    open_keys = [key for key in WELD_KEYS[ring.kind] if session.values[key] is None]
    if not session.welds.design or not open_keys:
        return {}

    candidates = _candidates(basis, ring.kind)
    trial_values = {
        key: candidates.sizes if key == _CORNER_KEY else candidates.by_side(key)
        for key in open_keys
    }
    trial = basis_for(session.with_values(trial_values))
    side_ratios, corner_ratios = _weld_ratios(trial, ring, basis.cases.rings, len(candidates.sizes))
    best_of_side = side_ratios.argmin(axis=1)

    designed: dict[str, WeldValue] = {}
    for key in open_keys:
        if key == _CORNER_KEY:
            designed[key] = float(candidates.sizes[corner_ratios.argmin()])
        else:
            values = candidates.by_side(key)
            designed[key] = tuple(float(values[side][best_of_side[side]]) for side in Side)
    return designed
