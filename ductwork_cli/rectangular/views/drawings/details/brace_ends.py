"""A flange brace with the tabs at its ends: one panel, cut along the duct.

The plate's outer face is the x axis. The braced stiffener stands on it at the origin, and the
brace runs from its outer flange to the foot of the next stiffener, on the right.
"""

from __future__ import annotations

from collections.abc import Sequence

from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.connections.brace_end import BraceEnd
from ductwork_cli.rectangular.connections.joint import Joint
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.design.selection.connections import Detail
from ductwork_cli.rectangular.rules.parts import braces
from ductwork_cli.rectangular.views.drawings.steel_parts import ring_layer
from ductwork_cli.report.drawings.geometry import Polyline, strip
from ductwork_cli.report.drawings.sheet import DrawingSheet

from .detail_view import DOWN, UP, DetailView

_MARKS_TO_A_LINE = 4


class BraceEndView(DetailView[BraceEnd]):
    """Braces of one angle, with ends of the same sizes, share a drawing."""

    def __init__(self, result: Result, joint: BraceEnd, detail: Detail) -> None:
        super().__init__(result, joint, detail)
        self.member = self.members[joint.side]
        self.spacing = float(value_of(joint.ring.spacing[joint.side]))
        tab_length, tab_width, _thickness = joint.tab(self.sizes)
        self.tab_length = float(value_of(tab_length))
        self.tab_width = float(value_of(tab_width))
        self.brace_names = [braces.member_name(joint.ring, joint.side)]  # all that it serves

    @property
    def title(self) -> str:
        return "flange brace ends" if len(self.brace_names) > 1 else self.detail.name

    def absorb(self, other: DetailView[Joint]) -> bool:
        """Adds another brace's marks to this drawing, if its angle and its ends are the same."""
        if not isinstance(other, BraceEndView):
            return False
        if other.sizes != self.sizes or other.joint.angle != self.joint.angle:
            return False
        self.brace_names += other.brace_names
        return True

    def extent(self) -> complex:
        shape = self.member.shape
        return complex(self.spacing + shape.bf, max(shape.d, self.tab_width))

    def draw(self, sheet: DrawingSheet) -> None:
        """Adds the plate, a tab on each of two stiffeners, and the brace that laps the tabs."""
        shape = self.member.shape
        profile = self.member.profile
        lap = self.sizes["lap"]
        leg = self.joint.angle.d
        half_tab = self.tab_width / 2
        web_face = shape.bf / 2 if profile.webs == 2 else shape.tw / 2  # from the centre
        under_flange = shape.d - shape.tf if profile.has_outer_flange else shape.d
        # The root of each tab is the middle of the edge that is welded to a web.
        upper_root = complex(web_face, max(under_flange - half_tab, half_tab))
        lower_root = complex(self.spacing - web_face, half_tab)
        upper_tip = upper_root + self.tab_length
        lower_tip = lower_root - self.tab_length
        brace_start = upper_tip - lap
        brace_end = lower_tip + lap

        sheet.add(self.plate(self.joint.side, -shape.bf, self.spacing + shape.bf, outward=UP))
        sheet.add(strip("CONNECTIONS", upper_root, upper_tip, self.tab_width))
        sheet.add(strip("CONNECTIONS", lower_tip, lower_root, self.tab_width))
        for station in (0, self.spacing):
            section = [point + station for point in profile.outline(shape)]
            sheet.add(Polyline(ring_layer(self.ring.kind), section, closed=True))
        sheet.add(strip("STRUTS", brace_start, brace_end, leg))

        on_brace = brace_start + 0.7 * (brace_end - brace_start)
        sheet.note(on_brace, self._shared_callout(self.brace_names), right=True)
        tab_names = [f"{name} end, tab" for name in self.brace_names]
        sheet.note(lower_root - 0.5, self._shared_callout(tab_names), right=True)
        lap_weld = self.fillet("weld", "heel, toe", length=lap, both_sides=False)
        sheet.note(brace_start + complex(lap / 2, leg / 2), lap_weld, right=False)
        sheet.note(
            upper_root + 0.3 * self.tab_width * DOWN, self.fillet("weld", "tab"), right=False
        )

    def remarks(self) -> str:
        return "Both ends alike; the lower tab is welded to the plate too. Trim the tabs to fit."

    def _shared_callout(self, names: Sequence[str]) -> str:
        """The marks of several pieces, over the size of the first."""
        marks = [self.marks.mark(name) for name in names]
        lines = [
            ", ".join(marks[first : first + _MARKS_TO_A_LINE])
            for first in range(0, len(marks), _MARKS_TO_A_LINE)
        ]
        return "\n".join([*lines, self.marks.size(names[0])])
