"""A round stack with one opening cut in it. After Troitsky, sections 5.6 and 5.7.

x runs from the stack's centre through the middle of the opening; angles are in radians. Axial
force and stress are positive in compression. Equation numbers are Troitsky's.
"""

from math import atan2, pi
from typing import NamedTuple

from ductwork_cli.mechanics.fitted import Fitted
from ductwork_cli.mechanics.terms import Num, cos, let, maximum, minimum, sin, sqrt, value_of

_STRESS_MODELS_RANGE = (
    "Stiffened openings with an opening parameter of 1.5 to 12.1, R/t up to 400, and a wind shear of "
    "up to the moment over six radii."
)
_STRESS_MODELS = "CalculiX shell models of twenty openings; docs/breech.md, Stresses and forces."
LOCAL_STRESS_COEFFICIENT = Fitted(
    0.8,
    meaning="Times the root of the opening parameter, it gives the local stress over the edge stress.",
    range=_STRESS_MODELS_RANGE,
    evidence=_STRESS_MODELS,
)
LEAST_LOCAL_FACTOR = Fitted(
    1.25,
    meaning="The least local stress over the edge stress, which governs a small opening.",
    range=_STRESS_MODELS_RANGE,
    evidence=_STRESS_MODELS,
)
KNOCK_DOWN_COEFFICIENT = Fitted(
    0.4,
    meaning="Over the root of the opening parameter, it gives the default knock-down factor.",
    range="Stiffened openings with an opening parameter of 1.5 to 10.5 and R/t up to 400, each with "
    "one dent and no residual stress.",
    evidence="Imperfect CalculiX shell models of eight openings; docs/breech.md, Buckling.",
)


class Shell(NamedTuple):
    """The stack's wall at the level of the opening."""

    outer: Num  # radius
    wall: Num  # thickness
    half_angle: Num  # that the opening subtends at the centre

    @property
    def middle(self) -> Num:
        """The radius at mid-wall."""
        return let("R_m", self.outer - self.wall / 2, "size", "radius at mid-wall")


class CutSection(NamedTuple):
    """The properties of the wall that is left, about its own centroid."""

    area: Num
    shift: Num  # of the centroid from the stack's centre, away from the opening
    inertia: Num  # for wind square on the opening
    inertia_across: Num  # for wind at right angles to that


def cut_section(shell: Shell) -> CutSection:
    """The section of an annulus less the opening's sector, with no help from stiffeners."""
    outer = shell.outer
    angle = shell.half_angle
    inner = let("R_i", outer - shell.wall, "size", "inner radius")
    area = let("A", (pi - angle) * (outer**2 - inner**2), "area", "of the cut section")
    shift = 2 * (outer**3 - inner**3) * sin(angle) / (3 * area)
    shift = let("e_c", shift, "size", "shift of the centroid")
    polar_per_radian = let("I_4", (outer**4 - inner**4) / 4, "inertia")
    sin_cos = sin(angle) * cos(angle)
    square_on = polar_per_radian * (pi - angle - sin_cos) - area * shift**2
    across = polar_per_radian * (pi - angle + sin_cos)
    return CutSection(
        area=area,
        shift=shift,
        inertia=let("I_x", square_on, "inertia", "wind square on"),
        inertia_across=let("I_y", across, "inertia", "wind across"),
    )


def edge_stress(shell: Shell, axial: Num, moment: Num, square_on: bool = False) -> Num:
    """The compression at mid-wall beside the opening, which is the most anywhere round the wall.

    `axial` acts at the stack's centre. The wind that gives `moment` is in its worst direction,
    unless it is `square_on` the opening.
    """
    section = cut_section(shell)
    x = shell.middle * cos(shell.half_angle) + section.shift
    x = let("x_e", x, "size", "centroid to the edge")
    from_axial = axial / section.area + axial * section.shift * x / section.inertia
    if square_on:
        from_wind = moment * x / section.inertia
        return let("f_0", from_axial + from_wind, "stress", "wind square on the opening")
    y = let("y_e", shell.middle * sin(shell.half_angle), "size", "centre line to the edge")
    from_wind = moment * sqrt((x / section.inertia) ** 2 + (y / section.inertia_across) ** 2)
    return let("f_e", from_axial + from_wind, "stress", "at the edge, wind in its worst direction")


def worst_direction(shell: Shell) -> float:
    """The angle from x that the wind blows towards when it stresses the opening's edge most."""
    section = cut_section(shell)
    x = shell.middle * cos(shell.half_angle) + section.shift
    y = shell.middle * sin(shell.half_angle)
    return atan2(value_of(y / section.inertia_across), value_of(x / section.inertia))


def opening_parameter(shell: Shell, width: Num, height: Num) -> Num:
    """The opening's mean half-size over √(R t), which local stress and buckling both depend on."""
    parameter = (width + height) / (4 * sqrt(shell.outer * shell.wall))
    return let("r_o", parameter, note="opening parameter, Eq. 5.125")


def corner_stress(edge: Num, parameter: Num) -> Num:
    """The local stress in the plane of a stiffened wall, as a mean over √(R t).

    `edge` is the edge stress, and `parameter` the opening parameter.
    """
    factor = maximum(LOCAL_STRESS_COEFFICIENT * sqrt(parameter), LEAST_LOCAL_FACTOR)
    factor = let("K_c", factor, note="local factor, from shell models")
    return let("f_c", factor * edge, "stress", "round a corner, or close to a side")


def knock_down(shell: Shell, parameter: Num) -> Num:
    """Our default for the share of the classical buckling stress that the cut shell reaches.

    A small opening leaves the factor of an uncut, welded cylinder under axial load.
    """
    uncut = 0.5 / sqrt(1 + shell.outer / (150 * shell.wall))
    uncut = let("k_u", uncut, note="uncut cylinder, DNV-RP-C202 Table 3-2")
    factor = minimum(KNOCK_DOWN_COEFFICIENT / sqrt(parameter), uncut)
    return let("k_d", factor, note="knock-down factor, a program default")


def buckling_stress(shell: Shell, E: Num, knock_down: Num) -> Num:
    """The elastic buckling stress: a perfect cylinder's under axial load, times `knock_down`."""
    stress = knock_down * 0.6 * E * shell.wall / shell.outer
    return let("F_cr", stress, "stress", "the classical stress, knocked down")


def stiffener_area(shell: Shell, distance: Num) -> Num:
    """The area that each of two stiffeners needs, `distance` along x, to keep the centroid central."""
    area = shell.wall * shell.outer**2 * sin(shell.half_angle) / distance
    return let("A_req", area, "area", "Eq. 5.128")


def removed_inertia(shell: Shell) -> Num:
    """The second moment of the wall that is cut out, about the stack's centre, for wind square on."""
    angle = shell.half_angle
    inertia = shell.outer**3 * (angle + sin(2 * angle) / 2) * shell.wall
    return let("I_rem", inertia, "inertia", "of the wall cut out, Eq. 5.138")


def wall_load(shell: Shell, axial: Num, moment: Num) -> Num:
    """The largest compression on a unit of the uncut wall's girth."""
    radius = shell.middle
    load = axial / (2 * pi * radius) + moment / (pi * radius**2)
    return let("w", load, "force per length", "Eq. 5.152")


def cut_length(shell: Shell) -> Num:
    """The width of the opening, measured round the middle of the wall."""
    return let("l_a", 2 * shell.half_angle * shell.middle, "size", "the opening, round the wall")
