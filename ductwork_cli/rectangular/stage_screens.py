"""What the wizard shows of a duct at each stage. Each screen fits 80 × 24."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ductwork_cli.checks.check import governing
from ductwork_cli.checks.fixes import Changes, differences
from ductwork_cli.mechanics.sides import RIGHT, Side
from ductwork_cli.report import check_tables
from ductwork_cli.report.screen import Screen
from ductwork_cli.report.table import Cell, Ratio, Table, ratio_text
from ductwork_cli.report.view import View
from ductwork_cli.session.fields import Choice
from ductwork_cli.session.kinds import show
from ductwork_cli.shop.stock_plate import usual_thicknesses

from .design.results.result import Result
from .design.selection.plates import plate_tables, spacings
from .search.options import options_near
from .studies.completion import rivals
from .views.design_words import ring_words, sizes_words
from .views.tables import option_tables, plate_grids
from .views.thickness import plate_words

_SPACING_ROWS, _DEPTH_COLUMNS = 7, 6


def _panel_words(result: Result) -> str:
    plate, units, layout = result.session.plate, result.units, result.layouts[RIGHT]
    ends = sizes_words(plate.end_spacing, units)
    if not layout.interior_panels:
        return (
            f"End spacing {ends}: the span is so short that all {layout.end_panels} are end panels."
        )
    return (
        f"Spacing {sizes_words(plate.spacing, units)}, in {layout.interior_panels} interior panels. "
        f"End spacing {ends}, in {layout.end_panels // 2} end panels at each end"
        + " of the longest span" * bool(layout.stretches)
        + "."
    )


def _weight_words(result: Result) -> str:
    ratio = ratio_text(governing(result.checks).ratio)
    return f"The whole duct: {show(result.steel_weight, 'weight', result.units)}; ratio {ratio}."


def _nearest(usual: Sequence[float], picks: Sequence[float], count: int) -> list[float]:
    others = (x for x in usual if not any(math.isclose(x, pick) for pick in picks))
    wanted = sorted({*picks, *others}, key=lambda x: min(abs(x - pick) for pick in picks))
    return sorted(wanted[:count])


def plate(screen: Screen, view: View, result: Result) -> Sequence[Changes]:
    session, picks = result.session, result.session.plate
    tables = plate_tables(
        result.basis,
        thicknesses=[_nearest(usual_thicknesses(session.plate_order), picks.thickness, 5)] * 4,
        spans=_nearest(spacings(result.units), picks.spacing, _SPACING_ROWS),
        members=result.ring("stiffeners"),
    )
    marked = list(zip(picks.thickness, picks.spacing, strict=True))
    screen.table(plate_grids.ratio_map(tables, session, marked), result.units)
    screen.say(
        f"Plate: {plate_words(session)}. {_panel_words(result)} {_weight_words(result)}", "bold"
    )
    return ()


def _depths(screen: Screen, result: Result, stage: str, rings: str) -> None:
    with screen.working("Comparing families and depths"):
        depths, options = options_near(result, stage, _DEPTH_COLUMNS)
    if options:
        pick = result.rings[stage][0]
        screen.table(
            option_tables.depth_table(rings, depths, options, pick, result.units), result.units
        )


def stiffeners(screen: Screen, view: View, result: Result) -> Sequence[Changes]:
    _depths(screen, result, "stiffeners", f"{result.session.stiffeners.corners} rings")
    count = result.layouts[RIGHT].stiffeners - len(result.session.run.supports)
    screen.say(f"{count} rings of {ring_words(result.rings['stiffeners'])}.", "bold")
    if result.session.has_angles:
        seat = result.session.FIELDS["stiffeners.angle_seat"]
        assert isinstance(seat, Choice)
        screen.say(
            f"Angles: {seat.options[result.session.stiffeners.angle_seat]}. Type angle seat to change that."
        )
    return ()


def _side_by_side(screen: Screen, result: Result, choices: Sequence[str]) -> list[Changes]:
    with screen.working("Designing it the other way"):
        found = [each for choice in choices if len(each := rivals(result, choice)) > 1]
    others = [(rival.label, rival.result) for each in found for rival in each[1:]]
    if others:
        own = ", ".join(each[0].label for each in found)
        screen.table(option_tables.rival_table(result, others, own), result.units)
    return [differences(result.session, design.session) for _, design in others if design]


def frame(screen: Screen, view: View, result: Result) -> Sequence[Changes]:
    others = _side_by_side(screen, result, ("corners", "struts"))
    names = {result.ring("stiffeners").member_name(side) for side in Side}
    checks = [check for check in result.checks if check.member in names]
    title = f"With {result.session.stiffeners.corners} corners"
    screen.table(check_tables.brief_table(title, checks, view.outline.sizes), result.units)
    return others


def section(screen: Screen, view: View, result: Result) -> Sequence[Changes]:
    rows: list[list[Cell]] = [
        [c.check, Ratio(c.ratio)] for c in result.checks if c.chapter == "section"
    ]
    screen.table(Table("The duct as a girder", ["Check", "Ratio"], rows), result.units)
    screen.say(f"Corner angles {ring_words(result.session.corner_angles)}.", "bold")
    return ()


def bearing(screen: Screen, view: View, result: Result) -> Sequence[Changes]:
    count = len(result.session.run.supports)
    _depths(screen, result, "bearing", f"{'pair' if count == 2 else 'set'} of bearing rings")
    others = _side_by_side(screen, result, ("lateral",))
    ratio = ratio_text(governing(c for c in result.checks if c.chapter == "bearing").ratio)
    screen.say(f"{count} rings of {ring_words(result.rings['bearing'])}; ratio {ratio}.", "bold")
    return others
