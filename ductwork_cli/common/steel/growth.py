"""How far a duct grows as it heats."""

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
    """The growth of a duct's length, width and height, in inches."""

    along: float
    across: float
    up: float


def strain(metal: str, fahrenheit: float) -> float:
    """The thermal strain from 70 °F to this temperature, by straight lines through the table.

    Beyond either end of the table, its nearest line is extended.
    """
    growths = _GROWTH[metal]
    upper = int(np.clip(np.searchsorted(_FAHRENHEIT, fahrenheit), 1, len(_FAHRENHEIT) - 1))
    lower = upper - 1
    growth_step = growths[upper] - growths[lower]
    temperature_step = _FAHRENHEIT[upper] - _FAHRENHEIT[lower]
    growth = growths[lower] + growth_step * (fahrenheit - _FAHRENHEIT[lower]) / temperature_step
    return growth / (100 * FT)


def growth_of(session: DuctSession, sizes: tuple[float, ...]) -> dict[str, Movement]:
    """The growth since the duct was installed, in operation and in an excursion.

    `sizes` are its length, width and height. A state with no temperature is left out.
    """
    length, width, height = sizes
    metal = session.movement.metal
    strain_as_installed = strain(metal, session.movement.installed_at)
    growths = {}
    for state in ("operating", "excursion"):
        temperature = session.values[f"temperature.{state}"]
        if temperature is not None:
            gained = strain(metal, temperature) - strain_as_installed
            growths[state] = Movement(gained * length, gained * width, gained * height)
    return growths
