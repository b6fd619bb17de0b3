"""How far a design may be from the best, by the bound that a search has proved."""

from __future__ import annotations

_ROUNDING = 1e-8


def gap(cost: float, bound: float) -> float:
    """The part of its cost by which a design may be beaten."""
    return 1 - bound / cost if bound < cost * (1 - _ROUNDING) else 0.0
