"""A ring of unlike members, and the strengths of AISC 360-22 by LRFD in plain numbers.

The forces and the members' sections are the ring's, which its own tests check.
"""

from collections import defaultdict
from math import pi, sqrt

import numpy as np

from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.design.selection.rings import ring_of
from ductwork_cli.rectangular.rules.checks.analysis import RingAnalysis
from tests.builders.ducts import DUCT_WITH_CONNECTIONS
from tests.builders.helpers import SIDES, changed

PLATE, STIFFENER, E = 36e3, 50e3, 29e6
THICKNESS = (1 / 4, 5 / 16, 3 / 8, 3 / 16)


def solved(sections, stage="stiffeners", **changes):
    """Under the combinations with wind and earthquake. `sections` go clockwise from the top."""
    answers = {
        "stiffeners__grade": "A992", "plate__thickness": [str(t) for t in THICKNESS],
        f"{stage}__sections": dict(zip(SIDES, sections.split(), strict=True)),
        "bearing__diagonal": "Pipe4STD",
    }  # fmt: skip
    basis = basis_for(session := changed(DUCT_WITH_CONNECTIONS, answers | changes))
    ring = ring_of(basis, stage, session.values[f"{stage}.sections"])
    (cases,) = (c for c in basis.cases.rings if c.strength and c.condition == "wind_seismic")
    return RingAnalysis(basis, ring, cases)


def assert_ratios(limits, expected):
    """`expected` has an id and a ratio for each limit; those of one id are in order."""
    found, wanted = defaultdict(list), defaultdict(list)
    for limit in limits:
        found[limit.id].append(limit.ratio())
    for name, ratio in expected:
        wanted[name].append(ratio)
    assert found.keys() == wanted.keys()
    for name in wanted:
        for ours, theirs in zip(found[name], wanted[name], strict=True):
            assert np.allclose(ours, theirs, rtol=5e-4, atol=1e-9), name


def fillet(size, *beside):
    """J2.4 with E70, and J4.2 for each Fy t beside it."""
    return min([0.75 * 0.6 * 70e3 * 0.707 * size, *(0.9 * 0.6 * x for x in beside)])


def least_fillet(thinner):
    """Table J2.4, by the lesser of its figures in inches and in millimetres."""
    rows = (1 / 4, 3 / 25.4), (13 / 25.4, 3 / 16), (3 / 4, 6 / 25.4), (99, 5 / 16)
    return next(size for most, size in rows if thinner <= most)


def plate_in_compression(width, thickness, length):
    """J4.4."""
    slenderness = length / (thickness / sqrt(12))
    ratio = PLATE / (pi**2 * E / slenderness**2)
    stress = 0.658**ratio if ratio <= 2.25 else 0.877 / ratio
    return 0.9 * PLATE * (1 if slenderness <= 25 else stress) * width * thickness


def web_yielding(shape, k, length, at_end):
    """J10-2 and J10-3."""
    return STIFFENER * shape.tw * ((2.5 if at_end else 5) * k + length)


def web_crippling(shape, flange, length, at_end):
    """J10-4, J10-5a and J10-5b."""
    part = length / shape.d
    spread = 4 * part - 0.2 if at_end and part > 0.2 else 3 * part
    bracket = 1 + spread * (shape.tw / flange) ** 1.5
    root = sqrt(E * STIFFENER * flange / shape.tw)
    return 0.75 * (0.4 if at_end else 0.8) * shape.tw**2 * bracket * root
