"""Fills in the rings and welds that a session leaves open."""

from __future__ import annotations

from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.round.schema import RoundSession

from .assembly import ring_weight, with_rings, with_welds
from .bisection import good_design
from .checker import DesignChecker
from .proof import QUICK_WORK, OptimalityProof
from .stock import RingStock, RingStocks

# If no rings pass, these chapters of checks are given up in turn, so that the rest can still be met.
_CHAPTERS_GIVEN_UP = (("shell",), ("shell", RingKind.BEARING), ("shell", RingKind.INTERMEDIATE))


def select_rings_and_welds(session: RoundSession) -> RoundSession:
    """The session with its rings and welds filled in: the lightest that pass, if any do."""
    ring = session.values["stiffeners.sections"]
    support = session.values["bearing.sections"]
    if ring and support:
        built = with_rings(session, ring, support)
    else:
        stocks = RingStocks.of(session)
        built = _lightest_passing(session, stocks) or _nearest_to_passing(session, stocks)
    return with_welds(session, built)


def _lightest_passing(session: RoundSession, stocks: RingStocks) -> RoundSession | None:
    checker = DesignChecker(session)
    best = good_design(session, stocks, checker, ring_weight)
    if not best:
        return None
    proof = OptimalityProof(
        [session], stocks, checker, cost_of=ring_weight, beat=ring_weight(best), work=QUICK_WORK
    )
    for better in proof.steps():
        if better:
            best = better
    return best


def _nearest_to_passing(session: RoundSession, stocks: RingStocks) -> RoundSession:
    """A design that shows what fails. A ring whose checks are given up is the strongest in stock."""

    def narrowed(stock: RingStock, given_up: tuple[str, ...]) -> RingStock:
        if stock.kind in given_up:
            return RingStock(session, stock.kind, [stock.strongest(session)])
        return stock

    for given_up in _CHAPTERS_GIVEN_UP:
        to_try = RingStocks(narrowed(stocks.ring, given_up), narrowed(stocks.support, given_up))
        design = good_design(session, to_try, DesignChecker(session, given_up), ring_weight)
        if design:
            return design
    return with_rings(session, stocks.ring.strongest(session), stocks.support.strongest(session))
