"""Where a duct's bearings lie, and the horizontal forces that reach a bearing ring through them.

A seat lies under each lower corner of the ring. A horizontal force there acts below the centroid
of the bottom member, and so bends that corner. See docs/details.md, "Forces at the seats".
"""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.common.schema.site import CURRENT_BASES
from ductwork_cli.mechanics.sides import BOTTOM
from ductwork_cli.mechanics.terms import Num, let, positive, solved, total, value_of
from ductwork_cli.mechanics.units import inches
from ductwork_cli.rectangular.rules.parts.flexibility import to_centroid
from ductwork_cli.rectangular.rules.parts.ring import Member
from ductwork_cli.rectangular.schema import Session

# The thickness that we assume for a seat, whose plate is sized only after the ring.
SEAT_ALLOWANCE = inches(1)


def basis_counts_seat_forces(session: Session) -> bool:
    """Whether the basis counts the forces at the seats. The 1986 procedure does not: it has its
    bearings at the floor, and no friction."""
    return session.basis in CURRENT_BASES


def is_guided(session: Session) -> bool:
    """Whether the lateral load passes through the bearings."""
    return session.bearing.lateral in ("frame", "bracing")


def lateral_lever(session: Session) -> Num:
    """The distance from the lateral load, at mid-height, down to the bearings."""
    half_height = session.tallest / 2
    if basis_counts_seat_forces(session):
        return half_height + session.bearing.casing_depth
    return half_height


def lever_on_supports(session: Session) -> Num:
    """The `lateral_lever` for the uplift and for a support frame.

    These are worked out after the bearing ring, which may have been chosen deeper than the casing
    that was given. The bearings then lie under the ring and its seat.
    """
    if not basis_counts_seat_forces(session):
        return lateral_lever(session)
    depth = _floor_to_underside_of_seat(session)
    if depth <= value_of(session.bearing.casing_depth):
        return lateral_lever(session)
    note = "floor to the bearings, through the ring and its seat"
    return session.tallest / 2 + solved("d_b", depth, "size", note, session.tallest)


def _floor_to_underside_of_seat(session: Session) -> float:
    """By the nominal depth of the bearing ring's bottom member, or of the deepest that it may be."""
    if session.bearing.sections:
        shapes = [session.bearing.sections[BOTTOM]]
    else:
        shapes = session.context.catalogue.series(*session.series(RingKind.BEARING))
    member_depth = np.max([value_of(shape.nominal_depth) for shape in shapes], initial=0.0)
    floor_thickness = np.max(value_of(session.plate.thickness[BOTTOM]))
    return float(member_depth + floor_thickness + SEAT_ALLOWANCE)


def friction_across(session: Session, bearings: Iterable[Num]) -> Num:
    """The friction on each seat as the ring grows and shrinks, from the two bearings' reactions.

    It is taken on their mean: lateral load comes after the movement, and adds none.
    """
    force = session.movement.friction * positive(total(bearings)) / 2
    return let("F_μx", force, "force", "friction across the duct, on each seat")


def corner_moment(bottom: Member, force: Num, mark: str, cause: str) -> Num:
    """The moment about the bottom member's centroid of a horizontal force under a seat.

    `mark` ends its symbol in the working, and `cause` names the force there.
    """
    floor_to_underside = bottom.shape.d + bottom.thickness + SEAT_ALLOWANCE
    lever = floor_to_underside - to_centroid(bottom)
    lever = let("e_s", lever, "size", "centroid to the seat's underside")
    return let(f"M_s{mark}", force * lever, "moment", f"on a lower corner, from {cause}")


def largest_share(member: Member, other: Member) -> Num:
    """The largest fraction that `member` can take of a moment on its corner with `other`.

    With no sway, the two share the moment in proportion to their stiffness. This member is given
    the most that it can have, 4 EI over one bay. The other is given the least: 3 EI/L for a side,
    and 2 EI/L for the bottom, whose two ends may turn symmetrically.
    """
    stiffness = 4 * member.ring.bays.along(member.side) * member.section.inertia / member.length
    least_coefficient = 2 if other.side == BOTTOM else 3
    other_stiffness = least_coefficient * other.section.inertia / other.length
    share = stiffness / (stiffness + other_stiffness)
    return let(f"k_{member.mark}{other.mark}", share, note="share of that moment")
