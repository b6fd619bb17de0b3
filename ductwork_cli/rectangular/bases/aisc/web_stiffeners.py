"""What a side stiffener owes the girder's web: AISC 360-22 G2.4."""

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.g_shear import least_stiffener_inertia
from ductwork_cli.codes.design_method import DesignMethod
from ductwork_cli.mechanics.terms import Num, let, maximum, minimum, positive, where, worst
from ductwork_cli.rectangular.rules.parts.ring import Member
from ductwork_cli.rectangular.rules.parts.web_panel import WebPanel


def _post_buckling_share(web: WebPanel, shear: Num, method: DesignMethod) -> Num:
    """Gives ρw, from 0 to 1: the part of the web's strength after buckling that the shear calls on."""
    _, cv1, cv2 = web.coefficients()
    Vc2 = let("V_c2", method.available(web.strength(cv2)), "force", "to buckling")
    Vc1 = let("V_c1", method.available(web.strength(cv1)), "force", "by G2.1")
    Vr = let("V_r", shear, "force", "one web")
    reserve = worst(Vc1 - Vc2, 1e-6 * Vc1)  # a stocky web has none, and this divides
    return let("ρ_w", where(Vr <= Vc2, 0.0, minimum((Vr - Vc2) / reserve, 1)))


def stiffness_limit(member: Member, height: Num, shear: Num, method: DesignMethod) -> Limit:
    """The limit of G2.4(e) on a stiffener's second moment about the face of the plate.

    `height` is the web's clear height, and `shear` is that in one web at the support. The limit is
    asked of every side stiffener, though G2.4(a) would excuse some.

    The interior spacing with the shear at the support covers the end panels: while that shear does
    not buckle an interior panel, the same stiffeners set closer only add strength.
    """
    plate = member.plate
    spacing = member.ring.spacing[member.side]
    web = WebPanel(height=height, thickness=member.thickness, spacing=spacing, steel=plate)
    Ist2 = least_stiffener_inertia(height, member.thickness, spacing)
    yield_ratio = maximum(plate.Fy / member.steel.Fy, 1)
    Ist1 = height**4 * yield_ratio**1.3 / 40 * (plate.Fy / plate.E) ** 1.5
    Ist1 = let("I_st1", Ist1, "inertia", "for strength after buckling")
    required = Ist2 + positive(Ist1 - Ist2) * _post_buckling_share(web, shear, method)

    area, own_inertia, centroid = member.profile.acting_section(member.shape, member.mark)
    inertia = own_inertia + area * (member.shape.d - centroid) ** 2
    return Limit(
        "web_stiffener_stiffness",
        "Stiffness as a web stiffener",
        "AISC 360-22 G2.4(e)",
        demand=let("I_req", required, "inertia", "second moment required"),
        capacity=let("I_st", inertia, "inertia", "about the plate's face"),
        kind="inertia",
    )
