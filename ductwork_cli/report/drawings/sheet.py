"""Lettering that keeps clear of itself.

Notes and weld symbols stand in a column at each side of the steel, with leaders to their targets.
Then each dimension takes the first place at which its text covers no other lettering. Positions
are in inches, and a number that multiplies `point` is in points on the page; see `geometry.py`.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import count
from typing import Literal, NamedTuple

from ductwork_cli.mechanics.units import MM
from ductwork_cli.session.kinds import show_stock_size

from .geometry import (
    POINTS_PER_INCH,
    Alignment,
    Bounds,
    Dimension,
    Drawing,
    Label,
    Part,
    Polyline,
    bounds,
    label_of,
    outline_of,
    text_width,
)

# In points.
_LINE_PITCH = 10.0  # from one line of text to the next
_COLUMN_GAP = 30.0  # between the steel and a column of notes, for dimensions
_DIMENSION_GAP = 8  # between the steel and the nearest dimension line
_DIMENSION_PITCH = 13  # from one dimension line to the next
_ARROW_LENGTH = 4
_LEADER_STEP = 6  # between the spots of a leader that lettering keeps off
_FILLET_LEG = 7  # of the triangle in a weld symbol

# The sign of x in the direction away from the steel: -1 for the left column, and 1 for the right.
Outward = Literal[-1, 1]


class WeldSymbol(NamedTuple):
    """The symbol of a fillet weld or, with no size, of a complete joint penetration weld."""

    size: str = ""
    length: str = ""  # or the length and the pitch of stitches, as in "3-12"
    both_sides: bool = True
    tail: str = ""  # words in the symbol's tail


class _Note(NamedTuple):
    """Text or a weld symbol that is still to be placed, with the point that it refers to."""

    target: complex
    content: str | WeldSymbol
    right: bool | None  # whether it goes in the right column; None for the nearer

    @property
    def height(self) -> float:
        """The room that it needs in its column, in points."""
        if isinstance(self.content, WeldSymbol):
            return 2.3 * _LINE_PITCH if self.content.size else 1.4 * _LINE_PITCH
        lines = self.content.count("\n") + 1
        return _LINE_PITCH * lines + 3

    def goes_right(self, middle: float) -> bool:
        """Whether it goes in the right column, given the x of the middle of the steel."""
        return self.target.real > middle if self.right is None else self.right


def length_text(length: float, units: str) -> str:
    """A length in inches or millimetres, without its unit, as a DXF's dimension writes it."""
    if units == "SI":
        return f"{length / MM:.0f}"
    return f"{length:.2f}".rstrip("0").rstrip(".")


def thickness_text(size: float, units: str) -> str:
    """A thickness or a fillet's size without its unit, such as "5/16"."""
    return show_stock_size(size, units).split()[0]


def _reading_outward(outward: Outward) -> Alignment:
    """The alignment of text that runs away from the steel."""
    return "start" if outward > 0 else "end"


def _weld_symbol(
    weld: WeldSymbol, knee: complex, outward: Outward, point: float
) -> Iterator[Polyline | Label]:
    """The reference line from the leader's `knee`, the fillets on it, and the tail at its far end.

    In either column it reads from left to right: size, triangle, length.
    """
    size_room = text_width(weld.size) + 5
    length_room = text_width(weld.length) + 5
    line_length = size_room + _FILLET_LEG + length_room
    far_end = knee + outward * line_length * point
    yield Polyline("WELDS", [knee, far_end])
    if weld.size:
        left_end = knee if outward > 0 else far_end
        heel = left_end + size_room * point
        toe = heel + _FILLET_LEG * point
        # The arrow side is under the line, and the other side over it.
        for up in (-1, 1) if weld.both_sides else (-1,):
            yield Polyline("WELDS", [heel, heel + up * _FILLET_LEG * 1j * point, toe])
            yield Label(weld.size, heel + complex(-2, up * 5.5) * point, "end")
            if weld.length:
                yield Label(weld.length, heel + complex(_FILLET_LEG + 2, up * 5.5) * point, "start")
    tail = weld.tail if weld.size else f"CJP {weld.tail}".strip()
    if tail:
        upper_prong = far_end + (4 * outward + 4j) * point
        lower_prong = far_end + (4 * outward - 4j) * point
        yield Polyline("WELDS", [upper_prong, far_end, lower_prong])
        yield Label(tail, far_end + 6 * outward * point, _reading_outward(outward))


def _text_lines(text: str, knee: complex, outward: Outward, point: float) -> Iterator[Label]:
    """The lines of a note, centred in height on the leader's `knee`."""
    lines = text.split("\n")
    first = knee + complex(2 * outward, _LINE_PITCH * (len(lines) - 1) / 2) * point
    for n, line in enumerate(lines):
        yield Label(line, first - n * _LINE_PITCH * 1j * point, _reading_outward(outward))


def _stacked_levels(notes: Sequence[_Note], point: float) -> list[float]:
    """The y of each note of a column, given in order from the top.

    Each is level with its target unless the note above pushes it down. The column is then raised
    by the mean of those pushes, so that the leaders fan out evenly.
    """
    levels = []
    ceiling = math.inf
    for note in notes:
        half_height = note.height * point / 2
        level = min(note.target.imag, ceiling - half_height)
        levels.append(level)
        ceiling = level - half_height
    pushes = [note.target.imag - level for note, level in zip(notes, levels, strict=True)]
    mean_push = sum(pushes) / max(len(notes), 1)
    return [level + mean_push for level in levels]


class DrawingSheet:
    """A drawing in the making, at a scale of 1:`scale`.

    Steel is added at full size. `drawing` then finds a place for each note and dimension.
    """

    def __init__(self, scale: int, units: str) -> None:
        self.scale = scale
        self.point = scale / POINTS_PER_INCH
        self.units = units
        self.parts: list[Part] = []
        self._notes: list[_Note] = []
        self._dimensions: list[Dimension] = []
        self._taken: list[Bounds] = []  # by lettering and leaders

    def add(self, *paths: Polyline) -> None:
        self.parts += paths

    def note(self, target: complex, content: str | WeldSymbol, right: bool | None = None) -> None:
        """Asks for a note with a leader to `target`: in the nearer column, unless `right` says."""
        self._notes.append(_Note(target, content, right))

    def dimension(self, start: complex, end: complex, clear: float, prefix: str = "") -> None:
        """Asks for a dimension on the left of the way from `start` to `end`.

        Its line stands beyond `clear` inches of steel. `prefix` goes before the length.
        """
        text = prefix + length_text(abs(end - start), self.units)
        offset = clear + _DIMENSION_GAP * self.point
        self._dimensions.append(Dimension(start, end, offset, text))

    def tag(self, target: complex, text: str, level: float, aside: int = 0) -> None:
        """Places a short label on the first clear line under the y of `level`, with a leader.

        It is straight below its target, or to the right or left if `aside` is 1 or -1.
        """
        x = target.real + aside * (text_width(text) / 2 + 6) * self.point
        for line in count(1):
            label = Label(text, complex(x, level - line * _LINE_PITCH * self.point))
            if self._is_clear(label):
                break
        self._place([label])
        self._add_leader(label.at + 5j * self.point, target)

    def drawing(self, title: str, remarks: str = "") -> Drawing:
        """The finished drawing, with its notes and dimensions placed. Call this once, last."""
        self._place_notes()
        for dimension in self._dimensions:
            self._place_dimension(dimension)
        unit = "millimetres" if self.units == "SI" else "inches"
        caption = f"{title}. Scale 1:{self.scale}. In {unit}. {remarks}"
        return Drawing(caption.strip(), self.parts, self.point)

    def _space_of(self, part: Polyline | Label) -> Bounds:
        return bounds(outline_of(part, self.point))

    def _is_clear(self, label: Label) -> bool:
        return not any(map(self._space_of(label).overlaps, self._taken))

    def _place(self, parts: Iterable[Polyline | Label]) -> None:
        for part in parts:
            self.parts.append(part)
            self._taken.append(self._space_of(part))

    def _add_leader(self, start: complex, target: complex) -> None:
        """Draws an arrow to `target`, and keeps later lettering off it."""
        back = cmath.rect(_ARROW_LENGTH * self.point, cmath.phase(start - target))
        arrowhead = [target, target + back * (1 + 0.22j), target + back * (1 - 0.22j)]
        self.add(Polyline("LEADERS", [start, target]), Polyline("LEADERS", arrowhead, closed=True))
        # Spots along it are taken, since a rectangle round a sloping line would take too much.
        steps = int(abs(target - start) / (_LEADER_STEP * self.point)) + 1
        for step in range(steps):
            spot = start + (target - start) * step / steps
            self._taken.append(Bounds(spot, spot))

    def _place_notes(self) -> None:
        paths = [part for part in self.parts if isinstance(part, Polyline)]
        steel = bounds([point for path in paths for point in path.points])
        left = steel.lower_left.real
        right = steel.upper_right.real
        middle = (left + right) / 2
        gap = _COLUMN_GAP * self.point
        left_notes = [note for note in self._notes if not note.goes_right(middle)]
        right_notes = [note for note in self._notes if note.goes_right(middle)]
        self._place_column(left_notes, left - gap, outward=-1)
        self._place_column(right_notes, right + gap, outward=1)

    def _place_column(self, notes: Sequence[_Note], x: float, outward: Outward) -> None:
        from_top = sorted(notes, key=lambda note: -note.target.imag)
        for note, level in zip(from_top, _stacked_levels(from_top, self.point), strict=True):
            knee = complex(x, level + 5 * self.point)  # a little high, so that the leader slopes
            self._add_leader(knee, note.target)
            if isinstance(note.content, WeldSymbol):
                self._place(_weld_symbol(note.content, knee, outward, self.point))
            else:
                self._place(_text_lines(note.content, knee, outward, self.point))

    def _slides(self, dimension: Dimension) -> list[float]:
        """Where along its line a dimension's text may stand, from the middle, best first."""
        length = abs(dimension.end - dimension.start)
        width = text_width(dimension.text) * self.point
        spare = (length - width) / 2  # at each end
        if spare > 0:
            return [spare * quarters / 4 for quarters in (0, 1, -1, 2, -2, 3, -3)]
        if spare < 0 and "=" not in dimension.text:
            # A bare number that is too wide stands beyond one end.
            beyond = (length + width) / 2 + 3 * self.point
            return [beyond, -beyond]
        return [0.0]

    def _place_dimension(self, dimension: Dimension) -> None:
        """Tries places along its line, and then on lines farther out, until its text is clear."""
        slides = self._slides(dimension)
        for row in count():
            offset = dimension.offset + row * _DIMENSION_PITCH * self.point
            for slide in slides:
                trial = dimension._replace(offset=offset, slide=slide)
                label = label_of(trial, self.point)
                if self._is_clear(label):
                    self.parts.append(trial)
                    self._taken.append(self._space_of(label))
                    return
