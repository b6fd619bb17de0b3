"""The lightest rings of each family and depth, side by side."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.design.selection.ring_selection import lightest_ring
from ductwork_cli.rectangular.design.selection.rings import ring_of
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.rectangular.schema.welds import WELD_KEYS
from ductwork_cli.shapes import Shape

USUAL_DEPTH = 12.25  # takes in the metric depths that stand for 12 in
_SMALL_DUCT = 120.0  # its longest side; beyond it angles and flat bars are seldom the lightest


def families_with_rules(session: Session) -> list[str]:
    catalogue, ruled = session.context.catalogue, basis_for(session).members.FAMILIES
    families = catalogue.stiffener_families()
    return [f for f in families if f in ruled or catalogue.family(f)[0].family in ruled]


def usual_families(session: Session) -> list[str]:
    """Those that are tried unless others are asked for."""
    unusual = ["MC", "HSS"] + ["L", "FB"] * (max(session.lengths) > _SMALL_DUCT)
    return [family for family in families_with_rules(session) if family not in unusual]


class Option(NamedTuple):
    """`weight` is of all the rings of this kind, with their pipes."""

    family: str
    depth: float
    shapes: Sequence[Shape]
    weight: float


@np.errstate(all="ignore")
def option_at(
    basis: Basis, stage: str, family: str, depth: float, carried: float = 0.0
) -> Option | None:
    series = basis.session.context.catalogue.series(family, depth)
    if not series or not (shapes := lightest_ring(basis, stage, series, carried)):
        return None
    weight = basis.span.rings_weight(ring_of(basis, stage, shapes, carried))
    return Option(family, depth, shapes, float(value_of(weight)))


def options_near(result: Result, stage: str, count: int) -> tuple[list[float], list[Option]]:
    """So many depths around the design's own, and what passes at them with all else as it is."""
    catalogue, own = result.session.context.catalogue, result.rings[stage][0].nominal_depth
    own_family = result.session.series(stage)[0]
    families = list(dict.fromkeys([*usual_families(result.session), own_family]))
    offered = Counter(depth for family in families for depth in catalogue.depths(family))
    shared = {depth for depth, times in offered.items() if times > 1} | {own}
    depths = sorted(sorted(shared, key=lambda depth: abs(math.log(depth / own)))[:count])
    basis = basis_for(result.session.with_values(dict.fromkeys(WELD_KEYS[stage])))
    carried = result.ring(stage).carried
    found = (
        option_at(basis, stage, family, depth, carried) for depth in depths for family in families
    )
    return depths, [option for option in found if option]
