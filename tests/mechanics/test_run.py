"""The continuous beam, against closed forms and against PyNiteFEA, which has no shear deformation."""

import random

import numpy as np
import pytest
from Pynite import FEModel3D
from pytest import approx

from ductwork_cli.mechanics.beams.run import Run, solve

L = 400.0


def seeded(seed):
    dice = random.Random(seed)
    spans = tuple(dice.uniform(150, 600) for _ in range(dice.randint(1, 4)))
    left, right = (dice.choice((0.0, dice.uniform(20, 150))) for _ in range(2))
    points = tuple((dice.uniform(-left, sum(spans) + right), dice.uniform(1, 9)) for _ in range(2))
    return dice, Run(spans, left, right, points)


@pytest.mark.parametrize("flexibility", [0.0, 5e3, 4e4])
def test_two_equal_spans(flexibility):
    """By the unit load on the span 2L: it deflects by L³/6 + rL/2, and the load by 5L⁴/24 + rL²/2."""
    found = solve(Run((L, L)), flexibility)
    give = L**3 / 6 + flexibility * L / 2
    middle = (5 * L**4 / 24 + flexibility * L**2 / 2) / give
    assert found.reaction.spread.sum(axis=0) == approx([L - middle / 2, middle, L - middle / 2])
    assert found.moment.spread.sum(axis=0).min() == approx(
        -(L**2) / 8 / (1 + 3 * flexibility / L**2)
    )
    assert found.reaction.settled[1] == approx(np.array([0.5, -1, 0.5]) / give)
    assert found.moment.settled[1].max() == approx(L / 2 / give)


@pytest.mark.parametrize("flexibility", [0.0, 2e4])
def test_a_span_and_its_overhang(flexibility):
    """By virtual work, for each load alone."""
    a = 100.0
    found = solve(Run((L,), 0.0, a, ((L + a, 2.0),)), flexibility)
    assert found.deflection.spread[0].max() == approx(5 * L**4 / 384 + flexibility * L**2 / 8)
    tip = a**3 * (3 * a + 4 * L) / 24 + flexibility * a**2 / 2 * (1 + a / L)
    assert found.deflection.spread[1, -1] == approx(tip)
    assert found.deflection.points[-1] == approx(
        2 * (a**2 * (a + L) / 3 + flexibility * a * (1 + a / L))
    )
    assert found.reaction.couples[0] == approx([-1 / L, 1 / L])


@pytest.mark.parametrize("seed", range(20))
def test_every_load_is_in_equilibrium(seed):
    dice, run = seeded(seed)
    found = solve(run, dice.uniform(0, 5e4))
    at = np.array(run.supports)
    lengths = np.array(run.stretches)
    assert found.reaction.spread.sum(axis=1) == approx(lengths)
    assert found.reaction.spread @ at == approx(lengths * (lengths.cumsum() - lengths / 2))
    assert found.reaction.points.sum() == approx(run.point_load)
    assert found.reaction.points @ at == approx(
        sum(P * (x + run.left_overhang) for x, P in run.point_loads), rel=1e-4
    )
    assert found.reaction.couples @ at == approx(np.ones(len(at)))
    for rows in (found.reaction.couples, found.reaction.settled):
        assert rows.sum(axis=1) == approx(0, abs=1e-9)
    assert found.reaction.settled @ at == approx(0, abs=1e-9)


@pytest.mark.parametrize("seed", range(4))
def test_against_pynite(seed):
    dice, run = seeded(seed)
    loads = [dice.uniform(0.01, 0.1) for _ in run.stretches]
    model = FEModel3D()
    ends = np.cumsum([0, *run.stretches])
    model.add_material("steel", 1e4, 4e3, 0.3, 0)
    model.add_section("box", 1, 1e4, 1e4, 1)
    for n, x in enumerate(ends):
        model.add_node(f"N{n}", x, 0, 0)
        held = np.isclose(x, run.supports).any()
        model.def_support(f"N{n}", n == 0, held, True, True, True, False)
    for n, load in enumerate(loads):
        model.add_member(f"M{n}", f"N{n}", f"N{n + 1}", "steel", "box")
        model.add_member_dist_load(f"M{n}", "FY", -load, -load)
        for at, force in run.point_loads:
            if ends[n] < at + run.left_overhang < ends[n + 1]:
                model.add_member_pt_load(f"M{n}", "FY", -force, at + run.left_overhang - ends[n])
    first = int(bool(run.left_overhang))
    model.def_node_disp(f"N{first}", "DY", -0.1)
    model.analyze_linear()
    found = solve(run, 0.0)

    def ours(effects):
        return loads @ effects.spread + effects.points + 0.1 * 1e8 * effects.settled[0]

    theirs = [model.nodes[f"N{first + n}"].RxnFY["Combo 1"] for n in range(len(run.supports))]
    assert ours(found.reaction) == approx(theirs, abs=1e-6)
    for n in range(5, len(found.places), 13):
        member = model.members[f"M{found.stretch[n]}"]
        x = found.places[n] - ends[found.stretch[n]]
        x = min(x, member.L())
        assert ours(found.moment)[n] == approx(-member.moment("Mz", x), abs=1e-4)
        assert ours(found.deflection)[n] / 1e8 == approx(-member.deflection("dy", x), abs=1e-8)
