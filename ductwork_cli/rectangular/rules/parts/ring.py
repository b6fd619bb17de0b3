"""The records that the rules take and give: a ring, its members, and the forces in them.

Sizes are in inches and forces in pounds. Any number may be an array of candidates, or a term.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.beams.section import Composite, composite
from ductwork_cli.mechanics.sides import WEBS, Side
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, Plain, let
from ductwork_cli.session import SIDES
from ductwork_cli.shapes import Shape
from ductwork_cli.shapes.profiles import Profile, profile_of


class Bays(NamedTuple):
    """The numbers of equal bays into which struts divide a ring's width and its height."""

    across: int = 1
    high: int = 1

    def along(self, side: Side) -> int:
        return self.high if side in WEBS else self.across


class Ring(NamedTuple):
    """The four stiffeners at one station along the duct, with their plates and pipes.

    Sequences are by side, except `angles`, which is by corner from the top left.
    """

    kind: RingKind
    rigid: bool  # whether the corners carry moment
    thickness: Sequence[Num]  # of the plates, less the corrosion allowance
    spacing: Sequence[Num]  # of the stiffeners, along the duct
    angles: Sequence[Shape]  # that run along the duct's corners
    shapes: Sequence[Shape]  # of the stiffeners
    bays: Bays = Bays()
    pipes: Mapping[str, Shape] = {}  # by role: vertical, horizontal or diagonal
    counts: Sequence[Plain] = (2, 2, 2, 2)  # of each side's stiffener, in the whole duct
    other_rings_weight: Plain = 0.0  # the weight of the other rings, which a bearing ring holds up
    connections: Num | None = None  # the weight of one ring's, once they are designed
    support: int | None = None  # where a bearing ring stands, from 0; None for wherever is worst

    @property
    def strutted(self) -> bool:
        return self.bays != Bays(across=1, high=1)

    @property
    def simply_supported(self) -> bool:
        """Whether each member is a simple span: its corners are pinned, and it has no struts."""
        return not self.rigid and not self.strutted

    def member_name(self, side: Side) -> str:
        if self.kind == RingKind.BEARING:
            return f"{SIDES[side]} bearing stiffener"
        return f"{SIDES[side]} stiffener"


class CorrodedPipe(NamedTuple):
    """The section of a pipe that has lost its corrosion allowance from the outside."""

    outside: Num  # diameter
    wall: Num
    area: Num
    radius: Num  # of gyration

    @property
    def section_modulus(self) -> Num:
        modulus = 2 * self.area * self.radius**2 / self.outside
        return let("S_c", modulus, "section modulus", "corroded section modulus")


class Member(NamedTuple):
    """One side of a ring: a stiffener with its effective strip of plate, at one temperature."""

    ring: Ring
    side: Side
    mark: str  # the side's number from 1, which ends its symbols in the working
    shape: Shape
    thickness: Num  # of the plate
    length: Num  # between the inside corners
    unbraced: Num  # length of the outer flange
    section: Composite  # the shape and the strip of plate together
    steel: Steel  # of the shape
    plate: Steel
    may_use_plate: bool = False  # for restraint against twist
    swaying: bool = False  # in a frame that is designed by direct analysis

    @property
    def profile(self) -> Profile:
        return profile_of(self.shape.family)

    @property
    def flange_to_plate(self) -> Num:
        """The distance from the middle of the outer flange to the middle of the plate."""
        return self.shape.d + (self.thickness - self.shape.tf) / 2

    def with_whole_shape(self) -> Member:
        """The member with all of its shape acting, which is the stiffest that an angle can be."""
        shape = self.shape
        width = self.section.width
        mark = f"w{self.mark}"
        section = composite(shape.area, shape.Ix, shape.y, shape.d, width, self.thickness, mark)
        return self._replace(section=section)


class Forces(NamedTuple):
    """What one member is checked for. A positive moment compresses the outer flange."""

    load: Num  # across it, inward, in lb/in
    axial: Num  # compression
    start: Num  # the moment at its start, going clockwise
    end: Num  # and at its end
    sag: Num  # the size of its largest positive moment
    hog: Num  # the size of its largest negative moment, which compresses the plate
    shear: Num = 0.0  # the size of the largest


class Panel(NamedTuple):
    """One side's plate, with the spacing of its stiffeners in the interior and in the end zones."""

    side: Side
    thickness: Num
    spacing: Num
    end_spacing: Num


class Gravity(NamedTuple):
    """The unfactored downward loads along the duct, in lb/in. `live` is that on the top."""

    dead: Num
    live: Num
    snow: Num
    ash: Num
