"""What a side stiffener owes the girder's web: Rader §4.7. `height` is the web's clear height."""

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc_asd import allowables
from ductwork_cli.mechanics.terms import Num, let, maximum, sqrt
from ductwork_cli.rectangular.rules.parts.ring import Member


def stiffness_limit(member: Member, height: Num) -> Limit:
    """The limit on the stiffener's second moment about the middle of the plate."""
    shape = member.shape
    inertia = shape.Ix + shape.area * (shape.d - shape.y + member.thickness / 2) ** 2
    return Limit(
        "web_stiffener_stiffness",
        "Stiffness as a web stiffener",
        "AISC 1978 1.10.5.4; Rader §4.7.1",
        demand=let("I_req", (height / 50) ** 4, "inertia", "second moment required"),
        capacity=let("I_st", inertia, "inertia", "second moment about the plate"),
        kind="inertia",
        combination="Any load",
    )


def area_limit(member: Member, height: Num, total_load: Num) -> Limit:
    """The limit on the stiffener's area, which must carry the tension field of a buckled web.

    `total_load` is on the whole span, so one web takes a quarter of it at each support.
    """
    thickness = member.thickness
    plate_Fy = member.plate.Fy
    spacing = member.ring.spacing[member.side]
    aspect, cv, Fv = allowables.web_shear(height, thickness, spacing, plate_Fy)
    fv = let("f_v", total_load / (4 * height * thickness), "stress", "web shear")
    part_of_web = maximum(1 - cv, 0) / 2 * (aspect - aspect**2 / sqrt(1 + aspect**2))
    area = part_of_web * plate_Fy / member.steel.Fy * height * thickness * 2.4 * fv / Fv
    return Limit(
        "web_stiffener_area",
        "Area as a web stiffener",
        "AISC 1978 1.10-3; Rader §4.7.2",
        demand=let("A_req", area, "area", "area required; D = 2.4, as for one plate"),
        capacity=member.shape.area,
        kind="area",
        combination="Gravity load",
    )
