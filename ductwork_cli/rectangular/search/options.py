"""The families that are worth trying, and the lightest ring of each family and depth.

The wizard shows those rings side by side, with the rest of the design as it is.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import TOP
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.design.selection.ring_selection import lightest_ring
from ductwork_cli.rectangular.design.selection.rings import ring_of
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.rectangular.schema.welds import WELD_KEYS
from ductwork_cli.shapes import Shape

USUAL_DEPTH = 12.25  # in: takes in the metric depths that stand for 12 in
_SMALL_DUCT = 120.0  # in, its longest side: beyond it angles and flat bars are seldom the lightest


def families_with_rules(session: Session) -> list[str]:
    """The catalogue's families of stiffeners that the session's basis can check."""
    catalogue = session.context.catalogue
    with_rules = basis_for(session).members.FAMILIES
    # A user's own family goes by the rules of the type of its shapes.
    return [
        family
        for family in catalogue.stiffener_families()
        if family in with_rules or catalogue.family(family)[0].family in with_rules
    ]


def usual_families(session: Session) -> list[str]:
    """The families that are tried unless others are asked for."""
    unusual = ["MC", "HSS"]
    if max(session.lengths) > _SMALL_DUCT:
        unusual += ["L", "FB"]
    return [family for family in families_with_rules(session) if family not in unusual]


class RingOption(NamedTuple):
    """The lightest ring that passes in one family and nominal depth."""

    family: str
    depth: float
    shapes: Sequence[Shape]  # by side
    weight: float  # of all the rings of this kind, with their pipes


@np.errstate(all="ignore")
def lightest_option(
    basis: Basis, kind: RingKind, family: str, depth: float, carried: float = 0.0
) -> RingOption | None:
    """The lightest ring of this family and depth, or None if none passes.

    `carried` is the weight of the intermediate rings, which a bearing ring holds up.
    """
    series = basis.session.context.catalogue.series(family, depth)
    if not series:
        return None
    shapes = lightest_ring(basis, kind, series, carried)
    if not shapes:
        return None
    weight = basis.span.rings_weight(ring_of(basis, kind, shapes, carried))
    return RingOption(family=family, depth=depth, shapes=shapes, weight=float(value_of(weight)))


def options_near(
    result: Result, kind: RingKind, count: int
) -> tuple[list[float], list[RingOption]]:
    """The `count` depths nearest the design's own, and what passes at them with all else held."""
    session = result.session
    own_family, _ = session.series(kind)
    own_depth = result.rings[kind][TOP].nominal_depth
    families = list(dict.fromkeys([*usual_families(session), own_family]))

    # A depth is worth a column if several families can be compared at it.
    catalogue = session.context.catalogue
    families_at = Counter(depth for family in families for depth in catalogue.depths(family))
    comparable = {depth for depth, number in families_at.items() if number > 1} | {own_depth}
    nearest_first = sorted(comparable, key=lambda depth: abs(math.log(depth / own_depth)))
    depths = sorted(nearest_first[:count])

    # The design's own welds need not suit other shapes.
    basis = basis_for(session.with_values(dict.fromkeys(WELD_KEYS[kind])))
    carried = result.ring(kind).other_rings_weight
    options = []
    for depth in depths:
        for family in families:
            option = lightest_option(basis, kind, family, depth, carried)
            if option:
                options.append(option)
    return depths, options
