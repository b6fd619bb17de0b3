"""What a basis requires of stiffeners and pipes."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable

from ductwork_cli.checks.limit import Limit
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.common.schema.shape_fields import no_rules_for
from ductwork_cli.mechanics.beams.section import composite
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, minimum, worst
from ductwork_cli.session import InputError, Problem
from ductwork_cli.shapes.profiles import as_set_on_plate, profile_of

from .loads.loaded_duct import LoadedDuct
from .loads.seat_forces import is_guided
from .parts.box import clear_height
from .parts.ring import CorrodedPipe, Forces, Member, Ring

# The ids of the limits that `web_stiffener_limits` may give.
WEB_STIFFENER_CHECKS = (
    "web_stiffener_stiffness",
    "web_stiffener_area",
    "leaning_web_stiffener_area",
)


class MemberRules(ABC):
    """A basis's rules for the members of a ring, given the forces that the analysis finds."""

    FAMILIES: tuple[str, ...]  # of stiffeners that it has rules for
    SHAPE_PROPERTIES: tuple[str, ...]  # those that the rules use
    SOFT_CORNERS: bool  # whether strength must also hold with corners and webs that deform
    DEFLECTION_CLAUSE: str
    SLENDERNESS_CLAUSE: str

    def __init__(self, duct: LoadedDuct) -> None:
        self.duct = duct
        self.session = duct.session
        self.lengths = duct.lengths

    @abstractmethod
    def pipe_limits(
        self,
        tube: CorrodedPipe,
        steel: Steel,
        slenderness: Num,
        push: Num,
        pull: Num,
        moment: Num,
        cases: Cases,
    ) -> Iterable[Limit]:
        """The limits on a pipe's strength. `push` is its largest compression and `pull` its largest
        tension, both as sizes; `moment` is from its own weight."""

    @abstractmethod
    def effective_width(self, ring: Ring, side: Side, steel: Steel) -> Num:
        """The width of plate, of this `steel`, that acts with a stiffener."""

    @abstractmethod
    def proportion_limits(self, member: Member) -> Iterable[Limit]:
        """The limits on a member that neither the load nor the corner angles enter."""

    @abstractmethod
    def strength_limits(self, member: Member, forces: Forces, cases: Cases) -> Iterable[Limit]:
        """The limits on a member's strength under these forces."""

    @abstractmethod
    def web_stiffener_limits(
        self, member: Member, cases: Cases, girder_load: Num
    ) -> Iterable[Limit]:
        """The limits on a side member as a stiffener of the duct's web. A search relies on more
        `girder_load` never easing them."""

    @abstractmethod
    def moment_ceilings(self, member: Member, cases: Cases) -> tuple[Num, Num]:
        """The sagging and the hogging moment beyond which the member fails, whatever else acts."""

    def room_for_bending(self, member: Member, cases: Cases) -> Num:
        """The largest fraction of the `moment_ceilings` that axial force can leave for bending,
        in this ring or in any heavier one."""
        return 1.0

    def member(self, ring: Ring, side: Side, cases: Cases) -> Member:
        """One side of a ring, with the steels and the effective section of these combinations.

        It raises an InputError if the basis has no rules for the shape's family.
        """
        session = self.session
        rolled = ring.shapes[side]
        if rolled.family not in self.FAMILIES:
            message = no_rules_for(session.basis, rolled.family, self.FAMILIES)
            raise InputError([Problem(f"{ring.kind}.family", message)])
        mark = str(side + 1)
        plate_steel = self.duct.steel("plate", cases)
        width = self.effective_width(ring, side, plate_steel)
        thickness = ring.thickness[side]
        shape = as_set_on_plate(rolled, session.stiffeners.angle_seat, mark)
        area, inertia, centroid = profile_of(shape.family).acting_section(shape, mark)
        return Member(
            ring=ring,
            side=side,
            mark=mark,
            shape=shape,
            thickness=thickness,
            length=self.lengths[side],
            unbraced=self._unbraced_length(side),
            section=composite(area, inertia, centroid, shape.d, width, thickness, mark),
            steel=self.duct.steel("stiffeners", cases, worst(rolled.tf, rolled.tw)),
            plate=plate_steel,
            may_use_plate=session.stiffeners.plate_restraint,
            swaying=ring.kind == RingKind.BEARING and session.bearing.lateral == "frame",
        )

    def _unbraced_length(self, side: Side) -> Num:
        between_braces = self.session.stiffeners.unbraced_length
        if not between_braces or between_braces[side] is None:
            return self.lengths[side]
        return minimum(between_braces[side], self.lengths[side])

    def web_height(self, ring: Ring, side: Side) -> Num:
        """The height of the duct's web between its corner angles."""
        return clear_height(self.lengths, [angle.d for angle in ring.angles], side)


def least_compression(duct: LoadedDuct, ring: Ring, side: Side, cases: Cases) -> Num:
    """The compression that a side member carries near a support, whatever its neighbours do.

    It is the part of `Analysis.by_statics` that comes from the web's shear and from overturning.
    """
    session = duct.session
    force = duct.span.web_force(ring, duct.span.girder_load(ring, cases), side)
    if ring.kind == RingKind.BEARING and is_guided(session):
        lateral_reaction = duct.actions.reaction(abs(duct.span.lateral_load(ring, cases)))
        force = force + lateral_reaction * session.tallest / 2 / session.narrowest
    return cases.factor("near_support") * force
