"""A frame's loads, base and friction, by statics and docs/support.md."""

from math import sqrt

import numpy as np
import pytest
from pytest import approx

from ductwork_cli.rectangular.design.results.interface_loads import line_loads
from ductwork_cli.support.design import SupportDesign
from ductwork_cli.support.joint import line_weld, weld_force_per_length
from ductwork_cli.support.reactions import LineLoads, along_the_duct, supports
from ductwork_cli.support.rules import FrameRules, plate_moment
from tests.builders.helpers import result
from tests.builders.supports import frame


@pytest.mark.parametrize("ice", [0, 5])
def test_a_named_ducts_loads(ice):
    duct = result("small-gauge-duct", loads__ice=str(ice), loads__ash="40", seismic__sds="0.5")
    rows, found = line_loads(duct), along_the_duct(frame(), duct)
    weight = rows["dead"].down + 40 / 144 * duct.session.lengths[2]
    assert found.quake == approx(duct.basis.site.seismic_coefficient() * weight)
    assert found.snow == approx(rows["snow"].down + ice / 144 * sum(duct.session.lengths))


def test_the_least_live_load_is_that_on_the_overhang_alone():
    """So slight a load that its reactions are under a pound."""
    found = list(supports(frame(), LineLoads(0.0, 0.001, 0.0, 0.0)))[1]
    assert found.live == approx((0.001 * 240 / 2, -0.001 * 120**2 / 2 / 240))


def test_a_base_moment_bends_the_plate_beyond_eight_tenths_of_the_column():
    assert plate_moment(0.0, 9000.0, 18.0, 10.0) == approx(9000 / 18 * (18 - 8) / 2)


def test_the_columns_weld_and_friction_on_a_slender_tube():
    tubes = {"frame__column": "HSS12X4X1/4", "frame__beam": "HSS16X4X3/16"}
    design = SupportDesign(frame(**tubes, frame__friction="0.2", frame__base="fixed"))
    rules, cases, beam = (
        FrameRules(design.file, *design.members),
        design.cases[1],
        design.members[1],
    )
    assert all(bar.sways for bar in rules.bars())
    response, loads = rules.response(cases), rules.loads(cases)
    limits = list(rules._strength_limits(response, loads))
    found = {limit.id: limit.demand for limit in limits}
    at_base = response.column._replace(moment=response.base)
    assert found["column_weld"] == approx(weld_force_per_length(line_weld(12, 4, 0), at_base))
    upright = next(limit.demand for limit in limits if limit.member == "beam")
    moment = 0.2 * (np.abs(loads.vertical) / 2 + loads.couple / 54) * (72 - 54) / 2
    acting = 1.4 * sqrt(29e3 / 46) / ((16 - 3 * beam.tw) / beam.tw)
    assert found["friction"] - upright == approx(moment * 1.67 / (46e3 * acting * beam.Iy / 2))


def test_lateral_load_lies_where_it_is_worst():
    """The first support takes it from the span and the overhang, and the second from the span."""
    found = supports(frame(run__point_loads=None), LineLoads(0.0, 0.0, 2.0, 3.0))
    reach = [240 / 2 + 120 + 120**2 / 2 / 240, 240 / 2]
    lateral = [(at.wind, at.quake) for at in found if at.stage == "service"]
    assert np.array(lateral) == approx(np.outer(reach, [2, 3]))
