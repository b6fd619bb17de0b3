"""What `rate` and `compare` found."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ductwork_cli.checks.check import governing
from ductwork_cli.common.views.rating_tables import close_rating, limit_row, say_life
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.report.screen import Screen
from ductwork_cli.report.table import Cell, Number, Ratio, Table, labelled, sentence
from ductwork_cli.report.verdict import other_warnings
from ductwork_cli.session import SIDES
from ductwork_cli.session.kinds import stock

if TYPE_CHECKING:
    from ductwork_cli.rectangular.studies.rating import Rating


def design_column(result: Result, units: str) -> dict[str, Cell]:
    session, plate = result.session, result.session.plate

    def one(texts: list[str]) -> str:
        return "\n".join(dict.fromkeys(texts))

    column: dict[str, Cell] = {"Verdict": result.verdict.upper()}
    added = plate.corrosion_allowance
    places = {"top": [0], "sides": [1, 3], "bottom": [2]}
    for place, sides in places.items():
        column[f"Plate, {place}"] = one([stock(plate.thickness[n] + added, units) for n in sides])
    column["Spacing"] = one([stock(s, units) for s in plate.spacing])
    column["End spacing"] = one([stock(s, units) for s in plate.end_spacing])
    column["Corners"] = session.stiffeners.corners
    for stage, shapes in result.rings.items():
        for place, sides in places.items():
            column[f"{sentence(stage)}, {place}"] = one([shapes[n].name for n in sides])
    column["Angles"] = one([angle.name for angle in session.corner_angles])
    if session.bearing.lateral:
        column["Lateral load"] = session.bearing.lateral
    if (
        result.ring("stiffeners").strutted
        or session.optimize.bays_across
        or session.optimize.bays_high
    ):
        column["Bays"] = "{} x {}".format(*result.ring("stiffeners").bays)
    column |= {sentence(i.name): str(i.size) for i in result.takeoff.items if i.group == "strut"}
    column["Largest ratio"] = Ratio(governing(result.checks).ratio)
    column[labelled("Steel", "weight", units)] = Number(result.takeoff.weight(), "weight", 0)
    column[labelled("Weld", "length", units)] = Number(result.takeoff.weld, "length", 0)
    return column


def show_rating(screen: Screen, rating: Rating) -> None:
    result, units = rating.result, rating.result.units
    session = result.session
    screen.say(result.title or "Rating", "bold")
    rows = [
        limit_row(
            session.FIELDS[key].label,
            session.values[key],
            bound,
            "area load" if key == "loads.ash" else "gas pressure",
            units,
        )
        for key, bound in rating.loads.items()
    ]
    note = "Each limit holds with all else as it is now. * is beyond its limit."
    screen.table(Table("Largest loads", ["", "Now", "Largest", "Limited by"], rows, note), units)
    rows = [
        limit_row(sentence(side), now, bound, "size", units, least=True)
        for side, now, bound in zip(SIDES, session.plate.thickness, rating.thickness, strict=True)
    ]
    note = "As measured." if session.survey.thickness else "Without the corrosion allowance."
    screen.table(
        Table("Least plate thickness", ["", "Now", "Least", "Limited by"], rows, note), units
    )
    screen.items("Notes", [result.free_ends.remark()] if result.free_ends else [])
    screen.items("Warnings", other_warnings(result), "yellow")
    screen.items("Not checked", result.not_checked, "yellow")
    screen.say()
    if rating.life:
        say_life(screen, rating.life)
        if any(result.pipes.values()):
            lost = stock(session.struts.corrosion_allowance, units)
            screen.say(f"The pipes are taken to have lost {lost} of their wall already.")
    close_rating(screen, result)
