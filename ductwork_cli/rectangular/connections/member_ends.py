"""The eight member ends that meet at a ring's four corners."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ductwork_cli.mechanics.sides import Side, next_side, previous_side
from ductwork_cli.session import SIDES


class EndAtCorner(NamedTuple):
    """One end of the member on this `side`, where it meets the member on the `neighbour` side."""

    side: Side
    end: int  # 0 for its start and 1 for its end, going clockwise
    neighbour: Side

    @property
    def neighbours_end(self) -> int:
        """The end of the neighbour that is at the same corner."""
        return 1 - self.end

    @property
    def description(self) -> str:
        return f"in the {SIDES[self.side]} member, where it meets the {SIDES[self.neighbour]}"


def member_ends() -> Iterator[EndAtCorner]:
    for side in Side:
        yield EndAtCorner(side, end=0, neighbour=previous_side(side))
        yield EndAtCorner(side, end=1, neighbour=next_side(side))
