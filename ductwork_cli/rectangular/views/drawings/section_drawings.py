"""The duct in cross-section, at each kind of ring. The axes are those of `duct_outline.corners`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import (
    BOTTOM,
    LEFT,
    RIGHT,
    TOP,
    WEBS,
    Side,
    next_side,
    previous_side,
)
from ductwork_cli.rectangular.design.results import diagrams
from ductwork_cli.rectangular.design.results.member_results import weld_rows
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.rules.parts import braces, pipes
from ductwork_cli.rectangular.rules.plate.plate_model import plate_name
from ductwork_cli.report.drawings.geometry import (
    Drawing,
    Polyline,
    bounds,
    scale_for,
    strip,
    support_symbol,
)
from ductwork_cli.report.drawings.sheet import DrawingSheet, WeldSymbol, length_text, thickness_text
from ductwork_cli.shapes.profiles import profile_of

from .duct_outline import corners, edges
from .piece_marks import PieceMarks
from .steel_parts import bearing_offset, corner_angle, ordered_plate, ring_layer

_ROOM = (235, 225)  # points, between the columns of notes
# Where the leaders point, as shares of the way along each side. The lower right is left to a
# dimension.
_CALLOUT_PLACES = {TOP: 0.8, RIGHT: 0.12, BOTTOM: 0.8, LEFT: 0.6}
_WELD_PLACES = {TOP: 0.9, RIGHT: 0.22, BOTTOM: 0.9, LEFT: 0.75}


class _DrawnWall(NamedTuple):
    """A plate with its stiffener. An offset is measured outward from the inside of the plate."""

    start: complex  # of the inside of the plate, going clockwise
    end: complex
    outward: complex  # a unit vector
    plate_face: float  # the offset of the outside of the plate
    stiffener_back: float  # the offset of the outside of the stiffener

    @property
    def stiffener_middle(self) -> float:
        return (self.plate_face + self.stiffener_back) / 2

    def at(self, share: float, offset: float = 0.0) -> complex:
        """The point at a share of the way along the wall, and at an offset from it."""
        return self.start + (self.end - self.start) * share + self.outward * offset

    def meets(self, neighbour: _DrawnWall, offset: float, its_offset: float) -> complex:
        """The point by their corner that is `offset` outside this wall and `its_offset` outside that."""
        corner = self.end if self.end == neighbour.start else self.start
        turn = neighbour.outward / self.outward  # the cosine and sine of the angle between them
        sideways = (its_offset - offset * turn.real) / turn.imag
        return corner + self.outward * complex(offset, sideways)


class _PipeAxis(NamedTuple):
    """The centre line of a pipe, between the insides of the plates."""

    start: complex
    end: complex


def _gusset(wall: _DrawnWall, before: _DrawnWall, width: float) -> Polyline:
    """The L-shaped plate of a pinned corner, at the start of `wall`. It is not to size."""
    middle = wall.stiffener_middle
    middle_before = before.stiffener_middle
    inner_corner = wall.meets(before, middle - width / 2, middle_before - width / 2)
    outer_corner = wall.meets(before, middle + width / 2, middle_before + width / 2)
    # Each leg laps its stiffener by twice its width.
    tip = wall.start + wall.outward * complex(middle, -2 * width)
    tip_before = wall.start + before.outward * complex(middle_before, 2 * width)
    to_edge = wall.outward * width / 2
    to_edge_before = before.outward * width / 2
    points = [
        tip - to_edge,
        tip + to_edge,
        outer_corner,
        tip_before + to_edge_before,
        tip_before - to_edge_before,
        inner_corner,
    ]
    return Polyline("CONNECTIONS", points, closed=True)


class _CrossSection:
    """The section at one kind of ring, with a method to draw each group of its parts."""

    def __init__(self, result: Result, kind: RingKind) -> None:
        self.result = result
        self.ring = result.ring(kind)
        self.marks = PieceMarks(result)
        self.welds = {weld.member: weld for weld in weld_rows(result)}
        corner_points = corners(result.session)
        self.walls: list[_DrawnWall] = []
        for side, edge in zip(Side, edges(corner_points), strict=True):
            plate = ordered_plate(result.session, side)
            back = plate + self.ring.shapes[side].d
            self.walls.append(_DrawnWall(*edge, plate_face=plate, stiffener_back=back))
        inside = bounds(corner_points).size
        both_walls = 2 * max(wall.stiffener_back for wall in self.walls)
        scale = scale_for(inside.real + both_walls, inside.imag + both_walls, _ROOM, result.units)
        self.sheet = DrawingSheet(scale, result.units)

    def drawing(self) -> Drawing:
        """Draws all the parts. Call this once."""
        for side in Side:
            self._add_wall(side)
        if not self.ring.rigid:
            self._add_gussets()
        for role in self.ring.pipes:
            self._add_pipes(role)
        for side in Side:
            self._add_braces(side)
            self._add_notes(side)
        self._add_corner_angles()
        if self.ring.kind == RingKind.BEARING:
            self._add_bearings()
            title = "Section at a bearing ring"
        else:
            title = "Section at an intermediate ring"
        self._add_dimensions()
        return self.sheet.drawing(title, self._remarks())

    def _stiffener_end(self, side: Side, neighbour: _DrawnWall) -> tuple[complex, complex]:
        """The inner and the outer corner of a stiffener's end, where it meets a neighbour."""
        is_tube = profile_of(self.ring.shapes[TOP].family).webs == 2
        if self.ring.rigid and is_tube:  # mitred
            inner_reach = neighbour.plate_face
            outer_reach = neighbour.stiffener_back
        elif self.ring.rigid and side not in WEBS:  # the top and the bottom run through
            inner_reach = outer_reach = neighbour.stiffener_back
        else:
            inner_reach = outer_reach = neighbour.plate_face
        wall = self.walls[side]
        return (
            wall.meets(neighbour, wall.plate_face, inner_reach),
            wall.meets(neighbour, wall.stiffener_back, outer_reach),
        )

    def _add_wall(self, side: Side) -> None:
        wall = self.walls[side]
        before = self.walls[previous_side(side)]
        after = self.walls[next_side(side)]
        inner_start, outer_start = self._stiffener_end(side, before)
        inner_end, outer_end = self._stiffener_end(side, after)
        stiffener = [inner_start, outer_start, outer_end, inner_end]
        plate = [
            wall.meets(before, 0, 0),
            wall.meets(before, wall.plate_face, before.plate_face),
            wall.meets(after, wall.plate_face, after.plate_face),
            wall.meets(after, 0, 0),
        ]
        self.sheet.add(Polyline(ring_layer(self.ring.kind), stiffener, closed=True))
        self.sheet.add(Polyline("PLATE", plate, closed=True))

    def _add_gussets(self) -> None:
        width = 0.6 * min(wall.stiffener_back - wall.plate_face for wall in self.walls)
        for side in Side:
            self.sheet.add(_gusset(self.walls[side], self.walls[previous_side(side)], width))

    def _add_pipes(self, role: str) -> None:
        """The vertical, horizontal or diagonal pipes. The first has a callout, clear of the others."""
        top, right, bottom, left = self.walls
        bays = self.ring.bays
        if role == "vertical":
            axes = _struts(top, bottom, bays.across)
            callout_place = 0.45 / bays.high
        elif role == "horizontal":
            axes = _struts(left, right, bays.high)
            callout_place = 0.3 / bays.across
        else:
            axes = [_PipeAxis(left.start, right.start)]
            callout_place = 0.12
        for axis in axes:
            self.sheet.add(strip("STRUTS", axis.start, axis.end, self.ring.pipes[role].d))
        first = axes[0]
        target = first.start + (first.end - first.start) * callout_place
        self.sheet.note(target, self.marks.callout(pipes.member_name(self.ring, role)), right=False)

    def _add_braces(self, side: Side) -> None:
        wall = self.walls[side]
        count = braces.count(self.result.session, side)
        for number in range(1, count + 1):
            share = number / (count + 1)
            foot = wall.at(share, wall.plate_face)
            head = wall.at(share, wall.stiffener_back)
            self.sheet.add(strip("ANGLES", foot, head, braces.angle(self.ring, side).d / 2))

    def _add_notes(self, side: Side) -> None:
        """The callouts of one side's pieces, and the symbol of its stiffener's weld to the plate."""
        wall = self.walls[side]
        units = self.result.units
        on_the_right = side in (TOP, RIGHT)
        member = self.ring.member_name(side)
        lines = [self.marks.callout(member), self.marks.callout(plate_name(side))]
        brace_count = braces.count(self.result.session, side)
        if brace_count:
            brace = self.marks.callout(braces.member_name(self.ring, side))
            lines.append(f"{brace}, {brace_count} each")
        on_stiffener = wall.at(_CALLOUT_PLACES[side], wall.stiffener_middle)
        self.sheet.note(on_stiffener, "\n".join(lines), right=on_the_right)
        if member in self.welds:
            weld = self.welds[member]
            stitches = [
                length_text(length, units) for length in (weld.segment, weld.pitch) if length
            ]
            symbol = WeldSymbol(thickness_text(weld.size, units), "-".join(stitches))
            on_plate = wall.at(_WELD_PLACES[side], wall.plate_face)
            self.sheet.note(on_plate, symbol, right=on_the_right)

    def _add_corner_angles(self) -> None:
        """Each angle stands at the start of a side. The top left one speaks for all that are alike."""
        angles = self.result.session.corner_angles
        all_alike = len({angle.name for angle in angles}) == 1
        weld = self.welds.get("corner angle")
        for side, angle in zip(Side, angles, strict=True):
            heel = self.walls[side].start
            forward = self.walls[side].outward / 1j
            backward = self.walls[previous_side(side)].outward * 1j
            self.sheet.add(corner_angle(angle, heel, forward, backward))
            if side == TOP or not all_alike:
                callout = self.marks.callout("corner angle", angle.name)
                self.sheet.note(heel + backward * angle.d / 2, callout)
            if side == TOP and weld:
                size = thickness_text(weld.size, self.result.units)
                toe = heel + backward * angle.d
                self.sheet.note(toe, WeldSymbol(size, both_sides=False, tail="each toe"))

    def _add_bearings(self) -> None:
        bottom = self.walls[BOTTOM]
        members = diagrams.members(self.result, RingKind.BEARING)

        def bearing_under(side: Side) -> complex:
            offset = bearing_offset(self.result.session, members[side])
            return bottom.meets(self.walls[side], bottom.stiffener_back, offset)

        right = bearing_under(RIGHT)
        left = bearing_under(LEFT)
        height = 7 * self.sheet.point
        self.sheet.add(support_symbol(right, height), support_symbol(left, height))
        self.sheet.dimension(
            right, left, clear=height + 12 * self.sheet.point, prefix="Bearings = "
        )

    def _add_dimensions(self) -> None:
        rectangular = self.result.basis.session.rectangular
        sides: Sequence[Side] = (BOTTOM, RIGHT) if rectangular else tuple(Side)
        for side in sides:
            wall = self.walls[side]
            bays = self.ring.bays.along(side)
            prefix = f"{bays} equal bays = " if bays > 1 else ""
            self.sheet.dimension(wall.start, wall.end, clear=wall.stiffener_back, prefix=prefix)

    def _remarks(self) -> str:
        remarks = "Inside dimensions; plate as ordered."
        if not self.result.basis.session.rectangular:
            remarks += " The angles between the sides are assumed from the lengths and slopes."
        if len(self.ring.pipes) > 1:
            remarks += " Where pipes cross, the joint is by others and must carry both through."
        return remarks


def _struts(wall: _DrawnWall, opposite: _DrawnWall, bays: int) -> list[_PipeAxis]:
    """The struts that divide two opposite walls, which run opposite ways, into equal bays."""
    return [_PipeAxis(wall.at(n / bays), opposite.at(1 - n / bays)) for n in range(1, bays)]


def cross_section(result: Result, kind: RingKind) -> Drawing:
    """The section at a ring of this kind, with its piece marks, welds and inside dimensions."""
    return _CrossSection(result, kind).drawing()
