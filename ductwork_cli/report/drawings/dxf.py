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

from .geometry import (
    Bounds,
    Dimension,
    Drawing,
    Label,
    Polyline,
    bounds,
    label_of,
    moved,
    outline_of,
)

# AutoCAD's colour numbers, by layer.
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
_ALIGNMENTS = {
    "start": TextEntityAlignment.MIDDLE_LEFT,
    "middle": TextEntityAlignment.MIDDLE_CENTER,
    "end": TextEntityAlignment.MIDDLE_RIGHT,
}
_TEXT_HEIGHT = 5  # points, at the drawing's scale on paper
_CAPTION_WIDTH = 110  # letters


def _literal(text: str) -> str:
    """The text with %% and ^ escaped, since in a TEXT entity they start control codes."""
    if "%%" in text:
        text = text.replace("%", "%%%")
    return text.replace("^", "^ ")


def _xy(point: complex) -> tuple[float, float]:
    return round(point.real, 6), round(point.imag, 6)


class _DxfFile:
    """A DXF that is filled from the top down. Its lengths are inches, or millimetres in SI."""

    def __init__(self, units: str) -> None:
        self.metric = units == "SI"
        self.per_inch = 1 / MM if self.metric else 1.0
        self.document = new("R2018", units=dxf_units.MM if self.metric else dxf_units.IN)
        self.document.styles.get("Standard").dxf.font = "arial.ttf"  # txt.shx lacks most alphabets
        for layer, colour in _COLOURS.items():
            self.document.layers.add(layer, color=colour)
        self.space = self.document.modelspace()
        self.level = 0.0  # the y under all that has been added

    def add_drawing(self, drawing: Drawing) -> None:
        """Adds a drawing and its caption. The first keeps its own origin."""
        point = drawing.point * self.per_inch
        text_height = _TEXT_HEIGHT * point
        extent = self._extent(drawing)
        shift = (self.level - extent.upper_right.imag) * 1j if self.level else 0j
        for in_inches in drawing.parts:
            part = moved(in_inches, by=shift, factor=self.per_inch)
            if isinstance(part, Polyline):
                self._add_path(part)
            elif isinstance(part, Label):
                self._add_label(part, text_height)
            else:
                self._add_dimension(part, point)
        self.level = extent.lower_left.imag + shift.imag
        self._add_caption(drawing.caption, extent.lower_left.real, text_height)

    def add_notes(self, notes: Sequence[str], point: float) -> None:
        """Adds lines of text at the foot, lettered as a drawing with this `point` is."""
        text_height = _TEXT_HEIGHT * self.per_inch * point
        for line, note in enumerate(notes):
            y = self.level - (2 + 2 * line) * text_height
            self._add_label(Label(note, y * 1j, "start"), text_height)

    def zoom_to_extents(self) -> None:
        """Makes the file open with all of it in view."""
        extents = bbox.extents(self.space, fast=True)
        if not extents.has_data:
            return
        self.space.reset_extents(extents.extmin, extents.extmax)
        self.document.header["$EXTMIN"] = extents.extmin
        self.document.header["$EXTMAX"] = extents.extmax
        # The view's height must also show the whole width, in a window as narrow as a square.
        view_height = 1.05 * max(extents.size.x, extents.size.y)
        self.document.set_modelspace_vport(view_height, extents.center.vec2)

    def _extent(self, drawing: Drawing) -> Bounds:
        points = []
        for part in drawing.parts:
            drawn = label_of(part, drawing.point) if isinstance(part, Dimension) else part
            points += [corner * self.per_inch for corner in outline_of(drawn, drawing.point)]
        return bounds(points)

    def _add_path(self, path: Polyline) -> None:
        layer = path.layer if path.layer in _COLOURS else "PLATE"
        points = map(_xy, path.points)
        self.space.add_lwpolyline(points, close=path.closed, dxfattribs={"layer": layer})

    def _add_label(self, label: Label, height: float) -> None:
        text = self.space.add_text(
            _literal(label.text), height=height, rotation=label.angle, dxfattribs={"layer": "TEXT"}
        )
        text.set_placement(_xy(label.at), align=_ALIGNMENTS[label.align])

    def _add_dimension(self, dimension: Dimension, point: float) -> None:
        text_height = _TEXT_HEIGHT * point
        style = {
            "dimtxt": text_height,
            "dimasz": text_height / 2,  # the size of an arrow
            "dimtsz": text_height / 2,  # and of the tick that replaces it
            "dimexo": text_height / 2,  # an extension line's gap
            "dimexe": text_height / 2,  # and its overshoot
            "dimgap": text_height / 3,  # around the text
            "dimtad": 0,  # the text is centred on its location
            "dimtmove": 2,  # and is moved there with no leader
            "dimdec": 0 if self.metric else 2,  # decimals
            "dimzin": 8,  # no trailing zeros
            "dimdsep": ord("."),
            "dimlfac": 1,  # lengths are as drawn
        }
        words, equals_sign, _length = dimension.text.rpartition("= ")
        entity = self.space.add_aligned_dim(
            p1=_xy(dimension.start),
            p2=_xy(dimension.end),
            distance=dimension.offset,
            text=f"{words}{equals_sign}<>",  # the CAD program writes the length in place of <>
            dimstyle="Standard",
            override=style,
            dxfattribs={"layer": "DIMENSIONS"},
        )
        label = label_of(dimension, point)
        entity.dimension.dxf.text_rotation = label.angle
        entity.set_location(_xy(label.at))
        entity.render()

    def _add_caption(self, caption: str, left: float, text_height: float) -> None:
        title, _, remarks = caption.partition(". ")
        self.level -= 3 * text_height
        self._add_label(Label(title, complex(left, self.level), "start"), 1.3 * text_height)
        # At full size, the page's scale means nothing.
        remarks = re.sub(r"Scale 1:\d+[.;] ?", "", remarks)
        for line in textwrap.wrap(remarks, _CAPTION_WIDTH):
            self.level -= 2.2 * text_height
            self._add_label(Label(line, complex(left, self.level), "start"), text_height)
        self.level -= 8 * text_height


def to_dxf(drawings: Sequence[Drawing], notes: Sequence[str], units: str) -> bytes:
    """The bytes of a DXF file with the drawings, and the notes under the last."""
    dxf = _DxfFile(units)
    for drawing in drawings:
        dxf.add_drawing(drawing)
    dxf.add_notes(notes, drawings[0].point)
    dxf.zoom_to_extents()
    stream = io.StringIO()
    dxf.document.write(stream)
    return stream.getvalue().encode("utf-8")
