"""The parts of the Abaqus input format that every model needs. CalculiX reads it too.

Each function gives lines of the file. It takes pounds and inches, and writes the file's `Units`.
"""

from __future__ import annotations

import textwrap
from collections.abc import Iterable, Iterator, Mapping, Sequence
from enum import IntEnum
from typing import NamedTuple

from ductwork_cli.mechanics.units import MM, NEWTON
from ductwork_cli.session.errors import without_controls

from .mesh import Mesh, Part

NEGLIGIBLE_FORCE = 1e-9  # pounds: what is left of a load that cancels
# Asks for displacements and stresses in the results file.
FIELD_OUTPUT = ("*NODE FILE", "U", "*EL FILE", "S")

_COMMENT_WIDTH = 76
_NODES_IN_A_LINE = 12


class Units(NamedTuple):
    """A file's system of units: its name, and the size of each unit in inches and pounds."""

    words: str
    length: float
    force: float

    @property
    def stress(self) -> float:
        return self.force / self.length**2


UNITS = {
    "US": Units("in, lbf, psi", length=1.0, force=1.0),
    "SI": Units("mm, N, MPa", length=MM, force=NEWTON),
}


class Freedom(IntEnum):
    """A node's degrees of freedom, as the format numbers them."""

    X = 1
    Y = 2
    Z = 3
    ABOUT_X = 4
    ABOUT_Y = 5
    ABOUT_Z = 6

    @property
    def axis(self) -> int:
        """The index of its axis in a vector."""
        return (self - 1) % 3


def real_number(value: float) -> str:
    """A number as CalculiX reads a real: in at most 20 characters, and with a decimal point."""
    value = value + 0.0  # turns -0.0 into 0.0
    text = f"{value:.10g}"
    if "." in text:
        return text
    if "e" in text:
        return f"{value:.1e}"
    return f"{value:.1f}"


def file_text(lines: Iterable[str]) -> str:
    return "".join(f"{line}\n" for line in lines)


def comment_lines(text: str) -> Iterator[str]:
    """Short lines with no control characters, so that a user's words cannot become a keyword."""
    printable = without_controls(text)
    for line in textwrap.wrap(printable, _COMMENT_WIDTH):
        yield f"** {line}"


def _numbers(numbers: Iterable[int]) -> str:
    return ", ".join(str(number) for number in numbers)


def node_set(name: str, nodes: Sequence[int]) -> Iterator[str]:
    yield f"*NSET, NSET={name}"
    for start in range(0, len(nodes), _NODES_IN_A_LINE):
        yield _numbers(nodes[start : start + _NODES_IN_A_LINE])


def node_lines(points: Iterable[Iterable[float]]) -> Iterator[str]:
    """The nodes, counted from 1. Their coordinates must already be in the file's units."""
    yield "*NODE, NSET=NALL"
    for node, point in enumerate(points, 1):
        coordinates = ", ".join(real_number(coordinate) for coordinate in point)
        yield f"{node}, {coordinates}"


def shell_lines(mesh: Mesh) -> Iterator[str]:
    """The shells, counted from 1, with a set for each part."""
    number = 0
    for part, shells in mesh.shells.items():
        yield f"*ELEMENT, TYPE=S8R, ELSET={part.name}"
        for nodes in shells:
            number += 1
            yield f"{number}, {_numbers(nodes)}"


def nodes_and_shells(mesh: Mesh, units: Units) -> Iterator[str]:
    """The whole mesh, with its coordinates rounded so that a zero is written as one."""

    def in_file_units(point: Sequence[float]) -> list[float]:
        return [round(coordinate / units.length, 8) for coordinate in point]

    yield from node_lines(in_file_units(point.tolist()) for point in mesh.points)
    yield from shell_lines(mesh)


def shell_sections(
    mesh: Mesh, moduli: Mapping[str, float], poisson: float, units: Units
) -> Iterator[str]:
    """The materials that the mesh uses, with their moduli by name, and each part's thickness."""
    for name in dict.fromkeys(part.material for part in mesh.shells):
        yield f"*MATERIAL, NAME={name}"
        yield "*ELASTIC"
        yield f"{real_number(moduli[name] / units.stress)}, {real_number(poisson)}"
    for part in mesh.shells:
        yield f"*SHELL SECTION, ELSET={part.name}, MATERIAL={part.material}"
        yield real_number(part.thickness / units.length)


def boundary_line(nodes: str | int, first: int, last: int) -> str:
    """A line under *BOUNDARY: it holds a node or a set in the freedoms from `first` to `last`."""
    return f"{nodes}, {first}, {last}"


def pressure_line(part: Part, pressure: float, units: Units) -> str:
    """A line under *DLOAD. A positive pressure acts along the shells' normal."""
    return f"{part.name}, P, {real_number(pressure / units.stress)}"


def force_line(node: int, freedom: int, force: float, units: Units) -> str:
    """A line under *CLOAD, for a force along an axis."""
    return f"{node}, {freedom}, {real_number(force / units.force)}"


def couple_line(node: int, freedom: int, couple: float, units: Units) -> str:
    """A line under *CLOAD, for a couple about an axis."""
    return f"{node}, {freedom}, {real_number(couple / units.force / units.length)}"


def total_force_output(set_name: str) -> Iterator[str]:
    """Asks for the total force on a set of nodes, which goes to the .dat file."""
    yield f"*NODE PRINT, NSET={set_name}, TOTALS=ONLY"
    yield "RF"
