"""A free-standing W shape or tube, under axial force and bending."""

from __future__ import annotations

from typing import NamedTuple

from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, let, minimum, sqrt
from ductwork_cli.shapes import Shape
from ductwork_cli.shapes.profiles import flange_slenderness


def is_hollow(shape: Shape) -> bool:
    """True for a rectangular tube, and False for a W shape. Any other family is an error."""
    if shape.family not in ("HSS", "W"):
        raise LookupError(f"no code here has rules for a beam-column of family {shape.family}")
    return shape.family == "HSS"


class WallSlenderness(NamedTuple):
    """Width over thickness, for a member's flange and for its web."""

    flange: Num
    web: Num


class BeamColumn(NamedTuple):
    """A member that is bent about its strong axis, and is unbraced over its `length`."""

    shape: Shape
    steel: Steel
    length: Num
    length_factor: Num = 1.0  # K
    sways: bool = False
    hinged: bool = False  # at one end, so that its moment falls to nothing there

    @property
    def hollow(self) -> bool:
        return is_hollow(self.shape)

    def slenderness(self, weak: bool = True) -> Num:
        """Gives KL/r about the weaker axis or, if not `weak`, in the plane of bending."""
        shape = self.shape
        inertia = minimum(shape.Ix, shape.Iy) if weak else shape.Ix
        ratio = self.length_factor * self.length / sqrt(inertia / shape.area)
        if weak:
            return let("λ_c", ratio, note="KL/r")
        return let("λ_x", ratio, note="in the plane of bending")

    def wall_slenderness(self) -> WallSlenderness:
        """Gives b/t and h/t. The flat of a tube's wall is its outside size less 3 t."""
        shape = self.shape
        if self.hollow:
            return WallSlenderness(
                flange=let("λ_f", shape.bf / shape.tf - 3, note="flange, b/t"),
                web=let("λ_w", shape.d / shape.tf - 3, note="web, h/t"),
            )
        return WallSlenderness(
            flange=flange_slenderness(shape),
            web=let("λ_w", (shape.d - 2 * shape.tf) / shape.tw, note="web, h/t"),
        )

    def web_area(self) -> Num:
        """The area Aw that carries shear: a W shape's web, or the flats of a tube's two sides."""
        shape = self.shape
        if self.hollow:
            area = 2 * (shape.d - 3 * shape.tf) * shape.tf
        else:
            area = shape.d * shape.tw
        return let("A_w", area, "area", "in shear")
