"""One kind of ring with its stiffeners chosen, and all that follows from that choice."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

from ductwork_cli.checks.check import Check, collect
from ductwork_cli.checks.limit import Limit
from ductwork_cli.checks.tracing import traced_shape
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.terms import Plain, given
from ductwork_cli.rectangular.rules.checks.ring_checks import ring_limits
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.rectangular.schema.struts import PIPE_KEYS
from ductwork_cli.shapes import Shape

from .basis_pair import BasisPair
from .selection.connections import Detail, connection_limits, design_connections, steel_in_a_ring
from .selection.ring_selection import RingPick
from .selection.rings import ring_of
from .selection.weld_design import WeldValue, design_welds

PipesAndWelds = dict[str, Shape | WeldValue]  # by session key


class DesignedRing:
    """A ring of four given stiffeners, with its connections, pipes, welds and checks.

    They are worked out in that order, each when it is first asked for. `carried` is the weight of
    the other rings that this one holds up.
    """

    def __init__(
        self, session_bases: BasisPair, kind: RingKind, pick: RingPick, carried: Plain
    ) -> None:
        self._session_bases = session_bases
        self.session = session_bases.session
        self.kind = kind
        self.pick = pick
        self.carried = carried

    @cached_property
    def _ring_without_connections(self) -> Ring:
        return ring_of(self._session_bases.plain, self.kind, self.pick.shapes, self.carried)

    @cached_property
    def details(self) -> tuple[Detail, ...]:
        """The connections: those that were built, in a rating, or else the least that serve."""
        as_built = self.session.as_built or {}
        if self.kind in as_built:
            return as_built[self.kind]
        return design_connections(self._session_bases.plain, self._ring_without_connections)

    @cached_property
    def _plain_ring(self) -> Ring:
        ring = self._ring_without_connections
        if not self.details:
            return ring
        return ring._replace(connections=steel_in_a_ring(ring, self.details))

    @cached_property
    def pipes_and_welds(self) -> PipesAndWelds:
        """The pipes and welds that the ring gets where the session names none."""
        chosen: PipesAndWelds = {}
        for role, pipe in self._plain_ring.pipes.items():
            key = PIPE_KEYS[self.kind][role]
            if not self.session.values[key]:
                chosen[key] = pipe
        chosen.update(design_welds(self._session_bases.plain, self._plain_ring))
        return chosen

    @cached_property
    def bases(self) -> BasisPair:
        """The session's bases, with this ring's pipes and welds filled in."""
        return self._session_bases.with_values(self.pipes_and_welds)

    @cached_property
    def _traced_ring(self) -> Ring:
        shapes = [
            traced_shape(shape, str(number)) for number, shape in enumerate(self.pick.shapes, 1)
        ]
        ring = ring_of(self.bases.traced, self.kind, shapes, self.carried)
        if not self.details:
            return ring
        symbol = "W_cb" if self.kind == RingKind.BEARING else "W_cs"
        steel = steel_in_a_ring(ring, self.details)
        note = "steel of one ring's connections, from the bill"
        return ring._replace(connections=given(symbol, steel, "weight", note))

    def ring(self, traced: bool = False) -> Ring:
        """The ring as the rules take it, with its pipes and the weight of its connections."""
        return self._traced_ring if traced else self._plain_ring

    def limits(self, cases: Cases, traced: bool) -> Iterable[Limit]:
        """The limits on the ring's stiffeners, pipes, braces and welds."""
        return ring_limits(self.bases.get(traced), self.ring(traced), cases)

    def connection_limits(self, cases: Cases, traced: bool) -> Iterable[Limit]:
        """The limits on the ring's connections."""
        return connection_limits(self.bases.get(traced), self.ring(traced), self.details, cases)

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        """The governing case of each of `limits`."""
        return tuple(collect(self.limits, self._session_bases.plain.cases.rings))
