"""Step 5: the steps put together, and each member's largest forces.

The model, the numbering and the signs are in this folder's `__init__.py`.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.beams import beam
from ductwork_cli.mechanics.beams.beam import Beam
from ductwork_cli.mechanics.sides import BOTTOM, Side, next_side, previous_side
from ductwork_cli.mechanics.terms import Num, let, positive, traced, value_of, worst
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks.pipe_checks import diagonal_force
from ductwork_cli.rectangular.rules.parts.flexibility import BENDING_ONLY, flexibility
from ductwork_cli.rectangular.rules.parts.ring import Forces, Ring

from .axial_forces import EndReactions, axial_force, end_reactions
from .frame import FrameSolution, needs_flexibility_method
from .ring_loads import LoadedRing
from .seat_moments import SeatMoments, has_seat_forces, seat_moments, with_share_of_seat_moments

# The two ends of a member, which runs clockwise.
START = 0
END = 1


class LargestMoments(NamedTuple):
    """The sizes of a member's largest positive and largest negative moment."""

    sagging: Num
    hogging: Num


class RingAnalysis:
    """One ring solved in one group of combinations: all that its checks and connections read.

    Lists are by side. With `lifted`, a bearing ring stands at a support that holds the duct down.
    A search makes a great many of these, so whatever not every check needs is worked out only
    when it is first asked for.
    """

    def __init__(self, basis: Basis, ring: Ring, cases: Cases, lifted: bool = False) -> None:
        loaded = LoadedRing(basis, ring, cases, lifted)
        self.basis = basis
        self.ring = ring
        self.cases = cases
        self.members = loaded.members
        self.loads = loaded.member_loads
        self.girder_load = loaded.girder_load
        self.lateral = loaded.lateral
        self._loaded = loaded
        self._frame = _main_frame(loaded)
        self._soft_frame = _frame_with_soft_corners(loaded)
        self._forces: dict[Side, Forces] = {}

    # The loads; `LoadedRing` describes them.

    @property
    def uplift(self) -> Num:
        return self._loaded.uplift

    @property
    def web_load(self) -> Num:
        return self._loaded.web_load

    @property
    def lateral_reaction(self) -> Num:
        return self._loaded.lateral_reaction

    @property
    def overturning(self) -> Num:
        return self._loaded.overturning

    @property
    def bearing_reactions(self) -> dict[Side, Num]:
        return self._loaded.bearing_reactions

    # The main frame's solution.

    @property
    def beams(self) -> list[Beam]:
        """Each member with its loads and its end moments, for strength."""
        return self._frame.beams

    @cached_property
    def beams_for_deflection(self) -> list[Beam]:
        """Each member with end moments that allow for its compression, for deflection."""
        return self._frame.beams_under_compression(self.euler_ratios)

    @property
    def drift(self) -> Num:
        """The size of the angle of sway, for the limit on drift."""
        return self._frame.sway.drift

    @property
    def strut_forces(self) -> Mapping[str, list[Num]]:
        """The compression in each strut, by role."""
        return self._frame.strut_forces

    def pipe_forces(self, role: str) -> list[Num]:
        """The compressions in the "vertical", "horizontal" or "diagonal" pipes.

        A diagonal's force acts either way, so it is listed with both signs.
        """
        if role in self.strut_forces:
            return self.strut_forces[role]
        force = diagonal_force(self.basis, self.ring, self.cases)
        return [force, -force]

    # Axial forces.

    @cached_property
    def end_reactions(self) -> list[EndReactions]:
        """Each member's inward push on the corners at its start and at its end."""
        return [end_reactions(self._loaded, side, self._frame.bays[side]) for side in Side]

    def axial_by_statics(self, side: Side) -> Num:
        """A member's compression, from its neighbours' end reactions."""
        return axial_force(self._loaded, side, self.end_reactions)

    @cached_property
    def axial(self) -> list[Num]:
        """Each member's compression: by Rader's 1986 formulas where they apply, or else by statics.

        Where they apply, ring_checks.py checks the member under `axial_by_statics` as well.
        """
        printed = self.basis.span.printed_axials(self.ring, self.cases, self.girder_load)
        return printed or [self.axial_by_statics(side) for side in Side]

    @cached_property
    def euler_ratios(self) -> list[Num]:
        """Each member's compression over its Euler load.

        Tension is ignored, since it only lessens deflection (Rader §5.5.2).
        """
        ratios = []
        for member, force in zip(self.members, self.axial, strict=True):
            stiffness = member.steel.E * member.section.inertia
            ratio = beam.euler_ratio(positive(force), member.length, stiffness)
            ratios.append(let(f"α_{member.mark}", ratio, note="part of the Euler load"))
        return ratios

    # What a member and its connections are checked for.

    def forces(self, side: Side) -> Forces:
        """A member's load and axial force, with its largest moments and shear."""
        if side not in self._forces:
            self._forces[side] = self._largest_forces(side)
        return self._forces[side]

    def end_moment(self, side: Side, end: int) -> Num:
        """The size of the moment at the `START` or the `END` of a member, with stiff corners."""
        member = self.beams[side]
        moment = member.end if end == END else member.start
        return _plus(abs(moment), self._reversible_moment(self._frame, side, end))

    def _largest_forces(self, side: Side) -> Forces:
        sagging, hogging = self._largest_moments(self._frame, side)
        if self._soft_frame is not None:
            soft = self._largest_moments(self._soft_frame, side)
            sagging = worst(sagging, soft.sagging)
            hogging = worst(hogging, soft.hogging)
        sagging = let("M_pos", sagging, "moment", "largest positive moment")
        hogging = let("M_neg", hogging, "moment", "largest negative moment")
        shear = _largest([beam.largest_shear(bay) for bay in self._frame.bays[side]])

        member = self.beams[side]
        if member.points:
            # The 1986 rules check yielding under the end moments (AISC 1978, formula 1.6-1b). Each
            # strut ends a bay, so the largest moment of each sign is passed as an end moment.
            start_moment = sagging
            end_moment = -hogging
        else:
            start_moment = member.start
            end_moment = member.end
        return Forces(
            load=member.load,
            axial=self.axial[side],
            start=start_moment,
            end=end_moment,
            sag=sagging,
            hog=hogging,
            shear=let("V_r", shear, "force", "largest shear"),
        )

    def _largest_moments(self, frame: FrameSolution, side: Side) -> LargestMoments:
        """A member's largest moments in any bay of one frame, each with the larger of the
        reversible moments at its two ends added."""
        by_bay = [LargestMoments(*beam.extreme_moments(bay)) for bay in frame.bays[side]]
        reversible = worst(
            self._reversible_moment(frame, side, START),
            self._reversible_moment(frame, side, END),
        )
        return LargestMoments(
            sagging=_plus(_largest([bay.sagging for bay in by_bay]), reversible),
            hogging=_plus(_largest([bay.hogging for bay in by_bay]), reversible),
        )

    def _reversible_moment(self, frame: FrameSolution, side: Side, end: int) -> Num:
        """The size of the moment at one end of a member that may have either sign.

        It comes from the notional load of a ring that sways, and from the forces at the seats.
        """
        if end == START:
            corner = side
            neighbour = previous_side(side)
        else:
            corner = next_side(side)
            neighbour = next_side(side)
        notional = frame.sway.notional_moments[corner]
        is_lower_corner = BOTTOM in (side, neighbour)
        if not is_lower_corner or self._seat_moments is None:
            return notional
        return with_share_of_seat_moments(
            notional, self._loaded, self._seat_moments, side, neighbour
        )

    @cached_property
    def _seat_moments(self) -> SeatMoments | None:
        return seat_moments(self._loaded) if has_seat_forces(self._loaded) else None


def _main_frame(loaded: LoadedRing) -> FrameSolution:
    """The solution that gives the shears, axial forces, strut forces and deflections.

    For strength the members only bend. For deflection their webs shear and the corners deform too.
    The 1986 procedure checks both in one group, which therefore has bending alone.
    """
    if loaded.cases.strength:
        return FrameSolution(loaded, BENDING_ONLY)
    # A rigid ring's members bend as far as their neighbours' centre lines. The flexibility method
    # cannot take those longer spans, so it keeps the inside lengths and has softer corners instead.
    inside_lengths = needs_flexibility_method(loaded)
    return FrameSolution(loaded, flexibility(loaded.members, inside_lengths))


def _frame_with_soft_corners(loaded: LoadedRing) -> FrameSolution | None:
    """A second solution for the strength of a rigid ring, with corners and members' webs that deform.

    Soft corners shed moment to the span, but a corner with a stiffening plate across its mitre
    deforms less. So a member takes the larger moment of the two solutions, which have the same
    spans. It is None if the basis does not ask for it.
    """
    if not (loaded.cases.strength and loaded.ring.rigid and loaded.basis.members.SOFT_CORNERS):
        return None
    return FrameSolution(loaded, flexibility(loaded.members, inside_lengths=True), suffix="f")


def analyses(basis: Basis, ring: Ring, cases: Cases) -> list[RingAnalysis]:
    """The analyses that a ring must pass in one group of combinations.

    There is one, except that a run's bearing ring may bear at one support and be held down at
    another. A run is any duct but a plain simple span, such as one with an overhang or several spans.
    """
    bearing_down = RingAnalysis(basis, ring, cases)
    if basis.session.is_simple_span or ring.kind != RingKind.BEARING:
        return [bearing_down]
    # If any combination of a group lifts, all of them are checked as lifted. The working is
    # traced for one combination alone, so it cannot tell whether another of its group lifted.
    if traced(*ring.thickness) or np.any(value_of(bearing_down.uplift)):
        return [bearing_down, RingAnalysis(basis, ring, cases, lifted=True)]
    return [bearing_down]


def _largest(values: Sequence[Num]) -> Num:
    return worst(*values) if len(values) > 1 else values[0]


def _plus(value: Num, added: Num) -> Num:
    """The sum, which spares an array its copy in the usual case that nothing is added."""
    if isinstance(added, float) and added == 0:
        return value
    return value + added
