"""The forces and movements of a portal and of a post, against PyNiteFEA and by statics."""

import numpy as np
import pytest
from pytest import approx

from ductwork_cli.mechanics.frames.support_frames import Frame, FrameLoads, portal, post
from ductwork_cli.support.design import SupportDesign
from tests.builders.helpers import check
from tests.builders.seeded import QUIET, Dice, E
from tests.builders.supports import POST, designed, frame
from tests.oracles.frames import PlaneFrame

pytestmark = QUIET


_LINK = 0.002  # a short, slight length of beam stands for a joint's spring


def modelled(sizes, loads, is_post, push):
    """What a `Response` holds, with the lateral load from either side. `push` is a further force
    at the top."""
    h, reach, apart, fixed, modulus, inertia, area, beam_inertia, give = sizes
    centre = reach if is_post else reach / 2
    model = PlaneFrame(modulus)
    xs = [0, _LINK, centre - apart / 2, centre, centre + apart / 2]
    xs += [] if is_post else [reach - _LINK, reach]
    for n, x in enumerate(xs):
        model.node(f"t{n}", x, h)
    for n in range(len(xs) - 1):
        slight = _LINK / (modulus * give) if n in (0, 5) else beam_inertia
        model.member(f"b{n}", f"t{n}", f"t{n + 1}", slight, (xs[n + 1] - xs[n]) * 100)
        model.model.add_member_dist_load(
            f"b{n}", "FY", *[-loads.beam_weight / xs[-1]] * 2, case="down"
        )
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

    columns = ends("c")
    beams = abs(ends("b")).max(axis=(0, 1))
    nodes = model.model.nodes
    (axial, shear, base), (_, _, joint) = abs(columns).max(axis=0)
    down = [node.DY["right"] for name, node in nodes.items() if name[0] == "t"]
    sag = down[4] if is_post else down[3] - (down[0] + down[6]) / 2
    return [
        axial,
        max(base, joint),
        shear,
        beams[2],
        beams[1],
        joint,
        base,
        columns[:, 0, 0].min(),
        abs(nodes["t3"].DX["right"]),
        abs(sag),
    ]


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
    dice = Dice(loading)
    is_post = kind == "post"
    *loads, share = LOADINGS[loading]
    reach = dice.spread(70, 150)
    loads = FrameLoads(*loads)
    sizes = Frame(
        dice.spread(50, 150),
        reach,
        reach * share,
        kind != "pinned",
        E,
        600,
        2,
        dice.spread(60, 600),
        dice.spread(3e-7, 3e-6),
    )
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


def modelled_with_own_weight(file, loads, column, beam):
    """With a node under each bearing."""
    model = PlaneFrame()
    height = file.frame.height
    post = file.frame.type == "post"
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
def test_second_order_frames_against_pynite(changes):
    design = SupportDesign(frame(**changes))
    frame_model = design.model()
    service = design.cases.service
    case = service.only([c.name for c in service.combinations].index("Service, Support 2: dead"))
    file = design.file
    loads = frame_model.loads(case)
    column, beam = design.members
    model = modelled_with_own_weight(file, loads, column, beam)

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
        file.frame.height,
        frame_model.reach,
        54,
        frame_model.has_fixed_base,
        29e6,
        column.Ix,
        column.area,
        beam.Ix,
    )
    first = (post if frame_model.is_post else portal)(sizes, loads, lambda drift, softness: 0.0)
    assert ours(first) == approx(theirs(), rel=0.01)
    model.analyze_PDelta()
    second = ours(frame_model.response(case)) / theirs()
    assert second[0] == approx(1, abs=0.01)
    # The code's amplifier has RM = 0.85, which is on the safe side for moments.
    assert all(0.995 < ratio < 1.04 for ratio in second[1:])


def test_a_beam_carries_its_own_weight():
    """With the bearings on the columns and columns far stiffer: w L⁴/(384 EI)."""
    found = designed(
        duct__width="45",
        frame__width="45",
        frame__height="8",
        frame__base="fixed",
        frame__column="HSS12X12X1/2",
        frame__beam="HSS2X2X1/8",
    )
    assert check(found.checks, "frame", "Beam deflection").demand == approx(
        3.05 / 12 * 540**4 / (384 * 29e6 * 0.486), rel=0.01
    )
    assert not found.ok


@pytest.mark.parametrize("base", ["xy", "xyr", "post"])
def test_joints_that_give_against_pynite(base):
    """A short, slight length of beam stands for each spring."""
    give = 2e-8
    link = 0.05
    model = PlaneFrame()
    xs = [0, link, 30, 90, *([] if base == "post" else [120 - link, 120])]
    for n, x in enumerate(xs):
        model.node(f"t{n}", x, 150)
    for n in range(len(xs) - 1):
        model.member(
            f"b{n}", f"t{n}", f"t{n + 1}", link / (29e6 * give) if n in (0, 4) else 150, 1e3
        )
    for n in (0,) if base == "post" else (0, 5):
        model.node(f"f{n}", xs[n], 0, "xyr" if base == "post" else base)
        model.member(f"c{n}", f"f{n}", f"t{n}", 200, 9)
    for n, sign in ((2, -1), (3, 1)):
        model.model.add_node_load(f"t{n}", "FY", -10e3 - sign * 2e5 / 60)
        model.model.add_node_load(f"t{n}", "FX", 2500)
    model.model.analyze_linear(check_stability=False)
    sizes = Frame(150, 60 if base == "post" else 120, 60, base != "xy", 29e6, 200, 9, 150, give)
    ours = (post if base == "post" else portal)(sizes, FrameLoads(20e3, 5e3, 2e5), lambda *_: 0.0)
    nodes = model.model.nodes
    columns = [m for k, m in model.model.members.items() if k[0] == "c"]
    assert ours.drift == approx(nodes["t0"].DX["Combo 1"], rel=0.01)
    assert (ours.joint, ours.base + 1) == approx(
        [max(abs(m.moment("Mz", x)) for m in columns) + (x == 0) for x in (150, 0)], rel=0.01
    )
    if base == "post":
        assert ours.sag == approx(-nodes["t3"].DY["Combo 1"], rel=0.01)


def test_wind_blows_on_the_columns():
    """30 psf on two columns 6 in wide, with half of their 20 ft going to the top."""
    design = SupportDesign(frame(duct__wind_load="90", run__left_overhang=None))
    lateral = design.model().loads(design.cases.strength).lateral
    assert lateral.max() == approx(90 * 10 + 30 * 2 * 0.5 * 10)
