"""A ring outside the shell, with the strip of shell that bends with it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.dnv_c202_13 import rings as dnv
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.terms import Num, cos, let, maximum, sin, sinh, sqrt
from ductwork_cli.shapes import Shape
from ductwork_cli.shapes.profiles import profile_of

MARKS = {RingKind.INTERMEDIATE: "s", RingKind.BEARING: "b"}  # subscripts in the working
_LEAST_RADIUS_OVER_DEPTH = 4  # our choice, for the theory of thin rings to hold
# A support ring has shell on one side only, and does not hold its edge square. As a beam on an
# elastic foundation, that is a quarter of the strip.
END_STRIP = 0.25
# Our choice. A curved flange that stands out on one side only turns about its heel.
_ONE_SIDED_FLANGE_SHARE = 0.25


class RingSection(NamedTuple):
    """The effective section of a ring with its strip of shell, for bending in the ring's plane."""

    shape_area: Num  # without the shell
    area: Num
    inertia: Num
    radius: Num  # of the centroid
    to_free_edge: Num  # from the centroid to the free edge
    to_far_face: Num  # from the centroid to the farther face
    strip_moment: Num  # the first moment of the strip's area, about the centroid


class _EffectiveShape(NamedTuple):
    """A rolled shape, less the part of its curved flange that does not act."""

    area: Num
    inertia: Num
    centroid: Num  # from the outer face


def _tee_flange_share(shape: Shape, outstands: Num, flange_radius: Num, mark: str) -> Num:
    """The share of a tee's curved flange that acts, as a short cylinder clamped at the stem."""
    flexibility = 1.285 * outstands / sqrt(flange_radius * shape.tf)
    x = let(f"x_f{mark}", flexibility, note="flexibility of the curved flange")
    share = 2 * (sinh(x) + sin(x)) / (x * (2 + sqrt(1 + sinh(x) ** 2) + cos(x)))
    return let(f"α_f{mark}", share, note="share of the flange that acts")


def _effective_shape(shape: Shape, flange_radius: Num, mark: str) -> _EffectiveShape:
    """The part of a shape that acts. A curved flange bends away from its load, and sheds some."""
    profile = profile_of(shape.family)
    if not profile.has_outer_flange:
        return _EffectiveShape(shape.area, shape.Ix, shape.y)

    outstands = shape.bf - shape.tw
    if profile.symmetric:
        share = _tee_flange_share(shape, outstands, flange_radius, mark)
    else:
        share = _ONE_SIDED_FLANGE_SHARE
    idle = let(f"A_i{mark}", (1 - share) * outstands * shape.tf, "area", "idle part of the flange")
    area = let(f"A_u{mark}", shape.area - idle, "area", "area of the ring that acts")
    lever = shape.y - shape.tf / 2
    inertia = shape.Ix - idle * (shape.tf**2 / 12 + lever**2 * shape.area / area)
    centroid = shape.y + idle * lever / area
    return _EffectiveShape(
        area=area,
        inertia=let(f"I_u{mark}", inertia, "inertia", "its second moment"),
        centroid=let(f"y_u{mark}", centroid, "size", "outer face to its centroid"),
    )


def ring_section(shape: Shape, kind: RingKind, r: Num, t: Num, bay: Num) -> RingSection:
    """The section of this shape as a ring, on a shell of mean radius r and thickness t."""
    mark = MARKS[kind]
    strip = dnv.strip_width(r, t, bay) * t
    if kind == RingKind.BEARING:
        strip = END_STRIP * strip
    strip = let(f"A_p{mark}", strip, "area", "area of the strip")

    rolled = _effective_shape(shape, r + shape.d, mark)
    arm = t / 2 + shape.d - rolled.centroid
    arm = let(f"e_{mark}", arm, "size", "shell's middle to the shape's centroid")
    area = let(f"A_c{mark}", rolled.area + strip, "area", "area of ring and strip")
    shift = let(f"e_c{mark}", rolled.area * arm / area, "size", "shell's middle to their centroid")
    inertia = rolled.inertia + rolled.area * (arm - shift) ** 2 + strip * (shift**2 + t**2 / 12)
    reach = let(f"z_t{mark}", t / 2 + shape.d - shift, "size", "centroid to the free edge")
    return RingSection(
        shape_area=rolled.area,
        area=area,
        inertia=let(f"I_c{mark}", inertia, "inertia", "their second moment"),
        radius=let(f"R_{mark}", r + shift, "size", "radius of their centroid"),
        to_free_edge=reach,
        to_far_face=let(f"c_{mark}", maximum(reach, shift + t / 2), "size", "to the farther face"),
        strip_moment=strip * shift,
    )


def _proportion(limit_id: str, title: str, demand: Num, capacity: Num) -> Limit:
    return Limit(limit_id, title, "DNV-RP-C202 3.10", demand=demand, capacity=capacity, kind="size")


def proportion_limits(shape: Shape, r: Num, k: Num) -> Iterator[Limit]:
    """The limits on a ring's proportions, within which it cannot trip. `k` is √(E/Fy)."""
    yield Limit(
        "ring_depth",
        "Depth against the radius",
        "Thin ring theory",
        demand=shape.d,
        capacity=r / _LEAST_RADIUS_OVER_DEPTH,
        kind="size",
        gate=True,
    )
    profile = profile_of(shape.family)
    if not profile.has_outer_flange:
        yield _proportion("web", "Depth of the bar", shape.d, dnv.deepest_bar(shape.tw, k))
        return

    h = let("h_w", shape.d - shape.tf, "size", "height of the web")
    g = let("g_f", r * shape.tw / (shape.bf * shape.tf), note="r tw over the flange's area")
    yield _proportion("web", "Height of the web", h, dnv.deepest_web(shape.tw, g, k))
    narrowest = dnv.narrowest_flange(h, r, k)
    yield _proportion("flange_width", "Width of the flange", narrowest, shape.bf)
    outstand = profile.outstand(shape)
    yield _proportion("outstand", "Outstand of the flange", outstand, dnv.deepest_bar(shape.tf, k))
    if not profile.symmetric:
        offset = (shape.bf - shape.tw) / 2
        yield _proportion("offset", "Offset of the flange", offset, dnv.largest_offset(shape.tw, g))
