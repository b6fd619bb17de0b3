"""The loads on a round duct, as they are given and then in each combination."""

from __future__ import annotations

from math import pi
from typing import NamedTuple

import numpy as np

from ductwork_cli.codes.code_sets import ASD
from ductwork_cli.common.loads.asce_site import AsceSite
from ductwork_cli.common.loads.cases import Cases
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

from .cases import HEAPED
from .patterns import Amounts
from .sections import MARKS

TO_STRENGTH = 1.5  # ours: by ASD the loads are raised so, and the rules are those of LRFD
_TABLE_DENSITY = Constant(490 / 1728, "density")  # of the shapes' listed weights


class FactoredLoads(NamedTuple):
    """At strength level. `inward` and `outward` are the largest anywhere on the shell."""

    amounts: Amounts
    vacuum: Num
    pressure: Num
    inward: Num
    outward: Num
    line: Num  # the resultant across the duct, for a unit length
    pushing: Num  # along the duct, as a force on its axis
    pulling: Num
    anchored: Num  # along the duct, on the support that holds it


class RoundLoads:
    """Each is unfactored. The session names its rings, and its values may be terms."""

    def __init__(self, session: RoundSession, shapes: dict[str, Shape]) -> None:
        self.session, site = session, AsceSite(session)
        duct, plate, loads, wind = session.duct, session.plate, session.loads, session.wind
        self.r = r = let("r", (duct.diameter + plate.thickness) / 2, "size", "mean radius")
        self.bay = let("l", duct.span / session.bays, "size", f"one of {session.bays} equal bays")
        self.plate = plate.density * (plate.thickness + plate.corrosion_allowance)
        self.wrap: Num = 1.0
        if loads.lagging:
            self.wrap = let("k_c", 1 + session.bearing.casing_depth / r, note="size of the lagging over the shell's")  # fmt: skip
        skin = self.plate + loads.lining + self.wrap * loads.lagging
        self.skin = let("q_D", skin, "area load", "shell, lining and lagging")
        self.rings = {stage: self._ring_weight(stage, shape) for stage, shape in shapes.items()}
        dead = 2 * pi * r * self.skin + (session.bays - 1) * self.rings["stiffeners"] / duct.span
        self.dead = let("w_D", dead, "line load", "dead load, without the support rings")
        self.ash = self._ash() if loads.ash else 0.0
        self.snow, self.shaken = site.snow(), site.seismic_coefficient()
        self.heaved = site.vertical_coefficient()
        self.velocity: Num = wind.design_pressure or 0.0
        self.wind = self.velocity
        across = self.wind and wind.drag_coefficient * self.wind
        if wind.gust_speed:
            self.velocity = site.velocity_pressure()
            pressure = maximum(self.velocity * wind.directionality, wind.least_pressure)
            self.wind = let("q_W", pressure, "area load", "wind pressure")
            across = maximum(wind.drag_coefficient * self.wind, wind.least_pressure)
        self.drag: Num = 0.0
        if self.wind:
            drag = across * 2 * (r + session.bearing.casing_depth)
            self.drag = let("w_W", drag, "line load", "wind across the duct")
        self.friction = session.movement.friction

    def _ring_weight(self, stage: str, shape: Shape) -> Num:
        plate = self.session.plate
        radius = self.r + plate.thickness / 2 + plate.corrosion_allowance + shape.d - shape.y
        weight = 2 * pi * radius * shape.weight * (self.session.stiffeners.density / _TABLE_DENSITY)
        return let(f"W_{MARKS[stage]}", weight, "weight", "weight of one ring")

    def _ash(self) -> Num:
        loads, r = self.session.loads, self.r
        half = let("θ_a", 2 * asin(sqrt(loads.ash_depth / (2 * r))), "angle", "from the invert to the ash's edge")  # fmt: skip
        area = r**2 * (half - sin(half) * cos(half))
        return let("w_a", loads.ash_density * area, "line load", "ash")

    def ash_lever(self, level: Num) -> Num:
        """From the bearings to where ash pushes along the duct, between the axis and the invert."""
        return maximum(level, self.r - level)

    def factored(self, cases: Cases, level: Num) -> FactoredLoads:
        """`level` is that of the bearings, below the axis."""
        session, r, loads = self.session, self.r, self.session.loads
        scale, span = TO_STRENGTH if session.basis == ASD else 1.0, session.duct.span

        def f(name: str, side: Side | None = None) -> Num:
            factor: Num = np.round(scale * cases.factor(name, side), 12)  # 1.5 × 0.7 prints as 1.05
            return factor

        state = "excursion" if cases.condition == "excursion" else "operating"
        vacuum, pressure = (
            let(symbol, f(gas) * session.values[f"pressure.{state}_{gas}"], "area load", f"factored {gas}")
            for symbol, gas in (("p_v", "vacuum"), ("p_p", "pressure"))
        )  # fmt: skip
        blown, across = f("wind_in", LEFT) + f("wind_in", RIGHT), f("wind_in", LEFT) - f("wind_in", RIGHT)  # fmt: skip
        shaken, with_ash = f("quake", LEFT) * self.shaken, cases.factor("has_ash")
        ice = f("ice") * (self.wrap * loads.ice) if loads.ice else 0.0
        top = weighted((f("live", TOP), loads.maintenance), (f("snow"), self.wrap * self.snow))
        top = let("q_t", top, "area load", "factored, on the plan of the top")
        floor = f("live", BOTTOM) * loads.maintenance
        density, depth = (loads.ash_density, loads.ash_depth) if loads.ash else (0.0, 0.0)
        least, leaning = minimum(loads.ash_side_ratio, HEAPED), cases.factor("ash_on_sides")
        side_ratio = leaning * loads.ash_side_ratio + (1 - leaning) * least
        ovalling = blown * (12 * session.wind.ovalling_coefficient * self.wind)
        ovalling = let("p_2", ovalling, "area load", "wind, as an outward pressure cos 2θ")

        down = weighted((f("dead"), self.dead), (f("ash"), self.ash))
        down = down + 2 * r * (top + floor) + 2 * pi * r * ice
        down = let("w_v", down, "line load", "factored, downward")
        weight = self.dead + with_ash * self.ash
        sideways = let(
            "w_h", across * self.drag + shaken * weight, "line load", "factored, sideways"
        )
        reaction = down * span / 2 + f("dead") * self.rings["bearing"]
        sliding = let("F_f", self.friction * reaction, "force", "friction at one support")
        skin = (f("dead") + abs(shaken)) * self.skin + ice
        inward = vacuum + blown * self.wind + top + skin
        ash = (f("ash") + abs(shaken) * with_ash) * density * depth
        spread = self.dead / (2 * pi * r)

        # The bearings hold the duct lengthwise at their own level, which bends it and rocks it.
        ends, area = len(session.closed_ends), pi * r**2
        thrust = area * ((vacuum + pressure) * (ends == 1) + ends * blown * self.wind)
        empty = abs(shaken) * (self.dead * span + 2 * self.rings["bearing"])
        heaped = abs(shaken) * with_ash * self.ash * span
        couple = (thrust + empty) * level + heaped * self.ash_lever(level)
        couple = let("M_a", couple, "moment", "couple of the forces along the duct, about the bearings")  # fmt: skip
        dragged = sliding + empty + heaped + 2 * (couple + sliding * level) / r
        end = area * bool(ends)
        amounts = Amounts(
            f("dead") * spread + ice, top, floor, f("ash") * density, f("ash") * side_ratio * density,
            ovalling, across * self.drag, shaken * spread, shaken * with_ash * density,
            f("dead") * self.rings["bearing"], shaken * self.rings["bearing"], sliding / 2,
            let("R_a", couple / span, "force", "up or down at each support"),
        )  # fmt: skip
        return FactoredLoads(
            amounts,
            vacuum,
            pressure,
            let("p_i", inward, "area load", "largest inward pressure, taken all round"),
            let("p_o", pressure + ovalling + ash + floor + skin, "area load", "largest outward pressure"),
            let("w_u", sqrt(down**2 + sideways**2), "line load", "resultant across the duct"),
            let("N_c", dragged + end * (vacuum + blown * self.wind), "force", "forces along the duct, with their bending"),
            let("N_t", dragged + end * (pressure + blown * self.wind), "force", "the same, in tension"),
            sliding + thrust + empty + heaped,
        )  # fmt: skip
