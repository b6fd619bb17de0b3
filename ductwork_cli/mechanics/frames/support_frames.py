"""A portal, and a post with an arm, under a duct: closed forms by slope-deflection.

The duct stands on two bearings. Its lateral load acts above them, so it also brings a couple.
Each result is the largest magnitude for lateral load in either direction.
"""

from collections.abc import Callable
from typing import NamedTuple

from ductwork_cli.mechanics.terms import Num, let, worst


class Frame(NamedTuple):
    """The sizes and stiffnesses of a portal or a post, in inches and pounds."""

    height: Num
    reach: Num  # a portal's span, or the distance from a post to the duct's centre
    bearing_gauge: Num  # the distance between them
    fixed: bool  # whether a portal's bases are; a post's always is
    E: Num
    column_inertia: Num
    column_area: Num
    beam_inertia: Num
    joint_flexibility: Num = 0.0  # the rotation of a joint of beam and column, under a unit moment


class FrameLoads(NamedTuple):
    """The loads on the beam. The first three come through the duct's two bearings."""

    vertical: Num  # V, downward
    lateral: Num  # H
    couple: Num  # the moment of H about the bearings
    beam_weight: Num = 0.0  # the beam's whole weight


class Actions(NamedTuple):
    """The largest forces in one member."""

    axial: Num
    moment: Num
    shear: Num


class FrameResponse(NamedTuple):
    """The forces and movements of a frame under one set of loads."""

    column: Actions
    beam: Actions
    joint: Num  # the moment at a joint of beam and column
    base: Num  # the moment at a column's base
    least_axial: Num  # the least compression in a column; negative is uplift
    drift: Num  # sideways, at the beam
    sag: Num  # of the beam


# From first-order drift and the drift under a unit force, the lateral force that stands for P-Δ.
SecondOrder = Callable[[Num, Num], Num]


class _PortalSway(NamedTuple):
    """How a portal answers the antisymmetric loads, to first order."""

    moment_per_force: Num  # at a corner, for a unit of H
    drift_per_force: Num
    couple_moment: Num  # at a corner, from the couple
    couple_drift: Num


class _Drift(NamedTuple):
    """A frame's sway, with the second-order effect."""

    force: Num  # H, plus the force that stands for P-Δ
    drift: Num


def _with_second_order(
    lateral: Num, drift_per_force: Num, other_drift: Num, second_order: SecondOrder
) -> _Drift:
    """The sway under H, where the other loads alone cause `other_drift`."""
    flexibility = let("f_H", drift_per_force, "compliance", "drift over H")
    first_order = let("Δ_1", lateral * flexibility + other_drift, "size", "first-order drift")
    force = lateral + second_order(first_order, flexibility)
    force = let("H_2", force, "force", "with the second-order effect")
    return _Drift(force, first_order + (force - lateral) * flexibility)


def _portal_sway(
    frame: Frame, couple: Num, fixed_end: Num, k: Num, joint_ratio: Num
) -> _PortalSway:
    """`fixed_end` is the beam's fixed-end moment under the couple; `portal` defines the two ratios."""
    h = frame.height
    axial_ratio = 4 * frame.column_inertia / (frame.column_area * frame.reach**2)
    axial_ratio = let("σ", axial_ratio, note="for the columns' change of length")
    drift_per_moment = h**2 / (frame.E * frame.column_inertia)
    if not frame.fixed:
        return _PortalSway(
            moment_per_force=h / 2,
            drift_per_force=(
                drift_per_moment * h * (1 / 6 + 1 / (12 * k) + axial_ratio / 2 + joint_ratio / 2)
            ),
            couple_moment=0.0,
            couple_drift=drift_per_moment * (axial_ratio * couple / 2 - fixed_end / (6 * k)),
        )

    # The flexibility of all that resists a corner's rotation, over that of the column's bending.
    g = let("g", 1 + 1 / (6 * k) + axial_ratio + joint_ratio)
    moment_per_force = let("a_H", h / (4 * g), "length", "corner moment over H")
    couple_moment = (fixed_end / (6 * k) - axial_ratio * couple / 2) / g
    couple_moment = let("M_K", couple_moment, "moment", "corner, from the couple")
    return _PortalSway(
        moment_per_force=moment_per_force,
        drift_per_force=drift_per_moment * (h - 3 * moment_per_force) / 6,
        couple_moment=couple_moment,
        couple_drift=-couple_moment * drift_per_moment / 2,
    )


def portal(frame: Frame, loads: FrameLoads, second_order: SecondOrder) -> FrameResponse:
    """The response of two equal columns and a beam, with the duct at midspan.

    The symmetric loads (V and the beam's weight) and the antisymmetric ones (H and the couple) are
    solved apart, and their magnitudes are added.
    """
    h = frame.height
    span = frame.reach
    gauge = frame.bearing_gauge
    k = frame.beam_inertia * h / (frame.column_inertia * span)
    k = let("k", k, note="beam's stiffness over column's")
    joint_ratio = frame.joint_flexibility * frame.E * frame.column_inertia / h
    joint_ratio = let("φ_j", joint_ratio, note="the joint's give over the column's")
    a = let("a", (span - gauge) / 2, "length", "column to bearing")

    # The symmetric loads.
    bearing_load = loads.vertical / 2
    fixed_end = bearing_load * a * (span - a) / span + loads.beam_weight * span / 12
    if frame.fixed:
        column_share = 2 / (2 + k + 4 * k * joint_ratio)
    else:
        column_share = 3 / (3 + 2 * k + 6 * k * joint_ratio)
    gravity_moment = let("M_V", fixed_end * column_share, "moment", "corner, from V")
    gravity_axial = let("N_V", bearing_load + loads.beam_weight / 2, "force", "on each column")
    midspan = bearing_load * a + loads.beam_weight * span / 8 - gravity_moment
    midspan = let("M_m", midspan, "moment", "at midspan")
    sag_times_EI = (
        bearing_load * a * (3 * span**2 - 4 * a**2) / 24
        + 5 * loads.beam_weight * span**3 / 384
        - gravity_moment * span**2 / 8
    )

    # The antisymmetric loads.
    couple_force = let("C", loads.couple / gauge, "force", "on each bearing")
    couple_fixed_end = couple_force * a * (span - a) * gauge / span**2
    couple_fixed_end = let("m_C", couple_fixed_end, "moment", "fixed-end moment of the couple")
    sway = _portal_sway(frame, loads.couple, couple_fixed_end, k, joint_ratio)
    H, drift = _with_second_order(
        loads.lateral, sway.drift_per_force, sway.couple_drift, second_order
    )
    sway_moment = H * sway.moment_per_force + sway.couple_moment
    sway_moment = let("M_H", sway_moment, "moment", "corner, from H")
    sway_axial = (2 * sway_moment + loads.couple) / span
    sway_axial = let("N_H", sway_axial, "force", "overturning, on each column")

    # Both together, in a column.
    joint = let("M_j", abs(gravity_moment) + abs(sway_moment), "moment", "at the corner")
    base: Num = 0.0
    if frame.fixed:
        base = abs(gravity_moment) / 2 + abs(H * h / 2 - sway_moment)
        base = let("M_b", base, "moment", "at the base")
    with_carry_over = 1.5 if frame.fixed else 1
    column_shear = abs(gravity_moment) * with_carry_over / h + abs(H) / 2
    column_shear = let("V_c", column_shear, "force", "column's shear")

    # Both together, in the beam.
    gravity_at_bearing = abs(midspan - loads.beam_weight * gauge**2 / (8 * span))
    sway_at_bearing = abs(sway_moment - couple_force * a) * gauge / span
    at_bearing = let("M_u", gravity_at_bearing + sway_at_bearing, "moment", "under a bearing")
    inner_weight = loads.beam_weight * gauge / (2 * span)
    inner_weight = let("V_w", inner_weight, "force", "own weight, bearing to midspan")
    shear_outside = worst(abs(gravity_axial), abs(bearing_load + inner_weight)) + abs(sway_axial)
    shear_between = abs(couple_force - sway_axial) + inner_weight

    return FrameResponse(
        column=Actions(
            axial=abs(gravity_axial) + abs(sway_axial),
            moment=worst(joint, base),
            shear=column_shear,
        ),
        beam=Actions(
            axial=column_shear,
            moment=worst(joint, at_bearing, abs(midspan)),
            shear=worst(shear_outside, shear_between),
        ),
        joint=joint,
        base=base,
        least_axial=gravity_axial - abs(sway_axial),
        drift=let("Δ", abs(drift), "size", "drift"),
        sag=let("δ", abs(sag_times_EI) / (frame.E * frame.beam_inertia), "size", "at midspan"),
    )


def post(frame: Frame, loads: FrameLoads, second_order: SecondOrder) -> FrameResponse:
    """The response of one fixed column, whose arm reaches out under both bearings.

    The lateral load and its couple are taken to act the way that adds to the arm's moment.
    """
    h = frame.height
    E = frame.E
    inertia = frame.column_inertia
    weight = abs(loads.vertical)
    couple_force = let("C", loads.couple / frame.bearing_gauge, "force", "on each bearing")
    near = let("a_1", frame.reach - frame.bearing_gauge / 2, "length", "to the near bearing")
    far = let("a_2", frame.reach + frame.bearing_gauge / 2, "length", "to the far bearing")
    near_load = weight / 2 - couple_force
    far_load = weight / 2 + couple_force

    joint = weight * frame.reach + loads.beam_weight * far / 2 + loads.couple
    joint = let("M_j", joint, "moment", "at the root of the arm")
    H, drift = _with_second_order(
        loads.lateral,
        drift_per_force=h**3 / (3 * E * inertia),
        other_drift=joint * h**2 / (2 * E * inertia),
        second_order=second_order,
    )
    base = let("M_b", joint + H * h, "moment", "at the base")

    # The arm turns with the post's top and with the joint, and bends as a cantilever.
    rotation = let(
        "θ", (joint * h + H * h**2 / 2) / (E * inertia), note="rotation of the post's top"
    )
    bending_times_EI = (
        far_load * far**3 / 3
        + near_load * near**2 * (3 * far - near) / 6
        + loads.beam_weight * far**3 / 8
    )
    sag = (rotation + joint * frame.joint_flexibility) * far + bending_times_EI / (
        E * frame.beam_inertia
    )

    return FrameResponse(
        column=Actions(axial=weight + loads.beam_weight, moment=base, shear=H),
        beam=Actions(
            axial=loads.lateral,
            moment=worst(joint, far_load * frame.bearing_gauge),
            shear=worst(weight, far_load) + loads.beam_weight,
        ),
        joint=joint,
        base=base,
        least_axial=loads.vertical + loads.beam_weight,
        drift=let("Δ", drift, "size", "drift"),
        sag=let("δ", sag, "size", "at the far bearing"),
    )
