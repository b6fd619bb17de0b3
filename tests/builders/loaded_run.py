"""A run with every load on it."""

from unittest import mock

from ductwork_cli.rectangular.design.bearings.supports import supports_of
from ductwork_cli.rectangular.design.results.interface_loads import (
    carried,
    interface_loads,
    line_loads,
)
from ductwork_cli.rectangular.design.run import result_of
from tests.oracles.overhung_span import overhung


def loaded(**changes):
    """Its loads for others, the loads on its supports, and its dead load along the duct."""
    duct = overhung(**changes)
    with mock.patch.object(duct, "checks", list):  # they take most of the time
        result = result_of(duct)
    along = line_loads(result)
    return (
        interface_loads(result),
        supports_of(result.basis, carried(result, along)),
        along["dead"].down,
    )
