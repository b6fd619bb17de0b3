"""The pipes that a ring gets where the session names none."""

from __future__ import annotations

from functools import reduce

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.sides import LEFT, RIGHT, TOP, Side
from ductwork_cli.mechanics.terms import Num, maximum, value_of
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks.pipe_checks import diagonal_force, pipe_strength_limits
from ductwork_cli.rectangular.rules.checks.vibration import pipe_frequency_limits
from ductwork_cli.rectangular.rules.parts.ring import Bays, Ring
from ductwork_cli.rectangular.schema.struts import PIPE_KEYS, pipe_roles
from ductwork_cli.shapes import BUNDLED, Shape, stack

_HEAVY_PLATE = 1.25  # in; stands for the weight of any plate with its stiffeners


def _estimates(basis: Basis, ring: Ring, role: str, cases: Cases) -> list[Num]:
    """More than the analysis will find, whatever the stiffeners: 1.25 bays of load, which is a
    middle support's, and the shear of a neighbour's fixed-end moment."""
    if role == "diagonal":
        force = diagonal_force(basis, ring, cases)
        return [force, -force]
    way = RIGHT if role == "horizontal" else TOP
    bay, other_bay = (basis.lengths[n] / ring.bays.along(n) for n in (way, 1 - way))
    loads = [basis.loads.stiffener_load(ring._replace(pipes={}), side, cases) for side in Side]
    beside = maximum(abs(loads[1 - way]), abs(loads[3 - way]))
    corner = ring.rigid * 1.6 * beside * other_bay**2 / 12 / bay
    return [1.25 * loads[n] * bay + sign * corner for n in (way, way + 2) for sign in (1, -1)]


def _extremes(forces: list[Num], cases: Cases, count: int) -> tuple[Cases, list[np.ndarray]]:
    """Of the combinations that bend a pipe alike, only the largest push and pull can govern."""
    table = np.array([np.broadcast_to(value_of(force), (len(cases), count)) for force in forces])
    alike: dict[tuple[float, float], list[int]] = {}
    for row, combination in enumerate(cases):
        alike.setdefault((combination.dead, abs(combination.quake[LEFT])), []).append(row)
    return cases.only(*(rows[0] for rows in alike.values())), [
        np.array([extreme(table[:, rows], axis=(0, 1)) for rows in alike.values()])
        for extreme in (np.max, np.min)
    ]


@np.errstate(all="ignore")
def select(basis: Basis, ring: Ring, role: str, spacings: np.ndarray) -> list[Shape]:
    """For each spacing, the lightest pipe that serves, else the nearest miss. It does not depend on
    the plate or the stiffeners, so it can be settled first; the analysis then checks it."""
    series = BUNDLED.family("PIPE")
    table, nothing = stack(series * len(spacings)), series[0]._replace(area=0.0, weight=0.0)
    heavy = ring._replace(
        thickness=[_HEAVY_PLATE] * 4, spacing=[spacings] * 4, angles=[nothing] * 4,
        shapes=[nothing] * 4, pipes={}, counts=[0] * 4, carried=0.0,
    )  # fmt: skip
    limits: list[Limit] = []
    for cases in basis.cases.rings:
        if cases.strength:
            some, forces = _extremes(_estimates(basis, heavy, role, cases), cases, len(spacings))
            forces = [np.repeat(force, len(series), axis=1) for force in forces]
            limits += pipe_strength_limits(basis, ring, role, table, forces, some)
        elif cases.vibrating:
            limits += pipe_frequency_limits(basis, ring, role, table, cases)
    ratios = reduce(np.maximum, (np.atleast_2d(limit.ratio()).max(axis=0) for limit in limits))
    return [series[n] for n in np.maximum(ratios, 1).reshape(len(spacings), -1).argmin(axis=1)]


def _selected(basis: Basis, ring: Ring, role: str) -> Shape:
    """One for each candidate, if the ring's spacing is an array."""
    spacings, index = np.unique(value_of(ring.spacing[TOP]), return_inverse=True)
    keys = [(ring.kind, ring.rigid, ring.bays, role, spacing) for spacing in spacings.tolist()]
    if any(key not in basis.selected_pipes for key in keys):
        basis.selected_pipes.update(zip(keys, select(basis, ring, role, spacings), strict=True))
    found = [basis.selected_pipes[key] for key in keys]
    return stack(found).take(index) if np.ndim(value_of(ring.spacing[TOP])) else found[0]


def with_pipes(basis: Basis, ring: Ring) -> Ring:
    """With the session's bays, and its pipes as named or else as selected."""
    session, keys = basis.session, PIPE_KEYS[ring.kind]
    ring = ring._replace(bays=Bays(int(session.struts.bays_across), int(session.struts.bays_high)))
    roles = pipe_roles(session, ring.kind, "rigid" if ring.rigid else "pinned")
    found = {role: session.values[keys[role]] or _selected(basis, ring, role) for role in roles}
    return ring._replace(pipes=found)
