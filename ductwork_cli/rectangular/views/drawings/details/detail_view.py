"""What the drawing of every kind of connection has."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import Generic, TypeVar

from ductwork_cli.mechanics.sides import Side
from ductwork_cli.rectangular.connections.joint import Joint
from ductwork_cli.rectangular.design.results import diagrams
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.design.selection.connections import Detail
from ductwork_cli.rectangular.views.drawings.piece_marks import PieceMarks
from ductwork_cli.rectangular.views.drawings.steel_parts import ordered_plate, ring_layer
from ductwork_cli.report.drawings.geometry import Drawing, Polyline, box, scale_for
from ductwork_cli.report.drawings.sheet import DrawingSheet, WeldSymbol, length_text, thickness_text

_ROOM = (165, 112)  # points, between the columns of notes

# Directions on the page.
UP = 1j
DOWN = -1j
RIGHTWARD = 1
LEFTWARD = -1

JointType = TypeVar("JointType", bound=Joint, covariant=True)


class DetailView(ABC, Generic[JointType]):
    """The drawing of one connection: the `joint`, with the sizes in its `detail`."""

    def __init__(self, result: Result, joint: JointType, detail: Detail) -> None:
        self.result = result
        self.units = result.units
        self.joint = joint
        self.detail = detail
        self.sizes = detail.sizes  # by the names in the joint's SYMBOLS
        self.ring = joint.ring
        self.marks = PieceMarks(result)
        # These three are by side.
        self.members = diagrams.members(result, joint.ring.kind)
        self.depths = [shape.d for shape in joint.ring.shapes]
        self.plate_thicknesses = [ordered_plate(result.session, side) for side in Side]

    @property
    def title(self) -> str:
        return self.detail.name

    @abstractmethod
    def extent(self) -> complex:
        """About how much steel is drawn, which sets the scale: the width as x, the height as y."""

    @abstractmethod
    def draw(self, sheet: DrawingSheet) -> None:
        """Adds the steel, and asks for the notes and the dimensions."""

    @abstractmethod
    def remarks(self) -> str:
        """The instructions to the shop that close the caption."""

    def absorb(self, other: DetailView[Joint]) -> bool:
        """Makes this drawing serve for another connection too if it can, and says if it did."""
        return False

    def drawing(self, number: int) -> Drawing:
        """The finished drawing, as the detail of this number."""
        extent = self.extent()
        sheet = DrawingSheet(scale_for(extent.real, extent.imag, _ROOM, self.units), self.units)
        self.draw(sheet)
        return sheet.drawing(f"Detail {number}: {self.title}", self.remarks())

    def callout(self, piece: str) -> str:
        """The mark and size of one of this connection's pieces."""
        return self.marks.callout(f"{self.detail.name}, {piece}")

    def fillet(
        self, size_name: str, tail: str = "", *, length: float = 0.0, both_sides: bool = True
    ) -> WeldSymbol:
        """The symbol of a fillet whose size is one of this connection's `sizes`."""
        return WeldSymbol(
            size=thickness_text(self.sizes[size_name], self.units),
            length=length_text(length, self.units) if length else "",
            both_sides=both_sides,
            tail=tail,
        )

    def stiffener(
        self, side: Side, start: complex, end: complex, outward: complex
    ) -> list[Polyline]:
        """A length of stiffener seen square to its web, with its inner edge from `start` to `end`."""
        shape = self.members[side].shape
        profile = self.members[side].profile
        layer = ring_layer(self.ring.kind)
        paths = [box(layer, start, end + outward * shape.d)]
        flange_faces = []  # from the inner edge; those of a tube are hidden
        if profile.webs == 1 and profile.has_inner_flange:
            flange_faces.append(shape.tf)
        if profile.webs == 1 and profile.has_outer_flange:
            flange_faces.append(shape.d - shape.tf)
        for face in flange_faces:
            paths.append(Polyline(layer, [start + outward * face, end + outward * face]))
        return paths

    def plate(self, side: Side, start: complex, end: complex, outward: complex) -> Polyline:
        """A length of the duct's plate, with its outer face from `start` to `end`."""
        return box("PLATE", start, end - outward * self.plate_thicknesses[side])
