"""The limits of a frame's column and beam: sway and sag in service, and strength."""

from __future__ import annotations

from collections.abc import Iterator

from ductwork_cli.checks.combinations import CombinationGroup
from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.b4_slenderness import sqrt_E_over_Fy
from ductwork_cli.codes.aisc360_22.j10_concentrated_forces import (
    web_crippling,
    web_of,
    web_yielding,
)
from ductwork_cli.codes.aisc360_22.k_hollow_connections import face_factor
from ductwork_cli.mechanics.frames.support_frames import FrameLoads, FrameResponse
from ductwork_cli.mechanics.terms import Num, let, minimum, value_of

from .joint_checks import joint_limits
from .member_names import BASE, BEAM, COLUMN, FRAME
from .model import FrameModel
from .welds import fillet_strength, line_weld, wall_yield_force, weld_force_per_length


def frame_limits(model: FrameModel, cases: CombinationGroup) -> Iterator[Limit]:
    """All the limits that the choice of members must meet: their own, and those of their joint."""
    yield from member_limits(model, cases)
    yield from joint_limits(model, cases)


def member_limits(model: FrameModel, cases: CombinationGroup) -> Iterator[Limit]:
    """The limits of strength if `cases` are for strength, or else those of sway and sag."""
    for number, response in enumerate(model.responses(cases)):
        if cases.strength:
            yield from _column_limits(model, response)
            yield from _beam_limits(model, response, model.loads(cases))
            yield _column_weld_limit(model, response)
        else:
            yield from _service_limits(model, response, joints_are_rigid=number == 0)


def _service_limits(
    model: FrameModel, response: FrameResponse, *, joints_are_rigid: bool
) -> Iterator[Limit]:
    frame = model.file.frame
    clause = "Specified limit, under service load"
    yield Limit(
        id="drift" if joints_are_rigid else "soft_drift",
        check="Drift" if joints_are_rigid else "Sway, as the column's face gives",
        clause=clause,
        demand=response.drift,
        capacity=frame.height / frame.drift_limit,
        kind="size",
        chapter="frame",
        member=FRAME,
    )
    yield Limit(
        id="deflection" if joints_are_rigid else "soft_deflection",
        check="Beam deflection" if joints_are_rigid else "Sag, as the column's face gives",
        clause=clause,
        demand=response.sag,
        capacity=model.beam_member().length / frame.deflection_limit,
        kind="size",
        chapter="frame",
        member=FRAME,
    )


def _column_limits(model: FrameModel, response: FrameResponse) -> Iterator[Limit]:
    column = model.column_member()
    limits = list(model.code.strength_limits(column, response.column))
    limits.append(model.code.slenderness_limit(column))
    for limit in limits:
        yield limit._replace(chapter="frame", member=COLUMN)


def _beam_limits(model: FrameModel, response: FrameResponse, loads: FrameLoads) -> Iterator[Limit]:
    beam = model.beam_member()
    bearing_force = model.force_on_a_bearing(loads)
    interaction, *other_limits = model.code.strength_limits(beam, response.beam)
    limits = [interaction, *other_limits, model.code.slenderness_limit(beam)]
    limits += _web_limits(model, response, bearing_force)
    # Friction would twist a post. That is not checked, and the result says so.
    if not model.is_post and value_of(model.file.frame.friction):
        limits.append(_friction_limit(model, bearing_force, in_plane_ratio=interaction.demand))
    for limit in limits:
        yield limit._replace(chapter="frame", member=BEAM)


def _web_limits(model: FrameModel, response: FrameResponse, bearing_force: Num) -> Iterator[Limit]:
    """The limits of the beam's web under a bearing. A post's arm ends at its far bearing."""
    method = model.method
    beam = model.beam_member()
    web = web_of(beam)
    length = model.file.frame.bearing_length
    if length is None:
        length = 0.0
    stress_factor = face_factor(method, beam, response.beam, width_ratio=1.0)
    yield Limit(
        id="web_yielding",
        check="Web yielding under a bearing",
        clause="AISC 360-22 J10.2",
        demand=bearing_force,
        capacity=web_yielding(method, web, length, at_end=model.is_post),
        kind="force",
    )
    yield Limit(
        id="web_crippling",
        check="Web crippling under a bearing",
        clause="AISC 360-22 J10.3",
        demand=bearing_force,
        capacity=web_crippling(method, web, length, at_end=model.is_post, face=stress_factor),
        kind="force",
    )


def _friction_limit(model: FrameModel, bearing_force: Num, in_plane_ratio: Num) -> Limit:
    """The beam's ratio in the frame's plane, plus that of its weak-axis bending from friction."""
    beam = model.beam_member()
    friction_force = model.file.frame.friction * bearing_force
    moment = friction_force * (model.reach - model.file.duct.width) / 2
    moment = let("M_fr", moment, "moment", "from friction, about the weak axis")

    effective_part: Num
    if beam.hollow:
        # Bent this way, a tube's webs act as its flanges, and may be slender.
        _, web_slenderness = beam.wall_slenderness()
        effective_part = minimum(1.4 * sqrt_E_over_Fy(model.steel) / web_slenderness, 1)
    else:
        effective_part = 0.5  # friction acts on the top, so one flange takes it all
    section_modulus = effective_part * 2 * beam.shape.Iy / beam.shape.bf
    section_modulus = let("S_fr", section_modulus, "section modulus", "against friction")
    return Limit(
        id="friction",
        check="Friction with bending",
        clause="AISC 360-22 H1, held to first yield",
        demand=in_plane_ratio + moment / model.method.available(model.steel.Fy * section_modulus),
    )


def _column_weld_limit(model: FrameModel, response: FrameResponse) -> Limit:
    """The weld at the column's foot. It is shown with the base, but it bears on the choice of column."""
    weld = line_weld(model.column.d, model.column.bf, gusset=0.0)
    at_the_foot = response.column._replace(moment=response.base)
    return Limit(
        id="column_weld",
        check="Weld of the column",
        clause="AISC 360-22 J2.4",
        demand=weld_force_per_length(weld, at_the_foot),
        capacity=fillet_strength(model.file, wall_yield_force(model.column_member())),
        kind="force per length",
        chapter="base",
        member=BASE,
    )
