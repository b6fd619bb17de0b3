"""The search of a round duct against trying every design."""

import random
from itertools import product

import numpy as np
import pytest
from pytest import approx

import ductwork_cli
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.round.rules.cases import cases_of
from ductwork_cli.round.rules.checks import limits
from ductwork_cli.round.rules.model import RoundModel
from ductwork_cli.round.search import proof
from ductwork_cli.round.search.assembly import with_rings
from ductwork_cli.round.search.checker import DesignChecker
from ductwork_cli.round.search.screening import PairScreening
from ductwork_cli.round.search.stock import RingStock
from ductwork_cli.round.studies import optimize
from ductwork_cli.round.studies.space import cost_of
from tests.builders.helpers import example

STOCK = ["WT4X5", "FB5X1/2", "L4X3X3/8", "WT6X13", "FB10X1", "WT9X25", "WT12X31"]
SPACE = {
    "optimize__thickness": "3/16; 1/4",
    "optimize__spacing": "55; 120",
    "optimize__sections": STOCK,
}
BY_COST = {
    "optimize__objective": "cost",
    "optimize__rates__plate": "1",
    "optimize__rates__shapes": "3",
    "optimize__rates__weld": "9",
    "bearing__angle": "60",
    "loads__ash_depth": "0",
    "wind__gust_speed": "0",
    "pressure__excursion_vacuum": "60",
}


def least_cost(session):
    """The cost of the first design in SPACE that passes, when all are tried from the cheapest up."""
    shapes = session.optimize.sections
    designs = []
    for thickness, spacing, ring, support in product((3 / 16, 1 / 4), (55, 120), shapes, shapes):
        shell = session.with_values({"plate.thickness": thickness, "plate.spacing": spacing})
        designs.append(with_rings(shell, ring, support))
    checker = DesignChecker(session)
    for design in sorted(designs, key=cost_of):
        if checker.may_pass(design) and checker.passes_in_full(design):
            return cost_of(design)
    raise AssertionError("nothing in the space passes")


@pytest.mark.parametrize("changes", [{}, BY_COST])
def test_the_search_finds_what_trying_everything_does(changes, monkeypatch):
    session = example("round-duct", **SPACE | changes)
    least = least_cost(session)
    optimum = ductwork_cli.optimize(session)
    assert optimum.ok and optimum.to_dict()["gap"] == 0
    assert cost_of(optimum.result.built) == approx(least)

    # If the work runs out, the bound that it states must still be true.
    monkeypatch.setattr(optimize, "THOROUGH_WORK", 1)
    monkeypatch.setattr(proof, "_DESIGNS_IN_A_BAND", 5)
    hasty = ductwork_cli.optimize(session)
    assert hasty.gap > 0 and cost_of(hasty.result.built) * (1 - hasty.gap) <= least


@pytest.mark.parametrize("seed", range(3))
def test_the_screen_drops_no_pair_that_passes(seed):
    pick = random.Random(seed).choice
    session = example(
        "round-duct",
        bearing__angle=pick(["50", "90"]),
        duct__left_end=pick(["joint", "closed"]),
        plate__spacing=pick(["70", "120"]),
        bearing__offset=pick(["none", "9"]),
        optimize__sections=STOCK,
    )
    ring_stock = RingStock(session, RingKind.INTERMEDIATE, session.optimize.sections)
    support_stock = RingStock(session, RingKind.BEARING, session.optimize.sections)
    rings = ring_stock.fitting(session)
    supports = support_stock.fitting(session)
    pairs = np.array(list(product(range(len(rings.places)), range(len(supports.places)))))
    cases = cases_of(session)[0]
    cases = cases.only(*random.Random(seed).sample(range(len(cases)), 5))

    def passes_by_combination(ring, support):
        design = with_rings(
            session,
            ring_stock.shapes[rings.places[ring]],
            support_stock.shapes[supports.places[support]],
        )
        passes = np.ones(len(cases), bool)
        for limit in limits(RoundModel(design), cases):
            passes &= np.ravel(limit.ratio() <= 1)
        return passes

    passes = np.array([passes_by_combination(*pair) for pair in pairs])
    screening = PairScreening(session, rings, supports)
    dropped = 0
    for row in range(len(cases)):
        kept = set(map(tuple, screening.survivors(pairs, cases.only(row))))
        assert kept >= set(map(tuple, pairs[passes[:, row]]))
        dropped += len(pairs) - len(kept)
    assert dropped
