"""What the rating of any duct has: the loads that are rated, and the search for a limit."""

from __future__ import annotations

from typing import NamedTuple

from ductwork_cli.checks.check import Check

# Each rated load: its JSON key and that key's unit.
RATED_LOADS = {
    "pressure.operating_vacuum": ("operating_vacuum_inwg", "inwg"),
    "pressure.operating_pressure": ("operating_pressure_inwg", "inwg"),
    "pressure.excursion_vacuum": ("excursion_vacuum_inwg", "inwg"),
    "pressure.excursion_pressure": ("excursion_pressure_inwg", "inwg"),
    "loads.ash": ("ash_psf", "psf"),
}


class RatedLimit(NamedTuple):
    """With a check but no value, nothing passes. With neither, nothing limits the value."""

    value: float | None
    check: Check | None
