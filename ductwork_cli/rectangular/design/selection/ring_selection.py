"""The lightest ring of one family and depth.

The stiffeners of a ring affect each other, so they are selected together. First each side drops
the shapes that fail whatever the other sides are. All rings of the shapes that remain are then put
in order of weight, and the first that passes the full check is the lightest.

A user's table can be too long for that. Then a shortlist is searched in the same way, and the ring
that it gives is lightened one side at a time, which need not reach the very lightest.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.candidates import Index, meets
from ductwork_cli.checks.limit import PASS, Limit, largest_ratio
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import BOTTOM, LEFT, RIGHT, TOP, Side
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks.bounds import member_bounds, web_bounds
from ductwork_cli.rectangular.rules.checks.ring_checks import ring_limits
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.session.kinds import alike
from ductwork_cli.shapes import Shape, stack
from ductwork_cli.shapes.shortlist import LONG_SERIES, shortlist

from .rings import CandidateRings, Sieve, ring_of

_MOST_RINGS = LONG_SERIES**4  # that are put in order of weight
_SHORTLISTED_RINGS = 40_000
_WEIGHT_DECIMALS = 6  # so that rounding noise does not order rings of one weight

# Candidates are checked in lots, each larger than the last, since the answer often comes early.
_FIRST_LOT = 32
_FIRST_LOT_FOR_A_GUESS = 256
_LOT_GROWTH = 8
_LARGEST_LOT = 150_000

# For the nearest miss.
_MOST_SWEEPS = 3  # round the four sides
_MISSES_AT_ONCE = 100
_MOST_OVERSTRESS = 1e6  # stands for an infinite ratio, so that sums can be compared


class RingPick(NamedTuple):
    """A ring's four stiffeners, by side. If not `adequate`, they are the nearest miss."""

    shapes: tuple[Shape, ...]
    adequate: bool


def side_groups(basis: Basis) -> list[tuple[Side, ...]]:
    """The groups of sides that share a section: right and left do, if they are of one length."""
    if alike([value_of(basis.lengths[RIGHT]), value_of(basis.lengths[LEFT])]):
        return [(TOP,), (RIGHT, LEFT), (BOTTOM,)]
    return [(TOP,), (RIGHT,), (BOTTOM,), (LEFT,)]


def _ring_count(options: Sequence[Index]) -> int:
    return math.prod(len(of_group) for of_group in options)


class _RingSelection:
    """The search of one series of shapes for one kind of ring. Shapes go by their index in it.

    A `choice` is one ring: a shape for each group of sides. `choices` are many, by group and then
    by candidate. `options` holds, for each group, the shapes that it may take.
    """

    def __init__(
        self, basis: Basis, kind: RingKind, series: Sequence[Shape], carried: float
    ) -> None:
        self.basis = basis
        self.kind = kind
        self.series = series
        self.carried = carried
        self.table = stack(series)
        self.groups = side_groups(basis)
        self.group_of_side = {
            side: group for group, sides in enumerate(self.groups) for side in sides
        }
        self.group_lengths = np.array(
            [sum(basis.lengths[side] for side in sides) for sides in self.groups]
        )
        self.sieve = Sieve(basis)

    def shapes(self, choice: Index) -> tuple[Shape, ...]:
        """The four stiffeners of a choice, by side."""
        return tuple(self.series[choice[self.group_of_side[side]]] for side in Side)

    def _ring(self, choices: Index) -> Ring:
        by_group = [self.table.take(indices) for indices in choices]
        by_side = [by_group[self.group_of_side[side]] for side in Side]
        return ring_of(self.basis, self.kind, by_side, self.carried)

    def _rings_among(self, choices: Index) -> CandidateRings:
        return lambda candidates: self._ring(choices[:, candidates])

    def _weights(self, choices: Index) -> np.ndarray:
        return np.round(self.group_lengths @ self.table.weight[choices], _WEIGHT_DECIMALS)

    def _viable_shapes(self, side: Side, groups_of_cases: Sequence[Cases]) -> Index:
        """All the shapes but those that fail on this side whatever the other sides are."""
        smallest = min(self.series, key=lambda shape: shape.area)
        shapes = [self.table if other == side else smallest for other in Side]
        ring = ring_of(self.basis, self.kind, shapes, self.carried)

        def bounds(cases: Cases) -> list[Limit]:
            return [
                *member_bounds(self.basis, ring, side, cases),
                *web_bounds(self.basis, ring, side, cases),
            ]

        return np.flatnonzero(meets(bounds, groups_of_cases))

    def _options(self, groups_of_cases: Sequence[Cases]) -> list[Index]:
        return [self._viable_shapes(sides[0], groups_of_cases) for sides in self.groups]

    def _lots_by_weight(self, options: Sequence[Index], lot_size: int) -> Iterator[Index]:
        """Every ring that the options allow, the lightest first, as ever larger lots of choices."""
        group_weights = [
            length * self.table.weight[shapes]
            for length, shapes in zip(self.group_lengths, options, strict=True)
        ]
        # `ix_` gives each group an axis of its own, so the sum has an entry for every ring.
        ring_weights = np.round(sum(np.ix_(*group_weights)), _WEIGHT_DECIMALS)
        order = np.argsort(ring_weights, axis=None, kind="stable")

        start = 0
        while start < len(order):
            lot = order[start : start + lot_size]
            places = np.unravel_index(lot, np.shape(ring_weights))
            yield np.array([shapes[place] for shapes, place in zip(options, places, strict=True)])
            start += lot_size
            lot_size = min(lot_size * _LOT_GROWTH, _LARGEST_LOT)

    def _lightest_of(self, options: Sequence[Index]) -> Index | None:
        for choices in self._lots_by_weight(options, _FIRST_LOT):
            candidates = np.arange(choices.shape[1])
            first = self.sieve.first_passing(self._rings_among(choices), candidates)
            if first is not None:
                return np.array(choices[:, first])
        return None

    def lightest(self) -> Index | None:
        """The lightest choice that passes the full check, or None if none does."""
        options = self._options(self.basis.cases.bounds)
        if _ring_count(options) <= _MOST_RINGS:
            return self._lightest_of(options)

        most_for_a_group = int(_SHORTLISTED_RINGS ** (1 / len(options)))
        shortlisted = []
        for indices in options:
            shapes = [self.series[index] for index in indices]
            shortlisted.append(indices[shortlist(shapes, most_for_a_group)])
        choice = self._lightest_of(shortlisted)
        if choice is None:
            return None
        return self._lightened(choice, options)

    def _lightened(self, choice: Index, options: Sequence[Index]) -> Index:
        """Give one group at a time the lightest of all its shapes that passes with the rest."""
        while True:
            weight_before = self._weights(choice)
            for group, shapes in enumerate(options):
                only_this_group_free = [np.array([shape]) for shape in choice]
                only_this_group_free[group] = shapes
                lighter = self._lightest_of(only_this_group_free)
                if lighter is not None:
                    choice = lighter
            if self._weights(choice) >= weight_before:
                return choice

    def lightest_under(self, groups_of_cases: Sequence[Cases]) -> Index | None:
        """The lightest choice that passes these combinations; None also if there are too many."""
        options = self._options([cases for cases in groups_of_cases if not cases.vibrating])
        if _ring_count(options) > _MOST_RINGS:
            return None
        for choices in self._lots_by_weight(options, _FIRST_LOT_FOR_A_GUESS):
            candidates = np.arange(choices.shape[1])
            for cases in groups_of_cases:
                candidates = self.sieve.survivors(self._rings_among(choices), candidates, cases)
            if len(candidates):
                return np.array(choices[:, candidates[0]])
        return None

    def nearest_miss(self) -> Index:
        """A choice that is overstressed as little as can be found.

        From the heaviest ring, one group is changed at a time for as long as the overstress, or
        else the weight, falls.
        """
        heaviest_shape = len(self.series) - 1
        choice = np.full(len(self.groups), heaviest_shape)
        for _ in range(_MOST_SWEEPS):
            before = choice
            for group in range(len(self.groups)):
                choice = self._least_overstressed(choice, group)
            if (choice == before).all():
                break
        return choice

    def _least_overstressed(self, choice: Index, group: int) -> Index:
        """The choice with this group's shape changed to the best of the series."""
        count = len(self.series)
        choices = np.repeat(choice[:, None], count, axis=1)
        choices[group] = np.arange(count)
        lots = np.array_split(choices, math.ceil(count / _MISSES_AT_ONCE), axis=1)
        overstress = np.concatenate([self._overstress(lot) for lot in lots])
        best = np.lexsort((self._weights(choices), overstress))[0]  # by overstress, then weight
        return choices[:, best]

    def _overstress(self, choices: Index) -> np.ndarray:
        """For each candidate, how far its sides' ratios are over 1 in sum, plus 1 if any is."""
        ring = self._ring(choices)
        whole_ring = len(Side)  # the row for limits that belong to no side
        ratios = np.zeros((len(Side) + 1, choices.shape[1]))
        for cases in self.basis.cases.rings:
            for limit in ring_limits(self.basis, ring, cases):
                row = whole_ring if limit.side is None else limit.side
                ratios[row] = np.maximum(ratios[row], largest_ratio([limit]).max(axis=0))

        # Rounded, so that a trifling gain is not bought with a heavier shape.
        excess = np.round(np.clip(ratios - PASS, 0, _MOST_OVERSTRESS).sum(axis=0), 2)
        fails = (ratios > PASS).any(axis=0)
        return np.where(fails, excess + 1, excess)


def lightest_ring(
    basis: Basis, kind: RingKind, series: Sequence[Shape], carried: float = 0.0
) -> tuple[Shape, ...] | None:
    """The four stiffeners of the lightest ring that passes, or None if none of the series does.

    `carried` is the weight of the other rings, which a bearing ring holds up.
    """
    selection = _RingSelection(basis, kind, series, carried)
    choice = selection.lightest()
    return None if choice is None else selection.shapes(choice)


def select_ring(
    basis: Basis, kind: RingKind, series: Sequence[Shape], carried: float = 0.0
) -> RingPick:
    """The lightest ring that passes or, if none does, the nearest miss."""
    shapes = lightest_ring(basis, kind, series, carried)
    if shapes:
        return RingPick(shapes, adequate=True)
    selection = _RingSelection(basis, kind, series, carried)
    return RingPick(selection.shapes(selection.nearest_miss()), adequate=False)


def lightest_ring_under(
    basis: Basis,
    kind: RingKind,
    series: Sequence[Shape],
    carried: float,
    groups_of_cases: Sequence[Cases],
) -> tuple[Shape, ...] | None:
    """The lightest ring that passes some combinations. If it passes the rest, none is lighter."""
    selection = _RingSelection(basis, kind, series, carried)
    choice = selection.lightest_under(groups_of_cases)
    return None if choice is None else selection.shapes(choice)
