"""The limits of a W column where the beam's flanges load it: AISC 360-22 J10."""

from __future__ import annotations

from collections.abc import Iterator

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.j10_concentrated_forces import (
    flange_bending_at_end,
    web_crippling,
    web_of,
    web_yielding,
)
from ductwork_cli.mechanics.terms import Num, let, maximum, minimum, positive
from ductwork_cli.mechanics.units import inches

from .joint import BeamColumnJoint
from .welds import fillet_strength

HELPED_BY_STIFFENERS = ("flange_bending", "web_yielding", "web_crippling")  # ids of limits


def w_column_limits(joint: BeamColumnJoint) -> Iterator[Limit]:
    """The limits of the column's flange and web, with its stiffeners if it has any.

    The beam's top flange is at the column's end, so the strengths are those for a member's end.
    """
    method = joint.method
    column = joint.column
    beam = joint.beam.shape

    stiffener_strength: Num = 0.0
    thickness = joint.file.joint.stiffener_thickness
    if thickness is not None:
        width = let("b_s", (beam.bf - column.shape.tw) / 2, "size", "of a stiffener")
        stiffener_strength = _strength_of_stiffeners(joint, width, thickness)
        yield Limit(
            id="stiffener_thickness",
            check="Thickness of the stiffeners",
            clause="AISC 360-22 J10.8",
            demand=maximum(beam.tf / 2, width / 16),
            capacity=thickness,
            kind="size",
            gate=True,
            combination="Any load",
        )

    web = web_of(column)
    yield Limit(
        id="flange_bending",
        check="Flange in local bending",
        clause="AISC 360-22 J10.1",
        demand=joint.flange_force(),
        capacity=flange_bending_at_end(method, column) + stiffener_strength,
        kind="force",
    )
    yield Limit(
        id="web_yielding",
        check="Web yielding",
        clause="AISC 360-22 J10.2",
        demand=joint.flange_force(),
        capacity=web_yielding(method, web, length=beam.tf, at_end=True) + stiffener_strength,
        kind="force",
    )
    yield Limit(
        id="web_crippling",
        check="Web crippling",
        clause="AISC 360-22 J10.3",
        demand=joint.flange_force(),
        capacity=web_crippling(method, web, length=beam.tf, at_end=True) + stiffener_strength,
        kind="force",
    )


def _strength_of_stiffeners(joint: BeamColumnJoint, width: Num, thickness: Num) -> Num:
    """The available force of a pair of stiffeners, which is that of their four fillets."""
    column = joint.column.shape
    corner_clip = maximum(column.k - column.tf, inches(0.75))  # to clear the column's root
    along_flange = width - corner_clip
    along_web = column.d - 2 * (column.tf + 2 * corner_clip)
    weld_length = positive(minimum(along_flange, along_web))
    per_inch = fillet_strength(joint.file, joint.file.joint.plate_yield * thickness / 2)
    note = "a pair of stiffeners, welded on both faces"
    return let("R_s", 4 * weld_length * per_inch, "force", note)
