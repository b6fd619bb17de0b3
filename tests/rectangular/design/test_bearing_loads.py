"""The least load on a bearing, by statics in plain numbers."""

from pytest import approx

from ductwork_cli.codes.asce7_22.combinations import LoadFactors
from ductwork_cli.common.load_path.bearing_loads import (
    CombinationAtSupport,
    SupportLoads,
    least_on_a_bearing,
    on_a_bearing,
)
from ductwork_cli.rectangular.design.bearings.supports import supports_of
from ductwork_cli.rectangular.design.results.interface_loads import (
    carried,
    interface_loads,
    line_loads,
)
from tests.builders.helpers import ASD_DUCT, NAMED, result

AT = SupportLoads(
    "service",
    1,
    dead=100.0,
    quake=90.0,
    ash=(200.0, 0.0),
    quake_relief=60.0,
    imposed=(7.0, -5.0),
    rocking=20.0,
)


def test_what_acts_beside_the_dead_load_goes_either_way():
    assert [AT.beside_dead(0.7, least) for least in (False, True)] == approx([7 + 14, -5 - 14])


def test_a_bearing_loses_the_couples_of_lateral_load_and_of_a_heavier_side():
    dead = CombinationAtSupport("", 0.9, 0, 0, 0, 0, 0)
    assert on_a_bearing(AT, dead, True, 0.5, 0.02, 0.1) == approx(85 / 2 - 0.5 * 8.5 - 0.02 * 90)
    lifted = AT._replace(dead=-100.0)
    assert on_a_bearing(lifted, dead, True, 0.5, 0.02, 0.1) == approx(-95 / 2 - 0.5 * 9.5 - 1.8)


def test_a_full_duct_tips_before_an_empty_one_if_it_is_tall():
    def least(arm):
        return least_on_a_bearing(AT, [LoadFactors(0.9, quake=1.0)], 0.0, arm, 0.0)[0]

    assert least(0.5) == approx((90 - 25) / 2 - 0.5 * 30)
    assert least(2.0) == approx((270 - 25) / 2 - 2.0 * 90)


def test_a_runs_uplift_is_that_of_its_lightest_support():
    """Under a long overhang the far support is held down, by about w a²/2L less w L/2."""
    run = {
        "duct__span": "10",
        "duct__right_overhang": "30",
        "wind__gust_speed": "0",
        "seismic__sds": "0",
    }
    found = result(ASD_DUCT, **NAMED, **run)
    along = line_loads(found)
    far, near = supports_of(found.basis, carried(found, along))
    assert far.dead == approx(along["dead"].down * (120 / 2 - 360**2 / (2 * 120))) and near.dead > 0
    assert interface_loads(found).least < far.dead / 2


def test_growth_is_that_of_the_longer_sides():
    """Carbon steel grows 2.70 in for 100 ft at 400 °F."""
    sides = {"duct__width": None, "duct__height": None, "duct__sides": ["9", "10", "8", "11"]}
    found = result(**NAMED, **sides, temperature__operating="400")
    assert interface_loads(found).growth["operating"][1:] == approx((0.027 * 9, 0.027 * 11))


def test_either_side_may_be_the_heavier():
    right, left = (
        interface_loads(result(**NAMED, plate__thickness=["1/4", a, "1/4", b])).reactions["dead"]
        for a, b in (("1/2", "1/4"), ("1/4", "1/2"))
    )
    assert left.couple == approx(right.couple) and left.couple > 0
