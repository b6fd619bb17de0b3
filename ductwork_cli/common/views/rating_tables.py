"""The parts of a rating's screen that every duct has."""

from __future__ import annotations

import math

from ductwork_cli.checks.calculation import Calculation
from ductwork_cli.checks.check import governing
from ductwork_cli.common.studies.rating import RatedLimit
from ductwork_cli.report.check_tables import DISCLAIMER, failure
from ductwork_cli.report.screen import Screen
from ductwork_cli.report.table import Cell, Number, capitalised, labelled
from ductwork_cli.report.terminal import say_verdict
from ductwork_cli.session.kinds import in_system


def _safely_rounded(value: float, kind: str, units: str, up: bool) -> Number:
    """A limit in the session's units, rounded to four figures on the side that passes."""
    number = in_system(value, kind, units)
    scale = 10 ** (3 - math.floor(math.log10(number))) if number > 0 else 1
    if up:
        return Number(math.ceil(number * scale) / scale)
    return Number(math.floor(number * scale) / scale)


def _reason(limit: RatedLimit) -> str:
    if not limit.check:
        return "nothing limits it in the range of the input"
    check = f"{limit.check.member}: {limit.check.check.lower()}"
    if limit.value is None:
        return f"no value passes; {check}"
    return check


def limit_row(
    name: str, present: float, limit: RatedLimit, kind: str, units: str, least: bool = False
) -> list[Cell]:
    """A row with a value's name, its present size, its limit and what sets that.

    `kind` is the kind of quantity. The limit is the most that passes, or else the `least`.
    """
    label = labelled(name, kind, units)
    reason = capitalised(_reason(limit))
    if limit.value is None:
        return [label, Number(present, kind), None, reason]
    exceeded = present < limit.value if least else present > limit.value
    return [
        label,
        Number(present, kind, failing=exceeded, mark="*" if exceeded else ""),
        _safely_rounded(limit.value, kind, units, up=least),
        reason,
    ]


def say_life(screen: Screen, life: RatedLimit) -> None:
    """Says the years left, rounded down to a tenth, and what limits them."""
    check = life.check
    if life.value is None or check is None:
        screen.say("Nothing limits the duct's life at this corrosion rate.", "bold")
        return
    years = math.floor(life.value * 10) / 10
    screen.say(
        f"Years left: {years:.1f}, limited by the {check.member}: {check.check.lower()}.", "bold"
    )


def say_rating_verdict(screen: Screen, result: Calculation) -> None:
    """Ends the screen with the verdict on the duct as it stands."""
    if not result.ok:
        screen.say(f"The duct fails already. {failure(governing(result.checks))}", "red")
    say_verdict(screen, result)
    screen.say(DISCLAIMER, "dim")
