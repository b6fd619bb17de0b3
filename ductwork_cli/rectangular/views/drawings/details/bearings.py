"""The right bearing, seen along the duct. The origin is the middle of the seat's top."""

from __future__ import annotations

from ductwork_cli.mechanics.sides import BOTTOM, RIGHT, WEBS
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.connections.keepers import LIP_END, HoldDown, Keeper
from ductwork_cli.rectangular.connections.seat import Seat
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.design.selection.connections import Detail
from ductwork_cli.rectangular.views.drawings.steel_parts import bearing_offset
from ductwork_cli.report.drawings.geometry import Polyline, box
from ductwork_cli.report.drawings.sheet import DrawingSheet, length_text

from .detail_view import DOWN, RIGHTWARD, DetailView

_BEYOND_THE_BARS = 1  # inches of the support that are drawn at each side


class SeatView(DetailView[Seat]):
    """The seat under the ring's lower right corner, with the stiffeners that stand on it."""

    def __init__(self, result: Result, joint: Seat, detail: Detail) -> None:
        super().__init__(result, joint, detail)
        self.half_seat = self.sizes["side"] / 2
        self.floor_level = self.depths[BOTTOM]  # the y of the underside of the floor plate
        # The x of each face of the side plate.
        self.wall_inside = -bearing_offset(result.session, self.members[RIGHT])
        self.wall_outside = self.wall_inside + self.plate_thicknesses[RIGHT]
        # The x of each end of the bottom member, and the y of the top of the side member, as drawn.
        self.left = min(self.wall_inside - self.floor_level, -1.5 * self.half_seat)
        reach_to_seat = self.half_seat if value_of(joint.overhang()) else 0.0
        self.right = max(self.wall_outside + self.depths[RIGHT], reach_to_seat)
        self.top = max(self.sizes["stiffener_height"], self.floor_level) + 0.6 * self.floor_level

    def extent(self) -> complex:
        width = max(self.right, self.half_seat) - self.left
        return complex(width, self.top + self.sizes["thickness"])

    def draw(self, sheet: DrawingSheet) -> None:
        """Adds the ring's corner and the seat, and the seat's offset from the plate if it has one."""
        self._add_ring(sheet)
        self._add_seat(sheet)
        self._add_member_callouts(sheet)
        if self.wall_inside:
            sheet.dimension(complex(self.wall_inside, self.top), complex(0, self.top), clear=0)

    def remarks(self) -> str:
        return (
            "The upper dimension is from the inside of the plate. The corner has its own detail. "
            "Fit and weld the stiffeners to each side of any flange or diagonal that they meet."
        )

    def _add_ring(self, sheet: DrawingSheet) -> None:
        floor_left = complex(self.left, self.floor_level)
        floor_right = complex(self.right, self.floor_level)
        plates_corner = complex(self.wall_outside, self.floor_level)
        wall_top = complex(self.wall_outside, self.top)
        sheet.add(
            *self.stiffener(BOTTOM, floor_left, floor_right, outward=DOWN),
            *self.stiffener(RIGHT, plates_corner, wall_top, outward=RIGHTWARD),
            self.plate(BOTTOM, floor_left, plates_corner, outward=DOWN),
            self.plate(RIGHT, plates_corner, wall_top, outward=RIGHTWARD),
        )

    def _add_seat(self, sheet: DrawingSheet) -> None:
        """The seat plate, and the nearer of its two stiffeners, which is seen on edge."""
        half_seat = self.half_seat
        thickness = self.sizes["thickness"]
        stiffener_face = self.sizes["stiffener_thickness"] / 2
        height = self.sizes["stiffener_height"]
        sheet.add(box("CONNECTIONS", -half_seat, complex(half_seat, -thickness)))
        sheet.add(box("CONNECTIONS", -stiffener_face, complex(stiffener_face, height)))
        sheet.note(complex(half_seat, -thickness / 2), self.callout("plate"), right=True)
        callout = f"{self.callout('stiffener')}\none each side, fitted to bear"
        sheet.note(complex(stiffener_face, 0.85 * height), callout, right=True)
        sheet.note(
            complex(stiffener_face, 0.4 * height), self.fillet("weld", "to webs"), right=True
        )
        sheet.note(-stiffener_face, self.fillet("weld", "to seat"), right=False)
        sheet.dimension(complex(half_seat, -thickness), complex(-half_seat, -thickness), clear=0)

    def _add_member_callouts(self, sheet: DrawingSheet) -> None:
        depth = self.depths[BOTTOM]
        on_bottom = complex(self.left + 0.2 * depth, 0.7 * depth)
        on_side = complex(self.wall_outside + self.depths[RIGHT] / 2, self.top - 0.1 * depth)
        sheet.note(on_bottom, self.marks.member_callouts(self.ring, [BOTTOM]), right=False)
        sheet.note(on_side, self.marks.member_callouts(self.ring, WEBS), right=True)


class KeeperView(DetailView[Keeper]):
    """A bar on the support at each side of the seat: a guide or, with a lip, a hold-down."""

    def __init__(self, result: Result, joint: Keeper, detail: Detail) -> None:
        super().__init__(result, joint, detail)
        (self.seat,) = (other for other in result.details if other.kind == Seat.KIND)
        self.is_hold_down = isinstance(joint, HoldDown)
        # A guide has no gap of its own, and is drawn just clear of the seat.
        gap = self.sizes["gap"] if self.is_hold_down else self.seat.sizes["thickness"] / 8
        # The x of each face of the right bar, and of the end of the support as it is drawn.
        self.inner_face = self.seat.sizes["side"] / 2 + gap
        self.outer_face = self.inner_face + self.sizes["thickness"]
        self.support_end = self.outer_face + _BEYOND_THE_BARS
        self.support_level = -self.sizes["height"]

    def extent(self) -> complex:
        return complex(2 * self.support_end, self.sizes["height"] + self.sizes["thickness"])

    def draw(self, sheet: DrawingSheet) -> None:
        """Adds the seat on its slide bearing, the top of the support, and the two bars."""
        level = self.support_level
        half_seat = self.seat.sizes["side"] / 2
        under_seat = -self.seat.sizes["thickness"]
        right_bar = self._right_bar()
        left_bar = [complex(-point.real, point.imag) for point in right_bar]
        sheet.add(
            box("CONNECTIONS", -half_seat, complex(half_seat, under_seat)),
            box("SUPPORTS", complex(-0.8 * half_seat, under_seat), complex(0.8 * half_seat, level)),
            Polyline(
                "SUPPORTS", [complex(-self.support_end, level), complex(self.support_end, level)]
            ),
            Polyline("CONNECTIONS", left_bar, closed=True),
            Polyline("CONNECTIONS", right_bar, closed=True),
        )

        bar = self.callout("bent bar" if self.is_hold_down else "bar")
        sheet.note(complex(self.outer_face, 0.1 * level), bar, right=True)
        weld = self.fillet("weld", length=self.sizes["length"])
        sheet.note(complex(self.outer_face, level), weld, right=True)
        on_seat = complex(-half_seat / 2, under_seat / 2)
        sheet.note(on_seat, self.marks.callout(f"{self.seat.name}, plate"), right=False)
        on_slide = complex(-half_seat / 2, (under_seat + level) / 2)
        sheet.note(on_slide, "Slide bearing, by others", right=False)

        sheet.dimension(complex(-self.outer_face, level), -self.outer_face, clear=_BEYOND_THE_BARS)
        if self.is_hold_down:
            right_foot = complex(self.inner_face, level)
            sheet.dimension(right_foot, complex(-self.inner_face, level), clear=0)

    def remarks(self) -> str:
        """Which seats have the bars, and how they are fitted."""
        if not isinstance(self.joint, HoldDown):
            return (
                "At one seat of each bearing ring; the other is free to grow. Keep the bars clear "
                "of the ring."
            )
        lip = length_text(self.sizes["lip"] / 2, self.units)
        remarks = (
            "At each seat, centred on its travel. Notch the lips round the bottom member, leaving "
            f"{lip} on the seat at each side."
        )
        if self.joint.guided:
            remarks += " At one seat of each ring, shim the bars to the seat as guides."
        return remarks

    def _right_bar(self) -> list[complex]:
        """The outline of the right bar, anticlockwise from the inside of its foot."""
        if self.is_hold_down:
            thickness = self.sizes["thickness"]
            lip_tip = self.inner_face - self.sizes["reach"] - LIP_END
            head = [
                complex(self.outer_face, thickness),
                complex(lip_tip, thickness),
                complex(lip_tip, 0),
            ]
        else:
            head = [complex(self.outer_face, 0)]
        return [
            complex(self.inner_face, self.support_level),
            complex(self.outer_face, self.support_level),
            *head,
            complex(self.inner_face, 0),
        ]
