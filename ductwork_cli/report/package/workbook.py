"""The package's numbers, a sheet for each table."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ductwork_cli.checks.calculation import Calculation
from ductwork_cli.report import check_tables
from ductwork_cli.report.check_tables import UsedInput
from ductwork_cli.report.sheets import to_xlsx
from ductwork_cli.report.table import Cell, Number, Ratio, Table
from ductwork_cli.report.verdict import beside_verdict, other_warnings, verdict
from ductwork_cli.report.view import Figures, View, tables_in
from ductwork_cli.session.fields import Quantity
from ductwork_cli.session.kinds import KINDS
from ductwork_cli.session.list_fields import Four, Several

from .content import project_header, provenance


def _summary_sheet(view: View, figures: Figures) -> Table:
    result = view.result
    rows: list[Sequence[Cell]] = [["Title", result.title]]
    rows += ([label, text] for label, text in project_header(result).items() if text)
    rows.append(["Verdict", verdict(result)])
    rows += beside_verdict(result)
    rows.append(["Design", f"{view.outline.description}. {view.outline.headline}"])
    rows.append(["Basis", result.codes])
    rows += (source for source in figures.sources if source.text not in result.remarks)
    rows += (["Note", text] for text in result.remarks)
    rows += (["Warning", text] for text in other_warnings(result))
    rows += (["Not checked", text] for text in result.not_checked)
    rows.append(["Source", provenance(result)])
    rows.append(["Note", check_tables.DISCLAIMER])
    return Table("Summary", ["Item", "Value"], rows)


def _single_values(used: UsedInput) -> Iterator[UsedInput]:
    """An input as it is or, if it is a list, each item under a key such as plate.spacing.top."""
    if not isinstance(used.field, Several):
        yield used
        return
    for place, item in enumerate(used.value):
        name = used.field.names[place] if isinstance(used.field, Four) else place + 1
        if item is not None:
            yield UsedInput(f"{used.key}.{name}", used.field.one, item)


def _inputs_sheet(result: Calculation) -> Table:
    rows: list[list[Cell]] = []
    for used in check_tables.inputs_used(result.session):
        label = used.field.label
        origin = "given" if used.key in result.session.answers else "default"
        for key, field, value in _single_values(used):
            if isinstance(field, Quantity):
                unit = KINDS[field.kind].unit(result.units)
                rows.append([label, key, Number(value, field.kind), unit, origin])
            else:
                rows.append([label, key, field.shown(value, result.units), "", origin])
    return Table("Inputs", ["Input", "Key", "Value", "Unit", "Origin"], rows)


def _checks_sheet(view: View) -> Table:
    headers = [
        "Stage",
        "Member",
        "Size",
        "Check",
        "Clause",
        "Combination",
        "Demand",
        "Limit",
        "Unit",
        "Ratio",
        "Result",
    ]
    rows: list[list[Cell]] = [
        [
            check.chapter,
            check.member,
            view.outline.sizes.get(check.member, ""),
            check.check,
            check.clause,
            check.combination,
            Number(check.demand, check.kind),
            Number(check.capacity, check.kind),
            KINDS[check.kind].unit(view.result.units),
            Ratio(check.ratio),
            "OK" if check.ok else "FAIL",
        ]
        for check in view.result.checks
    ]
    return Table("Checks", headers, rows)


def _combinations_sheet(result: Calculation) -> Table:
    numbers = check_tables.combination_numbers(result)
    rows: list[list[Cell]] = []
    for check in result.checks:
        for name, ratio in check.by_combination.items():
            rows.append(
                [check.chapter, check.member, check.check, name, Ratio(ratio), numbers[name]]
            )
    return Table("Combinations", ["Stage", "Member", "Check", "Combination", "Ratio", "No."], rows)


def _figure_sheets(figures: Figures) -> list[Table]:
    """The tables of the loads, the closing chapters and the connections. A sheet needs a title."""
    wanted = list(figures.loads)
    for closing_figures in figures.closing.values():
        wanted += closing_figures
    wanted += figures.by_chapter.get("connections", ())
    return [table for table in tables_in(wanted) if table.title and table.rows]


def to_workbook(view: View) -> bytes:
    """The bytes of the XLSX file."""
    figures = view.figures()
    sheets = [
        _summary_sheet(view, figures),
        _inputs_sheet(view.result),
        _checks_sheet(view),
        _combinations_sheet(view.result),
        *view.outline.before[:1],  # the loads
        *_figure_sheets(figures),
    ]
    return to_xlsx(sheets, view.result.units)
