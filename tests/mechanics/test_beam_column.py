"""One beam-column, against the closed forms of tests/oracles/rader_1986 and finite differences."""

from math import pi
from types import SimpleNamespace

import numpy as np
from pytest import approx

from ductwork_cli.mechanics.beams import beam
from ductwork_cli.mechanics.beams.beam import Beam
from tests.builders.seeded import QUIET, throws
from tests.oracles.rader_1986 import ring

pytestmark = QUIET


def test_the_fixed_end_moment_of_a_beam_column():
    member = SimpleNamespace(length=1, ei=1 / pi**2)
    for share in (0.1, 0.5, 0.95):
        exact = 12 * ring.second_order_fixed_moment(member, 1, share)
        assert beam.fixed_end_amplifier(share, "") == approx(exact, rel=5e-4 * share**4 + 1e-8)


def integrated(b, stiffness, share, steps=120):
    """Moments and deflections at stations, from EI y″ = −(M + P y) by finite differences. Shear
    adds the simple span's moment over G Aw to the first-order shape."""
    x = np.linspace(0, b.length, steps + 1)[1:-1]
    step = b.length / steps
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
        bays = dice.pick(1, 1, 2, 3, 4)
        load = dice.uniform(-1, 1)
        points = tuple(
            (n / bays, -100 * load / bays * dice.uniform(0.3, 1)) for n in range(1, bays)
        )
        ends = (dice.uniform(-1500, 1500) * dice.pick(0.1, 1) for _ in range(2))
        b = Beam(100.0, load, *ends, points, dice.pick(None, 2e-4))
        share = dice.uniform(0, 0.8)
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


def test_a_buckled_neighbour_is_held_to_its_euler_load():
    assert beam.fixed_end_amplifier(1.05, "") == approx(12 / pi**2, rel=5e-4)  # tan u is infinite


def test_the_peak_deflection_of_each_of_many_beams():
    """Under one end moment it is M L²/(9 √3 EI), which lies between the stations."""
    start = np.array([1.0, 1, 0, 1])
    end = np.array([1.0, 0, 1, 1])
    one = 1 / (9 * 3**0.5)
    found = beam.largest_deflection(Beam(1.0, 0.0, start, end), 1.0, 0.0)
    assert found == approx([1 / 8, one, one, 1 / 8], rel=1e-5)
