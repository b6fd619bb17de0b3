"""Bands of frequencies, from the closed forms of Blevins and Leissa and docs/details.md."""

from math import cos, hypot, pi, sqrt

import pytest
from pytest import approx

from ductwork_cli.common.loads.cases import Cases, Combination
from ductwork_cli.mechanics.frames.linked_ring import LinkedRing, RingGeometry
from ductwork_cli.mechanics.vibration import fixed_plate, hinged_plate
from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.design.selection.rings import ring_of
from ductwork_cli.rectangular.rules.checks import vibration
from ductwork_cli.rectangular.rules.checks.panel_checks import plate_limits
from ductwork_cli.rectangular.rules.checks.ring_checks import ring_limits
from ductwork_cli.rectangular.rules.checks.vibration import pipe_frequency_limits
from ductwork_cli.rectangular.rules.parts.ring import Panel
from ductwork_cli.shapes import BUNDLED
from tests.builders.helpers import NAMED, check, design, example, result
from tests.builders.seeded import ratios, throws
from tests.oracles.aisc_2022.site import retained

G = 386.0886
DENSITY = 490 / 1728
FIXED = (4.730 / pi) ** 2
RUNNING = Cases("normal", [Combination("")], strength=False, service=False)
FAN = NAMED | {"vibration__fan_speed": "1200", "vibration__blades": "10"}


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


def test_plates_against_leissa():
    """ω a² √(m/D): 19.74 and 12.34 all hinged; 28.95 and 23.82 with two long edges fixed."""
    for rule, values in (
        (hinged_plate, (19.739, 12.337)),
        (fixed_plate, (28.951, 23.816)),
    ):
        assert [2 * pi * rule(1.0, long, 1.0, G) for long in (1.0, 2.0)] == approx(values, rel=2e-3)


def test_rings_against_beams():
    hinged = pi / (2 * 100**2) * sqrt(1e9 / 0.02)
    square = LinkedRing(RingGeometry(100.0, 100.0, True, (1, 1)), [1e9] * 4, [0, 0]).frequencies(
        [0.02] * 4, 4
    )
    # Neighbours in opposition are hinged; then fixed and hinged (15.42); all together, fixed (22.37).
    assert square == approx([hinged * k / pi**2 for k in (pi**2, 15.418, 15.418, 22.373)], rel=3e-3)
    strutted = LinkedRing(RingGeometry(100.0, 10.0, False, (2, 1)), [1e9] * 4, [0, 0]).frequencies(
        [0.02] * 4, 4
    )
    # Top and bottom together span the width; then each in two hinged bays; then fixed at the strut.
    assert strutted == approx([hinged * k for k in (1, 4, 4, 4 * 15.418 / pi**2)], rel=5e-3)


def test_a_ducts_own_frequencies():
    found = result(**FAN, loads__lining="10", temperature__operating="600")
    modes = {(m["member"], m["mode"]): m for m in found.to_dict()["frequencies"]}
    modulus, built = 0.890 * 29e6, found.layouts[0].interior_spacing
    for key, t in (("low_hz", 0.25), ("high_hz", 0.3125)):
        rigidity, weight = modulus * t**3 / 10.92, (490 * t / 12 + 17) / 144
        exact = pi / 2 * (1 / built**2 + 1 / 144**2) * sqrt(rigidity * G / weight)
        assert modes["top panels", "interior, hinged edges"][key] == approx(exact, rel=1e-3)
    plate, arm = 1.5 * 0.25**2 * sqrt(29000 * 0.890 / (50 * 0.819)), 6.11 + 0.125 - 1.25
    inertia = 11.7 + plate * 3.82 / (plate + 3.82) * arm**2
    weight = (490 * 0.3125 / 12 + 17) / 144 * 60 + 13 / 12
    assert modes["ring", "top"]["low_hz"] == approx(
        pi / (2 * 144**2) * sqrt(modulus * inertia * G / weight), rel=2e-3
    )


@pytest.mark.parametrize("blades", [1, 20])
def test_the_margin_holds_on_both_sides_of_a_range(blades):
    top = next(m for m in result(**FAN).to_dict()["frequencies"] if m["mode"] == "top")["low_hz"]

    def passes(share):
        fan = {"vibration__fan_speed": f"{top / share / blades} Hz", "vibration__blades": "20"}
        return check(design(**FAN | fan).ring_checks("stiffeners"), "ring", "Frequency, top").ok

    # With fixed ends the stiffener's frequency is (4.730/π)² times the hinged one.
    shares = (0.79 / 2.267, 0.81 / 2.267, 0.79, 1.0, 1.19, 1.21)
    assert [passes(share) for share in shares] == [True, False, False, False, False, True]


def test_a_variable_fan_covers_its_whole_range():
    fan = {"vibration__fan_speed": "3000", "vibration__least_fan_speed": "300"}
    assert not check(design(**FAN | fan).ring_checks("stiffeners"), "ring", "Frequency, top").ok


def test_near_a_fan():
    """Rader III.G: half the plate's thickness, and span/720, in normal operation."""
    checks = result(**NAMED, vibration__near_fan="yes").checks
    assert check(checks, "top plate", "Deflection").capacity == 0.125
    assert check(checks, "top stiffener", "Deflection").capacity == approx(144 / 720)
    end = check(checks, "top plate", "End spacing, by the near").capacity
    load = result(**NAMED).plates[0].states["normal"].load
    assert load * end**4 / (185 * 29e6 * 0.25**3 / 10.92) == approx(0.125)


def test_a_fan_between_hinged_and_fixed_panels_fails():
    """1790 rpm is 29.8 Hz. Hinged panels are at 18 to 22 Hz and fixed ones at 41 to 50, and a run
    of panels has modes all the way between."""
    duct = design("large-duct-with-struts", vibration__fan_speed="1790", plate__end_spacing="36")
    assert not check(duct.plate_checks(), "top panels", "Frequency, interior").ok


def test_a_band_reaches_up_to_the_cold_steel():
    def highest(**hot):
        checks = design(**FAN | {"vibration__fan_speed": "20000"}, **hot).plate_checks()
        return check(checks, "top panels", "Frequency, interior").demand

    assert highest(temperature__operating="600") == approx(highest())


def test_a_pipes_band_runs_from_hinged_to_fixed():
    """A Pipe5STD, 5.56 by 0.241 in, over 20 ft; cold, new and fixed it is highest."""
    pipes = {"struts__vertical": "Pipe5STD", "stiffeners__sections": "W12X26"}

    def frequency(speed):
        duct = design("large-duct-with-struts", **pipes, vibration__fan_speed=speed)
        return check(duct.ring_checks("stiffeners"), "vertical strut", "Frequency")

    radius = hypot(5.563, 5.563 - 2 * 0.241) / 4
    fixed = 4.730**2 / (2 * pi * 240**2) * radius * sqrt(29e6 * G * 1728 / 490)
    assert frequency("3000").demand == approx(fixed, rel=5e-3)
    assert not frequency("885").ok  # 14.75 Hz, though hinged is 10 Hz and fixed 23


def test_pinned_corners_of_a_strutted_ring_may_hold_as_rigid_ones():
    def modes(corners):
        duct = result(**FAN, struts__bays_across="2", stiffeners__corners=corners)
        return {m["mode"]: m["low_hz"] for m in duct.to_dict()["frequencies"]}

    pinned, rigid = modes("pinned"), modes("rigid")
    assert pinned["mode 1"] < pinned["mode 1, rigid corners"] == approx(rigid["mode 1"], rel=0.01)


def test_a_rigid_ring_with_unequal_sides_vibrates_with_its_longest_side():
    """Its neighbours hold that side less than fixed ends and more than hinges would, so the first
    mode lies between those two closed forms. The duct's mirror image has the same modes."""

    def frequencies(sides, corners):
        session = example(
            duct__width=None, duct__height=None, duct__sides=sides, stiffeners__corners=corners
        )
        basis = basis_for(session)
        ring = ring_of(basis, "stiffeners", [BUNDLED.find("WT6X13")] * 4)
        return [float(mode.low) for mode in vibration.ring_modes(basis, ring, RUNNING)]

    long_on_the_left = frequencies("10; 10; 10; 16", "rigid")
    assert long_on_the_left == approx(frequencies("10; 16; 10; 10", "rigid"))
    *_, hinged, fixed = frequencies("10; 10; 10; 16", "pinned")  # the left side comes last
    assert hinged < long_on_the_left[0] < fixed
