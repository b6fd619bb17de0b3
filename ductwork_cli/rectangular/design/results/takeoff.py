"""What the duct weighs."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.terms import Plain, value_of
from ductwork_cli.rectangular.design.selection.connections import Detail, piece_weight
from ductwork_cli.rectangular.design.selection.rings import carried_by_bearing, ring_of
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks import brace_checks, welds
from ductwork_cli.rectangular.rules.checks.analysis import Analysis
from ductwork_cli.rectangular.rules.parts import braces, pipes
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.rectangular.rules.plate.plate_model import plate_name
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.session.kinds import stock
from ductwork_cli.shapes import Shape

# Weld for each unit length of stiffener, counting both its sides; stitches are 2 in every 6.
WELD_SHARE = {"continuous": 2.0, "intermittent": 2 * 2 / 6}
_LETTERS = {
    "plate": "P",
    "stiffener": "S",
    "angle": "A",
    "strut": "T",
    "brace": "K",
    "connection": "C",
}


def weld_share(basis: Basis, stage: str, side: Side, thickness: Plain) -> Plain:
    """For a unit length of stiffener. A weld that is yet to be designed gets its widest pitch."""
    session = basis.session
    if not session.welds.design:
        return WELD_SHARE[session.stiffeners.weld[side]]
    return (
        2
        * welds.Weld(0.0, session.welds.segment, welds.pitches(basis, stage, side, thickness)).share
    )


def corner_weld(session: Session) -> float:
    """Of one angle."""
    return 2 * session.run.length if session.welds.design else 0.0


class BillItem(NamedTuple):
    """A line of the bill of materials. `weight` and `weld` are for all its pieces."""

    group: str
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
    items: tuple[BillItem, ...]

    def weight(self, group: str = "") -> float:
        return sum(item.weight for item in self.items if group in ("", item.group))

    @property
    def weld(self) -> float:
        return sum(item.weld for item in self.items)

    @property
    def surface(self) -> float:
        return sum(item.surface for item in self.items)


def plate_weight(session: Session, side: Side, thickness: Plain) -> Plain:
    plate, area = session.plate, session.lengths[side] * session.run.length
    return area * (thickness + plate.corrosion_allowance) * plate.density


@np.errstate(all="ignore")
def brace_demands(basis: Basis, ring: Ring) -> dict[int, tuple[float, float]]:
    """For each braced side, the largest force and stiffness that a flange brace must have."""
    found = {side: (0.0, 0.0) for side in Side if braces.count(basis.session, side)}
    for cases in (cases for cases in basis.cases.rings if found and cases.strength):
        solution = Analysis(basis, ring, cases)
        for side, (force, stiffness) in found.items():
            member, forces = solution.members[side], solution.forces(side)
            found[side] = (
                max(force, float(np.max(value_of(brace_checks.force(member, forces))))),
                max(
                    stiffness,
                    float(np.max(value_of(brace_checks.stiffness(basis, member, forces, cases)))),
                ),
            )
    return found


def _brace_items(basis: Basis, ring: Ring) -> Iterator[BillItem]:
    for side, (force, stiffness) in brace_demands(basis, ring).items():
        angle, length = braces.angle(ring, side), value_of(ring.spacing[side])
        count = ring.counts[side] * braces.count(basis.session, side)
        yield BillItem(
            "brace", braces.member_name(ring, side), angle.name, count, length,
            count * length * angle.weight, force=force, stiffness=stiffness, side=side,
        )  # fmt: skip


def ring_items(
    basis: Basis, stage: str, shapes: Sequence[Shape], carried: float = 0.0
) -> list[BillItem]:
    """All the rings of one kind, with their pipes and flange braces."""
    session, items = basis.session, []
    ring = ring_of(basis, stage, shapes, carried)
    for side, (shape, length) in enumerate(zip(shapes, session.lengths, strict=True)):
        count = ring.counts[side]
        weld = count * length * float(weld_share(basis, stage, side, ring.thickness[side]))
        weight = count * length * shape.weight
        items.append(
            BillItem(
                "stiffener",
                ring.member_name(side),
                shape.name,
                count,
                length,
                weight,
                weld,
                side=side,
            )
        )
    for role, pipe in ring.pipes.items():
        count, length = (
            items[0].pieces * pipes.count(ring, role),
            float(value_of(pipes.length(session.lengths, role))),
        )
        items.append(
            BillItem(
                "strut",
                pipes.member_name(ring, role),
                pipe.name,
                count,
                length,
                count * length * pipe.weight,
            )
        )
    return [*items, *_brace_items(basis, ring)]


def _connection_items(basis: Basis, detail: Detail) -> Iterator[BillItem]:
    """A connection's weld goes with its last piece."""
    count, units = detail.rings * detail.in_a_ring, basis.session.units
    weld = count * float(sum(value_of(run.length) for run in detail.welds))
    for piece in detail.pieces if count else ():
        thickness, width = (stock(value_of(x), units) for x in (piece.thickness, piece.width))
        yield BillItem(
            "connection", f"{detail.name}, {piece.name}",
            piece.shape or f"PL {thickness.split()[0]} x {width}", count * piece.number,
            float(value_of(piece.length)), count * float(value_of(piece_weight(basis, piece))),
            weld if piece is detail.pieces[-1] else 0.0,
        )  # fmt: skip


def _marked(items: Sequence[BillItem]) -> Iterator[BillItem]:
    """Plates and stiffeners are numbered by side, clockwise from the top."""
    used: Counter[str] = Counter()
    for item in items:
        if item.group == "connection" and not item.pieces:
            yield item
            continue
        letter = _LETTERS[item.group]
        letter = "B" if letter == "S" and "bearing" in item.name else letter
        used[letter] += 1
        yield item._replace(mark=f"{letter}{used[letter]}")


def take_off(
    basis: Basis, rings: Mapping[str, Sequence[Shape]], details: Sequence[Detail] = ()
) -> Takeoff:
    """Nominal weights over inside dimensions; plate includes its corrosion allowance."""
    session, items = basis.session, []
    span = session.run.length
    for side, thickness in enumerate(session.plate.thickness):
        ordered = thickness + session.plate.corrosion_allowance
        weight, area = plate_weight(session, side, thickness), session.lengths[side] * span
        items.append(
            BillItem("plate", plate_name(side), ordered, 1, span, weight, surface=area, side=side)
        )
    for stage, shapes in rings.items():
        carried = carried_by_bearing(basis, rings["stiffeners"]) if stage == "bearing" else 0.0
        items += ring_items(basis, stage, shapes, carried)
    for angle in {angle.name: angle for angle in session.corner_angles}.values():
        count = sum(other.name == angle.name for other in session.corner_angles)
        weight, weld = count * span * angle.weight, count * corner_weld(session)
        items.append(BillItem("angle", "corner angle", angle.name, count, span, weight, weld))
    items += (item for detail in details for item in _connection_items(basis, detail))
    return Takeoff(tuple(_marked(items)))
