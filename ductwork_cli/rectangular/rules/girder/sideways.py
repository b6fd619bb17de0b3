"""The duct as a girder under lateral load: its sides are the flanges, top and bottom the webs.

Those webs are far beyond any code's proportions, so every basis takes them as buckled in bending
(Basler's model) and counts their shear only up to buckling.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.b4_slenderness import sqrt_E_over_Fy
from ductwork_cli.codes.aisc360_22.e_compression import BOX_WALL, effective_width
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.beams.girder import Box, buckled_box_section, clear_width
from ductwork_cli.mechanics.sides import WEBS
from ductwork_cli.mechanics.terms import Num, least, let, minimum, value_of, worst
from ductwork_cli.rectangular.rules.loads.loaded_duct import LoadedDuct
from ductwork_cli.rectangular.rules.parts.box import girder_of, shear_factor
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.rectangular.rules.parts.web_panel import WebPanel

_FLANGES = ("flange", "tension_flange", "hogging_flange", "hogging_tension_flange")
_SHEARS = ("end_shear", "interior_shear")


def _halves(box: Box) -> list[Box]:
    """The top and the bottom each carry half the moment, by statics. If alike, one check serves."""
    halves = [box.mirrored(web) for web in WEBS]
    one, other = ((half.thickness[1], *half.angles[0], *half.angles[3]) for half in halves)
    same = all(np.array_equal(value_of(a), value_of(b)) for a, b in zip(one, other, strict=True))
    return [box] if same else halves


def limits(
    duct: LoadedDuct,
    ring: Ring,
    end_spacing: Sequence[Num],
    cases: Cases,
    gravity: Sequence[Limit],
    lag_span: Num,
) -> Iterator[Limit]:
    """`gravity` are the limits of upright bending in the same combinations, and `lag_span` is
    the length between points of no moment."""
    session, plate = duct.session, duct.steel("plate", cases)
    steel = plate._replace(Fy=least(plate.Fy, duct.steel("stiffeners", cases).Fy))
    span, load = lag_span, abs(duct.span.lateral_load(ring, cases))
    bending = abs(duct.span.lateral_bending_load(ring, cases))

    def upright(keys: Sequence[str]) -> Num:
        return worst(*(one.usage() for one in gravity if one.id in keys))

    flanges = let("R_x", upright(_FLANGES), note="flange ratio under gravity")
    strip = let(
        "n_w",
        minimum(sqrt_E_over_Fy(steel), 30),
        note="web thicknesses left after buckling",
    )
    for flange in WEBS:
        turned = girder_of(session, ring, flange)
        moment = let(
            "M_y", duct.actions.moment(turned.bending * bending), "moment", "sideways, at midspan"
        )
        for box in _halves(turned.box):
            width = effective_width(clear_width(box), box.thickness[0], BOX_WALL, steel.E, steel.Fy)
            width = let("b_ey", width, "size", "effective side plate, E7 at Fy")
            lagging = box._replace(
                tension_width=let(
                    "b_ty",
                    minimum(box.bottom_width, span / 4),
                    "size",
                    "tension flange, for shear lag",
                )
            )
            pushed, pulled = buckled_box_section(lagging, width, strip)
            S = let(
                "S_y",
                minimum(pushed, pulled / turned.tension),
                "section modulus",
                "section modulus, sideways",
            )
            usage = flanges + moment / duct.method(cases).available(steel.Fy * S)
            yield Limit(
                "biaxial_bending",
                "Corners, bending both ways",
                "Basler; AISC 360-22 E7",
                usage,
            )
    clause = "AISC 360-22 G2.2, Cv2 alone"
    for side, factor in turned.shear.items():
        widest = worst(ring.spacing[side], end_spacing[side])
        web = WebPanel(turned.clear_height(side), ring.thickness[side], widest, plate)
        capacity, carried = duct.method(cases).available(web.buckling_shear()), factor * load
        if side not in WEBS and value_of(thrust := shear_factor(session, side)):
            carried = carried + thrust * duct.span.girder_load(ring, cases)
        shear = let("V_y", duct.actions.web_shear(carried), "force", "one plate, at the support")
        if side in WEBS:  # it takes the thrust of a sloping top or bottom
            usage = (
                let("R_v", upright(_SHEARS), note="shear ratio under gravity") + shear / capacity
            )
            yield Limit(
                "biaxial_shear",
                "Shear in the sides, both ways",
                clause,
                usage,
            )
        else:
            yield Limit(
                "lateral_shear",
                "Shear in top and bottom, sideways",
                clause,
                shear,
                capacity,
                "force",
            )
