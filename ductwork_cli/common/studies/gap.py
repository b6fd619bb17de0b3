"""How far a design may be from the best, by the lower bound that a search has proved."""

from __future__ import annotations

_ROUNDING = 1e-8


def gap(cost: float, bound: float) -> float:
    """The share of its cost by which a design may yet be beaten: 0 if it is proved the best."""
    if bound < cost * (1 - _ROUNDING):
        return 1 - bound / cost
    return 0.0
