"""A result on the terminal, or as plain text when redirected."""

from ductwork_cli.checks.calculation import Calculation
from ductwork_cli.checks.check import by_member

from . import check_tables
from .screen import Screen
from .table import sentence
from .verdict import REMEDIES, beside_verdict, other_warnings, remedies, verdict
from .view import View

_STYLES = {"pass": "bold green", "incomplete": "bold yellow", "fail": "bold red"}


def show_summary(screen: Screen, view: View) -> None:
    result = view.result
    screen.items("Notes", result.remarks)
    screen.items("Warnings", other_warnings(result), "yellow")
    screen.items("Not checked", result.not_checked, "yellow")
    failures = (check_tables.failure(check) for check in by_member(result.checks) if not check.ok)
    screen.items("Failures", failures, "red")
    screen.table(check_tables.summary_table(result, view.outline.sizes), result.units)


def say_verdict(screen: Screen, result: Calculation, indent: str = "") -> None:
    screen.say(verdict(result), _STYLES[result.verdict], indent)
    for remark in beside_verdict(result):
        screen.say(str(remark), "yellow", f"{' ' * len(indent)}- ")


def show_closing(screen: Screen, view: View) -> None:
    screen.say()
    screen.say(f"{view.outline.headline} See also 'Not checked', above.".strip())
    say_verdict(screen, view.result)
    screen.say(check_tables.DISCLAIMER, "dim")


def show_verdict(screen: Screen, view: View) -> None:
    show_summary(screen, view)
    with screen.working("Trying remedies"):
        found = remedies(view)
    screen.items(REMEDIES, found)
    show_closing(screen, view)


def _show_detail(screen: Screen, view: View, stage: str) -> None:
    result, outline = view.result, view.outline
    checks = check_tables.stages(result)[stage]
    show_checks(screen, view, stage)
    title = f"{outline.stage_titles[stage]}: largest ratio in every combination"
    table = check_tables.combination_table(title, checks, outline.short_names)
    if len(table.rows) > 1:
        screen.table(table, result.units)


def show_result(screen: Screen, view: View, detail: bool = False) -> None:
    result, outline, units = view.result, view.outline, view.result.units
    screen.units = units
    screen.say(result.title or sentence(result.session.NOUN), "bold")
    screen.say(f"{outline.description}.\nBasis: {result.codes}.")
    if detail:
        screen.table(check_tables.input_table(result.session), units)
    for table in outline.before:
        screen.table(table, units)
    for stage, checks in check_tables.stages(result).items():
        if detail:
            _show_detail(screen, view, stage)
        elif len(by_member(checks)) == 1:
            screen.table(
                check_tables.every_check(outline.stage_titles[stage], checks, units), units
            )
        elif stage != "plate":  # the plate has a table of its own
            screen.table(
                check_tables.member_table(outline.stage_titles[stage], checks, outline.sizes), units
            )
    for table in outline.after:
        screen.table(table, units)
    show_verdict(screen, view)


def show_checks(screen: Screen, view: View, stage: str) -> None:
    """Every check of a stage, if it has any."""
    checks = [check for check in view.result.checks if check.chapter == stage]
    for member in dict.fromkeys(check.member for check in checks):
        title = f"{sentence(member)} {view.outline.sizes.get(member, '')}".strip() + ": every check"
        own = [check for check in checks if check.member == member]
        screen.table(check_tables.every_check(title, own, view.result.units), view.result.units)
