"""The bill of materials: what the duct weighs, and how much weld it has."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Literal, NamedTuple, get_args

import numpy as np

from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import TOP, Side
from ductwork_cli.mechanics.terms import Plain, value_of
from ductwork_cli.rectangular.connections.joint import Piece
from ductwork_cli.rectangular.design.selection.connections import (
    Detail,
    piece_weight,
    strength_cases,
)
from ductwork_cli.rectangular.design.selection.rings import carried_by_bearing, ring_of
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks import brace_checks, welds
from ductwork_cli.rectangular.rules.checks.analysis import RingAnalysis
from ductwork_cli.rectangular.rules.parts import braces, pipes
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.rectangular.rules.plate.plate_model import plate_name
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.session.kinds import show_stock_size
from ductwork_cli.shapes import Shape

BillGroup = Literal["plate", "stiffener", "angle", "strut", "brace", "connection"]
BILL_GROUPS: tuple[BillGroup, ...] = get_args(BillGroup)

# Weld for each unit length of stiffener, counting both its sides; stitches are 2 in every 6.
WELD_SHARE = {"continuous": 2.0, "intermittent": 2 * 2 / 6}
# The letter that starts a piece's mark on the drawings.
_MARK_LETTERS: dict[BillGroup, str] = {
    "plate": "P",
    "stiffener": "S",
    "angle": "A",
    "strut": "T",
    "brace": "K",
    "connection": "C",
}
_BEARING_STIFFENER_LETTER = "B"


class BillItem(NamedTuple):
    """A line of the bill of materials, in inches and pounds.

    `length` is that of one piece. `weight`, `weld` and `surface` are for all of its pieces.
    """

    group: BillGroup
    name: str
    size: str | float  # a shape's name, or a plate's thickness
    pieces: int
    length: float
    weight: float
    weld: float = 0.0
    surface: float = 0.0
    force: float = 0.0  # that one flange brace must hold, along the duct
    stiffness: float = 0.0  # that it must have
    side: Side | None = None
    mark: str = ""  # on the drawings. A further length of another piece has none


class Takeoff(NamedTuple):
    """The bill of materials of a whole duct."""

    items: tuple[BillItem, ...]

    def weight(self, group: str = "") -> float:
        """The weight of one group of items, or of them all, in pounds."""
        return sum(item.weight for item in self.items if not group or item.group == group)

    @property
    def weld(self) -> float:
        """The length of all the welds, in inches."""
        return sum(item.weld for item in self.items)

    @property
    def surface(self) -> float:
        """The area of one face of the plates, in square inches."""
        return sum(item.surface for item in self.items)


def weld_share(basis: Basis, kind: RingKind, side: Side, thickness: Plain) -> Plain:
    """The length of weld on a unit length of stiffener, counting both of its fillets.

    A weld that is yet to be designed gets its widest pitch.
    """
    session = basis.session
    if not session.welds.design:
        return WELD_SHARE[session.stiffeners.weld[side]]
    pitch = welds.widest_usable_pitch(basis, kind, side, thickness)
    return 2 * welds.Weld(size=0.0, segment=session.welds.segment, pitch=pitch).share


def corner_weld_length(session: Session) -> float:
    """The length of weld on one corner angle, which is counted only if the welds are designed."""
    return 2 * session.run.length if session.welds.design else 0.0


def plate_weight(session: Session, side: Side, thickness: Plain) -> Plain:
    """The weight of one side's plate of this structural thickness, with its corrosion allowance."""
    area = session.lengths[side] * session.run.length
    return area * (thickness + session.plate.corrosion_allowance) * session.plate.density


def _plate_items(session: Session) -> Iterator[BillItem]:
    length = session.run.length
    for side in Side:
        thickness = session.plate.thickness[side]
        yield BillItem(
            group="plate",
            name=plate_name(side),
            size=thickness + session.plate.corrosion_allowance,
            pieces=1,
            length=length,
            weight=plate_weight(session, side, thickness),
            surface=session.lengths[side] * length,
            side=side,
        )


def _stiffener_items(basis: Basis, ring: Ring) -> Iterator[BillItem]:
    for side in Side:
        shape = ring.shapes[side]
        count = ring.counts[side]
        length = basis.session.lengths[side]
        yield BillItem(
            group="stiffener",
            name=ring.member_name(side),
            size=shape.name,
            pieces=count,
            length=length,
            weight=count * length * shape.weight,
            weld=count * length * float(weld_share(basis, ring.kind, side, ring.thickness[side])),
            side=side,
        )


def _pipe_items(session: Session, ring: Ring) -> Iterator[BillItem]:
    for role, pipe in ring.pipes.items():
        # A duct with pipes has one spacing all round, so any side gives the number of rings.
        count = ring.counts[TOP] * pipes.count(ring, role)
        length = float(value_of(pipes.length(session.lengths, role)))
        yield BillItem(
            group="strut",
            name=pipes.member_name(ring, role),
            size=pipe.name,
            pieces=count,
            length=length,
            weight=count * length * pipe.weight,
        )


class _BraceDemand(NamedTuple):
    """The force that a flange brace must hold, in pounds, and the stiffness it needs, in lb/in."""

    force: float
    stiffness: float


@np.errstate(all="ignore")
def _brace_demands(basis: Basis, ring: Ring) -> dict[Side, _BraceDemand]:
    """The largest demands of any combination on the flange braces of each side that has some."""
    braced_sides = [side for side in Side if braces.count(basis.session, side)]
    if not braced_sides:
        return {}
    demands = dict.fromkeys(braced_sides, _BraceDemand(force=0.0, stiffness=0.0))
    for cases in strength_cases(basis):
        solution = RingAnalysis(basis, ring, cases)
        for side in braced_sides:
            member = solution.members[side]
            forces = solution.forces(side)
            force = value_of(brace_checks.force(member, forces))
            stiffness = value_of(brace_checks.stiffness(basis, member, forces, cases))
            demands[side] = _BraceDemand(
                force=max(demands[side].force, float(np.max(force))),
                stiffness=max(demands[side].stiffness, float(np.max(stiffness))),
            )
    return demands


def _brace_items(basis: Basis, ring: Ring) -> Iterator[BillItem]:
    for side, demand in _brace_demands(basis, ring).items():
        angle = braces.angle(ring, side)
        length = value_of(ring.spacing[side])
        count = ring.counts[side] * braces.count(basis.session, side)
        yield BillItem(
            group="brace",
            name=braces.member_name(ring, side),
            size=angle.name,
            pieces=count,
            length=length,
            weight=count * length * angle.weight,
            force=demand.force,
            stiffness=demand.stiffness,
            side=side,
        )


def ring_items(
    basis: Basis, kind: RingKind, shapes: Sequence[Shape], carried: float = 0.0
) -> list[BillItem]:
    """The items of all the rings of one kind: their stiffeners, pipes and flange braces."""
    ring = ring_of(basis, kind, shapes, carried)
    return [
        *_stiffener_items(basis, ring),
        *_pipe_items(basis.session, ring),
        *_brace_items(basis, ring),
    ]


def _corner_angle_items(session: Session) -> Iterator[BillItem]:
    length = session.run.length
    angle_by_name = {angle.name: angle for angle in session.corner_angles}
    counts = Counter(angle.name for angle in session.corner_angles)
    for name, count in counts.items():
        yield BillItem(
            group="angle",
            name="corner angle",
            size=name,
            pieces=count,
            length=length,
            weight=count * length * angle_by_name[name].weight,
            weld=count * corner_weld_length(session),
        )


def _size_of_piece(piece: Piece, units: str) -> str:
    """The name of its shape, or a plate's thickness and width, such as "PL 1/2 x 6 in"."""
    if piece.shape:
        return piece.shape
    thickness = show_stock_size(value_of(piece.thickness), units)
    thickness_without_unit = thickness.split()[0]
    return f"PL {thickness_without_unit} x {show_stock_size(value_of(piece.width), units)}"


def _connection_items(basis: Basis, detail: Detail) -> Iterator[BillItem]:
    """An item for each piece of a connection. All of its weld is billed with the last piece."""
    count = detail.in_the_duct
    if not count:
        return
    weld = count * float(sum(value_of(run.length) for run in detail.welds))
    for piece in detail.pieces:
        yield BillItem(
            group="connection",
            name=f"{detail.name}, {piece.name}",
            size=_size_of_piece(piece, basis.session.units),
            pieces=count * piece.number,
            length=float(value_of(piece.length)),
            weight=count * float(value_of(piece_weight(basis, piece))),
            weld=weld if piece is detail.pieces[-1] else 0.0,
        )


def _mark_letter(item: BillItem) -> str:
    if item.group == "stiffener" and "bearing" in item.name:
        return _BEARING_STIFFENER_LETTER
    return _MARK_LETTERS[item.group]


def _with_marks(items: Sequence[BillItem]) -> Iterator[BillItem]:
    """The items, numbered within each letter. So plates and stiffeners go clockwise from the top."""
    last_number: Counter[str] = Counter()
    for item in items:
        extends_another_piece = item.group == "connection" and not item.pieces
        if extends_another_piece:
            yield item
        else:
            letter = _mark_letter(item)
            last_number[letter] += 1
            yield item._replace(mark=f"{letter}{last_number[letter]}")


def take_off(
    basis: Basis, rings: Mapping[RingKind, Sequence[Shape]], details: Sequence[Detail] = ()
) -> Takeoff:
    """The bill of a duct with these stiffeners and connections.

    Weights are nominal, over the inside dimensions. Plate includes its corrosion allowance.
    """
    items = list(_plate_items(basis.session))
    for kind, shapes in rings.items():
        carried = 0.0
        if kind == RingKind.BEARING:
            carried = carried_by_bearing(basis, rings[RingKind.INTERMEDIATE])
        items += ring_items(basis, kind, shapes, carried)
    items += _corner_angle_items(basis.session)
    for detail in details:
        items += _connection_items(basis, detail)
    return Takeoff(tuple(_with_marks(items)))
