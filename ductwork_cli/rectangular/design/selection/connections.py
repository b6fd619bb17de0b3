"""The connections of a ring: which it needs, the least sizes that serve, and their steel."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from ductwork_cli.checks.limit import PASS, Limit
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.sides import TOP
from ductwork_cli.mechanics.terms import Num, given, total, traced, value_of
from ductwork_cli.rectangular.connections.brace_end import BraceEnd
from ductwork_cli.rectangular.connections.joint import Joint, Piece, Sizes, WeldRun
from ductwork_cli.rectangular.connections.keepers import Guide, HoldDown
from ductwork_cli.rectangular.connections.pinned_corner import PinnedCorner
from ductwork_cli.rectangular.connections.pipe_end import PipeEnd
from ductwork_cli.rectangular.connections.rigid_corner import RigidCorner
from ductwork_cli.rectangular.connections.seat import Seat
from ductwork_cli.rectangular.design.bearings.uplift import uplift_on_a_bearing
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks.analysis import Analysis, analyses
from ductwork_cli.rectangular.rules.loads.seat_forces import is_guided
from ductwork_cli.rectangular.rules.parts import braces
from ductwork_cli.rectangular.rules.parts.ring import Ring

_WELD_AGAINST_STEEL = 20  # the cost of a pound of weld metal, in pounds of plate


class Detail(NamedTuple):
    """A connection as designed. `pieces`, `welds` and `weight` are those of one.

    `summary` names its chief part, with that part's size."""

    name: str
    kind: str
    stage: str
    in_a_ring: int
    rings: int
    sizes: dict[str, float]
    pieces: tuple[Piece, ...]
    welds: tuple[WeldRun, ...]
    weight: float
    summary: tuple[str, float]


def joints_of(basis: Basis, ring: Ring, lifts: bool | None = None) -> list[Joint]:
    """`lifts` says whether there are hold-downs. Left out, there are if a bearing lifts."""
    joints: list[Joint] = [(RigidCorner if ring.rigid else PinnedCorner)(basis, ring)]
    joints += (PipeEnd(basis, ring, role) for role in ring.pipes)
    joints += (BraceEnd(basis, ring, n) for n in range(4) if braces.count(basis.session, n))
    if ring.kind == "bearing":
        uplift = uplift_on_a_bearing(basis, ring)
        guided = is_guided(basis.session) and bool(
            basis.span.wind_along() or basis.site.seismic_coefficient()
        )
        joints.append(Seat(basis, ring, uplift))
        if bool(uplift) if lifts is None else lifts:
            joints.append(HoldDown(basis, ring, uplift, guided))
        elif guided:
            joints.append(Guide(basis, ring))
    return joints


def piece_weight(basis: Basis, piece: Piece) -> Num:
    if piece.shape:
        return piece.length * piece.weight
    return piece.number * piece.length * piece.width * piece.thickness * basis.session.plate.density


def _cost(joint: Joint, size: Sizes) -> Num:
    metal = total(run.length * run.size**2 / 2 for run in joint.welds(size) if run.size is not None)
    steel = total(piece_weight(joint.basis, piece) for piece in joint.pieces(size))
    return steel + _WELD_AGAINST_STEEL * metal * joint.basis.session.plate.density


def _least_sizes(
    joint: Joint, solutions: Sequence[Analysis], earlier: Mapping[str, Sizes]
) -> dict[str, float]:
    """The cheapest that pass or, if none do, the nearest miss. Each size has an axis of its own."""
    choices = joint.choices(solutions[0], earlier)
    *axes, _, _ = np.meshgrid(*choices.values(), [0], [0], indexing="ij", sparse=True)
    grid = dict(zip(choices, axes, strict=True))
    ratios = (
        np.atleast_2d(limit.ratio()).max(axis=-2, keepdims=True)
        for solution in solutions
        for limit in joint.limits(solution, grid)
    )
    excess, cost, *sizes = np.broadcast_arrays(
        reduce(np.maximum, ratios, np.array(PASS)), value_of(_cost(joint, grid)), *axes
    )
    best = np.lexsort((cost.ravel(), excess.ravel()))[0]
    return {name: float(column.ravel()[best]) for name, column in zip(choices, sizes, strict=True)}


def strength_cases(basis: Basis) -> list[Cases]:
    return [cases for cases in basis.cases.rings if cases.strength]


@np.errstate(all="ignore")
def design_connections(basis: Basis, ring: Ring) -> tuple[Detail, ...]:
    if not basis.session.connections.design:
        return ()
    solutions = [one for cases in strength_cases(basis) for one in analyses(basis, ring, cases)]
    earlier: dict[str, Sizes] = {}
    details = []
    for joint in joints_of(basis, ring):
        earlier[joint.KIND] = size = _least_sizes(joint, solutions, earlier)
        pieces = tuple(piece for piece in joint.pieces(size) if piece.thickness or piece.shape)
        rings = ring.counts[joint.side] if isinstance(joint, BraceEnd) else max(ring.counts)
        part, its_size = joint.summary(size)
        details.append(
            Detail(
                joint.name, joint.KIND, ring.kind, joint.count, int(rings), size, pieces,
                tuple(run for run in joint.welds(size) if run.length),
                float(value_of(total(piece_weight(basis, piece) for piece in pieces))),
                (part, float(value_of(its_size))),
            )
        )  # fmt: skip
    return tuple(details)


def steel_in_a_ring(ring: Ring, details: Sequence[Detail]) -> float:
    return sum(one.rings * one.in_a_ring * one.weight for one in details) / max(1, *ring.counts)


def connection_limits(
    basis: Basis, ring: Ring, details: Sequence[Detail], cases: Cases
) -> Iterator[Limit]:
    solutions, by_name = analyses(basis, ring, cases), {one.name: one for one in details}
    lifts = HoldDown.name in by_name
    for joint in joints_of(basis, ring, lifts):
        size: dict[str, Any] = dict(by_name[joint.name].sizes)
        if traced(ring.thickness[TOP]):
            size = {
                name: given(symbol, size[name], "size", meaning)
                for name, (symbol, meaning) in joint.SYMBOLS.items()
            }
        for limit in (x for solution in solutions for x in joint.limits(solution, size)):
            yield limit._replace(chapter="connections", member=joint.name)
        if isinstance(joint, Seat) and not lifts:  # a rating may raise the load that tips the duct
            lifting = np.where(value_of(joint.uplift) > 0, np.inf, 0.0)
            yield Limit(
                "uplift",
                "Uplift, with no hold-down",
                "Statics",
                lifting,
                gate=True,
                chapter="connections",
                member=joint.name,
            )
