"""What `optimize` and `rate` found for a round duct."""

from __future__ import annotations

from ductwork_cli.common.views.rating_tables import limit_row, say_life, say_rating_verdict
from ductwork_cli.common.views.search_words import proof_text
from ductwork_cli.report.check_tables import failure
from ductwork_cli.report.screen import Screen
from ductwork_cli.report.table import Cell, Number, Table
from ductwork_cli.report.verdict import other_warnings, weight_change
from ductwork_cli.round.studies.optimize import RoundOptimum, cost_of
from ductwork_cli.round.studies.rating import RoundRating

from .tables import design_column


def _optimum_table(optimum: RoundOptimum) -> Table:
    """The best design, beside the best that was found in each other thickness of plate."""
    by_cost = optimum.session.optimize.objective == "cost"
    columns = []
    for result in [optimum.result, *optimum.alternatives]:
        column = design_column(result, optimum.result.units)
        if by_cost:
            column["Cost"] = Number(cost_of(result.built))
        columns.append(column)

    rows: list[list[Cell]] = []
    for row_title in columns[0]:
        rows.append([row_title, *(column[row_title] for column in columns)])
    headers = ["", "Best"] + ["Other plate" for _ in optimum.alternatives]
    title = "The cheapest duct" if by_cost else "The lightest duct"
    if optimum.stopped_early:
        title += " found so far"
    note = f"Plate is as ordered. {proof_text(optimum.gap, by_cost, optimum.stopped_early)}"
    return Table(title, headers, rows, note)


def show_optimum(screen: Screen, optimum: RoundOptimum) -> None:
    """Print the best design with its alternatives, or the check that nothing could pass."""
    blocking = optimum.blocking
    if blocking:
        screen.heading("Nothing that was tried passes")
        screen.say(f"The strongest design is shown. {failure(blocking)}", "red")
        return
    best = optimum.result
    screen.table(_optimum_table(optimum), best.units)
    if optimum.own:
        screen.say(f"Against the session's own design: {weight_change(optimum.own, best)}.")
    if optimum.held:
        screen.say(f"Held as in the session: {', '.join(optimum.held)}. --free-all frees them.")


def _rating_table(rating: RoundRating) -> Table:
    built = rating.result.built
    units = rating.result.units
    rows = []
    for key, limit in rating.loads.items():
        kind = "length" if key == "loads.ash_depth" else "gas pressure"
        rows.append(limit_row(built.FIELDS[key].label, built.values[key], limit, kind, units))
    thickness = built.plate.thickness
    rows.append(
        limit_row("Shell thickness", thickness, rating.thickness, "size", units, least=True)
    )

    note = "Each limit holds with all else as it is now. * is beyond its limit. The thickness is "
    note += "as measured." if built.survey.thickness else "without the corrosion allowance."
    if not built.loads.ash_density:
        note += " To rate ash, give loads.ash_density."
    return Table(
        "Largest loads and least thickness", ["", "Now", "Limit", "Limited by"], rows, note
    )


def show_rating(screen: Screen, rating: RoundRating) -> None:
    """Print the largest loads, the least thickness and the life that is left."""
    result = rating.result
    screen.say(result.title or "Rating", "bold")
    screen.table(_rating_table(rating), result.units)
    screen.items("Warnings", other_warnings(result), "yellow")
    screen.items("Not checked", result.not_checked, "yellow")
    screen.say()
    if rating.life:
        say_life(screen, rating.life)
    say_rating_verdict(screen, result)
