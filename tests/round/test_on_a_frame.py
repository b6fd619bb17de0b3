"""What a round duct puts on the support frame under it, by statics."""

from math import cos, pi, sin

import numpy as np
from pytest import approx

from ductwork_cli.round.design import reactions
from ductwork_cli.support.reactions import LineLoads, line_loads_of, support_reactions
from tests.builders.supports import frame
from tests.oracles import round_duct as by_hand


def test_how_it_stands_on_a_frame():
    """The beam is under the support rings, and its columns have a drag coefficient of 2."""
    duct = by_hand.model(duct__right_end="closed")
    radius = duct.sections["bearing"].radius
    height = 144 + 2 * (5 / 16 + 12)
    gauge = 2 * radius * sin(by_hand.ANGLE)
    level = radius * cos(by_hand.ANGLE)
    found = reactions.loads_on_frame(duct)
    tipping = (35 * by_hand.WATER + by_hand.WIND) * pi * 72**2 * level
    shaken = (by_hand.DEAD + 2 * by_hand.SUPPORT_RING / by_hand.SPAN) * level + by_hand.ASH * (
        by_hand.R - level
    )
    assert found[1:] == approx(
        (
            gauge,
            height,
            height / 2 / gauge,
            1.0,
            2 * by_hand.WIND * height,
            True,
            tipping,
            by_hand.QUAKE * shaken,
        ),
        rel=1e-5,
    )


def test_each_span_beside_a_frame_rocks_it():
    loads = LineLoads(20.0, 0.0, 0.0, 0.0, tipping=7200.0, rocking=50.0)
    found = [
        at
        for at in support_reactions(frame(run__spans=["20", "30"]), loads)
        if at.phase == "service"
    ]
    assert [at.rocking for at in found] == [50, 100, 50]
    assert np.array([at.imposed for at in found]) == approx(np.outer([30, 50, 20], [1, -1]))


def test_a_typed_earthquake_shakes_all_weight_as_it_does_the_ducts():
    file = frame(duct__dead_load="300 lb/ft", duct__earthquake_load="120 lb/ft")
    assert line_loads_of(file, None).seismic_coefficient == approx(0.4)
