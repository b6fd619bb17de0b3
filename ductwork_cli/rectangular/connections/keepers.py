"""The bars beside a seat, welded to the support: guides for lateral load and hold-downs for uplift."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22 import j4_connecting_elements as j4
from ductwork_cli.mechanics.sides import BOTTOM
from ductwork_cli.mechanics.terms import Num, let, sqrt, value_of
from ductwork_cli.mechanics.units import inches
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks.analysis import Analysis
from ductwork_cli.rectangular.rules.loads.travel import travel
from ductwork_cli.rectangular.rules.parts.ring import Ring

from .joint import Joint, Materials, Piece, Sizes, WeldRun, least_fillet, limit
from .seat import Seat, notch_clearance

_SLIDE = inches(1)  # the room left for a slide bearing under the seat
_SPARE = 0.5  # in, beyond the seat's travel
LIP_END = inches(1)  # of a hold-down's lip, beyond where it bears on the seat


class Keeper(Joint):
    """A cantilever on two fillets, as long as the seat and its travel."""

    SYMBOLS = {
        "thickness": ("t_k", "thickness of the bar"),
        "length": ("l_k", "its length along the duct"),
        "height": ("h_k", "its height, to the top of the seat"),
        "weld": ("a_k", "its two fillets"),
    }

    def choices(
        self, solution: Analysis, earlier: Mapping[str, Sizes]
    ) -> Mapping[str, Sequence[float] | np.ndarray]:
        seat, (along, _) = earlier[Seat.KIND], travel(self.basis.session)
        return {
            "thickness": self.plates[3:],
            "length": self.rounded_up(*(n * seat["side"] + along for n in (1, 1.5, 2))),
            "height": self.rounded_up(seat["thickness"] + _SLIDE),
            "weld": self.fillets,
        }

    @abstractmethod
    def actions(self, solution: Analysis, size: Sizes) -> tuple[Num, Num, Num]:
        """Shear, tension and moment at its foot."""

    def limits(self, solution: Analysis, size: Sizes) -> Iterator[Limit]:
        steel, t, length = Materials(solution), size["thickness"], size["length"]
        (shear, pull, moment), Fy = self.actions(solution, size), steel.plate(t).Fy
        moment = let("M_k", moment, "moment", "moment at its foot")
        used = (
            moment / j4.flexural_yielding(steel.method, Fy, length, t)
            + pull / j4.tensile_yielding(steel.method, Fy, length * t)
            + ((shear + pull) / j4.shear_yielding(steel.method, Fy, length * t)) ** 2
        )
        yield limit("bar", "Bar, bending with tension and shear", "J4", used, kind="number")
        demand = sqrt((shear / 2) ** 2 + (pull / 2 + moment / t) ** 2) / length
        yield limit(
            "bar_weld",
            "Welds to the support",
            "J2.4",
            demand,
            steel.fillet(size["weld"]),
            "force per length",
        )
        yield least_fillet("least_fillet", size["weld"], t)

    def welds(self, size: Sizes) -> Iterator[WeldRun]:
        yield WeldRun("bar to support", size["weld"], 2 * size["length"])

    def summary(self, size: Sizes) -> tuple[str, Num]:
        return "bar", size["thickness"]


class Guide(Keeper):
    """One on each side of one seat, so that the other is free to grow across the duct."""

    KIND, name, count = "guide", "guide", 2

    def actions(self, solution: Analysis, size: Sizes) -> tuple[Num, Num, Num]:
        push = abs(solution.push)
        return push, 0.0, push * size["height"]

    def pieces(self, size: Sizes) -> Iterator[Piece]:
        yield Piece("bar", 1, size["length"], size["height"], size["thickness"])


class HoldDown(Keeper):
    """One on each side of each seat, with a lip over it. At the guided seat it stands on the guide,
    so it is checked for the lateral load as well."""

    KIND, name, count = "hold-down", "hold-down", 4
    SYMBOLS = Keeper.SYMBOLS | {
        "lip": ("l_p", "length of lip on the seat, beside the notch"),
        "gap": ("g_k", "clearance to the seat, for growth across the duct"),
        "reach": ("r_k", "from the bar to where its lip bears, with the seat slid away"),
    }

    def __init__(self, basis: Basis, ring: Ring, uplift: Num, guided: bool) -> None:
        super().__init__(basis, ring)
        self.uplift, self.guided = uplift, guided

    def choices(
        self, solution: Analysis, earlier: Mapping[str, Sizes]
    ) -> Mapping[str, Sequence[float] | np.ndarray]:
        session = self.basis.session
        notch, across = self.ring.shapes[BOTTOM].bf + notch_clearance(session), travel(session)[1]
        (gap,) = self.rounded_up(max(1, across + _SPARE))
        return {
            **super().choices(solution, earlier),
            "lip": [value_of(earlier[Seat.KIND]["side"] - notch)],
            "gap": [gap],
            "reach": self.rounded_up(max(2, gap + across + _SPARE)),
        }

    def limits(self, solution: Analysis, size: Sizes) -> Iterator[Limit]:
        yield from super().limits(solution, size)
        steel, t, lip, pull = Materials(solution), size["thickness"], size["lip"], self.uplift / 2
        Fy = steel.plate(t).Fy
        bending = pull * (size["reach"] + t / 2) / j4.flexural_yielding(steel.method, Fy, lip, t)
        used = bending + pull / j4.tensile_yielding(steel.method, Fy, lip * t)
        yield limit("lip", "Lip, bending with tension", "J4", used, kind="number")

    def actions(self, solution: Analysis, size: Sizes) -> tuple[Num, Num, Num]:
        push = abs(solution.push) if self.guided else 0.0
        lever = let(
            "e_k", size["reach"] + size["thickness"] / 2, "size", "lip's reach, to the bar's centre"
        )
        return push, self.uplift / 2, self.uplift / 2 * lever + push * size["height"]

    def pieces(self, size: Sizes) -> Iterator[Piece]:
        t = size["thickness"]
        yield Piece("bent bar", 1, size["length"], size["height"] + t + size["reach"] + LIP_END, t)
