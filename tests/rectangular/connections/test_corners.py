"""Every limit of a corner, at each end of each member, as docs/connections.md describes it."""

from math import hypot

import numpy as np
import pytest

from ductwork_cli.rectangular.connections.pinned_corner import PinnedCorner
from ductwork_cli.rectangular.connections.rigid_corner import RigidCorner
from tests.oracles import connections as worked
from tests.oracles.connections import PLATE, STIFFENER, THICKNESS, fillet, least_fillet

# A side, its start or its end, and the side that it meets there.
ENDS = [(0, 0, 3), (0, 1, 1), (1, 0, 0), (1, 1, 2), (2, 0, 1), (2, 1, 3), (3, 0, 2), (3, 1, 0)]
# The members; whether they have a flange outside, and on the plate; their webs; a flange's outstands.
KNEES = {
    "tee": ("WT6X13 WT5X15 WT7X11 WT6X25", True, False, 1, 2),
    "wide flange": ("W12X14 W8X31 W10X22 W14X26", True, True, 1, 2),
    "stocky wide flange": ("W8X67 W12X14 W12X50 W6X9", True, True, 1, 2),
    "channel": ("C10X30 C8X11.5 C9X20 C12X25", True, True, 1, 1),
    "tube": ("HSS8X4X1/4 HSS6X4X3/8 HSS10X6X3/16 HSS9X5X5/16", True, True, 2, 2),
    "angle": ("L6X4X1/2 L5X3X3/8 L7X4X3/4 L8X4X1/2", True, False, 1, 1),
    "flat bar": ("FB8X1/2 FB5X3/4 FB6X5/8 FB7X3/8", False, False, 1, 2),
    "seated angle": ("L6X4X1/2 L5X3X3/8 L7X4X3/4 L8X4X1/2", False, True, 1, 1),
}
# Fillets of the flanges and the webs, the diagonals' thickness and width, and the doubler.
SIZES = [(3 / 16, 1 / 8, 3 / 4, 1.5, 0.0), (5 / 8, 1.0, 1 / 4, 9.0, 0.5), (1 / 4, 1.0, 2.0, 6.0, 1 / 4),
         (1 / 4, 3 / 16, 0.0, 3.0, 0.0)]  # fmt: skip


def diagonals_strength(shapes, knee, a_f, a_w, t, b, doubler):
    _, outer, _, webs, outstands = knee
    if outer:
        width = min(outstands * b, *(s.bf if webs == 2 else s.bf - s.tw for s in shapes))
        return width * min(0.9 * PLATE * t, 2 * fillet(a_f))
    top, right, bottom, left = shapes
    length = hypot(min(top.d, bottom.d), min(right.d, left.d))
    web = STIFFENER * min(top.tw, bottom.tw) + PLATE * doubler
    return min(0.9 * PLATE * 2 * b * t, 4 * length / 2 * fillet(a_w, web / 2))


def at_the_knee(ring, knee, a_f, a_w, t, b, doubler):
    _, outer, inner, webs, outstands = knee
    shapes = [member.shape for member in ring.members]
    diagonal, faces = diagonals_strength(shapes, knee, a_f, a_w, t, b, doubler), 3 - webs
    for side, end, other in ENDS:
        s, met, section = shapes[side], shapes[other], ring.members[side].section
        beam, post = (other, side) if side % 2 else (side, other)
        M, N, c = ring.end_moment(side, end), abs(ring.axial[side]), section.centroid
        outside, inside = (
            M * abs(y) / section.inertia + N / section.area for y in (c, s.d + THICKNESS[side] - c)
        )
        peak = np.maximum(outside, inside)
        pull = peak * s.tw
        if outer:
            welded = s.bf if webs == 2 else min(s.bf, met.bf)
            force = (peak if inner else outside) * s.bf * s.tf
            yield "flange_weld", force / (faces * welded * fillet(a_f))
            pull = np.maximum(pull, outside * s.bf * s.tf / webs / met.d)
        shear = ring.end_reactions[side][end] / webs / s.d
        yield "web_weld", np.hypot(pull, shear) / (faces * fillet(a_w))
        if webs == 2 and s.bf != met.bf:
            yield "mitre_plate", peak * s.tw * abs(s.bf - met.bf) / 2 / (0.9 * PLATE * t**2 / 4)
        helped, tf = diagonal * met.d / hypot(s.d, met.d), s.tf * outer
        first_moment = s.bf * tf * (c - tf / 2) + webs * s.tw * (c - tf) ** 2 / 2
        squash = abs(ring.axial[post]) / (STIFFENER * ring.members[post].section.area)
        panel = 0.54 * (STIFFENER * webs * shapes[beam].tw + PLATE * doubler) * met.d
        panel = panel * np.where(squash <= 0.4, 1, 1.4 - squash)  # J10-9 and J10-10
        yield "panel_shear", M * first_moment / section.inertia / (panel + helped)
        under = shapes[beam].tf if inner else THICKNESS[beam]
        web = shapes[beam], under, THICKNESS[side] + s.tf * inner, shapes[post].d < shapes[beam].d
        strength = webs * min(worked.web_yielding(*web), worked.web_crippling(*web))
        if inner and webs == 1 and side == post:
            strength = min(strength, 0.9 * 6.25 * STIFFENER * under**2 * outstands / 2)  # J10-1
        force = inside * (section.width * THICKNESS[side] + s.bf * s.tf * inner)
        yield "inner_corner", force / (strength + helped)
    for post in shapes[1::2] if outer and webs == 1 else ():
        yield "cap_plate", STIFFENER * post.tf / (PLATE * 0.5)
    flange, web = max(s.tf for s in shapes), max(s.tw for s in shapes)
    yield "least_flange_fillet", least_fillet(flange if outer else web) / a_f
    yield "least_web_fillet", least_fillet(web) / a_w
    yield "stiffener_thickness", t and max(b / 16, outer * flange / 2) / t


def named(sizes):
    names = "flange_weld", "web_weld", "stiffener_thickness", "stiffener_width", "doubler_thickness"
    return dict(zip(names, sizes, strict=True), cap_thickness=0.5)


@pytest.mark.parametrize("family", KNEES)
def test_a_rigid_corner(family):
    knee = KNEES[family]
    seat = {"stiffeners__angle_seat": "leg"} if family == "seated angle" else {}
    ring = worked.solved(knee[0], **seat)
    for sizes in SIZES[:3] if family == "tube" else SIZES:  # a tube always has its mitre plate
        limits = RigidCorner(ring.basis, ring.ring).limits(ring, named(sizes))
        worked.assert_ratios(limits, at_the_knee(ring, knee, *sizes))


def at_the_hinge(ring, t, w, lap, a):
    shapes, spacing = ring.ring.shapes, ring.ring.spacing
    polar = 2 * (lap**3 / 12 + lap * (w / 2) ** 2)
    for side, end, other in ENDS:
        V = abs(ring.end_reactions[side][end])
        N = abs(ring.end_reactions[other][1 - end]) * max(1, spacing[side] / spacing[other])
        if ring.basis.session.duct.sides:
            N = np.maximum(N, abs(ring.axial[side]))
        reach = shapes[other].d / 2 + THICKNESS[other]
        twist = V * (reach + lap / 2) / polar
        force = np.hypot(N / 2 / lap + twist * w / 2, V / 2 / lap + twist * lap / 2)
        yield "gusset_weld", force / fillet(a, PLATE * t, STIFFENER * shapes[side].tw)
        bending = V * reach / (0.9 * PLATE * t * w**2 / 4)
        axial = N / worked.plate_in_compression(w, t, 2 * reach)
        yield "gusset", bending + axial + (V / (0.6 * PLATE * w * t)) ** 2
    web = max(shape.tw for shape in shapes)
    yield "least_fillet", least_fillet(min(t, web)) / a
    yield "largest_fillet", a / (t if t < 1 / 4 else t - 1 / 16)
    yield "lap", 5 * min(t, web) / lap


@pytest.mark.parametrize(
    "changes",
    [
        {"plate__spacing": ["60", "30", "60", "30"]},
        {"duct__width": None, "duct__height": None, "duct__sides": ["10", "12", "7", "13"]},
    ],
)
def test_a_pinned_corner(changes):
    ring = worked.solved(KNEES["tee"][0], stiffeners__corners="pinned", **changes)
    for sizes in (3 / 16, 4.0, 6.0, 1 / 2), (5 / 8, 3.0, 9.0, 1 / 2), (1 / 2, 1.5, 4.0, 1 / 8):
        size = dict(zip(("thickness", "width", "lap", "weld"), sizes, strict=True))
        limits = PinnedCorner(ring.basis, ring.ring).limits(ring, size)
        worked.assert_ratios(limits, at_the_hinge(ring, *sizes))


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("family", ["tee", "wide flange"])
def test_a_corner_under_heavy_axial_force_with_little_plate(family, sign):
    """Either sign weakens the panel by J10-10, and the plate's side may have the greater stress."""
    ring, sizes = worked.solved(KNEES[family][0]), SIZES[0]
    ring.axial = [sign * 0.6 * STIFFENER * member.section.area for member in ring.members]
    ring.members = [
        m._replace(section=m.section._replace(centroid=0.3 * m.shape.d)) for m in ring.members
    ]
    limits = RigidCorner(ring.basis, ring.ring).limits(ring, named(sizes))
    worked.assert_ratios(limits, at_the_knee(ring, KNEES[family], *sizes))
