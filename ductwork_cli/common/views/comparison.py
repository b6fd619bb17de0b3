"""Designs side by side, for `compare`."""

from __future__ import annotations

from collections.abc import Sequence

from ductwork_cli.checks.calculation import Calculation
from ductwork_cli.checks.check import by_member
from ductwork_cli.common.structures import duct_structure
from ductwork_cli.report.screen import Screen
from ductwork_cli.report.table import Cell, Number, Ratio, Table, capitalised
from ductwork_cli.report.terminal import say_verdict
from ductwork_cli.report.verdict import other_warnings

_DESIGNS_IN_A_TABLE = 4

Column = dict[str, Cell]  # one design's cells, by the name of the row


def show_comparison(screen: Screen, results: Sequence[Calculation]) -> None:
    """Shows the designs, numbered from 1, in the first one's units."""
    units = results[0].units
    numbered = list(enumerate(results, 1))
    for number, result in numbered:
        screen.say(f"{result.session.source}: {result.title}".rstrip(": "), indent=f"{number}  ")

    lightest = min(result.steel_weight for result in results)
    columns = [_column(result, units, lightest) for result in results]
    row_names = _row_names(columns)
    for start in range(0, len(columns), _DESIGNS_IN_A_TABLE):
        shown = columns[start : start + _DESIGNS_IN_A_TABLE]
        numbers = range(start + 1, start + 1 + len(shown))
        table = Table(
            title="Designs, and each member's largest ratio",
            headers=["", *map(str, numbers)],
            rows=[[name, *(column.get(name) for column in shown)] for name in row_names],
            note="Plate is as ordered.",
        )
        screen.table(table, units)

    warnings = []
    not_checked: list[str] = []
    for number, result in numbered:
        warnings += [f"{number}: {text}" for text in other_warnings(result)]
        not_checked += result.not_checked
    screen.items("Warnings", warnings, "yellow")
    screen.items("Not checked, in one or more", dict.fromkeys(not_checked), "yellow")
    screen.heading("Verdicts")
    for number, result in numbered:
        say_verdict(screen, result, f"{number}  ")


def _column(result: Calculation, units: str, lightest_weight: float) -> Column:
    column: Column = {"Basis": result.session.values["basis"].removeprefix("aisc-")}
    column |= duct_structure(result.session).column(result, units)
    excess = result.steel_weight / lightest_weight - 1
    column["Over the lightest (%)"] = Number(100 * excess, decimals=1)
    for check in by_member(result.checks):
        column[capitalised(check.member)] = Ratio(check.ratio)
    return column


def _row_names(columns: Sequence[Column]) -> list[str]:
    """The rows of all the columns. One that only some have goes after the row it follows there."""
    names: list[str] = []
    for column in columns:
        place = 0
        for name in column:
            if name not in names:
                names.insert(place, name)
            place = names.index(name) + 1
    return names
