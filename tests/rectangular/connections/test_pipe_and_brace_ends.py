"""Every limit at the end of a pipe or a flange brace, as docs/connections.md describes it."""

from math import asin, hypot, pi, sin, sqrt, tan

import numpy as np
import pytest
from pytest import approx

from ductwork_cli.rectangular.connections.brace_end import BraceEnd
from ductwork_cli.rectangular.connections.joint import Materials
from ductwork_cli.rectangular.connections.pipe_end import PipeEnd
from ductwork_cli.rectangular.design.selection.connections import joints_of
from ductwork_cli.rectangular.rules.checks import brace_checks
from tests.oracles import connections as worked
from tests.oracles.connections import PLATE, STIFFENER, THICKNESS, fillet, least_fillet

TEES, BEAMS = "WT6X13 WT5X15 WT7X11 WT6X25", "W12X14 W8X31 W10X22 W14X26"
STRUTS = {
    "struts__bays_across": "3", "struts__bays_high": "2",
    "struts__vertical": "Pipe5STD", "struts__horizontal": "Pipe4XXS",
}  # fmt: skip
LOSS, PIPE = 1 / 16, 35e3
# The gusset's thickness, the lap, the margin and the fillet.
SIZES = [(1 / 4, 8.0, 1.5, 1 / 2), (1.0, 6.0, 8.0, 3 / 16), (1.25, 12.0, 3.0, 3 / 4)]


def at_a_pipes_end(ring, role, ordered, lap, margin, weld):
    pipe, shapes = ring.ring.pipes[role], ring.ring.shapes
    D, wall, t, a = pipe.d, pipe.tw - LOSS, ordered - 2 * LOSS, weld - sqrt(2) * LOSS
    forces = np.array(np.broadcast_arrays(*ring.pipe_forces(role)))
    push, pull, most = (x.max(axis=0, initial=0) for x in (forces, -forces, abs(forces)))
    yield "slot_welds", most / (4 * lap * fillet(a, PIPE * wall, PLATE * t / 2))
    net = pi * wall * (D - 2 * LOSS - wall) - 2 * wall * (ordered + 1 / 16)
    arc = pi / 2 - asin(ordered / D)
    U = (1 + ((D / 2 * sin(arc) / arc - ordered / 2) / lap) ** 3.2) ** -10  # Table D3.1, case 5
    yield "pipe_rupture", pull / (0.75 * 1.5 * PIPE * U * net)
    yield "block_shear", pull / (0.75 * t * (0.6 * PLATE * 2 * lap + 58e3 * D))
    whitmore = D + 2 * min(margin, lap * tan(pi / 6))
    yield "gusset_tension", pull / (0.9 * PLATE * whitmore * t)
    width, height = ring.basis.lengths[:2]
    run, rise = (x / hypot(width, height) for x in (width, height))
    # A diagonal stops where its nearer edge is 1 in from a wall.
    free = max((1 + D / 2 * run) / rise, (1 + D / 2 * rise) / run)
    length = 1.2 * free if role == "diagonal" else 2.1 * 1
    yield "gusset_buckling", push / worked.plate_in_compression(whitmore, t, length)
    edge = D + 2 * margin
    for side in {"vertical": (0, 2), "horizontal": (1, 3), "diagonal": range(4)}[role]:
        shape = shapes[side]
        if role == "diagonal":
            along, across = (rise, run) if side % 2 else (run, rise)
            welded = (free + lap) * along + edge / 2 * across - 4  # the corner angle's leg
            strength = fillet(a, PLATE * t / 2, STIFFENER * shape.tw / 2)
            yield "edge_welds", most * along / (2 * welded * strength)
        else:
            web = shape, shape.tf if shape.family == "W" else THICKNESS[side], edge, False
            yield "edge_welds", most / (2 * edge * fillet(a))
            yield "web_yielding", most / worked.web_yielding(*web)
            yield "web_crippling", push / worked.web_crippling(*web)
    yield "least_fillet", least_fillet(min(ordered, max(*THICKNESS, pipe.tw))) / weld
    yield "weld_length", lap / (100 * weld)


ANGLES = {"corner_angles": ["L3X3X1/4", "L4X4X1/4", "L3X3X1/4", "L2X2X1/4"]}


@pytest.mark.parametrize(
    ("sections", "stage", "changes", "counts"),
    [
        (TEES, "stiffeners", STRUTS, {"vertical": 4, "horizontal": 2}),
        (BEAMS, "stiffeners", STRUTS, {"vertical": 4, "horizontal": 2}),
        (TEES, "bearing", ANGLES, {"diagonal": 2}),
        (BEAMS, "bearing", ANGLES | {"duct__width": "18"}, {"diagonal": 2}),
    ],
)
def test_a_pipes_end(sections, stage, changes, counts):
    ring = worked.solved(sections, stage, **changes)
    joints = [x for x in joints_of(ring.basis, ring.ring) if isinstance(x, PipeEnd)]
    assert {joint.role: joint.count for joint in joints} == counts
    for joint in joints:
        for sizes in SIZES:
            size = dict(zip(("thickness", "lap", "margin", "weld"), sizes, strict=True))
            worked.assert_ratios(joint.limits(ring, size), at_a_pipes_end(ring, joint.role, *sizes))


def test_a_gusset_and_welds_that_have_rusted_through_fail():
    ring = worked.solved(TEES, **STRUTS, struts__corrosion_allowance="3/16")
    size = {"thickness": 3 / 8, "lap": 8.0, "margin": 3.0, "weld": 1 / 4}
    limits = PipeEnd(ring.basis, ring.ring, "vertical").limits(ring, size)
    failed = {limit.id for limit in limits if np.max(limit.ratio()) > 1}
    assert failed >= {"slot_welds", "gusset_buckling", "edge_welds"}


def at_a_braces_end(ring, joint, lap, a, width, t):
    member, angle = ring.members[joint.side], joint.angle
    shape, plate = member.shape, THICKNESS[joint.side]
    force = brace_checks.force(member, ring.forces(joint.side)) * hypot(30, shape.d) / 30
    strength = fillet(a, STIFFENER * min(angle.tf, shape.tf, shape.tw), PLATE * plate)
    yield "brace_weld", force / (2 * lap * strength)
    # A force at one end of a line of weld adds three times its average by bending.
    edge = min(width, shape.d - shape.tf * (1 + (shape.family == "C")))
    yield "tab_weld", (1 + 3) * force / (2 * edge * fillet(a, PLATE * t / 2))
    lag = 3 * lap**2 / (3 * lap**2 + angle.d**2) * (1 - angle.y / lap)  # Table D3.1, case 4
    yield "brace_rupture", force / (0.75 * 65e3 * angle.area * lag)
    yield "least_fillet", least_fillet(min(angle.tf, shape.tf)) / a
    yield "largest_fillet", a / (angle.tf - 1 / 16)


@pytest.mark.parametrize(
    "sections", ["WT6X13 WT5X15 WT7X34 WT6X7", "C10X30 C6X8.2 C8X18.75 C6X8.2"]
)
def test_a_braces_end(sections):
    ring = worked.solved(sections, stiffeners__unbraced_length="48")
    joints = [x for x in joints_of(ring.basis, ring.ring) if isinstance(x, BraceEnd)]
    assert [joint.count for joint in joints] == [4, 4, 4, 4]
    for joint in joints:
        for sizes in (3.0, 1 / 8, 3.0, 1.0), (2.0, 1 / 2, 9.0, 1 / 4):
            size = dict(zip(("lap", "weld", "tab_width", "tab_thickness"), sizes, strict=True))
            worked.assert_ratios(joint.limits(ring, size), at_a_braces_end(ring, joint, *sizes))


def test_tensile_strength_falls_with_heat_as_yield_does():
    steel = Materials(worked.solved(TEES, temperature__operating="650"))
    hot = steel.plate(0.25)
    assert hot.Fy < 0.9 * PLATE and steel.tensile("plate", hot) == approx(58 / 36 * hot.Fy)


@pytest.mark.parametrize("sides", [["9", "12", "10", "11"], ["10", "11", "9", "12"]])
def test_a_diagonal_slopes_by_the_longer_of_opposite_sides(sides):
    shape = {"duct__width": None, "duct__height": None, "duct__sides": sides}
    ring = worked.solved(TEES, "bearing", **shape)
    run, rise = 10 / hypot(10, 12), 12 / hypot(10, 12)
    length = PipeEnd(ring.basis, ring.ring, "diagonal").free_length()
    assert length == approx((1 + 4.5 / 2 * rise) / run)
