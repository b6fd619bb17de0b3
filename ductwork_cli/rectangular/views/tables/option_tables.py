"""Alternatives, side by side."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import count

from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.search.options import Option
from ductwork_cli.report.table import Cell, Number, Table, labelled, sentence
from ductwork_cli.session.kinds import bare
from ductwork_cli.shapes import Shape

BRACING_NOTE = "Pinned rings need internal bracing, which their weight leaves out unless struts.diagonals is yes."


def depth_table(
    rings: str, depths: Sequence[float], options: Sequence[Option], pick: Shape, units: str
) -> Table:
    """`pick` is one of the design's own members."""
    by_place = {(option.family, option.depth): option for option in options}

    def cell(family: str, depth: float) -> Cell:
        if not (option := by_place.get((family, depth))):
            return None
        own = option.shapes[0].family == pick.family and depth == pick.nominal_depth
        return Number(option.weight, "weight", 0, mark="<" if own else " ")

    rows: list[list[Cell]] = [
        [family, *(cell(family, depth) for depth in depths)]
        for family in dict.fromkeys(option.family for option in options)
    ]
    return Table(
        labelled(f"The lightest {rings}, by family and depth", "weight", units),
        [labelled("Depth", "size", units), *(f"{bare(d, 'size', units, 3)} " for d in depths)],
        rows,
        "With any pipes. < is the suggestion; - means that none passes.",
    )


def rival_table(result: Result, others: Sequence[tuple[str, Result | None]], own: str) -> Table:
    """The others that pass are numbered from 1."""
    units, numbers = result.units, count(1)

    def row(mark: str, label: str, design: Result | None) -> list[Cell]:
        if not design:
            return [mark, sentence(label), "nothing passes", None, None]
        more, takeoff = design.steel_weight - result.steel_weight, design.takeoff
        heaviest = sorted(takeoff.items, key=lambda item: -item.weight)
        pipes = list(dict.fromkeys(item.size for item in heaviest if item.group == "strut"))
        return [
            mark,
            sentence(label),
            ", ".join(map(str, pipes[:2])) or "none",
            Number(design.steel_weight, "weight", 0),
            Number(more, "weight", 0),
        ]

    rows = [row("<", own, result)]
    rows += (row(str(next(numbers)) if design else "", label, design) for label, design in others)
    headers = ["", "", "Heaviest pipes", labelled("Steel", "weight", units), "More"]
    return Table("The whole duct, each way", headers, rows)
