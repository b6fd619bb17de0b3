"""The pipes that a ring gets where the session names none.

A pipe is selected for an estimate of its force that is high whatever the plate and the stiffeners
are. So it can be settled before them. The analysis of the finished ring then checks it.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import LEFT, RIGHT, TOP, Side, opposite
from ductwork_cli.mechanics.terms import Num, maximum, value_of
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks.pipe_checks import diagonal_force, pipe_strength_limits
from ductwork_cli.rectangular.rules.checks.vibration import pipe_frequency_limits
from ductwork_cli.rectangular.rules.parts.ring import Bays, Ring
from ductwork_cli.rectangular.schema.struts import PIPE_KEYS, pipe_roles
from ductwork_cli.shapes import BUNDLED, Shape, stack

_HEAVY_PLATE = 1.25  # in; stands for the weight of any plate with its stiffeners
_BAYS_ON_A_STRUT = 1.25  # the middle support of two equal spans takes 1.25 spans of load
_CORNER_SHEAR_FACTOR = 1.6  # times a neighbour's fixed-end moment, over the length of a bay


class _PipeProblem(NamedTuple):
    """All that decides a pipe under one basis."""

    kind: RingKind
    rigid: bool
    bays: Bays
    role: str
    spacing: float


# A search builds very many rings on one basis. Its pipes are kept for as long as the basis lives.
_SELECTED: WeakKeyDictionary[Basis, dict[_PipeProblem, Shape]] = WeakKeyDictionary()


def _strut_force_estimates(basis: Basis, ring: Ring, role: str, cases: Cases) -> list[Num]:
    """Forces that bound a strut's, in pounds; compression is positive.

    Each of the two sides that it joins gives a middle support's share of its load, plus and minus
    the shear from the moment at a rigid corner.
    """
    if role == "horizontal":
        joined = RIGHT
        neighbour = TOP
    else:
        joined = TOP
        neighbour = RIGHT
    bay = basis.lengths[joined] / ring.bays.along(joined)
    loads = [basis.loads.stiffener_load(ring, side, cases) for side in Side]

    corner_shear: Num = 0.0
    if ring.rigid:
        neighbour_bay = basis.lengths[neighbour] / ring.bays.along(neighbour)
        neighbour_load = maximum(abs(loads[neighbour]), abs(loads[opposite(neighbour)]))
        corner_shear = _CORNER_SHEAR_FACTOR * neighbour_load * neighbour_bay**2 / 12 / bay

    estimates = []
    for side in (joined, opposite(joined)):
        reaction = _BAYS_ON_A_STRUT * loads[side] * bay
        estimates += [reaction + corner_shear, reaction - corner_shear]
    return estimates


def _force_estimates(basis: Basis, ring: Ring, role: str, cases: Cases) -> list[Num]:
    if role == "diagonal":
        force = diagonal_force(basis, ring, cases)
        return [force, -force]
    return _strut_force_estimates(basis, ring, role, cases)


def _envelope(
    estimates: Sequence[Num], cases: Cases, spacing_count: int
) -> tuple[Cases, list[np.ndarray]]:
    """Fewer combinations, with the largest and the least force of each, by combination and spacing.

    A pipe is bent only by its weight and by a sideways earthquake. Of the combinations that bend it
    alike, only the largest push and the largest pull can govern, so one stands for them all.
    """
    size = (len(cases), spacing_count)
    forces = np.array([np.broadcast_to(value_of(force), size) for force in estimates])

    rows_by_bending: dict[tuple[float, float], list[int]] = {}
    for row, combination in enumerate(cases):
        bending = (combination.dead, abs(combination.quake[LEFT]))
        rows_by_bending.setdefault(bending, []).append(row)

    groups = list(rows_by_bending.values())
    largest = np.array([forces[:, rows].max(axis=(0, 1)) for rows in groups])
    least = np.array([forces[:, rows].min(axis=(0, 1)) for rows in groups])
    first_of_each = [rows[0] for rows in groups]
    return cases.only(*first_of_each), [largest, least]


@np.errstate(all="ignore")
def select_pipes(basis: Basis, ring: Ring, role: str, spacings: np.ndarray) -> list[Shape]:
    """For each of these spacings, the lightest pipe that serves, or else the nearest miss."""
    series = BUNDLED.family("PIPE")
    candidates = stack(series * len(spacings))  # every pipe, within each spacing
    weightless = series[0]._replace(area=0.0, weight=0.0)
    heavy_ring = ring._replace(
        thickness=[_HEAVY_PLATE] * 4,
        spacing=[spacings] * 4,
        angles=[weightless] * 4,
        shapes=[weightless] * 4,
        pipes={},
        counts=[0] * 4,
        other_rings_weight=0.0,
    )

    limits: list[Limit] = []
    for cases in basis.cases.rings:
        if cases.strength:
            estimates = _force_estimates(basis, heavy_ring, role, cases)
            fewer_cases, extremes = _envelope(estimates, cases, len(spacings))
            forces = [np.repeat(force, len(series), axis=1) for force in extremes]
            limits += pipe_strength_limits(basis, ring, role, candidates, forces, fewer_cases)
        elif cases.vibrating:
            limits += pipe_frequency_limits(basis, ring, role, candidates, cases)

    ratios = reduce(np.maximum, (np.atleast_2d(limit.ratio()).max(axis=0) for limit in limits))
    # All that pass tie at 1, and the first of a tie is the lightest.
    by_spacing_and_pipe = np.maximum(ratios, 1).reshape(len(spacings), -1)
    return [series[index] for index in by_spacing_and_pipe.argmin(axis=1)]


def _selected_pipe(basis: Basis, ring: Ring, role: str) -> Shape:
    """The ring's pipe in this role: a stack with one for each candidate, if the spacing is an array."""
    ring_spacing = value_of(ring.spacing[TOP])
    spacings, spacing_of_candidate = np.unique(ring_spacing, return_inverse=True)
    problems = [
        _PipeProblem(kind=ring.kind, rigid=ring.rigid, bays=ring.bays, role=role, spacing=spacing)
        for spacing in spacings.tolist()
    ]
    selected = _SELECTED.setdefault(basis, {})
    if any(problem not in selected for problem in problems):
        selected.update(zip(problems, select_pipes(basis, ring, role, spacings), strict=True))

    pipes = [selected[problem] for problem in problems]
    if np.ndim(ring_spacing):
        return stack(pipes).take(spacing_of_candidate)
    return pipes[0]


def with_pipes(basis: Basis, ring: Ring) -> Ring:
    """The ring with the session's bays, and with its pipes as named or else as selected."""
    session = basis.session
    bays = Bays(across=int(session.struts.bays_across), high=int(session.struts.bays_high))
    ring = ring._replace(bays=bays)
    corners = "rigid" if ring.rigid else "pinned"
    pipes = {}
    for role in pipe_roles(session, ring.kind, corners):
        named = session.values[PIPE_KEYS[ring.kind][role]]
        pipes[role] = named or _selected_pipe(basis, ring, role)
    return ring._replace(pipes=pipes)
