"""The ends of pipes and of flange braces."""

from __future__ import annotations

from typing import Any

from ductwork_cli.mechanics.sides import BOTTOM, LEFT, TOP, WEBS, Side
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.design.selection.connections import Detail
from ductwork_cli.rectangular.rules.parts import braces, pipes
from ductwork_cli.report.drawings.geometry import Path
from ductwork_cli.report.drawings.sheet import WeldSymbol, measure

from .detail_view import DetailView, box
from .section_drawings import corner_angle, strip


class PipeView(DetailView):
    """The origin is on the inside of the plate, where the pipe's axis meets it."""

    def draw(self) -> str:
        joint, lap = self.joint, self.size["lap"]
        across, up = (float(value_of(edge)) for edge in joint.edges(self.size))
        along = (
            self._in_a_corner(across, up)
            if joint.role == "diagonal"
            else self._on_a_wall(across, up)
        )
        sheet, pipe = self.sheet, joint.pipe
        end = along * value_of(joint.free_length())
        tip = end + along * (lap + pipe.d)
        sheet.add(strip("STRUTS", end, tip, pipe.d))
        sheet.note(
            tip - along * pipe.d / 3,
            self.marks.words(pipes.member_name(self.ring, joint.role)),
            True,
        )
        sheet.note(
            end + along * complex(lap / 2, -pipe.d / 2),
            self.fillet("weld", "both slots", lap),
            True,
        )
        remarks = f"Slot the pipe {measure(lap, self.units)} long. The gusset lies in the plane of the web"
        profile = self.members[BOTTOM].profile
        if joint.tail():
            return (
                f"{remarks}: pass it through a slot in the plate, to lap one wall of the tube; it "
                f"ends {measure(joint.tail(), self.units)} from the plate's inside. Weld it to the "
                "tube's corner and along its own edge, then seal the slot."
            )
        if profile.has_inner_flange:
            return (
                f"{remarks}: pass it through a sealed slot in the plate, and weld it to the flange."
            )
        return f"{remarks}, whose own fillets are continuous behind it."

    def _behind(
        self, side: Side, start: complex, end: complex, out: complex, weld: complex
    ) -> None:
        """A wall and its stiffener, from their inside face."""
        face = out * self.plates[side]
        self.member(side, start + face, end + face, out)
        self.wall(side, start + face, end + face, out)
        tail = "" if side == LEFT and self.joint.role == "diagonal" else "web to plate"
        if tail and not self.members[side].profile.has_inner_flange:
            self.sheet.note(weld + face, self.fillet("weld", tail), False)

    def _lap_weld(self, length: float = 0.0) -> WeldSymbol:
        return self.fillet("weld", "tube's wall, corner", length, both=False)

    def _on_a_wall(self, width: float, height: float) -> complex:
        sides = (BOTTOM, TOP) if self.joint.role == "vertical" else WEBS
        depth, reach = self.depths[sides[0]], 0.8 * width
        sheet = self.start(2 * reach, height + self.joint.pipe.d + depth)
        self._behind(sides[0], -reach, reach, -1j, -0.3 * width)
        foot = -1j * self.joint.tail()
        sheet.add(box("CONNECTIONS", foot - width / 2, complex(width / 2, height)))
        if foot:
            sheet.note(foot - 0.3 * width, self._lap_weld(width), False)
        sheet.note(complex(-width / 2, 0.8 * height), self.piece("gusset"), False)
        sheet.note(0.4 * width, self.fillet("weld", length=width), True)
        sheet.note(
            complex(0.7 * width, -0.7 * depth), self.marks.members(self.ring, sorted(sides)), True
        )
        sheet.dimension(
            complex(reach, -depth) - 0.3 * width,
            complex(-reach, -depth) + 0.3 * width,
            self.plates[sides[0]],
        )
        sheet.dimension(-width / 2, complex(-width / 2, height), 0.3 * width)
        return 1j

    def _in_a_corner(self, across: float, up: float) -> complex:
        lengths, spare = self.result.session.lengths, self.joint.pipe.d
        sheet = self.start(across + spare + self.depths[LEFT], up + spare + self.depths[BOTTOM])
        cope, angle = float(value_of(self.joint.cope())), self.ring.angles[LEFT]
        self._behind(BOTTOM, 0, across + spare, -1j, (cope + across) / 2)
        self._behind(LEFT, 0, (up + spare) * 1j, -1, 0)
        if self.ring.rigid:
            heel = complex(self.plates[LEFT], self.plates[BOTTOM])
            far = -heel - complex(self.depths[LEFT], self.depths[BOTTOM])
            sheet.add(box(self.ring.kind.upper(), far, -heel.imag * 1j))
        gap = 1.5 * angle.tf
        notch = [cope * 1j, complex(gap, cope), complex(gap, gap), complex(cope, gap), cope]
        sheet.add(Path("CONNECTIONS", [*notch, across, complex(across, up), up * 1j], True))
        if tail := self.joint.tail():
            sheet.add(
                box("CONNECTIONS", cope, complex(across, -tail)),
                box("CONNECTIONS", cope * 1j, complex(-tail, up)),
            )
            sheet.note(complex((cope + across) / 2, -tail), self._lap_weld(), True)
        sheet.add(corner_angle(0, 1, 1j, angle.d, angle.tf))
        sheet.note(
            complex(0.15 * across, 0.9 * up),
            f"{self.piece('gusset')}\ncut round the corner angle",
            False,
        )
        sheet.note((cope + 3 * across) / 4, self.fillet("weld", "both edges"), True)
        sheet.dimension(across, 0, self.depths[BOTTOM] + self.plates[BOTTOM])
        sheet.dimension(0, up * 1j, self.depths[LEFT] + self.plates[LEFT])
        slope = complex(max(lengths[::2]), max(lengths[1::2]))
        return slope / abs(slope)


class BraceView(DetailView):
    """One panel, cut along the duct. Braces that are alike share a drawing."""

    def __init__(self, result: Result, joint: Any, detail: Detail) -> None:
        super().__init__(result, joint, detail)
        self.served = [self]

    def absorbs(self, other: DetailView) -> bool:
        if not isinstance(other, BraceView) or (other.size, other.joint.angle) != (
            self.size,
            self.joint.angle,
        ):
            return False
        self.served.append(other)
        self.title = "flange brace ends"
        return True

    def _listed(self, names: list[str]) -> str:
        marks = [self.marks.item(name).mark for name in names]
        rows = (", ".join(marks[n : n + 4]) for n in range(0, len(marks), 4))
        return "\n".join([*rows, self.marks.words(names[0]).partition(": ")[2]])

    def draw(self) -> str:
        side, lap, leg = self.joint.side, self.size["lap"], self.joint.angle.d
        member, panel = self.members[side], float(value_of(self.ring.spacing[side]))
        shape, (length, width, _) = member.shape, self.joint.tab(self.size)
        sheet = self.start(panel + shape.bf, max(shape.d, width))
        self.wall(side, -shape.bf, panel + shape.bf, 1j)
        web = shape.bf / 2 if member.profile.webs == 2 else shape.tw / 2
        head = complex(
            web, max(shape.d - shape.tf * member.profile.has_outer_flange - width / 2, width / 2)
        )
        foot = complex(panel - web, width / 2)
        sheet.add(
            strip("CONNECTIONS", head, head + length, width),
            strip("CONNECTIONS", foot - length, foot, width),
        )
        for x in (0, panel):
            sheet.add(
                Path(self.ring.kind.upper(), [p + x for p in member.profile.outline(shape)], True)
            )
        start, end = head + length - lap, foot - length + lap
        sheet.add(strip("STRUTS", start, end, leg))
        names = [braces.member_name(view.ring, view.joint.side) for view in self.served]
        sheet.note(start + 0.7 * (end - start), self._listed(names), True)
        sheet.note(foot - 0.5, self._listed([f"{name} end, tab" for name in names]), True)
        sheet.note(
            start + complex(lap / 2, leg / 2),
            self.fillet("weld", "heel, toe", lap, both=False),
            False,
        )
        sheet.note(head - 0.3j * width, self.fillet("weld", "tab"), False)
        return "Both ends alike; the lower tab is welded to the plate too. Trim the tabs to fit."
