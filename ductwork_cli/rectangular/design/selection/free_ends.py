"""What free ends would do to a duct whose plates are checked as held, in the 1986 way."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.limit import PASS, largest_ratio
from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.rectangular.rules.plate.free_walls import FreeWalls
from ductwork_cli.rectangular.rules.plate.walls import Walls
from ductwork_cli.report.table import ratio_in_words
from ductwork_cli.session import SIDES


class FreeEnds(NamedTuple):
    """The largest ratios, by side. `girder` is worked out only if the session leaves the ends open."""

    stress: tuple[float, ...]
    deflection: tuple[float, ...]
    girder: float = 0.0

    @property
    def ratio(self) -> float:
        return max(*self.stress, *self.deflection, self.girder)

    @property
    def ok(self) -> bool:
        return self.ratio <= PASS

    def remark(self) -> str:
        stress, deflection = ("; ".join(map(ratio_in_words, each)) for each in self[:2])
        return (
            "The plate is checked with its ends held. With free ends, as between expansion joints, "
            f"its ratios ({'; '.join(SIDES)}) would be {stress} in stress and {deflection} in "
            f"deflection{'' if self.ok else ', and the duct would fail'}."
        )


@np.errstate(all="ignore")
def with_free_ends(basis: Basis, ring: Ring) -> FreeEnds | None:
    if isinstance(basis.plate, Walls):
        return None
    walls, ratios = FreeWalls(basis.plate.criteria), np.zeros((2, 4))
    for cases in walls.wall_cases:
        for limit in walls.wall_limits(ring, cases):
            place = int(limit.id != "stress"), limit.side
            ratios[place] = max(ratios[place], limit.ratio().max())
    stress, deflection = map(tuple, ratios.tolist())
    found, session = FreeEnds(stress, deflection), basis.session
    if "plate.ends" in session.answers or not found.ok:
        return found
    free = basis_for(session.with_values({"plate.ends": "free"}))
    girder = (free.girder.limits(ring, session.plate.end_spacing, c) for c in free.cases.girder)
    return found._replace(girder=max(float(largest_ratio(limits).max()) for limits in girder))
