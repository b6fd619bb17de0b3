"""`ductwork batch`."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ductwork_cli.common.structures import read_duct, structure_for
from ductwork_cli.report.screen import Screen
from ductwork_cli.session import Document, InputError
from ductwork_cli.session.files.reading import locate
from ductwork_cli.session.files.replacing import ROW, SUMMARY, check_replaceable

from .app import Force, Json, Strict, app, output_path
from .exit_status import BAD_INPUT, INTERNAL_ERROR
from .outcome import conclude, print_json

if TYPE_CHECKING:
    from ductwork_cli.common.studies.batch import DesignedRow, RowSummary
    from ductwork_cli.report.table import Table

_ENDINGS = (".csv", ".xlsx")


def _write(path: Path, table: Table, units: str) -> None:
    from ductwork_cli.report import sheets
    from ductwork_cli.session.files.saving import write_atomically

    if path.suffix.lower() == ".xlsx":
        write_atomically(path, sheets.to_xlsx([table], units))
    else:
        write_atomically(path, sheets.to_csv(table, units))


def _read_base(name: str) -> Any:
    """Any key may be missing from it, since the rows can give that key."""
    return read_duct(name, lambda structure: structure.schema.FIELDS)


def _write_template(name: str, base: str | None) -> None:
    from ductwork_cli.common.views.batch_tables import template
    from ductwork_cli.session.files.saving import SessionFile

    path = output_path("SCHEDULE", name, _ENDINGS)
    if SessionFile.exists(path):
        raise InputError("exists already. Give a new name for the template.", name)
    example = _read_base(base or "published-example")
    _write(path, template(example), example.units)
    Screen().say(f"Wrote {path}. Add a row for each duct; an empty cell keeps the base's value.")


def _with_progress(rows: Iterable[DesignedRow], count: int) -> Iterable[DesignedRow]:
    """The rows, with a progress bar or, in a log, a line now and then."""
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
    designed: DesignedRow, folder: Path, base: Document, inputs: list[Path], force: bool
) -> None:
    """Write a row's own session file, which must replace none of the `inputs`."""
    from ductwork_cli.session.files.saving import write_session

    row = designed.summary
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"cannot be made a folder: {error.strerror}.", str(folder)) from None
    title = re.sub(r"\W+", "-", row.title.lower())[:50].strip("-")
    name = f"row-{row.row:03}-{title}" if title else f"row-{row.row:03}"
    path = folder / f"{name}.yaml"
    check_replaceable(path, ROW, inputs, force, "Give another folder, or --force to replace it.")
    session = structure_for(row.noun).schema.draft(designed.issued_answers, base.folder)
    with_comments = base.text if row.noun == base.NOUN else ""
    write_session(path, session, with_comments, ROW)


def _show_summary(rows: Sequence[RowSummary], units: str) -> None:
    from ductwork_cli.common.views import batch_tables

    screen = Screen()
    screen.items("Warnings", batch_tables.warnings(rows), "yellow")
    screen.table(batch_tables.short_table(rows, units), units)
    screen.heading(batch_tables.totals(rows, units))
    for line in batch_tables.beside_totals(rows):
        screen.say(line, "yellow", "- ")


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
        _write_template(schedule or output or "schedule.csv", base)
        return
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
    rows = Schedule(source, session, sheet)
    if target:
        check_replaceable(target, SUMMARY, [*inputs, *rows.shape_tables()], force)

    summaries = []
    json_results = []
    save_errors = []
    with designing(rows, with_json=as_json, with_answers=bool(sessions)) as designed_rows:
        for designed in _with_progress(designed_rows, len(rows)):
            summaries.append(designed.summary)
            json_results.append(designed.data)
            if sessions and designed.issued_answers:
                try:
                    _save_row(designed, sessions, session, inputs, force)
                except InputError as error:
                    save_errors.append(str(error))

    if as_json:
        print_json(json_results)
    else:
        _show_summary(summaries, session.units)
    errors = [f"{schedule}: row {row.row}: {text}" for row in summaries for text in row.errors]
    errors += save_errors
    for text in dict.fromkeys(errors):
        Screen(stderr=True).console.print(text, style="red", soft_wrap=True)
    if target:
        _write(target, batch_tables.full_table(summaries, session.units), session.units)

    if any(row.is_our_fault for row in summaries):
        raise typer.Exit(INTERNAL_ERROR)
    if errors:
        raise typer.Exit(BAD_INPUT)
    conclude(strict, *(row.verdict for row in summaries))
