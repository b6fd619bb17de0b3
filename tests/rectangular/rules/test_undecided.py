"""What a rectangular duct's session leaves undecided."""

import pytest

from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.design.results.undecided import undecided
from tests.builders.ducts import CALM, SKEWED, UNEQUAL
from tests.builders.helpers import design, example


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


def test_a_skewed_section_is_undecided():
    duct = design("current-asd", **CALM | UNEQUAL | SKEWED)
    assert [one.item for one in undecided(duct.basis)] == ["shape"]
