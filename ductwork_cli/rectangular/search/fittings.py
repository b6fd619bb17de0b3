"""All of a ring but its stiffeners: its corners, pipes and flange braces."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ductwork_cli.checks.candidates import Index, meets
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.terms import Plain, value_of
from ductwork_cli.rectangular.design.selection.pipe_selection import with_pipes
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks.vibration import pipe_frequency_limits
from ductwork_cli.rectangular.rules.parts import braces, connection_steel, pipes
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.shapes import Shape, stack

from .space import Space

PLATE_OF = (0, 1, 2, 1)  # which of the top, side and bottom thickness each side has
_LEAST_PRICE = 1e-6  # of a pound of shapes, against that of a piece


def pound_price(space: Space) -> float:
    return max(space.prices.shapes, _LEAST_PRICE * space.prices.piece)


class Fittings:
    """`brace_weight` and `cost` run by spacing. The cost is in pounds of shapes, so that rings with
    different pipes compare; it is infinite where no stiffener could mend a pipe."""

    def __init__(
        self, basis: Basis, space: Space, stage: str, corners: str, share: np.ndarray
    ) -> None:
        """`share` is each side's count of stiffeners, over that of the side with most."""
        self.basis, self.space, self.stage, self.corners = basis, space, stage, corners
        self.share, self.width = share, space.loaded_width(stage)
        self._angles = stack([corners[0] for corners in space.angles])
        # The angles are in order of weight, so the first of each leg is its lightest.
        _, self.leg_angles, self.leg_of = np.unique(
            self._angles.d, return_index=True, return_inverse=True
        )
        ring = with_pipes(basis, Ring(stage, corners == "rigid", (), list(self.width), (), ()))
        self.bays, self._pipes, self.as_printed = ring.bays, ring.pipes, basis.span.as_printed(ring)
        self.brace_weight = np.zeros(self.width.shape[1])
        for side in Side:
            self.brace_weight += share[side] * value_of(braces.weight(basis.session, ring, side))
        weight, pieces = self.brace_weight.copy(), 0
        for role, pipe in ring.pipes.items():
            length = value_of(pipes.length(basis.lengths, role))
            weight += pipes.count(ring, role) * pipe.weight * length
            pieces += pipes.count(ring, role)
        weight += value_of(connection_steel.of_pipes(basis.session, ring))
        self.for_pieces = space.prices.piece and pieces * space.prices.piece / pound_price(space)
        quiet = meets(
            lambda cases: (
                limit
                for role, pipe in ring.pipes.items()
                for limit in pipe_frequency_limits(basis, ring, role, pipe, cases)
            ),
            [cases for cases in basis.cases.rings if cases.vibrating],
        )
        self.cost = np.where(quiet, weight + self.for_pieces, np.inf)

    def ring(
        self,
        thickness: Sequence[Index],
        spacing: Index,
        angle: Index,
        shapes: Sequence[Shape],
        along: Plain,
    ) -> Ring:
        """From indices, with three thicknesses. `along` is what the rest of the span adds to its
        dead load: the number of intermediate rings or, for a bearing ring, their weight."""
        space, bearing = self.space, self.stage == "bearing"
        return Ring(
            self.stage,
            self.corners == "rigid",
            [space.thickness[n][thickness[PLATE_OF[n]]] for n in range(4)],
            [row[spacing] for row in self.width],
            space.angles[0] if len(space.angles) == 1 else [self._angles.take(angle)] * 4,
            shapes,
            self.bays,
            {role: p.take(spacing) if np.ndim(p.weight) else p for role, p in self._pipes.items()},
            [len(self.basis.session.run.supports)] * 4
            if bearing
            else [along * share for share in self.share],
            along if bearing else 0.0,
        )
