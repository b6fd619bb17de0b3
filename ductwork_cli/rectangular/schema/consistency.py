"""Values of a duct session that are impossible, or unlikely, together.

A session may be half finished, so any value here can be None. Each test passes over those.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ductwork_cli.common.schema.consistency import gas_warnings, site_conflicts
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.common.schema.shape_fields import RADER_FAMILIES, no_rules_for
from ductwork_cli.common.schema.site import RADER
from ductwork_cli.mechanics.sides import RIGHT, Side, next_side
from ductwork_cli.session.errors import Problem, either
from ductwork_cli.session.fields import SIDES
from ductwork_cli.session.kinds import alike, show, show_number, show_stock_size
from ductwork_cli.shapes import Shape
from ductwork_cli.shapes.profiles import profile_of
from ductwork_cli.shop.stock_plate import THINNEST_PLATE

from .connections import TENSILE_KEYS
from .sections import SessionKeys

MOST_SPACING_OVER_WIDTH = (
    2 / 3
)  # of the panel's width; Timoshenko, Theory of Plates and Shells, p. 422
_CLOSE = 1e-6  # of a value: what a change of units can add to it
_MOST_UNLIKE_MODULI = 1.1  # the ratio of the plate's and the stiffeners', either way
_MOST_HEIGHTS_TO_CENTRE = 1.5  # from the duct's top down to its mean elevation


def _are_multiples_of_the_least(spacings: Sequence[float]) -> bool:
    multiples = [spacing / min(spacings) for spacing in spacings]
    return all(abs(multiple - round(multiple)) < 1e-3 for multiple in multiples)


def conflicts(session: SessionKeys) -> Iterator[Problem]:
    """The problems with a session's geometry, spacings, site, prices and series of shapes."""
    yield from _side_conflicts(session)
    yield from _elevation_conflicts(session)
    yield from _corner_angle_conflicts(session)
    yield from _spacing_conflicts(session)
    yield from _end_spacing_conflicts(session)
    yield from site_conflicts(session)
    yield from _families_without_rules(session)
    yield from _missing_prices(session)
    for kind in RingKind:
        yield from _empty_series(session, kind)


def _side_conflicts(session: SessionKeys) -> Iterator[Problem]:
    if "duct.sides" not in session.answers:
        return
    duct = session.duct
    unreadable = any(problem.field == "duct.sides" for problem in session.problems)
    if duct.width or duct.height:
        yield Problem("duct.sides", "replaces width and height. Give one or the other.")
    elif not duct.sides and not unreadable:
        yield Problem("duct.sides", "is empty. Give four lengths, or width and height.")
    elif duct.sides and 2 * max(duct.sides) >= sum(duct.sides):
        yield Problem("duct.sides", "do not close: one is as long as the other three.")


def _elevation_conflicts(session: SessionKeys) -> Iterator[Problem]:
    top = session.wind.top_elevation
    centre = session.wind.mean_elevation
    if top and centre and centre > top:
        most = show(top, "length", session.context.units)
        message = f"puts the duct's centre above its top. Give {most} or less."
        yield Problem("wind.mean_elevation", message)


def _corner_angle_conflicts(session: SessionKeys) -> Iterator[Problem]:
    angles = session.corner_angles
    if not angles or not all(session.lengths):
        return
    for side in Side:
        if angles[side].d + angles[next_side(side)].d >= session.lengths[side]:
            message = f"leave no plate on the {SIDES[side]}. Use smaller ones."
            yield Problem("corner_angles", message)
            return


_UNEQUAL_WITH_RIGID_CORNERS = (
    "differs by side, but rigid corners need one spacing all round (Rader IV.E). "
    "Give one spacing, or set stiffeners.corners to pinned."
)


def _spacing_conflicts(session: SessionKeys) -> Iterator[Problem]:
    spacings = session.plate.spacing
    if not spacings:
        return
    if session.stiffeners.corners == "rigid" and not alike(spacings):
        yield Problem("plate.spacing", _UNEQUAL_WITH_RIGID_CORNERS)
    elif not _are_multiples_of_the_least(spacings):
        yield Problem(
            "plate.spacing",
            f"must be whole multiples of the least, {show_stock_size(min(spacings), session.units)}, "
            "so that stiffeners meet at the corners (Rader IV.E).",
        )


def _end_spacing_conflicts(session: SessionKeys) -> Iterator[Problem]:
    spacings = session.plate.end_spacing
    if not spacings:
        return
    if session.stiffeners.corners == "rigid" and not alike(spacings):
        yield Problem("plate.end_spacing", _UNEQUAL_WITH_RIGID_CORNERS)
    elif session.duct.span and max(spacings) > session.duct.span * (1 + _CLOSE):
        span = show(session.duct.span, "length", session.units)
        yield Problem("plate.end_spacing", f"is longer than duct.span, {span}. Check both.")


def _families_without_rules(session: SessionKeys) -> Iterator[Problem]:
    """Shapes that the 1986 procedure has no rules for, whether named or asked for by family."""
    if session.basis != RADER:
        return
    families_by_key = [
        ("stiffeners.sections", "stiffeners.family", [session.stiffeners.family]),
        ("bearing.sections", "bearing.family", [session.bearing.family]),
        ("optimize.sections", "optimize.families", session.optimize.families or ()),
    ]
    for sections_key, family_key, families in families_by_key:
        if session.values[sections_key]:
            key = sections_key
            shapes = session.values[sections_key]
        else:
            key = family_key
            shapes = _shapes_of_other_families(session, families)
        lacking = sorted({shape.family for shape in shapes}.difference(RADER_FAMILIES))
        if lacking:
            yield Problem(key, no_rules_for(RADER, either(lacking), RADER_FAMILIES))


def _shapes_of_other_families(session: SessionKeys, families: Sequence[str | None]) -> list[Shape]:
    """The shapes of those families that 1986 does not name. A user's own may be of a known type."""
    shapes: list[Shape] = []
    for family in families:
        if family and family not in RADER_FAMILIES:
            shapes += session.context.catalogue.family(family)
    return shapes


def _missing_prices(session: SessionKeys) -> Iterator[Problem]:
    if session.optimize.objective != "cost":
        return
    for key in ("optimize.rates.plate", "optimize.rates.shapes"):
        if key not in session.answers:
            yield Problem(key, "is missing, and the cost objective needs it.")


def _empty_series(session: SessionKeys, kind: RingKind) -> Iterator[Problem]:
    """A ring is to be selected from a family that has no shape of its depth."""
    if session.named(kind):
        return
    if kind == RingKind.BEARING:
        follows_the_stiffeners = not (session.bearing.family or session.bearing.depth)
        if follows_the_stiffeners and not session.named(RingKind.INTERMEDIATE):
            return  # the fault is theirs, and is reported once

    family, depth = session.series(kind)
    catalogue = session.context.catalogue
    if family and depth and not catalogue.series(family, depth):
        units = session.units
        depths = [
            show_number(known, "size", units) for known in catalogue.named_depths(family, units)
        ]
        yield Problem(
            f"{kind}.depth",
            f"no {family} shape has a nominal depth of {show(depth, 'size', units)}. "
            f"Use {either(depths)}.",
        )


def connection_conflicts(session: SessionKeys) -> Iterator[Problem]:
    """The problems with corners that cannot be detailed, and with tensile strengths below yield."""
    if session.connections.design:
        if session.stiffeners.corners == "rigid":
            yield from _unlike_shapes_at_a_corner(session, RingKind.INTERMEDIATE)
        yield from _unlike_shapes_at_a_corner(session, RingKind.BEARING)  # which is always rigid
    for part, key in TENSILE_KEYS.items():
        tensile = session.values[key]
        Fy = session.values[f"{part}.yield"]
        if tensile and Fy and tensile < Fy:
            message = f"is less than {part}.yield. Give the tensile strength, or remove it."
            yield Problem(key, message)


def _unlike_shapes_at_a_corner(session: SessionKeys, kind: RingKind) -> Iterator[Problem]:
    """A rigid corner is detailed only between shapes with the same flanges and webs."""
    key = f"{kind}.sections"
    families = sorted({shape.family for shape in session.values[key] or ()})
    outlines = set()
    for family in families:
        profile = profile_of(family)
        outlines.add((profile.has_outer_flange, profile.has_inner_flange, profile.webs))
    if len(outlines) > 1:
        yield Problem(
            key,
            f"mixes {either(families, 'and')} shapes, and no rigid corner is detailed between "
            "them. Give one family, or connections.design: no.",
        )


def input_warnings(session: SessionKeys) -> Iterator[Problem]:
    """The warnings about a session's gas, elevations, plates and moduli."""
    yield from gas_warnings(session)
    yield from _elevation_warnings(session)
    yield from _thin_plate_warnings(session)
    yield from _wide_panel_warnings(session)
    yield from _end_spacing_warnings(session)
    yield from _modulus_warnings(session)


def _elevation_warnings(session: SessionKeys) -> Iterator[Problem]:
    top = session.wind.top_elevation
    centre = session.wind.mean_elevation
    height = session.lengths[RIGHT]
    has_wind = session.wind.speed or session.wind.gust_speed
    if not (top and height and has_wind):
        return
    if top < height * (1 - _CLOSE):
        yield Problem("wind.top_elevation", "is less than the duct's own height.")
    elif centre and top - centre > _MOST_HEIGHTS_TO_CENTRE * height:
        yield Problem("wind.mean_elevation", "is far below the duct's top. Check both.")


def _thin_plate_warnings(session: SessionKeys) -> Iterator[Problem]:
    if not session.plate.thickness:
        return
    thinnest = THINNEST_PLATE[session.units]
    if min(session.plate.thickness) < thinnest * (1 - _CLOSE):
        yield Problem(
            "plate.thickness",
            f"is under {show_stock_size(thinnest, session.units)}; such plate is prone to vibration and "
            "handling damage (Rader III.C).",
        )


def _wide_panel_warnings(session: SessionKeys) -> Iterator[Problem]:
    spacings = session.plate.spacing
    if not spacings or not all(session.lengths):
        return
    too_wide = [
        SIDES[side]
        for side in Side
        if spacings[side] > MOST_SPACING_OVER_WIDTH * session.lengths[side] * (1 + _CLOSE)
    ]
    if too_wide:
        yield Problem(
            "plate.spacing",
            f"exceeds 2/3 of the panel's width on the {either(too_wide, 'and')}, "
            "which is outside the one-way plate theory.",
        )


def _end_spacing_warnings(session: SessionKeys) -> Iterator[Problem]:
    plate = session.plate
    if not plate.spacing or not plate.end_spacing:
        return
    if any(plate.end_spacing[side] > plate.spacing[side] * (1 + _CLOSE) for side in Side):
        yield Problem(
            "plate.end_spacing",
            "exceeds the interior spacing, so the stiffeners are designed for the end spacing.",
        )
    if not _are_multiples_of_the_least(plate.end_spacing):
        yield Problem(
            "plate.end_spacing",
            "is not in whole multiples by side, so stiffeners will not meet at the corners.",
        )


def _modulus_warnings(session: SessionKeys) -> Iterator[Problem]:
    moduli = (session.plate.modulus, session.stiffeners.modulus)
    if all(moduli) and max(moduli) > _MOST_UNLIKE_MODULI * min(moduli):
        yield Problem(
            "stiffeners.modulus",
            f"differs from the plate's by over {_MOST_UNLIKE_MODULI - 1:.0%}, but the two are "
            "taken to act as one material.",
        )
