"""The duct as a girder: Rader §6."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial, reduce
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.limit import Limit, second_look
from ductwork_cli.codes.aisc_asd.allowables import sqrt_Fy, web_shear
from ductwork_cli.common.loads.cases import Cases, Combination
from ductwork_cli.mechanics.beams.girder import Box, CornerAngle, box_section, clear_width
from ductwork_cli.mechanics.beams.span import SpanActions
from ductwork_cli.mechanics.sides import LEFT, RIGHT, WEBS, Side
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

from .softer_steel import LOWER_MODULUS, similar_steel, softening
from .stiffeners import INCREASE

_GRAVITY = Cases("normal", [Combination("Gravity load")], service=False)


class FlangeStresses(NamedTuple):
    width: Num  # of the effective compression flange
    compression: Num
    tension: Num


def bending(box: Box, moment: Num, effective_flange: Callable[[Box, Num], Num]) -> FlangeStresses:
    """The flange's stress and its effective width depend on each other, so iterate (Rader §6.1)."""
    moment = let("M_g", moment, "moment", "at midspan")
    plain = Box(
        value_of(box.width),
        value_of(box.height),
        [value_of(t) for t in box.thickness],
        [CornerAngle(*map(value_of, angle)) for angle in box.angles],
        value_of(box.bottom_width),
    )
    width, stress = clear_width(plain), 0.0
    for _ in range(100):
        _, axis, inertia = box_section(plain, width)
        previous, stress = stress, np.maximum(value_of(moment) * axis / inertia, 1e-9)
        if np.all(abs(stress - previous) <= 1e-7 * stress):
            break
        width = effective_flange(plain, stress)
    trial = solved("f", stress, "stress", "trial flange stress, confirmed by fc below", moment)
    width = effective_flange(box, trial)
    depth, axis, inertia = box_section(box, width)
    return FlangeStresses(
        width,
        let("f_c", moment * axis / inertia, "stress", "stress in the compression flange"),
        let("f_t", moment * (depth - axis) / inertia, "stress", "stress at the tension face"),
    )


def shear_stresses(girder: BoxGirder, side: Side, load: Num, span: Num) -> tuple[Num, Num]:
    """Averages in the end panels, and half a duct's height from the support (Rader §6.4.2)."""
    box, load = girder.box, girder.shear[side] * load
    both = box.thickness[RIGHT] + box.thickness[LEFT] if side in WEBS else 2 * box.thickness[side]
    webs = 2 * girder.lengths[side] * both
    return (
        let("f_ve", load * span / webs, "stress", "shear in the end panels"),
        let(
            "f_vi", load * maximum(span - box.height, 0) / webs, "stress", "in the interior panels"
        ),
    )


def effective_flange(box: Box, stress: Num) -> Num:
    """AISC C3-1. It meets b at (b/t)√f = 183.7; at lower stress it would fall, so b holds."""
    width, thickness, sqrt_f = clear_width(box), box.thickness[0], sqrt(stress / ONE_KSI)
    slenderness = let("λ_g", width / thickness * sqrt_f, note="(b/t)√f")
    reduced = minimum(253 * thickness / sqrt_f * (1 - 50.3 / slenderness), width)
    effective = where(slenderness <= 183.7, width, reduced)
    return let("b_e", effective, "size", "effective flange, AISC C3-1")


def stress_limits(
    girder: BoxGirder,
    steel: Steel,
    load: Num,
    pull: Num,
    poisson: Num,
    span: Num,
    spacing: Sequence[Num],
    end_spacing: Sequence[Num],
    increase: float,
) -> Iterator[Limit]:
    """Each limit comes once for each web, and the worse governs. `pull` is the compressive stress
    that the plates put in the top corners."""
    box, Fy = girder.box, steel.Fy
    bent = bending(box, SpanActions(span).moment(girder.bending * load), effective_flange)
    for side in WEBS:
        height, thickness = girder.clear_height(side), box.thickness[side]
        allowed = increase * _flange_stress(box, height / thickness, Fy)
        yield Limit(
            "flange",
            "Flange stress",
            "AISC 1978 1.10-5; Rader §6.2",
            bent.compression + pull,
            allowed,
            "stress",
        )
        stocky = height / thickness <= 2000 / sqrt_Fy(Fy)
        critical = vertical_buckling(box, bent.width, side, height, steel, poisson)
        demand = where(stocky, 0.0, bent.compression)
        yield Limit(
            "vertical_buckling",
            "Vertical buckling of the flange",
            "AISC 1978 1.10.2; Rader §6.3",
            demand,
            critical,
            "stress",
        )
    for side in girder.shear:
        height, thickness = girder.clear_height(side), box.thickness[side]
        end_shear, inner_shear = shear_stresses(girder, side, load, span)
        clause = "AISC 1978 1.10-1; Rader §6.4"
        allowed = increase * web_shear(height, thickness, end_spacing[side], Fy)[2]
        yield Limit("end_shear", "Web shear, end panels", clause, end_shear, allowed, "stress")
        allowed = increase * web_shear(height, thickness, spacing[side], Fy)[2]
        yield Limit(
            "interior_shear",
            "Web shear, interior panels",
            clause,
            inner_shear,
            allowed,
            "stress",
        )
        allowed = increase * minimum(0.825 - 0.375 * inner_shear / allowed, 0.6) * Fy
        allowed = let("F_bw", allowed, "stress", "allowable tension in the web")
        clause = "AISC 1978 1.10-7; Rader §6.5"
        yield Limit(
            "shear_and_tension",
            "Shear with tension",
            clause,
            girder.tension * bent.tension,
            allowed,
            "stress",
        )


def _flange_stress(box: Box, web_slenderness: Num, Fy: Num) -> Num:
    top, right, _, left = box.thickness
    web_to_flange = let("a_w", box.height * (right + left) / (box.width * top), note="webs/flange")
    excess = maximum(web_slenderness - 760 / sqrt(0.6 * Fy / ONE_KSI), 0)
    allowed = 0.6 * Fy * (1 - 0.0005 * web_to_flange * excess)
    return let("F′_b", allowed, "stress", "reduced allowable flange stress")


class RaderGirder(GirderRules):
    CHECKS = ("flange", "vertical_buckling", "end_shear", "interior_shear", "shear_and_tension")

    def limits(self, ring: Ring, end_spacing: Sequence[Num], cases: Cases) -> Iterator[Limit]:
        """§6 leaves out wind, bracing and the end zones' closer rings. Each is a gate here."""
        limits = super().limits(ring, end_spacing, cases)
        if cases.sideways:
            yield from limits
        elif cases.condition != "wind_seismic":
            yield from (usual := list(limits))
            if self.duct.span.as_printed(ring):
                yield from self._with_the_bill(ring, end_spacing, cases, usual)
        elif traced(self.session.duct.span) or np.any(
            value_of(self.duct.span.wind_down(cases) + self.duct.span.uplift(ring, cases))
        ):
            usual = list(self.upright_limits(ring, end_spacing, _GRAVITY))
            name = "wind_on_span", "With wind along the span"
            yield second_look(name, "statics", usual, limits)

    def _with_the_bill(
        self, ring: Ring, end_spacing: Sequence[Num], cases: Cases, usual: Sequence[Limit]
    ) -> Iterator[Limit]:
        printed = self.duct.span.gravity_load(ring, cases)
        load = printed - self.duct.span.gravity(ring).dead + self.duct.span.billed_load(ring)
        # No ratio grows as fast as the cube of the load, so most ducts need no second look.
        most = reduce(np.maximum, (limit.ratio() for limit in usual))
        if np.any((most <= 1) & (most * value_of(load / printed) ** 3 > 1)):
            harder = self.sagging_limits(ring, end_spacing, cases, let("w′_g", load, "line load"))
            name = "billed_dead_load", "With the bill's dead load"
            yield second_look(name, "statics", usual, harder)

    def bent_limits(
        self, girder: BoxGirder, panels: WebPanels, cases: Cases, load: Num, pull: Num
    ) -> Iterator[Limit]:
        steel = self.duct.steel("plate", cases)
        rules = partial(
            stress_limits,
            girder,
            poisson=self.session.plate.poisson,
            span=self.session.duct.span,
            spacing=panels.interior,
            end_spacing=panels.end,
            increase=INCREASE[cases.condition],
        )
        yield from (limits := list(rules(steel, load, pull)))
        if (e := softening(steel)) is not None:
            harder = rules(similar_steel(steel, e), load / e, pull / e)
            yield second_look(LOWER_MODULUS, "similarity", limits, harder)
