"""The plate's restraint of a W stiffener against lateral buckling.

After J. Udall, master's thesis, McMaster University, 2007, section 4.4, with a flexible plate.
The coefficients are his. The rule is used only within the scope of his study.
"""

from functools import reduce
from math import pi
from operator import and_
from typing import NamedTuple

from ductwork_cli.mechanics.terms import Num, let, sqrt, value_of
from ductwork_cli.mechanics.units import inches
from ductwork_cli.shapes import Shape

from .ring import Member

# He had no axial load at all, which no real stiffener can match. This allowance is ours.
SLIGHT_AXIAL = 0.05  # of the squash load
_G_OVER_E = 0.385


class ModifiedTorsion(NamedTuple):
    """The torsional properties of a beam 1.7 times as deep as the stiffener. That depth stands
    for the shift of its axis of twist to the plate."""

    GJ: Num
    Cw: Num
    W: Num  # the torsion parameter, (π/L) √(E Cw / G J)


def _modified_torsion(shape: Shape, length: Num, E: Num) -> ModifiedTorsion:
    depth = let("d_m", 1.7 * shape.d, "size", "Udall's modified depth")
    Cw = let("C_wm", depth**2 * shape.Iy / 4, "warping", "warping constant")
    J = (2 * shape.bf * shape.tf**3 + depth * shape.tw**3) / 3
    J = let("J_m", J, "inertia", "torsion constant")
    W = let("W_U", pi / length * sqrt(Cw / (_G_OVER_E * J)), note="warping against torsion")
    return ModifiedTorsion(GJ=_G_OVER_E * E * J, Cw=Cw, W=W)


def critical_moment(shape: Shape, length: Num, spacing: Num, thickness: Num, E: Num) -> Num:
    """The elastic buckling moment of a simply supported W shape whose tension flange is on a plate
    of this `thickness`, with stiffeners at this `spacing`."""
    GJ, Cw, W = _modified_torsion(shape, length, E)
    uniform = pi / length * sqrt(E * shape.Iy * (GJ + (pi / length) ** 2 * E * Cw))
    uniform = let("M_0", uniform, "moment", "under uniform moment")
    unrestrained = 1.12 * (1 + 0.535 * W - 0.154 * W**2) * uniform
    unrestrained = let("M_1", unrestrained, "moment", "loaded on the tension flange")
    # The plate and the stiffener's web resist twist as two springs in series.
    plate = let("β_p", 16.66 * E * thickness**3 / (24 * spacing), "force", "plate's stiffness")
    web = let("β_w", 3.3 * E * shape.tw**3 / (12 * shape.d), "force", "web's stiffness")
    in_series = plate * web / (plate + web)
    moment = sqrt(unrestrained**2 + in_series * E * shape.Iy)
    return let("M_cr", moment, "moment", "Udall's elastic buckling moment")


def buckling_moment(member: Member) -> Num:
    """The `critical_moment` of a member of a ring."""
    return critical_moment(
        member.shape,
        length=member.length,
        spacing=member.ring.spacing[member.side],
        thickness=member.thickness,
        E=member.steel.E,
    )


def arrangement(member: Member) -> dict[str, bool]:
    """Whether the member is arranged as his were. Each key is the reason to give if it is not."""
    has_no_braces = value_of(member.unbraced) >= value_of(member.length) * (1 - 1e-6)
    return {
        "it is not a W shape": member.shape.family == "W",
        "it is not simply supported": member.ring.simply_supported,
        "its flange has braces": has_no_braces,
    }


def may_apply(member: Member) -> bool:
    """Whether the session allows the rule, and the member's `arrangement` fits it."""
    return member.may_use_plate and all(arrangement(member).values())


def proportions(member: Member, compression: Num) -> dict[str, Num]:
    """Whether the member's size and its compression are within his range, for each candidate and
    combination. Each key is the reason to give if they are not."""
    depth = member.shape.d
    W = _modified_torsion(member.shape, member.length, member.steel.E).W
    slight = SLIGHT_AXIAL * member.steel.Fy * member.section.area
    return {
        "it is not a W6 to W12": (depth >= inches(5.8)) & (depth <= inches(12.6)),
        "its torsion parameter is outside his 1.0 to 1.5": (W >= 0.995) & (W <= 1.51),
        f"its compression is over {SLIGHT_AXIAL:.0%} of its squash load": compression <= slight,
    }


def in_scope(member: Member, compression: Num) -> Num:
    """Whether all of the `proportions` hold."""
    return reduce(and_, proportions(member, compression).values())
