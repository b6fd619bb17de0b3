"""The search of a round duct against trying every design."""

import random
from itertools import product

import numpy as np
import pytest
from pytest import approx

import ductwork_cli
from ductwork_cli.round.rules.cases import cases_of
from ductwork_cli.round.rules.checks import limits
from ductwork_cli.round.rules.model import RoundModel
from ductwork_cli.round.schema import RINGS
from ductwork_cli.round.search import proof
from ductwork_cli.round.search.screening import PairScreening
from ductwork_cli.round.search.selection import Judge, Stock, with_rings
from ductwork_cli.round.studies import optimize
from tests.builders.helpers import example

STOCK = ["WT4X5", "FB5X1/2", "L4X3X3/8", "WT6X13", "FB10X1", "WT9X25", "WT12X31"]
SPACE = {"optimize__thickness": "3/16; 1/4", "optimize__spacing": "55; 120", "optimize__sections": STOCK}  # fmt: skip
BY_COST = {
    "optimize__objective": "cost", "optimize__rates__plate": "1", "optimize__rates__shapes": "3",
    "optimize__rates__weld": "9", "bearing__angle": "60", "loads__ash_depth": "0", "wind__gust_speed": "0",
    "pressure__excursion_vacuum": "60",
}  # fmt: skip


def least_cost(session):
    judge, shapes = Judge(session), session.optimize.sections
    every = (
        with_rings(session.with_values({"plate.thickness": t, "plate.spacing": s}), *rings)
        for t, s, *rings in product((3 / 16, 1 / 4), (55, 120), shapes, shapes)
    )
    ranked = sorted(every, key=optimize.cost_of)
    return optimize.cost_of(next(x for x in ranked if judge.passes(x) and judge.confirms(x)))


@pytest.mark.parametrize("changes", [{}, BY_COST])
def test_the_search_finds_what_trying_everything_does(changes, monkeypatch):
    session = example("round-duct", **SPACE | changes)
    least, found = least_cost(session), ductwork_cli.optimize(session)
    assert found.ok and found.to_dict()["gap"] == 0
    assert optimize.cost_of(found.result.built) == approx(least)

    monkeypatch.setattr(optimize, "THOROUGH", 1)
    monkeypatch.setattr(proof, "_A_STEP", 5)
    hasty = ductwork_cli.optimize(session)
    assert hasty.gap > 0 and optimize.cost_of(hasty.result.built) * (1 - hasty.gap) <= least


@pytest.mark.parametrize("seed", range(3))
def test_the_screen_drops_no_pair_that_passes(seed):
    pick = random.Random(seed).choice
    session = example(
        "round-duct", bearing__angle=pick(["50", "90"]), duct__left_end=pick(["joint", "closed"]),
        plate__spacing=pick(["70", "120"]), bearing__offset=pick(["none", "9"]), optimize__sections=STOCK,
    )  # fmt: skip
    stocks = [Stock(session, stage, session.optimize.sections) for stage in RINGS]
    members = [stock.fitting(session) for stock in stocks]
    pairs = np.array(list(product(*(range(len(one.places)) for one in members))))
    cases = cases_of(session)[0]
    cases = cases.only(*random.Random(seed).sample(range(len(cases)), 5))

    def passing(pair):
        shapes = (x.shapes[one.places[n]] for x, one, n in zip(stocks, members, pair, strict=True))
        every = limits(RoundModel(with_rings(session, *shapes)), cases)
        return np.all([np.ravel(x.ratio() <= 1) & np.ones(5, bool) for x in every], axis=0)

    screen, dropped = PairScreening(session, *members), 0
    for row, passes in enumerate(np.array([passing(pair) for pair in pairs]).T):
        kept = set(map(tuple, screen.hopeful(pairs, cases.only(row))))
        assert kept >= set(map(tuple, pairs[passes]))
        dropped += len(pairs) - len(kept)
    assert dropped
