"""A shell model of half a span, from its free end to midspan, for the first interior panel.

The duct has one spacing all round and no struts. Its end ring is like the others.
"""

from collections import defaultdict
from itertools import pairwise

import numpy as np

from ductwork_cli import Result
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.fe.calculix import CalculixSolution
from ductwork_cli.fe.mesh import Mesh, graded
from ductwork_cli.mechanics.sides import BOTTOM, TOP, WEBS
from ductwork_cli.rectangular.fe.model import DuctShellModel, line_forces, wall_load
from ductwork_cli.rectangular.fe.responses import SolvedWall
from ductwork_cli.rectangular.fe.restraints import ABOUT_X, ABOUT_Y, Restraint, X, Y, Z, in_plane
from ductwork_cli.rectangular.fe.stiffeners import StiffenerMesh
from ductwork_cli.rectangular.fe.walls import OUTWARD, NodeGrid, add_wall
from ductwork_cli.rectangular.rules.plate.free_walls import FreeWalls


class HalfSpan(NodeGrid):
    def __init__(self, result: Result) -> None:
        super().__init__(result.session, 1, 6)
        layout, half = result.layouts[TOP], result.session.duct.span / 2
        self.stations, self.end_panels = layout.stations(), layout.end_panels // 2
        self.places, self.ring_rows = [0.0], [0]
        for n, (start, end) in enumerate(pairwise(self.stations)):
            shells = 4 if n < self.end_panels - 1 else 8 if n == self.end_panels else 6
            self.places += [z for z in graded(start, end, shells)[1:] if z < half + 1e-6]
            self.ring_rows += [len(self.places) - 1] * (end < half + 1e-6)
        self.rows = len(self.places) - 1

    def z(self, row: int) -> float:
        return self.places[row]

    def stiffener_rows(self, side: int) -> list[int]:
        return self.ring_rows

    def share_in_model(self, row: int) -> float:
        return 0.5 if row == self.rows else 1.0

    def tributary(self, ring: int) -> float:
        width = self.stations[ring + 1] - self.stations[max(ring - 1, 0)]
        return width / 2 * self.share_in_model(self.ring_rows[ring])


def build(result: Result, cases: Cases) -> DuctShellModel:
    """The combination has no lateral load. The side walls take the reaction at the end ring."""
    session, grid, mesh = result.session, HalfSpan(result), Mesh()
    pressures, forces, reaction = {}, defaultdict(float), 0.0

    def spread(side: int, row: int, freedom: int, load: float) -> None:
        for node, force in line_forces(mesh, grid.line_across(mesh, side, row), load).items():
            forces[node, freedom] += force

    for side in range(4):
        pressure, line_load = wall_load(result, cases, side)
        pressures |= dict.fromkeys(add_wall(mesh, grid, side), pressure)
        on_rings, freedom = line_load / session.plate.spacing[side], in_plane((side + 1) % 4)
        for ring, row in enumerate(grid.ring_rows):
            spread(
                side, row, freedom, -OUTWARD[side][freedom - 1] * on_rings * grid.tributary(ring)
            )
        if side in (TOP, BOTTOM):
            reaction += OUTWARD[side][1] * (pressure + on_rings) * session.lengths[side]
    supports = []
    for side in WEBS:
        spread(side, 0, Y, reaction * session.duct.span / 4 / session.lengths[side])
    for side in range(4):
        middle = grid.node(mesh, side, grid.column(side, session.lengths[side] / 2), 0)
        midspan = grid.line_across(mesh, side, grid.rows)
        supports += [
            Restraint(f"END_{side}", [middle], Y if side in WEBS else X),
            Restraint(f"MIDSPAN_{side}", midspan, Z),
            Restraint(f"EDGE_{side}", midspan, ABOUT_Y if side in WEBS else ABOUT_X),
        ]
    StiffenerMesh(mesh, grid, result.rings["stiffeners"]).add()
    plate, steel = (float(result.basis.steel(p, cases).E) for p in ("plate", "stiffeners"))
    moduli = {"PLATE": plate, "STIFFENER": steel, "STIFFENER_HALF": steel / 2}
    return DuctShellModel(
        result, cases, grid, mesh, [], moduli, pressures, forces, supports, [], 0.0
    )


def modelled(model: DuctShellModel, solution: CalculixSolution, side: int) -> tuple[float, float]:
    """The stress and deflection of the first interior panel."""
    grid, wall = model.grid, SolvedWall(model, solution, side)
    start, end = grid.ring_rows[grid.end_panels : grid.end_panels + 2]
    middle = (start + end) // 2
    return wall.plate_stress(start, middle, end), wall.plate_deflection(middle, start, end)


@np.errstate(all="ignore")
def ours(model: DuctShellModel, side: int) -> tuple[float, float]:
    """The stress that the other panels are checked for, and this panel's own deflection, at the
    spacing as built."""
    walls, built = (
        FreeWalls(model.result.basis.plate.criteria),
        model.result.layouts[TOP].interior_spacing,
    )
    ring = model.result.ring("stiffeners")._replace(spacing=[built] * 4)
    (combination,) = model.cases
    at_midspan, near_support, first = (
        walls.responses(ring, model.cases.like([combination._replace(**place)]))[side].strip
        for place in ({"near_support": 0.0}, {"near_support": 1.0}, {"first_panel": 1.0})
    )
    stress = max(strip.membrane + strip.bending for strip in (at_midspan, near_support))
    return float(stress), float(first.deflection)
