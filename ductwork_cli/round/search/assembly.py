"""Puts a pair of rings on a shell, weighs them, and sizes their welds."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ductwork_cli.checks.limit import PASS, Limit, largest_ratio
from ductwork_cli.mechanics.units import MM
from ductwork_cli.round.rules.cases import cases_of
from ductwork_cli.round.rules.checks import limits
from ductwork_cli.round.rules.model import RoundModel
from ductwork_cli.round.schema import WELD_KEYS, RoundSession
from ductwork_cli.shapes import Shape

_FILLET_SIZES = {
    "US": np.arange(2, 11) / 16,
    "SI": np.array([3, 4, 5, 6, 8, 10, 12, 14, 16]) * MM,
}

# Gives what a search minimises. If the session's rings are arrays of shapes, it gives an array.
CostOf = Callable[[RoundSession], float]


def with_rings(session: RoundSession, ring: Shape, support: Shape) -> RoundSession:
    """The session with this intermediate ring and this support ring.

    Welds that are not given are the largest, so that they rule out no ring that a weld could suit.
    """
    largest = float(_FILLET_SIZES[session.units][-1])
    welds = {key: session.values[key] or largest for key in WELD_KEYS.values()}
    return session.with_values({"stiffeners.sections": ring, "bearing.sections": support, **welds})


@np.errstate(all="ignore")
def with_welds(given: RoundSession, built: RoundSession) -> RoundSession:
    """`built`, with the least fillet that passes for each weld that `given` leaves open.

    If no size passes, the weld gets the one that comes nearest.
    """
    open_welds = {kind: key for kind, key in WELD_KEYS.items() if not given.values[key]}
    if not open_welds:
        return built
    sizes = _FILLET_SIZES[given.units]
    with_every_size = RoundModel(built.with_values(dict.fromkeys(open_welds.values(), sizes)))
    weld_limits: list[Limit] = []
    for cases in cases_of(built):
        weld_limits += [
            each for each in limits(with_every_size, cases) if each.id.startswith("weld")
        ]
    for kind, key in open_welds.items():
        by_limit = [
            largest_ratio([each]).max(axis=0) for each in weld_limits if each.chapter == kind
        ]
        ratio_by_size = np.max(by_limit, axis=0)
        # All the sizes that pass tie at PASS, and the first of them is the least.
        best = np.maximum(ratio_by_size, PASS).argmin()
        built = built.with_values({key: float(sizes[best])})
    return built


def ring_weight(built: RoundSession) -> float:
    """The weight of all the rings, over 2π. It serves as the cost where the shell is given."""
    shell_radius = built.duct.diameter / 2 + built.as_ordered

    def weight(shape: Shape, count: int) -> float:
        centroid_radius = shell_radius + shape.d - shape.y
        return count * shape.weight * centroid_radius

    return weight(built.stiffeners.sections, built.bays - 1) + weight(built.bearing.sections, 2)
