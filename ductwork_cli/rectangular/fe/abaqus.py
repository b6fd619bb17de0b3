"""A model as text, in the Abaqus input format that CalculiX reads."""

from __future__ import annotations

from collections.abc import Iterator

from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.fe import keywords
from ductwork_cli.fe.keywords import Freedom, Units, real_number
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.session import SIDES
from ductwork_cli.version import VERSION

from .model import BOW_RATIO, DuctShellModel


def to_inp(model: DuctShellModel) -> str:
    """The text of the input file, in the session's units."""
    units = keywords.UNITS[model.result.session.units]
    lines = [
        *_header(model, units),
        *_structure(model, units),
        *_restraints(model),
        *_step(model, units),
    ]
    return keywords.file_text(lines)


def _ends_in_words(model: DuctShellModel, units: Units) -> str:
    if model.ties:
        words = (
            "The ends stay plane. The far one is free to draw in and to turn, and carries a girder "
            f"moment of {model.moment / units.force / units.length:,.0f}, positive if it shortens "
            "the top. The walls take each ring's unbalanced load as forces in their own planes, so "
            "the supports, at the first ring, carry almost nothing."
        )
    else:
        words = (
            "The ends are planes of symmetry, and are held apart. The middle line of each wall is "
            "held in the wall's plane, across the duct."
        )
    if model.moment:
        words += f" Alternate bays are bowed in and out by the spacing over {BOW_RATIO}."
    return words


def _header(model: DuctShellModel, units: Units) -> Iterator[str]:
    result = model.result
    grid = model.grid
    shapes = result.rings[RingKind.INTERMEDIATE]
    stiffeners = [f"{SIDES[side]} {shapes[side].name}" for side in Side]
    pipes = [f"{role} {pipe.name}" for role, pipe in result.pipes[RingKind.INTERMEDIATE].items()]
    paragraphs = (
        f"Ductwork {VERSION}: a shell model of interior bays. Elastic, with large deflections.",
        f"Title: {result.session.title}",
        f"Units: {units.words}. x runs to the right, y up and z along the duct.",
        f"Basis: {result.session.basis}",
        f"Combination: {model.cases.combinations[0].name}",
        f"Stiffeners: {', '.join(stiffeners)}; {result.session.stiffeners.corners} corners.",
        f"Pipes, as axial springs of the corroded section: {', '.join(pipes) or 'none'}.",
        f"Bays: {grid.bays}. Shells between stiffeners: {grid.density}.",
        "Thickness is without the corrosion allowance. Moduli are at the gas's temperature.",
        _ends_in_words(model, units),
        "Left out: the girder's shear, the compression that its tension field puts "
        "in the side stiffeners near a support, end panels, yield and other imperfections.",
        "The RF totals in the .dat file are not the reactions alone: they include the loads "
        "applied at the supported nodes.",
        "A licensed engineer must verify this model before its results are used.",
    )
    for paragraph in paragraphs:
        yield from keywords.comment_lines(paragraph)


def _structure(model: DuctShellModel, units: Units) -> Iterator[str]:
    yield from keywords.nodes_and_shells(model.mesh, units)
    element = model.mesh.shell_count  # the springs are numbered on from the shells
    for springs in model.pipes:
        yield f"*ELEMENT, TYPE=SPRINGA, ELSET={springs.name}"
        for start, end in springs.ends:
            element += 1
            yield f"{element}, {start}, {end}"
        yield f"*SPRING, ELSET={springs.name}"
        yield ""  # the line for degrees of freedom, which an axial spring does not have
        yield real_number(springs.stiffness * units.length / units.force)
    poisson = model.result.session.plate.poisson
    yield from keywords.shell_sections(model.mesh, model.moduli, poisson, units)


def _restraints(model: DuctShellModel) -> Iterator[str]:
    for support in model.supports:
        yield from keywords.node_set(support.name, support.nodes)
    yield "*BOUNDARY"
    for support in model.supports:
        yield keywords.boundary_line(support.name, support.freedom, support.freedom)
    if model.ties:
        yield "*EQUATION"
    for tie in model.ties:
        yield str(len(tie))
        yield ", ".join(f"{node}, {Freedom.Z}, {real_number(factor)}" for node, factor in tie)


def _loads(model: DuctShellModel, units: Units) -> Iterator[str]:
    yield "*DLOAD"
    for part, inward_pressure in model.pressures.items():
        yield keywords.pressure_line(part, -inward_pressure, units)  # the normals point outward

    force_lines = []
    for (node, freedom), force in model.forces.items():
        if abs(force) > keywords.NEGLIGIBLE_FORCE:
            force_lines.append(keywords.force_line(node, freedom, force, units))
    if force_lines:
        yield "*CLOAD"
        yield from force_lines


def _step(model: DuctShellModel, units: Units) -> Iterator[str]:
    """One static step with large deflections."""
    yield "*STEP, NLGEOM, INC=200"
    yield "*STATIC"
    yield "0.25, 1.0, 0.0001, 1.0"  # the first increment, the whole load, the least and the most
    yield from _loads(model, units)
    yield from keywords.FIELD_OUTPUT
    for support in model.supports:
        if support.freedom in (Freedom.X, Freedom.Y, Freedom.Z):
            yield from keywords.total_force_output(support.name)
    yield "*END STEP"
