"""Fills in the rings and welds that a session leaves open."""

from __future__ import annotations

from ductwork_cli.round.schema import RINGS, RoundSession

from .proof import BRISK, Proof
from .selection import Judge, Stock, fit_rings, ring_weight, with_rings, with_welds


def select(session: RoundSession) -> RoundSession:
    """With its rings and welds filled in. Where no rings pass, the strongest are shown."""
    if all(named := [session.values[f"{stage}.sections"] for stage in RINGS]):
        return with_welds(session, with_rings(session, *named))
    stocks = [Stock.of(session, stage) for stage in RINGS]
    for ignored in ((), ("shell",), ("shell", "bearing"), ("shell", "stiffeners")):
        strongest = [
            Stock(session, stock.stage, stock.worth_trying(session)[-1:]) if stock.stage in ignored else stock
            for stock in stocks
        ]  # fmt: skip
        if found := fit_rings(session, strongest, judge := Judge(session, ignored)):
            if not ignored:
                proof = Proof([session], stocks, judge, ring_weight, ring_weight(found), BRISK)
                *_, found = found, *filter(None, proof.better())
            return with_welds(session, found)
    ring, support = (stock.worth_trying(session)[-1] for stock in stocks)
    return with_welds(session, with_rings(session, ring, support))
