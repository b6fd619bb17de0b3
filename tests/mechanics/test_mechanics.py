"""Beams and plate strips, against the closed forms of tests/oracles/rader_1986 and plain integration."""

from math import pi
from types import SimpleNamespace

import numpy as np
from pytest import approx

from ductwork_cli.mechanics.beams import beam
from ductwork_cli.mechanics.beams.beam import Beam
from ductwork_cli.mechanics.cyclic import solve_round
from ductwork_cli.mechanics.plates import drawn_plate, plate
from ductwork_cli.mechanics.plates.spacing import divide
from tests.builders.seeded import QUIET, throws
from tests.oracles.rader_1986 import rader, ring

pytestmark = QUIET


def test_a_held_strip():
    for dice in throws(80):
        psf, span, t = dice.spread(1, 3000), dice.spread(12, 90), dice.spread(0.1, 0.8)
        membrane, bending, sag = plate.held_strip(-psf / 144, span, t, 29e6, 0.3)
        expected = rader.strip(psf, span, t, 29000, 0.3)
        assert (bending / 1000, sag) == approx(expected[1:], rel=2e-5)
        assert membrane / 1000 == approx(expected[0], rel=5e-3 if sag < 0.06 * t else 1e-4)


def test_the_fixed_end_moment_of_a_beam_column():
    member = SimpleNamespace(length=1, ei=1 / pi**2)
    for share in (0.1, 0.5, 0.95):
        exact = 12 * ring.second_order_fixed_moment(member, 1, share)
        assert beam.fixed_end_amplifier(share, "") == approx(exact, rel=5e-4 * share**4 + 1e-8)


def integrated(b, stiffness, share, steps=120):
    """Moments and deflections at stations, from EI y″ = −(M + P y) by finite differences. Shear
    adds the simple span's moment over G Aw to the first-order shape."""
    x, step = np.linspace(0, b.length, steps + 1)[1:-1], b.length / steps
    simple = b.load * x * (b.length - x) / 2
    for place, force in b.points:
        simple += force * np.minimum(x * (1 - place), place * (b.length - x))
    moment = simple + b.start + (b.end - b.start) * x / b.length
    unit = np.eye(steps - 1)
    curvature = (2 * unit - np.eye(steps - 1, k=1) - np.eye(steps - 1, k=-1)) / step**2
    right = moment / stiffness + curvature @ simple * (b.shear_flexibility or 0)
    return moment, np.linalg.solve(curvature - share * (pi / b.length) ** 2 * unit, right)


def test_a_beam_column_with_struts_and_shear():
    for dice in throws(60):
        bays, load = dice.pick(1, 1, 2, 3, 4), dice.uniform(-1, 1)
        points = tuple(
            (n / bays, -100 * load / bays * dice.uniform(0.3, 1)) for n in range(1, bays)
        )
        ends = (dice.uniform(-1500, 1500) * dice.pick(0.1, 1) for _ in range(2))
        b, share = Beam(100.0, load, *ends, points, dice.pick(None, 2e-4)), dice.uniform(0, 0.8)
        moment, sag = integrated(b, 1e6, share)
        assert beam.largest_deflection(b, 1e6, share) == approx(abs(sag).max(), rel=2e-3)
        assert beam.deflection_at(b, 1e6, share, 0.3) == approx(sag[35], abs=2e-3 * abs(sag).max())
        moment = [b.start, *moment, b.end]
        assert np.max([*map(beam.extreme_moments, beam.bays(b))], axis=0) == approx(
            [max(*moment, 0), -min(*moment, 0)], abs=0.2
        )


def test_a_beam_at_its_euler_load_has_no_deflection_to_offer():
    shares = np.array([0.0, 1.0, 1.5])
    assert beam.largest_deflection(Beam(100.0, 1.0), 1e6, shares) == approx(
        [5 * 100 / 384, np.inf, np.inf]
    )


def test_four_equations_round_a_duct():
    dice = np.random.default_rng(0)
    own, link, right = dice.uniform(3, 9, 4), dice.random(4), dice.normal(size=4)
    beside = np.roll(np.diag(link), 1, axis=1)
    assert solve_round(own, link, right) == approx(
        np.linalg.solve(np.diag(own) + beside + beside.T, right)
    )


def test_the_membrane_force_of_a_wall_is_the_root_of_its_cubic():
    """docs/plate.md: n εcr = ε + εg/(1 + 0.95 n)², which with x = 1 + 0.95 n is a cubic."""
    for dice in throws(150):
        wall = drawn_plate.wall("", dice.spread(1e-3, 3), 200, dice.spread(0.1, 0.8), 60, 32e6)
        wall, strain = wall._replace(least=-1 / 0.95), dice.pick(-1, 1) * dice.spread(1e-6, 3e-3)
        unit = wall.critical_strain
        x = np.roots([1, -1 - 0.95 * strain / unit, 0, -0.95 * wall.draw_in() / unit])
        x = x[abs(x.imag) < 1e-12].real.max()
        linear = wall.load * 60**4 / (384 * wall.rigidity)
        assert drawn_plate.drawn_strip(wall, strain).deflection == approx(linear / x, rel=1e-6)


def test_a_wall_narrower_than_its_spacing():
    """Each corner has half of it, and its strain is the mean of theirs."""
    wall = drawn_plate.wall("", 1.0, 30, 0.25, 60, 32e6)
    assert wall.edge == 15
    assert drawn_plate.wall_strain(wall, -9e3, 3e3, 30e6) == approx(-1e-4)


def test_walls_that_do_not_settle_give_no_number(monkeypatch):
    monkeypatch.setattr(drawn_plate, "_MOST_STEPS", 1)
    walls = [drawn_plate.wall("", 2.0, 200, 0.25, 60, 32e6)] * 4
    assert np.isnan(drawn_plate.corner_stresses(walls, [1.4] * 4, [0.0] * 4, 29e6)).all()


def test_a_buckled_neighbour_is_held_to_its_euler_load():
    assert beam.fixed_end_amplifier(1.05, "") == approx(12 / pi**2, rel=5e-4)  # tan u is infinite


def test_the_peak_deflection_of_each_of_many_beams():
    """Under one end moment it is M L²/(9 √3 EI), which lies between the stations."""
    start, end = np.array([1.0, 1, 0, 1]), np.array([1.0, 0, 1, 1])
    one = 1 / (9 * 3**0.5)
    found = beam.largest_deflection(Beam(1.0, 0.0, start, end), 1.0, 0.0)
    assert found == approx([1 / 8, one, one, 1 / 8], rel=1e-5)


def test_a_span_divides_into_panels_that_fill_it():
    """Rader §3. A side at twice the closest spacing stands on every other line of that one's grid."""
    for dice in throws(150):
        span, side, end = (
            dice.pick(120, 150, 200, 330, 570),
            dice.pick(96, 144, 300),
            dice.pick(24, 30, 36),
        )
        d = {"span": span / 12, "sides": [side / 12], "spacing": [48, 96], "end_spacing": [end] * 2}
        close, wide = (divide(span, side, spacing, end, 48) for spacing in (48, 96))
        assert [x.stiffeners + 1 for x in (close, wide)] == [rader.panels(d, n) for n in (0, 1)]
        inner = close.interior_panels * close.interior_spacing
        assert (close.end_panels * close.end_spacing + inner, close.interior_length) == approx(
            (span, inner)
        )
        assert wide.interior_spacing == approx(min(2 * close.interior_spacing, inner))
