"""A rolled stiffener acting with a strip of plate."""

from typing import NamedTuple

from ductwork_cli.mechanics.terms import Num, let, sqrt


class Composite(NamedTuple):
    """Distances run from the stiffener's outer face towards the plate."""

    width: Num
    area: Num
    centroid: Num
    inertia: Num
    radius: Num


def composite(
    area: Num, inertia: Num, centroid: Num, depth: Num, width: Num, thickness: Num, mark: str
) -> Composite:
    plate = width * thickness
    whole = let(f"A_e{mark}", area + plate, "area", "area with the effective plate")
    y = (area * centroid + plate * (depth + thickness / 2)) / whole
    y = let(f"y_e{mark}", y, "size", "outer face to centroid")
    second_moment = let(
        f"I_e{mark}",
        inertia
        + area * (y - centroid) ** 2
        + plate * (thickness**2 / 12 + (depth + thickness / 2 - y) ** 2),
        "inertia",
        "second moment",
    )
    radius = let(f"r_e{mark}", sqrt(second_moment / whole), "size", "radius of gyration")
    return Composite(width, whole, y, second_moment, radius)
