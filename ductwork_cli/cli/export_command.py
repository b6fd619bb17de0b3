"""`ductwork export`."""

from typing import Annotated, NoReturn

import typer

from ductwork_cli.common.structures import ExportOptions, read_exportable
from ductwork_cli.report.screen import Screen
from ductwork_cli.report.terminal import say_verdict
from ductwork_cli.session import InputError, Problem
from ductwork_cli.session.fields import Context, Quantity
from ductwork_cli.session.files.replacing import MODEL, check_replaceable, sealed
from ductwork_cli.session.files.saving import SaveError, write_atomically

from .app import File, Force, Strict, app, option_value, output_path
from .outcome import conclude

_BAYS = Quantity("", "", "number", (1, 20), whole=True)
_MESH = Quantity("", "", "number", (2, 48), whole=True)
_MOMENT = Quantity("", "", "moment", (-1e7, 1e7))
_SHEAR = Quantity("", "", "force", (0, 1e5))
_DIRECTION = Quantity("", "", "angle", (-360, 360))
_BASE = Quantity("", "", "length", (0, 500))


def _refuse(flag: str, message: str) -> NoReturn:
    raise InputError([Problem(flag, message)]) from None


def _list(file: str) -> None:
    structure, session = read_exportable(file)
    names, default = structure.combinations(structure.run(session))
    for number, name in enumerate(names, 1):
        print(f"{number:>4}  {name}{'  (default)' if name == default else ''}")


@app.command()
def export(
    file: File,
    output: Annotated[
        str | None, typer.Option("--output", "-o", metavar="OUT", help="Ends in .inp.")
    ] = None,
    combination: Annotated[
        str | None,
        typer.Option(
            metavar="TEXT",
            help="Its number, name or part of its name. Left out, the one that governs.",
        ),
    ] = None,
    bays: Annotated[str | None, typer.Option(metavar="N", help="Bays to model; usually 3.")] = None,
    mesh: Annotated[
        str,
        typer.Option(
            metavar="N",
            help="Shells from one stiffener to the next; even. Breech: a larger number is finer.",
        ),
    ] = "8",
    free_ends: Annotated[
        bool, typer.Option("--free-ends", help="Let the far end draw in and turn; else it is held.")
    ] = False,
    moment: Annotated[
        str | None,
        typer.Option(
            metavar="midspan|VALUE",
            help="The girder's moment on the free end: the combination's at midspan, or your own.",
        ),
    ] = None,
    shear: Annotated[
        str | None,
        typer.Option(metavar="VALUE", help="Breech: the wind's shear, at the level of its moment."),
    ] = None,
    direction: Annotated[
        str | None,
        typer.Option(
            metavar="ANGLE",
            help="Breech: where the wind blows to; 0 compresses the opening. Left out, the worst.",
        ),
    ] = None,
    bare: Annotated[
        bool, typer.Option("--bare", help="Breech: leave out the stiffeners and ring girders.")
    ] = False,
    base: Annotated[
        str | None,
        typer.Option(metavar="LENGTH", help="Breech: from the opening down to the stack's base."),
    ] = None,
    listing: Annotated[
        bool, typer.Option("--list", help="List the combinations, and write nothing.")
    ] = False,
    strict: Strict = False,
    force: Force = False,
) -> None:
    """Write a shell model for CalculiX, in the Abaqus format."""
    from ductwork_cli.fe.combination_names import name_among
    from ductwork_cli.fe.keywords import UNITS

    if listing:
        if output is not None:
            _refuse("--list", "writes no file. Give it or -o, not both.")
        _list(file)
        return
    if output is None:
        _refuse("-o", "is missing. Name the file to write, as in -o duct.inp.")
    target = output_path("-o", output, (".inp",))
    count = None if bays is None else int(option_value("--bays", _BAYS, bays, Context()))
    density = int(option_value("--mesh", _MESH, mesh, Context()))
    structure, session = read_exportable(file)
    flags = {
        "--bays": bays, "--free-ends": free_ends or None, "--moment": moment,
        "--shear": shear, "--direction": direction, "--bare": bare or None, "--base": base,
    }  # fmt: skip
    for flag, value in flags.items():
        if value is not None and flag not in structure.EXPORT_FLAGS:
            _refuse(flag, f"does not apply to a {session.NOUN}. Leave it out.")
    if density % 2 and "--bays" in structure.EXPORT_FLAGS:
        _refuse("--mesh", f"must be even, so that nodes lie at mid-bay. Try {density + 1}.")
    if moment is not None and not free_ends:
        _refuse("--moment", "needs an end that can turn. Give --free-ends too.")
    check_replaceable(target, MODEL, session.paths(), force)
    result = structure.run(session)
    names, name = structure.combinations(result)
    try:
        name = name if combination is None else name_among(names, combination)
    except ValueError as error:
        _refuse("--combination", str(error))
    bending: float | None = 0.0
    if moment is not None:
        typed = moment.strip().lower() != "midspan"
        bending = option_value("--moment", _MOMENT, moment, session.context) if typed else None

    def given(flag: str, field: Quantity, text: str | None) -> float | None:
        return None if text is None else option_value(flag, field, text, session.context)

    options = ExportOptions(
        name, density, count, free_ends, bending, given("--shear", _SHEAR, shear) or 0.0,
        given("--direction", _DIRECTION, direction), bare, given("--base", _BASE, base),
    )  # fmt: skip
    with Screen(stderr=True).working("Writing"):
        model = structure.export(result, options)
        try:
            write_atomically(target, sealed(model.text, MODEL, "**").encode("utf-8"))
        except SaveError as error:
            _refuse("-o", str(error))
    screen = Screen()
    screen.say(
        f"Wrote {target}: {model.shells:,} shells. Units: {UNITS[result.units].words}.\n"
        f"Combination: {name}."
    )
    for text in (*model.remarks, *model.warnings):
        screen.say(text, "yellow" * (text in model.warnings))
    say_verdict(screen, result)
    conclude(strict, result.verdict)
