"""What the drawing of every kind of connection has."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import Any

from ductwork_cli.mechanics.sides import Side
from ductwork_cli.rectangular.design.results import diagrams
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.design.selection.connections import Detail
from ductwork_cli.report.drawings.geometry import Drawing, Path, scale_for
from ductwork_cli.report.drawings.sheet import DrawingSheet, WeldSymbol, gauge, measure

from .piece_marks import Marks
from .section_drawings import ordered

_ROOM = (165, 112)  # points, between the columns of notes


def box(layer: str, a: complex, b: complex) -> Path:
    """From two opposite corners."""
    return Path(layer, [a, complex(b.real, a.imag), b, complex(a.real, b.imag)], True)


class DetailView(ABC):
    """`joint` is of the kind that the subclass draws."""

    sheet: DrawingSheet

    def __init__(self, result: Result, joint: Any, detail: Detail) -> None:
        self.result, self.joint, self.detail, self.size = result, joint, detail, detail.sizes
        self.ring, self.marks, self.units = joint.ring, Marks(result), result.units
        self.members = diagrams.members(result, detail.stage)
        self.depths = [shape.d for shape in self.ring.shapes]
        self.plates = [ordered(result.session, side) for side in Side]
        self.title = detail.name

    @abstractmethod
    def draw(self) -> str:
        """Starts the sheet and fills it. Gives the remarks for its caption."""

    def absorbs(self, other: DetailView) -> bool:
        """Whether this drawing now serves for the other connection too."""
        return False

    def drawing(self, number: int) -> Drawing:
        remarks = self.draw()
        return self.sheet.drawing(f"Detail {number}: {self.title}", remarks)

    def start(self, width: float, height: float) -> DrawingSheet:
        self.sheet = DrawingSheet(scale_for(width, height, _ROOM, self.units), self.units)
        return self.sheet

    def piece(self, name: str) -> str:
        return self.marks.words(f"{self.detail.name}, {name}")

    def fillet(
        self, key: str, tail: str = "", length: float = 0.0, both: bool = True
    ) -> WeldSymbol:
        run = measure(length, self.units) if length else ""
        return WeldSymbol(gauge(self.size[key], self.units), run, both, tail)

    def member(self, side: Side, start: complex, end: complex, out: complex) -> None:
        """Seen square to its web, with its inner edge from `start` to `end`."""
        shape, profile = self.members[side].shape, self.members[side].profile
        self.sheet.add(box(self.ring.kind.upper(), start, end + out * shape.d))
        for flanged, depth in (
            (profile.has_inner_flange, shape.tf),
            (profile.has_outer_flange, shape.d - shape.tf),
        ):
            if flanged and profile.webs == 1:
                self.sheet.add(
                    Path(self.ring.kind.upper(), [start + out * depth, end + out * depth])
                )

    def wall(self, side: Side, start: complex, end: complex, out: complex) -> None:
        """The duct's plate, with its outer face from `start` to `end`."""
        self.sheet.add(box("PLATE", start, end - out * self.plates[side]))
