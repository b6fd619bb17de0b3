"""The seat on which each lower corner of a bearing ring stands.

Parts. A square seat plate lies under the ring's bottom member, and rests on a slide bearing. Over it
stands a pair of stiffeners, which lie along the duct and run up the webs of the bottom member and the
side member. They and the bottom member are fitted to bear on the seat. If the bearing lies beyond the
side member, the bottom member reaches out to it.

Load path. The reaction comes down the bottom member's web and the two stiffeners, which form a cross
on the seat. The seat cantilevers from the cross, to spread the reaction over the slide bearing.
Friction along the duct bends the stiffeners. The lateral reaction, the friction and any uplift pass
through the stiffeners' fillets to the seat.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22 import j4_connecting_elements as j4
from ductwork_cli.codes.aisc360_22.j10_concentrated_forces import Web, web_crippling, web_yielding
from ductwork_cli.codes.design_method import MEMBER
from ductwork_cli.mechanics.sides import BOTTOM, LEFT, RIGHT, WEBS
from ductwork_cli.mechanics.terms import Num, let, maximum, minimum, positive, sqrt, value_of, worst
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks.analysis import RingAnalysis
from ductwork_cli.rectangular.rules.loads.seat_forces import is_guided
from ductwork_cli.rectangular.rules.loads.travel import travel
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.shapes.profiles import profile_of

from .joint import (
    STIFFENER_WIDTH_OVER_THICKNESS,
    ChiefPart,
    Joint,
    Materials,
    Piece,
    SizeChoices,
    Sizes,
    WeldRun,
    detailing_limit,
    least_fillet,
    strength_limit,
)

SPARE_TRAVEL = 0.5  # in, of clearance beyond a seat's thermal travel
_SIDES = (4, 5, 6, 7, 8, 10, 12, 14, 16, 20, 24)  # in
_HEIGHTS = (1, 1.5, 2, 3, 4, 6)  # in depths of the bottom member
_LEAST_NOTCH_CLEARANCE = 1.0  # in
_LEDGES = 1.0  # in, by which a seat is wider than the bottom member
_LEDGES_UNDER_LIPS = 4  # in, that stay under a hold-down's lip all through the travel


def notch_clearance(session: Session) -> float:
    """By how much the notch in a hold-down's lip is wider than the bottom member that slides in it."""
    travel_along, _ = travel(session)
    return max(_LEAST_NOTCH_CLEARANCE, travel_along + SPARE_TRAVEL)


class _StiffenerPair(NamedTuple):
    """The two stiffeners over a seat."""

    Fy: Num
    width: Num  # of each
    strength: Num  # of both, in compression


class Seat(Joint):
    """The two seats of a bearing ring. `uplift` is the force that lifts one, or 0."""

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
        self.name = "bearing seat"
        self.count = 2
        self.uplift = uplift

    def choices(self, solution: RingAnalysis, earlier: Mapping[str, Sizes]) -> SizeChoices:
        """The values to try for each size. A seat that lifts is wider, for its hold-downs' lips."""
        session = self.basis.session
        bottom = self.ring.shapes[BOTTOM]
        ledges = _LEDGES
        if value_of(self.uplift):
            travel_along, _ = travel(session)
            ledges = notch_clearance(session) + travel_along + _LEDGES_UNDER_LIPS
        return {
            "side": self.rounded_up([max(side, bottom.bf + ledges) for side in _SIDES]),
            "thickness": self.stock_plates[3:],  # from 3/8 in or 10 mm
            "stiffener_thickness": self.stock_plates[1:9],  # 1/4 to 1 in, or 6 to 30 mm
            "stiffener_height": self.rounded_up([depths * bottom.d for depths in _HEIGHTS]),
            "weld": self.stock_fillets[:7],  # up to 5/8 in or 12 mm
        }

    def limits(self, solution: RingAnalysis, size: Sizes) -> Iterator[Limit]:
        """Yields the limits along the load path, from the slide bearing up into the ring."""
        session = self.basis.session
        materials = Materials(solution)
        reaction = positive(worst(*solution.bearing_reactions.values()))
        reaction = let("R_r", reaction, "force", "on the more loaded bearing")
        friction = session.movement.friction * reaction
        friction = let("F_μ", friction, "force", "friction, along the duct")
        pair = self._stiffener_pair(materials, size)

        yield from self._seat_plate_limits(materials, size, reaction)
        yield from self._web_and_stiffener_limits(
            materials, size, pair, reaction=reaction, friction=friction
        )
        push = abs(solution.lateral_reaction) if is_guided(session) else 0.0
        yield strength_limit(
            "seat_weld",
            "Welds of the seat",
            "J2.4",
            demand=sqrt(push**2 + friction**2 + self.uplift**2),
            capacity=4 * pair.width * materials.fillet(size["weld"]),
        )
        yield from self._overhang_limits(materials, reaction)

        thickest_joined = worst(size["stiffener_thickness"], solution.members[BOTTOM].shape.tf)
        yield least_fillet(
            "least_fillet", size["weld"], joined=[size["thickness"], thickest_joined]
        )
        yield detailing_limit(
            "stiffener_thickness",
            "Thickness of a stiffener",
            "J10.8",
            smaller=pair.width / STIFFENER_WIDTH_OVER_THICKNESS,
            larger=size["stiffener_thickness"],
        )

    def _seat_plate_limits(
        self, materials: Materials, size: Sizes, reaction: Num
    ) -> Iterator[Limit]:
        """The pressure under the seat plate, and the bending that it causes."""
        method = materials.method
        side = size["side"]
        thickness = size["thickness"]
        # The maker's pressure is an allowable one, so Ω brings it to a nominal strength.
        nominal_pressure = MEMBER.omega * self.basis.session.connections.bearing_pressure
        yield Limit(
            "slide",
            "Pressure on the slide bearing",
            "Specified service pressure, × 1.5 in LRFD",
            demand=reaction / side**2,
            capacity=method.available(nominal_pressure),
            kind="stress",
        )
        # Half goes to the web and half to the stiffeners, as strips that cantilever from each.
        moment = worst(reaction / 16, self.uplift / 4) * side
        Fy = materials.plate(thickness).Fy
        yield strength_limit(
            "seat_plate",
            "Seat plate in bending",
            "J4.5",
            demand=let("M_s", moment, "moment", "R/2 on two cantilevers of Bs/2, or the uplift"),
            capacity=j4.flexural_yielding(method, Fy, width=side, depth=thickness),
            kind="moment",
        )

    def _stiffener_pair(self, materials: Materials, size: Sizes) -> _StiffenerPair:
        """The pair's strength is that of its own section, or of its four fillets up the webs."""
        members = materials.solution.members
        thickness = size["stiffener_thickness"]
        Fy = materials.plate(thickness).Fy
        width = let("b_st", self._stiffener_width(size), "size", "width of each stiffener")
        yielding = j4.tensile_yielding(materials.method, Fy, 2 * width * thickness)

        webs = [members[side].steel.Fy * members[side].shape.tw for side in (RIGHT, BOTTOM, LEFT)]
        base = minimum(Fy * thickness, *webs) / 2  # two fillets share each plate
        height = size["stiffener_height"]
        if np.any(value_of(self.overhang())):  # no side member stands over it there
            height = minimum(height, members[BOTTOM].shape.d)
        welds = 4 * height * materials.fillet(size["weld"], base)
        strength = let("P_st", minimum(yielding, welds), "force", "that the stiffeners can take")
        return _StiffenerPair(Fy=Fy, width=width, strength=strength)

    def _web_and_stiffener_limits(
        self,
        materials: Materials,
        size: Sizes,
        pair: _StiffenerPair,
        *,
        reaction: Num,
        friction: Num,
    ) -> Iterator[Limit]:
        """The bottom member's web and the stiffeners carry the reaction together."""
        method = materials.method
        bottom = materials.solution.members[BOTTOM]
        shape = bottom.shape
        side = size["side"]
        # The seat serves as the flange of a member that has none.
        flange = shape.tf if bottom.profile.has_outer_flange else size["thickness"]
        web = Web(
            bottom.steel, d=shape.d, tw=shape.tw, tf=flange, k=flange, webs=bottom.profile.webs
        )
        bearing_length = minimum(side, self.ring.shapes[RIGHT].d, self.ring.shapes[LEFT].d)
        bearing_length = let("l_b", bearing_length, "size", "length of bearing")
        yielding = web_yielding(method, web, bearing_length, at_end=True)
        crippling = web_crippling(method, web, bearing_length, at_end=True)
        yield strength_limit(
            "web_yielding",
            "Web yielding, with the stiffeners",
            "J10.2 and J10.8",
            demand=reaction,
            capacity=yielding + pair.strength,
        )
        yield strength_limit(
            "web_crippling",
            "Web crippling, with the stiffeners",
            "J10.3 and J10.8",
            demand=reaction,
            capacity=crippling + pair.strength,
        )

        beyond_the_web = reaction - minimum(yielding, crippling)
        force = worst(reaction / 2, beyond_the_web, self.uplift)
        force = let("R_st", force, "force", "force in the stiffeners")
        # A tube parts the pair. This depth gives the plastic modulus of what is left.
        depth = sqrt(side**2 - shape.bf**2) if bottom.profile.webs == 2 else side
        Mc = j4.flexural_yielding(method, pair.Fy, width=size["stiffener_thickness"], depth=depth)
        yield strength_limit(
            "seat_stiffeners",
            "Stiffeners, with friction",
            "J4 and J10.8",
            demand=force / pair.strength + friction * shape.d / Mc,
            kind="number",
        )

    def _stiffener_width(self, size: Sizes) -> Num:
        """Each reaches the seat's edge from the bottom member's web, or from the wall of a tube."""
        bottom = self.ring.shapes[BOTTOM]
        between_the_pair = bottom.bf if profile_of(bottom.family).webs == 2 else bottom.tw
        return (size["side"] - between_the_pair) / 2

    def overhang(self) -> Num:
        """How far the bearing's middle lies past the outer face of the shallower side member, or 0."""
        offset = self.basis.session.bearing.offset
        if offset is None:
            return 0.0
        faces = [self.ring.shapes[side].d + self.ring.thickness[side] for side in WEBS]
        return positive(offset - minimum(*faces))

    def _overhang_limits(self, materials: Materials, reaction: Num) -> Iterator[Limit]:
        """The bottom member cantilevers out to the bearing, with no help from the duct plate.

        The ring's own checks have the offset's moment, and so have those of its corner.
        """
        overhang = self.overhang()
        if not np.any(value_of(overhang)):
            return
        method = materials.method
        member = materials.solution.members[BOTTOM]
        shape = member.shape
        Fy = member.steel.Fy
        extreme_fibre = maximum(shape.y, shape.d - shape.y)
        yield strength_limit(
            "offset_bending",
            "Bottom member out to the bearing, in bending",
            "J4.5",
            demand=reaction * overhang,
            capacity=method.available(Fy * shape.Ix / extreme_fibre),
            kind="moment",
        )
        yield strength_limit(
            "offset_shear",
            "Bottom member out to the bearing, in shear",
            "J4.2",
            demand=reaction,
            capacity=j4.shear_yielding(method, Fy, member.profile.webs * shape.d * shape.tw),
        )

    def pieces(self, size: Sizes) -> Iterator[Piece]:
        """Yields the seat plate, its stiffeners and any further length of the bottom member."""
        side = size["side"]
        yield Piece("plate", number=1, length=side, width=side, thickness=size["thickness"])
        yield Piece(
            "stiffener",
            number=2,
            length=size["stiffener_height"],
            width=self._stiffener_width(size),
            thickness=size["stiffener_thickness"],
        )
        overhang = self.overhang()
        if overhang:
            bottom = self.ring.shapes[BOTTOM]
            length = overhang + side / 2
            yield Piece(
                "outrigger", number=0, length=length, shape=bottom.name, weight=bottom.weight
            )

    def welds(self, size: Sizes) -> Iterator[WeldRun]:
        length = 4 * (size["side"] + size["stiffener_height"])
        yield WeldRun("seat and stiffeners", size["weld"], length)

    def summary(self, size: Sizes) -> ChiefPart:
        return ChiefPart("plate", size["thickness"])
