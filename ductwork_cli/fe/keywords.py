"""The parts of the Abaqus input format that every model needs. CalculiX reads it too."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator, Mapping, Sequence
from itertools import count
from typing import NamedTuple

from ductwork_cli.mechanics.units import MM, NEWTON

from .mesh import Mesh


class Units(NamedTuple):
    """The size of each unit in inches and pounds."""

    words: str
    length: float
    force: float

    @property
    def stress(self) -> float:
        return self.force / self.length**2


UNITS = {"US": Units("in, lbf, psi", 1.0, 1.0), "SI": Units("mm, N, MPa", MM, NEWTON)}


def real_number(value: float) -> str:
    """CalculiX reads at most 20 characters, and tells a real from an integer by its point."""
    text = f"{value + 0.0:.10g}"
    return text if "." in text else f"{value + 0.0:.1f}" if "e" not in text else f"{value:.1e}"


def comment_lines(text: str) -> Iterator[str]:
    """Short lines with no control characters, so that a user's words cannot become a keyword."""
    printable = "".join(c if c.isprintable() else " " for c in text)
    return (f"** {line}" for line in textwrap.wrap(printable, 76))


def node_set(name: str, nodes: Sequence[int]) -> Iterator[str]:
    yield f"*NSET, NSET={name}"
    for start in range(0, len(nodes), 12):
        yield ", ".join(map(str, nodes[start : start + 12]))


def nodes_and_shells(mesh: Mesh, units: Units) -> Iterator[str]:
    """Shells count from 1, part by part."""
    yield "*NODE, NSET=NALL"
    for node, point in enumerate(mesh.points, 1):
        yield ", ".join(
            [str(node), *(real_number(round(x / units.length, 8)) for x in point.tolist())]
        )
    numbers = count(1)
    for part, shells in mesh.shells.items():
        yield f"*ELEMENT, TYPE=S8R, ELSET={part.name}"
        yield from (", ".join(map(str, (next(numbers), *nodes))) for nodes in shells)


def shell_sections(
    mesh: Mesh, moduli: Mapping[str, float], poisson: float, units: Units
) -> Iterator[str]:
    for name in dict.fromkeys(part.material for part in mesh.shells):
        yield f"*MATERIAL, NAME={name}"
        yield "*ELASTIC"
        yield f"{real_number(moduli[name] / units.stress)}, {real_number(poisson)}"
    for part in mesh.shells:
        yield f"*SHELL SECTION, ELSET={part.name}, MATERIAL={part.material}"
        yield real_number(part.thickness / units.length)
