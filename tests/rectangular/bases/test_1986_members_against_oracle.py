"""Stiffeners and the girder by the 1978 Specification, against tests/oracles/rader_1986."""

from math import sqrt

import pytest
from pytest import approx

from ductwork_cli.codes.aisc_asd import allowables
from ductwork_cli.common.loads.cases import Cases, Combination
from ductwork_cli.mechanics.beams.girder import Box, CornerAngle
from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.bases.rader import girder, stiffeners, web_stiffeners
from ductwork_cli.rectangular.design.selection.rings import ring_of
from ductwork_cli.rectangular.rules.parts.ring import Forces
from ductwork_cli.shapes import BUNDLED
from tests.builders.helpers import NAMED, PLF, bent_limits, design, example
from tests.builders.seeded import QUIET, ratios, steel, stiffener, throws
from tests.oracles.rader_1986 import rader, ring
from tests.oracles.rader_1986.loads import gravity_load

pytestmark = QUIET
NAMES = {
    "outer flange": "Outer flange in compression",
    "inner edge": "Inner edge in compression",
    "tension": "Tension with bending",
    "plate": "Effective plate",
}


def drawn(dice, rigid=False, continuous=False):
    """A duct of the reference, and its top stiffener as the reference and the product have it."""
    shape, t = dice.shape("WT", "W", "C", deepest=16), dice.spread(0.15, 0.7)
    own, plate, length = dice.pick(36, 50, 65), dice.pick(36, 65, 65), dice.spread(40, 500)
    unbraced = dice.pick(length, min(shape.bf * dice.uniform(6, 16), 0.95 * length))
    d = rader.PUBLISHED | {
        "sides": [length / 12] * 4, "thickness": [t] * 4, "plate_yield": plate,
        "stiffener_yield": own, "unbraced": [None if unbraced == length else unbraced] * 4,
        "weld": ["continuous" if continuous else "intermittent"] * 4,
    }  # fmt: skip
    strip = 1.5 * t * sqrt(29000 / plate)
    ours = stiffener(shape, t, strip, length, unbraced, steel(own), steel(plate), rigid=rigid)
    known = ring.member(d, 0, shape.name, False)
    known.inner = abs(known.inner)  # a heavy plate draws the centroid into itself
    return d, known, ours


@pytest.mark.parametrize("continuous", [False, True])
@pytest.mark.parametrize("rigid", [False, True])
def test_a_stiffener_in_every_condition(rigid, continuous):
    for dice in throws(250):
        (d, known, member), condition = (
            drawn(dice, rigid, continuous),
            dice.choice(list(ring.INCREASE)),
        )
        force = dice.pick(-1, 1, 1, 1) * dice.spread(0.5, 14) * known.area
        size = 15 * known.inertia / known.outer
        along = [dice.uniform(-1, 1) * size * rigid for _ in range(2)]
        along += [dice.uniform(-1, 1) * size] * (not rigid or dice.random() < 0.4)
        moments = *along[:2], max(*along, 0), -min(*along, 0)
        forces = Forces(0.0, 1000 * force, *(1000 * x for x in moments))
        expected = ring.stress_ratios(d, known, rigid, condition, along, force)
        assert ratios(stiffeners.strength_limits(member, forces, condition, continuous)) == approx(
            {NAMES[name]: ratio for name, ratio in expected.items()}
        )


def test_what_is_compact():
    for dice in throws(600):
        d, known, member = drawn(dice, continuous=True)
        stress = dice.uniform(-0.1, 0.25) * d["stiffener_yield"]
        if known.outstand <= 95 / sqrt(d["stiffener_yield"]):
            assert stiffeners.compact_factor(member, 1000 * stress, True) == approx(
                ring.inward_allowables(d, known, stress, 1)[1], abs=1e-4
            )


def test_the_limits_on_a_compact_web_and_flange():
    """1.5.1.4.1 at 36 ksi, and 1.9.1.2."""
    for share, limit in ((-0.1, 640), (0.15, 640 * (1 - 3.74 * 0.15)), (0.17, 257)):
        assert allowables.compact_web_limit(share * 36e3, 36e3) == approx(limit / 6)
    shape = BUNDLED.find("W6X15")
    for ratio, factor in ((15.7, 0.79 - 0.002 * 15.7 * 6), (16, 0.6)):
        slender = shape._replace(bf=2 * ratio * shape.tf)
        member = stiffener(slender, 0.25, 8, 100, 20, steel(36), steel(36))
        assert stiffeners.compact_factor(member, 0.0, True) == approx(factor)
        assert stiffeners.slender_flange(member).ratio() == approx(ratio * 6 / 95)


def test_a_side_stiffener_serves_its_web():
    for dice in throws(150):
        d, known, member = drawn(dice)
        height, load = ring.web_height(d, 1), dice.spread(500, 5000)
        assert [
            web_stiffeners.stiffness_limit(member, height).ratio(),
            web_stiffeners.area_limit(member, height, load * d["span"]).ratio(),
        ] == approx(list(ring.girder_rules(d, 1, known, 48, load).values()))


def test_the_effective_flange():
    """C3-1, at 16 ksi: it meets the whole width at b/t = 183.7/4."""
    angles = [CornerAngle(3, 1, 1, 1)] * 4
    for width in (10, 45, 48, 200):
        reduced = 253 / 4 * (1 - 50.3 / (4 * width))
        found = girder.effective_flange(Box(width + 6, 100, [1] * 4, angles), 16e3)
        assert found == approx(width if width < 45.9 else reduced)


def test_the_girder():
    sample, angles = example(), ("L2X2X1/4", "L3X3X1/4", "L4X4X3/8", "L6X6X1/2")
    gravity = Cases("normal", [Combination("Gravity")])
    for dice in throws(60):
        d = rader.PUBLISHED | {
            "span": dice.spread(10, 100), "sides": [dice.spread(3, 20), dice.spread(3, 20)] * 2,
            "thickness": [dice.spread(0.15, 0.8) for _ in range(4)], "ash": dice.spread(50, 1500),
            "spacing": [dice.spread(24, 90)] * 4, "end_spacing": [dice.spread(12, 24)] * 4,
            "angles": dice.sample(angles, 4), "plate_yield": dice.pick(36, 50),
        }  # fmt: skip
        session = sample.with_values({
            "duct.span": 12 * d["span"], "duct.sides": tuple(12 * x for x in d["sides"]),
            **{f"plate.{key}": tuple(d[key]) for key in ("thickness", "spacing", "end_spacing")},
            "loads.ash": d["ash"] / 144, "plate.yield": 1000 * d["plate_yield"],
            "corner_angles": tuple(map(BUNDLED.find, d["angles"])),
        })  # fmt: skip
        basis, own = (
            basis_for(session),
            ring_of(basis_for(session), "stiffeners", [*map(BUNDLED.find, d["stiffeners"])]),
        )
        load = gravity_load(d, d["stiffeners"], d["spacing"])
        assert basis.span.girder_load(own, gravity) == approx(load * PLF)
        limits = basis.girder.upright_limits(own, d["end_spacing"], gravity)
        assert ratios(x._replace(check=x.id) for x in limits) == approx(rader.section(d), rel=1e-5)


def test_a_channels_whole_flange_is_its_outstand():
    shape = BUNDLED.find("C8X11.5")
    member = stiffener(shape, 0.25, 8, 100, 100, steel(36), steel(36))
    assert stiffeners.slender_flange(member).ratio() == approx(shape.bf / shape.tf / (95 / 6))


def test_a_strutted_or_pinned_member_gets_no_credit_for_its_moment_gradient():
    member = stiffener(BUNDLED.find("WT6X13"), 0.25, 8, 200, 200, steel(36), steel(36), rigid=True)
    forces = Forces(0.0, 0.0, 1e5, 0.0, 1e5, 0.0)
    assert stiffeners.moment_gradient(member, forces) == 1.75  # §5.1.3, with one end free of moment
    for change in ({"bays": (2, 1)}, {"rigid": False}):
        other = member._replace(ring=member.ring._replace(**change))
        assert stiffeners.moment_gradient(other, forces) == 1


@pytest.mark.parametrize("modulus", [29_000, 28_300, 20_000])
def test_the_plates_pull_and_a_lower_modulus_in_the_girder(modulus):
    """The pull adds to the flange's stress. Over 2% under 29,000 ksi, the girder must also pass
    with every stress divided by the ratio of the moduli (docs/steel.md)."""
    ratio, gravity = modulus / 29_000, Cases("normal", [Combination("Gravity")])
    d = rader.PUBLISHED | {"plate_yield": 50 / ratio}
    session = example(plate__modulus=f"{modulus}")
    own = ring_of(basis_for(session), "stiffeners", [*map(BUNDLED.find, d["stiffeners"])])
    load, pull = gravity_load(d, d["stiffeners"], d["spacing"]) * PLF * ratio, 9000
    bare, pulled = (
        list(bent_limits(basis_for(session), own, [30] * 4, gravity, load, x)) for x in (0.0, pull)
    )
    assert pulled[0].demand - bare[0].demand == approx(pull)
    looks = [x.ratio() for found in (bare, pulled) for x in found if "lower modulus" in x.check]
    similar = rader.section(d)
    shed = 0.0005 * 168 * 0.5 / 36 * (162 / 0.25 - 760 / sqrt(30 / ratio))
    similar_pulled = similar["flange"] + pull / (30e3 * (1 - shed))
    expected = [max(similar.values()), max(similar_pulled, *similar.values())]
    assert looks == approx(expected * (ratio < 0.98), rel=1e-5)


def test_a_stiffener_of_a_lower_modulus():
    """Stresses over the ratio of the moduli make a similar member of 29,000 ksi: docs/steel.md."""
    cases = Cases("normal", [Combination("")])
    session, ratio = example(stiffeners__modulus="20000", plate__modulus="20000"), 20 / 29
    basis = basis_for(session)
    member = basis.members.member(
        ring_of(basis_for(session), "stiffeners", [BUNDLED.find("WT6X13")] * 4), 0, cases
    )
    d = rader.PUBLISHED | {"stiffener_yield": 50 / ratio, "plate_yield": 50 / ratio}
    similar = ring.stress_ratios(
        d, ring.member(d, 0, "WT6X13", False), False, "normal", [0, 0, 100 / ratio], 20 / ratio
    )
    found = ratios(
        basis.members.strength_limits(member, Forces(0.0, 20e3, 0.0, 0.0, 100e3, 0.0), cases)
    )
    assert found["Buckling with the lower modulus"] == approx(max(similar.values()))


def test_the_area_of_a_stiffener_on_a_leaning_side():
    """A side that leans 4 ft in 14 takes 14.56/14 of the shear, and the upright one 4/3."""
    session = example(duct__width=None, duct__height=None, duct__sides="8; 14; 12; 14.5602")
    basis, cases = basis_for(session), Cases("normal", [Combination("")])
    own = ring_of(basis_for(session), "stiffeners", [BUNDLED.find("WT6X13")] * 4)
    for side, share in ((1, 4 / 3), (3, 14.56 / 14)):
        _, usual, leaning = basis.members.web_stiffener_limits(
            basis.members.member(own, side, cases), cases, 50
        )
        assert leaning.ratio() == approx(share * usual.ratio(), rel=1e-4)


def with_bracing(weight):
    """A thin-sided girder's ratios, and the bill's load over the printed one."""
    duct = design(
        **NAMED,
        loads__bracing_weight=weight,
        plate__thickness="1/4; 3/16; 1/4; 3/16",
        loads__ash="270",
    )
    own, cases = duct.ring("stiffeners"), duct.basis.cases.girder[0]
    added = duct.basis.span.billed_load(own) - duct.basis.span.gravity(own).dead
    found = ratios(duct.basis.girder.limits(own, [30] * 4, cases))
    return found, 1 + added / duct.basis.span.girder_load(own, cases)


def test_a_girder_that_only_its_bracing_overloads():
    """§6 leaves the bracing out. Shear is in proportion to the load, so the bill's load raises it."""
    found, more = with_bracing("25000")
    assert found["Web shear, interior panels"] < 1 < found["With the bill's dead load"]
    assert found["With the bill's dead load"] == approx(more * found["Web shear, interior panels"])


def test_a_printed_ring_is_listed_with_the_sources_axial_forces():
    duct = design(**NAMED)
    found = {(c.side, c.check): c.ratio for c in duct.ring_checks("stiffeners")}
    for side, expected in enumerate(
        ring.check_ring(rader.PUBLISHED, rader.PUBLISHED["stiffeners"])
    ):
        assert {name: found[side, check] for name, check in NAMES.items()} == approx(
            {name: expected[name] for name in NAMES}
        )


def test_a_printed_bearing_ring_has_corners_that_do_not_deform():
    found = {(c.side, c.check): c.ratio for c in design(**NAMED).ring_checks("bearing")}
    expected = ring.check_ring(rader.PUBLISHED, rader.PUBLISHED["bearing"], bearing=True)
    assert [found[n, NAMES["outer flange"]] for n in range(4)] == approx(
        [member["outer flange"] for member in expected]
    )


def test_the_bill_gets_its_second_look_wherever_the_cube_of_its_load_would_fail():
    found, more = with_bracing("3000")
    shear = found["Web shear, interior panels"]
    assert shear * more**2 < 1 < shear * more**3
    assert found["With the bill's dead load"] == approx(more * shear)
