"""A few interior bays of a duct, with their loads and supports, in pounds and inches."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.fe.keywords import Freedom
from ductwork_cli.fe.mesh import Mesh, Part
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.session import InputError, Problem

from .restraints import (
    NodalForces,
    Restraint,
    Tie,
    end_couple,
    in_plane,
    normal_to,
    plane_end,
    supports,
)
from .stiffeners import StiffenerMesh
from .struts import Springs, springs
from .walls import OUTWARD, NodeGrid, add_wall

MOST_PLATE_SHELLS = 200_000
BOW_RATIO = 4000  # the spacing over a wall's initial bow


@dataclass(frozen=True)
class DuctShellModel:
    """A shell model of a designed duct under one combination."""

    result: Result
    cases: Cases
    grid: NodeGrid
    mesh: Mesh
    pipes: list[Springs]
    moduli: dict[str, float]  # by material
    pressures: dict[Part, float]  # positive inward
    forces: NodalForces
    supports: list[Restraint]
    ties: list[Tie]  # there are some only if the far end is free
    moment: float  # the girder's; positive shortens the top


class WallLoad(NamedTuple):
    """The load on one wall, positive inward."""

    pressure: float  # on the plate, in psi
    line_load: float  # that reaches the stiffener directly, in lb/in


def wall_load(result: Result, cases: Cases, side: Side) -> WallLoad:
    """The load on one wall of an interior bay, in the one combination of `cases`."""
    loads = result.basis.loads
    ring = result.ring(RingKind.INTERMEDIATE)._replace(spacing=result.session.plate.spacing)
    spacing = ring.spacing[side]
    pressure = loads.plate_load(side, ring.thickness[side], spacing, cases)
    line_load = loads.stiffener_load(ring, side, cases) - pressure * spacing
    return WallLoad(float(value_of(pressure)), float(value_of(line_load)))


def midspan_moment(result: Result, cases: Cases) -> float:
    """The girder's moment under this combination's gravity load or net uplift; sagging is positive."""
    basis = result.basis
    load = basis.span.sagging_load(result.ring(RingKind.INTERMEDIATE), cases)
    return float(value_of(basis.actions.moment(load)))


def line_forces(mesh: Mesh, nodes: list[int], load: float) -> dict[int, float]:
    """The forces on a line of nodes under a uniform load, in lb/in.

    Each edge has three of the nodes, which share its load as 1 : 4 : 1.
    """
    forces: dict[int, float] = defaultdict(float)
    for first in range(0, len(nodes) - 1, 2):
        start, middle, end = nodes[first : first + 3]
        length = float(np.linalg.norm(mesh.point(end) - mesh.point(start)))
        for node, weight in ((start, 1), (middle, 4), (end, 1)):
            forces[node] += load * length * weight / 6
    return forces


def build(
    result: Result,
    cases: Cases,
    bays: int,
    density: int,
    free_ends: bool = False,
    moment: float = 0.0,
) -> DuctShellModel:
    """The model of some interior bays, under the one combination in `cases`.

    `density` is the even number of shells between stiffeners. `moment` is the girder's, and needs
    free ends.
    """
    session = result.session
    if not session.rectangular:
        message = "only a rectangular duct can be exported: opposite sides must be equal."
        raise InputError([Problem("duct.sides", message)])
    loads = [wall_load(result, cases, side) for side in Side]
    grid = NodeGrid(session, bays, density, _initial_bows(session, loads, moment))
    _refuse_if_too_large(grid)

    mesh = Mesh()
    pressures: dict[Part, float] = {}
    for side in Side:
        for part in add_wall(mesh, grid, side):
            pressures[part] = loads[side].pressure
    stiffeners = StiffenerMesh(mesh, grid, result.rings[RingKind.INTERMEDIATE])
    stiffeners.add()

    return DuctShellModel(
        result=result,
        cases=cases,
        grid=grid,
        mesh=mesh,
        pipes=list(springs(result, cases, stiffeners)),
        moduli=_moduli(result.basis, cases),
        pressures=pressures,
        forces=_nodal_forces(mesh, grid, loads, free_ends, moment),
        supports=supports(mesh, grid, free_ends),
        ties=plane_end(mesh, grid) if free_ends else [],
        moment=moment,
    )


def _initial_bows(session: Session, loads: Sequence[WallLoad], moment: float) -> list[float]:
    """Each wall's outward bow, the way that its pressure pushes it, if the girder has a moment.

    A flat wall would not show that the moment buckles it.
    """
    if not moment:
        return [0.0] * 4
    return [
        -np.sign(loads[side].pressure) * session.plate.spacing[side] / BOW_RATIO for side in Side
    ]


def _refuse_if_too_large(grid: NodeGrid) -> None:
    shells_in_a_row = sum(len(columns) - 1 for columns in grid.column_places)
    count = grid.rows * shells_in_a_row
    if count > MOST_PLATE_SHELLS:
        message = f"the plates would have {count:,} shells, over {MOST_PLATE_SHELLS:,}. Use less."
        raise InputError([Problem("--bays and --mesh", message)])


def _moduli(basis: Basis, cases: Cases) -> dict[str, float]:
    plate = float(value_of(basis.steel("plate", cases).E))
    stiffener = float(value_of(basis.steel("stiffeners", cases).E))
    return {"PLATE": plate, "STIFFENER": stiffener, "STIFFENER_HALF": stiffener / 2}


def _resultant(grid: NodeGrid, loads: Sequence[WallLoad]) -> np.ndarray:
    """The x, y and z of the sum of the loads on all four walls."""
    resultant = np.zeros(3)
    model_length = grid.z(grid.rows)
    for side in Side:
        spacing = grid.multiples[side] * grid.step
        mean_pressure = loads[side].pressure + loads[side].line_load / spacing
        resultant -= OUTWARD[side] * mean_pressure * grid.session.lengths[side] * model_length
    return resultant


def _nodal_forces(
    mesh: Mesh, grid: NodeGrid, loads: Sequence[WallLoad], free_ends: bool, moment: float
) -> NodalForces:
    """The stiffeners' line loads and, with free ends, the walls' shear and the girder's moment."""
    forces: NodalForces = defaultdict(float)

    def add_line_load(side: Side, row: int, direction: Freedom, load: float) -> None:
        for node, force in line_forces(mesh, grid.line_across(mesh, side, row), load).items():
            forces[node, direction] += force

    for side in Side:
        direction = normal_to(side)
        inward = -OUTWARD[side][direction.axis]
        for row in grid.stiffener_rows(side):
            add_line_load(
                side, row, direction, inward * loads[side].line_load * grid.share_in_model(row)
            )
    if not free_ends:
        return forces

    # In a whole duct the walls carry the rings' unbalanced load away as shear. Here each wall
    # balances half of the load that lies in its plane, evenly along its stiffeners.
    resultant = _resultant(grid, loads)
    for side in Side:
        direction = in_plane(side)
        shear = -resultant[direction.axis] / 2
        rows = grid.stiffener_rows(side)
        stiffener_count = sum(grid.share_in_model(row) for row in rows)
        for row in rows:
            load = shear * grid.share_in_model(row) / stiffener_count / grid.session.lengths[side]
            add_line_load(side, row, direction, load)
    forces.update(end_couple(mesh, grid, moment))
    return forces
