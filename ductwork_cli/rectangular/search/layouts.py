"""The layouts of plate and spacing that are worth searching, and what a design on each costs."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.candidates import Index, meets
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.plates.spacing import intermediate_rings
from ductwork_cli.mechanics.sides import TOP, Side
from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.design.results.takeoff import (
    corner_weld_length,
    plate_weight,
    weld_share,
)
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks.panel_checks import plate_limits
from ductwork_cli.rectangular.rules.parts import braces
from ductwork_cli.rectangular.rules.parts.ring import Panel
from ductwork_cli.rectangular.schema import Session

from .space import PLATE_COUNT, PLATE_OF, SearchSpace

_SHELL_PIECES = 8  # four plates and four corner angles
_ROUNDING = 1e-9


class PlateLayouts(NamedTuple):
    """Many layouts, as indices into the space's thicknesses, spacings and end spacings."""

    top: Index
    side: Index
    bottom: Index
    spacing: Index
    end_spacing: Index

    @property
    def size(self) -> int:
        return len(self.top)

    @property
    def plates(self) -> tuple[Index, Index, Index]:
        return self.top, self.side, self.bottom

    def take(self, index: Index | int) -> PlateLayouts:
        return PlateLayouts(*(column[index] for column in self))


def passing_layouts(basis: Basis, space: SearchSpace) -> PlateLayouts:
    """The layouts in which every plate passes the checks that need no other wall.

    The others can be pruned, since a plate's end panels and frequencies depend only on its own
    thickness and spacings. Where its interior panels depend on the other walls, they are left to
    `rings.span_checks`.
    """
    top, side, bottom = _plates_that_pass(basis, space)
    if space.one_thickness:
        thickness, spacing, end_spacing = np.nonzero(top & side & bottom)
        return PlateLayouts(
            top=thickness,
            side=thickness,
            bottom=thickness,
            spacing=spacing,
            end_spacing=end_spacing,
        )
    # Each plate gets an axis for its own thickness, ahead of the two axes of the spacings.
    all_pass = top[:, None, None] & side[None, :, None] & bottom[None, None, :]
    return PlateLayouts(*np.nonzero(all_pass))


def _plates_that_pass(basis: Basis, space: SearchSpace) -> np.ndarray:
    """Whether a plate passes, by plate (top, side, bottom), thickness, spacing and end spacing."""
    shape = (space.thickness.shape[1], space.spacing.shape[1], space.end_spacing.shape[1])
    thickness, spacing, end_spacing = (axis.ravel() for axis in np.indices(shape))
    passes = np.ones((PLATE_COUNT, len(thickness)), bool)
    if space.has_one_pair_of_spacings:
        # It may differ by side, and a side's panels then depend on the other sides' spacing.
        basis = basis_for(basis.session.with_values({"plate.spacing": tuple(space.spacing[:, 0])}))
        spacing = spacing[0]
        end_spacing = end_spacing[0]
    else:
        passes &= space.end_spacing[TOP, end_spacing] <= space.spacing[TOP, spacing] * (
            1 + _ROUNDING
        )
    for side in Side:
        panel = Panel(
            side=side,
            thickness=space.thickness[side, thickness],
            spacing=space.spacing[side, spacing],
            end_spacing=space.end_spacing[side, end_spacing],
        )
        limits = partial(plate_limits, basis, panel)
        passes[PLATE_OF[side]] &= meets(limits, basis.cases.plates[side])
    return passes.reshape(PLATE_COUNT, *shape)


def _stiffener_counts(session: Session, space: SearchSpace) -> np.ndarray:
    """The number of intermediate stiffeners, by side, spacing and end spacing."""
    spacing_index, end_index = np.indices((space.spacing.shape[1], space.end_spacing.shape[1]))
    spacing = space.spacing[:, spacing_index]
    end_spacing = space.end_spacing[:, end_index]
    closest = spacing.min(axis=0)
    counts = intermediate_rings(session.run, max(session.lengths), spacing, end_spacing, closest)
    return np.array(counts, int)


class LayoutCosts:
    """The cost of a design on any of a tree's layouts, given its angle and the weight of its rings."""

    def __init__(self, basis: Basis, space: SearchSpace, layouts: PlateLayouts) -> None:
        session = basis.session
        prices = space.prices
        self._pound_price = space.pound_price
        self.support_count = len(session.run.supports)

        # There are as many intermediate rings as the side with most has stiffeners.
        stiffeners = _stiffener_counts(session, space)
        self.ring_count_by_spacings = stiffeners.max(axis=0)  # by spacing and end spacing
        self.ring_count = self.ring_count_by_spacings[layouts.spacing, layouts.end_spacing]
        # Each side's stiffeners over the number of rings, which is under 1 if its spacing is wider.
        # `SearchSpace.parts` makes it the same in all layouts.
        self.side_share = np.maximum(stiffeners[:, 0, 0], 1) / max(stiffeners[:, 0, 0].max(), 1)

        thickness = space.thickness_by_side(layouts.plates)

        def labour(kind: RingKind, side_share: np.ndarray) -> np.ndarray:
            """The cost of one ring's weld and pieces, without its pipes, by layout."""
            cost = np.zeros(layouts.size)
            for side in Side:
                weld = basis.lengths[side] * weld_share(basis, kind, side, thickness[side])
                pieces = 1 + braces.count(session, side)
                cost += side_share[side] * (prices.weld * weld + prices.piece * pieces)
            return cost

        self._cost_by_layout = (
            prices.plate * sum(plate_weight(session, side, thickness[side]) for side in Side)
            + _SHELL_PIECES * prices.piece
            + 4 * prices.weld * corner_weld_length(session)
            + self.ring_count * labour(RingKind.INTERMEDIATE, self.side_share)
            + self.support_count * labour(RingKind.BEARING, np.ones(len(Side)))
        )
        angle_weights = [sum(angle.weight for angle in corners) for corners in space.angles]
        self._cost_by_angle = session.run.length * np.array(angle_weights) * prices.shapes

    def total(
        self,
        layout: Index,
        angle: Index | int,
        intermediate_ring: np.ndarray,
        bearing_ring: np.ndarray | int,
    ) -> np.ndarray:
        """The cost of whole designs, from the weight of one ring of each kind.

        It rises with both weights, so lower bounds on them give a lower bound on it. An infinite
        weight says that no ring passes, and gives an infinite cost even where steel is free.
        """
        weight = self.ring_count[layout] * intermediate_ring + self.support_count * bearing_ring
        cost = (
            self._cost_by_layout[layout] + self._cost_by_angle[angle] + self._pound_price * weight
        )
        return np.where(np.isfinite(intermediate_ring + bearing_ring), cost, np.inf)
