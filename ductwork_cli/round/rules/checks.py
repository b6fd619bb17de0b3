"""All the checks of a round duct, in the order of the report: shell, rings, vibration in wind."""

from __future__ import annotations

from collections.abc import Iterator

from ductwork_cli.checks.limit import Limit
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.round.schema import RINGS

from .model import MEMBERS, RoundModel
from .ring_checks import ring_limits, yielding_limit
from .shell_checks import shell_limits, shell_usage
from .wind_checks import frequencies, ring_frequency, wind_limit

# The search and the studies also make some of the checks on their own.
__all__ = [
    "limits",
    "ring_frequency",
    "shell_limits",
    "shell_usage",
    "wind_limit",
    "yielding_limit",
]


def limits(model: RoundModel, cases: Cases) -> Iterator[Limit]:
    """Every limit of the duct in one group of combinations, with its chapter and its member."""
    for limit in shell_limits(model, cases):
        yield limit._replace(chapter="shell", member=MEMBERS["shell"])
    for kind in RINGS:
        for limit in ring_limits(model, cases, kind):
            yield limit._replace(chapter=kind.value, member=MEMBERS[kind])

    is_normal_running = cases.condition == "normal" and not cases.creep and not cases.softened
    if model.loads.velocity_pressure and is_normal_running:
        natural = frequencies(model, cases)
        yield wind_limit(model, "stiffeners", natural.ovalling)
        yield wind_limit(model, "shell", natural.span)
