"""Which states a duct is checked in, and its loads where its sides differ: docs/current-codes.md."""

from math import atan2, cos, pi

import numpy as np
import pytest
from pytest import approx

from ductwork_cli.common.loads.cases import Cases, Combination, on
from ductwork_cli.common.steel import steels as hot_steel
from ductwork_cli.mechanics.beams.beam import Beam
from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.design.results.undecided import undecided
from ductwork_cli.rectangular.design.selection.rings import ring_of
from ductwork_cli.rectangular.rules.checks.analysis import Analysis
from ductwork_cli.rectangular.rules.checks.analysis.axial_forces import inside_angles
from ductwork_cli.rectangular.rules.checks.ring_checks import deflection_limits
from ductwork_cli.rectangular.rules.loads import cold
from ductwork_cli.rectangular.rules.parts import pipes
from ductwork_cli.rectangular.rules.parts.box import shear_factor
from ductwork_cli.shapes import BUNDLED
from tests.builders.helpers import ASD_DUCT, PSF, example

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
    assert hot_steel.hot_steel(session, "plate", False, True) == hot_steel.hot_steel(
        session, "plate", False
    )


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


@pytest.mark.parametrize(
    ("changes", "items"),
    [
        ({}, {"lateral", "bracing"}),
        ({"seismic__zone": "0", "bearing__lateral": "bumpers", "struts__diagonals": "yes"}, set()),
        ({"stiffeners__corners": "rigid", "temperature__operating": "700"}, {"lateral"}),
        ({"temperature__operating": "701", "by_others": "lateral"}, {"bracing", "creep"}),
        (
            {"temperature__operating": "701", "temperature__creep_allowable": "9"},
            {"lateral", "bracing"},
        ),
        (
            {"duct__width": None, "duct__height": None, "duct__sides": "12; 14; 11; 14"},
            {"lateral", "bracing"},
        ),
    ],
)
def test_what_is_undecided(changes, items):
    basis = basis_for(example(**{"by_others": None} | changes))
    assert {one.item for one in undecided(basis)} == items


@pytest.mark.parametrize("sides", [(16, 14.56, 12, 14), (12, 14, 16, 14.56)])
def test_lateral_load_takes_the_taller_side_and_the_narrower_base(sides):
    session = example(
        duct__width=None, duct__height=None, duct__sides=[*map(str, sides)], wind__speed="0"
    )
    basis = basis_for(session)
    assert (basis.session.tallest, basis.session.narrowest) == approx((12 * 14.56, 144))
    assert basis.span.wind_along() == approx(2 * 20 * PSF * (12 * 14.56 + 24))
    ring = ring_of(basis_for(session), "bearing", TEES)
    for side in (1, 3):
        assert basis.span.web_force(ring, 100, side) == approx(
            shear_factor(session, side) * 100 * 570 / 4
        )


@pytest.mark.parametrize("spacing", [(30, 30, 30, 60), (30, 60, 30, 30)])
def test_a_webs_tension_field_starts_at_the_nearest_stiffener(spacing):
    """§2.6.2.2. Bracing is outside the 1986 sum, and inside the bill's."""
    changes = {"plate__spacing": [*map(str, spacing)], "loads__bracing_weight": "2000"}
    for sample, apart in (("published-example", 2000), (ASD_DUCT, 0)):
        session = example(sample, **changes, stiffeners__corners="pinned")
        found = basis_for(session).span.web_force(
            ring_of(basis_for(session), "stiffeners", TEES), 100
        )
        assert found == approx((100 * (570 - 30) + apart) / 4)


def test_wind_that_lifts_a_1986_duct():
    """30 psf of least wind, against the shell alone: 1/32 in of plate and four L3X3X1/4."""
    session = example(
        wind__speed="0", wind__minimum="30", plate__thickness="1/32", loads__lagging="0",
        plate__corrosion_allowance="0",
    )  # fmt: skip
    basis, ring = basis_for(session), ring_of(basis_for(session), "stiffeners", TEES)
    shell = 490 / 1728 / 32 * 624 + 4 * 4.9 / 12
    for pushed, lift, down in (((), 30, 0), ((2,), 60, 0), ((0,), 0, 60)):
        blown = Combination("", wind_in=on(*pushed), wind_out=on(*{0, 2} - set(pushed)))
        cases = Cases("wind_seismic", [blown])
        assert basis.span.uplift(ring, cases) == approx(max(lift - shell, 0))
        assert basis.span.wind_down(cases) == approx(down)


def test_the_corners_of_a_trapezoid():
    """With an upright left side, a level floor, and a top that rises 5 ft in 12."""
    session = example(
        duct__width=None, duct__height=None, duct__sides="13; 15; 12; 10", duct__top_slope="22.62"
    )
    slope = atan2(5, 12)
    found = [x for corner in range(4) for x in inside_angles(session, corner)]
    assert found == approx([pi / 2 + slope, pi / 2 - slope, pi / 2, pi / 2], abs=1e-4)


@pytest.mark.parametrize("sides", ["12; 14; 11; 14", "12; 14; 12; 13"])
def test_one_unequal_pair_is_no_rectangle(sides):
    assert not basis_for(
        example(duct__width=None, duct__height=None, duct__sides=sides)
    ).session.rectangular


def test_a_strut_is_an_end_where_the_1986_rules_look_for_yielding():
    """Under vacuum alone, two pinned bays have 9 w l²/128 in the span and w l²/8 at the strut."""
    session = example(struts__bays_across="2", struts__vertical="Pipe10STD")
    cases = Cases("normal", [Combination("", dead=0.0, vacuum=1.0)])
    forces = Analysis(
        basis_for(session), ring_of(basis_for(session), "stiffeners", TEES), cases
    ).forces(0)
    unit = 104 * PSF * 60 * 72**2
    assert (forces.start, forces.end) == approx((9 / 128 * unit, -unit / 8), rel=0.05)


@pytest.mark.parametrize(
    ("changes", "printed"),
    [
        ({}, [True, True]),
        ({"bearing__lateral": "bumpers"}, [True, False]),
        ({"bearing__offset": "0"}, [True, False]),
        ({"struts__bays_high": "2"}, [False, False]),
    ],
)
def test_what_the_1986_procedure_lacks_goes_by_statics(changes, printed):
    session = example(**changes)
    rings = (ring_of(basis_for(session), stage, TEES) for stage in ("stiffeners", "bearing"))
    assert [basis_for(session).span.as_printed(ring) for ring in rings] == printed


def test_a_2022_member_by_its_side_and_length():
    """Its plate is at most a quarter of its length wide, and G2.4(d) is for the sides."""
    session = example(ASD_DUCT, duct__width="3", plate__thickness="1/2")
    basis, ring = basis_for(session), ring_of(basis_for(session), "stiffeners", TEES)
    members = [basis.members.member(ring, side, NORMAL) for side in range(4)]
    assert members[0].section.width == approx(36 / 4)
    assert [len(list(basis.members.proportion_limits(x))) for x in members] == [1, 2, 1, 2]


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


def test_a_bay_between_struts_has_its_own_euler_load():
    """It is at a quarter of the whole side's share of it, in Timoshenko's secant formula."""
    basis = basis_for(example())
    member = basis.members.member(ring_of(basis, "stiffeners", TEES), 0, NORMAL)
    loaded = Beam(144.0, 10.0, points=((0.5, -720.0),))  # the strut leaves no moment over itself
    _, between = deflection_limits(basis, member, loaded, 0.8, 240)
    u, first = pi / 2 * 0.2**0.5, 5 * 10 * 72**4 / (384 * 29e6 * member.section.inertia)
    assert between.demand == approx(first * 12 * (2 / cos(u) - 2 - u**2) / (5 * u**4), rel=1e-4)


def test_the_1986_strengths_have_steps_so_any_heat_may_help():
    tables = {f"{part}__hot_table": table(0.8, 0.9) for part in ("plate", "stiffeners")}
    basis = basis_for(example(temperature__operating="500", **tables))
    assert conditions(basis.cases.rings, cold=True) == ALL


def test_the_1986_girder_takes_the_whole_wind_and_names_where_it_presses():
    blown = basis_for(
        example(duct__top_slope="40", duct__bottom_slope="40")
    ).cases.girder_combinations()[-1]
    assert {(c.wind_in[::2], c.wind_out[::2]) for c in blown} == {
        ((top, bottom), (1 - top, 1 - bottom)) for top in (0, 1) for bottom in (0, 1)
    }
    assert all(("top" in c.name, "bottom" in c.name) == c.wind_in[::2] for c in blown)


def test_the_slightest_uplift_bends_the_girder_upward_and_pulls_on_the_bearings():
    """Suction on the top exceeds the shell's weight by half a pound an inch."""
    session = example(
        ASD_DUCT, wind__gust_speed=None, wind__top_elevation=None, wind__exposure=None,
        wind__design_pressure="10", wind__design_suction="100", bearing__lateral=None,
    )  # fmt: skip
    basis, ring = basis_for(session), ring_of(basis_for(session), "bearing", TEES)
    cases = Cases(
        "wind_seismic", [Combination("", dead=99.5 / basis.span.shell_weight(ring), wind_out=on(0))]
    )
    assert basis.span.uplift(ring, cases) == approx(0.5)
    shears = [
        x.demand
        for x in basis.girder.upright_limits(ring, [30] * 4, cases)
        if "end panels" in x.check
    ]
    assert min(shears) == approx(0.5 * 570 / 4)
    assert Analysis(basis, ring, cases).bearings[1] == approx(-0.5 * 570 / 4)
    midspan = cases.like([c._replace(near_support=0.0) for c in cases])
    assert basis.plate._girder_forces(ring, midspan)[0] == approx(0.5 * 570**2 / 8 / (2 * 168))


def test_a_ring_has_one_strut_fewer_than_bays():
    ring = ring_of(
        basis_for(example(struts__bays_across="2", struts__bays_high="4")), "stiffeners", TEES
    )
    assert [pipes.count(ring, role) for role in ("vertical", "horizontal", "diagonal")] == [1, 3, 1]
