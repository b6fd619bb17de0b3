"""The loads along the whole duct, in the 2022 bases."""

import numpy as np

from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.sides import BOTTOM, LEFT, TOP
from ductwork_cli.mechanics.terms import Num, let, total, weighted
from ductwork_cli.rectangular.rules.loads.seat_forces import lateral_lever
from ductwork_cli.rectangular.rules.loads.span_loads import SpanLoads
from ductwork_cli.rectangular.rules.parts.ring import Ring


class AsceSpanLoads(SpanLoads):
    def girder_load(self, ring: Ring, cases: Cases) -> Num:
        return self.with_rocking(super().girder_load(ring, cases), ring, cases)

    def shaken_weight(self, ring: Ring, cases: Cases) -> Num:
        """Of the whole duct."""
        return self.shaken_load(ring, cases) * self.session.length

    def with_rocking(self, load: Num, ring: Ring, cases: Cases) -> Num:
        """With no anchor named, an earthquake along one span is still held at its bearings."""
        session, quake = self.session, abs(cases.factor("quake", LEFT))
        if ring.kind != "bearing" or session.duct.anchor or not np.any(quake):
            return load
        force = quake * self.site.seismic_coefficient() * self.shaken_weight(ring, cases)
        rocking = 2 * force * lateral_lever(session) / self.actions.span**2
        return let("w″_g", load + rocking, "line load", "with the earthquake along the duct")

    def gravity_load(self, ring: Ring, cases: Cases) -> Num:
        load = weighted((cases.factor("dead"), self.gravity(ring).dead)) + self.live_load(
            ring, cases
        )
        return let("w_g", load, "line load", "gravity load along the duct")

    def live_load(self, ring: Ring, cases: Cases) -> Num:
        """People, snow, ash and ice."""
        factor, session = cases.factor, self.session
        _, live, snow, ash = self.gravity(ring)
        floor = session.loads.maintenance * self.lengths[BOTTOM]
        load = weighted(
            (factor("live", TOP), live), (factor("live", BOTTOM), floor),
            (factor("snow"), snow), (factor("ash"), ash),
        )  # fmt: skip
        if session.loads.ice:
            ice = let("w_I", session.loads.ice * total(self.lengths), "line load", "ice all round")
            load = load + weighted((factor("ice"), ice))
        return load
