"""A ring's upper right corner. The origin is where the outer faces of the two plates meet."""

from __future__ import annotations

from ductwork_cli.mechanics.sides import BOTTOM, RIGHT, TOP, WEBS
from ductwork_cli.rectangular.connections.rigid_corner import LEDGE
from ductwork_cli.report.drawings.geometry import Path
from ductwork_cli.report.drawings.sheet import WeldSymbol, measure

from .detail_view import DetailView, box
from .section_drawings import corner_angle, strip


class _CornerView(DetailView):
    def duct(self, stub: float) -> None:
        """The plates and the corner angle, and the members' marks."""
        self.wall(TOP, -stub, 0, 1j)
        self.wall(RIGHT, -stub * 1j, 0, 1)
        angle, inside = self.ring.angles[RIGHT], -complex(self.plates[RIGHT], self.plates[TOP])
        self.sheet.add(corner_angle(inside, -1, -1j, angle.d, angle.tf))
        targets = (
            complex(-0.9 * stub, 0.7 * self.depths[TOP]),
            complex(self.depths[RIGHT] / 2, -0.9 * stub),
        )
        for target, sides in zip(targets, ((TOP, BOTTOM), WEBS), strict=True):
            self.sheet.note(target, self.marks.members(self.ring, sides), sides == WEBS)


class RigidView(_CornerView):
    def draw(self) -> str:
        across, up = self.depths[RIGHT], self.depths[TOP]
        stub, far = max(across, up, 1.3 * self.ring.angles[RIGHT].d), complex(across, up)
        sheet = self.start(stub + across, stub + up)
        remarks = self._mitre(stub, far) if self.joint.mitred else self._knee(stub, far)
        self.duct(stub)
        groove = measure(self.size["groove_length"], self.units)
        sheet.note(-self.plates[TOP] * 0.5j, WeldSymbol(tail=f"duct plates, {groove} long"), False)
        return f"All four corners alike. {remarks}"

    def _mitre(self, stub: float, far: complex) -> str:
        sheet, layer = self.sheet, self.ring.kind.upper()
        for end, depth in ((-stub, far.imag * 1j), (-stub * 1j, far.real)):
            sheet.add(Path(layer, [0, far, end + depth, end], True))
        sheet.add(strip("CONNECTIONS", 0, far * 1.05, self.size["stiffener_thickness"]))
        sheet.note(0.25 * far, self.piece("mitre plate"), True)
        sheet.note(far, self.fillet("flange_weld", "flanges"), True)
        sheet.note(0.6 * far, self.fillet("web_weld", "webs"), True)
        return "Each tube is welded all round to the mitre plate."

    def _knee(self, stub: float, far: complex) -> str:
        sheet, joint, (across, up) = self.sheet, self.joint, (far.real, far.imag)
        cap = self.size["cap_thickness"]
        self.member(TOP, -stub, across - cap, 1j)
        self.member(RIGHT, -stub * 1j, 0, 1)
        remarks = "The top and bottom members run through."
        if joint.capped:
            sheet.add(box("CONNECTIONS", across - cap, far + LEDGE * 1j))
            sheet.note(complex(across, 0.7 * up), self.piece("cap plate"), True)
            sheet.note(
                far - cap,
                self.fillet(
                    "flange_weld",
                    "cap to flanges" if joint.profile.flanges > 1 else "cap to flange",
                ),
                True,
            )
            sheet.note(complex(across - cap, 0.4 * up), self.fillet("web_weld", "cap to web"), True)
        if joint.butted:
            sheet.note(
                0.7 * across, WeldSymbol(tail="web and flange" if joint.capped else ""), True
            )
        else:
            inner = complex(self.members[RIGHT].shape.tf, -0.02)
            sheet.note(inner, self.fillet("flange_weld", "inner flange"), True)
            if joint.capped:
                sheet.note(across - cap / 2, WeldSymbol(tail="flange to cap"), True)
            sheet.note(complex(across / 2, -0.01), self.fillet("web_weld", "web"), True)
        if self.size["doubler_thickness"]:
            sheet.add(box("CONNECTIONS", 0, far))
            sheet.note(complex(across, 0.6 * up), f"{self.piece('doubler')}\non one face", True)
            sheet.note(complex(across, 0.3 * up), WeldSymbol(tail="doubler, all round"), True)
        if thickness := self.size["stiffener_thickness"]:
            sheet.add(strip("CONNECTIONS", 0, far - cap * (1 + 1j), thickness))
            sheet.note(0.8 * far, f"{self.piece('diagonal stiffener')}\none each side", False)
            sheet.note(0.4 * far, self.fillet("web_weld", "to web"), False)
            sheet.note(
                0.08 * far,
                self.fillet("flange_weld", "its ends" if joint.flanged else "its foot"),
                False,
            )
            remarks += " Cut the diagonals to fit."
        return remarks


class PinnedView(_CornerView):
    def draw(self) -> str:
        across, up = self.depths[RIGHT], self.depths[TOP]
        lap, half, hinge = self.size["lap"], self.size["width"] / 2, complex(across, up) / 2
        stub = max(lap + 0.6 * max(across, up), 1.3 * self.ring.angles[RIGHT].d)
        sheet = self.start(stub + across, stub + up)
        self.member(TOP, -stub, 0, 1j)
        self.member(RIGHT, -stub * 1j, 0, 1)
        self.duct(stub)
        inner, outer = hinge - half * (1 + 1j), hinge + half * (1 + 1j)
        left, foot = complex(-lap, outer.imag), complex(outer.real, -lap)
        sheet.add(
            Path("CONNECTIONS", [left, outer, foot, foot - 2 * half, inner, left - 2j * half], True)
        )
        sheet.note(hinge, f"{self.piece('gusset')}\nalong its centre line", True)
        weld = self.fillet("weld", "both edges", lap, both=False)
        sheet.note(complex(-lap / 2, inner.imag), weld, False)
        sheet.note(foot + 0.5j * lap, weld, True)
        sheet.dimension(complex(-lap, up), up * 1j, 0)
        return (
            "All four corners alike. Cut the gusset as an L, and set the faces that it laps flush."
        )
