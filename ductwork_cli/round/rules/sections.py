"""A ring outside the shell, with the strip of shell that bends with it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.dnv_c202_13 import rings as dnv
from ductwork_cli.mechanics.terms import Num, cos, let, maximum, sin, sinh, sqrt
from ductwork_cli.shapes import Shape
from ductwork_cli.shapes.profiles import profile_of

MARKS = {"stiffeners": "s", "bearing": "b"}
DEEPEST = 4  # ours: the radius over the depth, for the theory of thin rings
# A support ring has shell on one side only, and does not hold its edge square. As a beam on an
# elastic foundation, that is a quarter of the strip.
END_STRIP = 0.25


class RingSection(NamedTuple):
    own_area: Num  # without the shell
    area: Num
    inertia: Num
    radius: Num  # of the centroid
    reach: Num  # from the centroid to the free edge
    fibre: Num  # to the farther face
    strip_moment: Num  # of the shell's area, about the centroid


def _acting(shape: Shape, edge: Num, mark: str) -> tuple[Num, Num, Num]:
    """Area, second moment, and the depth of the centroid from the outer face.

    A curved flange bends away from its load. A tee's acts as a short cylinder that is clamped at the
    stem. One that stands out on one side only turns about its heel, and a quarter of it acts.
    """
    profile = profile_of(shape.family)
    if not profile.has_outer_flange:
        return shape.area, shape.Ix, shape.y
    outstands = shape.bf - shape.tw
    share: Num = 0.25
    if profile.symmetric:
        x = let(
            f"x_f{mark}",
            1.285 * outstands / sqrt(edge * shape.tf),
            note="flexibility of the curved flange",
        )
        share = 2 * (sinh(x) + sin(x)) / (x * (2 + sqrt(1 + sinh(x) ** 2) + cos(x)))
        share = let(f"α_f{mark}", share, note="share of the flange that acts")
    idle = let(f"A_i{mark}", (1 - share) * outstands * shape.tf, "area", "idle part of the flange")
    area = let(f"A_u{mark}", shape.area - idle, "area", "area of the ring that acts")
    lever = shape.y - shape.tf / 2
    inertia = shape.Ix - idle * (shape.tf**2 / 12 + lever**2 * shape.area / area)
    return (
        area,
        let(f"I_u{mark}", inertia, "inertia", "its second moment"),
        let(f"y_u{mark}", shape.y + idle * lever / area, "size", "outer face to its centroid"),
    )


def ring_section(shape: Shape, stage: str, r: Num, t: Num, bay: Num) -> RingSection:
    mark, strip = MARKS[stage], dnv.strip_width(r, t, bay) * t
    strip = let(
        f"A_p{mark}",
        END_STRIP * strip if stage == "bearing" else strip,
        "area",
        "area of the strip",
    )
    own, inertia, y = _acting(shape, r + shape.d, mark)
    arm = let(f"e_{mark}", t / 2 + shape.d - y, "size", "shell's middle to the shape's centroid")
    area = let(f"A_c{mark}", own + strip, "area", "area of ring and strip")
    shift = let(f"e_c{mark}", own * arm / area, "size", "shell's middle to their centroid")
    inertia = inertia + own * (arm - shift) ** 2 + strip * (shift**2 + t**2 / 12)
    reach = let(f"z_t{mark}", t / 2 + shape.d - shift, "size", "centroid to the free edge")
    return RingSection(
        own,
        area,
        let(f"I_c{mark}", inertia, "inertia", "their second moment"),
        let(f"R_{mark}", r + shift, "size", "radius of their centroid"),
        reach,
        let(f"c_{mark}", maximum(reach, shift + t / 2), "size", "to the farther face"),
        strip * shift,
    )


def proportion_limits(shape: Shape, r: Num, k: Num) -> Iterator[Limit]:
    """A ring so stocky needs no check of tripping. `k` is √(E/Fy)."""
    profile, clause = profile_of(shape.family), "DNV-RP-C202 3.10"
    yield Limit("ring_depth", "Depth against the radius", "Thin ring theory", shape.d, r / DEEPEST, "size", True)  # fmt: skip
    if not profile.has_outer_flange:
        yield Limit(
            "web", "Depth of the bar", clause, shape.d, dnv.deepest_bar(shape.tw, k), "size"
        )
        return
    h = let("h_w", shape.d - shape.tf, "size", "height of the web")
    g = let("g_f", r * shape.tw / (shape.bf * shape.tf), note="r tw over the flange's area")
    rows = [
        ("web", "Height of the web", h, dnv.deepest_web(shape.tw, g, k)),
        ("flange_width", "Width of the flange", dnv.narrowest_flange(h, r, k), shape.bf),
        (
            "outstand",
            "Outstand of the flange",
            profile.outstand(shape),
            dnv.deepest_bar(shape.tf, k),
        ),
    ]
    if not profile.symmetric:
        offset = (shape.bf - shape.tw) / 2
        rows.append(("offset", "Offset of the flange", offset, dnv.largest_offset(shape.tw, g)))
    for name, title, demand, capacity in rows:
        yield Limit(name, title, clause, demand, capacity, "size")
