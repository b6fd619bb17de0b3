"""The parts of a rating's screen that every duct has."""

from __future__ import annotations

import math

from ductwork_cli.checks.calculation import Calculation
from ductwork_cli.checks.check import governing
from ductwork_cli.common.studies.rating import RatedLimit
from ductwork_cli.report.check_tables import DISCLAIMER, failure
from ductwork_cli.report.screen import Screen
from ductwork_cli.report.table import Cell, Number, labelled, sentence
from ductwork_cli.report.terminal import say_verdict
from ductwork_cli.session.kinds import in_system


def _safely_rounded(value: float, kind: str, units: str, up: bool) -> Number:
    """To four figures, on the side that passes."""
    number = in_system(value, kind, units)
    scale = 10 ** (3 - math.floor(math.log10(number))) if number > 0 else 1
    return Number((math.ceil if up else math.floor)(number * scale) / scale)


def limit_row(
    name: str, now: float, bound: RatedLimit, kind: str, units: str, least: bool = False
) -> list[Cell]:
    check = bound.check
    reason = (
        f"{check.member}: {check.check.lower()}"
        if check
        else "nothing limits it in the range of the input"
    )
    if bound.value is None:
        reason = f"no value passes; {reason}" if check else reason
        return [labelled(name, kind, units), Number(now, kind), None, sentence(reason)]
    exceeded = now < bound.value if least else now > bound.value
    current = Number(now, kind, failing=exceeded, mark="*" if exceeded else "")
    return [
        labelled(name, kind, units),
        current,
        _safely_rounded(bound.value, kind, units, least),
        sentence(reason),
    ]


def say_life(screen: Screen, life: RatedLimit) -> None:
    if life.value is None or life.check is None:
        screen.say("Nothing limits the duct's life at this corrosion rate.", "bold")
        return
    years, check = math.floor(life.value * 10) / 10, life.check
    screen.say(
        f"Years left: {years:.1f}, limited by the {check.member}: {check.check.lower()}.", "bold"
    )


def close_rating(screen: Screen, result: Calculation) -> None:
    if not result.ok:
        screen.say(f"The duct fails already. {failure(governing(result.checks))}", "red")
    say_verdict(screen, result)
    screen.say(DISCLAIMER, "dim")
