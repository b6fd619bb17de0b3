"""The stages of a duct's design: select what is not named, then check everything."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from functools import partial, reduce
from typing import Any, NamedTuple

import numpy as np

from ductwork_cli.checks.check import Check, Rules, collect, governing
from ductwork_cli.checks.limit import Limit, largest_ratio
from ductwork_cli.checks.tracing import traced_document, traced_shape
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.sides import BOTTOM, TOP, WEBS, Side
from ductwork_cli.mechanics.terms import Num, Plain, given, value_of
from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks.panel_checks import plate_limits
from ductwork_cli.rectangular.rules.checks.ring_checks import ring_limits
from ductwork_cli.rectangular.rules.parts import pipes
from ductwork_cli.rectangular.rules.parts.ring import Panel, Ring
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.rectangular.schema.struts import PIPE_KEYS, RINGS
from ductwork_cli.session.kinds import show
from ductwork_cli.shapes import Shape

from .bearings.bearing_loads import wind_up_and_down
from .selection.connections import (
    Detail,
    connection_limits,
    design_connections,
    steel_in_a_ring,
    strength_cases,
)
from .selection.plates import PlateState, end_spacing_limits, plate_states, provisional_ring
from .selection.precedents import Precedents
from .selection.ring_selection import Pick, lightest_ring_under, select_ring
from .selection.rings import ring_of
from .selection.weld_design import design_welds

STAGES = (
    "plate",
    "stiffeners",
    "section",
    "bearing",
    "struts",
    "welds",
    "connections",
    "vibration",
)
Part = tuple[Rules, Sequence[Cases]]


def _in_order(checks: Sequence[Check]) -> list[Check]:
    members = list(dict.fromkeys(check.member for check in checks))
    return sorted(checks, key=lambda c: (STAGES.index(c.chapter), members.index(c.member)))


@np.errstate(all="ignore")
def _largest(parts: Iterable[Part]) -> Plain:
    """One ratio for each candidate, if the session holds arrays."""
    each = (largest_ratio(rules(cases, False)) for rules, groups in parts for cases in groups)
    return reduce(np.maximum, (ratios.max(axis=0) for ratios in each), 0.0)


class Design:
    """Each stage is worked out when first asked for, and needs only its own answers."""

    def __init__(self, session: Session, precedents: Precedents | None = None) -> None:
        self.session, self.basis = session, basis_for(session)
        self._precedents = precedents
        self._details: dict[str, tuple[Detail, ...]] = dict(session.as_built or {})
        self._ring_checks: dict[str, list[Check]] = {}
        self._picks: dict[str, Pick] = {}
        self._rings: dict[tuple[str, bool], Ring] = {}
        self._pipes_and_welds: dict[str, dict[str, Any]] = {}
        self._rules: dict[tuple[object, ...], Basis] = {}

    def pipes_and_welds(self, stage: str) -> dict[str, Any]:
        """The pipes and welds that this ring gets where the session names none, by their keys."""
        if stage not in self._pipes_and_welds:
            ring = self.ring(stage)
            found = {PIPE_KEYS[stage][role]: pipe for role, pipe in ring.pipes.items()}
            found = {key: pipe for key, pipe in found.items() if not self.session.values[key]}
            self._pipes_and_welds[stage] = found | design_welds(self.basis, ring)
        return self._pipes_and_welds[stage]

    def rules(self, traced: bool, *stages: str) -> Basis:
        """With the pipes and welds of these rings settled."""
        pipes_and_welds = {
            key: value for stage in stages for key, value in self.pipes_and_welds(stage).items()
        }
        if not traced and not pipes_and_welds:
            return self.basis
        if (known := (traced, *pipes_and_welds)) not in self._rules:
            session = self.session.with_values(pipes_and_welds)
            self._rules[known] = basis_for(traced_session(session) if traced else session)
        return self._rules[known]

    def panel(self, side: Side, traced: bool = False) -> Panel:
        plate = self.rules(traced).session.plate
        return Panel(side, plate.thickness[side], plate.spacing[side], plate.end_spacing[side])

    def carried(self, stage: str) -> Plain:
        """A bearing ring carries the weight of the rings in the span."""
        if stage != "bearing":
            return 0.0
        return self.basis.span.rings_weight(self.ring("stiffeners"))

    @np.errstate(all="ignore")
    def pick(self, stage: str) -> Pick:
        if stage not in self._picks:
            if named := self.session.values[f"{stage}.sections"]:
                self._picks[stage] = Pick(named, True)
            else:
                series = self.session.context.catalogue.series(*self.session.series(stage))
                if not (self._precedents and self._guessed(stage, series, self._precedents)):
                    self._picks[stage] = select_ring(self.basis, stage, series, self.carried(stage))
                if self._precedents and not self._precedents.cases(self.basis, stage):
                    self._precedents.learn(stage, [governing(self.ring_checks(stage))])
        return self._picks[stage]

    def _guessed(self, stage: str, series: Sequence[Shape], precedents: Precedents) -> bool:
        """Pick by the precedents, if the full check bears that out."""
        some = precedents.cases(self.basis, stage)
        shapes = some and lightest_ring_under(self.basis, stage, series, self.carried(stage), some)
        if not shapes:
            return False
        self._picks[stage] = Pick(shapes, True)
        if failed := [check for check in self.ring_checks(stage) if not check.ok]:
            precedents.learn(stage, [governing(failed)])
            del self._picks[stage], self._ring_checks[stage], self._pipes_and_welds[stage]
            self._rings.pop((stage, False))
            self._details.pop(stage)
            self._rules.clear()
        return not failed

    def ring(self, stage: str, traced: bool = False) -> Ring:
        if (stage, traced) not in self._rings:
            shapes: Sequence[Shape] = self.pick(stage).shapes
            if traced:
                shapes = [traced_shape(shape, str(n)) for n, shape in enumerate(shapes, 1)]
            basis = self.rules(True, stage) if traced else self.basis
            ring = ring_of(basis, stage, shapes, self.carried(stage))
            if not traced and stage not in self._details:
                self._details[stage] = design_connections(basis, ring)
            if details := self.details(stage):
                steel = steel_in_a_ring(ring, details)
                note = "steel of one ring's connections, from the bill"
                ring = ring._replace(
                    connections=given(f"W_c{stage[0]}", steel, "weight", note) if traced else steel
                )
            self._rings[stage, traced] = ring
        return self._rings[stage, traced]

    def details(self, stage: str) -> tuple[Detail, ...]:
        """The connections of this ring."""
        if stage not in self._details:
            self.ring(stage)
        return self._details[stage]

    def _connections(self) -> list[Part]:
        def limits(stage: str, cases: Cases, traced: bool) -> Iterable[Limit]:
            basis, ring = self.rules(traced, stage), self.ring(stage, traced)
            return connection_limits(basis, ring, self.details(stage), cases)

        stages = RINGS if self.session.connections.design else ()
        return [(partial(limits, stage), strength_cases(self.basis)) for stage in stages]

    def _plate(self, side: Side) -> Part:
        def limits(cases: Cases, traced: bool) -> Iterable[Limit]:
            return plate_limits(self.rules(traced), self.panel(side, traced), cases)

        return limits, self.basis.cases.plates[side]

    def _has_stiffeners(self) -> bool:
        session = self.session
        family, depth = session.series("stiffeners")
        return bool(
            session.stiffeners.sections
            or (depth and session.context.catalogue.series(family, depth))
        )

    def _wall_ring(self, traced: bool) -> Ring:
        """The stiffeners' weight and shape enter the plate checks, which may come first."""
        if self._has_stiffeners():
            return self.ring("stiffeners", traced)
        basis = self.rules(traced)
        return provisional_ring(basis, basis.session.plate.thickness, basis.session.plate.spacing)

    def _walls(self) -> Part:
        def limits(cases: Cases, traced: bool) -> Iterable[Limit]:
            # Pipes add to the girder's load, and cannot be selected on terms.
            settled = ["stiffeners"] if traced and self._has_stiffeners() else []
            return self.rules(traced, *settled).plate.wall_limits(self._wall_ring(traced), cases)

        return limits, self.basis.plate.wall_cases

    def _ring(self, stage: str) -> Part:
        def limits(cases: Cases, traced: bool) -> Iterable[Limit]:
            return ring_limits(self.rules(traced, stage), self.ring(stage, traced), cases)

        return limits, self.basis.cases.rings

    def _section(self) -> Part:
        def limits(cases: Cases, traced: bool) -> Iterator[Limit]:
            basis = self.rules(traced, "stiffeners")
            ring, ends = self.ring("stiffeners", traced), basis.session.plate.end_spacing
            for limit in basis.girder.limits(ring, ends, cases):
                yield limit._replace(chapter="section", member="duct section")

        return limits, self.basis.cases.girder

    def _parts(self) -> list[Part]:
        """All but the walls' interior panels."""
        plates = map(self._plate, range(4))
        return [
            *plates,
            self._ring("stiffeners"),
            self._section(),
            self._ring("bearing"),
            *self._connections(),
        ]

    def _plate_checks(self) -> list[Check]:
        own = (check for side in Side for check in collect(*self._plate(side)))
        return [*self.wall_checks(), *own]

    def plate_checks(self) -> list[Check]:
        return _in_order(self._plate_checks())

    def wall_checks(self) -> list[Check]:
        return collect(*self._walls())

    def ring_checks(self, stage: str) -> list[Check]:
        self.pick(stage)  # which may make them
        if stage not in self._ring_checks:
            self._ring_checks[stage] = collect(*self._ring(stage))
        return list(self._ring_checks[stage])

    def section_checks(self) -> list[Check]:
        return collect(*self._section())

    def checks(self) -> list[Check]:
        rings = self.ring_checks("stiffeners"), self.ring_checks("bearing")
        joints = (check for part in self._connections() for check in collect(*part))
        return _in_order(
            [*self._plate_checks(), *rings[0], *self.section_checks(), *rings[1], *joints]
        )

    def largest_wall_ratio(self) -> Plain:
        return _largest([self._walls()])

    def largest_other_ratio(self) -> Plain:
        return _largest(self._parts())

    @np.errstate(all="ignore")
    def plates(self) -> tuple[PlateResult, ...]:
        plate = self.session.plate
        states = plate_states(self.basis, self._wall_ring(False))
        return tuple(
            PlateResult(
                plate.thickness[side],
                plate.spacing[side],
                plate.end_spacing[side],
                largest,
                {name: PlateState(*(float(x[0]) for x in s)) for name, s in states[side].items()},
            )
            for side, largest in enumerate(end_spacing_limits(self.basis))
        )

    def _site_loads(self, traced: bool) -> dict[str, list[Num | None]]:
        """By side; None where a load does not act."""
        basis = self.rules(traced)
        plate, lining = basis.session.plate, basis.session.loads.lining
        pushed = {
            n for c in self.basis.cases.rings for n in range(4) if np.any(c.factor("wind_in", n))
        }
        weights = [basis.loads.plate_weight(side, plate.thickness[side]) for side in Side]
        rows: dict[str, tuple[Container[int], Callable[[int], Num]]] = {
            "Plate weight": (range(4), lambda n: weights[n]),
            "Maintenance": ((TOP, BOTTOM), lambda n: basis.site.maintenance(n, plate.spacing[n])),
            "Snow": ((TOP,), lambda n: basis.site.snow()),
            **(
                {"Ice": (range(4), lambda n: basis.session.loads.ice)}
                if basis.session.loads.ice
                else {}
            ),
            "Wind pressure": (pushed, lambda n: basis.site.wind(n, plate.spacing[n], True)),
            "Wind suction": (range(4), lambda n: basis.site.wind(n, plate.spacing[n], False)),
            "Earthquake, on the plate": (
                WEBS,
                lambda n: basis.site.seismic_coefficient() * (weights[n] + lining),
            ),
        }
        return {
            name: [load(n) if n in sides else None for n in range(4)]
            for name, (sides, load) in rows.items()
        }

    def loads(self) -> tuple[LoadRow, ...]:
        return tuple(
            LoadRow(
                name,
                "area load",
                tuple(None if load is None else float(value_of(load)) for load in loads),
            )
            for name, loads in self._site_loads(traced=False).items()
        )

    def load_terms(self) -> list[Num]:
        site = [
            load
            for loads in self._site_loads(traced=True).values()
            for load in loads
            if load is not None
        ]
        basis = self.rules(True, "stiffeners")
        whole = basis.site.vertical_coefficient(), basis.span.wind_along(), *wind_up_and_down(basis)
        return [*site, *basis.span.gravity(self.ring("stiffeners", True)), *whole]

    def inadequate(self, stage: str) -> list[str]:
        if self.pick(stage).adequate:
            return []
        failed = (check for check in self.ring_checks(stage) if not check.ok)
        ring = self.ring(stage)
        if {check.member for check in failed} <= {pipes.member_name(ring, r) for r in ring.pipes}:
            return []  # the fault is a pipe's, and is listed as such
        family, depth = self.session.series(stage)
        members = "bearing stiffeners" if stage == "bearing" else "stiffeners"
        return [
            f"No {family} section of {show(depth, 'size', self.session.units)} nominal depth is "
            f"adequate for the {members}; the best tried is shown."
        ]


def traced_session(session: Session) -> Session:
    shapes: dict[str, Any] = {
        "corner_angles": [traced_shape(a, f"L{n}") for n, a in enumerate(session.corner_angles, 1)]
    }
    for keys in PIPE_KEYS.values():
        for role, key in keys.items():
            shapes[key] = session.values[key] and traced_shape(session.values[key], role[0])
    return traced_document(session).with_values(shapes)


class PlateResult(NamedTuple):
    thickness: float
    spacing: float
    end_spacing: float
    max_end_spacing: float
    states: dict[str, PlateState]


class LoadRow(NamedTuple):
    """One load on the four sides; None where it does not act."""

    name: str
    kind: str
    values: tuple[float | None, ...]
