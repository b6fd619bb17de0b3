"""Which of a session's picks a search must hold, and which it may choose."""

from __future__ import annotations

from collections.abc import Collection
from typing import NamedTuple

from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.common.schema.site import RADER
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.rectangular.schema.sections import PICKS
from ductwork_cli.session import InputError, Problem


class SearchRequest(NamedTuple):
    """What a search is asked to do.

    `held` has the keys of the picks that must not change, and `session` answers no other pick. A
    pick that is held and not answered keeps its default. `own_design` is the user's whole design,
    if there is one. The search takes in its sizes, where they are beyond the usual ones.
    """

    session: Session
    held: frozenset[str]
    own_design: Session | None = None


def request_holding(
    session: Session, held: Collection[str], own_design: Session | None = None
) -> SearchRequest:
    """The request that holds these picks as the session has them, and frees all the others."""
    freed = [key for key in PICKS if key in session.answers and key not in held]
    if freed:
        session = session.with_answers(dict.fromkeys(freed))
    return SearchRequest(session, frozenset(held), own_design)


def answered_picks(session: Session) -> frozenset[str]:
    """The keys of the picks that the session has settled.

    An answer of 'none' asks for a selection, and so settles nothing. The exception is
    `bearing.lateral`, where 'none' is a choice: it leaves the lateral load unchecked.
    """
    given = [key for key in PICKS if key in session.answers]
    return frozenset(
        key for key in given if session.values[key] is not None or key == "bearing.lateral"
    )


def input_faults(session: Session) -> list[Problem]:
    """The faults that stop a search.

    Any pick may be missing, and a depth need not suit a family that is yet to be chosen.
    """
    unreadable = {problem.field for problem in session.problems}
    depths_without_family = {
        f"{kind}.depth" for kind in RingKind if f"{kind}.family" not in session.answers
    }
    excused = depths_without_family - unreadable
    return [problem for problem in session.faults(PICKS) if problem.field not in excused]


def checked_inputs(session: Session) -> Session:
    """The same session. Raises InputError if it has a fault that stops a search."""
    faults = input_faults(session)
    if faults:
        raise InputError(faults, session.source)
    return session


def with_ends_settled(session: Session) -> Session:
    """The session with free plate ends, if it is on Rader's 1986 basis and does not say.

    That basis takes the ends as held, but gives no pass if free ones would fail.
    """
    if session.basis == RADER and "plate.ends" not in session.answers:
        return session.with_answers({"plate.ends": "free"})
    return session
