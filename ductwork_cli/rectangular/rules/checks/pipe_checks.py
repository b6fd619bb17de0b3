"""The forces in struts and diagonals, and their limits."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import BOTTOM, LEFT, TOP
from ductwork_cli.mechanics.terms import Num, let, positive, value_of, worst
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.parts import pipes
from ductwork_cli.rectangular.rules.parts.box import shear_factor
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.shapes import Shape

SQUARING_ALLOWANCE = 0.02  # of the gravity load: our allowance for keeping a ring square
_MOST_SLENDERNESS = 200


def diagonal_force(basis: Basis, ring: Ring, cases: Cases) -> Num:
    """The size of the force in a ring's diagonal, which may be compression or tension.

    Three things rack the ring: the half of the lateral load that reaches its top, the thrust of any
    leaning sides, and a small part of the gravity load. Each acts on the length of duct it serves.
    """
    session = basis.session
    if ring.kind == RingKind.BEARING:
        length_served = basis.actions.tributary_length
    else:
        length_served = ring.spacing[TOP]
    # Leaning sides put shear in the top or the bottom. Its factor is on half the gravity load.
    leaning = max(shear_factor(session, TOP), shear_factor(session, BOTTOM), key=value_of) / 2
    from_lateral_load = abs(basis.span.lateral_load(ring, cases)) / 2
    from_gravity = (SQUARING_ALLOWANCE + leaning) * basis.span.girder_load(ring, cases)
    racking = (from_lateral_load + from_gravity) * length_served
    racking = let("H_d", racking, "force", "racking force")
    force = racking * pipes.length(basis.lengths, "diagonal") / session.narrowest
    return let("N_d", force, "force", "in the diagonal, either way")


def _factored_projection(basis: Basis, role: str, cases: Cases) -> Num:
    """The length over which a pipe's weight bends it: its horizontal projection times the factor
    on gravity, plus its vertical projection times that on an earthquake."""
    projection: Num = 0.0
    if role != "vertical":
        width = max(basis.lengths[TOP], basis.lengths[BOTTOM], key=value_of)
        projection = abs(cases.factor("dead")) * width
    quake = abs(cases.factor("quake", LEFT))
    if role != "horizontal" and np.any(quake):
        projection = projection + quake * basis.site.seismic_coefficient() * basis.session.tallest
    return projection


def pipe_strength_limits(
    basis: Basis, ring: Ring, role: str, pipe: Shape, forces: Sequence[Num], cases: Cases
) -> Iterator[Limit]:
    """The limits on a pipe that must carry each of these `forces`, with compression positive.

    It is hinged at both ends, and has no help from a pipe that crosses it.
    """
    tube = pipes.corroded(basis.session, pipe, role)
    steel = basis.steel("struts", cases)
    span = pipes.length(basis.lengths, role)
    moment = pipe.weight * span * _factored_projection(basis, role, cases) / 8
    moment = let("M_w", moment, "moment", "from its own weight")
    compression = let("N_c", positive(worst(*forces)), "force", "largest compression")
    tensions = [-force for force in forces]
    tension = let("N_t", positive(worst(*tensions)), "force", "largest tension")
    slenderness = let("λ_c", span / tube.radius, note="L/r")
    yield from basis.members.pipe_limits(
        tube, steel, slenderness, compression, tension, moment, cases
    )
    yield Limit(
        id="slenderness",
        check="Slenderness",
        clause=basis.members.SLENDERNESS_CLAUSE,
        demand=slenderness,
        capacity=_MOST_SLENDERNESS,
        combination="Any load",
    )
    yield Limit(
        id="thin_wall",
        check="Thin wall",
        clause="AISC 360-22 Table B4.1a",
        demand=tube.outside / tube.wall,
        capacity=0.11 * steel.E / steel.Fy,
        gate=True,
        combination="Any load",
    )
