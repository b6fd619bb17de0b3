"""Which checks one side's plate gets, without the other walls."""

from __future__ import annotations

from collections.abc import Iterator

from ductwork_cli.checks.limit import Limit
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.parts.ring import Panel
from ductwork_cli.rectangular.rules.plate.plate_model import plate_name

from . import vibration


def plate_limits(basis: Basis, panel: Panel, cases: Cases) -> Iterator[Limit]:
    """The limits on one side's plate in one group of combinations, each labelled with its place."""
    if cases.vibrating:
        yield from vibration.fan_limits(basis, vibration.plate_modes(basis, panel, cases))
        return
    for limit in basis.plate.panel_limits(panel, cases):
        yield limit._replace(chapter="plate", member=plate_name(panel.side), side=panel.side)
