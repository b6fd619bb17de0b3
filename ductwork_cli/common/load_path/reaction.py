"""The reaction of one load at one support."""

from __future__ import annotations

from typing import NamedTuple


class Reaction(NamedTuple):
    """Of one load at one support. `down` is on both its bearings together; the `couple`
    adds to one bearing and relieves the other. `lateral` and `couple` act either way."""

    down: float
    lateral: float = 0.0
    couple: float = 0.0
