"""An earthquake along a duct with no anchor, and how far its seats slide. By statics."""

import pytest
from pytest import approx

from ductwork_cli.common.loads.cases import Cases, Combination
from ductwork_cli.rectangular.design.bearings.bearing_loads import rocking_lever
from ductwork_cli.rectangular.design.results.undecided import undecided
from ductwork_cli.rectangular.rules.loads.seat_forces import lever_on_supports
from ductwork_cli.rectangular.rules.loads.travel import travel
from tests.builders.helpers import example
from tests.builders.loaded_run import loaded
from tests.oracles.overhung_span import (
    ASH,
    HEIGHT,
    LENGTH,
    LEVER,
    POINT,
    SHAKEN,
    SPAN,
    WIDTH,
    overhung,
)

FREE = {"duct__anchor": None, "duct__left_end": None}
SIMPLE = FREE | {"duct__right_overhang": None, "duct__point_loads": None}


@pytest.mark.parametrize(("run", "length", "point"), [(SIMPLE, SPAN, 0), (FREE, LENGTH, POINT)])
def test_an_earthquake_along_the_duct_rocks_its_bearing_rings(run, length, point):
    duct, still = overhung(**run), Combination("", dead=1.0, ash=0.5)
    loads, shaken = duct.basis.span, still._replace(quake=(0, 0.7, 0, -0.7))

    def added(stage):
        more, less = (
            loads.girder_load(duct.ring(stage), Cases("normal", [c])) for c in (shaken, still)
        )
        return (more - less) * SPAN / 2

    weight = (loads.billed_load(duct.ring("bearing")) + ASH) * length + point
    assert (added("bearing"), added("stiffeners")) == approx(
        (0.7 * SHAKEN * weight * LEVER / SPAN, 0)
    )


@pytest.mark.parametrize(("anchor", "farthest"), [("1", 600), ("2", 360)])
def test_a_seat_slides_with_the_duct_between_it_and_the_anchor(anchor, farthest):
    """Carbon steel grows by 2.70 in for 100 ft from 70 to 400 °F."""
    run = {"duct__spans": ["30", "20"], "duct__anchor": anchor}
    session = overhung(**run, temperature__operating="200", temperature__excursion="400").session
    assert travel(session) == approx((2.70 * farthest / 1200, 2.70 * WIDTH / 1200))


@pytest.mark.parametrize(("section", "under"), [("WT5X6", 12), ("W18X35", 18 + 1 / 4 + 1)])
def test_the_bearings_lie_under_the_casing_or_under_a_deeper_ring(section, under):
    named = {"bearing__sections": section, "bearing__family": None, "bearing__depth": None}
    assert lever_on_supports(overhung(**named).session) == approx(HEIGHT / 2 + under)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [({}, True), ({"loads__ash_side_ratio": "0.1"}, False), ({"loads__ash_density": "60"}, False),
     ({"seismic__acceleration": "0"}, False)],
)  # fmt: skip
def test_shaken_ash_that_leans_on_the_sides_needs_its_depth(changes, expected):
    basis = overhung(**{"loads__ash_side_ratio": "0.105"} | changes).basis
    assert ("ash" in [one.item for one in undecided(basis)]) == expected


def test_the_supports_of_one_span_are_shaken_and_rocked_with_its_ash():
    _, (at,), dead = loaded(**SIMPLE)
    force = SHAKEN * (dead + ASH) * SPAN
    assert (at.quake, at.rocking) == approx((force / 2, force * LEVER / SPAN))
    assert rocking_lever(example()) == 0  # the 1986 procedure has its bearings at the floor
