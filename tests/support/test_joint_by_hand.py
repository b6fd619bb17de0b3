"""Single joints in kips and inches: by virtual work, a plate model, and AISC 360-22 J10 and K."""

from functools import cache

import numpy as np
import pytest
from pytest import approx
from scipy import sparse
from scipy.optimize import minimize_scalar
from scipy.sparse.linalg import spsolve

from ductwork_cli.codes.beam_column import BeamColumn
from ductwork_cli.mechanics.frames.support_frames import Actions, FrameResponse
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.shapes import BUNDLED
from ductwork_cli.support.rules.joint import BeamColumnJoint, face_flexibility
from ductwork_cli.support.rules.joint_checks import gusset_critical_stress, limits_of_joint
from tests.builders.helpers import check
from tests.builders.supports import POST, SELECTED, STRONG, designed, frame
from tests.oracles.working import assert_the_working_is_right

LRFD = "aisc-2022-lrfd"
BASES = ["asd-1989", "aisc-2022-lrfd", "aisc-2022-asd"]


COLUMN = "column at the joint"


TWO_SPANS = (
    SELECTED
    | STRONG
    | {
        "basis": LRFD,
        "duct__width": "8",
        "duct__height": "8",
        "duct__dead_load": "700",
        "duct__live_load": "400",
        "duct__wind_load": "300",
        "run__spans": "30; 30",
        "run__left_overhang": None,
        "run__point_loads": None,
        "erection__spans": None,
        "frame__height": "15",
        "frame__width": "10",
        "frame__base": "fixed",
        "frame__drift_limit": None,
        "joint__weld": "3/8",
        "joint__gusset": "0",
    }
)


NARROW = {"frame__column": "HSS12X8X1/4", "frame__beam": "HSS12X6X1/4"}


def bar(name, fy=46):
    return BeamColumn(BUNDLED.find(name), Steel(fy * 1e3, 29e6), 120)


def joint(column, beam, moment, axial=0.0, shear=0.0, squash=0.0, fy=46, basis=LRFD, **changes):
    """Each check's demand and capacity."""
    file = frame(**{"basis": basis, "joint__gusset": "0", "joint__weld": "1/4"} | changes)
    in_beam = Actions(axial * 1e3, 0.0, shear * 1e3)
    in_column = Actions(squash * 1e3, 0.0, 0.0)
    found = FrameResponse(in_column, in_beam, moment * 1e3, 0.0, 0.0, 0.0, 0.0)
    limits = limits_of_joint(BeamColumnJoint(file, bar(column, fy), bar(beam, fy), found))
    return {x.check: (float(x.demand) / 1e3, float(x.capacity) / 1e3) for x in limits}


def yield_lines(width, patch, depth, wall, fy=46):
    """The least moment by virtual work, for a unit rotation of the patch. Trapezoids beside it and
    beyond each end turn about the side walls and about lines `reach` away."""
    clear = (width - patch) / 2
    lift = depth / 2
    plastic = fy * wall**2 / 4

    def work(reach):
        across = 2 * width * (2 * lift / reach + 1)
        along = 4 * (2 * lift * reach / clear + lift**2 / clear * 2)
        return plastic * (across + along)

    return minimize_scalar(work, bounds=(0.01, 50), method="bounded").fun


def test_a_narrow_tube_on_a_tube():
    found = joint("HSS12X8X1/4", "HSS12X6X1/4", 100)
    t = 0.233
    assert found["Face plastification"] == approx((100, yield_lines(8, 6, 12, t)))
    assert found["Face plastification"][1] == approx(310, abs=0.5)
    assert found["Punching of the face"][1] == approx(0.95 * 0.6 * 46 * t * (12 + 2 * t) * 6)
    # H/t is over 35, so J10.2 under each flange stands in for K4-8.
    assert found["Side walls in yielding"][1] == approx(2 * 46 * t * 8.5 * t * (12 - t))
    crippling = 0.75 * 1.6 * t**2 * (1 + 3 * t / 12) * (29000 * 46) ** 0.5
    assert found["Side walls in crippling"] == approx((100 / (12 - t), crippling))
    effective = 10 * t / 8 * 6
    modulus = BUNDLED.find("HSS12X6X1/4").Zx - (6 - effective) * 12 * t
    assert found["Uneven load on the beam's walls"][1] == approx(0.9 * 46 * modulus)
    assert found["Panel zone in shear"][1] == approx(0.9 * 0.6 * 46 * 2 * (12 - 3 * t) * t)
    assert found["Effective weld on the tube"] == approx(
        (100 / (48 + effective * 12), 0.75 * 0.6 * 70 * 0.707 / 4)
    )


@pytest.mark.parametrize("basis", ["asd-1989", "aisc-2022-asd"])
def test_column_stress_and_beam_thrust_weaken_the_face(basis):
    tube = BUNDLED.find("HSS12X8X1/4")
    t = 0.233
    used = (100 / tube.area + 300 * 6 / tube.Ix) / (0.6 * 46)
    face = (1.3 - 0.4 * used / 0.75) / 1.5
    thrust = face * 46 * t**2 * (2 * 1.5 / 0.25 + 4 / 0.5)
    found = joint(tube.name, "HSS12X6X1/4", 300, axial=5, squash=100, basis=basis)
    assert found["Face plastification"][1] == approx(
        face * yield_lines(8, 6, 12, t) * (1 - 5 / thrust)
    )


def test_tubes_of_one_width_bear_on_the_side_walls():
    found = joint("HSS6X6X1/2", "HSS6X6X5/16", 100)
    assert "Face plastification" not in found and "Punching of the face" not in found
    assert found["Side walls in yielding"][1] == approx(0.5 * 46 * 0.465 * (6 + 5 * 0.465) ** 2)
    assert found["Effective weld on the tube"][0] == approx(100 / (12 + 3 * 6))  # Be ≤ Bb/2


def test_gussets_take_their_welds_share():
    found = joint("HSS12X8X1/4", "HSS12X6X1/4", 400, shear=11, joint__gusset="10")
    modulus = 48 + 10 * 0.233 / 8 * 6 * 12 + 100 / 3
    theirs = 400 * 100 / 3 / modulus
    assert found["Face plastification"] == approx((400 - theirs, yield_lines(8, 6, 12, 0.233)))
    # The throat is 10/√2 wide, and a quarter of the leg from the shear that the gussets take.
    throat = 10 / 2**0.5
    shear = 11 * 10 / 22
    stress = (theirs + shear * 2.5) / (2 * 0.3125 * throat**2 / 4)
    stress += shear / 2**0.5 / (2 * 0.3125 * throat)
    slenderness = throat / 0.3125 * 6 / (5 * (475 + 1120 * 0.5**2) ** 0.5)
    assert found["Gusset in bending and buckling"] == approx(
        (stress, 0.9 * 36 * (1.34 - 0.486 * slenderness))
    )
    assert gusset_critical_stress(24, 0.3125, 36e3) == approx(36e3 * 1.3 / (2.4 * slenderness) ** 2)
    assert gusset_critical_stress(4, 0.3125, 36e3) == approx(36e3)


def test_a_w_column_at_its_end():
    """W12X58: d = 12.2, tw = 0.36, tf = 0.64, k = 1.24, A = 17. W24X68: d = 23.7, tf = 0.585."""
    found = joint("W12X58", "W24X68", 1500, axial=10, squash=425, fy=50)
    force = 1500 / (23.7 - 0.585) + 5
    crippling = 0.4 * 0.36**2 * (1 + 3 * 0.585 / 12.2 * (0.36 / 0.64) ** 1.5)
    expected = {
        "Flange in local bending": 0.9 * 6.25 * 50 * 0.64**2 / 2,
        "Web yielding": 50 * 0.36 * (2.5 * 1.24 + 0.585),
        "Web crippling": 0.75 * crippling * (29000 * 50 * 0.64 / 0.36) ** 0.5,
        "Panel zone in shear": 0.9 * 0.6 * 50 * 12.2 * 0.36 * (1.4 - 0.5),
    }
    for name, strength in expected.items():
        assert found[name] == approx((force, strength))
    stiffened = joint("W12X58", "W24X68", 1500, squash=425, fy=50, joint__stiffener_thickness="1/2")
    added = 4 * ((8.97 - 0.36) / 2 - 0.75) * 0.9 * 0.6 * 36 / 4  # the plates beside their fillets
    for name, strength in expected.items():
        assert stiffened[name][1] == approx(strength + added * ("Panel" not in name))


def test_a_w_beam_on_a_tube_is_two_plates():
    """W10X22: d = 10.2, bf = 5.75, tf = 0.36."""
    found = joint("HSS8X8X1/2", "W10X22", 200)
    t = 0.465
    clear = 1 - 5.75 / 8
    punched = 10 * t / 8 * 5.75
    for name, strength in {
        "Face plastification": 46 * t**2 * (2 * 0.36 / 8 / clear + 4 / clear**0.5),
        "Punching of the face": 0.95 * 0.6 * 46 * t * 2 * (0.36 + punched),
        "Side walls in yielding": 2 * 46 * t * (7.5 * t + 0.36),
        "Uneven load on the flange": 0.9 * 46 * t * punched,
    }.items():
        assert found[name] == approx((200 / (10.2 - 0.36), strength))


@cache
def narrow():
    return designed(**TWO_SPANS | NARROW)


def test_a_frame_whose_face_yields_fails():
    face = check(narrow().checks, COLUMN, "Face")
    assert face.capacity < 310e3 and face.ratio > 2
    assert narrow().verdict == "fail"


@pytest.mark.parametrize("basis", BASES)
@pytest.mark.parametrize("family", ["HSS", "W"])
@pytest.mark.parametrize("gusset", ["0", None])
def test_selection_serves_the_joint(basis, family, gusset):
    found = designed(
        **TWO_SPANS | {"basis": basis, "frame__family": family, "joint__gusset": gusset}
    )
    assert found.ok and check(found.checks, COLUMN, "Panel").ratio > 0.05


def test_stiffeners_allow_a_lighter_column():
    given = TWO_SPANS | {"frame__family": "W"}
    stiffened = designed(**given, joint__stiffener_thickness="1/2")
    assert stiffened.ok and stiffened.weight < designed(**given).weight


@pytest.mark.parametrize(
    "changes",
    [
        NARROW | {"joint__gusset": "8", "frame__friction": "0.1", "frame__bearing_length": "6"},
        {"frame__column": "HSS10X10X1/2", "frame__beam": "W12X26", "duct__earthquake_load": "400"},
        {"frame__family": "W", "joint__stiffener_thickness": "1/2", "frame__friction": "0.1"},
        {"frame__column": "W12X65", "frame__beam": "HSS12X6X1/4", "joint__gusset": "20"},
        NARROW | POST | {"frame__arm": "4", "frame__base": None, "frame__width": None},
    ],
)
def test_the_printed_working(changes):
    assert_the_working_is_right(designed(**TWO_SPANS | changes), at_least=40)


def plate_stiffness(width, patch, depth, flanges_only, step=0.125):
    """Over D, by finite differences: a long plate on hinged edges, whose rigid patch is turned."""
    x, y = (
        np.arange(-half + step, half - step / 2, step) for half in (width / 2, depth / 2 + width)
    )
    across, along = (
        sparse.diags([1.0, -2.0, 1.0], [-1, 0, 1], shape=(len(v), len(v))) for v in (x, y)
    )
    curvature = sparse.kronsum(across, along).tocsr() / step**2
    stiffness = (curvature.T @ curvature * step**2).tocsr()
    xs, ys = (grid.ravel() for grid in np.meshgrid(x, y))
    held = (abs(xs) <= patch / 2) & (abs(ys) == depth / 2 if flanges_only else abs(ys) <= depth / 2)
    w = ys * held
    w[~held] = spsolve(stiffness[~held][:, ~held].tocsc(), -stiffness[~held] @ w)
    return w @ stiffness @ w


@pytest.mark.parametrize(
    ("width", "patch", "depth", "family"),
    [(8, 6, 12, "HSS"), (8, 4, 4, "HSS"), (12, 3, 3, "HSS"), (12, 4, 16, "HSS"), (8, 4, 10, "W")],
)
def test_the_face_is_no_stiffer_than_a_plate(width, patch, depth, family):
    column = bar("HSS8X8X1/4")
    beam = bar("HSS4X4X1/4")
    column = column._replace(shape=column.shape._replace(bf=width + 0.233))
    beam = beam._replace(shape=beam.shape._replace(bf=patch, d=depth, family=family))
    plate = 29e6 * 0.233**3 / 10.92 * plate_stiffness(width, patch, depth, family == "W")
    assert 1 < face_flexibility(column, beam) * plate < 20


def test_a_face_that_gives_adds_to_the_sway():
    checks = narrow().checks
    assert check(checks, "frame", "Sway").demand > 1.5 * check(checks, "frame", "Drift").demand
