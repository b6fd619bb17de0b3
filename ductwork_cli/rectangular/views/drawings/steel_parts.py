"""What the cross-sections and the details both need to know of the steel, in inches."""

from __future__ import annotations

from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.rules.parts.ring import Member
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.report.drawings.geometry import Polyline
from ductwork_cli.shapes import Shape


def ring_layer(kind: RingKind) -> str:
    """The layer on which the members of this kind of ring are drawn."""
    return "BEARING" if kind == RingKind.BEARING else "STIFFENERS"


def ordered_plate(session: Session, side: Side) -> float:
    """A plate's thickness with its corrosion allowance."""
    return session.plate.thickness[side] + session.plate.corrosion_allowance


def bearing_offset(session: Session, side_member: Member) -> float:
    """How far a bearing stands outside the inside face of the side plate.

    Unless the session says, it is under the centroid of the side member with its strip of plate.
    """
    if session.bearing.offset is not None:
        return session.bearing.offset
    overall_depth = side_member.thickness + side_member.shape.d
    return float(value_of(overall_depth - side_member.section.centroid))


def corner_angle(angle: Shape, heel: complex, first_leg: complex, second_leg: complex) -> Polyline:
    """An angle in section. `first_leg` and `second_leg` are unit vectors from its heel."""
    leg = angle.d
    thickness = angle.tf
    # Each point's distances along the first leg and along the second.
    outline = [
        (0, 0),
        (leg, 0),
        (leg, thickness),
        (thickness, thickness),
        (thickness, leg),
        (0, leg),
    ]
    points = [heel + first_leg * first + second_leg * second for first, second in outline]
    return Polyline("ANGLES", points, closed=True)
