"""The duct as a girder: the sides are its webs, and the top and floor with the angles its flanges.

Within the web limits of F13.2 the Specification applies as it stands. Beyond them, as most ducts
are, the web's buckled part is left out in bending, and no strength after buckling is counted in shear.

"Top" here means the compression flange. A girder that hogs or lifts is turned over first.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.b4_slenderness import sqrt_E_over_Fy
from ductwork_cli.codes.aisc360_22.e_compression import BOX_WALL, effective_width
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.beams.girder import Box, box_section, buckled_box_section, clear_width
from ductwork_cli.mechanics.sides import LEFT, RIGHT, TOP, WEBS, Side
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
)
from ductwork_cli.rectangular.rules.girder.girder_rules import GirderRules
from ductwork_cli.rectangular.rules.parts.box import BoxGirder, WebPanels, vertical_buckling
from ductwork_cli.rectangular.rules.parts.web_panel import WebPanel

_LARGEST_AW = 10  # F13.2
_WIDEST_WEB_STRIP = 30  # in thicknesses, of a buckled web's compressed part: Basler's model
EXTENSION = (
    "Where a web is more slender than AISC F13.2 allows, the girder rules are extended on the safe "
    "side: in bending its buckled part is left out (Basler's model, on which F5 rests), in shear "
    "it counts only up to buckling, and vertical buckling of the flange is checked directly."
)


class _UnbuckledSection(NamedTuple):
    """The girder's section with whole webs."""

    depth: Num
    neutral_axis: Num  # from the top
    inertia: Num
    aw: Num  # twice the webs' area in compression, over that of the compression flange


class BendingModuli(NamedTuple):
    """The girder's effective section. Fy times a modulus is the nominal strength of that flange."""

    flange_width: Num  # the effective part of the top, between the corner angles
    compression: Num  # Sxc
    tension: Num  # Sxt


class GirderActions(NamedTuple):
    """A moment that compresses the girder's top, and the stresses in the corners that act with it."""

    moment: Num
    lag_span: Num  # between points of no moment
    pull: Num  # compression, from the pull of the plates
    compression: Num = 0.0  # from the forces along the duct
    tension: Num = 0.0  # likewise


class WebShears(NamedTuple):
    """The shear force in one web."""

    at_support: Num
    interior: Num  # half the duct's height from the support


def _unbuckled_section(box: Box, flange_width: Num) -> _UnbuckledSection:
    top, right, _, left = box.thickness
    depth, neutral_axis, inertia = box_section(box, flange_width)
    first, second = box.angles[:2]
    flange_area = (first.leg + second.leg + flange_width) * top + first.area + second.area
    aw = let("a_w", 2 * neutral_axis * (right + left) / flange_area, note="F4-12")
    return _UnbuckledSection(depth=depth, neutral_axis=neutral_axis, inertia=inertia, aw=aw)


def _section_for_f5(box: Box, flange_width: Num, within_limits: Num) -> _UnbuckledSection:
    """The unbuckled section, with only as much of its webs as F13.2 allows for its flange.

    More web than that cannot weaken the girder, so the rest is left out and not held against it.
    """
    section = _unbuckled_section(box, flange_width)
    aw = value_of(section.aw)
    if not np.any(value_of(within_limits) & (aw > _LARGEST_AW)):
        return section
    note = "part of the webs that counts, for aw = 10"
    part = solved("k_w", np.minimum(_LARGEST_AW / aw, 1), "number", note, flange_width)
    top, right, bottom, left = box.thickness
    thinner = box._replace(thickness=[top, part * right, bottom, part * left])
    section = _unbuckled_section(thinner, flange_width)
    return section._replace(aw=minimum(section.aw, _LARGEST_AW))


def bending_moduli(box: Box, steel: Steel, span: Num, web: WebPanel) -> BendingModuli:
    """The effective compression flange, and the section moduli to it and to the tension flange.

    `span` is the length between points of no moment, which limits the tension flange's width.

    A web beyond F13.2 gives the moduli of the buckled section. Within F13.2 they are those of F5,
    with Rpg. But Rpg is a fit to the buckled section, and falls far below it where the flanges are
    slight, so the buckled section is a floor.
    """
    flange_width = effective_width(
        clear_width(box), box.thickness[TOP], BOX_WALL, steel.E, stress=steel.Fy
    )
    flange_width = let("b_e", flange_width, "size", "effective flange, E7 at Fy")
    tension_width = minimum(box.bottom_width, span / 4)
    tension_width = let("b_t", tension_width, "size", "tension flange, for shear lag")
    box = box._replace(tension_width=tension_width)

    within_limits = web.within_limits()
    depth, neutral_axis, inertia, aw = _section_for_f5(box, flange_width, within_limits)
    excess = positive(2 * neutral_axis / web.thickness - 5.7 * sqrt_E_over_Fy(steel))
    Rpg = let("R_pg", 1 - aw / (1200 + 300 * aw) * excess, note="F5-6")
    f5_top = Rpg * inertia / neutral_axis
    f5_bottom = inertia / (depth - neutral_axis)

    strip = minimum(sqrt_E_over_Fy(steel), _WIDEST_WEB_STRIP)
    strip = let("n_w", strip, note="web thicknesses left after buckling")
    buckled_top, buckled_bottom = buckled_box_section(box, flange_width, strip)

    Sxc = where(within_limits, maximum(f5_top, buckled_top), buckled_top)
    Sxt = where(within_limits, maximum(f5_bottom, buckled_bottom), buckled_bottom)
    return BendingModuli(
        flange_width=flange_width,
        compression=let("S_xc", Sxc, "section modulus", "modulus, compression flange"),
        tension=let("S_xt", Sxt, "section modulus", "to the bottom"),
    )


def _sizes_of_a_half(mirrored: Box, web: WebPanel) -> list[Num]:
    upper_angle = mirrored.angles[0]
    lower_angle = mirrored.angles[-1]
    return [web.height, web.thickness, web.spacing, *upper_angle, *lower_angle]


def _sections_to_check(box: Box, webs: dict[Side, WebPanel]) -> dict[Side, Box]:
    """By side: that half of the section, with its mirror image.

    Each side carries half the moment with its own web and angles. Sides that are alike need only
    one check.
    """
    halves = {side: box.mirrored(side) for side in WEBS}
    right_sizes = _sizes_of_a_half(halves[RIGHT], webs[RIGHT])
    left_sizes = _sizes_of_a_half(halves[LEFT], webs[LEFT])
    for right, left in zip(right_sizes, left_sizes, strict=True):
        if right is not left and not np.array_equal(value_of(right), value_of(left)):
            return halves
    return {RIGHT: box}


class AiscGirder(GirderRules):
    """The girder on one simple span. `RunGirder` builds on its parts."""

    CHECKS = ("flange", "tension_flange", "vertical_buckling", "end_shear", "interior_shear")

    def bending_limits(
        self, girder: BoxGirder, panels: WebPanels, cases: Cases, load: Num, pull: Num
    ) -> Iterator[Limit]:
        """Yields the limits on the flanges at midspan, and on the webs near a support."""
        actions = self.duct.actions
        webs = self.webs(girder, panels, cases)
        moment = let("M_g", actions.moment(girder.bending * load), "moment", "at midspan")
        bending = GirderActions(moment=moment, lag_span=actions.span, pull=pull)
        yield from self.flange_limits(girder, webs, cases, bending)
        shears = {}
        for side, share in girder.shear.items():
            web_load = share * load
            shears[side] = WebShears(
                at_support=actions.web_shear(web_load),
                interior=actions.inner_web_shear(web_load, girder.box.height),
            )
        yield from self.shear_limits(webs, panels, cases, shears)

    def webs(self, girder: BoxGirder, panels: WebPanels, cases: Cases) -> dict[Side, WebPanel]:
        """An interior panel of each plate that carries shear. Where sides lean, the top or floor does."""
        plate = self.duct.steel("plate", cases)
        cold_plate = Steel(Fy=self.session.plate.yield_, E=self.session.plate.modulus)
        return {
            side: WebPanel(
                height=girder.clear_height(side),
                thickness=girder.box.thickness[side],
                spacing=panels.interior[side],
                steel=plate,
                cold=cold_plate,
            )
            for side in girder.shear
        }

    def flange_steel(self, cases: Cases) -> Steel:
        """The weaker of the plate and the corner angles, which are of the stiffeners' steel."""
        plate = self.duct.steel("plate", cases)
        return plate._replace(Fy=least(plate.Fy, self.duct.steel("stiffeners", cases).Fy))

    def flange_limits(
        self, girder: BoxGirder, webs: dict[Side, WebPanel], cases: Cases, bending: GirderActions
    ) -> Iterator[Limit]:
        """Yields the limits on yield of each flange, and on the top one's buckling into the web.

        A stress in the corners is added to the demand as the moment that would cause it.
        """
        steel = self.flange_steel(cases)
        method = self.duct.method(cases)
        for side, box in _sections_to_check(girder.box, webs).items():
            web = webs[side]
            flange_width, Sxc, Sxt = bending_moduli(box, steel, bending.lag_span, web)
            yield Limit(
                "flange",
                "Compression flange",
                "AISC 360-22 F5.1, extended",
                demand=bending.moment + (bending.pull + bending.compression) * Sxc,
                capacity=method.available(steel.Fy * Sxc),
                kind="moment",
            )
            Sxt = Sxt / girder.tension  # less, in a section that is not rectangular
            yield Limit(
                "tension_flange",
                "Tension flange",
                "AISC 360-22 F5.4, extended",
                demand=bending.moment + bending.tension * Sxt,
                capacity=method.available(steel.Fy * Sxt),
                kind="moment",
            )
            poisson = self.session.plate.poisson
            critical = vertical_buckling(box, flange_width, side, web.height, steel, poisson)
            stress = bending.moment / Sxc + bending.compression
            yield Limit(
                "vertical_buckling",
                "Vertical buckling of the flange",
                "Rader §6.3, for AISC 360-22 F13.2",
                demand=where(web.within_limits(), 0.0, stress),
                capacity=method.available(critical),
                kind="stress",
            )

    def shear_limits(
        self,
        webs: dict[Side, WebPanel],
        panels: WebPanels,
        cases: Cases,
        shears: dict[Side, WebShears],
    ) -> Iterator[Limit]:
        """Yields the limits on shear in each web's end panels and in its interior panels."""
        method = self.duct.method(cases)
        for side, interior_panel in webs.items():
            end_panel = interior_panel._replace(spacing=panels.end[side])
            if side in WEBS:
                end_Vn = end_panel.nominal_shear(interior=False)
                interior_Vn = interior_panel.nominal_shear(interior=True)
            else:  # the top and the floor are flanges too, so they count only up to buckling
                end_Vn = end_panel.buckling_shear()
                interior_Vn = interior_panel.buckling_shear()
            yield Limit(
                "end_shear",
                "Web shear, end panels",
                "AISC 360-22 G2.1, extended",
                demand=let("V_r", shears[side].at_support, "force", "one web, at the support"),
                capacity=method.available(end_Vn),
                kind="force",
            )
            yield Limit(
                "interior_shear",
                "Web shear, interior panels",
                "AISC 360-22 G2.2, extended",
                demand=let("V_r", shears[side].interior, "force", "one web, half a height in"),
                capacity=method.available(interior_Vn),
                kind="force",
            )
