"""The design of a duct: select what the session does not name, then check everything.

A design is settled in this order, since each step needs those before it:

1. The plates, their spacings and the corner angles are given by the session.
2. The intermediate ring's four stiffeners are named, or else the lightest that pass are selected.
   Its pipes do not depend on the stiffeners, so every candidate ring already has them.
3. That ring's connections are sized, which adds their steel to its weight. Then its welds are.
4. The bearing ring goes through steps 2 and 3, carrying the weight of the intermediate rings.
5. The plates, both rings, the duct as a girder and the connections are checked.

A step is worked out when it is first asked for, and is never revised. Steps 2 and 3 make a
`DesignedRing`; if its stiffeners were a guess that fails, it is dropped and another is made.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import ClassVar, NamedTuple

import numpy as np

from ductwork_cli.checks.check import Check, Rules, collect, governing
from ductwork_cli.checks.limit import Limit, largest_ratio
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.terms import Num, Plain
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks.panel_checks import plate_limits
from ductwork_cli.rectangular.rules.parts import pipes
from ductwork_cli.rectangular.rules.parts.ring import Panel, Ring
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.session.kinds import show
from ductwork_cli.shapes import Shape

from .basis_pair import BasisPair
from .designed_ring import DesignedRing, PipesAndWelds
from .load_summary import LoadRow, load_rows, traced_site_loads, traced_span_loads
from .selection.connections import Detail, strength_cases
from .selection.plates import PlateResult, plate_results, provisional_ring
from .selection.precedents import Precedents
from .selection.ring_selection import RingPick, lightest_ring_under, select_ring

# The groups of checks, in the order in which they are shown.
CHAPTERS = (
    "plate",
    "stiffeners",
    "section",
    "bearing",
    "struts",
    "welds",
    "connections",
    "vibration",
)


class RulesAndCases(NamedTuple):
    """The rules for one part of the duct, and the groups of combinations that they run on."""

    rules: Rules
    groups: Sequence[Cases]

    def checks(self) -> list[Check]:
        return collect(self.rules, self.groups)

    @np.errstate(all="ignore")
    def largest_ratio(self) -> Plain:
        """The largest ratio of any limit: one for each candidate, if the session holds arrays."""
        largest: Plain = 0.0
        for cases in self.groups:
            untraced_limits = self.rules(cases, False)
            largest = np.maximum(largest, largest_ratio(untraced_limits).max(axis=0))
        return largest


class Design:
    """The members and the checks of one duct, each worked out when it is first asked for.

    So a half-finished session can have its plates checked before it has any stiffeners. Where a
    method takes `traced`, true gives terms, which record the working for a report.
    """

    RING_CLASS: ClassVar[type[DesignedRing]] = DesignedRing

    def __init__(self, session: Session, precedents: Precedents | None = None) -> None:
        self.session = session
        self._bases = BasisPair(session)
        self.basis = self._bases.plain
        self._precedents = precedents

    # The rings

    @cached_property
    def _intermediate(self) -> DesignedRing:
        return self._design_ring(RingKind.INTERMEDIATE, carried=0.0)

    @cached_property
    def _bearing(self) -> DesignedRing:
        carried = self.basis.span.rings_weight(self._intermediate.ring())
        return self._design_ring(RingKind.BEARING, carried)

    def _designed(self, kind: RingKind) -> DesignedRing:
        return self._bearing if kind == RingKind.BEARING else self._intermediate

    @np.errstate(all="ignore")
    def _design_ring(self, kind: RingKind, carried: Plain) -> DesignedRing:
        """The ring with the stiffeners that the session names, or else the lightest that pass."""
        named = self.session.values[f"{kind}.sections"]
        if named:
            return self.RING_CLASS(self._bases, kind, RingPick(named, adequate=True), carried)

        series = self.session.context.catalogue.series(*self.session.series(kind))
        designed = self._ring_by_precedent(kind, series, carried)
        if designed is None:
            pick = select_ring(self.basis, kind, series, carried)
            designed = self.RING_CLASS(self._bases, kind, pick, carried)
        if self._precedents and not self._precedents.cases(self.basis, kind):
            self._precedents.learn(kind, [governing(designed.checks)])
        return designed

    def _ring_by_precedent(
        self, kind: RingKind, series: Sequence[Shape], carried: Plain
    ) -> DesignedRing | None:
        """The lightest ring under the combinations that decided earlier ducts, if it passes all.

        If it fails, the precedents gain the combination that it failed in.
        """
        if self._precedents is None:
            return None
        likely_cases = self._precedents.cases(self.basis, kind)
        if not likely_cases:
            return None
        shapes = lightest_ring_under(self.basis, kind, series, carried, likely_cases)
        if shapes is None:
            return None

        guess = self.RING_CLASS(self._bases, kind, RingPick(shapes, adequate=True), carried)
        failed = [check for check in guess.checks if not check.ok]
        if failed:
            self._precedents.learn(kind, [governing(failed)])
            return None
        return guess

    def pick(self, kind: RingKind) -> RingPick:
        """The four stiffeners of this kind of ring."""
        return self._designed(kind).pick

    def ring(self, kind: RingKind, traced: bool = False) -> Ring:
        """This kind of ring, with its pipes and the weight of its connections."""
        return self._designed(kind).ring(traced)

    def details(self, kind: RingKind) -> tuple[Detail, ...]:
        """The connections of this kind of ring."""
        return self._designed(kind).details

    def pipes_and_welds(self, kind: RingKind) -> PipesAndWelds:
        """The pipes and welds that this ring gets where the session names none, by their keys."""
        return self._designed(kind).pipes_and_welds

    def rules(self, traced: bool, *kinds: RingKind) -> Basis:
        """The basis of the session, with the pipes and welds of these kinds of ring filled in."""
        rings = [self._designed(kind) for kind in kinds if self.pipes_and_welds(kind)]
        if len(rings) == 1:
            return rings[0].bases.get(traced)  # which has its loads cached already
        settled: PipesAndWelds = {}
        for ring in rings:
            settled |= ring.pipes_and_welds
        return self._bases.with_values(settled).get(traced)

    def inadequacy_warnings(self, kind: RingKind) -> list[str]:
        """The warning that no shape in this ring's series is adequate, if that is so."""
        if self.pick(kind).adequate:
            return []
        ring = self.ring(kind)
        failed_members = {check.member for check in self.ring_checks(kind) if not check.ok}
        pipe_members = {pipes.member_name(ring, role) for role in ring.pipes}
        if failed_members <= pipe_members:
            return []  # the fault is a pipe's, and is listed as such

        family, depth = self.session.series(kind)
        members = "bearing stiffeners" if kind == RingKind.BEARING else "stiffeners"
        return [
            f"No {family} section of {show(depth, 'size', self.session.units)} nominal depth is "
            f"adequate for the {members}; the best tried is shown."
        ]

    # The plates and the loads

    def panel(self, side: Side, traced: bool = False) -> Panel:
        """The thickness and the spacings of one side's plate."""
        plate = self._bases.get(traced).session.plate
        return Panel(side, plate.thickness[side], plate.spacing[side], plate.end_spacing[side])

    def _has_stiffeners(self) -> bool:
        """Whether the session says enough for the intermediate ring to be designed."""
        if self.session.stiffeners.sections:
            return True
        family, depth = self.session.series(RingKind.INTERMEDIATE)
        return bool(depth and self.session.context.catalogue.series(family, depth))

    def _ring_for_walls(self, traced: bool) -> Ring:
        """The intermediate ring, or a stand-in if the plates are checked before it is chosen."""
        if self._has_stiffeners():
            return self._intermediate.ring(traced)
        basis = self._bases.get(traced)
        plate = basis.session.plate
        return provisional_ring(basis, plate.thickness, plate.spacing)

    @np.errstate(all="ignore")
    def plates(self) -> tuple[PlateResult, ...]:
        """The load, stress and deflection of each side's plate."""
        return plate_results(self.basis, self._ring_for_walls(traced=False))

    def loads(self) -> tuple[LoadRow, ...]:
        """The table of area loads on the four sides."""
        return load_rows(self.basis)

    def load_terms(self) -> list[Num]:
        """The loads on the sides and then those along the span, with their working."""
        on_sides = traced_site_loads(self._bases)
        ring = self._intermediate
        return [*on_sides, *traced_span_loads(ring.bases.traced, ring.ring(traced=True))]

    # What is checked, and under which combinations

    def _wall_rules(self) -> RulesAndCases:
        """The interior panels, which are solved for the four walls together."""

        def limits(cases: Cases, traced: bool) -> Iterable[Limit]:
            # Pipes add to the girder's load, and cannot be selected on terms.
            if traced and self._has_stiffeners():
                basis = self._intermediate.bases.traced
            else:
                basis = self._bases.get(traced)
            return basis.plate.wall_limits(self._ring_for_walls(traced), cases)

        return RulesAndCases(limits, self.basis.plate.wall_cases)

    def _panel_rules(self, side: Side) -> RulesAndCases:
        """What is checked on one side's plate alone, such as its end panels."""

        def limits(cases: Cases, traced: bool) -> Iterable[Limit]:
            return plate_limits(self._bases.get(traced), self.panel(side, traced), cases)

        return RulesAndCases(limits, self.basis.cases.plates[side])

    def _ring_rules(self, kind: RingKind) -> RulesAndCases:
        return RulesAndCases(self._designed(kind).limits, self.basis.cases.rings)

    def _section_rules(self) -> RulesAndCases:
        """The whole section, which spans between the supports as a girder."""

        def limits(cases: Cases, traced: bool) -> Iterator[Limit]:
            basis = self._intermediate.bases.get(traced)
            ring = self._intermediate.ring(traced)
            for limit in basis.girder.limits(ring, basis.session.plate.end_spacing, cases):
                yield limit._replace(chapter="section", member="duct section")

        return RulesAndCases(limits, self.basis.cases.girder)

    def connection_rules(self) -> list[RulesAndCases]:
        """The connections of each kind of ring, if the session asks for them."""
        if not self.session.connections.design:
            return []
        groups = strength_cases(self.basis)
        return [RulesAndCases(self._designed(kind).connection_limits, groups) for kind in RingKind]

    # The checks

    def wall_checks(self) -> list[Check]:
        return self._wall_rules().checks()

    def _unsorted_plate_checks(self) -> list[Check]:
        checks = self.wall_checks()
        for side in Side:
            checks += self._panel_rules(side).checks()
        return checks

    def plate_checks(self) -> list[Check]:
        """All the checks of the plates, side by side."""
        return _in_order(self._unsorted_plate_checks())

    def ring_checks(self, kind: RingKind) -> list[Check]:
        return list(self._designed(kind).checks)

    def section_checks(self) -> list[Check]:
        return self._section_rules().checks()

    def checks(self) -> list[Check]:
        """Every check of the duct, by chapter and then by member."""
        intermediate_checks = self.ring_checks(RingKind.INTERMEDIATE)
        bearing_checks = self.ring_checks(RingKind.BEARING)
        checks = self._unsorted_plate_checks()
        checks += intermediate_checks
        checks += self.section_checks()
        checks += bearing_checks
        for connections in self.connection_rules():
            checks += connections.checks()
        return _in_order(checks)

    def largest_wall_ratio(self) -> Plain:
        """The largest ratio of the interior panels, for each candidate. They are slow to solve."""
        return self._wall_rules().largest_ratio()

    def largest_other_ratio(self) -> Plain:
        """The largest ratio of everything but the interior panels, for each candidate."""
        parts = [self._panel_rules(side) for side in Side]
        parts.append(self._ring_rules(RingKind.INTERMEDIATE))
        parts.append(self._section_rules())
        parts.append(self._ring_rules(RingKind.BEARING))
        parts += self.connection_rules()

        largest: Plain = 0.0
        for part in parts:
            largest = np.maximum(largest, part.largest_ratio())
        return largest


def _in_order(checks: Sequence[Check]) -> list[Check]:
    """The checks by chapter. Within a chapter, members keep the order in which they first come."""
    members = list(dict.fromkeys(check.member for check in checks))

    def position(check: Check) -> tuple[int, int]:
        return CHAPTERS.index(check.chapter), members.index(check.member)

    return sorted(checks, key=position)
