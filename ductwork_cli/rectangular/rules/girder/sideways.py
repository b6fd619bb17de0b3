"""The duct as a girder under lateral load: its sides are the flanges, top and bottom the webs.

Those webs are far beyond any code's proportions, so every basis takes them as buckled in bending
(Basler's model) and counts their shear only up to buckling. See docs/details.md.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.b4_slenderness import sqrt_E_over_Fy
from ductwork_cli.codes.aisc360_22.e_compression import BOX_WALL, effective_width
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.beams.girder import Box, buckled_box_section, clear_width
from ductwork_cli.mechanics.sides import LEFT, RIGHT, TOP, WEBS
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, least, let, minimum, value_of, worst
from ductwork_cli.rectangular.rules.loads.loaded_duct import LoadedDuct
from ductwork_cli.rectangular.rules.parts.box import girder_of, shear_factor
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.rectangular.rules.parts.web_panel import WebPanel

# The ids of the checks in upright bending to which the sideways ratios are added.
_FLANGE_CHECKS = ("flange", "tension_flange", "hogging_flange", "hogging_tension_flange")
_SHEAR_CHECKS = ("end_shear", "interior_shear")
_SHEAR_CLAUSE = "AISC 360-22 G2.2, Cv2 alone"
_MOST_WEB_THICKNESSES = 30  # of a buckled web that still act with the flange in compression


def limits(
    duct: LoadedDuct,
    ring: Ring,
    end_spacing: Sequence[Num],
    cases: Cases,
    gravity: Sequence[Limit],
    lag_span: Num,
) -> Iterator[Limit]:
    """The limits on the duct under lateral load and gravity together.

    `gravity` are the limits of upright bending in the same combinations, and `lag_span` is the
    length between points of no moment.
    """
    yield from _bending_limits(duct, ring, cases, gravity, lag_span)
    yield from _shear_limits(duct, ring, end_spacing, cases, gravity)


def _largest_ratio(gravity: Sequence[Limit], ids: Sequence[str]) -> Num:
    return worst(*(limit.usage() for limit in gravity if limit.id in ids))


def _bending_limits(
    duct: LoadedDuct, ring: Ring, cases: Cases, gravity: Sequence[Limit], lag_span: Num
) -> Iterator[Limit]:
    """The corners serve both directions of bending, so the two ratios are added. Either side may
    be the one in compression."""
    plate = duct.steel("plate", cases)
    weaker_steel = plate._replace(Fy=least(plate.Fy, duct.steel("stiffeners", cases).Fy))
    load = abs(duct.span.lateral_bending_load(ring, cases))
    upright_ratio = _largest_ratio(gravity, _FLANGE_CHECKS)
    upright_ratio = let("R_x", upright_ratio, note="flange ratio under gravity")
    for flange in WEBS:
        girder = girder_of(duct.session, ring, flange)
        moment = duct.actions.moment(girder.bending * load)
        moment = let("M_y", moment, "moment", "sideways, at midspan")
        for box in _symmetrical_boxes(girder.box):
            modulus = _section_modulus(box, girder.tension, weaker_steel, lag_span)
            capacity = duct.method(cases).available(weaker_steel.Fy * modulus)
            yield Limit(
                id="biaxial_bending",
                check="Corners, bending both ways",
                clause="Basler; AISC 360-22 E7",
                demand=upright_ratio + moment / capacity,
            )


def _symmetrical_boxes(box: Box) -> list[Box]:
    """Each half of the box with its own mirror image, or the box alone if its halves are alike.

    By statics the duct's top and its bottom, which are the webs here, each carry half the moment.
    """

    def sizes_of(mirrored: Box) -> tuple[Num, ...]:
        compressed_corner, _, _, stretched_corner = mirrored.angles
        return (mirrored.thickness[RIGHT], *compressed_corner, *stretched_corner)

    right = box.mirrored(RIGHT)
    left = box.mirrored(LEFT)
    pairs = zip(sizes_of(right), sizes_of(left), strict=True)
    if all(np.array_equal(value_of(a), value_of(b)) for a, b in pairs):
        return [box]
    return [right, left]


def _section_modulus(box: Box, tension_factor: Num, steel: Steel, lag_span: Num) -> Num:
    """The lesser section modulus of the buckled box, to its compressed or its stretched flange."""
    web_strip = minimum(sqrt_E_over_Fy(steel), _MOST_WEB_THICKNESSES)
    web_strip = let("n_w", web_strip, note="web thicknesses left after buckling")
    width = effective_width(clear_width(box), box.thickness[TOP], BOX_WALL, steel.E, steel.Fy)
    width = let("b_ey", width, "size", "effective side plate, E7 at Fy")
    tension_width = minimum(box.bottom_width, lag_span / 4)
    tension_width = let("b_ty", tension_width, "size", "tension flange, for shear lag")
    with_shear_lag = box._replace(tension_width=tension_width)
    to_compressed, to_stretched = buckled_box_section(with_shear_lag, width, web_strip)
    modulus = minimum(to_compressed, to_stretched / tension_factor)
    return let("S_y", modulus, "section modulus", "section modulus, sideways")


def _shear_limits(
    duct: LoadedDuct, ring: Ring, end_spacing: Sequence[Num], cases: Cases, gravity: Sequence[Limit]
) -> Iterator[Limit]:
    """A limit for each plate that the lateral load shears.

    Those are the top and the bottom. If they slope, the sides take their thrust, and are too.
    """
    girder = girder_of(duct.session, ring, LEFT)
    steel = duct.steel("plate", cases)
    lateral_load = abs(duct.span.lateral_load(ring, cases))
    for side, factor in girder.shear.items():
        panel = WebPanel(
            height=girder.clear_height(side),
            thickness=ring.thickness[side],
            spacing=worst(ring.spacing[side], end_spacing[side]),
            steel=steel,
        )
        capacity = duct.method(cases).available(panel.buckling_shear())
        load = factor * lateral_load
        if side not in WEBS:
            # Leaning sides put some of gravity's shear into the top or the bottom.
            gravity_factor = shear_factor(duct.session, side)
            if value_of(gravity_factor):
                load = load + gravity_factor * duct.span.girder_load(ring, cases)
        shear = let("V_y", duct.actions.web_shear(load), "force", "one plate, at the support")
        if side in WEBS:
            upright_ratio = _largest_ratio(gravity, _SHEAR_CHECKS)
            upright_ratio = let("R_v", upright_ratio, note="shear ratio under gravity")
            yield Limit(
                id="biaxial_shear",
                check="Shear in the sides, both ways",
                clause=_SHEAR_CLAUSE,
                demand=upright_ratio + shear / capacity,
            )
        else:
            yield Limit(
                id="lateral_shear",
                check="Shear in top and bottom, sideways",
                clause=_SHEAR_CLAUSE,
                demand=shear,
                capacity=capacity,
                kind="force",
            )
