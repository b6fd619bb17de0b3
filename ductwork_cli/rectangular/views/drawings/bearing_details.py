"""The right bearing, seen along the duct. The origin is the middle of the seat's top."""

from __future__ import annotations

from ductwork_cli.mechanics.sides import BOTTOM, RIGHT, WEBS
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.connections.keepers import LIP_END, HoldDown
from ductwork_cli.rectangular.connections.seat import Seat
from ductwork_cli.report.drawings.geometry import Path
from ductwork_cli.report.drawings.sheet import measure

from .detail_view import DetailView, box
from .section_drawings import bearing_offset


class SeatView(DetailView):
    def draw(self) -> str:
        half, thickness = self.size["side"] / 2, self.size["thickness"]
        rib, height = self.size["stiffener_thickness"] / 2, self.size["stiffener_height"]
        depth, post = self.depths[BOTTOM], self.depths[RIGHT]
        inside = -bearing_offset(self.result.session, self.members[RIGHT])
        face, top = inside + self.plates[RIGHT], max(height, depth) + 0.6 * depth
        left = min(inside - depth, -1.5 * half)
        right = max(face + post, half if value_of(self.joint.overhang()) else 0.0)
        sheet = self.start(max(right, half) - left, top + thickness)
        self.member(BOTTOM, complex(left, depth), complex(right, depth), -1j)
        self.member(RIGHT, complex(face, depth), complex(face, top), 1)
        self.wall(BOTTOM, complex(left, depth), complex(face, depth), -1j)
        self.wall(RIGHT, complex(face, depth), complex(face, top), 1)
        sheet.add(
            box("CONNECTIONS", -half, complex(half, -thickness)),
            box("CONNECTIONS", -rib, complex(rib, height)),
        )
        sheet.note(complex(half, -thickness / 2), self.piece("plate"), True)
        sheet.note(
            complex(rib, 0.85 * height),
            f"{self.piece('stiffener')}\none each side, fitted to bear",
            True,
        )
        sheet.note(complex(rib, 0.4 * height), self.fillet("weld", "to webs"), True)
        sheet.note(-rib, self.fillet("weld", "to seat"), False)
        sheet.note(
            complex(left + 0.2 * depth, 0.7 * depth), self.marks.members(self.ring, [BOTTOM]), False
        )
        sheet.note(
            complex(face + post / 2, top - 0.1 * depth), self.marks.members(self.ring, WEBS), True
        )
        sheet.dimension(complex(half, -thickness), complex(-half, -thickness), 0)
        if inside:
            sheet.dimension(complex(inside, top), top * 1j, 0)
        return (
            "The upper dimension is from the inside of the plate. The corner has its own detail. "
            "Fit and weld the stiffeners to each side of any flange or diagonal that they meet."
        )


class KeeperView(DetailView):
    def draw(self) -> str:
        (seat,) = (one for one in self.result.details if one.kind == Seat.KIND)
        half, plate = seat.sizes["side"] / 2, seat.sizes["thickness"]
        t, height, held = (
            self.size["thickness"],
            self.size["height"],
            self.detail.kind == HoldDown.KIND,
        )
        face = half + (self.size["gap"] if held else plate / 8)
        tip = face - self.size.get("reach", 0.0) - LIP_END
        reach = face + t + 1
        sheet = self.start(2 * reach, height + t)
        sheet.add(box("CONNECTIONS", -half, complex(half, -plate)))
        sheet.add(box("SUPPORTS", complex(-0.8 * half, -plate), complex(0.8 * half, -height)))
        sheet.add(Path("SUPPORTS", [complex(-reach, -height), complex(reach, -height)]))
        head = [(face + t, t), (tip, t), (tip, 0)] if held else [(face + t, 0)]
        bar = [(face, -height), (face + t, -height), *head, (face, 0)]
        sheet.add(
            *(Path("CONNECTIONS", [complex(way * x, y) for x, y in bar], True) for way in (-1, 1))
        )
        sheet.note(
            complex(face + t, -0.1 * height), self.piece("bent bar" if held else "bar"), True
        )
        sheet.note(
            complex(face + t, -height), self.fillet("weld", length=self.size["length"]), True
        )
        sheet.note(complex(-half / 2, -plate / 2), self.marks.words(f"{seat.name}, plate"), False)
        sheet.note(complex(-half / 2, -(plate + height) / 2), "Slide bearing, by others", False)
        sheet.dimension(complex(-face - t, -height), -face - t, 1)
        if not held:
            return "At one seat of each bearing ring; the other is free to grow. Keep the bars clear of the ring."
        sheet.dimension(complex(face, -height), complex(-face, -height), 0)
        lip = measure(self.size["lip"] / 2, self.units)
        guide = (
            " At one seat of each ring, shim the bars to the seat as guides." * self.joint.guided
        )
        return (
            "At each seat, centred on its travel. Notch the lips round the bottom member, leaving "
            f"{lip} on the seat at each side.{guide}"
        )
