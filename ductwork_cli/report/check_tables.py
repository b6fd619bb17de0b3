"""Tables made from check records alone, so that they serve every calculation."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from ductwork_cli.checks.calculation import Calculation
from ductwork_cli.checks.check import Check, by_member, governing
from ductwork_cli.session import Document
from ductwork_cli.session.fields import Field
from ductwork_cli.session.kinds import KINDS
from ductwork_cli.session.list_fields import Four

from .table import HUGE_RATIO, Cell, Number, Ratio, Table, capitalised, ratio_text

_NOT_INPUTS = ("format", "title", "project", "optimize", "survey")  # no check depends on these
_MOST_SUMMARY_ROWS = 20
_MOST_ROWS_OF_A_CHAPTER = 4  # in a summary that would otherwise be too long
_CHAPTERS_SHOWN_BY_MEMBER = 2  # in one table of combinations
DISCLAIMER = "A licensed engineer must verify these results before they are used."


def failure(check: Check) -> str:
    """A failing check as a sentence, with its ratio and its combination."""
    if check.ratio < HUGE_RATIO:
        ratio = ratio_text(check.ratio)
    else:
        ratio = "beyond measure (no capacity is left)"
    return (
        f"{capitalised(check.member)}: {check.check.lower()}, ratio {ratio}, under "
        f'"{check.combination}".'
    )


def failures(result: Calculation) -> list[str]:
    """A sentence on the governing check of each member that fails."""
    return [failure(check) for check in by_member(result.checks) if not check.ok]


def checks_by_chapter(result: Calculation) -> dict[str, list[Check]]:
    """The checks of each chapter, in the order in which they were made."""
    by_chapter: dict[str, list[Check]] = {}
    for check in result.checks:
        by_chapter.setdefault(check.chapter, []).append(check)
    return by_chapter


def leading_checks(result: Calculation) -> list[Check]:
    """Each member's governing check, or as many of them as fit a page.

    Where there are too many, a chapter with many members gives only its worst and those that fail.
    """
    governing_checks = by_member(result.checks)
    if len(governing_checks) <= _MOST_SUMMARY_ROWS:
        return governing_checks
    kept_members = {check.member for check in governing_checks if not check.ok}
    for chapter_checks in checks_by_chapter(result).values():
        shown = by_member(chapter_checks)
        if len(shown) > _MOST_ROWS_OF_A_CHAPTER:
            shown = [governing(shown)]
        kept_members.update(check.member for check in shown)
    return [check for check in governing_checks if check.member in kept_members]


def summary_table(result: Calculation, sizes: Mapping[str, str]) -> Table:
    """The table of the leading checks. `sizes` are by member."""
    leading = leading_checks(result)
    has_every_member = len(leading) == len(by_member(result.checks))
    title = f"Governing check of each {'member' if has_every_member else 'part'}"
    return brief_table(title, leading, sizes)


def brief_table(title: str, checks: Iterable[Check], sizes: Mapping[str, str]) -> Table:
    """A line for each member, with its size, its governing check and the ratio."""
    rows: list[list[Cell]] = [
        [capitalised(check.member), sizes.get(check.member, ""), check.check, Ratio(check.ratio)]
        for check in by_member(checks)
    ]
    return Table(title, ["Member", "Size", "Check", "Ratio"], rows)


def member_table(title: str, checks: Iterable[Check], sizes: Mapping[str, str]) -> Table:
    """A row for each member, with its governing check, the combination and the ratio."""
    rows: list[list[Cell]] = []
    for check in by_member(checks):
        name_over_size = f"{capitalised(check.member)}\n{sizes.get(check.member, '')}".strip()
        rows.append([name_over_size, check.check, check.combination, Ratio(check.ratio)])
    return Table(title, ["Member", "Governing check", "Combination", "Ratio"], rows)


def is_ratio_only(check: Check) -> bool:
    """Whether the demand is itself the ratio, as in an interaction, and so is not worth showing."""
    return check.kind == "number" and check.capacity == 1


def every_check(title: str, checks: Sequence[Check], units: str) -> Table:
    """A row for each check, with its clause, combination, demand, limit and ratio."""
    rows: list[list[Cell]] = []
    for check in checks:
        ratio_only = is_ratio_only(check)
        rows.append(
            [
                f"{check.check} ({check.clause})\n{check.combination}",
                None if ratio_only else Number(check.demand, check.kind),
                None if ratio_only else Number(check.capacity, check.kind),
                KINDS[check.kind].unit(units),
                Ratio(check.ratio),
            ]
        )
    return Table(title, ["Check and combination", "Demand", "Limit", "Unit", "Ratio"], rows)


class UsedInput(NamedTuple):
    """A key of the session that the checks depend on. The type of `value` is set by its field."""

    key: str
    field: Field[Any]
    value: Any


def inputs_used(session: Document) -> Iterator[UsedInput]:
    """The inputs that have a value and apply to this design, whether typed or by default."""
    for key, field in session.FIELDS.items():
        value = session.values[key]
        section = key.split(".")[0]
        if value not in (None, "") and field.applies(session) and section not in _NOT_INPUTS:
            yield UsedInput(key, field, value)


def input_table(session: Document) -> Table:
    """A row for each input that is used, with a mark on those that are defaults."""
    rows: list[list[Cell]] = []
    for key, field, value in inputs_used(session):
        origin = "" if key in session.answers else "default"
        rows.append([field.label, key, field.shown(value, session.context.units), origin])
    by_side = any(isinstance(field, Four) for field in session.FIELDS.values())
    note = "Four values run top; right; bottom; left." if by_side else ""
    return Table("Inputs", ["Input", "Key", "Value", ""], rows, note)


def combination_numbers(result: Calculation) -> dict[str, str]:
    """The number (C1, C2...) of each combination, by name: the same in every report of a design."""
    names = dict.fromkeys(name for check in result.checks for name in check.by_combination)
    return {name: f"C{n}" for n, name in enumerate(names, 1)}


def governing_combinations(result: Calculation) -> Table:
    """A row for each combination that governs a check, with its number."""
    numbers = combination_numbers(result)
    cited = {check.combination for check in result.checks}
    rows = [[number, name] for name, number in numbers.items() if name in cited]
    note = (
        f"These {len(rows)} govern a check, of the {len(numbers)} that were checked. The full report "
        "and the workbook list them all, under the same numbers."
    )
    return Table("", ["No.", "Combination"], rows, note)


def combination_table(title: str, checks: Sequence[Check], headers: Mapping[str, str]) -> Table:
    """Each member's largest ratio in each combination. `headers` are short names of members."""
    ratios: dict[str, dict[str, float]] = {}  # by combination, then by member
    for check in checks:
        for combination, ratio in check.by_combination.items():
            largest = ratios.setdefault(combination, {})
            largest[check.member] = max(ratio, largest.get(check.member, 0.0))
    members = list(dict.fromkeys(check.member for check in checks if check.by_combination))
    rows: list[list[Cell]] = []
    for combination, largest in ratios.items():
        cells = [Ratio(largest[member]) if member in largest else None for member in members]
        rows.append([combination, *cells])
    names = [headers.get(member, capitalised(member)) for member in members]
    return Table(title, ["Combination", *names], rows)


class _SharedCombinationTable:
    """Ratios by combination, to which one chapter after another adds its columns."""

    def __init__(self) -> None:
        self.chapter_titles: list[str] = []
        self.headers: list[str] = []
        self.rows: dict[str, list[Cell]] = {}  # by combination

    def suits(self, rows: Mapping[str, list[Cell]]) -> bool:
        """Whether more than half of the combinations, here and in `rows`, are common to both."""
        common = self.rows.keys() & rows.keys()
        return len(common) > max(len(self.rows), len(rows)) / 2

    def add(self, title: str, headers: Sequence[str], rows: Mapping[str, list[Cell]]) -> None:
        """Adds a chapter's columns. Once the table is wide, it adds only their largest ratio."""
        if len(self.chapter_titles) >= _CHAPTERS_SHOWN_BY_MEMBER:
            headers = [title.split()[0]]
            rows = {combination: [_largest_ratio(cells)] for combination, cells in rows.items()}
        for combination in {**self.rows, **rows}:
            earlier_cells = self.rows.get(combination, [None] * len(self.headers))
            new_cells = rows.get(combination, [None] * len(headers))
            self.rows[combination] = [*earlier_cells, *new_cells]
        self.chapter_titles.append(title.lower())
        self.headers += headers

    def table(self, numbers: Mapping[str, str]) -> Table:
        title = f"Largest ratios: {', then '.join(self.chapter_titles)}"
        rows = [[numbers[name], name, *cells] for name, cells in self.rows.items()]
        return Table(title, ["No.", "Combination", *self.headers], rows)


def _largest_ratio(cells: Iterable[Cell]) -> Ratio:
    return max(cell for cell in cells if isinstance(cell, Ratio))


def combination_tables(
    result: Calculation, titles: Mapping[str, str], short_names: Mapping[str, str]
) -> list[Table]:
    """The ratios in every combination. Chapters with mostly the same combinations share a table.

    `titles` are by chapter, and `short_names` by member.
    """
    shared_tables: list[_SharedCombinationTable] = []
    for chapter, checks in checks_by_chapter(result).items():
        table = combination_table("", checks, short_names)
        rows = {str(combination): cells for combination, *cells in table.rows}
        if len(rows) < 2:
            continue
        shared = next((earlier for earlier in shared_tables if earlier.suits(rows)), None)
        if shared is None:
            shared = _SharedCombinationTable()
            shared_tables.append(shared)
        shared.add(titles[chapter], table.headers[1:], rows)
    numbers = combination_numbers(result)
    return [shared.table(numbers) for shared in shared_tables]
