"""`ductwork support` and `ductwork breech`."""

from typing import Annotated, Any, NoReturn

import typer

from ductwork_cli.common.structures import Structure, structure_for
from ductwork_cli.session import InputError, read
from ductwork_cli.session.file_kinds import FILE_KINDS
from ductwork_cli.session.files.reading import samples
from ductwork_cli.session.text_files import typed_path

from .app import Detail, From, Json, Strict, app, open_wizard
from .outcome import present

Edit = Annotated[bool, typer.Option("--edit", help="Open the wizard even if FILE is complete.")]
_FILE = typer.Argument(metavar="[FILE]", help="Where answers are saved, or a sample's name.")


def _needs_wizard(structure: Structure[Any, Any], file: str) -> bool:
    """Whether the file is new or unfinished, and the user could be asked for the rest."""
    from ductwork_cli.wizard.start import has_terminal, in_git_bash

    exists = typed_path(file).exists() or file in samples()
    if not has_terminal():
        # The wizard will refuse to open, and will say how to get a terminal in Git Bash.
        return in_git_bash() and not exists
    if not exists:
        return True
    schema = structure.schema
    return bool(read(schema, file, schema.FIELDS).faults())


def _replay_or_ask(
    noun: str,
    file: str,
    template: str | None,
    *,
    edit: bool,
    as_json: bool,
    detail: bool,
    strict: bool,
) -> NoReturn:
    structure = structure_for(noun)
    asks_for_wizard = edit or bool(template)
    if as_json and asks_for_wizard:
        raise InputError("--json replays FILE, so it cannot go with --edit or --from.")
    if not as_json and (asks_for_wizard or _needs_wizard(structure, file)):
        replay = f"ductwork {FILE_KINDS[noun].command} FILE"
        open_wizard(structure, file, template, strict, instead=replay)
    view = structure.calculate(read(structure.schema, file))
    present(view, as_json=as_json, detail=detail, strict=strict)


@app.command()
def support(
    file: Annotated[str, _FILE] = "support.yaml",
    template: From = None,
    edit: Edit = False,
    as_json: Json = False,
    detail: Detail = False,
    strict: Strict = False,
) -> None:
    """Design a duct's support frame. A new or unfinished FILE opens the wizard."""
    _replay_or_ask(
        "support frame", file, template, edit=edit, as_json=as_json, detail=detail, strict=strict
    )


@app.command()
def breech(
    file: Annotated[str, _FILE] = "breech.yaml",
    template: From = None,
    edit: Edit = False,
    as_json: Json = False,
    detail: Detail = False,
    strict: Strict = False,
) -> None:
    """Check a duct's opening in a stack. A new or unfinished FILE opens the wizard."""
    _replay_or_ask(
        "breech opening", file, template, edit=edit, as_json=as_json, detail=detail, strict=strict
    )
