"""A design that a search found, and the session that names it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import TOP
from ductwork_cli.rectangular.rules.parts.ring import Bays
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.session.fields import CORNERS, Raw
from ductwork_cli.session.kinds import show_exact
from ductwork_cli.session.list_fields import by_side
from ductwork_cli.shapes import Shape

from .arrangements import BAY_KEYS, has_diagonals
from .request import SearchRequest


class RingMembers(NamedTuple):
    """The stiffeners of one ring."""

    family: str
    shapes: Sequence[Shape]  # by side


class FoundDesign(NamedTuple):
    """A design that passes every check of the search. Sizes are by side, and angles by corner."""

    cost: float
    ring_count: int  # of intermediate rings
    thickness: Sequence[float]
    spacing: Sequence[float]
    end_spacing: Sequence[float]
    angles: Sequence[Shape]
    corners: str
    bays: Bays
    lateral: str | None
    members: dict[RingKind, RingMembers]


def sizes_as_answer(sizes: Iterable[float], session: Session) -> Raw:
    """Sizes by side, as they would be typed in the session's units with nothing lost."""
    return by_side([show_exact(size, "size", session.units) for size in sizes])


def with_picks(request: SearchRequest, design: FoundDesign) -> Session:
    """The request's session with the design's picks answered. What is held stays as typed."""
    session = request.session
    picks: dict[str, Raw] = {
        "plate.thickness": sizes_as_answer(design.thickness, session),
        "plate.spacing": sizes_as_answer(design.spacing, session),
        "plate.end_spacing": sizes_as_answer(design.end_spacing, session),
        "corner_angles": by_side([angle.name for angle in design.angles], CORNERS),
        "stiffeners.corners": design.corners,
    }
    if design.lateral:
        picks["bearing.lateral"] = design.lateral
    if design.corners == "pinned" and has_diagonals(request):
        picks["struts.diagonals"] = "yes"
    for key, count in zip(BAY_KEYS, design.bays, strict=True):
        if count > 1:
            picks[key] = str(count)
    for kind, (family, shapes) in design.members.items():
        picks[f"{kind}.family"] = family
        picks[f"{kind}.depth"] = sizes_as_answer([shapes[TOP].nominal_depth], session)
        picks[f"{kind}.sections"] = by_side([shape.name for shape in shapes])
    typed = request.held.intersection(session.answers)
    return session.with_answers({key: raw for key, raw in picks.items() if key not in typed})
