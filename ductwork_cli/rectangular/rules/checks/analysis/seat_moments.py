"""Step 3: the moments that the horizontal forces under a bearing ring put in its lower corners.

There are two such forces: friction, as the ring grows and shrinks over its seats, and the lateral
reaction on the guide. Either may act in either sense, so they are kept out of the frame's
solution. Each member at a lower corner is given the largest share that it could take, as a size
to be added to its largest moment of each sign.
"""

from __future__ import annotations

from typing import NamedTuple

from ductwork_cli.mechanics.sides import BOTTOM, Side
from ductwork_cli.mechanics.terms import Num
from ductwork_cli.rectangular.rules.loads import seat_forces

from .ring_loads import LoadedRing


class SeatMoments(NamedTuple):
    """The sizes of the moments on a lower corner, before its two members share them."""

    from_friction: Num
    from_guide: Num


def has_seat_forces(loaded: LoadedRing) -> bool:
    """Whether this is a bearing ring, in a basis that counts the forces at its seats."""
    return loaded.is_bearing_ring and seat_forces.basis_counts_seat_forces(loaded.basis.session)


def seat_friction(loaded: LoadedRing) -> Num:
    """The size of the friction force across the duct, on each seat."""
    return seat_forces.friction_across(loaded.basis.session, loaded.bearing_reactions.values())


def seat_moments(loaded: LoadedRing) -> SeatMoments:
    """The moments about the bottom member's centroid of the two forces under a seat."""
    bottom = loaded.members[BOTTOM]
    from_friction = seat_forces.corner_moment(bottom, seat_friction(loaded), "μ", "friction")
    from_guide: Num = 0.0
    if seat_forces.is_guided(loaded.basis.session):
        guide_force = abs(loaded.lateral_reaction)
        from_guide = seat_forces.corner_moment(bottom, guide_force, "g", "the guide")
    return SeatMoments(from_friction, from_guide)


def with_share_of_seat_moments(
    moment: Num, loaded: LoadedRing, moments: SeatMoments, side: Side, neighbour: Side
) -> Num:
    """`moment`, plus the most that a member takes of the seat's moments where it meets its
    neighbour. One of the two is the bottom member."""
    share = seat_forces.largest_share(loaded.members[side], loaded.members[neighbour])
    if loaded.sways and side == BOTTOM:
        # Sides that sway may take none of the guide's moment, which leaves it all to the bottom.
        return moment + share * moments.from_friction + moments.from_guide
    return moment + share * (moments.from_friction + moments.from_guide)
