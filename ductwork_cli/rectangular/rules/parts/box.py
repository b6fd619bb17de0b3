"""The stresses in the duct as a simply supported girder, for any basis."""

from collections.abc import Iterator, Sequence
from math import pi
from typing import NamedTuple

from ductwork_cli.mechanics.beams.girder import Box, CornerAngle
from ductwork_cli.mechanics.quadrilateral import Statics, statics
from ductwork_cli.mechanics.sides import BOTTOM, RIGHT, TOP, WEBS, Side
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, let, solved, value_of
from ductwork_cli.mechanics.units import ksi
from ductwork_cli.rectangular.schema import Session

from .ring import Ring


def shape_of(session: Session, sideways: bool = False) -> Statics:
    duct = session.duct
    lengths = tuple(float(value_of(length)) for length in session.lengths)
    top, bottom = (float(value_of(slope)) for slope in (duct.top_slope, duct.bottom_slope))
    return statics(lengths, top, bottom, sideways)


def _of_shape(session: Session, symbol: str, value: float, kind: str, note: str) -> Num:
    duct = session.duct
    return solved(symbol, value, kind, note, *session.lengths, duct.top_slope, duct.bottom_slope)


def shear_factor(session: Session, side: Side, sideways: bool = False) -> Num:
    """The shear in this plate, over half the duct's. In a rectangle it is 1 in each side."""
    factor = shape_of(session, sideways).shear[side]
    if factor in (0, 1):
        return factor
    symbol = f"k_{'H' if sideways else 'V'}{side + 1}"
    return _of_shape(session, symbol, factor, "number", "share of the shear, by statics")


class WebPanels(NamedTuple):
    """The spacings of the stiffeners, by side."""

    interior: Sequence[Num]
    end: Sequence[Num]


def clear_height(lengths: Sequence[Num], legs: Sequence[Num], side: Side) -> Num:
    clear = lengths[side] - legs[side] - legs[(side + 1) % 4]
    return let(f"h_{side + 1}", clear, "size", "web between the corner angles")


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


def girder_of(session: Session, ring: Ring, flange: Side = TOP) -> BoxGirder:
    """With this side in compression. Only the `box` is turned: sides keep their numbers."""
    sideways, lengths = flange in WEBS, session.lengths
    shape, mark = shape_of(session, sideways), "y" if sideways else ""
    order = [(flange + n) % 4 for n in range(4)]
    depth = min((lengths[n] for n in sorted(order[1::2])), key=value_of)
    if shape.depth < value_of(depth) * (1 - 1e-9):
        depth = _of_shape(session, f"H_g{mark}", shape.depth, "size", "of the shallower web")
    bending, tension = (
        1.0 if factor == 1 else _of_shape(session, symbol + mark, factor, "number", note)
        for symbol, factor, note in (
            ("k_M", shape.bending, "for unsymmetrical bending"),
            ("k_t", shape.tension, "the same, further, in the tension flange"),
        )
    )
    angles = [CornerAngle(a.d, a.area, a.Ix, a.y) for a in (ring.angles[n] for n in order)]
    box = Box(lengths[flange], depth, [ring.thickness[n] for n in order], angles, lengths[order[2]])
    carrying = (n for n in (*WEBS, TOP, BOTTOM) if shape.shear[n])
    shear = {n: shear_factor(session, n, sideways) for n in carrying}
    return BoxGirder(box, bending, tension, shear, lengths, [angle.d for angle in ring.angles])


def vertical_buckling(
    box: Box, width: Num, side: Side, height: Num, steel: Steel, poisson: Num
) -> Num:
    """The flange stress at which a web can no longer hold its flange up (Rader §6.3, after Basler)."""
    thickness, angle = box.thickness[side], box.angles[1 if side == RIGHT else 0]
    area = 30 * thickness**2 + (angle.leg + width / 2) * box.thickness[0] + angle.area
    area = let("A_cf", area, "area", "flange over this web")
    resistance = 24 * (1 - poisson**2) * height * area * (ksi(16.5) + steel.Fy)
    stress = pi**2 * steel.E**2 * thickness**3 / resistance
    return let("F_vb", stress, "stress", "vertical buckling stress")


def shape_warnings(session: Session) -> Iterator[str]:
    if not (shape := shape_of(session)).closes and not shape.skewed:
        yield (
            "The side lengths do not close at the slopes given. The girder checks follow the "
            "lengths, and wind and snow the slopes: check duct.top_slope and duct.bottom_slope."
        )


def shape_undecided(session: Session) -> Iterator[str]:
    if shape_of(session).skewed:
        yield (
            "The section's shape: at the slopes given, the lengths close only if both sides lean "
            "the same way, which the girder checks do not cover. Check duct.top_slope and "
            "duct.bottom_slope, or check the girder by other means."
        )
