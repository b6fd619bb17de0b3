"""The plate under each condition: one pick, or a table of thickness against spacing."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.limit import PASS, Limit
from ductwork_cli.common.loads.cases import CONDITIONS, Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.plates.plate import Strip
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.terms import Num, Plain, maximum, value_of
from ductwork_cli.mechanics.units import MM
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.parts.ring import Panel, Ring
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.rectangular.schema.consistency import MOST_SPACING_OVER_WIDTH
from ductwork_cli.session import InputError
from ductwork_cli.shapes import BUNDLED
from ductwork_cli.shop.stock_plate import usual_thicknesses

from .pipe_selection import with_pipes

# Spacings come in round steps.
SPACING_STEP = {"US": 6.0, "SI": 150 * MM}
_LAST_STEP = 16


def usual_spacings(units: str, first_step: int = 4) -> list[float]:
    """The usual stiffener spacings in this system of units, in inches."""
    return [steps * SPACING_STEP[units] for steps in range(first_step, _LAST_STEP + 1)]


class PlateState(NamedTuple):
    """An interior panel in the worst of one condition's combinations, in psi and inches.

    Each field is a float, or an array with an entry for each candidate. The first interior panel
    has figures of its own only with a deflection limit; otherwise they are zero.
    """

    load: Plain
    stress: Plain  # at the plate's face
    deflection: Plain
    stress_ratio: Plain
    deflection_ratio: Plain
    first_panel_deflection: Plain
    first_panel_ratio: Plain
    checked_stress: Plain = 0.0  # the stress that the basis sets against its limit
    membrane: Plain = 0.0  # these two are of the combination with the largest stress ratio
    bending: Plain = 0.0

    @property
    def ratio(self) -> Plain:
        return maximum(self.stress_ratio, self.deflection_ratio, self.first_panel_ratio)

    @property
    def ok(self) -> Plain:
        return self.ratio <= PASS


States = dict[str, PlateState]  # by condition


def provisional_ring(basis: Basis, thickness: Sequence[Plain], spacing: Sequence[Plain]) -> Ring:
    """A ring that stands for stiffeners yet to be chosen, and weighs as much as the plate."""
    session = basis.session
    any_shape = BUNDLED.family("W")[0]._replace(family=_shape_type(session))
    shapes = []
    for side in Side:
        area = thickness[side] * spacing[side]
        shapes.append(any_shape._replace(area=area, weight=area * session.stiffeners.density))
    ring = Ring(
        kind=RingKind.INTERMEDIATE,
        rigid=session.stiffeners.corners == "rigid",
        thickness=thickness,
        spacing=spacing,
        angles=session.corner_angles,
        shapes=shapes,
        counts=[session.length / spacing[side] for side in Side],
    )
    return with_pipes(basis, ring)


def _shape_type(session: Session) -> str:
    """The stiffeners' type of shape, which in a user's table need not be the family's name."""
    shapes = session.stiffeners.sections
    if not shapes:
        shapes = session.context.catalogue.family(session.stiffeners.family)
    return shapes[0].family if shapes else "W"


class _CaseGrid(NamedTuple):
    """The size of the arrays that one group of combinations gives for the candidate plates."""

    combinations: int
    candidates: int

    def filled(self, values: Num) -> np.ndarray:
        """The values by combination and candidate, repeated where they do not vary."""
        return np.broadcast_to(value_of(values), (self.combinations, self.candidates))

    def largest(self, values: Num) -> np.ndarray:
        """The largest value of any combination, for each candidate."""
        return np.zeros(self.candidates) + np.atleast_2d(value_of(values)).max(axis=0)

    def in_rows(self, values: Num, rows: np.ndarray) -> np.ndarray:
        """For each candidate, its value in the combination that `rows` gives for it."""
        return self.filled(values)[rows, np.arange(self.candidates)]


def _with_stresses(
    state: PlateState, grid: _CaseGrid, load: Num, strip: Strip, limit: Limit
) -> PlateState:
    """The state after a group of combinations for strength, whose limit on stress is `limit`."""
    ratios = limit.ratio()
    stress_ratio = grid.largest(ratios)
    governs = stress_ratio >= state.stress_ratio
    most_stressed = grid.filled(ratios).argmax(axis=0)
    most_loaded = np.abs(grid.filled(load)).argmax(axis=0)
    at_face = strip.membrane + strip.bending
    checked_stress = limit.demand if limit.kind == "stress" else at_face
    return state._replace(
        membrane=np.where(governs, grid.in_rows(strip.membrane, most_stressed), state.membrane),
        bending=np.where(governs, grid.in_rows(strip.bending, most_stressed), state.bending),
        load=grid.in_rows(load, most_loaded),
        stress=grid.largest(at_face),
        checked_stress=grid.largest(checked_stress),
        stress_ratio=np.maximum(state.stress_ratio, stress_ratio),
    )


def _with_deflections(
    state: PlateState, grid: _CaseGrid, cases: Cases, strip: Strip, limit: Limit | None
) -> PlateState:
    """The state after a group of combinations, whose limit on deflection, if any, is `limit`."""
    ratio = grid.largest(limit.ratio() if limit else 0.0)
    if cases.factor("first_panel"):
        return state._replace(
            first_panel_deflection=grid.largest(strip.deflection),
            first_panel_ratio=np.maximum(state.first_panel_ratio, ratio),
        )
    if cases.service:
        return state._replace(
            deflection=grid.largest(strip.deflection),
            deflection_ratio=np.maximum(state.deflection_ratio, ratio),
        )
    return state


def plate_states(basis: Basis, ring: Ring, loaded_as: Ring | None = None) -> list[States]:
    """The state of each side's interior panels under each condition, for each candidate.

    `loaded_as` holds the loads at those of another thickness and spacing.
    """
    dimensions = [value_of(size) for size in (*ring.thickness, *ring.spacing)]
    candidate_count = np.broadcast(*dimensions).size
    unloaded = PlateState._make(np.zeros(candidate_count) for _ in PlateState._fields)
    states = [dict.fromkeys(CONDITIONS, unloaded) for _ in Side]

    for side, cases, (load, strip) in basis.plate.interior_panels(ring, loaded_as):
        thickness = ring.thickness[side]
        spacing = ring.spacing[side]
        limits = basis.plate.criteria.interior_limits(thickness, spacing, strip, cases)
        limit_by_id = {limit.id: limit for limit in limits}
        grid = _CaseGrid(len(cases), candidate_count)

        state = states[side][cases.condition]
        if cases.strength:
            state = _with_stresses(state, grid, load, strip, limit_by_id["stress"])
        state = _with_deflections(state, grid, cases, strip, limit_by_id.get("deflection"))
        states[side][cases.condition] = state
    return states


def largest_end_spacing(basis: Basis, side: Side, thickness: Plain, spacing: Plain) -> Plain:
    """The widest end panel that passes every combination, in inches, for each candidate."""
    panel = Panel(side=side, thickness=thickness, spacing=spacing, end_spacing=0.0)
    largest: Plain = np.inf
    for cases in basis.cases.plates[side]:
        load = basis.loads.plate_load(side, thickness, spacing, cases)
        for limit in basis.plate.end_panel_limits(panel, load, cases):
            allowed = np.atleast_2d(value_of(limit.capacity))
            largest = np.minimum(largest, allowed.min(axis=0))
    return largest


@np.errstate(all="ignore")
def end_spacing_limits(basis: Basis) -> list[float]:
    """The widest end panel of each side, for the session's own thickness and spacing."""
    plate = basis.session.plate
    return [
        largest_end_spacing(basis, side, plate.thickness[side], plate.spacing[side]).item(0)
        for side in Side
    ]


class PlateResult(NamedTuple):
    """One side's plate as designed, in inches, with its state under each condition."""

    thickness: float
    spacing: float
    end_spacing: float
    max_end_spacing: float
    states: dict[str, PlateState]


def plate_results(basis: Basis, ring: Ring) -> tuple[PlateResult, ...]:
    """The session's own plates, by side. `ring` is the intermediate ring that they span to."""
    plate = basis.session.plate
    states = plate_states(basis, ring)
    widest_end_panels = end_spacing_limits(basis)

    def as_floats(state: PlateState) -> PlateState:
        return PlateState._make(float(only_candidate[0]) for only_candidate in state)

    return tuple(
        PlateResult(
            thickness=plate.thickness[side],
            spacing=plate.spacing[side],
            end_spacing=plate.end_spacing[side],
            max_end_spacing=widest_end_panels[side],
            states={condition: as_floats(state) for condition, state in states[side].items()},
        )
        for side in Side
    )


class PlateTable(NamedTuple):
    """One side's plate at every thickness and spacing.

    Each array runs through the thicknesses within each spacing.
    """

    side: Side
    thicknesses: Sequence[float]
    spacings: Sequence[float]
    states: States
    end_spacing: np.ndarray  # the widest that passes

    @property
    def ratios(self) -> np.ndarray:
        """The largest ratio under any condition, by spacing and thickness."""
        by_condition = np.array([state.ratio for state in self.states.values()])
        return by_condition.max(axis=0).reshape(len(self.spacings), len(self.thicknesses))


def _ring_for_loads(basis: Basis, total_thickness: float, spacing: float) -> Ring:
    structural_thickness = total_thickness - basis.session.plate.corrosion_allowance
    if structural_thickness <= 0:
        raise InputError("--loads-at: give a total thickness, above the corrosion allowance.")
    return provisional_ring(basis, [structural_thickness] * 4, [spacing] * 4)


@np.errstate(all="ignore")
def plate_tables(
    basis: Basis,
    loads_at: tuple[float, float] | None = None,
    thicknesses: Sequence[Sequence[float]] = (),
    spans: Sequence[float] = (),
    members: Ring | None = None,
) -> list[PlateTable]:
    """A table for each side, in which all four walls change together.

    `thicknesses` has a row for each side, and `spans` are the spacings; left out, each are the
    usual ones. `loads_at` holds the loads at those of one total thickness and spacing. `members`
    is the intermediate ring, if it is known.
    """
    session = basis.session
    loaded_as = _ring_for_loads(basis, *loads_at) if loads_at else None
    thicknesses = thicknesses or [usual_thicknesses(session.plate_order)] * 4
    spans = spans or usual_spacings(session.units)

    # Each candidate is one cell of the table.
    cell_thicknesses = [np.tile(of_side, len(spans)) for of_side in thicknesses]
    cell_spacings = np.repeat(spans, len(thicknesses[0]))
    if members:
        ring = members._replace(thickness=cell_thicknesses, spacing=[cell_spacings] * 4)
    else:
        ring = provisional_ring(basis, cell_thicknesses, [cell_spacings] * 4)

    states = plate_states(basis, ring, loaded_as)
    return [
        PlateTable(
            side=side,
            thicknesses=thicknesses[side],
            spacings=spans,
            states=states[side],
            end_spacing=largest_end_spacing(basis, side, cell_thicknesses[side], cell_spacings),
        )
        for side in Side
    ]


def suggest_plate(basis: Basis, tables: Sequence[PlateTable]) -> tuple[float, float] | None:
    """The thinnest plate that serves all four sides, and its widest spacing within the theory."""
    thicknesses = tables[0].thicknesses
    spans = tables[0].spacings
    passes = np.array([table.ratios for table in tables]).max(axis=0) <= PASS
    # The closest spacing is offered even on a duct that is too narrow for it.
    widest = max(MOST_SPACING_OVER_WIDTH * min(basis.lengths) * PASS, spans[0])
    within_theory = np.array(spans) <= widest
    for column, thickness in enumerate(thicknesses):
        rows = np.flatnonzero(passes[:, column] & within_theory)
        if len(rows):
            return thickness, spans[rows[-1]]
    return None
