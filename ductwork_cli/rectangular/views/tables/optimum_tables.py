"""What `optimize` found, or what it had found when it was stopped."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING

from ductwork_cli.checks.check import Check
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.common.views.search_words import cost_text, gap_text, proof_text
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.views.thickness import allowance_note, plate_words
from ductwork_cli.report.check_tables import failure
from ductwork_cli.report.screen import Screen
from ductwork_cli.report.table import Cell, Number, Table
from ductwork_cli.session.errors import either
from ductwork_cli.session.kinds import show

from .study_tables import design_column

if TYPE_CHECKING:
    from ductwork_cli.rectangular.studies.optimize import Optimum

_BRACING_NOTE = (
    "Pinned rings need internal bracing, which their weight leaves out unless struts.diagonals is "
    "yes."
)
_VERDICT_CLAUSES = {"pass": "", "incomplete": ", which is incomplete", "fail": ", which fails"}


def _cheaper_or_lighter(optimum: Optimum) -> str:
    return "cheaper" if optimum.by_cost else "lighter"


def _title(optimum: Optimum) -> str:
    if optimum.stopped_early:
        return "Stopped early: the best duct found so far"
    title = "The cheapest duct" if optimum.by_cost else "The lightest duct"
    if optimum.excluded_by:
        title += " within your restrictions"
    if optimum.alternatives:
        title += ", and others with less weld"
    return title


def _against_sessions_design(optimum: Optimum, design: Result) -> str:
    """A sentence that compares the best duct with the `design` that the session itself gives."""
    before = optimum.prices.of(design.takeoff)
    after = optimum.prices.of(optimum.result.takeoff)
    difference = cost_text(abs(before - after), design.session)
    if optimum.excluded_by:
        verb = "rules" if len(optimum.excluded_by) == 1 else "rule"
        return (
            f"The session's own design is {_cheaper_or_lighter(optimum)} and passes its checks, "
            f"but {either(optimum.excluded_by, 'and')} {verb} it out. That costs {difference}."
        )
    if math.isclose(before, after) and design.ok:
        found = "found so far" if optimum.stopped_early else "found"
        return f"Nothing {found} beats the session's own design."
    if before > 0 and after <= before:
        change = f"saves {difference} ({(before - after) / before:.1%})"
    else:
        change = f"adds {difference}"
    return f"Against the session's own design{_VERDICT_CLAUSES[design.verdict]}, the best {change}."


def _held_picks(optimum: Optimum) -> Iterator[str]:
    """Each key that the search left as it was in the session, with its value."""
    session = optimum.session
    for key in optimum.held:
        if key == "struts.diagonals" and session.stiffeners.corners == "rigid":
            continue
        value = session.values[key]
        shown = "none" if value is None else session.FIELDS[key].shown(value, session.units)
        yield f"{key} {shown}"


def _costs_of_holding(optimum: Optimum) -> Iterator[str]:
    """A sentence for each held pick that would give a better duct if it were made the other way."""
    cost = optimum.prices.of(optimum.result.takeoff)
    for choice, rival in optimum.lighter_rivals:
        if rival:
            saving = cost - optimum.prices.of(rival.takeoff)
            yield (
                f"With {choice} it would be at least {cost_text(saving, optimum.session)} "
                f"({saving / cost:.1%}) {_cheaper_or_lighter(optimum)}."
            )


def _say_what_was_held(screen: Screen, optimum: Optimum) -> None:
    if not optimum.held:
        return
    best = optimum.result
    screen.say(f"Held as in the session: {', '.join(_held_picks(optimum))}. --free-all frees them.")
    if optimum.ok and best.ring(RingKind.INTERMEDIATE).strutted:
        pipes = best.takeoff.weight("strut")
        weight = show(pipes, "weight", best.units, digits=3)
        screen.say(f"Its pipes weigh {weight}, {pipes / best.takeoff.weight():.0%} of the duct.")
    for text in _costs_of_holding(optimum):
        screen.say(text, "yellow")


def _row_labels(columns: Sequence[Mapping[str, Cell]]) -> list[str]:
    """The labels of all the columns. One that only some designs have follows its neighbour."""
    first, *others = columns
    labels = list(first)
    for column in others:
        for neighbour, label in pairwise(column):
            if label not in labels:
                labels.insert(labels.index(neighbour) + 1, label)
    return labels


def _needs_bracing(design: Result) -> bool:
    return design.session.stiffeners.corners == "pinned" and not design.session.struts.diagonals


def _designs_table(optimum: Optimum, designs: Mapping[str, Result]) -> Table:
    """The best duct and its alternatives, a column each. `designs` are by their headers."""
    gaps = [optimum.gap, *optimum.alternative_gaps]
    columns = []
    for design, gap in zip(designs.values(), gaps, strict=True):
        column = design_column(design, design.units)
        if optimum.by_cost:
            column["Cost"] = Number(optimum.prices.of(design.takeoff), decimals=0)
        if any(gaps):
            column["Proved gap"] = gap_text(gap)
        columns.append(column)
    rows = [[label, *(column.get(label) for column in columns)] for label in _row_labels(columns)]
    note = allowance_note(optimum.session)
    if any(map(_needs_bracing, designs.values())):
        note += f" {_BRACING_NOTE}"
    return Table(_title(optimum), ["", *designs], rows, note)


def _show_failure(screen: Screen, optimum: Optimum, blocking: Check) -> None:
    screen.heading(
        "Nothing in the search space passes. In the strongest design tried, this blocks:"
    )
    screen.say(failure(blocking), "red")
    if optimum.excluded_by:
        keys = either(optimum.excluded_by, "and")
        screen.say(f"The session's own design passes its checks, but is ruled out by {keys}.")
    screen.say("Widen the space (depth, families, thickness, spacing), or ease the duct.")


def _show_designs(screen: Screen, optimum: Optimum) -> None:
    best = optimum.result
    best_header = "So far" if optimum.stopped_early else "Best"
    alternatives = {f"Less weld {n}": design for n, design in enumerate(optimum.alternatives, 1)}
    screen.table(_designs_table(optimum, {best_header: best} | alternatives), best.units)
    screen.say(f"Plate: {plate_words(best.session)}.")
    for header, design in alternatives.items():
        for undecided in design.undecided:
            if undecided not in best.undecided:
                screen.say(f"Undecided in '{header.lower()}': {undecided.text}", "yellow")
    proof = proof_text(optimum.gap, optimum.by_cost, optimum.stopped_early)
    if proof:
        screen.say(proof)
    if optimum.own:
        screen.heading(_against_sessions_design(optimum, optimum.own))


def show_optimum(screen: Screen, optimum: Optimum) -> None:
    """Prints the best designs, or the check that blocks them all, and then what was not searched."""
    if optimum.blocking:
        _show_failure(screen, optimum, optimum.blocking)
    else:
        _show_designs(screen, optimum)
    _say_what_was_held(screen, optimum)
