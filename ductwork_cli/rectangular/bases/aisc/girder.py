"""The duct as a girder. Within the web limits of F13.2 the Specification applies as it stands.

Beyond them, as most ducts are, the web's buckled part is left out in bending, and no strength after
buckling is counted in shear.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.b4_slenderness import sqrt_E_over_Fy
from ductwork_cli.codes.aisc360_22.e_compression import BOX_WALL, effective_width
from ductwork_cli.codes.aisc360_22.g_shear import least_stiffener_inertia
from ductwork_cli.codes.design_method import DesignMethod
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.beams.girder import Box, box_section, buckled_box_section, clear_width
from ductwork_cli.mechanics.sides import RIGHT, WEBS
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import (
    Num,
    least,
    let,
    maximum,
    minimum,
    positive,
    solved,
    value_of,
    where,
    worst,
)
from ductwork_cli.rectangular.rules.girder.girder_rules import GirderRules
from ductwork_cli.rectangular.rules.parts.box import BoxGirder, WebPanels, vertical_buckling
from ductwork_cli.rectangular.rules.parts.ring import Member
from ductwork_cli.rectangular.rules.parts.web_panel import WebPanel

_MOST_WEB = 10  # aw, F13.2
EXTENSION = (
    "Where a web is more slender than AISC F13.2 allows, the girder rules are extended on the safe "
    "side: in bending its buckled part is left out (Basler's model, on which F5 rests), in shear "
    "it counts only up to buckling, and vertical buckling of the flange is checked directly."
)


def _elastic_section(box: Box, width: Num) -> tuple[Num, Num, Num, Num]:
    """Its depth, neutral axis and second moment, and aw."""
    top, right, _, left = box.thickness
    depth, axis, inertia = box_section(box, width)
    first, second = box.angles[:2]
    flange = (first.leg + second.leg + width) * top + first.area + second.area
    return depth, axis, inertia, let("a_w", 2 * axis * (right + left) / flange, note="F4-12")


def bending_moduli(box: Box, steel: Steel, span: Num, web: WebPanel) -> tuple[Num, Num, Num]:
    """The effective flange, and the section moduli to it and to the tension flange.

    Rpg is a fit to the buckled section, and falls far below it where the flanges are slight. So
    the buckled section is a floor. Of webs too heavy for their flange only as much counts as F13.2
    allows, since more cannot weaken the girder.
    """
    top, right, bottom, left = box.thickness
    width = effective_width(clear_width(box), top, BOX_WALL, steel.E, steel.Fy)
    width = let("b_e", width, "size", "effective flange, E7 at Fy")
    lagging = minimum(box.bottom_width, span / 4)
    box = box._replace(tension_width=let("b_t", lagging, "size", "tension flange, for shear lag"))
    within = web.within_limits()
    depth, axis, inertia, aw = _elastic_section(box, width)
    if np.any(value_of(within) & (value_of(aw) > _MOST_WEB)):
        part = np.minimum(_MOST_WEB / value_of(aw), 1)
        part = solved("k_w", part, "number", "part of the webs that counts, for aw = 10", width)
        thinner = box._replace(thickness=[top, part * right, bottom, part * left])
        depth, axis, inertia, aw = _elastic_section(thinner, width)
        aw = minimum(aw, _MOST_WEB)
    excess = positive(2 * axis / web.thickness - 5.7 * sqrt_E_over_Fy(steel))
    reduction = let("R_pg", 1 - aw / (1200 + 300 * aw) * excess, note="F5-6")
    strip = let(
        "n_w", minimum(sqrt_E_over_Fy(steel), 30), note="web thicknesses left after buckling"
    )
    to_top, to_bottom = buckled_box_section(box, width, strip)
    to_top = where(within, maximum(reduction * inertia / axis, to_top), to_top)
    to_bottom = where(within, maximum(inertia / (depth - axis), to_bottom), to_bottom)
    return (
        width,
        let("S_xc", to_top, "section modulus", "modulus, compression flange"),
        let("S_xt", to_bottom, "section modulus", "to the bottom"),
    )


def _halves(girder: BoxGirder, webs: dict[int, WebPanel]) -> dict[int, Box]:
    """Each side carries half the moment with its own web and angles. Sides alike need one check."""
    box = girder.box
    right, left = (
        (*webs[n][:3], *half.angles[0], *half.angles[3]) for n in WEBS for half in [box.mirrored(n)]
    )
    if all(
        a is b or np.array_equal(value_of(a), value_of(b)) for a, b in zip(right, left, strict=True)
    ):
        return {RIGHT: box}
    return {side: box.mirrored(side) for side in WEBS}


class GirderActions(NamedTuple):
    """`lag_span` is between points of no moment. The rest are stresses in the corners: of the
    plates' pull, and of the forces along the duct."""

    moment: Num
    lag_span: Num
    pull: Num
    compression: Num = 0.0
    tension: Num = 0.0


class AiscGirder(GirderRules):
    CHECKS = ("flange", "tension_flange", "vertical_buckling", "end_shear", "interior_shear")

    def bent_limits(
        self, girder: BoxGirder, panels: WebPanels, cases: Cases, load: Num, pull: Num
    ) -> Iterator[Limit]:
        actions, webs = self.duct.actions, self.webs(girder, panels, cases)
        moment = let("M_g", actions.moment(girder.bending * load), "moment", "at midspan")
        yield from self.flange_limits(
            girder, webs, cases, GirderActions(moment, actions.span, pull)
        )
        carried = {side: share * load for side, share in girder.shear.items()}
        shears = {
            side: (actions.web_shear(one), actions.inner_web_shear(one, girder.box.height))
            for side, one in carried.items()
        }
        yield from self.shear_limits(webs, panels, cases, shears)

    def webs(self, girder: BoxGirder, panels: WebPanels, cases: Cases) -> dict[int, WebPanel]:
        plate = self.duct.steel("plate", cases)
        cold = Steel(self.session.plate.yield_, self.session.plate.modulus)
        return {
            n: WebPanel(
                girder.clear_height(n), girder.box.thickness[n], panels.interior[n], plate, cold
            )
            for n in girder.shear
        }

    def flange_steel(self, cases: Cases) -> Steel:
        """The corner angles, which are much of each flange, are of the stiffeners' steel."""
        plate = self.duct.steel("plate", cases)
        return plate._replace(Fy=least(plate.Fy, self.duct.steel("stiffeners", cases).Fy))

    def flange_limits(
        self, girder: BoxGirder, webs: dict[int, WebPanel], cases: Cases, bending: GirderActions
    ) -> Iterator[Limit]:
        steel, method, moment = self.flange_steel(cases), self.duct.method(cases), bending.moment
        for side, box in _halves(girder, webs).items():
            web = webs[side]
            width, to_top, to_bottom = bending_moduli(box, steel, bending.lag_span, web)
            pulled = to_bottom / girder.tension
            for name, clause, stress, S in (
                (
                    ("flange", "Compression flange"),
                    "F5.1",
                    bending.pull + bending.compression,
                    to_top,
                ),
                (("tension_flange", "Tension flange"), "F5.4", bending.tension, pulled),
            ):
                capacity = method.available(steel.Fy * S)
                yield Limit(
                    *name,
                    f"AISC 360-22 {clause}, extended",
                    moment + stress * S,
                    capacity,
                    "moment",
                )
            critical = vertical_buckling(
                box, width, side, web.height, steel, self.session.plate.poisson
            )
            yield Limit(
                "vertical_buckling",
                "Vertical buckling of the flange",
                "Rader §6.3, for AISC 360-22 F13.2",
                where(web.within_limits(), 0.0, moment / to_top + bending.compression),
                method.available(critical),
                "stress",
            )

    def shear_limits(
        self,
        webs: dict[int, WebPanel],
        panels: WebPanels,
        cases: Cases,
        shears: dict[int, tuple[Num, Num]],
    ) -> Iterator[Limit]:
        """Each web's `shears` are at a support, and half a height from it."""
        method = self.duct.method(cases)
        for side, web in webs.items():
            end = web._replace(spacing=panels.end[side])
            at_support, within = (
                (end.nominal_shear(False), web.nominal_shear(True))
                if side in WEBS
                else (end.buckling_shear(), web.buckling_shear())
            )
            yield Limit(
                "end_shear",
                "Web shear, end panels",
                "AISC 360-22 G2.1, extended",
                let("V_r", shears[side][0], "force", "one web, at the support"),
                method.available(at_support),
                "force",
            )
            yield Limit(
                "interior_shear",
                "Web shear, interior panels",
                "AISC 360-22 G2.2, extended",
                let("V_r", shears[side][1], "force", "one web, half a height in"),
                method.available(within),
                "force",
            )


def web_stiffness(member: Member, height: Num, shear: Num, method: DesignMethod) -> Limit:
    """G2.4(e). It is asked of every side stiffener, though G2.4(a) would excuse some.

    The interior spacing with the shear at the support covers the end panels: while that shear does
    not buckle an interior panel, the same stiffeners set closer only add strength.
    """
    shape, steel = member.shape, member.plate
    web = WebPanel(height, member.thickness, member.ring.spacing[member.side], steel)
    _, cv1, cv2 = web.coefficients()
    buckling = let("V_c2", method.available(web.strength(cv2)), "force", "to buckling")
    full = let("V_c1", method.available(web.strength(cv1)), "force", "by G2.1")
    shear = let("V_r", shear, "force", "one web")
    rho_w = let(
        "ρ_w",
        where(
            shear <= buckling,
            0.0,
            minimum((shear - buckling) / worst(full - buckling, 1e-6 * full), 1),
        ),
    )
    least = least_stiffener_inertia(height, member.thickness, web.spacing)
    most = (
        height**4 * maximum(steel.Fy / member.steel.Fy, 1) ** 1.3 / 40 * (steel.Fy / steel.E) ** 1.5
    )
    needed = (
        least
        + positive(let("I_st1", most, "inertia", "for strength after buckling") - least) * rho_w
    )
    area, inertia, y = member.profile.acting(shape, member.mark)
    return Limit(
        "web_stiffener_stiffness",
        "Stiffness as a web stiffener",
        "AISC 360-22 G2.4(e)",
        let("I_req", needed, "inertia", "second moment required"),
        let(
            "I_st",
            inertia + area * (shape.d - y) ** 2,
            "inertia",
            "about the plate's face",
        ),
        "inertia",
    )
