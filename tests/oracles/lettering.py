"""Finds lettering that is printed over other lettering."""

import cmath
import re
from itertools import combinations, pairwise
from xml.etree import ElementTree

from PIL import ImageFont

from ductwork_cli.report.drawings.geometry import PAGE_WIDTH
from ductwork_cli.report.drawings.svg import to_svg

FONT = ImageFont.load_default(100)


def text_box(text, at, em, angle, anchor):
    """`anchor` is the share of the text that lies before `at`."""
    assert -90 < (angle + 180) % 360 - 180 <= 90, f"{text} is upside down"
    width, turn = FONT.getlength(text) * em / 100, cmath.rect(1, angle * cmath.pi / 180)
    left, right, half = -anchor * width, (1 - anchor) * width, 0.5j * em
    return text, [at + p * turn for p in (left - half, right - half, right + half, left + half)]


def overprinted(boxes):
    def apart(a, b):
        """Whether an edge of the first has all of the second outside it."""
        return any(all(((p - u) / (v - u)).imag < 0 for p in b) for u, v in pairwise([*a, a[0]]))

    return [(s, t) for (s, a), (t, b) in combinations(boxes, 2) if not (apart(a, b) or apart(b, a))]


def overprinted_on_the_page(drawing):
    svg, boxes = ElementTree.fromstring(to_svg(drawing)), []
    for text in svg.findall("{*}text"):
        x, y, turn = map(float, re.findall(r"-?[\d.]+", text.get("transform")))
        anchor = {"start": 0, "middle": 0.5, "end": 1}[text.get("text-anchor")]
        boxes.append(text_box(text.text, complex(x, -y), 7.5, -turn, anchor))
    assert boxes and float(svg.get("width")[:-2]) <= PAGE_WIDTH + 8, drawing.caption
    return overprinted(boxes)
