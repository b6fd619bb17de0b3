"""One end of a flange brace.

Parts. The brace is an angle that slopes from one stiffener's outer flange to the foot of the next,
so it cannot lie flat on a flange. One of its legs laps a tab, and is welded along its heel and its
toe. The tab is a small plate that stands square to the stiffener's web.

Load path. The force that holds the flange passes from the stiffener's web, through two fillets, into
the tab, and then through the heel and toe fillets into the angle. Only one leg is connected, so the
angle's rupture is checked with shear lag.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.d_tension import shear_lag, tensile_rupture
from ductwork_cli.codes.design_method import RUPTURE
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.terms import Num, let, minimum, sqrt, value_of
from ductwork_cli.mechanics.units import inches
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks import brace_checks
from ductwork_cli.rectangular.rules.checks.analysis import RingAnalysis
from ductwork_cli.rectangular.rules.parts import braces
from ductwork_cli.rectangular.rules.parts.ring import Member, Ring

from .joint import (
    ChiefPart,
    Joint,
    Materials,
    Piece,
    SizeChoices,
    Sizes,
    WeldRun,
    largest_fillet,
    least_fillet,
    strength_limit,
)

_LAPS = (1, 1.5, 2, 3, 4)  # in widths of the leg
_SPARE = inches(1)  # of the tab, beyond the lap and beside the leg
# A force P at one end of a weld of length l gives it a peak of P/l + 6 (P l/2)/l² = 4 P/l.
_PEAK_OVER_MEAN = 4


class BraceTab(NamedTuple):
    """The plate that the angle laps. Its `width` is the edge that is welded to the stiffener."""

    length: Num
    width: Num
    thickness: Num


class BraceEnd(Joint):
    """Both ends of every flange brace on one `side` of a ring."""

    KIND = "brace end"
    SYMBOLS = {
        "lap": ("l_b", "length of each of two fillets"),
        "weld": ("a_b", "their size"),
        "tab_width": ("w_t", "width of the tab"),
        "tab_thickness": ("t_t", "its thickness"),
    }

    def __init__(self, basis: Basis, ring: Ring, side: Side) -> None:
        super().__init__(basis, ring)
        self.side = side
        self.angle = braces.angle(ring, side)
        self.name = f"{braces.member_name(ring, side)} end"
        self.count = 2 * braces.count(basis.session, side)

    def choices(self, solution: RingAnalysis, earlier: Mapping[str, Sizes]) -> SizeChoices:
        """The values to try for each size. The tab is the thinnest plate as thick as the angle."""
        thick_enough = [thickness for thickness in self.stock_plates if thickness >= self.angle.tf]
        return {
            "lap": self.rounded_up([legs * self.angle.d for legs in _LAPS]),
            "weld": self.stock_fillets,
            "tab_width": [self.round_up(self.angle.d + _SPARE)],
            "tab_thickness": [min(thick_enough, default=self.angle.tf)],
        }

    def limits(self, solution: RingAnalysis, size: Sizes) -> Iterator[Limit]:
        """Yields the limits of the angle's welds, the tab's welds and the angle itself."""
        materials = Materials(solution)
        member = solution.members[self.side]
        shape = member.shape
        spacing = self.ring.spacing[self.side]
        force_along_duct = brace_checks.force(member, solution.forces(self.side))
        force = force_along_duct * sqrt(spacing**2 + shape.d**2) / spacing
        force = let("N_br", force, "force", "in the brace")

        leg_thickness = self._angle_property("t_br", name="tf", kind="size")
        flange = shape.tf if np.any(value_of(shape.tf)) else shape.tw  # a flat bar has none
        thinnest = minimum(leg_thickness, flange, shape.tw)
        base = minimum(member.steel.Fy * thinnest, member.plate.Fy * member.thickness)
        yield strength_limit(
            "brace_weld",
            "Welds",
            "J2.4 and J4.2",
            demand=force,
            capacity=2 * size["lap"] * materials.fillet(size["weld"], base),
        )
        yield self._tab_weld_limit(materials, size, member, force)
        yield self._rupture_limit(materials, size, member, force)
        yield least_fillet("least_fillet", size["weld"], joined=[leg_thickness, flange])
        yield largest_fillet(size["weld"], edge=leg_thickness)

    def _angle_property(self, symbol: str, *, name: str, kind: str) -> Num:
        return braces.section_property(self.ring, self.side, symbol, name, kind)

    def _tab_weld_limit(
        self, materials: Materials, size: Sizes, member: Member, force: Num
    ) -> Limit:
        tab = self.tab(size)
        weld_length = minimum(tab.width, member.profile.clear_web(member.shape))
        weld_length = let("l_t", weld_length, "size", "tab on the web")
        base = materials.plate(tab.thickness).Fy * tab.thickness / 2  # two fillets share the tab
        return strength_limit(
            "tab_weld",
            "Tab's welds, with the force at its edge",
            "J2.4 and J4.2",
            demand=_PEAK_OVER_MEAN * force,
            capacity=2 * weld_length * materials.fillet(size["weld"], base),
        )

    def _rupture_limit(
        self, materials: Materials, size: Sizes, member: Member, force: Num
    ) -> Limit:
        area = self._angle_property("A_br", name="area", kind="area")
        U = shear_lag(
            eccentricity=self._angle_property("x_br", name="y", kind="size"),
            length=size["lap"],
            width=self._angle_property("b_br", name="d", kind="size"),
        )
        Pn = tensile_rupture(materials.tensile("stiffeners", member.steel), area, U)
        return strength_limit(
            "brace_rupture",
            "Rupture of the angle",
            "D2 and D3",
            demand=force,
            capacity=materials.method.available(Pn, RUPTURE),
        )

    def tab(self, size: Sizes) -> BraceTab:
        return BraceTab(
            length=size["lap"] + _SPARE, width=size["tab_width"], thickness=size["tab_thickness"]
        )

    def pieces(self, size: Sizes) -> Iterator[Piece]:
        """Yields the length of angle that laps the tab, and the tab."""
        angle = self.angle
        tab = self.tab(size)
        yield Piece("lap", number=0, length=size["lap"], shape=angle.name, weight=angle.weight)
        yield Piece("tab", number=1, length=tab.length, width=tab.width, thickness=tab.thickness)

    def welds(self, size: Sizes) -> Iterator[WeldRun]:
        yield WeldRun("heel and toe", size["weld"], 2 * size["lap"])
        yield WeldRun("tab", size["weld"], 2 * self.tab(size).width)

    def summary(self, size: Sizes) -> ChiefPart:
        return ChiefPart("fillets", size["weld"])
