"""Finds lettering that is printed over other lettering.

Text is measured in Pillow's own sans serif, and not by the product's table of widths. Positions
are complex numbers, x + iy, with y up.
"""

import cmath
import re
from itertools import combinations, pairwise
from typing import NamedTuple
from xml.etree import ElementTree

from PIL import ImageFont

from ductwork_cli.report.drawings.geometry import PAGE_WIDTH
from ductwork_cli.report.drawings.svg import to_svg

FONT_SIZE = 100
FONT = ImageFont.load_default(FONT_SIZE)
SHARE_BEFORE_ANCHOR = {"start": 0, "middle": 0.5, "end": 1}


class TextBox(NamedTuple):
    """A text, with the corners of the space that it takes, anticlockwise."""

    text: str
    corners: list[complex]


def text_box(text, at, em, angle, anchor):
    """The box of a text `em` high, at `angle` degrees. `anchor` is the share of it before `at`."""
    assert -90 < (angle + 180) % 360 - 180 <= 90, f"{text} is upside down"
    width = FONT.getlength(text) * em / FONT_SIZE
    left = -anchor * width
    right = (1 - anchor) * width
    half_height = 0.5j * em
    level = (left - half_height, right - half_height, right + half_height, left + half_height)
    turn = cmath.rect(1, angle * cmath.pi / 180)
    return TextBox(text, [at + corner * turn for corner in level])


def _has_separating_edge(box, other):
    """Whether an edge of the first box has all of the second on its outer, right side."""
    for start, end in pairwise([*box.corners, box.corners[0]]):
        if all(((corner - start) / (end - start)).imag < 0 for corner in other.corners):
            return True
    return False


def overprinted(boxes):
    """The pairs of texts whose boxes overlap, by the separating axis theorem."""
    return [
        (first.text, second.text)
        for first, second in combinations(boxes, 2)
        if not (_has_separating_edge(first, second) or _has_separating_edge(second, first))
    ]


def overprinted_on_the_page(drawing):
    """The pairs of texts that overlap in a drawing's SVG, which must also fit the page."""
    svg = ElementTree.fromstring(to_svg(drawing))
    boxes = []
    for text in svg.findall("{*}text"):
        x, y_down, clockwise = map(float, re.findall(r"-?[\d.]+", text.get("transform")))
        anchor = SHARE_BEFORE_ANCHOR[text.get("text-anchor")]
        at = complex(x, -y_down)
        boxes.append(text_box(text.text, at, em=7.5, angle=-clockwise, anchor=anchor))
    width = float(svg.get("width").removesuffix("pt"))
    assert boxes and width <= PAGE_WIDTH + 8, drawing.caption
    return overprinted(boxes)
