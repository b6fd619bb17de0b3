"""The loads on one side of a duct: on its plate, and on its stiffener."""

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
    """The loads across each side's plate, in psi, and along its stiffener, in lb/in.

    Inward load is positive. A method that takes `cases` gives a factored load, with a row for each
    combination where they differ. Clauses are those of Rader, Appendix B.

    In the private methods, `bays` is the number of bays of the stiffener that carries the load,
    or None for the load on the plate.
    """

    def __init__(self, site: SiteLoads[Session]) -> None:
        self.site = site
        self.session = site.session
        self.lengths = site.session.lengths

    def gas(self, cases: Cases) -> tuple[Num, Num]:
        """The vacuum and the pressure of these combinations, as unfactored magnitudes."""
        gas = self.session.pressure
        if cases.condition == "excursion":
            return gas.excursion_vacuum, gas.excursion_pressure
        return gas.operating_vacuum, gas.operating_pressure

    def plate_load(self, side: Side, thickness: Num, spacing: Num, cases: Cases) -> Num:
        """The whole load on a plate, by §2.5. Lagging is not in it: it hangs on the stiffeners."""
        weight = self.plate_weight(side, thickness) + self.session.loads.lining
        load = self._applied_load(side, spacing, cases, bays=None)
        load = load + self._weight_factor(side, cases) * weight
        return let(f"q_{side + 1}", load, "area load", "load on the plate, inward")

    def stiffener_load(self, ring: Ring, side: Side, cases: Cases) -> Num:
        """The whole load on a stiffener, by §2.7."""
        spacing = ring.spacing[side]
        weight = weighted(
            (self._weight_factor(side, cases), self.dead_load_with_struts(ring, side))
        )
        applied = self._applied_load(side, spacing, cases, bays=ring.bays.along(side))
        load = applied * spacing + weight
        return let(f"w_{side + 1}", load, "line load", "load on the stiffener, inward")

    def plate_weight(self, side: Side, thickness: Num) -> Num:
        """The weight of a new plate, which has its corrosion allowance, in psi."""
        plate = self.session.plate
        weight = plate.density * (thickness + plate.corrosion_allowance)
        return let(f"q_d{side + 1}", weight, "area load", "plate's weight")

    def stiffener_weight(self, ring: Ring, side: Side) -> Num:
        """The weight of the rolled shape alone."""
        weight = ring.shapes[side].area * self.session.stiffeners.density
        return let(f"w_s{side + 1}", weight, "line load", "stiffener's own weight")

    def stiffener_dead_load(self, ring: Ring, side: Side) -> Num:
        """The weight of a stiffener with one spacing of plate, lining and lagging."""
        loads = self.session.loads
        skin = self.plate_weight(side, ring.thickness[side]) + loads.lining + loads.lagging
        weight = skin * ring.spacing[side] + self.stiffener_weight(ring, side)
        return let(f"w_d{side + 1}", weight, "line load", "dead load on the stiffener")

    def dead_load_with_struts(self, ring: Ring, side: Side) -> Num:
        """A stiffener's dead load, with half of each strut that ends on it spread over a bay."""
        weight = self.stiffener_dead_load(ring, side)
        role = "horizontal" if side in WEBS else "vertical"
        if role not in ring.pipes:
            return weight
        half_strut = ring.pipes[role].weight * pipes.length(self.lengths, role) / 2
        weight = weight + half_strut * ring.bays.along(side) / self.lengths[side]
        return let(f"w′_d{side + 1}", weight, "line load", "with its struts")

    def _weight_factor(self, side: Side, cases: Cases) -> Num:
        """The inward load on a side, per unit of its own weight. That comes from gravity on the
        top and the floor, and from an earthquake on the upright sides."""
        if side in WEBS:
            return if_used(cases.factor("quake", side), self.site.seismic_coefficient)
        return cases.factor("dead") * _inward_if_down(side)

    def _applied_load(self, side: Side, spacing: Num, cases: Cases, bays: int | None) -> Num:
        """Everything on a side but its own weight, in psi."""
        vacuum, pressure = self.gas(cases)
        load = weighted((cases.factor("vacuum"), vacuum), (-cases.factor("pressure"), pressure))
        if side in WEBS:
            load = self._with_ash_on_side(load, side, cases, bays)
        else:
            load = self._with_gravity_loads(load, side, spacing, cases, bays)
        wind = self.site.wind
        load = load + if_used(
            cases.factor("wind_in", side), lambda: wind(side, spacing, inward=True)
        )
        return load + if_used(
            cases.factor("wind_out", side), lambda: wind(side, spacing, inward=False)
        )

    def _with_gravity_loads(
        self, load: Num, side: Side, spacing: Num, cases: Cases, bays: int | None
    ) -> Num:
        """`load` plus the people, snow, ash and ice on the top or the floor."""
        loads = self.session.loads
        # Lagging takes whatever lies on it straight to the stiffeners.
        shielded = bays is None and self.session.plate_is_shielded
        if side == TOP and shielded:
            return load
        people = if_used(cases.factor("live", side), lambda: self.site.maintenance(side, spacing))
        if side == BOTTOM:
            load = load - people - weighted((cases.factor("ash"), loads.ash))
        else:
            load = load + people + if_used(cases.factor("snow"), self.site.snow)
        if loads.ice and not shielded:
            load = load + weighted((cases.factor("ice") * _inward_if_down(side), loads.ice))
        return load

    def _with_ash_on_side(self, load: Num, side: Side, cases: Cases, bays: int | None) -> Num:
        """`load` plus the outward push of ash on an upright side, at rest and in an earthquake."""
        at_rest = cases.factor("ash") * cases.factor("ash_on_sides")
        load = load - if_used(at_rest, lambda: self._ash_at_rest(side, bays))
        if self.session.loads.ash_density:
            # Ash is thrown at the side that the earthquake pushes outward, even from a heap.
            outward_quake = np.maximum(-value_of(cases.factor("quake", side)), 0)
            thrown = outward_quake * cases.factor("has_ash")
            load = load - if_used(thrown, lambda: self._ash_in_earthquake(side, bays))
        return load

    def _ash_at_rest(self, side: Side, bays: int | None) -> Num:
        """The outward pressure of ash on an upright side, as a uniform load.

        Rader's pressure is uniform. If the ash has a density, the pressure falls from the floor to
        nothing at the ash's surface. A plate then takes the peak. A stiffener takes the uniform
        load with the same shear at the fixed foot of its lowest bay, which overstates every moment.
        """
        loads = self.session.loads
        at_floor = loads.ash_side_ratio * loads.ash
        if not loads.ash_density or bays is None:
            return at_floor
        depth_ratio = self._ash_depth_over_bay(side, bays)
        a = let(f"a_{side + 1}", depth_ratio, note="depth of ash, over the stiffener's span")
        share = where(a <= 1, a * (1 - a**2 / 2 + a**3 / 5), 1 - 0.3 / maximum(a, 1))
        return let(f"q_h{side + 1}", share * at_floor, "area load", "ash on the side, as uniform")

    def _ash_in_earthquake(self, side: Side, bays: int | None) -> Num:
        """The further outward pressure of ash in an earthquake, as a uniform load.

        Over its depth, ash pushes a rigid wall with the acceleration times its load on the floor
        (Wood, 1973). A stiffener takes the uniform load with the same shear at a fixed foot.
        """
        pressure = self.site.seismic_coefficient() * self.session.loads.ash
        if bays is not None:
            covered = minimum(self._ash_depth_over_bay(side, bays), 1)
            a = let(f"a′_{side + 1}", covered, note="part of the stiffener's span that is in ash")
            pressure = a * (2 - 2 * a**2 + a**3) * pressure
        return let(f"q_Eh{side + 1}", pressure, "area load", "earthquake on the ash")

    def _ash_depth_over_bay(self, side: Side, bays: int) -> Num:
        loads = self.session.loads
        depth = loads.ash / loads.ash_density
        return depth * bays / self.lengths[side]


def _inward_if_down(side: Side) -> int:
    """The sign of a downward load: it pushes the top in, and the floor out."""
    return 1 if side == TOP else -1


def if_used(factor: Num, load: Callable[[], Num]) -> Num:
    """`factor` times `load()`. The load is not worked out if the factor is 0 in every combination."""
    if isinstance(factor, float) and factor == 0:
        return 0.0
    return factor * load()
