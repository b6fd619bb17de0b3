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
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import WEBS, Side
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, let, minimum, value_of, where, worst
from ductwork_cli.rectangular.rules.loads.loaded_duct import LoadedDuct
from ductwork_cli.rectangular.rules.member_rules import MemberRules, least_compression
from ductwork_cli.rectangular.rules.parts.box import shear_factor
from ductwork_cli.rectangular.rules.parts.ring import CorrodedPipe, Forces, Member, Ring

from . import stiffeners, web_stiffeners


class AiscMembers(MemberRules):
    """Stiffeners and pipes, by AISC 360-22."""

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
        """Yields a pipe's limits under its largest compression and tension, each with its moment.

        Each ratio is at least Pr/Pc, which H1-1b would halve under a light load.
        """
        available = self.method.available
        bending_ratio = moment / available(steel.Fy * tube.section_modulus)
        bending_ratio = let("R_b", bending_ratio, note="Mr/Mc, held to first yield")

        Fe = elastic_column_stress(slenderness, steel.E)
        Pn = let("P_n", nominal_column_stress(Fe, steel.Fy) * tube.area, "force", "E3-1")
        compression_ratio = let("R_a", push / available(Pn), note="Pr/Pc")
        B1 = b1_amplifier(push, Fe * tube.area, self.method)
        # An upright pipe may have no moment, and infinity times zero is not a number.
        amplified = where(value_of(B1) < np.inf, B1 * bending_ratio, np.inf)
        ratio = worst(compression_ratio, interaction(compression_ratio, amplified))
        yield Limit("compression", "Compression with bending", "AISC 360-22 H1, with E3", ratio)

        tension_ratio = let("R_t", pull / available(steel.Fy * tube.area), note="Pr/Pc, D2-1")
        ratio = worst(tension_ratio, interaction(tension_ratio, bending_ratio))
        yield Limit("tension", "Tension with bending", "AISC 360-22 H1, with D2", ratio)

    def effective_width(self, ring: Ring, side: Side, steel: Steel) -> Num:
        """The width of plate, of this `steel`, that acts with the stiffener on this side."""
        thickness = ring.thickness[side]
        symbol = f"b_e{side + 1}"
        if ring.kind == RingKind.BEARING:
            return let(symbol, 12 * thickness, "size", "effective plate, J10.8")
        by_buckling = effective_width(
            ring.spacing[side], thickness, STIFFENED, steel.E, stress=steel.Fy
        )
        by_shear_lag = self.lengths[side] / 4
        return let(symbol, minimum(by_buckling, by_shear_lag), "size", "effective plate, E7 at Fy")

    def proportion_limits(self, member: Member) -> Iterable[Limit]:
        return stiffeners.rules_for(member).proportions(is_web_stiffener=member.side in WEBS)

    def strength_limits(self, member: Member, forces: Forces, cases: Cases) -> Iterable[Limit]:
        return stiffeners.strength_limits(member, forces, self.method)

    def web_stiffener_limits(
        self, member: Member, cases: Cases, girder_load: Num
    ) -> Iterator[Limit]:
        """Yields the stiffness that a side stiffener owes its web."""
        height = self.web_height(member.ring, member.side)
        shear = self.duct.actions.web_shear(shear_factor(self.session, member.side) * girder_load)
        yield web_stiffeners.stiffness_limit(member, height, shear, self.method)

    def moment_ceilings(self, member: Member, cases: Cases) -> tuple[Num, Num]:
        rules = stiffeners.rules_for(member)
        return self.method.available(rules.sagging_strength()), self.method.available(
            rules.hogging_strength()
        )

    def room_for_bending(self, member: Member, cases: Cases) -> Num:
        """The part of the ceilings that is left. Only a side member is sure to be compressed."""
        if member.side not in WEBS or not cases.strength:
            return 1.0
        compression = least_compression(self.duct, member.ring, member.side, cases)
        return stiffeners.room_for_bending(member, compression, self.method)
