"""A design as a column for `compare` and `optimize`, and what `rate` found."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from ductwork_cli.checks.check import governing
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.common.views.rating_tables import limit_row, say_life, say_rating_verdict
from ductwork_cli.mechanics.sides import BOTTOM, TOP, WEBS
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.report.screen import Screen
from ductwork_cli.report.table import Cell, Number, Ratio, Table, capitalised, labelled
from ductwork_cli.report.verdict import other_warnings
from ductwork_cli.session import SIDES
from ductwork_cli.session.kinds import show_stock_size

if TYPE_CHECKING:
    from ductwork_cli.rectangular.studies.rating import Rating

_SIDES_OF_A_ROW = {"top": (TOP,), "sides": WEBS, "bottom": (BOTTOM,)}


def _distinct(texts: Iterable[str]) -> str:
    """A cell with each of the texts once, a line each."""
    return "\n".join(dict.fromkeys(texts))


def _top_sides_and_bottom(name: str, texts: Sequence[str]) -> dict[str, Cell]:
    """Three rows for something that has a text for each side."""
    return {
        f"{name}, {place}": _distinct(texts[side] for side in sides)
        for place, sides in _SIDES_OF_A_ROW.items()
    }


def design_column(result: Result, units: str) -> dict[str, Cell]:
    """A design's verdict, picks and quantities, by the label of each row."""
    session = result.session
    plate = session.plate
    takeoff = result.takeoff
    ring = result.ring(RingKind.INTERMEDIATE)
    ordered = [show_stock_size(size + plate.corrosion_allowance, units) for size in plate.thickness]

    column: dict[str, Cell] = {"Verdict": result.verdict.upper()}
    column |= _top_sides_and_bottom("Plate", ordered)
    column["Spacing"] = _distinct(show_stock_size(spacing, units) for spacing in plate.spacing)
    column["End spacing"] = _distinct(
        show_stock_size(spacing, units) for spacing in plate.end_spacing
    )
    column["Corners"] = session.stiffeners.corners
    for kind in RingKind:
        shape_names = [shape.name for shape in result.rings[kind]]
        column |= _top_sides_and_bottom(capitalised(kind.value), shape_names)
    column["Angles"] = _distinct(angle.name for angle in session.corner_angles)
    if session.bearing.lateral:
        column["Lateral load"] = session.bearing.lateral
    if ring.strutted or session.optimize.bays_across or session.optimize.bays_high:
        column["Bays"] = f"{ring.bays.across} x {ring.bays.high}"
    for item in takeoff.items:
        if item.group == "strut":
            column[capitalised(item.name)] = str(item.size)
    column["Largest ratio"] = Ratio(governing(result.checks).ratio)
    column[labelled("Steel", "weight", units)] = Number(takeoff.weight(), "weight", decimals=0)
    column[labelled("Weld", "length", units)] = Number(takeoff.weld, "length", decimals=0)
    return column


def _largest_loads(rating: Rating) -> Table:
    session = rating.result.session
    rows = []
    for key, limit in rating.loads.items():
        kind = "area load" if key == "loads.ash" else "gas pressure"
        label = session.FIELDS[key].label
        rows.append(limit_row(label, session.values[key], limit, kind, session.units))
    note = "Each limit holds with all else as it is now. * is beyond its limit."
    return Table("Largest loads", ["", "Now", "Largest", "Limited by"], rows, note)


def _least_thicknesses(rating: Rating) -> Table:
    session = rating.result.session
    rows = [
        limit_row(capitalised(side), now, limit, "size", session.units, least=True)
        for side, now, limit in zip(SIDES, session.plate.thickness, rating.thickness, strict=True)
    ]
    note = "As measured." if session.survey.thickness else "Without the corrosion allowance."
    return Table("Least plate thickness", ["", "Now", "Least", "Limited by"], rows, note)


def show_rating(screen: Screen, rating: Rating) -> None:
    """Prints a duct's largest loads, its least plates, its remaining life and its verdict."""
    result = rating.result
    units = result.units
    screen.say(result.title or "Rating", "bold")
    screen.table(_largest_loads(rating), units)
    screen.table(_least_thicknesses(rating), units)
    if result.free_ends:
        screen.items("Notes", [result.free_ends.remark()])
    screen.items("Warnings", other_warnings(result), "yellow")
    screen.items("Not checked", result.not_checked, "yellow")
    screen.say()
    if rating.life:
        say_life(screen, rating.life)
        if any(result.pipes.values()):
            lost = show_stock_size(result.session.struts.corrosion_allowance, units)
            screen.say(f"The pipes are taken to have lost {lost} of their wall already.")
    say_rating_verdict(screen, result)
