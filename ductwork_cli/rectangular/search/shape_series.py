"""The stiffeners that a search may choose from, in series of one family and depth."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import TOP
from ductwork_cli.session import InputError, Problem
from ductwork_cli.session.kinds import alike
from ductwork_cli.shapes import Shape
from ductwork_cli.shapes.shortlist import LONG_SERIES, shortlist

from .options import USUAL_DEPTH, families_with_rules, usual_families
from .request import SearchRequest

DEPTH_TOLERANCE = 1.025  # lets 300 mm stand for 12 in


class Series(NamedTuple):
    """The shapes of one family and nominal depth, lightest first. A ring takes all four from one.

    The two rings of a design come from series of the same `depth_class`. Where the session names a
    ring's members, `named` has them by side, and `shapes` has only the first, to stand for them.
    """

    family: str
    depth: float
    shapes: Sequence[Shape]
    named: Sequence[Shape] = ()
    depth_class: int = 0


def series_to_try(request: SearchRequest, wide: bool) -> tuple[dict[RingKind, list[Series]], int]:
    """The series for each kind of ring, and the number of depth classes that they fall in."""
    by_kind = {kind: _series_for(request, kind, wide) for kind in RingKind}
    if not _rings_share_a_depth(request):
        return by_kind, 1

    def class_depth(series: Series) -> float:
        return round(series.depth, 3)

    depths = sorted({class_depth(series) for group in by_kind.values() for series in group})
    classified = {}
    for kind, group in by_kind.items():
        classified[kind] = [
            series._replace(depth_class=depths.index(class_depth(series))) for series in group
        ]
    return classified, len(depths)


def _rings_share_a_depth(request: SearchRequest) -> bool:
    """As `optimize.one_depth` says, or else as in the user's own design."""
    keys = request.session.optimize
    if keys.one_depth is None and request.own_design and not keys.free_all:
        own_series = [request.own_design.series(kind) for kind in RingKind]
        return alike([depth for _, depth in own_series])
    bearing_depth_is_held = bool({"bearing.depth", "bearing.sections"} & request.held)
    return bool(keys.one_depth) and not bearing_depth_is_held


def _series_for(request: SearchRequest, kind: RingKind, wide: bool) -> list[Series]:
    """The series for one kind of ring. Raises InputError if there are none."""
    session = request.session
    named = session.values[f"{kind}.sections"]
    if named:
        top = named[TOP]
        return [Series(family=top.family, depth=top.nominal_depth, shapes=named[:1], named=named)]

    stock = {shape.name for shape in session.optimize.sections or ()}
    users_shapes = {shape.name for shape in session.context.catalogue.own}
    all_series = []
    for family in _families(request, kind):
        for depth in _depths(request, kind, family, wide):
            in_catalogue = session.context.catalogue.series(family, depth)
            shapes = [shape for shape in in_catalogue if not stock or shape.name in stock]
            if shapes:
                shapes = _shortlisted(shapes, users_shapes, request)
                all_series.append(Series(family, depth, shapes))
    if all_series:
        return all_series
    if f"{kind}.depth" in request.held:
        message = "is the nominal depth of no shape that may be tried. Give another."
        raise InputError([Problem(f"{kind}.depth", message)])
    message = "leaves no shape to try. Widen the depths, families or stock."
    raise InputError([Problem("optimize.max_depth", message)])


def _families(request: SearchRequest, kind: RingKind) -> list[str]:
    """The family that is held, or else those listed, those in stock, or the usual ones."""
    session = request.session
    in_stock = [shape.family for shape in session.optimize.sections or ()]
    families = session.optimize.families or in_stock or usual_families(session)
    if f"{kind}.family" in request.held:
        families = [session.values[f"{kind}.family"]]
    elif "all" in families:
        families = families_with_rules(session)
    return list(dict.fromkeys(families))


def _depths(request: SearchRequest, kind: RingKind, family: str, wide: bool) -> list[float]:
    """The nominal depths to try in one family."""
    session = request.session
    shallowest, deepest = _depth_range(request, kind, wide)
    in_catalogue = session.context.catalogue.depths(family)
    depths = [depth for depth in in_catalogue if shallowest <= depth <= deepest]
    if depths and f"{kind}.depth" in request.held:
        return [session.values[f"{kind}.depth"]]
    if len(depths) <= LONG_SERIES:
        return depths
    # There are very many. A series takes in the shapes near its depth, so close ones would repeat.
    spaced = [depths[0]]
    for depth in depths:
        if depth > spaced[-1] * DEPTH_TOLERANCE:
            spaced.append(depth)
    return spaced


def _depth_range(request: SearchRequest, kind: RingKind, wide: bool) -> tuple[float, float]:
    """The least and the greatest nominal depth to try."""
    session = request.session
    if f"{kind}.depth" in request.held:
        depth = session.values[f"{kind}.depth"]
        return depth * (2 - DEPTH_TOLERANCE), depth * DEPTH_TOLERANCE
    keys = session.optimize
    if keys.max_depth:
        deepest = keys.max_depth * DEPTH_TOLERANCE
    elif wide or keys.sections:
        deepest = math.inf
    else:
        # Deep stiffeners, whether the user's own or held, may need as deep a bearing ring.
        deepest = max(USUAL_DEPTH, _deepest_given(request) * DEPTH_TOLERANCE)
    return (keys.min_depth or 0) / DEPTH_TOLERANCE, deepest


def _deepest_given(request: SearchRequest) -> float:
    deepest = 0.0
    for session in (request.session, request.own_design):
        if session:
            for kind in RingKind:
                _, depth = session.series(kind)
                deepest = max(deepest, depth or 0.0)
    return deepest


def _shortlisted(
    shapes: Sequence[Shape], users_shapes: set[str], request: SearchRequest
) -> list[Shape]:
    """Every bundled shape, those of the user's design, and a shortlist of the user's own table."""
    from_user = [shape for shape in shapes if shape.name in users_shapes]
    kept = {from_user[place].name for place in shortlist(from_user, LONG_SERIES)}
    if request.own_design:
        for kind in RingKind:
            named = request.own_design.values[f"{kind}.sections"] or ()
            kept |= {shape.name for shape in named}
    return [shape for shape in shapes if shape.name in kept or shape.name not in users_shapes]
