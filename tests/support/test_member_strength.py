"""The strength of a frame's tubes and W shapes, by AISC's design examples and by hand."""

import numpy as np
from pytest import approx

from ductwork_cli.codes.aisc360_22.f_flexure import hollow_moment
from ductwork_cli.codes.beam_column import BeamColumn
from ductwork_cli.codes.code_sets import code_set
from ductwork_cli.mechanics.frames.support_frames import Actions
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.shapes import BUNDLED

STEEL = Steel(46e3, 29e6)


def test_a_tube_with_a_noncompact_flange():
    """HSS10X6X3/16 at 50 ksi, by F7-2 with the Manual's Z = 18.0, S = 14.9 and b/t = 31.5."""
    shape = BUNDLED.find("HSS10X6X3/16")
    plastic = 50 * 18.0
    elastic = 50 * 14.9
    root = 580**0.5
    expected = plastic - (plastic - elastic) * (31.5 - 1.12 * root) / (0.28 * root)
    assert hollow_moment(BeamColumn(shape, Steel(50e3, 29e6), 60)) / 1000 == approx(
        expected, rel=3e-3
    )


def strength_ratios(basis, name, length, actions, fy=50e3):
    bar = BeamColumn(BUNDLED.find(name), Steel(fy, 29e6), length)
    return [
        float(limit.ratio())
        for limit in code_set(basis).steel.strength_limits(bar, Actions(*actions))
    ][:2]


def test_members_by_lrfd():
    """AISC Design Examples E.1 and F.1; and a slender-walled tube worked here by E7 and G4."""
    assert strength_ratios("aisc-2022-lrfd", "W14X132", 360, (893e3, 0.0, 0))[0] == approx(
        1, abs=0.01
    )
    assert strength_ratios("aisc-2022-lrfd", "W18X50", 210, (0.0, 0.9 * 320 / 1.3 * 12e3, 0))[
        0
    ] == approx(1, abs=0.01)
    # HSS10X6X3/16: A = 5.37, ry = 2.52, t = 0.174, h/t = 54.5; its b/t of 31.5 is not slender.
    stress = 50 * 0.658 ** (50 * (120 / 2.52) ** 2 / (np.pi**2 * 29000))
    root = 1.38 * 1.4 * (29000 / stress) ** 0.5 / 54.5
    area = 5.37 - 2 * 54.5 * 0.174**2 * (1 - (1 - 0.2 * root) * root)
    shear = 0.9 * 0.6 * 50e3 * 2 * 54.5 * 0.174**2
    assert strength_ratios(
        "aisc-2022-lrfd", "HSS10X6X3/16", 120, (900 * stress * area, 0.0, shear)
    ) == approx([1, 1], abs=0.005)


def test_a_w_shape_by_the_rules_of_1989():
    """W10X33 (S = 35.0, d/Af = 2.81) over 30 ft: F1-8 governs; H1-1 with Cm = 1; F4-1."""
    allowed = 12e6 / (360 * 2.81)
    euler = 12 * np.pi**2 * 29e6 / 23
    column = euler / (360 / 1.94) ** 2
    strong = euler / (360 / 4.19) ** 2
    found = strength_ratios(
        "asd-1989",
        "W10X33",
        360,
        (9.71 * 0.3 * column, 35.0 * 0.5 * allowed, 0.4 * 36e3 * 9.73 * 0.29),
        36e3,
    )
    assert found == approx([0.3 + 0.5 / (1 - 0.3 * column / strong), 1], rel=5e-3)


def test_a_deep_tube_buckles_sideways():
    """By F7.4: midway along the inelastic line, and at twice Lr."""
    shape = BUNDLED.find("HSS12X2X1/4")
    plastic = 46e3 * shape.Zx
    onset = 0.7 * 46e3 * shape.Ix / 6
    twist = 29e6 * (shape.Iy / shape.area) ** 0.5 * (shape.J * shape.area) ** 0.5
    compact = 0.13 * twist / plastic
    limit = 2 * twist / onset
    moments = [
        hollow_moment(BeamColumn(shape, STEEL, x)) for x in ((compact + limit) / 2, 2 * limit)
    ]
    assert moments == approx([(plastic + onset) / 2, onset / 2])
