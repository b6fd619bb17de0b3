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
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.report.table import ratio_in_words
from ductwork_cli.session import SIDES


class FreeEnds(NamedTuple):
    """The largest ratios that the duct would have with free ends. The plate's are by side.

    `girder` is worked out only if the plates pass and the session does not say how the ends are.
    """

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
        """The sentence that gives these ratios in a result."""
        stress = "; ".join(ratio_in_words(ratio) for ratio in self.stress)
        deflection = "; ".join(ratio_in_words(ratio) for ratio in self.deflection)
        outcome = "" if self.ok else ", and the duct would fail"
        return (
            "The plate is checked with its ends held. With free ends, as between expansion joints, "
            f"its ratios ({'; '.join(SIDES)}) would be {stress} in stress and {deflection} in "
            f"deflection{outcome}."
        )


def _plate_ratios(basis: Basis, ring: Ring) -> FreeEnds:
    walls = FreeWalls(basis.plate.criteria)
    stress = np.zeros(4)
    deflection = np.zeros(4)
    for cases in walls.wall_cases:
        for limit in walls.wall_limits(ring, cases):
            by_side = stress if limit.id == "stress" else deflection
            by_side[limit.side] = max(by_side[limit.side], limit.ratio().max())
    return FreeEnds(stress=tuple(stress.tolist()), deflection=tuple(deflection.tolist()))


def _girder_ratio(session: Session, ring: Ring) -> float:
    free = basis_for(session.with_values({"plate.ends": "free"}))
    ratios = []
    for cases in free.cases.girder:
        limits = free.girder.limits(ring, session.plate.end_spacing, cases)
        ratios.append(float(largest_ratio(limits).max()))
    return max(ratios)


@np.errstate(all="ignore")
def ratios_with_free_ends(basis: Basis, ring: Ring) -> FreeEnds | None:
    """The ratios with free ends, or None unless the plates are checked in the 1986 way."""
    if isinstance(basis.plate, Walls):
        return None
    plates = _plate_ratios(basis, ring)
    if "plate.ends" in basis.session.answers or not plates.ok:
        return plates
    return plates._replace(girder=_girder_ratio(basis.session, ring))
