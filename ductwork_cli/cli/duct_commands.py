"""The commands that design one duct. Each imports its own machinery, to keep `run` quick."""

from typing import Annotated

import typer

from ductwork_cli.api import load
from ductwork_cli.common.structures import PlateSize, calculate, duct_structure, structure_for
from ductwork_cli.mechanics.units import MM
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.report.screen import Screen
from ductwork_cli.report.table import Table
from ductwork_cli.session import InputError
from ductwork_cli.session.errors import quoted
from ductwork_cli.session.fields import Context, ShapeName
from ductwork_cli.session.file_kinds import DEFAULT_FILE
from ductwork_cli.session.list_fields import Four
from ductwork_cli.shapes import BUNDLED, FAMILIES
from ductwork_cli.shapes.names import split_name
from ductwork_cli.version import VERSION

from .app import Detail, File, From, Json, Strict, app, open_wizard, option_value
from .outcome import present, print_json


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
    template: From = None,
    strict: Strict = False,
) -> None:
    """Start FILE in the wizard, or resume it."""
    open_wizard(structure_for(Session.NOUN), file, template, strict, instead="ductwork run FILE")


@app.command()
def run(file: File, as_json: Json = False, detail: Detail = False, strict: Strict = False) -> None:
    """Replay a duct, support or breech file without prompts. FILE is never changed."""
    present(calculate(file), as_json=as_json, detail=detail, strict=strict)


def _plate_size(text: str, context: Context) -> PlateSize:
    """The value of --loads-at. A comma may be a decimal one, so any other separator comes first."""
    separator = next((mark for mark in (";", ", ") if mark in text), ",")
    parts = text.split(separator)
    if len(parts) != 2:
        raise InputError(
            f"--loads-at: {quoted(text)} is not a thickness and a spacing. "
            "Write 5/16,48 or, with decimal commas, 7,9;1200."
        )

    def size(key: str, typed: str) -> float:
        field = Session.FIELDS[key]
        assert isinstance(field, Four)
        return float(option_value("--loads-at", field.one, typed, context))

    return PlateSize(size("plate.thickness", parts[0]), size("plate.spacing", parts[1]))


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
    size = None if loads_at is None else _plate_size(loads_at, session.context)
    structure = duct_structure(session)
    if as_json:
        print_json(structure.plate_table_rows(session, size))
        return
    screen = Screen()
    structure.show_plate_tables(screen, session, size)
    screen.items("Warnings", map(str, session.input_warnings()), "yellow")


@app.command()
def shapes(
    name: Annotated[
        str | None, typer.Argument(metavar="[NAME]", help="A family, a depth (WT6) or a shape.")
    ] = None,
    units: Annotated[str, typer.Option(metavar="US|SI", help="The units to show.")] = "US",
) -> None:
    """List the catalogue of shapes."""
    units = option_value("--units", Session.FIELDS["units"], units, Context())
    Screen().table(_catalogue_table(name, units), units)


def _catalogue_table(name: str | None, units: str) -> Table:
    """The table of the families, of one family, of one depth of it, or of one shape."""
    from ductwork_cli.report import shape_tables

    if not name:
        return shape_tables.family_table(BUNDLED.stocked_in(units), units)
    family, numbers = split_name(name) or (name.strip().upper(), ())
    if family in FAMILIES and not numbers:
        return shape_tables.list_table(family, BUNDLED.stocked_in(units).family(family), units)
    if len(numbers) == 1:
        depth = numbers[0]  # in inches or in millimetres
        series = BUNDLED.series(family, depth) or BUNDLED.series(family, depth * MM)
        if series:
            return shape_tables.list_table(f"{family}{depth:g}", series, units)
    shape = option_value("NAME", ShapeName("", "", FAMILIES), name, Context())
    return shape_tables.shape_table(shape, units)
