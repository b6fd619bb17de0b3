"""The verdict in words: the same lines on the screen and in every kind of report."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple, Protocol

from ductwork_cli.checks.calculation import Calculation, Undecided
from ductwork_cli.checks.check import governing
from ductwork_cli.checks.fixes import Fix
from ductwork_cli.session.kinds import show

from .table import capitalised, ratio_text
from .view import View

REMEDIES = "Remedies, each tried and passing"
NO_REMEDY = "None was found among the small changes that were tried."


class Remark(NamedTuple):
    """One of the lines that stand beside the verdict."""

    label: str
    text: str

    def __str__(self) -> str:
        return f"{self.label}: {self.text}"


class HasRemarks(Protocol):
    """A result, or what a batch keeps of one."""

    @property
    def undecided(self) -> Sequence[Undecided]: ...

    @property
    def by_others(self) -> Sequence[str]: ...

    @property
    def cautions(self) -> Sequence[str]: ...


def verdict(result: Calculation) -> str:
    """The sentence that opens with PASS, INCOMPLETE or FAIL, and names the largest ratio."""
    worst = governing(result.checks)
    count = len(result.checks)
    largest = f"the largest ratio is {ratio_text(worst.ratio)} ({worst.member})"
    if result.verdict == "pass":
        return f"PASS: all {count} checks made are met; {largest}."
    if result.verdict == "incomplete":
        return (
            "INCOMPLETE: what is undecided could still fail this design. "
            f"The {count} checks made are met; {largest}."
        )
    failed = sum(not check.ok for check in result.checks)
    return f"FAIL: {failed} of {count} checks are not met; {largest}."


def beside_verdict(result: Calculation) -> Iterator[Remark]:
    """The remarks that must be read with the verdict."""
    return remarks_on(result, result.session.left_to_others())


def remarks_on(result: HasRemarks, meanings: Mapping[str, str]) -> Iterator[Remark]:
    """A remark on each undecided item, one on all that is left to others, and each caution.

    `meanings` explains each item that may be left to others.
    """
    for undecided in result.undecided:
        yield Remark("Undecided", undecided.text)
    if result.by_others:
        items = "; ".join(f"{item} ({meanings[item]})" for item in result.by_others)
        yield Remark("Left to others", f"{items}.")
    for caution in result.cautions:
        yield Remark("Warning", caution)


def verdict_lines(result: Calculation) -> list[str]:
    return [verdict(result), *map(str, beside_verdict(result))]


def other_warnings(result: Calculation) -> list[str]:
    """The warnings that do not stand beside the verdict."""
    return [text for text in result.warnings if text not in result.cautions]


def weight_change(before: Calculation, after: Calculation) -> str:
    """The new weight of steel with the change, such as "43,393 lb (+850 lb)"."""
    added = after.steel_weight - before.steel_weight
    sign = "+" if added >= 0 else "-"
    change = show(abs(added), "weight", after.units, digits=3)
    return f"{show(after.steel_weight, 'weight', after.units)} ({sign}{change})"


def fix_text(failing: Calculation, fix: Fix) -> str:
    """A remedy in words, with the largest ratio and the weight that it leads to."""
    ratio = ratio_text(governing(fix.result.checks).ratio)
    weight = weight_change(failing, fix.result)
    return f"{capitalised(fix.words)}. Ratio {ratio}, {weight}."


def remedies(view: View) -> list[str]:
    """The remedies in words, or a line to say that none was found. Empty unless it fails."""
    if view.result.ok:
        return []
    return [fix_text(view.result, fix) for fix in view.fixes()] or [NO_REMEDY]
