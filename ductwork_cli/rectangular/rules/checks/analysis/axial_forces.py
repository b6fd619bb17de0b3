"""Step 4: the axial force in each member, by statics.

A member's load reaches its two corners as end reactions. At a square corner, the reaction of one
member is the axial force in the other. To that are added the shear of the duct's webs, in the side
members, and in a bearing ring the lateral load and the friction.

The two ends of a member get different forces, and the plate takes the difference. Some other
forces may act in either sense. So each combination seeks one extreme, by its `near_support`
factor: 1 for the most compression, and 0 for the most tension. The first is found near a support,
where the webs' shear compresses the side members, and the second at midspan, where there is none.
A combination with internal pressure is listed both ways, and any other only near a support.
"""

from __future__ import annotations

from cmath import phase
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ductwork_cli.mechanics.beams import beam
from ductwork_cli.mechanics.beams.beam import Beam
from ductwork_cli.mechanics.quadrilateral import outlines
from ductwork_cli.mechanics.sides import BOTTOM, RIGHT, WEBS, Side, next_side, previous_side
from ductwork_cli.mechanics.terms import (
    Num,
    cos,
    let,
    maximum,
    minimum,
    positive,
    sin,
    solved,
    value_of,
    worst,
)
from ductwork_cli.rectangular.rules.parts.flexibility import to_centroid
from ductwork_cli.rectangular.schema import Session

from .ring_loads import LoadedRing
from .seat_moments import has_seat_forces, seat_friction


class EndReactions(NamedTuple):
    """A member's inward push on the corners at its two ends."""

    start: Num
    end: Num


def end_reactions(loaded: LoadedRing, side: Side, bays: Sequence[Beam]) -> EndReactions:
    """The end reactions of a member, which are those of its first bay and its last."""
    start, end = beam.end_reactions(bays[0])
    if len(bays) > 1:
        _, end = beam.end_reactions(bays[-1])
    if loaded.is_bearing_ring and side in WEBS:
        # The web's shear comes down in the plate, inside the centroid. That couple pushes the
        # member's top in and its foot out. The right member starts at its top, and the left ends.
        member = loaded.members[side]
        lever = to_centroid(member) - member.thickness / 2
        thrust = loaded.bearing_reactions[side] * lever / member.length
        thrust = let(f"T_{member.mark}", thrust, "force", "from the web's eccentricity")
        if side == RIGHT:
            start = start + thrust
            end = end - thrust
        else:
            start = start - thrust
            end = end + thrust
    return EndReactions(
        start=let(f"R_i{side + 1}", start, "force", "reaction at the side's start"),
        end=let(f"R_j{side + 1}", end, "force", "reaction at the side's end"),
    )


def axial_force(loaded: LoadedRing, side: Side, reactions: Sequence[EndReactions]) -> Num:
    """The compression in one member, from the end `reactions` of all four, which are by side."""
    force = _from_neighbours_and_web(loaded, side, reactions)
    if loaded.lateral:
        force = force + _sign_sought(loaded) * abs(_from_lateral_load(loaded, side))
        force = let(f"P′_{side + 1}", force, "force", "with the lateral load")
    if side == BOTTOM and has_seat_forces(loaded):
        force = force + _sign_sought(loaded) * seat_friction(loaded)
        force = let(f"P″_{side + 1}", force, "force", "with the friction")
    return force


def _sign_sought(loaded: LoadedRing) -> Num:
    """1 in the combinations that seek compression, and −1 in those that seek tension."""
    return 2 * loaded.cases.factor("near_support") - 1


def _from_neighbours_and_web(
    loaded: LoadedRing, side: Side, reactions: Sequence[EndReactions]
) -> Num:
    """The greater compression of the member's two ends near a support, or else the lesser."""
    span = loaded.basis.span
    at_ends = _compressions_at_ends(loaded, side, reactions)
    greatest = worst(*at_ends)
    if side in WEBS:
        # Near a support the web's tension field compresses it, with no relief from any tension.
        greatest = positive(greatest) + span.web_force(loaded.ring, loaded.web_load, side)
    near_support = loaded.cases.factor("near_support")
    if np.all(near_support):
        force = greatest
    else:
        force = near_support * greatest + (1 - near_support) * minimum(*at_ends)
    # Where the 1986 text gives a force of its own, that one has the plain symbol.
    letter = "P″" if span.follows_1986_text(loaded.ring) else "P"
    return let(f"{letter}_{side + 1}", force, "force", "axial force, by statics")


def _compressions_at_ends(
    loaded: LoadedRing, side: Side, reactions: Sequence[EndReactions]
) -> list[Num]:
    """The compression at the member's start and at its end, for each angle that they may have."""
    before = previous_side(side)
    after = next_side(side)
    push_at_start = _gathered(loaded, side, before, reactions[before].end)
    push_at_end = _gathered(loaded, side, after, reactions[after].start)
    session = loaded.basis.session
    if session.square_corners:
        return [push_at_start, push_at_end]

    # At a corner that is not square, equilibrium brings in the member's own reaction too.
    compressions = []
    for angle in inside_angles(session, corner=side):
        compressions.append((push_at_start - reactions[side].start * cos(angle)) / sin(angle))
    for angle in inside_angles(session, corner=after):
        compressions.append((push_at_end - reactions[side].end * cos(angle)) / sin(angle))
    return compressions


def _gathered(loaded: LoadedRing, side: Side, neighbour: Side, reaction: Num) -> Num:
    """A neighbour's reaction as this member takes it. With pinned corners the neighbour's
    stiffeners may stand closer together, and the member then gathers the reactions of several."""
    spacing = loaded.ring.spacing
    if np.any(value_of(spacing[side]) > value_of(spacing[neighbour])):
        return reaction * maximum(spacing[side] / spacing[neighbour], 1)
    return reaction


def _from_lateral_load(loaded: LoadedRing, side: Side) -> Num:
    """The axial force that the lateral reaction adds to a member of a bearing ring.

    Half of the reaction arrives at the top of the ring and half at the bottom. Bumpers take each
    half where it arrives. Otherwise all of it leaves through the bottom member, and the sides
    carry the overturning as a couple.
    """
    on_bumpers = loaded.lateral == "bumpers"
    if side in WEBS:
        return 0.0 if on_bumpers else loaded.overturning / loaded.basis.session.narrowest
    if side == BOTTOM and not on_bumpers:
        return loaded.lateral_reaction
    return loaded.lateral_reaction / 2


def inside_angles(session: Session, corner: int) -> list[Num]:
    """The angles inside a corner of the cross-section, in radians, from the least.

    The session gives its slopes no sign, so more than one outline may fit them and the lengths.
    """
    dimensions = (session.duct.top_slope, session.duct.bottom_slope, *session.lengths)
    angles = _inside_angles(corner, *(float(value_of(dimension)) for dimension in dimensions))
    symbol = f"θ_c{corner + 1}"
    return [solved(symbol, angle, "angle", "inside the corner", *dimensions) for angle in angles]


@lru_cache(maxsize=256)
def _inside_angles(
    corner: int, top_slope: float, bottom_slope: float, *lengths: float
) -> list[float]:
    angles = set()
    for outline in outlines(lengths, top_slope, bottom_slope):
        points = outline.corners  # complex numbers, so a quotient's phase is the angle between two
        to_previous = points[corner - 1] - points[corner]
        to_next = points[(corner + 1) % 4] - points[corner]
        angles.add(round(abs(phase(to_previous / to_next)), 9))
    return sorted(angles)
