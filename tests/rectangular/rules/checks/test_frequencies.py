"""Bands of frequencies, from the closed forms of Blevins and Leissa and docs/details.md."""

from math import cos, hypot, pi, sqrt

import pytest
from pytest import approx

from ductwork_cli.common.loads.cases import Cases, Combination
from ductwork_cli.mechanics.frames.linked_ring import LinkedRing, RingGeometry
from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.design.selection.rings import ring_of
from ductwork_cli.rectangular.rules.checks import vibration
from ductwork_cli.rectangular.rules.checks.panel_checks import plate_limits
from ductwork_cli.rectangular.rules.checks.ring_checks import ring_limits
from ductwork_cli.rectangular.rules.checks.vibration import pipe_frequency_limits
from ductwork_cli.rectangular.rules.parts.ring import Panel
from ductwork_cli.shapes import BUNDLED
from tests.builders.helpers import example
from tests.builders.seeded import ratios, throws
from tests.oracles.aisc_2022.site import retained

G, DENSITY, FIXED = 386.0886, 490 / 1728, (4.730 / pi) ** 2
RUNNING = Cases("normal", [Combination("")], strength=False, service=False)


def fans(count, **changes):
    """Each with its basis, the part of the modulus that heat leaves, and a band's ratio."""
    sample = example(
        vibration__fan_speed="600", vibration__blades="9", loads__lining="12", **changes
    )
    for dice in throws(count):
        fastest, hot = dice.spread(0.5, 300), dice.pick(None, 700)
        slowest = dice.pick(None, 0.7 * fastest)
        session = sample.with_values({
            "vibration.fan_speed": fastest, "vibration.least_fan_speed": slowest,
            "temperature.operating": hot, "struts.joined": dice.random() < 0.5,
        })  # fmt: skip

        def clearance(low, high, ends=(0.8 * (slowest or fastest), 1.2 * fastest)):
            return max(min(high / (n * ends[0]), n * ends[1] / low) for n in (1, 9))

        yield basis_for(session), retained(hot or 68)[1], clearance


def test_a_panels_band():
    """570 in of span has three end panels of 30 in at each end, and seven of 390/7 between."""
    for basis, left, clearance in fans(30, stiffeners__modulus="25000"):
        expected = {}
        for zone, short in (("interior", 390 / 7), ("end", 30)):
            a, b = 1 / short**2, 1 / 168**2
            low, high = (
                pi / 2 * shape * sqrt(modulus * t**3 / 10.92 * G / (DENSITY * t + 19 / 144))
                for shape, modulus, t in (
                    (a + b, left * 29e6, 0.25),
                    (sqrt((FIXED * a) ** 2 + 2.493 * a * b + b**2), 29e6, 0.3125),
                )
            )
            expected[f"Frequency, {zone} panels"] = clearance(low, high)
        found = plate_limits(basis, Panel(1, 0.25, 60.0, 30.0), RUNNING)
        assert ratios(found) == approx(expected, rel=2e-4)


def test_a_pinned_stiffeners_band():
    shape = BUNDLED.find("WT6X13")
    weight = (DENSITY * 0.3125 + 19 / 144) * 60 + DENSITY * shape.area
    for basis, left, clearance in fans(30, plate__modulus="25000"):
        ring = ring_of(basis, "stiffeners", [shape] * 4)
        inertia = basis.members.member(ring, 0, RUNNING).section.inertia
        cold = pi / (2 * 144**2) * sqrt(29e6 * inertia * G / weight)
        assert ratios(ring_limits(basis, ring, RUNNING))["Frequency, top"] == approx(
            clearance(cold * sqrt(left), FIXED * cold), rel=2e-4
        )


def test_a_pipes_band_and_its_vortices():
    """Joined struts hold each other across the flow: the vertical ones at two levels."""
    pipe, bays = BUNDLED.find("Pipe5STD"), {"struts__bays_across": "2", "struts__bays_high": "3"}
    new, old = (hypot(pipe.d - loss, pipe.d - 2 * pipe.tw) / 4 for loss in (0, 1 / 8))
    for basis, left, clearance in fans(24, **bays, struts__gas_velocity="60"):
        ring = ring_of(basis, "stiffeners", [])
        for role, length, held in (
            ("vertical", 168, 3),
            ("horizontal", 144, 2),
            ("diagonal", hypot(144, 168), 1),
        ):
            unit = pi / (2 * length**2) * sqrt(29e6 * G / DENSITY)
            low, shed = unit * old * sqrt(left), 1.2 * 0.2 * 720 / (pipe.d - 1 / 8)
            assert ratios(pipe_frequency_limits(basis, ring, role, pipe, RUNNING)) == approx({
                "Frequency": clearance(low, FIXED * unit * new),
                "Vortex shedding": shed / low / (held**2 if basis.session.struts.joined else 1),
            }, rel=2e-4)  # fmt: skip


def test_the_four_modes_of_a_square_ring():
    """Neighbours in opposition are hinged; twice, fixed and hinged; all together, fixed."""
    shape = BUNDLED.find("WT6X13")
    weight = (DENSITY * 0.3125 + 19 / 144) * 60 + DENSITY * shape.area
    for basis, left, clearance in fans(6, stiffeners__corners="rigid", duct__height="12"):
        ring = ring_of(basis, "stiffeners", [shape] * 4)
        unit = sqrt(29e6 * basis.members.member(ring, 0, RUNNING).section.inertia * G / weight) / (
            2 * pi * 144**2
        )
        assert list(ratios(ring_limits(basis, ring, RUNNING)).values()) == approx(
            [clearance(k * unit * sqrt(left), k * unit) for k in (pi**2, 15.418, 15.418, 22.373)],
            rel=3e-3,
        )


@pytest.mark.parametrize(
    ("sizes", "bays", "parts", "waves"),
    [
        ((600, 10), (1, 1), 8, (1, 1, 2, 2)),
        ((600, 10), (6, 1), 24, (1, 2, 3, 4)),
        ((10, 600), (1, 5), 20, (1, 2, 3, 4)),
    ],
)
def test_the_masses_of_a_ring_are_lumped_four_to_a_bay(sizes, bays, parts, waves):
    """And at least eight to a side. By the three-moment equations, a hinged span with masses m h at
    steps h has ω² = 12 EI (1 − cos θ)²/(m h⁴ (2 + cos θ)), where θ is a wave's angle over a step."""
    found = LinkedRing(RingGeometry(*sizes, False, bays), [1e9] * 4, [0, 0]).frequencies(
        [0.02] * 4, 4
    )
    cosines = [cos(k * pi / parts) for k in waves]
    assert [(2 * pi * f) ** 2 for f in found] == approx(
        [12e9 * (1 - c) ** 2 / (0.02 * (600 / parts) ** 4 * (2 + c)) for c in cosines]
    )


@pytest.mark.parametrize(("span", "built"), [(560, 2 * 380 / 13), (150, 30)])
def test_a_panel_vibrates_at_its_spacing_as_built(span, built):
    """End panels cover half the height, 84 in, with three of 30 in. The right side stands on every
    other line of the others' thirteen panels. The short span is all end panels."""
    session = example(duct__span=f"{span} in", duct__width="6", plate__spacing="30; 60; 30; 30")
    hinged, *_ = vibration.plate_modes(basis_for(session), Panel(1, 0.25, 60.0, 30.0), RUNNING)
    stiffness = 29e6 * 0.25**3 / 10.92 * G / (DENSITY * 0.25 + 7 / 144)
    assert hinged.low == approx(pi / 2 * (1 / built**2 + 1 / 168**2) * sqrt(stiffness))
