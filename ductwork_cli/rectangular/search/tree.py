"""Best-first branch and bound over plates, depths and angles, for one grid of struts.

A stem is a choice of plates, spacings and depth; a node is a stem with a corner angle. A node's
cost is its plate and angles, plus a number of stiffener rings, plus the bearing rings. Each ring
has a floor that rises as lighter rings are shown to fail, so no design in a stem costs less than
that stem's bound.

A ring's dead load depends on the rest of the design. Nodes first share rings that are solved for
the least that it can be. The cheapest are then tied: their rings are solved again with their own
angles and dead load, and under every check.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.candidates import Index, meets
from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.design.results.takeoff import corner_weld, plate_weight, weld_share
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks.panel_checks import plate_limits
from ductwork_cli.rectangular.rules.parts import braces
from ductwork_cli.rectangular.rules.parts.ring import Bays, Panel, Ring
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.shapes import Shape

from .decisive import SearchCache
from .fittings import PLATE_OF, Fittings, pound_price
from .members import MemberCandidates
from .ring_problems import RingProblems, Settings
from .space import Space, ring_counts
from .span import SpanChecks

_NEW, _OPEN, _TIED, _CLOSED = range(4)
_MOST_TIED, _TIED_REACH = 24, 0.02  # in one step


class Found(NamedTuple):
    """A design that passes every check. Sizes are by side."""

    cost: float
    rings: int
    thickness: Sequence[float]
    spacing: Sequence[float]
    end_spacing: Sequence[float]
    angles: Sequence[Shape]
    corners: str
    bays: Bays
    lateral: str | None
    members: dict[str, tuple[str, Sequence[Shape]]]  # by ring, the family and the four shapes


def plate_choices(basis: Basis, space: Space) -> Index:
    """Rows of top, side and bottom thickness, spacing and end spacing whose plates pass the checks
    that need no other wall."""
    sizes = space.thickness, space.spacing, space.end_spacing
    grid = np.indices([size.shape[1] for size in sizes])
    t, s, e = (axis.ravel() for axis in grid)
    fits = (space.end_spacing[0, e] <= space.spacing[0, s] * (1 + 1e-9)) | space.one_layout
    passes = np.tile(fits, (3, 1))
    if space.one_layout:  # a side's panels may then depend on the other sides' spacing
        layout = {"plate.spacing": tuple(space.spacing[:, 0])}
        basis, s, e = basis_for(basis.session.with_values(layout)), s[0], e[0]
    for side, cases in enumerate(basis.cases.plates):
        panel = Panel(side, *(size[side, n] for size, n in zip(sizes, (t, s, e), strict=True)))
        passes[PLATE_OF[side]] &= meets(partial(plate_limits, basis, panel), cases)
    top, sides, bottom = passes.reshape(3, *grid[0].shape)
    if space.one_thickness:
        return np.array(np.nonzero(top & sides & bottom))[[0, 0, 0, 1, 2]]
    return np.array(np.nonzero(top[:, None, None] & sides[None, :, None] & bottom[None, None]))


class Branches(NamedTuple):
    choice: Index
    depth_class: Index
    bound: np.ndarray
    status: np.ndarray  # by stem and angle


class Tree:
    def __init__(
        self, session: Session, space: Space, choices: Index, lessons: SearchCache
    ) -> None:
        """`session` has the bays and diagonals. No table is made until the first `step`."""
        self.session, self.space, self.choices, self.lessons = session, space, choices, lessons
        self.supports = len(session.run.supports)
        self.bases = [
            basis_for(session.with_values({"bearing.lateral": x})) for x in space.laterals
        ]
        *thickness, spacing, ends = choices
        by_side = ring_counts(
            session, space, *np.indices((space.spacing.shape[1], space.end_spacing.shape[1]))
        )
        self._counts, prices = by_side.max(axis=0), space.prices
        self._share = np.maximum(by_side[:, 0, 0], 1) / max(self._counts[0, 0], 1)
        self.count = self._counts[spacing, ends]
        plates = [space.thickness[n][thickness[PLATE_OF[n]]] for n in range(4)]
        self.fixed = (
            prices.plate * sum(plate_weight(session, n, plates[n]) for n in range(4))
            + 8 * prices.piece
            + 4 * prices.weld * corner_weld(session)
            + self.count * self._labour("stiffeners", plates, self._share)
            + self.supports * self._labour("bearing", plates, np.ones(4))
        )
        weights = np.array([sum(angle.weight for angle in four) for four in space.angles])
        self.angle_cost = session.run.length * weights * prices.shapes

    def _labour(self, stage: str, plates: Sequence[np.ndarray], share: np.ndarray) -> np.ndarray:
        """What one ring's weld and pieces cost, its pipes apart."""
        basis, prices, cost = self.bases[0], self.space.prices, np.zeros(len(plates[0]))
        for side, length in enumerate(basis.lengths):
            weld = length * weld_share(basis, stage, side, plates[side])
            pieces = 1 + braces.count(basis.session, side)
            cost += share[side] * (prices.weld * weld + prices.piece * pieces)
        return cost

    @cached_property
    def _fittings(self) -> list[Fittings]:
        """Of the intermediate rings."""
        fitted = partial(Fittings, self.bases[0], self.space, "stiffeners")
        return [fitted(corners, self._share) for corners in self.space.corners]

    @cached_property
    def span(self) -> SpanChecks:
        return SpanChecks(self.bases[0], self.space.end_spacing, self.lessons)

    def _kinds(
        self, fittings: Sequence[Fittings], spacing: Index, along: np.ndarray
    ) -> list[MemberCandidates]:
        """`along` runs by choice; see `Fittings.ring`."""
        count, series = fittings[0].width.shape[1], self.space.series[fittings[0].stage]
        usable = np.zeros((3, self.space.thickness.shape[1], count), bool)
        for plate in range(3):
            usable[plate, self.choices[plate], spacing] = True
        least = np.full(count, along.max(initial=0))
        np.minimum.at(least, spacing, along)
        return [
            MemberCandidates(
                one, [s for s in series if s.family == family], usable, least, self.lessons
            )
            for one in fittings
            for family in dict.fromkeys(s.family for s in series)
        ]

    @cached_property
    def inner(self) -> RingProblems:
        kinds = self._kinds(self._fittings, self.choices[3], self.count)
        problems = RingProblems(kinds, self.span, self._counts)
        problems.tie(np.arange(self.space.end_spacing.shape[1]))  # so its tie is 1 + its index
        return problems

    @cached_property
    def _inner_floors(self) -> np.ndarray:
        """By choice and depth class, whatever the angles."""
        return self.inner.static_floors(list(self.choices[:3]), self.choices[3], np.array(-1))

    def _in_pounds(self, floor: np.ndarray) -> np.ndarray:
        """The least that an intermediate ring with this floor can weigh."""
        return np.array(np.maximum(floor - max(one.for_pieces for one in self._fittings), 0))

    @cached_property
    def bearing(self) -> RingProblems:
        floor = self._in_pounds(self._inner_floors.min(axis=1))
        carried = self.count * np.minimum(floor, floor[np.isfinite(floor)].max(initial=0))
        fittings = [Fittings(b, self.space, "bearing", "rigid", np.ones(4)) for b in self.bases]
        return RingProblems(self._kinds(fittings, self.choices[4], carried), None, self._counts)

    def _cost(
        self, choice: Index, angle: Index, inner: np.ndarray, bearing: np.ndarray
    ) -> np.ndarray:
        rings = pound_price(self.space) * (self.count[choice] * inner + self.supports * bearing)
        cost = self.fixed[choice] + self.angle_cost[angle] + rings
        return np.where(np.isfinite(inner + bearing), cost, np.inf)

    @cached_property
    def stems(self) -> Branches:
        """Each starts from a bound that leaves out its angles' legs, until it is first opened."""
        inner = self._inner_floors
        thickness, ends = list(self.choices[:3]), self.choices[4]
        hopeless = np.isinf(inner).all()  # the bearing rings then need no tables
        bearing = inner if hopeless else self.bearing.static_floors(thickness, ends, np.array(-1))
        choice, depth = places = np.nonzero(np.isfinite(inner + bearing))
        bound = self._cost(choice, np.array(0), inner[places], bearing[places])
        return Branches(
            choice, depth, bound, np.zeros((len(bound), len(self.space.angles)), np.int8)
        )

    def bound(self, most_rings: float) -> float:
        """No design that is yet to be found, with at most this many intermediate rings, costs less."""
        if "stems" in vars(self):
            return self.close_bound(most_rings)
        choice = np.flatnonzero(self.count <= most_rings)
        pipes = np.min([one.cost for one in self._fittings], axis=0)[self.choices[3, choice]]
        return float(self._cost(choice, np.array(0), pipes, np.array(0)).min(initial=np.inf))

    def close_bound(self, most_rings: float) -> float:
        """The same, with the members' tables, which it makes if need be."""
        few = self.count[self.stems.choice] <= most_rings
        return float(self.stems.bound[few].min(initial=np.inf))

    def step(self, most_rings: float, limit: float, width: int) -> Found | None:
        """Work on about `width` of the most promising stems, as far as `limit`."""
        stems = self.stems
        live = np.flatnonzero((stems.bound < limit) & (self.count[stems.choice] <= most_rings))
        live = live[np.argsort(stems.bound[live], kind="stable")[: 64 + 2 * width]]
        if not len(live):
            return None
        self.inner.reconsider()
        self.bearing.reconsider()
        costs = self._static_costs(live)

        def update(row: Index, angle: Index) -> np.ndarray:
            """Also gives whether each node's rings are solved."""
            inner, bearing = self._problems(live[row], angle)
            floors = self.inner.floor[inner], self.bearing.floor[bearing]
            cost = self._cost(stems.choice[live[row]], angle, *floors)
            costs[row, angle] = np.maximum(costs[row, angle], cost)
            costs[stems.status[live] == _CLOSED] = np.inf
            return np.array(self.inner.solved[inner] & self.bearing.solved[bearing])

        def within(*states: int) -> tuple[Index, Index]:
            """Cheapest first. Two spacings can give the same rings; the wider then comes first."""
            row, angle = np.nonzero(np.isin(stems.status[live], states) & (costs < limit))
            spacing = self.choices[3, stems.choice[live[row]]]
            order = np.lexsort((-spacing, np.round(costs[row, angle], 6)))
            return row[order], angle[order]

        update(*within(_NEW, _OPEN, _TIED))
        self._admit(live, costs, limit)
        row, angle = within(_OPEN)
        leading = row[np.sort(np.unique(row, return_index=True)[1])[:width]]
        row, angle = (column[np.isin(row, leading)] for column in (row, angle))
        self._advance(live[row], angle, limit)
        update(*within(_NEW, _OPEN, _TIED))

        row, angle = within(_OPEN)
        row, angle = (column[update(row, angle)] for column in (row, angle))
        self._screen(live[row], angle)
        ready = np.flatnonzero(stems.status[live[row], angle] == _OPEN)[: min(width, _MOST_TIED)]
        stems.status[live[row[ready]], angle[ready]] = _TIED
        found, reach = None, _TIED_REACH
        while not found and len((tied := within(_TIED))[0]):
            # Each has problems of its own, so go only a little beyond the cheapest.
            near = min(limit, costs[tied][0] * (1 + reach) + 1e-9)
            self._advance(live[tied[0]], tied[1], near)
            update(*tied)
            row, angle = within(_TIED)
            for r, a in np.array([row, angle]).T[update(row, angle)][:1]:
                if found := self._finish(live[r], a, costs[r, a]):
                    costs[r, a] = np.inf
            reach = min(2 * reach, 1)
        stems.bound[live] = np.maximum(stems.bound[live], costs.min(axis=1))
        return found

    def _static_costs(self, stems: Index) -> np.ndarray:
        """By stem and angle."""
        choice, fittings = self.stems.choice[stems, None], self._fittings[0]
        *thickness, spacing, ends = self.choices[:, choice]
        legs, depth = np.arange(len(fittings.leg_angles)), self.stems.depth_class[stems]
        inner, bearing = (
            problems.static_floors(thickness, s, legs)[np.arange(len(stems)), :, depth]
            for problems, s in ((self.inner, spacing), (self.bearing, ends))
        )
        every = np.arange(len(self.space.angles))
        return self._cost(choice, every, inner[:, fittings.leg_of], bearing[:, fittings.leg_of])

    def _problems(self, stem: Index, angle: Index) -> tuple[Index, Index]:
        """The numbers of these nodes' intermediate and bearing rings."""
        choice, tied = self.stems.choice[stem], self.stems.status[stem, angle] == _TIED
        top, side, bottom, spacing, ends = self.choices[:, choice]
        at = Settings(top, side, bottom, spacing, self.stems.depth_class[stem], angle, ends)
        inner = self.inner.numbers(at._replace(tie=tied * (1 + ends)))
        own, carried = np.flatnonzero(tied & self.inner.solved[inner]), np.zeros_like(ends)
        carried[own] = self.bearing.tie(self.count[choice[own]] * self.inner.weights(inner[own]))
        return inner, self.bearing.numbers(at._replace(spacing=ends, tie=carried))

    def _admit(self, stems: Index, costs: np.ndarray, limit: float) -> None:
        """Screen each stem's angles, cheapest first, until one survives. The others share its rings,
        and so can wait until it is tied."""
        rank, count = np.argsort(np.argsort(costs, axis=1, kind="stable"), axis=1), 1
        while True:
            status = self.stems.status[stems]
            waits = (status != _TIED).all(axis=1) & (not self.inner.own_angles)
            lead = np.where((status == _OPEN) & waits[:, None], costs, limit).min(axis=1)
            new = (status == _NEW) & (costs < np.minimum(lead, limit)[:, None])
            if not new.any():
                return
            first = np.where(new, rank, rank.shape[1]).min(axis=1)
            row, angle = np.nonzero(new & ((rank < first[:, None] + count) | ~waits[:, None]))
            self._screen(stems[row], angle)
            costs[self.stems.status[stems] == _CLOSED] = np.inf
            count *= 6

    def _screen(self, stem: Index, angle: Index) -> None:
        """Neither more weight nor a channel's twist helps the girder or the plate, so try them with
        a W that weighs no more than the node's rings can."""
        choice, fittings = self.stems.choice[stem], self._fittings[0]
        inner = self._problems(stem, angle)[0]
        *thickness, spacing, ends = self.choices[:, choice]
        weight = self._in_pounds(self.inner.floor[inner]) - fittings.brace_weight[spacing]
        weight = np.maximum(weight, 0) / (self._share @ self.bases[0].lengths)
        # The 1986 rules weigh a ring by its area, and each side by its own spacing.
        area = weight * self._least_area * (len(set(fittings.width[:, 0])) == 1)
        blank = self.inner.kinds[0].shapes[0]._replace(family="W")

        def rings(index: Index) -> Ring:
            shapes = [blank._replace(weight=weight[index], area=area[index])] * 4
            plates, along = [t[index] for t in thickness], self.count[choice[index]]
            ring = fittings.ring(plates, spacing[index], angle[index], shapes, along)
            return ring._replace(pipes={})

        self.stems.status[stem, angle] = np.where(self.span.may_pass(rings, ends), _OPEN, _CLOSED)

    @cached_property
    def _least_area(self) -> float:
        """Of anything in an intermediate ring, for each pound per inch."""
        shapes = (s for kind in self.inner.kinds for s in (*kind.shapes, *kind.named))
        return float(min(1 / self.session.stiffeners.density, *(s.area / s.weight for s in shapes)))

    def _advance(self, stem: Index, angle: Index, limit: float) -> None:
        """The bearing rings wait for the others, which weigh more."""
        choice = self.stems.choice[stem]
        for problems, rings in ((self.inner, self.count[choice]), (self.bearing, self.supports)):
            inner, bearing = self._problems(stem, angle)
            spare = limit - self._cost(
                choice, angle, self.inner.floor[inner], self.bearing.floor[bearing]
            )
            own = inner if problems is self.inner else bearing
            worth = (spare > 0) & (self.inner.solved[inner] | (problems is self.inner))
            more = spare / np.maximum(pound_price(self.space) * rings, 1e-30) + 1e-5
            problems.advance(own[worth], (problems.floor[own] + more)[worth])

    def _finish(self, stem: int, angle: int, cost: float) -> Found | None:
        inner, bearing = (int(n[0]) for n in self._problems(np.array([stem]), np.array([angle])))
        if not self.inner.span_passes(inner):
            return None
        self.stems.status[stem, angle] = _CLOSED
        space, choice = self.space, self.stems.choice[stem]
        *thickness, spacing, ends = self.choices[:, choice]
        between, at_ends = self.inner.answer(inner), self.bearing.answer(bearing)
        return Found(
            float(cost),
            int(self.count[choice]),
            [space.thickness[n, thickness[PLATE_OF[n]]] for n in range(4)],
            space.spacing[:, spacing].tolist(),
            space.end_spacing[:, ends].tolist(),
            space.angles[angle],
            between[0].fittings.corners,
            between[0].fittings.bays,
            at_ends[0].basis.session.bearing.lateral,
            {"stiffeners": between[1:], "bearing": at_ends[1:]},
        )
