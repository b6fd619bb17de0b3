"""Tables made from check records alone, so that they serve every calculation."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from ductwork_cli.checks.calculation import Calculation
from ductwork_cli.checks.check import Check, by_member, governing
from ductwork_cli.session import Document
from ductwork_cli.session.fields import Field
from ductwork_cli.session.kinds import KINDS
from ductwork_cli.session.list_fields import Four

from .table import Cell, Number, Ratio, Table, ratio_text, sentence

_NOT_INPUTS = ("format", "title", "project", "optimize", "survey")  # no check depends on these
_MOST_ROWS = 20
DISCLAIMER = "A licensed engineer must verify these results before they are used."


def failure(check: Check) -> str:
    ratio = (
        ratio_text(check.ratio) if check.ratio < 1000 else "beyond measure (no capacity is left)"
    )
    return (
        f"{sentence(check.member)}: {check.check.lower()}, ratio {ratio}, under "
        f'"{check.combination}".'
    )


def leading_checks(result: Calculation) -> list[Check]:
    """Each member's governing check. So that they fit a page, a stage with many members gives only
    its worst, and those that fail."""
    found = by_member(result.checks)
    if len(found) <= _MOST_ROWS:
        return found
    kept = {check.member for check in found if not check.ok}
    for own in map(by_member, stages(result).values()):
        kept |= {check.member for check in (own if len(own) <= 4 else [governing(own)])}
    return [check for check in found if check.member in kept]


def summary_table(result: Calculation, sizes: Mapping[str, str]) -> Table:
    leading = leading_checks(result)
    whole = len(leading) == len(by_member(result.checks))
    return brief_table(f"Governing check of each {'member' if whole else 'part'}", leading, sizes)


def member_table(title: str, checks: Iterable[Check], sizes: Mapping[str, str]) -> Table:
    rows: list[list[Cell]] = [
        [
            f"{sentence(c.member)}\n{sizes.get(c.member, '')}".strip(),
            c.check,
            c.combination,
            Ratio(c.ratio),
        ]
        for c in by_member(checks)
    ]
    return Table(title, ["Member", "Governing check", "Combination", "Ratio"], rows)


def every_check(title: str, checks: Sequence[Check], units: str) -> Table:
    rows: list[list[Cell]] = []
    for check in checks:
        plain = check.kind == "number" and check.capacity == 1
        rows.append(
            [
                f"{check.check} ({check.clause})\n{check.combination}",
                None if plain else Number(check.demand, check.kind),
                None if plain else Number(check.capacity, check.kind),
                KINDS[check.kind].unit(units),
                Ratio(check.ratio),
            ]
        )
    return Table(title, ["Check and combination", "Demand", "Limit", "Unit", "Ratio"], rows)


def combination_table(title: str, checks: Sequence[Check], headers: Mapping[str, str]) -> Table:
    """Each member's largest ratio in each combination. `headers` are short names of members."""
    ratios: dict[str, dict[str, float]] = {}
    for check in checks:
        for name, ratio in check.by_combination.items():
            row = ratios.setdefault(name, {})
            row[check.member] = max(ratio, row.get(check.member, 0.0))
    members = list(dict.fromkeys(check.member for check in checks if check.by_combination))
    rows = [
        [name, *(Ratio(row[member]) if member in row else None for member in members)]
        for name, row in ratios.items()
    ]
    names = [headers.get(member, sentence(member)) for member in members]
    return Table(title, ["Combination", *names], rows)


def stages(result: Calculation) -> dict[str, list[Check]]:
    found: dict[str, list[Check]] = {}
    for check in result.checks:
        found.setdefault(check.chapter, []).append(check)
    return found


def inputs_used(session: Document) -> Iterator[tuple[str, Field[Any], Any]]:
    for key, field in session.FIELDS.items():
        value = session.values[key]
        if (
            value not in (None, "")
            and field.applies(session)
            and key.split(".")[0] not in _NOT_INPUTS
        ):
            yield key, field, value


def input_table(session: Document) -> Table:
    rows: list[list[Cell]] = []
    for key, field, value in inputs_used(session):
        origin = "" if key in session.answers else "default"
        rows.append([field.label, key, field.shown(value, session.context.units), origin])
    by_side = any(isinstance(field, Four) for field in session.FIELDS.values())
    note = "Four values run top; right; bottom; left." * by_side
    return Table("Inputs", ["Input", "Key", "Value", ""], rows, note)


def combination_numbers(result: Calculation) -> dict[str, str]:
    """By name. The numbers are the same in every report of one design."""
    names = dict.fromkeys(name for check in result.checks for name in check.by_combination)
    return {name: f"C{n}" for n, name in enumerate(names, 1)}


def governing_combinations(result: Calculation) -> Table:
    numbers, cited = combination_numbers(result), {check.combination for check in result.checks}
    rows = [[number, name] for name, number in numbers.items() if name in cited]
    note = (
        f"These {len(rows)} govern a check, of the {len(numbers)} that were checked. The full report "
        "and the workbook list them all, under the same numbers."
    )
    return Table("", ["No.", "Combination"], rows, note)


def combination_tables(
    result: Calculation, titles: Mapping[str, str], short_names: Mapping[str, str]
) -> Iterator[Table]:
    """Stages with mostly the same combinations share a table. From the third on, each has only one
    column, of its largest ratio."""
    groups: list[tuple[list[str], list[str], dict[str, list[Cell]]]] = []
    for stage, checks in stages(result).items():
        table = combination_table("", checks, short_names)
        own = {str(row[0]): list(row[1:]) for row in table.rows}
        if len(own) < 2:
            continue
        alike = (g for g in groups if len(g[2].keys() & own.keys()) > max(len(g[2]), len(own)) / 2)
        if (group := next(alike, None)) is None:
            groups.append(group := ([], [], {}))
        names, headers, rows = group
        added = list(table.headers[1:])
        if len(names) >= 2:
            added = [titles[stage].split()[0]]
            own = {name: [max(c for c in row if isinstance(c, Ratio))] for name, row in own.items()}
        for name in {**rows, **own}:
            before = rows.get(name, [None] * len(headers))
            rows[name] = [*before, *own.get(name, [None] * len(added))]
        names.append(titles[stage].lower())
        headers += added
    numbers = combination_numbers(result)
    for names, headers, rows in groups:
        title = f"Largest ratios: {', then '.join(names)}"
        lines = [[numbers[name], name, *row] for name, row in rows.items()]
        yield Table(title, ["No.", "Combination", *headers], lines)


def brief_table(title: str, checks: Iterable[Check], sizes: Mapping[str, str]) -> Table:
    """A line for each member."""
    rows: list[list[Cell]] = [
        [sentence(c.member), sizes.get(c.member, ""), c.check, Ratio(c.ratio)]
        for c in by_member(checks)
    ]
    return Table(title, ["Member", "Size", "Check", "Ratio"], rows)
