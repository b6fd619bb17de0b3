"""`ductwork support` and `ductwork breech`."""

from typing import Annotated, NoReturn

import typer

from ductwork_cli.common.structures import structure_for
from ductwork_cli.session import InputError, read
from ductwork_cli.session.file_kinds import FILE_KINDS
from ductwork_cli.session.files.reading import samples
from ductwork_cli.session.text_files import typed_path

from .app import Detail, Json, Strict, app, open_wizard
from .duct_commands import From
from .outcome import present

Edit = Annotated[bool, typer.Option("--edit", help="Open the wizard even if FILE is complete.")]
_FILE = typer.Argument(metavar="[FILE]", help="Where answers are saved, or a sample's name.")


def _replay_or_ask(
    noun: str, file: str, other: str | None, edit: bool, as_json: bool, detail: bool, strict: bool
) -> NoReturn:
    from ductwork_cli.wizard.start import has_terminal, in_git_bash

    structure = structure_for(noun)
    if as_json and (edit or other):
        raise InputError("--json replays FILE, so it cannot go with --edit or --from.")

    exists = typed_path(file).exists() or file in samples()

    def unfinished() -> bool:
        return not exists or bool(read(structure.schema, file, structure.schema.FIELDS).faults())

    if (
        edit
        or other
        or (not as_json and (unfinished() if has_terminal() else in_git_bash() and not exists))
    ):
        open_wizard(structure, file, other, strict, f"ductwork {FILE_KINDS[noun].command} FILE")
    present(structure.calculate(read(structure.schema, file)), as_json, detail, strict)


@app.command()
def support(
    file: Annotated[str, _FILE] = "support.yaml",
    other: From = None,
    edit: Edit = False,
    as_json: Json = False,
    detail: Detail = False,
    strict: Strict = False,
) -> None:
    """Design a duct's support frame. A new or unfinished FILE opens the wizard."""
    _replay_or_ask("support frame", file, other, edit, as_json, detail, strict)


@app.command()
def breech(
    file: Annotated[str, _FILE] = "breech.yaml",
    other: From = None,
    edit: Edit = False,
    as_json: Json = False,
    detail: Detail = False,
    strict: Strict = False,
) -> None:
    """Check a duct's opening in a stack. A new or unfinished FILE opens the wizard."""
    _replay_or_ask("breech opening", file, other, edit, as_json, detail, strict)
