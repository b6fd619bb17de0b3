"""Lettering that keeps clear of itself: notes and weld symbols in columns, then dimensions."""

from __future__ import annotations

import cmath
from collections.abc import Iterable, Iterator
from itertools import count
from typing import NamedTuple

from ductwork_cli.mechanics.units import MM
from ductwork_cli.session.kinds import stock

from .geometry import (
    Dimension,
    Drawing,
    Label,
    Part,
    Path,
    bounds,
    label_of,
    outline_of,
    text_width,
)

_LINE = 10.0  # points, from one line of text to the next
_ALLEY = 30.0  # points between the steel and a column, for dimensions


class WeldSymbol(NamedTuple):
    """A fillet, or with no size a complete joint penetration weld. `length` may give a pitch too."""

    size: str = ""
    length: str = ""
    both_sides: bool = True
    tail: str = ""


class _Note(NamedTuple):
    target: complex
    content: str | WeldSymbol
    right: bool | None

    @property
    def height(self) -> float:
        if isinstance(self.content, WeldSymbol):
            return 2.3 * _LINE if self.content.size else 1.4 * _LINE
        return _LINE * (self.content.count("\n") + 1) + 3


def measure(length: float, units: str) -> str:
    """In inches or millimetres, as a DXF's dimension writes it."""
    return f"{length / MM:.0f}" if units == "SI" else f"{length:.2f}".rstrip("0").rstrip(".")


def gauge(size: float, units: str) -> str:
    """A thickness or a fillet, without its unit."""
    return stock(size, units).split()[0]


def _weld_symbol(weld: WeldSymbol, knee: complex, way: int, point: float) -> Iterator[Path | Label]:
    """From the leader's `knee`. It reads from left to right whichever `way` it runs."""
    before, after = (text_width(text) + 5 for text in (weld.size, weld.length))
    length = before + 7 + after
    left, far = knee + min(way, 0) * length * point, knee + way * length * point
    yield Path("WELDS", [knee, far])
    for up in (-1, 1)[: 1 + weld.both_sides] if weld.size else ():
        foot = left + before * point
        yield Path("WELDS", [foot, foot + up * 7j * point, foot + 7 * point])
        yield Label(weld.size, foot + complex(-2, up * 5.5) * point, "end")
        if weld.length:
            yield Label(weld.length, foot + complex(9, up * 5.5) * point, "start")
    if tail := weld.tail if weld.size else f"CJP {weld.tail}".strip():
        yield Path("WELDS", [far + (4 * way + 4j) * point, far, far + (4 * way - 4j) * point])
        yield Label(tail, far + 6 * way * point, "start" if way > 0 else "end")


class DrawingSheet:
    """Steel is added at full size. `drawing` then finds a place for each note and dimension."""

    def __init__(self, scale: int, units: str) -> None:
        self.scale, self.point, self.units = scale, scale / 72, units
        self.parts: list[Part] = []
        self._notes: list[_Note] = []
        self._dimensions: list[Dimension] = []
        self._taken: list[tuple[complex, complex]] = []

    def add(self, *paths: Path) -> None:
        self.parts += paths

    def note(self, target: complex, content: str | WeldSymbol, right: bool | None = None) -> None:
        """In the nearer column, unless told."""
        self._notes.append(_Note(target, content, right))

    def dimension(self, start: complex, end: complex, clear: float, prefix: str = "") -> None:
        """On the left of the way from `start` to `end`, beyond `clear` of steel."""
        text = prefix + measure(abs(end - start), self.units)
        self._dimensions.append(Dimension(start, end, clear + 8 * self.point, text))

    def tag(self, target: complex, text: str, level: float, aside: int = 0) -> None:
        """A short label under `level`: straight below its target, or `aside` to the right or left."""
        x = target.real + aside * (text_width(text) / 2 + 6) * self.point
        labels = (Label(text, complex(x, level - n * _LINE * self.point)) for n in count(1))
        label = next(filter(self._is_clear, labels))
        self._place([label])
        self._leader(label.at + 5j * self.point, target)

    def _is_clear(self, label: Label) -> bool:
        low, high = bounds(outline_of(label, self.point))
        return not any(
            low.real < b.real and a.real < high.real and low.imag < b.imag and a.imag < high.imag
            for a, b in self._taken
        )

    def _place(self, parts: Iterable[Path | Label]) -> None:
        for part in parts:
            self.parts.append(part)
            self._taken.append(bounds(outline_of(part, self.point)))

    def _leader(self, start: complex, target: complex) -> None:
        back = cmath.rect(4 * self.point, cmath.phase(start - target))
        head = [target, target + back * (1 + 0.22j), target + back * (1 - 0.22j)]
        self.add(Path("LEADERS", [start, target]), Path("LEADERS", head, True))
        steps = int(abs(target - start) / (6 * self.point)) + 1
        self._taken += [
            (p, p) for n in range(steps) for p in [start + (target - start) * n / steps]
        ]

    def _column(self, notes: list[_Note], x: float, way: int) -> None:
        """Each stands level with its target, as far as its neighbours let it."""
        point, levels, floor = self.point, [], float("inf")
        notes.sort(key=lambda note: -note.target.imag)
        for note in notes:
            levels.append(min(note.target.imag, floor - note.height * point / 2))
            floor = levels[-1] - note.height * point / 2
        sag = sum(n.target.imag - y for n, y in zip(notes, levels, strict=True)) / max(
            len(notes), 1
        )
        for note, level in zip(notes, levels, strict=True):
            knee = complex(x, level + sag + 5 * point)
            self._leader(knee, note.target)
            if isinstance(note.content, WeldSymbol):
                self._place(_weld_symbol(note.content, knee, way, point))
                continue
            lines = note.content.split("\n")
            first = knee + complex(2 * way, _LINE * (len(lines) - 1) / 2) * point
            self._place(
                Label(line, first - n * _LINE * 1j * point, "start" if way > 0 else "end")
                for n, line in enumerate(lines)
            )

    def _tries(self, dimension: Dimension) -> Iterator[Dimension]:
        """Along its line, and then on lines farther out."""
        length, width = (
            abs(dimension.end - dimension.start),
            text_width(dimension.text) * self.point,
        )
        spare = (length - width) / 2
        beside = (length + width) / 2 + 3 * self.point
        slides = [spare * n / 4 for n in (0, 1, -1, 2, -2, 3, -3)] if spare > 0 else [0.0]
        if spare < 0 and "=" not in dimension.text:
            slides = [beside, -beside]
        for row in count():
            offset = dimension.offset + row * 13 * self.point
            yield from (dimension._replace(offset=offset, slide=slide) for slide in slides)

    def drawing(self, title: str, remarks: str = "") -> Drawing:
        low, high = bounds(
            [p for part in self.parts if isinstance(part, Path) for p in part.points]
        )
        middle, alley = (low.real + high.real) / 2, _ALLEY * self.point
        for way, x in ((-1, low.real - alley), (1, high.real + alley)):
            own = [
                note
                for note in self._notes
                if (note.target.real > middle if note.right is None else note.right) == (way > 0)
            ]
            self._column(own, x, way)
        for wanted in self._dimensions:
            found = next(d for d in self._tries(wanted) if self._is_clear(label_of(d, self.point)))
            self.parts.append(found)
            self._taken.append(bounds(outline_of(label_of(found, self.point), self.point)))
        unit = "millimetres" if self.units == "SI" else "inches"
        caption = f"{title}. Scale 1:{self.scale}. In {unit}. {remarks}"
        return Drawing(caption.strip(), self.parts, self.point)
