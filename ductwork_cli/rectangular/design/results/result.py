"""A designed duct."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ductwork_cli.checks.check import Check, governing
from ductwork_cli.checks.limit import largest_ratio
from ductwork_cli.common.calculation import DuctCalculation
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.terms import Num
from ductwork_cli.rectangular.design.load_summary import LoadRow
from ductwork_cli.rectangular.design.selection.connections import Detail, steel_in_a_ring
from ductwork_cli.rectangular.design.selection.free_ends import FreeEnds
from ductwork_cli.rectangular.design.selection.layout import PanelLayout
from ductwork_cli.rectangular.design.selection.plates import PlateResult
from ductwork_cli.rectangular.design.selection.rings import ring_of
from ductwork_cli.rectangular.design.selection.weld_design import WeldValue
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks.ring_checks import ring_limits
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.rectangular.schema.sections import PIPE_AND_WELD_KEYS
from ductwork_cli.session.fields import Raw
from ductwork_cli.session.kinds import show_exact
from ductwork_cli.session.list_fields import by_side
from ductwork_cli.shapes import Shape

from .takeoff import Takeoff


@dataclass(frozen=True)
class Result(DuctCalculation):
    """A rectangular duct with its members and their checks.

    Lengths are in inches and forces in pounds. `to_dict` is the stable form.
    """

    session: Session
    basis: Basis  # of the session with its selected pipes and designed welds filled in
    work_out_plates: Callable[[], tuple[PlateResult, ...]]
    rings: dict[RingKind, tuple[Shape, ...]]  # the stiffeners, by side
    loads: tuple[LoadRow, ...]
    girder_load: float  # the service gravity load on a unit length
    layouts: tuple[PanelLayout, ...]  # by side
    takeoff: Takeoff
    json_of: Callable[[Result], dict[str, object]]
    free_ends: FreeEnds | None = None  # where the plates are checked as in 1986
    details: tuple[Detail, ...] = ()  # its connections

    @cached_property
    def plates(self) -> tuple[PlateResult, ...]:
        """Each side's plate. It is worked out only when asked for, since it solves the walls again."""
        return self.work_out_plates()

    @property
    def steel_weight(self) -> float:
        return self.takeoff.weight()

    @property
    def pipes(self) -> dict[RingKind, Mapping[str, Shape]]:
        """The struts and diagonals, by kind of ring and then by role."""
        return {kind: self.ring(kind).pipes for kind in self.rings}

    def governing_at(self, kind: RingKind, side: Side) -> Check:
        """The check with the largest ratio on one stiffener of this kind of ring."""
        return governing(
            check for check in self.checks if check.chapter == kind and check.side == side
        )

    def details_of(self, kind: RingKind) -> tuple[Detail, ...]:
        """The connections of this kind of ring."""
        return tuple(detail for detail in self.details if detail.ring_kind == kind)

    def ring(self, kind: RingKind) -> Ring:
        """This kind of ring as the rules take it, with its pipes and its connections' weight."""
        carried: Num = 0.0
        if kind == RingKind.BEARING:
            carried = self.basis.span.rings_weight(self.ring(RingKind.INTERMEDIATE))
        ring = ring_of(self.basis, kind, self.rings[kind], carried)
        details = self.details_of(kind)
        if not details:
            return ring
        return ring._replace(connections=steel_in_a_ring(ring, details))

    @np.errstate(all="ignore")
    def bearing_ratios(self) -> list[float]:
        """The largest ratio of each bearing ring from the left, under its own support's reactions."""
        support_count = len(self.session.run.supports)
        if self.session.is_simple_span:
            worst = governing(check for check in self.checks if check.chapter == "bearing")
            return [worst.ratio] * support_count
        ring = self.ring(RingKind.BEARING)
        return [
            _largest_stiffener_ratio(self.basis, ring._replace(support=support))
            for support in range(support_count)
        ]

    def as_issued(self) -> Session:
        """The session with its picks named, so that a replay checks this very design."""
        picks: dict[str, Raw] = {}
        for kind, shapes in self.rings.items():
            if not self.session.named(kind):
                picks[f"{kind}.sections"] = by_side([shape.name for shape in shapes])
        for key in PIPE_AND_WELD_KEYS:
            settled = self.basis.session.values[key]
            if settled and not self.session.values[key]:
                picks[key] = _as_answer(settled, self.units)
        return self.session.with_answers(picks)

    def as_built(self) -> Session:
        """The session as issued, which keeps these very connections while a rating changes it."""
        connections = {kind: self.details_of(kind) for kind in self.rings}
        return self.as_issued().with_built_connections(connections)

    def json_keys(self) -> dict[str, object]:
        return self.json_of(self)


def _largest_stiffener_ratio(basis: Basis, bearing_ring: Ring) -> float:
    """The largest ratio of a bearing ring's stiffeners, which leaves out its pipes and welds."""
    ratios = []
    for cases in basis.cases.rings:
        limits = ring_limits(basis, bearing_ring, cases)
        of_stiffeners = [limit for limit in limits if limit.chapter == "bearing"]
        ratios.append(float(largest_ratio(of_stiffeners).max()))
    return max(ratios)


def _as_answer(value: Shape | WeldValue, units: str) -> Raw:
    """A pipe or a weld as it is typed in a session file."""
    if isinstance(value, Shape):
        return value.name
    if isinstance(value, tuple):
        return by_side([show_exact(float(size), "size", units) for size in value])
    return show_exact(value, "size", units)
