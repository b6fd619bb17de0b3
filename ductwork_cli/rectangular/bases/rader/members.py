"""Which rule of Rader's goes to which member."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from ductwork_cli.checks.limit import Limit, second_look
from ductwork_cli.codes.aisc_asd import allowables
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.shape_fields import RADER_FAMILIES
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, let, sqrt, value_of, where
from ductwork_cli.rectangular.rules.member_rules import MemberRules
from ductwork_cli.rectangular.rules.parts.box import shear_factor
from ductwork_cli.rectangular.rules.parts.ring import CorrodedPipe, Forces, Member, Ring

from . import stiffeners
from .softer_steel import LOWER_MODULUS, similar_steel, softening


class RaderMembers(MemberRules):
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
        increase = stiffeners.INCREASE[cases.condition]
        axial = let("f_a", push / tube.area, "stress", "axial stress")
        allowed = let("F_b", 0.6 * increase * steel.Fy, "stress", "basic allowable stress")
        bending = let("R_b", moment / (tube.section_modulus * allowed), note="bending share")
        column = increase * allowables.column_stress(slenderness, steel)
        euler = increase * allowables.euler_stress(slenderness, steel.E)
        usage = axial / column + where(axial < euler, bending / (1 - axial / euler), np.inf)
        yield Limit("compression", "Compression with bending", "AISC 1978 1.6-1a", usage)
        yield Limit(
            "tension",
            "Tension with bending",
            "AISC 1978 1.6.2",
            pull / (tube.area * allowed) + bending,
        )

    def effective_width(self, ring: Ring, side: Side, steel: Steel) -> Num:
        thickness, symbol = ring.thickness[side], f"b_e{side + 1}"
        if ring.kind == "bearing":
            return let(symbol, 12 * thickness, "size", "effective plate, AISC 1.10.5.1")
        width = 1.5 * thickness * sqrt(steel.E / steel.Fy)
        return let(symbol, width, "size", "effective plate, §4.1")

    def _continuous(self, member: Member) -> bool:
        return bool(self.session.stiffeners.weld[member.side] == "continuous")

    def proportion_limits(self, member: Member) -> Iterator[Limit]:
        yield stiffeners.slender_flange(member)

    def strength_limits(self, member: Member, forces: Forces, cases: Cases) -> Iterator[Limit]:
        rules = partial(
            stiffeners.strength_limits,
            condition=cases.condition,
            continuous=self._continuous(member),
        )
        yield from (limits := list(rules(member, forces)))
        if (e := softening(member.steel)) is not None:
            scaled = member._replace(
                steel=similar_steel(member.steel, e), plate=similar_steel(member.plate, e)
            )
            harder = rules(scaled, Forces(*(force / e for force in forces)))
            yield second_look(LOWER_MODULUS, "similarity", limits, harder)

    def web_stiffener_limits(
        self, member: Member, cases: Cases, girder_load: Num
    ) -> Iterator[Limit]:
        if cases.condition == "normal":
            height = self.web_height(member.ring, member.side)
            yield stiffeners.web_stiffness(member, height)
            load = girder_load * self.session.duct.span
            yield (usual := stiffeners.web_area(member, height, load))
            if value_of(leaning := shear_factor(self.session, member.side)) > 1:
                harder = stiffeners.web_area(member, height, leaning * load)
                name = "leaning_web_stiffener_area", "Area as a web stiffener, with its lean"
                yield second_look(name, "statics", [usual], [harder])

    def moment_ceilings(self, member: Member, cases: Cases) -> tuple[Num, Num]:
        return stiffeners.moment_ceilings(member, cases.condition, self._continuous(member))
