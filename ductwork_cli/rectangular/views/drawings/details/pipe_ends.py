"""The end of a pipe, slotted over a gusset, seen along the duct.

The origin is on the inside of the plate, where the pipe's axis meets it. A strut is drawn standing
on a floor, whichever wall it ends on. A diagonal is drawn rising from the lower left corner.
"""

from __future__ import annotations

from ductwork_cli.mechanics.sides import BOTTOM, LEFT, RIGHT, TOP, WEBS, Side
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.connections.pipe_end import PipeEnd
from ductwork_cli.rectangular.rules.parts import pipes
from ductwork_cli.rectangular.views.drawings.steel_parts import corner_angle, ring_layer
from ductwork_cli.report.drawings.geometry import Polyline, box, direction, strip
from ductwork_cli.report.drawings.sheet import DrawingSheet, WeldSymbol, length_text

from .detail_view import DOWN, LEFTWARD, RIGHTWARD, UP, DetailView

_WALL_BESIDE_STRUT = 0.8  # the length of wall drawn each way from a strut, in widths of its gusset


class PipeEndView(DetailView[PipeEnd]):
    """A strut's gusset on a wall, or a diagonal's in a corner."""

    @property
    def _is_diagonal(self) -> bool:
        return self.joint.role == "diagonal"

    @property
    def _strut_sides(self) -> tuple[Side, Side]:
        """The two walls on which a strut ends. The first is the one that is drawn."""
        return (BOTTOM, TOP) if self.joint.role == "vertical" else WEBS

    def _gusset_size(self) -> tuple[float, float]:
        """The gusset's width and height, as it is drawn."""
        width, height = self.joint.edges(self.sizes)
        return float(value_of(width)), float(value_of(height))

    def extent(self) -> complex:
        """The gusset, a diameter of pipe beyond it, and the stiffeners behind it."""
        width, height = self._gusset_size()
        diameter = self.joint.pipe.d
        if self._is_diagonal:
            across = width + diameter + self.depths[LEFT]
            return complex(across, height + diameter + self.depths[BOTTOM])
        depth = self.depths[self._strut_sides[0]]
        return complex(2 * (_WALL_BESIDE_STRUT * width), height + diameter + depth)

    def draw(self, sheet: DrawingSheet) -> None:
        """Adds the gusset with what it is welded to, and then the pipe over it."""
        if self._is_diagonal:
            self._add_corner(sheet)
            lengths = self.result.session.lengths
            width = max(lengths[TOP], lengths[BOTTOM])
            height = max(lengths[RIGHT], lengths[LEFT])
            self._add_pipe(sheet, along=direction(0, complex(width, height)))
        else:
            self._add_wall(sheet)
            self._add_pipe(sheet, along=UP)

    def remarks(self) -> str:
        """How to slot the pipe, and how the gusset reaches the stiffener."""
        slot = length_text(self.sizes["lap"], self.units)
        opening = f"Slot the pipe {slot} long. The gusset lies in the plane of the web"
        if self.joint.lap_past_plate():
            return (
                f"{opening}: pass it through a slot in the plate, to lap one wall of the tube; it "
                f"ends {length_text(self.joint.lap_past_plate(), self.units)} from the plate's inside. Weld it to "
                "the tube's corner and along its own edge, then seal the slot."
            )
        if self.members[BOTTOM].profile.has_inner_flange:
            return (
                f"{opening}: pass it through a sealed slot in the plate, and weld it to the flange."
            )
        return f"{opening}, whose own fillets are continuous behind it."

    def _add_pipe(self, sheet: DrawingSheet, along: complex) -> None:
        """The pipe's lap and one diameter more. `along` is a unit vector up its axis."""
        lap = self.sizes["lap"]
        diameter = self.joint.pipe.d
        slotted_end = along * value_of(self.joint.free_length())
        cut_end = slotted_end + along * (lap + diameter)
        sheet.add(strip("STRUTS", slotted_end, cut_end, diameter))
        callout = self.marks.callout(pipes.member_name(self.ring, self.joint.role))
        sheet.note(cut_end - along * diameter / 3, callout, right=True)
        mid_lap = slotted_end + along * complex(lap / 2, -diameter / 2)
        sheet.note(mid_lap, self.fillet("weld", "both slots", length=lap), right=True)

    def _wall(self, side: Side, start: complex, end: complex, outward: complex) -> list[Polyline]:
        """A plate and its stiffener, with the plate's inside face from `start` to `end`."""
        to_outer_face = outward * self.plate_thicknesses[side]
        start += to_outer_face
        end += to_outer_face
        return [*self.stiffener(side, start, end, outward), self.plate(side, start, end, outward)]

    def _add_web_weld(self, sheet: DrawingSheet, side: Side, x: float) -> None:
        """The weld under the gusset, of a stiffener that has no flange against the plate."""
        if not self.members[side].profile.has_inner_flange:
            under_plate = complex(x, -self.plate_thicknesses[side])
            sheet.note(under_plate, self.fillet("weld", "web to plate"), right=False)

    def _tube_weld(self, length: float = 0.0) -> WeldSymbol:
        return self.fillet("weld", "tube's wall, corner", length=length, both_sides=False)

    def _add_wall(self, sheet: DrawingSheet) -> None:
        """A strut's gusset, and the wall under it."""
        width, height = self._gusset_size()
        side = self._strut_sides[0]
        depth = self.depths[side]
        half_wall = _WALL_BESIDE_STRUT * width
        beside_gusset = 0.3 * width  # the length of wall that is drawn past each edge
        sheet.add(*self._wall(side, -half_wall, half_wall, outward=DOWN))
        self._add_web_weld(sheet, side, x=-0.3 * width)

        foot = self.joint.lap_past_plate() * DOWN  # under the plate, if the gusset laps a tube
        sheet.add(box("CONNECTIONS", foot - width / 2, complex(width / 2, height)))
        if self.joint.lap_past_plate():
            sheet.note(foot - 0.3 * width, self._tube_weld(width), right=False)
        sheet.note(complex(-width / 2, 0.8 * height), self.callout("gusset"), right=False)
        sheet.note(0.4 * width, self.fillet("weld", length=width), right=True)
        callouts = self.marks.member_callouts(self.ring, sorted(self._strut_sides))
        sheet.note(complex(0.7 * width, -0.7 * depth), callouts, right=True)

        right_edge = complex(half_wall - beside_gusset, -depth)
        left_edge = complex(-half_wall + beside_gusset, -depth)
        sheet.dimension(right_edge, left_edge, clear=self.plate_thicknesses[side])
        sheet.dimension(-width / 2, complex(-width / 2, height), clear=beside_gusset)

    def _add_corner(self, sheet: DrawingSheet) -> None:
        """A diagonal's gusset, cut round the corner angle, and the two walls behind it."""
        width, height = self._gusset_size()
        diameter = self.joint.pipe.d
        angle = self.ring.angles[LEFT]
        cope = float(value_of(self.joint.cope()))  # the length of each edge that is cut away
        mid_welded_edge = (cope + width) / 2
        sheet.add(*self._wall(BOTTOM, 0, width + diameter, outward=DOWN))
        self._add_web_weld(sheet, BOTTOM, x=mid_welded_edge)
        sheet.add(*self._wall(LEFT, 0, (height + diameter) * UP, outward=LEFTWARD))
        if self.ring.rigid:  # the bottom member runs through the knee
            plates = complex(self.plate_thicknesses[LEFT], self.plate_thicknesses[BOTTOM])
            outer_corner = -plates - complex(self.depths[LEFT], self.depths[BOTTOM])
            sheet.add(box(ring_layer(self.ring.kind), outer_corner, -plates.imag * UP))

        clear_of_leg = 1.5 * angle.tf
        gusset = [
            complex(0, cope),
            complex(clear_of_leg, cope),
            complex(clear_of_leg, clear_of_leg),
            complex(cope, clear_of_leg),
            complex(cope, 0),
            complex(width, 0),
            complex(width, height),
            complex(0, height),
        ]
        sheet.add(Polyline("CONNECTIONS", gusset, closed=True))
        tail = self.joint.lap_past_plate()
        if tail:  # the gusset runs on through each plate, to lap a tube
            sheet.add(box("CONNECTIONS", complex(cope, 0), complex(width, -tail)))
            sheet.add(box("CONNECTIONS", complex(0, cope), complex(-tail, height)))
            sheet.note(complex(mid_welded_edge, -tail), self._tube_weld(), right=True)
        sheet.add(corner_angle(angle, 0, RIGHTWARD, UP))

        callout = f"{self.callout('gusset')}\ncut round the corner angle"
        sheet.note(complex(0.15 * width, 0.9 * height), callout, right=False)
        sheet.note((cope + 3 * width) / 4, self.fillet("weld", "both edges"), right=True)
        sheet.dimension(width, 0, clear=self.depths[BOTTOM] + self.plate_thicknesses[BOTTOM])
        sheet.dimension(0, height * UP, clear=self.depths[LEFT] + self.plate_thicknesses[LEFT])
