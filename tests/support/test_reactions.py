"""A typed duct's reactions along its run, against PyNiteFEA and by statics and symmetry."""

from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

from ductwork_cli.codes.code_sets import code_set
from ductwork_cli.mechanics.beams.continuous import point_reactions, spread_reactions
from ductwork_cli.support.reactions import LineLoads, support_reactions
from tests.builders.seeded import ASD_1989
from tests.builders.supports import SELECTED, STRONG, designed, frame
from tests.oracles.frames import PlaneFrame


@pytest.mark.parametrize("seed", range(5))
def test_continuous_beams_against_pynite(seed):
    dice = np.random.default_rng(seed)
    spans = dice.uniform(100, 500, seed + 1)
    overhangs = tuple(dice.uniform(20, 150, 2))
    places = np.cumsum([-overhangs[0], overhangs[0], *spans, overhangs[1]])
    loads = dice.uniform(0, 50, len(places) - 1)
    at = dice.uniform(0, sum(spans))
    model = PlaneFrame()
    for n, x in enumerate(places):
        model.node(f"n{n}", x, 0, "xy" if 0 < n < len(places) - 1 else "")
    for n, (start, end) in enumerate(pairwise(places)):
        model.member(f"m{n}", f"n{n}", f"n{n + 1}", 1e3)
        model.model.add_member_dist_load(f"m{n}", "FY", -loads[n], -loads[n])
        if start <= at < end:
            model.model.add_member_pt_load(f"m{n}", "FY", -900, at - start)
    model.model.analyze_linear()
    theirs = [model.model.nodes[f"n{n}"].RxnFY["Combo 1"] for n in range(1, len(places) - 1)]
    assert loads @ spread_reactions(spans, overhangs) + 900 * point_reactions(spans, at) == approx(
        theirs
    )


def test_simple_spans_share_their_load_by_halves():
    unit = spread_reactions([100, 300], (40, 0), continuous=False)
    assert unit.sum(axis=0) == approx([50 + 40 * 1.2, 200 - 40 * 0.2, 150])
    assert point_reactions([100, 300], 175, continuous=False) == approx([0, 0.75, 0.25])


def seeded_run(dice):
    spans = dice.uniform(10, 40, dice.integers(1, 5)).round(1).tolist()
    overhangs = dice.uniform(0, 12, 2).round(1).tolist()
    place = dice.uniform(0, sum(spans))
    return spans, overhangs, round(place, 1)


def typed_run(seed, spans, overhangs, place):
    return designed(
        **SELECTED | STRONG,
        basis=("asd-1989", "aisc-2022-lrfd", "aisc-2022-asd")[seed % 3],
        run__spans=[*map(str, spans)],
        run__left_overhang=str(overhangs[0]),
        run__right_overhang=str(overhangs[1]),
        run__point_loads=[[f"{place:.1f}", "3"]],
        run__continuous=("yes", "no")[seed % 2] if len(spans) > 1 else None,
        erection__spans=None,
        duct__live_load="200",
        duct__wind_load="90",
        duct__earthquake_load="60",
        frame__family="W",
    )


@pytest.mark.parametrize("seed", range(6))
def test_a_run_is_in_equilibrium_and_its_mirror_image_agrees(seed):
    spans, overhangs, place = seeded_run(np.random.default_rng(seed))
    found = typed_run(seed, spans, overhangs, place)
    length = sum(spans) + sum(overhangs)
    places = np.cumsum([0, *spans])
    dead, live = np.array([(at.dead, sum(at.live)) for at in found.supports]).T
    assert (dead.sum(), live.sum()) == approx((297 * length + 3000, 200 * length))
    assert dead @ places == approx(297 * length * (length / 2 - overhangs[0]) + 3000 * place)
    mirrored = typed_run(seed, spans[::-1], overhangs[::-1], sum(spans) - place)
    for one, other in zip(
        found.to_dict()["reactions"], mirrored.to_dict()["reactions"][::-1], strict=True
    ):
        assert one | {"support": 0} == approx(other | {"support": 0}, abs=1e-6)
    assert [c.ratio for c in found.checks] == approx([c.ratio for c in mirrored.checks])


def test_the_least_live_load_is_that_on_the_overhang_alone():
    """So slight a load that its reactions are under a pound."""
    found = list(support_reactions(frame(), LineLoads(0.0, 0.001, 0.0, 0.0)))[1]
    assert found.live == approx((0.001 * 240 / 2, -0.001 * 120**2 / 2 / 240))


def test_lateral_load_lies_where_it_is_worst():
    """The first support takes it from the span and the overhang, and the second from the span."""
    found = support_reactions(frame(run__point_loads=None), LineLoads(0.0, 0.0, 2.0, 3.0))
    reach = [240 / 2 + 120 + 120**2 / 2 / 240, 240 / 2]
    lateral = [(at.wind, at.quake) for at in found if at.phase == "service"]
    assert np.array(lateral) == approx(np.outer(reach, [2, 3]))


def test_uplift_is_flagged_in_erection_and_by_pattern():
    found = designed(
        run__spans="20; 20", erection__overhang="35", duct__live_load="3000", **SELECTED | STRONG
    )
    lifted = {
        (row["stage"], row["support"]) for row in found.to_dict()["reactions"] if row["uplift"]
    }
    # Live load on the overhang alone lifts support 2, and on the first span alone, support 3.
    assert lifted == {("erection", 1), ("service", 2), ("service", 3)}
    assert found.to_dict()["reactions"][3]["dead_kip"] == approx(
        6.683 - 0.297 * 35**2 / 2 / 20, abs=1e-3
    )
    assert sum("UPLIFT" in text for text in found.warnings) == 3


def test_a_windward_bearing_that_lifts_is_a_warning():
    found = designed(
        duct__height="9", duct__wind_load="270", run__left_overhang=None, run__point_loads=None
    )
    # 0.6 × 2970/2 − 2700 × 4.5/4.5 = −1809 lb.
    assert any("windward bearing: 1.81 kip" in text for text in found.warnings)


def test_the_combinations_of_1989():
    """Everything at once, with no increase for wind or earthquake; 0.6 D against overturning."""
    gravity = (1, 1, 1, 0, 0, 0)
    wind = (1, 1, 1, 1, 0, 0)
    quake = (1, 1, 1, 0, 1, 0)
    overturning = {(0.6, 0, 0, 1, 0, 0), (0.6, 0, 0, 0, 1, 0)}
    assert set(code_set(ASD_1989).service_rows) == {gravity, wind, quake}
    assert set(code_set(ASD_1989).strength_rows) == {gravity, wind, quake} | overturning
