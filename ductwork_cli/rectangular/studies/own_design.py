"""What `optimize` holds of a session, and how its restrictions treat the session's own design."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import TOP
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.rectangular.schema.sections import PICKS
from ductwork_cli.rectangular.search.arrangements import BAY_KEYS, listed_bays
from ductwork_cli.rectangular.search.request import (
    SearchRequest,
    answered_picks,
    checked_inputs,
    request_holding,
    with_ends_settled,
)
from ductwork_cli.rectangular.search.shape_series import DEPTH_TOLERANCE
from ductwork_cli.session.kinds import alike
from ductwork_cli.shapes import Shape

from .completion import KIND_KEYS

_FAMILY_KEYS = ("stiffeners.family", "bearing.family")
_DEPTH_KEYS = ("stiffeners.depth", "bearing.depth")
_SECTION_KEYS = ("stiffeners.sections", "bearing.sections")
# If a key under `optimize` is given, these picks are searched even though the session names them.
_PICKS_FREED_BY = {
    "thickness": ("plate.thickness",),
    "spacing": ("plate.spacing",),
    "end_spacing": ("plate.end_spacing",),
    "families": (*_FAMILY_KEYS, *_SECTION_KEYS),
    "sections": (*_FAMILY_KEYS, *_DEPTH_KEYS, *_SECTION_KEYS),
    "min_depth": (*_DEPTH_KEYS, *_SECTION_KEYS),
    "max_depth": (*_DEPTH_KEYS, *_SECTION_KEYS),
    "corners": ("stiffeners.corners",),
    "bays_across": ("struts.bays_across",),
    "bays_high": ("struts.bays_high",),
    "angles": ("corner_angles",),
}


def request_to_optimize(session: Session) -> SearchRequest:
    """What `optimize` asks of the search.

    A whole design keeps its kind and its families, and its sizes are searched. Any other session
    keeps the picks that it answers.
    """
    is_whole_design = not checked_inputs(session).faults()
    own_design = session if is_whole_design else None
    held = _picks_to_hold(session, is_whole_design)
    if not is_whole_design or session.optimize.free_all:
        session = with_ends_settled(session)
    else:
        families = {
            f"{kind}.family": _family_of(session, kind)
            for kind in RingKind
            if f"{kind}.family" in held
        }
        if families:
            session = session.with_answers(families)
    request = request_holding(session, held, own_design)
    for key in BAY_KEYS:  # listed struts must suit the duct
        listed = listed_bays(session, key)
        if listed:
            checked_inputs(request.session.with_answers({key: f"{max(listed):g}"}))
    return request


def held_picks(request: SearchRequest) -> tuple[str, ...]:
    """The keys that are held, in their usual order."""
    return tuple(key for key in PICKS if key in request.held)


def restrictions_against(own: Result) -> tuple[str, ...]:
    """The keys under `optimize` that rule this design out."""
    session = own.session
    wanted = session.optimize
    plate = session.plate
    members = [shape for ring in own.rings.values() for shape in ring]
    shallowest = min(shape.nominal_depth for shape in members)
    deepest = max(shape.nominal_depth for shape in members)
    allows = {
        "thickness": _sizes_are_listed(plate.thickness, wanted.thickness),
        "one_thickness": not wanted.one_thickness or alike(plate.thickness),
        "spacing": _sizes_are_listed(plate.spacing, wanted.spacing),
        "end_spacing": _sizes_are_listed(plate.end_spacing, wanted.end_spacing),
        "families": _families_are_listed(members, session),
        "corners": wanted.corners in (None, "both", session.stiffeners.corners),
        "bays_across": _sizes_are_listed([session.struts.bays_across], wanted.bays_across),
        "bays_high": _sizes_are_listed([session.struts.bays_high], wanted.bays_high),
        "min_depth": shallowest * DEPTH_TOLERANCE >= (wanted.min_depth or 0),
        "max_depth": not wanted.max_depth or deepest <= wanted.max_depth * DEPTH_TOLERANCE,
        "one_depth": not wanted.one_depth or deepest <= shallowest * DEPTH_TOLERANCE,
        "sections": not wanted.sections or _names(members) <= _names(wanted.sections),
        "angles": not wanted.angles or _names(session.corner_angles) <= _names(wanted.angles),
    }
    return tuple(f"optimize.{name}" for name, allowed in allows.items() if not allowed)


def _picks_to_hold(session: Session, is_whole_design: bool) -> set[str]:
    if session.optimize.free_all:
        # Bumpers stand outside the duct, so they are a fact of the site and no choice of ours.
        held = {"bearing.lateral"} if session.bearing.lateral == "bumpers" else set()
    elif is_whole_design:
        held = {*KIND_KEYS, *_FAMILY_KEYS}
    else:
        held = set(answered_picks(session))
    for name, picks in _PICKS_FREED_BY.items():
        if session.values[f"optimize.{name}"]:
            held -= set(picks)
    return held


def _family_of(design: Session, kind: RingKind) -> str:
    """A ring's family. If its named members are not in the family that its key gives, it is theirs."""
    family, _ = design.series(kind)
    named = design.values[f"{kind}.sections"]
    if named and named[TOP].name not in _names(design.context.catalogue.family(family)):
        return str(named[TOP].family)
    return family


def _names(shapes: Iterable[Shape]) -> set[str]:
    return {shape.name for shape in shapes}


def _sizes_are_listed(sizes: Iterable[float], listed: Sequence[float] | None) -> bool:
    """Whether each size is in the list. With no list, any size is allowed."""
    if not listed:
        return True
    return all(any(alike([size, entry]) for entry in listed) for size in sizes)


def _families_are_listed(members: Iterable[Shape], session: Session) -> bool:
    families = session.optimize.families
    if not families or "all" in families:
        return True
    allowed: set[str] = set()
    for family in families:
        allowed |= _names(session.context.catalogue.family(family))
    return _names(members) <= allowed
