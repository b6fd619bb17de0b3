"""The candidates for one kind of ring, less those that cannot work."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.candidates import Index
from ductwork_cli.checks.limit import Limit
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.sides import WEBS, Side
from ductwork_cli.mechanics.terms import Plain
from ductwork_cli.rectangular.design.selection.ring_selection import side_groups
from ductwork_cli.rectangular.rules.checks.bounds import felt_by, statics_bounds
from ductwork_cli.rectangular.rules.parts import connection_steel
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.shapes import stack

from .decisive import SearchCache
from .fittings import PLATE_OF, Fittings
from .space import Series


class Cells(NamedTuple):
    """Indices of members on one side, each with its plate."""

    thickness: Index
    spacing: Index
    angle: Index
    shape: Index


class MemberCandidates:
    """Of one family, with one set of fittings.

    `lightest[group]` runs by thickness, spacing, angle leg and series. It holds the least weight of
    that group of sides, or infinity where no member is viable. The last leg stands for whichever
    asks least.
    """

    def __init__(
        self,
        fittings: Fittings,
        series: Sequence[Series],
        usable: np.ndarray,
        least_along: np.ndarray,
        lessons: SearchCache,
    ) -> None:
        """`usable` runs by plate, thickness and spacing, and `least_along` by spacing."""
        self.fittings, self.series, self.lessons = fittings, series, lessons
        self.basis, self.space, self.stage = fittings.basis, fittings.space, fittings.stage
        self.least_along, self.groups = least_along, side_groups(self.basis)
        self.group_of = [
            next(g for g, sides in enumerate(self.groups) if n in sides) for n in range(4)
        ]
        self.named = series[0].named
        self.shapes = [shape for one in series for shape in one.shapes]
        self.table = stack(self.shapes)
        self.depth_class = np.array([one.depth_class for one in series])
        counts = np.array([len(one.shapes) for one in series])
        place = np.arange(counts.max())
        # By series and place, an index into `shapes`; −1 pads the shorter series.
        self.index = np.where(
            place < counts[:, None], (counts.cumsum() - counts)[:, None] + place, -1
        )
        self._viable = [self._viable_on(n, usable[PLATE_OF[n]]) for n, *_ in self.groups]
        self._weights = [self._weight_of(sides)[self.index] for sides in self.groups]
        self.lightest = [
            np.where(viable, weight, np.inf).min(axis=-1)
            for viable, weight in zip(self._viable, self._weights, strict=True)
        ]

    @cached_property
    def layers(self) -> np.ndarray:
        """By layer and depth class, the series, with −1 where a class has no more."""
        classes = [np.flatnonzero(self.depth_class == c) for c in range(self.space.depth_classes)]
        table = np.full((max(map(len, classes)), len(classes)), -1)
        for depth_class, series in enumerate(classes):
            table[: len(series), depth_class] = series
        return table

    def ring(
        self,
        thickness: Sequence[Index],
        spacing: Index,
        angle: Index,
        shapes: Iterable[Index],
        along: Plain,
    ) -> Ring:
        """As `Fittings.ring`, with the index of a shape for each group."""
        members = [self.table.take(index) for index in shapes]
        by_side = self.named or [members[g] for g in self.group_of]
        return self.fittings.ring(thickness, spacing, angle, by_side, along)

    def weights(self, group: int, cell: tuple[Index, ...]) -> np.ndarray:
        """As `lightest[group][cell]`, with a last axis for the place in the series."""
        return np.where(self._viable[group][cell], self._weights[group][cell[-1]], np.inf)

    def _weight_of(self, sides: Sequence[int]) -> np.ndarray:
        """By shape."""
        lengths = self.fittings.share * self.basis.session.lengths
        shapes = [stack([shape]) for shape in self.named] or [self.table] * 4
        kind = self.basis.session, self.stage, self.fittings.corners == "rigid"
        return np.array(
            sum(
                shapes[n].weight * lengths[n] + connection_steel.of_stiffener(*kind, shapes[n])
                for n in sides
            )
        )

    def _viable_on(self, side: Side, usable: np.ndarray) -> np.ndarray:
        """By thickness, spacing, leg, series and place. Top and bottom have one leg for all."""
        viable = self._bent(side, usable & np.isfinite(self.fittings.cost))[:, :, None]
        if side in WEBS:
            viable = viable & self._stiffens_web(side, usable)
        return np.array(viable[..., self.index] & (self.index >= 0))

    def _lightest_around(self, side: Side, cells: Cells, index: Index, along: np.ndarray) -> Ring:
        """These members, each in the lightest ring that the space has."""
        t, s, angle, shape = (column[index] for column in cells)
        zero, least = np.array(0), np.array(self.table.area.argmin())
        return self.ring(
            [t if n == PLATE_OF[side] else zero for n in range(3)],
            s,
            angle,
            [shape if g == self.group_of[side] else least for g in range(len(self.groups))],
            along[s],
        )

    def _cells(self, usable: np.ndarray, angles: Index) -> tuple[np.ndarray, Cells]:
        """A table by thickness, spacing, angle and shape of those to try, and their indices."""
        table = usable[..., None, None] & np.ones((len(angles), len(self.shapes)), bool)
        t, s, angle, shape = np.nonzero(table)
        return table, Cells(t, s, angles[angle], shape)

    def _bent(self, side: Side, usable: np.ndarray) -> np.ndarray:
        """By thickness, spacing and shape, whether it may carry its own load."""
        basis, fittings = self.basis, self.fittings
        table, cells = self._cells(usable, np.zeros(1, int))
        hinged = fittings.corners == "pinned" and fittings.bays.along(side) == 1

        def limits(index: Index, cases: Cases) -> Iterable[Limit]:
            ring = self._lightest_around(side, cells, index, self.least_along)
            return statics_bounds(basis, ring, side, cases)

        decisive = self.lessons.decisive(
            ("member", self.stage, side, hinged),
            lambda: [felt_by(side, c) for c in basis.cases.bounds if c.strength or hinged],
            of_members=True,
        )
        every = np.arange(len(cells.shape))
        table[table.copy()] = np.isin(every, decisive.survivors(limits, every))
        return table[:, :, 0]

    def _stiffens_web(self, side: Side, usable: np.ndarray) -> np.ndarray:
        """By thickness, spacing, leg and shape. It leaves the pipes out, and so serves many kinds."""
        basis, fittings, rules = self.basis, self.fittings, self.basis.members
        along = self.least_along * (self.stage != "bearing")
        layout = tuple(x.tobytes() for x in (fittings.width, fittings.share, usable, along))
        key = "web", self.stage, side, self.series[0].family, fittings.as_printed, layout
        if key in self.lessons.tables:
            return self.lessons.tables[key]
        table, cells = self._cells(usable, fittings.leg_angles)

        def limits(index: Index, cases: Cases) -> Iterable[Limit]:
            ring = self._lightest_around(side, cells, index, along)._replace(pipes={})
            load = basis.span.girder_load(ring, cases)
            return rules.web_stiffener_limits(rules.member(ring, side, cases), cases, load)

        decisive = self.lessons.decisive(
            "web",
            lambda: [c.distinct_on_girder() for c in basis.cases.bounds if c.strength],
            of_members=True,
        )
        every = np.arange(len(cells.shape))
        table[table.copy()] = np.isin(every, decisive.survivors(limits, every))
        self.lessons.tables[key] = np.concatenate([table, table.any(axis=2, keepdims=True)], axis=2)
        return self.lessons.tables[key]

    def cell(
        self, group: int, thickness: Sequence[Index], spacing: Index, leg: Index
    ) -> tuple[Index, ...]:
        """Where a ring's group stands in `lightest`."""
        side = self.groups[group][0]
        return thickness[PLATE_OF[side]], spacing, leg if side in WEBS else np.array(0)

    def floors(self, thickness: Sequence[Index], spacing: Index, leg: Index) -> np.ndarray:
        """With a last axis for the depth class: no ring that passes costs less, in pounds."""
        cells = (self.cell(g, thickness, spacing, leg) for g in range(len(self.groups)))
        weight = sum(table[cell] for table, cell in zip(self.lightest, cells, strict=True))
        by_layer = np.where(self.layers < 0, np.inf, np.asarray(weight)[..., self.layers])
        return np.array(by_layer.min(axis=-2) + self.fittings.cost[spacing][..., None])
