"""The checks that take in a whole cross-section: the girder, the walls' interior panels, and the
welds of the corner angles."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import numpy as np

from ductwork_cli.checks.candidates import Index
from ductwork_cli.checks.limit import Limit
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.terms import maximum
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks.welds import corner_limits
from ductwork_cli.rectangular.rules.parts.ring import Ring

from .decisive import GoverningCases, Limits, SearchCache

Rings = Callable[[Index], Ring]


class SpanChecks:
    """Each candidate is an intermediate ring, with the index of its end spacing."""

    def __init__(self, basis: Basis, end_spacings: np.ndarray, lessons: SearchCache) -> None:
        self.basis, self.end_spacings = basis, end_spacings
        sideways = bool(basis.session.bearing.lateral)
        welded = basis.cases.rings if basis.session.welds.design else ()
        self._walls = lessons.decisive("walls", lambda: basis.plate.wall_cases)
        self._girder = lessons.decisive(("girder", sideways), lambda: basis.cases.girder)
        self._welds = lessons.decisive(
            "welds", lambda: [cases.distinct_on_girder() for cases in welded if cases.strength]
        )

    @property
    def learnt(self) -> int:
        return len(self._walls.rows) + len(self._girder.rows) + len(self._welds.rows)

    def _parts(self, rings: Rings, ends: Index) -> list[tuple[GoverningCases, Limits]]:
        basis = self.basis

        def girder(index: Index, cases: Cases) -> Iterator[Limit]:
            yield from basis.girder.limits(
                rings(index), [*self.end_spacings[:, ends[index]]], cases
            )

        def welds(index: Index, cases: Cases) -> Iterator[Limit]:
            """Under the webs' shear alone. The ring's own checks add the panel's edge load."""
            ring = rings(index)
            along = maximum(basis.span.girder_load(ring, cases), basis.span.uplift(ring, cases))
            for side in Side:
                yield from corner_limits(basis, ring, side, 0.0, along, cases)

        return [
            (self._walls, lambda index, cases: basis.plate.wall_limits(rings(index), cases)),
            (self._girder, girder),
            (self._welds, welds),
        ]

    def may_pass(self, rings: Rings, ends: Index) -> np.ndarray:
        """For each candidate; False only if it fails."""
        index = every = np.arange(len(ends))
        for decisive, limits in self._parts(rings, ends):
            index = decisive.survivors(limits, index)
        return np.isin(every, index)

    def passes(self, rings: Rings, ends: Index) -> np.ndarray:
        index = every = np.arange(len(ends))
        for decisive, limits in self._parts(rings, ends):
            index = decisive.passing(limits, index)
        return np.isin(every, index)
