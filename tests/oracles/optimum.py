"""Small search spaces, and the assertion that a search finds what brute force does."""

import random

import ductwork_cli
from tests.oracles.brute_force import brute_force

STOCK = "WT5X6; WT5X11; WT5X16.5; WT6X7; WT6X11; WT6X13; WT6X20; W6X9; W6X16; W6X25; C6X8.2"


RATES = {
    "objective": "cost",
    "rates__plate": "1.0",
    "rates__shapes": "1.5",
    "rates__weld": "9",
    "rates__piece": "30",
}


def small_space(seed):
    """Changes to the example that give a random duct, and a space small enough for brute force."""
    dice = random.Random(seed)
    space = {
        "thickness": "3/16; 1/4",
        "one_thickness": "no" if seed % 3 == 0 else "yes",
        "spacing": dice.choice(("30; 48", "36; 54")),
        "end_spacing": "24" if seed % 3 == 0 else "18; 30",
        "angles": dice.choice(("L3X3X1/4; L5X5X5/16", "L3X3X1/4; L3X3X1/2")),
        "sections": "; ".join(dice.sample(STOCK.split("; "), 7)),
        "corners": "rigid" if seed % 3 == 0 else "both",
        "one_depth": dice.choice(("yes", "no")),
    } | (RATES if seed % 2 else {})
    return {f"optimize__{key}": raw for key, raw in space.items()} | {
        "duct__span": dice.choice(("15", "40", "70")),
        "duct__width": f"{dice.uniform(7, 11):.1f}",
        "duct__height": f"{dice.uniform(7, 11):.1f}",
        "loads__ash": dice.choice(("0", "100")),
        "stiffeners__weld": dice.choice(("continuous", "intermittent")),
    }


def assert_equals_brute_force(session):
    """The optimum is exact, and each alternative is within its gap. Gives the optimum."""
    optimum = ductwork_cli.optimize(session)
    least_by_ring_count = brute_force(session)
    assert optimum.ok == bool(least_by_ring_count)
    assert optimum.gap == 0
    if not optimum.ok:
        return optimum
    results = (optimum.result, *optimum.alternatives)
    gaps = (optimum.gap, *optimum.alternative_gaps)
    most_rings = float("inf")
    for result, gap in zip(results, gaps, strict=True):
        least = min(cost for rings, cost in least_by_ring_count.items() if rings <= most_rings)
        cost = optimum.prices.of(result.takeoff)
        assert result.ok
        assert cost * (1 - gap) <= least * (1 + 1e-6)
        assert least <= cost * (1 + 1e-6)
        most_rings = 0.87 * result.layouts[0].stiffeners
    return optimum
