"""A round stack with one opening cut in it. After Troitsky, sections 5.6 and 5.7.

x runs from the stack's centre through the middle of the opening; angles are in radians.
"""

from math import atan2, pi
from typing import NamedTuple

from ductwork_cli.mechanics.terms import Num, cos, let, maximum, minimum, sin, sqrt, value_of


class Shell(NamedTuple):
    outer: Num  # radius
    wall: Num
    half_angle: Num  # of the opening

    @property
    def middle(self) -> Num:
        return let("R_m", self.outer - self.wall / 2, "size", "radius at mid-wall")


class CutSection(NamedTuple):
    """`shift` is that of the centroid, away from the opening."""

    area: Num
    shift: Num
    inertia: Num  # for wind square on the opening
    inertia_across: Num


def cut_section(shell: Shell) -> CutSection:
    outer, angle = shell.outer, shell.half_angle
    inner = let("R_i", outer - shell.wall, "size", "inner radius")
    area = let("A", (pi - angle) * (outer**2 - inner**2), "area", "of the cut section")
    shift = let(
        "e_c", 2 * (outer**3 - inner**3) * sin(angle) / (3 * area), "size", "shift of the centroid"
    )
    fourth, skew = let("I_4", (outer**4 - inner**4) / 4, "inertia"), sin(angle) * cos(angle)
    return CutSection(
        area,
        shift,
        let("I_x", fourth * (pi - angle - skew) - area * shift**2, "inertia", "wind square on"),
        let("I_y", fourth * (pi - angle + skew), "inertia", "wind across"),
    )


def edge_stress(shell: Shell, axial: Num, moment: Num, square_on: bool = False) -> Num:
    """Compression at mid-wall beside the opening, which is the most anywhere round the wall."""
    section = cut_section(shell)
    x = let(
        "x_e", shell.middle * cos(shell.half_angle) + section.shift, "size", "centroid to the edge"
    )
    steady = axial / section.area + axial * section.shift * x / section.inertia
    if square_on:
        return let(
            "f_0", steady + moment * x / section.inertia, "stress", "wind square on the opening"
        )
    y = let("y_e", shell.middle * sin(shell.half_angle), "size", "centre line to the edge")
    wind = moment * sqrt((x / section.inertia) ** 2 + (y / section.inertia_across) ** 2)
    return let("f_e", steady + wind, "stress", "at the edge, wind in its worst direction")


def worst_direction(shell: Shell) -> float:
    """That the wind blows towards, from x, for the most stress at the edge."""
    section, angle = cut_section(shell), shell.half_angle
    x, y = shell.middle * cos(angle) + section.shift, shell.middle * sin(angle)
    return atan2(value_of(y / section.inertia_across), value_of(x / section.inertia))


def opening_parameter(shell: Shell, width: Num, height: Num) -> Num:
    return let(
        "r_o",
        (width + height) / (4 * sqrt(shell.outer * shell.wall)),
        note="opening parameter, Eq. 5.125",
    )


def corner_stress(edge: Num, parameter: Num) -> Num:
    """In the plane of a stiffened wall, as a mean over √(R t). The factor bounds our shell models."""
    factor = let(
        "K_c", maximum(0.8 * sqrt(parameter), 1.25), note="local factor, from shell models"
    )
    return let("f_c", factor * edge, "stress", "round a corner, or close to a side")


def knock_down(shell: Shell, parameter: Num) -> Num:
    """Ours, below imperfect shell models; see docs/breech.md. A small opening leaves the factor of
    an uncut, welded cylinder under axial load."""
    uncut = 0.5 / sqrt(1 + shell.outer / (150 * shell.wall))
    uncut = let("k_u", uncut, note="uncut cylinder, DNV-RP-C202 Table 3-2")
    return let(
        "k_d", minimum(0.4 / sqrt(parameter), uncut), note="knock-down factor, a program default"
    )


def buckling_stress(shell: Shell, E: Num, knock_down: Num) -> Num:
    stress = knock_down * 0.6 * E * shell.wall / shell.outer
    return let("F_cr", stress, "stress", "the classical stress, knocked down")


def stiffener_area(shell: Shell, distance: Num) -> Num:
    """Of each of two, at this `distance` along x, to keep the centroid at the centre."""
    area = shell.wall * shell.outer**2 * sin(shell.half_angle) / distance
    return let("A_req", area, "area", "Eq. 5.128")


def removed_inertia(shell: Shell) -> Num:
    angle = shell.half_angle
    inertia = shell.outer**3 * (angle + sin(2 * angle) / 2) * shell.wall
    return let("I_rem", inertia, "inertia", "of the wall cut out, Eq. 5.138")


def wall_load(shell: Shell, axial: Num, moment: Num) -> Num:
    """On a unit length of the uncut wall."""
    radius = shell.middle
    return let(
        "w", axial / (2 * pi * radius) + moment / (pi * radius**2), "force per length", "Eq. 5.152"
    )


def cut_length(shell: Shell) -> Num:
    return let("l_a", 2 * shell.half_angle * shell.middle, "size", "the opening, round the wall")
