"""What softens a ring, beyond bending between its inside corners."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ductwork_cli.mechanics.steel import E_OVER_G
from ductwork_cli.mechanics.terms import Num, let
from ductwork_cli.shapes import Shape
from ductwork_cli.shapes.profiles import Channel, profile_of

from .ring import Member

_CHANNEL_TWIST = 1.1  # fitted to shell models


class Flexibility(NamedTuple):
    """Empty where a ring is taken to bend only."""

    shear: Sequence[Num] = ()  # 1/(G Aw), by side
    joints: Sequence[Num] = ()  # E times the turn under a unit moment, by corner
    lengths: Sequence[Num] = ()  # between the centre lines, by side


def with_twist(shape: Shape, deflection: Num) -> Num:
    """A channel is loaded off its shear centre, and twists the plate with it."""
    if not isinstance(profile_of(shape.family), Channel):
        return deflection
    return let("δ_t", _CHANNEL_TWIST * deflection, "size", "allowing for the channel's twist")


def to_centroid(member: Member) -> Num:
    outward = member.shape.d + member.thickness - member.section.centroid
    return let(f"c_{member.mark}", outward, "size", "inside of the plate to the centroid")


def _arm(member: Member) -> Num:
    arm = member.shape.d + (member.thickness - member.shape.tf) / 2
    return let(f"d_o{member.mark}", arm, "size", "from the plate to the outer flange")


def flexibility(members: Sequence[Member], inside_lengths: bool) -> Flexibility:
    """At a rigid corner each member bends on to the other's centre line, and the panel between
    their flanges shears; no credit is taken for a diagonal plate in it.

    With `inside_lengths`, the bending beyond the inside corner is put in the joint.
    """
    arms, ratio = [_arm(member) for member in members], E_OVER_G
    webs = [
        let(
            f"A_v{member.mark}", arm * member.shape.tw * member.profile.webs, "area", "web in shear"
        )
        for member, arm in zip(members, arms, strict=True)
    ]
    shear = [ratio / (m.steel.E * web) for m, web in zip(members, webs, strict=True)]
    if not members[0].ring.rigid:
        return Flexibility(shear)
    joints, lengths, centroids = [], [], [to_centroid(member) for member in members]
    for n, member in enumerate(members):
        turn = 2 * ratio / (arms[n - 1] * webs[n] + arms[n] * webs[n - 1])
        if inside_lengths:
            turn = turn + centroids[n - 1] / member.section.inertia
            turn = turn + centroids[n] / members[n - 1].section.inertia
        else:
            length = member.length + centroids[n - 1] + centroids[(n + 1) % 4]
            lengths.append(let(f"L_c{member.mark}", length, "size", "between centre lines"))
        joints.append(let(f"f_c{n + 1}", turn, "flexibility", "corner's flexibility; 5.2 is 2 E/G"))
    return Flexibility(shear, joints, lengths)
