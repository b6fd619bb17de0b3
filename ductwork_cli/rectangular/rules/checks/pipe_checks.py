"""The forces in struts and diagonals, and their limits."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.sides import BOTTOM, LEFT, TOP
from ductwork_cli.mechanics.terms import Num, let, positive, value_of, worst
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.parts import pipes
from ductwork_cli.rectangular.rules.parts.box import shear_factor
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.shapes import Shape

_SQUARING = 0.02  # of the gravity load: our allowance for keeping a ring square


def diagonal_force(basis: Basis, ring: Ring, cases: Cases) -> Num:
    """Half the lateral load on its length of duct reaches the top, and racks the ring. So
    does the thrust of leaning sides."""
    served = basis.actions.tributary_length if ring.kind == "bearing" else ring.spacing[0]
    thrust = max((shear_factor(basis.session, n) for n in (TOP, BOTTOM)), key=value_of) / 2
    load = abs(basis.span.lateral_load(ring, cases)) / 2
    load = load + (_SQUARING + thrust) * basis.span.girder_load(ring, cases)
    shear = let("H_d", load * served, "force", "racking force")
    force = shear * pipes.length(basis.lengths, "diagonal") / basis.session.narrowest
    return let("N_d", force, "force", "in the diagonal, either way")


def _across(basis: Basis, role: str, cases: Cases) -> Num:
    """The pipe's reach across gravity, and across an earthquake, each times its factor."""
    width, height = max(basis.lengths[::2], key=value_of), basis.session.tallest
    reach = 0.0 if role == "vertical" else abs(cases.factor("dead")) * width
    if role != "horizontal" and np.any(quake := abs(cases.factor("quake", LEFT))):
        reach = reach + quake * basis.site.seismic_coefficient() * height
    return reach


def pipe_strength_limits(
    basis: Basis, ring: Ring, role: str, pipe: Shape, forces: Sequence[Num], cases: Cases
) -> Iterator[Limit]:
    """Hinged at both ends, with no help from a crossing pipe. Compression is positive."""
    tube, steel = pipes.corroded(basis.session, pipe, role), basis.steel("struts", cases)
    span = pipes.length(basis.lengths, role)
    moment = let(
        "M_w", pipe.weight * span * _across(basis, role, cases) / 8, "moment", "from its own weight"
    )
    push = let("N_c", positive(worst(*forces)), "force", "largest compression")
    pull = let("N_t", positive(worst(*(-force for force in forces))), "force", "largest tension")
    slenderness = let("λ_c", span / tube.radius, note="L/r")
    yield from basis.members.pipe_limits(tube, steel, slenderness, push, pull, moment, cases)
    yield Limit(
        "slenderness",
        "Slenderness",
        basis.members.SLENDERNESS_CLAUSE,
        slenderness,
        200,
        combination="Any load",
    )
    yield Limit(
        "thin_wall",
        "Thin wall",
        "AISC 360-22 Table B4.1a",
        tube.outside / tube.wall,
        0.11 * steel.E / steel.Fy,
        gate=True,
        combination="Any load",
    )
