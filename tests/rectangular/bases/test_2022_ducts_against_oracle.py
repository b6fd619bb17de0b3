"""The product against a separately written calculation of the 2022 bases (tests/oracles/aisc_2022).

The reference is first held to published values. Every other expected value here is what the
reference gives for a seeded duct with named members.
"""

from functools import cache

import pytest
import yaml
from pytest import approx

import ductwork_cli
from tests.oracles.aisc_2022 import combinations, members, site
from tests.oracles.aisc_2022.calculation import calculate
from tests.oracles.aisc_2022.ducts import random_duct, session
from tests.oracles.rader_1986.shapes import shape

# Chosen so that, between them, they reach the branches that the last tests here list.
SEEDS = (7, 10, 21, 22, 30, 32, 35, 38, 39, 40, 41, 46, 49, 62, 78, 133, 135, 185)
# What chance seldom brings, as changes to a seed's duct.
RARE = {
    "light duct in a gale": (
        5,
        {
            "duct.width": 20,
            "duct.height": 6,
            "duct.top_slope": 0,
            "duct.bottom_slope": 0,
            "plate.thickness": [1 / 8] * 4,
            "plate.ends": "held",
            "loads.ash": 0,
            "loads.lining": 0,
            "loads.lagging": 0,
            "loads.maintenance": 0,
            "wind.gust_speed": 170,
            "wind.exposure": "D",
            "wind.under_duct": False,
            "snow.ground": 0,
        },
    ),
    "slender flanges": (
        1,
        {
            "stiffeners.yield": 140,
            "plate.yield": 140,
            "stiffeners.depth": 6,
            "stiffeners.sections": ["W6X15"] * 4,
            "stiffeners.unbraced_length": 20,
        },
    ),
    "web that only heat would bring within F13.2": (
        3,
        {
            "duct.height": 8,
            "corner_angles": ["L4X4X3/4"] * 4,
            "plate.yield": 36,
            "plate.thickness": [1 / 4, 1 / 4, 5 / 8, 1 / 4],
            "temperature.operating": 600,
            "temperature.excursion": 600,
        },
    ),
    "ash that buckles the webs": (6, {"loads.ash": 900, "duct.span": 70}),
}
DUCTS = {f"seed {seed}": random_duct(seed) for seed in SEEDS}
DUCTS |= {name: random_duct(seed) | changes for name, (seed, changes) in RARE.items()}

SAMPLED = ("Deflection", "Deflection between struts")  # at stations, so less exact
A992 = site.Steel(50, 29000)


@cache
def reference(name):
    return calculate(DUCTS[name])


@pytest.mark.parametrize(
    ("name", "fy", "unbraced", "cb", "kip_feet"),
    [
        ("W18X50", 50, 0, 1, 421),  # AISC Design Examples F.1
        ("W18X50", 50, 140, 1.01, 339),
        ("W18X50", 50, 210, 1.30, 320),
        ("C15X33.9", 36, 60, 1, 145),  # F.2
        ("W21X48", 50, 0, 1, 442),  # F.3
    ],
)
def test_reference_gives_the_design_examples(name, fy, unbraced, cb, kip_feet):
    moment, _ = members.rolled_moment(shape(name), A992._replace(fy=fy), unbraced)
    assert cb * moment / 12 == approx(kip_feet, rel=0.01)


def test_reference_gives_the_published_web_strengths():
    # AISC Design Example G.8: 36 in deep, with a web of 33 by 5/16 in and Fy = 50 ksi.
    unstiffened, _ = members.shear_coefficients(33 / 0.3125, 5.34, A992)
    stiffened, _ = members.shear_coefficients(33 / 0.3125, 5 + 5 / (42 / 33) ** 2, A992)
    assert [0.6 * 50 * 36 * 0.3125 * cv for cv in (unstiffened, stiffened)] == approx(
        [196, 241], rel=0.01
    )


@pytest.fixture(scope="module", params=DUCTS)
def both(request, tmp_path_factory):
    path = tmp_path_factory.mktemp("duct") / "duct.yaml"
    path.write_text(yaml.safe_dump(session(DUCTS[request.param])), encoding="utf-8")
    return ductwork_cli.run(ductwork_cli.load(path)), reference(request.param)


def test_every_check_has_the_references_ratio(both):
    result, expected = both
    listed = {(c.chapter, c.member, c.check): c.ratio for c in result.checks}
    assert listed == {
        key: approx(ratio, rel=0.003 if key[2] in SAMPLED else 0.001, abs=1e-9)
        for key, ratio in expected.ratios.items()
    }


def test_flange_braces_have_the_references_force(both):
    result, expected = both
    forces = {row["member"]: row["force_kip"] for row in result.to_dict()["flange_braces"]}
    assert forces == approx(expected.braces, rel=0.001)


def governing(names):
    """The branches of the rules that gave some check its ratio."""
    return {b for name in names for each in reference(name).branches.values() for b in each}


def test_every_limit_state_governs_somewhere():
    lateral = ("braced", "inelastic", "elastic")
    assert governing(DUCTS) >= {
        *("D2", "E3", "E4", "E7", "F3 flange", "F4 flange", "F4 tension", "G2.4(d)"),
        *(f"F2 {regime}" for regime in lateral),
        *(f"F4 {regime}{torsion}" for regime in lateral for torsion in ("", " with J")),
        *("wall taut", "wall compressed", "wall buckled", "wall held"),
        *("web buckles", "web is flat", "girder bent down", "girder bent up"),
        *("Rpg = 1", "Rpg < 1", "aw > 10", "buckled, within F13.2", "buckled"),
        *("within F13.2", "just beyond F13.2", "far beyond F13.2"),
    }


@pytest.mark.parametrize("basis", ["aisc-2022-lrfd", "aisc-2022-asd"])
def test_every_combination_governs_somewhere(basis):
    rows = combinations.LRFD if basis.endswith("lrfd") else combinations.ASD
    assert governing(name for name, d in DUCTS.items() if d["basis"] == basis) >= set(rows)


def test_the_ducts_are_of_every_kind():
    def kinds(*keys, among=DUCTS):
        return {tuple(DUCTS[name].get(key) for key in keys) for name in among}

    assert len(kinds("basis", "stiffeners.family", "stiffeners.corners")) == 2 * 3 * 2
    assert len(kinds("basis", "plate.ends")) == 2 * 2
    assert len(kinds("basis", "bearing.lateral")) == 2 * 4
    assert len(kinds("bearing.lateral", "bearing.offset")) == 4 * 3
    assert len(kinds("stiffeners.corners", "struts.bays_across")) == 2 * 4
    windy = [name for name, d in DUCTS.items() if d.get("wind.gust_speed", 0) > 100]
    assert len(kinds("wind.exposure", "wind.topographic_factor", among=windy)) == 3 * 2
