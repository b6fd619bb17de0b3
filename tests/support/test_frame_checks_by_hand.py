"""Single checks of a frame's beam and base, by statics on the sample."""

from math import sqrt

import numpy as np
from pytest import approx

from ductwork_cli.shapes import BUNDLED
from ductwork_cli.support.design import SupportDesign
from ductwork_cli.support.result import run as run_support
from ductwork_cli.support.rules.base_checks import plate_moment
from ductwork_cli.support.rules.member_checks import member_limits
from tests.builders.helpers import check
from tests.builders.supports import POST, SELECTED, STRONG, designed, frame


def test_the_beams_webs_under_a_bearing():
    """The sample's 7,054 lb, with a tenth of it 21 in above the beam's axis."""
    t = 0.291
    force = 7054 * (0.5 + 0.1 * 21 / 54)
    found = check(designed(frame__bearing_length="4").checks, "beam", "Web yielding")
    assert (found.demand, found.capacity) == approx(
        (force, 2 * 46e3 * t * (7.5 * t + 4) / 1.5), rel=1e-3
    )
    at_end = check(designed(**POST).checks, "beam", "Web yielding")
    assert at_end.capacity == approx(2 * 46e3 * t * 3.75 * t / 1.5)


def test_friction_bends_the_beam_and_shears_the_anchors():
    force = 7054 * (0.5 + 0.1 * 21 / 54)
    tube = BUNDLED.find("HSS6X6X5/16")
    checks = designed(frame__friction="0.5").checks
    sideways = 0.5 * force * 9 / (46e3 * tube.Iy / 3 / 1.67)
    assert check(checks, "beam", "Friction").ratio == approx(
        check(checks, "beam", "Axial").ratio + sideways, rel=1e-3
    )
    assert check(checks, "base", "Anchor in shear").demand == approx(
        np.hypot(705.4, 0.5 * force), rel=1e-3
    )
    twisted = run_support(frame(**POST | SELECTED | STRONG, frame__friction="0.1"))
    assert (twisted.verdict, twisted.undecided[0].key) == ("incomplete", "frame.friction")


def round_a_rectangle(depth, width, steps=2000):
    """The heights above its middle of short, equal pieces of each side, and their lengths."""
    up_a_web = ((np.arange(steps) + 0.5) / steps - 0.5) * depth
    heights = np.array([*up_a_web, *up_a_web, depth / 2, -depth / 2])
    lengths = np.array([*[depth / steps] * (2 * steps), width, width])
    return heights, lengths


def test_the_weld_of_a_column_by_integration_round_it():
    """N/L + M c/I on the line, with the shear on the two webs."""
    tubes = {"frame__column": "HSS12X4X1/4", "frame__beam": "HSS16X4X3/16"}
    design = SupportDesign(frame(**tubes, frame__base="fixed"))
    model = design.model()
    response = model.response(design.cases.strength)
    demands = {limit.id: limit.demand for limit in member_limits(model, design.cases.strength)}

    heights, lengths = round_a_rectangle(depth=12, width=4)
    normal = response.column.axial / lengths.sum() + response.base * 6 / (lengths @ heights**2)
    assert demands["column_weld"] == approx(np.hypot(normal, response.column.shear / 24))


def test_friction_on_a_slender_tube():
    """By statics, each bearing is 9 in from a column. Only 1.4 √(E/Fy) t of a wall acts."""
    tubes = {"frame__column": "HSS12X4X1/4", "frame__beam": "HSS16X4X3/16"}
    design = SupportDesign(frame(**tubes, frame__friction="0.2", frame__base="fixed"))
    model = design.model()
    beam = design.members.beam
    assert model.column_member().sways and model.beam_member().sways
    loads = model.loads(design.cases.strength)
    limits = [x for x in member_limits(model, design.cases.strength) if x.member == "beam"]
    demands = {limit.id: limit.demand for limit in limits}

    moment = 0.2 * (np.abs(loads.vertical) / 2 + loads.couple / 54) * 9
    acting = 1.4 * sqrt(29e3 / 46) / ((16 - 3 * beam.tw) / beam.tw)
    sideways = moment * 1.67 / (46e3 * acting * beam.Iy / 2)
    assert demands["friction"] - demands["interaction"] == approx(sideways)


def test_a_base_moment_bends_the_plate_beyond_eight_tenths_of_the_column():
    assert plate_moment(0.0, 9000.0, 18.0, 10.0) == approx(9000 / 18 * (18 - 8) / 2)


def test_anchors_of_a_post_by_statics():
    found = designed(
        **POST,
        frame__column="HSS12X12X1/2",
        frame__beam="HSS12X12X1/2",
        base__anchor_spacing="20",
        run__point_loads=None,
    )
    weight = 6683
    arm = 76.07 * 63 / 12
    moment = weight * (36 + 0.1 * (144 + 6 + 18) + 0.003 * 144) + arm * 63 / 2
    pull = check(found.checks, "base", "Anchor in tension and").ratio
    assert pull == approx(
        (moment / 40 - (weight + arm + 76.07 * 12) / 4) / 2130 + 0.1 * weight * 2**0.5 / 3070,
        rel=0.02,
    )


def test_plate_weld_and_drift_limits_by_lrfd():
    checks = designed(basis="aisc-2022-lrfd").checks
    assert check(checks, "base", "Plate").capacity == approx(0.9 * 1.25 * 36e3)
    assert check(checks, "base", "Weld").capacity == approx(0.75 * 0.6 * 70e3 * 0.707 / 4)
    limits = [check(checks, "frame", name).capacity for name in ("Drift", "Beam deflection")]
    assert limits == approx([240 / 100, 72 / 240])


def test_a_post_pulls_its_anchors():
    found = designed(**POST | SELECTED)
    assert not check(found.checks, "base", "Anchor in tension and").ok
    assert "concrete" in found.not_checked[0]
