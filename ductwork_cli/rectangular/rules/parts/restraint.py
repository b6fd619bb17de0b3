"""The plate's restraint of a W stiffener against lateral buckling.

After J. Udall, master's thesis, McMaster University, 2007, section 4.4, with a flexible plate.
"""

from functools import reduce
from math import pi
from operator import and_

from ductwork_cli.mechanics.terms import Num, let, sqrt, value_of
from ductwork_cli.mechanics.units import inches
from ductwork_cli.shapes import Shape

from .ring import Member

# He had no axial load at all, which no real stiffener can match. This allowance is ours.
SLIGHT_AXIAL = 0.05  # of the squash load


def _twist(shape: Shape, length: Num, E: Num) -> tuple[Num, Num, Num]:
    """G J and Cw of a beam 1.7 times as deep, which stands for the shifted axis, and its W."""
    depth = let("d_m", 1.7 * shape.d, "size", "Udall's modified depth")
    warping = let("C_wm", depth**2 * shape.Iy / 4, "warping", "warping constant")
    torsion = let(
        "J_m", (2 * shape.bf * shape.tf**3 + depth * shape.tw**3) / 3, "inertia", "torsion constant"
    )
    return (
        0.385 * E * torsion,
        warping,
        let("W_U", pi / length * sqrt(warping / (0.385 * torsion)), note="warping against torsion"),
    )


def critical_moment(shape: Shape, length: Num, spacing: Num, thickness: Num, E: Num) -> Num:
    rigidity, warping, w = _twist(shape, length, E)
    free = pi / length * sqrt(E * shape.Iy * (rigidity + (pi / length) ** 2 * E * warping))
    loaded = (
        1.12 * (1 + 0.535 * w - 0.154 * w**2) * let("M_0", free, "moment", "under uniform moment")
    )
    loaded = let("M_1", loaded, "moment", "loaded on the tension flange")
    plate = let("β_p", 16.66 * E * thickness**3 / (24 * spacing), "force", "plate's stiffness")
    web = let("β_w", 3.3 * E * shape.tw**3 / (12 * shape.d), "force", "web's stiffness")
    moment = sqrt(loaded**2 + plate * web / (plate + web) * E * shape.Iy)
    return let("M_cr", moment, "moment", "Udall's elastic buckling moment")


def buckling_moment(member: Member) -> Num:
    spacing, E = member.ring.spacing[member.side], member.steel.E
    return critical_moment(member.shape, member.length, spacing, member.thickness, E)


def arrangement(member: Member) -> dict[str, bool]:
    """What he studied, each by the reason to give if it does not hold."""
    return {
        "it is not a W shape": member.shape.family == "W",
        "it is not simply supported": member.ring.simply_supported,
        "its flange has braces": value_of(member.unbraced) >= value_of(member.length) * (1 - 1e-6),
    }


def may_apply(member: Member) -> bool:
    return member.may_use_plate and all(arrangement(member).values())


def proportions(member: Member, compression: Num) -> dict[str, Num]:
    shape, w = member.shape, _twist(member.shape, member.length, member.steel.E)[2]
    slight = SLIGHT_AXIAL * member.steel.Fy * member.section.area
    return {
        "it is not a W6 to W12": (shape.d >= inches(5.8)) & (shape.d <= inches(12.6)),
        "its torsion parameter is outside his 1.0 to 1.5": (w >= 0.995) & (w <= 1.51),
        "its compression is over 5% of its squash load": compression <= slight,
    }


def in_scope(member: Member, compression: Num) -> Num:
    return reduce(and_, proportions(member, compression).values())
