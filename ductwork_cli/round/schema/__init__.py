"""Every key of a round duct, with its unit, range, default, question and help."""

from .sections import FAMILIES
from .session import (
    LONGEST_BAY,
    MOST_BAYS,
    PICKS,
    PLATE_PICKS,
    RINGS,
    THICKEST,
    THINNEST,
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
    "THICKEST",
    "THINNEST",
    "WELD_KEYS",
    "RoundSession",
]
