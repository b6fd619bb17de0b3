"""A square knee. The top or bottom member runs through, and the side member butts against it.

A cap plate carries the side member's flange across the other's end. The two duct plates are joined
by a groove weld over their effective width, since they are the inner flanges. Tubes are mitred
instead, on one plate that serves as the diagonal.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import product

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.j4_connecting_elements import flexural_yielding, tensile_yielding
from ductwork_cli.codes.aisc360_22.j10_concentrated_forces import (
    inner_flange_bending,
    panel_shear,
    web_crippling,
    web_yielding,
)
from ductwork_cli.mechanics.sides import BOTTOM, RIGHT, TOP, WEBS, Side
from ductwork_cli.mechanics.terms import Num, let, minimum, sqrt, value_of, worst
from ductwork_cli.mechanics.units import inches
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks.analysis import Analysis
from ductwork_cli.rectangular.rules.parts.ring import Member, Ring
from ductwork_cli.session import SIDES
from ductwork_cli.shapes.profiles import as_set, profile_of

from .joint import (
    Joint,
    Materials,
    Piece,
    Sizes,
    WeldRun,
    least_fillet,
    limit,
    proportion,
    web_at_plate,
)

_FOOT = "force per length"
LEDGE = inches(0.5)  # of a cap or mitre plate past a member, for the outer fillet


def corner_ends() -> Iterator[tuple[int, int, int]]:
    """Each end of each member: its side, 0 or 1 for its start or end, and the side that it meets."""
    for side, end in product(range(4), (0, 1)):
        yield side, end, (side + 2 * end - 1) % 4


def place(side: Side, other: int) -> str:
    return f"in the {SIDES[side]} member, where it meets the {SIDES[other]}"


def _lever(member: Member) -> Num:
    """Between the resultants of the bending stresses, which is I/Q."""
    shape, section, profile = member.shape, member.section, member.profile
    flange = shape.tf if profile.has_outer_flange else 0.0
    first_moment = profile.webs * shape.tw * section.centroid**2 / 2 + (
        shape.bf - profile.webs * shape.tw
    ) * flange * (section.centroid - flange / 2)
    return let(f"z_{member.mark}", section.inertia / first_moment, "size", "lever arm, I/Q")


class RigidCorner(Joint):
    KIND = "rigid corner"
    SYMBOLS = {
        "flange_weld": ("a_f", "fillets of the flanges and the diagonal stiffeners"),
        "web_weld": ("a_w", "fillets of the webs"),
        "stiffener_thickness": ("t_d", "thickness of the diagonal stiffeners"),
        "stiffener_width": ("b_d", "width of each of the two diagonal stiffeners"),
        "groove_length": ("l_g", "length of the groove weld between the plates"),
        "cap_thickness": ("t_cp", "thickness of the cap plate"),
        "doubler_thickness": ("t_dp", "thickness of the doubler"),
    }

    def __init__(self, basis: Basis, ring: Ring) -> None:
        super().__init__(basis, ring)
        self.name, self.count = self.named("ring corner"), 4
        seat = basis.session.stiffeners.angle_seat
        self.profile = profile_of(as_set(ring.shapes[RIGHT], seat).family)
        self.flanged, self.mitred = self.profile.has_outer_flange, self.profile.webs == 2
        self.capped = self.flanged and not self.mitred
        # With no flange between them the webs meet edge to edge, where no fillet can lie.
        self.butted = not self.profile.has_inner_flange

    def choices(
        self, solution: Analysis, earlier: Mapping[str, Sizes]
    ) -> Mapping[str, Sequence[float] | np.ndarray]:
        plate = max(value_of(member.section.width) for member in solution.members)
        width = max(plate / 3, *(s.bf / 2 + LEDGE * self.mitred for s in self.ring.shapes))
        flange = max(self.ring.shapes[n].tf for n in WEBS)
        caps = [*(t for t in self.plates if t >= flange), 2 * max(flange, self.plates[-1])][:5]
        return {
            "flange_weld": self.fillets,
            "web_weld": self.fillets,
            "stiffener_thickness": self.plates if self.mitred else [0.0, *self.plates],
            "stiffener_width": self.rounded_up(width),
            "groove_length": self.rounded_up(1.1 * plate),  # an excursion's heat widens it
            "cap_thickness": caps if self.capped else [0.0],
            # With no outer flange only the web anchors a diagonal, so the web may need help too.
            "doubler_thickness": [0.0] if self.flanged else [0.0, *self.plates[:9:2]],
        }

    def limits(self, solution: Analysis, size: Sizes) -> Iterator[Limit]:
        steel, shapes = Materials(solution), self.ring.shapes
        t, b = size["stiffener_thickness"], size["stiffener_width"]
        diagonal = let(
            "P_d", self._diagonal(solution, size), "force", "that the diagonal stiffeners can take"
        )
        for side, end, other in corner_ends():
            yield from self._at_end(solution, size, diagonal, side, end, other)
        for post in (solution.members[n] for n in WEBS if self.capped):
            cap = size["cap_thickness"]
            needed = post.shape.tf * post.steel.Fy / steel.plate(cap).Fy
            yield proportion("cap_plate", "Cap plate as strong as the flange", "J4.1", needed, cap)
        flange, web = (worst(*(getattr(s, name) for s in shapes)) for name in ("tf", "tw"))
        yield least_fillet(
            "least_flange_fillet", size["flange_weld"], flange if self.flanged else web
        )
        yield least_fillet("least_web_fillet", size["web_weld"], web)
        needed = worst(b / 16, flange / 2) if self.flanged else b / 16
        yield proportion(
            "stiffener_thickness", "Thickness of a stiffener", "J10.8", needed, t, value_of(t) > 0
        )

    def _diagonal(self, solution: Analysis, size: Sizes) -> Num:
        """Only as much of it counts as meets the outer flanges. With none, the web anchors it
        along half its length."""
        steel, shapes, t = Materials(solution), self.ring.shapes, size["stiffener_thickness"]
        width = 2 * size["stiffener_width"]
        if self.flanged:
            flange = minimum(*(s.bf if self.mitred else s.bf - s.tw for s in shapes))
            width = minimum(self.profile.outstands * size["stiffener_width"], flange)
            width = let("b_de", width, "size", "width of the diagonals that meets the flanges")
            welds = 2 * width * steel.fillet(size["flange_weld"])
        else:
            across, up = (minimum(shapes[n].d, shapes[n + 2].d) for n in (RIGHT, TOP))
            web = minimum(*(m.steel.Fy * m.shape.tw for m in solution.members[::2]))
            web = web + self._doubler(solution, size)
            welds = 2 * sqrt(across**2 + up**2) * steel.fillet(size["web_weld"], web / 2)
        return minimum(tensile_yielding(steel.method, steel.plate(t).Fy, width * t), welds)

    def _doubler(self, solution: Analysis, size: Sizes) -> Num:
        """Fy t. It covers the panel, and is groove welded all round."""
        thickness = size["doubler_thickness"]
        return (
            Materials(solution).plate(thickness).Fy * thickness
            if np.any(value_of(thickness))
            else 0.0
        )

    def _at_end(
        self, solution: Analysis, size: Sizes, diagonal: Num, side: Side, end: int, other: int
    ) -> Iterator[Limit]:
        steel, member, across = Materials(solution), solution.members[side], solution.members[other]
        through, post = (across, member) if side in WEBS else (member, across)
        shape, section, profile = member.shape, member.section, member.profile
        M = let("M_r", solution.end_moment(side, end), "moment", place(side, other))
        N = let("N_r", abs(solution.axial[side]), "force", "axial force")
        V = let("V_r", abs(solution.end_reactions[side][end]), "force", "shear at the corner")
        outer, inner = (
            let(symbol, M * reach / section.inertia + N / section.area, "stress", note)
            for symbol, reach, note in (
                ("f_o", section.centroid, "stress at the outer face"),
                ("f_i", abs(shape.d + member.thickness - section.centroid), "stress at the plate"),
            )
        )
        faces, peak = 2 // profile.webs, worst(outer, inner)  # a tube is welded from outside
        pull = peak * shape.tw
        if profile.has_outer_flange:
            stress = peak if profile.has_inner_flange else outer
            if self.capped and value_of(across.shape.bf) < value_of(shape.bf):
                stress = stress * shape.bf / across.shape.bf  # only the narrower width is welded
            yield limit(
                "flange_weld", "Flange weld", "J2.4", stress * shape.tf,
                faces * steel.fillet(size["flange_weld"]), _FOOT,
            )  # fmt: skip
            # The flange's force comes into the panel along the web's weld to the cap plate.
            pull = worst(pull, outer * shape.bf * shape.tf / (profile.webs * across.shape.d))
        pull = let(
            "r_n", pull, _FOOT, "from the web's stress, or the flange's force along the panel"
        )
        yield limit(
            "web_weld", "Web weld", "J2.4", sqrt(pull**2 + (V / (profile.webs * shape.d)) ** 2),
            faces * steel.fillet(size["web_weld"]), _FOOT,
        )  # fmt: skip
        if self.mitred and value_of(across.shape.bf) != value_of(shape.bf):
            t, step = size["stiffener_thickness"], abs(shape.bf - across.shape.bf) / 2
            yield limit(
                "mitre_plate", "Mitre plate between unequal tubes", "J4.5", peak * shape.tw * shape.d * step,
                flexural_yielding(steel.method, steel.plate(t).Fy, shape.d, t), "moment",
            )  # fmt: skip
        helped = diagonal * across.shape.d / sqrt(shape.d**2 + across.shape.d**2)
        helped = let("P_dx", helped, "force", "of that, along this member")
        doubler = self._doubler(solution, size) / through.steel.Fy
        panel = panel_shear(
            steel.method, through.steel.Fy, (through.profile.webs * through.shape.tw + doubler) * across.shape.d,
            abs(solution.axial[post.side]), post.steel.Fy * post.section.area,
        )  # fmt: skip
        yield limit("panel_shear", "Panel in shear", "J10.6", M / _lever(member), panel + helped)
        flange = shape.tf if profile.has_inner_flange else 0.0
        force = inner * (section.width * member.thickness + shape.bf * flange)
        force = let("F_i", force, "force", "in the plate and any inner flange")
        web = web_at_plate(through)._replace(webs=through.profile.webs)
        at_end = bool(value_of(post.shape.d) < value_of(through.shape.d))
        bearing = minimum(
            *(
                strength(steel.method, web, member.thickness + flange, at_end)
                for strength in (web_yielding, web_crippling)
            )
        )
        if profile.has_inner_flange and not self.mitred and side in WEBS:
            bearing = minimum(bearing, inner_flange_bending(steel.method, web, profile.outstands))
        yield limit(
            "inner_corner",
            "Web at the inner corner",
            "J10.1 to J10.3 and J10.8",
            force,
            bearing + helped,
        )

    def _panel(self) -> tuple[Num, Num]:
        """Across and up, at the largest corner."""
        shapes = self.ring.shapes
        return worst(*(shapes[n].d for n in WEBS)), worst(shapes[TOP].d, shapes[BOTTOM].d)

    def pieces(self, size: Sizes) -> Iterator[Piece]:
        (across, up), shapes = self._panel(), self.ring.shapes
        weight = (shapes[TOP].weight + shapes[BOTTOM].weight) / 2
        yield Piece("run-through", 0, across, shape="top and bottom members", weight=weight)
        if self.capped:
            (width,) = self.rounded_up(max(shapes[n].bf for n in WEBS))
            yield Piece("cap plate", 1, up + LEDGE, width, size["cap_thickness"])
        length, b, t = sqrt(across**2 + up**2), size["stiffener_width"], size["stiffener_thickness"]
        if self.mitred:
            yield Piece("mitre plate", 1, length + LEDGE, 2 * b, t)
        else:
            yield Piece("diagonal stiffener", 2, length, b, t)
        yield Piece("doubler", 1, across, up, size["doubler_thickness"])

    def welds(self, size: Sizes) -> Iterator[WeldRun]:
        (across, up), stiffened = self._panel(), size["stiffener_thickness"] > 0
        flange, diagonal = self.ring.shapes[RIGHT].bf, 4 * sqrt(across**2 + up**2) * stiffened
        if self.mitred:
            yield WeldRun("flanges", size["flange_weld"], 4 * flange)
            yield WeldRun("webs", size["web_weld"], diagonal)
        else:
            # Across the flanges: the top member's to the cap, and the side member's inner one.
            joints = self.capped * self.profile.flanges + (not self.butted)
            ends = 8 * size["stiffener_width"] * stiffened
            yield WeldRun("flanges", size["flange_weld"], 2 * joints * flange + ends)
            webs = 2 * across * (not self.butted) + 2 * up * self.capped + diagonal
            yield WeldRun("webs", size["web_weld"], webs)
            butt = "side member's end" if self.butted else "side's outer flange to cap"
            yield WeldRun(butt, None, across * self.butted + flange * self.capped)
        yield WeldRun("doubler", None, 2 * (across + up) * (size["doubler_thickness"] > 0))
        yield WeldRun("plate to plate", None, size["groove_length"])

    def summary(self, size: Sizes) -> tuple[str, Num]:
        thickness = size["stiffener_thickness"]
        return ("diagonal", thickness) if thickness else ("fillets", size["flange_weld"])
