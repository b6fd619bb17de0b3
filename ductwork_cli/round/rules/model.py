"""A round duct whose shell and rings are all named: its loads, sections, steel and solution."""

from __future__ import annotations

from functools import cached_property
from math import pi
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.tracing import traced_document, traced_shape
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.common.steel.steels import Steels, cold_steel
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import (
    Num,
    Term,
    cos,
    least,
    let,
    maximum,
    sin,
    solved,
    sqrt,
    value_of,
    worst,
)
from ductwork_cli.round.schema import RINGS, RoundSession
from ductwork_cli.shapes import Shape

from .loads import FactoredLoads, RoundLoads
from .patterns import Amounts
from .peaks import Peaks, peaks
from .rigid_rings import ShellGeometry
from .sections import MARKS, RingSection, ring_section
from .sharing import BendingRing, StiffenedSpan

TRIBUTARY_BAYS = {RingKind.INTERMEDIATE: 1.0, RingKind.BEARING: 0.5}
# The least share of its stiffness that a ring is left with. At that, its buckling check fails.
LEAST_STIFFNESS_LEFT = 0.01
# The name of the member that each chapter of checks is about.
MEMBERS = {"shell": "shell", RingKind.INTERMEDIATE: "ring", RingKind.BEARING: "support ring"}
ANY_LOAD = "Any load"  # the combination of a limit that depends on none


class SpanSolution(NamedTuple):
    """The harmonic solution for a group of combinations, with the loads that went into it."""

    amounts: np.ndarray  # by [combination, pattern]
    thrust_over_E: np.ndarray  # by combination: the thrust that vacuum puts in a ring, over E
    peaks: Peaks


def stockiness(session: RoundSession, steel: Steel) -> Num:
    """√(E/Fy) of a ring's steel, hot or cold, whichever is less. Heat may raise it."""
    cold = cold_steel(session, "stiffeners")
    return let("k", sqrt(least(steel.E / steel.Fy, cold.E / cold.Fy)), note="√(E/Fy), hot or cold")


def _by_combination(value: Num, count: int) -> np.ndarray:
    """A float or a column, as a flat array with a value for each of `count` combinations."""
    return np.ravel(value_of(value) + np.zeros((count, 1)))


class RoundModel:
    """All that the checks need to know of one round duct.

    A traced model has terms for values, and takes its solution from the `plain` one. A search gives
    many rings at once, with their `sections`. What depends on a group of `Cases` is a column, with a
    row for each combination.
    """

    def __init__(
        self,
        session: RoundSession,
        plain: RoundModel | None = None,
        sections: dict[RingKind, RingSection] | None = None,
    ) -> None:
        self.session = session
        self._plain = plain
        self.shapes: dict[RingKind, Shape] = {}
        for kind in RINGS:
            shape = session.values[f"{kind}.sections"]
            self.shapes[kind] = traced_shape(shape, MARKS[kind]) if plain else shape
        self.loads = RoundLoads(session, self.shapes)
        self.r = self.loads.r
        self.t = session.plate.thickness
        self.bay = self.loads.bay
        self.sections = sections or {
            kind: ring_section(shape, kind, self.r, self.t, self.bay)
            for kind, shape in self.shapes.items()
        }
        self._steels = Steels(session)
        self._factored: dict[Cases, FactoredLoads] = {}
        self._solutions: dict[Cases, SpanSolution] = {}

    @property
    def plain(self) -> RoundModel:
        """This duct with floats and arrays for values."""
        return self._plain or self

    @cached_property
    def traced(self) -> RoundModel:
        """This duct with terms for values, which record the working."""
        return RoundModel(traced_document(self.session), self)

    @cached_property
    def half_gauge(self) -> Num:
        """The level distance from the duct's axis to a bearing."""
        bearing = self.session.bearing
        if bearing.offset is None:
            radius = self.sections[RingKind.BEARING].radius
        else:
            radius = self.session.duct.diameter / 2 + bearing.offset
        return let("b", radius * sin(bearing.angle), "size", "from the duct's axis to a bearing")

    @cached_property
    def bearing_depth(self) -> Num:
        """How far the bearings are below the duct's axis."""
        depth = self.sections[RingKind.BEARING].radius * cos(self.session.bearing.angle)
        return let("h_b", depth, "size", "from the duct's axis down to the bearings")

    @cached_property
    def span(self) -> StiffenedSpan:
        """The shell and its rings as one structure, for the harmonic analysis."""
        session = self.session
        shell = ShellGeometry(
            r=value_of(self.r),
            t=self.t,
            span=session.duct.span,
            bays=session.bays,
            ash_depth=session.loads.ash_depth,
            angle=session.bearing.angle,
        )
        return StiffenedSpan(
            shell,
            ring=self._bending_ring(RingKind.INTERMEDIATE),
            support=self._bending_ring(RingKind.BEARING),
            half_gauge=value_of(self.half_gauge),
            guides=2 if session.bearing.guides == "both" else 1,
        )

    def _bending_ring(self, kind: RingKind) -> BendingRing:
        section = self.sections[kind]
        return BendingRing(value_of(section.radius), value_of(section.inertia))

    def shell_steel(self, cases: Cases) -> Steel:
        """The shell's steel, at the temperature of these combinations."""
        return self._steels("plate", cases, self.t + self.session.plate.corrosion_allowance)

    def shape_steel(self, kind: RingKind, cases: Cases) -> Steel:
        """The steel of the ring's rolled shape, at the temperature of these combinations."""
        shape = self.shapes[kind]
        return self._steels("stiffeners", cases, worst(shape.tf, shape.tw))

    def ring_steel(self, kind: RingKind, cases: Cases) -> Steel:
        """The steel of a ring with its strip of shell: the lesser Fy and the lesser E of the two."""
        shape_steel = self.shape_steel(kind, cases)
        shell_steel = self.shell_steel(cases)
        return Steel(least(shape_steel.Fy, shell_steel.Fy), least(shape_steel.E, shell_steel.E))

    def factored(self, cases: Cases) -> FactoredLoads:
        """The loads of these combinations, at strength level."""
        if cases not in self._factored:
            self._factored[cases] = self.loads.factored(cases, self.bearing_depth)
        return self._factored[cases]

    def thrust(self, kind: RingKind, pressure: Num) -> Num:
        """The hoop force in a ring that takes all of this pressure on its length of shell."""
        return pressure * self.r * (TRIBUTARY_BAYS[kind] * self.bay)

    def buckling_thrust(self, kind: RingKind, cases: Cases) -> Num:
        """The hoop force that buckles a lone ring into an oval."""
        section = self.sections[kind]
        E = self.ring_steel(kind, cases).E
        thrust = 3 * E * section.inertia / section.radius**2
        return let("P_e", thrust, "force", "buckles a lone ring")

    def stiffness_left(self, kind: RingKind, cases: Cases) -> Num:
        """The share of a ring's bending stiffness that vacuum leaves: 1 − P/Pe."""
        used = self.thrust(kind, self.factored(cases).vacuum) / self.buckling_thrust(kind, cases)
        left = maximum(1 - used, LEAST_STIFFNESS_LEFT)
        return let("k_P", left, note="stiffness that vacuum leaves")

    def kern(self, kind: RingKind, cases: Cases) -> Num:
        """The first-order moment that stresses a ring as much as a unit thrust does, in inches."""
        section = self.sections[kind]
        return (
            section.inertia
            * self.stiffness_left(kind, cases)
            / (section.to_far_face * section.area)
        )

    def thrust_over_E(self, cases: Cases) -> Num:
        """The thrust that vacuum puts in an intermediate ring, over E."""
        thrust = self.thrust(RingKind.INTERMEDIATE, self.factored(cases).vacuum)
        return thrust / self.ring_steel(RingKind.INTERMEDIATE, cases).E

    def rocking_flow(self, cases: Cases) -> Num:
        """The peak shear flow in the shell from the couple of the forces along the duct."""
        return self.factored(cases).amounts.rocking / (pi * self.r)

    def solution(self, cases: Cases) -> SpanSolution:
        """The peak stresses and ring forces in these combinations. It is never traced."""
        if self.plain is not self:
            return self.plain.solution(cases)
        if cases not in self._solutions:
            self._solutions[cases] = self._solve(cases)
        return self._solutions[cases]

    def _solve(self, cases: Cases) -> SpanSolution:
        count = len(cases)
        amounts = np.empty((count, len(Amounts._fields)))
        for pattern, amount in enumerate(self.factored(cases).amounts):
            amounts[:, pattern : pattern + 1] = value_of(amount)
        thrust_over_E = _by_combination(self.thrust_over_E(cases), count)
        kerns = {kind: _by_combination(self.kern(kind, cases), count) for kind in RINGS}
        return SpanSolution(amounts, thrust_over_E, peaks(self.span, amounts, thrust_over_E, kerns))

    @property
    def section_steps(self) -> list[Num]:
        """The second moment and the radius of each kind of ring."""
        steps = []
        for section in self.sections.values():
            steps += [section.inertia, section.radius]
        return steps

    def harmonic_step(
        self, cases: Cases, symbol: str, value: np.ndarray, quantity: str, note: str
    ) -> Num:
        """A value of the harmonic solution as a step of the working, after those that go into it."""
        loads = self.factored(cases)
        inputs = [loads.line_load, loads.amounts.ovalling, loads.vacuum, self.half_gauge]
        terms = [step for step in inputs + self.section_steps if isinstance(step, Term)]
        return solved(symbol, value, quantity, note, *terms)
