"""Strips of plate and their spacing, against closed forms and tests/oracles/rader_1986."""

import numpy as np
from pytest import approx

from ductwork_cli.mechanics.plates import drawn_plate, plate
from ductwork_cli.mechanics.plates.spacing import divide
from tests.builders.seeded import QUIET, throws
from tests.oracles.rader_1986 import rader

pytestmark = QUIET


def test_a_held_strip():
    for dice in throws(80):
        psf = dice.spread(1, 3000)
        span = dice.spread(12, 90)
        t = dice.spread(0.1, 0.8)
        membrane, bending, sag = plate.held_strip(-psf / 144, span, t, 29e6, 0.3)
        expected = rader.strip(psf, span, t, 29000, 0.3)
        assert (bending / 1000, sag) == approx(expected[1:], rel=2e-5)
        assert membrane / 1000 == approx(expected[0], rel=5e-3 if sag < 0.06 * t else 1e-4)


def test_the_membrane_force_of_a_wall_is_the_root_of_its_cubic():
    """docs/plate.md: n εcr = ε + εg/(1 + 0.95 n)², which with x = 1 + 0.95 n is a cubic."""
    for dice in throws(150):
        wall = drawn_plate.wall("", dice.spread(1e-3, 3), 200, dice.spread(0.1, 0.8), 60, 32e6)
        wall = wall._replace(least_force_ratio=-1 / 0.95)
        strain = dice.pick(-1, 1) * dice.spread(1e-6, 3e-3)
        unit = wall.critical_strain
        x = np.roots([1, -1 - 0.95 * strain / unit, 0, -0.95 * wall.draw_in() / unit])
        x = x[abs(x.imag) < 1e-12].real.max()
        linear = wall.load * 60**4 / (384 * wall.rigidity)
        assert drawn_plate.drawn_strip(wall, strain).deflection == approx(linear / x, rel=1e-6)


def test_a_wall_narrower_than_its_spacing():
    """Each corner has half of it, and its strain is the mean of theirs."""
    wall = drawn_plate.wall("", 1.0, 30, 0.25, 60, 32e6)
    assert wall.edge_width == 15
    assert drawn_plate.wall_strain(wall, -9e3, 3e3, 30e6) == approx(-1e-4)


def test_walls_that_do_not_settle_give_no_number(monkeypatch):
    monkeypatch.setattr(drawn_plate, "_MOST_STEPS", 1)
    walls = [drawn_plate.wall("", 2.0, 200, 0.25, 60, 32e6)] * 4
    assert np.isnan(drawn_plate.corner_stresses(walls, [1.4] * 4, [0.0] * 4, 29e6)).all()


def test_a_span_divides_into_panels_that_fill_it():
    """Rader §3. A side at twice the closest spacing stands on every other line of that one's grid."""
    for dice in throws(150):
        span = dice.pick(120, 150, 200, 330, 570)
        side = dice.pick(96, 144, 300)
        end = dice.pick(24, 30, 36)
        d = {"span": span / 12, "sides": [side / 12], "spacing": [48, 96], "end_spacing": [end] * 2}
        close, wide = (divide(span, side, spacing, end, 48) for spacing in (48, 96))
        assert [x.stiffeners + 1 for x in (close, wide)] == [rader.panels(d, n) for n in (0, 1)]
        inner = close.interior_panels * close.interior_spacing
        assert (close.end_panels * close.end_spacing + inner, close.interior_length) == approx(
            (span, inner)
        )
        assert wide.interior_spacing == approx(min(2 * close.interior_spacing, inner))
