"""A support frame's rules: the Fermilab note's values as recomputed, PyNiteFEA, and by hand."""

from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

from ductwork_cli.codes.aisc360_22.f_flexure import hollow_moment
from ductwork_cli.codes.aisc_asd.allowables import column_stress
from ductwork_cli.codes.beam_column import BeamColumn
from ductwork_cli.codes.code_sets import code_set
from ductwork_cli.mechanics.beams.continuous import point_reactions, spread_reactions
from ductwork_cli.mechanics.frames.support_frames import Actions, Frame, portal, post
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.shapes import BUNDLED
from ductwork_cli.support import design as support
from ductwork_cli.support.joint import line_weld, weld_force_per_length
from ductwork_cli.support.rules import FrameRules, anchor_shear, plate_moment
from tests.builders.helpers import check
from tests.builders.supports import POST, designed, frame
from tests.oracles.frames import PlaneFrame

STEEL = Steel(46e3, 29e6)


# The note's tube has the properties of the 1989 Manual: A = 6.86, S = 12.1, r = 2.31.
TUBE = BUNDLED.find("HSS6X6X5/16")._replace(area=6.86, Ix=36.3, Iy=36.3, tf=0.3125, tw=0.3125)


def test_the_notes_reactions():
    assert 3713 * point_reactions([240], 312) == approx([-1114, 4827], abs=0.5)
    rows = designed().to_dict()["reactions"]
    assert [row["dead_kip"] for row in rows] == approx([5.569, 7.054, 6.683, 2.227], abs=1e-3)


@pytest.mark.parametrize(
    ("length", "moment", "stress"), [(240, 182_400, 15.07), (72, 201_600, 16.66)]
)
def test_the_notes_bending(length, moment, stress):
    limit = next(
        code_set("asd-1989").steel.strength_limits(
            BeamColumn(TUBE, STEEL, length, hinged=True), Actions(0.0, moment, 0)
        )
    )
    assert limit.ratio() == approx(stress / 30.36, rel=1e-3)


def test_the_notes_column():
    assert column_stress(1.2 * 240 / 2.31, STEEL) == approx(9610, abs=5)
    bar = BeamColumn(
        TUBE._replace(Iy=6.86 * 2.31**2, Ix=6.86 * 2.31**2), STEEL, 240, 1.2, True, True
    )
    limit = next(code_set("asd-1989").steel.strength_limits(bar, Actions(5000.0, 0.0, 0)))
    assert limit.ratio() == approx(5000 / 6.86 / 9610, rel=1e-3)


def test_the_notes_welds_base_plate_and_anchors():
    actions, bare, gusseted = Actions(800, 201_600, 5000), line_weld(6, 6, 0), line_weld(6, 6, 10)
    assert (bare.section_modulus, gusseted.section_modulus) == approx((48, 81.3), abs=0.05)
    assert (
        weld_force_per_length(bare, actions),
        weld_force_per_length(gusseted, actions),
    ) == approx((4253, 2500), rel=1e-3)
    checks = designed().checks
    assert check(checks, "beam-to-column weld", "Weld").capacity == approx(3700, rel=5e-3)
    assert plate_moment(5000, 0, 10, 6) == 12_500
    design = support.SupportDesign(frame())
    axial = FrameRules(design.file, *design.members).response(design.cases[1]).column.axial.max()
    plate = check(checks, "base", "Plate")
    assert (plate.demand * 5000 / axial, plate.capacity) == approx((13_330, 27_000), rel=1e-3)
    assert anchor_shear(800, 800) == approx(1131, abs=0.5)


@pytest.mark.parametrize("seed", range(5))
def test_continuous_beams_against_pynite(seed):
    dice = np.random.default_rng(seed)
    spans, overhangs = dice.uniform(100, 500, seed + 1), tuple(dice.uniform(20, 150, 2))
    places = np.cumsum([-overhangs[0], overhangs[0], *spans, overhangs[1]])
    loads, at, model = (
        dice.uniform(0, 50, len(places) - 1),
        dice.uniform(0, sum(spans)),
        PlaneFrame(),
    )
    for n, x in enumerate(places):
        model.node(f"n{n}", x, 0, "xy" if 0 < n < len(places) - 1 else "")
    for n, (start, end) in enumerate(pairwise(places)):
        model.member(f"m{n}", f"n{n}", f"n{n + 1}", 1e3)
        model.model.add_member_dist_load(f"m{n}", "FY", -loads[n], -loads[n])
        if start <= at < end:
            model.model.add_member_pt_load(f"m{n}", "FY", -900, at - start)
    model.model.analyze_linear()
    theirs = [model.model.nodes[f"n{n}"].RxnFY["Combo 1"] for n in range(1, len(places) - 1)]
    assert loads @ spread_reactions(spans, overhangs) + 900 * point_reactions(spans, at) == approx(
        theirs
    )


def modelled(file, loads, column, beam):
    """With a node under each bearing."""
    model, height, post = PlaneFrame(), file.frame.height, file.frame.type == "post"
    centre = file.frame.arm if post else file.frame.width / 2
    xs = [0, centre - 27, centre + 27, *([] if post else [file.frame.width])]
    for n, x in enumerate(xs):
        model.node(f"t{n}", x, height)
    for n in range(len(xs) - 1):
        model.member(f"b{n}", f"t{n}", f"t{n + 1}", beam.Ix, beam.area)
        model.model.add_member_dist_load(f"b{n}", "FY", -beam.weight, -beam.weight)
    for n in (0,) if post else (0, 3):
        model.node(f"f{n}", xs[n], 0, "xyr" if post or file.frame.base == "fixed" else "xy")
        model.member(f"c{n}", f"f{n}", f"t{n}", column.Ix, column.area)
        model.model.add_node_load(f"t{n}", "FY", -column.weight * height / 2)
    for n, sign in ((1, -1), (2, 1)):
        model.model.add_node_load(f"t{n}", "FY", -loads.vertical / 2 - sign * loads.couple / 54)
        model.model.add_node_load(f"t{n}", "FX", loads.lateral / 2)
    return model.model


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"frame__width": "14"},
        {"frame__base": "fixed", "frame__width": "12", "frame__beam": "HSS8X4X1/4"},
        {"frame__base": "fixed", "frame__column": "W24X68", "frame__beam": "W14X61"},
        POST,
    ],
)
def test_frames_against_pynite(changes):
    design = support.SupportDesign(frame(**changes))
    rules, service = FrameRules(design.file, *design.members), design.cases[0]
    case = service.only([c.name for c in service.combinations].index("Service, Support 2: dead"))
    file, loads, (column, beam) = design.file, rules.loads(case), design.members
    model = modelled(file, loads, column, beam)

    def theirs():
        moments = [
            max(
                abs(m.moment("Mz", x))
                for name, m in model.members.items()
                if name[0] == prefix
                for x in (0, m.L())
            )
            for prefix in "cb"
        ]
        base = max(abs(node.RxnMZ["Combo 1"]) for node in model.nodes.values())
        return np.array([model.nodes["t0"].DX["Combo 1"], *moments, base + 1])

    def ours(found):
        return np.array([found.drift, found.column.moment, found.beam.moment, found.base + 1])

    model.analyze_linear()
    sizes = Frame(
        file.frame.height, rules.reach, 54, rules.fixed, 29e6, column.Ix, column.area, beam.Ix
    )
    first = (post if rules.is_post else portal)(sizes, loads, lambda drift, softness: 0.0)
    assert ours(first) == approx(theirs(), rel=0.01)
    model.analyze_PDelta()
    second = ours(rules.response(case)) / theirs()
    assert second[0] == approx(1, abs=0.01)
    # The code's amplifier has RM = 0.85, which is on the safe side for moments.
    assert all(0.995 < ratio < 1.04 for ratio in second[1:])


def test_a_tube_with_a_noncompact_flange():
    """HSS10X6X3/16 at 50 ksi, by F7-2 with the Manual's Z = 18.0, S = 14.9 and b/t = 31.5."""
    shape = BUNDLED.find("HSS10X6X3/16")
    plastic, elastic, root = 50 * 18.0, 50 * 14.9, 580**0.5
    expected = plastic - (plastic - elastic) * (31.5 - 1.12 * root) / (0.28 * root)
    assert hollow_moment(BeamColumn(shape, Steel(50e3, 29e6), 60)) / 1000 == approx(
        expected, rel=3e-3
    )


def ratios(basis, name, length, actions, fy=50e3):
    bar = BeamColumn(BUNDLED.find(name), Steel(fy, 29e6), length)
    return [
        float(limit.ratio())
        for limit in code_set(basis).steel.strength_limits(bar, Actions(*actions))
    ][:2]


def test_members_by_lrfd():
    """AISC Design Examples E.1 and F.1; and a slender-walled tube worked here by E7 and G4."""
    assert ratios("aisc-2022-lrfd", "W14X132", 360, (893e3, 0.0, 0))[0] == approx(1, abs=0.01)
    assert ratios("aisc-2022-lrfd", "W18X50", 210, (0.0, 0.9 * 320 / 1.3 * 12e3, 0))[0] == approx(
        1, abs=0.01
    )
    # HSS10X6X3/16: A = 5.37, ry = 2.52, t = 0.174, h/t = 54.5; its b/t of 31.5 is not slender.
    stress = 50 * 0.658 ** (50 * (120 / 2.52) ** 2 / (np.pi**2 * 29000))
    root = 1.38 * 1.4 * (29000 / stress) ** 0.5 / 54.5
    area = 5.37 - 2 * 54.5 * 0.174**2 * (1 - (1 - 0.2 * root) * root)
    shear = 0.9 * 0.6 * 50e3 * 2 * 54.5 * 0.174**2
    assert ratios(
        "aisc-2022-lrfd", "HSS10X6X3/16", 120, (900 * stress * area, 0.0, shear)
    ) == approx([1, 1], abs=0.005)


def test_a_w_shape_by_the_rules_of_1989():
    """W10X33 (S = 35.0, d/Af = 2.81) over 30 ft: F1-8 governs; H1-1 with Cm = 1; F4-1."""
    allowed, euler = 12e6 / (360 * 2.81), 12 * np.pi**2 * 29e6 / 23
    column, strong = euler / (360 / 1.94) ** 2, euler / (360 / 4.19) ** 2
    found = ratios(
        "asd-1989",
        "W10X33",
        360,
        (9.71 * 0.3 * column, 35.0 * 0.5 * allowed, 0.4 * 36e3 * 9.73 * 0.29),
        36e3,
    )
    assert found == approx([0.3 + 0.5 / (1 - 0.3 * column / strong), 1], rel=5e-3)


def test_anchors_of_a_post_by_statics():
    found = designed(
        **POST,
        frame__column="HSS12X12X1/2",
        frame__beam="HSS12X12X1/2",
        base__anchor_spacing="20",
        run__point_loads=None,
    )
    weight, arm = 6683, 76.07 * 63 / 12
    moment = weight * (36 + 0.1 * (144 + 6 + 18) + 0.003 * 144) + arm * 63 / 2
    pull = check(found.checks, "base", "Anchor in tension and").ratio
    assert pull == approx(
        (moment / 40 - (weight + arm + 76.07 * 12) / 4) / 2130 + 0.1 * weight * 2**0.5 / 3070,
        rel=0.02,
    )


def test_a_beam_carries_its_own_weight():
    """With the bearings on the columns and columns far stiffer: w L⁴/(384 EI)."""
    found = designed(duct__width="45", frame__width="45", frame__height="8", frame__base="fixed",
                     frame__column="HSS12X12X1/2", frame__beam="HSS2X2X1/8")  # fmt: skip
    assert check(found.checks, "frame", "Beam deflection").demand == approx(
        3.05 / 12 * 540**4 / (384 * 29e6 * 0.486), rel=0.01
    )
    assert not found.ok


def test_a_deep_tube_buckles_sideways():
    """By F7.4: midway along the inelastic line, and at twice Lr."""
    shape = BUNDLED.find("HSS12X2X1/4")
    plastic, onset = 46e3 * shape.Zx, 0.7 * 46e3 * shape.Ix / 6
    twist = 29e6 * (shape.Iy / shape.area) ** 0.5 * (shape.J * shape.area) ** 0.5
    compact, limit = 0.13 * twist / plastic, 2 * twist / onset
    moments = [
        hollow_moment(BeamColumn(shape, STEEL, x)) for x in ((compact + limit) / 2, 2 * limit)
    ]
    assert moments == approx([(plastic + onset) / 2, onset / 2])


def test_plate_weld_and_drift_limits_by_lrfd():
    checks = designed(basis="aisc-2022-lrfd").checks
    assert check(checks, "base", "Plate").capacity == approx(0.9 * 1.25 * 36e3)
    assert check(checks, "base", "Weld").capacity == approx(0.75 * 0.6 * 70e3 * 0.707 / 4)
    limits = [check(checks, "frame", name).capacity for name in ("Drift", "Beam deflection")]
    assert limits == approx([240 / 100, 72 / 240])
