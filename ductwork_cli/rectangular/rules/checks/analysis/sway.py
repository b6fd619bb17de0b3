"""How far a bearing ring leans when it takes the duct's lateral load as a frame.

Sway is the angle by which the top moves to the right of the bottom. It follows from one equation
of moments about the bottom: the corners' moments must balance the overturning. With the corners
held in place they balance part of it, and the sway supplies the rest:

    angle = (overturning − moment balanced with no sway) / moment balanced per radian

That first-order angle is then amplified for the weight that reaches this support, all of which is
taken to act on top of the ring. For strength this is the direct analysis method of AISC 360-22,
Chapter C.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ductwork_cli.codes.aisc360_22.c_stability import (
    NOTIONAL_LOAD_RATIO,
    b2_amplifier,
    drift_amplifier,
)
from ductwork_cli.mechanics.frames.linked_ring import racking_moment
from ductwork_cli.mechanics.sides import RIGHT
from ductwork_cli.mechanics.terms import Num, let

from .ring_loads import LoadedRing

_NO_MOMENTS = (0.0, 0.0, 0.0, 0.0)


class Sway(NamedTuple):
    """The second-order sway of a ring. Angles are in radians."""

    angle: Num  # to the right; the ring's moments and strut forces follow from it
    drift: Num  # the size of the angle at full stiffness, for the limit on drift
    # By corner, the size of the moment from the notional load, which may act either way.
    notional_moments: Sequence[Num]


NO_SWAY = Sway(angle=0.0, drift=0.0, notional_moments=_NO_MOMENTS)


def sway_of(
    loaded: LoadedRing, moments_without_sway: Sequence[Num], moments_per_radian: Sequence[Num]
) -> Sway:
    """The sway of a ring, from its four corner moments when held and per radian of sway."""
    basis = loaded.basis
    # `racking_moment` gives the overturning moment that a set of corner moments balances.
    stiffness = let("K_r", racking_moment(moments_per_radian), "moment", "racking stiffness")
    balanced = racking_moment(moments_without_sway)
    feet = loaded.foot_moments
    if feet is not None:
        balanced = balanced + (feet.right - feet.left)
    first_order = let("γ_1", (loaded.overturning - balanced) / stiffness, note="first-order sway")

    weight = basis.actions.reaction(loaded.girder_load)
    height = basis.lengths[RIGHT]
    stability_index = let("θ_P", weight * height / stiffness, note="stability index")
    amplifier = drift_amplifier(stability_index)
    drift = abs(first_order) * amplifier
    if not loaded.cases.strength:
        return Sway(angle=first_order * amplifier, drift=drift, notional_moments=_NO_MOMENTS)

    B2 = b2_amplifier(stability_index, basis.method(loaded.cases))
    notional_angle = NOTIONAL_LOAD_RATIO * stability_index * B2
    notional_angle = let("γ_N", notional_angle, note="notional sway, C2.2b and C2.3")
    return Sway(
        angle=let("γ", first_order * B2, note="second-order sway"),
        drift=drift,
        notional_moments=[abs(moment) * notional_angle for moment in moments_per_radian],
    )
