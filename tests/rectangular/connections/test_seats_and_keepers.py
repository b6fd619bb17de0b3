"""Every limit of a seat, a guide and a hold-down, as docs/connections.md describes them."""

import numpy as np
import pytest

from ductwork_cli.rectangular.connections.keepers import Guide, HoldDown
from ductwork_cli.rectangular.connections.seat import Seat
from tests.oracles import connections as worked
from tests.oracles.connections import PLATE, STIFFENER, THICKNESS, fillet, least_fillet

BEAMS = "W6X9 W8X31 W10X22 W14X26"
# The uplift; the seat's side and thickness; the stiffeners' thickness and height; the fillet.
SEATS = [(0.0, 7.0, 1.0, 1 / 4, 40.0, 1 / 2), (90e3, 16.0, 1 / 4, 1.0, 14.0, 3 / 16),
         (4e3, 12.0, 7 / 8, 5 / 8, 4.0, 1 / 2), (0.0, 20.0, 1.0, 3 / 16, 4.0, 1 / 2)]  # fmt: skip


def at_the_seat(ring, uplift, B, thickness, t, height, a):
    session, shapes = ring.basis.session, ring.ring.shapes
    shape, R = shapes[2], np.maximum(np.maximum(*ring.bearing_reactions.values()), 0)
    webs, flange = (
        1 + (shape.family == "HSS"),
        thickness if shape.family in ("FB", "L") else shape.tf,
    )
    yield "slide", R / B**2 / (0.9 * 1.67 * 2000)
    strips = R / 2 / B * (B / 2) ** 2 / 2
    yield "seat_plate", np.maximum(strips, uplift * B / 4) / (0.9 * PLATE * B * thickness**2 / 4)
    face = min(shapes[n].d + THICKNESS[n] for n in (1, 3))
    beyond = max((session.bearing.offset or 0) - face, 0)
    width = (B - (shape.bf if webs == 2 else shape.tw)) / 2
    weld = fillet(a, PLATE * t / 2, *(STIFFENER * s.tw / 2 for s in shapes[1:]))
    pair = min(0.9 * PLATE * 2 * width * t, 4 * weld * (min(height, shape.d) if beyond else height))
    web = shape, flange, min(B, shapes[1].d, shapes[3].d), True
    yields, cripples = webs * worked.web_yielding(*web), webs * worked.web_crippling(*web)
    yield "web_yielding", R / (yields + pair)
    yield "web_crippling", R / (cripples + pair)
    share, friction = np.maximum(np.maximum(R / 2, R - min(yields, cripples)), uplift), 0.3 * R
    plastic = t * (B**2 - (shape.bf**2 if webs == 2 else 0)) / 4
    yield "seat_stiffeners", share / pair + friction * shape.d / (0.9 * PLATE * plastic)
    push = 0 if session.bearing.lateral == "bumpers" else ring.lateral_reaction
    yield "seat_weld", np.sqrt(push**2 + friction**2 + uplift**2) / (4 * width * fillet(a))
    if beyond:
        modulus = shape.Ix / max(shape.y, shape.d - shape.y)
        yield "offset_bending", R * beyond / (0.9 * STIFFENER * modulus)
        yield "offset_shear", R / (0.6 * STIFFENER * webs * shape.d * shape.tw)
    yield "least_fillet", least_fillet(min(thickness, max(t, shape.tf))) / a
    yield "stiffener_thickness", width / 16 / t


@pytest.mark.parametrize(
    ("sections", "changes"),
    [
        (BEAMS, {"loads__ash": "900"}),
        ("W6X9 W6X9 W12X14 W8X31", {"loads__ash": "2500"}),
        ("L6X4X1/2 L5X3X3/8 L7X4X3/4 L8X4X1/2", {"bearing__offset": "12", "stiffeners__angle_seat": "leg"}),
        (BEAMS, {"bearing__offset": "8", "bearing__lateral": "frame", "bearing__diagonal": None}),
        ("WT6X13 WT6X25 WT7X11 WT5X15", {"bearing__offset": "11"}),
        ("HSS8X4X1/4 HSS6X4X3/8 HSS10X6X3/16 HSS9X5X5/16", {"bearing__offset": "12"}),
        ("FB6X1/2 FB5X3/4 FB8X5/8 FB7X3/8", {"bearing__lateral": "bumpers", "bearing__diagonal": None}),
        (BEAMS, {"wind__gust_speed": "250", "loads__ash": "0"}),
    ],
)  # fmt: skip
def test_a_seat(sections, changes):
    ring = worked.solved(sections, "bearing", **changes)
    names = "side", "thickness", "stiffener_thickness", "stiffener_height", "weld"
    for uplift, *sizes in SEATS:
        seat, size = Seat(ring.basis, ring.ring, uplift), dict(zip(names, sizes, strict=True))
        worked.assert_ratios(seat.limits(ring, size), at_the_seat(ring, uplift, *sizes))


T, LENGTH, HEIGHT, WELD, LIP = 5 / 8, 3.0, 2.5, 5 / 16, 2.25
BAR = {
    "thickness": T,
    "length": LENGTH,
    "height": HEIGHT,
    "weld": WELD,
    "lip": LIP,
    "gap": 1.0,
    "reach": 2.0,
}


def at_the_bars_foot(push, pull):
    """A lip bears on the seat 2 in from the bar's face."""
    moment, area = push * HEIGHT + pull * (2 + T / 2), LENGTH * T
    normal = (moment / (area * T / 4) + pull / area) / (0.9 * PLATE)
    yield "bar", normal + ((push + pull) / (0.6 * PLATE * area)) ** 2
    yield "bar_weld", np.hypot(push / 2, pull / 2 + moment / T) / LENGTH / fillet(WELD)
    yield "least_fillet", least_fillet(T) / WELD
    if pull:
        yield "lip", (pull * (2 + T / 2) / (LIP * T**2 / 4) + pull / (LIP * T)) / (0.9 * PLATE)


def test_guides_and_hold_downs():
    ring = worked.solved(BEAMS, "bearing")
    where, push = (ring.basis, ring.ring), np.abs(ring.lateral_reaction)
    assert np.min(ring.lateral_reaction) < 0 < np.max(ring.lateral_reaction)
    for bar, forces in (
        (Guide(*where), (push, 0)),
        (HoldDown(*where, 9000.0, guided=True), (push, 4500)),
        (HoldDown(*where, 9000.0, guided=False), (0, 4500)),
    ):
        worked.assert_ratios(bar.limits(ring, BAR), at_the_bars_foot(*forces))
