"""All of a ring but its stiffeners: its corners, pipes and flange braces."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ductwork_cli.checks.candidates import Index, meets
from ductwork_cli.checks.limit import Limit
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.design.selection.pipe_selection import with_pipes
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks.vibration import pipe_frequency_limits
from ductwork_cli.rectangular.rules.parts import braces, connection_steel, pipes
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.rectangular.search.space import SearchSpace
from ductwork_cli.shapes import Shape, stack


class Fittings:
    """The fittings of one kind of ring, with one kind of corner and one lateral system.

    Pipes and braces are selected for each spacing before any stiffener is, so `weight` and
    `brace_weight` run by spacing. `weight` has the braces, the pipes with their connections, and
    `labour_in_pounds`. It is infinite where a pipe vibrates, which no stiffener could mend.
    """

    def __init__(
        self, basis: Basis, space: SearchSpace, kind: RingKind, corners: str, side_share: np.ndarray
    ) -> None:
        """`side_share` is each side's number of stiffeners, over that of the side with most."""
        self.basis = basis
        self.space = space
        self.kind = kind
        self.corners = corners
        self.rigid = corners == "rigid"
        self.lateral = basis.session.bearing.lateral
        self.side_share = side_share
        self.loaded_width = space.loaded_width(kind)  # by side and spacing

        # The angles are in order of weight, so the first with each length of leg is its lightest.
        self._angles = stack([by_corner[0] for by_corner in space.angles])
        _, self.lightest_angle_of_leg, self.leg_of_angle = np.unique(
            self._angles.d, return_index=True, return_inverse=True
        )

        bare_ring = Ring(
            kind=kind,
            rigid=self.rigid,
            thickness=(),
            spacing=list(self.loaded_width),
            angles=(),
            shapes=(),
        )
        ring = with_pipes(basis, bare_ring)
        self.bays = ring.bays
        self._pipes = ring.pipes
        self.by_1986_procedure = basis.span.follows_1986_text(ring)

        self.brace_weight = np.zeros(self.loaded_width.shape[1])
        for side in Side:
            on_one_stiffener = value_of(braces.weight(basis.session, ring, side))
            self.brace_weight += side_share[side] * on_one_stiffener
        steel = self.brace_weight.copy()
        for role, pipe in ring.pipes.items():
            length = value_of(pipes.length(basis.lengths, role))
            steel += pipes.count(ring, role) * pipe.weight * length
        steel += value_of(connection_steel.of_pipes(basis.session, ring))

        # The pounds of shapes that cost as much as the pipes do as pieces.
        self.labour_in_pounds = 0.0
        if space.prices.piece:
            pipe_count = sum(pipes.count(ring, role) for role in ring.pipes)
            self.labour_in_pounds = pipe_count * space.prices.piece / space.pound_price
        stiff_enough = _pipes_meet_frequency(basis, ring)
        self.weight = np.where(stiff_enough, steel + self.labour_in_pounds, np.inf)

    def ring(
        self,
        plates: Sequence[Index],
        spacing: Index,
        angle: Index,
        shapes: Sequence[Shape],
        rest_of_span: np.ndarray,
    ) -> Ring:
        """Many rings as the rules take them, from indices into the space and `shapes` by side.

        `rest_of_span` is what the other rings add to the dead load. For an intermediate ring it is
        the number of such rings. For a bearing ring it is their whole weight.
        """
        space = self.space
        if len(space.angles) == 1:
            angles = space.angles[0]  # which may differ by corner
        else:
            angles = [self._angles.take(angle)] * 4
        ring_pipes = {}
        for role, pipe in self._pipes.items():
            varies_with_spacing = np.ndim(pipe.weight) > 0
            ring_pipes[role] = pipe.take(spacing) if varies_with_spacing else pipe
        is_bearing = self.kind == RingKind.BEARING
        counts: Sequence[np.ndarray | int]
        if is_bearing:
            counts = [len(self.basis.session.run.supports)] * len(Side)
        else:
            counts = [rest_of_span * share for share in self.side_share]
        return Ring(
            kind=self.kind,
            rigid=self.rigid,
            thickness=space.thickness_by_side(plates),
            spacing=[widths[spacing] for widths in self.loaded_width],
            angles=angles,
            shapes=shapes,
            bays=self.bays,
            pipes=ring_pipes,
            counts=counts,
            other_rings_weight=rest_of_span if is_bearing else 0.0,
        )


def _pipes_meet_frequency(basis: Basis, ring: Ring) -> np.ndarray:
    """By spacing, whether every pipe meets its limits of frequency."""

    def limits(cases: Cases) -> Iterator[Limit]:
        for role, pipe in ring.pipes.items():
            yield from pipe_frequency_limits(basis, ring, role, pipe, cases)

    return np.asarray(meets(limits, [cases for cases in basis.cases.rings if cases.vibrating]))
