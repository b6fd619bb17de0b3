"""From what a search found to a session that names it."""

from __future__ import annotations

from collections.abc import Sequence

from ductwork_cli.rectangular.schema import Session
from ductwork_cli.session.fields import CORNERS, Raw
from ductwork_cli.session.kinds import exact
from ductwork_cli.session.list_fields import by_side

from .arrangements import BAY_KEYS, has_diagonals
from .brief import Brief
from .tree import Found


def with_picks(brief: Brief, found: Found) -> Session:
    """What is held stays as it was typed."""
    session = brief.session

    def sizes(values: Sequence[float]) -> Raw:
        return by_side([exact(value, "size", session.units) for value in values])

    picks = {
        "plate.thickness": sizes(found.thickness),
        "plate.spacing": sizes(found.spacing),
        "plate.end_spacing": sizes(found.end_spacing),
        "corner_angles": by_side([angle.name for angle in found.angles], CORNERS),
        "stiffeners.corners": found.corners,
        "bearing.lateral": found.lateral,
        "struts.diagonals": "yes" if found.corners == "pinned" and has_diagonals(brief) else None,
    }
    picks |= {key: str(n) for key, n in zip(BAY_KEYS, found.bays, strict=True) if n > 1}
    for ring, (family, shapes) in found.members.items():
        picks[f"{ring}.family"] = family
        picks[f"{ring}.depth"] = sizes([shapes[0].nominal_depth])
        picks[f"{ring}.sections"] = by_side([shape.name for shape in shapes])
    typed = brief.held.intersection(session.answers)
    return session.with_answers({k: raw for k, raw in picks.items() if raw and k not in typed})
