"""The search for a rating's limit, on a made-up duct whose limits are known by construction."""

from types import SimpleNamespace

import numpy as np
import pytest
from pytest import approx

from ductwork_cli.common.studies.rating import LimitScan, LimitSearch


def passes(value):
    """It passes up to 2.5, and again from 5.5 to 7.25."""
    return (value <= 2.5) | ((value >= 5.5) & (value <= 7.25))


def limit_from(present, at_once, looks_past_failure=False, safest=0, hardest=10):
    search = LimitSearch(
        governing_check=lambda value: SimpleNamespace(ok=passes(value)),
        passes_at_once=passes if at_once else None,
        values_between=lambda passing, failing: np.linspace(passing, failing, 5)[1:-1],
        refinements=10,
        looks_past_failure=looks_past_failure,
    )
    scan = LimitScan(
        safer=range(present - 1, safest - 1, -1),
        present=present,
        harder=range(present + 1, hardest + 1),
    )
    return search.limit(scan)


@pytest.mark.parametrize("at_once", [True, False])
@pytest.mark.parametrize(
    ("present", "looks_past_failure", "expected"),
    [
        (1, False, 2.5),  # it stops at the first failure
        (6, False, 7.25),
        (5, False, 2.5),  # it fails now, and only safer values count
        (5, True, 7.25),  # the harder range is the nearer
        (4, True, 2.5),  # both are as near, and the safer wins
    ],
)
def test_the_limit_ends_the_nearest_range_that_passes(
    present, looks_past_failure, expected, at_once
):
    value, check = limit_from(present, at_once, looks_past_failure)
    assert value == approx(expected, abs=1e-5)
    assert passes(value) and not check.ok


@pytest.mark.parametrize("at_once", [True, False])
def test_nothing_limits_or_nothing_passes(at_once):
    assert limit_from(1, at_once, hardest=2) == (None, None)
    value, check = limit_from(9, at_once, looks_past_failure=True, safest=8)
    assert value is None and not check.ok
