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
from .navigation import ChangeOfKind, Leave

if TYPE_CHECKING:
    from .keeper import AutosavedSession


class WizardStructure(Protocol):
    """What the wizard needs of a kind of structure."""

    @property
    def schema(self) -> type[Any]: ...

    def flow(self) -> type[Flow[Any]]: ...

    def calculate(self, file: Any) -> View: ...


# Gives a kind of structure by its noun, such as "round duct session". The wizard cannot import
# the structures, since they import it.
FindStructure = Callable[[str], Any]


def has_terminal() -> bool:
    return bool(sys.stdin and sys.stdin.isatty() and sys.stdout.isatty())


def in_git_bash() -> bool:
    """Its window gives a Windows program pipes in place of a terminal."""
    return "MSYSTEM" in os.environ


def require_terminal(instead: str) -> None:
    """Refuse to go on without a terminal. `instead` is the command that needs none."""
    if has_terminal():
        return
    hint = ""
    if in_git_bash():
        hint = " In Git Bash, put `winpty` before the command, or use PowerShell."
    raise InputError(f"The wizard needs a terminal.{hint} To replay a saved file, use `{instead}`.")


def copy_named_files(sample: Document, folder: Path, screen: Screen) -> None:
    """Put a sample's table of shapes in the folder, for a copy of the sample to use."""
    for source in sample.named_paths():
        if source in samples().values():
            continue  # another sample is found by its name, from any folder
        target = folder / source.name
        if not SessionFile.exists(target):
            write_atomically(target, source.read_bytes())
        elif read_bytes(target, 64 * MEGABYTE) != source.read_bytes():
            screen.say(f"{target} is here already, and is used in place of the sample's.", "yellow")


def _as_kind_or_variant(
    structure: WizardStructure, find: FindStructure, parse: Callable[[Any], Document]
) -> Document:
    """Parse with the structure's schema, or with that of a variant: a duct may prove round."""
    try:
        return parse(structure.schema)
    except OtherKind as other:
        if other.noun not in variants(structure.schema.NOUN).values():
            raise
        return parse(find(other.noun).schema)


def _read_unfinished(structure: WizardStructure, find: FindStructure, name: str | Path) -> Document:
    """A file in which any key may be missing."""
    return _as_kind_or_variant(structure, find, lambda schema: read(schema, name, schema.FIELDS))


def _change_kind(change: ChangeOfKind, new_structure: Any, keeper: AutosavedSession) -> None:
    """What does not hold for the new kind leaves the file, and is asked again if it is needed."""
    before = keeper.session
    session, keys_left_out = new_structure.adopt(before)  # the same answers, in the new schema
    refused = [problem for problem in session.problems if problem.field in session.answers]
    refused_keys = [problem.field for problem in refused]
    session = session.with_answers(dict.fromkeys(refused_keys, None))
    session = with_what_fits(session, change.answers)
    for problem in (*refused, *new_structure.refusals(before)):
        keeper.screen.say(f"Note: {problem} That answer is set aside.", "yellow")
    # Saving removes only keys that the session's schema knows, so the old kind removes its own.
    keeper.save(before.with_answers(dict.fromkeys([*keys_left_out, *refused_keys], None)))
    keeper.save(session)


def run_wizard(
    structure: WizardStructure,
    find: FindStructure,
    keeper: AutosavedSession,
    template: Document | None,
) -> Calculation:
    """The design that the user accepts. The wizard starts again if an answer changes its kind."""
    from .machine import Wizard

    while True:
        if template and template.NOUN != structure.schema.NOUN:
            template, _ = find(structure.schema.NOUN).adopt(template)
        flow_class = structure.flow()
        flow = flow_class(keeper.screen, keeper.prompts, template)
        try:
            return Wizard(flow, structure.calculate, keeper).run()
        except ChangeOfKind as change:
            structure = find(change.noun)
            _change_kind(change, structure, keeper)


def _open_file(structure: WizardStructure, find: FindStructure, name: str) -> SessionFile:
    """The file of that name, new or not. For a sample's name it is a copy in this folder."""
    path = typed_path(name)
    if name not in samples() or SessionFile.exists(path):
        return SessionFile(path, "")
    sample = samples()[name]
    path = Path(f"{name}.yaml")
    copy_named_files(_read_unfinished(structure, find, sample), path.parent, Screen())
    return SessionFile(path, sample.read_text(encoding="utf-8"))


def start(
    structure: WizardStructure, find: FindStructure, name: str, template_name: str | None
) -> Calculation:
    """Run the wizard on the file of this name. `template_name` is that of --from, if given."""
    from .keeper import AutosavedSession
    from .prompts import Prompts

    file = _open_file(structure, find, name)
    folder = file.path.parent
    template = None
    if template_name:
        template = _read_unfinished(structure, find, template_name).moved(folder)

    def parse(schema: Any) -> Document:
        return parse_text(schema, file.content.text, str(file.path), folder, schema.FIELDS)

    session = _as_kind_or_variant(structure, find, parse)
    if template and not session.answers and template.NOUN in variants(session.NOUN).values():
        session = type(template).draft({}, folder)  # a new file from a round duct is round
    session.file_warnings += tuple(file.content.warnings())
    structure = find(session.NOUN)

    keeper = AutosavedSession(file, session, Screen(), Prompts())
    try:
        return run_wizard(structure, find, keeper, template)
    except (KeyboardInterrupt, Leave):
        replays = structure.flow().REPLAYS and not template and not keeper.session.faults()
        if replays:
            advice = "Add --edit to resume"
        elif keeper.file.path == file.path:
            advice = "The same command resumes"
        else:
            advice = "Open it to resume"
        if SessionFile.exists(keeper.file.path):
            keeper.screen.say(f"\nSaved in {keeper.file.path}. {advice}.")
        raise KeyboardInterrupt from None  # so that `stop` has the exit status of Ctrl-C
    except Exception:
        if SessionFile.exists(keeper.file.path):
            keeper.screen.say(f"\nEvery answer so far is saved in {keeper.file.path}.")
        raise
