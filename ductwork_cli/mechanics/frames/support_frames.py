"""A portal, and a post with an arm, under a duct: closed forms by slope-deflection.

The duct stands on two bearings. Its lateral load acts above them, so it also brings a couple.
Each result is the largest magnitude for lateral load in either direction.
"""

from collections.abc import Callable
from typing import NamedTuple

from ductwork_cli.mechanics.terms import Num, let, worst


class Frame(NamedTuple):
    """`reach` is a portal's span, or the distance from a post to the duct's centre. `joint_give`
    is a joint's rotation under a unit moment."""

    height: Num
    reach: Num
    bearings: Num  # apart
    fixed: bool
    E: Num
    column_inertia: Num
    column_area: Num
    beam_inertia: Num
    joint_give: Num = 0.0


class FrameLoads(NamedTuple):
    vertical: Num
    lateral: Num
    couple: Num
    own: Num = 0.0  # the beam's whole weight


class Actions(NamedTuple):
    axial: Num
    moment: Num
    shear: Num


class FrameResponse(NamedTuple):
    column: Actions
    beam: Actions
    joint: Num  # moment
    base: Num  # moment
    least_axial: Num
    drift: Num
    sag: Num


# From first-order drift and the drift under a unit force, the lateral force that stands for P-Δ.
SecondOrder = Callable[[Num, Num], Num]


def portal(frame: Frame, loads: FrameLoads, second_order: SecondOrder) -> FrameResponse:
    h, span, apart, fixed, E, inertia, area, beam_inertia, joint_give = frame
    k = let("k", beam_inertia * h / (inertia * span), note="beam's stiffness over column's")
    slack = let("φ_j", joint_give * E * inertia / h, note="the joint's give over the column's")
    a = let("a", (span - apart) / 2, "length", "column to bearing")
    half, tilt = loads.vertical / 2, let("C", loads.couple / apart, "force", "on each bearing")
    held = half * a * (span - a) / span + loads.own * span / 12
    gravity = let(
        "M_V",
        held * (2 / (2 + k + 4 * k * slack) if fixed else 3 / (3 + 2 * k + 6 * k * slack)),
        "moment",
        "corner, from V",
    )
    twist = let(
        "m_C", tilt * a * (span - a) * apart / span**2, "moment", "fixed-end moment of the couple"
    )
    stretch = let("σ", 4 * inertia / (area * span**2), note="for the columns' change of length")
    bend = h**2 / (E * inertia)
    if fixed:
        give = let("g", 1 + 1 / (6 * k) + stretch + slack)
        arm = let("a_H", h / (4 * give), "length", "corner moment over H")
        carried = let(
            "M_K",
            (twist / (6 * k) - stretch * loads.couple / 2) / give,
            "moment",
            "corner, from the couple",
        )
        softness, turned = bend * (h - 3 * arm) / 6, -carried * bend / 2
    else:
        arm, carried = h / 2, 0.0
        softness = bend * h * (1 / 6 + 1 / (12 * k) + stretch / 2 + slack / 2)
        turned = bend * (stretch * loads.couple / 2 - twist / (6 * k))
    softness = let("f_H", softness, "compliance", "drift over H")
    first = let("Δ_1", loads.lateral * softness + turned, "size", "first-order drift")
    push = let(
        "H_2",
        loads.lateral + second_order(first, softness),
        "force",
        "with the second-order effect",
    )
    swayed = let("M_H", push * arm + carried, "moment", "corner, from H")
    joint = let("M_j", abs(gravity) + abs(swayed), "moment", "at the corner")
    base = (
        let("M_b", abs(gravity) / 2 + abs(push * h / 2 - swayed), "moment", "at the base")
        if fixed
        else 0.0
    )
    rocking = let("N_H", (2 * swayed + loads.couple) / span, "force", "overturning, on each column")
    shear = let(
        "V_c", abs(gravity) * (1.5 if fixed else 1) / h + abs(push) / 2, "force", "column's shear"
    )
    middle = let("M_m", half * a + loads.own * span / 8 - gravity, "moment", "at midspan")
    under = abs(middle - loads.own * apart**2 / (8 * span)) + abs(swayed - tilt * a) * apart / span
    under = let("M_u", under, "moment", "under a bearing")
    sag = (
        half * a * (3 * span**2 - 4 * a**2) / 24
        + 5 * loads.own * span**3 / 384
        - gravity * span**2 / 8
    )
    down = let("N_V", half + loads.own / 2, "force", "on each column")
    inner = let("V_w", loads.own * apart / (2 * span), "force", "own weight, bearing to midspan")
    return FrameResponse(
        Actions(abs(down) + abs(rocking), worst(joint, base), shear),
        Actions(
            shear,
            worst(joint, under, abs(middle)),
            worst(worst(abs(down), abs(half + inner)) + abs(rocking), abs(tilt - rocking) + inner),
        ),
        joint,
        base,
        down - abs(rocking),
        let("Δ", abs(first + (push - loads.lateral) * softness), "size", "drift"),
        let("δ", abs(sag) / (E * beam_inertia), "size", "at midspan"),
    )


def post(frame: Frame, loads: FrameLoads, second_order: SecondOrder) -> FrameResponse:
    h, reach, apart, _, E, inertia, _, beam_inertia, joint_give = frame
    weight, tilt = abs(loads.vertical), let("C", loads.couple / apart, "force", "on each bearing")
    tip = let("a_2", reach + apart / 2, "length", "to the far bearing")
    joint = let(
        "M_j",
        weight * reach + loads.own * tip / 2 + loads.couple,
        "moment",
        "at the root of the arm",
    )
    softness = let("f_H", h**3 / (3 * E * inertia), "compliance", "drift over H")
    first = let(
        "Δ_1",
        loads.lateral * softness + joint * h**2 / (2 * E * inertia),
        "size",
        "first-order drift",
    )
    push = let(
        "H_2",
        loads.lateral + second_order(first, softness),
        "force",
        "with the second-order effect",
    )
    base = let("M_b", joint + push * h, "moment", "at the base")
    near = let("a_1", reach - apart / 2, "length", "to the near bearing")
    turn = let(
        "θ", (joint * h + push * h**2 / 2) / (E * inertia), note="rotation of the post's top"
    )
    bent = (weight / 2 + tilt) * tip**3 / 3 + (weight / 2 - tilt) * near**2 * (3 * tip - near) / 6
    bent = bent + loads.own * tip**3 / 8
    return FrameResponse(
        Actions(weight + loads.own, base, push),
        Actions(
            loads.lateral,
            worst(joint, (weight / 2 + tilt) * apart),
            worst(weight, weight / 2 + tilt) + loads.own,
        ),
        joint,
        base,
        loads.vertical + loads.own,
        let("Δ", first + (push - loads.lateral) * softness, "size", "drift"),
        let(
            "δ",
            (turn + joint * joint_give) * tip + bent / (E * beam_inertia),
            "size",
            "at the far bearing",
        ),
    )
