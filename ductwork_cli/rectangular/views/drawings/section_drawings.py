"""The duct in cross-section, at each kind of ring."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ductwork_cli.mechanics.sides import BOTTOM, RIGHT, TOP, WEBS, Side
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.design.results import diagrams
from ductwork_cli.rectangular.design.results.member_results import weld_rows
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.rules.parts import braces, pipes
from ductwork_cli.rectangular.rules.parts.ring import Member, Ring
from ductwork_cli.rectangular.rules.plate.plate_model import plate_name
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.report.drawings.geometry import Drawing, Path, bounds, scale_for, support
from ductwork_cli.report.drawings.sheet import DrawingSheet, WeldSymbol, gauge, measure
from ductwork_cli.shapes.profiles import profile_of

from .duct_drawings import corners, sides
from .piece_marks import Marks

_ROOM = (235, 225)  # points, between the columns of notes
# Along each side, for its marks and its weld. The lower right is left to a dimension.
_PLACES = ((0.8, 0.9), (0.12, 0.22), (0.8, 0.9), (0.6, 0.75))


def ordered(session: Session, side: Side) -> float:
    return session.plate.thickness[side] + session.plate.corrosion_allowance


def bearing_offset(session: Session, post: Member) -> float:
    """From the inside of the side plate."""
    if session.bearing.offset is not None:
        return session.bearing.offset
    return float(value_of(post.thickness + post.shape.d - post.section.centroid))


def strip(layer: str, start: complex, end: complex, width: float) -> Path:
    edge = (end - start) / abs(end - start) * 0.5j * width
    return Path(layer, [start + edge, end + edge, end - edge, start - edge], True)


def corner_angle(corner: complex, a: complex, b: complex, leg: float, thickness: float) -> Path:
    """`a` and `b` run along its legs."""
    steps = ((0, 0), (leg, 0), (leg, thickness), (thickness, thickness), (thickness, leg), (0, leg))
    return Path("ANGLES", [corner + a * x + b * y for x, y in steps], True)


class _Wall(NamedTuple):
    """`face` and `back` are the outsides of its plate and its stiffener, from the inside."""

    start: complex
    end: complex
    out: complex
    face: float
    back: float

    def at(self, share: float, out: float = 0.0) -> complex:
        return self.start + (self.end - self.start) * share + self.out * out

    def meets(self, other: _Wall, own: float, its: float) -> complex:
        """The point that stands so far outside each of two neighbours."""
        corner, turn = self.end if self.end == other.start else self.start, other.out / self.out
        return corner + self.out * complex(own, (its - own * turn.real) / turn.imag)


def _steel(sheet: DrawingSheet, ring: Ring, walls: Sequence[_Wall]) -> None:
    mitred = ring.rigid and profile_of(ring.shapes[TOP].family).webs == 2
    for n, wall in enumerate(walls):
        plate, member = [], []
        for way, other in ((1, walls[n - 1]), (-1, walls[(n + 1) % 4])):
            through = ring.rigid and n not in WEBS
            near = other.back if through and not mitred else other.face
            far = other.back if through or mitred else other.face
            plate += [wall.meets(other, 0, 0), wall.meets(other, wall.face, other.face)][::way]
            member += [wall.meets(other, wall.face, near), wall.meets(other, wall.back, far)][::way]
        sheet.add(Path(ring.kind.upper(), member, True), Path("PLATE", plate, True))
    width = 0.6 * min(wall.back - wall.face for wall in walls)
    for before, wall in () if ring.rigid else zip([walls[-1], *walls], walls, strict=False):
        a, b = ((one.face + one.back) / 2 for one in (wall, before))
        inner, outer = (wall.meets(before, a + s * width / 2, b + s * width / 2) for s in (-1, 1))
        legs = (
            wall.start + wall.out * complex(a, -2 * width),
            wall.start + before.out * complex(b, 2 * width),
        )
        edges = wall.out * width / 2, before.out * width / 2
        gusset = [
            legs[0] - edges[0],
            legs[0] + edges[0],
            outer,
            legs[1] + edges[1],
            legs[1] - edges[1],
        ]
        sheet.add(Path("CONNECTIONS", [*gusset, inner], True))


def _pipes(sheet: DrawingSheet, marks: Marks, ring: Ring, walls: Sequence[_Wall]) -> None:
    top, right, bottom, left = walls
    across, high = ring.bays
    ends = {
        "vertical": [(top.at(k / across), bottom.at(1 - k / across)) for k in range(1, across)],
        "horizontal": [(left.at(k / high), right.at(1 - k / high)) for k in range(1, high)],
        "diagonal": [(left.start, right.start)],
    }
    places = {"vertical": 0.45 / high, "horizontal": 0.3 / across, "diagonal": 0.12}
    for role, pipe in ring.pipes.items():
        sheet.add(*(strip("STRUTS", start, end, pipe.d) for start, end in ends[role]))
        start, end = ends[role][0]
        words = marks.words(pipes.member_name(ring, role))
        sheet.note(start + (end - start) * places[role], words, False)


def _members(sheet: DrawingSheet, result: Result, ring: Ring, walls: Sequence[_Wall]) -> None:
    """Each side's marks, and its weld to the plate."""
    marks, units = Marks(result), result.units
    welds = {row.member: row for row in weld_rows(result)}
    for n, wall in enumerate(walls):
        right, middle = n in (TOP, RIGHT), (wall.face + wall.back) / 2
        words = [marks.members(ring, [n]), marks.words(plate_name(n))]
        if number := braces.count(result.session, n):
            words.append(f"{marks.words(braces.member_name(ring, n))}, {number} each")
            for k in range(1, number + 1):
                foot, head = (wall.at(k / (number + 1), out) for out in (wall.face, wall.back))
                sheet.add(strip("ANGLES", foot, head, braces.angle(ring, n).d / 2))
        sheet.note(wall.at(_PLACES[n][0], middle), "\n".join(words), right)
        if row := welds.get(ring.member_name(n)):
            stitch = "-".join(measure(x, units) for x in (row.segment, row.pitch) if x)
            target = wall.at(_PLACES[n][1], wall.face)
            sheet.note(target, WeldSymbol(gauge(row.size, units), stitch), right)
    angles = result.session.corner_angles
    for n, (wall, angle) in enumerate(zip(walls, angles, strict=True)):
        along, back = wall.out / 1j, walls[n - 1].out * 1j
        sheet.add(corner_angle(wall.start, along, back, angle.d, angle.tf))
        if n == 0 or len({one.name for one in angles}) > 1:
            sheet.note(wall.start + back * angle.d / 2, marks.words("corner angle", angle.name))
        if n == 0 and (row := welds.get("corner angle")):
            weld = WeldSymbol(gauge(row.size, units), both_sides=False, tail="each toe")
            sheet.note(wall.start + back * angle.d, weld)


def cross_section(result: Result, stage: str) -> Drawing:
    session, ring, points = result.session, result.ring(stage), corners(result.session)
    walls = [
        _Wall(*side, ordered(session, n), ordered(session, n) + ring.shapes[n].d)
        for n, side in enumerate(sides(points))
    ]
    (low, high), margin = bounds(points), 2 * max(wall.back for wall in walls)
    size = high - low + margin * (1 + 1j)
    sheet = DrawingSheet(scale_for(size.real, size.imag, _ROOM, result.units), result.units)
    _steel(sheet, ring, walls)
    _pipes(sheet, Marks(result), ring, walls)
    _members(sheet, result, ring, walls)
    bottom, foot = walls[BOTTOM], 0.0
    if stage == "bearing":
        posts, foot = diagrams.members(result, stage), 7 * sheet.point
        first, last = (
            bottom.meets(walls[n], bottom.back, bearing_offset(session, posts[n])) for n in WEBS
        )
        sheet.add(support(first, foot), support(last, foot))
        sheet.dimension(first, last, foot + 12 * sheet.point, "Bearings = ")
    square = result.basis.session.rectangular
    for n in (BOTTOM, RIGHT) if square else range(4):
        wall, bays = walls[n], ring.bays.along(n)
        sheet.dimension(wall.start, wall.end, wall.back, f"{bays} equal bays = " * (bays > 1))
    remarks = "Inside dimensions; plate as ordered."
    if not square:
        remarks += " The angles between the sides are assumed from the lengths and slopes."
    if len(ring.pipes) > 1:
        remarks += " Where pipes cross, the joint is by others and must carry both through."
    return sheet.drawing(f"Section at {'a bearing' if foot else 'an intermediate'} ring", remarks)
