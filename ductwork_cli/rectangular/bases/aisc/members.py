"""Which rule of AISC 360-22 goes to which member."""

from collections.abc import Iterable, Iterator

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.c_stability import b1_amplifier
from ductwork_cli.codes.aisc360_22.e_compression import (
    STIFFENED,
    effective_width,
    elastic_column_stress,
    nominal_column_stress,
)
from ductwork_cli.codes.aisc360_22.h_combined import interaction
from ductwork_cli.codes.design_method import DesignMethod
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.sides import WEBS, Side
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, let, minimum, value_of, where, worst
from ductwork_cli.rectangular.rules.loads.loaded_duct import LoadedDuct
from ductwork_cli.rectangular.rules.member_rules import MemberRules, least_compression
from ductwork_cli.rectangular.rules.parts.box import shear_factor
from ductwork_cli.rectangular.rules.parts.ring import CorrodedPipe, Forces, Member, Ring

from . import girder, stiffeners


class AiscMembers(MemberRules):
    FAMILIES = ("WT", "W", "C", "L", "FB", "MC", "HSS")
    DEFLECTION_CLAUSE = "Beam-column, under service load"
    SLENDERNESS_CLAUSE = "AISC 360-22 E2, user note"
    SHAPE_PROPERTIES = ("area", "d", "bf", "tf", "tw", "y", "Ix", "Zx", "Iy", "J", "Cw")
    SOFT_CORNERS = True

    def __init__(self, duct: LoadedDuct, method: DesignMethod) -> None:
        super().__init__(duct)
        self.method = method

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
        elastic = elastic_column_stress(slenderness, steel.E)
        nominal = let("P_n", nominal_column_stress(elastic, steel.Fy) * tube.area, "force", "E3-1")
        bending = moment / self.method.available(steel.Fy * tube.section_modulus)
        bending = let("R_b", bending, note="Mr/Mc, held to first yield")
        B1 = b1_amplifier(push, elastic * tube.area, self.method)
        axial = let("R_a", push / self.method.available(nominal), note="Pr/Pc")
        usage = interaction(axial, where(value_of(B1) < np.inf, B1 * bending, np.inf))
        yield Limit(
            "compression",
            "Compression with bending",
            "AISC 360-22 H1, with E3",
            worst(axial, usage),
        )
        axial = let("R_t", pull / self.method.available(steel.Fy * tube.area), note="Pr/Pc, D2-1")
        yield Limit(
            "tension",
            "Tension with bending",
            "AISC 360-22 H1, with D2",
            worst(axial, interaction(axial, bending)),
        )

    def effective_width(self, ring: Ring, side: Side, steel: Steel) -> Num:
        thickness, symbol = ring.thickness[side], f"b_e{side + 1}"
        if ring.kind == "bearing":
            return let(symbol, 12 * thickness, "size", "effective plate, J10.8")
        width = effective_width(ring.spacing[side], thickness, STIFFENED, steel.E, steel.Fy)
        return let(
            symbol, minimum(width, self.lengths[side] / 4), "size", "effective plate, E7 at Fy"
        )

    def proportion_limits(self, member: Member) -> Iterable[Limit]:
        return stiffeners.rules_for(member).proportions(member.side in WEBS)

    def strength_limits(self, member: Member, forces: Forces, cases: Cases) -> Iterable[Limit]:
        return stiffeners.strength_limits(member, forces, self.method)

    def web_stiffener_limits(
        self, member: Member, cases: Cases, girder_load: Num
    ) -> Iterator[Limit]:
        height, shear = (
            self.web_height(member.ring, member.side),
            self.duct.actions.web_shear(shear_factor(self.session, member.side) * girder_load),
        )
        yield girder.web_stiffness(member, height, shear, self.method)

    def moment_ceilings(self, member: Member, cases: Cases) -> tuple[Num, Num]:
        rules = stiffeners.rules_for(member)
        sag, hog = rules.sagging(), rules.hogging()
        return self.method.available(sag), self.method.available(hog)

    def room_for_bending(self, member: Member, cases: Cases) -> Num:
        if member.side not in WEBS or not cases.strength:
            return 1.0
        push = least_compression(self.duct, member.ring, member.side, cases)
        return stiffeners.room_for_bending(member, push, self.method)
