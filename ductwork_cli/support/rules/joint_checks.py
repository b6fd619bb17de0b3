"""The limits of a frame's joint: its weld, its gussets, and the column that they load."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ductwork_cli.checks.combinations import CombinationGroup
from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.j2_welds import least_size
from ductwork_cli.codes.aisc360_22.j10_concentrated_forces import panel_shear
from ductwork_cli.codes.aisc_asd.allowables import sqrt_Fy
from ductwork_cli.codes.design_method import WELD_METAL
from ductwork_cli.mechanics.terms import Num, let, maximum, minimum, value_of, where

from .joint import BeamColumnJoint
from .member_names import COLUMN_AT_JOINT, WELD
from .model import FrameModel
from .tube_column_checks import tube_column_limits
from .w_column_checks import w_column_limits
from .welds import fillet_strength, wall_yield_force, weld_force_per_length

# A beam may be this much wider than its column, so that rounding cannot part two equal widths.
WIDTH_TOLERANCE = 1.001
_ELASTIC_SLENDERNESS = 1.41  # a gusset more slender than this buckles elastically


def joint_limits(model: FrameModel, cases: CombinationGroup) -> Iterator[Limit]:
    """The limits of the frame's joint, which are the only ones that gussets change.

    There are none in the combinations for service.
    """
    if not cases.strength:
        return
    for response in model.responses(cases):
        joint = BeamColumnJoint(model.file, model.column_member(), model.beam_member(), response)
        yield from limits_of_joint(joint)


def limits_of_joint(joint: BeamColumnJoint) -> Iterator[Limit]:
    """The limits of one joint under one set of forces: first its welds, and then its column."""
    for limit in (*_weld_limits(joint), *_gusset_limits(joint)):
        yield limit._replace(chapter="joint", member=WELD)

    if joint.column.hollow:
        column_limits = tube_column_limits(joint)
    else:
        column_limits = w_column_limits(joint)
    for limit in (*column_limits, _panel_zone_limit(joint)):
        yield limit._replace(chapter="joint", member=COLUMN_AT_JOINT)


def _weakest_base_metal(joint: BeamColumnJoint) -> Num:
    """The yield force of an inch of the weakest part that the weld joins."""
    keys = joint.file.joint
    column_face = joint.column.steel.Fy * joint.column.shape.tf
    of_members = minimum(wall_yield_force(joint.beam), column_face)
    of_gusset = keys.plate_yield * keys.gusset_thickness
    return where(joint.has_gussets, minimum(of_members, of_gusset), of_members)


def _weld_limits(joint: BeamColumnJoint) -> Iterator[Limit]:
    keys = joint.file.joint
    beam = joint.beam.shape
    column = joint.column.shape
    yield Limit(
        id="weld_strength",
        check="Weld as a line",
        clause="MD-Eng-55; AISC 360-22 J2.4",
        demand=weld_force_per_length(joint.full_weld, joint.beam_actions),
        capacity=fillet_strength(joint.file, _weakest_base_metal(joint)),
        kind="force per length",
    )
    if joint.column.hollow:
        weld_metal = 0.6 * keys.electrode * 0.707 * keys.weld
        weld_metal = let("r_w", weld_metal, "force per length", "one fillet")
        yield Limit(
            id="effective_weld",
            check="Effective weld on the tube",
            clause="AISC 360-22 Table K5.1",
            demand=weld_force_per_length(joint.effective_weld, joint.beam_actions),
            capacity=joint.method.available(weld_metal, WELD_METAL),
            kind="force per length",
        )
    thickest = np.maximum(value_of(beam.tf), value_of(column.tf))
    yield Limit(
        id="least_fillet",
        check="Least fillet size",
        clause="AISC 360-22 Table J2.4",
        demand=least_size(thickest),
        capacity=keys.weld,
        kind="size",
        gate=True,
        combination="Any load",
    )
    yield Limit(
        id="beam_width",
        check="Beam wider than the column",
        clause="Room for the weld",
        demand=beam.bf,
        capacity=column.bf * WIDTH_TOLERANCE,
        kind="size",
        gate=True,
        combination="Any load",
    )


def gusset_critical_stress(leg: Num, thickness: Num, Fy: Num) -> Num:
    """The stress at which a triangular plate with equal legs yields or buckles.

    AISC Manual, Part 15. Its throat, from the corner to the free edge, is the leg over √2. The free
    edge is twice as long as the throat, and the square of that ratio is the 4 under 1120.
    """
    throat_over_thickness = leg / (2**0.5 * thickness)
    slenderness = throat_over_thickness * sqrt_Fy(Fy) / (5 * (475 + 1120 / 4) ** 0.5)
    slenderness = let("λ_g", slenderness, note="of a gusset")
    inelastic = minimum(1.34 - 0.486 * slenderness, 1)
    # `maximum` only keeps a leg of 0, in an array of sizes, from dividing by zero.
    elastic = 1.3 / maximum(slenderness, _ELASTIC_SLENDERNESS) ** 2
    reduction = where(slenderness <= _ELASTIC_SLENDERNESS, inelastic, elastic)
    return let("F_cr", reduction * Fy, "stress", "of a gusset")


def _gusset_limits(joint: BeamColumnJoint) -> Iterator[Limit]:
    """The stress on a gusset's throat is M/Z + N/A, where M and N come from the forces in its weld."""
    if not np.any(joint.has_gussets):
        return
    keys = joint.file.joint
    weld = joint.effective_weld
    actions = joint.beam_actions
    direct_flow = actions.shear / weld.shear_length + actions.axial / weld.length
    stress = (4 * joint.bending_flow / 3 + 3 * direct_flow) / keys.gusset_thickness
    stress = let("f_g", stress, "stress", "on its throat")
    critical_stress = gusset_critical_stress(joint.gusset, keys.gusset_thickness, keys.plate_yield)
    yield Limit(
        id="gusset",
        check="Gusset in bending and buckling",
        clause="AISC Manual, Part 15",
        demand=where(joint.has_gussets, stress, 0.0),
        capacity=joint.method.available(critical_stress),
        kind="stress",
    )


def _panel_zone_limit(joint: BeamColumnJoint) -> Limit:
    column = joint.column
    Fy = column.steel.Fy
    strength = panel_shear(
        joint.method,
        Fy,
        web_area=column.web_area(),
        axial=joint.column_actions.axial,
        squash_load=Fy * column.shape.area,
    )
    return Limit(
        id="panel_zone",
        check="Panel zone in shear",
        clause="AISC 360-22 J10.6",
        demand=joint.flange_force(),
        capacity=strength,
        kind="force",
    )
