"""Where the stiffeners stand."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ductwork_cli.mechanics.plates.spacing import divide
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.rectangular.schema import Session


class PanelLayout(NamedTuple):
    """One side's panels in the longest span. A stiffener stands at each end of each.

    The last interior panel may be shorter than the others, to meet another side's stiffener.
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
        """In the whole duct, with those at the supports."""
        return len(self.widths()) + 1

    def widths(self) -> list[float]:
        """Of every panel, from the duct's left end."""
        if self.stretches:
            return [width for stretch in self.stretches for width in stretch.widths()]
        half = self.end_panels // 2
        steps = np.arange(self.interior_panels + 1) * self.interior_spacing
        widths = [self.end_spacing] * self.end_panels
        widths[half:half] = np.diff(np.minimum(steps, self.interior_length)).tolist()
        return widths

    def stations(self) -> list[float]:
        return [0.0, *np.cumsum(self.widths()).tolist()]


class RunLayout(PanelLayout):
    """Of several spans or overhangs. They are no field, since callers unpack a layout's five."""

    each: tuple[PanelLayout, ...]

    @property
    def stretches(self) -> tuple[PanelLayout, ...]:
        return self.each


def lay_out(session: Session, side: Side) -> PanelLayout:
    def of(length: float) -> PanelLayout:
        plate = session.plate
        ends, end, inner, step, rest = divide(
            length,
            max(session.lengths),
            plate.spacing[side],
            plate.end_spacing[side],
            min(plate.spacing),
        )
        return PanelLayout(int(ends), float(end), int(inner), float(step), float(rest))

    longest = of(session.duct.span)
    if len(session.run.stretches) == 1:
        return longest
    layout = RunLayout(*longest)
    layout.each = tuple(map(of, session.run.stretches))
    return layout
