"""What a designed duct has to show beside its checks: welds, frequencies and connection forces."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.beams import beam
from ductwork_cli.mechanics.sides import Side, previous_side
from ductwork_cli.mechanics.terms import Num, value_of
from ductwork_cli.rectangular.design.selection.connections import strength_cases
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks import vibration, welds
from ductwork_cli.rectangular.rules.checks.analysis import RingAnalysis
from ductwork_cli.rectangular.rules.loads.load_cases import RUNNING
from ductwork_cli.rectangular.rules.parts.ring import Panel, Ring
from ductwork_cli.session.fields import CORNERS

from .result import Result


class WeldRow(NamedTuple):
    """A member's fillet weld to the plate, in inches. A continuous one has no segment or pitch."""

    member: str
    size: float
    segment: float | None = None
    pitch: float | None = None


class ConnectionForces(NamedTuple):
    """The largest forces at a corner or at a pipe's end, as magnitudes in pounds and inches.

    They are the extremes of the combinations for strength, and need not act together.
    """

    ring: RingKind
    place: str  # the name of a corner, or the role of a pipe
    opening: float | None  # the moment that puts the inside in tension
    closing: float | None  # the moment that puts it in compression
    shear: float | None
    compression: float
    tension: float


def _stiffener_weld(basis: Basis, ring: Ring, side: Side) -> WeldRow:
    keys = basis.session.welds
    name = ring.member_name(side)
    sizes = keys.bearing_size if ring.kind == RingKind.BEARING else keys.size
    if welds.is_stitched(basis, ring.kind, side) and keys.pitch[side] > keys.segment:
        return WeldRow(name, sizes[side], segment=keys.segment, pitch=keys.pitch[side])
    return WeldRow(name, sizes[side])


def weld_rows(result: Result) -> Iterator[WeldRow]:
    """The weld of each stiffener and then of the corner angles, if the welds are designed."""
    keys = result.basis.session.welds
    if not keys.design:
        return
    for kind in RingKind:
        ring = result.ring(kind)
        for side in Side:
            yield _stiffener_weld(result.basis, ring, side)
    yield WeldRow("corner angle", keys.corner_size)


def modes(result: Result) -> Iterator[vibration.Mode]:
    """The natural frequencies that are checked: of plates and rings near a fan, and of pipes."""
    basis = result.basis
    if result.session.vibration.fan_speed:
        for side in Side:
            plate = result.plates[side]
            panel = Panel(side, plate.thickness, plate.spacing, plate.end_spacing)
            yield from vibration.plate_modes(basis, panel, RUNNING)
        yield from vibration.ring_modes(basis, result.ring(RingKind.INTERMEDIATE), RUNNING)
    if basis.cases.has_frequencies:
        for kind in RingKind:
            ring = result.ring(kind)
            for role, pipe in ring.pipes.items():
                yield from vibration.pipe_modes(basis, ring, role, pipe, RUNNING)


def _largest_positive(values: Iterable[Num]) -> float:
    """The largest of the values in any combination, or 0 if none is positive."""
    return max(0.0, *(float(np.max(value_of(value))) for value in values))


def _largest_negative(values: Iterable[Num]) -> float:
    """The magnitude of the most negative of the values, or 0 if none is negative."""
    return _largest_positive(-value for value in values)


def _corner_forces(
    kind: RingKind, solutions: Sequence[RingAnalysis], side: Side
) -> ConnectionForces:
    """The forces at the corner where this side starts and the one before it ends."""
    side_before = previous_side(side)
    moments = []
    shears = []
    axial_forces = []
    for solution in solutions:
        starting = solution.beams[side]
        ending = solution.beams[side_before]
        moments += [starting.start, ending.end]
        shear_at_start, _ = beam.end_reactions(beam.bays(starting)[0])
        _, shear_at_end = beam.end_reactions(beam.bays(ending)[-1])
        shears += [abs(shear_at_start), abs(shear_at_end)]
        axial_forces += [solution.axial[side], solution.axial[side_before]]
    return ConnectionForces(
        ring=kind,
        place=CORNERS[side],
        opening=_largest_positive(moments),
        closing=_largest_negative(moments),
        shear=_largest_positive(shears),
        compression=_largest_positive(axial_forces),
        tension=_largest_negative(axial_forces),
    )


def _pipe_end_forces(
    kind: RingKind, solutions: Sequence[RingAnalysis], role: str
) -> ConnectionForces:
    forces = [force for solution in solutions for force in solution.pipe_forces(role)]
    return ConnectionForces(
        ring=kind,
        place=role,
        opening=None,
        closing=None,
        shear=None,
        compression=_largest_positive(forces),
        tension=_largest_negative(forces),
    )


@np.errstate(all="ignore")
def connection_forces(result: Result) -> Iterator[ConnectionForces]:
    """The forces at the four corners and at the pipes' ends, for each kind of ring."""
    basis = result.basis
    for kind in RingKind:
        ring = result.ring(kind)
        solutions = [RingAnalysis(basis, ring, cases) for cases in strength_cases(basis)]
        for side in Side:
            yield _corner_forces(kind, solutions, side)
        for role in ring.pipes:
            yield _pipe_end_forces(kind, solutions, role)
