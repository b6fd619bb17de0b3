"""From the export command's options to a model's text, and what to say of it."""

from __future__ import annotations

from collections.abc import Iterator

from ductwork_cli.breech.rules import stack_cases
from ductwork_cli.breech.schema import BreechFile
from ductwork_cli.common.structures import Exported, ExportOptions
from ductwork_cli.session import InputError, Problem
from ductwork_cli.session.kinds import show, show_limit

from .abaqus import divisor_remarks, to_inp
from .model import BreechShellModel, build, least_base


def export(file: BreechFile, options: ExportOptions) -> Exported:
    """The model's text, with remarks and warnings. `file` has its opening and members filled in."""
    least = least_base(file, options.bare)
    if options.base is not None and options.base < least:
        size = show_limit(least, "length", file.units, up=True)
        message = f"leaves too little wall under the opening. Give {size} or more."
        raise InputError([Problem("--base", message)])

    cases = stack_cases(file.basis).combinations
    case = next(case for case in cases if case.name == options.combination)
    model = build(
        file,
        case,
        shear=options.shear,
        direction=options.direction,
        bare=options.bare,
        density=options.mesh,
        base=options.base,
    )
    loads = model.loads
    if not (loads.axial or loads.moment or loads.shear):
        message = (
            f"'{case.name}' puts no load on this stack. Choose another, or give the file its loads."
        )
        raise InputError([Problem("--combination", message)])

    return Exported(
        text=to_inp(model),
        shells=model.mesh.shell_count,
        remarks=(_loads_remark(model),),
        warnings=tuple(_warnings(model, options)),
    )


def _loads_remark(model: BreechShellModel) -> str:
    units = model.file.units
    axial = show(model.loads.axial, "force", units)
    moment = show(model.loads.moment, "moment", units)
    shear = show(model.loads.shear, "force", units)
    direction = show(model.loads.direction, "angle", units, digits=3)
    return (
        f"At the opening: {axial} down, a moment of {moment} and a shear of {shear}, towards "
        f"{direction}."
    )


def _warnings(model: BreechShellModel, options: ExportOptions) -> Iterator[str]:
    loads = model.loads
    top_height = model.wall.heights[-1]
    yield from divisor_remarks(model)
    if loads.moment and not loads.shear:
        yield "The model has no shear: give it with --shear."
    if loads.shear * top_height > loads.moment:
        yield "The shear is so large that the moment reverses within the model. Check --shear."
    if options.shear and not model.case.wind:
        yield "This combination has no wind, so --shear adds nothing."
    if options.bare:
        yield "The model is bare. The verdict below is that of the stiffened opening."
