"""The lightest ring of one family and depth."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.candidates import Index, meets
from ductwork_cli.checks.limit import PASS, largest_ratio
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.sides import BOTTOM, LEFT, RIGHT, TOP, Side
from ductwork_cli.mechanics.terms import Plain, value_of
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks.bounds import member_bounds, web_bounds
from ductwork_cli.rectangular.rules.checks.ring_checks import ring_limits
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.session.kinds import alike
from ductwork_cli.shapes import Shape, stack
from ductwork_cli.shapes.shortlist import LONG_SERIES, shortlist

from .rings import Sieve, ring_of

_MOST_RINGS = LONG_SERIES**4  # that are put in order of weight
_SHORTLISTED_RINGS = 40_000
_LARGEST_LOT = 150_000


class Pick(NamedTuple):
    """If not `adequate`, the shapes are the nearest miss."""

    shapes: tuple[Shape, ...]
    adequate: bool


def side_groups(basis: Basis) -> list[tuple[int, ...]]:
    """The sides that share a section: right and left, if they are of one length."""
    if alike([value_of(basis.lengths[side]) for side in (RIGHT, LEFT)]):
        return [(TOP,), (RIGHT, LEFT), (BOTTOM,)]
    return [(TOP,), (RIGHT,), (BOTTOM,), (LEFT,)]


class _Search:
    """A candidate is a column of `choices`: a place in the series for each group of sides."""

    def __init__(self, basis: Basis, stage: str, series: Sequence[Shape], carried: float) -> None:
        self.basis, self.stage, self.series, self.carried = basis, stage, series, carried
        self.table, self.groups = stack(series), side_groups(basis)
        self.group_of = [
            next(g for g, sides in enumerate(self.groups) if n in sides) for n in range(4)
        ]
        self.lengths = np.array([sum(basis.lengths[n] for n in sides) for sides in self.groups])

    def ring(self, choices: Index) -> Ring:
        shapes = [self.table.take(row) for row in choices]
        return ring_of(self.basis, self.stage, [shapes[g] for g in self.group_of], self.carried)

    def shapes(self, choice: Index) -> tuple[Shape, ...]:
        return tuple(self.series[choice[g]] for g in self.group_of)

    def weights(self, choices: Index) -> np.ndarray:
        return np.round(self.lengths @ self.table.weight[choices], 6)

    def _viable(self, side: Side, bounds: Sequence[Cases]) -> Plain:
        """False for the shapes that fail on this side whatever the other sides are."""
        basis, least = self.basis, min(self.series, key=lambda shape: shape.area)
        ring = ring_of(
            basis,
            self.stage,
            [self.table if n == side else least for n in range(4)],
            self.carried,
        )
        return meets(
            lambda cases: (
                *member_bounds(basis, ring, side, cases),
                *web_bounds(basis, ring, side, cases),
            ),
            bounds,
        )

    def _options(self, bounds: Sequence[Cases]) -> list[Index]:
        """For each group, the shapes that meet these bounds."""
        return [np.flatnonzero(self._viable(sides[0], bounds)) for sides in self.groups]

    def _by_weight(self, options: Sequence[Index], size: int) -> Iterator[Index]:
        """Ever larger lots of the candidates, the lightest first."""
        parts = (x * self.table.weight[one] for x, one in zip(self.lengths, options, strict=True))
        weights = np.round(sum(np.ix_(*parts)), 6)
        order, start = np.argsort(weights, axis=None, kind="stable"), 0
        while start < len(order):
            places = np.unravel_index(order[start : start + size], np.shape(weights))
            yield np.array([one[at] for one, at in zip(options, places, strict=True)])
            start, size = start + size, min(size * 8, _LARGEST_LOT)

    def _rings(self, lot: Index) -> Callable[[Index], Ring]:
        return lambda index: self.ring(lot[:, index])

    def lightest(self) -> Index | None:
        sieve, options = Sieve(self.basis), self._options(self.basis.cases.bounds)
        if math.prod(map(len, options)) <= _MOST_RINGS:
            return self._first(sieve, options)
        most = int(_SHORTLISTED_RINGS ** (1 / len(options)))
        few = [one[shortlist([self.series[n] for n in one], most)] for one in options]
        choice = self._first(sieve, few)
        return None if choice is None else self._lightened(sieve, options, choice)

    def _lightened(self, sieve: Sieve, options: Sequence[Index], choice: Index) -> Index:
        """Give one group at a time the lightest of all its shapes that passes with the rest."""
        while True:
            before = choice
            for group in range(len(options)):
                trial = [one if g == group else choice[g : g + 1] for g, one in enumerate(options)]
                found = self._first(sieve, trial)
                choice = choice if found is None else found
            if self.weights(choice) >= self.weights(before):
                return choice

    def _first(self, sieve: Sieve, options: Sequence[Index]) -> Index | None:
        for lot in self._by_weight(options, 32):
            found = sieve.first_passing(self._rings(lot), np.arange(lot.shape[1]))
            if found is not None:
                return np.array(lot[:, found])
        return None

    def lightest_under(self, some: Sequence[Cases]) -> Index | None:
        sieve = Sieve(self.basis)
        options = self._options([cases for cases in some if not cases.vibrating])
        if math.prod(map(len, options)) > _MOST_RINGS:
            return None
        for lot in self._by_weight(options, 256):
            index = np.arange(lot.shape[1])
            for cases in some:
                if len(index):
                    index = index[(sieve.ratios(self._rings(lot), index, cases) <= PASS).all(0)]
            if len(index):
                return np.array(lot[:, index[0]])
        return None

    def nearest_miss(self) -> Index:
        """Change one group at a time while the overstress, and then the weight, falls."""
        count = len(self.series)
        choice = np.full(len(self.groups), count - 1)
        for _ in range(3):
            before = choice
            for group in range(len(self.groups)):
                choices = np.repeat(choice[:, None], count, axis=1)
                choices[group] = np.arange(count)
                lots = np.array_split(choices, -(-count // 100), axis=1)
                excess = np.concatenate([self._excess(lot) for lot in lots])
                choice = choices[:, np.lexsort((self.weights(choices), excess))[0]]
            if (choice == before).all():
                break
        return choice

    def _excess(self, choices: Index) -> np.ndarray:
        ring = self.ring(choices)
        limits = [
            x for cases in self.basis.cases.rings for x in ring_limits(self.basis, ring, cases)
        ]
        by_side = np.zeros((5, choices.shape[1]))  # the last is for the ring as a whole
        for limit in limits:
            row = -1 if limit.side is None else limit.side
            by_side[row] = np.maximum(by_side[row], largest_ratio([limit]).max(axis=0))
        return np.array(
            np.round(np.clip(by_side - PASS, 0, 1e6).sum(axis=0), 2) + (by_side > PASS).any(axis=0)
        )


def lightest_ring(
    basis: Basis, stage: str, series: Sequence[Shape], carried: float = 0.0
) -> tuple[Shape, ...] | None:
    search = _Search(basis, stage, series, carried)
    choice = search.lightest()
    return None if choice is None else search.shapes(choice)


def select_ring(basis: Basis, stage: str, series: Sequence[Shape], carried: float = 0.0) -> Pick:
    """`carried` is as for `ring_of`."""
    if shapes := lightest_ring(basis, stage, series, carried):
        return Pick(shapes, True)
    search = _Search(basis, stage, series, carried)
    return Pick(search.shapes(search.nearest_miss()), False)


def lightest_ring_under(
    basis: Basis, stage: str, series: Sequence[Shape], carried: float, some: Sequence[Cases]
) -> tuple[Shape, ...] | None:
    """For some of the combinations only. If it passes the rest, it is the lightest of all."""
    search = _Search(basis, stage, series, carried)
    choice = search.lightest_under(some)
    return None if choice is None else search.shapes(choice)
