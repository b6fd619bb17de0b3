"""The duct's cross-section as a box girder with a partly effective compression flange."""

from collections.abc import Sequence
from typing import NamedTuple

from ductwork_cli.mechanics.terms import Num, let, maximum, sqrt, total


class CornerAngle(NamedTuple):
    leg: Num
    area: Num
    inertia: Num
    centroid: Num


class Box(NamedTuple):
    """Inside dimensions. Plates and angles run clockwise from the compression flange.

    `tension_width` is that of the tension flange, where it is not `width`.
    """

    width: Num
    height: Num
    thickness: Sequence[Num]
    angles: Sequence[CornerAngle]
    tension_width: Num | None = None

    @property
    def bottom_width(self) -> Num:
        return self.width if self.tension_width is None else self.tension_width

    def mirrored(self, web: int) -> "Box":
        """The half with this web, 1 or 3, and its mirror image."""
        top, _, bottom, _ = self.thickness
        upper, lower = self.angles[1:3] if web == 1 else (self.angles[0], self.angles[3])
        return self._replace(
            thickness=[top, self.thickness[web], bottom, self.thickness[web]],
            angles=[upper, upper, lower, lower],
        )


def clear_width(box: Box) -> Num:
    clear = box.width - box.angles[0].leg - box.angles[1].leg
    return let("b", clear, "size", "compression flange between the corner angles")


def box_section(box: Box, effective_width: Num) -> tuple[Num, Num, Num]:
    """Overall depth, compression face to neutral axis, and second moment."""
    top, right, bottom, left = box.thickness
    depth = let("d_g", top + box.height + bottom, "size", "overall depth")
    legs = box.angles[0].leg + box.angles[1].leg
    webs = let("A_w", depth * (right + left), "area", "both webs")
    parts = [
        (webs, depth / 2),
        (let("A_c", (legs + effective_width) * top, "area", "compression flange"), top / 2),
        (
            let("A_t", (left + box.bottom_width + right) * bottom, "area", "tension flange"),
            depth - bottom / 2,
        ),
    ]
    for n, angle in enumerate(box.angles):
        level = top + angle.centroid if n < 2 else top + box.height - angle.centroid
        parts.append((angle.area, let(f"z_L{n + 1}", level, "size", "level of the corner angle")))
    area = let("A_g", total(a for a, _ in parts), "area", "effective area")
    axis = let("y_g", total(a * z for a, z in parts) / area, "size", "neutral axis")
    own = let(
        "I_0",
        webs * depth**2 / 12 + total(a.inertia for a in box.angles),
        "inertia",
        "webs and angles, about their own axes",
    )
    plates = let("I_1", total(a * (z - axis) ** 2 for a, z in parts[:3]), "inertia", "plates")
    angles = let("I_2", total(a * (z - axis) ** 2 for a, z in parts[3:]), "inertia", "angles")
    return depth, axis, let("I_g", own + plates + angles, "inertia", "effective second moment")


def buckled_box_section(box: Box, effective_width: Num, strip: Num) -> tuple[Num, Num]:
    """Section moduli to the top and the bottom once the webs have buckled in bending.

    Of their compressed part only `strip` thicknesses remain, beside the flange. Each flange, with
    its angles, is lumped at the level of their centroids.
    """
    top, right, bottom, left = box.thickness
    first, second, third, fourth = box.angles
    upper = (first.leg + second.leg + effective_width) * top + first.area + second.area
    upper = let(
        "A_u", upper + strip * (right**2 + left**2), "area", "compression flange, with web strips"
    )
    lower = let(
        "A_l", box.bottom_width * bottom + third.area + fourth.area, "area", "tension flange"
    )
    inset = maximum(first.centroid, second.centroid, strip * maximum(right, left) / 2)
    arm = let(
        "d_f",
        box.height - inset - maximum(third.centroid, fourth.centroid),
        "size",
        "distance between the flanges",
    )
    webs, both = right + left, upper + lower
    x = (sqrt(both**2 + 2 * webs * upper * arm) - both) / webs
    x = let("x_n", x, "size", "neutral axis from the tension flange")
    inertia = let(
        "I_b",
        upper * (arm - x) ** 2 + lower * x**2 + webs * x**3 / 3,
        "inertia",
        "second moment, webs buckled",
    )
    return inertia / (arm - x + inset + top), inertia / (x + box.height - arm - inset + bottom)
