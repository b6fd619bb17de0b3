"""Which stiffeners could serve on each side of a ring, and so the least that the ring can weigh.

A member is *viable* if it meets the limits that hold whatever the ring's other three members are:

- Its proportions, and bending by statics. However stiff the corners are, the sagging and hogging
  moments of a span add up to at least wL²/8, so its two capacities must too.
- On a web, the limits of a transverse stiffener of the girder.

Each is tried with the least dead load that the rest of the duct can add, and more does not help. So
every member of a ring that passes is viable, and no such ring weighs less than its fittings and the
lightest viable member on each side. That is the *member bound*.

Most members are tried only in the governing combinations. A few that should not be viable may then
be kept, which lowers the bound and so leaves it valid.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.candidates import Index
from ductwork_cli.checks.limit import Limit
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import WEBS, Side
from ductwork_cli.rectangular.design.selection.ring_selection import side_groups
from ductwork_cli.rectangular.rules.checks.bounds import cases_for_member, statics_bounds
from ductwork_cli.rectangular.rules.parts import connection_steel
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.rectangular.search.governing_cases import SearchCache
from ductwork_cli.rectangular.search.shape_series import Series
from ductwork_cli.rectangular.search.space import PLATE_COUNT, PLATE_OF
from ductwork_cli.shapes import Shape, stack

from .fittings import Fittings

# A web's stiffener depends on the leg of the corner angle. The tables have one more leg, the last,
# at which a member is viable if it is with any.
ANY_LEG = np.array(-1)
NO_ENTRY = -1  # pads a table of indices whose rows differ in length
_FIRST = np.array(0)


class MemberTrials(NamedTuple):
    """Many members to try on one side, each with its plate and angle, as indices."""

    thickness: Index
    spacing: Index
    angle: Index
    shape: Index

    def take(self, index: Index) -> MemberTrials:
        return MemberTrials(*(column[index] for column in self))


class MemberSetting(NamedTuple):
    """All that a member's viability depends on, as indices into the first axes of the tables."""

    thickness: Index
    spacing: Index
    leg: Index


class MemberCandidates:
    """The stiffeners of one family, for rings with one set of fittings.

    Sides that share a section form a *group*: the two webs do, if they are of one length. So a ring
    is a series, and a shape from that series for each group.
    """

    def __init__(
        self,
        fittings: Fittings,
        series: Sequence[Series],
        in_a_layout: np.ndarray,
        least_rest_of_span: np.ndarray,
        cache: SearchCache,
    ) -> None:
        """`in_a_layout` says which plates need tables, by plate, thickness and spacing.
        `least_rest_of_span` is the least in any layout, by spacing; see `Fittings.ring`."""
        self.fittings = fittings
        self.basis = fittings.basis
        self.cache = cache
        self.least_rest_of_span = least_rest_of_span
        self.family = series[0].family
        self.named = series[0].named
        self.groups = side_groups(self.basis)
        self._group_of = {side: group for group, sides in enumerate(self.groups) for side in sides}
        self._depth_class = np.array([each.depth_class for each in series])

        self.shapes = [shape for each in series for shape in each.shapes]
        self._stacked_shapes = stack(self.shapes)
        self.shape_index = _shape_index(series)  # into `shapes`, by series and place in it

        # Each list runs by group. Its arrays run by thickness, spacing, leg, series and place,
        # except that `_weights` has only the last two axes and `_lightest` lacks the last.
        self._viable = [self._viable_on(sides[0], in_a_layout) for sides in self.groups]
        self._weights = [self._weight_by_shape(sides)[self.shape_index] for sides in self.groups]
        self._lightest = [
            np.where(viable, weights, np.inf).min(axis=-1)
            for viable, weights in zip(self._viable, self._weights, strict=True)
        ]

    @cached_property
    def series_of_class(self) -> np.ndarray:
        """A column for each depth class, with the indices of its series and then NO_ENTRY."""
        class_count = self.fittings.space.depth_classes
        columns = [np.flatnonzero(self._depth_class == number) for number in range(class_count)]
        table = np.full((max(map(len, columns)), class_count), NO_ENTRY)
        for depth_class, series in enumerate(columns):
            table[: len(series), depth_class] = series
        return table

    def setting(
        self, group: int, plates: Sequence[Index], spacing: Index, leg: Index
    ) -> MemberSetting:
        """The part of a ring's setting that one group's members depend on."""
        side = self.groups[group][0]
        return MemberSetting(plates[PLATE_OF[side]], spacing, leg if side in WEBS else _FIRST)

    def lightest(self, group: int, setting: MemberSetting, series: Index) -> np.ndarray:
        """The weight of a group's lightest viable members in a series, or infinity if it has none."""
        return np.asarray(self._lightest[group][(*setting, series)])

    def viable_weights(self, group: int, setting: MemberSetting, series: Index) -> np.ndarray:
        """A group's weight with each shape of a series, on a last axis. Infinite if not viable."""
        viable = self._viable[group][(*setting, series)]
        return np.where(viable, self._weights[group][series], np.inf)

    def member_bounds(self, plates: Sequence[Index], spacing: Index, leg: Index) -> np.ndarray:
        """The least weight of a ring that passes, with a last axis for the depth class."""
        by_series = sum(
            lightest[self.setting(group, plates, spacing, leg)]
            for group, lightest in enumerate(self._lightest)
        )
        in_columns = np.asarray(by_series)[..., self.series_of_class]
        by_class = np.where(self.series_of_class == NO_ENTRY, np.inf, in_columns).min(axis=-2)
        return np.asarray(by_class + self.fittings.weight[spacing][..., None])

    def by_side(self, by_group: Sequence[Shape]) -> Sequence[Shape]:
        """A ring's four members, from those of its groups. Members that are named override them."""
        return self.named or [by_group[self._group_of[side]] for side in Side]

    def ring(
        self,
        plates: Sequence[Index],
        spacing: Index,
        angle: Index,
        shapes: Iterable[Index],
        rest_of_span: np.ndarray,
    ) -> Ring:
        """Many rings, as from `Fittings.ring`, but with `shapes` as indices by group."""
        members = self.by_side([self._stacked_shapes.take(index) for index in shapes])
        return self.fittings.ring(plates, spacing, angle, shapes=members, rest_of_span=rest_of_span)

    def _weight_by_shape(self, sides: Sequence[Side]) -> np.ndarray:
        """The weight of these sides' stiffeners in one ring, with their connections' estimate."""
        fittings = self.fittings
        session = self.basis.session
        lengths = fittings.side_share * session.lengths
        weight = np.zeros(1)
        for side in sides:
            shapes = stack([self.named[side]]) if self.named else self._stacked_shapes
            ends = connection_steel.of_stiffener(session, fittings.kind, fittings.rigid, shapes)
            weight = weight + (shapes.weight * lengths[side] + ends)
        return weight

    def _viable_on(self, side: Side, in_a_layout: np.ndarray) -> np.ndarray:
        """Whether a member is viable, by thickness, spacing, leg, series and place.

        The top and the bottom do not depend on the leg, and have one entry on that axis.
        """
        wanted = in_a_layout[PLATE_OF[side]]
        viable = self._carries_own_load(side, wanted & np.isfinite(self.fittings.weight))
        if side in WEBS:
            viable = viable & self._stiffens_web(side, wanted)
        return np.asarray(viable[..., self.shape_index] & (self.shape_index != NO_ENTRY))

    def _carries_own_load(self, side: Side, wanted: np.ndarray) -> np.ndarray:
        """Whether statics lets a member pass, by thickness, spacing, one leg for all, and shape."""
        basis = self.basis
        fittings = self.fittings
        # Only then is its deflection known without the rest of the ring.
        simply_supported = not fittings.rigid and fittings.bays.along(side) == 1
        table, trials = self._trials(wanted, angles=np.zeros(1, int))

        def limits(index: Index, cases: Cases) -> Iterable[Limit]:
            ring = self._in_lightest_ring(side, trials.take(index), self.least_rest_of_span)
            return statics_bounds(basis, ring, side, cases)

        def groups() -> list[Cases]:
            useful = [cases for cases in basis.cases.bounds if cases.strength or simply_supported]
            return [cases_for_member(side, cases) for cases in useful]

        key = ("member", fittings.kind, side, simply_supported)
        governing = self.cache.governing_cases(key, groups, of_lone_members=True)
        survivors = governing.survivors(limits, np.arange(len(trials.shape)))
        return _with_survivors_only(table, survivors)

    def _stiffens_web(self, side: Side, wanted: np.ndarray) -> np.ndarray:
        """Whether a member may serve as the web's stiffener, by thickness, spacing, leg and shape.

        It leaves out the weight of the pipes, and what a bearing ring carries. Less load cannot
        rule out a member wrongly, and it lets many trees and fittings share one table.
        """
        basis = self.basis
        fittings = self.fittings
        rest_of_span = self.least_rest_of_span
        if fittings.kind == RingKind.BEARING:
            rest_of_span = np.zeros_like(rest_of_span)

        def groups() -> list[Cases]:
            return [cases.distinct_on_girder() for cases in basis.cases.bounds if cases.strength]

        def make_table() -> np.ndarray:
            table, trials = self._trials(wanted, fittings.lightest_angle_of_leg)

            def limits(index: Index, cases: Cases) -> Iterable[Limit]:
                ring = self._in_lightest_ring(side, trials.take(index), rest_of_span)
                ring = ring._replace(pipes={})
                girder_load = basis.span.girder_load(ring, cases)
                member = basis.members.member(ring, side, cases)
                return basis.members.web_stiffener_limits(member, cases, girder_load)

            governing = self.cache.governing_cases("web", groups, of_lone_members=True)
            survivors = governing.survivors(limits, np.arange(len(trials.shape)))
            by_leg = _with_survivors_only(table, survivors)
            with_any_leg = by_leg.any(axis=2, keepdims=True)
            return np.concatenate([by_leg, with_any_leg], axis=2)

        arrays = (fittings.loaded_width, fittings.side_share, wanted, rest_of_span)
        contents = tuple(array.tobytes() for array in arrays)
        names = tuple(shape.name for shape in self.shapes)
        # The corners are not in the key. They change the load only by the connections' estimate.
        key = ("web", fittings.kind, side, names, fittings.by_1986_procedure, contents)
        return self.cache.table(key, make_table)

    def _trials(self, wanted: np.ndarray, angles: Index) -> tuple[np.ndarray, MemberTrials]:
        """Every shape with each of these angles, at each thickness and spacing that is `wanted`.

        They are given twice: as a mask by thickness, spacing, angle and shape, and as a list.
        """
        table = wanted[..., None, None] & np.ones((len(angles), len(self.shapes)), bool)
        thickness, spacing, angle, shape = np.nonzero(table)
        trials = MemberTrials(
            thickness=thickness, spacing=spacing, angle=angles[angle], shape=shape
        )
        return table, trials

    def _in_lightest_ring(self, side: Side, trials: MemberTrials, rest_of_span: np.ndarray) -> Ring:
        """Each member on this side of a ring that has the thinnest plates and least shapes elsewhere."""
        plates = [_FIRST] * PLATE_COUNT
        plates[PLATE_OF[side]] = trials.thickness
        least_shape = np.array(np.argmin(self._stacked_shapes.area))
        shapes = [least_shape] * len(self.groups)
        shapes[self._group_of[side]] = trials.shape
        return self.ring(
            plates=plates,
            spacing=trials.spacing,
            angle=trials.angle,
            shapes=shapes,
            rest_of_span=rest_of_span[trials.spacing],
        )


def _shape_index(series: Sequence[Series]) -> np.ndarray:
    """A row for each series, with its shapes' numbers in all the series end to end, then NO_ENTRY."""
    sizes = np.array([len(each.shapes) for each in series])
    starts = sizes.cumsum() - sizes
    places = np.arange(sizes.max())
    return np.where(places < sizes[:, None], starts[:, None] + places, NO_ENTRY)


def _with_survivors_only(tried: np.ndarray, survivors: Index) -> np.ndarray:
    """A mask like `tried`, true only at the survivors. Those count its true entries in order."""
    table = np.zeros(tried.shape, bool)
    table.flat[np.flatnonzero(tried)[survivors]] = True
    return table
