"""Loads along the duct, and the axial forces in a ring, by Rader's §2.6.2."""

from __future__ import annotations

import numpy as np

from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import TOP, WEBS, Side, next_side, previous_side
from ductwork_cli.mechanics.terms import Num, let, maximum, total, value_of, weighted
from ductwork_cli.rectangular.rules.loads.side_loads import if_used
from ductwork_cli.rectangular.rules.loads.span_loads import SpanLoads
from ductwork_cli.rectangular.rules.parts import pipes
from ductwork_cli.rectangular.rules.parts.ring import Ring


class RaderSpanLoads(SpanLoads):
    """The 1986 approximations, for a ring that they cover. Any other ring goes by statics."""

    def gravity_load(self, ring: Ring, cases: Cases) -> Num:
        """The load on a unit length of duct. Maintenance load and snow do not act together."""
        gravity = self.gravity(ring)
        load = gravity.dead + maximum(gravity.live, gravity.snow) + gravity.ash
        return let("w_g", load, "line load", "gravity load along the duct, §2.6.2.2")

    def follows_1986_text(self, ring: Ring) -> bool:
        """Whether the procedure covers this ring: it has no struts, lateral load or offset."""
        if ring.strutted:
            return False
        if ring.kind != RingKind.BEARING:
            return True
        bearing = self.session.bearing
        return not bearing.lateral and bearing.offset is None

    def _printed_dead_load(self, ring: Ring) -> Num:
        """The dead load of §2.6.2.2: as if this ring stood at this spacing all along the duct."""
        walls = total(
            self.loads.stiffener_dead_load(ring, side) * self.lengths[side] / ring.spacing[side]
            for side in Side
        )
        dead = walls + total(angle.weight for angle in ring.angles)
        for role, pipe in ring.pipes.items():
            length = pipes.count(ring, role) * pipes.length(self.lengths, role)
            dead = dead + pipe.weight * length / ring.spacing[TOP]
        return let("w_DR", dead, "line load", "Rader's approximate dead load, §2.6.2.2")

    def printed_axial(self, ring: Ring, side: Side, cases: Cases, gravity_load: Num) -> Num:
        """The compression in one member by §2.6.2.1, in the axial sets A to D of §2.7.

        It comes from the gas on the member's two neighbours. Near a support a side member also
        takes the web's shear, and gets no relief from pressure.
        """
        vacuum, pressure = self.loads.gas(cases)
        near_support = cases.factor("near_support") if side in WEBS else 0.0
        pressure_factor = cases.factor("pressure") * (1 - near_support)
        inward_gas = weighted((cases.factor("vacuum"), vacuum), (-pressure_factor, pressure))
        neighbours = self.lengths[previous_side(side)] + self.lengths[next_side(side)]
        from_gas = inward_gas * ring.spacing[side] * neighbours / 4
        from_web = if_used(near_support, lambda: self.web_force(ring, gravity_load))
        return let(f"P_{side + 1}", from_gas + from_web, "force", "axial force")

    def hung_weight(self, ring: Ring) -> Num:
        return self.session.loads.bracing_weight if self.follows_1986_text(ring) else 0.0

    def dead_load(self, ring: Ring) -> Num:
        return (
            self._printed_dead_load(ring)
            if self.follows_1986_text(ring)
            else self.billed_load(ring)
        )

    def printed_axials(self, ring: Ring, cases: Cases, girder_load: Num) -> list[Num] | None:
        """The compression in each member by §2.6.2.1, or None if that does not cover the ring."""
        if not self.follows_1986_text(ring):
            return None
        # The girder's load has any wind that presses it down, which the procedure leaves out.
        has_wind = np.any(value_of(self.wind_down(cases)))
        load = self.gravity_load(ring, cases) if has_wind else girder_load
        return [self.printed_axial(ring, side, cases, load) for side in Side]
