"""Which of a session's picks a search must hold."""

from __future__ import annotations

from collections.abc import Collection
from typing import NamedTuple

from ductwork_cli.common.schema.site import RADER
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.rectangular.schema.sections import PICKS
from ductwork_cli.rectangular.schema.struts import RINGS
from ductwork_cli.session import InputError, Problem


class Brief(NamedTuple):
    """`session` answers no pick that is not `held`. One that is held and not answered keeps its
    default. The search takes in the sizes of `own`, where they are beyond the usual ones."""

    session: Session
    held: frozenset[str]
    own: Session | None = None


def answered_picks(session: Session) -> frozenset[str]:
    """'none' asks for a selection, but for the lateral load, where it leaves that unchecked."""
    given = (key for key in PICKS if key in session.answers)
    return frozenset(k for k in given if session.values[k] is not None or k == "bearing.lateral")


def input_faults(session: Session) -> list[Problem]:
    """Any pick may be missing, and a depth need not suit a family that is yet to be chosen."""
    unread = {problem.field for problem in session.problems}
    open_depths = {f"{ring}.depth" for ring in RINGS if f"{ring}.family" not in session.answers}
    return [p for p in session.faults(PICKS) if p.field not in open_depths - unread]


def checked_inputs(session: Session) -> Session:
    if faults := input_faults(session):
        raise InputError(faults, session.source)
    return session


def holding(session: Session, held: Collection[str], own: Session | None = None) -> Brief:
    freed = dict.fromkeys(key for key in PICKS if key in session.answers and key not in held)
    return Brief(session.with_answers(freed) if freed else session, frozenset(held), own)


def with_ends_settled(session: Session) -> Session:
    """The 1986 basis takes the ends as held, and gives no pass if free ones would fail."""
    unsettled = session.basis == RADER and "plate.ends" not in session.answers
    return session.with_answers({"plate.ends": "free"}) if unsettled else session
