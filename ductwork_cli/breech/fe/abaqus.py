"""The model of an opening as text, in the Abaqus input format that CalculiX reads."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import chain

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

_MODES = 3


def divisor_remarks(model: BreechShellModel) -> list[str]:
    if model.divisor == 1:
        return []
    return [
        f"The buckling step has 1/{model.divisor} of the loads, so that CalculiX cannot miss the lowest "
        f"mode. Divide its factors by {model.divisor}."
    ]


def _header(model: BreechShellModel, units: Units) -> Iterator[str]:
    file, loads = model.file, model.loads
    members = f"Stiffeners: {file.stiffeners.section.name}. Ring girders: {file.ring_girders.section.name}."
    for text in (
        f"Ductwork {VERSION}: a shell model of a stack round its opening. Elastic, with small deflections.",
        f"Title: {file.title}",
        f"Units: {units.words}. x runs out through the opening, and z up from its middle.",
        f"Basis: {file.basis}",
        f"Combination: {model.case.name}",
        f"At z = 0: axial load {loads.axial / units.force:,.0f}, moment "
        f"{loads.moment / units.force / units.length:,.0f}, shear {loads.shear / units.force:,.0f}. "
        f"The wind blows towards {math.degrees(loads.direction):.1f} degrees from x.",
        "No stiffeners or ring girders." if model.bare else members,
        "The wall is corroded. Its base is pinned all round, and its top is kept round.",
        "Step 1 is static. Step 2 gives the factors on its loads at which the perfect, elastic "
        "shell buckles. A real one buckles sooner.",
        *divisor_remarks(model),
        "Left out: taper, the model's own weight, wind pressure on it, and loads from the duct.",
        "A licensed engineer must verify this model before its results are used.",
    ):
        yield from comment_lines(text)


def _structure(model: BreechShellModel, units: Units) -> Iterator[str]:
    yield from nodes_and_shells(model.mesh, units)
    yield from shell_sections(model.mesh, {"STEEL": model.file.stack.modulus}, POISSON, units)
    yield from node_set("BASE", model.base)
    yield from ("*BOUNDARY", "BASE, 1, 3", "*EQUATION")
    for tie in model.ties:
        yield str(len(tie))
        yield ", ".join(f"{node}, {freedom}, {real_number(x)}" for node, freedom, x in tie)


def _loads(model: BreechShellModel, units: Units, divisor: int = 1) -> Iterator[str]:
    yield "*CLOAD, OP=NEW"
    for node, force in model.forces.items():
        for freedom, part in enumerate(force.tolist(), 1):
            if part:
                yield f"{node}, {freedom}, {real_number(part / units.force / divisor)}"


def _steps(model: BreechShellModel, units: Units) -> Iterator[str]:
    yield from ("*STEP", "*STATIC", *_loads(model, units), "*NODE FILE", "U", "*EL FILE", "S")
    yield from ("*NODE PRINT, NSET=BASE, TOTALS=ONLY", "RF", "*END STEP")
    yield from ("*STEP", "*BUCKLE", str(_MODES), *_loads(model, units, model.divisor))
    yield from ("*NODE FILE", "U", "*END STEP")


def to_inp(model: BreechShellModel) -> str:
    units = UNITS[model.file.units]
    lines = chain(_header(model, units), _structure(model, units), _steps(model, units))
    return "".join(f"{line}\n" for line in lines)
