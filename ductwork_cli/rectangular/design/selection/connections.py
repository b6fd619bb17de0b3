"""The connections of a ring: which it needs, the least sizes that serve, and their steel."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.limit import PASS, Limit
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import TOP, Side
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
from ductwork_cli.rectangular.rules.checks.analysis import RingAnalysis, analyses
from ductwork_cli.rectangular.rules.loads.seat_forces import is_guided
from ductwork_cli.rectangular.rules.parts import braces
from ductwork_cli.rectangular.rules.parts.ring import Ring

_WELD_AGAINST_STEEL = 20  # the cost of a pound of weld metal, in pounds of plate


class Detail(NamedTuple):
    """A connection as designed, in inches and pounds. `pieces`, `welds` and `weight` are of one."""

    name: str
    kind: str  # of joint, such as "rigid corner"
    stage: RingKind  # the released name of `ring_kind`
    in_a_ring: int  # how many of it one ring has
    rings: int  # how many rings have it
    sizes: dict[str, float]
    pieces: tuple[Piece, ...]
    welds: tuple[WeldRun, ...]
    weight: float
    summary: tuple[str, float]  # the name of its chief part, and that part's size

    @property
    def ring_kind(self) -> RingKind:
        return self.stage

    @property
    def in_the_duct(self) -> int:
        """How many of it the whole duct has."""
        return self.rings * self.in_a_ring


def joints_of(basis: Basis, ring: Ring, lifts: bool | None = None) -> list[Joint]:
    """A joint for each kind of connection that the ring has, in the order that they are sized in.

    `lifts` says whether there are hold-downs. Left out, there are if a bearing lifts.
    """
    joints: list[Joint] = []
    if ring.rigid:
        joints.append(RigidCorner(basis, ring))
    else:
        joints.append(PinnedCorner(basis, ring))
    for role in ring.pipes:
        joints.append(PipeEnd(basis, ring, role))
    for side in Side:
        if braces.count(basis.session, side):
            joints.append(BraceEnd(basis, ring, side))
    if ring.kind == RingKind.BEARING:
        joints += _joints_at_the_bearings(basis, ring, lifts)
    return joints


def _joints_at_the_bearings(basis: Basis, ring: Ring, lifts: bool | None) -> list[Joint]:
    """The seat, with a hold-down or a guide if one is needed. A hold-down serves as a guide too."""
    uplift = uplift_on_a_bearing(basis, ring)
    if lifts is None:
        lifts = bool(uplift)
    guided = is_guided(basis.session) and _has_lateral_load(basis)

    joints: list[Joint] = [Seat(basis, ring, uplift)]
    if lifts:
        joints.append(HoldDown(basis, ring, uplift, guided))
    elif guided:
        joints.append(Guide(basis, ring))
    return joints


def _has_lateral_load(basis: Basis) -> bool:
    return bool(basis.span.lateral_wind() or basis.site.seismic_coefficient())


def piece_weight(basis: Basis, piece: Piece) -> Num:
    """The weight of a piece of one connection: a length of a shape, or a number of plates."""
    if piece.shape:
        return piece.length * piece.weight
    return piece.number * piece.length * piece.width * piece.thickness * basis.session.plate.density


def _cost(joint: Joint, sizes: Sizes) -> Num:
    """The cost of one connection with its fillet welds, in pounds of plate."""
    fillet_volume = total(
        run.length * run.size**2 / 2 for run in joint.welds(sizes) if run.size is not None
    )
    steel = total(piece_weight(joint.basis, piece) for piece in joint.pieces(sizes))
    return steel + _WELD_AGAINST_STEEL * fillet_volume * joint.basis.session.plate.density


def _least_sizes(
    joint: Joint, solutions: Sequence[RingAnalysis], earlier: Mapping[str, Sizes]
) -> dict[str, float]:
    """The cheapest sizes that pass or, if none do, the nearest miss.

    All choices are checked at once. Each size has an axis of its own, and the last two axes are the
    rules' usual ones, for combinations and candidates.
    """
    choices = joint.choices(solutions[0], earlier)
    *axes, _, _ = np.meshgrid(*choices.values(), [0], [0], indexing="ij", sparse=True)
    grid = dict(zip(choices, axes, strict=True))

    ratios = np.array(PASS)  # so that all that pass tie, and their cost decides
    for solution in solutions:
        for limit in joint.limits(solution, grid):
            in_worst_combination = np.atleast_2d(limit.ratio()).max(axis=-2, keepdims=True)
            ratios = np.maximum(ratios, in_worst_combination)

    ratios, costs, *sizes = np.broadcast_arrays(ratios, value_of(_cost(joint, grid)), *axes)
    best = np.lexsort((costs.ravel(), ratios.ravel()))[0]  # by ratio, and then by cost
    return {name: float(values.ravel()[best]) for name, values in zip(choices, sizes, strict=True)}


def _detail_of(joint: Joint, sizes: dict[str, float]) -> Detail:
    ring = joint.ring
    pieces = tuple(piece for piece in joint.pieces(sizes) if piece.thickness or piece.shape)
    weight = total(piece_weight(joint.basis, piece) for piece in pieces)
    chief_part, its_size = joint.summary(sizes)
    if isinstance(joint, BraceEnd):
        rings = ring.counts[joint.side]
    else:
        rings = max(ring.counts)
    return Detail(
        name=joint.name,
        kind=joint.KIND,
        stage=ring.kind,
        in_a_ring=joint.count,
        rings=int(rings),
        sizes=sizes,
        pieces=pieces,
        welds=tuple(run for run in joint.welds(sizes) if run.length),
        weight=float(value_of(weight)),
        summary=(chief_part, float(value_of(its_size))),
    )


def strength_cases(basis: Basis) -> list[Cases]:
    """The rings' groups of combinations that are for strength."""
    return [cases for cases in basis.cases.rings if cases.strength]


@np.errstate(all="ignore")
def design_connections(basis: Basis, ring: Ring) -> tuple[Detail, ...]:
    """The ring's connections at their least sizes, or none if the session does not ask for them."""
    if not basis.session.connections.design:
        return ()
    solutions: list[RingAnalysis] = []
    for cases in strength_cases(basis):
        solutions += analyses(basis, ring, cases)

    sizes_by_kind: dict[str, Sizes] = {}  # a joint may have to fit one that was sized before it
    details = []
    for joint in joints_of(basis, ring):
        sizes = _least_sizes(joint, solutions, sizes_by_kind)
        sizes_by_kind[joint.KIND] = sizes
        details.append(_detail_of(joint, sizes))
    return tuple(details)


def steel_in_a_ring(ring: Ring, details: Sequence[Detail]) -> float:
    """The weight of one ring's connections: that of all of them, shared among the rings."""
    in_the_duct = sum(detail.in_the_duct * detail.weight for detail in details)
    return in_the_duct / max(1, *ring.counts)


def _traced_sizes(joint: Joint, sizes: Mapping[str, float]) -> Sizes:
    return {
        name: given(symbol, sizes[name], "size", meaning)
        for name, (symbol, meaning) in joint.SYMBOLS.items()
    }


def _no_uplift_limit(seat: Seat) -> Limit:
    """A gate for a seat with no hold-down, since a rating may raise the load that tips the duct."""
    return Limit(
        id="uplift",
        check="Uplift, with no hold-down",
        clause="Statics",
        demand=np.where(value_of(seat.uplift) > 0, np.inf, 0.0),
        gate=True,
        chapter="connections",
        member=seat.name,
    )


def connection_limits(
    basis: Basis, ring: Ring, details: Sequence[Detail], cases: Cases
) -> Iterator[Limit]:
    """The limits on the ring's connections, with the sizes in `details`."""
    solutions = analyses(basis, ring, cases)
    detail_by_name = {detail.name: detail for detail in details}
    has_hold_downs = HoldDown.name in detail_by_name
    for joint in joints_of(basis, ring, lifts=has_hold_downs):
        designed_sizes = detail_by_name[joint.name].sizes
        sizes: Sizes = designed_sizes
        if traced(ring.thickness[TOP]):
            sizes = _traced_sizes(joint, designed_sizes)
        for solution in solutions:
            for limit in joint.limits(solution, sizes):
                yield limit._replace(chapter="connections", member=joint.name)
        if isinstance(joint, Seat) and not has_hold_downs:
            yield _no_uplift_limit(joint)
