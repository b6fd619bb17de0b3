"""The commands that design one duct. Each imports its own machinery, to keep `run` quick."""

import re
from typing import Annotated

import typer

from ductwork_cli.common.structures import calculate, duct_structure, load, structure_for
from ductwork_cli.mechanics.units import MM
from ductwork_cli.rectangular.schema import PLATE_PICKS, Session
from ductwork_cli.report.screen import Screen
from ductwork_cli.session import InputError
from ductwork_cli.session.errors import quoted
from ductwork_cli.session.fields import Context, ShapeName
from ductwork_cli.session.file_kinds import DEFAULT_FILE
from ductwork_cli.session.list_fields import Four
from ductwork_cli.shapes import BUNDLED, FAMILIES
from ductwork_cli.shapes.names import split_name
from ductwork_cli.version import VERSION

from .app import Detail, File, Json, Strict, app, open_wizard, option_value
from .outcome import present, print_json

From = Annotated[
    str | None, typer.Option("--from", metavar="OTHER", help="Offer another file's answers.")
]


@app.callback(invoke_without_command=True)
def front_door(
    context: typer.Context,
    version: Annotated[bool, typer.Option("--version", help="Show the version.")] = False,
) -> None:
    """Design the steel of large rectangular or round air and flue gas ducts.

    With no command, the wizard starts or resumes duct.yaml. A licensed engineer must verify the
    results.
    """
    if version:
        print(f"ductwork {VERSION}")
        raise typer.Exit
    if context.invoked_subcommand is None:
        design()


@app.command()
def design(
    file: Annotated[
        str, typer.Argument(metavar="[FILE]", help="Where answers are saved.")
    ] = DEFAULT_FILE,
    other: From = None,
    strict: Strict = False,
) -> None:
    """Start FILE in the wizard, or resume it."""
    open_wizard(structure_for(Session.NOUN), file, other, strict, "ductwork run FILE")


@app.command()
def run(file: File, as_json: Json = False, detail: Detail = False, strict: Strict = False) -> None:
    """Replay a duct, support or breech file without prompts. FILE is never changed."""
    present(calculate(file), as_json, detail, strict)


def _held_loads(text: str, session: Session) -> tuple[float, float]:
    parts = re.split(";" if ";" in text else ", " if ", " in text else ",", text)
    if len(parts) != 2:
        raise InputError(
            f"--loads-at: {quoted(text)} is not a thickness and a spacing. "
            "Write 5/16,48 or, with decimal commas, 7,9;1200."
        )
    fields = (Session.FIELDS[key] for key in PLATE_PICKS)
    thickness, spacing = (
        option_value("--loads-at", field.one, part, session.context)
        for field, part in zip(fields, parts, strict=False)
        if isinstance(field, Four)
    )
    return thickness, spacing


@app.command()
def tables(
    file: File,
    loads_at: Annotated[
        str | None,
        typer.Option(
            metavar="THICKNESS,SPACING",
            help="Hold the loads at one total thickness and spacing, as the 1986 tables did.",
        ),
    ] = None,
    as_json: Json = False,
) -> None:
    """Tabulate the plate, thickness against spacing."""
    session = load(file)
    held = None if loads_at is None else _held_loads(loads_at, session)
    structure, screen = duct_structure(session), Screen()
    if as_json:
        print_json(structure.tabulate(None, session, held))
        return
    structure.tabulate(screen, session, held)
    screen.items("Warnings", map(str, session.input_warnings()), "yellow")


@app.command()
def shapes(
    name: Annotated[
        str | None, typer.Argument(metavar="[NAME]", help="A family, a depth (WT6) or a shape.")
    ] = None,
    units: Annotated[str, typer.Option(metavar="US|SI", help="The units to show.")] = "US",
) -> None:
    """List the catalogue of shapes."""
    from ductwork_cli.report import shape_tables

    units = option_value("--units", Session.FIELDS["units"], units, Context())
    family, numbers = split_name(name or "") or ((name or "").strip().upper(), ())
    if not name:
        table = shape_tables.family_table(BUNDLED.stocked_in(units), units)
    elif family in FAMILIES and not numbers:
        table = shape_tables.list_table(family, BUNDLED.stocked_in(units).family(family), units)
    elif len(numbers) == 1 and (
        series := BUNDLED.series(family, numbers[0]) or BUNDLED.series(family, numbers[0] * MM)
    ):
        table = shape_tables.list_table(f"{family}{numbers[0]:g}", series, units)
    else:
        shape = option_value("NAME", ShapeName("", "", FAMILIES), name, Context())
        table = shape_tables.shape_table(shape, units)
    Screen().table(table, units)
