"""Drawings as DXF: full size, one under another, on named layers, with real dimensions."""

from __future__ import annotations

import io
import re
import textwrap
from collections.abc import Sequence

from ezdxf import bbox
from ezdxf import units as dxf_units
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new

from ductwork_cli.mechanics.units import MM

from .geometry import Dimension, Drawing, Label, Path, bounds, label_of, moved, outline_of

_COLOURS = {
    "PLATE": 7,
    "STIFFENERS": 3,
    "BEARING": 1,
    "ANGLES": 4,
    "STRUTS": 5,
    "SUPPORTS": 6,
    "CONNECTIONS": 30,
    "WELDS": 7,
    "LEADERS": 8,
    "DIMENSIONS": 8,
    "TEXT": 7,
}
_ALIGN = {
    "start": TextEntityAlignment.MIDDLE_LEFT,
    "middle": TextEntityAlignment.MIDDLE_CENTER,
    "end": TextEntityAlignment.MIDDLE_RIGHT,
}


def _literal(text: str) -> str:
    """In a TEXT entity, %% and ^ start control codes."""
    return (text.replace("%", "%%%") if "%%" in text else text).replace("^", "^ ")


def _xy(point: complex) -> tuple[float, float]:
    return round(point.real, 6), round(point.imag, 6)


def to_dxf(drawings: Sequence[Drawing], notes: Sequence[str], units: str) -> bytes:
    factor = 1 / MM if units == "SI" else 1.0
    document = new("R2018", units=dxf_units.MM if units == "SI" else dxf_units.IN)
    document.styles.get("Standard").dxf.font = "arial.ttf"  # txt.shx lacks most alphabets
    for layer, colour in _COLOURS.items():
        document.layers.add(layer, color=colour)
    space, level = document.modelspace(), 0.0

    def write(label: Label, height: float) -> None:
        text = space.add_text(
            _literal(label.text), height=height, rotation=label.angle, dxfattribs={"layer": "TEXT"}
        )
        text.set_placement(_xy(label.at), align=_ALIGN[label.align])

    for drawing in drawings:
        point = drawing.point * factor
        height = 5 * point
        drawn = (
            label_of(p, drawing.point) if isinstance(p, Dimension) else p for p in drawing.parts
        )
        low, high = bounds([p * factor for part in drawn for p in outline_of(part, drawing.point)])
        shift = (level - high.imag) * 1j if level else 0j
        for part in (moved(part, shift, factor) for part in drawing.parts):
            if isinstance(part, Path):
                layer = part.layer if part.layer in _COLOURS else "PLATE"
                space.add_lwpolyline(
                    map(_xy, part.points), close=part.closed, dxfattribs={"layer": layer}
                )
            elif isinstance(part, Label):
                write(part, height)
            else:
                style = {
                    "dimtxt": height,
                    "dimasz": height / 2,
                    "dimtsz": height / 2,
                    "dimexo": height / 2,
                    "dimexe": height / 2,
                }
                style |= {
                    "dimgap": height / 3,
                    "dimtad": 0,
                    "dimtmove": 2,
                    "dimdec": 0 if units == "SI" else 2,
                    "dimzin": 8,
                }
                label, (count, equals, _) = label_of(part, point), part.text.rpartition("= ")
                entity = space.add_aligned_dim(
                    _xy(part.start), _xy(part.end), part.offset, text=f"{count}{equals}<>", dimstyle="Standard",
                    override=style | {"dimdsep": ord("."), "dimlfac": 1}, dxfattribs={"layer": "DIMENSIONS"},
                )  # fmt: skip
                entity.dimension.dxf.text_rotation = label.angle
                entity.set_location(_xy(label.at))
                entity.render()
        level = low.imag + shift.imag - 3 * height
        title, _, rest = drawing.caption.partition(". ")
        write(Label(title, complex(low.real, level), "start"), 1.3 * height)
        # At full size, the page's scale means nothing.
        for line in textwrap.wrap(re.sub(r"Scale 1:\d+[.;] ?", "", rest), 110):
            level -= 2.2 * height
            write(Label(line, complex(low.real, level), "start"), height)
        level -= 8 * height
    height = 5 * factor * drawings[0].point
    for n, note in enumerate(notes):
        write(Label(note, (level - (2 + 2 * n) * height) * 1j, "start"), height)
    if (box := bbox.extents(space, fast=True)).has_data:
        space.reset_extents(box.extmin, box.extmax)
        document.header["$EXTMIN"], document.header["$EXTMAX"] = box.extmin, box.extmax
        # The view's height must also show the whole width, in a window as narrow as a square.
        document.set_modelspace_vport(1.05 * max(box.size.x, box.size.y), box.center.vec2)
    stream = io.StringIO()
    document.write(stream)
    return stream.getvalue().encode("utf-8")
