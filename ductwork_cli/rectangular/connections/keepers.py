"""The bars that keep a seat on its bearing: guides for lateral load, and hold-downs for uplift.

Parts. A keeper is an upright bar beside the seat plate, welded to the support by a fillet on each
face. It is long enough for the seat to slide along it. A guide is a plain bar. A hold-down is bent
over at the top into a lip, which reaches over the seat and is notched round the bottom member.

Load path. The edge of the seat pushes the lateral reaction against the top of one bar. A seat that
lifts bears on the lips of its two hold-downs, half on each. Either way the bar is a cantilever, and
its two fillets take the shear, the tension and the moment down to the support.
"""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22 import j4_connecting_elements as j4
from ductwork_cli.mechanics.sides import BOTTOM
from ductwork_cli.mechanics.terms import Num, let, sqrt, value_of
from ductwork_cli.mechanics.units import inches
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks.analysis import RingAnalysis
from ductwork_cli.rectangular.rules.loads.travel import travel
from ductwork_cli.rectangular.rules.parts.ring import Ring

from .joint import (
    ChiefPart,
    Joint,
    Materials,
    Piece,
    SizeChoices,
    Sizes,
    WeldRun,
    least_fillet,
    strength_limit,
)
from .seat import SPARE_TRAVEL, Seat, notch_clearance

LIP_END = inches(1)  # of a hold-down's lip, beyond where it bears on the seat
_SLIDE_BEARING = inches(1)  # the room left for one under the seat
_LENGTHS = (1, 1.5, 2)  # of a bar, in sides of the seat, before its travel is added
_LEAST_GAP = 1  # in
_LEAST_REACH = 2  # in


class KeeperForces(NamedTuple):
    """What one bar brings down to the support, as magnitudes."""

    shear: Num
    tension: Num
    moment: Num


class Keeper(Joint):
    """A cantilever on two fillets, as long as the seat and its travel."""

    SYMBOLS = {
        "thickness": ("t_k", "thickness of the bar"),
        "length": ("l_k", "its length along the duct"),
        "height": ("h_k", "its height, to the top of the seat"),
        "weld": ("a_k", "its two fillets"),
    }

    def choices(self, solution: RingAnalysis, earlier: Mapping[str, Sizes]) -> SizeChoices:
        """The values to try for each size. The seat, which is designed first, sets the height."""
        seat = earlier[Seat.KIND]
        travel_along, _ = travel(self.basis.session)
        return {
            "thickness": self.stock_plates[3:],  # from 3/8 in or 10 mm
            "length": self.rounded_up([sides * seat["side"] + travel_along for sides in _LENGTHS]),
            "height": [self.round_up(seat["thickness"] + _SLIDE_BEARING)],
            "weld": self.stock_fillets,
        }

    @abstractmethod
    def forces_at_foot(self, solution: RingAnalysis, size: Sizes) -> KeeperForces: ...

    def limits(self, solution: RingAnalysis, size: Sizes) -> Iterator[Limit]:
        """Yields the limits of the bar and of its welds."""
        materials = Materials(solution)
        method = materials.method
        thickness = size["thickness"]
        length = size["length"]
        Fy = materials.plate(thickness).Fy
        shear, tension, moment = self.forces_at_foot(solution, size)
        moment = let("M_k", moment, "moment", "moment at its foot")

        Mc = j4.flexural_yielding(method, Fy, width=length, depth=thickness)
        Pc = j4.tensile_yielding(method, Fy, length * thickness)
        Vc = j4.shear_yielding(method, Fy, length * thickness)
        # The tension in the upright is shear in the lip.
        ratio = moment / Mc + tension / Pc + ((shear + tension) / Vc) ** 2
        yield strength_limit(
            "bar", "Bar, bending with tension and shear", "J4", demand=ratio, kind="number"
        )

        # The moment is a couple on the two fillets, which are one thickness apart.
        pull_on_one_fillet = tension / 2 + moment / thickness
        yield strength_limit(
            "bar_weld",
            "Welds to the support",
            "J2.4",
            demand=sqrt((shear / 2) ** 2 + pull_on_one_fillet**2) / length,
            capacity=materials.fillet(size["weld"]),
            kind="force per length",
        )
        yield least_fillet("least_fillet", size["weld"], joined=[thickness])

    def welds(self, size: Sizes) -> Iterator[WeldRun]:
        yield WeldRun("bar to support", size["weld"], 2 * size["length"])

    def summary(self, size: Sizes) -> ChiefPart:
        return ChiefPart("bar", size["thickness"])


class Guide(Keeper):
    """A plain bar on each side of one seat. The other seat is free, so that the duct can grow."""

    KIND = "guide"
    name = "guide"
    count = 2

    def forces_at_foot(self, solution: RingAnalysis, size: Sizes) -> KeeperForces:
        push = abs(solution.lateral_reaction)
        return KeeperForces(shear=push, tension=0.0, moment=push * size["height"])

    def pieces(self, size: Sizes) -> Iterator[Piece]:
        """Yields the bar, which stands on its long edge."""
        yield Piece(
            "bar",
            number=1,
            length=size["length"],
            width=size["height"],
            thickness=size["thickness"],
        )


class HoldDown(Keeper):
    """A bar with a lip, on each side of each seat.

    `uplift` is the force that lifts one seat. If the duct is `guided`, the hold-downs of one seat
    are its guides too, so all are checked for the lateral load as well.
    """

    KIND = "hold-down"
    name = "hold-down"
    count = 4
    SYMBOLS = Keeper.SYMBOLS | {
        "lip": ("l_p", "length of lip on the seat, beside the notch"),
        "gap": ("g_k", "clearance to the seat, for growth across the duct"),
        "reach": ("r_k", "from the bar to where its lip bears, with the seat slid away"),
    }

    def __init__(self, basis: Basis, ring: Ring, uplift: Num, guided: bool) -> None:
        super().__init__(basis, ring)
        self.uplift = uplift
        self.guided = guided

    def choices(self, solution: RingAnalysis, earlier: Mapping[str, Sizes]) -> SizeChoices:
        """The values to try for each size. The lip's sizes follow from the seat and its travel."""
        session = self.basis.session
        _, travel_across = travel(session)
        notch = self.ring.shapes[BOTTOM].bf + notch_clearance(session)
        gap = self.round_up(max(_LEAST_GAP, travel_across + SPARE_TRAVEL))
        reach = self.round_up(max(_LEAST_REACH, gap + travel_across + SPARE_TRAVEL))
        return {
            **super().choices(solution, earlier),
            "lip": [value_of(earlier[Seat.KIND]["side"] - notch)],
            "gap": [gap],
            "reach": [reach],
        }

    def limits(self, solution: RingAnalysis, size: Sizes) -> Iterator[Limit]:
        """Yields a keeper's limits, and that of the lip that is left beside the notch."""
        yield from super().limits(solution, size)
        materials = Materials(solution)
        thickness = size["thickness"]
        Fy = materials.plate(thickness).Fy
        tension = self.uplift / 2
        moment = tension * (size["reach"] + thickness / 2)
        Mc = j4.flexural_yielding(materials.method, Fy, width=size["lip"], depth=thickness)
        Pc = j4.tensile_yielding(materials.method, Fy, size["lip"] * thickness)
        ratio = moment / Mc + tension / Pc
        yield strength_limit("lip", "Lip, bending with tension", "J4", demand=ratio, kind="number")

    def forces_at_foot(self, solution: RingAnalysis, size: Sizes) -> KeeperForces:
        """The bar takes half the seat's uplift at the end of its lip, and any lateral reaction."""
        push = abs(solution.lateral_reaction) if self.guided else 0.0
        tension = self.uplift / 2
        lever = size["reach"] + size["thickness"] / 2
        lever = let("e_k", lever, "size", "lip's reach, to the bar's centre")
        moment = tension * lever + push * size["height"]
        return KeeperForces(shear=push, tension=tension, moment=moment)

    def pieces(self, size: Sizes) -> Iterator[Piece]:
        thickness = size["thickness"]
        unbent = size["height"] + thickness + size["reach"] + LIP_END
        yield Piece("bent bar", number=1, length=size["length"], width=unbent, thickness=thickness)
