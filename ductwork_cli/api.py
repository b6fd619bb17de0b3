"""The four functions of the Python interface. docs/scripting.md describes what they give."""

from __future__ import annotations

import os
from typing import TYPE_CHECKING, overload

from .common.structures import duct_structure, read_duct

if TYPE_CHECKING:
    from .checks.calculation import Calculation
    from .common.structures import DuctOptimum, DuctStudy, Progress
    from .rectangular.design.results.result import Result
    from .rectangular.schema import Session
    from .rectangular.studies.optimize import Optimum
    from .rectangular.studies.rating import Rating
    from .round.design.design import RoundResult
    from .round.schema import RoundSession
    from .round.studies.optimize import RoundOptimum
    from .round.studies.rating import RoundRating


def load(file: str | os.PathLike[str]) -> Session | RoundSession:
    """Read a duct's session file, or a bundled sample by name.

    The plate need not be chosen yet. Raises InputError, which lists every fault.
    """
    session: Session | RoundSession = read_duct(file, lambda structure: structure.PLATE_PICKS)
    return session


@overload
def run(session: Session) -> Result: ...
@overload
def run(session: RoundSession) -> RoundResult: ...
def run(session: Session | RoundSession) -> Calculation:
    """Design a duct: select the members that the session does not name, and check them all."""
    result: Calculation = duct_structure(session).run(session)
    return result


@overload
def optimize(session: Session, progress: Progress | None = None) -> Optimum: ...
@overload
def optimize(session: RoundSession, progress: Progress | None = None) -> RoundOptimum: ...
def optimize(session: Session | RoundSession, progress: Progress | None = None) -> DuctOptimum:
    """Search the space that the session's `optimize` section describes.

    `progress` is called now and then with the best cost so far and the proved bound. On Ctrl-C the
    best so far is the result.
    """
    return duct_structure(session).optimize(session, progress)


@overload
def rate(session: Session) -> Rating: ...
@overload
def rate(session: RoundSession) -> RoundRating: ...
def rate(session: Session | RoundSession) -> DuctStudy:
    """The limits of a duct whose members are named, each with all else held."""
    return duct_structure(session).rate(session)
