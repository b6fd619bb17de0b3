"""The loads on one side: on its plate, and on its stiffener."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.loads.site import SiteLoads
from ductwork_cli.mechanics.sides import BOTTOM, TOP, WEBS, Side
from ductwork_cli.mechanics.terms import Num, let, maximum, minimum, value_of, weighted, where
from ductwork_cli.rectangular.rules.parts import pipes
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.rectangular.schema import Session


class SideLoads:
    """Inward load is positive. Clauses are those of Rader, Appendix B."""

    def __init__(self, site: SiteLoads[Session]) -> None:
        self.site, self.session, self.lengths = site, site.session, site.session.lengths

    def gas(self, cases: Cases) -> tuple[Num, Num]:
        """Vacuum and pressure."""
        given = self.session.pressure
        if cases.condition == "excursion":
            return given.excursion_vacuum, given.excursion_pressure
        return given.operating_vacuum, given.operating_pressure

    def plate_weight(self, side: Side, thickness: Num) -> Num:
        plate = self.session.plate
        weight = plate.density * (thickness + plate.corrosion_allowance)
        return let(f"q_d{side + 1}", weight, "area load", "plate's weight")

    def stiffener_weight(self, ring: Ring, side: Side) -> Num:
        weight = ring.shapes[side].area * self.session.stiffeners.density
        return let(f"w_s{side + 1}", weight, "line load", "stiffener's own weight")

    def _weight_factor(self, side: Side, cases: Cases) -> Num:
        """The part of a side's own weight that pushes it inward."""
        if side not in WEBS:
            return cases.factor("dead") * (1 if side == TOP else -1)
        return if_used(cases.factor("quake", side), self.site.seismic_coefficient)

    def _ash_on_side(self, side: Side, bays: int | None) -> Num:
        """Rader's is uniform. With a density it falls from the floor to nothing at the ash's
        surface: a plate takes its peak, and a stiffener the uniform load with the same shear at
        the fixed foot of its lowest bay, which overstates every moment."""
        loads = self.session.loads
        pressure = loads.ash_side_ratio * loads.ash
        if not loads.ash_density or bays is None:
            return pressure
        reach = loads.ash / loads.ash_density * bays / self.lengths[side]
        a = let(f"a_{side + 1}", reach, note="depth of ash, over the stiffener's span")
        share = where(a <= 1, a * (1 - a**2 / 2 + a**3 / 5), 1 - 0.3 / maximum(a, 1))
        return let(f"q_h{side + 1}", share * pressure, "area load", "ash on the side, as uniform")

    def _shaken_ash(self, side: Side, bays: int | None) -> Num:
        """Ash with a depth pushes a rigid wall with the acceleration times its weight on the floor,
        over that depth (Wood, 1973). A stiffener takes it as it does the pressure at rest."""
        loads = self.session.loads
        pressure = self.site.seismic_coefficient() * loads.ash
        if bays is not None:
            a = minimum(loads.ash / loads.ash_density * bays / self.lengths[side], 1)
            a = let(f"a′_{side + 1}", a, note="part of the stiffener's span that is in ash")
            pressure = a * (2 - 2 * a**2 + a**3) * pressure
        return let(f"q_Eh{side + 1}", pressure, "area load", "earthquake on the ash")

    def _applied(self, side: Side, spacing: Num, cases: Cases, bays: int | None = None) -> Num:
        """Everything on a side but weight, per unit area: on a stiffener of so many `bays`, or
        else on the plate."""
        shielded = bays is None and self.session.plate_is_shielded
        loads, factor = self.session.loads, cases.factor
        vacuum, pressure = self.gas(cases)
        load = weighted((factor("vacuum"), vacuum), (-factor("pressure"), pressure))
        if side in WEBS:
            pressing = factor("ash") * factor("ash_on_sides")
            load = load - if_used(pressing, lambda: self._ash_on_side(side, bays))
            if loads.ash_density:  # a heap too may slide against the side
                thrown = np.maximum(-value_of(factor("quake", side)), 0) * factor("has_ash")
                load = load - if_used(thrown, lambda: self._shaken_ash(side, bays))
        elif side == BOTTOM or not shielded:
            live = if_used(factor("live", side), lambda: self.site.maintenance(side, spacing))
            if side == TOP:
                load = load + live + if_used(factor("snow"), self.site.snow)
            else:
                load = load - live - weighted((factor("ash"), loads.ash))
            if loads.ice and not shielded:
                load = load + weighted((factor("ice") * (1 if side == TOP else -1), loads.ice))
        load = load + if_used(factor("wind_in", side), lambda: self.site.wind(side, spacing, True))
        return load + if_used(
            factor("wind_out", side), lambda: self.site.wind(side, spacing, False)
        )

    def plate_load(self, side: Side, thickness: Num, spacing: Num, cases: Cases) -> Num:
        """§2.5. Lagging hangs on the stiffeners, and takes snow and people to them."""
        weight = self.plate_weight(side, thickness) + self.session.loads.lining
        load = self._applied(side, spacing, cases)
        load = load + self._weight_factor(side, cases) * weight
        return let(f"q_{side + 1}", load, "area load", "load on the plate, inward")

    def stiffener_dead_load(self, ring: Ring, side: Side) -> Num:
        loads = self.session.loads
        skin = self.plate_weight(side, ring.thickness[side]) + loads.lining + loads.lagging
        weight = skin * ring.spacing[side] + self.stiffener_weight(ring, side)
        return let(f"w_d{side + 1}", weight, "line load", "dead load on the stiffener")

    def ring_weight(self, ring: Ring, side: Side) -> Num:
        """With half of each strut that ends on this side, spread over a bay."""
        weight, role = (
            self.stiffener_dead_load(ring, side),
            "horizontal" if side in WEBS else "vertical",
        )
        if role not in ring.pipes:
            return weight
        half = ring.pipes[role].weight * pipes.length(self.lengths, role) / 2
        weight = weight + half * ring.bays.along(side) / self.lengths[side]
        return let(f"w′_d{side + 1}", weight, "line load", "with its struts")

    def stiffener_load(self, ring: Ring, side: Side, cases: Cases) -> Num:
        """§2.7."""
        spacing = ring.spacing[side]
        weight = weighted((self._weight_factor(side, cases), self.ring_weight(ring, side)))
        load = self._applied(side, spacing, cases, ring.bays.along(side)) * spacing + weight
        return let(f"w_{side + 1}", load, "line load", "load on the stiffener, inward")


def if_used(factor: Num, load: Callable[[], Num]) -> Num:
    return 0.0 if isinstance(factor, float) and factor == 0 else factor * load()
