"""What a search says of its progress and of its proof."""

from __future__ import annotations

import math
import time
from collections.abc import Callable

from ductwork_cli.common.schema.session import DuctSession
from ductwork_cli.session.kinds import show, significant_figures

_QUIET_AT_FIRST = 1.0  # s: a shorter search shows no progress
_BETWEEN_UPDATES = 0.1  # s


def cost_text(cost: float, session: DuctSession, figures: int = 3) -> str:
    """A search's cost: a bare price, or a weight with its unit."""
    if session.optimize.objective == "cost":
        return significant_figures(cost, figures)
    return show(cost, "weight", session.units, figures)


def gap_text(gap: float) -> str:
    """A gap as a percentage. It is rounded up, since it is a promise."""
    return f"{math.ceil(1000 * gap) / 10:g}%"


def progress_line(
    session: DuctSession, update: Callable[[str], None]
) -> Callable[[float | None, float], None]:
    """A function for a search to call with its best cost and its bound, to `update` a line of text."""
    next_update = time.monotonic() + _QUIET_AT_FIRST

    def progress(best: float | None, bound: float) -> None:
        nonlocal next_update
        now = time.monotonic()
        if now < next_update or not math.isfinite(bound):
            return
        next_update = now + _BETWEEN_UPDATES
        if best is None:
            update(f"Searching: nothing passes under {cost_text(bound, session, figures=4)}")
        else:
            cost = cost_text(best, session, figures=4)
            gap = gap_text(1 - bound / best if best else 0)
            update(f"Searching: best so far {cost}, gap {gap}; Ctrl-C keeps it")

    return progress


def proof_text(gap: float, by_cost: bool, stopped_early: bool) -> str:
    """The sentence that says what a search has proved. It may be empty after Ctrl-C."""
    if gap:
        better = "cheaper" if by_cost else "lighter"
        return f"Proved gap: nothing in the search space is over {gap_text(gap)} {better}."
    if stopped_early:
        return ""
    return "The search is exact."
