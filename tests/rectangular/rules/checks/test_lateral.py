"""Lateral load at the supports, and the loads for others: against PyNiteFEA and by statics."""

from math import hypot

import numpy as np
import pytest
from pytest import approx

from ductwork_cli.rectangular.rules.checks.analysis import RingAnalysis
from ductwork_cli.rectangular.rules.parts.flexibility import Flexibility
from tests.builders.helpers import ASD_DUCT, NAMED, check, design, result
from tests.builders.strutted_rings import LARGE, UNEVEN, solved
from tests.oracles.frames import modelled_ring

WIND = "Service: dead + ash + maintenance on top and floor + 0.7 snow + 0.6 wind from the left"
TYPED = {
    "wind__gust_speed": None, "wind__design_pressure": "30 psf", "wind__design_suction": "20 psf",
    "seismic__sds": None, "seismic__acceleration": "0.2", "seismic__vertical_acceleration": "0.05",
}  # fmt: skip


def swaying(duct, ours, weight):
    """The whole racking moment is that of the lateral reaction at mid-height."""
    frame, height = modelled_ring(duct, ours, held=("", "", "y", "xy")), duct.session.lengths[1]
    own = float(ours.loads[3] - ours.loads[1]) * height / 2
    frame.model.add_node_load("c0", "FX", float(ours.lateral_reaction) / 2 - own)
    for corner in ("c0", "c1"):
        frame.model.add_node_load(corner, "FY", -weight / 2)
    return frame


@pytest.mark.parametrize("bays", [("1", "1"), ("3", "2")])
def test_a_swaying_ring_against_pynite(bays, monkeypatch):
    """Its members only bend, so web shear and the joints are left out of ours."""
    monkeypatch.setattr(
        "ductwork_cli.rectangular.rules.checks.analysis.ring_analysis.flexibility",
        lambda *_: Flexibility(),
    )
    duct = design(
        LARGE, stiffeners__sections="W12X26", bearing__sections=UNEVEN, duct__span="12", loads__ash="5",
        struts__bays_across=bays[0], struts__bays_high=bays[1], **TYPED,
    )  # fmt: skip
    ours = solved(duct, "bearing", WIND)
    assert ours.lateral_reaction == approx(0.6 * (30 + 20) * (20 + 2) * 12 / 2)
    weight = float(ours.girder_load) * 144 / 2
    first, second = swaying(duct, ours, 0), swaying(duct, ours, weight)
    first.model.analyze_linear()
    top = -float(ours.loads[0]) * 360  # the model's columns already carry this
    for corner in ("c0", "c1"):
        second.model.add_node_load(corner, "FY", -top / 2)
    second.model.analyze_PDelta()
    drift = second.model.nodes["c0"].DX["Combo 1"]
    assert drift > 1.03 * first.model.nodes["c0"].DX["Combo 1"]
    assert float(ours.drift) * 240 == approx(drift, rel=0.01)
    theirs = [second.ring_moment(n, 0) for n in range(4)]
    assert [float(b.start) for b in ours.beams] == approx(theirs, abs=0.01 * max(map(abs, theirs)))


def test_a_square_frame_of_equal_members_by_the_portal_method():
    """Each corner takes a quarter of the racking moment, and K = 24 EI/(B + H)."""
    from ductwork_cli.mechanics.frames.linked_ring import LinkedRing, RingGeometry, racking_moment

    unit = LinkedRing(RingGeometry(100.0, 150.0, True, (1, 1)), [2e9] * 4, [0, 0]).under_unit_sway()
    assert racking_moment(unit) == approx(24 * 2e9 / 250)
    assert np.array(unit) / racking_moment(unit) == approx([0.25, -0.25, 0.25, -0.25])


@pytest.mark.parametrize("sample", ["published-example", "current-asd", "current-lrfd"])
def test_each_way_of_taking_the_load(sample):
    deep = {"bearing__family": "W", "bearing__depth": "12 in"}
    found = {
        way: result(sample, **deep, bearing__lateral=way)
        for way in ("none", "frame", "bracing", "bumpers")
    }
    for way, one in found.items():
        assert one.ok
        assert any("Lateral load" in text for text in one.not_checked) == (way == "none")
        assert any("sideways" in c.check for c in one.checks) == (way != "none")
        assert any(c.check.startswith("Drift") for c in one.checks) == (way == "frame")
        assert ("diagonal" in one.pipes["bearing"]) == (way == "bracing")
    assert found["frame"].takeoff.weight() > found["bumpers"].takeoff.weight()


def test_the_published_bearing_ring_cannot_act_as_a_frame():
    assert not result(**NAMED, bearing__lateral="frame").ok


def test_a_ring_too_limp_to_stand_fails():
    found = result(
        stiffeners__sections="WT6X20", bearing__sections="WT2X6.5", bearing__lateral="frame"
    )
    drift = check(found.checks, "top bearing stiffener", "Drift")
    assert not drift.ok and drift.capacity == approx(168 / 200)


def test_the_diagonal_by_statics():
    duct = design(ASD_DUCT, **NAMED, **TYPED, bearing__lateral="bracing")
    ours = solved(duct, "bearing", "Dead + 0.6 wind from the left")
    shear = 0.6 * 50 * 16 * 47.5 / 4 + 0.02 * float(ours.girder_load) * 570 / 2
    assert ours.pipe_forces("diagonal") == approx(np.array([1, -1]) * shear * hypot(12, 14) / 12)


def test_a_narrow_duct_fails_sideways():
    narrow = {
        "duct__width": "6", "duct__span": "120", "loads__ash": "0", "wind__gust_speed": "150",
        "plate__spacing": "48", "plate__end_spacing": "24", "bearing__lateral": "bumpers",
    }  # fmt: skip
    checks = design(ASD_DUCT, **NAMED, **narrow).section_checks()
    assert check(checks, "duct section", "Compression flange").ok
    assert not check(checks, "duct section", "Corners").ok


def test_loads_for_others_by_statics():
    hot = {
        "temperature__operating": "600",
        "temperature__excursion": "750",
        "movement__friction": "0.1",
    }
    found = result("current-lrfd", **NAMED, **TYPED | hot | {
        "units": "US", "duct__width": "10", "duct__height": "12", "duct__span": "50", "loads__ash": "80",
        "loads__lagging": "7", "pressure__operating_vacuum": "20", "stiffeners__depth": None,
        "plate__spacing": "48",
    })  # fmt: skip
    others = found.to_dict()["loads_for_others"]
    rows = {name: list(row.values()) for name, row in others["reactions"].items()}
    dead = (found.takeoff.weight() + 7 * 44 * 50) / 2000
    wind = 50 * (12 + 2) * 25 / 1000
    assert rows["dead"] == approx([dead, 0, 0])
    assert rows["ash"] == approx([20, 0, 0])
    assert rows["wind"] == approx([-20 * 10 * 25 / 1000, wind, wind * (6 + 1) / 10])
    assert rows["earthquake"] == approx([0, 0.2 * dead, 0.2 * dead * 0.7])
    least = 0.9 * dead / 2 - 2.5 - wind * 0.7
    assert (others["least_bearing_reaction_kip"], others["uplift"]) == (approx(least), True)
    assert others["end_thrust_kip"]["operating_vacuum"] == approx(-20 * 5.2 * 120 / 1000)
    # 4.60 in per 100 ft at 600 °F; at 750 °F, midway between 5.63 and 6.70.
    assert list(others["growth"]["operating"].values()) == approx([2.3, 0.46, 0.552])
    assert others["growth"]["excursion"]["along_in"] == approx(6.165 / 2)
    assert others["friction_kip"] == approx(0.1 * (dead + 20) / 2)


def test_uplift_is_a_warning():
    gale = result(ASD_DUCT, **NAMED, wind__gust_speed="200", bearing__lateral="bracing")
    assert any("bearing lifts" in text for text in gale.warnings)


def test_the_sideways_girder_by_hand():
    """ASD, with the side as an E7 flange and the top as a web that buckles by G2-11."""
    duct = design(
        ASD_DUCT, **NAMED, **TYPED | {"seismic__acceleration": "0"}, bearing__lateral="bumpers"
    )
    checks, load, t = duct.section_checks(), 0.6 * 50 * 16 / 12, 0.25
    shear = check(checks, "duct section", "Shear in top")
    cv2 = 1.51 * (5 + 5 / (60 / 138) ** 2) * 29e6 / ((138 / t) ** 2 * 50e3)
    assert (shear.demand, shear.capacity) == approx(
        (load * 570 / 4, 0.6 * 50e3 * 138 * t * cv2 / 1.67)
    )
    root = 580**0.5
    ratio = 1.38 * 1.4 * root / (162 / t)
    flange, far = (
        (6 + 162 * (1 - 0.2 * ratio) * ratio) * t + 2.88 + 2 * root * t**2,
        142.5 * t + 2.88,
    )
    axis = 100
    for _ in range(60):
        axis = (far * 144 + t * (144**2 - axis**2)) / (flange + far + 2 * t * (144 - axis))
    modulus = (flange * axis**2 + far * (144 - axis) ** 2 + 2 * t * (144 - axis) ** 3 / 3) / axis
    corners = check(checks, "duct section", "Corners")
    name = corners.combination
    cases = next(c for c in duct.basis.cases.girder if name in [x.name for x in c.combinations])
    alone = cases.only([x.name for x in cases.combinations].index(name))
    upright = next(
        iter(duct.basis.girder.upright_limits(duct.ring("stiffeners"), [30] * 4, alone))
    ).ratio()
    wind = alone.combinations[0].wind_in[1] + alone.combinations[0].wind_in[3]
    exact = wind / 0.6 * load * 570**2 / 8 * 1.67 / (50e3 * modulus)
    assert exact <= corners.ratio - upright <= 1.07 * exact


@pytest.mark.parametrize(("sample", "alpha"), [(ASD_DUCT, 1.6), ("current-lrfd", 1.0)])
def test_sway_for_strength_by_hand(sample, alpha):
    """A-8-6 at 0.8 EI, on the portal method's stiffness. Sway is antisymmetric, so it is the
    difference of the top corners' moments."""
    duct = design(
        sample,
        **TYPED,
        stiffeners__sections="W8X18",
        bearing__sections="W8X31",
        bearing__lateral="frame",
    )
    cases = next(c for c in duct.basis.cases.rings if c.strength and c.condition == "wind_seismic")
    row = next(n for n, c in enumerate(cases.combinations) if c.wind_in[3])
    ours = RingAnalysis(duct.basis, duct.ring("bearing"), cases.only(row))
    (width, height), member = duct.session.lengths[:2], ours.members[0]
    stiffness = 24 * member.steel.E * member.section.inertia / (width + height)
    weight = ours.girder_load * duct.session.duct.span / 2
    grown = 1 / (1 - alpha * weight * height / (0.85 * 0.8 * stiffness))
    corners = [b.start for b in ours.beams]
    assert corners[0] - corners[1] + corners[2] - corners[3] == approx(
        grown * ours.overturning, rel=0.01
    )
