"""From the export command's options to a model's text, and what to say of it."""

from __future__ import annotations

from ductwork_cli.breech.rules import stack_cases
from ductwork_cli.breech.schema import BreechFile
from ductwork_cli.common.structures import Exported, ExportOptions
from ductwork_cli.session import InputError, Problem
from ductwork_cli.session.kinds import show, show_limit

from .abaqus import divisor_remarks, to_inp
from .model import build, least_base


def export(file: BreechFile, options: ExportOptions) -> Exported:
    """`file` has its opening and members filled in."""
    units, least = file.units, least_base(file, options.bare)
    if options.base is not None and options.base < least:
        size = show_limit(least, "length", units, up=True)
        message = f"leaves too little wall under the opening. Give {size} or more."
        raise InputError([Problem("--base", message)])
    case = next(x for x in stack_cases(file.basis).combinations if x.name == options.combination)
    model = build(
        file, case, shear=options.shear, direction=options.direction, bare=options.bare,
        density=options.mesh, base=options.base,
    )  # fmt: skip
    axial, moment, shear, direction = model.loads
    if not (axial or moment or shear):
        message = (
            f"'{case.name}' puts no load on this stack. Choose another, or give the file its loads."
        )
        raise InputError([Problem("--combination", message)])
    remarks = [
        f"At the opening: {show(axial, 'force', units)} down, a moment of {show(moment, 'moment', units)} "
        f"and a shear of {show(shear, 'force', units)}, towards {show(direction, 'angle', units, 3)}."
    ]
    warnings = divisor_remarks(model)
    if moment and not shear:
        warnings.append("The model has no shear: give it with --shear.")
    if shear * model.wall.heights[-1] > moment:
        warnings.append(
            "The shear is so large that the moment reverses within the model. Check --shear."
        )
    if options.shear and not case.wind:
        warnings.append("This combination has no wind, so --shear adds nothing.")
    if options.bare:
        warnings.append("The model is bare. The verdict below is that of the stiffened opening.")
    return Exported(to_inp(model), model.mesh.shell_count, tuple(remarks), tuple(warnings))
