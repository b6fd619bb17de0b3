"""The steel of a ring's connections, estimated from its members until they are designed."""

from __future__ import annotations

from ductwork_cli.mechanics.terms import Num, total
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.shapes import Shape

from .pipes import count
from .ring import Ring

# Fitted to designed connections. These are lengths of the member, in its depth or diameter.
_KNEE, _SEAT, _STRUT_ENDS, _DIAGONAL_ENDS = 1.3, 1.0, 4.0, 8.0
_DIAGONAL_STIFFENERS, _GUSSET = 0.6, 0.1  # lb for an inch of depth, and for a square inch
_AS_A_LOAD = 1.5  # so that members chosen with the estimate still pass with the real steel


def of_stiffener(session: Session, stage: str, rigid: bool, shape: Shape) -> Num:
    if not session.connections.design:
        return 0.0
    if not rigid:
        return _GUSSET * shape.d**2
    return ((_KNEE + _SEAT * (stage == "bearing")) * shape.weight + _DIAGONAL_STIFFENERS) * shape.d


def of_pipes(session: Session, ring: Ring) -> Num:
    return total(
        count(ring, role) * (_DIAGONAL_ENDS if role == "diagonal" else _STRUT_ENDS) * p.d * p.weight
        for role, p in ring.pipes.items()
        if session.connections.design
    )


def of_ring(session: Session, ring: Ring) -> Num:
    """As a load."""
    if ring.connections is not None:
        return ring.connections
    corners = total(of_stiffener(session, ring.kind, ring.rigid, shape) for shape in ring.shapes)
    return _AS_A_LOAD * (corners + of_pipes(session, ring))
