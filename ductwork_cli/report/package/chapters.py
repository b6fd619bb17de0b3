"""A chapter of checks: its figures, a row for every check, and the governing ones in full."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby

from ductwork_cli.checks.check import Check, by_member, governing
from ductwork_cli.mechanics.terms import Term, let, value_of
from ductwork_cli.report import check_tables
from ductwork_cli.report.table import Cell, Ratio, Table, capitalised, four_figures
from ductwork_cli.report.view import Derivation, Figure, View
from ductwork_cli.session.kinds import KINDS

from .blocks import Block, Heading, HeadingLevel, Paragraph, Working
from .working.expressions import Step
from .working.lines import LineWriter

# Under this ratio, the brief report works a member only if the first page lists it.
_LIGHTLY_USED = 0.5
_HEADERS = ["Member", "Check", "Clause", "Comb.", "Demand", "Capacity", "Unit", "Ratio"]


class ChapterWriter:
    """Turns figures and checks into blocks. Lines are numbered in the order of the calls."""

    def __init__(self, view: View, writer: LineWriter, full: bool) -> None:
        self.result = view.result
        self.outline = view.outline
        self.writer = writer
        self.full = full
        self.combination_numbers = check_tables.combination_numbers(view.result)
        self.leading_members = {check.member for check in check_tables.leading_checks(view.result)}

    def figures(self, figures: Iterable[Figure]) -> Iterator[Block]:
        """The blocks of some figures. A derivation that needs no new line is left out."""
        for figure in figures:
            if isinstance(figure, str):
                yield Paragraph(figure)
            elif isinstance(figure, Derivation):
                steps = self.writer.steps(*figure.terms)
                if steps:
                    yield Heading(figure.title, HeadingLevel.MINOR)
                    yield Working(check=None, steps=steps)
            else:
                yield figure

    def checks(self, checks: Sequence[Check]) -> Iterator[Block]:
        """The table of a chapter's checks, and then their working.

        A member whose results are those of its twin across the duct is left out of both.
        """
        twins = self._equal_twins(checks)
        listed = [check for check in checks if check.member not in twins]
        rows: list[list[Cell]] = []
        for _, member_checks in groupby(listed, key=lambda check: check.member):
            rows += self._rows(list(member_checks))
        notes = []
        if twins:
            pairs = "; ".join(f"the {member} as for the {twin}" for member, twin in twins.items())
            notes.append(f"By symmetry, {pairs}.")
        if self.full:
            worked = listed
        else:
            worked = self._worked_in_brief(listed, twins)
            if len(worked) < len(by_member(listed)):
                notes.append(
                    "The full report works the other members, whose ratios are under "
                    f"{_LIGHTLY_USED}."
                )
        yield Table("Checks", _HEADERS, rows, " ".join(notes))
        for check in worked:
            yield self._working(check)

    def _equal_twins(self, checks: Sequence[Check]) -> dict[str, str]:
        """For each member whose size and results are those of its twin, that twin."""

        def results_of(member: str) -> list[tuple[str, str, str]]:
            return [
                (check.check, f"{check.demand:.7g}", f"{check.capacity:.7g}")
                for check in checks
                if check.member == member
            ]

        sizes = self.outline.sizes
        twins = {}
        for member in dict.fromkeys(check.member for check in checks):
            twin = self.outline.twins.get(member)
            if not twin or sizes.get(twin) != sizes.get(member):
                continue
            if results_of(twin) == results_of(member):
                twins[member] = twin
        return twins

    def _rows(self, checks: Sequence[Check]) -> Iterator[list[Cell]]:
        """A row for each check of one member. The first has its name, and the second its size."""
        units = self.result.units
        member = checks[0].member
        first_column = iter([capitalised(member), f"   {self.outline.sizes.get(member, '')}"])
        for check in checks:
            ratio_only = check_tables.is_ratio_only(check)
            yield [
                next(first_column, ""),
                check.check,
                check.clause,
                self.combination_numbers.get(check.combination, check.combination),
                None if ratio_only else four_figures(check.demand, check.kind, units),
                None if ratio_only else four_figures(check.capacity, check.kind, units),
                KINDS[check.kind].unit(units),
                Ratio(check.ratio),
            ]

    def _worked_in_brief(self, checks: Sequence[Check], twins: Mapping[str, str]) -> list[Check]:
        """The checks that the brief report works: at most one for each member.

        The worst comes first, since the first to use a formula has it written out.
        """
        leading = {twins.get(member, member) for member in self.leading_members}
        worked = [
            check
            for check in by_member(checks)
            if check.member in leading or check.ratio >= _LIGHTLY_USED
        ]
        return sorted(worked, key=lambda check: -check.ratio)

    def _working(self, check: Check) -> Working:
        if check is governing(self.result.checks):
            self.writer.start_afresh()
        member = capitalised(check.member)
        size = self.outline.sizes.get(check.member)
        if size:
            member += f", {size}"
        combination = check.combination
        if combination in self.combination_numbers:
            combination = f"{self.combination_numbers[combination]}: {combination}"
        return Working(
            check=check,
            steps=self._steps(check),
            title=f"{member}: {check.check.lower()}",
            source=f"{check.clause}. {combination}.",
        )

    def _steps(self, check: Check) -> list[Step]:
        """Runs a check's rule again on terms, and gives the new lines that lead to its ratio."""
        limit = check.trace()
        if value_of(limit.capacity) <= 0:
            steps = self.writer.steps(limit.demand, limit.capacity)
            return [*steps, Step("no capacity is left, so the check fails", parts=())]
        ratio = let("ratio", limit.demand / limit.capacity)
        if not isinstance(ratio, Term):  # no load at all
            return [Step("nothing acts on it in any combination", parts=())]
        return self.writer.steps(ratio, are_results=True)
