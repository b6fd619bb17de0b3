"""What the commands share."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Any, NoReturn

import typer

from ductwork_cli.common.structures import Structure, structure_for
from ductwork_cli.session import InputError, Problem
from ductwork_cli.session.errors import either, quoted
from ductwork_cli.session.fields import Context, Field
from ductwork_cli.session.text_files import typed_path

from .outcome import conclude

app = typer.Typer(
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
    epilog="Exit status: 0 all checks pass, 1 a check fails (with --strict, any verdict but pass), "
    "2 bad input, 3 a fault in the program, 130 interrupted.",
)

File = Annotated[str, typer.Argument(metavar="FILE", help="A session file, or a sample's name.")]
From = Annotated[
    str | None, typer.Option("--from", metavar="OTHER", help="Offer another file's answers.")
]
Json = Annotated[bool, typer.Option("--json", help="Print JSON in place of tables.")]
Strict = Annotated[
    bool, typer.Option("--strict", help="Exit with status 1 for any verdict but pass.")
]
Force = Annotated[
    bool, typer.Option("--force", help="Replace a file that this command did not write.")
]
Detail = Annotated[
    bool, typer.Option("--detail", help="List inputs, every combination and every check.")
]


def option_value(flag: str, field: Field[Any], text: str, context: Context) -> Any:
    """The value of a flag, which is read like the session key that it stands for."""
    try:
        return field.read(text, context)
    except ValueError as error:
        raise InputError([Problem(flag, str(error))]) from None


def output_path(flag: str, name: str, endings: Sequence[str]) -> Path:
    """The path of a file to write. Its ending is checked before any work is done."""
    path = typed_path(name)
    if path.suffix.lower() not in endings:
        raise InputError([Problem(flag, f"{quoted(name)} must end in {either(endings)}.")])
    return path


def open_wizard(
    structure: Structure[Any, Any], file: str, template: str | None, strict: bool, instead: str
) -> NoReturn:
    """Run the wizard, and exit by its verdict. `instead` is the command for use with no terminal."""
    from ductwork_cli.wizard.start import require_terminal, start

    require_terminal(instead)
    result = start(structure, structure_for, file, template)
    conclude(strict, result.verdict)
