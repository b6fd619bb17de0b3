"""A flange brace's angle, lapped by one leg on a tab and welded along its heel and its toe.

The brace slopes, so it cannot lie on a flange. The tab stands square to the stiffener's web.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.d_tension import shear_lag, tensile_rupture
from ductwork_cli.codes.aisc360_22.j2_welds import largest_size
from ductwork_cli.codes.design_method import RUPTURE
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.terms import Num, let, minimum, sqrt, value_of
from ductwork_cli.mechanics.units import inches
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks import brace_checks
from ductwork_cli.rectangular.rules.checks.analysis import Analysis
from ductwork_cli.rectangular.rules.parts import braces
from ductwork_cli.rectangular.rules.parts.ring import Ring

from .joint import Joint, Materials, Piece, Sizes, WeldRun, least_fillet, limit, proportion

_LAPS = (1, 1.5, 2, 3, 4)  # in widths of the leg
_SPARE = inches(1)  # of the tab, beyond the lap and beside the leg


class BraceEnd(Joint):
    KIND = "brace end"
    SYMBOLS = {
        "lap": ("l_b", "length of each of two fillets"),
        "weld": ("a_b", "their size"),
        "tab_width": ("w_t", "width of the tab"),
        "tab_thickness": ("t_t", "its thickness"),
    }

    def __init__(self, basis: Basis, ring: Ring, side: Side) -> None:
        super().__init__(basis, ring)
        self.side, self.angle = side, braces.angle(ring, side)
        self.name = f"{braces.member_name(ring, side)} end"
        self.count = 2 * braces.count(basis.session, side)

    def choices(
        self, solution: Analysis, earlier: Mapping[str, Sizes]
    ) -> Mapping[str, Sequence[float] | np.ndarray]:
        return {
            "lap": self.rounded_up(*(n * self.angle.d for n in _LAPS)),
            "weld": self.fillets,
            "tab_width": self.rounded_up(self.angle.d + _SPARE),
            "tab_thickness": [next((t for t in self.plates if t >= self.angle.tf), self.angle.tf)],
        }

    def limits(self, solution: Analysis, size: Sizes) -> Iterator[Limit]:
        steel, member, ring = Materials(solution), solution.members[self.side], self.ring
        panel, shape, lap = ring.spacing[self.side], member.shape, size["lap"]
        area, leg, arm, heel_to_toe = (
            braces.section_property(ring, self.side, *row)
            for row in (
                ("A_br", "area", "area"),
                ("t_br", "tf", "size"),
                ("x_br", "y", "size"),
                ("b_br", "d", "size"),
            )
        )
        force = brace_checks.force(member, solution.forces(self.side))
        force = let("N_br", force * sqrt(panel**2 + shape.d**2) / panel, "force", "in the brace")
        flange = shape.tf if np.any(value_of(shape.tf)) else shape.tw  # a flat bar has none
        thinnest = minimum(leg, flange, shape.tw)
        base = minimum(member.steel.Fy * thinnest, member.plate.Fy * member.thickness)
        yield limit(
            "brace_weld",
            "Welds",
            "J2.4 and J4.2",
            force,
            2 * lap * steel.fillet(size["weld"], base),
        )
        _, width, thickness = self.tab(size)
        edge = let("l_t", minimum(width, member.profile.clear_web(shape)), "size", "tab on the web")
        yield limit(
            "tab_weld", "Tab's welds, with the force at its edge", "J2.4 and J4.2", 4 * force,
            2 * edge * steel.fillet(size["weld"], steel.plate(thickness).Fy * thickness / 2),
        )  # fmt: skip
        rupture = tensile_rupture(
            steel.tensile("stiffeners", member.steel), area, shear_lag(arm, lap, heel_to_toe)
        )
        yield limit(
            "brace_rupture",
            "Rupture of the angle",
            "D2 and D3",
            force,
            steel.method.available(rupture, RUPTURE),
        )
        yield least_fillet("least_fillet", size["weld"], leg, flange)
        yield proportion(
            "largest_fillet", "Largest fillet size", "J2.2b(b)", size["weld"], largest_size(leg)
        )

    def tab(self, size: Sizes) -> tuple[Num, Num, Num]:
        """Its length, width and thickness."""
        return size["lap"] + _SPARE, size["tab_width"], size["tab_thickness"]

    def pieces(self, size: Sizes) -> Iterator[Piece]:
        yield Piece("lap", 0, size["lap"], shape=self.angle.name, weight=self.angle.weight)
        yield Piece("tab", 1, *self.tab(size))

    def welds(self, size: Sizes) -> Iterator[WeldRun]:
        yield WeldRun("heel and toe", size["weld"], 2 * size["lap"])
        yield WeldRun("tab", size["weld"], 2 * self.tab(size)[1])

    def summary(self, size: Sizes) -> tuple[str, Num]:
        return "fillets", size["weld"]
