"""The lightest ring for each of many settings, searched only as far as is worth while."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.candidates import Index
from ductwork_cli.checks.limit import Limit
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.rules.checks.ring_checks import ring_limits
from ductwork_cli.rectangular.rules.checks.welds import CORNER_WELD
from ductwork_cli.rectangular.rules.member_rules import WEB_STIFFENER_CHECKS
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.shapes import Shape

from .decisive import GoverningCases, Limits
from .members import MemberCandidates
from .span import SpanChecks

_LISTED_AT_ONCE = {3: 16, 4: 4}  # problems, by the groups of sides; it bounds the memory
_MOST_RINGS = 100_000
_MOST_TIES = 2**20
_GROWTH = {
    3: 1.5,
    4: 1.25,
}  # of a ring's weight in one step, so that a loose allowance lists few rings
_FIRST_TRIED, _MORE_TRIED = 2_000, 3  # rings in the first batch, and the growth of each next
_HAIR = 1e-5  # lb; weights are rounded to less


class Settings(NamedTuple):
    """Indices into the space.

    With a `tie` of 0 the ring carries the least dead load that the rest of the span can add, and is
    spared what depends on the angles, so that many designs share the problem. Otherwise it is
    1 + an index into `RingProblems.ties`.
    """

    top: Index
    side: Index
    bottom: Index
    spacing: Index
    depth_class: Index
    angle: Index
    tie: Index

    def take(self, index: Index) -> Settings:
        return Settings(*(column[index] for column in self))


class Listed(NamedTuple):
    """Rings of one kind: the problem of each, its weight, and a shape for each group of sides."""

    owner: Index
    weight: np.ndarray
    shapes: Index


def ranks(owner: Index) -> Index:
    """Each one's place among those of its owner. The owners are in order."""
    return np.array(np.arange(len(owner)) - np.searchsorted(owner, owner))


class RingProblems:
    """For each setting, no ring under `floor` passes, and all up to `searched` have been tried.

    A shared problem is `solved` by a ring that survives the decisive combinations, which gives a
    floor and no more. A tied one is solved only by a ring that passes them all.
    """

    def __init__(
        self, kinds: Sequence[MemberCandidates], span: SpanChecks | None, counts: Index
    ) -> None:
        """Tied intermediate rings must also survive the `span`. `counts` are their numbers, by
        spacing and end spacing."""
        self.kinds, self.span, self.counts = kinds, span, counts
        space, fittings = kinds[0].space, kinds[0].fittings
        # The 1986 rules have steps that more load can cross for the better.
        self.own_angles = any(kind.fittings.as_printed for kind in kinds)
        self._leg_of = fittings.leg_of
        self._grid = (
            *[space.thickness.shape[1]] * 3,
            fittings.width.shape[1],
            space.depth_classes,
            len(space.angles),
            _MOST_TIES,
        )
        # For intermediate rings, the end spacings' indices. For bearing rings, what they carry.
        self.ties: list[float] = []
        self._tie_numbers: dict[float, int] = {}
        self._numbers: dict[int, int] = {}
        self.settings = Settings(*np.zeros((7, 0), int))
        self.floor, self.searched = np.zeros(0), np.zeros(0)
        self.solved = np.zeros(0, bool)
        self.answers = np.zeros((0, 1 + len(kinds[0].groups)), int)  # the kind, then its shapes
        self._learnt = 0

    def static_floors(self, thickness: Sequence[Index], spacing: Index, leg: Index) -> np.ndarray:
        """By the members' own bounds alone, with a last axis for the depth class."""
        floors = [kind.floors(thickness, spacing, leg) for kind in self.kinds]
        return np.array(np.round(np.min(floors, axis=0), 6))

    def _legs(self, at: Settings) -> Index:
        return np.where((at.tie > 0) | self.own_angles, self._leg_of[at.angle], -1)

    def _keys(self, at: Settings) -> Index:
        angle = at.angle * ((at.tie > 0) | self.own_angles)
        return np.array(np.ravel_multi_index(at._replace(angle=angle), self._grid))

    def numbers(self, at: Settings) -> Index:
        """Each setting's place in the arrays, adding those that are new."""
        keys, inverse = np.unique(self._keys(at), return_inverse=True)
        known = len(self._numbers)
        places = np.array(
            [self._numbers.setdefault(key, len(self._numbers)) for key in keys.tolist()], int
        )
        if count := len(self._numbers) - known:
            new = Settings(*np.unravel_index(keys[places >= known], self._grid))
            self.settings = Settings(*map(np.append, self.settings, new))
            floor = self.static_floors(new[:3], new.spacing, self._legs(new))
            floor = floor[np.arange(count), new.depth_class]
            # More load never helps, so a tied problem starts where the shared one has got to.
            untied = self._keys(new._replace(tie=np.zeros(count, int)))
            for n in np.flatnonzero(new.tie):
                if (shared := self._numbers.get(int(untied[n]), known)) < known:
                    floor[n] = max(floor[n], self.floor[shared])
            self.floor = np.append(self.floor, floor)
            self.searched = np.append(self.searched, floor - _HAIR)
            self.solved = np.append(self.solved, np.zeros(count, bool))
            self.answers = np.vstack([self.answers, np.zeros((count, self.answers.shape[1]), int)])
        return np.array(places[inverse])

    def tie(self, values: np.ndarray) -> Index:
        """The `tie` of each, adding those that are new."""
        for value in values.tolist():
            if value not in self._tie_numbers:
                self.ties.append(value)
                self._tie_numbers[value] = len(self.ties)
        return np.array([self._tie_numbers[value] for value in values.tolist()], int)

    def answer(self, number: int) -> tuple[MemberCandidates, str, Sequence[Shape]]:
        """Its kind, its family, and its members by side."""
        kind, places = self.kinds[self.answers[number, 0]], self.answers[number, 1:]
        shapes = kind.named or [kind.shapes[places[g]] for g in kind.group_of]
        return kind, kind.series[0].family, shapes

    def weights(self, numbers: Index) -> np.ndarray:
        """Of one ring that solves each problem, with its fittings."""
        for_pieces = np.array([kind.fittings.for_pieces for kind in self.kinds])
        return np.array(self.floor[numbers] - for_pieces[self.answers[numbers, 0]])

    def _tied(self, at: Settings) -> np.ndarray:
        return np.array([0.0, *self.ties])[at.tie]

    def _ring(self, kind: MemberCandidates, at: Settings, shapes: Index) -> Ring:
        along = kind.least_along[at.spacing]
        if at.tie.any():
            tied = self._tied(at)
            tied = self.counts[at.spacing, tied.astype(int)] if self.span else tied
            along = np.where(at.tie > 0, tied, along)
        return kind.ring(at[:3], at.spacing, at.angle, shapes, along)

    def span_passes(self, number: int) -> bool:
        """The full check, with the ring that solves a tied problem. If it fails, that is reopened."""
        assert self.span
        kind, at = self.kinds[self.answers[number, 0]], self.settings.take(np.array([number]))
        ring, learnt = self._ring(kind, at, self.answers[number, 1:, None]), self.span.learnt
        if self.span.passes(lambda _: ring, self._tied(at).astype(int))[0]:
            return True
        self.solved[number] = False
        self.searched[number] = self.floor[number] - _HAIR * (self.span.learnt > learnt)
        return False

    def _decisive(self, kind: MemberCandidates) -> GoverningCases:
        key = kind.stage, kind.stage == "bearing" and kind.basis.session.bearing.lateral
        return kind.lessons.decisive(key, lambda: kind.basis.cases.rings)

    def reconsider(self) -> None:
        """A combination that has been learnt since may raise the floor of a shared problem."""
        learnt = sum(len(self._decisive(kind).rows) for kind in self.kinds)
        if learnt > self._learnt:
            stale = self.solved & (self.settings.tie == 0)
            self.solved[stale], self.searched[stale] = False, self.floor[stale] - _HAIR
        self._learnt = learnt

    def advance(self, numbers: Index, allowances: np.ndarray) -> None:
        """Search each problem up to the largest weight that any caller could still use."""
        wanted = np.zeros(len(self.floor))
        np.maximum.at(wanted, numbers, allowances)
        while len(pending := np.flatnonzero(~self.solved & (wanted > self.floor))):
            reach = np.minimum(wanted, self.floor * _GROWTH[len(self.kinds[0].groups)])
            beyond = np.full(len(self.floor), np.inf)  # the lightest ring left untried
            # The kind that has won most is likeliest to win again, and so cut the others short.
            wins = np.bincount(self.answers[self.solved, 0], minlength=len(self.kinds))
            for k in np.argsort(-wins, kind="stable").tolist():
                for listed in self._lists(self.kinds[k], pending, reach, beyond):
                    self._search(k, listed, reach)
            self.searched[pending] = reach[pending]
            self.floor[pending] = np.where(self.solved[pending], reach[pending], beyond[pending])

    def _limits(self, kind: MemberCandidates, listed: Listed) -> Limits:
        def limits(index: Index, cases: Cases) -> Iterator[Limit]:
            at = self.settings.take(listed.owner[index])
            ring, shared = self._ring(kind, at, listed.shapes[:, index]), at.tie == 0
            spared = lifted = shared & (not self.own_angles)
            if spared.any():
                # A heavier angle holds the duct down, and so may help in these combinations.
                lifted = spared & (value_of(kind.basis.span.uplift(ring, cases)) > 0)
            for limit in ring_limits(kind.basis, ring, cases, quick=bool(shared.all())):
                by_angle = limit.id in WEB_STIFFENER_CHECKS or limit.member == CORNER_WELD
                if not (excused := spared if by_angle else lifted).any():
                    yield limit
                elif not excused.all():
                    yield limit._replace(demand=np.where(excused, 0, limit.ratio()), capacity=1.0)

        return limits

    def _search(self, k: int, listed: Listed, reach: np.ndarray) -> None:
        """Lightest first. It lowers `reach` to the weight of each ring that it finds."""
        kind, (owner, weight, shapes) = self.kinds[k], listed
        decisive, limits = self._decisive(kind), self._limits(kind, listed)

        def unbeaten(index: Index) -> Index:
            return np.array(
                index[~self.solved[owner[index]] | (weight[index] < reach[owner[index]])]
            )

        def keep(found: Index) -> None:
            found = unbeaten(found)
            found = found[ranks(owner[found]) == 0]
            reach[owner[found]], self.solved[owner[found]] = weight[found], True
            self.answers[owner[found]] = np.vstack([np.full(len(found), k), shapes[:, found]]).T

        def within_span(index: Index) -> Index:
            if not self.span or not len(index):
                return index
            at = self.settings.take(owner[index])

            def rings(some: Index) -> Ring:
                return self._ring(kind, at.take(some), shapes[:, index[some]])

            return np.array(index[self.span.may_pass(rings, self._tied(at).astype(int))])

        left = unbeaten(np.lexsort((weight, owner)))
        count = max(12, _FIRST_TRIED // max(len(np.unique(owner)), 1))
        while len(left):
            first = ranks(owner[left]) < count
            index, left, count = (
                decisive.survivors(limits, left[first]),
                left[~first],
                count * _MORE_TRIED,
            )
            tied = self.settings.tie[owner[index]] > 0
            keep(index[~tied])
            index = within_span(index[tied])
            while len(index):
                first, known = ranks(owner[index]) == 0, len(decisive.rows)
                keep(decisive.passing(limits, index[first]))
                index = unbeaten(index[~first])
                index = decisive.survivors(limits, index) if len(decisive.rows) > known else index
            left = unbeaten(left)

    def _lists(
        self, kind: MemberCandidates, numbers: Index, reach: np.ndarray, beyond: np.ndarray
    ) -> Iterator[Listed]:
        parts: list[Listed] = []
        size = _LISTED_AT_ONCE[len(kind.groups)]
        for start in range(0, len(numbers), size):
            parts.append(self._list(kind, numbers[start : start + size], reach, beyond))
            count = sum(len(part.owner) for part in parts)
            if count > _MOST_RINGS or (count and start + size >= len(numbers)):
                yield Listed(*(np.concatenate(column, -1) for column in zip(*parts, strict=True)))
                parts = []

    def _list(
        self, kind: MemberCandidates, numbers: Index, reach: np.ndarray, beyond: np.ndarray
    ) -> Listed:
        """Every ring of viable members above `searched` and within `reach`."""
        layers = kind.layers[:, self.settings.depth_class[numbers]]
        owner, series = np.broadcast_to(numbers, layers.shape)[layers >= 0], layers[layers >= 0]
        at = self.settings.take(owner)
        cells = [
            (*kind.cell(g, at[:3], at.spacing, self._legs(at)), series)
            for g in range(len(kind.groups))
        ]
        least = np.array([table[cell] for table, cell in zip(kind.lightest, cells, strict=True)])
        weight = kind.fittings.cost[at.spacing]
        row = np.flatnonzero(np.isfinite(least.sum(axis=0) + weight))
        weight, shapes = weight[row], np.zeros((0, len(row)), np.int16)
        for g, cell in enumerate(cells):
            options = weight[:, None] + kind.weights(g, cell)[row]
            bound = np.round(options + least[g + 1 :, row].sum(axis=0)[:, None], 6)
            within = bound <= reach[owner[row], None]
            np.minimum.at(beyond, owner[row], np.where(within, np.inf, bound).min(axis=1))
            if g == len(cells) - 1:
                within &= bound > self.searched[owner[row], None]
            kept, place = np.nonzero(within)
            row, weight = row[kept], options[kept, place]
            shapes = np.vstack([shapes[:, kept], kind.index[series[row], place].astype(np.int16)])
        return Listed(owner[row], np.round(weight, 6), shapes)
