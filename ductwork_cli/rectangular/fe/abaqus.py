"""A model as text, in the Abaqus input format that CalculiX reads."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count

from ductwork_cli.fe.keywords import (
    UNITS,
    Units,
    comment_lines,
    node_set,
    nodes_and_shells,
    real_number,
    shell_sections,
)
from ductwork_cli.session import SIDES
from ductwork_cli.version import VERSION

from .model import BOW_RATIO, DuctShellModel
from .restraints import Z

_SLIGHT = 1e-9  # pounds: what is left of a load that cancels


def _header(model: DuctShellModel, units: Units) -> Iterator[str]:
    result, grid = model.result, model.grid
    shapes = (f"{s} {x.name}" for s, x in zip(SIDES, result.rings["stiffeners"], strict=True))
    pipes = [f"{role} {pipe.name}" for role, pipe in result.pipes["stiffeners"].items()]
    ends = (
        "The ends are planes of symmetry, and are held apart. The middle line of each wall is held "
        "in the wall's plane, across the duct."
    )
    if model.ties:
        ends = (
            "The ends stay plane. The far one is free to draw in and to turn, and carries a girder "
            f"moment of {model.moment / units.force / units.length:,.0f}, positive if it shortens "
            "the top. The walls take each ring's unbalanced load as forces in their own planes, so "
            "the supports, at the first ring, carry almost nothing."
        )
    if model.moment:
        ends += f" Alternate bays are bowed in and out by the spacing over {BOW_RATIO}."
    for text in (
        f"Ductwork {VERSION}: a shell model of interior bays. Elastic, with large deflections.",
        f"Title: {result.session.title}",
        f"Units: {units.words}. x runs to the right, y up and z along the duct.",
        f"Basis: {result.session.basis}",
        f"Combination: {model.cases.combinations[0].name}",
        f"Stiffeners: {', '.join(shapes)}; {result.session.stiffeners.corners} corners.",
        f"Pipes, as axial springs of the corroded section: {', '.join(pipes) or 'none'}.",
        f"Bays: {grid.bays}. Shells between stiffeners: {grid.density}.",
        "Thickness is without the corrosion allowance. Moduli are at the gas's temperature.",
        ends,
        "Left out: the girder's shear, the compression that its tension field puts "
        "in the side stiffeners near a support, end panels, yield and other imperfections.",
        "The RF totals in the .dat file are not the reactions alone: they include the loads "
        "applied at the supported nodes.",
        "A licensed engineer must verify this model before its results are used.",
    ):
        yield from comment_lines(text)


def _structure(model: DuctShellModel, units: Units) -> Iterator[str]:
    mesh, numbers = model.mesh, count(model.mesh.shell_count + 1)
    yield from nodes_and_shells(mesh, units)
    for pipes in model.pipes:
        yield f"*ELEMENT, TYPE=SPRINGA, ELSET={pipes.name}"
        yield from (f"{next(numbers)}, {one}, {other}" for one, other in pipes.ends)
        yield f"*SPRING, ELSET={pipes.name}"
        yield ""  # the line for degrees of freedom, which an axial spring does not have
        yield real_number(pipes.stiffness * units.length / units.force)
    yield from shell_sections(mesh, model.moduli, model.result.session.plate.poisson, units)


def _restraints(model: DuctShellModel) -> Iterator[str]:
    for support in model.supports:
        yield from node_set(support.name, support.nodes)
    yield "*BOUNDARY"
    yield from (f"{name}, {freedom}, {freedom}" for name, _, freedom in model.supports)
    if model.ties:
        yield "*EQUATION"
    for tie in model.ties:
        yield str(len(tie))
        yield ", ".join(f"{node}, {Z}, {real_number(factor)}" for node, factor in tie)


def _step(model: DuctShellModel, units: Units) -> Iterator[str]:
    yield "*STEP, NLGEOM, INC=200"
    yield "*STATIC"
    yield "0.25, 1.0, 0.0001, 1.0"
    yield "*DLOAD"
    for part, pressure in model.pressures.items():  # P acts along the normal, which is outward
        yield f"{part.name}, P, {real_number(-pressure / units.stress)}"
    if forces := {key: force for key, force in model.forces.items() if abs(force) > _SLIGHT}:
        yield "*CLOAD"
        for (node, freedom), force in forces.items():
            yield f"{node}, {freedom}, {real_number(force / units.force)}"
    yield from ("*NODE FILE", "U", "*EL FILE", "S")
    for support in model.supports:
        if support.freedom <= Z:
            yield from (f"*NODE PRINT, NSET={support.name}, TOTALS=ONLY", "RF")
    yield "*END STEP"


def to_inp(model: DuctShellModel) -> str:
    units = UNITS[model.result.session.units]
    parts = (
        _header(model, units),
        _structure(model, units),
        _restraints(model),
        _step(model, units),
    )
    return "".join(f"{line}\n" for lines in parts for line in lines)
