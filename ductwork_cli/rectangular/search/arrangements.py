"""The corners, struts and lateral systems that a search may choose from."""

from __future__ import annotations

from itertools import product
from math import ceil

from ductwork_cli.mechanics.sides import RIGHT, TOP
from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.rules.parts.ring import Bays
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.rectangular.schema.strut_consistency import strut_weld_and_fan_conflicts
from ductwork_cli.rectangular.schema.struts import MOST_BAYS
from ductwork_cli.session.kinds import alike

from .request import SearchRequest

BAY_KEYS = ("struts.bays_across", "struts.bays_high")
PLATE_KEYS = ("plate.thickness", "plate.spacing", "plate.end_spacing")

_TWO_BAYS_FROM = 8 * 12  # in: the shortest side on which two bays are worth trying
_THREE_BAYS_FROM = 18 * 12  # in
_USUAL_BAY = 10 * 12  # in
_SHORTEST_BAY = 2 * 12  # in
_ROUNDING = 1e-9


def is_left_to_others(session: Session, item: str) -> bool:
    return item in (session.by_others or ())


def _pipes_stand_the_heat(session: Session) -> bool:
    """Whether the duct can have pipes in its gas: struts, diagonals or lateral bracing."""
    with_pipes = session.with_values({"bearing.lateral": "bracing"})
    conflicts = strut_weld_and_fan_conflicts(with_pipes)
    return all(problem.field != "struts.hot_table" for problem in conflicts)


def _has_one_spacing_all_round(session: Session) -> bool:
    """Whether the stiffeners meet at the corners. A spacing that is yet to be chosen will."""
    spacings = (session.plate.spacing, session.plate.end_spacing)
    return all(alike(by_side) for by_side in spacings if by_side)


def may_have_struts(session: Session) -> bool:
    """Whether the duct can have struts, or diagonals in its intermediate rings."""
    return (
        session.rectangular
        and _has_one_spacing_all_round(session)
        and _pipes_stand_the_heat(session)
    )


def has_diagonals(request: SearchRequest) -> bool:
    """Whether the intermediate rings get diagonals, if their corners are pinned."""
    session = request.session
    if "struts.diagonals" in request.held:
        return bool(session.struts.diagonals)
    return not is_left_to_others(session, "bracing") and may_have_struts(session)


def corner_options(request: SearchRequest) -> tuple[str, ...]:
    """The corners to try. Unless asked for, pinned ones need something to keep the ring square."""
    session = request.session
    if "stiffeners.corners" in request.held or not _has_one_spacing_all_round(session):
        return (session.stiffeners.corners,)
    kept_square = has_diagonals(request) or is_left_to_others(session, "bracing")
    wanted = session.optimize.corners
    if not wanted:
        wanted = "both" if kept_square else "rigid"
    if wanted == "both":
        return ("rigid", "pinned")
    return (wanted,)


def lateral_systems(session: Session) -> list[str]:
    """The lateral systems that this duct can have, or none if it needs none."""
    if is_left_to_others(session, "lateral"):
        return []
    basis = basis_for(session)
    if not basis.span.lateral_wind() and not basis.site.seismic_coefficient():
        return []
    systems = []
    if _pipes_stand_the_heat(session):
        systems.append("bracing")
    if session.rectangular:
        systems.append("frame")
    return systems


def lateral_options(request: SearchRequest) -> list[str | None]:
    """The values of `bearing.lateral` to try."""
    if "bearing.lateral" in request.held:
        return [request.session.bearing.lateral]
    return [*lateral_systems(request.session)] or [None]


def _most_usual_bays(side_length: float) -> int:
    if side_length >= _THREE_BAYS_FROM * (1 - _ROUNDING):
        return 3
    if side_length >= _TWO_BAYS_FROM * (1 - _ROUNDING):
        return 2
    return 1


def usual_grid(session: Session) -> Bays:
    """The struts that a designer would try first. There is at least one."""

    def bays(side_length: float) -> int:
        return min(ceil(side_length / _USUAL_BAY - _ROUNDING), _most_usual_bays(side_length))

    width = session.lengths[TOP]
    height = session.lengths[RIGHT]
    grid = Bays(across=bays(width), high=bays(height))
    if grid != Bays(across=1, high=1):
        return grid
    if width >= height:
        return Bays(across=2, high=1)
    return Bays(across=1, high=2)


def listed_bays(session: Session, bay_key: str) -> list[float]:
    """The numbers of bays that the `optimize` section lists for one of BAY_KEYS."""
    return list(session.values[bay_key.replace("struts", "optimize")] or ())


def _bay_counts(request: SearchRequest, key: str, side_length: float, wide: bool) -> list[int]:
    """The numbers of bays to try in one direction. One bay has no strut.

    If the thickness and both spacings are all held, no struts are added unless they are listed.
    """
    session = request.session
    as_given = [int(session.values[key])]
    if key in request.held:
        return as_given
    listed = listed_bays(session, key)
    if listed:
        return sorted({int(count) for count in listed})
    if request.held.issuperset(PLATE_KEYS) or not may_have_struts(session):
        return as_given
    if wide:
        most = int(min(max(side_length // _SHORTEST_BAY, 1), MOST_BAYS))
    else:
        most = _most_usual_bays(side_length)
    return list(range(1, most + 1))


def grid_options(request: SearchRequest, wide: bool) -> list[Bays]:
    """The grids of struts to try.

    The fewest struts come first: they win most often, and a good incumbent shortens the search.
    """
    lengths = request.session.lengths
    across = _bay_counts(request, "struts.bays_across", lengths[TOP], wide)
    high = _bay_counts(request, "struts.bays_high", lengths[RIGHT], wide)
    grids = [Bays(*counts) for counts in product(across, high)]
    return sorted(grids, key=lambda grid: grid.across + grid.high)
