"""What softens a ring, beyond the bending of its members between the inside corners.

There are three things. Each member's web shears. At a rigid corner each member goes on bending as
far as the other's centre line. And there the panel between their flanges shears too. See
docs/current-codes.md, "Deflection of a ring".
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ductwork_cli.mechanics.fitted import Fitted
from ductwork_cli.mechanics.sides import TOP, Side, next_side, previous_side
from ductwork_cli.mechanics.steel import E_OVER_G
from ductwork_cli.mechanics.terms import Num, let
from ductwork_cli.shapes import Shape
from ductwork_cli.shapes.profiles import Channel, profile_of

from .ring import Member

CHANNEL_DEFLECTION = Fitted(
    1.1,
    meaning="The factor on the deflection of a channel in a ring, for its twist.",
    range="Not recorded for this factor. The shell models that check it are of ducts 6 to 30 ft wide.",
    evidence="Shell models; docs/current-codes.md, Deflection of a ring, and docs/validation.md.",
)


class Flexibility(NamedTuple):
    """The flexibility that is added to a ring's bending. An empty field adds none."""

    shear: Sequence[Num] = ()  # by side, 1/(G Aw) of the web
    joints: Sequence[Num] = ()  # by corner, E times its rotation under a unit moment
    lengths: Sequence[Num] = ()  # by side, between centre lines, in place of the inside length


BENDING_ONLY = Flexibility()


def with_twist(shape: Shape, deflection: Num) -> Num:
    """A member's deflection, raised if it is a channel: that is loaded off its shear centre, and
    twists the plate with it."""
    if not isinstance(profile_of(shape.family), Channel):
        return deflection
    return let("δ_t", CHANNEL_DEFLECTION * deflection, "size", "allowing for the channel's twist")


def to_centroid(member: Member) -> Num:
    """The distance from the inside of the plate, outward, to the member's centroid."""
    outward = member.shape.d + member.thickness - member.section.centroid
    return let(f"c_{member.mark}", outward, "size", "inside of the plate to the centroid")


def flexibility(members: Sequence[Member], inside_lengths: bool) -> Flexibility:
    """The added flexibility of a ring of these four members, which are by side.

    The bending beyond the inside corners makes the members longer. With `inside_lengths` they
    keep their lengths, and it makes the corners more flexible instead. No credit is taken for a
    diagonal plate in a corner.
    """
    depths = [_web_depth(member) for member in members]
    web_areas = [_web_area(members[side], depths[side]) for side in Side]
    shear = [E_OVER_G / (members[side].steel.E * web_areas[side]) for side in Side]
    if not members[TOP].ring.rigid:
        return Flexibility(shear)

    centroids = [to_centroid(member) for member in members]
    joints = []
    for side in Side:
        # This is the corner at which `side` starts. Its panel has the two webs' mean thickness.
        before = previous_side(side)
        twice_panel_volume = depths[before] * web_areas[side] + depths[side] * web_areas[before]
        joint = 2 * E_OVER_G / twice_panel_volume
        if inside_lengths:
            joint = joint + centroids[before] / members[side].section.inertia
            joint = joint + centroids[side] / members[before].section.inertia
        note = f"corner's flexibility; {2 * E_OVER_G:g} is 2 E/G"
        joints.append(let(f"f_c{side + 1}", joint, "flexibility", note))
    if inside_lengths:
        return Flexibility(shear, joints)
    return Flexibility(
        shear, joints, [_centre_line_length(member, centroids) for member in members]
    )


def _web_depth(member: Member) -> Num:
    note = "from the plate to the outer flange"
    return let(f"d_o{member.mark}", member.flange_to_plate, "size", note)


def _web_area(member: Member, depth: Num) -> Num:
    area = depth * member.shape.tw * member.profile.webs
    return let(f"A_v{member.mark}", area, "area", "web in shear")


def _centre_line_length(member: Member, centroids: Sequence[Num]) -> Num:
    side = member.side
    length = member.length + centroids[previous_side(side)] + centroids[next_side(side)]
    return let(f"L_c{member.mark}", length, "size", "between centre lines")
