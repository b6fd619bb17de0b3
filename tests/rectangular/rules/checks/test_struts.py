"""Rings with struts and diagonals, against PyNiteFEA and by hand."""

from math import hypot, pi, sqrt

import numpy as np
import pytest
from pytest import approx

import ductwork_cli
from ductwork_cli import InputError
from ductwork_cli.mechanics.beams import beam
from ductwork_cli.mechanics.beams.beam import Beam
from ductwork_cli.rectangular.bases.aisc.members import AiscMembers
from tests.builders.helpers import (
    ASD_DUCT,
    check,
    command,
    design,
    example,
    result,
    save,
    strict_json,
)
from tests.builders.strutted_rings import LARGE, UNEVEN, solved
from tests.oracles.frames import modelled_ring
from tests.oracles.optimum import RATES, assert_equals_brute_force
from tests.oracles.working import assert_the_working_is_right

NAMED = {"stiffeners__sections": UNEVEN, "bearing__sections": "W12X58"}


@pytest.mark.parametrize("corners", ["pinned", "rigid"])
@pytest.mark.parametrize(("across", "high"), [(2, 1), (1, 3), (3, 2), (6, 4)])
def test_a_strutted_ring_against_pynite(corners, across, high, monkeypatch):
    monkeypatch.setattr(AiscMembers, "SOFT_CORNERS", False)  # as PyNite's are not
    duct = design(
        LARGE, **NAMED, stiffeners__corners=corners,
        struts__bays_across=str(across), struts__bays_high=str(high),
    )  # fmt: skip
    name = (
        "1.2 dead + 1.6 operating vacuum + ash + maintenance on top + 0.3 snow + wind from the left"
    )
    ours = solved(duct, "stiffeners", name)
    frame = modelled_ring(duct, ours)
    frame.model.analyze_linear()
    for role, forces in ours.strut_forces.items():
        theirs = [frame.model.members[f"{role}{n}"].axial(0) for n in range(len(forces))]
        assert forces == approx(theirs, rel=1e-3)
    for side, member in enumerate(ours.members):
        places = np.linspace(0, member.length, 241)
        moments = [frame.ring_moment(side, x) for x in places]
        forces, model = ours.forces(side), frame.model.members[f"m{side}"]
        assert (forces.sag, forces.hog) == approx(
            (max(0, *moments), -min(0, *moments)), rel=2e-3, abs=1
        )
        assert forces.shear == approx(max(model.max_shear("Fy"), -model.min_shear("Fy")), rel=1e-3)
        stiffness = member.steel.E * member.section.inertia
        sag = max(abs(model.deflection("dy", x)) for x in places)
        assert beam.largest_deflection(ours.beams[side], stiffness, 0.0) == approx(sag, rel=0.01)


def test_two_equal_bays_under_balanced_load_are_a_continuous_beam():
    """The textbook two-span beam: 10/8 of a bay's load on the middle, and w l²/8 over it."""
    from ductwork_cli.mechanics.frames.linked_ring import LinkedRing, RingGeometry

    (force,) = LinkedRing(
        RingGeometry(240.0, 100.0, False, (2, 1)), [1e9] * 4, [0, 0]
    ).under_side_loads([50, 0, 50, 0])
    assert force == approx(1.25 * 50 * 120)
    first, _ = beam.bays(Beam(240.0, 50.0, points=((0.5, -force),)))
    assert first.end == approx(-50 * 120**2 / 8)
    assert beam.end_reactions(first)[0] == approx(3 / 8 * 50 * 120)


def test_a_strut_by_hand():
    """AISC E3 on Pipe5STD (5.563 in, wall 0.241 in) less 1/16 in, at 500 °F by the NIST curves."""
    duct = design(LARGE, **NAMED, struts__vertical="pipe 5 std")
    checks = duct.ring_checks("stiffeners")
    ours = check(checks, "vertical strut", "Compression")
    assert "excursion vacuum" in ours.combination
    outside, wall = 5.563 - 1 / 8, 0.241 - 1 / 16
    area, radius = (
        pi / 4 * (outside**2 - (outside - 2 * wall) ** 2),
        hypot(outside, outside - 2 * wall) / 4,
    )
    rise = (500 - 32) / 1.8 - 20
    modulus = 29e6 * np.exp(-0.5 * (rise / 639) ** 3.768 - 0.5 * rise / 1650)
    fy = 35e3 * (0.09 + 0.91 * np.exp(-0.5 * (rise / 588) ** 7.514 - 0.5 * rise / 676))
    strength = 0.9 * area * fy * 0.658 ** (fy * (240 / radius) ** 2 / (pi**2 * modulus))
    force = max(solved(duct, "stiffeners", ours.combination).strut_forces["vertical"])
    assert ours.ratio == approx(force / strength, rel=1e-3)
    assert force == approx(35 * 5.2 / 144 * 36 * 120, rel=0.35)  # about a bay of vacuum
    shedding = check(checks, "vertical strut", "Vortex")
    assert shedding.demand == approx(1.2 * 0.2 * 55 * 12 / outside)
    hot = 27586e3 * 386.09 / (490 / 1728)
    assert shedding.capacity == approx(pi / (2 * 120**2) * radius * sqrt(hot), rel=1e-3)


def test_faster_gas_and_unjoined_struts_need_larger_pipes():
    no_fan = {"vibration__fan_speed": None, "vibration__blades": None}
    sizes = [
        design(LARGE, **NAMED, **no_fan, **changes)
        .pipes_and_welds("stiffeners")["struts.vertical"]
        .d
        for changes in (
            {},
            {"struts__gas_velocity": "100"},
            {"struts__gas_velocity": "100", "struts__joined": "no"},
        )
    ]
    assert sizes[0] < sizes[1] < sizes[2]


@pytest.mark.parametrize(
    "changes",
    [
        {"struts__vertical": "Pipe2STD"},
        {"struts__vertical": "Pipe5STD", "struts__corrosion_allowance": "0.3"},
    ],
)
def test_a_pipe_too_small_or_rusted_through_fails(changes):
    found = result(LARGE, **NAMED, **changes)
    assert not found.ok and not check(found.checks, "vertical strut", "Compression").ok


@pytest.mark.parametrize("sample", ["published-example", ASD_DUCT, "current-lrfd"])
def test_pipes_join_the_load_and_the_takeoff(sample):
    bare = result(sample, stiffeners__corners="pinned", bearing__lateral=None)
    braced = ductwork_cli.run(bare.as_issued().with_answers({"struts.diagonals": "yes"}))
    (width, height), pipe = bare.session.lengths[:2], braced.pipes["stiffeners"]["diagonal"]
    each = hypot(width, height) * pipe.weight
    data = braced.to_dict()
    assert data["takeoff"]["strut_lb"] == approx(each * (bare.layouts[0].stiffeners - 2))
    assert braced.takeoff.weight() - bare.takeoff.weight() == approx(data["takeoff"]["strut_lb"])
    # The 1986 sum has a ring at every spacing; the others spread the bill over the span.
    spread = data["takeoff"]["strut_lb"] / bare.session.duct.span
    added = each / bare.plates[0].spacing if sample == "published-example" else spread
    assert braced.girder_load - bare.girder_load == approx(added)
    assert data["struts"]["blocked_share"] == approx(
        pipe.d * hypot(width, height) / (width * height)
    )
    assert all(c.ok for c in braced.checks if c.chapter == "struts")
    assert ["internal bracing" in " ".join(r.warnings) for r in (bare, braced)] == [True, False]


def test_a_mirrored_duct_gives_mirrored_results():
    mirrored = UNEVEN | {"right": UNEVEN["left"], "left": UNEVEN["right"]}
    one, other = (
        {
            (c.member, c.check): c.ratio
            for c in result(LARGE, **NAMED | {"stiffeners__sections": names}).checks
        }
        for names in (UNEVEN, mirrored)
    )
    swap = {"right": "left", "left": "right"}
    for (member, name), ratio in one.items():
        twin = " ".join(swap.get(word, word) for word in member.split())
        assert other[twin, name] == approx(ratio, rel=1e-4), (member, name)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"struts__bays_across": "2.5"}, "whole number"),
        ({"struts__vertical": "W8X10"}, "cannot serve here"),
        (
            {"duct__width": None, "duct__height": None, "duct__sides": "30; 20; 28; 20"},
            "needs a rectangular duct",
        ),
        ({"stiffeners__corners": "pinned", "plate__spacing": "36; 72; 36; 72"}, "one all round"),
        ({"vibration__blades": None}, "vibration.blades: is missing"),
        ({"vibration__least_fan_speed": "1000"}, "above the highest"),
        ({"welds__design": None, "welds__size": "1/4"}, "needs welds.design"),
    ],
)
def test_bad_input(changes, message):
    with pytest.raises(InputError, match=message):
        example(LARGE, **changes)


SMALL_SPACE = {
    "duct__width": "16", "duct__height": "10", "duct__span": "30", "loads__ash": "30",
    "struts__diagonals": "yes", "struts__gas_velocity": "50", "optimize__bays_across": "1; 2",
    "optimize__thickness": "1/4", "optimize__spacing": "36; 54", "optimize__end_spacing": "24",
    "optimize__angles": "L3X3X1/4", "optimize__corners": "both",
    "optimize__sections": "W8X10; W8X13; W8X18; W8X28; W8X40",
}  # fmt: skip


@pytest.mark.slow
@pytest.mark.parametrize(
    ("sample", "changes"),
    [
        ("published-example", {"bearing__lateral": "bracing"}),
        (
            ASD_DUCT,
            {"bearing__lateral": "frame", "vibration__fan_speed": "300", "vibration__blades": "40"},
        ),
        (
            "published-example",
            {"welds__design": "yes"} | {f"optimize__{k}": v for k, v in RATES.items()},
        ),
    ],
)
def test_the_optimiser_chooses_the_bays_as_brute_force_does(sample, changes):
    assert assert_equals_brute_force(example(sample, **SMALL_SPACE | changes)).ok


@pytest.fixture(scope="module")
def large():
    return result(LARGE)


def test_the_sample_passes_with_every_part(large):
    assert large.ok
    assert {check.chapter for check in large.checks} >= {"struts", "welds", "vibration"}
    assert not any("Lateral load" in text for text in large.not_checked)
    again = ductwork_cli.run(large.as_issued())
    assert again.to_dict() == large.to_dict()


@pytest.mark.slow
def test_rating_holds_the_pipes_and_welds(large, tmp_path):
    named = large.as_issued()
    limit = strict_json(command("rate", save(tmp_path / "a.yaml", named), "--json").stdout)[
        "limits"
    ]["excursion_vacuum_inwg"]
    trials = (
        named.with_answers({"pressure.excursion_vacuum": f"{limit * k}"}) for k in (0.99, 1.01)
    )
    assert [ductwork_cli.run(trial).ok for trial in trials] == [True, False]
    with pytest.raises(InputError, match=r"struts\.vertical: is missing"):
        ductwork_cli.rate(named.with_answers({"struts.vertical": None}))


@pytest.mark.slow
@pytest.mark.parametrize(
    "changes",
    [
        {},
        {
            "units": "SI",
            "stiffeners__corners": "pinned",
            "struts__diagonals": "yes",
            "bearing__lateral": "bracing",
        },
        {
            "basis": "aisc-2022-asd",
            "bearing__lateral": "bumpers",
            "struts__bays_across": "1",
            "struts__bays_high": "1",
            "stiffeners__corners": "pinned",
            "stiffeners__weld": "continuous",
        },
        {
            "basis": "rader-1986",
            "wind__gust_speed": None,
            "wind__speed": "80",
            "seismic__sds": None,
            "seismic__zone": "2",
        },
    ],
)
def test_the_printed_working(tmp_path, changes):
    session = example(LARGE, **NAMED, **changes)
    assert_the_working_is_right(
        ductwork_cli.run(ductwork_cli.load(save(tmp_path / "a.yaml", session)))
    )


@pytest.mark.parametrize("sample", ["published-example", ASD_DUCT])
def test_a_diagonal_by_hand(sample):
    """Pipe3STD (3.5 in, wall 0.201 in, 7.58 lb/ft), uncorroded, 221.3 in long and elastic."""
    duct = design(sample, stiffeners__sections="WT6X20", stiffeners__corners="pinned", struts__diagonals="yes",
                  struts__diagonal="Pipe3STD", struts__corrosion_allowance="0")  # fmt: skip
    area, radius, length = pi * 0.201 * 3.299, hypot(3.5, 3.098) / 4, hypot(144, 168)
    euler, modulus = pi**2 * 29e6 * area * (radius / length) ** 2, 2 * area * radius**2 / 3.5
    for way in ("Compression", "Tension"):
        ours = check(duct.ring_checks("stiffeners"), "diagonal", way)
        ring = solved(duct, "stiffeners", ours.combination)
        shaken = abs(ring.cases.factor("quake", 3)) * duct.basis.site.seismic_coefficient()
        across = ring.cases.factor("dead") * 144 + shaken * 168
        force, moment = ring.pipe_forces("diagonal")[0], 7.58 / 12 * length * across / 8
        if sample == ASD_DUCT:
            axial = 1.67 * force / (0.877 * euler if way == "Compression" else 35e3 * area)
            bending = (
                1.67
                * moment
                / (35e3 * modulus)
                / (1 - (way == "Compression") * 1.6 * force / euler)
            )
            expected = axial + 8 / 9 * bending if axial >= 0.2 else axial / 2 + bending
        else:
            rise = {"normal": 1, "wind_seismic": 4 / 3}[ring.cases.condition]
            axial = force / rise / (12 / 23 * euler if way == "Compression" else 21e3 * area)
            expected = axial + moment / (21e3 * rise * modulus) / (
                1 - (way == "Compression") * axial
            )
        assert ours.ratio == approx(expected, rel=1e-3)
