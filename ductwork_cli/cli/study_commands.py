"""`ductwork optimize`, `rate` and `compare`."""

from pathlib import Path
from typing import Annotated, Any

import typer

from ductwork_cli.common.structures import DuctOptimum, duct_structure, read_duct, run, view_of
from ductwork_cli.report.screen import Screen
from ductwork_cli.report.terminal import show_closing, show_summary
from ductwork_cli.session import Document, InputError
from ductwork_cli.session.files.replacing import OPTIMUM, check_replaceable

from .app import File, Force, Json, Strict, app, output_path
from .outcome import conclude, print_json


def _text(metavar: str, help: str) -> Any:
    """A flag that takes text."""
    return typer.Option(metavar=metavar, help=help)


def _with_flags(session: Document, flags: dict[str, str | bool | None]) -> Any:
    """The session with the flags that were given. Each stands for its key under `optimize`."""
    answers = {f"optimize.{name}": value for name, value in flags.items() if value is not None}
    try:
        changed = session.with_answers(answers)
        faults = changed.faults(excused=duct_structure(session).PICKS)
    except InputError as error:  # a flag of another kind of duct
        faults = error.problems
    if faults:
        # A message names the flag that was typed, and not the key behind it.
        flag_of = {key: "--" + key.removeprefix("optimize.").replace("_", "-") for key in answers}
        raise InputError(p._replace(field=flag_of.get(p.field, p.field)) for p in faults)
    return changed


def _save_winner(optimum: DuctOptimum, target: Path, original_text: str) -> None:
    """Write it with the comments of the original file, unless nothing passes."""
    from ductwork_cli.session.files.saving import write_session

    screen = Screen(stderr=True)
    if not optimum.ok:
        screen.say(f"{target} was not written.")
        return
    write_session(target, optimum.session, original_text, OPTIMUM)
    screen.say(f"Saved {target}, the best so far." if optimum.stopped_early else f"Saved {target}.")


@app.command()
def optimize(
    file: File,
    save: Annotated[str | None, _text("OUT", "Write the winner as a session file.")] = None,
    objective: Annotated[
        str | None, _text("weight|cost", "Cost needs optimize.rates in FILE.")
    ] = None,
    free_all: Annotated[
        bool | None,
        typer.Option("--free-all/--hold", help="Choose families, corners, struts and bracing too."),
    ] = None,
    thickness: Annotated[str | None, _text("LIST", "Structural, such as '1/4; 5/16'.")] = None,
    one_thickness: Annotated[
        bool | None, typer.Option("--one-thickness/--by-side", help="Plate thickness all round.")
    ] = None,
    spacing: Annotated[str | None, _text("LIST", "Such as '36 to 72 by 3'.")] = None,
    end_spacing: Annotated[str | None, _text("LIST", "End spacings to try.")] = None,
    families: Annotated[str | None, _text("LIST", "WT, W, C, L, FB, MC, HSS or all.")] = None,
    corners: Annotated[str | None, _text("TYPE", "pinned, rigid or both.")] = None,
    bays_across: Annotated[
        str | None, _text("LIST", "Bays between struts, such as '1; 2; 3'.")
    ] = None,
    bays_high: Annotated[str | None, _text("LIST", "The same, up the height.")] = None,
    min_depth: Annotated[str | None, _text("SIZE", "Least nominal depth.")] = None,
    max_depth: Annotated[
        str | None, _text("SIZE", "Greatest nominal depth; usually 12 in.")
    ] = None,
    one_depth: Annotated[
        bool | None,
        typer.Option("--one-depth/--two-depths", help="For stiffeners and bearing rings."),
    ] = None,
    sections: Annotated[str | None, _text("LIST", "The stiffeners in stock.")] = None,
    angles: Annotated[str | None, _text("LIST", "The corner angles in stock.")] = None,
    as_json: Json = False,
    strict: Strict = False,
    force: Force = False,
) -> None:
    """Find the lightest or cheapest duct, from a design or from its inputs alone."""
    from ductwork_cli.common.views.search_words import progress_line

    flags = {
        "objective": objective,
        "free_all": free_all,
        "thickness": thickness,
        "one_thickness": one_thickness,
        "spacing": spacing,
        "end_spacing": end_spacing,
        "families": families,
        "corners": corners,
        "bays_across": bays_across,
        "bays_high": bays_high,
        "min_depth": min_depth,
        "max_depth": max_depth,
        "one_depth": one_depth,
        "sections": sections,
        "angles": angles,
    }
    target = output_path("--save", save, (".yaml", ".yml")) if save else None
    session = read_duct(file, lambda structure: structure.PICKS)
    structure = duct_structure(session)
    if target:
        # With --force, FILE itself may take the winner's picks.
        protected = session.named_paths() if force else session.paths()
        check_replaceable(target, OPTIMUM, protected, force)
    flagged = _with_flags(session, flags)
    with Screen(stderr=True).progress("Searching") as update:
        optimum = structure.optimize(flagged, progress_line(flagged, update))
    if as_json:
        print_json(optimum.to_dict())
    else:
        screen = Screen()
        screen.say(session.title or "Optimum", "bold")
        view = view_of(optimum.result)
        show_summary(screen, view)
        structure.show_optimum(screen, optimum)
        show_closing(screen, view)
    if target:
        _save_winner(optimum, target, session.text)
    conclude(strict, optimum.result.verdict)


@app.command()
def rate(file: File, as_json: Json = False, strict: Strict = False) -> None:
    """Find an existing duct's largest loads and thinnest plate."""
    session = read_duct(file)
    structure = duct_structure(session)
    with Screen(stderr=True).spinner("Rating"):
        rating = structure.rate(session)
    if as_json:
        print_json(rating.to_dict())
    else:
        structure.show_rating(Screen(), rating)
    conclude(strict, rating.result.verdict)


@app.command()
def compare(
    files: Annotated[
        list[str], typer.Argument(metavar="FILE FILE...", help="Sessions or samples.")
    ],
    as_json: Json = False,
    strict: Strict = False,
) -> None:
    """Set designs side by side: members, ratios and weight."""
    from ductwork_cli.common.views.comparison import show_comparison

    if len(files) < 2:
        raise InputError("Give two or more files to compare.")
    sessions = [read_duct(file) for file in files]  # so that bad input is refused before any work
    results = [run(session) for session in sessions]
    if as_json:
        print_json([result.to_dict() for result in results])
    else:
        show_comparison(Screen(), results)
    conclude(strict, *(result.verdict for result in results))
