"""Light rings for one shell, found quickly, and the least welds.

A stiffer ring draws more load, so the two kinds of ring are sized together, by bisection among the
shapes that no lighter one beats. What is found passes; `proof` looks for anything lighter.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Collection, Sequence
from itertools import groupby
from typing import Any, NamedTuple

import numpy as np

from ductwork_cli.checks.limit import PASS, largest_ratio
from ductwork_cli.codes.dnv_c202_13.rings import least_area
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.steel.steels import Steels
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.mechanics.units import MM
from ductwork_cli.round.rules.cases import cases_of
from ductwork_cli.round.rules.checks import limits
from ductwork_cli.round.rules.model import RoundModel, stockiness
from ductwork_cli.round.rules.sections import RingSection, proportion_limits, ring_section
from ductwork_cli.round.schema import FAMILIES, WELD_KEYS, RoundSession
from ductwork_cli.shapes import Shape, stack

_FILLETS = {"US": np.arange(2, 11) / 16, "SI": np.array([3, 4, 5, 6, 8, 10, 12, 14, 16]) * MM}
_FEW = 12  # shapes: of so few, the heaviest is tried first
_JUMBO = 2.0  # in of flange: no such shape is rolled to a ring
_HEAVIER_RINGS = 2  # tried beyond the lightest that passes, since they relieve the support rings

Cost = Callable[[RoundSession], Any]  # of one design, or of many at once


def with_rings(session: RoundSession, ring: Shape, support: Shape) -> RoundSession:
    """Welds that are not given are the largest, until `with_welds` designs them."""
    largest = float(_FILLETS[session.units][-1])
    welds = {key: session.values[key] or largest for key in WELD_KEYS.values()}
    return session.with_values({"stiffeners.sections": ring, "bearing.sections": support, **welds})


@np.errstate(all="ignore")
def with_welds(given: RoundSession, built: RoundSession) -> RoundSession:
    sizes = _FILLETS[given.units]
    if not (open_ := {stage: key for stage, key in WELD_KEYS.items() if not given.values[key]}):
        return built
    model = RoundModel(built.with_values(dict.fromkeys(open_.values(), sizes)))
    found = [
        x for cases in cases_of(built) for x in limits(model, cases) if x.id.startswith("weld")
    ]
    for stage, key in open_.items():
        ratios = np.max(
            [largest_ratio([x]).max(axis=0) for x in found if x.chapter == stage], axis=0
        )
        built = built.with_values({key: float(sizes[np.maximum(ratios, PASS).argmin()])})
    return built


class Candidates(NamedTuple):
    """Many shapes at once, each with its place in its stock and its section on one shell."""

    places: np.ndarray
    table: Shape
    section: RingSection

    def take(self, index: np.ndarray) -> Candidates:
        section = RingSection(*(np.asarray(x)[index] for x in self.section))
        return Candidates(self.places[index], self.table.take(index), section)


class Stock:
    """The shapes that one kind of ring may be."""

    def __init__(self, session: RoundSession, stage: str, shapes: Sequence[Shape]) -> None:
        self.stage, self.shapes = stage, sorted(shapes, key=lambda shape: shape.family)
        self._stacks = [stack(list(own)) for _, own in groupby(self.shapes, lambda s: s.family)]
        self._table = stack(self.shapes)
        steels = Steels(session)
        self._k = min(
            value_of(stockiness(session, steels("stiffeners", cases, 0.0))) for cases in cases_of(session)
        )  # fmt: skip

    @classmethod
    def of(cls, session: RoundSession, stage: str, families: Sequence[str] = ()) -> Stock:
        if named := session.values[f"{stage}.sections"]:
            return cls(session, stage, [named])
        own = session.values[f"{stage}.family"]
        families = families or ([own] if own else FAMILIES)
        return cls(
            session, stage, [s for f in families for s in session.context.catalogue.family(f)]
        )

    def fitting(self, session: RoundSession) -> Candidates:
        """From the lightest, those that are stocky and large enough; or else the nearest miss."""
        t, bay = session.plate.thickness, session.duct.span / session.bays
        r, columns = (session.duct.diameter + t) / 2, []
        for table in self._stacks:
            misfit = largest_ratio(proportion_limits(table, r, self._k))[0]
            misfit = np.max([misfit, least_area(r, t, bay) / table.area, table.tf / _JUMBO], axis=0)
            columns.append([misfit, *ring_section(table, self.stage, r, t, bay)])
        misfit, *rest = np.hstack([np.array(one) for one in columns])
        section = RingSection(*rest)
        order = np.lexsort((-value_of(section.inertia / section.fibre), self._table.weight))
        order = order[misfit[order] <= PASS]
        every = Candidates(np.arange(len(misfit)), self._table, section)
        return every.take(order if len(order) else misfit.argmin(keepdims=True))

    def worth_trying(self, session: RoundSession) -> list[Shape]:
        """Of those, the ones that are stiffer or stronger than all before them."""
        if len(self.shapes) < 2:
            return self.shapes
        places, _, section = self.fitting(session)
        merits = section.inertia, section.inertia / section.fibre
        better = [np.diff(np.maximum.accumulate(value_of(x)), prepend=0) > 0 for x in merits]
        return [self.shapes[n] for n in places[better[0] | better[1]]]


class Judge:
    """Tries designs in the few combinations that have governed so far; `confirms` tries them all."""

    def __init__(self, session: RoundSession, ignored: Collection[str] = ()) -> None:
        self.groups, self.ignored = cases_of(session), ignored
        self._rows: list[set[int]] = [set() for _ in self.groups]
        self.decisive: list[Cases] = []

    @np.errstate(all="ignore")
    def confirms(self, built: RoundSession) -> bool:
        model, passes, first = RoundModel(built), True, not self.decisive
        for cases, rows in zip(self.groups, self._rows, strict=True):
            for limit in (x for x in limits(model, cases) if x.chapter not in self.ignored):
                ratios = limit.ratio().ravel()
                passes &= (met := bool(ratios.max() <= PASS))
                if not met or (first and limit.id in ("buckling", "strength")):
                    rows.add(int(ratios.argmax()))
        pairs = zip(self.groups, self._rows, strict=True)
        self.decisive = [cases.only(*sorted(rows)) for cases, rows in pairs if rows]
        return passes

    @np.errstate(all="ignore")
    def hardest(self, built: RoundSession) -> tuple[Cases, int] | None:
        """The group and row of the combination that it fails by most, of those so far; or none."""
        model, most, found = RoundModel(built), PASS, None
        for cases in self.decisive:
            for limit in limits(model, cases):
                if not (ratios := limit.ratio().ravel()).max() <= most:
                    most, found = ratios.max(), (cases, int(ratios.argmax()))
        return found

    @np.errstate(all="ignore")
    def passes(self, built: RoundSession) -> bool:
        if not self.decisive:
            return self.confirms(built)
        model = RoundModel(built)
        every = (x for cases in self.decisive for x in limits(model, cases))
        return all(x.chapter in self.ignored or x.ratio().max() <= PASS for x in every)


def _first(shapes: Sequence[Shape], passes: Callable[[Shape], bool]) -> int | None:
    """The place of the lightest that passes, if a middling one or the heaviest does."""
    low, high = -1, min(len(shapes) - 1, max(len(shapes) // 2, _FEW))
    if high >= 0 and not passes(shapes[high]):
        low, high = high, len(shapes) - 1
        if low == high or not passes(shapes[high]):
            return None
    if high < 0:
        return None
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if passes(shapes[middle]) else (middle, high)
    return high


def ring_weight(built: RoundSession) -> Any:
    """In proportion to that of all the rings."""
    counts = (built.stiffeners.sections, built.bays - 1), (built.bearing.sections, 2)
    outside = built.duct.diameter / 2 + built.as_ordered
    return sum(count * shape.weight * (outside + shape.d - shape.y) for shape, count in counts)


def _lightest_pair(
    session: RoundSession,
    rings: list[Shape],
    supports: list[Shape],
    judge: Judge,
    cost: Cost,
    most: float,
) -> RoundSession | None:
    def built(ring: Shape, support: Shape) -> RoundSession:
        return with_rings(session, ring, support)

    rings = rings[: bisect_left(rings, most, key=lambda ring: cost(built(ring, supports[0])))]
    start, best = _first(rings, lambda ring: judge.passes(built(ring, supports[-1]))), None
    for ring in [] if start is None else rings[start : start + 1 + _HEAVIER_RINGS]:
        supports = supports[: bisect_left(supports, most, key=lambda one: cost(built(ring, one)))]  # noqa: B023
        place = _first(supports, lambda one: judge.passes(built(ring, one)))  # noqa: B023
        if place is not None:
            best = built(ring, supports[place])
            most = cost(best)
    return best


def fit_rings(
    session: RoundSession,
    stocks: Sequence[Stock],
    judge: Judge,
    cost: Cost = ring_weight,
    most: float = np.inf,
) -> RoundSession | None:
    """The session with rings that pass in every combination, and cost less than `most`."""
    rings, supports = (stock.worth_trying(session) for stock in stocks)
    while found := _lightest_pair(session, rings, supports, judge, cost, most):
        if judge.confirms(found):
            return found
    return None
