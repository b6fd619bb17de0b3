"""The corners, pipes and lateral systems that a search may choose from."""

from __future__ import annotations

from itertools import product
from math import ceil

from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.rules.parts.ring import Bays
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.rectangular.schema.strut_consistency import strut_weld_and_fan_conflicts
from ductwork_cli.rectangular.schema.struts import MOST_BAYS
from ductwork_cli.session.kinds import alike

from .brief import Brief

BAY_KEYS = ("struts.bays_across", "struts.bays_high")
PLATE_KEYS = ("plate.thickness", "plate.spacing", "plate.end_spacing")
_FURTHER_BAY_FROM = (8 * 12, 18 * 12)  # in; the sides on which two and three bays are worth trying
_USUAL_BAY, _SHORTEST_BAY = 10 * 12, 2 * 12  # in


def _pipes_stand_the_heat(session: Session) -> bool:
    piped = session.with_values({"bearing.lateral": "bracing"})
    return all(p.field != "struts.hot_table" for p in strut_weld_and_fan_conflicts(piped))


def _even(session: Session) -> bool:
    return all(alike(s) for s in (session.plate.spacing, session.plate.end_spacing) if s)


def may_have_struts(session: Session) -> bool:
    """Or diagonals in its intermediate rings."""
    return session.rectangular and _even(session) and _pipes_stand_the_heat(session)


def has_diagonals(brief: Brief) -> bool:
    """In its rings, if they are pinned."""
    session = brief.session
    if "struts.diagonals" in brief.held:
        return bool(session.struts.diagonals)
    return "bracing" not in (session.by_others or ()) and may_have_struts(session)


def corner_options(brief: Brief) -> tuple[str, ...]:
    """Pinned rings are offered only where something keeps them square."""
    session = brief.session
    if "stiffeners.corners" in brief.held or not _even(session):
        return (session.stiffeners.corners,)
    squared = has_diagonals(brief) or "bracing" in (session.by_others or ())
    wanted = session.optimize.corners or ("both" if squared else "rigid")
    return ("rigid", "pinned") if wanted == "both" else (wanted,)


def lateral_systems(session: Session) -> list[str]:
    """Those that this duct can have, if it needs one."""
    if "lateral" in (session.by_others or ()):
        return []
    basis = basis_for(session)
    if not basis.span.wind_along() and not basis.site.seismic_coefficient():
        return []
    return ["bracing"] * _pipes_stand_the_heat(session) + ["frame"] * session.rectangular


def lateral_options(brief: Brief) -> list[str | None]:
    if "bearing.lateral" in brief.held:
        return [brief.session.bearing.lateral]
    return [*lateral_systems(brief.session)] or [None]


def _usual_bays(length: float) -> int:
    return 1 + sum(length >= least * (1 - 1e-9) for least in _FURTHER_BAY_FROM)


def usual_grid(session: Session) -> Bays:
    """The struts that a designer would try first."""
    width, height = session.lengths[:2]
    grid = Bays(*(min(ceil(x / _USUAL_BAY - 1e-9), _usual_bays(x)) for x in (width, height)))
    return grid if grid != Bays() else Bays(2, 1) if width >= height else Bays(1, 2)


def grid_options(brief: Brief, wide: bool) -> list[Bays]:
    """The fewest struts first: they win most often, and a good design shortens the search."""
    session, ways = brief.session, []
    plate_picked = brief.held.issuperset(PLATE_KEYS)
    for key, length in zip(BAY_KEYS, session.lengths, strict=False):
        listed = session.values[key.replace("struts", "optimize")]
        if key in brief.held or (not listed and (plate_picked or not may_have_struts(session))):
            ways.append([int(session.values[key])])
        else:
            most = min(max(length // _SHORTEST_BAY, 1), MOST_BAYS) if wide else _usual_bays(length)
            ways.append(sorted({int(n) for n in listed or range(1, int(most) + 1)}))
    return sorted(map(Bays._make, product(*ways)), key=sum)
