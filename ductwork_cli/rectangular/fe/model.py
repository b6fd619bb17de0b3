"""A few interior bays of a duct, with their loads and supports, in pounds and inches."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.fe.mesh import Mesh, Part
from ductwork_cli.mechanics.sides import BOTTOM, TOP, Side
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.session import InputError, Problem

from .restraints import Restraint, Tie, X, Y, end_couple, in_plane, plane_end, supports
from .stiffeners import StiffenerMesh
from .struts import Springs, springs
from .walls import OUTWARD, NodeGrid, add_wall

MOST_PLATE_SHELLS = 200_000
BOW_RATIO = 4000  # the spacing over a wall's initial bow


@dataclass(frozen=True)
class DuctShellModel:
    """Pressure is positive inward. There are `ties` only if the far end is free."""

    result: Result
    cases: Cases
    grid: NodeGrid
    mesh: Mesh
    pipes: list[Springs]
    moduli: dict[str, float]
    pressures: dict[Part, float]
    forces: dict[tuple[int, int], float]  # by node and degree of freedom
    supports: list[Restraint]
    ties: list[Tie]
    moment: float


def side_loads(result: Result, cases: Cases, side: Side) -> tuple[float, float]:
    """The pressure on the plate, and the line load that reaches the stiffener directly."""
    session, basis = result.session, result.basis
    ring = result.ring("stiffeners")._replace(spacing=session.plate.spacing)
    spacing = ring.spacing[side]
    pressure = basis.loads.plate_load(side, ring.thickness[side], spacing, cases)
    direct = basis.loads.stiffener_load(ring, side, cases) - pressure * spacing
    return float(value_of(pressure)), float(value_of(direct))


def midspan_moment(result: Result, cases: Cases) -> float:
    """Under this combination's gravity load, or its net uplift."""
    basis, ring = result.basis, result.ring("stiffeners")
    load = basis.span.sagging_load(ring, cases)
    return float(value_of(basis.actions.moment(load)))


def line_forces(mesh: Mesh, nodes: list[int], load: float) -> dict[int, float]:
    """A quadratic edge shares a uniform load among its nodes as 1 : 4 : 1."""
    forces: dict[int, float] = defaultdict(float)
    for n in range(0, len(nodes) - 1, 2):
        length = float(np.linalg.norm(mesh.point(nodes[n + 2]) - mesh.point(nodes[n])))
        for node, weight in zip(nodes[n : n + 3], (1, 4, 1), strict=True):
            forces[node] += load * length * weight / 6
    return forces


def _web_shear(
    mesh: Mesh, grid: NodeGrid, side: Side, load: float
) -> Iterator[tuple[tuple[int, int], float]]:
    """This wall takes `load` from its rings, evenly along each, and carries it off as shear."""
    rows, length = grid.stiffener_rows(side), grid.session.lengths[side]
    for row in rows:
        each = load * grid.share(row) / sum(map(grid.share, rows)) / length
        for node, force in line_forces(mesh, grid.line_across(mesh, side, row), each).items():
            yield (node, in_plane(side)), force


def build(
    result: Result,
    cases: Cases,
    bays: int,
    density: int,
    free_ends: bool = False,
    moment: float = 0.0,
) -> DuctShellModel:
    """`cases` holds one combination; `density` is the even number of shells between stiffeners.
    `moment` is the girder's, and needs free ends."""
    basis = result.basis
    if not basis.session.rectangular:
        raise InputError(
            [
                Problem(
                    "duct.sides",
                    "only a rectangular duct can be exported: opposite sides must be equal.",
                )
            ]
        )
    loads = [side_loads(result, cases, side) for side in Side]
    # A flat wall would not show that the girder's moment buckles it.
    bows = [
        -np.sign(pressure) * bool(moment) * spacing / BOW_RATIO
        for (pressure, _), spacing in zip(loads, result.session.plate.spacing, strict=True)
    ]
    grid, mesh = NodeGrid(result.session, bays, density, bows), Mesh()
    if (count := grid.rows * sum(len(line) - 1 for line in grid.across)) > MOST_PLATE_SHELLS:
        message = f"the plates would have {count:,} shells, over {MOST_PLATE_SHELLS:,}. Use less."
        raise InputError([Problem("--bays and --mesh", message)])
    pressures: dict[Part, float] = {}
    forces: dict[tuple[int, int], float] = defaultdict(float)
    unbalanced = np.zeros(3)
    for side, (pressure, line_load) in enumerate(loads):
        pressures |= dict.fromkeys(add_wall(mesh, grid, side), pressure)
        freedom = Y if side in (TOP, BOTTOM) else X
        spread = pressure + line_load / (grid.multiples[side] * grid.step)
        unbalanced -= OUTWARD[side] * spread * result.session.lengths[side] * grid.z(grid.rows)
        for row in grid.stiffener_rows(side):
            load = -OUTWARD[side][freedom - 1] * line_load * grid.share(row)
            for node, force in line_forces(mesh, grid.line_across(mesh, side, row), load).items():
                forces[node, freedom] += force
    if free_ends:
        for side in Side:
            for key, force in _web_shear(mesh, grid, side, -unbalanced[in_plane(side) - 1] / 2):
                forces[key] += force
        forces |= end_couple(mesh, grid, moment)
    rings = StiffenerMesh(mesh, grid, result.rings["stiffeners"])
    rings.add()
    plate, steel = (float(value_of(basis.steel(part, cases).E)) for part in ("plate", "stiffeners"))
    moduli = {"PLATE": plate, "STIFFENER": steel, "STIFFENER_HALF": steel / 2}
    pipes = list(springs(result, cases, rings))
    return DuctShellModel(
        result,
        cases,
        grid,
        mesh,
        pipes,
        moduli,
        pressures,
        forces,
        supports(mesh, grid, free_ends),
        plane_end(mesh, grid) if free_ends else [],
        moment,
    )
