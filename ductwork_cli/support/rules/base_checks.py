"""The limits of a column's base plate, and of the four anchors at the corners of a square on it."""

from __future__ import annotations

from collections.abc import Iterator

from ductwork_cli.checks.combinations import CombinationGroup
from ductwork_cli.checks.limit import Limit
from ductwork_cli.mechanics.frames.support_frames import FrameLoads, FrameResponse
from ductwork_cli.mechanics.terms import Num, let, maximum, positive, sqrt, value_of, worst
from ductwork_cli.mechanics.units import inches

from .member_names import BASE
from .model import FrameModel


def base_limits(model: FrameModel, cases: CombinationGroup) -> Iterator[Limit]:
    """The limits of the plate and the anchors. There are none in the combinations for service."""
    if not cases.strength:
        return
    for response in model.responses(cases):
        anchor_limits = _anchor_limits(model, response, model.loads(cases))
        for limit in (_plate_limit(model, response), *anchor_limits):
            yield limit._replace(chapter="base", member=BASE)


def plate_moment(axial: Num, moment: Num, spacing: Num, depth: Num) -> Num:
    """The moment across the whole base plate, under a column of this `depth`.

    The plate spans the `spacing` between the anchors under the axial force. The base's moment bends
    the part of the plate that lies beyond 0.8 of the column's depth.
    """
    from_axial = axial * spacing / 4
    from_moment = moment * positive(spacing - 0.8 * depth) / (2 * spacing)
    return let("M_pl", from_axial + from_moment, "moment", "in the base plate")


def anchor_shear(across: Num, along: Num) -> Num:
    """The resultant of the shears across and along the duct, all of which one anchor takes."""
    return let("V_u", sqrt(across**2 + along**2), "force", "both ways at once, on one anchor")


def _plate_limit(model: FrameModel, response: FrameResponse) -> Limit:
    base = model.file.base
    moment = plate_moment(
        axial=response.column.axial,
        moment=response.base,
        spacing=base.anchor_spacing,
        depth=model.column.d,
    )
    stress = 6 * moment / (base.anchor_spacing * base.thickness**2)
    return Limit(
        id="base_plate",
        check="Plate in bending",
        clause="MD-Eng-55",
        demand=let("f_b", stress, "stress", "bending stress"),
        capacity=model.code.plate_bending_stress(model.file.joint.plate_yield),
        kind="stress",
    )


def _shear_along_the_duct(model: FrameModel, loads: FrameLoads) -> Num:
    """The set share of the vertical load, or the friction that reaches one column if that is more."""
    frame = model.file.frame
    least_shear = frame.lateral_share * abs(loads.vertical)
    if not value_of(frame.friction):
        return least_shear
    sliding_load = abs(loads.vertical) if model.is_post else model.force_on_a_bearing(loads)
    return maximum(least_shear, frame.friction * sliding_load)


def _anchor_limits(
    model: FrameModel, response: FrameResponse, loads: FrameLoads
) -> Iterator[Limit]:
    base = model.file.base
    # Two anchors resist the moment, and all four share the relief from the column's least load.
    tension = positive(response.base / (2 * base.anchor_spacing) - response.least_axial / 4)
    tension = let("T_u", tension, "force", "one of four anchors")
    shear = anchor_shear(
        across=worst(loads.lateral, response.column.shear),
        along=_shear_along_the_duct(model, loads),
    )
    yield Limit(
        id="anchor_tension",
        check="Anchor in tension",
        clause="Specified capacity",
        demand=tension,
        capacity=base.anchor_tension,
        kind="force",
    )
    yield Limit(
        id="anchor_shear",
        check="Anchor in shear",
        clause="Specified capacity",
        demand=shear,
        capacity=base.anchor_shear,
        kind="force",
    )
    yield Limit(
        id="anchor_interaction",
        check="Anchor in tension and shear",
        clause="Specified capacities, in a straight line",
        demand=tension / base.anchor_tension + shear / base.anchor_shear,
    )
    yield Limit(
        id="anchor_room",
        check="Room for the anchors",
        clause="1 in clear of the column",
        demand=maximum(model.column.d, model.column.bf) + inches(2),
        capacity=base.anchor_spacing,
        kind="size",
        gate=True,
        combination="Any load",
    )
