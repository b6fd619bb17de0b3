"""The weight of a ring's connections, estimated from its members until they are designed.

Weights are in pounds. There are none unless the session asks for connections to be designed.
"""

from __future__ import annotations

from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.fitted import Fitted
from ductwork_cli.mechanics.terms import Num, total
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.shapes import Shape

from . import pipes
from .ring import Ring

_RANGE = "Not recorded. It is only an estimate: members are checked again with the real weight."
_EVIDENCE = "Connections that the program designed; docs/connections.md, In other commands."

RIGID_CORNER_DEPTHS = Fitted(
    1.3,
    meaning="A rigid corner weighs as much as a piece of its member this many depths long.",
    range=_RANGE,
    evidence=_EVIDENCE,
)
SEAT_DEPTHS = Fitted(
    1.0,
    meaning="The depths of each member of a bearing ring that are added for its seats.",
    range=_RANGE,
    evidence=_EVIDENCE,
)
DIAGONAL_STIFFENERS_WEIGHT = Fitted(
    0.6,
    meaning="Pounds of diagonal stiffener in a rigid corner, for each inch of the member's depth.",
    range=_RANGE,
    evidence=_EVIDENCE,
)
GUSSET_WEIGHT = Fitted(
    0.1,
    meaning="Pounds of gusset in a pinned corner, for each square inch of the depth squared.",
    range=_RANGE,
    evidence=_EVIDENCE,
)
STRUT_END_DIAMETERS = Fitted(
    4.0,
    meaning="A strut's two ends weigh as much as a piece of its pipe this many diameters long.",
    range=_RANGE,
    evidence=_EVIDENCE,
)
DIAGONAL_END_DIAMETERS = Fitted(
    8.0,
    meaning="A diagonal's two ends weigh as much as a piece of its pipe this many diameters long.",
    range=_RANGE,
    evidence=_EVIDENCE,
)
# On the estimate as a load, so that members chosen with it still pass with the real steel.
_MARGIN_AS_A_LOAD = 1.5


def of_stiffener(session: Session, ring_kind: RingKind, rigid: bool, shape: Shape) -> Num:
    """The estimated weight of one member's share of a ring's corners and seats."""
    if not session.connections.design:
        return 0.0
    if not rigid:
        return GUSSET_WEIGHT * shape.d**2
    depths: float = RIGID_CORNER_DEPTHS
    if ring_kind == RingKind.BEARING:
        depths = depths + SEAT_DEPTHS
    return (depths * shape.weight + DIAGONAL_STIFFENERS_WEIGHT) * shape.d


def of_pipes(session: Session, ring: Ring) -> Num:
    """The estimated weight of the ends of all the pipes in one ring."""
    if not session.connections.design:
        return 0.0
    weights = []
    for role, pipe in ring.pipes.items():
        diameters = DIAGONAL_END_DIAMETERS if role == "diagonal" else STRUT_END_DIAMETERS
        weights.append(pipes.count(ring, role) * diameters * pipe.d * pipe.weight)
    return total(weights)


def of_ring(session: Session, ring: Ring) -> Num:
    """The weight of one ring's connections as a load: the real one once they are designed, and
    until then the estimate with a margin."""
    if ring.connections is not None:
        return ring.connections
    corners = total(of_stiffener(session, ring.kind, ring.rigid, shape) for shape in ring.shapes)
    return _MARGIN_AS_A_LOAD * (corners + of_pipes(session, ring))
