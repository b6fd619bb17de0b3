"""The wizard's last screens: the remedies for a failure, and the verdict. Each fits 24 lines."""

from __future__ import annotations

import sys
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from ductwork_cli.checks.calculation import Calculation
from ductwork_cli.checks.check import by_member, governing
from ductwork_cli.checks.fixes import Fix
from ductwork_cli.report import REPORT_ENDINGS, check_tables
from ductwork_cli.report.screen import Screen
from ductwork_cli.report.table import Cell, Ratio, Table
from ductwork_cli.report.terminal import say_verdict
from ductwork_cli.report.verdict import REMEDIES, fix_text, other_warnings
from ductwork_cli.report.view import View
from ductwork_cli.session import Document, InputError, read
from ductwork_cli.session.errors import either
from ductwork_cli.session.fields import Field
from ductwork_cli.session.files.replacing import REPORT, check_replaceable
from ductwork_cli.session.text_files import typed_path

from .keeper import AutosavedSession
from .navigation import raise_if_navigation

_ROOM = 21  # lines, above a prompt and its hint
_ABOVE_FAILURES = 4  # lines for the heading, and for the answer that led to the failure


def _list_what_fits(screen: Screen, texts: Sequence[str], room: int, style: str) -> None:
    """List as many of the texts as fit in `room` lines, and then the number of the rest."""
    bullet = "- "
    for index, text in enumerate(texts):
        room -= screen.height_of(partial(Screen.say, text=text, indent=bullet))
        not_shown = len(texts) - index
        lines_to_keep = 1 if not_shown > 1 else 0  # for the number of the rest
        if room < lines_to_keep:
            screen.say(f"{not_shown} more: type 'more'.", style, bullet)
            return
        screen.say(text, style, bullet)


def show_failures(screen: Screen, result: Calculation, fixes: Sequence[Fix]) -> None:
    """Show the members that fail, worst first, and the numbered remedies."""

    def remedies(screen: Screen) -> None:
        screen.heading(REMEDIES if fixes else "No remedy was found, even with every pick free.")
        for number, fix in enumerate(fixes, 1):
            screen.say(fix_text(result, fix), indent=f"{number}  ")

    failed = [check for check in by_member(result.checks) if not check.ok]
    failed.sort(key=lambda check: -check.ratio)
    screen.heading("This design fails")
    room = _ROOM - _ABOVE_FAILURES - screen.height_of(remedies)
    _list_what_fits(screen, [check_tables.failure(check) for check in failed], room, "red")
    remedies(screen)


def _parts(view: View) -> Table:
    rows: list[list[Cell]] = []
    for chapter, checks in check_tables.checks_by_chapter(view.result).items():
        worst = governing(checks)
        title = view.outline.chapter_titles[chapter]
        size = view.outline.sizes.get(worst.member, "")
        rows.append([title, worst.member, size, Ratio(worst.ratio)])
    return Table("The largest ratio of each part", ["Part", "Member", "Size", "Ratio"], rows)


def show_brief_verdict(screen: Screen, view: View) -> None:
    """Show the verdict with its warnings and, if there is room, each part's largest ratio."""
    result = view.result

    def above(screen: Screen) -> None:
        screen.heading("=== Result ===")
        screen.say(f"{view.outline.description}. {view.outline.headline}")

    def below(screen: Screen) -> None:
        say_verdict(screen, result)
        screen.say(check_tables.DISCLAIMER, "dim")

    remarks = [
        *(f"Warning: {text}" for text in other_warnings(result)),
        *(f"Not checked: {text}" for text in result.not_checked),
    ]

    def whole(screen: Screen) -> None:
        above(screen)
        screen.table(_parts(view), result.units)
        _list_what_fits(screen, remarks, sys.maxsize, "yellow")
        below(screen)

    if screen.height_of(whole) <= _ROOM:
        whole(screen)
        return
    # What was not checked matters more than the table.
    above(screen)
    room = _ROOM - screen.height_of(above) - screen.height_of(below)
    _list_what_fits(screen, remarks, room, "yellow")
    below(screen)


def write_the_report(
    keeper: AutosavedSession,
    calculate: Callable[[Any], View],
    ask: Callable[[Field[Any]], Document],
) -> None:
    """Ask for the title block and a file's name, and write the report of the file as saved."""
    from ductwork_cli.report.package.writing import write_report

    for key, field in keeper.session.FIELDS.items():
        if key.startswith("project.") and key not in keeper.session.answers:
            keeper.save(ask(field))
    keeper.save(keeper.session)  # the copy of a sample may not have been written yet
    screen = keeper.screen
    offered = str(keeper.file.path.with_suffix(".pdf"))
    name = keeper.prompts.text(f"Report file ({either(REPORT_ENDINGS)})", offered) or offered
    raise_if_navigation(name)
    path = typed_path(name)
    try:
        if path.suffix.lower() not in REPORT_ENDINGS:
            raise InputError(f"must end in {either(REPORT_ENDINGS)}.", name)
        saved = read(type(keeper.session), keeper.file.path)
        check_replaceable(path, REPORT, saved.paths(), advice="Give another name.")
        with screen.spinner("Writing"):
            warnings = write_report(calculate(saved), path)
        screen.say(f"Wrote {path}.")
        screen.items("Warnings", warnings, "yellow")
    except InputError as error:
        screen.say(str(error), "red")
