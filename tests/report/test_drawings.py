"""The drawings, as they are written to SVG and DXF. Text is measured in Pillow's own sans serif."""

import io
import random
import re
from functools import cache

import ezdxf
import pytest
from pytest import approx

import ductwork_cli
from ductwork_cli.rectangular.views.drawings.drawing_set import drawing_set
from ductwork_cli.rectangular.views.tables.design_tables import material_table
from ductwork_cli.report.drawings.dxf import to_dxf
from ductwork_cli.report.drawings.geometry import Dimension, Label, Polyline
from ductwork_cli.report.verdict import beside_verdict
from tests.builders.ducts import DUCT_WITH_CONNECTIONS
from tests.builders.helpers import SIDES, changed
from tests.oracles.lettering import overprinted, overprinted_on_the_page, text_box

FAMILIES = (
    ("L3X3X1/4", "L4X3X1/4"),
    ("FB5X1/2", "FB6X1/2"),
    ("C6X8.2", "C8X11.5"),
    ("HSS6X3X1/4", "HSS6X4X1/4"),
    ("WT5X11", "WT6X13"),
    ("MC8X20", "MC10X22"),
    ("W8X18", "W10X22"),
    ("W12X26", "W14X43"),
)
WIDTHS = (3, 4, 6, 9, 12, 18, 28, 40)  # ft
IN_SI = {
    "pressure__operating_vacuum": "5 kPa",
    "pressure__operating_pressure": "4 kPa",
    "pressure__excursion_vacuum": "7 kPa",
    "pressure__excursion_pressure": "6 kPa",
    "loads__ash": "5 kPa",
    "loads__lagging": "0.25 kPa",
    "wind__gust_speed": "58 m/s",
    "wind__top_elevation": "18 m",
    "snow__ground": "1 kPa",
    "plate__thickness": "6 mm",
    "plate__spacing": "750 mm",
    "plate__end_spacing": "500 mm",
}
SEEDS = range(len(WIDTHS))
CAPITAL_HEIGHT = 0.72  # of an em: a DXF gives the height of its text by its capitals


@cache
def drawn(seed):
    dice = random.Random(seed)
    width = WIDTHS[seed]
    height = max(3, round(width * dice.uniform(0.6, 1), 1))
    pinned = seed in (1, 4, 6)
    sections = dict(zip(SIDES, FAMILIES[seed] * 2, strict=True))
    duct = {
        "duct__span": f"{dice.uniform(12, 60):.1f} ft",
        "stiffeners__sections": sections,
        "stiffeners__corners": "pinned" if pinned else "rigid",
        "bearing__sections": sections if seed < 5 else "W14X53",
    }
    if seed == 2:
        lengths = dict(zip(SIDES, ("5 ft", "7 ft", "6 ft", "6.5 ft"), strict=True))
        duct |= {"duct__width": None, "duct__height": None, "duct__sides": lengths}
        duct |= {"bearing__lateral": "bumpers"}
    else:
        duct |= {"duct__width": f"{width} ft", "duct__height": f"{height} ft"}
    if seed == 4:
        duct["plate__spacing"] = dict(zip(SIDES, ("40", "20", "20", "40"), strict=True))
        duct |= {"wind__gust_speed": "0", "seismic__sds": "0.1"}
    if seed > 4:
        duct |= {"struts__bays_across": str(seed - 3), "struts__bays_high": str(seed - 4)}
        duct |= {"struts__diagonals": "yes", "stiffeners__unbraced_length": "60 in"}
    if seed % 2:
        duct |= {"units": "SI"} | IN_SI
    result = ductwork_cli.run(changed(DUCT_WITH_CONNECTIONS, duct))
    assert result.units == ("SI" if seed % 2 else "US")
    return result, drawing_set(result)


@pytest.mark.parametrize("seed", SEEDS)
def test_no_label_overprints_another_on_the_page(seed):
    for drawing in drawn(seed)[1]:
        assert not overprinted_on_the_page(drawing), drawing.caption


@pytest.mark.parametrize("seed", SEEDS)
def test_no_label_overprints_another_in_the_dxf(seed):
    result, drawings = drawn(seed)
    data = to_dxf(drawings, ["A note", "Another"], result.units)
    space = ezdxf.read(io.StringIO(data.decode())).modelspace()
    boxes = []
    for text in space.query("TEXT"):
        at = complex(*text.dxf.align_point.vec2)
        em = text.dxf.height / CAPITAL_HEIGHT
        boxes.append(text_box(text.dxf.text, at, em, text.dxf.rotation, text.dxf.halign / 2))
    written = []
    for dimension in space.query("DIMENSION"):
        (text,) = dimension.get_geometry_block().query("MTEXT")
        at = complex(*text.dxf.insert.vec2)
        em = text.dxf.char_height / CAPITAL_HEIGHT
        boxes.append(text_box(text.text, at, em, text.get_rotation(), 0.5))
        written.append(text.text)
    assert not overprinted(boxes)
    assert written == [p.text for one in drawings for p in one.parts if isinstance(p, Dimension)]


@pytest.mark.parametrize("seed", SEEDS)
def test_the_marks_are_those_of_the_bill(seed):
    result, drawings = drawn(seed)
    words = " ".join(p.text for one in drawings for p in one.parts if isinstance(p, Label))
    billed = [row[0] for row in material_table(result).rows if row[0]]
    assert sorted(set(re.findall(r"\b[PSBATKC]\d+\b", words))) == sorted(billed)
    assert [line["mark"] for line in result.to_dict()["bill"] if line["mark"]] == billed
    details = [one for one in drawings if one.caption.startswith("Detail")]
    assert all(any(getattr(p, "layer", "") == "WELDS" for p in one.parts) for one in details)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_dimensions_of_each_wall_lead_to_its_stations(seed):
    result, drawings = drawn(seed)
    for side, name in enumerate(SIDES):
        own, opposite = (
            [one for one in drawings if re.match(f"(Plan|Elevation) of the {wall}", one.caption)]
            for wall in (name, SIDES[side - 2])
        )
        stations = [0.0]
        for part in (own or opposite)[0].parts:
            if isinstance(part, Dimension) and part.start.imag:
                number = int(part.text.split()[0]) if " at " in part.text else 1
                step = abs(part.end - part.start) / number
                stations += [stations[-1] + step * (n + 1) for n in range(number)]
        assert stations == approx(result.layouts[side].stations())


def test_pipes_that_cross_are_not_passed_over_in_silence():
    said = (" ".join(map(str, beside_verdict(drawn(seed)[0]))) for seed in (0, 7))
    assert ["pipes cross" in words for words in said] == [False, True]


@pytest.mark.parametrize("seed", (0, 2, 3))
def test_rigid_members_meet_at_each_corner(seed):
    """The outer tip of each side member lies on the end of the top or bottom member."""
    section = drawn(seed)[1][0]
    top, right, bottom, left = (
        p.points for p in section.parts if isinstance(p, Polyline) and p.layer == "STIFFENERS"
    )
    for post in (right, left):
        for tip in post[1:3]:
            assert min(abs(tip - p) for p in (*top, *bottom)) < 1e-9
