"""A rolled stiffener acting with a strip of plate."""

from typing import NamedTuple

from ductwork_cli.mechanics.terms import Num, let, sqrt


class Composite(NamedTuple):
    """The section of a stiffener with its strip of plate, for bending square to the plate."""

    width: Num  # of the strip
    area: Num
    centroid: Num  # from the stiffener's outer face
    inertia: Num
    radius: Num  # of gyration


def composite(
    area: Num, inertia: Num, centroid: Num, depth: Num, width: Num, thickness: Num, mark: str
) -> Composite:
    """The section of a stiffener and a strip of plate together, by parallel axes.

    The first four values are the stiffener's, with `centroid` from its outer face. `width` and
    `thickness` are the strip's. `mark` ends each symbol in the working.
    """
    plate_area = width * thickness
    plate_centroid = depth + thickness / 2
    joint_area = let(f"A_e{mark}", area + plate_area, "area", "area with the effective plate")
    y = (area * centroid + plate_area * plate_centroid) / joint_area
    y = let(f"y_e{mark}", y, "size", "outer face to centroid")
    of_stiffener = inertia + area * (y - centroid) ** 2
    of_plate = plate_area * (thickness**2 / 12 + (plate_centroid - y) ** 2)
    joint_inertia = let(f"I_e{mark}", of_stiffener + of_plate, "inertia", "second moment")
    radius = let(f"r_e{mark}", sqrt(joint_inertia / joint_area), "size", "radius of gyration")
    return Composite(width=width, area=joint_area, centroid=y, inertia=joint_inertia, radius=radius)
