"""All that the detailer is given, in order."""

from __future__ import annotations

from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.design.selection.connections import joints_of
from ductwork_cli.report.drawings.geometry import Drawing

from .bearing_details import KeeperView, SeatView
from .corner_details import PinnedView, RigidView
from .detail_view import DetailView
from .end_details import BraceView, PipeView
from .section_drawings import cross_section
from .wall_drawings import wall_views

_VIEWS: dict[str, type[DetailView]] = {
    "rigid corner": RigidView, "pinned corner": PinnedView, "pipe end": PipeView,
    "brace end": BraceView, "seat": SeatView, "guide": KeeperView, "hold-down": KeeperView,
}  # fmt: skip


def drawing_set(result: Result) -> list[Drawing]:
    drawings = [*(cross_section(result, stage) for stage in result.rings), *wall_views(result)]
    views: list[DetailView] = []
    for stage in result.rings:
        details = {detail.name: detail for detail in result.details_of(stage) if detail.rings}
        for joint in joints_of(result.basis, result.ring(stage)) if details else ():
            if joint.name in details:
                view = _VIEWS[joint.KIND](result, joint, details[joint.name])
                if not any(earlier.absorbs(view) for earlier in views):
                    views.append(view)
    return drawings + [view.drawing(number) for number, view in enumerate(views, 1)]
