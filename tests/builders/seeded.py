"""Seeded inputs that reach all the branches of a rule, and ways to read limits.

The tests that use them expect the cited formulas, worked in kips and inches with plain numbers,
there or in tests/oracles/rader_1986 and tests/oracles/aisc_2022; or the results of PyNiteFEA.
"""

from functools import cache
from math import inf
from random import Random

import numpy as np
import pytest

from ductwork_cli.mechanics.beams.section import composite
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.rectangular.rules.parts.ring import Member, Ring
from ductwork_cli.shapes import BUNDLED

ASD_1989, ASD, LRFD = BASES = "asd-1989", "aisc-2022-asd", "aisc-2022-lrfd"
E = 29_000.0
# A rule works out both sides of a choice, so the side not taken may divide by zero.
QUIET = pytest.mark.filterwarnings("ignore::RuntimeWarning")


@cache
def catalogue(family, deepest=inf):
    return [shape for shape in BUNDLED.family(family) if shape.d <= deepest]


class Dice(Random):
    def pick(self, *options):
        return self.choice(options)

    def spread(self, low, high):
        """Evenly on a logarithmic scale."""
        return np.float64(low * (high / low) ** self.random())

    def shape(self, *families, deepest=inf):
        return self.choice(catalogue(self.choice(families), deepest))


def seeds(count, quick):
    """Parameters for `count` seeds, of which all but the first `quick` are marked slow."""
    return [pytest.param(n, marks=pytest.mark.slow) if n >= quick else n for n in range(count)]


def throws(count):
    return map(Dice, range(count))


def steel(fy, modulus=E):
    return Steel(np.float64(1000 * fy), np.float64(1000 * modulus))


def factored(basis, phi=0.9, omega=1.67):
    return phi if basis == LRFD else 1 / omega


def ratios(limits):
    """The largest of each check."""
    found = {}
    for limit in limits:
        found[limit.check] = max(float(np.max(limit.ratio())), found.get(limit.check, 0.0))
    return found


def over(demand, capacity):
    return demand / capacity if capacity > 0 else inf


def stiffener(shape, t, strip, length, unbraced, own, plate, spacing=48.0, rigid=False):
    """The top member of a ring, with a strip of plate of this width."""
    ring = Ring("stiffeners", rigid, [t] * 4, [spacing] * 4, (), [shape] * 4)
    section = composite(shape.area, shape.Ix, shape.y, shape.d, strip, t, "1")
    return Member(ring, 0, "1", shape, t, length, unbraced, section, own, plate)


def gap(rows, others):
    """The farthest that any row of either table is from its nearest in the other."""
    apart = abs(np.array(rows)[:, None] - np.array(others)).max(axis=2)
    return max(apart.min(axis=0).max(), apart.min(axis=1).max())
