"""A drawing as SVG, in black and white. Lengths are in points, so that it prints to scale.

SVG's y axis points down, so every y and every angle changes sign as it is written.
"""

from __future__ import annotations

from collections.abc import Iterator
from html import escape
from typing import NamedTuple

from .geometry import (
    Dimension,
    Drawing,
    Label,
    Polyline,
    bounds,
    direction,
    label_of,
    moved,
    outline_of,
)

_FONT_SIZE = 8.0
_MARGIN = 2
# The extension lines of a dimension.
_EXTENSION_GAP = 2  # the least, from what is measured
_EXTENSION_LENGTH = 12  # the most, up to the dimension line
_EXTENSION_OVERSHOOT = 3


class _Pen(NamedTuple):
    """How the paths of a layer are drawn. Only a closed path is filled."""

    width: float
    fill: str = "none"


_PENS = {
    "PLATE": _Pen(0.9, "black"),
    "STIFFENERS": _Pen(0.6, "#ddd"),
    "BEARING": _Pen(0.8, "#aaa"),
    "ANGLES": _Pen(0.4, "black"),
    "STRUTS": _Pen(0.4),
    "SUPPORTS": _Pen(0.7),
    "CONNECTIONS": _Pen(0.7, "white"),
    "WELDS": _Pen(0.5),
    "LEADERS": _Pen(0.3, "black"),
    "DIMENSIONS": _Pen(0.3),
    # For charts and diagrams.
    "LINE": _Pen(0.9),
    "GRID": _Pen(0.3),
    "LIGHT": _Pen(0.4, "#ccc"),
    "DARK": _Pen(0.4, "black"),
    "PICK": _Pen(1.8),
}


def _dimension_parts(dimension: Dimension) -> Iterator[Polyline | Label]:
    """An extension line and an oblique tick at each end, then the dimension line and its text."""
    along = direction(dimension.start, dimension.end)
    outward = along * 1j * (1 if dimension.offset > 0 else -1)
    distance = abs(dimension.offset)
    extension = min(distance - _EXTENSION_GAP, _EXTENSION_LENGTH)
    half_tick = along * (1 + 1j) * 2
    line_ends = [measured + outward * distance for measured in (dimension.start, dimension.end)]
    for end in line_ends:
        yield Polyline(
            "DIMENSIONS", [end - outward * extension, end + outward * _EXTENSION_OVERSHOOT]
        )
        yield Polyline("SUPPORTS", [end - half_tick, end + half_tick])  # for its heavier pen
    yield Polyline("DIMENSIONS", line_ends)
    yield label_of(dimension)


def _text_element(label: Label) -> str:
    colour = "white" if label.layer == "REVERSED" else "black"
    transform = f"translate({label.at.real:.1f} {-label.at.imag:.1f}) rotate({-label.angle:g})"
    # The y lowers the baseline, so that the text is centred in height.
    return (
        f'<text transform="{transform}" y="2.6" text-anchor="{label.align}" fill="{colour}">'
        f"{escape(label.text)}</text>"
    )


def _path_element(path: Polyline) -> str:
    pen = _PENS[path.layer]
    points = " ".join(f"{point.real:.2f},{-point.imag:.2f}" for point in path.points)
    tag = "polygon" if path.closed else "polyline"
    fill = pen.fill if path.closed else "none"
    return f'<{tag} points="{points}" fill="{fill}" stroke="black" stroke-width="{pen.width}"/>'


def to_svg(drawing: Drawing) -> str:
    """The drawing as one SVG element, just large enough to hold it. The caption is left out."""
    parts: list[Polyline | Label] = []
    for full_size in drawing.parts:
        on_paper = moved(full_size, by=0, factor=1 / drawing.point)
        if isinstance(on_paper, Dimension):
            parts += _dimension_parts(on_paper)
        else:
            parts.append(on_paper)
    extent = bounds([point for part in parts for point in outline_of(part)])
    left = extent.lower_left.real - _MARGIN
    top = -extent.upper_right.imag - _MARGIN
    width = extent.size.real + 2 * _MARGIN
    height = extent.size.imag + 2 * _MARGIN
    elements = [
        _text_element(part) if isinstance(part, Label) else _path_element(part) for part in parts
    ]
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.1f}pt" height="{height:.1f}pt" '
        f'viewBox="{left:.1f} {top:.1f} {width:.1f} {height:.1f}" font-size="{_FONT_SIZE}" '
        f'font-family="Libertinus Serif, Times New Roman, serif" stroke-linejoin="round">'
        f"{''.join(elements)}</svg>"
    )
