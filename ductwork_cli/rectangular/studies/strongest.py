"""The design that shows what blocks a search in which nothing passes."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ductwork_cli.checks.check import governing
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import TOP
from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.design.run import run
from ductwork_cli.rectangular.design.selection.ring_selection import select_ring
from ductwork_cli.rectangular.design.selection.rings import carried_by_bearing
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.search.picks import FoundDesign, RingMembers, with_picks
from ductwork_cli.rectangular.search.request import SearchRequest
from ductwork_cli.rectangular.search.shape_series import Series
from ductwork_cli.rectangular.search.space import SearchSpace
from ductwork_cli.shapes import Shape

_SERIES_TRIED = 3


@np.errstate(all="ignore")
def strongest(request: SearchRequest, space: SearchSpace) -> Result:
    """The thickest plate at the closest spacing, with the best rings of the stiffest few series."""
    shell = _strongest_shell(space)
    basis = basis_for(with_picks(request, shell))
    stiffest_first = sorted(space.series[RingKind.INTERMEDIATE], key=_stiffness, reverse=True)
    bearing_series = space.series[RingKind.BEARING]
    results = []
    for series in stiffest_first[:_SERIES_TRIED]:
        same_depth = [each for each in bearing_series if each.depth_class == series.depth_class]
        for_bearing = max(same_depth or bearing_series, key=_stiffness)
        intermediate = _best_members(basis, RingKind.INTERMEDIATE, series)
        carried = carried_by_bearing(basis, intermediate.shapes)
        bearing = _best_members(basis, RingKind.BEARING, for_bearing, carried=carried)
        members = {RingKind.INTERMEDIATE: intermediate, RingKind.BEARING: bearing}
        results.append(run(with_picks(request, shell._replace(members=members))))
    return min(results, key=lambda result: governing(result.checks).ratio)


def _strongest_shell(space: SearchSpace) -> FoundDesign:
    """The strongest of every pick but the rings, which it leaves out. Its cost is not known."""
    closest_ends = space.end_spacing[:, 0]
    no_closer_than_ends = np.flatnonzero(space.spacing[TOP] >= closest_ends[TOP] * (1 - 1e-9))
    spacing = no_closer_than_ends[0] if len(no_closer_than_ends) else -1

    def leg_and_weight(angles: Sequence[Shape]) -> tuple[float, float]:
        return angles[0].d, angles[0].weight

    return FoundDesign(
        cost=np.inf,
        ring_count=0,
        thickness=space.thickness[:, -1].tolist(),
        spacing=space.spacing[:, spacing].tolist(),
        end_spacing=closest_ends.tolist(),
        angles=max(space.angles, key=leg_and_weight),
        corners=space.corners[0],
        bays=max(space.grids),
        lateral=space.laterals[0],
        members={},
    )


def _stiffness(series: Series) -> float:
    return max(shape.Ix for shape in series.shapes)


def _best_members(
    basis: Basis, kind: RingKind, series: Series, carried: float = 0.0
) -> RingMembers:
    shapes = series.named or select_ring(basis, kind, series.shapes, carried).shapes
    return RingMembers(series.family, shapes)
