"""The model of an opening as text, in the Abaqus input format that CalculiX reads."""

from __future__ import annotations

import math
from collections.abc import Iterator

from ductwork_cli.fe.keywords import (
    UNITS,
    Units,
    comment_lines,
    node_set,
    nodes_and_shells,
    real_number,
    shell_sections,
)
from ductwork_cli.mechanics.steel import POISSON
from ductwork_cli.version import VERSION

from .model import BreechShellModel

_BUCKLING_MODES = 3


def divisor_remarks(model: BreechShellModel) -> list[str]:
    """What the reader must be told if the buckling step has only a part of the loads."""
    if model.divisor == 1:
        return []
    return [
        f"The buckling step has 1/{model.divisor} of the loads, so that CalculiX cannot miss the "
        f"lowest mode. Divide its factors by {model.divisor}."
    ]


def _header(model: BreechShellModel, units: Units) -> Iterator[str]:
    file = model.file
    axial = model.loads.axial / units.force
    moment = model.loads.moment / units.force / units.length
    shear = model.loads.shear / units.force
    direction = math.degrees(model.loads.direction)
    if model.bare:
        members = "No stiffeners or ring girders."
    else:
        members = (
            f"Stiffeners: {file.stiffeners.section.name}. "
            f"Ring girders: {file.ring_girders.section.name}."
        )

    paragraphs = [
        f"Ductwork {VERSION}: a shell model of a stack round its opening. Elastic, with small "
        "deflections.",
        f"Title: {file.title}",
        f"Units: {units.words}. x runs out through the opening, and z up from its middle.",
        f"Basis: {file.basis}",
        f"Combination: {model.case.name}",
        f"At z = 0: axial load {axial:,.0f}, moment {moment:,.0f}, shear {shear:,.0f}. "
        f"The wind blows towards {direction:.1f} degrees from x.",
        members,
        "The wall is corroded. Its base is pinned all round, and its top is kept round.",
        "Step 1 is static. Step 2 gives the factors on its loads at which the perfect, elastic "
        "shell buckles. A real one buckles sooner.",
        *divisor_remarks(model),
        "Left out: taper, the model's own weight, wind pressure on it, and loads from the duct.",
        "A licensed engineer must verify this model before its results are used.",
    ]
    for paragraph in paragraphs:
        yield from comment_lines(paragraph)


def _structure(model: BreechShellModel, units: Units) -> Iterator[str]:
    yield from nodes_and_shells(model.mesh, units)
    yield from shell_sections(model.mesh, {"STEEL": model.file.stack.modulus}, POISSON, units)
    yield from node_set("BASE", model.base)
    yield "*BOUNDARY"
    yield "BASE, 1, 3"  # held in x, y and z
    yield "*EQUATION"
    for tie in model.ties:
        yield str(len(tie))
        yield ", ".join(f"{term.node}, {term.freedom}, {real_number(term.factor)}" for term in tie)


def _loads(model: BreechShellModel, units: Units, divisor: int) -> Iterator[str]:
    yield "*CLOAD, OP=NEW"
    for node, force in model.forces.items():
        for freedom, component in enumerate(force.tolist(), 1):
            if component:
                yield f"{node}, {freedom}, {real_number(component / units.force / divisor)}"


def _static_step(model: BreechShellModel, units: Units) -> Iterator[str]:
    yield from ("*STEP", "*STATIC")
    yield from _loads(model, units, divisor=1)
    yield from ("*NODE FILE", "U")  # displacements
    yield from ("*EL FILE", "S")  # stresses
    yield from ("*NODE PRINT, NSET=BASE, TOTALS=ONLY", "RF")  # the total reaction
    yield "*END STEP"


def _buckling_step(model: BreechShellModel, units: Units) -> Iterator[str]:
    yield from ("*STEP", "*BUCKLE", str(_BUCKLING_MODES))
    yield from _loads(model, units, divisor=model.divisor)
    yield from ("*NODE FILE", "U")
    yield "*END STEP"


def to_inp(model: BreechShellModel) -> str:
    """The whole input file, in the units of the opening's own file."""
    units = UNITS[model.file.units]
    lines = [
        *_header(model, units),
        *_structure(model, units),
        *_static_step(model, units),
        *_buckling_step(model, units),
    ]
    return "".join(f"{line}\n" for line in lines)
