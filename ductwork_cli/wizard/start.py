"""Opening the wizard on a new file, an unfinished one, or a copy of a sample."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol

from ductwork_cli.checks.calculation import Calculation
from ductwork_cli.report.screen import Screen
from ductwork_cli.report.view import View
from ductwork_cli.session import Document, InputError, read
from ductwork_cli.session.file_kinds import variants
from ductwork_cli.session.files.reading import OtherKind, parse_text, samples
from ductwork_cli.session.files.saving import SessionFile, write_atomically
from ductwork_cli.session.text_files import MEGABYTE, read_bytes, typed_path

from .flow import Flow, with_what_fits
from .navigation import Becomes, Leave

if TYPE_CHECKING:
    from .keeper import AutosavedSession


def has_terminal() -> bool:
    return bool(sys.stdin and sys.stdin.isatty() and sys.stdout.isatty())


def in_git_bash() -> bool:
    """Its window gives a Windows program pipes in place of a terminal."""
    return "MSYSTEM" in os.environ


def require_terminal(instead: str) -> None:
    if has_terminal():
        return
    hint = " In Git Bash, put `winpty` before the command, or use PowerShell." * in_git_bash()
    raise InputError(f"The wizard needs a terminal.{hint} To replay a saved file, use `{instead}`.")


def copy_named_files(sample: Document, folder: Path, screen: Screen) -> None:
    """A copy of a sample needs its shape table beside it. Another sample is found by its name."""
    for source in sample.named_paths():
        if source in samples().values():
            continue
        target = folder / source.name
        if not SessionFile.taken(target):
            write_atomically(target, source.read_bytes())
        elif read_bytes(target, 64 * MEGABYTE) != source.read_bytes():
            screen.say(f"{target} is here already, and is used in place of the sample's.", "yellow")


class WizardStructure(Protocol):
    """What the wizard needs of a structure."""

    @property
    def schema(self) -> type[Any]: ...

    def flow(self) -> type[Flow[Any]]: ...

    def calculate(self, file: Any) -> View: ...


def _opened(
    kind: WizardStructure, kinds: Callable[[str], Any], text: str, path: Path
) -> tuple[WizardStructure, Document]:
    """As a variant of the kind, if the file is one."""
    try:
        return kind, parse_text(kind.schema, text, str(path), path.parent, kind.schema.FIELDS)
    except OtherKind as other:
        if other.noun not in variants(kind.schema.NOUN).values():
            raise
        return _opened(kinds(other.noun), kinds, text, path)


def _read(kind: WizardStructure, kinds: Callable[[str], Any], name: str | Path) -> Document:
    try:
        document: Document = read(kind.schema, name, kind.schema.FIELDS)
    except OtherKind as other:
        if other.noun not in variants(kind.schema.NOUN).values():
            raise
        return _read(kinds(other.noun), kinds, name)
    return document


def _become(turn: Becomes, kind: Any, keeper: AutosavedSession) -> None:
    """What does not hold for the new kind leaves the file, and is asked again if it is needed."""
    before = keeper.session
    session, left_out = kind.adopt(before)
    refused = [problem for problem in session.problems if problem.field in session.answers]
    session = with_what_fits(session.with_answers({p.field: None for p in refused}), turn.answers)
    for problem in (*refused, *kind.refusals(before)):
        keeper.screen.say(f"Note: {problem} That answer is set aside.", "yellow")
    keeper.save(before.with_answers(dict.fromkeys([*left_out, *(p.field for p in refused)])))
    keeper.save(session)


def run_wizard(
    kind: WizardStructure,
    kinds: Callable[[str], Any],
    keeper: AutosavedSession,
    other: Document | None,
) -> Calculation:
    """`kinds` gives a structure by its noun, for an answer that changes the kind."""
    from .machine import Wizard

    while True:
        if other and other.NOUN != kind.schema.NOUN:
            other = kinds(kind.schema.NOUN).adopt(other)[0]
        flow = kind.flow()(keeper.screen, keeper.prompts, other)
        try:
            return Wizard(flow, kind.calculate, keeper).run()
        except Becomes as turn:
            _become(turn, kind := kinds(turn.noun), keeper)


def start(
    kind: WizardStructure, kinds: Callable[[str], Any], name: str, other_name: str | None
) -> Calculation:
    from .keeper import AutosavedSession
    from .prompts import Prompts

    path, template = typed_path(name), ""
    screen = Screen()
    if name in samples() and not SessionFile.taken(path):
        path, template = Path(f"{name}.yaml"), samples()[name].read_text(encoding="utf-8")
        copy_named_files(_read(kind, kinds, samples()[name]), path.parent, screen)
    file = SessionFile(path, template)
    other = _read(kind, kinds, other_name).moved(path.parent) if other_name else None
    kind, session = _opened(kind, kinds, file.content.text, path)
    if other and other.NOUN in variants(session.NOUN).values() and not session.answers:
        kind = kinds(other.NOUN)
        session = kind.schema.draft({}, path.parent)
    session.file_warnings += tuple(file.content.warnings())
    keeper = AutosavedSession(file, session, screen, Prompts())
    try:
        return run_wizard(kind, kinds, keeper, other)
    except (KeyboardInterrupt, Leave):
        if SessionFile.taken(keeper.file.path):
            again = "The same command resumes" if keeper.file.path == path else "Open it to resume"
            if kind.flow().REPLAYS and not other and not keeper.session.faults():
                again = "Add --edit to resume"
            screen.say(f"\nSaved in {keeper.file.path}. {again}.")
        raise KeyboardInterrupt from None
