"""The product against a separately written calculation of basis rader-1986 (tests/oracles/rader_1986).

The reference is first held to the design example printed in Rader (1986), Appendix D and Tables II
to IV. Every other expected value here is what the reference gives for a seeded random duct.
"""

from functools import cache
from math import inf

import pytest
import yaml
from pytest import approx

import ductwork_cli
from tests.oracles.rader_1986 import rader
from tests.oracles.rader_1986.ducts import SIDES, random_duct, session
from tests.oracles.rader_1986.ring import check_ring, lightest_ring, ring_weight

CONDITIONS = ("normal", "wind_seismic", "excursion")
SEEDS = range(42)
# The reference's name for each check of a member, and the product's.
MEMBER_CHECKS = {
    "outer flange": "Outer flange in compression",
    "inner edge": "Inner edge in compression",
    "tension": "Tension with bending",
    "plate": "Effective plate",
    "deflection": "Deflection",
    "girder inertia": "Stiffness as a web stiffener",
    "girder area": "Area as a web stiffener",
}
ADDED = {
    "With its neighbours' reactions",
    "Buckling with the lower modulus",
    "Area as a web stiffener, with its lean",
    "Strength",  # of a flange brace
    "Stiffness",
}


def close_to(expected):
    return None if expected == inf else approx(expected, rel=0.005, abs=1e-6)


def run_product(duct, folder, select=None):
    path = folder / "duct.yaml"
    path.write_text(yaml.safe_dump(session(duct, select), sort_keys=False), encoding="utf-8")
    return ductwork_cli.run(ductwork_cli.load(path)).to_dict()


def listed_ratios(result, stage, side):
    rows = [row for row in result["checks"] if row["stage"] == stage]
    return {row["check"]: row["ratio"] for row in rows if row["member"].startswith(side)}


@cache
def reference(seed):
    return rader.calculate(random_duct(seed))


@pytest.fixture(scope="module", params=SEEDS)
def both(request, tmp_path_factory):
    duct = random_duct(request.param)
    return duct, run_product(duct, tmp_path_factory.mktemp("duct")), reference(request.param)


@pytest.mark.parametrize(
    ("side", "stresses", "deflections", "end_by_stress", "end_by_deflection"),
    [
        (0, (16.76, 16.93, 27.92), (0.31, 0.31, 0.43), 50, 45),
        (1, (17.21, 17.99, 26.84), (0.32, 0.33, 0.42), 52, 45),
        (2, (32.02, 32.02, 32.02), (0.46, 0.46, 0.46), 40, 34),
        (3, (17.21, 17.99, 26.84), (0.32, 0.33, 0.42), 52, 45),
    ],
)
def test_reference_gives_the_printed_plates(
    side, stresses, deflections, end_by_stress, end_by_deflection
):
    plate = rader.plate(rader.PUBLISHED, side)
    assert [plate[c]["stress"] for c in CONDITIONS] == approx(stresses, abs=0.005)
    assert [plate[c]["deflection"] for c in CONDITIONS] == approx(deflections, abs=0.005)
    assert round(plate["end_by_stress"]) == end_by_stress
    # The 1986 program shortened this formula's constant from 2.22e6 to 2.2e6.
    assert plate["end_by_deflection"] == approx(end_by_deflection, abs=1)


@pytest.mark.parametrize(
    ("corners", "top", "pounds"), [("pinned", 13, 10944), ("rigid", 9.5, 10440)]
)
def test_reference_gives_the_printed_designs(corners, top, pounds):
    duct = rader.PUBLISHED | {"corners": corners}
    duct["stiffeners"] = lightest_ring(duct, "WT", 6)
    assert duct["stiffeners"] == [f"WT6X{top}", "WT6X17.5", "WT6X13", "WT6X17.5"]
    assert lightest_ring(duct, "WT", 6, bearing=True) == ["WT6X7", "WT6X15", "WT6X13", "WT6X15"]
    assert max(rader.section(duct).values()) < 1
    assert rader.takeoff(duct)["stiffener_lb"] == approx(pounds)
    assert round(rader.takeoff(duct)["weld_ft"]) == 485


def test_random_members_both_pass_and_fail():
    members = [m for seed in SEEDS for m in reference(seed)["stiffeners"]]
    for check in MEMBER_CHECKS:
        assert {m[check] <= 1 for m in members if check in m} == {True, False}, check


def test_plates(both):
    _, result, expected = both
    for side, plate in zip(SIDES, expected["plates"], strict=True):
        got = result["plates"][side]
        assert got["max_end_spacing_in"] == close_to(plate["max_end_spacing"]), side
        for condition in CONDITIONS:
            for key, unit in (("load", "psf"), ("stress", "ksi"), ("deflection", "in")):
                want = plate[condition][key]
                assert got[condition][f"{key}_{unit}"] == close_to(want), (side, condition, key)


def test_plate_ratios(both):
    duct, result, expected = both
    for side, end, plate in zip(SIDES, duct["end_spacing"], expected["plates"], strict=True):
        assert listed_ratios(result, "plate", side) == {
            "Stress": close_to(max(plate[c]["stress_ratio"] for c in CONDITIONS)),
            "Deflection": close_to(max(plate[c]["deflection_ratio"] or 0 for c in CONDITIONS)),
            "End spacing, by stress": close_to(end / plate["end_by_stress"]),
            "End spacing, by deflection": close_to(end / plate["end_by_deflection"]),
        }, side


@pytest.mark.parametrize("stage", ["stiffeners", "bearing"])
def test_members(both, stage):
    duct, result, expected = both
    # Next to a member that has buckled, a second-order deflection means nothing.
    buckled = any(inf in ratios.values() for ratios in expected[stage])
    for side, name, ratios in zip(SIDES, duct[stage], expected[stage], strict=True):
        listed, member = listed_ratios(result, stage, side), result[stage][side]
        assert member["section"] == name
        for check, ratio in ratios.items():
            if not (buckled and check == "deflection"):
                assert listed[MEMBER_CHECKS[check]] == close_to(ratio), (side, check)
        # The reference follows the source, and so lacks the checks that the product adds.
        if ADDED & set(listed):
            assert member["ratio"] is None or member["ratio"] > 1
        elif not buckled or inf in ratios.values():
            assert member["ratio"] == close_to(max(ratios.values())), side


def test_section(both):
    _, result, expected = both
    if expected["section"] is None:  # the source has no rule for it, and the product has
        assert any(row["stage"] == "section" for row in result["checks"])
    else:
        for check, ratio in expected["section"].items():
            assert result["section"][check] == close_to(ratio), check


def test_takeoff(both):
    _, result, expected = both
    # The source bills no flange braces.
    takeoff = result["takeoff"]
    takeoff = takeoff | {"total_lb": takeoff["total_lb"] - takeoff["brace_lb"]}
    assert {key: takeoff[key] for key in expected["takeoff"]} == approx(expected["takeoff"])


@pytest.mark.parametrize(
    ("seed", "family", "depth"),
    [(3, "WT", 5), (4, "WT", 5), (10, "W", 6), (14, "W", 8), (24, "C", 12), (39, "C", 10)],
)
def test_selection_is_the_lightest_ring(seed, family, depth, tmp_path):
    duct = random_duct(seed)
    result = run_product(duct, tmp_path, select=(family, depth))
    for stage in ("stiffeners", "bearing"):
        picked = [result[stage][side]["section"] for side in SIDES]
        lightest = lightest_ring(duct, family, depth, bearing=stage == "bearing")
        # Rings can tie, so compare weights and check the pick itself.
        if ring_weight(duct, picked) != approx(ring_weight(duct, lightest)):
            # Leaning sides take more shear than the source gives them.
            assert duct["sides"][1] != duct["sides"][3]
            checks = run_product(duct | {stage: lightest}, tmp_path)["checks"]
            failed = {c["check"] for c in checks if c["stage"] == stage and not c["ok"]}
            assert failed and failed <= ADDED
        assert max(max(m.values()) for m in check_ring(duct, picked, stage == "bearing")) <= 1


def test_slender_flange_fails_a_member_that_is_otherwise_idle(tmp_path):
    # W6X15 has bf/2tf = 11.5, and 95/sqrt(70) is 11.35.
    duct = rader.PUBLISHED | {"sides": [5] * 4, "stiffeners": ["W6X15"] * 4}
    for fy, passes in ((65, True), (70, False)):
        duct["stiffener_yield"] = fy
        assert (max(check_ring(duct, duct["stiffeners"])[0].values()) <= 1) == passes
        assert (run_product(duct, tmp_path)["stiffeners"]["top"]["ratio"] <= 1) == passes


def test_unbraced_length_equal_to_the_side_is_no_bracing(tmp_path):
    # 8.3 ft and 99.6 in differ in their last bit; that must not cost the member its Cb.
    duct = random_duct(39)
    assert duct["sides"][0] == 8.3 and duct["unbraced"][0] is None
    duct["unbraced"][0] = 99.6
    got = run_product(duct, tmp_path)["stiffeners"]["top"]["ratio"]
    assert got == close_to(max(reference(39)["stiffeners"][0].values()))
