"""Which rule of Rader's goes to which member."""

from collections.abc import Iterator

import numpy as np

from ductwork_cli.checks.limit import Limit, LimitName, second_look
from ductwork_cli.codes.aisc_asd import allowables
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.common.schema.shape_fields import RADER_FAMILIES
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, let, sqrt, value_of, where
from ductwork_cli.rectangular.rules.member_rules import MemberRules
from ductwork_cli.rectangular.rules.parts.box import shear_factor
from ductwork_cli.rectangular.rules.parts.ring import CorrodedPipe, Forces, Member, Ring

from . import stiffeners, web_stiffeners
from .softer_steel import LOWER_MODULUS, modulus_ratio, similar_steel


class RaderMembers(MemberRules):
    """Stiffeners and pipes, by the AISC Specification of 1978."""

    FAMILIES = RADER_FAMILIES
    DEFLECTION_CLAUSE = "Rader §5.5"
    SLENDERNESS_CLAUSE = "AISC 1978 1.8.4"
    SHAPE_PROPERTIES = ("area", "d", "bf", "tf", "tw", "y", "Ix")
    SOFT_CORNERS = False

    def pipe_limits(
        self,
        tube: CorrodedPipe,
        steel: Steel,
        slenderness: Num,
        push: Num,
        pull: Num,
        moment: Num,
        cases: Cases,
    ) -> Iterator[Limit]:
        """Yields a pipe's limits under its largest compression and tension, each with its moment."""
        increase = stiffeners.INCREASE[cases.condition]
        fa = let("f_a", push / tube.area, "stress", "axial stress")
        basic = let("F_b", 0.6 * increase * steel.Fy, "stress", "basic allowable stress")
        bending_ratio = let("R_b", moment / (tube.section_modulus * basic), note="bending share")
        Fa = increase * allowables.column_stress(slenderness, steel)
        euler = increase * allowables.euler_stress(slenderness, steel.E)
        amplified = where(fa < euler, bending_ratio / (1 - fa / euler), np.inf)
        yield Limit(
            "compression", "Compression with bending", "AISC 1978 1.6-1a", fa / Fa + amplified
        )
        tension_ratio = pull / (tube.area * basic)
        yield Limit(
            "tension", "Tension with bending", "AISC 1978 1.6.2", tension_ratio + bending_ratio
        )

    def effective_width(self, ring: Ring, side: Side, steel: Steel) -> Num:
        """The width of plate, of this `steel`, that acts with the stiffener on this side."""
        thickness = ring.thickness[side]
        symbol = f"b_e{side + 1}"
        if ring.kind == RingKind.BEARING:
            return let(symbol, 12 * thickness, "size", "effective plate, AISC 1.10.5.1")
        width = 1.5 * thickness * sqrt(steel.E / steel.Fy)
        return let(symbol, width, "size", "effective plate, §4.1")

    def _has_continuous_weld(self, member: Member) -> bool:
        return bool(self.session.stiffeners.weld[member.side] == "continuous")

    def proportion_limits(self, member: Member) -> Iterator[Limit]:
        yield stiffeners.slender_flange(member)

    def strength_limits(self, member: Member, forces: Forces, cases: Cases) -> Iterator[Limit]:
        """Yields the limits as printed and, if the modulus is low, a gate that allows for it."""
        continuous = self._has_continuous_weld(member)
        as_printed = list(stiffeners.strength_limits(member, forces, cases.condition, continuous))
        yield from as_printed
        ratio = modulus_ratio(member.steel)
        if ratio is None:
            return
        similar_member = member._replace(
            steel=similar_steel(member.steel, ratio), plate=similar_steel(member.plate, ratio)
        )
        similar_forces = Forces(*(force / ratio for force in forces))
        scaled = stiffeners.strength_limits(
            similar_member, similar_forces, cases.condition, continuous
        )
        yield second_look(LOWER_MODULUS, "similarity", usual=as_printed, harder=scaled)

    def web_stiffener_limits(
        self, member: Member, cases: Cases, girder_load: Num
    ) -> Iterator[Limit]:
        """Yields the stiffness and the area that a side stiffener owes its web, in normal operation.

        A side that leans carries more shear than §4.7 assumes, so it gets a further gate.
        """
        if cases.condition != "normal":
            return
        height = self.web_height(member.ring, member.side)
        yield web_stiffeners.stiffness_limit(member, height)
        total_load = girder_load * self.session.duct.span
        as_printed = web_stiffeners.area_limit(member, height, total_load)
        yield as_printed
        lean_factor = shear_factor(self.session, member.side)
        if value_of(lean_factor) > 1:
            with_lean = web_stiffeners.area_limit(member, height, lean_factor * total_load)
            name = LimitName("leaning_web_stiffener_area", "Area as a web stiffener, with its lean")
            yield second_look(name, "statics", usual=[as_printed], harder=[with_lean])

    def moment_ceilings(self, member: Member, cases: Cases) -> tuple[Num, Num]:
        return stiffeners.moment_ceilings(
            member, cases.condition, self._has_continuous_weld(member)
        )
