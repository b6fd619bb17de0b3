"""Where the stiffeners stand along the duct."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ductwork_cli.mechanics.plates.spacing import divide
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.rectangular.schema import Session


class PanelLayout(NamedTuple):
    """One side's panels in the longest span, in inches. A stiffener stands at each end of each.

    `end_panels` counts those of both ends. The last interior panel may be shorter than the others,
    to meet another side's stiffener.
    """

    end_panels: int
    end_spacing: float
    interior_panels: int
    interior_spacing: float
    interior_length: float

    @property
    def stretches(self) -> tuple[PanelLayout, ...]:
        """The layout of each span and overhang from the left, if there is more than one."""
        return ()

    @property
    def stiffeners(self) -> int:
        """The number of this side's stiffeners in the whole duct, with those at the supports."""
        return len(self.widths()) + 1

    def widths(self) -> list[float]:
        """The width of every panel, from the duct's left end."""
        if self.stretches:
            return [width for stretch in self.stretches for width in stretch.widths()]
        even_steps = np.arange(self.interior_panels + 1) * self.interior_spacing
        interior_stations = np.minimum(even_steps, self.interior_length)
        interior = np.diff(interior_stations).tolist()

        panels_at_left = self.end_panels // 2
        left_end = [self.end_spacing] * panels_at_left
        right_end = [self.end_spacing] * (self.end_panels - panels_at_left)
        return left_end + interior + right_end

    def stations(self) -> list[float]:
        """The distance of every stiffener from the duct's left end."""
        return [0.0, *np.cumsum(self.widths()).tolist()]


class RunLayout(PanelLayout):
    """One side's panels in a duct of several spans or overhangs.

    Their layouts are not a field of the tuple, since callers unpack a layout into five values.
    """

    each: tuple[PanelLayout, ...]

    @classmethod
    def of(cls, longest_span: PanelLayout, stretches: tuple[PanelLayout, ...]) -> RunLayout:
        layout = cls(*longest_span)
        layout.each = stretches
        return layout

    @property
    def stretches(self) -> tuple[PanelLayout, ...]:
        return self.each


def _lay_out_stretch(session: Session, side: Side, length: float) -> PanelLayout:
    plate = session.plate
    longest_side = max(session.lengths)
    closest_spacing = min(plate.spacing)
    division = divide(
        length, longest_side, plate.spacing[side], plate.end_spacing[side], closest_spacing
    )
    return PanelLayout(
        end_panels=int(division.end_panels),
        end_spacing=float(division.end_spacing),
        interior_panels=int(division.interior_panels),
        interior_spacing=float(division.interior_spacing),
        interior_length=float(division.interior_length),
    )


def lay_out(session: Session, side: Side) -> PanelLayout:
    """The panels of one side, as they are built."""
    longest_span = _lay_out_stretch(session, side, session.duct.span)
    lengths = session.run.stretches
    if len(lengths) == 1:
        return longest_span
    stretches = tuple(_lay_out_stretch(session, side, length) for length in lengths)
    return RunLayout.of(longest_span, stretches)
