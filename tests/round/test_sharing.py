"""The rings and the shell as one structure, by statics, closed forms and separate programs."""

from math import cos, pi

import numpy as np
import pytest
from pytest import approx

from ductwork_cli.codes.dnv_c202_13 import rings
from ductwork_cli.common.loads.cases import Cases, Combination
from ductwork_cli.round.rules import ring_checks, sections, sharing
from ductwork_cli.round.rules.checks import limits
from ductwork_cli.round.rules.model import RoundModel
from ductwork_cli.round.rules.patterns import Amounts
from ductwork_cli.round.rules.peaks import combined, peaks
from ductwork_cli.round.rules.rigid_rings import ShellGeometry
from ductwork_cli.round.rules.sharing import (
    SHARED_HARMONICS,
    BendingRing,
    StiffenedSpan,
    ring_forces_from_flows,
)
from ductwork_cli.round.search.lightest import select_rings_and_welds
from tests.builders.helpers import example

NO_KERNS = {"bearing": np.zeros(1), "stiffeners": np.zeros(1)}

TUBE = ShellGeometry(r=90, t=0.25, span=720, bays=2, ash_depth=45, angle=1.2)

RING = BendingRing(radius=92.0, inertia=20.0)

SUPPORT = BendingRing(radius=96.0, inertia=200.0)


def flat_ring(depth, width, share, r, t, start):
    """A bar from `start` beyond the shell's middle, with that share of the strip."""
    strip = share * rings.strip_width(r, t, 180) * t
    own = depth * width
    arm = start + depth / 2
    shift = own * arm / (own + strip)
    inertia = own * (depth**2 / 12 + (arm - shift) ** 2) + strip * (shift**2 + t**2 / 12)
    return BendingRing(r + shift, inertia), own + strip, start + depth - shift


def test_the_rings_share_ash_as_a_separate_program_and_a_shell_model_found():
    """The same equations gave 443 and 127 kip·in, and 2,981, 5,071 and 1,855 psi. CalculiX gave 464
    and 138, and 3,277, 4,988 and 1,806. Beam theory, with each ring alone, gives 197 and 253."""
    ring = flat_ring(6, 0.5, 1, 90, 0.25, 0)[0]
    support = flat_ring(12, 1.25, 0.5, 90, 0.25, 0)[0]
    ash = np.array([Amounts(ash=60 / 1728, ash_side=60 / 1728)])

    def figures(allowance):
        span = StiffenedSpan(
            ShellGeometry(90, 0.25, 720, 4, 45, pi / 2), ring, support, 96, allowance=allowance
        )
        found = peaks(span, ash, np.zeros(1), NO_KERNS)
        moments = [allowance * found.rings[x].moment.item() / 1e3 for x in NO_KERNS]
        return np.array([*moments, *(x.max() for x in found[:3])])

    assert figures(1) == approx([443, 127, 2981, 5071, 1855], rel=4e-3)
    assert (figures(sharing.ALLOWANCE) >= 0.97 * np.array([464, 138, 3277, 4988, 1806])).all()


def test_the_same_duct_by_beam_theory_with_each_ring_alone():
    """A separate program gave 197 and 253 kip·in, and 1,757 psi. Its shear of 857 psi is low:
    V / πrt is 62,190 / 70.69."""
    ring = flat_ring(6, 0.5, 1, 90, 0.25, 0)[0]
    support = flat_ring(12, 1.25, 0.5, 90, 0.25, 0)[0]
    span = StiffenedSpan(
        ShellGeometry(90, 0.25, 720, 4, 45, pi / 2), ring, support, 96, allowance=1e-9
    )
    ash = np.array(Amounts(ash=60 / 1728, ash_side=60 / 1728))
    fields = *(one.forces[:, 0] / 1e3 for one in span.lone_rings), *span.on_rigid_rings
    found = [np.abs(np.tensordot(ash, field, 1)).max() for field in fields]
    assert found == approx([197, 253, 1757, 62190 / 70.69], rel=5e-3)


def whole_span(monkeypatch, allowance=1.15):
    """By a separate program: r = 90, t = 5/16, l = 180, L = 720 in. Factored, its weight is 90 lb/in,
    ash 45 in deep at 96 pcf with K = 0.1, and vacuum 32 in of water. It gave the support ring half
    the strip, had an allowance of 1.15, and took no pressure on the shell from weight."""
    monkeypatch.setattr(sections, "END_STRIP", 0.5)
    for module in (ring_checks, sharing):
        monkeypatch.setattr(module, "ALLOWANCE", allowance)
    session = example(
        "round-duct",
        duct__span="720 in",
        duct__diameter="179.6875 in",
        plate__thickness="5/16",
        plate__spacing="180",
        stiffeners__sections="FB8X3/4",
        bearing__sections="FB12X1-1/4",
        bearing__offset="6.15625",
        loads__ash_depth="45 in",
        loads__ash_density="96",
        loads__ash_side_ratio="0.1",
        pressure__operating_vacuum="32",
        temperature__operating=None,
        temperature__excursion=None,
        movement__friction="0",
        loads__lagging="0",
    )
    model = RoundModel(select_rings_and_welds(session))
    model.loads.dead = 90.0
    model.loads.surface_weight = 0.0
    model.loads.ring_weights["bearing"] = 0.0
    cases = Cases("normal", [Combination("", vacuum=1.0, ash=1.0)])
    return {(x.chapter, x.id): x for x in limits(model, cases)}


def test_a_whole_span(monkeypatch):
    found = whole_span(monkeypatch)
    ratios = [
        found[key].ratio().item()
        for key in (("shell", "buckling"), ("stiffeners", "strength"), ("bearing", "strength"))
    ]
    assert ratios == approx([0.943, 1.330, 0.724], rel=0.01)
    needs = [np.ravel(found["stiffeners", name].demand)[0] for name in ("stiffness", "area")]
    assert needs == approx([6.38, 3.38], rel=0.005)
    by_beam_theory = whole_span(monkeypatch, 1e-9)["shell", "buckling"]
    assert by_beam_theory.ratio().item() == approx(0.731, rel=0.01)


@pytest.mark.parametrize("guides", [1, 2])
def test_the_bearings_balance_each_load(guides):
    """Rows are x and y at the right bearing, and then at the left."""
    found = Amounts(*StiffenedSpan(TUBE, RING, SUPPORT, 100.0, guides).reactions())
    tips = 96 * cos(1.2) / 200
    sway = np.array([-1 / guides, tips, 1 / guides - 1, -tips])
    surface = 2 * pi * 90 * 360
    down = np.array([0, 0.5, 0, 0.5])
    expected = {
        "weight": surface * down,
        "top": 180 * 360 * down,
        "floor": 180 * 360 * down,
        "drag": 360 * sway,
        "sway": surface * sway,
        "ring_sway": sway,
        "ring_weight": down,
        "rocking": down,
        "pinch": [-1, 0, 1, 0],
        "ovalling": [0] * 4,
    }
    for name, forces in expected.items():
        assert getattr(found, name) == approx(forces, rel=1e-4, abs=1e-6), name


def test_the_middle_ring_takes_the_shear_of_both_its_bays():
    span = StiffenedSpan(TUBE, RING, SUPPORT, 100.0)
    ash = Amounts(ash=1.0)
    found = peaks(
        span, np.array([ash]), np.zeros(1), dict.fromkeys(("bearing", "stiffeners"), np.zeros(1))
    )
    flow = 0.25 * abs(Amounts(*span.fields().shear).ash[0])
    assert found.rings["stiffeners"].flow.item() == approx(2 * flow[-1].max())
    assert found.rings["bearing"].flow.item() == approx(flow[0].max())


@pytest.mark.parametrize("ring", [0, 1])
def test_a_lone_rings_shear_is_the_slope_of_its_moment(ring):
    """Under wind's ovalling, which has no reaction and no load along the shell: V = dM / R dθ."""
    M, _, V = Amounts(*StiffenedSpan(TUBE, RING, SUPPORT, 100.0).lone_rings[ring].forces).ovalling[
        :, :120
    ]
    slope = np.fft.irfft(1j * np.arange(61) * np.fft.rfft(M))
    assert slope / (96, 92)[ring] == approx(V, abs=1e-6 * abs(V).max())


def test_only_friction_and_rocking_act_either_way():
    sizes = 2.0 ** np.arange(len(Amounts._fields))
    steady, either = combined(np.array([sizes]), -np.ones((len(sizes), 1)))
    assert either.item() == Amounts(*sizes).pinch + Amounts(*sizes).rocking
    assert steady.item() == either.item() - sizes.sum()


def test_a_support_rings_flexibility_is_the_integral_of_its_moment_squared():
    """By virtual work for both rings, over the factor πr/E that all of the energy has."""
    unit_steps = np.eye(len(SHARED_HARMONICS), dtype=complex)
    moments = ring_forces_from_flows(TUBE, SUPPORT.radius, unit_steps)[:, 0, :120]
    integral = (moments**2).mean(axis=1) * 2 * pi * SUPPORT.radius / SUPPORT.inertia
    _, flexibility, _ = StiffenedSpan(TUBE, RING, SUPPORT, 100.0).compatibility_equations(0.0)
    assert flexibility == approx(2 * integral / (pi * TUBE.r))


def test_half_a_bays_vacuum_softens_a_support_ring():
    """By 1 − P/Pcr, where Timoshenko's ring buckles in n waves at Pcr = (n² − 1) EI/R²."""
    span = StiffenedSpan(TUBE, RING, SUPPORT, 100.0)
    _, without_vacuum, _ = span.compatibility_equations(0.0)
    _, with_vacuum, _ = span.compatibility_equations(0.04)
    critical_over_E = (SHARED_HARMONICS**2 - 1) * SUPPORT.inertia / SUPPORT.radius**2
    assert without_vacuum / with_vacuum == approx(1 - 0.02 / critical_over_E)


@pytest.mark.parametrize("bays", [2, 5, 6])
@pytest.mark.parametrize("thrust_over_E", [0.0, 0.003])
def test_rings_that_would_oval_alike_share_nothing(bays, thrust_over_E):
    """By symmetry: a support ring with half the load and half the stiffness deflects as the rest do."""
    half_a_ring = RING._replace(inertia=RING.inertia / 2)
    span = StiffenedSpan(TUBE._replace(bays=bays), RING, half_a_ring, 100.0)
    moments = Amounts(*span.fields(thrust_over_E).rings).ovalling[0]  # by [ring, angle]
    alone = Amounts(*span.lone_rings.intermediate.forces).ovalling[0]
    assert 2 * moments[0] == approx(alone, abs=1e-9 * alone.max())
    assert np.abs(moments[1:] - alone).max() < 1e-9 * alone.max()


def test_sharing_moves_moment_to_the_support_rings_and_loses_none():
    """By statics, since every ring here has one radius. Half of five bays has rings 0, 1 and 2."""
    span = StiffenedSpan(TUBE._replace(bays=5), RING, RING._replace(inertia=500.0), 100.0)
    at_crown = Amounts(*span.fields().rings).ovalling[0, :, 0]
    alone = Amounts(*span.lone_rings.intermediate.forces).ovalling[0, 0]
    assert at_crown.sum() == approx(2.5 * alone)
    assert at_crown[0] / alone > 0.5


def test_the_deflection_of_a_ring_that_stands_on_its_invert():
    """A point load has the moments R cos nθ/π(n² − 1), and Σ 1/(n² − 1)² is π²/12 − 11/16."""
    span = StiffenedSpan(TUBE._replace(angle=0.0), RING, SUPPORT, 0.0)
    expected = SUPPORT.radius**3 / (pi * SUPPORT.inertia) * (pi**2 / 12 - 11 / 16)
    assert span.support_flexibility == approx(expected, rel=0.01)
