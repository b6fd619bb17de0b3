"""The loads along the whole duct, in the 2022 bases."""

import numpy as np

from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import BOTTOM, LEFT, TOP
from ductwork_cli.mechanics.terms import Num, let, total, weighted
from ductwork_cli.rectangular.rules.loads.seat_forces import lateral_lever
from ductwork_cli.rectangular.rules.loads.span_loads import SpanLoads
from ductwork_cli.rectangular.rules.parts.ring import Ring


class AsceSpanLoads(SpanLoads):
    """The factored loads on a unit length of one simple span. Down is positive."""

    def girder_load(self, ring: Ring, cases: Cases) -> Num:
        return self.with_rocking(super().girder_load(ring, cases), ring, cases)

    def shaken_weight(self, ring: Ring, cases: Cases) -> Num:
        """The weight of the whole duct that an earthquake moves, in pounds."""
        return self.seismic_weight(ring, cases) * self.session.length

    def with_rocking(self, load: Num, ring: Ring, cases: Cases) -> Num:
        """A bearing ring's `load`, with what an earthquake along the duct adds to its reaction.

        With no anchor named, that earthquake is still held at the bearings, below the duct's middle.
        Its couple presses one support down, and is added as the line load with the same reaction.
        """
        session = self.session
        quake_factor = abs(cases.factor("quake", LEFT))
        if ring.kind != RingKind.BEARING or session.duct.anchor or not np.any(quake_factor):
            return load
        force = quake_factor * self.site.seismic_coefficient() * self.shaken_weight(ring, cases)
        rocking = 2 * force * lateral_lever(session) / self.actions.span**2
        return let("w″_g", load + rocking, "line load", "with the earthquake along the duct")

    def gravity_load(self, ring: Ring, cases: Cases) -> Num:
        dead = weighted((cases.factor("dead"), self.gravity(ring).dead))
        load = dead + self.live_load(ring, cases)
        return let("w_g", load, "line load", "gravity load along the duct")

    def live_load(self, ring: Ring, cases: Cases) -> Num:
        """The factored load of people on the top and the floor, snow, ash and ice."""
        session = self.session
        gravity = self.gravity(ring)
        people_on_floor = session.loads.maintenance * self.lengths[BOTTOM]
        load = weighted(
            (cases.factor("live", TOP), gravity.live),
            (cases.factor("live", BOTTOM), people_on_floor),
            (cases.factor("snow"), gravity.snow),
            (cases.factor("ash"), gravity.ash),
        )
        if session.loads.ice:
            ice = let("w_I", session.loads.ice * total(self.lengths), "line load", "ice all round")
            load = load + weighted((cases.factor("ice"), ice))
        return load
