"""A duct's stiffness as a beam, and what settlement and a hotter top do to it. By closed forms."""

import numpy as np
import pytest
from pytest import approx

from ductwork_cli.common.loads.cases import Cases, Combination
from ductwork_cli.mechanics.beams.run import Run, solve
from ductwork_cli.rectangular.rules.loads import run_statics as statics
from tests.oracles.overhung_span import HEIGHT, WIDTH, overhung

TWO_SPANS = {"duct__spans": ["30", "30"], "duct__right_overhang": None, "duct__point_loads": None}


@pytest.mark.parametrize("sideways", [False, True])
def test_stiffness_lies_between_webs_alone_and_heavy_flanges_on_soft_webs(sideways):
    """For webs of unit thickness, with E/G = 2.6."""
    width, depth = (HEIGHT, WIDTH) if sideways else (WIDTH, HEIGHT)
    webs, flanges, area = 2 * depth**3 / 12, 2 * 2 * width * (depth / 2) ** 2, 2 * depth
    assert statics.flexibility_bounds(overhung().session, sideways) == approx(
        (2.6 * webs / area, 2.6 * (webs + flanges) / (area / 2))
    )


@pytest.mark.parametrize(("span", "sideways"), [(20, False), (20, True), (50, False), (50, True)])
def test_the_new_box_by_parallel_axes(span, sideways):
    plates = {"plate__thickness": ["1/8", "3/16", "5/8", "5/16"], "duct__point_loads": None}
    duct = overhung(duct__spans=["12", str(span)], **plates)
    ring, t = duct.ring("stiffeners"), np.roll([3 / 16, 1 / 4, 11 / 16, 3 / 8], -sideways)
    width, depth = (HEIGHT, WIDTH) if sideways else (WIDTH, HEIGHT)
    webs, flanges = depth * (t[1] + t[3]), min(width, 3 * span) * t[::2] + 2 * ring.angles[0].area
    areas, at = np.array([*flanges, webs]), np.array([0, depth, depth / 2])
    inertia = areas @ (at - areas @ at / areas.sum()) ** 2 + webs * depth**2 / 12
    assert statics.gross_section(duct.session, ring, sideways) == approx((inertia, webs))
    likeliest = solve(duct.session.run, 2.6 * inertia / webs).reaction.spread
    assert statics.likeliest(duct.session, ring, sideways).reaction.spread == approx(likeliest)


@pytest.mark.parametrize(
    ("settled", "hotter", "metal", "expansion"),
    [
        (0.25, 0, "carbon", 0),
        (0, 20, "carbon", 7.6e-6),
        (0.125, 20, "stainless", 10.1e-6),
        (0, -20, "carbon", -7.6e-6),
    ],
)
def test_the_moment_of_a_settled_middle_support(settled, hotter, metal, expansion):
    """A unit load at the middle of 2L deflects it by L³/6EI + L/2GA, and bends it by L/2."""
    heat = {"temperature__operating": "200", "movement__metal": metal}
    duct = overhung(
        **TWO_SPANS, **heat, duct__settlement=str(settled), duct__top_hotter_by=str(hotter)
    )
    ring, L = duct.ring("stiffeners"), 360
    inertia, webs = statics.gross_section(duct.session, ring)
    force = (settled + expansion * hotter * L**2 / 2 / HEIGHT) * 29e6
    moment = force / (L**3 / 6 / inertia + 2.6 * L / 2 / webs) * L / 2
    assert statics.settlement_moment(duct.session, ring) == approx(moment, rel=3e-3)


@pytest.mark.parametrize("sides", [["9", "8", "7", "9"], ["6", "10", "9", "8"]])
def test_an_uneven_section_is_as_stiff_as_its_longer_sides_and_bows_by_its_shorter_web(sides):
    shape = {"duct__width": None, "duct__height": None, "duct__sides": sides}
    heat = {"temperature__operating": "200", "duct__top_hotter_by": "-20"}
    duct = overhung(**TWO_SPANS, **shape, **heat)
    depth = 12 * max(int(x) for x in sides[1::2])
    assert statics.flexibility_bounds(duct.session) == approx(
        (2.6 * depth**2 / 12, 2.6 * depth**2 / 6 + 2.6 * 108 * depth)
    )
    levels, beam = statics.levels(duct.session), solve(duct.session.run, 0.0)
    assert np.min(levels) == approx(-7.6e-6 * 20 * 360**2 / 2 / 96)
    assert statics.per_settlement_moment(levels, beam.moment, beam).min() == approx(-1)


def test_settlement_reaches_the_moments_and_the_reactions():
    """Alone, with no weight. The middle may stand low or high, and each end takes half of what it sheds."""
    duct, L = overhung(**TWO_SPANS, duct__settlement="1/4"), 360
    ring, cases = duct.ring("stiffeners"), Cases("normal", [Combination("", dead=0.0)])
    M = statics.settlement_moment(duct.session, ring)
    for effect, load in {"sagging": 8, "hogging": 8, "shear": 2, "reaction": 4, "lift": 4}.items():
        assert duct.basis.span.equivalent(effect, ring, cases) == approx(load * M / L**2)


def test_four_sides_enclose_most_with_their_corners_on_a_circle():
    """Sides of 7, 15, 20 and 24 then make two right triangles on a diameter of 25."""
    assert statics.flow_area([7.0, 24.0, 20.0, 15.0]) == approx(7 * 24 / 2 + 20 * 15 / 2)
    assert statics.flow_area([10.0, 5.0, 4.0, 5.0]) == approx((10 + 4) / 2 * 4)


def test_which_stretches_are_overhangs():
    for run, expected in (
        (Run((9.0, 9.0), 2.0, 3.0), [True, False, False, True]),
        (Run((9.0,), 0.0, 3.0), [False, True]),
    ):
        assert [run.is_overhang(n) for n in range(len(run.stretches))] == expected
