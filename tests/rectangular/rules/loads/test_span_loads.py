"""The loads along a whole duct, by statics: wind, uplift and the webs' shear."""

import pytest
from pytest import approx

from ductwork_cli.common.loads.cases import Cases, Combination, on
from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.design.selection.rings import ring_of
from ductwork_cli.rectangular.rules.checks.analysis import RingAnalysis
from ductwork_cli.rectangular.rules.parts.box import shear_factor
from ductwork_cli.shapes import BUNDLED
from tests.builders.helpers import ASD_DUCT, PSF, example

TEES = [BUNDLED.find("WT6X13")] * 4


@pytest.mark.parametrize("sides", [(16, 14.56, 12, 14), (12, 14, 16, 14.56)])
def test_lateral_load_takes_the_taller_side_and_the_narrower_base(sides):
    session = example(
        duct__width=None, duct__height=None, duct__sides=[*map(str, sides)], wind__speed="0"
    )
    basis = basis_for(session)
    assert (basis.session.tallest, basis.session.narrowest) == approx((12 * 14.56, 144))
    assert basis.span.lateral_wind() == approx(2 * 20 * PSF * (12 * 14.56 + 24))
    ring = ring_of(basis_for(session), "bearing", TEES)
    for side in (1, 3):
        assert basis.span.web_force(ring, 100, side) == approx(
            shear_factor(session, side) * 100 * 570 / 4
        )


@pytest.mark.parametrize("spacing", [(30, 30, 30, 60), (30, 60, 30, 30)])
def test_a_webs_tension_field_starts_at_the_nearest_stiffener(spacing):
    """§2.6.2.2. Bracing is outside the 1986 sum, and inside the bill's."""
    changes = {"plate__spacing": [*map(str, spacing)], "loads__bracing_weight": "2000"}
    for sample, apart in (("published-example", 2000), (ASD_DUCT, 0)):
        session = example(sample, **changes, stiffeners__corners="pinned")
        found = basis_for(session).span.web_force(
            ring_of(basis_for(session), "stiffeners", TEES), 100
        )
        assert found == approx((100 * (570 - 30) + apart) / 4)


def test_wind_that_lifts_a_1986_duct():
    """30 psf of least wind, against the shell alone: 1/32 in of plate and four L3X3X1/4."""
    session = example(
        wind__speed="0", wind__minimum="30", plate__thickness="1/32", loads__lagging="0",
        plate__corrosion_allowance="0",
    )  # fmt: skip
    basis, ring = basis_for(session), ring_of(basis_for(session), "stiffeners", TEES)
    shell = 490 / 1728 / 32 * 624 + 4 * 4.9 / 12
    for pushed, lift, down in (((), 30, 0), ((2,), 60, 0), ((0,), 0, 60)):
        blown = Combination("", wind_in=on(*pushed), wind_out=on(*{0, 2} - set(pushed)))
        cases = Cases("wind_seismic", [blown])
        assert basis.span.uplift(ring, cases) == approx(max(lift - shell, 0))
        assert basis.span.wind_down(cases) == approx(down)


def test_the_1986_girder_takes_the_whole_wind_and_names_where_it_presses():
    blown = basis_for(
        example(duct__top_slope="40", duct__bottom_slope="40")
    ).cases.girder_combinations()[-1]
    assert {(c.wind_in[::2], c.wind_out[::2]) for c in blown} == {
        ((top, bottom), (1 - top, 1 - bottom)) for top in (0, 1) for bottom in (0, 1)
    }
    assert all(("top" in c.name, "bottom" in c.name) == c.wind_in[::2] for c in blown)


def test_the_slightest_uplift_bends_the_girder_upward_and_pulls_on_the_bearings():
    """Suction on the top exceeds the shell's weight by half a pound an inch."""
    session = example(
        ASD_DUCT, wind__gust_speed=None, wind__top_elevation=None, wind__exposure=None,
        wind__design_pressure="10", wind__design_suction="100", bearing__lateral=None,
    )  # fmt: skip
    basis, ring = basis_for(session), ring_of(basis_for(session), "bearing", TEES)
    cases = Cases(
        "wind_seismic", [Combination("", dead=99.5 / basis.span.shell_weight(ring), wind_out=on(0))]
    )
    assert basis.span.uplift(ring, cases) == approx(0.5)
    shears = [
        x.demand
        for x in basis.girder.upright_limits(ring, [30] * 4, cases)
        if "end panels" in x.check
    ]
    assert min(shears) == approx(0.5 * 570 / 4)
    assert RingAnalysis(basis, ring, cases).bearing_reactions[1] == approx(-0.5 * 570 / 4)
    midspan = cases.like([c._replace(near_support=0.0) for c in cases])
    assert basis.plate.girder_forces(ring, midspan)[0] == approx(0.5 * 570**2 / 8 / (2 * 168))
