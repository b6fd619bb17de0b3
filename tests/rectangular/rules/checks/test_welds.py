"""The welds of stiffeners and corner angles, by AISC 360-22 J2 and docs/details.md."""

from math import hypot, sqrt

import pytest
from pytest import approx

from ductwork_cli.common.loads.cases import Cases, Combination, on
from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.design.selection.rings import ring_of
from ductwork_cli.rectangular.rules.checks import welds
from ductwork_cli.rectangular.rules.checks.welds import widest_pitch
from ductwork_cli.rectangular.rules.parts.box import shear_factor
from ductwork_cli.rectangular.rules.parts.ring import Forces
from ductwork_cli.shapes import BUNDLED
from tests.builders.helpers import ASD_DUCT, NAMED, check, design, example, result
from tests.builders.seeded import QUIET, ratios
from tests.builders.seeded_bases import allowed, ducts, one_case
from tests.builders.strutted_rings import solved
from tests.oracles.aisc_2022.site import retained
from tests.oracles.free_members import least_fillet
from tests.oracles.overhung_span import overhung

WELDED = NAMED | {"welds__design": "yes"}
pytestmark = QUIET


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
        flow = 300 * 570 / 4 / 168 + bool(lateral) * basis.span.lateral_wind() * 570 / 4 / 144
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


@pytest.mark.parametrize(("weathering", "most"), [("yes", 7), ("no", 12)])
def test_the_widest_pitch_on_a_thick_plate(weathering, most):
    """AISC 360-22 J3.6."""
    duct = overhung(welds__design="yes", welds__weathering=weathering)
    assert widest_pitch(duct.basis, 0, 1.0) == most
