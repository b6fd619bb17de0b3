"""What `optimize` and `rate` found for a round duct."""

from __future__ import annotations

from ductwork_cli.common.views.rating_tables import close_rating, limit_row, say_life
from ductwork_cli.common.views.search_words import proof_text
from ductwork_cli.report.check_tables import failure
from ductwork_cli.report.screen import Screen
from ductwork_cli.report.table import Number, Table
from ductwork_cli.report.verdict import other_warnings, weight_change
from ductwork_cli.round.studies.optimize import RoundOptimum, cost_of
from ductwork_cli.round.studies.rating import RoundRating

from .tables import design_column


def show_optimum(screen: Screen, optimum: RoundOptimum) -> None:
    best, by_cost = optimum.result, optimum.session.optimize.objective == "cost"
    if blocking := optimum.blocking:
        screen.heading("Nothing that was tried passes")
        screen.say(f"The strongest design is shown. {failure(blocking)}", "red")
        return
    results = [best, *optimum.alternatives]
    columns = [
        design_column(one, best.units) | ({"Cost": Number(cost_of(one.built))} if by_cost else {})
        for one in results
    ]
    rows = [[name, *(column[name] for column in columns)] for name in columns[0]]
    title = f"The {'cheapest' if by_cost else 'lightest'} duct" + " found so far" * optimum.stopped_early  # fmt: skip
    note = f"Plate is as ordered. {proof_text(optimum.gap, by_cost, optimum.stopped_early)}"
    screen.table(Table(title, ["", "Best", *["Other plate"] * (len(results) - 1)], rows, note), best.units)  # fmt: skip
    if optimum.own:
        screen.say(f"Against the session's own design: {weight_change(optimum.own, best)}.")
    if optimum.held:
        screen.say(f"Held as in the session: {', '.join(optimum.held)}. --free-all frees them.")


def show_rating(screen: Screen, rating: RoundRating) -> None:
    result, built, units = rating.result, rating.result.built, rating.result.units
    screen.say(result.title or "Rating", "bold")
    rows = [
        limit_row(built.FIELDS[key].label, built.values[key], bound, "length" if "ash" in key else "gas pressure", units)
        for key, bound in rating.loads.items()
    ]  # fmt: skip
    rows.append(limit_row("Shell thickness", built.plate.thickness, rating.thickness, "size", units, True))  # fmt: skip
    note = "Each limit holds with all else as it is now. * is beyond its limit. The thickness is "
    note += "as measured." if built.survey.thickness else "without the corrosion allowance."
    note += " To rate ash, give loads.ash_density." * (not built.loads.ash_density)
    title = "Largest loads and least thickness"
    screen.table(Table(title, ["", "Now", "Limit", "Limited by"], rows, note), units)
    screen.items("Warnings", other_warnings(result), "yellow")
    screen.items("Not checked", result.not_checked, "yellow")
    screen.say()
    if rating.life:
        say_life(screen, rating.life)
    close_rating(screen, result)
