"""A run's loads. Each effect is given as the load on a simple span, as long as the longest, that has
the same effect, so that the rules for a simple span serve."""

from __future__ import annotations

from functools import cached_property
from itertools import compress

import numpy as np

from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.sides import LEFT, RIGHT, Side
from ductwork_cli.mechanics.terms import (
    Num,
    let,
    positive,
    solved,
    total,
    traced,
    value_of,
    where,
    worst,
)
from ductwork_cli.rectangular.bases.aisc.span_loads import AsceSpanLoads
from ductwork_cli.rectangular.rules.loads import run_statics as statics
from ductwork_cli.rectangular.rules.loads.side_loads import if_used
from ductwork_cli.rectangular.rules.parts.box import shear_factor
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.session.kinds import show

from .envelope import Place, RunBeam, RunLineLoads, places

_AT_ONCE = 2048  # candidates, to bound the memory
_WORDS = {
    "sagging": ("M", "sagging moment"), "hogging": ("N", "hogging moment"),
    "inner_hogging": ("Ni", "hogging moment in an interior panel"), "shear": ("V", "shear"),
    "inner_shear": ("Vi", "shear half a height from a support"), "reaction": ("R", "reaction"),
    "lift": ("U", "uplift at a support"),
}  # fmt: skip
_PARTS = {
    "dead": ("D", "dead load"), "relief": ("D", "dead load"), "down": ("L", "pattern load"),
    "up": ("U", "pattern uplift"), "points": ("P", "point loads"),
    "friction": ("μ", "friction"), "clockwise": ("A", "anchor's couple"),
    "anticlockwise": ("A", "anchor's couple"), "settlement": ("S", "settlement"),
}  # fmt: skip


def _acts(load: Num) -> bool:
    return bool(np.any(value_of(load)))


def _largest_of_many(found: tuple[Place, ...], loads: RunLineLoads, acting: list[bool]) -> Num:
    """With no working to show, every place is tried at once."""
    if not found or not any(acting):
        return 0.0
    sizes = np.array(np.broadcast_arrays(*(value_of(x) for x in compress(loads, acting))))
    coefficients = np.array([place.coefficients for place in found])[:, acting]
    flat, largest = sizes.reshape(len(sizes), -1), []
    for start in range(0, flat.shape[1], _AT_ONCE):
        largest.append((coefficients @ flat[:, start : start + _AT_ONCE]).max(axis=0, initial=0))
    return np.concatenate(largest).reshape(sizes.shape[1:])[()]


class RunLoads(AsceSpanLoads):
    @cached_property
    def _beams(self) -> dict[bool, RunBeam]:
        """Upright, and sideways."""
        session, sides = self.session, [float(value_of(x)) for x in self.lengths]
        return {
            sideways: RunBeam(
                session.run, statics.flexibility_bounds(session, sideways),
                None if sideways else statics.anchor_index(session), max(sides) / 2,
                min(sides[1 - sideways :: 2]), () if sideways else statics.levels(session),
            )
            for sideways in (False, True)
        }  # fmt: skip

    @cached_property
    def point_load(self) -> Num:
        force = self.session.run.point_load
        return force and solved("P_t", force, "force", "sum of the point loads", self.actions.span)

    @cached_property
    def _sliding_points(self) -> Num:
        load, note = statics.points_that_slide(self.session), "for the point loads that slide"
        return load and solved("w_Pμ", load, "line load", note, self.actions.span)

    def gas_thrusts(self, cases: Cases, any_gas: bool) -> tuple[Num, Num]:
        """Of vacuum and of pressure, on a closed end. The girder's combinations have no gas of
        their own, so they take `any_gas` that may go with them."""
        session = self.session
        if not session.closed_ends:
            return 0.0, 0.0
        found: list[Num] = []
        for name, gas in zip(("vacuum", "pressure"), self.loads.gas(cases), strict=True):
            if any_gas:
                running = session.factors.pressure * session.values[f"pressure.operating_{name}"]
                brief = session.factors.excursion * session.values[f"pressure.excursion_{name}"]
                gas = running if cases.condition == "wind_seismic" else worst(running, brief)
            else:
                gas = cases.factor(name) * gas
            thrust = gas * statics.flow_area(self.lengths)
            found.append(let(f"T_{name[0]}", thrust, "force", f"factored {name} on the closed end"))
        return found[0], found[1]

    def shaken_weight(self, ring: Ring, cases: Cases) -> Num:
        return super().shaken_weight(ring, cases) + self.point_load

    def _lengthwise(self, ring: Ring, cases: Cases) -> Num:
        """Wind on a closed end, or an earthquake, either way. It is added to that across the duct."""
        if not self.session.duct.anchor:
            return 0.0

        def quake() -> Num:
            return self.site.seismic_coefficient() * self.shaken_weight(ring, cases)

        blown = cases.factor("wind_in", LEFT) + cases.factor("wind_in", RIGHT)
        wind = if_used(blown * bool(self.session.closed_ends), self.wind_on_an_end)
        force = wind + if_used(abs(cases.factor("quake", LEFT)), quake)
        return let("H_L", force, "force", "wind or earthquake along the duct")

    def dead_and_moving(self, ring: Ring, cases: Cases) -> tuple[Num, Num]:
        dead = let(
            "w_Df", cases.factor("dead") * self.billed_load(ring), "line load", "factored dead load"
        )
        rest = self.live_load(ring, cases) + self.wind_down(cases)
        return dead, let("w_Lf", rest, "line load", "factored ash, people, snow and wind")

    def _sliding_load(self, ring: Ring, cases: Cases) -> Num:
        points = cases.factor("dead") * self._sliding_points
        return self.session.movement.friction * (total(self.dead_and_moving(ring, cases)) + points)

    def axial_forces(self, ring: Ring, cases: Cases, any_gas: bool = False) -> tuple[Num, Num]:
        """The largest compression and tension along the duct, which are beside the anchor."""
        if not self.session.duct.anchor:
            return 0.0, 0.0
        beam = self._beams[False]
        reach = max(
            statics.sliding(beam.anchor, one).sum(axis=1).max()
            for one in statics.bounding_solutions(self.session)
        )
        reach = solved(
            "L_μ",
            float(reach),
            "length",
            "of duct that slides on one side of the anchor",
            self.actions.span,
        )
        either = let(
            "F_μ", self._sliding_load(ring, cases) * reach, "force", "friction"
        ) + self._lengthwise(ring, cases)
        push, pull = (thrust + either for thrust in self.gas_thrusts(cases, any_gas))
        return let("N_gc", push, "force", "compression along the duct"), let(
            "N_gt", pull, "force", "tension along the duct"
        )

    def _upright(self, ring: Ring, cases: Cases, any_gas: bool) -> RunLineLoads:
        session, span, factor = self.session, self.actions.span, cases.factor("dead")
        dead, down = self.dead_and_moving(ring, cases)
        loads = RunLineLoads(
            dead, factor * self.shell_weight(ring), down, positive(self.wind_up(cases)),
            factor * self.point_load / span,
            settlement=statics.settlement_moment(session, ring) / span**2,
        )  # fmt: skip
        if not session.duct.anchor:
            return loads
        lever, way = statics.anchor_lever(session), statics.thrust_direction(session)
        thrusts = self.gas_thrusts(cases, any_gas)[::way] if way else (0.0, 0.0)
        leftward, rightward = (thrust + self._lengthwise(ring, cases) for thrust in thrusts)
        return loads._replace(
            friction=self._sliding_load(ring, cases) * lever / span,
            clockwise=rightward * lever / span**2,
            anticlockwise=leftward * lever / span**2,
        )

    def _largest(self, found: tuple[Place, ...], loads: RunLineLoads, mark: str, words: str) -> Num:
        span, acting = self.actions.span, [_acts(load) for load in loads]

        if not traced(span):
            return _largest_of_many(found, loads, acting)

        def at(place: Place) -> Num:
            parts = []
            for name, load, acts, coefficient in zip(
                RunLineLoads._fields, loads, acting, place.coefficients, strict=True
            ):
                if acts and coefficient:
                    letter, what = _PARTS[name]
                    distance = show(place.at, "length", self.session.units, 3)
                    note = f"{what}, at {distance}"
                    parts.append(solved(f"c_{letter}", coefficient, "number", note, span) * load)
            return total(parts)

        note = f"on a simple span L, for the same {words}"
        return let(f"w_e{mark}", positive(worst(0.0, *map(at, found))), "line load", note)

    def equivalent(self, effect: str, ring: Ring, cases: Cases, any_gas: bool = False) -> Num:
        last = self.last_answers.get("loads")
        if not last or last[0] is not ring or last[1][0] is not cases or last[1][1] != any_gas:
            last = self.last_answers["loads"] = (
                ring,
                (cases, any_gas, self._upright(ring, cases, any_gas)),
            )
        return self._largest(
            places(self._beams[False], effect, ring.support), last[1][2], *_WORDS[effect]
        )

    def sideways(self, effects: tuple[str, ...], ring: Ring, cases: Cases) -> Num:
        """To the right. All of the lateral load lies where it is worst."""
        load = super().lateral_load(ring, cases)
        if not _acts(load):
            return 0.0
        points = if_used(
            abs(cases.factor("quake", LEFT)),
            lambda: self.site.seismic_coefficient() * self.point_load / self.actions.span,
        )
        found = tuple(
            p for effect in effects for p in places(self._beams[True], effect, ring.support)
        )
        mark, words = _WORDS[effects[0]]
        size = self._largest(
            found,
            RunLineLoads(down=abs(load), points=points),
            f"{mark}y",
            f"{words.split()[-1]} sideways",
        )
        return where(value_of(load) < 0, -size, size)

    def girder_load(self, ring: Ring, cases: Cases) -> Num:
        effect = "reaction" if ring.kind == "bearing" else "shear"
        return self.with_rocking(self.equivalent(effect, ring, cases), ring, cases)

    def uplift(self, ring: Ring, cases: Cases) -> Num:
        return self.equivalent("lift", ring, cases) if ring.kind == "bearing" else 0.0

    def sagging_load(self, ring: Ring, cases: Cases) -> Num:
        return self.equivalent("sagging", ring, cases)

    def bearing_load(self, ring: Ring, cases: Cases) -> Num:
        return self.girder_load(ring, cases)

    def lateral_load(self, ring: Ring, cases: Cases) -> Num:
        return self.sideways(
            ("reaction", "lift") if ring.kind == "bearing" else ("shear",), ring, cases
        )

    def lateral_bending_load(self, ring: Ring, cases: Cases) -> Num:
        return self.sideways(("sagging", "hogging"), ring, cases)

    def web_force(self, ring: Ring, girder_load: Num, side: Side | None = None) -> Num:
        """The shear need not fall away from a support, so the first ring takes it all."""
        force = self.actions.web_shear(girder_load)
        force = force if side is None else shear_factor(self.session, side) * force
        return let("P_s", force, "force", "from the webs' shear")
