"""The duct's cross-section as a box girder, for any basis.

A section that is not rectangular is checked as a rectangle, with factors on its moment and its
shears that come from the statics of the true outline. See docs/method.md.
"""

from collections.abc import Iterator, Sequence
from math import pi
from typing import NamedTuple

from ductwork_cli.mechanics.beams.girder import Box, CornerAngle
from ductwork_cli.mechanics.quadrilateral import OutlineFactors, outline_factors
from ductwork_cli.mechanics.sides import (
    BOTTOM,
    RIGHT,
    TOP,
    WEBS,
    Side,
    next_side,
    opposite,
    previous_side,
)
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, let, solved, value_of
from ductwork_cli.mechanics.units import ksi
from ductwork_cli.rectangular.schema import Session

from .ring import Ring


class WebPanels(NamedTuple):
    """The spacings of the stiffeners, by side, in the interior and in the end zones."""

    interior: Sequence[Num]
    end: Sequence[Num]


class BoxGirder(NamedTuple):
    """Any four-sided section, as a rectangle as deep as its shallower side."""

    box: Box
    bending: Num  # factor on the moment
    tension: Num  # further factor, for the tension flange
    shear: dict[Side, Num]  # factor on half the shear, for each plate that carries any
    lengths: Sequence[Num]
    legs: Sequence[Num]  # of the corner angles, from the top left, however the box is turned

    def clear_height(self, side: Side) -> Num:
        return clear_height(self.lengths, self.legs, side)


def outline_statics(session: Session, sideways: bool = False) -> OutlineFactors:
    """The depth of the section's outline and its factors, for upright or sideways bending."""
    lengths = tuple(float(value_of(length)) for length in session.lengths)
    top_slope = float(value_of(session.duct.top_slope))
    bottom_slope = float(value_of(session.duct.bottom_slope))
    return outline_factors(lengths, top_slope, bottom_slope, sideways)


def _from_outline(session: Session, symbol: str, value: float, kind: str, note: str) -> Num:
    """A value from `outline_statics`, as a step of the working."""
    duct = session.duct
    return solved(symbol, value, kind, note, *session.lengths, duct.top_slope, duct.bottom_slope)


def shear_factor(session: Session, side: Side, sideways: bool = False) -> Num:
    """The shear in one plate, over half the duct's. In a rectangle it is 1 in each web, and 0 in
    each flange."""
    factor = outline_statics(session, sideways).shear[side]
    if factor in (0, 1):
        return factor
    direction = "H" if sideways else "V"
    symbol = f"k_{direction}{side + 1}"
    return _from_outline(session, symbol, factor, "number", "share of the shear, by statics")


def clear_height(lengths: Sequence[Num], legs: Sequence[Num], side: Side) -> Num:
    """The width of one plate between the corner angles, whose `legs` are by corner."""
    clear = lengths[side] - legs[side] - legs[next_side(side)]
    return let(f"h_{side + 1}", clear, "size", "web between the corner angles")


def girder_of(session: Session, ring: Ring, flange: Side = TOP) -> BoxGirder:
    """The duct as a girder with the side `flange` in compression.

    Only the `box` is turned, to bring that side to its top. The other fields are by the duct's
    own sides.
    """
    sideways = flange in WEBS
    outline = outline_statics(session, sideways)
    subscript = "y" if sideways else ""

    def factor(symbol: str, value: float, note: str) -> Num:
        if value == 1:
            return 1.0
        return _from_outline(session, symbol + subscript, value, "number", note)

    lengths = session.lengths
    webs = sorted((next_side(flange), previous_side(flange)))
    depth = min((lengths[web] for web in webs), key=value_of)
    if outline.depth < value_of(depth) * (1 - 1e-9):  # that web leans
        note = "of the shallower web"
        depth = _from_outline(session, f"H_g{subscript}", outline.depth, "size", note)
    carrying_shear = [side for side in (*WEBS, TOP, BOTTOM) if outline.shear[side]]
    return BoxGirder(
        box=_turned_box(lengths, ring, flange, depth),
        bending=factor("k_M", outline.bending, "for unsymmetrical bending"),
        tension=factor("k_t", outline.tension, "the same, further, in the tension flange"),
        shear={side: shear_factor(session, side, sideways) for side in carrying_shear},
        lengths=lengths,
        legs=[angle.d for angle in ring.angles],
    )


def _turned_box(lengths: Sequence[Num], ring: Ring, flange: Side, depth: Num) -> Box:
    """The rectangle, with its plates and its corner angles listed clockwise from `flange`."""
    clockwise = (flange, next_side(flange), opposite(flange), previous_side(flange))
    thicknesses = [ring.thickness[side] for side in clockwise]
    shapes = [ring.angles[corner] for corner in clockwise]
    angles = [CornerAngle(shape.d, shape.area, shape.Ix, shape.y) for shape in shapes]
    return Box(lengths[flange], depth, thicknesses, angles, lengths[opposite(flange)])


def vertical_buckling(
    box: Box, width: Num, side: Side, height: Num, steel: Steel, poisson: Num
) -> Num:
    """The flange stress at which a web can no longer hold its flange up (Rader §6.3, after Basler).

    `width` is the flange's effective width, and `height` is the clear height of the web `side`.
    """
    thickness = box.thickness[side]
    corner_over_web = 1 if side == RIGHT else 0
    angle = box.angles[corner_over_web]
    area = 30 * thickness**2 + (angle.leg + width / 2) * box.thickness[TOP] + angle.area
    area = let("A_cf", area, "area", "flange over this web")
    denominator = 24 * (1 - poisson**2) * height * area * (ksi(16.5) + steel.Fy)
    stress = pi**2 * steel.E**2 * thickness**3 / denominator
    return let("F_vb", stress, "stress", "vertical buckling stress")


def shape_warnings(session: Session) -> Iterator[str]:
    """A warning, if no outline fits the session's lengths and slopes."""
    outline = outline_statics(session)
    if not outline.closes and not outline.skewed:
        yield (
            "The side lengths do not close at the slopes given. The girder checks follow the "
            "lengths, and wind and snow the slopes: check duct.top_slope and duct.bottom_slope."
        )


def shape_undecided(session: Session) -> Iterator[str]:
    """The reason that the design is undecided, if the only outline that fits is skewed."""
    if outline_statics(session).skewed:
        yield (
            "The section's shape: at the slopes given, the lengths close only if both sides lean "
            "the same way, which the girder checks do not cover. Check duct.top_slope and "
            "duct.bottom_slope, or check the girder by other means."
        )
