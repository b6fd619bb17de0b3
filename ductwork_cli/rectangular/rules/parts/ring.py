"""What the rules take and give. Any number here may be an array of candidates, or a term."""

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
    """Between struts."""

    across: int = 1
    high: int = 1

    def along(self, side: Side) -> int:
        return self.high if side in WEBS else self.across


class Ring(NamedTuple):
    """Four stiffeners with their plates."""

    kind: RingKind
    rigid: bool
    thickness: Sequence[Num]
    spacing: Sequence[Num]
    angles: Sequence[Shape]
    shapes: Sequence[Shape]
    bays: Bays = Bays()
    pipes: Mapping[str, Shape] = {}  # by role: vertical, horizontal or diagonal
    counts: Sequence[Plain] = (2, 2, 2, 2)  # of each side's stiffener, in the whole duct
    carried: Plain = 0.0  # the weight of the other rings, which a bearing ring holds up
    connections: Num | None = None  # the steel of one ring's, once they are designed
    support: int | None = None  # where a bearing ring stands, from 0; None for wherever is worst

    @property
    def strutted(self) -> bool:
        return self.bays != (1, 1)

    @property
    def simply_supported(self) -> bool:
        return not self.rigid and not self.strutted

    def member_name(self, side: Side) -> str:
        return f"{SIDES[side]} {'bearing ' if self.kind == RingKind.BEARING else ''}stiffener"


class CorrodedPipe(NamedTuple):
    """A pipe after corrosion."""

    outside: Num
    wall: Num
    area: Num
    radius: Num

    @property
    def section_modulus(self) -> Num:
        return let(
            "S_c",
            2 * self.area * self.radius**2 / self.outside,
            "section modulus",
            "corroded section modulus",
        )


class Member(NamedTuple):
    """One side of a ring. `mark` is the side's number, for its symbols."""

    ring: Ring
    side: Side
    mark: str
    shape: Shape
    thickness: Num
    length: Num
    unbraced: Num
    section: Composite
    steel: Steel
    plate: Steel
    may_use_plate: bool = False  # for restraint against twist
    swaying: bool = False  # in a frame that is designed by direct analysis

    @property
    def profile(self) -> Profile:
        return profile_of(self.shape.family)

    def whole(self) -> Member:
        """With all of its shape acting, which is the stiffest that an angle can be."""
        shape, plate = self.shape, (self.section.width, self.thickness)
        section = composite(shape.area, shape.Ix, shape.y, shape.d, *plate, f"w{self.mark}")
        return self._replace(section=section)


class Forces(NamedTuple):
    """`sag` puts the outer flange in compression and `hog` the plate; both are magnitudes."""

    load: Num
    axial: Num
    start: Num
    end: Num
    sag: Num
    hog: Num
    shear: Num = 0.0


class Panel(NamedTuple):
    side: Side
    thickness: Num
    spacing: Num
    end_spacing: Num


class Gravity(NamedTuple):
    """Along the duct, per unit length."""

    dead: Num
    live: Num
    snow: Num
    ash: Num
