"""`ductwork export`."""

from pathlib import Path
from typing import Annotated, NoReturn

import typer

from ductwork_cli.common.structures import Exported, ExportOptions, read_exportable
from ductwork_cli.report.screen import Screen
from ductwork_cli.report.terminal import say_verdict
from ductwork_cli.session import InputError, Problem
from ductwork_cli.session.fields import Context, Quantity
from ductwork_cli.session.files.replacing import MODEL, check_replaceable, sealed
from ductwork_cli.session.files.saving import SaveError, write_atomically

from .app import File, Force, Strict, app, option_value, output_path
from .outcome import conclude

# The flags are read as fields, which need no label or help here.
_BAYS = Quantity("", "", "number", (1, 20), whole=True)
_MESH = Quantity("", "", "number", (2, 48), whole=True)
_MOMENT = Quantity("", "", "moment", (-1e7, 1e7))
_SHEAR = Quantity("", "", "force", (0, 1e5))
_DIRECTION = Quantity("", "", "angle", (-360, 360))
_BASE = Quantity("", "", "length", (0, 500))


def _refuse(flag: str, message: str) -> NoReturn:
    raise InputError([Problem(flag, message)]) from None


def _quantity(flag: str, field: Quantity, text: str | None, context: Context) -> float | None:
    """The value of a flag, or None if it was not given."""
    return None if text is None else option_value(flag, field, text, context)


def _end_moment(text: str | None, context: Context) -> float | None:
    """The value of --moment, as `ExportOptions` takes it."""
    if text is None:
        return 0.0
    if text.strip().lower() == "midspan":
        return None
    return _quantity("--moment", _MOMENT, text, context)


def _list_combinations(file: str) -> None:
    structure, session = read_exportable(file)
    names, default = structure.combinations(structure.run(session))
    for number, name in enumerate(names, start=1):
        mark = "  (default)" if name == default else ""
        print(f"{number:>4}  {name}{mark}")


def _combination_name(typed: str | None, names: list[str], governing: str) -> str:
    """The whole name of the combination that --combination stands for."""
    from ductwork_cli.fe.combination_names import name_among

    if typed is None:
        return governing
    try:
        return name_among(names, typed)
    except ValueError as error:
        _refuse("--combination", str(error))


def _say_what_was_written(model: Exported, target: Path, combination: str, units: str) -> None:
    from ductwork_cli.fe.keywords import UNITS

    screen = Screen()
    screen.say(
        f"Wrote {target}: {model.shells:,} shells. Units: {UNITS[units].words}.\n"
        f"Combination: {combination}."
    )
    for text in model.remarks:
        screen.say(text)
    for text in model.warnings:
        screen.say(text, "yellow")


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
    if listing:
        if output is not None:
            _refuse("--list", "writes no file. Give it or -o, not both.")
        _list_combinations(file)
        return
    if output is None:
        _refuse("-o", "is missing. Name the file to write, as in -o duct.inp.")
    target = output_path("-o", output, (".inp",))
    bay_count = None if bays is None else int(option_value("--bays", _BAYS, bays, Context()))
    density = int(option_value("--mesh", _MESH, mesh, Context()))

    structure, session = read_exportable(file)
    is_given = {
        "--bays": bays is not None,
        "--free-ends": free_ends,
        "--moment": moment is not None,
        "--shear": shear is not None,
        "--direction": direction is not None,
        "--bare": bare,
        "--base": base is not None,
    }
    for flag, given in is_given.items():
        if given and flag not in structure.EXPORT_FLAGS:
            _refuse(flag, f"does not apply to a {session.NOUN}. Leave it out.")
    if density % 2 and "--bays" in structure.EXPORT_FLAGS:
        _refuse("--mesh", f"must be even, so that nodes lie at mid-bay. Try {density + 1}.")
    if moment is not None and not free_ends:
        _refuse("--moment", "needs an end that can turn. Give --free-ends too.")
    check_replaceable(target, MODEL, session.paths(), force)

    result = structure.run(session)
    names, governing = structure.combinations(result)
    options = ExportOptions(
        combination=_combination_name(combination, names, governing),
        mesh=density,
        bays=bay_count,
        free_ends=free_ends,
        moment=_end_moment(moment, session.context),
        shear=_quantity("--shear", _SHEAR, shear, session.context) or 0.0,
        direction=_quantity("--direction", _DIRECTION, direction, session.context),
        bare=bare,
        base=_quantity("--base", _BASE, base, session.context),
    )
    with Screen(stderr=True).spinner("Writing"):
        model = structure.export(result, options)
        try:
            write_atomically(target, sealed(model.text, MODEL, "**").encode("utf-8"))
        except SaveError as error:
            _refuse("-o", str(error))
    _say_what_was_written(model, target, options.combination, result.units)
    say_verdict(Screen(), result)
    conclude(strict, result.verdict)
