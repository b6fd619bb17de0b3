"""What sets one ring problem apart from another."""

from __future__ import annotations

from typing import NamedTuple

from ductwork_cli.checks.candidates import Index

RELAXATION = 0  # the `context` of a relaxed problem


class RingSettings(NamedTuple):
    """The givens of many ring problems, as indices into the space.

    `context` stands for the rest of the span. It is RELAXATION, or for an exact problem a number
    from `RingProblems.context_numbers`.
    """

    top: Index  # the three thicknesses
    side: Index
    bottom: Index
    spacing: Index  # for a bearing ring, the end spacing
    depth_class: Index
    angle: Index
    context: Index

    @property
    def plates(self) -> tuple[Index, Index, Index]:
        return self.top, self.side, self.bottom

    @property
    def is_exact(self) -> Index:
        return self.context != RELAXATION

    def take(self, index: Index) -> RingSettings:
        return RingSettings(*(column[index] for column in self))
