"""What could fail the members shown, and yet no check covers because an answer is missing."""

from __future__ import annotations

from collections.abc import Iterator

from ductwork_cli.checks.calculation import Undecided
from ductwork_cli.common.schema.site import CURRENT_BASES
from ductwork_cli.common.schema.steels import creep_undecided
from ductwork_cli.rectangular.design.selection.free_ends import FreeEnds
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.parts import box
from ductwork_cli.report.table import ratio_in_words

_SHALLOW_ASH = 0.1  # the side ratio of Rader's example


def _lateral(basis: Basis) -> Iterator[Undecided]:
    loads = {"wind": basis.span.wind_along(), "earthquake": basis.site.seismic_coefficient()}
    acting = " and ".join(name for name, load in loads.items() if load)
    if not acting or basis.session.bearing.lateral:
        return
    ways = "frame, bracing or bumpers" if basis.session.rectangular else "bracing or bumpers"
    yield Undecided(
        "lateral",
        "bearing.lateral",
        f"Lateral load ({acting} on the whole duct) is not checked. Give bearing.lateral: {ways}.",
    )


def _bracing(basis: Basis) -> Iterator[Undecided]:
    """`loads.bracing_weight` settles nothing: it is a load, and sizes no brace."""
    session = basis.session
    if session.stiffeners.corners != "pinned" or session.struts.diagonals:
        return
    what, rigid = "Nothing keeps the pinned rings square.", "stiffeners.corners: rigid"
    if basis.session.rectangular:
        how = f"Give struts.diagonals: yes, or {rigid}."
        yield Undecided("bracing", "struts.diagonals", f"{what} {how}")
    else:
        how = f"Give {rigid}; diagonals can be sized only in a rectangle."
        yield Undecided("bracing", "stiffeners.corners", f"{what} {how}")


def _creep(basis: Basis) -> Iterator[Undecided]:
    for text in creep_undecided(basis.session):
        yield Undecided("creep", "temperature.creep_allowable", text)


def _shape(basis: Basis) -> Iterator[Undecided]:
    for text in box.shape_undecided(basis.session):
        yield Undecided("shape", "duct.top_slope", text)


def _ash(basis: Basis) -> Iterator[Undecided]:
    """A side ratio above the usual one says that the ash leans on the sides."""
    loads = basis.session.loads
    deep = loads.ash and not loads.ash_density and loads.ash_side_ratio > _SHALLOW_ASH
    if deep and basis.site.seismic_coefficient() and basis.session.basis in CURRENT_BASES:
        yield Undecided(
            "ash",
            "loads.ash_density",
            "An earthquake throws the ash against a side, over a depth that is not known. Give "
            "loads.ash_density.",
        )


def _plate_ends(basis: Basis, free: FreeEnds | None) -> Iterator[Undecided]:
    if free and not free.ok and "plate.ends" not in basis.session.answers:
        yield Undecided(
            "plate_ends",
            "plate.ends",
            "The plate is taken as held, and with free ends the duct fails at "
            f"{ratio_in_words(max(free.ratio, 1.01))}. Give plate.ends: free (expansion joints) or held.",
        )


def undecided(basis: Basis, free: FreeEnds | None = None) -> tuple[Undecided, ...]:
    """Less what the session leaves to others. Only `free` needs the members."""
    found = (
        *_lateral(basis),
        *_bracing(basis),
        *_creep(basis),
        *_shape(basis),
        *_ash(basis),
        *_plate_ends(basis, free),
    )
    return tuple(one for one in found if one.item not in (basis.session.by_others or ()))
