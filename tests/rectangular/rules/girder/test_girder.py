"""The duct as a girder: any outline, and strengths that more steel never lowers."""

import cmath
import random
from math import hypot, pi, sqrt

import numpy as np
import pytest
from pytest import approx

from ductwork_cli import InputError
from ductwork_cli.common.loads.cases import Cases, Combination
from ductwork_cli.mechanics.beams.girder import Box, CornerAngle, box_section
from ductwork_cli.mechanics.quadrilateral import outline_factors
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.rectangular.design.design import Design
from ductwork_cli.rectangular.rules.parts import box as girders
from ductwork_cli.rectangular.rules.parts.box import girder_of, vertical_buckling
from ductwork_cli.shapes import BUNDLED
from tests.builders.helpers import ASD_DUCT, NAMED, bent_limits, design, example, result
from tests.oracles.overhung_span import overhung
from tests.oracles.working import assert_the_working_is_right

PLAIN = NAMED | {"bearing__lateral": None}
FLANGE, INSIDE, AT_ENDS = (
    "Compression flange",
    "Web shear, interior panels",
    "Web shear, end panels",
)
ANGLE, STRIP = CornerAngle(3.0, 1.44, 0.0, 0.0), 12.0  # the top acts only this far from each corner


def ratios(sample=ASD_DUCT, **changes):
    return {c.check: c.ratio for c in design(sample, **PLAIN | changes).section_checks()}


def sided(*feet, top=0):
    return {
        "duct__width": None,
        "duct__height": None,
        "duct__sides": [f"{x} ft" for x in feet],
        "duct__top_slope": f"{top} deg",
    }


def measured(corners):
    """The lengths and slopes that an engineer would read off this outline."""
    a, b, c, d = corners
    return (
        (abs(b - a), abs(c - b), abs(d - c), abs(a - d)),
        abs(cmath.phase(b - a)),
        abs(cmath.phase(c - d)),
    )


def seeded_outlines(count):
    rng = random.Random(4)
    for _ in range(count):
        width, height, inward = rng.uniform(72, 300), rng.uniform(72, 300), rng.choice((1, -1))
        left, right = (inward * rng.choice((0, rng.uniform(0, 0.3))) * width for _ in "lr")
        roof, floor = (rng.choice((0, rng.uniform(-0.3, 0.3))) * min(width, height) for _ in "tb")
        yield (
            complex(left, height),
            complex(width - right, height + roof),
            complex(width, floor),
            0j,
        )


def our_stresses(corners, t):
    """At the top and the bottom, under a unit moment."""
    shape = outline_factors(*measured(corners))
    top, _, bottom, _ = measured(corners)[0]
    box = Box(top, shape.depth, [t] * 4, [ANGLE] * 4, bottom)
    depth, axis, inertia = box_section(box, 2 * (STRIP - ANGLE.leg))
    return shape.bending * axis / inertia, shape.bending * shape.tension * (depth - axis) / inertia


def walls(corners):
    a, b, c, d = corners
    strip = (b - a) / abs(b - a) * STRIP
    return (a, a + strip), (b - strip, b), (b, c), (c, d), (d, a)


def corner_stresses(corners, centre, ixx, iyy, ixy):
    """Unsymmetrical bending under a unit upright moment; compression is positive."""
    arms = np.array(corners) - centre
    return (iyy * arms.imag - ixy * arms.real) / (ixx * iyy - ixy**2)


@pytest.mark.parametrize(
    "corners",
    [
        (168j, 144 + 168j, 144, 0j),
        (24 + 168j, 120 + 168j, 144, 0j),
        (48 + 168j, 144 + 168j, 144, 0j),
        (-48 + 168j, 96 + 168j, 96, 0j),
        (120j, 144 + 168j, 144, 0j),
        (168j, 144 + 208j, 144 + 40j, 0j),
    ],
    ids=["rectangle", "trapezoid", "one side leans", "hopper", "sloping top", "both slope"],
)
def test_stresses_against_sectionproperties(corners):
    from sectionproperties.analysis import Section
    from sectionproperties.pre import Geometry
    from shapely import LineString, Point, unary_union

    plates = [
        LineString([(p.real, p.imag) for p in wall]).buffer(0.125, cap_style="flat")
        for wall in walls(corners)
    ]
    bars = [Point(p.real, p.imag).buffer(0.66, cap_style="square") for p in corners]
    section = Section(Geometry(unary_union(plates + bars)).create_mesh(0, coarse=True))
    section.calculate_geometric_properties()
    true = corner_stresses(corners, complex(*section.get_c()), *section.get_ic())
    top, bottom = our_stresses(corners, 0.25)
    assert 0.99 * true.max() <= top <= 1.4 * true.max()
    assert 0.99 * -true.min() <= bottom <= 1.8 * -true.min()


def test_seeded_outlines_are_on_the_safe_side_of_thin_wall_theory():
    along = (np.arange(50) + 0.5) / 50
    for corners in seeded_outlines(300):
        points = np.concatenate([corners, *(p + (q - p) * along for p, q in walls(corners))])
        areas = [ANGLE.area] * 4 + [abs(q - p) / 200 for p, q in walls(corners) for _ in along]
        centre = np.average(points, weights=areas)
        x, y = (points - centre).real, (points - centre).imag
        true = corner_stresses(corners, centre, *(np.dot(areas, z) for z in (y * y, x * x, x * y)))
        top, bottom = our_stresses(corners, 0.25)
        assert top >= 0.99 * true.max() and bottom >= 0.99 * -true.min(), corners
        assert outline_factors(*measured(corners)).closes


def test_shears_by_hand():
    """Sides that lean alike each take V/(2 cos). With one upright, a load over the middle of the
    top is 4 ft from it and 8 ft from the other's foot; one over the floor's middle halves."""
    assert outline_factors((8, hypot(2, 14), 12, hypot(2, 14)), 0, 0).shear == approx(
        (0, hypot(2, 14) / 14, 0, hypot(2, 14) / 14), abs=1e-8
    )
    assert outline_factors((8, 14, 12, hypot(4, 14)), 0, 0).shear == approx(
        (0, 2 * 8 / 12, 4 / 14, hypot(4, 14) / 14), abs=1e-6
    )


@pytest.mark.parametrize("sideways", [False, True])
def test_a_mirrored_outline_has_the_same_statics(sideways):
    for corners in seeded_outlines(40):
        (top, right, bottom, left), *slopes = measured(corners)
        one = outline_factors((top, right, bottom, left), *slopes, sideways)
        other = outline_factors((top, left, bottom, right), *slopes, sideways)
        assert one[:3] == approx(other[:3], rel=1e-6)
        assert one.shear == approx([other.shear[n] for n in (0, 3, 2, 1)], abs=1e-6)


@pytest.mark.parametrize("sample", [ASD_DUCT, "current-lrfd", "published-example"])
def test_nearly_a_rectangle_gives_nearly_its_ratios(sample):
    rectangle = ratios(sample, duct__span="120 ft", **sided(12, 14, 12, 14))
    for sides in ((12, 14, 12, 14.01), (12.02, 14, 12, 14.01), (12, 13.99, 12.01, 14)):
        assert ratios(sample, duct__span="120 ft", **sided(*sides)) == approx(rectangle, rel=5e-3)


@pytest.mark.parametrize("sample", [ASD_DUCT, "published-example"])
def test_a_mirrored_duct_has_the_same_ratios(sample):
    def mirrored(step):
        right, left = [(14, "1/4"), (11, "3/8")][::step]
        return ratios(
            sample,
            **sided(10.3, right[0], 12, left[0], top=17),
            stiffeners__corners="pinned",
            plate__thickness=["1/4", right[1], "5/16", left[1]],
            corner_angles=["L3X3X1/4", "L4X4X3/8"][::step] + ["L5X5X1/2", "L3X3X1/4"][::step],
        )

    assert mirrored(1) == approx(mirrored(-1))


def test_equal_opposite_sides_stand_upright_at_any_slope():
    for slopes in ((0.26, 0.26), (0.5, 0)):
        shape = outline_factors((12, 14, 12, 14), *slopes)
        assert (shape.depth, shape.bending, *shape.shear) == approx((14, 1, 0, 1, 0, 1))


def test_sideways_load_on_a_sloping_top_and_floor_by_hand():
    """Each takes H/(2 cos θ), and their upward pull, H tan θ, goes half into each side."""
    shear = outline_factors((12, 14, 12, 14), pi / 6, pi / 6, True).shear
    assert shear == approx([2 / sqrt(3), 1 / sqrt(3)] * 2)


def test_lengths_and_slopes_that_disagree():
    def said(*sides, top=0):
        session = example(ASD_DUCT, **PLAIN, **sided(*sides, top=top))
        return [
            bool(list(say(session))) for say in (girders.shape_warnings, girders.shape_undecided)
        ]

    assert said(12.65, 14, 12, 10, top=18.4) == said(12, 14, 12, 14.01) == [False, False]
    assert said(12.65, 14, 12, 10) == [True, False]  # the top must slope
    assert said(8, 14, 12, 17) == [False, True]  # both sides lean, by 13.6 and 9.6 ft


def test_a_thin_side_gets_no_help_from_a_thick_one():
    """By statics it carries half the load, which the thicker plate's weight only raises."""
    thin = ratios(plate__ends="held")
    mixed = ratios(plate__ends="held", plate__thickness=["1/4", "1/4", "1/4", "5/8"])
    growth = mixed[INSIDE] / thin[INSIDE]
    assert 1 < growth < 1.1 and mixed[FLANGE] == approx(growth * thin[FLANGE])


def test_heat_does_not_bring_a_web_within_the_limit():
    """h/t = 352 is over 12 √(29000/36) = 341, though under the hot steel's 355. So the web counts
    up to buckling, 0.6 × 1.51 kv E t³/h, and loses strength with E: 0.890 at 600 °F (NIST)."""
    duct = {
        "duct__height": "8 ft",
        "duct__span": "38 ft",
        "loads__ash": "400 psf",
        "plate__grade": "A36",
        "plate__thickness": ["1/4", "1/4", "5/8", "1/4"],
        "corner_angles": "L4X4X3/4",
    }
    hot = design(ASD_DUCT, **PLAIN, **duct, temperature__operating="600")
    (shear,) = (c for c in hot.section_checks() if c.check == INSIDE)
    kv = 5 + 5 * (88 / 60) ** 2
    assert shear.capacity == approx(0.6 * 1.51 * kv * 0.890 * 29e6 / 4**3 / 88 / 1.67, rel=1e-3)
    assert shear.ratio > ratios(**duct)[INSIDE] > 1


def test_the_buckled_section_is_a_floor_under_rpg():
    """A36, 7.5 ft high, with 1/4 in sides: h/t = 336 is within F13.2, where Rpg collapses. Basler's
    section by hand: E7 leaves 13.4 in of the top, and 28.4 t of each web stands beside it."""
    duct = {"duct__height": "7.5 ft", "duct__span": "50 ft", "plate__grade": "A36"}
    checks = design(ASD_DUCT, **PLAIN, **duct, plate__spacing="36").section_checks()
    strip = sqrt(29000 / 36) / 4
    upper, lower = (6 + 13.44 + 2 * strip) / 4 + 2 * 1.44, 144 / 4 + 2 * 1.44
    arm = 90 - strip / 2 - 0.836
    x = max(np.roots([0.25, upper + lower, -upper * arm]))
    inertia = upper * (arm - x) ** 2 + lower * x**2 + 0.5 * x**3 / 3
    (flange,) = (c for c in checks if c.check == FLANGE)
    assert flange.capacity == approx(36e3 * inertia / (90.25 - 0.836 - x) / 1.67, rel=2e-3)


def strengths(session, spacing=None, **changes):
    """Moments and shears that the section can carry."""
    duct = Design(session.with_values({k.replace("__", "."): v for k, v in changes.items()}))
    ring, ends, found = duct.ring("stiffeners"), session.plate.end_spacing, {}
    ring = ring._replace(spacing=spacing or ring.spacing)
    cases = duct.basis.cases.girder[0]
    load = duct.basis.span.girder_load(ring, cases)
    for limit in bent_limits(duct.basis, ring, spacing or ends, cases, load, pull=0.0):
        if limit.kind != "stress":
            found[limit.check] = np.minimum(found.get(limit.check, np.inf), limit.capacity)
    return found


def seeded_ducts(count):
    rng, session = random.Random(11), example(ASD_DUCT, **PLAIN)
    angles = [BUNDLED.find(name) for name in ("L3X3X1/4", "L4X4X3/8", "L6X6X1/2")]
    for _ in range(count):
        yield session.with_values(
            {
                "duct.width": rng.uniform(48, 200),
                "duct.height": rng.uniform(48, 140),
                "duct.span": rng.uniform(300, 900),
                "plate.yield": rng.choice((30e3, 36e3, 50e3)),
                "plate.thickness": (rng.uniform(0.19, 0.4),) * 4,
                "plate.spacing": (rng.uniform(24, 72),) * 4,
                "corner_angles": (rng.choice(angles),) * 4,
            }
        )


def assert_never_falls(found, slack=1e-9):
    for name, values in found.items():
        values = np.atleast_1d(np.squeeze(values))
        assert np.all(values >= np.maximum.accumulate(values) * (1 - slack)), name


@pytest.mark.parametrize("sides", [(1, 3), (1,), (0,), (2,), (0, 1, 2, 3)])
def test_thicker_plate_is_never_weaker(sides):
    """But for 0.3%, as a wider strip of web shortens the arm. A thicker floor lowers the neutral
    axis, which the Specification's Rpg does charge to the compression flange."""
    more = np.linspace(0.125, 0.75, 200)
    for session in seeded_ducts(40):
        plates = [more if n in sides else t for n, t in enumerate(session.plate.thickness)]
        found = strengths(session, plate__thickness=plates)
        assert_never_falls({k: v for k, v in found.items() if (k, sides) != (FLANGE, (2,))}, 3e-3)


def test_a_closer_spacing_is_never_weaker():
    closer = [np.linspace(240, 12, 200)] * 4
    for session in seeded_ducts(40):
        assert_never_falls(strengths(session, closer))


def test_colder_steel_and_thicker_angles_are_never_weaker():
    angles = [BUNDLED.find(f"L4X4X{t}") for t in ("1/4", "3/8", "1/2", "3/4")]
    for session in seeded_ducts(25):
        for steps in (
            [strengths(session, temperature__operating=t) for t in (1000, 800, 600, 300, None)],
            [strengths(session, corner_angles=[angle] * 4) for angle in angles],
        ):
            assert_never_falls({name: [step[name] for step in steps] for name in steps[0]})


def test_a_skew_duct_under_lateral_load_prints_its_working():
    duct = result(
        ASD_DUCT,
        **NAMED,
        **sided(7.2, 8, 8, 6, top=16),
        plate__spacing="36",
        plate__thickness=["1/4", "5/8", "1/4", "1/2"],
        movement__metal="stainless",
        temperature__operating="300",
        vibration__fan_speed="300",
        vibration__blades="3",
    )
    assert "Shear in the sides, both ways" in {c.check for c in duct.checks}
    assert_the_working_is_right(duct)


def test_only_a_swaying_frame_needs_a_rectangle():
    for lateral in ("bracing", "bumpers"):
        rectangle = ratios(bearing__lateral=lateral)
        nearly = ratios(bearing__lateral=lateral, **sided(12, 14, 12, 14.01))
        assert {name: nearly[name] for name in rectangle} == approx(rectangle, rel=5e-3)
    with pytest.raises(InputError, match="Use bracing or bumpers"):
        example(ASD_DUCT, bearing__lateral="frame", **sided(12, 14, 12, 14.01))


def test_vertical_buckling_of_the_flange():
    """Rader §6.3, after Basler, with 16.5 ksi of residual stress."""
    duct = overhung(corner_angles=["L3X3X1/4", "L5X5X1/2", "L4X4X1/4", "L4X4X1/4"])
    ring, t = duct.ring("stiffeners"), 3 / 16
    box = girder_of(duct.session, ring).box
    for side, angle in (1, ring.angles[1]), (3, ring.angles[0]):
        flange = 30 * t**2 + (angle.d + 12 / 2) * t + angle.area
        expected = (
            pi**2 * 29e6**2 / (24 * 0.91 * (36e3 + 16.5e3)) * (88 * t / flange) * (t / 88) ** 2
        )
        assert vertical_buckling(box, 12.0, side, 88.0, Steel(36e3, 29e6), 0.3) == approx(expected)


def test_shear_lag_weakens_a_short_duct_sideways_too():
    """A tension flange acts over a quarter of the span, so 8 ft of side plate needs 32 ft."""

    def modulus(span):
        duct = design(
            "current-lrfd", duct__span=str(span), duct__height="8", corner_angles="L2X2X1/8"
        )
        ring, ends = duct.ring("stiffeners"), duct.session.plate.end_spacing
        winds = [Combination("", dead=0.0, wind_in=(0, 0, 0, x)) for x in (1, 2)]
        cases = Cases("wind_seismic", winds, sideways=True)
        found = {x.id: x for x in duct.basis.girder.limits(ring, ends, cases)}
        return float(
            duct.basis.span.lateral_wind() * span**2 / np.ptp(found["biaxial_bending"].ratio())
        )

    assert modulus(8) < 0.99 * modulus(32) and modulus(32) == approx(modulus(50))


def test_vertical_buckling_gives_the_web_limit_of_1978():
    """AISC 1978, 1.10.2, has h/t = 14,000/√(Fy (Fy + 16.5)). It is Basler's result, rounded, for a
    web with half the area of its flange: at that h/t the flange buckles just as it yields."""
    duct = overhung(corner_angles="L3X3X1/4")
    ring = duct.ring("stiffeners")
    t = 3 / 16
    height = t * 14_000 / (36 * (36 + 16.5)) ** 0.5
    angle = ring.angles[1]
    # The flange over one web is its angle, 30 t of web, the angle's leg of plate and half this.
    width = 2 * ((2 * height * t - angle.area - 30 * t**2) / t - angle.d)
    box = girder_of(duct.session, ring).box
    stress = vertical_buckling(box, width, 1, height, Steel(36e3, 29e6), 0.3)
    assert stress == approx(36e3, rel=0.035)
