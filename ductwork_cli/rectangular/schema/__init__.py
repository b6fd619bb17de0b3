"""The keys of a duct session."""

from .sections import PLATE_PICKS
from .session import Session

__all__ = ["PLATE_PICKS", "Session"]
