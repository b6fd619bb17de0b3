"""Values of a duct session that are impossible, or unlikely, together."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ductwork_cli.common.schema.consistency import gas_warnings, site_conflicts
from ductwork_cli.common.schema.shape_fields import RADER_FAMILIES, no_rules_for
from ductwork_cli.common.schema.site import RADER
from ductwork_cli.session.errors import Problem, either
from ductwork_cli.session.fields import SIDES
from ductwork_cli.session.kinds import alike, bare, show, stock
from ductwork_cli.shop.stock_plate import THINNEST_PLATE

from .sections import SessionKeys

THEORY_LIMIT = 2 / 3  # of the panel's width; Timoshenko, Theory of Plates and Shells, p. 422
_CLOSE = 1e-6


def _multiples(values: Sequence[float]) -> bool:
    return all(abs(v / min(values) - round(v / min(values))) < 1e-3 for v in values)


def conflicts(session: SessionKeys) -> Iterator[Problem]:
    yield from _geometry(session)
    yield from _spacings(session)
    yield from site_conflicts(session)
    yield from _families(session)
    if session.optimize.objective == "cost":
        for name in ("plate", "shapes"):
            if f"optimize.rates.{name}" not in session.answers:
                yield Problem(
                    f"optimize.rates.{name}", "is missing, and the cost objective needs it."
                )
    for ring in ("stiffeners", "bearing"):
        family, depth = session.series(ring)
        catalogue = session.context.catalogue
        own_choice = ring == "stiffeners" or session.bearing.family or session.bearing.depth
        wanted = not session.named(ring) and (own_choice or session.named("stiffeners"))
        if family and depth and wanted and not catalogue.series(family, depth):
            named = catalogue.named_depths(family, session.units)
            depths = [bare(d, "size", session.units) for d in named]
            yield Problem(
                f"{ring}.depth",
                f"no {family} shape has a nominal depth of {show(depth, 'size', session.units)}. "
                f"Use {either(depths)}.",
            )


def _families(session: SessionKeys) -> Iterator[Problem]:
    if session.basis != RADER:
        return
    catalogue, values = session.context.catalogue, session.values
    for part in ("stiffeners", "bearing", "optimize"):
        key, shapes = f"{part}.sections", values[f"{part}.sections"]
        if not shapes:
            key = "optimize.families" if part == "optimize" else f"{part}.family"
            families = (values[key] or ()) if part == "optimize" else [values[key]]
            asked = (family for family in families if family and family not in RADER_FAMILIES)
            shapes = [shape for family in asked for shape in catalogue.family(family)]
        if lacking := sorted({shape.family for shape in shapes}.difference(RADER_FAMILIES)):
            yield Problem(key, no_rules_for(RADER, either(lacking), RADER_FAMILIES))


def _geometry(session: SessionKeys) -> Iterator[Problem]:
    duct, wind, units = session.duct, session.wind, session.context.units
    if "duct.sides" in session.answers:
        if duct.width or duct.height:
            yield Problem("duct.sides", "replaces width and height. Give one or the other.")
        elif not any(p.field == "duct.sides" for p in session.problems) and not duct.sides:
            yield Problem("duct.sides", "is empty. Give four lengths, or width and height.")
        elif duct.sides and 2 * max(duct.sides) >= sum(duct.sides):
            yield Problem("duct.sides", "do not close: one is as long as the other three.")
    if wind.top_elevation and wind.mean_elevation and wind.mean_elevation > wind.top_elevation:
        top = show(wind.top_elevation, "length", units)
        yield Problem(
            "wind.mean_elevation", f"puts the duct's centre above its top. Give {top} or less."
        )
    angles = session.corner_angles
    if angles and all(session.lengths):
        for n, length in enumerate(session.lengths):
            if angles[n].d + angles[(n + 1) % 4].d >= length:
                yield Problem(
                    "corner_angles", f"leave no plate on the {SIDES[n]}. Use smaller ones."
                )
                break


def _spacings(session: SessionKeys) -> Iterator[Problem]:
    plate = session.plate
    for key, spacing in (("spacing", plate.spacing), ("end_spacing", plate.end_spacing)):
        if spacing and session.stiffeners.corners == "rigid" and not alike(spacing):
            yield Problem(
                f"plate.{key}",
                "differs by side, but rigid corners need one spacing all round (Rader IV.E). "
                "Give one spacing, or set stiffeners.corners to pinned.",
            )
        elif spacing and key == "spacing" and not _multiples(spacing):
            yield Problem(
                "plate.spacing",
                f"must be whole multiples of the least, {stock(min(spacing), session.units)}, "
                "so that stiffeners meet at the corners (Rader IV.E).",
            )
        elif (
            spacing
            and session.duct.span
            and max(spacing) > session.duct.span * (1 + _CLOSE)
            and key != "spacing"
        ):
            span = show(session.duct.span, "length", session.units)
            yield Problem(f"plate.{key}", f"is longer than duct.span, {span}. Check both.")


def input_warnings(session: SessionKeys) -> Iterator[Problem]:
    yield from _load_warnings(session)
    plate, units = session.plate, session.units
    if plate.thickness and min(plate.thickness) < THINNEST_PLATE[units] * (1 - _CLOSE):
        yield Problem(
            "plate.thickness",
            f"is under {stock(THINNEST_PLATE[units], units)}; such plate is prone to vibration and "
            "handling damage (Rader III.C).",
        )
    if plate.spacing and all(session.lengths):
        pairs = zip(SIDES, plate.spacing, session.lengths, strict=True)
        if wide := [side for side, s, b in pairs if s > THEORY_LIMIT * b * (1 + _CLOSE)]:
            yield Problem(
                "plate.spacing",
                f"exceeds 2/3 of the panel's width on the {either(wide, 'and')}, "
                "which is outside the one-way plate theory.",
            )
    if plate.spacing and plate.end_spacing:
        if any(e > s * (1 + _CLOSE) for e, s in zip(plate.end_spacing, plate.spacing, strict=True)):
            yield Problem(
                "plate.end_spacing",
                "exceeds the interior spacing, so the stiffeners are designed for the end spacing.",
            )
        if not _multiples(plate.end_spacing):
            yield Problem(
                "plate.end_spacing",
                "is not in whole multiples by side, so stiffeners will not meet at the corners.",
            )
    moduli = (plate.modulus, session.stiffeners.modulus)
    if all(moduli) and max(moduli) > 1.1 * min(moduli):
        yield Problem(
            "stiffeners.modulus",
            "differs from the plate's by over 10%, but the two are taken to act as one material.",
        )


def _load_warnings(session: SessionKeys) -> Iterator[Problem]:
    yield from gas_warnings(session)
    top, centre, height = (
        session.wind.top_elevation,
        session.wind.mean_elevation,
        session.lengths[1],
    )
    if top and height and (session.wind.speed or session.wind.gust_speed):
        if top < height * (1 - _CLOSE):
            yield Problem("wind.top_elevation", "is less than the duct's own height.")
        elif centre and top - centre > 1.5 * height:
            yield Problem("wind.mean_elevation", "is far below the duct's top. Check both.")
