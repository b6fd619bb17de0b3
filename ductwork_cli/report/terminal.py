"""A result on the terminal, or as plain text when redirected."""

from collections.abc import Sequence

from ductwork_cli.checks.calculation import Calculation
from ductwork_cli.checks.check import Check, by_member

from . import check_tables
from .screen import Screen
from .table import capitalised
from .verdict import REMEDIES, beside_verdict, other_warnings, remedies, verdict
from .view import View

_VERDICT_STYLES = {"pass": "bold green", "incomplete": "bold yellow", "fail": "bold red"}


def show_summary(screen: Screen, view: View) -> None:
    """Prints the notes, warnings and failures, and then each member's governing check."""
    result = view.result
    screen.items("Notes", result.remarks)
    screen.items("Warnings", other_warnings(result), "yellow")
    screen.items("Not checked", result.not_checked, "yellow")
    screen.items("Failures", check_tables.failures(result), "red")
    screen.table(check_tables.summary_table(result, view.outline.sizes), result.units)


def say_verdict(screen: Screen, result: Calculation, indent: str = "") -> None:
    """Prints the verdict after `indent`, and its remarks as a list under it."""
    screen.say(verdict(result), _VERDICT_STYLES[result.verdict], indent)
    bullet = " " * len(indent) + "- "
    for remark in beside_verdict(result):
        screen.say(str(remark), "yellow", bullet)


def show_closing(screen: Screen, view: View) -> None:
    """Prints the last lines of a result: its quantities, its verdict and the disclaimer."""
    screen.say()
    screen.say(f"{view.outline.headline} See also 'Not checked', above.".strip())
    say_verdict(screen, view.result)
    screen.say(check_tables.DISCLAIMER, "dim")


def show_verdict(screen: Screen, view: View) -> None:
    """Prints the summary, the remedies for a design that fails, and the closing lines."""
    show_summary(screen, view)
    with screen.spinner("Trying remedies"):
        remedy_texts = remedies(view)
    screen.items(REMEDIES, remedy_texts)
    show_closing(screen, view)


def _show_in_detail(screen: Screen, view: View, chapter: str, checks: Sequence[Check]) -> None:
    show_checks(screen, view, chapter)
    title = f"{view.outline.chapter_titles[chapter]}: largest ratio in every combination"
    table = check_tables.combination_table(title, checks, view.outline.short_names)
    if len(table.rows) > 1:
        screen.table(table, view.result.units)


def _show_in_brief(screen: Screen, view: View, chapter: str, checks: Sequence[Check]) -> None:
    units = view.result.units
    title = view.outline.chapter_titles[chapter]
    if len(by_member(checks)) == 1:
        screen.table(check_tables.every_check(title, checks, units), units)
    elif chapter != "plate":  # the plate has a table of its own
        screen.table(check_tables.member_table(title, checks, view.outline.sizes), units)


def show_result(screen: Screen, view: View, detail: bool = False) -> None:
    """Prints a whole result. `detail` adds the inputs, every check and every combination."""
    result = view.result
    outline = view.outline
    units = result.units
    screen.units = units
    screen.say(result.title or capitalised(result.session.NOUN), "bold")
    screen.say(f"{outline.description}.\nBasis: {result.codes}.")
    if detail:
        screen.table(check_tables.input_table(result.session), units)
    for table in outline.before:
        screen.table(table, units)
    for chapter, checks in check_tables.checks_by_chapter(result).items():
        if detail:
            _show_in_detail(screen, view, chapter, checks)
        else:
            _show_in_brief(screen, view, chapter, checks)
    for table in outline.after:
        screen.table(table, units)
    show_verdict(screen, view)


def show_checks(screen: Screen, view: View, chapter: str) -> None:
    """Prints every check of a chapter, in a table for each member."""
    units = view.result.units
    checks = [check for check in view.result.checks if check.chapter == chapter]
    for member in dict.fromkeys(check.member for check in checks):
        name = f"{capitalised(member)} {view.outline.sizes.get(member, '')}".strip()
        member_checks = [check for check in checks if check.member == member]
        screen.table(check_tables.every_check(f"{name}: every check", member_checks, units), units)
