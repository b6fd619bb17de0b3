"""Designs side by side, for `compare`."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from ductwork_cli.checks.calculation import Calculation
from ductwork_cli.checks.check import by_member
from ductwork_cli.common.structures import duct_structure
from ductwork_cli.report.screen import Screen
from ductwork_cli.report.table import Cell, Number, Ratio, Table, sentence
from ductwork_cli.report.terminal import say_verdict
from ductwork_cli.report.verdict import other_warnings


def show_comparison(screen: Screen, results: Sequence[Calculation]) -> None:
    """In the first design's units, four designs to a table."""
    units, lightest = results[0].units, min(result.steel_weight for result in results)
    columns = []
    for number, result in enumerate(results, 1):
        screen.say(f"{result.session.source}: {result.title}".rstrip(": "), indent=f"{number}  ")
        column: dict[str, Cell] = {"Basis": result.session.values["basis"].removeprefix("aisc-")}
        column |= duct_structure(result.session).column(result, units)
        column["Over the lightest (%)"] = Number(
            100 * (result.steel_weight / lightest - 1), decimals=1
        )
        column |= {sentence(check.member): Ratio(check.ratio) for check in by_member(result.checks)}
        columns.append(column)
    names: list[str] = []
    for column in columns:  # a row that only some have goes after the row that it follows there
        for before, name in pairwise(["", *column]):
            if name not in names:
                names.insert(names.index(before) + 1 if before else 0, name)
    for start in range(0, len(columns), 4):
        shown = columns[start : start + 4]
        rows = [[name, *(column.get(name) for column in shown)] for name in names]
        headers = [str(start + n + 1) for n in range(len(shown))]
        title, note = "Designs, and each member's largest ratio", "Plate is as ordered."
        screen.table(Table(title, ["", *headers], rows, note), units)
    told = (f"{n}: {text}" for n, r in enumerate(results, 1) for text in other_warnings(r))
    screen.items("Warnings", told, "yellow")
    screen.items(
        "Not checked, in one or more",
        dict.fromkeys(t for r in results for t in r.not_checked),
        "yellow",
    )
    screen.heading("Verdicts")
    for number, result in enumerate(results, 1):
        say_verdict(screen, result, f"{number}  ")
