"""The checks that take in a whole cross-section: the walls, the girder and the corner welds.

They depend on the intermediate rings, whose weight loads the span.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator

import numpy as np

from ductwork_cli.checks.candidates import Index
from ductwork_cli.checks.limit import Limit
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.terms import maximum
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks.welds import corner_limits
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.rectangular.search.governing_cases import GoverningCases, LimitsOf, SearchCache

# Gives the intermediate rings of some candidates, by their indices.
RingsOf = Callable[[Index], Ring]


class SpanChecks:
    """Checks the spans of many candidates: each an intermediate ring, with an end spacing."""

    def __init__(self, basis: Basis, end_spacings: np.ndarray, cache: SearchCache) -> None:
        """`end_spacings` runs by side and option."""
        self._basis = basis
        self._end_spacings = end_spacings
        has_lateral_load = bool(basis.session.bearing.lateral)
        weld_groups = basis.cases.rings if basis.session.welds.design else ()
        self._walls = cache.governing_cases("walls", lambda: basis.plate.wall_cases)
        self._girder = cache.governing_cases(
            ("girder", has_lateral_load), lambda: basis.cases.girder
        )
        self._welds = cache.governing_cases(
            "welds", lambda: [cases.distinct_on_girder() for cases in weld_groups if cases.strength]
        )

    @property
    def learnt_count(self) -> int:
        """How many governing combinations are known."""
        return len(self._walls.learnt) + len(self._girder.learnt) + len(self._welds.learnt)

    def may_pass(self, rings: RingsOf, end_spacing: Index) -> np.ndarray:
        """By candidate, False if it is shown to fail in a governing combination."""
        candidates = np.arange(len(end_spacing))
        survivors = candidates
        for governing, limits in self._checks(rings, end_spacing):
            survivors = governing.survivors(limits, survivors)
        return np.isin(candidates, survivors)

    def passes(self, rings: RingsOf, end_spacing: Index) -> np.ndarray:
        """By candidate, whether it passes in every combination."""
        candidates = np.arange(len(end_spacing))
        passing = candidates
        for governing, limits in self._checks(rings, end_spacing):
            passing = governing.passing(limits, passing)
        return np.isin(candidates, passing)

    def _checks(self, rings: RingsOf, end_spacing: Index) -> list[tuple[GoverningCases, LimitsOf]]:
        basis = self._basis

        def wall_limits(candidates: Index, cases: Cases) -> Iterable[Limit]:
            return basis.plate.wall_limits(rings(candidates), cases)

        def girder_limits(candidates: Index, cases: Cases) -> Iterator[Limit]:
            by_side = list(self._end_spacings[:, end_spacing[candidates]])
            yield from basis.girder.limits(rings(candidates), by_side, cases)

        def weld_limits(candidates: Index, cases: Cases) -> Iterator[Limit]:
            """Under the webs' shear alone. The ring's own checks add the panel's edge load."""
            ring = rings(candidates)
            web_load = maximum(basis.span.girder_load(ring, cases), basis.span.uplift(ring, cases))
            edge_load = 0.0
            for side in Side:
                yield from corner_limits(basis, ring, side, edge_load, web_load, cases)

        return [
            (self._walls, wall_limits),
            (self._girder, girder_limits),
            (self._welds, weld_limits),
        ]
