"""What a basis requires of stiffeners and pipes."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable

from ductwork_cli.checks.limit import Limit
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.shape_fields import no_rules_for
from ductwork_cli.mechanics.beams.section import composite
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, minimum, worst
from ductwork_cli.session import InputError, Problem
from ductwork_cli.shapes.profiles import as_set, profile_of

from .loads.loaded_duct import LoadedDuct
from .loads.seat_forces import is_guided
from .parts.box import clear_height
from .parts.ring import CorrodedPipe, Forces, Member, Ring

WEB_STIFFENER_CHECKS = (
    "web_stiffener_stiffness",
    "web_stiffener_area",
    "leaning_web_stiffener_area",
)


class MemberRules(ABC):
    FAMILIES: tuple[str, ...]  # of stiffeners that it has rules for
    SHAPE_PROPERTIES: tuple[str, ...]  # those that the rules use
    SOFT_CORNERS: bool  # whether strength must also hold with corners and webs that deform
    DEFLECTION_CLAUSE: str
    SLENDERNESS_CLAUSE: str

    def __init__(self, duct: LoadedDuct) -> None:
        self.duct, self.session, self.lengths = duct, duct.session, duct.lengths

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
    ) -> Iterable[Limit]: ...

    @abstractmethod
    def effective_width(self, ring: Ring, side: Side, steel: Steel) -> Num: ...

    @abstractmethod
    def proportion_limits(self, member: Member) -> Iterable[Limit]:
        """Limits that neither the load nor the corner angles enter."""

    @abstractmethod
    def strength_limits(self, member: Member, forces: Forces, cases: Cases) -> Iterable[Limit]: ...

    @abstractmethod
    def web_stiffener_limits(
        self, member: Member, cases: Cases, girder_load: Num
    ) -> Iterable[Limit]:
        """What a side stiffener owes its web. More `girder_load` must never ease these."""

    @abstractmethod
    def moment_ceilings(self, member: Member, cases: Cases) -> tuple[Num, Num]:
        """Sagging and hogging moments beyond which the member fails whatever else acts."""

    def room_for_bending(self, member: Member, cases: Cases) -> Num:
        """The most of those ceilings that axial force leaves, in any ring at least as heavy."""
        return 1.0

    def member(self, ring: Ring, side: Side, cases: Cases) -> Member:
        shape, mark, length = ring.shapes[side], str(side + 1), self.lengths[side]
        if shape.family not in self.FAMILIES:
            message = no_rules_for(self.session.basis, shape.family, self.FAMILIES)
            raise InputError([Problem(f"{ring.kind}.family", message)])
        steel = self.duct.steel("stiffeners", cases, worst(shape.tf, shape.tw))
        skin = self.duct.steel("plate", cases)
        width, thickness = self.effective_width(ring, side, skin), ring.thickness[side]
        shape = as_set(shape, self.session.stiffeners.angle_seat, mark)
        acting = profile_of(shape.family).acting(shape, mark)
        section = composite(*acting, shape.d, width, thickness, mark)
        restrained = self.session.stiffeners.plate_restraint
        braces = self.session.stiffeners.unbraced_length
        unbraced = length if not braces or braces[side] is None else minimum(braces[side], length)
        swaying = ring.kind == "bearing" and self.session.bearing.lateral == "frame"
        return Member(
            ring,
            side,
            mark,
            shape,
            thickness,
            length,
            unbraced,
            section,
            steel,
            skin,
            restrained,
            swaying,
        )

    def web_height(self, ring: Ring, side: Side) -> Num:
        return clear_height(self.lengths, [angle.d for angle in ring.angles], side)


def least_compression(duct: LoadedDuct, ring: Ring, side: Side, cases: Cases) -> Num:
    """The part of `Analysis.by_statics` that a side member carries whatever its neighbours do."""
    session, force = (
        duct.session,
        duct.span.web_force(ring, duct.span.girder_load(ring, cases), side),
    )
    if ring.kind == "bearing" and is_guided(session):
        push = duct.actions.reaction(abs(duct.span.lateral_load(ring, cases)))
        force = force + push * duct.session.tallest / 2 / duct.session.narrowest
    return cases.factor("near_support") * force
