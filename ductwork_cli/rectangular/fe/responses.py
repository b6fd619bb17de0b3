"""The same four responses of a side, from Ductwork and from a solved model, in pounds and inches."""

from typing import NamedTuple

import numpy as np

from ductwork_cli.fe.calculix import CalculixSolution
from ductwork_cli.fe.keywords import UNITS
from ductwork_cli.mechanics.beams import beam
from ductwork_cli.mechanics.plates.plate import Strip
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.rectangular.bases.rader.plate import PrintedStrips
from ductwork_cli.rectangular.rules.checks.analysis import Analysis
from ductwork_cli.rectangular.rules.parts.flexibility import with_twist
from ductwork_cli.rectangular.rules.parts.ring import Panel
from ductwork_cli.rectangular.rules.plate.free_walls import FreeWalls
from ductwork_cli.rectangular.rules.plate.walls import HeldWalls

from .model import DuctShellModel
from .walls import OUTWARD, TANGENTS

_NEAR = 0.02  # inches; the results file keeps six digits


class SideResponse(NamedTuple):
    """Magnitudes."""

    plate_stress: float
    plate_deflection: float
    stiffener_stress: float
    stiffener_deflection: float


def _strip(model: DuctShellModel, side: Side) -> Strip:
    """At midspan if the model has a moment, which must then be that one."""
    result, basis, (combination,) = model.result, model.result.basis, model.cases
    cases = model.cases.like([combination._replace(near_support=float(not model.moment))])
    ring, free = result.ring("stiffeners"), bool(model.ties)
    if isinstance(basis.plate, PrintedStrips) and not free:
        return basis.plate.strip(Panel(side, ring.thickness[side], ring.spacing[side], 0.0), cases)[
            1
        ]
    return (
        (FreeWalls if free else HeldWalls)(basis.plate.criteria).responses(ring, cases)[side].strip
    )


@np.errstate(all="ignore")
def ours(model: DuctShellModel, side: Side) -> SideResponse:
    """Under the model's loads, and so without the compression from the webs' tension field."""
    basis, ring, strip = model.result.basis, model.result.ring("stiffeners"), _strip(model, side)
    midspan = [model.cases.combinations[0]._replace(near_support=0.0)]
    solved = Analysis(basis, ring, model.cases.like(midspan, strength=True))
    member, section = solved.members[side], solved.members[side].section
    forces = solved.forces(side)
    bending = max(forces.sag, forces.hog) * section.centroid / section.inertia
    stress = abs(forces.axial) / section.area + bending  # as the checks add them
    in_1986 = model.cases.strength and model.cases.service
    if not in_1986:
        solved = Analysis(basis, ring, model.cases.like(midspan, strength=False, service=True))
    stiffness = member.steel.E * section.inertia
    sag = beam.largest_deflection(solved.bent[side], stiffness, solved.euler_ratios[side])
    sag = sag if in_1986 else with_twist(member.shape, sag)
    values = (strip.membrane + strip.bending, strip.deflection, stress, sag)
    return SideResponse(*(float(np.abs(value).max()) for value in values))


class SolvedWall:
    """One wall of a solved model. Rows run along the duct, and columns across the wall."""

    def __init__(self, model: DuctShellModel, solution: CalculixSolution, side: Side) -> None:
        self.grid, self.solution, self.side = model.grid, solution, side
        session = model.result.session
        self.units, self.face = UNITS[session.units], session.plate.thickness[side] / 2
        self.stations, self.length = np.array(model.grid.across[side]), session.lengths[side]
        first, last = model.grid.legs(side)
        # Beside the corners the angle ends in a step and the flange turns, which no check follows.
        start, end = max(first, 0.1 * self.length), self.length - max(last, 0.1 * self.length)
        self.clear = [n for n, x in enumerate(self.stations) if start - 1e-6 < x < end + 1e-6]

    def _nodes(self, column: int, row: int, height: float) -> np.ndarray:
        point = self.grid.point(self.side, column, row) + height * OUTWARD[self.side]
        return self.solution.at(point / self.units.length, _NEAR / self.units.length)

    def stress(self, column: int, row: int, height: float, component: int) -> float:
        nodes = self._nodes(column, row, height)
        return abs(self.solution.stress[nodes, component].mean()) * self.units.stress

    def moved(self, column: int, row: int, height: float | None = None) -> float:
        faces = [self._nodes(column, row, sign * (height or self.face)) for sign in (1, -1)]
        movement = self.solution.displacement[np.concatenate(faces)].mean(axis=0)
        return movement @ OUTWARD[self.side] * self.units.length

    def plate_stress(self, *rows: int) -> float:
        heights = self.face, -self.face
        return max(self.stress(n, row, h, 2) for n in self.clear for row in rows for h in heights)

    def plate_deflection(self, row: int, *rings: int) -> float:
        return max(
            abs(self.moved(n, row) - np.mean([self.moved(n, ring) for ring in rings]))
            for n in self.clear
        )


def modelled(model: DuctShellModel, solution: CalculixSolution, side: Side) -> SideResponse:
    """At the ring nearest the middle of the model, and in the worse of the bays beside it."""
    grid, session, wall = model.grid, model.result.session, SolvedWall(model, solution, side)
    ring = grid.bay_rows // 2 + grid.bays // 2 * grid.bay_rows
    mid_bays = [ring + sign * grid.multiples[side] * grid.density // 2 for sign in (1, -1)]
    ends = [
        wall.moved(column, ring, wall.face + session.corner_angles[corner % 4].tw / 2)
        for column, corner in ((0, side), (len(wall.stations) - 1, side + 1))
    ]
    chord = np.interp(wall.stations, (0, wall.length), ends)
    outer = wall.face + model.result.rings["stiffeners"][side].d
    # A strut is a force on one node, where the stress grows without end as the mesh is refined.
    struts = [grid.column(side, place) for place in grid.strut_places(side)]
    along = int(np.abs(TANGENTS[side]).argmax())
    return SideResponse(
        wall.plate_stress(ring, *mid_bays),
        max(wall.plate_deflection(row, ring) for row in mid_bays),
        max(wall.stress(n, ring, outer, along) for n in wall.clear if n not in struts),
        max(abs(wall.moved(n, ring) - chord[n]) for n in wall.clear),
    )
