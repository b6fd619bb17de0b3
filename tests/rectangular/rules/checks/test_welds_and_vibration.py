"""Welds by hand from AISC 360-22 J2, and frequencies against closed forms (Blevins, Leissa)."""

from math import hypot, pi, sqrt

import pytest
from pytest import approx

from ductwork_cli.mechanics import vibration
from ductwork_cli.mechanics.frames.linked_ring import LinkedRing, RingGeometry
from tests.builders.helpers import ASD_DUCT, NAMED, check, design, result
from tests.builders.strutted_rings import solved

G = 386.0886
WELDED = NAMED | {"welds__design": "yes"}
FAN = NAMED | {"vibration__fan_speed": "1200", "vibration__blades": "10"}


def test_a_stiffeners_weld_by_hand():
    duct = design(**WELDED, welds__size="1/8", welds__pitch="4")
    ours = check(duct.ring_checks("stiffeners"), "bottom stiffener weld", "Shear flow")
    ring = solved(duct, "stiffeners", ours.combination)
    load, axial = abs(float(ring.loads[2])), abs(float(ring.axial[2]))
    # WT6X13: A = 3.82, d = 6.11, y = 1.25, I = 11.7; its plate is 1.5 t √(E/Fy) wide.
    plate, arm = 1.5 * 0.25**2 * sqrt(29000 / 50), 6.11 + 0.125 - 1.25
    reduced = plate * 3.82 / (plate + 3.82)
    flow = load * 72 * reduced * arm / (11.7 + reduced * arm**2) + axial / 144
    assert ours.demand == approx(hypot(flow, load), rel=1e-3)
    assert ours.capacity == approx(2 * 0.3 * 70e3 * 0.707 / 8 * 2 / 4)


def test_the_designed_weld_is_the_least_and_is_taken_off():
    found = result(**WELDED)
    rows = {row["member"]: row for row in found.to_dict()["welds"]}
    # 0.75 t √(E/Fy) is 4.52 in; the thinner part of the top is its 0.23 in stem.
    assert list(rows["top stiffener"].values())[1:] == [1 / 8, 2, 4.5]
    assert rows["top bearing stiffener"]["pitch_in"] is None
    rings = found.layouts[0].stiffeners - 2
    assert found.takeoff.weld / 12 == approx(rings * 52 * 2 * 2 / 4.5 + 2 * 52 * 2 + 8 * 47.5)
    assert found.ok and not any("elds" in text for text in found.not_checked)


def test_a_weak_weld_closes_its_pitch():
    heavy = {"loads__ash": "900", "welds__electrode": "40", "stiffeners__sections": "WT6X13"}
    duct = design(**WELDED | heavy)
    pitch = duct.pipes_and_welds("stiffeners")["welds.pitch"]
    assert pitch[2] < pitch[0]


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        ({"welds__pitch": "4.6"}, "Pitch"),
        ({"welds__pitch": "4", "welds__weathering": "yes"}, "Pitch"),  # 14 t = 3.5 in
        ({"welds__size": "1/8"}, "Least fillet"),  # both parts are over 1/4 in
        ({"welds__size": "5/16"}, "Largest fillet"),
        (
            {"welds__size": "1/2", "welds__segment": "1.5", "welds__pitch": "4"},
            "Length of a stitch",
        ),
    ],
)
def test_the_codes_limits(changes, name):
    checks = design(**WELDED, **changes).ring_checks("stiffeners")
    assert not check(checks, "right stiffener weld", name).ok


def test_plates_against_leissa():
    """ω a² √(m/D): 19.74 and 12.34 all hinged; 28.95 and 23.82 with two long edges fixed."""
    for rule, values in (
        (vibration.hinged_plate, (19.739, 12.337)),
        (vibration.fixed_plate, (28.951, 23.816)),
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


def test_the_corner_weld_and_base_metal_by_hand():
    duct = design(
        **WELDED, welds__corner_size="1/8", welds__size="1/4", stiffeners__weld="continuous"
    )
    checks = duct.ring_checks("stiffeners")
    ours = check(checks, "corner angle weld", "Shear flow")
    ring = solved(duct, "stiffeners", ours.combination)
    along = float(ring.girder_load) * 570 / 4 / 168
    assert ours.ratio == approx(hypot(along, max(map(abs, ring.loads)) / 2) / (21e3 * 0.707 / 8))
    # Two 1/4 in fillets are stronger than the 0.23 in stem between them.
    assert check(checks, "bottom stiffener weld", "Shear flow").capacity == approx(
        0.6 * 50e3 * 0.23 / 1.67
    )


def test_weld_metal_softens_with_the_stiffeners():
    """At 600 °F the NIST curve leaves 0.819 of the yield stress."""
    hot = design(
        ASD_DUCT, **WELDED, welds__size="1/8", welds__pitch="4", temperature__operating="600"
    )
    ours = check(hot.ring_checks("stiffeners"), "top stiffener weld", "Shear flow")
    assert ours.capacity == approx(0.819 * 0.3 * 70e3 * 0.707 / 8, rel=1e-3)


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
