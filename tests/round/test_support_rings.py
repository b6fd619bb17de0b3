"""What reaches a round duct's rings, its bearings and the frame under them. By statics."""

from math import cos, pi, sin

import numpy as np
import pytest
from pytest import approx

from ductwork_cli.round.design import reactions
from ductwork_cli.round.rules.fourier import angles
from ductwork_cli.round.rules.lone_ring import PointLoad, moment_per_flow, point_forces
from ductwork_cli.round.rules.patterns import Amounts
from ductwork_cli.round.rules.peaks import combined, peaks
from ductwork_cli.round.rules.rigid_rings import ShellGeometry
from ductwork_cli.round.rules.sharing import SHARED_HARMONICS, BendingRing, Span
from ductwork_cli.support.reactions import LineLoads, along_the_duct, supports
from tests.builders.supports import frame
from tests.oracles import round_duct as p

TUBE = ShellGeometry(r=90, t=0.25, span=720, bays=2, ash_depth=45, angle=1.2)
RING = BendingRing(radius=92.0, inertia=20.0)
SUPPORT = BendingRing(radius=96.0, inertia=200.0)


@pytest.mark.parametrize("guides", [1, 2])
def test_the_bearings_balance_each_load(guides):
    """Rows are x and y at the right bearing, and then at the left."""
    found, tips = (
        Amounts(*Span(TUBE, RING, SUPPORT, 100.0, guides).reactions()),
        96 * cos(1.2) / 200,
    )
    sway = np.array([-1 / guides, tips, 1 / guides - 1, -tips])
    surface, down = 2 * pi * 90 * 360, np.array([0, 0.5, 0, 0.5])
    expected = {
        "weight": surface * down, "top": 180 * 360 * down, "floor": 180 * 360 * down,
        "drag": 360 * sway, "sway": surface * sway, "ring_sway": sway, "ring_weight": down,
        "rocking": down, "pinch": [-1, 0, 1, 0], "ovalling": [0] * 4,
    }  # fmt: skip
    for name, forces in expected.items():
        assert getattr(found, name) == approx(forces, rel=1e-4, abs=1e-6), name


def test_the_middle_ring_takes_the_shear_of_both_its_bays():
    span, ash = Span(TUBE, RING, SUPPORT, 100.0), Amounts(ash=1.0)
    found = peaks(
        span, np.array([ash]), np.zeros(1), dict.fromkeys(("bearing", "stiffeners"), np.zeros(1))
    )
    flow = 0.25 * abs(Amounts(*span.fields().shear).ash[0])
    assert found.rings["stiffeners"].flow.item() == approx(2 * flow[-1].max())
    assert found.rings["bearing"].flow.item() == approx(flow[0].max())


def test_half_a_bays_vacuum_softens_a_support_ring():
    """I′ = I − P R²/kE, in the energy of the two support rings."""
    inertia = 200 - 0.04 / 2 * 96**2 / (SHARED_HARMONICS**2 - 1)
    _, stiffness, _ = Span(TUBE, RING, SUPPORT, 100.0).sharing(0.04)
    assert stiffness == approx(
        2 * 96 / 90 * moment_per_flow(90, 96.0, SHARED_HARMONICS) ** 2 / inertia
    )


def test_how_it_stands_on_a_frame():
    """The beam is under the support rings, and its columns have a drag coefficient of 2."""
    duct = p.model(duct__right_end="closed")
    radius, height = duct.sections["bearing"].radius, 144 + 2 * (5 / 16 + 12)
    gauge, level, found = 2 * radius * sin(p.ANGLE), radius * cos(p.ANGLE), reactions.standing(duct)
    tipping = (35 * p.WATER + p.WIND) * pi * 72**2 * level
    shaken = (p.DEAD + 2 * p.SUPPORT_RING / p.SPAN) * level + p.ASH * (p.R - level)
    assert found[1:] == approx(
        (
            gauge,
            height,
            height / 2 / gauge,
            1.0,
            2 * p.WIND * height,
            True,
            tipping,
            p.SHAKEN * shaken,
        ),
        rel=1e-5,
    )


def test_each_span_beside_a_frame_rocks_it():
    loads = LineLoads(20.0, 0.0, 0.0, 0.0, tipping=7200.0, rocking=50.0)
    found = [at for at in supports(frame(run__spans=["20", "30"]), loads) if at.stage == "service"]
    assert [at.rocking for at in found] == [50, 100, 50]
    assert np.array([at.imposed for at in found]) == approx(np.outer([30, 50, 20], [1, -1]))


def test_a_typed_earthquake_shakes_all_weight_as_it_does_the_ducts():
    file = frame(duct__dead_load="300 lb/ft", duct__earthquake_load="120 lb/ft")
    assert along_the_duct(file, None).shaken == approx(0.4)


@pytest.mark.parametrize("stage", [0, 1])
def test_a_lone_rings_shear_is_the_slope_of_its_moment(stage):
    """Under wind's ovalling, which has no reaction and no load along the shell: V = dM / R dθ."""
    M, _, V = Amounts(*Span(TUBE, RING, SUPPORT, 100.0).lone[stage].forces).ovalling[:, :120]
    slope = np.fft.irfft(1j * np.arange(61) * np.fft.rfft(M))
    assert slope / (96, 92)[stage] == approx(V, abs=1e-6 * abs(V).max())


def test_a_couple_shears_a_ring_as_its_moment_slopes():
    theta = np.linspace(1.5, 6, 2001)
    M, _, V = point_forces(PointLoad(1.0, couple=1.0), 3.0, theta)
    assert np.gradient(M, theta)[1:-1] / 3 == approx(V[1:-1], abs=1e-5)


def test_a_ring_is_checked_on_both_sides_of_each_bracket():
    beside = angles(1.2)[-4:] - [pi - 1.2, pi - 1.2, pi + 1.2, pi + 1.2]
    assert beside == approx([0] * 4, abs=1e-6) and np.sign(beside).tolist() == [-1, 1, -1, 1]


def test_only_friction_and_rocking_act_either_way():
    sizes = 2.0 ** np.arange(len(Amounts._fields))
    steady, either = combined(np.array([sizes]), -np.ones((len(sizes), 1)))
    assert either.item() == Amounts(*sizes).pinch + Amounts(*sizes).rocking
    assert steady.item() == either.item() - sizes.sum()
