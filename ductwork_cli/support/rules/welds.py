"""A fillet weld all round a member, treated as a line. Its forces are in pounds for each inch."""

from __future__ import annotations

from typing import NamedTuple

from ductwork_cli.codes.aisc360_22.j2_welds import fillet_capacity
from ductwork_cli.codes.beam_column import BeamColumn
from ductwork_cli.codes.code_sets import code_set
from ductwork_cli.mechanics.frames.support_frames import Actions
from ductwork_cli.mechanics.terms import Num, let, sqrt
from ductwork_cli.support.schema import SupportFile


class LineWeld(NamedTuple):
    """The properties of a weld as a line, which has a length but no thickness."""

    section_modulus: Num  # in²
    shear_length: Num  # the part that runs with the shear
    length: Num


def line_weld(depth: Num, width: Num, gusset: Num, subscript: str = "w") -> LineWeld:
    """The weld round a rectangle, and along a pair of gussets beside its webs.

    `gusset` is their leg, or 0 for none. `subscript` goes on the symbols in the working.
    """
    section_modulus = width * depth + depth**2 / 3 + gusset**2 / 3
    return LineWeld(
        section_modulus=let(f"S_{subscript}", section_modulus, "area", "of the weld as a line"),
        shear_length=let("l_v", 2 * (depth + gusset), "size", "that takes shear"),
        length=let(
            f"l_{subscript}", 2 * (depth + width + gusset), "size", "that takes axial force"
        ),
    )


def weld_force_per_length(weld: LineWeld, actions: Actions) -> Num:
    """The resultant force on the most heavily loaded inch of the weld."""
    normal = actions.moment / weld.section_modulus + actions.axial / weld.length
    shear = actions.shear / weld.shear_length
    return let("r_u", sqrt(normal**2 + shear**2), "force per length", "resultant")


def wall_yield_force(member: BeamColumn) -> Num:
    """The yield force of an inch of the member's wall, for each line of weld on it.

    A tube is welded from the outside only. A W's web has a weld on both faces, so each gets half.
    """
    thickness = member.shape.tf if member.hollow else member.shape.tw / 2
    return member.steel.Fy * thickness


def fillet_strength(file: SupportFile, base_metal: Num) -> Num:
    """The available strength of an inch of the file's fillet, on metal of this yield force."""
    method = code_set(file.basis).steel.method
    return fillet_capacity(method, file.joint.weld, file.joint.electrode, base_metal)
