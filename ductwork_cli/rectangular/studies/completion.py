"""The rest of a design that is partly picked, and its rivals with one choice made the other way."""

from __future__ import annotations

from typing import NamedTuple

from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.rules.parts.ring import Bays
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.rectangular.schema.sections import PIPE_AND_WELD_KEYS
from ductwork_cli.rectangular.search.arrangements import (
    BAY_KEYS,
    PLATE_KEYS,
    lateral_systems,
    may_have_struts,
    usual_grid,
)
from ductwork_cli.rectangular.search.brief import (
    Brief,
    answered_picks,
    checked_inputs,
    holding,
    input_faults,
    with_ends_settled,
)
from ductwork_cli.rectangular.search.forest import Progress
from ductwork_cli.session.fields import Raw

from .lightest import Search

CHOICES = ("corners", "lateral", "struts")
KIND_KEYS = ("stiffeners.corners", "struts.diagonals", "bearing.lateral", *BAY_KEYS)
_LABELS = {
    "rigid": "rigid corners",
    "pinned": "pinned corners",
    "frame": "frame",
    "bracing": "bracing",
    "bumpers": "bumpers",
    None: "lateral load unchecked",
}


class Rival(NamedTuple):
    """`result` is None if nothing passes that way."""

    label: str
    result: Result | None


def _lightest(brief: Brief, progress: Progress | None) -> Result | None:
    result, _, interrupted = Search(brief, progress).best()
    if interrupted and not result:
        raise KeyboardInterrupt
    return result


def complete(session: Session, progress: Progress | None = None) -> Result | None:
    """The lightest design that passes, with each pick that the session answers held exactly.

    On Ctrl-C it is the best so far, if there is one.
    """
    session = with_ends_settled(checked_inputs(session))
    return _lightest(holding(session, answered_picks(session)), progress)


def label(session: Session, choice: str) -> str:
    """How this session makes the choice."""
    if choice == "lateral":
        return _LABELS[session.bearing.lateral]
    if choice == "corners":
        braced = session.stiffeners.corners == "pinned" and session.struts.diagonals
        return _LABELS[session.stiffeners.corners] + " with diagonals" * bool(braced)
    bays = [int(session.values[key]) for key in BAY_KEYS]
    return "struts, {} x {} bays".format(*bays) if max(bays) > 1 else "no struts"


def other_ways(session: Session, choice: str) -> list[Session]:
    """The session with this choice made in each other way that its duct can have."""
    changes: list[dict[str, Raw]] = []
    if choice == "lateral":
        others = (way for way in lateral_systems(session) if way != session.bearing.lateral)
        changes = [{"bearing.lateral": way} for way in others]
    elif choice == "struts":
        strutted = any(session.values[key] > 1 for key in BAY_KEYS)
        grid = Bays() if strutted else usual_grid(session)
        if strutted or may_have_struts(session):
            changes = [{k: str(n) if n > 1 else None for k, n in zip(BAY_KEYS, grid, strict=True)}]
    elif choice != "corners":
        raise LookupError(f"{choice} is not one of the choices {CHOICES}")
    elif session.stiffeners.corners == "pinned":
        changes = [{"stiffeners.corners": "rigid", "struts.diagonals": None}]
    elif "bracing" in (session.by_others or ()):
        changes = [{"stiffeners.corners": "pinned", "struts.diagonals": None}]
    elif may_have_struts(session):
        changes = [{"stiffeners.corners": "pinned", "struts.diagonals": "yes"}]
    return [session.with_answers(dict.fromkeys(PIPE_AND_WELD_KEYS) | one) for one in changes]


def _rival(session: Session, progress: Progress | None) -> Result | None:
    for held in ((*KIND_KEYS, *PLATE_KEYS), KIND_KEYS):
        brief = holding(session, held)
        # Rigid corners, for one, cannot keep a spacing that differs by side.
        if not input_faults(brief.session) and (result := _lightest(brief, progress)):
            return result
    return None


def rivals(result: Result, choice: str, progress: Progress | None = None) -> list[Rival]:
    """`result` itself, then the lightest duct with `choice` made each other way.

    They keep its other two choices, and its plate and spacings unless nothing passes so.
    """
    others = other_ways(result.session, choice)
    return [
        Rival(label(result.session, choice), result),
        *(Rival(label(other, choice), _rival(other, progress)) for other in others),
    ]
