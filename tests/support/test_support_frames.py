"""A support frame: its closed forms against PyNiteFEA, and the rest by statics."""

from math import hypot, sqrt

import numpy as np
import pytest
from pytest import approx

from ductwork_cli.checks.combinations import Group
from ductwork_cli.codes.code_sets import code_set
from ductwork_cli.mechanics.frames.support_frames import Frame, FrameLoads, portal, post
from ductwork_cli.support.joint import face_give
from ductwork_cli.support.rules import FrameCase, FrameRules
from tests.builders.seeded import ASD_1989, BASES, LRFD, QUIET, Dice, E, factored, ratios, throws
from tests.builders.supports import frame
from tests.oracles import free_members as theirs
from tests.oracles.frames import PlaneFrame

pytestmark = QUIET
_LINK = 0.002  # a short, slight length of beam stands for a joint's spring


def modelled(sizes, loads, is_post, push):
    """What a `Response` holds, with the lateral load from either side. `push` is a further force
    at the top."""
    h, reach, apart, fixed, modulus, inertia, area, beam_inertia, give = sizes
    centre, model = reach if is_post else reach / 2, PlaneFrame(modulus)
    xs = [0, _LINK, centre - apart / 2, centre, centre + apart / 2]
    xs += [] if is_post else [reach - _LINK, reach]
    for n, x in enumerate(xs):
        model.node(f"t{n}", x, h)
    for n in range(len(xs) - 1):
        slight = _LINK / (modulus * give) if n in (0, 5) else beam_inertia
        model.member(f"b{n}", f"t{n}", f"t{n + 1}", slight, (xs[n + 1] - xs[n]) * 100)
        model.model.add_member_dist_load(f"b{n}", "FY", *[-loads.own / xs[-1]] * 2, case="down")
    for n in (0,) if is_post else (0, 6):
        model.node(f"f{n}", xs[n], 0, "xyr" if fixed else "xy")
        model.member(f"c{n}", f"f{n}", f"t{n}", inertia, area * (1e5 if is_post else 1))
        model.model.add_node_load(f"t{n}", "FX", push / (2 - is_post), "across")
    for n, sign in ((2, -1), (4, 1)):
        model.model.add_node_load(f"t{n}", "FY", -loads.vertical / 2, "down")
        model.model.add_node_load(f"t{n}", "FY", -sign * loads.couple / apart, "across")
        model.model.add_node_load(f"t{n}", "FX", loads.lateral / 2, "across")
    for name, sign in (("right", 1), ("left", -1)):
        model.model.add_load_combo(name, {"down": 1, "across": sign})
    model.model.analyze_linear(check_stability=False, sparse=False)

    def ends(prefix):
        """Axial force, shear and moment, at the start and the end of each member."""
        bars = (m for name, m in model.model.members.items() if name[0] == prefix)
        found = [m.f(way).ravel() for m in bars for way in ("right", "left")]
        return np.array(found)[:, [[0, 1, 5], [6, 7, 11]]]

    columns, beams, nodes = ends("c"), abs(ends("b")).max(axis=(0, 1)), model.model.nodes
    (axial, shear, base), (_, _, joint) = abs(columns).max(axis=0)
    down = [node.DY["right"] for name, node in nodes.items() if name[0] == "t"]
    sag = down[4] if is_post else down[3] - (down[0] + down[6]) / 2
    return [
        axial, max(base, joint), shear, beams[2], beams[1], joint, base, columns[:, 0, 0].min(),
        abs(nodes["t3"].DX["right"]), abs(sag),
    ]  # fmt: skip


# Vertical load, lateral load, couple, the beam's weight; and the bearings' share of the reach.
LOADINGS = {
    "close bearings": (30, 0.3, 100, 6, 0.2),
    "wide bearings": (30, 5, 200, 6, 0.9),
    "mostly its own weight": (1, 0.01, 1, 20, 0.8),
    "mostly a couple": (2, 0.01, 900, 3, 0.3),
    "a couple on wide bearings": (2, 0.01, 900, 3, 0.95),
    "lifted": (-30, 0.3, 100, 6, 0.2),
    "lifted in a gale": (-30, 5, 200, 6, 0.9),
    "lifted as much as it weighs": (-16, 3, 1, 20, 0.8),
    "barely lifted": (-14, 0.01, 1, 20, 0.5),
}
FRAMES = [
    (kind, name)
    for kind in ("pinned", "fixed", "post")
    for name in LOADINGS
    # A post's forces are upper bounds under uplift or a large couple.
    if kind != "post" or not ("lifted" in name or "couple" in name)
]


@pytest.mark.parametrize(("kind", "loading"), FRAMES)
def test_a_frame_against_pynite(kind, loading):
    """Columns are short and slight enough for their stretch to count. The force that stands for
    P-Δ is a tenth of the one that would cause the first drift."""
    dice, is_post, (*loads, share) = Dice(loading), kind == "post", LOADINGS[loading]
    reach, loads = dice.spread(70, 150), FrameLoads(*loads)
    sizes = Frame(
        dice.spread(50, 150), reach, reach * share, kind != "pinned", E, 600, 2,
        dice.spread(60, 600), dice.spread(3e-7, 3e-6),
    )  # fmt: skip
    given = []

    def second_order(first, softness):
        given.append(0.1 * first / softness)
        return given[0]

    found = (post if is_post else portal)(sizes, loads, second_order)
    expected = modelled(sizes, loads, is_post, given[0])
    assert [*found.column, *found.beam[1:], *found[2:]] == approx(expected, rel=0.002, abs=1e-4)
    assert found.beam.axial == approx(loads.lateral if is_post else found.column.shear)
    first = (post if is_post else portal)(sizes, loads, lambda *_: 0.0)
    assert found.drift == approx(1.1 * first.drift)


def test_a_short_arm_under_a_large_couple():
    """The far bearing takes V/2 + M/B = 5 + 20, which the arm carries to the near one."""
    found = post(
        Frame(100, 30, 60, True, E, 600, 9, 200), FrameLoads(10, 1, 1200, 2), lambda *_: 0.0
    )
    assert found.beam.shear == approx(25 + 2)
    assert found.beam.moment == approx(10 * 30 + 2 * 30 + 1200)


def drawn(dice, sample):
    """A frame, and one combination in which every load acts."""
    is_post, family, width = dice.random() < 0.4, dice.pick("HSS", "W"), dice.uniform(40, 100)
    file = sample.with_values({
        "basis": dice.choice(BASES), "duct.width": width, "duct.height": dice.pick(40, 90, 1200),
        "duct.wind_load": dice.uniform(5, 30), "frame.type": "post" if is_post else "portal",
        "frame.arm": width * dice.uniform(0.5, 1), "frame.width": width * dice.uniform(1, 2),
        "frame.base": dice.pick("pinned", "fixed"), "frame.height": dice.uniform(60, 150),
        "frame.friction": dice.pick(None, 0.05, 0.4), "frame.bearing_length": dice.pick(None, 5),
        "frame.lateral_share": dice.pick(0.05, 0.3), "joint.gusset": 0.0,
        "joint.weld": dice.pick(0.125, 0.5), "base.anchor_spacing": dice.uniform(8, 30),
    })  # fmt: skip
    column, beam = (dice.shape(family, deepest=16) for _ in range(2))
    reactions = [
        dice.spread(300, 4000) * sign
        for sign in (dice.pick(1, 1, 1, -1), 1, 1, dice.pick(1, -8), 1, 1)
    ]
    factors = [dice.uniform(0.3, 1.5) for _ in range(5)]
    for n in (3, 4):
        factors[n] *= dice.pick(0, 1, 1)
    rest = dice.random(), dice.spread(300, 4000), dice.pick(0, 0.4), dice.pick(0, 0.1)
    return FrameRules(file, column, beam), FrameCase("", *factors, *reactions, *rest)


def loads_of(rules, c):
    """As docs/support.md has them. Half of each column's mass and wind goes to its top."""
    duct, given, column, beam = rules.file.duct, rules.file.frame, rules.column, rules.beam
    length, halves = (given.arm + duct.width / 2, 1) if given.type == "post" else (given.width, 2)
    vertical = c.dead * c.r_dead + c.live * c.r_live + c.snow * c.r_snow + c.wind * c.r_uplift
    vertical += c.ash * c.r_ash
    lateral = max(c.wind * c.r_wind + c.quake * c.r_quake, given.lateral_share * abs(vertical))
    couple = lateral * (duct.height / 2 + beam.d / 2) + c.dead * abs(c.r_dead) * c.lean * duct.width
    upper = halves * given.height / 2
    lateral += c.quake * c.shaken * (beam.weight * length + column.weight * upper)
    lateral += c.wind * duct.wind_load / duct.height * column.bf * upper
    return FrameLoads(vertical, lateral, couple, c.dead * beam.weight * length), length, upper


def responses_of(rules, c, strength):
    """With rigid joints, and with joints that give. C2 and A-8-6, with notional loads of 0.003."""
    given, (loads, _, upper) = rules.file.frame, loads_of(rules, c)
    column_weight = c.dead * rules.column.weight
    weight = max(loads.vertical + loads.own + column_weight * upper, 0)
    alpha = (1 if rules.file.basis == LRFD else 1.6) / 0.8 if strength else 1

    def second_order(first, softness):
        share = alpha * weight * softness / (0.85 * given.height)
        grown = 1 / (1 - share) if share < 1 else 1e6
        return (grown - 1) * abs(first) / softness + strength * grown * 0.003 * weight

    is_post = given.type == "post"
    for give in dict.fromkeys((0, float(face_give(*rules.bars())))):
        sizes = Frame(
            given.height, given.arm if is_post else given.width, rules.file.duct.width,
            is_post or given.base == "fixed", 1000 * E, rules.column.Ix, rules.column.area,
            rules.beam.Ix, give,
        )  # fmt: skip
        found, own = (
            (post if is_post else portal)(sizes, loads, second_order),
            column_weight * given.height,
        )
        column = found.column._replace(axial=found.column.axial + own)
        yield found._replace(column=column, least_axial=found.least_axial + own)


def member_ratios(rules, c, found):
    file, (loads, length, _) = rules.file, loads_of(rules, c)
    given, basis, column, beam, fy = file.frame, file.basis, rules.column, rules.beam, 46
    is_post = given.type == "post"
    hinged, length = not is_post and given.base == "pinned", length * (2 if is_post else 1)
    in_column, in_beam = ([x / 1000 for x in actions] for actions in found[:2])
    upright = theirs.member_ratios(basis, column, fy, given.height, in_column, 1.2, True, hinged)
    upright["Slenderness"] = theirs.slenderness(column, 1.2 * given.height)
    level = theirs.member_ratios(basis, beam, fy, length, in_beam, 1, True)
    level["Slenderness"] = theirs.slenderness(beam, length)
    force = (abs(loads.vertical) / 2 + loads.couple / file.duct.width) / 1000
    face = theirs.face_factor(basis, beam, fy, *in_beam[:2], 1)
    webs = theirs.web_strengths(basis, beam, fy, given.bearing_length or 0, is_post, face)
    for name, strength in zip(("yielding", "crippling"), webs, strict=True):
        level[f"Web {name} under a bearing"] = force / strength
    if given.friction and not is_post:
        share = min(1.4 * sqrt(E / fy) / theirs.walls(beam)[1], 1) if beam.family == "HSS" else 0.5
        moment = given.friction * force * (given.width - file.duct.width) / 2
        strength = factored(basis) * fy * share * beam.Iy / (beam.bf / 2)
        level["Friction with bending"] = level["Axial force with bending"] + moment / strength
    d, b = column.d, column.bf
    across = found.base / 1000 / (b * d + d**2 / 3) + in_column[0] / (2 * (b + d))
    beside = fy * (column.tf if column.family == "HSS" else column.tw / 2)
    weld = hypot(across, in_column[2] / (2 * d)) / theirs.fillet(basis, file.joint.weld, beside)
    return {"column": upright, "beam": level, "base": {"Weld of the column": weld}}


def base_ratios(rules, c, found):
    file, loads, column = rules.file, loads_of(rules, c)[0], rules.column
    given, s, vertical = file.frame, file.base.anchor_spacing, abs(loads.vertical)
    moment = found.column.axial * s / 4 + found.base / s * max(s - 0.8 * column.d, 0) / 2
    allowed = 36e3 * (0.75 if file.basis == ASD_1989 else 1.25 * factored(file.basis))
    pull = max(found.base / s / 2 - found.least_axial / 4, 0) / 2130
    sliding = vertical if given.type == "post" else vertical / 2 + loads.couple / file.duct.width
    along = max(given.lateral_share * vertical, (given.friction or 0) * sliding)
    shear = hypot(max(loads.lateral, found.column.shear), along) / 3070
    return {
        "Plate in bending": moment / (s * 0.75**2 / 6) / allowed,
        "Anchor in tension": pull,
        "Anchor in shear": shear,
        "Anchor in tension and shear": pull + shear,
        "Room for the anchors": (max(column.d, column.bf) + 2) / s,
    }


def envelope(each):
    return {name: max(one[name] for one in each) for name in each[0]}


def test_the_loads_on_a_frame():
    sample = frame()
    for dice in throws(40):
        rules, case = drawn(dice, sample)
        assert rules.loads(Group([case])) == approx(loads_of(rules, case)[0])


def test_the_strength_of_a_frame():
    sample = frame()
    for dice in throws(70):
        rules, case = drawn(dice, sample)
        found, limits = (
            list(responses_of(rules, case, True)),
            list(rules.member_limits(Group([case]))),
        )
        each = [member_ratios(rules, case, one) for one in found]
        for member in each[0]:
            assert ratios(x for x in limits if x.member == member) == approx(
                envelope([one[member] for one in each])
            )
        assert ratios(rules.base_limits(Group([case]))) == approx(
            envelope([base_ratios(rules, case, one) for one in found])
        )


def test_a_frame_in_service():
    sample, names = (
        frame(),
        (
            ("Drift", "Beam deflection"),
            ("Sway, as the column's face gives", "Sag, as the column's face gives"),
        ),
    )
    for dice in throws(40):
        (rules, case), expected = drawn(dice, sample), {}
        span = loads_of(rules, case)[1] * (2 if rules.file.frame.type == "post" else 1)
        for (drift, sag), found in zip(names, responses_of(rules, case, False), strict=False):
            expected[drift] = found.drift / (rules.file.frame.height / 100)
            expected[sag] = found.sag / (span / 240)
        assert ratios(rules.frame_limits(Group([case], strength=False))) == approx(expected)


def test_the_combinations_of_1989():
    """Everything at once, with no increase for wind or earthquake; 0.6 D against overturning."""
    gravity, wind, quake = (1, 1, 1, 0, 0, 0), (1, 1, 1, 1, 0, 0), (1, 1, 1, 0, 1, 0)
    overturning = {(0.6, 0, 0, 1, 0, 0), (0.6, 0, 0, 0, 1, 0)}
    assert set(code_set(ASD_1989).service_rows) == {gravity, wind, quake}
    assert set(code_set(ASD_1989).strength_rows) == {gravity, wind, quake} | overturning
