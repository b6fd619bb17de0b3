"""`ductwork batch`."""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ductwork_cli.common.structures import read_duct, structure_for
from ductwork_cli.report.screen import Screen
from ductwork_cli.session import Document, InputError
from ductwork_cli.session.fields import Raw
from ductwork_cli.session.files.reading import locate
from ductwork_cli.session.files.replacing import ROW, SUMMARY, check_replaceable

from .app import Force, Json, Strict, app, output_path
from .outcome import BAD_INPUT, conclude, print_json

if TYPE_CHECKING:
    from ductwork_cli.common.studies.batch import DesignedRow, RowSummary
    from ductwork_cli.report.table import Table

_ENDINGS = (".csv", ".xlsx")


def _write(path: Path, table: Table, units: str) -> None:
    from ductwork_cli.report import sheets
    from ductwork_cli.session.files.saving import write_atomically

    workbook = path.suffix.lower() == ".xlsx"
    write_atomically(
        path, sheets.to_xlsx([table], units) if workbook else sheets.to_csv(table, units)
    )


def _read_base(name: str) -> Any:
    return read_duct(name, lambda structure: structure.schema.FIELDS)


def _write_template(name: str, base: str | None) -> None:
    from ductwork_cli.common.views.batch_tables import template
    from ductwork_cli.session.files.saving import SessionFile

    path = output_path("SCHEDULE", name, _ENDINGS)
    if SessionFile.taken(path):
        raise InputError("exists already. Give a new name for the template.", name)
    example = _read_base(base or "published-example")
    _write(path, template(example), example.units)
    Screen().say(f"Wrote {path}. Add a row for each duct; an empty cell keeps the base's value.")


def _with_progress(rows: Iterable[DesignedRow], count: int) -> Iterable[DesignedRow]:
    from rich.progress import track

    console = Screen(stderr=True).console
    if console.is_terminal:
        yield from track(rows, "Designing", count, console=console, transient=True)
        return
    for done, row in enumerate(rows):
        if done % 50 == 0:
            console.print(f"Designing duct {done + 1} of {count}")
        yield row


def _save_row(
    folder: Path,
    row: RowSummary,
    answers: dict[str, Raw],
    base: Document,
    inputs: list[Path],
    force: bool,
) -> None:
    from ductwork_cli.session.files.saving import write_session

    slug = re.sub(r"\W+", "-", row.title.lower())[:50].strip("-")
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"cannot be made a folder: {error.strerror}.", str(folder)) from None
    path = folder / f"row-{row.row:03}{'-' if slug else ''}{slug}.yaml"
    session = structure_for(row.noun).schema.draft(answers, base.folder)
    check_replaceable(path, ROW, inputs, force, "Give another folder, or --force to replace it.")
    write_session(path, session, base.text if row.noun == base.NOUN else "", ROW)


@app.command()
def batch(
    schedule: Annotated[
        str | None, typer.Argument(metavar="SCHEDULE", help="A CSV or XLSX file, a duct a row.")
    ] = None,
    base: Annotated[
        str | None, typer.Option(metavar="FILE", help="The session that each row overrides.")
    ] = None,
    output: Annotated[
        str | None,
        typer.Option("--output", "-o", metavar="OUT", help="Write the summary: .csv or .xlsx."),
    ] = None,
    sessions: Annotated[
        Path | None, typer.Option(metavar="FOLDER", help="Write each row's session file there.")
    ] = None,
    reselect: Annotated[
        bool, typer.Option("--reselect", help="Select members, though the base names its own.")
    ] = False,
    sheet: Annotated[str, typer.Option(metavar="NAME", help="The workbook's sheet to read.")] = "",
    template: Annotated[
        bool, typer.Option("--template", help="Write a starter to SCHEDULE, or schedule.csv.")
    ] = False,
    as_json: Json = False,
    strict: Strict = False,
    force: Force = False,
) -> None:
    """Design every duct of a schedule."""
    from ductwork_cli.common.studies.batch import designing
    from ductwork_cli.common.studies.schedule import Schedule
    from ductwork_cli.common.views import batch_tables

    if template:
        return _write_template(schedule or output or "schedule.csv", base)
    if not schedule or not base:
        raise InputError(
            "Give SCHEDULE and --base FILE. `ductwork batch --template` writes a starter."
        )
    target = output_path("-o", output, _ENDINGS) if output else None
    session = _read_base(base)
    source = locate(schedule, ".csv")
    inputs = [source, *session.paths()]
    if reselect:
        session = session.unpicked()
    outcomes, results, unsaved = [], [], []
    rows = Schedule(source, session, sheet)
    if target:
        check_replaceable(target, SUMMARY, [*inputs, *rows.shape_tables()], force)
    with designing(rows, as_json, bool(sessions)) as designed:
        for outcome, data, issued in _with_progress(designed, len(rows)):
            outcomes.append(outcome)
            results.append(data)
            if sessions and issued:
                try:
                    _save_row(sessions, outcome, issued, session, inputs, force)
                except InputError as error:
                    unsaved.append(str(error))
    if as_json:
        print_json(results)
    else:
        screen = Screen()
        screen.items("Warnings", batch_tables.warnings(outcomes), "yellow")
        screen.table(batch_tables.short_table(outcomes, session.units), session.units)
        screen.heading(batch_tables.totals(outcomes, session.units))
        for line in batch_tables.beside_totals(outcomes):
            screen.say(line, "yellow", "- ")
    errors = [f"{schedule}: row {o.row}: {text}" for o in outcomes for text in o.errors] + unsaved
    for error_text in dict.fromkeys(errors):
        Screen(stderr=True).console.print(error_text, style="red", soft_wrap=True)
    if target:
        _write(target, batch_tables.full_table(outcomes, session.units), session.units)
    if errors:
        raise typer.Exit(BAD_INPUT)
    conclude(strict, *(outcome.verdict for outcome in outcomes))
