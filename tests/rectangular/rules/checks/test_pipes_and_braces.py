"""Pipes and flange braces, by the clauses cited and the rules of docs/details.md."""

from math import hypot, inf, pi, sqrt

from pytest import approx

from ductwork_cli.rectangular.design.selection.rings import ring_of
from ductwork_cli.rectangular.rules.checks import brace_checks
from ductwork_cli.rectangular.rules.checks.pipe_checks import pipe_strength_limits
from ductwork_cli.rectangular.rules.parts import braces
from ductwork_cli.rectangular.rules.parts.ring import Forces
from tests.builders.seeded import LRFD, QUIET, E, catalogue, ratios
from tests.builders.seeded_bases import INCREASE, RADER, allowed, ducts, one_case
from tests.oracles.aisc_2022 import members as aisc
from tests.oracles.free_members import column_1989

pytestmark = QUIET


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
