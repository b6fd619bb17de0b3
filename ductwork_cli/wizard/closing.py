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
from .navigation import navigate

_ROOM = 21  # lines, above a prompt and its hint


def _first(screen: Screen, texts: Sequence[str], room: int, style: str, indent: str = "- ") -> None:
    """As many as fit, and the number of the rest."""
    for n, text in enumerate(texts):
        room -= screen.height_of(partial(Screen.say, text=text, indent=indent))
        if room < (n < len(texts) - 1):
            screen.say(f"{len(texts) - n} more: type 'more'.", style, indent)
            return
        screen.say(text, style, indent)


def show_failures(screen: Screen, result: Calculation, fixes: Sequence[Fix]) -> None:
    def remedies(screen: Screen) -> None:
        screen.heading(REMEDIES if fixes else "No remedy was found, even with every pick free.")
        for number, fix in enumerate(fixes, 1):
            screen.say(fix_text(result, fix), indent=f"{number}  ")

    failed = sorted((c for c in by_member(result.checks) if not c.ok), key=lambda c: -c.ratio)
    screen.heading("This design fails")
    room = _ROOM - 4 - screen.height_of(remedies)
    _first(screen, [check_tables.failure(check) for check in failed], room, "red")
    remedies(screen)


def _parts(view: View) -> Table:
    titles, sizes = view.outline.stage_titles, view.outline.sizes
    rows: list[list[Cell]] = [
        [titles[worst.chapter], worst.member, sizes.get(worst.member, ""), Ratio(worst.ratio)]
        for worst in map(governing, check_tables.stages(view.result).values())
    ]
    return Table("The largest ratio of each part", ["Part", "Member", "Size", "Ratio"], rows)


def show_brief_verdict(screen: Screen, view: View) -> None:
    result = view.result

    def above(screen: Screen) -> None:
        screen.heading("=== Result ===")
        screen.say(f"{view.outline.description}. {view.outline.headline}")

    def below(screen: Screen) -> None:
        say_verdict(screen, result)
        screen.say(check_tables.DISCLAIMER, "dim")

    told = [
        *(f"Warning: {text}" for text in other_warnings(result)),
        *(f"Not checked: {text}" for text in result.not_checked),
    ]

    def whole(screen: Screen) -> None:
        above(screen)
        screen.table(_parts(view), result.units)
        _first(screen, told, sys.maxsize, "yellow")
        below(screen)

    if screen.height_of(whole) <= _ROOM:
        return whole(screen)
    above(screen)  # what was not checked matters more than the table
    room = _ROOM - screen.height_of(above) - screen.height_of(below)
    _first(screen, told, room, "yellow")
    below(screen)


def write_the_report(
    keeper: AutosavedSession,
    calculate: Callable[[Any], View],
    ask: Callable[[Field[Any]], Document],
) -> None:
    from ductwork_cli.report.package.writing import write_report

    for key, field in keeper.session.FIELDS.items():
        if key.startswith("project.") and key not in keeper.session.answers:
            keeper.save(ask(field))
    keeper.save(keeper.session)
    offered, screen = str(keeper.file.path.with_suffix(".pdf")), keeper.screen
    name = keeper.prompts.text(f"Report file ({either(REPORT_ENDINGS)})", offered) or offered
    navigate(name)
    path = typed_path(name)
    try:
        if path.suffix.lower() not in REPORT_ENDINGS:
            raise InputError(f"must end in {either(REPORT_ENDINGS)}.", name)
        saved = read(type(keeper.session), keeper.file.path)
        check_replaceable(path, REPORT, saved.paths(), advice="Give another name.")
        with screen.working("Writing"):
            warnings = write_report(calculate(saved), path)
        screen.say(f"Wrote {path}.")
        screen.items("Warnings", warnings, "yellow")
    except InputError as error:
        screen.say(str(error), "red")
