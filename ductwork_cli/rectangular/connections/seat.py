"""A square seat plate under each lower corner of a bearing ring, with a pair of stiffeners over it.

The stiffeners lie along the duct, and run up the webs of the bottom member and the side member.
They and the bottom member are fitted to bear on the seat.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22 import j4_connecting_elements as j4
from ductwork_cli.codes.aisc360_22.j10_concentrated_forces import Web, web_crippling, web_yielding
from ductwork_cli.codes.design_method import MEMBER
from ductwork_cli.mechanics.sides import BOTTOM, WEBS
from ductwork_cli.mechanics.terms import Num, let, maximum, minimum, positive, sqrt, value_of, worst
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks.analysis import Analysis
from ductwork_cli.rectangular.rules.loads.seat_forces import is_guided
from ductwork_cli.rectangular.rules.loads.travel import travel
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.shapes.profiles import profile_of

from .joint import Joint, Materials, Piece, Sizes, WeldRun, least_fillet, limit, proportion

_SIDES = (4, 5, 6, 7, 8, 10, 12, 14, 16, 20, 24)  # in
_HEIGHTS = (1, 1.5, 2, 3, 4, 6)  # in depths of the bottom member


def notch_clearance(session: Session) -> float:
    """By how much the notch in a hold-down's lip is wider than the bottom member that slides in it."""
    return max(1.0, travel(session)[0] + 0.5)


class Seat(Joint):
    KIND = "seat"
    SYMBOLS = {
        "side": ("B_s", "side of the square seat plate"),
        "thickness": ("t_s", "its thickness"),
        "stiffener_thickness": ("t_st", "thickness of the two stiffeners"),
        "stiffener_height": ("h_st", "their height"),
        "weld": ("a_s", "all its fillets"),
    }

    def __init__(self, basis: Basis, ring: Ring, uplift: Num) -> None:
        super().__init__(basis, ring)
        self.name, self.count, self.uplift = "bearing seat", 2, uplift

    def choices(
        self, solution: Analysis, earlier: Mapping[str, Sizes]
    ) -> Mapping[str, Sequence[float] | np.ndarray]:
        bottom = self.ring.shapes[BOTTOM]
        session, ledges = self.basis.session, 1.0  # in
        if value_of(self.uplift):  # a hold-down's lips stay on them, all through the travel
            ledges = notch_clearance(session) + travel(session)[0] + 4
        sides = self.rounded_up(*(max(side, bottom.bf + ledges) for side in _SIDES))
        return {
            "side": sides,
            "thickness": self.plates[3:],
            "stiffener_thickness": self.plates[1:9],
            "stiffener_height": self.rounded_up(*(n * bottom.d for n in _HEIGHTS)),
            "weld": self.fillets[:7],
        }

    def limits(self, solution: Analysis, size: Sizes) -> Iterator[Limit]:
        session, steel, bottom = self.basis.session, Materials(solution), solution.members[BOTTOM]
        method, shape, B, t = steel.method, bottom.shape, size["side"], size["stiffener_thickness"]
        R = let(
            "R_r",
            positive(worst(*solution.bearings.values())),
            "force",
            "on the more loaded bearing",
        )
        slide = method.available(MEMBER.omega * session.connections.bearing_pressure)
        yield Limit(
            "slide",
            "Pressure on the slide bearing",
            "Specified service pressure, × 1.5 in LRFD",
            R / B**2,
            slide,
            "stress",
        )
        # Half goes to the web and half to the stiffeners, as strips that cantilever from each.
        moment = let(
            "M_s",
            worst(R / 16, self.uplift / 4) * B,
            "moment",
            "R/2 on two cantilevers of Bs/2, or the uplift",
        )
        seat = j4.flexural_yielding(method, steel.plate(size["thickness"]).Fy, B, size["thickness"])
        yield limit("seat_plate", "Seat plate in bending", "J4.5", moment, seat, "moment")
        flange = shape.tf if bottom.profile.has_outer_flange else size["thickness"]
        web = Web(bottom.steel, shape.d, shape.tw, flange, flange, bottom.profile.webs)
        length = let(
            "l_b", minimum(B, *(self.ring.shapes[n].d for n in WEBS)), "size", "length of bearing"
        )
        plate, width = (
            steel.plate(t),
            let("b_st", (B - self.core()) / 2, "size", "width of each stiffener"),
        )
        base = minimum(plate.Fy * t, *(m.steel.Fy * m.shape.tw for m in solution.members[1:])) / 2
        fillet = steel.fillet(size["weld"], base)
        squash = j4.tensile_yielding(method, plate.Fy, 2 * width * t)
        height = size["stiffener_height"]
        if np.any(value_of(self.overhang())):  # no side member stands over it there
            height = minimum(height, shape.d)
        pair = let(
            "P_st",
            minimum(squash, 4 * height * fillet),
            "force",
            "that the stiffeners can take",
        )
        strengths = (
            web_yielding(method, web, length, True),
            web_crippling(method, web, length, True),
        )
        yield limit(
            "web_yielding",
            "Web yielding, with the stiffeners",
            "J10.2 and J10.8",
            R,
            strengths[0] + pair,
        )
        yield limit(
            "web_crippling",
            "Web crippling, with the stiffeners",
            "J10.3 and J10.8",
            R,
            strengths[1] + pair,
        )
        friction = let("F_μ", session.movement.friction * R, "force", "friction, along the duct")
        share = let(
            "R_st",
            worst(R / 2, R - minimum(*strengths), self.uplift),
            "force",
            "force in the stiffeners",
        )
        depth = sqrt(B**2 - shape.bf**2) if bottom.profile.webs == 2 else B  # a tube parts them
        used = share / pair + friction * shape.d / j4.flexural_yielding(method, plate.Fy, t, depth)
        yield limit(
            "seat_stiffeners", "Stiffeners, with friction", "J4 and J10.8", used, kind="number"
        )
        push = abs(solution.push) if is_guided(session) else 0.0
        yield limit(
            "seat_weld",
            "Welds of the seat",
            "J2.4",
            sqrt(push**2 + friction**2 + self.uplift**2),
            4 * width * steel.fillet(size["weld"]),
        )
        yield from self._beyond_the_ring(solution, R)
        yield least_fillet("least_fillet", size["weld"], size["thickness"], worst(t, shape.tf))
        yield proportion("stiffener_thickness", "Thickness of a stiffener", "J10.8", width / 16, t)

    def core(self) -> Num:
        """What stands between the two stiffeners: a web, or a whole tube."""
        bottom = self.ring.shapes[BOTTOM]
        return bottom.bf if profile_of(bottom.family).webs == 2 else bottom.tw

    def overhang(self) -> Num:
        """Of the bearing's middle, past the outer face of the shallower side member."""
        if (offset := self.basis.session.bearing.offset) is None:
            return 0.0
        face = minimum(*(self.ring.shapes[n].d + self.ring.thickness[n] for n in WEBS))
        return positive(offset - face)

    def _beyond_the_ring(self, solution: Analysis, R: Num) -> Iterator[Limit]:
        """The bottom member reaches out to it, without the plate. The ring's own checks have the
        offset's moment, and so has its corner."""
        if not np.any(value_of(reach := self.overhang())):
            return
        member, method = solution.members[BOTTOM], Materials(solution).method
        shape, Fy = member.shape, member.steel.Fy
        bending = method.available(Fy * shape.Ix / maximum(shape.y, shape.d - shape.y))
        shear = j4.shear_yielding(method, Fy, member.profile.webs * shape.d * shape.tw)
        yield limit(
            "offset_bending",
            "Bottom member out to the bearing, in bending",
            "J4.5",
            R * reach,
            bending,
            "moment",
        )
        yield limit("offset_shear", "Bottom member out to the bearing, in shear", "J4.2", R, shear)

    def pieces(self, size: Sizes) -> Iterator[Piece]:
        B, bottom = size["side"], self.ring.shapes[BOTTOM]
        yield Piece("plate", 1, B, B, size["thickness"])
        yield Piece(
            "stiffener",
            2,
            size["stiffener_height"],
            (B - self.core()) / 2,
            size["stiffener_thickness"],
        )
        if reach := self.overhang():
            yield Piece("outrigger", 0, reach + B / 2, shape=bottom.name, weight=bottom.weight)

    def welds(self, size: Sizes) -> Iterator[WeldRun]:
        yield WeldRun(
            "seat and stiffeners", size["weld"], 4 * (size["side"] + size["stiffener_height"])
        )

    def summary(self, size: Sizes) -> tuple[str, Num]:
        return "plate", size["thickness"]
