"""The values of Fermilab engineering note MD-Eng-55, as printed or as recomputed."""

import pytest
from pytest import approx

from ductwork_cli.codes.aisc_asd.allowables import column_stress
from ductwork_cli.codes.beam_column import BeamColumn
from ductwork_cli.codes.code_sets import code_set
from ductwork_cli.mechanics.beams.continuous import point_reactions
from ductwork_cli.mechanics.frames.support_frames import Actions
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.shapes import BUNDLED
from ductwork_cli.support.design import SupportDesign
from ductwork_cli.support.rules.base_checks import anchor_shear, plate_moment
from ductwork_cli.support.rules.welds import line_weld, weld_force_per_length
from tests.builders.helpers import check
from tests.builders.supports import designed, frame

STEEL = Steel(46e3, 29e6)


# The note's tube has the properties of the 1989 Manual: A = 6.86, S = 12.1, r = 2.31.
TUBE = BUNDLED.find("HSS6X6X5/16")._replace(area=6.86, Ix=36.3, Iy=36.3, tf=0.3125, tw=0.3125)


def test_the_notes_reactions():
    assert 3713 * point_reactions([240], 312) == approx([-1114, 4827], abs=0.5)
    rows = designed().to_dict()["reactions"]
    assert [row["dead_kip"] for row in rows] == approx([5.569, 7.054, 6.683, 2.227], abs=1e-3)


@pytest.mark.parametrize(
    ("length", "moment", "stress"), [(240, 182_400, 15.07), (72, 201_600, 16.66)]
)
def test_the_notes_bending(length, moment, stress):
    limit = next(
        code_set("asd-1989").steel.strength_limits(
            BeamColumn(TUBE, STEEL, length, hinged=True), Actions(0.0, moment, 0)
        )
    )
    assert limit.ratio() == approx(stress / 30.36, rel=1e-3)


def test_the_notes_column():
    assert column_stress(1.2 * 240 / 2.31, STEEL) == approx(9610, abs=5)
    bar = BeamColumn(
        TUBE._replace(Iy=6.86 * 2.31**2, Ix=6.86 * 2.31**2), STEEL, 240, 1.2, True, True
    )
    limit = next(code_set("asd-1989").steel.strength_limits(bar, Actions(5000.0, 0.0, 0)))
    assert limit.ratio() == approx(5000 / 6.86 / 9610, rel=1e-3)


def test_the_notes_welds_base_plate_and_anchors():
    actions = Actions(800, 201_600, 5000)
    bare = line_weld(6, 6, 0)
    gusseted = line_weld(6, 6, 10)
    assert (bare.section_modulus, gusseted.section_modulus) == approx((48, 81.3), abs=0.05)
    assert (
        weld_force_per_length(bare, actions),
        weld_force_per_length(gusseted, actions),
    ) == approx((4253, 2500), rel=1e-3)
    checks = designed().checks
    assert check(checks, "beam-to-column weld", "Weld").capacity == approx(3700, rel=5e-3)
    assert plate_moment(5000, 0, 10, 6) == 12_500
    design = SupportDesign(frame())
    axial = design.model().response(design.cases.strength).column.axial.max()
    plate = check(checks, "base", "Plate")
    assert (plate.demand * 5000 / axial, plate.capacity) == approx((13_330, 27_000), rel=1e-3)
    assert anchor_shear(800, 800) == approx(1131, abs=0.5)
