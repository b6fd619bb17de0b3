"""Loads on one side that seldom govern a whole duct, each alone and by statics."""

import numpy as np
import pytest
from pytest import approx

from ductwork_cli.common.loads.cases import Cases, Combination
from tests.builders.helpers import PSF, design
from tests.oracles.overhung_span import HEIGHT, ICE, WIDTH, overhung


def only(**factors):
    return Cases("normal", [Combination("", **{"dead": 0.0} | factors)])


@pytest.mark.parametrize("on_plate", [True, False])
def test_ice_weighs_on_the_top_the_floor_and_the_span(on_plate):
    duct = overhung(loads__on_lagged_plate="yes" if on_plate else "no")
    loads, ring, cases = duct.basis.loads, duct.ring("stiffeners"), only(ice=0.7)
    inward = 0.7 * 5 * PSF * np.array([1, 0, -1, 0])
    assert [loads.stiffener_load(ring, n, cases) for n in range(4)] == approx(24 * inward)
    assert [loads.plate_load(n, 0.25, 24.0, cases) for n in range(4)] == approx(on_plate * inward)
    assert duct.basis.span.live_load(ring, cases) == approx(0.7 * ICE)


def test_a_strut_hangs_half_on_each_end():
    struts = {"struts__bays_across": "3", "struts__bays_high": "2"}
    duct = overhung(**struts, struts__vertical="Pipe5STD", struts__horizontal="Pipe3STD")
    loads, ring = duct.basis.loads, duct.ring("stiffeners")
    added = [
        loads.dead_load_with_struts(ring, n) - loads.stiffener_dead_load(ring, n) for n in (0, 1)
    ]
    upright, level = (ring.pipes[role].weight for role in ("vertical", "horizontal"))
    assert added == approx([upright * HEIGHT / 2 / (WIDTH / 3), level * WIDTH / 2 / (HEIGHT / 2)])


def test_shaken_ash_covers_more_of_a_bay_between_struts():
    """Ash 2 ft deep on a bay of 4 ft. The uniform load has the same reaction at its foot."""
    struts = {"struts__bays_high": "2", "struts__horizontal": "Pipe3STD"}
    loads = overhung(**struts, loads__ash_density="40").basis.loads
    x = (np.arange(1000) + 0.5) / 2000
    reaction = np.mean(1 - 3 * x**2 + 2 * x**3) / 2  # at the foot, with both ends fixed
    assert loads._ash_in_earthquake(1, 2) == approx(2 * reaction * 0.4 * 80 * PSF, rel=1e-5)


def test_snow_tells_the_tops_combinations_apart():
    cases = Cases("normal", [Combination("bare"), Combination("snow", snow=1.0)])
    assert [len(cases.distinct_on(side)) for side in range(4)] == [2, 1, 1, 1]


def test_a_top_of_1986_is_checked_with_the_unit_down():
    top = design().basis.cases.plates[0]
    assert any(not c.vacuum and not c.pressure for x in top if x.condition == "normal" for c in x)
