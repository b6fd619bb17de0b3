"""A ring's upper right corner, seen along the duct.

The origin is where the outer faces of the two plates meet. The top member runs off to the left and
the side member runs down. The knee, where they would overlap, is above and right of the origin.
"""

from __future__ import annotations

from abc import abstractmethod

from ductwork_cli.mechanics.sides import BOTTOM, RIGHT, TOP, WEBS
from ductwork_cli.rectangular.connections.pinned_corner import PinnedCorner
from ductwork_cli.rectangular.connections.rigid_corner import LEDGE, RigidCorner
from ductwork_cli.rectangular.views.drawings.steel_parts import corner_angle, ring_layer
from ductwork_cli.report.drawings.geometry import Polyline, box, strip
from ductwork_cli.report.drawings.sheet import DrawingSheet, WeldSymbol, length_text

from .detail_view import DOWN, LEFTWARD, RIGHTWARD, UP, DetailView, JointType


class _CornerView(DetailView[JointType]):
    """What a rigid and a pinned corner have in common."""

    @property
    def outer_corner(self) -> complex:
        """The far corner of the knee: the side member's depth as x, and the top member's as y."""
        return complex(self.depths[RIGHT], self.depths[TOP])

    @abstractmethod
    def length_for_joint(self) -> float:
        """The length of each member that must be drawn to show the joint."""

    @property
    def stub(self) -> float:
        """The length of each member that is drawn, which also clears the corner angle."""
        return max(self.length_for_joint(), 1.3 * self.ring.angles[RIGHT].d)

    def extent(self) -> complex:
        return self.outer_corner + complex(self.stub, self.stub)

    def add_duct(self, sheet: DrawingSheet) -> None:
        """Adds the plates and the corner angle, and the members' callouts."""
        stub = self.stub
        sheet.add(self.plate(TOP, -stub, 0, outward=UP))
        sheet.add(self.plate(RIGHT, -stub * UP, 0, outward=RIGHTWARD))
        inside_corner = -complex(self.plate_thicknesses[RIGHT], self.plate_thicknesses[TOP])
        sheet.add(corner_angle(self.ring.angles[RIGHT], inside_corner, LEFTWARD, DOWN))
        on_top_member = complex(-0.9 * stub, 0.7 * self.depths[TOP])
        on_side_member = complex(self.depths[RIGHT] / 2, -0.9 * stub)
        sheet.note(on_top_member, self.marks.member_callouts(self.ring, (TOP, BOTTOM)), right=False)
        sheet.note(on_side_member, self.marks.member_callouts(self.ring, WEBS), right=True)


class RigidCornerView(_CornerView[RigidCorner]):
    """Tubes are mitred onto a plate. Open shapes form a knee, through which the top member runs."""

    def length_for_joint(self) -> float:
        return max(self.depths[RIGHT], self.depths[TOP])

    def draw(self, sheet: DrawingSheet) -> None:
        """Adds the mitre or the knee, and the groove weld of the duct's plates behind it."""
        if self.joint.mitred:
            self._add_mitre(sheet)
        else:
            self._add_knee(sheet)
        self.add_duct(sheet)
        groove_length = length_text(self.sizes["groove_length"], self.units)
        in_top_plate = -self.plate_thicknesses[TOP] / 2 * UP
        sheet.note(in_top_plate, WeldSymbol(tail=f"duct plates, {groove_length} long"), right=False)

    def remarks(self) -> str:
        """How the members meet, and that any diagonal stiffeners are cut to fit."""
        if self.joint.mitred:
            return "All four corners alike. Each tube is welded all round to the mitre plate."
        remarks = "All four corners alike. The top and bottom members run through."
        if self.sizes["stiffener_thickness"]:
            remarks += " Cut the diagonals to fit."
        return remarks

    def _add_mitre(self, sheet: DrawingSheet) -> None:
        outer = self.outer_corner
        top_end = -self.stub
        side_end = -self.stub * UP
        layer = ring_layer(self.ring.kind)
        sheet.add(
            Polyline(layer, [0, outer, top_end + self.depths[TOP] * UP, top_end], closed=True),
            Polyline(layer, [0, outer, side_end + self.depths[RIGHT], side_end], closed=True),
            strip("CONNECTIONS", 0, outer * 1.05, self.sizes["stiffener_thickness"]),
        )
        sheet.note(0.25 * outer, self.callout("mitre plate"), right=True)
        sheet.note(outer, self.fillet("flange_weld", "flanges"), right=True)
        sheet.note(0.6 * outer, self.fillet("web_weld", "webs"), right=True)

    def _add_knee(self, sheet: DrawingSheet) -> None:
        top_member_end = self.depths[RIGHT] - self.sizes["cap_thickness"]
        sheet.add(*self.stiffener(TOP, -self.stub, top_member_end, outward=UP))
        sheet.add(*self.stiffener(RIGHT, -self.stub * UP, 0, outward=RIGHTWARD))
        if self.joint.capped:
            self._add_cap(sheet)
        self._add_side_member_welds(sheet)
        if self.sizes["doubler_thickness"]:
            self._add_doubler(sheet)
        if self.sizes["stiffener_thickness"]:
            self._add_diagonal_stiffener(sheet)

    def _add_cap(self, sheet: DrawingSheet) -> None:
        """The plate across the top member's end, in line with the side member's outer flange."""
        outer = self.outer_corner
        thickness = self.sizes["cap_thickness"]
        inner_face = outer.real - thickness
        sheet.add(box("CONNECTIONS", inner_face, outer + LEDGE * UP))
        sheet.note(complex(outer.real, 0.7 * outer.imag), self.callout("cap plate"), right=True)
        flanges = "cap to flanges" if self.joint.profile.flanges > 1 else "cap to flange"
        sheet.note(outer - thickness, self.fillet("flange_weld", flanges), right=True)
        on_web = complex(inner_face, 0.4 * outer.imag)
        sheet.note(on_web, self.fillet("web_weld", "cap to web"), right=True)

    def _add_side_member_welds(self, sheet: DrawingSheet) -> None:
        """The welds of the side member's end to the underside of the top member."""
        depth = self.depths[RIGHT]
        if self.joint.butted:
            tail = "web and flange" if self.joint.capped else ""
            sheet.note(0.7 * depth, WeldSymbol(tail=tail), right=True)
            return
        # Notes are stacked by the heights of their targets, so the small drops set their order.
        on_inner_flange = complex(self.members[RIGHT].shape.tf, -0.02)
        on_web = complex(depth / 2, -0.01)
        sheet.note(on_inner_flange, self.fillet("flange_weld", "inner flange"), right=True)
        if self.joint.capped:
            under_cap = depth - self.sizes["cap_thickness"] / 2
            sheet.note(under_cap, WeldSymbol(tail="flange to cap"), right=True)
        sheet.note(on_web, self.fillet("web_weld", "web"), right=True)

    def _add_doubler(self, sheet: DrawingSheet) -> None:
        outer = self.outer_corner
        sheet.add(box("CONNECTIONS", 0, outer))
        callout = f"{self.callout('doubler')}\non one face"
        sheet.note(complex(outer.real, 0.6 * outer.imag), callout, right=True)
        weld = WeldSymbol(tail="doubler, all round")
        sheet.note(complex(outer.real, 0.3 * outer.imag), weld, right=True)

    def _add_diagonal_stiffener(self, sheet: DrawingSheet) -> None:
        outer = self.outer_corner
        cap = self.sizes["cap_thickness"]
        head = outer - complex(cap, cap)
        sheet.add(strip("CONNECTIONS", 0, head, self.sizes["stiffener_thickness"]))
        sheet.note(0.8 * outer, f"{self.callout('diagonal stiffener')}\none each side", right=False)
        sheet.note(0.4 * outer, self.fillet("web_weld", "to web"), right=False)
        welded_ends = "its ends" if self.joint.flanged else "its foot"
        sheet.note(0.08 * outer, self.fillet("flange_weld", welded_ends), right=False)


class PinnedCornerView(_CornerView[PinnedCorner]):
    """Both members stop short of the knee, and an L-shaped gusset laps their webs."""

    def length_for_joint(self) -> float:
        return self.sizes["lap"] + 0.6 * max(self.depths[RIGHT], self.depths[TOP])

    def draw(self, sheet: DrawingSheet) -> None:
        """Adds the two members, and over them the gusset with its welds and its lap."""
        sheet.add(*self.stiffener(TOP, -self.stub, 0, outward=UP))
        sheet.add(*self.stiffener(RIGHT, -self.stub * UP, 0, outward=RIGHTWARD))
        self.add_duct(sheet)

        lap = self.sizes["lap"]
        width = self.sizes["width"]
        hinge = self.outer_corner / 2  # where the members' centre lines meet
        inner_corner = hinge - complex(width, width) / 2
        outer_corner = hinge + complex(width, width) / 2
        top_tip = complex(-lap, outer_corner.imag)  # each tip is on the gusset's outer edge
        side_tip = complex(outer_corner.real, -lap)
        gusset = [
            top_tip,
            outer_corner,
            side_tip,
            side_tip + width * LEFTWARD,
            inner_corner,
            top_tip + width * DOWN,
        ]
        sheet.add(Polyline("CONNECTIONS", gusset, closed=True))

        sheet.note(hinge, f"{self.callout('gusset')}\nalong its centre line", right=True)
        weld = self.fillet("weld", "both edges", length=lap, both_sides=False)
        sheet.note(complex(-lap / 2, inner_corner.imag), weld, right=False)
        sheet.note(side_tip + lap / 2 * UP, weld, right=True)
        top_depth = self.depths[TOP]
        sheet.dimension(complex(-lap, top_depth), complex(0, top_depth), clear=0)

    def remarks(self) -> str:
        return (
            "All four corners alike. Cut the gusset as an L, and set the faces that it laps flush."
        )
