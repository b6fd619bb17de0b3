"""The limits on plate panels, against tests/oracles/rader_1986, tests/oracles/aisc_2022 and Rader III.G."""

import pytest
from pytest import approx

from ductwork_cli.common.loads.cases import Cases, Combination
from ductwork_cli.mechanics.plates.plate import Strip
from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.design.results.undecided import undecided
from ductwork_cli.rectangular.design.selection.free_ends import ratios_with_free_ends
from ductwork_cli.rectangular.rules.checks.panel_checks import plate_limits
from ductwork_cli.rectangular.rules.parts.deflection_limits import span_ratio
from ductwork_cli.rectangular.rules.parts.ring import Panel
from tests.builders.helpers import ASD_DUCT, NAMED, design, example
from tests.builders.seeded import QUIET, ratios
from tests.builders.single_combinations import combination, drawn, factors
from tests.oracles.aisc_2022 import combinations, loads, plates
from tests.oracles.aisc_2022.calculation import Worst
from tests.oracles.rader_1986 import rader

pytestmark = QUIET


def test_the_stress_limits_of_1986():
    basis = basis_for(example())
    for condition, (membrane, bending) in rader.PLATE_ALLOWABLE.items():
        cases = Cases(condition, [Combination("")])
        assert basis.plate.criteria.plate_stress(Strip(5e3, 20e3, 0), cases).ratio() == approx(
            0.1 / membrane + 0.4 / bending
        )
        assert basis.plate.criteria.end_panel_stress(cases) == approx(50e3 * bending)


def test_the_stress_limit_of_2022():
    """Bending may reach 1.25 times yield: docs/current-codes.md."""
    found = basis_for(example(ASD_DUCT)).plate.criteria.plate_stress(
        Strip(5e3, 20e3, 0), Cases("normal", [])
    )
    assert found.ratio() == approx(1.67 * (0.1 + 0.4 / 1.25))


@pytest.mark.parametrize("lagging", [0, 7])
def test_the_end_panels_of_2022(lagging):
    changes = {"loads.lagging": lagging, "loads.maintenance": 200, "loads.ash": 90}
    (d, q, duct), worst = drawn("held ends", changes), Worst()
    plates.check_end_panels(d, q, worst)
    for side, name in enumerate(loads.SIDES):
        found = (
            x
            for cases in duct.basis.cases.plates[side]
            for x in plate_limits(duct.basis, duct.panel(side), cases)
        )
        assert ratios(found) == approx(
            {key[2]: x for key, x in worst.ratios.items() if key[1] == f"{name} plate"}
        )


def test_a_fan_never_eases_a_deflection_limit():
    tight = {f"{part}__deflection_limit__normal": "1000" for part in ("plate", "stiffeners")}
    basis, cases = (
        basis_for(example(vibration__near_fan="yes", **tight)),
        Cases("normal", [Combination("")]),
    )
    assert span_ratio(basis.session, "stiffeners", cases) == 1000
    (limit,) = (
        x for x in plate_limits(basis, Panel(0, 0.25, 60.0, 30.0), cases) if x.check == "Deflection"
    )
    assert limit.capacity == approx(60 / 1000)


@pytest.mark.parametrize(
    ("changes", "fails"),
    [
        ({}, "plate"),
        ({"plate__thickness": "3/8"}, ""),
        (
            {
                "plate__thickness": "3/8",
                "plate__end_spacing": "60",
                "loads__bracing_weight": "490000",
                "duct__height": "6",
            },
            "girder",
        ),
    ],
)
def test_unstated_ends_are_undecided_if_the_duct_fails_with_free_ones(changes, fails):
    """The ratios that are stated for free ends are those of the duct that has them."""
    unstated, free = (design(**NAMED, **changes, plate__ends=ends) for ends in (None, "free"))
    found, walls = (
        ratios_with_free_ends(unstated.basis, unstated.ring("stiffeners")),
        free.wall_checks(),
    )
    for name, stated in (("Stress", found.stress), ("Deflection", found.deflection)):
        assert stated == approx(
            [
                max(c.ratio for c in walls if c.side == n and c.check.startswith(name))
                for n in range(4)
            ]
        )
    parts = {"plate": walls, "girder": free.section_checks()}
    assert next((name for name, x in parts.items() if not all(c.ok for c in x)), "") == fails
    assert bool(undecided(unstated.basis, found)) == bool(fails)
    assert ratios_with_free_ends(free.basis, free.ring("stiffeners")) is None
    assert not undecided(design(**NAMED, **changes).basis, found)


@pytest.mark.parametrize("name", ["light and braced", "light frame"])
def test_the_heaviest_running_cases_are_tried_under_each_tenth_of_the_gas(name):
    """At midspan and in the first interior panel, as in the reference."""
    d, q, duct = drawn(name, {"plate.ends": "free", "factors.ash": 1.0})
    for service, first in ((False, 0), (True, 0), (True, 1)):
        every = combinations.cases(d, service)
        expected = {
            factors(case.condition, combination(d, case, gust)._replace(near_support=first))
            for case in plates.with_part_of_the_gas(every)
            for gust in loads.wind_pressures(q, case)
            if not service or f"plate.deflection_limit.{case.condition}" in d
        }
        groups = [x for x in duct.basis.plate.wall_cases if x.service == service and not x.cold]
        assert {
            factors(x.condition, c) for x in groups for c in x if c.first_panel == first
        } >= expected


def test_the_first_panel_of_a_short_span_is_at_midspan():
    duct = design(**NAMED, plate__ends="free", duct__span="12")
    ring, walls = duct.ring("stiffeners"), duct.basis.plate
    first, middle = (
        Cases("normal", [Combination("", **place)])
        for place in ({"first_panel": 1.0}, {"near_support": 0.0})
    )
    assert walls.moment_per_load(ring, first) == walls.moment_per_load(ring, middle) == 144**2 / 8


def test_the_plates_pull_lasts_only_under_operating_gas_and_never_relieves_a_flange():
    def pull(creep=False, **changes):
        hot = {"temperature__operating": "800", "temperature__creep_allowable": "9"}
        duct = design(**NAMED, plate__ends="free", **hot, **changes)
        cases = Cases("normal", [Combination("")], creep=creep)
        return duct.basis.plate.corner_compression(duct.ring("stiffeners"), cases)

    assert 0 < pull(True) == approx(pull(pressure__excursion_vacuum="20")) != approx(pull())
    # The floor's pull shortens the sides, which then push on the corners of a stout top.
    gas = {
        f"pressure__{a}_{b}": "0"
        for a in ("operating", "excursion")
        for b in ("vacuum", "pressure")
    }
    assert pull(**gas, plate__thickness="1; 1/2; 1/8; 1/2", loads__ash="600") == 0


def test_each_ring_has_its_own_pull():
    """Larger corner angles share the same plates' pull among more steel."""
    duct, cases = design(**NAMED, plate__ends="free"), Cases("normal", [Combination("")])
    stouter = design(**NAMED, plate__ends="free", corner_angles="L6X6X1/2")
    usual, less = (
        duct.basis.plate.corner_compression(x.ring("stiffeners"), cases) for x in (duct, stouter)
    )
    assert usual > less == stouter.basis.plate.corner_compression(stouter.ring("stiffeners"), cases)
