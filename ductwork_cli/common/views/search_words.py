"""What a search says of its progress and of its proof."""

from __future__ import annotations

import math
import time
from collections.abc import Callable

from ductwork_cli.common.schema.session import DuctSession
from ductwork_cli.session.kinds import figure, show

_QUIET, _BETWEEN_UPDATES = 1.0, 0.1  # s


def cost_text(cost: float, session: DuctSession, figures: int = 3) -> str:
    by_cost = session.optimize.objective == "cost"
    return figure(cost, figures) if by_cost else show(cost, "weight", session.units, figures)


def gap_text(gap: float) -> str:
    """Rounded up, since it is a promise."""
    return f"{math.ceil(1000 * gap) / 10:g}%"


def progress_line(
    session: DuctSession, update: Callable[[str], None]
) -> Callable[[float | None, float], None]:
    """What a search should call, to keep a line of progress up to date."""
    due = time.monotonic() + _QUIET

    def progress(best: float | None, bound: float) -> None:
        nonlocal due
        if (now := time.monotonic()) < due or not math.isfinite(bound):
            return
        due = now + _BETWEEN_UPDATES
        if best is None:
            update(f"Searching: nothing passes under {cost_text(bound, session, 4)}")
        else:
            within = gap_text(1 - bound / best if best else 0)
            update(
                f"Searching: best so far {cost_text(best, session, 4)}, gap {within}; Ctrl-C keeps it"
            )

    return progress


def proof_text(gap: float, by_cost: bool, stopped_early: bool) -> str:
    if not gap:
        return "The search is exact." * (not stopped_early)
    better = "cheaper" if by_cost else "lighter"
    return f"Proved gap: nothing in the search space is over {gap_text(gap)} {better}."
