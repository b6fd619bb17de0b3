"""What the rules, drawings and models need to know of each family of stiffeners.

A shape stands on the plate, with its web square to it and its outer flange farthest from it.
Lengths are in inches. A point of an outline is a complex number: its real part runs along the
plate from the middle of the web, and its imaginary part is the height above the plate.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import Any, NamedTuple

from ductwork_cli.mechanics.fitted import Fitted
from ductwork_cli.mechanics.terms import Num, let

from .shape import Shape

DESIGN_WALL = 0.93  # a tube's design wall over its nominal one, AISC 360-22 B4.2

CHANNEL_TWIST = Fitted(
    1.0,
    meaning="What a channel's twist adds to the plate's deflection; the unit of `Profile.twist`",
    range="The docs give no range for it",
    evidence="Shell models: docs/plate.md, Allowances",
)
ANGLE_TWIST = Fitted(
    2.0,
    meaning="What an angle's twist adds to the plate's deflection, over what a channel's adds",
    range="The docs give no range for it",
    evidence="Shell models: docs/plate.md, Allowances",
)


class ActingSection(NamedTuple):
    """As much of a shape as bends with the plate."""

    area: Num
    inertia: Num  # about its own centroid
    y: Num  # from the outer face to that centroid


class FlangeReach(NamedTuple):
    """How far a flange reaches each way along the plate, from the middle of the web."""

    behind: float
    ahead: float  # the way that the flanges of a channel or an angle point


class Profile(ABC):
    """The form that the shapes of one family share. Its methods take the shape for its sizes."""

    flanges: int  # 2 if it has one on the plate too
    outstands: int  # of each flange: 2 if the web is on the flange's centre line
    twist: float = 0.0  # how much it twists the plate under load, where a channel's is 1
    webs = 1
    has_outer_flange = True

    @property
    def symmetric(self) -> bool:
        """Whether it is symmetric about its web. If not, it is loaded off its shear centre."""
        return self.outstands == 2

    @property
    def has_inner_flange(self) -> bool:
        """Whether a flange lies on the plate."""
        return self.flanges == 2

    def acting_section(self, shape: Shape, mark: str) -> ActingSection:
        """Return as much of the shape as bends with the plate. `mark` ends each subscript."""
        return ActingSection(shape.area, shape.Ix, shape.y)

    def clear_web(self, shape: Shape) -> Num:
        """Return the height of the web without the flanges."""
        return shape.d - shape.tf * self.flanges

    def outstand(self, shape: Shape) -> Num:
        """Return the width of flange that stands out from the web."""
        return shape.bf / self.outstands

    def flange_ratio(self, shape: Shape) -> Num:
        """Return the outstand's width over its thickness."""
        return shape.bf / (self.outstands * shape.tf)

    def shear_centre(self, shape: Shape) -> Num:
        """Return the distance from the outer face to the shear centre."""
        return shape.y if self.has_inner_flange else shape.tf / 2

    def welded_edge(self, shape: Shape) -> Num:
        """Return the thickness that the fillets to the plate lie against."""
        return shape.tf if self.has_inner_flange else shape.tw

    def flange_reach(self, shape: Shape) -> FlangeReach:
        behind = shape.bf / 2 if self.symmetric else shape.tw / 2
        return FlangeReach(behind=behind, ahead=shape.bf - behind)

    def outline(self, shape: Shape) -> list[complex]:
        """Return the corners of the cross-section, anticlockwise."""
        reach = self.flange_reach(shape)
        front = self._flanged_face(shape, reach.ahead)
        if self.symmetric:
            back = self._flanged_face(shape, reach.behind)
        else:
            back = [complex(shape.tw / 2, 0), complex(shape.tw / 2, shape.d)]
        mirrored_back = [complex(-point.real, point.imag) for point in reversed(back)]
        return front + mirrored_back

    def _flanged_face(self, shape: Shape, reach: float) -> list[complex]:
        """Return the corners up one side of the shape, from the plate to the outer face."""
        web_face = shape.tw / 2
        if self.has_inner_flange:
            foot = [complex(reach, 0.0), complex(reach, shape.tf), complex(web_face, shape.tf)]
        else:
            foot = [complex(web_face, 0.0)]
        underside = shape.d - shape.tf
        head = [complex(web_face, underside), complex(reach, underside), complex(reach, shape.d)]
        return foot + head

    @abstractmethod
    def warping_constant(self, d: float, bf: float, tf: float, tw: float) -> float:
        """Return Cw in in⁶, by the theory of thin-walled open sections."""


class WideFlange(Profile):
    """An I with one flange on the plate."""

    flanges = 2
    outstands = 2

    def warping_constant(self, d: float, bf: float, tf: float, tw: float) -> float:
        return tf * bf**3 * (d - tf) ** 2 / 24


class Channel(Profile):
    """A channel with one flange on the plate."""

    flanges = 2
    outstands = 1
    twist = CHANNEL_TWIST

    def warping_constant(self, d: float, bf: float, tf: float, tw: float) -> float:
        # The flange's width and the web's height, both along their centre lines.
        b = bf - tw / 2
        h = d - tf
        return tf * b**3 * h**2 / 12 * (3 * b * tf + 2 * h * tw) / (6 * b * tf + h * tw)


class Tee(Profile):
    """A tee with the toe of its stem on the plate."""

    flanges = 1
    outstands = 2

    def warping_constant(self, d: float, bf: float, tf: float, tw: float) -> float:
        return (bf * tf) ** 3 / 144 + ((d - tf / 2) * tw) ** 3 / 36


class Angle(Tee):
    """A tee with its stem at one edge: the toe of its long leg is on the plate."""

    outstands = 1
    twist = ANGLE_TWIST

    def warping_constant(self, d: float, bf: float, tf: float, tw: float) -> float:
        return (((d - tf / 2) * tw) ** 3 + ((bf - tw / 2) * tf) ** 3) / 36

    def acting_section(self, shape: Shape, mark: str) -> ActingSection:
        """Return the angle without three quarters of its outer leg.

        That leg is strained along one edge only. Left free to bend sideways, its stress runs from
        f at the heel to −f/2 at the toe, which is the force of a quarter of it.
        """
        leg_area = (shape.bf - shape.tw / 2) * shape.tf
        idle_area = let(
            f"A_i{mark}", 0.75 * leg_area, "area", "of the outer leg, lost to unsymmetrical bending"
        )
        area = shape.area - idle_area
        lever = shape.y - shape.tf / 2  # from the angle's centroid to the outer leg's
        inertia = shape.Ix - idle_area * (shape.tf**2 / 12 + lever**2 * shape.area / area)
        y = shape.y + idle_area * lever / area
        return ActingSection(
            area=let(f"A_u{mark}", area, "area", "of the angle, without it"),
            inertia=let(f"I_u{mark}", inertia, "inertia", "of the angle, without it"),
            y=let(f"y_u{mark}", y, "size", "outer face to its centroid"),
        )


class SeatedAngle(Tee):
    """An angle with its short leg flat on the plate, which keeps that leg from bending sideways."""

    outstands = 1
    twist = ANGLE_TWIST
    has_outer_flange = False

    @property
    def has_inner_flange(self) -> bool:
        return True

    def outline(self, shape: Shape) -> list[complex]:
        """Return the outline of the angle on its toe, turned upside down."""
        on_its_toe = Angle().outline(shape)
        return [complex(point.real, shape.d - point.imag) for point in reversed(on_its_toe)]


class FlatBar(Profile):
    """A bar that stands on edge, and is all web."""

    flanges = 0
    outstands = 2
    has_outer_flange = False

    def outline(self, shape: Shape) -> list[complex]:
        return _rectangle(half_width=shape.tw / 2, bottom=0.0, top=shape.d)

    def warping_constant(self, d: float, bf: float, tf: float, tw: float) -> float:
        return (d * tw) ** 3 / 144


class RectangularTube(Profile):
    """A tube with a narrow face on the plate. Its `tw` and `tf` are the design wall."""

    flanges = 2
    outstands = 2
    webs = 2

    def welded_edge(self, shape: Shape) -> Num:
        """Return the nominal wall."""
        return shape.tw / DESIGN_WALL

    def outline(self, shape: Shape) -> list[complex]:
        """Return one path round the outside, in through a corner, and back round the inside."""
        outside = _rectangle(half_width=shape.bf / 2, bottom=0.0, top=shape.d)
        inside = _rectangle(
            half_width=shape.bf / 2 - shape.tw, bottom=shape.tf, top=shape.d - shape.tf
        )
        return [*outside, outside[0], inside[0], *reversed(inside)]

    def warping_constant(self, d: float, bf: float, tf: float, tw: float) -> float:
        return 0.0


def _rectangle(half_width: float, bottom: float, top: float) -> list[complex]:
    return [
        complex(half_width, bottom),
        complex(half_width, top),
        complex(-half_width, top),
        complex(-half_width, bottom),
    ]


_SEATED_ANGLE = "L, leg flat"  # the family that `as_set_on_plate` gives it
_PROFILES = {
    "WT": Tee(),
    "W": WideFlange(),
    "C": Channel(),
    "MC": Channel(),
    "L": Angle(),
    _SEATED_ANGLE: SeatedAngle(),
    "FB": FlatBar(),
    "HSS": RectangularTube(),
}


def as_set_on_plate(shape: Shape, angle_seat: str, mark: str = "") -> Shape:
    """Return the shape as it is set on the plate.

    The tables have an angle with its toe to the plate. With a leg on the plate it is upside down,
    so its `y` is measured from the other end. Other shapes are returned as they are.
    """
    if shape.family != "L" or angle_seat == "toe":
        return shape
    # In a traced shape this is a term, though `Shape` declares a float.
    y: Any = let(f"y_s{mark}", shape.d - shape.y, "size", "free edge to the angle's centroid")
    return shape._replace(family=_SEATED_ANGLE, y=y)


def profile_of(family: str) -> Profile:
    if family not in _PROFILES:
        raise LookupError(f"{family} is not a family of stiffeners")
    return _PROFILES[family]


def flange_slenderness(shape: Shape) -> Num:
    """Return the flange's width-to-thickness ratio, as a named step of the working."""
    return let("λ_f", profile_of(shape.family).flange_ratio(shape), note="flange slenderness")
