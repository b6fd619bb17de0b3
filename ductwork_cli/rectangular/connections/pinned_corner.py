"""An L-shaped gusset, lapped on the webs of both members. The hinge is at its middle."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22 import j4_connecting_elements as j4
from ductwork_cli.codes.aisc360_22.j2_welds import largest_size
from ductwork_cli.mechanics.terms import Num, let, maximum, minimum, sqrt, value_of, worst
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks.analysis import Analysis
from ductwork_cli.rectangular.rules.parts.ring import Ring

from .joint import Joint, Materials, Piece, Sizes, WeldRun, least_fillet, limit, proportion
from .rigid_corner import corner_ends, place

_OF_THE_WEB = 0.75  # the rest is room for the fillets
_LAPS = (1, 1.5, 2, 3, 4, 6)  # in widths of the gusset


class PinnedCorner(Joint):
    KIND = "pinned corner"
    SYMBOLS = {
        "thickness": ("t_g", "thickness of the gusset"),
        "width": ("w_g", "width of each of its legs"),
        "lap": ("l_g", "its lap on each web"),
        "weld": ("a_g", "fillets along both edges of each lap"),
    }

    def __init__(self, basis: Basis, ring: Ring) -> None:
        super().__init__(basis, ring)
        self.name, self.count = self.named("ring corner"), 4

    def choices(
        self, solution: Analysis, earlier: Mapping[str, Sizes]
    ) -> Mapping[str, Sequence[float] | np.ndarray]:
        web = min(value_of(m.profile.clear_web(m.shape)) for m in solution.members)
        (width,) = self.rounded_up(_OF_THE_WEB * web)
        width = width if width < 0.9 * web else _OF_THE_WEB * web
        laps = self.rounded_up(*(max(times * width, 1.0) for times in _LAPS))
        return {"thickness": self.plates, "width": [width], "lap": laps, "weld": self.fillets}

    def limits(self, solution: Analysis, size: Sizes) -> Iterator[Limit]:
        steel, t, w, lap = Materials(solution), size["thickness"], size["width"], size["lap"]
        gusset = steel.plate(t)
        polar = let(
            "I_p", lap**3 / 6 + lap * w**2 / 2, "section modulus", "polar moment of the two welds"
        )
        for side, end, other in corner_ends():
            member, spacing = solution.members[side], self.ring.spacing
            # A member also gathers the reactions of neighbours that stand closer than it does.
            gathered = maximum(spacing[side] / spacing[other], 1)
            V = let(
                "V_r",
                abs(solution.end_reactions[side][end]),
                "force",
                f"shear {place(side, other)}",
            )
            N = abs(solution.end_reactions[other][1 - end]) * gathered
            if not self.basis.session.square_corners:
                N = worst(N, abs(solution.axial[side]))
            N = let("N_r", N, "force", "axial force, from the other member")
            reach = solution.members[other].shape.d / 2 + self.ring.thickness[other]
            reach = let("e_g", reach, "size", "hinge to the member's end")
            M = let("M_w", V * (reach + lap / 2), "moment", "on the welds")
            along, across = (
                N / (2 * lap) + M * w / (2 * polar),
                V / (2 * lap) + M * lap / (2 * polar),
            )
            base = minimum(gusset.Fy * t, member.steel.Fy * member.shape.tw)
            used = (
                V * reach / j4.flexural_yielding(steel.method, gusset.Fy, t, w)
                + N / j4.compression(steel.method, gusset, w, t, 2 * reach)
                + (V / j4.shear_yielding(steel.method, gusset.Fy, w * t)) ** 2
            )
            yield from (
                limit("gusset_weld", "Gusset's welds", "J2.4 and J4.2", sqrt(along**2 + across**2),
                      steel.fillet(size["weld"], base), "force per length"),
                limit("gusset", "Gusset, bending with axial force and shear", "J4", used, kind="number"),
            )  # fmt: skip
        web = worst(*(shape.tw for shape in self.ring.shapes))
        yield least_fillet("least_fillet", size["weld"], t, web)
        yield proportion(
            "largest_fillet", "Largest fillet size", "J2.2b(b)", size["weld"], largest_size(t)
        )
        yield proportion("lap", "Length of the lap", "J2.2b(f)", 5 * minimum(t, web), lap)

    def pieces(self, size: Sizes) -> Iterator[Piece]:
        length = 2 * size["lap"] + worst(*(shape.d for shape in self.ring.shapes))
        yield Piece("gusset", 1, length, size["width"], size["thickness"])

    def welds(self, size: Sizes) -> Iterator[WeldRun]:
        yield WeldRun("gusset to webs", size["weld"], 4 * size["lap"])

    def summary(self, size: Sizes) -> tuple[str, Num]:
        return "gusset", size["thickness"]
