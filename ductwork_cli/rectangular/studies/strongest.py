"""The design that shows what blocks a search in which nothing passes."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ductwork_cli.checks.check import governing
from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.design.run import run
from ductwork_cli.rectangular.design.selection.ring_selection import select_ring
from ductwork_cli.rectangular.design.selection.rings import carried_by_bearing
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.search.brief import Brief
from ductwork_cli.rectangular.search.picks import with_picks
from ductwork_cli.rectangular.search.space import Series, Space
from ductwork_cli.rectangular.search.tree import Found
from ductwork_cli.shapes import Shape


def _stiffness(series: Series) -> float:
    return max(shape.Ix for shape in series.shapes)


def _members(
    basis: Basis, stage: str, series: Series, carried: float = 0.0
) -> tuple[str, Sequence[Shape]]:
    return series.family, series.named or select_ring(basis, stage, series.shapes, carried).shapes


@np.errstate(all="ignore")
def strongest(brief: Brief, space: Space) -> Result:
    """The thickest plate at the closest spacing, with the best rings of the stiffest series."""
    ends = space.end_spacing[:, 0]
    fitting = np.flatnonzero(space.spacing[0] >= ends[0] * (1 - 1e-9))
    found = Found(
        np.inf,
        0,
        space.thickness[:, -1].tolist(),
        space.spacing[:, fitting[0] if len(fitting) else -1].tolist(),
        ends.tolist(),
        max(space.angles, key=lambda four: (four[0].d, four[0].weight)),
        space.corners[0],
        max(space.grids),
        space.laterals[0],
        {},
    )
    basis, results = basis_for(with_picks(brief, found)), []
    for series in sorted(space.series["stiffeners"], key=_stiffness, reverse=True)[:3]:
        same = [s for s in space.series["bearing"] if s.depth_class == series.depth_class]
        bearing = max(same or space.series["bearing"], key=_stiffness)
        inner = _members(basis, "stiffeners", series)
        at_ends = _members(basis, "bearing", bearing, carried_by_bearing(basis, inner[1]))
        members = {"stiffeners": inner, "bearing": at_ends}
        results.append(run(with_picks(brief, found._replace(members=members))))
    return min(results, key=lambda result: governing(result.checks).ratio)
