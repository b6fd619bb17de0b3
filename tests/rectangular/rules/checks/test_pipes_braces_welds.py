"""Pipes, flange braces and welds, by the clauses cited and the rules of docs/details.md."""

from math import hypot, inf, pi, sqrt

import pytest
from pytest import approx

from ductwork_cli.common.loads.cases import Cases, Combination, on
from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.design.selection.rings import ring_of
from ductwork_cli.rectangular.rules.checks import brace_checks, welds
from ductwork_cli.rectangular.rules.checks.pipe_checks import pipe_strength_limits
from ductwork_cli.rectangular.rules.parts import braces
from ductwork_cli.rectangular.rules.parts.box import shear_factor
from ductwork_cli.rectangular.rules.parts.ring import Forces
from ductwork_cli.shapes import BUNDLED
from tests.builders.helpers import ASD_DUCT, example
from tests.builders.seeded import ASD, LRFD, QUIET, E, catalogue, factored, ratios, throws
from tests.oracles.aisc_2022 import members as aisc
from tests.oracles.aisc_2022.site import retained
from tests.oracles.free_members import column_1989, least_fillet

pytestmark = QUIET
RADER = "rader-1986"
INCREASE = {"normal": 1, "wind_seismic": 4 / 3, "excursion": 5 / 3}


def ducts(count):
    """Dice, and a way to make the basis of a sample with some values changed."""
    samples = {RADER: example(), ASD: example(ASD_DUCT), LRFD: example(ASD_DUCT, basis=LRFD)}
    for dice in throws(count):
        sample = samples[dice.choice(list(samples))]
        yield dice, lambda values, s=sample: basis_for(s.with_values(values))


def allowed(basis, cases, phi=0.9, omega=1.67):
    name = basis.session.basis
    return INCREASE[cases.condition] / omega if name == RADER else factored(name, phi, omega)


def one_case(dice, **factors):
    return Cases(dice.choice(list(INCREASE)), [Combination("", **factors)])


def pipe_ratios(basis, cases, area, radius, modulus, length, push, pull, moment):
    """35 ksi steel, by 1.6-1a and 1.6.2 of 1978, or by E3, D2 and H1."""
    euler = pi**2 * E * (radius / length) ** 2
    if basis.session.basis == RADER:
        more = INCREASE[cases.condition]
        bending, reserve = (
            moment / modulus / (21 * more),
            1 - push / area / (more * euler * 12 / 23),
        )
        grown = bending / reserve if reserve > 0 else inf
        return (
            push / area / (more * column_1989(length / radius, 35)) + grown,
            pull / area / (21 * more) + bending,
        )
    phi = allowed(basis, cases)
    bending, reserve = (
        moment / (phi * 35 * modulus),
        1 - (1 if basis.session.basis == LRFD else 1.6) * push / area / euler,
    )
    pushed, pulled = push / (phi * area * aisc.column_stress(35, euler)), pull / (phi * area * 35)
    return (
        max(pushed, aisc.interaction(pushed, bending / reserve if reserve > 0 else inf)),
        max(pulled, aisc.interaction(pulled, bending)),
    )


def test_a_pipe():
    for dice, make in ducts(150):
        width, height, role = (
            dice.spread(60, 300),
            dice.spread(60, 300),
            dice.pick("vertical", "horizontal", "diagonal"),
        )
        basis = make({"duct.sides": (width, height) * 2})
        pipe, dead, quake = (
            dice.shape("PIPE", deepest=9),
            dice.uniform(0.6, 1.4),
            dice.pick(0, 0.7, -1),
        )
        cases = one_case(dice, dead=dead, quake=(0, -quake, 0, quake))
        outside, inside = pipe.d - 1 / 8, pipe.d - 2 * pipe.tw
        area, inertia = pi * (outside**2 - inside**2) / 4, pi * (outside**4 - inside**4) / 64
        run, rise = width * (role != "vertical"), height * (role != "horizontal")
        length, radius = hypot(run, rise), sqrt(inertia / area)
        reach = dead * run + abs(quake) * basis.site.seismic_coefficient() * rise
        forces = [dice.pick(-1, 1) * dice.spread(0.3, 15) * area for _ in range(2)]
        pushed, pulled = pipe_ratios(
            basis, cases, area, radius, 2 * inertia / outside, length, max(*forces, 0),
            -min(*forces, 0), pipe.weight / 1000 * length * reach / 8,
        )  # fmt: skip
        ring = ring_of(basis, "stiffeners", [])
        found = pipe_strength_limits(basis, ring, role, pipe, [1000 * x for x in forces], cases)
        assert ratios(found) == approx({
            "Compression with bending": pushed, "Tension with bending": pulled,
            "Slenderness": length / radius / 200,
            "Thin wall": outside / (pipe.tw - 1 / 16) / (0.11 * E / 35),
        })  # fmt: skip


def test_a_flange_brace():
    """Appendix 6.4, and a single angle by E5(a)."""
    stocky = [a for a in catalogue("L") if a.d == a.bf and a.tf >= 0.25 and a.d / a.tf <= 10]
    for dice, make in ducts(100):
        spacing, unbraced, t = dice.spread(20, 140), dice.spread(20, 130), dice.spread(0.2, 0.6)
        basis = make({
            "plate.spacing": (spacing,) * 4, "plate.end_spacing": (15,) * 4,
            "plate.thickness": (t,) * 4, "stiffeners.unbraced_length": (unbraced,) * 4,
        })  # fmt: skip
        shape, cases = dice.shape("WT", "W", deepest=16), one_case(dice)
        ring = ring_of(basis, "stiffeners", [shape] * 4)
        angle = next(a for a in stocky if spacing / sqrt(a.Ix / a.area) <= 100)
        count = next(n for n in range(20) if 144 / (n + 1) <= unbraced)
        assert braces.weight(basis.session, ring, 0) == approx(count * angle.weight * spacing)
        moment, axial = dice.spread(10, 500), dice.uniform(-20, 60)
        flange, length = moment / (shape.d - shape.tf / 2 + t / 2), hypot(spacing, shape.d)
        ratio = length / sqrt(angle.Ix / angle.area)
        ratio = 72 + 0.75 * ratio if ratio <= 80 else 32 + 1.25 * ratio
        strength = allowed(basis, cases) * angle.area * aisc.column_stress(50, pi**2 * E / ratio**2)
        needed = (10 * flange + 8 * max(axial, 0)) / unbraced / allowed(basis, cases, 0.75, 2)
        forces = Forces(0, 1000 * axial, 0, 0, 1000 * moment, 0)
        assert ratios(brace_checks.limits(basis, basis.members.member(ring, 0, cases), forces, cases)) == approx({
            "Strength": (0.02 * flange + 0.01 * max(axial, 0)) * length / spacing / strength,
            "Stiffness": needed / (E * angle.area / length * (spacing / length) ** 2),
        })  # fmt: skip


def largest_fillet(edge):
    """J2.2b(b)."""
    return edge if edge < 0.25 else edge - 1 / 16


def welded(dice):
    return {
        "welds.design": True, "plate.thickness": (dice.spread(0.12, 1),) * 4,
        "plate.yield": dice.pick(20e3, 36e3, 50e3, 100e3), "stiffeners.yield": dice.pick(36e3, 50e3),
        "temperature.operating": dice.pick(None, 600), "welds.segment": dice.pick(2.0, 3.0),
    }  # fmt: skip


def fillet_strength(basis, cases, size, base):
    """J2.4 and J4.2, with both metals as hot as the duct. `base` is the cold Fy t, in lb/in."""
    left = retained(basis.session.temperature.operating or 68)[0]
    metal = allowed(basis, cases, 0.75, 2) * 0.6 * 70e3 * 0.707 * size
    return left * min(metal, allowed(basis, cases) * 0.6 * base)


def test_a_stiffeners_weld():
    for dice, make in ducts(250):
        size, pitch, side = dice.spread(0.1, 0.5), dice.pick(2, 3.5, 9), dice.randrange(4)
        stage, kind = (
            dice.pick("stiffeners", "stiffeners", "bearing"),
            dice.pick("continuous", *["intermittent"] * 3),
        )
        weathering, given = dice.random() < 0.3, welded(dice)
        basis = make(given | {
            "welds.size": (size,) * 4, "welds.bearing_size": (1.2 * size,) * 4,
            "welds.pitch": (pitch,) * 4, "welds.weathering": weathering, "stiffeners.weld": (kind,) * 4,
        })  # fmt: skip
        shape, cases = dice.shape("WT", "W", "C", deepest=20), one_case(dice)
        member = basis.members.member(ring_of(basis, stage, [shape] * 4), side, cases)
        forces = Forces(
            dice.uniform(-300, 300), dice.uniform(-5e4, 5e4), 0, 0, 0, 0, dice.spread(1e3, 2e4)
        )
        t, fy, stitch = member.thickness, given["plate.yield"], given["welds.segment"]
        size, edge = (
            size * (1.2 if stage == "bearing" else 1),
            shape.tw if shape.family == "WT" else shape.tf,
        )
        # The first moment of the shape about the centroid equals that of the plate.
        flow = (
            forces.shear * shape.area * (member.section.centroid - shape.y) / member.section.inertia
        )
        demand = hypot(flow + abs(forces.axial) / member.length, forces.load)
        base = min(fy * t, given["stiffeners.yield"] * shape.tw / 2)
        expected = {
            "Shear flow and pull-off": demand / (2 * fillet_strength(basis, cases, size, base)),
            "Least fillet size": least_fillet(min(t + 1 / 16, edge)) / size,
            "Largest fillet size": size / largest_fillet(edge),
        }
        if stage != "bearing" and kind == "intermittent":
            widest = min(0.75 * t * sqrt(29e6 / fy), *((14 * t, 7) if weathering else (24 * t, 12)))
            widest = min(widest, stitch + min(16 * t, 10)) if side % 2 else widest
            expected["Shear flow and pull-off"] *= max(pitch / stitch, 1)
            expected["Pitch of the stitches"] = pitch / widest * (pitch > stitch)
            expected["Length of a stitch"] = 4 * size / stitch * (pitch > stitch)
        assert ratios(welds.stiffener_limits(basis, member, forces, cases)) == approx(expected)


def test_the_clear_distance_between_stitches_on_a_web():
    """G2.4(c) allows 10 in; a thick plate with short stitches meets no other limit first."""
    basis = basis_for(example(welds__design="yes", welds__segment="1.5"))
    assert [welds.widest_pitch(basis, side, 1.0) for side in (0, 1)] == approx([12, 11.5])


def test_a_corner_angles_weld():
    for dice, make in ducts(80):
        size, lateral, given = dice.spread(0.1, 0.5), dice.pick(None, "bracing"), welded(dice)
        angles = tuple(dice.shape("L") for _ in range(4))
        basis = make(
            given | {"welds.corner_size": size, "bearing.lateral": lateral, "corner_angles": angles}
        )
        cases = one_case(dice, wind_in=on(dice.pick(1, 3)))
        ring = ring_of(basis, "stiffeners", [BUNDLED.find("WT6X13")] * 4)
        t, edge = ring.thickness[0], min(angle.tf for angle in angles)
        # Each of two plates takes half the shear at a support: the sides of gravity, and the top
        # and bottom of wind. The duct is 144 by 168 in, and 570 in long.
        flow = 300 * 570 / 4 / 168 + bool(lateral) * basis.span.wind_along() * 570 / 4 / 144
        base = min(given["plate.yield"] * t, given["stiffeners.yield"] * edge)
        assert ratios(welds.corner_limits(basis, ring, 1, -400, 300, cases)) == approx({
            "Shear flow and edge load": hypot(flow, 200) / fillet_strength(basis, cases, size, base),
            "Least fillet size": least_fillet(min(t + 1 / 16, edge)) / size,
            "Largest fillet size": size / largest_fillet(edge),
        })  # fmt: skip


@pytest.mark.parametrize("step", [0.25, 13 / 25.4, 0.75])
def test_the_steps_of_the_fillet_sizes(step):
    for thickness in (step - 0.005, step, step + 0.005):
        assert welds.least_size(thickness) == approx(least_fillet(thickness))
        assert welds.largest_size(thickness) == approx(largest_fillet(thickness))


def test_a_corner_weld_serves_the_harder_worked_and_shallower_side():
    session = example(
        welds__design="yes", welds__corner_size="1/8", duct__width=None, duct__height=None,
        duct__sides="16; 14.56; 12; 14",
    )  # fmt: skip
    ring, cases = ring_of(basis_for(session), "stiffeners", []), Cases("normal", [Combination("")])
    shares = [shear_factor(session, side) for side in (1, 3)]
    assert max(shares) > 1.1 * min(shares)
    found = next(welds.corner_limits(basis_for(session), ring, 1, 0, 300, cases))
    assert found.demand == approx(max(shares) * 300 * 570 / 4 / 168)


def test_weld_metal_gains_nothing_from_a_table_of_stronger_steel():
    table = [["70", "60", "29000"], ["300", "60", "29000"]]
    session = example(
        welds__design="yes", welds__corner_size="1/8", temperature__operating="200",
        plate__hot_table=table, stiffeners__hot_table=table,
    )  # fmt: skip
    ring, cases = ring_of(basis_for(session), "stiffeners", []), Cases("normal", [Combination("")])
    found = next(welds.corner_limits(basis_for(session), ring, 1, 0, 300, cases))
    assert found.capacity == approx(0.3 * 70e3 * 0.707 / 8)
