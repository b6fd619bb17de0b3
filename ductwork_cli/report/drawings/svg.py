"""A drawing as SVG, in points, so that it prints to scale. Black and white only."""

from __future__ import annotations

from collections.abc import Iterator
from html import escape

from .geometry import Dimension, Drawing, Label, Part, Path, label_of, moved, outline_of

_FONT = 8.0
# Line width and fill, by layer.
_STYLES = {
    "PLATE": (0.9, "black"), "STIFFENERS": (0.6, "#ddd"), "BEARING": (0.8, "#aaa"),
    "ANGLES": (0.4, "black"), "SUPPORTS": (0.7, "none"), "DIMENSIONS": (0.3, "none"),
    "LINE": (0.9, "none"), "LIGHT": (0.4, "#ccc"), "DARK": (0.4, "black"), "GRID": (0.3, "none"),
    "PICK": (1.8, "none"), "STRUTS": (0.4, "none"), "CONNECTIONS": (0.7, "white"),
    "WELDS": (0.5, "none"), "LEADERS": (0.3, "black"),
}  # fmt: skip


def _drawn(dimension: Dimension) -> Iterator[Path | Label]:
    start, end, offset = dimension[:3]
    along = (end - start) / abs(end - start)
    out = along * 1j * (1 if offset > 0 else -1)
    reach = abs(offset)
    for point in (start, end):
        tip, tick = point + out * reach, along * (1 + 1j) * 2
        yield Path("DIMENSIONS", [tip - out * min(reach - 2, 12), tip + out * 3])
        yield Path("SUPPORTS", [tip - tick, tip + tick])
    yield Path("DIMENSIONS", [start + out * reach, end + out * reach])
    yield label_of(dimension)


def _element(part: Path | Label) -> str:
    if isinstance(part, Label):
        x, y, colour = part.at.real, -part.at.imag, "white" if part.layer == "REVERSED" else "black"
        place = f'transform="translate({x:.1f} {y:.1f}) rotate({-part.angle:g})" y="2.6"'
        return (
            f'<text {place} text-anchor="{part.align}" fill="{colour}">{escape(part.text)}</text>'
        )
    width, fill = _STYLES[part.layer]
    points = " ".join(f"{p.real:.2f},{-p.imag:.2f}" for p in part.points)
    tag, fill = ("polygon", fill) if part.closed else ("polyline", "none")
    return f'<{tag} points="{points}" fill="{fill}" stroke="black" stroke-width="{width}"/>'


def to_svg(drawing: Drawing) -> str:
    scaled: list[Part] = [moved(part, 0, 1 / drawing.point) for part in drawing.parts]
    parts = [
        p for part in scaled for p in (_drawn(part) if isinstance(part, Dimension) else [part])
    ]
    points = [point for part in parts for point in outline_of(part)]
    left, right = (pick(p.real for p in points) for pick in (min, max))
    bottom, top = (pick(p.imag for p in points) for pick in (min, max))
    width, height = right - left + 4, top - bottom + 4
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.1f}pt" height="{height:.1f}pt" '
        f'viewBox="{left - 2:.1f} {-top - 2:.1f} {width:.1f} {height:.1f}" font-size="{_FONT}" '
        f'font-family="Libertinus Serif, Times New Roman, serif" stroke-linejoin="round">'
        f"{''.join(map(_element, parts))}</svg>"
    )
