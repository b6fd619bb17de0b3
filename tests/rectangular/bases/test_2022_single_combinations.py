"""Seeded 2022 ducts in single combinations, against tests/oracles/aisc_2022.

A whole duct shows only the combination that governs. Here any of them is tried alone.
"""

from functools import partial

import numpy as np
import pytest
from pytest import approx

from ductwork_cli.common.loads.cases import Cases, along_the_span
from ductwork_cli.rectangular.rules.checks.ring_checks import ring_limits
from tests.builders.seeded import QUIET, Dice, gap
from tests.builders.single_combinations import DUCTS, combination, drawn, factors
from tests.oracles.aisc_2022 import combinations, girder, loads, rings
from tests.oracles.aisc_2022.calculation import Worst
from tests.oracles.aisc_2022.interior import Walls

pytestmark = QUIET
every_duct = pytest.mark.parametrize("name", DUCTS)


def some(d, q, service, count):
    """Half of them have wind, and the first has the least dead load against it."""
    every = [
        (c, gust) for c in combinations.cases(d, service) for gust in loads.wind_pressures(q, c)
    ]
    Dice(0).shuffle(every)
    windy = [one for one in every if one[0].wind]
    lightest = min(windy, key=lambda one: (one[0].dead, one[0].ash, one[1][0] - one[1][2]))
    return [
        lightest,
        *windy[: count // 2],
        *[one for one in every if not one[0].wind][: count // 2],
    ]


def alone(d, case, gust, service=False):
    return Cases(case.condition, [combination(d, case, gust)], not service, service)


def assert_same(limits, worst, rel=1e-5):
    """Every check of the reference is there. A gate that is met is not in the reference."""
    found = {}
    for x in limits:
        if not x.gate or x.ratio().max() > 1:
            key = x.member, x.check
            found[key] = max(float(x.ratio().max()), found.get(key, 0))
    expected = {key[1:]: ratio for key, ratio in worst.ratios.items()}
    found = {key: ratio for key, ratio in found.items() if "brace" not in key[0]}
    assert found == approx(expected, rel=rel, abs=rel / 10)


@every_duct
@pytest.mark.parametrize("stage", ["stiffeners", "bearing"])
def test_a_ring(name, stage):
    d, q, duct = drawn(name)
    for service in (False, True):
        for case, gust in some(d, q, service, 4 if service else 8):
            worst, cases = Worst(), alone(d, case, gust, service)
            known = rings.Ring(d, q, stage, case.heat, worst)
            for rule in [known.service] if service else [known.strength, known.web_stiffeners]:
                rule(case, gust)
            if worst.ratios:
                found = ring_limits(duct.basis, duct.ring(stage), cases.like(along_the_span(cases)))
                assert_same(found, worst, 3e-3 if service else 1e-5)


@every_duct
def test_the_girder(name, monkeypatch):
    d, q, duct = drawn(name)
    ring, ends = duct.ring("stiffeners"), d["plate.end_spacing"]
    pull = girder.corner_compression(d, q, "operating")
    monkeypatch.setattr(girder, "corner_compression", lambda *_: pull)  # it is slow, and the same
    for case, gust in some(d, q, False, 6):
        if case.condition == "excursion":
            continue
        worst, cases, loading = Worst(), alone(d, case, gust), loads.along_span(q, case, gust)
        upright = girder.check_upright(d, q, "operating", *loading[:2], partial(worst.note, "", ""))
        assert_same(duct.basis.girder.limits(ring, ends, cases), worst, 1e-3)
        worst, cases = Worst(), cases.for_sideways_bending()
        girder.check_sideways(d, q, "operating", [loading], upright, partial(worst.note, "", ""))
        if not d["duct.top_slope"]:
            assert_same(duct.basis.girder.limits(ring, ends, cases), worst, 1e-3)


@every_duct
def test_the_interior_panels(name):
    d, q, duct = drawn(name)
    ring, x = duct.ring("stiffeners"), min(max(q.sides) / 2 + max(d["plate.spacing"]), q.span / 2)
    places = (
        ({"near_support": 0.0}, q.span**2 / 8),
        ({}, 0),
        ({"first_panel": 1.0}, x * (q.span - x) / 2),
    )
    for n, (case, gust) in enumerate(some(d, q, False, 8)):
        (place, arm), known = places[n % 3], Walls(d, case.heat)
        on_plate = case._replace(roof=0, snow=0) if d["loads.lagging"] else case
        pressures, first = loads.pressures(q, on_plate, gust, q.plate), "first_panel" in place
        down, up, sideways = loads.along_span(q, case, gust)
        expected = (
            known.held(pressures, first)
            if d["plate.ends"] == "held"
            else known.free(pressures, (-up or down) * arm, sideways * arm, first)
        )
        cases = Cases(case.condition, [combination(d, case, gust)._replace(**place)])
        for (_, strip), (*theirs, _) in zip(
            duct.basis.plate.responses(ring, cases), expected, strict=True
        ):
            assert [strip.membrane / 1000, strip.bending / 1000, strip.deflection] == approx(
                theirs, rel=1e-3, abs=1e-4
            )


@pytest.mark.parametrize("name", ["sloped and light", "light and braced"])
def test_no_combination_is_missing(name):
    d, q, duct = drawn(name)
    for service in (False, True):
        expected = {
            factors(case.condition, placed)
            for case in combinations.cases(d, service)
            for gust in loads.wind_pressures(q, case)
            for placed in along_the_span([combination(d, case, gust)])
            if case.state != "down" or case.roof or case.floor or not (case.row[1] or case.row[2])
            if not service or f"stiffeners.deflection_limit.{case.condition}" in d
        }
        groups = [x for x in duct.basis.cases.ring_combinations() if x.strength != service]
        assert {factors(x.condition, c) for x in groups for c in x} >= expected
    every = [
        loads.along_span(q, case, gust)
        for case in combinations.cases(d)
        for gust in loads.wind_pressures(q, case)
    ]
    (cases, *_), ring = duct.basis.cases.girder_combinations(), duct.ring("stiffeners")
    assert [
        rule(ring, cases).max() / 1000
        for rule in (duct.basis.span.girder_load, duct.basis.span.uplift)
    ] == approx([max(loading[n] for loading in every) for n in (0, 1)])


def test_sideways_bending_meets_every_pair_of_loads_on_the_span():
    d, q, duct = drawn("sloped and light", {"bearing.lateral": "bumpers", "duct.bottom_slope": 0})
    expected = {
        tuple(1000 * abs(x) for x in loads.along_span(q, case, gust))
        for case in combinations.cases(d)
        for gust in loads.wind_pressures(q, case)
        if case.condition == "wind_seismic"
    }
    basis, ring = duct.basis, duct.ring("stiffeners")
    cases = next(x for x in basis.cases.girder if x.sideways)
    rules = basis.span.girder_load, basis.span.uplift, basis.span.lateral_load
    found = np.hstack([abs(rule(ring, cases)) for rule in rules])
    assert gap(found, list(expected)) < 1e-6
