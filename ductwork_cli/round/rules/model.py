"""A round duct whose shell and rings are all named: its loads, sections, steel and solution."""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.tracing import traced_document, traced_shape
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.steel.steels import Steels, cold_steel
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, cos, least, let, maximum, sin, sqrt, value_of, worst
from ductwork_cli.round.schema import RINGS, RoundSession
from ductwork_cli.shapes import Shape

from .loads import FactoredLoads, RoundLoads
from .patterns import Amounts
from .peaks import Peaks, peaks
from .sections import MARKS, RingSection, ring_section
from .sharing import Hoop, ShellGeometry, Span

TRIBUTARY = {"stiffeners": 1.0, "bearing": 0.5}  # bays


class SpanSolution(NamedTuple):
    amounts: np.ndarray
    squeeze: np.ndarray
    peaks: Peaks


def stockiness(session: RoundSession, steel: Steel) -> Num:
    """√(E/Fy), which heat raises, so the cold steel counts too."""
    cold = cold_steel(session, "stiffeners")
    return let("k", sqrt(least(steel.E / steel.Fy, cold.E / cold.Fy)), note="√(E/Fy), hot or cold")


class RoundModel:
    """A traced model has terms for values, and takes its solution from the `plain` one. A search
    gives many rings at once, with their `sections`."""

    def __init__(
        self,
        session: RoundSession,
        plain: RoundModel | None = None,
        sections: dict[str, RingSection] | None = None,
    ) -> None:
        self.session, self._plain = session, plain
        self.shapes: dict[str, Shape] = {
            stage: traced_shape(shape, MARKS[stage]) if plain else shape
            for stage in RINGS
            for shape in [session.values[f"{stage}.sections"]]
        }
        self.loads, self._steels = RoundLoads(session, self.shapes), Steels(session)
        self.r, self.t, self.bay = self.loads.r, session.plate.thickness, self.loads.bay
        self.sections = sections or {
            stage: ring_section(shape, stage, self.r, self.t, self.bay)
            for stage, shape in self.shapes.items()
        }
        self._factored: dict[Cases, FactoredLoads] = {}
        self._solutions: dict[Cases, SpanSolution] = {}

    @property
    def plain(self) -> RoundModel:
        return self._plain or self

    @cached_property
    def traced(self) -> RoundModel:
        return RoundModel(traced_document(self.session), self)

    @cached_property
    def half_gauge(self) -> Num:
        bearing, R = self.session.bearing, self.sections["bearing"].radius
        radius = R if bearing.offset is None else self.session.duct.diameter / 2 + bearing.offset
        return let("b", radius * sin(bearing.angle), "size", "from the duct's axis to a bearing")

    @cached_property
    def level(self) -> Num:
        depth = self.sections["bearing"].radius * cos(self.session.bearing.angle)
        return let("h_b", depth, "size", "from the duct's axis down to the bearings")

    @cached_property
    def span(self) -> Span:
        session, bearing = self.session, self.session.bearing
        tube = ShellGeometry(
            value_of(self.r), self.t, session.duct.span, session.bays, session.loads.ash_depth, bearing.angle
        )  # fmt: skip
        ring, support = (
            Hoop(value_of(x.radius), value_of(x.inertia)) for x in self.sections.values()
        )
        return Span(
            tube, ring, support, value_of(self.half_gauge), 2 if bearing.guides == "both" else 1
        )

    def shell_steel(self, cases: Cases) -> Steel:
        return self._steels("plate", cases, self.t + self.session.plate.corrosion_allowance)

    def own_steel(self, stage: str, cases: Cases) -> Steel:
        return self._steels(
            "stiffeners", cases, worst(self.shapes[stage].tf, self.shapes[stage].tw)
        )

    def ring_steel(self, stage: str, cases: Cases) -> Steel:
        """The weaker of the ring's and the shell's."""
        return Steel(*map(least, self.own_steel(stage, cases), self.shell_steel(cases)))

    def factored(self, cases: Cases) -> FactoredLoads:
        if cases not in self._factored:
            self._factored[cases] = self.loads.factored(cases, self.level)
        return self._factored[cases]

    def thrust(self, stage: str, pressure: Num) -> Num:
        return pressure * self.r * (TRIBUTARY[stage] * self.bay)

    def buckling_thrust(self, stage: str, cases: Cases) -> Num:
        section, E = self.sections[stage], self.ring_steel(stage, cases).E
        return let(
            "P_e", 3 * E * section.inertia / section.radius**2, "force", "buckles a lone ring"
        )

    def reserve(self, stage: str, cases: Cases) -> Num:
        """What vacuum leaves of a ring's stiffness. With none left, its buckling check fails."""
        used = self.thrust(stage, self.factored(cases).vacuum) / self.buckling_thrust(stage, cases)
        return let("k_P", maximum(1 - used, 0.01), note="stiffness that vacuum leaves")

    def kern(self, stage: str, cases: Cases) -> Num:
        """The moment that stresses a ring as much as a unit thrust does."""
        section = self.sections[stage]
        return section.inertia * self.reserve(stage, cases) / (section.fibre * section.area)

    def squeeze(self, cases: Cases) -> Num:
        """The thrust that vacuum puts in a ring, over E."""
        thrust = self.thrust("stiffeners", self.factored(cases).vacuum)
        return thrust / self.ring_steel("stiffeners", cases).E

    def solution(self, cases: Cases) -> SpanSolution:
        if self.plain is not self:
            return self.plain.solution(cases)
        if cases not in self._solutions:
            loads, count = self.factored(cases), len(cases)
            amounts = np.empty((count, len(Amounts._fields)))
            for n, amount in enumerate(loads.amounts):
                amounts[:, n : n + 1] = amount

            def rows(value: Num) -> np.ndarray:
                return np.ravel(value_of(value) + np.zeros((count, 1)))

            squeeze = rows(self.squeeze(cases))
            kerns = {stage: rows(self.kern(stage, cases)) for stage in RINGS}
            found = peaks(self.span, amounts, squeeze, kerns)
            self._solutions[cases] = SpanSolution(amounts, squeeze, found)
        return self._solutions[cases]
