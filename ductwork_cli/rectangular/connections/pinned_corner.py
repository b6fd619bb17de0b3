"""A pinned corner of a ring.

Parts. The two members stop short of the corner. An L-shaped gusset laps the web of each, with a
fillet along both edges of each lap. The hinge is taken to be at the gusset's middle.

Load path. Each member's end shear is its neighbour's axial force. Both forces pass from the web,
through the two fillets, into the gusset. The shear acts at the hinge, so it also bends the gusset's
leg and twists the pair of welds, which are checked by the elastic method.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22 import j4_connecting_elements as j4
from ductwork_cli.mechanics.terms import Num, let, maximum, minimum, sqrt, value_of, worst
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks.analysis import RingAnalysis
from ductwork_cli.rectangular.rules.parts.ring import Ring

from .joint import (
    ChiefPart,
    Joint,
    Materials,
    Piece,
    SizeChoices,
    Sizes,
    WeldRun,
    detailing_limit,
    largest_fillet,
    least_fillet,
    strength_limit,
)
from .member_ends import EndAtCorner, member_ends

# The gusset's width, as a part of the shallowest clear web. The rest is room for the fillets.
_OF_THE_WEB = 0.75
_MOST_OF_THE_WEB = 0.9  # that rounding up may bring it to
_LAPS = (1, 1.5, 2, 3, 4, 6)  # in widths of the gusset
_LEAST_LAP = 1.0  # in


class PinnedCorner(Joint):
    """The four corners of a ring whose members are hinged to each other."""

    KIND = "pinned corner"
    SYMBOLS = {
        "thickness": ("t_g", "thickness of the gusset"),
        "width": ("w_g", "width of each of its legs"),
        "lap": ("l_g", "its lap on each web"),
        "weld": ("a_g", "fillets along both edges of each lap"),
    }

    def __init__(self, basis: Basis, ring: Ring) -> None:
        super().__init__(basis, ring)
        self.name = self.named("ring corner")
        self.count = 4

    def choices(self, solution: RingAnalysis, earlier: Mapping[str, Sizes]) -> SizeChoices:
        """The values to try for each size. The shallowest web sets the width."""
        web = min(value_of(member.profile.clear_web(member.shape)) for member in solution.members)
        width = self.round_up(_OF_THE_WEB * web)
        if width >= _MOST_OF_THE_WEB * web:
            width = _OF_THE_WEB * web
        return {
            "thickness": self.stock_plates,
            "width": [width],
            "lap": self.rounded_up([max(widths * width, _LEAST_LAP) for widths in _LAPS]),
            "weld": self.stock_fillets,
        }

    def limits(self, solution: RingAnalysis, size: Sizes) -> Iterator[Limit]:
        """Yields the limits at each end of each member, and then those on the proportions."""
        materials = Materials(solution)
        thickness = size["thickness"]
        width = size["width"]
        lap = size["lap"]
        method = materials.method
        gusset = materials.plate(thickness)
        polar = lap**3 / 6 + lap * width**2 / 2
        polar = let("I_p", polar, "section modulus", "polar moment of the two welds")
        for at in member_ends():
            member = solution.members[at.side]
            V = abs(solution.end_reactions[at.side][at.end])
            V = let("V_r", V, "force", f"shear {at.description}")
            N = self._axial_force(solution, at)
            arm = solution.members[at.neighbour].shape.d / 2 + self.ring.thickness[at.neighbour]
            arm = let("e_g", arm, "size", "hinge to the member's end")

            M = let("M_w", V * (arm + lap / 2), "moment", "on the welds")
            along_welds = N / (2 * lap) + M * width / (2 * polar)
            across_welds = V / (2 * lap) + M * lap / (2 * polar)
            base = minimum(gusset.Fy * thickness, member.steel.Fy * member.shape.tw)
            yield strength_limit(
                "gusset_weld",
                "Gusset's welds",
                "J2.4 and J4.2",
                demand=sqrt(along_welds**2 + across_welds**2),
                capacity=materials.fillet(size["weld"], base),
                kind="force per length",
            )

            Mc = j4.flexural_yielding(method, gusset.Fy, width=thickness, depth=width)
            Pc = j4.compression(method, gusset, width=width, thickness=thickness, length=2 * arm)
            Vc = j4.shear_yielding(method, gusset.Fy, width * thickness)
            yield strength_limit(
                "gusset",
                "Gusset, bending with axial force and shear",
                "J4",
                demand=V * arm / Mc + N / Pc + (V / Vc) ** 2,
                kind="number",
            )
        yield from self._detailing_limits(size)

    def _axial_force(self, solution: RingAnalysis, at: EndAtCorner) -> Num:
        """The magnitude of the force along the member, which is its neighbour's end reaction."""
        spacing = self.ring.spacing
        # A member also gathers the reactions of neighbours that stand closer than it does.
        neighbours_gathered = maximum(spacing[at.side] / spacing[at.neighbour], 1)
        force = abs(solution.end_reactions[at.neighbour][at.neighbours_end]) * neighbours_gathered
        if not self.basis.session.square_corners:
            force = worst(force, abs(solution.axial[at.side]))
        return let("N_r", force, "force", "axial force, from the other member")

    def _detailing_limits(self, size: Sizes) -> Iterator[Limit]:
        gusset = size["thickness"]
        web = worst(*(shape.tw for shape in self.ring.shapes))
        yield least_fillet("least_fillet", size["weld"], joined=[gusset, web])
        yield largest_fillet(size["weld"], edge=gusset)
        least_lap = 5 * minimum(gusset, web)
        yield detailing_limit(
            "lap", "Length of the lap", "J2.2b(f)", smaller=least_lap, larger=size["lap"]
        )

    def pieces(self, size: Sizes) -> Iterator[Piece]:
        """Yields the gusset, billed as one straight strip."""
        length = 2 * size["lap"] + worst(*(shape.d for shape in self.ring.shapes))
        yield Piece(
            "gusset", number=1, length=length, width=size["width"], thickness=size["thickness"]
        )

    def welds(self, size: Sizes) -> Iterator[WeldRun]:
        yield WeldRun("gusset to webs", size["weld"], 4 * size["lap"])

    def summary(self, size: Sizes) -> ChiefPart:
        return ChiefPart("gusset", size["thickness"])
