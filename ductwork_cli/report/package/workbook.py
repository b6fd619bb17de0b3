"""The package's numbers, a sheet for each table."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import chain

from ductwork_cli.checks.calculation import Calculation
from ductwork_cli.report import check_tables
from ductwork_cli.report.sheets import to_xlsx
from ductwork_cli.report.table import Cell, Number, Ratio, Table
from ductwork_cli.report.verdict import beside_verdict, other_warnings, verdict
from ductwork_cli.report.view import View, tables_in
from ductwork_cli.session.fields import Quantity
from ductwork_cli.session.kinds import KINDS
from ductwork_cli.session.list_fields import Four, Several

from .content import project_header, provenance


def _inputs(result: Calculation) -> Iterator[list[Cell]]:
    for key, field, value in check_tables.inputs_used(result.session):
        one, named = field, {key: value}
        if isinstance(field, Several):
            names = field.names if isinstance(field, Four) else map(str, range(1, len(value) + 1))
            one, named = (
                field.one,
                {f"{key}.{n}": v for n, v in zip(names, value, strict=True) if v is not None},
            )
        for name, item in named.items():
            origin = "given" if key in result.session.answers else "default"
            if isinstance(one, Quantity):
                yield [
                    field.label,
                    name,
                    Number(item, one.kind),
                    KINDS[one.kind].unit(result.units),
                    origin,
                ]
            else:
                yield [field.label, name, one.shown(item, result.units), "", origin]


def to_workbook(view: View) -> bytes:
    result, outline, figures = view.result, view.outline, view.figures()
    summary: list[Sequence[Cell]] = [
        ["Title", result.title],
        *([name, value] for name, value in project_header(result).items() if value),
        ["Verdict", verdict(result)],
        *beside_verdict(result),
        ["Design", f"{outline.description}. {outline.headline}"],
        ["Basis", result.codes],
        *(source for source in figures.sources if source.text not in result.remarks),
        *(["Note", text] for text in result.remarks),
        *(["Warning", text] for text in other_warnings(result)),
        *(["Not checked", text] for text in result.not_checked),
        ["Source", provenance(result)],
        ["Note", check_tables.DISCLAIMER],
    ]
    checks: list[list[Cell]] = [
        [
            c.chapter, c.member, outline.sizes.get(c.member, ""), c.check, c.clause, c.combination,
            Number(c.demand, c.kind), Number(c.capacity, c.kind), KINDS[c.kind].unit(result.units),
            Ratio(c.ratio), "OK" if c.ok else "FAIL",
        ]
        for c in result.checks
    ]  # fmt: skip
    numbers = check_tables.combination_numbers(result)
    combinations: list[list[Cell]] = [
        [c.chapter, c.member, c.check, name, Ratio(ratio), numbers[name]]
        for c in result.checks
        for name, ratio in c.by_combination.items()
    ]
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
    more = chain(figures.loads, *figures.closing.values(), figures.by_stage.get("connections", ()))
    tables = [
        Table("Summary", ["Item", "Value"], summary),
        Table("Inputs", ["Input", "Key", "Value", "Unit", "Origin"], list(_inputs(result))),
        Table("Checks", headers, checks),
        Table(
            "Combinations",
            ["Stage", "Member", "Check", "Combination", "Ratio", "No."],
            combinations,
        ),
        *outline.before[:1],
        *(table for table in tables_in(more) if table.title and table.rows),
    ]
    return to_xlsx(tables, result.units)
