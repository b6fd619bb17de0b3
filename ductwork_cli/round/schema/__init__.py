"""Every key of a round duct, with its unit, range, default, question and help."""

from .sections import FAMILIES
from .session import (
    LEAST_DIAMETER_OVER_THICKNESS,
    LONGEST_BAY,
    MOST_BAYS,
    MOST_DIAMETER_OVER_THICKNESS,
    PICKS,
    PLATE_PICKS,
    RINGS,
    WELD_KEYS,
    RoundSession,
)

__all__ = [
    "FAMILIES",
    "LONGEST_BAY",
    "MOST_BAYS",
    "PICKS",
    "PLATE_PICKS",
    "RINGS",
    "LEAST_DIAMETER_OVER_THICKNESS",
    "MOST_DIAMETER_OVER_THICKNESS",
    "WELD_KEYS",
    "RoundSession",
]
