"""What `optimize` found, and what it has found so far."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

from ductwork_cli.common.views.search_words import cost_text, gap_text, proof_text
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.views.thickness import allowance_note, plate_words
from ductwork_cli.report.check_tables import failure
from ductwork_cli.report.screen import Screen
from ductwork_cli.report.table import Number, Table
from ductwork_cli.session.errors import either
from ductwork_cli.session.kinds import show

from .option_tables import BRACING_NOTE
from .study_tables import design_column

if TYPE_CHECKING:
    from ductwork_cli.rectangular.studies.optimize import Optimum


def _least(optimum: Optimum) -> str:
    return "cheapest" if optimum.by_cost else "lightest"


def _title(optimum: Optimum) -> str:
    if optimum.stopped_early:
        return "Stopped early: the best duct found so far"
    restricted = " within your restrictions" * bool(optimum.excluded_by)
    others = ", and others with less weld" * bool(optimum.alternatives)
    return f"The {_least(optimum)} duct{restricted}{others}"


def _against_own(optimum: Optimum, own: Result) -> str:
    before, after = (optimum.prices.of(result.takeoff) for result in (own, optimum.result))
    amount = cost_text(abs(before - after), own.session)
    if optimum.excluded_by:
        rule = "rules" if len(optimum.excluded_by) == 1 else "rule"
        return (
            f"The session's own design is {'cheaper' if optimum.by_cost else 'lighter'} and passes "
            f"its checks, but {either(optimum.excluded_by, 'and')} {rule} it out. That costs {amount}."
        )
    if math.isclose(before, after) and own.ok:
        return f"Nothing {'found so far' if optimum.stopped_early else 'found'} beats the session's own design."
    change = (
        f"saves {amount} ({(before - after) / before:.1%})"
        if after <= before > 0
        else f"adds {amount}"
    )
    state = {"pass": "", "incomplete": ", which is incomplete", "fail": ", which fails"}
    return f"Against the session's own design{state[own.verdict]}, the best {change}."


def _held(optimum: Optimum) -> Iterator[str]:
    session = optimum.session
    for key in optimum.held:
        value = session.values[key]
        if key == "struts.diagonals" and session.stiffeners.corners == "rigid":
            continue
        yield f"{key} {'none' if value is None else session.FIELDS[key].shown(value, session.units)}"


def _cost_of_holding(optimum: Optimum) -> Iterator[str]:
    best, cost = optimum.result, optimum.prices.of(optimum.result.takeoff)
    for name, rival in optimum.lighter_rivals:
        if rival:
            saving = cost - optimum.prices.of(rival.takeoff)
            yield (
                f"With {name} it would be at least {cost_text(saving, best.session)} ({saving / cost:.1%}) "
                f"{'cheaper' if optimum.by_cost else 'lighter'}."
            )


def _say_what_was_held(screen: Screen, optimum: Optimum) -> None:
    if not optimum.held:
        return
    screen.say(f"Held as in the session: {', '.join(_held(optimum))}. --free-all frees them.")
    takeoff = optimum.result.takeoff
    if optimum.ok and optimum.result.ring("stiffeners").strutted:
        pipes = takeoff.weight("strut")
        weight = show(pipes, "weight", optimum.result.units, 3)
        screen.say(f"Its pipes weigh {weight}, {pipes / takeoff.weight():.0%} of the duct.")
    for text in _cost_of_holding(optimum):
        screen.say(text, "yellow")


def _table(optimum: Optimum, named: dict[str, Result]) -> Table:
    columns = [design_column(result, result.units) for result in named.values()]
    gaps = optimum.gap, *optimum.alternative_gaps
    for column, result, gap in zip(columns, named.values(), gaps, strict=True):
        if optimum.by_cost:
            column["Cost"] = Number(optimum.prices.of(result.takeoff), "number", 0)
        if any(gaps):
            column["Proved gap"] = gap_text(gap)
    names = list(columns[0])
    for column in columns[1:]:  # a row that only some designs have follows its neighbour
        for before, name in zip(column, list(column)[1:], strict=False):
            if name not in names:
                names.insert(names.index(before) + 1, name)
    rows = [[name, *(column.get(name) for column in columns)] for name in names]
    sessions = [result.session for result in named.values()]
    unbraced = any(s.stiffeners.corners == "pinned" and not s.struts.diagonals for s in sessions)
    note = " ".join([allowance_note(optimum.session), *[BRACING_NOTE] * unbraced])
    return Table(_title(optimum), ["", *named], rows, note)


def show_optimum(screen: Screen, optimum: Optimum) -> None:
    best = optimum.result
    if blocking := optimum.blocking:
        screen.heading(
            "Nothing in the search space passes. In the strongest design tried, this blocks:"
        )
        screen.say(failure(blocking), "red")
        if optimum.excluded_by:
            keys = either(optimum.excluded_by, "and")
            screen.say(f"The session's own design passes its checks, but is ruled out by {keys}.")
        screen.say("Widen the space (depth, families, thickness, spacing), or ease the duct.")
        _say_what_was_held(screen, optimum)
        return
    named = {"So far" if optimum.stopped_early else "Best": best}
    named |= {f"Less weld {n}": r for n, r in enumerate(optimum.alternatives, 1)}
    screen.table(_table(optimum, named), best.units)
    screen.say(f"Plate: {plate_words(best.session)}.")
    for name, other in list(named.items())[1:]:
        for one in other.undecided:
            if one not in best.undecided:
                screen.say(f"Undecided in '{name.lower()}': {one.text}", "yellow")
    if proof := proof_text(optimum.gap, optimum.by_cost, optimum.stopped_early):
        screen.say(proof)
    if optimum.own:
        screen.heading(_against_own(optimum, optimum.own))
    _say_what_was_held(screen, optimum)
