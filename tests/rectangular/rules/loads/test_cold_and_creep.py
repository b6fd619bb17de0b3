"""When a hot duct is also checked cold, and for creep: docs/current-codes.md."""

import numpy as np
import pytest
from pytest import approx

from ductwork_cli.common.loads.cases import Cases, Combination
from ductwork_cli.common.steel.steels import hot_steel
from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.design.selection.rings import ring_of
from ductwork_cli.rectangular.rules.loads import cold
from ductwork_cli.shapes import BUNDLED
from tests.builders.helpers import ASD_DUCT, example

ALL = {"normal", "wind_seismic", "excursion"}
NORMAL = Cases("normal", [Combination("")])
TEES = [BUNDLED.find("WT6X13")] * 4


def table(fy, modulus):
    """With these parts of 50 and 29,000 ksi left at 500 °F."""
    return [["70", "50", "29000"], ["500", f"{50 * fy}", f"{29000 * modulus}"]]


def conditions(groups, **flags):
    return {x.condition for x in groups if all(getattr(x, k) == v for k, v in flags.items())}


@pytest.mark.parametrize("sample", ["published-example", ASD_DUCT])
def test_creep_is_checked_in_operation_beside_the_true_steel(sample):
    hot = {"temperature__operating": "900", "temperature__excursion": "950", "plate__ends": "free"}
    for allowable, capped in ((None, set()), ("9", {"normal", "wind_seismic"})):
        basis = basis_for(example(sample, **hot, temperature__creep_allowable=allowable))
        for groups in (basis.cases.rings, basis.plate.wall_cases, *basis.cases.plates):
            assert conditions(groups, creep=True, strength=True) == capped
            assert conditions(groups, creep=False, strength=True, cold=False) == ALL
        assert ("normal" in conditions(basis.cases.girder, creep=True)) == bool(capped)
        assert conditions(basis.cases.girder, creep=False, cold=False) >= {"normal", "excursion"}
        assert "normal" in conditions(basis.cases.girder, creep=False, cold=True)


def test_a_creep_allowable_never_raises_the_yield_stress():
    session = example(temperature__operating="900", temperature__creep_allowable="40")
    assert hot_steel(session, "plate", False, True) == hot_steel(session, "plate", False)


@pytest.mark.parametrize(
    ("plate", "stiffeners", "hot", "eases_plate", "eases_members"),
    [
        ((1, 1), (1, 1), False, False, False),
        ((0.8, 0.9), (0.8, 0.9), True, False, False),
        ((1, 1), (0.8, 1), True, False, False),
        ((0.91, 0.9), (0.8, 0.9), True, True, True),  # yield falls less than the modulus
        ((0.8, 0.9), (0.91, 0.9), True, False, True),
        ((1, 1.02), (0.8, 0.9), True, True, True),  # heat stiffens it
        ((0.7, 0.9), (0.8, 0.9), True, False, True),  # the effective plate gains √(9/7), over 1/0.9
        ((0.7, 0.9), (0.7, 0.8), True, False, True),
        ((0.74, 0.9), (0.8, 0.9), True, False, False),
    ],
)
def test_a_duct_is_checked_cold_wherever_heat_could_help(
    plate, stiffeners, hot, eases_plate, eases_members
):
    session = example(
        ASD_DUCT, temperature__operating="500", bearing__lateral="frame",
        plate__hot_table=table(*plate), stiffeners__hot_table=table(*stiffeners),
    )  # fmt: skip
    basis = basis_for(session)
    for groups in (basis.plate.wall_cases, basis.cases.plates[0]):
        assert conditions(groups, cold=True, strength=True) == (ALL if eases_plate else set())
    some = {"normal"} if hot else set()
    assert conditions(basis.cases.rings, cold=True, strength=True) == (
        ALL if eases_members else some
    )
    assert conditions(basis.cases.girder, cold=True, sideways=False) == some
    assert conditions(basis.cases.girder, cold=True, sideways=True) == (
        {"wind_seismic"} if hot else set()
    )
    assert conditions(basis.cases.girder, cold=False, sideways=True) == {"wind_seismic"}


def test_a_hot_1986_ring_is_always_checked_cold():
    basis = basis_for(example(temperature__operating="500"))
    assert conditions(basis.cases.rings, cold=True) == ALL


def test_heat_in_an_excursion_or_in_the_pipes_alone_counts():
    brief = example(temperature__operating="68", temperature__excursion="500")
    assert [cold.is_hot(brief, Cases(x, [])) for x in ("normal", "excursion")] == [False, True]
    steady = {f"{part}__hot_table": table(1, 1) for part in ("plate", "stiffeners")}
    for diagonals in ("yes", "no"):
        session = example(temperature__operating="500", struts__diagonals=diagonals, **steady)
        assert cold.is_hot(session, NORMAL) == (diagonals == "yes")


def test_each_steel_has_its_own_cold_values():
    session = example(plate__modulus="27000", plate__yield="36")
    assert [cold.cold_steel(session, x) for x in ("plate", "stiffeners", "struts")] == [
        (36e3, 27e6), (50e3, 29e6), (35e3, 29e6),
    ]  # fmt: skip


def test_a_cold_ring_has_the_most_and_the_least_load_along_the_span():
    basis = basis_for(example(ASD_DUCT, temperature__operating="600"))
    ring, (cooled,) = (
        ring_of(basis, "stiffeners", TEES),
        [x for x in basis.cases.rings if x.cold],
    )
    hot = [x for x in basis.cases.rings if x.strength and not x.cold]
    assert not any(c.vacuum or c.pressure for c in cooled)
    for rule in (basis.span.girder_load, basis.span.uplift):
        assert np.max(rule(ring, cooled)) == approx(max(np.max(rule(ring, x)) for x in hot))


def test_the_1986_strengths_have_steps_so_any_heat_may_help():
    tables = {f"{part}__hot_table": table(0.8, 0.9) for part in ("plate", "stiffeners")}
    basis = basis_for(example(temperature__operating="500", **tables))
    assert conditions(basis.cases.rings, cold=True) == ALL
