"""What the wizard shows of a duct at each stage. Each screen fits 80 × 24.

A screen gives the alternatives that it has numbered, as the changes that would take each.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

from ductwork_cli.checks.check import governing
from ductwork_cli.checks.fixes import Changes, differences
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import RIGHT, TOP, Side
from ductwork_cli.report import check_tables
from ductwork_cli.report.screen import Screen
from ductwork_cli.report.table import Cell, Ratio, Table, ratio_text
from ductwork_cli.report.view import View
from ductwork_cli.session.fields import Choice
from ductwork_cli.session.kinds import show
from ductwork_cli.shop.stock_plate import usual_thicknesses

from .design.results.result import Result
from .design.selection.plates import plate_tables, usual_spacings
from .search.options import options_near
from .studies.completion import rivals
from .views.design_words import ring_words, sizes_words
from .views.tables import option_tables, plate_grids
from .views.thickness import plate_words

_THICKNESS_COLUMNS = 5
_SPACING_ROWS = 7
_DEPTH_COLUMNS = 6


def _panel_words(result: Result) -> str:
    """The spacings, and the right wall's panels. A side at another spacing has another count."""
    plate = result.session.plate
    layout = result.layouts[RIGHT]
    ends = sizes_words(plate.end_spacing, result.units)
    if not layout.interior_panels:
        return (
            f"End spacing {ends}: the span is so short that all {layout.end_panels} are end panels."
        )
    spacing = sizes_words(plate.spacing, result.units)
    which_span = " of the longest span" if layout.stretches else ""
    return (
        f"Spacing {spacing}, in {layout.interior_panels} interior panels. "
        f"End spacing {ends}, in {layout.end_panels // 2} end panels at each end{which_span}."
    )


def _weight_words(result: Result) -> str:
    ratio = ratio_text(governing(result.checks).ratio)
    return f"The whole duct: {show(result.steel_weight, 'weight', result.units)}; ratio {ratio}."


def _nearest(usual: Sequence[float], picks: Sequence[float], count: int) -> list[float]:
    """The picks and the usual sizes nearest to them, `count` in all, in ascending order."""

    def distance(size: float) -> float:
        return min(abs(size - pick) for pick in picks)

    others = [size for size in usual if not any(math.isclose(size, pick) for pick in picks)]
    nearest_first = sorted({*picks, *others}, key=distance)
    return sorted(nearest_first[:count])


def plate(screen: Screen, view: View, result: Result) -> Sequence[Changes]:
    """Show the plate's ratio by thickness and spacing, round those that are picked."""
    session = result.session
    picked = session.plate
    in_stock = usual_thicknesses(session.plate_order)
    thicknesses = _nearest(in_stock, picked.thickness, _THICKNESS_COLUMNS)
    tables = plate_tables(
        result.basis,
        thicknesses=[thicknesses for _ in Side],
        spans=_nearest(usual_spacings(result.units), picked.spacing, _SPACING_ROWS),
        members=result.ring(RingKind.INTERMEDIATE),
    )
    marked = list(zip(picked.thickness, picked.spacing, strict=True))
    screen.table(plate_grids.ratio_map(tables, session, marked), result.units)
    screen.say(
        f"Plate: {plate_words(session)}. {_panel_words(result)} {_weight_words(result)}", "bold"
    )
    return ()


def _show_depths(screen: Screen, result: Result, kind: RingKind, rings_in_words: str) -> None:
    """Show the weight of these rings by family and depth."""
    with screen.spinner("Comparing families and depths"):
        depths, options = options_near(result, kind, _DEPTH_COLUMNS)
    if options:
        picked = result.rings[kind][TOP]
        table = option_tables.depth_table(rings_in_words, depths, options, picked, result.units)
        screen.table(table, result.units)


def stiffeners(screen: Screen, view: View, result: Result) -> Sequence[Changes]:
    """Show the weight of the intermediate rings by family and depth."""
    session = result.session
    _show_depths(screen, result, RingKind.INTERMEDIATE, f"{session.stiffeners.corners} rings")
    count = result.layouts[RIGHT].stiffeners - len(session.run.supports)
    screen.say(f"{count} rings of {ring_words(result.rings[RingKind.INTERMEDIATE])}.", "bold")
    if session.has_angles:
        field = session.FIELDS["stiffeners.angle_seat"]
        assert isinstance(field, Choice)
        seat = field.options[session.stiffeners.angle_seat]
        screen.say(f"Angles: {seat}. Type angle seat to change that.")
    return ()


def _show_rivals(screen: Screen, result: Result, choices: Sequence[str]) -> list[Changes]:
    """Show the duct beside the designs that make one of these choices another way.

    Only those that pass are numbered. Gives the changes that would take each of them.
    """
    own_labels = []
    others = []
    with screen.spinner("Designing it the other way"):
        for choice in choices:
            designs = rivals(result, choice)  # the first is this design
            if len(designs) > 1:
                own_labels.append(designs[0].label)
                others += [(rival.label, rival.result) for rival in designs[1:]]
    if others:
        screen.table(option_tables.rival_table(result, others, ", ".join(own_labels)), result.units)
    return [differences(result.session, design.session) for _, design in others if design]


def frame(screen: Screen, view: View, result: Result) -> Sequence[Changes]:
    """Compare pinned corners with rigid, and struts with none. Then show the ring's checks."""
    alternatives = _show_rivals(screen, result, ("corners", "struts"))
    ring = result.ring(RingKind.INTERMEDIATE)
    members = {ring.member_name(side) for side in Side}
    checks = [check for check in result.checks if check.member in members]
    title = f"With {result.session.stiffeners.corners} corners"
    screen.table(check_tables.brief_table(title, checks, view.outline.sizes), result.units)
    return alternatives


def section(screen: Screen, view: View, result: Result) -> Sequence[Changes]:
    """Show the ratios of the duct as a girder."""
    checks = [check for check in result.checks if check.chapter == "section"]
    rows: list[list[Cell]] = [[check.check, Ratio(check.ratio)] for check in checks]
    screen.table(Table("The duct as a girder", ["Check", "Ratio"], rows), result.units)
    screen.say(f"Corner angles {ring_words(result.session.corner_angles)}.", "bold")
    return ()


def bearing(screen: Screen, view: View, result: Result) -> Sequence[Changes]:
    """Show the weight of the bearing rings by family and depth, and compare frame with bracing."""
    count = len(result.session.run.supports)
    group = "pair" if count == 2 else "set"
    _show_depths(screen, result, RingKind.BEARING, f"{group} of bearing rings")
    alternatives = _show_rivals(screen, result, ("lateral",))
    worst = governing(check for check in result.checks if check.chapter == "bearing")
    members = ring_words(result.rings[RingKind.BEARING])
    screen.say(f"{count} rings of {members}; ratio {ratio_text(worst.ratio)}.", "bold")
    return alternatives


# By the stage's name.
SCREENS = {
    "plate": plate,
    "stiffeners": stiffeners,
    "frame": frame,
    "section": section,
    "bearing": bearing,
}
