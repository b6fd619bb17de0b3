"""The limits of a tube column where the beam loads its face: AISC 360-22 J10 and Chapter K.

A tube beam is checked by its moment, and a W beam by the force in each flange.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.j10_concentrated_forces import (
    web_crippling,
    web_of,
    web_yielding,
)
from ductwork_cli.codes.aisc360_22.k_hollow_connections import face_factor, within_chapter_k
from ductwork_cli.codes.design_method import LOCAL_YIELDING, MEMBER, PUNCHING, LimitState
from ductwork_cli.mechanics.terms import Num, let, minimum, sqrt, value_of, where

from .joint import BeamColumnJoint

_WIDEST_ON_THE_FACE = 0.85  # of the tube's width: a wider beam bears on the side walls


class LoadedFace(NamedTuple):
    """The face of the tube that the beam is welded to."""

    width_ratio: Num  # β: the beam's width over the tube's, and no more than 0.85
    stress_factor: Num  # Qf, for the stress that the column already has
    punching_width: Num  # Bep: the part of the beam's width that is effective in punching


class TubeLimits(NamedTuple):
    """The four limits that take one form under a tube beam, and another under a W beam."""

    face_plastification: Limit
    punching: Limit
    side_wall_yielding: Limit
    uneven_load: Limit


def tube_column_limits(joint: BeamColumnJoint) -> Iterator[Limit]:
    """The limits of the tube's face and side walls, and of the beam that they load unevenly."""
    tube = joint.column.shape
    beam = joint.beam.shape
    width_ratio = let("β", beam.bf / tube.bf, note="the beam's width over the column's")
    punching_width = minimum(10 * tube.tf / tube.bf, 1) * beam.bf
    face = LoadedFace(
        width_ratio=minimum(width_ratio, _WIDEST_ON_THE_FACE),
        stress_factor=face_factor(joint.method, joint.column, joint.column_actions, width_ratio),
        punching_width=let("B_ep", punching_width, "size", "in punching, K1.2a"),
    )
    if joint.beam.hollow:
        limits = _under_a_tube_beam(joint, face)
    else:
        limits = _under_a_w_beam(joint, face)

    can_bend_the_face = value_of(width_ratio) <= _WIDEST_ON_THE_FACE
    fits_between_the_walls = value_of(beam.bf) < value_of(tube.bf) - 2 * value_of(tube.tf)
    yield from _only_where(can_bend_the_face, limits.face_plastification)
    yield from _only_where(fits_between_the_walls, limits.punching)
    yield limits.side_wall_yielding
    yield limits.uneven_load

    crippling = web_crippling(
        joint.method, web_of(joint.column), length=beam.tf, at_end=False, face=face.stress_factor
    )
    yield Limit(
        id="side_wall_crippling",
        check="Side walls in crippling",
        clause="AISC 360-22 J10.3",
        demand=joint.flange_force(),
        capacity=crippling,
        kind="force",
    )


def _only_where(applies: np.ndarray, limit: Limit) -> Iterator[Limit]:
    """The limit, with no demand on the candidates that it does not apply to; nothing if that is all."""
    if np.any(applies):
        yield limit._replace(demand=where(applies, limit.demand, 0.0))


def _under_a_tube_beam(joint: BeamColumnJoint, face: LoadedFace) -> TubeLimits:
    return TubeLimits(
        face_plastification=Limit(
            id="face",
            check="Face plastification",
            clause="AISC 360-22 J10.10, by yield lines",
            demand=joint.beam_moment,
            capacity=_moment_left_for_the_beam(joint, face, _yield_line_moment),
            kind="moment",
        ),
        punching=Limit(
            id="punching",
            check="Punching of the face",
            clause="AISC 360-22 K1.2a and its Commentary",
            demand=joint.beam_moment,
            capacity=_moment_left_for_the_beam(joint, face, _punching_moment),
            kind="moment",
        ),
        side_wall_yielding=Limit(
            id="side_wall_yielding",
            check="Side walls in yielding",
            clause="AISC 360-22 K4-8, J10.2",
            demand=joint.beam_moment,
            capacity=_moment_left_for_the_beam(joint, face, _side_wall_moment),
            kind="moment",
        ),
        uneven_load=Limit(
            id="uneven_load",
            check="Uneven load on the beam's walls",
            clause="AISC 360-22 K1.2a and its Commentary",
            demand=joint.beam_moment,
            capacity=_uneven_load_moment(joint),
            kind="moment",
        ),
    )


# The available moment on a rigid patch of the face, from the patch's depth and a subscript.
PatchMoment = Callable[[BeamColumnJoint, LoadedFace, Num, str], Num]


def _moment_left_for_the_beam(
    joint: BeamColumnJoint, face: LoadedFace, patch_moment: PatchMoment
) -> Num:
    """The most that the beam's share of the moment may be, by one rule for the face.

    That share must pass on the beam's own patch. With gussets, the whole moment must also pass on
    the deeper patch that includes them.
    """
    depth = joint.beam.shape.d
    on_beams_patch = patch_moment(joint, face, depth, "")
    if not np.any(joint.has_gussets):
        return on_beams_patch
    on_whole_patch = patch_moment(joint, face, depth + joint.gusset, "g")
    beams_share = 1 - joint.gusset**2 / (3 * joint.effective_weld.section_modulus)
    return minimum(on_beams_patch, on_whole_patch * beams_share)


def _reduced_for_axial_force(
    joint: BeamColumnJoint, *, moment: Num, axial: Num, state: LimitState, subscript: str
) -> Num:
    """The available moment that the beam's axial force leaves, by a straight-line interaction.

    `moment` and `axial` are the nominal strengths, each with the other absent.
    """
    moment = let(f"M_n{subscript}", moment, "moment", "nominal, in moment alone")
    axial = let(f"P_n{subscript}", axial, "force", "nominal, in axial force alone")
    axial_ratio = joint.beam_actions.axial / joint.method.available(axial, state)
    return joint.method.available(moment, state) * (1 - axial_ratio)


def _yield_line_moment(joint: BeamColumnJoint, face: LoadedFace, depth: Num, subscript: str) -> Num:
    """The available moment at which the face folds, along yield lines round the patch."""
    tube = joint.column.shape
    clear_ratio = 1 - face.width_ratio
    depth_ratio = depth / tube.bf
    face_strength = joint.column.steel.Fy * tube.tf**2 * face.stress_factor
    moment_factor = 1 / (2 * depth_ratio) + 2 / sqrt(clear_ratio) + depth_ratio / clear_ratio
    axial_factor = 2 * depth_ratio / clear_ratio + 4 / sqrt(clear_ratio)
    return _reduced_for_axial_force(
        joint,
        moment=face_strength * depth * moment_factor,
        axial=face_strength * axial_factor,
        state=LOCAL_YIELDING,
        subscript=f"f{subscript}",
    )


def _punching_moment(joint: BeamColumnJoint, face: LoadedFace, depth: Num, subscript: str) -> Num:
    """The available moment at which the face shears through, round the patch."""
    shear_per_inch = 0.6 * joint.column.steel.Fy * joint.column.shape.tf
    return _reduced_for_axial_force(
        joint,
        moment=shear_per_inch * (2 * joint.beam.shape.tf + depth) * depth / 2,
        axial=2 * shear_per_inch * (depth + face.punching_width),
        state=PUNCHING,
        subscript=f"p{subscript}",
    )


def _side_wall_moment(joint: BeamColumnJoint, face: LoadedFace, depth: Num, subscript: str) -> Num:
    """The available moment at which the side walls yield, by K4-8.

    Beyond the limits of that equation's table, it is no more than J10.2 gives under each flange.
    """
    Fy = joint.column.steel.Fy
    wall = joint.column.shape.tf
    flange = joint.beam.shape.tf
    loaded_length = depth + 5 * wall
    by_chapter_k = 0.5 * Fy * wall * loaded_length**2
    by_flange_forces = 2 * Fy * wall * (7.5 * wall + flange) * (depth - flange)
    within_limits = within_chapter_k(joint.column, joint.beam)
    return _reduced_for_axial_force(
        joint,
        moment=where(within_limits, by_chapter_k, minimum(by_chapter_k, by_flange_forces)),
        axial=2 * Fy * wall * loaded_length,
        state=LOCAL_YIELDING,
        subscript=f"s{subscript}",
    )


def _uneven_load_moment(joint: BeamColumnJoint) -> Num:
    """The available moment of the beam itself, with only the effective width of its flanges."""
    Fy = joint.column.steel.Fy
    beam = joint.beam.shape
    section_modulus = beam.Zx - (beam.bf - joint.effective_width) * beam.d * beam.tf
    area = beam.area * (joint.effective_width + beam.d) / (beam.bf + beam.d)
    return _reduced_for_axial_force(
        joint, moment=Fy * section_modulus, axial=Fy * area, state=MEMBER, subscript="u"
    )


def _under_a_w_beam(joint: BeamColumnJoint, face: LoadedFace) -> TubeLimits:
    """A W beam loads the tube as a pair of transverse plates: Commentary on K2."""
    method = joint.method
    Fy = joint.column.steel.Fy
    tube = joint.column.shape
    beam = joint.beam.shape

    # Its gussets stand by its web, on the middle of the face, and so get no credit.
    force = joint.beam_actions.moment / (beam.d - beam.tf) + joint.beam_actions.axial / 2
    force = let("P_t", force, "force", "from a flange, with no help from gussets")

    clear_ratio = 1 - face.width_ratio
    yield_line_factor = 2 * beam.tf / (tube.bf * clear_ratio) + 4 / sqrt(clear_ratio)
    yield_lines = Fy * tube.tf**2 * face.stress_factor * yield_line_factor
    yield_lines = let("R_nf", yield_lines, "force", "by yield lines")
    punching = 1.2 * Fy * tube.tf * (beam.tf + face.punching_width)
    punching = let("R_np", punching, "force", "in punching")
    return TubeLimits(
        face_plastification=Limit(
            id="face",
            check="Face plastification",
            clause="AISC 360-22 J10.10, by yield lines",
            demand=force,
            capacity=method.available(yield_lines, LOCAL_YIELDING),
            kind="force",
        ),
        punching=Limit(
            id="punching",
            check="Punching of the face",
            clause="AISC 360-22 K1.2a",
            demand=force,
            capacity=method.available(punching, PUNCHING),
            kind="force",
        ),
        side_wall_yielding=Limit(
            id="side_wall_yielding",
            check="Side walls in yielding",
            clause="AISC 360-22 J10.2",
            demand=force,
            capacity=web_yielding(method, web_of(joint.column), length=beam.tf, at_end=False),
            kind="force",
        ),
        uneven_load=Limit(
            id="uneven_load",
            check="Uneven load on the flange",
            clause="AISC 360-22 K1.2a",
            demand=force,
            capacity=method.available(Fy * joint.effective_width * beam.tf),
            kind="force",
        ),
    )
