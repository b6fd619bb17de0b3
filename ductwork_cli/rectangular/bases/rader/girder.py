"""The duct as a girder on one simple span: Rader §6.

The side walls are the webs. The top and the floor, with the corner angles, are the flanges.
"""

from collections.abc import Iterator, Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.limit import Limit, LimitName, second_look
from ductwork_cli.codes.aisc_asd.allowables import sqrt_Fy, web_shear
from ductwork_cli.common.loads.cases import Cases, Combination
from ductwork_cli.mechanics.beams.girder import Box, CornerAngle, box_section, clear_width
from ductwork_cli.mechanics.beams.span import SpanActions
from ductwork_cli.mechanics.sides import LEFT, RIGHT, TOP, WEBS, Side
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import (
    Num,
    let,
    maximum,
    minimum,
    solved,
    sqrt,
    traced,
    value_of,
    where,
)
from ductwork_cli.mechanics.units import ONE_KSI
from ductwork_cli.rectangular.rules.girder.girder_rules import GirderRules
from ductwork_cli.rectangular.rules.parts.box import BoxGirder, WebPanels, vertical_buckling
from ductwork_cli.rectangular.rules.parts.ring import Ring

from .softer_steel import LOWER_MODULUS, modulus_ratio, similar_steel
from .stiffeners import INCREASE

_GRAVITY = Cases("normal", [Combination("Gravity load")], service=False)
# For the iteration on the flange's stress.
_MOST_ITERATIONS = 100
_TOLERANCE = 1e-7
_LEAST_STRESS = 1e-9  # psi; the effective width divides by its root


class FlangeStresses(NamedTuple):
    """The bending stresses at midspan, as magnitudes."""

    width: Num  # of the effective compression flange
    compression: Num
    tension: Num


def effective_flange(box: Box, stress: Num) -> Num:
    """The width of the compression flange that works at this `stress`, by AISC C3-1.

    The formula meets the whole width b at (b/t)√f = 183.7. At lower stress it would fall again, so
    there b holds.
    """
    width = clear_width(box)
    thickness = box.thickness[TOP]
    sqrt_f = sqrt(stress / ONE_KSI)
    slenderness = let("λ_g", width / thickness * sqrt_f, note="(b/t)√f")
    reduced = minimum(253 * thickness / sqrt_f * (1 - 50.3 / slenderness), width)
    effective = where(slenderness <= 183.7, width, reduced)
    return let("b_e", effective, "size", "effective flange, AISC C3-1")


def _converged_stress(box: Box, moment: Num) -> Num:
    """The flange stress that agrees with its own effective width, by iteration (§6.1).

    It runs on plain numbers, so that a report shows none of the trials.
    """
    plain_box = Box(
        width=value_of(box.width),
        height=value_of(box.height),
        thickness=[value_of(thickness) for thickness in box.thickness],
        angles=[CornerAngle(*map(value_of, angle)) for angle in box.angles],
        tension_width=value_of(box.bottom_width),
    )
    width = clear_width(plain_box)
    stress = 0.0
    for _ in range(_MOST_ITERATIONS):
        _, neutral_axis, inertia = box_section(plain_box, width)
        previous = stress
        stress = np.maximum(value_of(moment) * neutral_axis / inertia, _LEAST_STRESS)
        if np.all(abs(stress - previous) <= _TOLERANCE * stress):
            break
        width = effective_flange(plain_box, stress)
    return stress


def flange_stresses(box: Box, moment: Num) -> FlangeStresses:
    """The stresses under a sagging `moment`, with the effective flange that goes with them."""
    moment = let("M_g", moment, "moment", "at midspan")
    note = "trial flange stress, confirmed by fc below"
    trial = solved("f", _converged_stress(box, moment), "stress", note, moment)
    width = effective_flange(box, trial)
    depth, neutral_axis, inertia = box_section(box, width)
    compression = moment * neutral_axis / inertia
    tension = moment * (depth - neutral_axis) / inertia
    return FlangeStresses(
        width=width,
        compression=let("f_c", compression, "stress", "stress in the compression flange"),
        tension=let("f_t", tension, "stress", "stress at the tension face"),
    )


def shear_stresses(girder: BoxGirder, side: Side, load: Num, span: Num) -> tuple[Num, Num]:
    """The mean shear stress in one plate: at the support, and half a height from it (§6.4.2).

    The two side plates share their shear by thickness, so both have one stress.
    """
    box = girder.box
    plate_load = girder.shear[side] * load
    if side in WEBS:
        both_thicknesses = box.thickness[RIGHT] + box.thickness[LEFT]
    else:
        both_thicknesses = 2 * box.thickness[side]
    area_at_both_supports = 2 * girder.lengths[side] * both_thicknesses
    at_support = plate_load * span / area_at_both_supports
    interior = plate_load * maximum(span - box.height, 0) / area_at_both_supports
    return (
        let("f_ve", at_support, "stress", "shear in the end panels"),
        let("f_vi", interior, "stress", "in the interior panels"),
    )


def _allowable_flange_stress(box: Box, web_slenderness: Num, Fy: Num) -> Num:
    """Gives F′b of 1.10-5: a slender web buckles in bending, and sheds its share to the flange."""
    top, right, _, left = box.thickness
    web_to_flange = let("a_w", box.height * (right + left) / (box.width * top), note="webs/flange")
    excess = maximum(web_slenderness - 760 / sqrt(0.6 * Fy / ONE_KSI), 0)
    allowed = 0.6 * Fy * (1 - 0.0005 * web_to_flange * excess)
    return let("F′_b", allowed, "stress", "reduced allowable flange stress")


class _GirderCheck(NamedTuple):
    """The checks of §6 on one girder of one steel. Each comes once for each web."""

    girder: BoxGirder
    panels: WebPanels
    steel: Steel
    poisson: Num
    span: Num
    increase: float  # on the allowable stresses

    def limits(self, load: Num, pull: Num) -> Iterator[Limit]:
        """`load` is on a unit length, and `pull` is the plates' compression in the top corners."""
        moment = SpanActions(self.span).moment(self.girder.bending * load)
        stresses = flange_stresses(self.girder.box, moment)
        for side in WEBS:
            yield from self._flange_limits(side, stresses, pull)
        for side in self.girder.shear:
            yield from self._web_limits(side, stresses, load)

    def _flange_limits(self, side: Side, stresses: FlangeStresses, pull: Num) -> Iterator[Limit]:
        box = self.girder.box
        height = self.girder.clear_height(side)
        web_slenderness = height / box.thickness[side]
        yield Limit(
            "flange",
            "Flange stress",
            "AISC 1978 1.10-5; Rader §6.2",
            demand=stresses.compression + pull,
            capacity=self.increase * _allowable_flange_stress(box, web_slenderness, self.steel.Fy),
            kind="stress",
        )
        web_is_stocky = web_slenderness <= 2000 / sqrt_Fy(self.steel.Fy)
        yield Limit(
            "vertical_buckling",
            "Vertical buckling of the flange",
            "AISC 1978 1.10.2; Rader §6.3",
            demand=where(web_is_stocky, 0.0, stresses.compression),
            capacity=vertical_buckling(box, stresses.width, side, height, self.steel, self.poisson),
            kind="stress",
        )

    def _web_limits(self, side: Side, stresses: FlangeStresses, load: Num) -> Iterator[Limit]:
        Fy = self.steel.Fy
        height = self.girder.clear_height(side)
        thickness = self.girder.box.thickness[side]
        end_shear, interior_shear = shear_stresses(self.girder, side, load, self.span)
        end_Fv = self.increase * web_shear(height, thickness, self.panels.end[side], Fy).stress
        interior_Fv = (
            self.increase * web_shear(height, thickness, self.panels.interior[side], Fy).stress
        )
        yield Limit(
            "end_shear",
            "Web shear, end panels",
            "AISC 1978 1.10-1; Rader §6.4",
            demand=end_shear,
            capacity=end_Fv,
            kind="stress",
        )
        yield Limit(
            "interior_shear",
            "Web shear, interior panels",
            "AISC 1978 1.10-1; Rader §6.4",
            demand=interior_shear,
            capacity=interior_Fv,
            kind="stress",
        )
        allowed = self.increase * minimum(0.825 - 0.375 * interior_shear / interior_Fv, 0.6) * Fy
        yield Limit(
            "shear_and_tension",
            "Shear with tension",
            "AISC 1978 1.10-7; Rader §6.5",
            demand=self.girder.tension * stresses.tension,
            capacity=let("F_bw", allowed, "stress", "allowable tension in the web"),
            kind="stress",
        )


class RaderGirder(GirderRules):
    """The girder by §6, with gates for the loads that §6 leaves out."""

    CHECKS = ("flange", "vertical_buckling", "end_shear", "interior_shear", "shear_and_tension")

    def limits(self, ring: Ring, end_spacing: Sequence[Num], cases: Cases) -> Iterator[Limit]:
        """Yields the girder's limits in this group of combinations.

        §6 leaves out wind, bracing and the end zones' closer rings. Each is a gate here, so that
        the printed figures stand unless the duct fails by statics.
        """
        limits = super().limits(ring, end_spacing, cases)
        if cases.sideways:
            yield from limits
        elif cases.condition != "wind_seismic":
            as_printed = list(limits)
            yield from as_printed
            if self.duct.span.follows_1986_text(ring):
                yield from self._billed_dead_load_gate(ring, end_spacing, cases, as_printed)
        elif self._needs_wind_gate(ring, cases):
            as_printed = list(self.upright_limits(ring, end_spacing, _GRAVITY))
            name = LimitName("wind_on_span", "With wind along the span")
            yield second_look(name, "statics", usual=as_printed, harder=limits)

    def _needs_wind_gate(self, ring: Ring, cases: Cases) -> bool:
        """It is skipped where wind neither presses nor lifts, except when a report asks for it."""
        if traced(self.session.duct.span):
            return True
        span = self.duct.span
        return bool(np.any(value_of(span.wind_down(cases) + span.uplift(ring, cases))))

    def _billed_dead_load_gate(
        self, ring: Ring, end_spacing: Sequence[Num], cases: Cases, as_printed: Sequence[Limit]
    ) -> Iterator[Limit]:
        """Yields a gate under the bill's dead load, unless that load is too little to fail it."""
        span = self.duct.span
        printed_load = span.gravity_load(ring, cases)
        billed_load = printed_load - span.gravity(ring).dead + span.billed_load(ring)
        # No ratio grows as fast as the cube of the load, so most ducts need no second look.
        printed_ratio = reduce(np.maximum, (limit.ratio() for limit in as_printed))
        ratio_at_most = printed_ratio * value_of(billed_load / printed_load) ** 3
        if np.any((printed_ratio <= 1) & (ratio_at_most > 1)):
            billed_load = let("w′_g", billed_load, "line load")
            as_billed = self.sagging_limits(ring, end_spacing, cases, billed_load)
            name = LimitName("billed_dead_load", "With the bill's dead load")
            yield second_look(name, "statics", usual=as_printed, harder=as_billed)

    def bending_limits(
        self, girder: BoxGirder, panels: WebPanels, cases: Cases, load: Num, pull: Num
    ) -> Iterator[Limit]:
        """Yields the limits of §6 and, if the modulus is low, a gate that allows for it."""
        check = _GirderCheck(
            girder=girder,
            panels=panels,
            steel=self.duct.steel("plate", cases),
            poisson=self.session.plate.poisson,
            span=self.session.duct.span,
            increase=INCREASE[cases.condition],
        )
        as_printed = list(check.limits(load, pull))
        yield from as_printed
        ratio = modulus_ratio(check.steel)
        if ratio is not None:
            similar = check._replace(steel=similar_steel(check.steel, ratio))
            scaled = similar.limits(load / ratio, pull / ratio)
            yield second_look(LOWER_MODULUS, "similarity", usual=as_printed, harder=scaled)
