"""The worked example that opens mechanics/terms.py must stay true."""

import doctest

from ductwork_cli.mechanics import terms


def test_the_example_runs_as_it_is_written():
    results = doctest.testmod(terms)
    assert results.attempted > 0
    assert results.failed == 0
