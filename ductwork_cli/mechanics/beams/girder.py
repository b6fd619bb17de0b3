"""The duct's cross-section as a box girder with a partly effective compression flange."""

from collections.abc import Sequence
from typing import NamedTuple

from ductwork_cli.mechanics.sides import RIGHT, Side
from ductwork_cli.mechanics.terms import Num, let, maximum, sqrt, total


class CornerAngle(NamedTuple):
    """An equal angle that runs along one corner of the duct."""

    leg: Num
    area: Num
    inertia: Num
    centroid: Num  # from the heel


class Box(NamedTuple):
    """A duct's section by its inside dimensions, turned so that the compression flange is the top.

    `thickness` is by side. `angles` run clockwise from the top left. `tension_width` is that of the
    tension flange, where it is not `width`.
    """

    width: Num
    height: Num
    thickness: Sequence[Num]
    angles: Sequence[CornerAngle]
    tension_width: Num | None = None

    @property
    def bottom_width(self) -> Num:
        return self.width if self.tension_width is None else self.tension_width

    def mirrored(self, web: Side) -> "Box":
        """The symmetric box that is made of the half with this web, and its mirror image."""
        top, _, bottom, _ = self.thickness
        top_left, top_right, bottom_right, bottom_left = self.angles
        upper = top_right if web == RIGHT else top_left
        lower = bottom_right if web == RIGHT else bottom_left
        return self._replace(
            thickness=[top, self.thickness[web], bottom, self.thickness[web]],
            angles=[upper, upper, lower, lower],
        )


class EffectiveBox(NamedTuple):
    """The elastic properties of a box whose webs are whole."""

    depth: Num  # overall
    neutral_axis: Num  # from the compression face
    inertia: Num


class BuckledBoxModuli(NamedTuple):
    """The section moduli of a box whose webs have buckled, to each of its faces."""

    compression: Num
    tension: Num


class _Area(NamedTuple):
    """One part of a section."""

    area: Num
    level: Num  # of its centroid, below the compression face


def clear_width(box: Box) -> Num:
    """The width of the compression flange between the toes of its corner angles."""
    top_left, top_right, _, _ = box.angles
    clear = box.width - top_left.leg - top_right.leg
    return let("b", clear, "size", "compression flange between the corner angles")


def _inertia_about(axis: Num, parts: Sequence[_Area]) -> Num:
    """The second moment of these parts about an axis, without that of each about its own."""
    return total(part.area * (part.level - axis) ** 2 for part in parts)


def box_section(box: Box, effective_width: Num) -> EffectiveBox:
    """The section in which only `effective_width` of the compression flange's clear width acts."""
    top, right, bottom, left = box.thickness
    top_left, top_right, _, _ = box.angles
    depth = let("d_g", top + box.height + bottom, "size", "overall depth")
    webs = let("A_w", depth * (right + left), "area", "both webs")
    top_width = top_left.leg + top_right.leg + effective_width
    top_flange = let("A_c", top_width * top, "area", "compression flange")
    bottom_flange = let("A_t", (left + box.bottom_width + right) * bottom, "area", "tension flange")
    plates = [
        _Area(webs, depth / 2),
        _Area(top_flange, top / 2),
        _Area(bottom_flange, depth - bottom / 2),
    ]
    angles = []
    for corner, angle in enumerate(box.angles, 1):
        is_upper = corner <= 2
        level = top + angle.centroid if is_upper else top + box.height - angle.centroid
        level = let(f"z_L{corner}", level, "size", "level of the corner angle")
        angles.append(_Area(angle.area, level))

    parts = plates + angles
    area = let("A_g", total(part.area for part in parts), "area", "effective area")
    first_moment = total(part.area * part.level for part in parts)
    axis = let("y_g", first_moment / area, "size", "neutral axis")
    about_own_axes = webs * depth**2 / 12 + total(angle.inertia for angle in box.angles)
    about_own_axes = let("I_0", about_own_axes, "inertia", "webs and angles, about their own axes")
    of_plates = let("I_1", _inertia_about(axis, plates), "inertia", "plates")
    of_angles = let("I_2", _inertia_about(axis, angles), "inertia", "angles")
    inertia = about_own_axes + of_plates + of_angles
    return EffectiveBox(depth, axis, let("I_g", inertia, "inertia", "effective second moment"))


def buckled_box_section(box: Box, effective_width: Num, strip: Num) -> BuckledBoxModuli:
    """The section moduli once the webs have buckled in bending.

    Of their compressed part only `strip` thicknesses remain, beside the flange. Each flange, with
    its angles, is lumped at the level of their centroids.
    """
    top, right, bottom, left = box.thickness
    top_left, top_right, bottom_right, bottom_left = box.angles
    upper = (top_left.leg + top_right.leg + effective_width) * top + top_left.area + top_right.area
    upper = upper + strip * (right**2 + left**2)
    upper = let("A_u", upper, "area", "compression flange, with web strips")
    lower = box.bottom_width * bottom + bottom_right.area + bottom_left.area
    lower = let("A_l", lower, "area", "tension flange")

    upper_inset = maximum(top_left.centroid, top_right.centroid, strip * maximum(right, left) / 2)
    lower_inset = maximum(bottom_right.centroid, bottom_left.centroid)
    arm = let("d_f", box.height - upper_inset - lower_inset, "size", "distance between the flanges")

    # The neutral axis balances the first moments: upper (arm − x) = lower x + webs x²/2.
    webs = right + left
    flanges = upper + lower
    x = (sqrt(flanges**2 + 2 * webs * upper * arm) - flanges) / webs
    x = let("x_n", x, "size", "neutral axis from the tension flange")
    inertia = upper * (arm - x) ** 2 + lower * x**2 + webs * x**3 / 3
    inertia = let("I_b", inertia, "inertia", "second moment, webs buckled")
    return BuckledBoxModuli(
        compression=inertia / (arm - x + upper_inset + top),
        tension=inertia / (x + box.height - arm - upper_inset + bottom),
    )
