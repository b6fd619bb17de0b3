"""Sets up the ring problems of one tree, and prunes its nodes by the checks of the span."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ductwork_cli.checks.candidates import Index
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.parts.ring import Ring

from .governing_cases import SearchCache
from .layouts import LayoutCosts, PlateLayouts
from .rings.fittings import Fittings
from .rings.members import ANY_LEG, MemberCandidates
from .rings.problems import RingProblems
from .rings.span_checks import SpanChecks
from .space import PLATE_COUNT, SearchSpace


class TreeRings:
    """The `intermediate` and `bearing` ring problems of one tree.

    Their tables are slow to make and many trees are pruned without them, so each is made when it is
    first used.
    """

    def __init__(
        self,
        bases: Sequence[Basis],
        space: SearchSpace,
        layouts: PlateLayouts,
        costs: LayoutCosts,
        cache: SearchCache,
    ) -> None:
        """`bases` has one basis for each lateral system. Only the bearing rings try them all."""
        self._bases = bases
        self._basis = bases[0]
        self._space = space
        self._layouts = layouts
        self._costs = costs
        self._cache = cache

    @cached_property
    def intermediate(self) -> RingProblems:
        """The problems of the intermediate rings, which choose the corners too."""
        candidates = self._candidates(
            self._intermediate_fittings, self._layouts.spacing, rest_of_span=self._costs.ring_count
        )
        return RingProblems(candidates, self._span_checks, self._costs.ring_count_by_spacings)

    @cached_property
    def bearing(self) -> RingProblems:
        """The problems of the bearing rings, which are all rigid and choose the lateral system."""
        least_ring = self._steel_at_least(self.intermediate_bounds.min(axis=1))
        # Where no intermediate ring passes the layout is lost anyway, but its load must be finite.
        heaviest = least_ring[np.isfinite(least_ring)].max(initial=0)
        least_carried = self._costs.ring_count * np.minimum(least_ring, heaviest)
        fittings = [
            Fittings(
                basis, self._space, RingKind.BEARING, corners="rigid", side_share=np.ones(len(Side))
            )
            for basis in self._bases
        ]
        candidates = self._candidates(
            fittings, self._layouts.end_spacing, rest_of_span=least_carried
        )
        return RingProblems(candidates, None, self._costs.ring_count_by_spacings)

    def least_fittings(self, layout: Index) -> np.ndarray:
        """The least weight of an intermediate ring without its stiffeners. It needs no tables."""
        by_spacing = np.min([fittings.weight for fittings in self._intermediate_fittings], axis=0)
        return np.asarray(by_spacing[self._layouts.spacing[layout]])

    @cached_property
    def intermediate_bounds(self) -> np.ndarray:
        """The member bound on an intermediate ring with any angle, by layout and depth class."""
        layouts = self._layouts
        return self.intermediate.member_bounds(layouts.plates, layouts.spacing, ANY_LEG)

    def bearing_bounds(self) -> np.ndarray:
        """The member bound on a bearing ring with any angle, by layout and depth class."""
        layouts = self._layouts
        return self.bearing.member_bounds(layouts.plates, layouts.end_spacing, ANY_LEG)

    def bounds_by_angle(self, layout: Index, depth_class: Index) -> tuple[np.ndarray, np.ndarray]:
        """The member bounds on the intermediate and the bearing ring, by branch and angle."""
        layouts = self._layouts.take(layout[:, None])
        fittings = self._intermediate_fittings[0]
        every_leg = np.arange(len(fittings.lightest_angle_of_leg))
        every_branch = np.arange(len(layout))

        def by_angle(problems: RingProblems, spacing: Index) -> np.ndarray:
            bounds = problems.member_bounds(layouts.plates, spacing, every_leg)
            by_leg = bounds[every_branch, :, depth_class]
            return by_leg[:, fittings.leg_of_angle]

        return (
            by_angle(self.intermediate, layouts.spacing),
            by_angle(self.bearing, layouts.end_spacing),
        )

    def span_may_pass(self, layout: Index, angle: Index, ring_bound: np.ndarray) -> np.ndarray:
        """By node, False if the girder, the walls or the corner welds fail with any of its rings.

        `ring_bound` is the lower bound on its intermediate ring. The checks are made with a
        stand-in: a ring of W shapes of that weight. More weight does not help them, since the rules
        do not count on the rings against uplift. Channels and angles twist, which adds to a wall's
        deflection, and a W does not. So what fails with the stand-in fails with every true ring.

        Where connections are designed this falls short. The rules add their estimate to the
        stand-in, though `ring_bound` has it already, and so it may outweigh the true ring.
        """
        layouts = self._layouts.take(layout)
        fittings = self._intermediate_fittings[0]
        side_share = self._costs.side_share
        of_stiffeners = self._steel_at_least(ring_bound) - fittings.brace_weight[layouts.spacing]
        weight = np.maximum(of_stiffeners, 0) / (side_share @ self._basis.lengths)  # per inch
        # The 1986 rules weigh a ring by its area, and each side by its own spacing. Where the
        # spacings differ, an area that is spread evenly could overstate the load.
        one_spacing_all_round = len(set(fittings.loaded_width[:, 0])) == 1
        area = weight * (self._least_area_per_weight if one_spacing_all_round else 0.0)
        any_shape = self.intermediate.candidate_sets[0].shapes[0]

        def stand_in_rings(nodes: Index) -> Ring:
            stand_in = any_shape._replace(family="W", weight=weight[nodes], area=area[nodes])
            ring = fittings.ring(
                plates=[plate[nodes] for plate in layouts.plates],
                spacing=layouts.spacing[nodes],
                angle=angle[nodes],
                shapes=[stand_in] * len(Side),
                rest_of_span=self._costs.ring_count[layout[nodes]],
            )
            return ring._replace(pipes={})  # their weight is in the stand-in's

        return self._span_checks.may_pass(stand_in_rings, layouts.end_spacing)

    @cached_property
    def _intermediate_fittings(self) -> list[Fittings]:
        """One for each kind of corner."""
        return [
            Fittings(
                self._basis,
                self._space,
                RingKind.INTERMEDIATE,
                corners=corners,
                side_share=self._costs.side_share,
            )
            for corners in self._space.corners
        ]

    @cached_property
    def _span_checks(self) -> SpanChecks:
        return SpanChecks(self._basis, self._space.end_spacing, self._cache)

    @cached_property
    def _least_area_per_weight(self) -> float:
        """The least area of anything in an intermediate ring, for each pound per inch."""
        least = 1 / self._basis.session.stiffeners.density
        for candidates in self.intermediate.candidate_sets:
            for shape in (*candidates.shapes, *candidates.named):
                least = min(least, shape.area / shape.weight)
        return float(least)

    def _steel_at_least(self, ring_bound: np.ndarray) -> np.ndarray:
        """The least true weight of an intermediate ring: its bound, less any labour in that."""
        labour = max(fittings.labour_in_pounds for fittings in self._intermediate_fittings)
        return np.asarray(np.maximum(ring_bound - labour, 0))

    def _candidates(
        self, all_fittings: Sequence[Fittings], spacing: Index, rest_of_span: np.ndarray
    ) -> list[MemberCandidates]:
        """A set of candidates for each family with each of the fittings.

        `spacing` and `rest_of_span` run by layout; see `Fittings.ring` for the second.
        """
        spacing_count = all_fittings[0].loaded_width.shape[1]
        in_a_layout = np.zeros((PLATE_COUNT, self._space.thickness.shape[1], spacing_count), bool)
        for plate, thickness in enumerate(self._layouts.plates):
            in_a_layout[plate, thickness, spacing] = True
        least_rest_of_span = np.full(spacing_count, rest_of_span.max(initial=0))
        np.minimum.at(least_rest_of_span, spacing, rest_of_span)

        all_series = self._space.series[all_fittings[0].kind]
        families = dict.fromkeys(series.family for series in all_series)
        return [
            MemberCandidates(
                fittings,
                series=[series for series in all_series if series.family == family],
                in_a_layout=in_a_layout,
                least_rest_of_span=least_rest_of_span,
                cache=self._cache,
            )
            for fittings in all_fittings
            for family in families
        ]
