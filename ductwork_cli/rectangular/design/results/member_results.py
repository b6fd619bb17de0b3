"""What a designed duct has to show beside its checks: welds, frequencies and connection forces."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from ductwork_cli.mechanics.beams import beam
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.rectangular.rules.checks import vibration, welds
from ductwork_cli.rectangular.rules.checks.analysis import Analysis
from ductwork_cli.rectangular.rules.loads.load_cases import RUNNING
from ductwork_cli.rectangular.rules.parts.ring import Panel
from ductwork_cli.session.fields import CORNERS

from .result import Result


class WeldRow(NamedTuple):
    """`segment` and `pitch` are None if it is continuous."""

    member: str
    size: float
    segment: float | None = None
    pitch: float | None = None


class Connection(NamedTuple):
    """The extremes of the strength combinations, which need not act together."""

    ring: str
    place: str
    opening: float | None  # moments, with the inside in tension and in compression
    closing: float | None
    shear: float | None
    compression: float
    tension: float


def weld_rows(result: Result) -> Iterator[WeldRow]:
    given = result.basis.session.welds
    if not given.design:
        return
    for stage in result.rings:
        for side in Side:
            name = result.ring(stage).member_name(side)
            size = (given.bearing_size if stage == "bearing" else given.size)[side]
            stitched = (
                welds.is_stitched(result.basis, stage, side) and given.pitch[side] > given.segment
            )
            yield WeldRow(name, size, *((given.segment, given.pitch[side]) if stitched else ()))
    yield WeldRow("corner angle", given.corner_size)


def modes(result: Result) -> Iterator[vibration.Mode]:
    basis = result.basis
    if result.session.vibration.fan_speed:
        for side, plate in enumerate(result.plates):
            yield from vibration.plate_modes(basis, Panel(side, *plate[:3]), RUNNING)
        yield from vibration.ring_modes(basis, result.ring("stiffeners"), RUNNING)
    for stage, own in result.pipes.items() if basis.cases.has_frequencies else ():
        for role, pipe in own.items():
            yield from vibration.pipe_modes(basis, result.ring(stage), role, pipe, RUNNING)


def _most(*values: Any) -> float:
    return max(0.0, *(float(np.max(value)) for value in values))


@np.errstate(all="ignore")
def connections(result: Result) -> Iterator[Connection]:
    basis = result.basis
    for stage in result.rings:
        ring = result.ring(stage)
        solved = [Analysis(basis, ring, cases) for cases in basis.cases.rings if cases.strength]
        for n, corner in enumerate(CORNERS):
            moments = [m for one in solved for m in (one.beams[n].start, one.beams[n - 1].end)]
            shears = [
                abs(beam.end_reactions(beam.bays(one.beams[side])[end])[end])
                for one in solved
                for side, end in ((n, 0), (n - 1, -1))
            ]
            axial = [one.axial[side] for one in solved for side in (n, n - 1)]
            yield Connection(
                stage, corner, _most(*moments), _most(*(-m for m in moments)), _most(*shears),
                _most(*axial), _most(*(-p for p in axial)),
            )  # fmt: skip
        for role in ring.pipes:
            forces = [force for one in solved for force in one.pipe_forces(role)]
            yield Connection(
                stage, role, None, None, None, _most(*forces), _most(*(-f for f in forces))
            )
