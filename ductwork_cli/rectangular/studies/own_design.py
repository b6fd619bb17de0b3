"""What `optimize` holds of a session, and how its restrictions treat the session's own design."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.rectangular.schema.sections import PICKS
from ductwork_cli.rectangular.schema.struts import RINGS
from ductwork_cli.rectangular.search.arrangements import BAY_KEYS
from ductwork_cli.rectangular.search.brief import (
    Brief,
    answered_picks,
    checked_inputs,
    holding,
    with_ends_settled,
)
from ductwork_cli.rectangular.search.space import DEPTH_TOLERANCE
from ductwork_cli.session.kinds import alike

from .completion import KIND_KEYS

FAMILY_KEYS = tuple(f"{ring}.family" for ring in RINGS)
_SECTIONS = tuple(f"{ring}.sections" for ring in RINGS)
_DEPTHS = (*(f"{ring}.depth" for ring in RINGS), *_SECTIONS)
# The picks that each key under `optimize` opens to the search.
_OPENS = {
    "thickness": ("plate.thickness",),
    "spacing": ("plate.spacing",),
    "end_spacing": ("plate.end_spacing",),
    "families": (*FAMILY_KEYS, *_SECTIONS),
    "sections": (*FAMILY_KEYS, *_DEPTHS),
    "min_depth": _DEPTHS,
    "max_depth": _DEPTHS,
    "corners": ("stiffeners.corners",),
    "bays_across": BAY_KEYS[:1],
    "bays_high": BAY_KEYS[1:],
    "angles": ("corner_angles",),
}


def has_design(session: Session) -> bool:
    return not session.faults()


def _family(own: Session, ring: str) -> str:
    """That of its named members, where the family's key says otherwise."""
    family, named = own.series(ring)[0], own.values[f"{ring}.sections"]
    names = (shape.name for shape in own.context.catalogue.family(family))
    return family if not named or named[0].name in names else str(named[0].family)


def brief_of(session: Session) -> Brief:
    """A design keeps its kind, and its sizes are searched. Any other session keeps what it answers."""
    own = session if has_design(checked_inputs(session)) else None
    held = {*KIND_KEYS, *FAMILY_KEYS} if own else set(answered_picks(session))
    if session.optimize.free_all:
        # Bumpers stand outside the duct, so they are a fact of the site and no choice of ours.
        held = {"bearing.lateral"} if session.bearing.lateral == "bumpers" else set()
    for name, keys in _OPENS.items():
        if session.values[f"optimize.{name}"]:
            held -= set(keys)
    if not own or session.optimize.free_all:
        session = with_ends_settled(session)
    elif families := held.intersection(FAMILY_KEYS):
        session = session.with_answers({k: _family(own, k.partition(".")[0]) for k in families})
    brief = holding(session, held, own)
    for key in BAY_KEYS:  # listed struts must suit the duct
        if listed := session.values[key.replace("struts", "optimize")]:
            checked_inputs(brief.session.with_answers({key: f"{max(listed):g}"}))
    return brief


def held_picks(brief: Brief) -> tuple[str, ...]:
    return tuple(key for key in PICKS if key in brief.held)


def _among(values: Iterable[float], listed: Sequence[float] | None) -> bool:
    return not listed or all(any(alike([value, one]) for one in listed) for value in values)


def restrictions_against(own: Result) -> tuple[str, ...]:
    """The keys under `optimize` that rule this design out."""
    session, wanted, plate = own.session, own.session.optimize, own.session.plate
    shapes = [shape for ring in own.rings.values() for shape in ring]
    depths = [shape.nominal_depth for shape in shapes]
    families = wanted.families or ["all"]
    in_families = (s.name for f in families for s in session.context.catalogue.family(f))
    names, angles = ({shape.name for shape in some} for some in (shapes, session.corner_angles))
    allows = {
        "thickness": _among(plate.thickness, wanted.thickness),
        "one_thickness": not wanted.one_thickness or alike(plate.thickness),
        "spacing": _among(plate.spacing, wanted.spacing),
        "end_spacing": _among(plate.end_spacing, wanted.end_spacing),
        "families": "all" in families or names.issubset(in_families),
        "corners": wanted.corners in (None, "both", session.stiffeners.corners),
        "bays_across": _among([session.struts.bays_across], wanted.bays_across),
        "bays_high": _among([session.struts.bays_high], wanted.bays_high),
        "min_depth": min(depths) * DEPTH_TOLERANCE >= (wanted.min_depth or 0),
        "max_depth": not wanted.max_depth or max(depths) <= wanted.max_depth * DEPTH_TOLERANCE,
        "one_depth": not wanted.one_depth or max(depths) <= min(depths) * DEPTH_TOLERANCE,
        "sections": not wanted.sections or names <= {shape.name for shape in wanted.sections},
        "angles": not wanted.angles or angles <= {angle.name for angle in wanted.angles},
    }
    return tuple(f"optimize.{name}" for name, allowed in allows.items() if not allowed)
