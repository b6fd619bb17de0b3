"""Horizontal forces at a bearing ring's seats, which lie below its bottom member."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ductwork_cli.common.schema.site import CURRENT_BASES
from ductwork_cli.mechanics.sides import BOTTOM
from ductwork_cli.mechanics.terms import Num, let, positive, solved, total, value_of
from ductwork_cli.mechanics.units import inches
from ductwork_cli.rectangular.rules.parts.flexibility import to_centroid
from ductwork_cli.rectangular.rules.parts.ring import Member
from ductwork_cli.rectangular.schema import Session

SEAT_ALLOWANCE = inches(1)  # ours: the seat's plate is sized only after the ring


def reach_the_ring(session: Session) -> bool:
    """The 1986 procedure has its bearings at the floor, and no friction."""
    return session.basis in CURRENT_BASES


def is_guided(session: Session) -> bool:
    """Whether the lateral load passes through the bearings."""
    return session.bearing.lateral in ("frame", "bracing")


def lateral_lever(session: Session) -> Num:
    """From the lateral load, at mid-height, down to the bearings."""
    half = session.tallest / 2
    return half + session.bearing.casing_depth if reach_the_ring(session) else half


def lever_on_supports(session: Session) -> Num:
    """The same for the uplift and the frame, which come after the bearing ring: it may have been
    chosen deeper than the casing that was given. Its nominal depth counts."""
    if not reach_the_ring(session):
        return lateral_lever(session)
    named = session.bearing.sections
    shapes = (
        [named[BOTTOM]] if named else session.context.catalogue.series(*session.series("bearing"))
    )
    depth = np.max([value_of(shape.nominal_depth) for shape in shapes], initial=0.0)
    depth = float(depth + np.max(value_of(session.plate.thickness[BOTTOM])) + SEAT_ALLOWANCE)
    if depth <= value_of(session.bearing.casing_depth):
        return lateral_lever(session)
    note = "floor to the bearings, through the ring and its seat"
    return session.tallest / 2 + solved("d_b", depth, "size", note, session.tallest)


def friction_across(session: Session, bearings: Iterable[Num]) -> Num:
    """The ring grows and shrinks over its seats. Lateral load comes later, and adds none."""
    force = session.movement.friction * positive(total(bearings)) / 2
    return let("F_μx", force, "force", "friction across the duct, on each seat")


def corner_moment(bottom: Member, force: Num, mark: str, cause: str) -> Num:
    outside = bottom.shape.d + bottom.thickness + SEAT_ALLOWANCE
    lever = let("e_s", outside - to_centroid(bottom), "size", "centroid to the seat's underside")
    return let(f"M_s{mark}", force * lever, "moment", f"on a lower corner, from {cause}")


def share(member: Member, other: Member) -> Num:
    """The most that a member takes of a moment on its corner with another, with no sway. Its own
    stiffness is at most 4 EI over a bay. A side's is at least 3 EI/L; the bottom's is 2 EI/L when
    both its ends turn alike."""
    own = 4 * member.ring.bays.along(member.side) * member.section.inertia / member.length
    theirs = (2 if other.side == BOTTOM else 3) * other.section.inertia / other.length
    return let(f"k_{member.mark}{other.mark}", own / (own + theirs), note="share of that moment")
