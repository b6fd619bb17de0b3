"""The rest of a design that is partly picked, and its rivals with one choice made the other way.

A *choice* is one of the three things that set the kind of design: "corners", "lateral" or "struts".
"""

from __future__ import annotations

from typing import NamedTuple

from ductwork_cli.checks.fixes import Changes
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.rules.parts.ring import Bays
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.rectangular.schema.sections import PIPE_AND_WELD_KEYS
from ductwork_cli.rectangular.search.arrangements import (
    BAY_KEYS,
    PLATE_KEYS,
    is_left_to_others,
    lateral_systems,
    may_have_struts,
    usual_grid,
)
from ductwork_cli.rectangular.search.branch_and_bound import Progress
from ductwork_cli.rectangular.search.request import (
    SearchRequest,
    answered_picks,
    checked_inputs,
    input_faults,
    request_holding,
    with_ends_settled,
)

from .lightest import DuctSearch

KEYS_OF_CHOICE = {
    "corners": ("stiffeners.corners",),
    "lateral": ("bearing.lateral",),
    "struts": BAY_KEYS,
}
# The picks that set the kind of design, as against its sizes.
KIND_KEYS = ("stiffeners.corners", "struts.diagonals", "bearing.lateral", *BAY_KEYS)


class Rival(NamedTuple):
    """The lightest design with a choice made one way. `result` is None if nothing passes so."""

    label: str
    result: Result | None


def complete(session: Session, progress: Progress | None = None) -> Result | None:
    """The lightest design that passes, with each pick that the session answers held exactly.

    On Ctrl-C it is the best so far, if there is one.
    """
    session = with_ends_settled(checked_inputs(session))
    return _lightest(request_holding(session, answered_picks(session)), progress)


def rivals(result: Result, choice: str, progress: Progress | None = None) -> list[Rival]:
    """`result` itself, then the lightest duct with `choice` made each other way.

    They keep its other two choices, and its plate and spacings unless nothing passes so.
    """
    others = other_ways(result.session, choice)
    designs = [Rival(choice_label(result.session, choice), result)]
    for other in others:
        designs.append(Rival(choice_label(other, choice), _lightest_of_its_kind(other, progress)))
    return designs


def choice_label(session: Session, choice: str) -> str:
    """The words for the way that this session makes the choice."""
    if choice == "lateral":
        return session.bearing.lateral or "lateral load unchecked"
    if choice == "corners":
        corners = session.stiffeners.corners
        if corners == "pinned" and session.struts.diagonals:
            return "pinned corners with diagonals"
        return f"{corners} corners"
    grid = _grid_of(session)
    if max(grid) > 1:
        return f"struts, {grid.across} x {grid.high} bays"
    return "no struts"


def other_ways(session: Session, choice: str) -> list[Session]:
    """The session with this choice made in each other way that its duct can have.

    Its pipes and welds are left to be selected afresh.
    """
    if choice == "corners":
        ways = _other_corners(session)
    elif choice == "lateral":
        systems = lateral_systems(session)
        ways = [{"bearing.lateral": each} for each in systems if each != session.bearing.lateral]
    elif choice == "struts":
        ways = _other_struts(session)
    else:
        raise LookupError(f"{choice} is not one of the choices {tuple(KEYS_OF_CHOICE)}")
    cleared: Changes = dict.fromkeys(PIPE_AND_WELD_KEYS)
    return [session.with_answers(cleared | changes) for changes in ways]


def _grid_of(session: Session) -> Bays:
    return Bays(across=int(session.struts.bays_across), high=int(session.struts.bays_high))


def _other_corners(session: Session) -> list[Changes]:
    """Pinned rings need something to keep them square: bracing by others, or diagonals."""
    if session.stiffeners.corners == "pinned":
        return [{"stiffeners.corners": "rigid", "struts.diagonals": None}]
    if is_left_to_others(session, "bracing"):
        return [{"stiffeners.corners": "pinned", "struts.diagonals": None}]
    if may_have_struts(session):
        return [{"stiffeners.corners": "pinned", "struts.diagonals": "yes"}]
    return []


def _other_struts(session: Session) -> list[Changes]:
    """No struts for a duct that has them, and the usual grid for one that has none."""
    if max(_grid_of(session)) > 1:
        return [dict.fromkeys(BAY_KEYS)]
    if not may_have_struts(session):
        return []
    counts = zip(BAY_KEYS, usual_grid(session), strict=True)
    return [{key: str(count) if count > 1 else None for key, count in counts}]


def _lightest(request: SearchRequest, progress: Progress | None) -> Result | None:
    outcome = DuctSearch(request).best(progress=progress)
    if outcome.interrupted and not outcome.result:
        raise KeyboardInterrupt
    return outcome.result


def _lightest_of_its_kind(session: Session, progress: Progress | None) -> Result | None:
    """The lightest design with the session's choices: on its plate if one passes, or else on any."""
    for held in ((*KIND_KEYS, *PLATE_KEYS), KIND_KEYS):
        request = request_holding(session, held)
        # Rigid corners, for one, cannot keep a spacing that differs by side.
        if input_faults(request.session):
            continue
        result = _lightest(request, progress)
        if result:
            return result
    return None
