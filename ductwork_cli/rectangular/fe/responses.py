"""The same four responses of a side, from Ductwork and from a solved model, in pounds and inches."""

from typing import NamedTuple

import numpy as np

from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.fe.calculix import CalculixSolution
from ductwork_cli.fe.keywords import UNITS
from ductwork_cli.mechanics.beams import beam
from ductwork_cli.mechanics.plates.plate import Strip
from ductwork_cli.mechanics.sides import Side, next_side
from ductwork_cli.mechanics.terms import Num, maximum, value_of
from ductwork_cli.rectangular.bases.rader.plate import PrintedStrips
from ductwork_cli.rectangular.rules.checks.analysis import RingAnalysis
from ductwork_cli.rectangular.rules.parts.flexibility import with_twist
from ductwork_cli.rectangular.rules.parts.ring import Panel
from ductwork_cli.rectangular.rules.plate.free_walls import FreeWalls
from ductwork_cli.rectangular.rules.plate.walls import HeldWalls

from .model import DuctShellModel
from .walls import OUTWARD, TANGENTS

_NEAR = 0.02  # inches; the results file keeps six digits
_CORNER_ZONE = 0.1  # of a wall's length, at each end, where the model is not read
_STRESS_ALONG_THE_DUCT = 2  # the index of zz among the components


class SideResponse(NamedTuple):
    """The largest stresses and deflections of one side, as magnitudes."""

    plate_stress: float
    plate_deflection: float
    stiffener_stress: float
    stiffener_deflection: float


def _magnitude(value: Num) -> float:
    return float(np.abs(value_of(value)).max())


def _plate_strip(model: DuctShellModel, side: Side) -> Strip:
    """Ductwork's strip of plate: at midspan if the model has a moment, which must be that one."""
    plate = model.result.basis.plate
    ring = model.result.ring(RingKind.INTERMEDIATE)
    (combination,) = model.cases
    near_support = 0.0 if model.moment else 1.0
    cases = model.cases.like([combination._replace(near_support=near_support)])

    free_ends = bool(model.ties)
    if free_ends:
        return FreeWalls(plate.criteria).responses(ring, cases)[side].strip
    if isinstance(plate, PrintedStrips):
        panel = Panel(side, ring.thickness[side], ring.spacing[side], end_spacing=0.0)
        _, strip = plate.strip(panel, cases)
        return strip
    return HeldWalls(plate.criteria).responses(ring, cases)[side].strip


@np.errstate(all="ignore")
def ductwork_response(model: DuctShellModel, side: Side) -> SideResponse:
    """Ductwork's own response to the model's loads.

    The ring is taken at midspan, since the model has no compression from the webs' tension field.
    """
    basis = model.result.basis
    ring = model.result.ring(RingKind.INTERMEDIATE)
    strip = _plate_strip(model, side)
    at_midspan = [model.cases.combinations[0]._replace(near_support=0.0)]

    for_strength = RingAnalysis(basis, ring, model.cases.like(at_midspan, strength=True))
    member = for_strength.members[side]
    section = member.section
    forces = for_strength.forces(side)
    bending = maximum(forces.sag, forces.hog) * section.centroid / section.inertia
    stress = abs(forces.axial) / section.area + bending  # as the checks add them

    def deflection_in(solution: RingAnalysis) -> Num:
        stiffness = member.steel.E * section.inertia
        return beam.largest_deflection(
            solution.beams_for_deflection[side], stiffness, solution.euler_ratios[side]
        )

    # Only the 1986 procedure has combinations that serve for both strength and deflection.
    if model.cases.strength and model.cases.service:
        deflection = deflection_in(for_strength)
    else:
        for_service = RingAnalysis(
            basis, ring, model.cases.like(at_midspan, strength=False, service=True)
        )
        deflection = with_twist(member.shape, deflection_in(for_service))

    return SideResponse(
        plate_stress=_magnitude(strip.membrane + strip.bending),
        plate_deflection=_magnitude(strip.deflection),
        stiffener_stress=_magnitude(stress),
        stiffener_deflection=_magnitude(deflection),
    )


class SolvedWall:
    """One wall of a solved model, read by the columns and rows of its `NodeGrid`.

    A `height` is measured outward from the middle of the plate.
    """

    def __init__(self, model: DuctShellModel, solution: CalculixSolution, side: Side) -> None:
        session = model.result.session
        self.grid = model.grid
        self.solution = solution
        self.side = side
        self.units = UNITS[session.units]
        self.face = session.plate.thickness[side] / 2  # the height of the plate's outer face
        self.stations = np.array(model.grid.column_places[side])
        self.length = session.lengths[side]

        # Beside the corners the angle ends in a step and the flange turns, which no check follows.
        # So only the columns that are clear of them are read.
        first_leg, last_leg = model.grid.legs(side)
        start = max(first_leg, _CORNER_ZONE * self.length)
        end = self.length - max(last_leg, _CORNER_ZONE * self.length)
        self.columns_clear_of_corners = [
            column
            for column, place in enumerate(self.stations)
            if start - 1e-6 < place < end + 1e-6
        ]

    def _nodes(self, column: int, row: int, height: float) -> np.ndarray:
        point = self.grid.point(self.side, column, row) + height * OUTWARD[self.side]
        return self.solution.at(point / self.units.length, _NEAR / self.units.length)

    def stress(self, column: int, row: int, height: float, component: int) -> float:
        """The magnitude of one component of the stress there."""
        nodes = self._nodes(column, row, height)
        return abs(self.solution.stress[nodes, component].mean()) * self.units.stress

    def outward_movement(self, column: int, row: int, height: float | None = None) -> float:
        """The wall's outward movement: the mean of its two faces, which lie at ± `height`."""
        height = height or self.face
        nodes = np.concatenate(
            [self._nodes(column, row, height), self._nodes(column, row, -height)]
        )
        movement = self.solution.displacement[nodes].mean(axis=0)
        return movement @ OUTWARD[self.side] * self.units.length

    def plate_stress(self, *rows: int) -> float:
        """The largest stress along the duct in these rows, on either face of the plate."""
        stresses = []
        for column in self.columns_clear_of_corners:
            for row in rows:
                for height in (self.face, -self.face):
                    stresses.append(self.stress(column, row, height, _STRESS_ALONG_THE_DUCT))
        return max(stresses)

    def plate_deflection(self, row: int, *rings: int) -> float:
        """The plate's largest movement in a row, relative to the mean of that in the rings' rows."""
        deflections = []
        for column in self.columns_clear_of_corners:
            at_rings = np.mean([self.outward_movement(column, ring) for ring in rings])
            deflections.append(abs(self.outward_movement(column, row) - at_rings))
        return max(deflections)


def _stiffener_stress(model: DuctShellModel, wall: SolvedWall, row: int) -> float:
    """The largest stress along the stiffener, at its outer face."""
    side = wall.side
    outer_face = wall.face + model.result.rings[RingKind.INTERMEDIATE][side].d
    along_the_stiffener = int(np.abs(TANGENTS[side]).argmax())
    # A strut is a force on one node, where the stress grows without end as the mesh is refined.
    at_struts = [model.grid.column(side, place) for place in model.grid.strut_places(side)]
    columns = [column for column in wall.columns_clear_of_corners if column not in at_struts]
    return max(wall.stress(column, row, outer_face, along_the_stiffener) for column in columns)


def _stiffener_deflection(model: DuctShellModel, wall: SolvedWall, row: int) -> float:
    """The stiffener's largest movement from the chord between its two corners."""
    angles = model.result.session.corner_angles
    last_column = len(wall.stations) - 1
    # An angle's leg thickens the plate, so its faces are further out.
    at_start = wall.outward_movement(0, row, wall.face + angles[wall.side].tw / 2)
    at_end = wall.outward_movement(
        last_column, row, wall.face + angles[next_side(wall.side)].tw / 2
    )
    chord = np.interp(wall.stations, (0, wall.length), (at_start, at_end))
    return max(
        abs(wall.outward_movement(column, row) - chord[column])
        for column in wall.columns_clear_of_corners
    )


def shell_response(model: DuctShellModel, solution: CalculixSolution, side: Side) -> SideResponse:
    """The model's response at the ring nearest its middle, and in the worse panel beside that."""
    grid = model.grid
    wall = SolvedWall(model, solution, side)
    ring_row = grid.first_ring_row + grid.bays // 2 * grid.bay_rows
    half_a_panel = grid.multiples[side] * grid.density // 2
    mid_panel_rows = [ring_row + half_a_panel, ring_row - half_a_panel]
    return SideResponse(
        plate_stress=wall.plate_stress(ring_row, *mid_panel_rows),
        plate_deflection=max(wall.plate_deflection(row, ring_row) for row in mid_panel_rows),
        stiffener_stress=_stiffener_stress(model, wall, ring_row),
        stiffener_deflection=_stiffener_deflection(model, wall, ring_row),
    )
