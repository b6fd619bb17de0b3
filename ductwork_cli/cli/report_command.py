"""`ductwork report`."""

from typing import Annotated

import typer

from ductwork_cli.common.structures import calculate
from ductwork_cli.report import REPORT_ENDINGS
from ductwork_cli.report.screen import Screen
from ductwork_cli.report.terminal import say_verdict
from ductwork_cli.session.fields import Choice, Context
from ductwork_cli.session.files.replacing import REPORT, check_replaceable

from .app import File, Force, Strict, app, option_value, output_path
from .outcome import conclude

_PAPER = Choice("", "", {"letter": "", "a4": ""})


@app.command()
def report(
    file: File,
    output: Annotated[
        str,
        typer.Option("--output", "-o", metavar="OUT", help="Ends in .pdf, .html, .xlsx or .dxf."),
    ],
    paper: Annotated[
        str | None,
        typer.Option(metavar="letter|a4", help="Left out, A4 in SI and Letter otherwise."),
    ] = None,
    full: Annotated[
        bool, typer.Option("--full", help="Work every check, and list every combination.")
    ] = False,
    strict: Strict = False,
    force: Force = False,
) -> None:
    """Write the calculation package, workbook or drawing."""
    from ductwork_cli.report.package.writing import write_report

    target = output_path("-o", output, REPORT_ENDINGS)
    paper = paper and option_value("--paper", _PAPER, paper, Context())
    view = calculate(file)
    check_replaceable(target, REPORT, view.result.session.paths(), force)
    with Screen(stderr=True).spinner("Writing"):
        warnings = write_report(view, target, paper, full)
    screen = Screen()
    screen.say(f"Wrote {target}.")
    screen.items("Warnings", warnings, "yellow")
    say_verdict(screen, view.result)
    conclude(strict, view.result.verdict)
