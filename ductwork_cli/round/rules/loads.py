"""The loads on a round duct, as they are given and then in each combination."""

from __future__ import annotations

from math import pi
from typing import NamedTuple

import numpy as np

from ductwork_cli.codes.code_sets import ASD
from ductwork_cli.common.loads.asce_site import AsceSite
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import BOTTOM, LEFT, RIGHT, TOP, Side
from ductwork_cli.mechanics.terms import (
    Constant,
    Num,
    asin,
    cos,
    let,
    maximum,
    minimum,
    sin,
    sqrt,
    weighted,
)
from ductwork_cli.round.schema import RoundSession
from ductwork_cli.shapes import Shape

from .cases import HEAPED_SIDE_RATIO
from .patterns import Amounts
from .sections import MARKS

ASD_TO_STRENGTH = 1.5  # our choice: by ASD the loads are raised so, and the rules are those of LRFD
CATALOGUE_DENSITY = Constant(490 / 1728, "density")  # of the shapes' listed weights


class FactoredLoads(NamedTuple):
    """The loads at strength level. Each is a column, with a row for each combination."""

    amounts: Amounts
    vacuum: Num
    pressure: Num
    inward: Num  # the largest inward pressure anywhere on the shell, from all loads
    outward: Num  # the largest outward one
    line_load: Num  # the resultant across the duct, for a unit length
    axial_compression: Num  # the forces along the duct and their bending, as one force on its axis
    axial_tension: Num
    anchor_force: Num  # along the duct, on the support that holds it


class _WindLoads(NamedTuple):
    velocity_pressure: Num
    pressure: Num  # on the shell
    drag: Num  # across the duct, for a unit length


class _CaseFactors(NamedTuple):
    """The load factors at strength level, each by combination."""

    dead: Num
    vacuum: Num
    pressure: Num
    ash: Num
    live_on_top: Num
    live_on_floor: Num
    snow: Num
    ice: Num
    wind: Num  # from either side
    wind_to_right: Num  # negative if it blows to the left
    quake_to_right: Num


class _ForcesAlong(NamedTuple):
    """What the forces along the duct do, apart from a gas's direct stress in the shell."""

    shell_force: Num  # with their bending, as one force on the axis, either way
    couple: Num  # about the bearings
    anchor_force: Num


def _case_factors(cases: Cases, scale: float) -> _CaseFactors:
    def factor(load: str, side: Side | None = None) -> Num:
        rounded: Num = np.round(scale * cases.factor(load, side), 12)  # 1.5 × 0.7 prints as 1.05
        return rounded

    wind_on_left = factor("wind_in", LEFT)
    wind_on_right = factor("wind_in", RIGHT)
    return _CaseFactors(
        dead=factor("dead"),
        vacuum=factor("vacuum"),
        pressure=factor("pressure"),
        ash=factor("ash"),
        live_on_top=factor("live", TOP),
        live_on_floor=factor("live", BOTTOM),
        snow=factor("snow"),
        ice=factor("ice"),
        wind=wind_on_left + wind_on_right,
        wind_to_right=wind_on_left - wind_on_right,
        quake_to_right=factor("quake", LEFT),
    )


def _wind_loads(session: RoundSession, site: AsceSite, r: Num) -> _WindLoads:
    """The wind from the site's gust speed, or else from the design pressure that is given."""
    wind = session.wind
    if wind.gust_speed:
        velocity_pressure = site.velocity_pressure()
        pressure = maximum(velocity_pressure * wind.directionality, wind.least_pressure)
        pressure = let("q_W", pressure, "area load", "wind pressure")
        drag_pressure = maximum(wind.drag_coefficient * pressure, wind.least_pressure)
    elif wind.design_pressure:
        velocity_pressure = wind.design_pressure
        pressure = wind.design_pressure
        drag_pressure = wind.drag_coefficient * pressure
    else:
        return _WindLoads(0.0, 0.0, 0.0)

    drag: Num = 0.0
    if pressure:
        drag = drag_pressure * 2 * (r + session.bearing.casing_depth)
        drag = let("w_W", drag, "line load", "wind across the duct")
    return _WindLoads(velocity_pressure, pressure, drag)


class RoundLoads:
    """The unfactored loads of a duct whose rings are named. The session's values may be terms.

    `dead`, `ash` and `drag` are for a unit length of duct, and `ring_weights` are of one ring each.
    `surface_weight`, `snow`, `wind` and `velocity_pressure` (the velocity pressure) are for a unit area.
    """

    def __init__(self, session: RoundSession, shapes: dict[RingKind, Shape]) -> None:
        self.session = session
        duct = session.duct
        plate = session.plate
        loads = session.loads
        self.r = let("r", (duct.diameter + plate.thickness) / 2, "size", "mean radius")
        self.bay = let("l", duct.span / session.bays, "size", f"one of {session.bays} equal bays")

        self.lagging_ratio: Num = 1.0
        if loads.lagging:
            ratio = 1 + session.bearing.casing_depth / self.r
            self.lagging_ratio = let("k_c", ratio, note="size of the lagging over the shell's")
        plate_weight = plate.density * (plate.thickness + plate.corrosion_allowance)
        surface_weight = plate_weight + loads.lining + self.lagging_ratio * loads.lagging
        self.surface_weight = let("q_D", surface_weight, "area load", "shell, lining and lagging")
        self.ring_weights = {kind: self._ring_weight(kind, shape) for kind, shape in shapes.items()}
        intermediate_rings = (session.bays - 1) * self.ring_weights[RingKind.INTERMEDIATE]
        dead = 2 * pi * self.r * self.surface_weight + intermediate_rings / duct.span
        self.dead = let("w_D", dead, "line load", "dead load, without the support rings")
        self.ash = self._ash_weight() if loads.ash else 0.0

        site = AsceSite(session)
        self.snow = site.snow()
        self.seismic_coefficient = site.seismic_coefficient()
        self.vertical_coefficient = site.vertical_coefficient()
        wind = _wind_loads(session, site, self.r)
        self.velocity_pressure = wind.velocity_pressure
        self.wind = wind.pressure
        self.drag = wind.drag
        self.friction = session.movement.friction

    def _ring_weight(self, kind: RingKind, shape: Shape) -> Num:
        plate = self.session.plate
        radius = self.r + plate.thickness / 2 + plate.corrosion_allowance + shape.d - shape.y
        density_ratio = self.session.stiffeners.density / CATALOGUE_DENSITY
        weight = 2 * pi * radius * shape.weight * density_ratio
        return let(f"W_{MARKS[kind]}", weight, "weight", "weight of one ring")

    def _ash_weight(self) -> Num:
        """The weight of a unit length of level ash, which fills a segment of the circle."""
        loads = self.session.loads
        half_angle = 2 * asin(sqrt(loads.ash_depth / (2 * self.r)))
        half_angle = let("θ_a", half_angle, "angle", "from the invert to the ash's edge")
        area = self.r**2 * (half_angle - sin(half_angle) * cos(half_angle))
        return let("w_a", loads.ash_density * area, "line load", "ash")

    def ash_lever(self, bearing_depth: Num) -> Num:
        """The longest lever of ash about the bearings. It pushes between the axis and the invert."""
        return maximum(bearing_depth, self.r - bearing_depth)

    def factored(self, cases: Cases, bearing_depth: Num) -> FactoredLoads:
        """The loads of each combination. The bearings are `bearing_depth` below the duct's axis."""
        session = self.session
        loads = session.loads
        r = self.r
        span = session.duct.span
        factors = _case_factors(cases, ASD_TO_STRENGTH if session.basis == ASD else 1.0)
        has_ash = cases.factor("has_ash")
        acceleration = factors.quake_to_right * self.seismic_coefficient  # over gravity
        support_ring = self.ring_weights[RingKind.BEARING]

        # Loads on a unit area.
        vacuum = self._gas(cases, "vacuum", "p_v", factors.vacuum)
        pressure = self._gas(cases, "pressure", "p_p", factors.pressure)
        ice = factors.ice * (self.lagging_ratio * loads.ice) if loads.ice else 0.0
        top = weighted(
            (factors.live_on_top, loads.maintenance), (factors.snow, self.lagging_ratio * self.snow)
        )
        top = let("q_t", top, "area load", "factored, on the plan of the top")
        floor = factors.live_on_floor * loads.maintenance
        # The pressure p cos 2θ gives a lone ring the moment p D² l/12.
        ovalling = factors.wind * (12 * session.wind.ovalling_coefficient * self.wind)
        ovalling = let("p_2", ovalling, "area load", "wind, as an outward pressure cos 2θ")

        # The largest pressures anywhere on the shell.
        ash_density = loads.ash_density if loads.ash else 0.0
        ash_depth = loads.ash_depth if loads.ash else 0.0
        ash_pressure = (factors.ash + abs(acceleration) * has_ash) * ash_density * ash_depth
        own_weight = (factors.dead + abs(acceleration)) * self.surface_weight + ice
        inward = vacuum + factors.wind * self.wind + top + own_weight
        outward = pressure + ovalling + ash_pressure + floor + own_weight

        # Loads across the duct, on a unit length.
        down = weighted((factors.dead, self.dead), (factors.ash, self.ash))
        down = down + 2 * r * (top + floor) + 2 * pi * r * ice
        down = let("w_v", down, "line load", "factored, downward")
        seismic_weight = self.dead + has_ash * self.ash
        sideways = factors.wind_to_right * self.drag + acceleration * seismic_weight
        sideways = let("w_h", sideways, "line load", "factored, sideways")

        # Forces along the duct.
        reaction = down * span / 2 + factors.dead * support_ring
        friction = let("F_f", self.friction * reaction, "force", "friction at one support")
        along = self._forces_along(
            friction=friction,
            gas=vacuum + pressure,
            wind_factor=factors.wind,
            acceleration=abs(acceleration),
            has_ash=has_ash,
            bearing_depth=bearing_depth,
        )
        end_area = pi * r**2 if session.closed_ends else 0.0
        compression = along.shell_force + end_area * (vacuum + factors.wind * self.wind)
        tension = along.shell_force + end_area * (pressure + factors.wind * self.wind)

        dead_on_surface = self.dead / (2 * pi * r)
        amounts = Amounts(
            weight=factors.dead * dead_on_surface + ice,
            top=top,
            floor=floor,
            ash=factors.ash * ash_density,
            ash_side=factors.ash * self._ash_side_ratio(cases) * ash_density,
            ovalling=ovalling,
            drag=factors.wind_to_right * self.drag,
            sway=acceleration * dead_on_surface,
            ash_sway=acceleration * has_ash * ash_density,
            ring_weight=factors.dead * support_ring,
            ring_sway=acceleration * support_ring,
            pinch=friction / 2,
            rocking=let("R_a", along.couple / span, "force", "up or down at each support"),
        )
        resultant = sqrt(down**2 + sideways**2)
        return FactoredLoads(
            amounts=amounts,
            vacuum=vacuum,
            pressure=pressure,
            inward=let("p_i", inward, "area load", "largest inward pressure, taken all round"),
            outward=let("p_o", outward, "area load", "largest outward pressure"),
            line_load=let("w_u", resultant, "line load", "resultant across the duct"),
            axial_compression=let(
                "N_c", compression, "force", "forces along the duct, with their bending"
            ),
            axial_tension=let("N_t", tension, "force", "the same, in tension"),
            anchor_force=along.anchor_force,
        )

    def _gas(self, cases: Cases, gas: str, symbol: str, factor: Num) -> Num:
        """The factored "vacuum" or "pressure" of these combinations, as a magnitude."""
        state = "excursion" if cases.condition == "excursion" else "operating"
        unfactored = self.session.values[f"pressure.{state}_{gas}"]
        return let(symbol, factor * unfactored, "area load", f"factored {gas}")

    def _ash_side_ratio(self, cases: Cases) -> Num:
        """The ratio that is given, or that of heaped ash in the combinations that have it heaped."""
        given_ratio = self.session.loads.ash_side_ratio
        heaped_ratio = minimum(given_ratio, HEAPED_SIDE_RATIO)
        leans = cases.factor("ash_on_sides")  # 1 or 0, by combination
        return leans * given_ratio + (1 - leans) * heaped_ratio

    def _forces_along(
        self,
        *,
        friction: Num,
        gas: Num,
        wind_factor: Num,
        acceleration: Num,
        has_ash: Num,
        bearing_depth: Num,
    ) -> _ForcesAlong:
        """The effects of friction, end thrust and an earthquake along the duct, all adding.

        The bearings hold the duct lengthwise at their own level, which bends it and rocks it.
        """
        span = self.session.duct.span
        closed_ends = len(self.session.closed_ends)
        unbalanced_gas = gas if closed_ends == 1 else 0.0
        end_thrust = pi * self.r**2 * (unbalanced_gas + closed_ends * wind_factor * self.wind)
        duct_inertia = acceleration * (self.dead * span + 2 * self.ring_weights[RingKind.BEARING])
        ash_inertia = acceleration * has_ash * self.ash * span

        on_axis = end_thrust + duct_inertia
        couple = on_axis * bearing_depth + ash_inertia * self.ash_lever(bearing_depth)
        note = "couple of the forces along the duct, about the bearings"
        couple = let("M_a", couple, "moment", note)
        # A moment M stresses a thin tube as much as a force 2M/r on its axis does.
        bending = 2 * (couple + friction * bearing_depth) / self.r
        return _ForcesAlong(
            shell_force=friction + duct_inertia + ash_inertia + bending,
            couple=couple,
            anchor_force=friction + end_thrust + duct_inertia + ash_inertia,
        )
