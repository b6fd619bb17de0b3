"""The members, corners and struts of a ring, as its analysis takes them."""

from math import atan2, pi

import pytest
from pytest import approx

from ductwork_cli.common.loads.cases import Cases, Combination
from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.design.selection.rings import ring_of
from ductwork_cli.rectangular.rules.checks.analysis import RingAnalysis
from ductwork_cli.rectangular.rules.checks.analysis.axial_forces import inside_angles
from ductwork_cli.rectangular.rules.parts import pipes
from ductwork_cli.shapes import BUNDLED
from tests.builders.helpers import ASD_DUCT, PSF, example

NORMAL = Cases("normal", [Combination("")])
TEES = [BUNDLED.find("WT6X13")] * 4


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
    forces = RingAnalysis(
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
    assert [basis_for(session).span.follows_1986_text(ring) for ring in rings] == printed


def test_a_2022_member_by_its_side_and_length():
    """Its plate is at most a quarter of its length wide, and G2.4(d) is for the sides."""
    session = example(ASD_DUCT, duct__width="3", plate__thickness="1/2")
    basis, ring = basis_for(session), ring_of(basis_for(session), "stiffeners", TEES)
    members = [basis.members.member(ring, side, NORMAL) for side in range(4)]
    assert members[0].section.width == approx(36 / 4)
    assert [len(list(basis.members.proportion_limits(x))) for x in members] == [1, 2, 1, 2]


def test_a_ring_has_one_strut_fewer_than_bays():
    ring = ring_of(
        basis_for(example(struts__bays_across="2", struts__bays_high="4")), "stiffeners", TEES
    )
    assert [pipes.count(ring, role) for role in ("vertical", "horizontal", "diagonal")] == [1, 3, 1]
