"""All the drawings that the detailer is given, in order."""

from __future__ import annotations

from collections.abc import Iterator

from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.rectangular.connections.brace_end import BraceEnd
from ductwork_cli.rectangular.connections.joint import Joint
from ductwork_cli.rectangular.connections.keepers import Keeper
from ductwork_cli.rectangular.connections.pinned_corner import PinnedCorner
from ductwork_cli.rectangular.connections.pipe_end import PipeEnd
from ductwork_cli.rectangular.connections.rigid_corner import RigidCorner
from ductwork_cli.rectangular.connections.seat import Seat
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.design.selection.connections import Detail, joints_of
from ductwork_cli.report.drawings.geometry import Drawing

from .details.bearings import KeeperView, SeatView
from .details.brace_ends import BraceEndView
from .details.corners import PinnedCornerView, RigidCornerView
from .details.detail_view import DetailView
from .details.pipe_ends import PipeEndView
from .section_drawings import cross_section
from .wall_drawings import wall_views


def _view_of(result: Result, joint: Joint, detail: Detail) -> DetailView[Joint]:
    match joint:
        case RigidCorner():
            return RigidCornerView(result, joint, detail)
        case PinnedCorner():
            return PinnedCornerView(result, joint, detail)
        case PipeEnd():
            return PipeEndView(result, joint, detail)
        case BraceEnd():
            return BraceEndView(result, joint, detail)
        case Seat():
            return SeatView(result, joint, detail)
        case Keeper():
            return KeeperView(result, joint, detail)
    raise NotImplementedError(f"The {joint.name} has no drawing")


def _connection_views(result: Result, kind: RingKind) -> Iterator[DetailView[Joint]]:
    """A view of each connection that was designed for this kind of ring, if the duct has any."""
    details = {detail.name: detail for detail in result.details_of(kind) if detail.rings}
    if not details:
        return
    for joint in joints_of(result.basis, result.ring(kind)):
        if joint.name in details:
            yield _view_of(result, joint, details[joint.name])


def drawing_set(result: Result) -> list[Drawing]:
    """The cross-sections, the elevations and plans, and the numbered details of the connections."""
    views: list[DetailView[Joint]] = []
    for kind in RingKind:
        for view in _connection_views(result, kind):
            if not any(earlier.absorb(view) for earlier in views):
                views.append(view)
    sections = [cross_section(result, kind) for kind in RingKind]
    details = [view.drawing(number) for number, view in enumerate(views, 1)]
    return [*sections, *wall_views(result), *details]
