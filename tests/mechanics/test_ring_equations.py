"""A rigid ring's corner moments by least work, and their solver against numpy's."""

import numpy as np
from pytest import approx

from ductwork_cli.mechanics.cyclic import solve_cyclic
from ductwork_cli.mechanics.frames.ring import corner_moments


def test_the_corner_moments_make_the_strain_energy_least():
    flexibility = [2.0, 3.0, 5.0, 7.0]
    fixed_end = [11.0, -4.0, 6.0, 9.0]
    feet = (13.0, -8.0)
    x = (np.arange(2000) + 0.5) / 2000
    # The right member ends at its foot, and the left one starts there.
    known = [6 * m * x * (1 - x) for m in fixed_end]
    known[1] = known[1] + feet[0] * x
    known[3] = known[3] + feet[1] * (1 - x)
    unit = [np.outer(1 - x, np.eye(4)[n]) + np.outer(x, np.eye(4)[(n + 1) % 4]) for n in range(4)]
    weights = np.repeat(np.sqrt(flexibility), len(x))
    least = np.linalg.lstsq(
        weights[:, None] * np.vstack(unit), -weights * np.hstack(known), rcond=None
    )
    assert corner_moments(flexibility, fixed_end, feet=feet) == approx(least[0], rel=1e-5)


def test_four_equations_round_a_duct():
    dice = np.random.default_rng(0)
    own = dice.uniform(3, 9, 4)
    link = dice.random(4)
    right = dice.normal(size=4)
    beside = np.roll(np.diag(link), 1, axis=1)
    assert solve_cyclic(own, link, right) == approx(
        np.linalg.solve(np.diag(own) + beside + beside.T, right)
    )
