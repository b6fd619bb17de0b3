"""The alternatives that the wizard shows beside its suggestion."""

from __future__ import annotations

from collections.abc import Sequence

from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.search.options import RingOption
from ductwork_cli.report.table import Cell, Number, Table, capitalised, labelled
from ductwork_cli.session.kinds import show_number
from ductwork_cli.shapes import Shape

_MOST_PIPES_NAMED = 2


def depth_table(
    rings: str, depths: Sequence[float], options: Sequence[RingOption], pick: Shape, units: str
) -> Table:
    """The weight of the lightest rings that pass, with a row by family and a column by depth.

    `rings` names them in the title. `pick` is one of the design's own members.
    """
    by_family_and_depth = {(option.family, option.depth): option for option in options}

    def cell(family: str, depth: float) -> Cell:
        option = by_family_and_depth.get((family, depth))
        if not option:
            return None
        is_pick = option.shapes[0].family == pick.family and depth == pick.nominal_depth
        return Number(option.weight, "weight", decimals=0, mark="<" if is_pick else " ")

    rows: list[list[Cell]] = []
    for family in dict.fromkeys(option.family for option in options):
        rows.append([family, *(cell(family, depth) for depth in depths)])
    # The space stands over the column of marks.
    depth_headers = [f"{show_number(depth, 'size', units, digits=3)} " for depth in depths]
    return Table(
        title=labelled(f"The lightest {rings}, by family and depth", "weight", units),
        headers=[labelled("Depth", "size", units), *depth_headers],
        rows=rows,
        note="With any pipes. < is the suggestion; - means that none passes.",
    )


def _heaviest_pipes(design: Result) -> str:
    pipes = [item for item in design.takeoff.items if item.group == "strut"]
    pipes.sort(key=lambda item: -item.weight)
    sizes = list(dict.fromkeys(str(item.size) for item in pipes))
    return ", ".join(sizes[:_MOST_PIPES_NAMED]) or "none"


def rival_table(result: Result, others: Sequence[tuple[str, Result | None]], own: str) -> Table:
    """The whole duct's weight as designed, and with each other choice.

    `own` labels the first row. Each of the `others` is a label with its design, or with None if
    nothing passes that way. Those that pass are numbered from 1.
    """

    def row(mark: str, label: str, design: Result) -> list[Cell]:
        return [
            mark,
            capitalised(label),
            _heaviest_pipes(design),
            Number(design.steel_weight, "weight", decimals=0),
            Number(design.steel_weight - result.steel_weight, "weight", decimals=0),
        ]

    rows = [row("<", own, result)]
    passing = 0
    for label, design in others:
        if design:
            passing += 1
            rows.append(row(str(passing), label, design))
        else:
            rows.append(["", capitalised(label), "nothing passes", None, None])
    headers = ["", "", "Heaviest pipes", labelled("Steel", "weight", result.units), "More"]
    return Table("The whole duct, each way", headers, rows)
