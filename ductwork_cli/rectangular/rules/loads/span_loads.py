"""The loads along the whole duct, which it carries as a girder."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np

from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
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
from ductwork_cli.rectangular.rules.memo import LastAnswer
from ductwork_cli.rectangular.rules.parts import braces, connection_steel, pipes
from ductwork_cli.rectangular.rules.parts.box import shear_factor
from ductwork_cli.rectangular.rules.parts.ring import Gravity, Ring

from .run_statics import flow_area
from .side_loads import SideLoads, if_used


class SpanLoads(ABC):
    """The loads on a unit length of the whole duct, in lb/in unless a method says otherwise.

    Vertical loads are positive downward, except `uplift` and `wind_up`. Lateral loads are positive
    to the right. A method that takes `cases` gives a factored load, with a row for each
    combination where they differ. Clauses are those of Rader, Appendix B.

    The methods here are for one simple span. A run of several overrides them, and gives the load
    on a simple span that has the same effect.
    """

    def __init__(self, loads: SideLoads) -> None:
        self.loads = loads
        self.site = loads.site
        self.session = loads.session
        self.lengths = loads.lengths
        self.actions = SpanActions(self.session.duct.span)
        # Each group of combinations asks for these again, for the same ring.
        self._billed_load: LastAnswer[Ring, Num] = LastAnswer()
        self._gravity: LastAnswer[Ring, Gravity] = LastAnswer()
        self.least_on_a_bearing: LastAnswer[Any, np.ndarray] = LastAnswer(same=_all_equal)
        self.last_answers: dict[str, tuple[Ring, Any]] = {}  # for a subclass's own use

    # What a basis supplies, or may change.

    @abstractmethod
    def gravity_load(self, ring: Ring, cases: Cases) -> Num:
        """The factored weight of the duct and of all that lies on it or in it."""

    def follows_1986_text(self, ring: Ring) -> bool:
        """Whether this ring takes its dead load and axial forces from §2.6.2, not from statics."""
        return False

    def printed_axials(self, ring: Ring, cases: Cases, girder_load: Num) -> list[Num] | None:
        """By side, the compression in pounds that §2.6.2 gives; None unless `follows_1986_text`."""
        return None

    def dead_load(self, ring: Ring) -> Num:
        """The unfactored dead load that the basis uses."""
        return self.billed_load(ring)

    def hung_weight(self, ring: Ring) -> Num:
        """The weight in pounds of any bracing that `dead_load` leaves out."""
        return 0.0

    # Weights, unfactored.

    def rings_weight(self, ring: Ring) -> Num:
        """The weight in pounds of all the rings of this kind, with their pipes, braces and
        connections, as in the bill of materials."""
        counts = self._stiffener_counts(ring)
        weight = total(counts[side] * self._one_stiffener_weight(ring, side) for side in Side)
        for role, pipe in ring.pipes.items():
            length_in_one_ring = pipes.count(ring, role) * pipes.length(self.lengths, role)
            weight = weight + counts[TOP] * pipe.weight * length_in_one_ring
        if self.session.connections.design:
            weight = weight + maximum(*counts) * connection_steel.of_ring(self.session, ring)
        if ring.kind == RingKind.BEARING:
            return let("W_b", weight, "weight", "the bearing rings")
        return let("W_i", weight, "weight", "the intermediate rings")

    def _stiffener_counts(self, ring: Ring) -> Sequence[Num]:
        """By side, the number of stiffeners of this kind in the whole duct."""
        if ring.kind == RingKind.BEARING:
            return ring.counts
        note = "rings, from the layout table"
        span = self.session.duct.span
        return [solved(f"n_r{side + 1}", ring.counts[side], "number", note, span) for side in Side]

    def _one_stiffener_weight(self, ring: Ring, side: Side) -> Num:
        shape_weight = ring.shapes[side].weight * self.lengths[side]
        return shape_weight + braces.weight(self.session, ring, side)

    def shell_weight(self, ring: Ring) -> Num:
        """The weight of the plates, the lining, the lagging and the corner angles."""
        cover = self.session.loads.lining + self.session.loads.lagging
        plates = total(
            (self.loads.plate_weight(side, ring.thickness[side]) + cover) * self.lengths[side]
            for side in Side
        )
        weight = plates + total(angle.weight for angle in ring.angles)
        return let("w_sh", weight, "line load", "plate, lining, lagging and angles")

    def billed_load(self, ring: Ring) -> Num:
        """The dead load by the bill of materials, spread evenly.

        The bearing rings stand on the supports, so they count in the load on a bearing ring but
        not in that on the span.
        """
        return self._billed_load.to(ring, self._work_out_billed_load)

    def _work_out_billed_load(self, ring: Ring) -> Num:
        length = self.session.length
        weight = self.rings_weight(ring)
        if ring.kind == RingKind.BEARING:
            note = "intermediate rings, as under Loads"
            weight = weight + solved("W_i", ring.other_rings_weight, "weight", note, length)
        if value_of(self.session.loads.bracing_weight):
            weight = weight + self.session.loads.bracing_weight
        load = self.shell_weight(ring) + weight / length
        if ring.kind == RingKind.BEARING:
            return let("w_DT", load, "line load", "dead load in all")
        return let("w_D", load, "line load", "dead load on the span")

    def gravity(self, ring: Ring) -> Gravity:
        """The dead load, the people and snow on the top, and the ash, each unfactored."""
        return self._gravity.to(ring, self._work_out_gravity)

    def _work_out_gravity(self, ring: Ring) -> Gravity:
        maintenance, _ = self.site.spread_loads()
        return Gravity(
            dead=self.dead_load(ring),
            live=maintenance * self.lengths[TOP],
            snow=self.site.snow() * self.lengths[TOP],
            ash=self._ash_load(),
        )

    def _ash_load(self) -> Num:
        _, ash = self.site.spread_loads()
        return ash * self.lengths[BOTTOM]

    # Wind on the top and the bottom.

    @cached_property
    def winds(self) -> dict[tuple[Side, bool], Num]:
        """The unfactored wind on the top and on the bottom, positive inward.

        The key is the side, and whether the wind presses on it (True) or sucks (False).
        """
        span = self.session.duct.span
        winds = {}
        for side in (TOP, BOTTOM):
            for inward in (True, False):
                winds[side, inward] = self.site.wind(side, span, inward) * self.lengths[side]
        return winds

    def _wind_pressure(self, side: Side, cases: Cases) -> Num:
        return if_used(cases.factor("wind_in", side), lambda: self.winds[side, True])

    def _net_wind(self, side: Side, cases: Cases) -> Num:
        """The factored pressure and suction on the top or the bottom, positive inward."""
        suction = if_used(cases.factor("wind_out", side), lambda: self.winds[side, False])
        return self._wind_pressure(side, cases) + suction

    def wind_down(self, cases: Cases) -> Num:
        """The net downward wind on the top and the bottom. It is 0 where the wind lifts."""
        net = positive(self._net_wind(TOP, cases) - self._net_wind(BOTTOM, cases))
        if not np.any(value_of(net)):
            return 0.0
        return let("w_Wd", net, "line load", "net wind, down")

    def wind_up(self, cases: Cases) -> Num:
        """The net upward wind, with no credit for suction under the floor."""
        return self._wind_pressure(BOTTOM, cases) - self._net_wind(TOP, cases)

    # The vertical load in a combination.

    def girder_load(self, ring: Ring, cases: Cases) -> Num:
        """The whole downward load: gravity, and any wind that presses the duct down."""
        load = self.gravity_load(ring, cases)
        wind = self.wind_down(cases)
        if not np.any(value_of(wind)):
            return load
        return let("w′_g", load + wind, "line load", "with the wind")

    def uplift(self, ring: Ring, cases: Cases) -> Num:
        """The net upward load, or 0 where the duct's weight holds it down.

        The rings' weight is not counted on, so that a heavier ring never eases a check.
        """
        wind = self.wind_up(cases)
        if not np.any(value_of(wind)):
            return 0.0
        weight = weighted(
            (cases.factor("dead"), self.shell_weight(ring)),
            (cases.factor("ash"), self._ash_load()),
        )
        net = positive(wind - weight)
        if not np.any(value_of(net)):
            return 0.0
        return let("w_U", net, "line load", "net uplift")

    def sagging_load(self, ring: Ring, cases: Cases) -> Num:
        """The load on a simple span that has the duct's largest sagging moment. Under net uplift
        it is that uplift, and negative."""
        uplift = self.uplift(ring, cases)
        return where(value_of(uplift) > 0, -uplift, self.girder_load(ring, cases))

    def lifted_load(self, ring: Ring, cases: Cases) -> Num:
        """The load that gives a bearing ring's reaction, taken upward wherever it can be."""
        uplift = self.uplift(ring, cases)
        return where(uplift > 0, -uplift, self.girder_load(ring, cases))

    def bearing_load(self, ring: Ring, cases: Cases) -> Num:
        """The load that gives a bearing ring's reaction, taken downward wherever it can be.

        The two ends of one span bear or lift together, so here it is the `lifted_load`.
        """
        return self.lifted_load(ring, cases)

    def web_force(self, ring: Ring, girder_load: Num, side: Side | None = None) -> Num:
        """The compression in a side stiffener from its web's tension field, in pounds: §2.6.2.2
        and §7. With no `side`, each web takes half the shear, as in a rectangle."""
        if ring.kind == RingKind.BEARING:
            closest_spacing = None
        else:
            closest_spacing = minimum(ring.spacing[RIGHT], ring.spacing[LEFT], self.actions.span)
        force = self.actions.ring_shear(girder_load, closest_spacing, self.hung_weight(ring))
        if side is not None:
            force = shear_factor(self.session, side) * force
        return let("P_s", force, "force", "from the webs' shear")

    # Horizontal loads.

    def _windward_and_leeward(self, side: Side) -> Num:
        """The pressure on one face plus the suction on the face opposite, in psi."""
        span = self.session.duct.span
        return self.site.wind(side, span, inward=True) - self.site.wind(side, span, inward=False)

    def lateral_wind(self) -> Num:
        """The unfactored lateral wind, from either side, on the taller side and its casing."""
        taller_side = max(WEBS, key=lambda side: value_of(self.lengths[side]))
        height = self.session.tallest + 2 * self.session.bearing.casing_depth
        load = self._windward_and_leeward(taller_side) * height
        return let("w_W", load, "line load", "wind across the duct")

    def wind_on_an_end(self) -> Num:
        """The unfactored force of wind along the duct, in pounds, if an end is closed."""
        return self._windward_and_leeward(LEFT) * flow_area(self.lengths)

    def seismic_weight(self, ring: Ring, cases: Cases) -> Num:
        """The weight that an earthquake moves: the dead load, and all of any ash."""
        ash = cases.factor("has_ash") * self._ash_load()
        return self.billed_load(ring) + ash

    def lateral_load(self, ring: Ring, cases: Cases) -> Num:
        """The factored wind or earthquake, to the right."""

        def earthquake() -> Num:
            return self.site.seismic_coefficient() * self.seismic_weight(ring, cases)

        wind_factor = cases.factor("wind_in", LEFT) - cases.factor("wind_in", RIGHT)
        quake_factor = cases.factor("quake", LEFT)
        load = if_used(wind_factor, self.lateral_wind) + if_used(quake_factor, earthquake)
        return let("w_H", load, "line load", "lateral load along the duct")

    def lateral_bending_load(self, ring: Ring, cases: Cases) -> Num:
        """The lateral load on a simple span that has the duct's largest sideways moment."""
        return self.lateral_load(ring, cases)


def _all_equal(first: Sequence[np.ndarray], second: Sequence[np.ndarray]) -> bool:
    return all(np.array_equal(a, b) for a, b in zip(first, second, strict=True))
