"""Thermal growth."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ductwork_cli.common.schema.session import DuctSession
from ductwork_cli.mechanics.units import FT

# Inches in 100 ft from 70 °F, as the piping codes tabulate them; known at second hand.
_FAHRENHEIT = (70, 200, 400, 600, 700, 800)
_GROWTH = {
    "carbon": (0, 0.99, 2.70, 4.60, 5.63, 6.70),
    "stainless": (0, 1.46, 3.80, 6.24, 7.50, 8.80),
}
GROWTH_TABLE_ENDS = _FAHRENHEIT[-1]


class Movement(NamedTuple):
    along: float
    across: float
    up: float


def strain(metal: str, fahrenheit: float) -> float:
    """From 70 °F. Beyond the table its first or last step goes on."""
    n = int(np.clip(np.searchsorted(_FAHRENHEIT, fahrenheit), 1, len(_FAHRENHEIT) - 1))
    (cold, hot), (less, more) = _FAHRENHEIT[n - 1 : n + 1], _GROWTH[metal][n - 1 : n + 1]
    return (less + (more - less) * (fahrenheit - cold) / (hot - cold)) / (100 * FT)


def growth_of(session: DuctSession, sizes: tuple[float, ...]) -> dict[str, Movement]:
    """`sizes` are the duct's length, width and height."""
    movement = session.movement
    start = strain(movement.metal, movement.installed_at)
    return {
        state: Movement(*((strain(movement.metal, temperature) - start) * size for size in sizes))
        for state in ("operating", "excursion")
        if (temperature := session.values[f"temperature.{state}"]) is not None
    }
