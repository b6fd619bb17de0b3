"""Loads along the duct, and the axial forces in a ring, by Rader's §2.6.2."""

from __future__ import annotations

import numpy as np

from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.sides import TOP, WEBS, Side
from ductwork_cli.mechanics.terms import Num, let, maximum, total, value_of, weighted
from ductwork_cli.rectangular.rules.loads.side_loads import if_used
from ductwork_cli.rectangular.rules.loads.span_loads import SpanLoads
from ductwork_cli.rectangular.rules.parts import pipes
from ductwork_cli.rectangular.rules.parts.ring import Ring


class RaderSpanLoads(SpanLoads):
    def gravity_load(self, ring: Ring, cases: Cases) -> Num:
        dead, live, snow, ash = self.gravity(ring)
        load = dead + maximum(live, snow) + ash
        return let("w_g", load, "line load", "gravity load along the duct, §2.6.2.2")

    def as_printed(self, ring: Ring) -> bool:
        """The procedure has no struts, and no lateral load or offset at a bearing."""
        given = self.session.bearing
        added = ring.kind == "bearing" and (given.lateral or given.offset is not None)
        return not ring.strutted and not added

    def _printed_load(self, ring: Ring) -> Num:
        """§2.6.2.2: as if this ring stood at this spacing all along."""
        shell = total(
            self.loads.stiffener_dead_load(ring, side) * self.lengths[side] / ring.spacing[side]
            for side in Side
        )
        dead = shell + total(angle.weight for angle in ring.angles)
        for role, pipe in ring.pipes.items():
            length = pipes.count(ring, role) * pipes.length(self.lengths, role)
            dead = dead + pipe.weight * length / ring.spacing[TOP]
        return let("w_DR", dead, "line load", "Rader's approximate dead load, §2.6.2.2")

    def printed_axial(self, ring: Ring, side: Side, cases: Cases, gravity_load: Num) -> Num:
        """§2.6.2.1, in the axial sets A to D of §2.7."""
        vacuum, pressure = self.loads.gas(cases)
        near_support = cases.factor("near_support") if side in WEBS else 0.0
        pull = cases.factor("pressure") * (1 - near_support)
        gas = weighted((cases.factor("vacuum"), vacuum), (-pull, pressure))
        across = self.lengths[side - 1] + self.lengths[(side + 1) % 4]
        force = gas * ring.spacing[side] * across / 4
        force = force + if_used(near_support, lambda: self.web_force(ring, gravity_load))
        return let(f"P_{side + 1}", force, "force", "axial force")

    def hung_weight(self, ring: Ring) -> Num:
        return self.session.loads.bracing_weight if self.as_printed(ring) else 0.0

    def dead_load(self, ring: Ring) -> Num:
        return self._printed_load(ring) if self.as_printed(ring) else self.billed_load(ring)

    def printed_axials(self, ring: Ring, cases: Cases, girder_load: Num) -> list[Num] | None:
        if not self.as_printed(ring):
            return None
        blown = np.any(value_of(self.wind_down(cases)))
        load = self.gravity_load(ring, cases) if blown else girder_load
        return [self.printed_axial(ring, side, cases, load) for side in Side]
