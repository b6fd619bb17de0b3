"""A ring solved under its loads: plain, with struts, or free to sway."""

from __future__ import annotations

from cmath import phase
from collections.abc import Iterator, Sequence
from copy import copy
from functools import cached_property, lru_cache, partial

import numpy as np

from ductwork_cli.codes.aisc360_22.c_stability import NOTIONAL, b2_amplifier, drift_amplifier
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.beams import beam
from ductwork_cli.mechanics.beams.beam import Beam
from ductwork_cli.mechanics.frames.linked_ring import LinkedRing, RingGeometry, racking
from ductwork_cli.mechanics.frames.ring import corner_moments
from ductwork_cli.mechanics.quadrilateral import outlines
from ductwork_cli.mechanics.sides import BOTTOM, LEFT, RIGHT, WEBS, Side
from ductwork_cli.mechanics.terms import (
    Num,
    after,
    cos,
    let,
    maximum,
    minimum,
    positive,
    sin,
    solved,
    traced,
    value_of,
    worst,
)
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.loads import seat_forces
from ductwork_cli.rectangular.rules.parts import pipes
from ductwork_cli.rectangular.rules.parts.flexibility import Flexibility, flexibility, to_centroid
from ductwork_cli.rectangular.rules.parts.ring import Forces, Member, Ring
from ductwork_cli.rectangular.schema import Session

from .pipe_checks import diagonal_force


def linked_ring(
    basis: Basis, members: Sequence[Member], cases: Cases, added: Flexibility | None = None
) -> tuple[LinkedRing, list[Num]]:
    """The model, and the steps that a checker needs to rebuild it."""
    ring, (width, height) = members[0].ring, basis.lengths[:2]
    E, own = members[0].steel.E, ring.pipes
    areas = [
        pipes.corroded(basis.session, own[role], role).area if role in own else np.inf
        for role in ("vertical", "horizontal")
    ]
    softness = 1 / value_of(basis.steel("struts", cases).E) if own else 0.0
    shear, joints, _ = added or Flexibility()
    model = LinkedRing(
        RingGeometry(float(value_of(width)), float(value_of(height)), ring.rigid, ring.bays),
        [value_of(E) * value_of(member.section.inertia) for member in members],
        [
            softness * value_of(length) / value_of(area)
            for length, area in zip((height, width), areas, strict=True)
        ],
        [value_of(one) for one in shear],
        [value_of(one) / value_of(E) for one in joints],
    )
    inertias = (member.section.inertia for member in members)
    return model, [E, *inertias, *areas, *shear, *joints]


@lru_cache(maxsize=256)
def _inside_angles(
    corner: int, top_slope: float, bottom_slope: float, *sides: float
) -> list[float]:
    found = set()
    for at in (outline.corners for outline in outlines(sides, top_slope, bottom_slope)):
        turn = (at[corner - 1] - at[corner]) / (at[(corner + 1) % 4] - at[corner])
        found.add(round(abs(phase(turn)), 9))
    return sorted(found)


def corner_angles(session: Session, corner: int) -> list[Num]:
    """Inside the corner, for each outline that fits the lengths and slopes."""
    shape = (session.duct.top_slope, session.duct.bottom_slope, *session.lengths)
    angles = _inside_angles(corner, *(float(value_of(x)) for x in shape))
    return [solved(f"θ_c{corner + 1}", x, "angle", "inside the corner", *shape) for x in angles]


class Analysis:
    def __init__(self, basis: Basis, ring: Ring, cases: Cases, lifted: bool = False) -> None:
        """`lifted` takes the support that is held down, where another bears at the same time."""
        self.basis, self.ring, self.cases, self._lifted = basis, ring, cases, lifted
        self._seated = ring.kind == "bearing" and seat_forces.reach_the_ring(basis.session)
        self.lateral = basis.session.bearing.lateral if ring.kind == "bearing" else None
        self.members = [basis.members.member(ring, side, cases) for side in Side]
        self.loads = [basis.loads.stiffener_load(ring, side, cases) for side in Side]
        self.girder_load = basis.span.girder_load(ring, cases)
        self.struts: dict[str, list[Num]] = {}  # compressions, by role
        self.drift: Num = 0.0  # as an angle
        self._notional: list[Num] = [0.0] * 4  # corner moments, of either sign
        self._forces: dict[int, Forces] = {}
        self._square_corners = basis.session.square_corners
        self._feet = self._offset_moments()
        self._is_linked = ring.strutted or self.lateral == "frame"
        self._softer: Analysis | None = None  # the same ring, with corners and webs that deform
        if cases.strength and ring.rigid and basis.members.SOFT_CORNERS:
            self._softer = copy(self)
            self._softer._frame(flexibility(self.members, inside_lengths=True), "f")
        # The 1986 procedure checks strength and deflection together, and by bending alone.
        self._frame(Flexibility() if cases.strength else flexibility(self.members, self._is_linked))
        printed = basis.span.printed_axials(ring, cases, self.girder_load)
        self.axial = printed or [self.by_statics(side) for side in Side]

    def _frame(self, added: Flexibility, mark: str = "") -> None:
        """`mark` ends the symbols of its unknowns."""
        self._added, self._mark = added, mark
        self._lengths = added.lengths or [member.length for member in self.members]
        self._linked = self._solve() if self._is_linked else None

    @cached_property
    def _friction(self) -> Num:
        return seat_forces.friction_across(self.basis.session, self.bearings.values())

    @cached_property
    def _seat_moments(self) -> tuple[Num, Num]:
        """From friction, and from the guide."""
        moment = partial(seat_forces.corner_moment, self.members[BOTTOM])
        guided = seat_forces.is_guided(self.basis.session)
        guide = moment(abs(self.push), "g", "the guide") if guided else 0.0
        return moment(self._friction, "μ", "friction"), guide

    def _either_way(self, side: Side, end: int) -> Num:
        """At the start (0) or the end (1) of a member, the moment that may have either sign."""
        notional = self._notional[corner := (side + end) % 4]
        if not self._seated or corner < BOTTOM:
            return notional
        friction, guide = self._seat_moments
        share = seat_forces.share(self.members[side], self.members[(side + 2 * end - 1) % 4])
        if self.lateral == "frame" and side == BOTTOM:  # sides that sway may take none of it
            return notional + share * friction + guide
        return notional + share * (friction + guide)

    @cached_property
    def uplift(self) -> Num:
        return self.basis.span.uplift(self.ring, self.cases)

    @cached_property
    def web_load(self) -> Num:
        """Along the duct, down or up, whichever shears the webs more."""
        lifts = np.any(value_of(self.uplift))
        return worst(self.girder_load, self.uplift) if lifts else self.girder_load

    @cached_property
    def bearings(self) -> dict[int, Num]:
        """The reaction under each side of a bearing ring; negative where it holds the duct down."""
        session, span = self.basis.session, self.basis.span
        load = (span.lifted_load if self._lifted else span.bearing_load)(self.ring, self.cases)
        couple: Num = 0.0
        if seat_forces.is_guided(session):
            couple = self.push * seat_forces.lateral_lever(session) / session.narrowest
        return {
            side: let(
                f"R_b{side + 1}",
                self.basis.span.web_force(self.ring, load, side) + sign * couple,
                "force",
                "at the bearing",
            )
            for side, sign in ((RIGHT, 1), (LEFT, -1))
        }

    def _offset_moments(self) -> list[Num]:
        """On the feet of the right and left members. A bearing inside the centroid compresses
        the plate, which is a negative moment."""
        offset = self.basis.session.bearing.offset
        if self.ring.kind != "bearing" or offset is None:
            return []
        return [
            let(
                f"M_e{side + 1}",
                self.bearings[side] * (offset - to_centroid(self.members[side])),
                "moment",
                "on the side's foot, from the bearing's offset",
            )
            for side in WEBS
        ]

    def _beam(self, side: Side, corners: Sequence[Num]) -> Beam:
        start, end = corners[side], corners[(side + 1) % 4]
        if self._feet and side == RIGHT:
            end = end + self._feet[0]
        elif self._feet and side == LEFT:
            start = start + self._feet[1]
        shear = self._added.shear[side] if self._added.shear else None
        return Beam(self._lengths[side], self.loads[side], start, end, (), shear)

    @cached_property
    def beams(self) -> list[Beam]:
        """For strength."""
        return self._linked or self._plain()

    @cached_property
    def euler_ratios(self) -> list[Num]:
        """Of the Euler load. Tension is ignored, since it only lessens deflection (Rader §5.5.2)."""
        euler_ratios = []
        for member, force in zip(self.members, self.axial, strict=True):
            stiffness = member.steel.E * member.section.inertia
            load_ratio = beam.euler_ratio(positive(force), member.length, stiffness)
            euler_ratios.append(let(f"α_{member.mark}", load_ratio, note="part of the Euler load"))
        return euler_ratios

    @cached_property
    def bent(self) -> list[Beam]:
        """For deflection."""
        return self._linked or self._plain(self.euler_ratios)

    def _plain(self, euler_ratios: Sequence[Num] | None = None) -> list[Beam]:
        """`euler_ratios` give second-order fixed-end moments."""
        members, loads = self.members, self.loads
        if not self.ring.rigid:
            return [self._beam(side, [0.0] * 4) for side in Side]
        relatives, fixed_end = [], []
        for n, member in enumerate(members):
            relative = self._lengths[n] / member.section.inertia
            relatives.append(let(f"f_{member.mark}", relative, "flexibility", "flexibility"))
            moment = loads[n] * self._lengths[n] ** 2 / 12
            if euler_ratios is not None and np.any(value_of(euler_ratios[n])):
                moment = moment * beam.fixed_end_amplifier(euler_ratios[n], member.mark)
            symbol = f"m{'′' if euler_ratios else ''}_{member.mark}"
            fixed_end.append(let(symbol, moment, "moment", "fixed-end moment"))
        symbol = ("M′" if euler_ratios else "M") + "_c{}" + self._mark
        corners = corner_moments(relatives, fixed_end, symbol, self._feet, self._added.joints)
        return [self._beam(side, corners) for side in Side]

    def _unknowns(self) -> list[tuple[str, str]]:
        across, high = self.ring.bays
        return [
            *((f"M_c{n + 1}{self._mark}", "moment") for n in range(4 * self.ring.rigid)),
            *((f"N_v{n}{self._mark}", "force") for n in range(1, across)),
            *((f"N_h{n}{self._mark}", "force") for n in range(1, high)),
        ]

    def _together(self, values: Sequence[Num], mark: str, note: str, needs: list[Num]) -> list[Num]:
        if traced(*needs):  # what symmetry makes zero is left as rounding noise
            noise = 1e-12 * max(np.abs(value).max() for value in map(value_of, values))
            values = [np.where(abs(value) < noise, 0.0, value) for value in map(value_of, values)]
        found = [
            solved(symbol.replace("_", f"{mark}_"), value, kind, "" if n else note, *needs)
            for n, ((symbol, kind), value) in enumerate(zip(self._unknowns(), values, strict=True))
        ]
        return [after(one, *found) for one in found]

    def _solve(self) -> list[Beam]:
        model, needs = linked_ring(self.basis, self.members, self.cases, self._added)
        held = model.held([value_of(load) for load in self.loads])
        if self._feet:
            turned = model.turned([value_of(moment) for moment in self._feet])
            held = [a + b for a, b in zip(held, turned, strict=True)]
        swaying = self.lateral == "frame"
        note = "flexibility method, no sway"
        unknowns = self._together(held, "′" * swaying, note, [*needs, *self.loads, *self._feet])
        if swaying:
            unit = self._together(model.swayed(), "″", "for a sway of one radian", needs)
            angle = self._sway(unknowns, unit)
            unknowns = [
                let(symbol, still + angle * moved, kind, "with sway")
                for (symbol, kind), still, moved in zip(
                    self._unknowns(), unknowns, unit, strict=True
                )
            ]
        corners: Sequence[Num] = [0.0] * 4
        forces = unknowns
        if self.ring.rigid:
            corners, forces = unknowns[:4], unknowns[4:]
        vertical, horizontal = (
            forces[: self.ring.bays.across - 1],
            forces[self.ring.bays.across - 1 :],
        )
        self.struts = {"vertical": vertical, "horizontal": horizontal}
        beams = []
        for n, along in enumerate((vertical, horizontal, vertical[::-1], horizontal[::-1])):
            points = tuple((k / (len(along) + 1), -force) for k, force in enumerate(along, 1))
            beams.append(self._beam(n, corners)._replace(points=points))
        return beams

    def _sway(self, held: Sequence[Num], unit: Sequence[Num]) -> Num:
        """The angle for strength, with the whole reaction riding on top of the ring."""
        height = self.basis.lengths[1]
        stiffness = let("K_r", racking(unit), "moment", "racking stiffness")
        holds = racking(held) + (self._feet[0] - self._feet[1] if self._feet else 0.0)
        first = let("γ_1", (self.overturning - holds) / stiffness, note="first-order sway")
        weight = self.basis.actions.reaction(self.girder_load)
        stability_index = let("θ_P", weight * height / stiffness, note="stability index")
        self.drift = abs(first) * drift_amplifier(stability_index)
        if not self.cases.strength:
            return first * drift_amplifier(stability_index)
        B2 = b2_amplifier(stability_index, self.basis.method(self.cases))
        notional = let("γ_N", NOTIONAL * stability_index * B2, note="notional sway, C2.2b and C2.3")
        self._notional = [abs(moment) * notional for moment in unit[:4]]
        return let("γ", first * B2, note="second-order sway")

    @cached_property
    def push(self) -> Num:
        """On one support, to the right."""
        load = self.basis.span.lateral_load(self.ring, self.cases)
        return let("H_e", self.basis.actions.reaction(load), "force", "lateral reaction")

    @cached_property
    def overturning(self) -> Num:
        return let("M_o", self.push * self.basis.session.tallest / 2, "moment", "overturning")

    @cached_property
    def end_reactions(self) -> list[tuple[Num, Num]]:
        """Each member's inward push on the corners at its start and at its end."""
        found = []
        for side, spans in enumerate(self._bays):
            start, end = beam.end_reactions(spans[0])
            end = beam.end_reactions(spans[-1])[1] if len(spans) > 1 else end
            if self.ring.kind == "bearing" and side in WEBS:
                # The web's shear comes down in the plate, inside the centroid: it tips the side in.
                member = self.members[side]
                lever = to_centroid(member) - member.thickness / 2
                thrust = self.bearings[side] * lever / member.length
                thrust = let(f"T_{member.mark}", thrust, "force", "from the web's eccentricity")
                start, end = (
                    (start + thrust, end - thrust)
                    if side == RIGHT
                    else (start - thrust, end + thrust)
                )
            found.append(
                (
                    let(f"R_i{side + 1}", start, "force", "reaction at the side's start"),
                    let(f"R_j{side + 1}", end, "force", "reaction at the side's end"),
                )
            )
        return found

    def _at_its_ends(self, side: Side) -> Iterator[Num]:
        """A member's compression at each end. It also gathers the reactions of neighbours that
        stand closer than it does."""
        spacing = self.ring.spacing
        for own, other in enumerate(((side - 1) % 4, (side + 1) % 4)):
            reaction = self.end_reactions[other][1 - own]
            if np.any(value_of(spacing[side]) > value_of(spacing[other])):
                reaction = reaction * maximum(spacing[side] / spacing[other], 1)
            if self._square_corners:
                yield reaction
                continue
            for angle in corner_angles(self.basis.session, (side + own) % 4):
                yield (reaction - self.end_reactions[side][own] * cos(angle)) / sin(angle)

    def by_statics(self, side: Side) -> Num:
        """The axial force. The plate takes the difference between the two ends, so the
        combinations that seek compression get the greater, and the others the lesser."""
        ends, near = list(self._at_its_ends(side)), self.cases.factor("near_support")
        most = worst(*ends)
        if side in WEBS:
            most = positive(most) + self.basis.span.web_force(self.ring, self.web_load, side)
        force = most if np.all(near) else near * most + (1 - near) * minimum(*ends)
        symbol = f"P{'″' * self.basis.span.as_printed(self.ring)}_{side + 1}"
        force = self.with_lateral(side, let(symbol, force, "force", "axial force, by statics"))
        if self._seated and side == BOTTOM:
            force = force + (2 * near - 1) * self._friction
            return let(f"P″_{side + 1}", force, "force", "with the friction")
        return force

    def with_lateral(self, side: Side, axial: Num) -> Num:
        """Added to compression in the combinations that seek it, and to tension in the others."""
        if not self.lateral:
            return axial
        if side in WEBS:
            added = (
                0.0
                if self.lateral == "bumpers"
                else self.overturning / self.basis.session.narrowest
            )
        else:
            added = self.push if side == BOTTOM and self.lateral != "bumpers" else self.push / 2
        force = axial + (2 * self.cases.factor("near_support") - 1) * abs(added)
        return let(f"P′_{side + 1}", force, "force", "with the lateral load")

    def end_moment(self, side: Side, end: int) -> Num:
        """Its size, at the start (0) or the end (1) of this member, with the corners stiff."""
        whole = self.beams[side]
        return _largest([abs(whole.end if end else whole.start)], self._either_way(side, end))

    def pipe_forces(self, role: str) -> list[Num]:
        if role in self.struts:
            return self.struts[role]
        force = diagonal_force(self.basis, self.ring, self.cases)
        return [force, -force]

    @cached_property
    def _bays(self) -> list[list[Beam]]:
        return [beam.bays(whole) for whole in self.beams]

    def forces(self, side: Side) -> Forces:
        if side not in self._forces:
            self._forces[side] = self._largest_forces(side)
        return self._forces[side]

    def _moments(self, side: Side) -> tuple[Num, Num]:
        sags, hogs = zip(*map(beam.extreme_moments, self._bays[side]), strict=True)
        added = worst(self._either_way(side, 0), self._either_way(side, 1))
        return _largest(sags, added), _largest(hogs, added)

    def _largest_forces(self, side: Side) -> Forces:
        """Soft corners shed moment to the span, and a stiffened corner is not soft: so both count."""
        whole, (sag, hog) = self.beams[side], self._moments(side)
        if self._softer:
            sag, hog = map(worst, (sag, hog), self._softer._moments(side))
        sag = let("M_pos", sag, "moment", "largest positive moment")
        hog = let("M_neg", hog, "moment", "largest negative moment")
        shears = [*map(beam.largest_shear, self._bays[side])]
        shear = let("V_r", _largest(shears), "force", "largest shear")
        # A strut is an end of a bay, where the rules look for yielding.
        ends = (sag, -hog) if whole.points else (whole.start, whole.end)
        return Forces(whole.load, self.axial[side], *ends, sag, hog, shear)


def analyses(basis: Basis, ring: Ring, cases: Cases) -> list[Analysis]:
    """A run's bearing ring may bear at one support and be held down at another."""
    found = [Analysis(basis, ring, cases)]
    if basis.session.is_simple_span or ring.kind != RingKind.BEARING:
        return found
    # If any combination of a group lifts, all of them are checked as lifted. The working is
    # traced for one combination alone, so it cannot tell whether another of its group lifted.
    if traced(*ring.thickness) or np.any(value_of(found[0].uplift)):
        found.append(Analysis(basis, ring, cases, lifted=True))
    return found


def _largest(values: Sequence[Num], added: Num = 0.0) -> Num:
    largest = worst(*values) if len(values) > 1 else values[0]
    return largest if isinstance(added, float) and not added else largest + added
