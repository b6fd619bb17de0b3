"""What could fail the members shown, and yet no check covers because an answer is missing."""

from __future__ import annotations

import math
from collections.abc import Iterator

from ductwork_cli.checks.calculation import Undecided
from ductwork_cli.common.schema.site import CURRENT_BASES
from ductwork_cli.common.schema.steels import creep_undecided
from ductwork_cli.rectangular.design.selection.free_ends import FreeEnds
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.parts import box
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.report.table import ratio_in_words

_SHALLOW_ASH = 0.1  # the side ratio of Rader's example
_DRAINAGE_SLOPE = math.radians(2.001)  # our limit; it lengthens a diagonal by under 2%
_LEAST_FAILING_RATIO_SHOWN = 1.01  # so that a failure does not read "1.00"


def _lateral_load(basis: Basis) -> Iterator[Undecided]:
    """Wind or an earthquake acts, and the session does not say what takes it at the supports."""
    loads = []
    if basis.span.lateral_wind():
        loads.append("wind")
    if basis.site.seismic_coefficient():
        loads.append("earthquake")
    if not loads or basis.session.bearing.lateral:
        return
    acting = " and ".join(loads)
    ways = "frame, bracing or bumpers" if basis.session.rectangular else "bracing or bumpers"
    yield Undecided(
        "lateral",
        "bearing.lateral",
        f"Lateral load ({acting} on the whole duct) is not checked. Give bearing.lateral: {ways}.",
    )


def _bracing(session: Session) -> Iterator[Undecided]:
    """Pinned rings have no diagonals. `loads.bracing_weight` is only a load, and sizes no brace."""
    if session.stiffeners.corners != "pinned" or session.struts.diagonals:
        return
    if session.rectangular:
        key = "struts.diagonals"
        remedy = "Give struts.diagonals: yes, or stiffeners.corners: rigid."
    else:
        key = "stiffeners.corners"
        remedy = "Give stiffeners.corners: rigid; diagonals can be sized only in a rectangle."
    yield Undecided("bracing", key, f"Nothing keeps the pinned rings square. {remedy}")


def _creep(session: Session) -> Iterator[Undecided]:
    for text in creep_undecided(session):
        yield Undecided("creep", "temperature.creep_allowable", text)


def _shape(session: Session) -> Iterator[Undecided]:
    for text in box.shape_undecided(session):
        yield Undecided("shape", "duct.top_slope", text)


def _pipes_or_sway_on_a_slope(session: Session) -> Iterator[Undecided]:
    """Equal opposite sides with a sloping top make a parallelogram, which is solved as a rectangle.

    But a vertical strut there takes 1/cos θ times the force, and one diagonal is longer.
    """
    struts = session.struts
    has_pipes = (struts.bays_across or 1) > 1 or (struts.bays_high or 1) > 1 or struts.diagonals
    slope = max(session.duct.top_slope, session.duct.bottom_slope)
    if slope > _DRAINAGE_SLOPE and (has_pipes or session.bearing.lateral == "frame"):
        yield Undecided(
            "sloping_ring",
            "duct.top_slope",
            "The top or bottom slopes, but struts, diagonals and a swaying frame are analysed as in "
            "a rectangle. Design the rings without them, or give duct.top_slope and "
            "duct.bottom_slope of 2 deg or less.",
        )


def _ash_depth(basis: Basis) -> Iterator[Undecided]:
    """Ash leans on the sides, as a side ratio above the usual one says, but to an unknown depth."""
    loads = basis.session.loads
    deep_with_no_density = (
        loads.ash and not loads.ash_density and loads.ash_side_ratio > _SHALLOW_ASH
    )
    if not deep_with_no_density:
        return
    if basis.site.seismic_coefficient() and basis.session.basis in CURRENT_BASES:
        yield Undecided(
            "ash",
            "loads.ash_density",
            "An earthquake throws the ash against a side, over a depth that is not known. Give "
            "loads.ash_density.",
        )


def _plate_ends(session: Session, free_ends: FreeEnds | None) -> Iterator[Undecided]:
    """The ends are taken as held by default, and the duct would fail if they were free."""
    if not free_ends or free_ends.ok or "plate.ends" in session.answers:
        return
    ratio = ratio_in_words(max(free_ends.ratio, _LEAST_FAILING_RATIO_SHOWN))
    yield Undecided(
        "plate_ends",
        "plate.ends",
        f"The plate is taken as held, and with free ends the duct fails at {ratio}. "
        "Give plate.ends: free (expansion joints) or held.",
    )


def undecided(basis: Basis, free_ends: FreeEnds | None = None) -> tuple[Undecided, ...]:
    """All that is undecided, less what the session leaves to others.

    Only `free_ends` depends on the members, so the rest can be known before they are selected.
    """
    session = basis.session
    everything = (
        *_lateral_load(basis),
        *_bracing(session),
        *_creep(session),
        *_shape(session),
        *_pipes_or_sway_on_a_slope(session),
        *_ash_depth(basis),
        *_plate_ends(session, free_ends),
    )
    by_others = session.by_others or ()
    return tuple(matter for matter in everything if matter.item not in by_others)
