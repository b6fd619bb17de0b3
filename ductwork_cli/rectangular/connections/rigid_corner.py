"""A rigid corner of a ring: a square knee that carries moment.

Parts. The top or bottom member, the *beam*, runs through the corner. The side member, the *post*,
butts against it. The piece of the beam's web that lies in the corner is the *panel*. A cap plate
carries the post's outer flange on across the beam's end. The two duct plates are the inner flanges,
so a groove weld joins them over their effective width. Where the panel is too weak it gets a pair of
diagonal stiffeners and, if the members have no outer flange, a doubler plate. Tubes are mitred
instead, on one plate that serves as the diagonal.

Load path. A member's moment reaches the corner as a couple: one force in its outer flange, and an
opposite one in the duct plate with any inner flange. The first passes through the flange's welds and
along the panel's edge. The second bears on the beam's web at the inner corner. The panel carries the
couple round the corner in shear, and the diagonal helps it in tension or compression.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.j4_connecting_elements import flexural_yielding, tensile_yielding
from ductwork_cli.codes.aisc360_22.j10_concentrated_forces import (
    inner_flange_bending,
    panel_shear,
    web_crippling,
    web_yielding,
)
from ductwork_cli.mechanics.sides import BOTTOM, LEFT, RIGHT, TOP, WEBS
from ductwork_cli.mechanics.terms import Num, let, minimum, sqrt, value_of, where, worst
from ductwork_cli.mechanics.units import inches
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks.analysis import RingAnalysis
from ductwork_cli.rectangular.rules.parts.ring import Member, Ring
from ductwork_cli.shapes.profiles import as_set_on_plate, profile_of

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
    web_at_plate,
)
from .member_ends import EndAtCorner, member_ends

LEDGE = inches(0.5)  # of a cap or mitre plate past a member, for the outer fillet
_GROOVE_OVER_EFFECTIVE_WIDTH = 1.1  # an excursion's heat widens the effective plate
_CAP_PLATES_TRIED = 5


class _LoadedEnd(NamedTuple):
    """One member where it meets its neighbour. The forces and stresses are magnitudes."""

    member: Member
    neighbour: Member
    moment: Num
    shear: Num
    outer_stress: Num  # at the outer face, from the moment and the axial force
    inner_stress: Num  # at the duct plate

    @property
    def peak_stress(self) -> Num:
        return worst(self.outer_stress, self.inner_stress)

    @property
    def beam(self) -> Member:
        return self.neighbour if self.member.side in WEBS else self.member

    @property
    def post(self) -> Member:
        return self.member if self.member.side in WEBS else self.neighbour


def _loaded_end(solution: RingAnalysis, at: EndAtCorner) -> _LoadedEnd:
    member = solution.members[at.side]
    section = member.section
    M = let("M_r", solution.end_moment(at.side, at.end), "moment", at.description)
    N = let("N_r", abs(solution.axial[at.side]), "force", "axial force")
    V = let("V_r", abs(solution.end_reactions[at.side][at.end]), "force", "shear at the corner")
    centroid_to_plate = abs(member.shape.d + member.thickness - section.centroid)
    outer_stress = M * section.centroid / section.inertia + N / section.area
    inner_stress = M * centroid_to_plate / section.inertia + N / section.area
    return _LoadedEnd(
        member=member,
        neighbour=solution.members[at.neighbour],
        moment=M,
        shear=V,
        outer_stress=let("f_o", outer_stress, "stress", "stress at the outer face"),
        inner_stress=let("f_i", inner_stress, "stress", "stress at the plate"),
    )


def _lever_arm(member: Member) -> Num:
    """The distance between the resultants of the bending stresses, which is I/Q."""
    shape = member.shape
    webs = member.profile.webs
    centroid = member.section.centroid
    flange = shape.tf if member.profile.has_outer_flange else 0.0
    # Q is the first moment of all that lies outside the neutral axis.
    Q_of_webs = webs * shape.tw * centroid**2 / 2
    Q_of_flange = (shape.bf - webs * shape.tw) * flange * (centroid - flange / 2)
    arm = member.section.inertia / (Q_of_webs + Q_of_flange)
    return let(f"z_{member.mark}", arm, "size", "lever arm, I/Q")


def _fillets_on_a_wall(member: Member) -> int:
    """A web or a flange is welded on both faces, but a tube only from outside."""
    return 1 if member.profile.webs == 2 else 2


def _doubler_strength(materials: Materials, size: Sizes) -> Num:
    """The Fy t of the doubler, which covers the panel and is groove welded all round."""
    thickness = size["doubler_thickness"]
    if not np.any(value_of(thickness)):
        return 0.0
    return materials.plate(thickness).Fy * thickness


class RigidCorner(Joint):
    """The four corners of a rigid ring, whose members all have one profile."""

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
        self.name = self.named("ring corner")
        self.count = 4
        shape = as_set_on_plate(ring.shapes[RIGHT], basis.session.stiffeners.angle_seat)
        self.profile = profile_of(shape.family)
        self.flanged = self.profile.has_outer_flange
        self.mitred = self.profile.webs == 2  # tubes
        self.capped = self.flanged and not self.mitred
        # With no flange between them the webs meet edge to edge, where no fillet can lie.
        self.butted = not self.profile.has_inner_flange

    def choices(self, solution: RingAnalysis, earlier: Mapping[str, Sizes]) -> SizeChoices:
        """The values to try for each size. A thickness of 0 leaves that plate out."""
        effective_width = max(value_of(member.section.width) for member in solution.members)
        half_flange = max(shape.bf for shape in self.ring.shapes) / 2
        if self.mitred:
            half_flange += LEDGE
        # With no outer flange only the web anchors a diagonal, so the web may need help too.
        # Every second stock plate is tried, up to 1 in or 30 mm.
        doublers = [] if self.flanged else list(self.stock_plates[:9:2])
        return {
            "flange_weld": self.stock_fillets,
            "web_weld": self.stock_fillets,
            "stiffener_thickness": self.stock_plates if self.mitred else [0.0, *self.stock_plates],
            "stiffener_width": [self.round_up(max(effective_width / 3, half_flange))],
            "groove_length": [self.round_up(_GROOVE_OVER_EFFECTIVE_WIDTH * effective_width)],
            "cap_thickness": self._cap_choices() if self.capped else [0.0],
            "doubler_thickness": [0.0, *doublers],
        }

    def _cap_choices(self) -> list[float]:
        """The first few plates that are as thick as a post's flange, going beyond stock if need be."""
        flange = max(self.ring.shapes[side].tf for side in WEBS)
        thick_enough = [thickness for thickness in self.stock_plates if thickness >= flange]
        beyond_stock = 2 * max(flange, self.stock_plates[-1])
        return [*thick_enough, beyond_stock][:_CAP_PLATES_TRIED]

    def limits(self, solution: RingAnalysis, size: Sizes) -> Iterator[Limit]:
        """Yields the limits at each end of each member, and then those on the proportions."""
        materials = Materials(solution)
        diagonal = self._diagonal_strength(materials, size)
        diagonal = let("P_d", diagonal, "force", "that the diagonal stiffeners can take")
        for at in member_ends():
            end = _loaded_end(solution, at)
            if end.member.profile.has_outer_flange:
                yield self._flange_weld_limit(materials, size, end)
            yield self._web_weld_limit(materials, size, end)
            if self.mitred and value_of(end.neighbour.shape.bf) != value_of(end.member.shape.bf):
                yield self._mitre_plate_limit(materials, size, end)
            panel_length = end.neighbour.shape.d
            panel_diagonal = sqrt(end.member.shape.d**2 + panel_length**2)
            diagonal_share = diagonal * panel_length / panel_diagonal
            diagonal_share = let("P_dx", diagonal_share, "force", "of that, along this member")
            yield self._panel_limit(materials, size, end, diagonal_share)
            yield self._inner_corner_limit(materials, end, diagonal_share)
        yield from self._detailing_limits(materials, size)

    def _diagonal_strength(self, materials: Materials, size: Sizes) -> Num:
        """The force that the diagonal can take, by its own yielding or by the welds that anchor it.

        Only as much of its width counts as meets the outer flanges. With no outer flange, the web
        anchors it along half its length.
        """
        shapes = self.ring.shapes
        if self.flanged:
            flange = minimum(*(s.bf if self.mitred else s.bf - s.tw for s in shapes))
            width = minimum(self.profile.outstands * size["stiffener_width"], flange)
            width = let("b_de", width, "size", "width of the diagonals that meets the flanges")
            anchorage = 2 * width * materials.fillet(size["flange_weld"])
        else:
            width = 2 * size["stiffener_width"]
            across = minimum(shapes[RIGHT].d, shapes[LEFT].d)
            up = minimum(shapes[TOP].d, shapes[BOTTOM].d)
            beams = [materials.solution.members[side] for side in (TOP, BOTTOM)]
            web = minimum(*(beam.steel.Fy * beam.shape.tw for beam in beams))
            web = web + _doubler_strength(materials, size)
            anchorage = 2 * sqrt(across**2 + up**2) * materials.fillet(size["web_weld"], web / 2)
        thickness = size["stiffener_thickness"]
        Fy = materials.plate(thickness).Fy
        return minimum(tensile_yielding(materials.method, Fy, width * thickness), anchorage)

    def _flange_weld_limit(self, materials: Materials, size: Sizes, end: _LoadedEnd) -> Limit:
        shape = end.member.shape
        other_flange = end.neighbour.shape.bf
        stress = end.peak_stress if end.member.profile.has_inner_flange else end.outer_stress
        if self.capped and value_of(other_flange) < value_of(shape.bf):
            stress = stress * shape.bf / other_flange  # only the narrower width is welded
        return strength_limit(
            "flange_weld",
            "Flange weld",
            "J2.4",
            demand=stress * shape.tf,
            capacity=_fillets_on_a_wall(end.member) * materials.fillet(size["flange_weld"]),
            kind="force per length",
        )

    def _web_weld_limit(self, materials: Materials, size: Sizes, end: _LoadedEnd) -> Limit:
        shape = end.member.shape
        profile = end.member.profile
        pull = end.peak_stress * shape.tw
        if profile.has_outer_flange:
            # The flange's force comes into the panel along the web's weld to the cap plate.
            flange_force = end.outer_stress * shape.bf * shape.tf
            pull = worst(pull, flange_force / (profile.webs * end.neighbour.shape.d))
        note = "from the web's stress, or the flange's force along the panel"
        pull = let("r_n", pull, "force per length", note)
        shear_flow = end.shear / (profile.webs * shape.d)
        return strength_limit(
            "web_weld",
            "Web weld",
            "J2.4",
            demand=sqrt(pull**2 + shear_flow**2),
            capacity=_fillets_on_a_wall(end.member) * materials.fillet(size["web_weld"]),
            kind="force per length",
        )

    def _mitre_plate_limit(self, materials: Materials, size: Sizes, end: _LoadedEnd) -> Limit:
        """The side walls of unequal tubes are out of line, so they bend the plate between them."""
        shape = end.member.shape
        thickness = size["stiffener_thickness"]
        Fy = materials.plate(thickness).Fy
        offset = abs(shape.bf - end.neighbour.shape.bf) / 2
        return strength_limit(
            "mitre_plate",
            "Mitre plate between unequal tubes",
            "J4.5",
            demand=end.peak_stress * shape.tw * shape.d * offset,
            capacity=flexural_yielding(materials.method, Fy, width=shape.d, depth=thickness),
            kind="moment",
        )

    def _panel_limit(
        self, materials: Materials, size: Sizes, end: _LoadedEnd, diagonal_share: Num
    ) -> Limit:
        """The panel is sheared by the member's flange force, with no relief from other shear."""
        beam = end.beam
        post = end.post
        doubler_as_web = _doubler_strength(materials, size) / beam.steel.Fy
        panel = panel_shear(
            materials.method,
            Fy=beam.steel.Fy,
            web_area=(beam.profile.webs * beam.shape.tw + doubler_as_web) * end.neighbour.shape.d,
            axial=abs(materials.solution.axial[post.side]),
            squash_load=post.steel.Fy * post.section.area,
        )
        return strength_limit(
            "panel_shear",
            "Panel in shear",
            "J10.6",
            demand=end.moment / _lever_arm(end.member),
            capacity=panel + diagonal_share,
        )

    def _inner_corner_limit(
        self, materials: Materials, end: _LoadedEnd, diagonal_share: Num
    ) -> Limit:
        """The force in the member's duct plate and inner flange bears on the beam's web."""
        method = materials.method
        member = end.member
        profile = member.profile
        inner_flange = member.shape.tf if profile.has_inner_flange else 0.0
        area = member.section.width * member.thickness + member.shape.bf * inner_flange
        force = let("F_i", end.inner_stress * area, "force", "in the plate and any inner flange")

        web = web_at_plate(end.beam)._replace(webs=end.beam.profile.webs)
        bearing_length = member.thickness + inner_flange
        # The force stands one post's depth from the beam's end.
        at_end = bool(value_of(end.post.shape.d) < value_of(end.beam.shape.d))
        strength = minimum(
            web_yielding(method, web, bearing_length, at_end=at_end),
            web_crippling(method, web, bearing_length, at_end=at_end),
        )
        if profile.has_inner_flange and not self.mitred and member.side in WEBS:
            strength = minimum(strength, inner_flange_bending(method, web, profile.outstands))
        return strength_limit(
            "inner_corner",
            "Web at the inner corner",
            "J10.1 to J10.3 and J10.8",
            demand=force,
            capacity=strength + diagonal_share,
        )

    def _detailing_limits(self, materials: Materials, size: Sizes) -> Iterator[Limit]:
        if self.capped:
            cap = size["cap_thickness"]
            for side in WEBS:
                post = materials.solution.members[side]
                yield detailing_limit(
                    "cap_plate",
                    "Cap plate as strong as the flange",
                    "J4.1",
                    smaller=post.shape.tf * post.steel.Fy / materials.plate(cap).Fy,
                    larger=cap,
                )
        flange = worst(*(shape.tf for shape in self.ring.shapes))
        web = worst(*(shape.tw for shape in self.ring.shapes))
        outer_edge = flange if self.flanged else web
        yield least_fillet("least_flange_fillet", size["flange_weld"], joined=[outer_edge])
        yield least_fillet("least_web_fillet", size["web_weld"], joined=[web])

        least_thickness = size["stiffener_width"] / STIFFENER_WIDTH_OVER_THICKNESS
        if self.flanged:
            least_thickness = worst(least_thickness, flange / 2)
        yield detailing_limit(
            "stiffener_thickness",
            "Thickness of a stiffener",
            "J10.8",
            smaller=least_thickness,
            larger=size["stiffener_thickness"],
            applies=value_of(size["stiffener_thickness"]) > 0,
        )

    def _panel(self) -> tuple[Num, Num]:
        """The size of the largest corner's panel, across the duct and up it."""
        shapes = self.ring.shapes
        return worst(shapes[RIGHT].d, shapes[LEFT].d), worst(shapes[TOP].d, shapes[BOTTOM].d)

    def pieces(self, size: Sizes) -> Iterator[Piece]:
        """Yields the beam's further length through the corner, and the corner's plates."""
        shapes = self.ring.shapes
        across, up = self._panel()
        mean_weight = (shapes[TOP].weight + shapes[BOTTOM].weight) / 2
        yield Piece(
            "run-through",
            number=0,
            length=across,
            shape="top and bottom members",
            weight=mean_weight,
        )
        if self.capped:
            yield Piece(
                "cap plate",
                number=1,
                length=up + LEDGE,
                width=self.round_up(max(shapes[side].bf for side in WEBS)),
                thickness=size["cap_thickness"],
            )
        diagonal = sqrt(across**2 + up**2)
        width = size["stiffener_width"]
        thickness = size["stiffener_thickness"]
        if self.mitred:
            yield Piece(
                "mitre plate",
                number=1,
                length=diagonal + LEDGE,
                width=2 * width,
                thickness=thickness,
            )
        else:
            yield Piece(
                "diagonal stiffener", number=2, length=diagonal, width=width, thickness=thickness
            )
        yield Piece(
            "doubler", number=1, length=across, width=up, thickness=size["doubler_thickness"]
        )

    def welds(self, size: Sizes) -> Iterator[WeldRun]:
        """Yields the fillets of the flanges and the webs, and then the groove welds."""
        across, up = self._panel()
        has_diagonal = size["stiffener_thickness"] > 0
        along_diagonal = where(has_diagonal, 4 * sqrt(across**2 + up**2), 0.0)
        if self.mitred:
            yield WeldRun("flanges", size["flange_weld"], 4 * self.ring.shapes[RIGHT].bf)
            yield WeldRun("webs", size["web_weld"], along_diagonal)
        else:
            yield from self._knee_welds(size, along_diagonal)
        round_doubler = where(size["doubler_thickness"] > 0, 2 * (across + up), 0.0)
        yield WeldRun("doubler", size=None, length=round_doubler)
        yield WeldRun("plate to plate", size=None, length=size["groove_length"])

    def _knee_welds(self, size: Sizes, along_diagonal: Num) -> Iterator[WeldRun]:
        """The welds where the post butts against the beam, and those of the cap plate."""
        across, up = self._panel()
        flange_width = self.ring.shapes[RIGHT].bf
        filleted_flanges = 0
        web_fillets: Num = 0.0
        groove: Num = 0.0
        if self.butted:  # the post's web meets the beam's edge to edge
            groove += across
        else:  # the post's web and inner flange stand on the beam's inner flange
            filleted_flanges += 1
            web_fillets += 2 * across
        if self.capped:  # the beam is filleted to the cap, which continues the post's outer flange
            filleted_flanges += self.profile.flanges
            web_fillets += 2 * up
            groove += flange_width
        diagonal_ends = where(size["stiffener_thickness"] > 0, 8 * size["stiffener_width"], 0.0)
        flange_fillets = 2 * filleted_flanges * flange_width + diagonal_ends
        yield WeldRun("flanges", size["flange_weld"], flange_fillets)
        yield WeldRun("webs", size["web_weld"], web_fillets + along_diagonal)
        groove_name = "side member's end" if self.butted else "side's outer flange to cap"
        yield WeldRun(groove_name, size=None, length=groove)

    def summary(self, size: Sizes) -> ChiefPart:
        if size["stiffener_thickness"]:
            return ChiefPart("diagonal", size["stiffener_thickness"])
        return ChiefPart("fillets", size["flange_weld"])
