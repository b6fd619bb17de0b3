"""The reaction of one load at one support."""

from __future__ import annotations

from typing import NamedTuple


class Reaction(NamedTuple):
    """The forces that one load puts on one support, in pounds."""

    down: float  # on both bearings together
    lateral: float = 0.0  # it acts either way
    couple: float = 0.0  # added to either bearing, and taken from the other
