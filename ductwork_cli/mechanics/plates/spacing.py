"""How a span divides into panels (Rader §3)."""

from typing import NamedTuple

import numpy as np

from ductwork_cli.mechanics.beams.run import Run
from ductwork_cli.mechanics.terms import Plain


class Division(NamedTuple):
    """The counts, and the spacings as built. `end_panels` are those of both ends."""

    end_panels: Plain
    end_spacing: Plain
    interior_panels: Plain
    interior_spacing: Plain
    interior_length: Plain

    @property
    def stiffeners(self) -> Plain:
        """Between the supports."""
        return self.end_panels + self.interior_panels - 1


def _panels(length: Plain, spacing: Plain) -> Plain:
    return np.ceil(length / spacing - 1e-6)


def divide(
    span: float, longest_side: float, spacing: Plain, end: Plain, closest: Plain
) -> Division:
    """From each support, end panels cover half the longest side. A span too short for that is all
    end panels. All sides stand on the `closest` one's grid, so that they meet at the corners."""
    ends = 2 * _panels(longest_side / 2, end)
    short = span - ends * end <= 1e-6 * span
    rest = np.where(short, 0.0, span - ends * end)
    step = rest / np.maximum(_panels(rest, closest), 1) * np.round(spacing / closest)
    ends = np.where(short, _panels(span, end), ends)
    inner = np.where(short, 0, np.maximum(_panels(rest, spacing), 1))
    return Division(ends, np.where(short, span / ends, end), inner, np.minimum(step, rest), rest)


def intermediate_rings(
    run: Run, longest_side: float, spacing: Plain, end: Plain, closest: Plain
) -> Plain:
    """Each span and overhang divides as a span does, and a ring stands at an overhang's tip."""
    within = (divide(x, longest_side, spacing, end, closest).stiffeners for x in run.stretches)
    return sum(within) + len(run.stretches) - len(run.spans)
