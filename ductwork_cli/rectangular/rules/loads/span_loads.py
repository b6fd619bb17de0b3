"""The loads along the whole duct."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import cached_property, wraps
from typing import Any, TypeVar

import numpy as np

from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.beams.span import SpanActions
from ductwork_cli.mechanics.sides import BOTTOM, LEFT, RIGHT, TOP, WEBS, Side
from ductwork_cli.mechanics.terms import (
    Num,
    let,
    maximum,
    minimum,
    positive,
    solved,
    total,
    value_of,
    weighted,
    where,
)
from ductwork_cli.rectangular.rules.parts import braces, connection_steel, pipes
from ductwork_cli.rectangular.rules.parts.box import shear_factor
from ductwork_cli.rectangular.rules.parts.ring import Gravity, Ring

from .run_statics import flow_area
from .side_loads import SideLoads, if_used

B = TypeVar("B", bound="SpanLoads")
T = TypeVar("T")


def once_per_ring(method: Callable[[B, Ring], T]) -> Callable[[B, Ring], T]:
    """Keeps the answer for the last ring, whose checks ask for it many times over."""

    @wraps(method)
    def kept(self: B, ring: Ring) -> T:
        last: tuple[Ring, T] | None = self.last_answers.get(method.__name__)
        if not last or last[0] is not ring:
            last = self.last_answers[method.__name__] = ring, method(self, ring)
        return last[1]

    return kept


class SpanLoads(ABC):
    """For a unit length. Clauses are those of Rader, Appendix B."""

    def __init__(self, loads: SideLoads) -> None:
        self.loads, self.site, self.session = loads, loads.site, loads.session
        self.lengths, self.actions = loads.lengths, SpanActions(self.session.duct.span)
        self.last_answers: dict[str, tuple[Ring, Any]] = {}

    @abstractmethod
    def gravity_load(self, ring: Ring, cases: Cases) -> Num:
        """Along the duct, in these combinations."""

    def as_printed(self, ring: Ring) -> bool:
        """Whether this ring takes its dead load and axial forces from §2.6.2, not from statics."""
        return False

    def printed_axials(self, ring: Ring, cases: Cases, girder_load: Num) -> list[Num] | None:
        """By side, for a ring that is `as_printed`."""
        return None

    def dead_load(self, ring: Ring) -> Num:
        return self.billed_load(ring)

    def hung_weight(self, ring: Ring) -> Num:
        """That of any bracing which `dead_load` leaves out."""
        return 0.0

    def rings_weight(self, ring: Ring) -> Num:
        """Of all the rings of this kind, with their pipes, braces and connections, as in the bill."""
        counts = [
            solved(
                f"n_r{n + 1}",
                count,
                "number",
                "rings, from the layout table",
                self.session.duct.span,
            )
            if ring.kind != "bearing"
            else count
            for n, count in enumerate(ring.counts)
        ]
        weight = total(
            counts[n] * (shape.weight * self.lengths[n] + braces.weight(self.session, ring, n))
            for n, shape in enumerate(ring.shapes)
        )
        for role, pipe in ring.pipes.items():
            length = pipes.count(ring, role) * pipes.length(self.lengths, role)
            weight = weight + counts[TOP] * pipe.weight * length
        if self.session.connections.design:
            weight = weight + maximum(*counts) * connection_steel.of_ring(self.session, ring)
        rings = "bearing" if ring.kind == "bearing" else "intermediate"
        return let(f"W_{rings[0]}", weight, "weight", f"the {rings} rings")

    def shell_weight(self, ring: Ring) -> Num:
        """Along the duct: plate, lining, lagging and corner angles."""
        cover = self.session.loads.lining + self.session.loads.lagging
        plates = total(
            (self.loads.plate_weight(side, ring.thickness[side]) + cover) * self.lengths[side]
            for side in Side
        )
        weight = plates + total(angle.weight for angle in ring.angles)
        return let("w_sh", weight, "line load", "plate, lining, lagging and angles")

    @once_per_ring
    def billed_load(self, ring: Ring) -> Num:
        """The dead load along the duct, by the bill of materials. The bearing rings stand on the
        supports, so they count for a bearing ring and not for the span."""
        span, weight = self.session.length, self.rings_weight(ring)
        if ring.kind == "bearing":
            weight = weight + solved(
                "W_i", ring.carried, "weight", "intermediate rings, as under Loads", span
            )
        if value_of(self.session.loads.bracing_weight):
            weight = weight + self.session.loads.bracing_weight
        load = self.shell_weight(ring) + weight / span
        if ring.kind == "bearing":
            return let("w_DT", load, "line load", "dead load in all")
        return let("w_D", load, "line load", "dead load on the span")

    @once_per_ring
    def gravity(self, ring: Ring) -> Gravity:
        live, ash = self.site.spread_loads()
        return Gravity(
            self.dead_load(ring),
            live * self.lengths[TOP],
            self.site.snow() * self.lengths[TOP],
            ash * self.lengths[BOTTOM],
        )

    def _wind_across(self, side: Side, cases: Cases, inward: bool) -> Num:
        factor = cases.factor("wind_in" if inward else "wind_out", side)
        return if_used(factor, lambda: self.winds[side, inward])

    @cached_property
    def winds(self) -> dict[tuple[int, bool], Num]:
        """On a unit length of the whole top or bottom, by side and by whether it presses."""
        return {
            (side, inward): self.site.wind(side, self.session.duct.span, inward)
            * self.lengths[side]
            for side in (TOP, BOTTOM)
            for inward in (True, False)
        }

    def wind_down(self, cases: Cases) -> Num:
        """Along the duct: the net of the top and bottom, with no credit where it lifts."""
        top, bottom = (
            self._wind_across(side, cases, True) + self._wind_across(side, cases, False)
            for side in (TOP, BOTTOM)
        )
        net = positive(top - bottom)
        return let("w_Wd", net, "line load", "net wind, down") if np.any(value_of(net)) else 0.0

    def wind_up(self, cases: Cases) -> Num:
        """Along the duct, with no credit for suction under the floor."""
        return self._wind_across(BOTTOM, cases, True) - (
            self._wind_across(TOP, cases, True) + self._wind_across(TOP, cases, False)
        )

    def girder_load(self, ring: Ring, cases: Cases) -> Num:
        """Downward, along the duct."""
        load, wind = self.gravity_load(ring, cases), self.wind_down(cases)
        if not np.any(value_of(wind)):
            return load
        return let("w′_g", load + wind, "line load", "with the wind")

    def sagging_load(self, ring: Ring, cases: Cases) -> Num:
        """That on a simple span which has the duct's largest sagging moment, or its net uplift."""
        lift = self.uplift(ring, cases)
        return where(value_of(lift) > 0, -lift, self.girder_load(ring, cases))

    def lifted_load(self, ring: Ring, cases: Cases) -> Num:
        """The same, for the reaction under a bearing ring: upward wherever it can be."""
        lift = self.uplift(ring, cases)
        return where(lift > 0, -lift, self.girder_load(ring, cases))

    def bearing_load(self, ring: Ring, cases: Cases) -> Num:
        """Downward wherever it can be. The two ends of one span bear or lift together."""
        return self.lifted_load(ring, cases)

    def uplift(self, ring: Ring, cases: Cases) -> Num:
        """Upward, along the duct. Neither the rings' weight nor suction under the floor is counted
        on, so a heavier ring never eases a check."""
        lift = self.wind_up(cases)
        if not np.any(value_of(lift)):
            return 0.0
        ash = self.site.spread_loads()[1] * self.lengths[BOTTOM]
        held = weighted((cases.factor("dead"), self.shell_weight(ring)), (cases.factor("ash"), ash))
        net = positive(lift - held)
        return let("w_U", net, "line load", "net uplift") if np.any(value_of(net)) else 0.0

    def wind_along(self) -> Num:
        """On a unit length of the whole duct, from either side."""
        span, side = self.session.duct.span, max(WEBS, key=lambda n: value_of(self.lengths[n]))
        height = self.session.tallest + 2 * self.session.bearing.casing_depth
        load = (self.site.wind(side, span, True) - self.site.wind(side, span, False)) * height
        return let("w_W", load, "line load", "wind across the duct")

    def shaken_load(self, ring: Ring, cases: Cases) -> Num:
        """Along the duct. An earthquake moves the dead load and any ash."""
        ash = cases.factor("has_ash") * (self.site.spread_loads()[1] * self.lengths[BOTTOM])
        return self.billed_load(ring) + ash

    def lateral_load(self, ring: Ring, cases: Cases) -> Num:
        """Along the duct, to the right."""

        def quake() -> Num:
            return self.site.seismic_coefficient() * self.shaken_load(ring, cases)

        wind = cases.factor("wind_in", LEFT) - cases.factor("wind_in", RIGHT)
        load = if_used(wind, self.wind_along) + if_used(cases.factor("quake", LEFT), quake)
        return let("w_H", load, "line load", "lateral load along the duct")

    def lateral_bending_load(self, ring: Ring, cases: Cases) -> Num:
        """That on a simple span which has the duct's largest sideways moment."""
        return self.lateral_load(ring, cases)

    def wind_on_an_end(self) -> Num:
        """Along the duct, if an end is closed: pressure on one, and suction on the other."""
        span = self.session.duct.span
        pressure = self.site.wind(LEFT, span, True) - self.site.wind(LEFT, span, False)
        return pressure * flow_area(self.lengths)

    def web_force(self, ring: Ring, girder_load: Num, side: Side | None = None) -> Num:
        """Compression in a side stiffener from its web's tension field: §2.6.2.2 and §7. With no
        `side`, each web takes half, as in a rectangle."""
        closest = None
        if ring.kind != "bearing":
            closest = minimum(ring.spacing[RIGHT], ring.spacing[LEFT], self.actions.span)
        force = self.actions.ring_shear(girder_load, closest, self.hung_weight(ring))
        force = force if side is None else shear_factor(self.session, side) * force
        return let("P_s", force, "force", "from the webs' shear")
