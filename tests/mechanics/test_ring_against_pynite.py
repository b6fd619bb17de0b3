"""Ring moments and deflections against PyNiteFEA."""

from math import cos, pi, sqrt

import numpy as np
import pytest
from pytest import approx

from ductwork_cli.mechanics.beams import beam
from ductwork_cli.mechanics.beams.beam import Beam
from ductwork_cli.mechanics.frames.ring import corner_moments
from tests.builders.helpers import RIGID, check, design, ring_actions
from tests.oracles.frames import PlaneFrame

E = 29e6


@pytest.mark.parametrize("seed", range(6))
def test_moments_and_first_order_deflections(seed):
    random = np.random.default_rng(seed)
    width, height = random.uniform(60, 300, 2)
    lengths = [width, height] * 2
    inertias = random.uniform(20, 400, 4)
    loads = random.uniform(-150, 150, 4)
    frame = PlaneFrame()
    frame.ring(width, height, inertias)
    frame.load_ring(loads)
    frame.model.analyze_linear()
    corners = corner_moments(lengths / inertias, loads * np.square(lengths) / 12)
    for n, length in enumerate(lengths):
        ours = Beam(length, loads[n], corners[n], corners[(n + 1) % 4])
        places = np.linspace(0, length, 201)
        moments = [frame.ring_moment(n, x) for x in places]
        assert (ours.start, ours.end) == approx((moments[0], moments[-1]), rel=1e-5)
        assert beam.extreme_moments(ours) == approx((max(0, *moments), -min(0, *moments)), rel=1e-3)
        sag = max(abs(frame.model.members[f"m{n}"].deflection("dy", x)) for x in places)
        assert beam.largest_deflection(ours, E * inertias[n], 0.0) == approx(sag, rel=1e-3)


@pytest.mark.parametrize(("start", "end"), [(0, 0), (-2e5, -1e5), (3e5, -3e5)])
def test_beam_column_deflection_against_p_delta(start, end):
    length = 160.0
    inertia = 50.0
    load = 80.0
    share = 0.5
    parts = 24
    frame = PlaneFrame()
    for n in range(parts + 1):
        frame.node(f"n{n}", length * n / parts, 0, {0: "xy", parts: "y"}.get(n, ""))
    for n in range(parts):
        frame.member(f"m{n}", f"n{n}", f"n{n + 1}", inertia, area=1e3)
        frame.model.add_member_dist_load(f"m{n}", "FY", -load, -load)
    frame.model.add_node_load(f"n{parts}", "FX", -share * pi**2 * E * inertia / length**2)
    frame.model.add_node_load("n0", "MZ", -start)
    frame.model.add_node_load(f"n{parts}", "MZ", end)
    frame.model.analyze_PDelta()
    sag = max(abs(node.DY["Combo 1"]) for node in frame.model.nodes.values())
    assert beam.largest_deflection(Beam(length, load, start, end), E * inertia, share) == approx(
        sag, rel=5e-3
    )


def test_a_pinned_member_follows_roarks_formula_with_its_own_axial_force():
    length = 144.0
    stiffness = E * 40
    load = 60.0
    force = 3e5
    k = sqrt(force / stiffness)
    exact = load / (k**2 * force) * (1 / cos(k * length / 2) - 1 - (k * length) ** 2 / 8)
    share = beam.euler_ratio(force, length, stiffness)
    assert beam.largest_deflection(Beam(length, load), stiffness, share) == approx(exact, rel=1e-4)
    u = k * length / 2
    assert beam.fixed_end_amplifier(share, "") == approx(
        3 * (np.tan(u) - u) / (u**2 * np.tan(u)), rel=1e-4
    )


def test_the_examples_governing_deflection():
    duct = design("published-example-rigid", stiffeners__sections=RIGID)
    found = check(duct.ring_checks("stiffeners"), "bottom stiffener", "Deflection")
    cases = next(
        c.only(n)
        for c in duct.basis.cases.rings
        for n, x in enumerate(c.combinations)
        if x.name == found.combination
    )
    members, loads, _, _ = ring_actions(duct.basis, duct.ring("stiffeners"), cases)
    frame = PlaneFrame()
    frame.ring(144, 168, [member.section.inertia for member in members])
    frame.load_ring(loads)
    frame.model.analyze_linear()
    sag = max(abs(frame.model.members["m2"].deflection("dy", x)) for x in range(145))
    assert found.demand == approx(sag, rel=0.01)
