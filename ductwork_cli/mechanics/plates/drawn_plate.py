"""The four walls of one bay, whose stiffeners only the corners hold apart.

A wall that deflects draws its stiffeners together, and so pulls on the duct's corners. They shorten,
which slackens the wall. Each wall is a strip from stiffener to stiffener, with a membrane force N of
either sign. The model is ours, and docs/plate.md sets it out. It is used in this order:

1. `wall` gives each wall's properties.
2. `corner_stresses` finds the membrane forces at which all four walls and corners agree.
3. `wall_strain` gives the strain at which a wall is checked, between its two corners.
4. `drawn_strip` gives its stresses and deflection at that strain.

Wall n runs from corner n to corner n + 1. Tension is positive. A "force ratio" is N/Ncr, where Ncr
buckles a strip with fixed edges. A "draw-in" is the strain by which deflection shortens a strip.
"""

from __future__ import annotations

from collections.abc import Sequence
from math import pi
from typing import NamedTuple

import numpy as np

from ductwork_cli.mechanics.cyclic import solve_cyclic
from ductwork_cli.mechanics.fitted import Fitted
from ductwork_cli.mechanics.terms import (
    FloatOrArray,
    Num,
    after,
    let,
    maximum,
    minimum,
    positive,
    solved,
    sqrt,
    value_of,
    where,
)

from .plate import Strip

_CLOSED_FORMS = (
    "Timoshenko's closed forms for a strip with fixed edges; docs/plate.md, Free ends, step 1."
)
_CLOSED_FORMS_RANGE = "No range of N/Ncr is recorded for the fit."
STIFFENING_SLOPE = Fitted(
    0.95,
    meaning="A membrane force divides a strip's deflection by 1 plus this times N/Ncr.",
    range=_CLOSED_FORMS_RANGE,
    evidence=_CLOSED_FORMS,
)
MOMENT_RELIEF_SLOPE = Fitted(
    1.3,
    meaning="A membrane force divides a strip's edge moment by the root of 1 plus this times N/Ncr.",
    range=_CLOSED_FORMS_RANGE,
    evidence=_CLOSED_FORMS,
)

_SHELL_MODELS = (
    "Shell models of one bay with free ends; docs/plate.md, Free ends, and docs/validation.md, "
    "Against shell models."
)
_SHELL_MODELS_RANGE = (
    "No range is recorded for this value alone. The whole model is compared with shell models of "
    "ducts 6 to 30 ft wide."
)
EDGE_OVER_SPACING = Fitted(
    0.28,
    meaning="The most width of a wall that shortens with a corner, over the stiffeners' spacing.",
    range=_SHELL_MODELS_RANGE,
    evidence=_SHELL_MODELS,
)
EDGE_OVER_THICKNESS = Fitted(
    110,
    meaning="The most width of a wall that shortens with a corner, over the plate's thickness.",
    range=_SHELL_MODELS_RANGE,
    evidence=_SHELL_MODELS,
)
WIDE_WALL_BUCKLING_RATIO = Fitted(
    1 / 3,
    meaning="The compression, over Ncr, at which a wide wall's alternate bays buckle in and out. "
    "Between hinges it would be 1/4; the rest is the stiffeners' resistance to twist.",
    range=_SHELL_MODELS_RANGE,
    evidence=_SHELL_MODELS,
)
LARGEST_BUCKLING_RATIO = Fitted(
    0.7,
    meaning="The most compression, over Ncr, that any wall carries, however narrow it is.",
    range=_SHELL_MODELS_RANGE,
    evidence=_SHELL_MODELS,
)
BOW_EXPONENT = Fitted(
    1.2,
    meaning="The power by which a buckled wall's bow combines with its deflection under load.",
    range=_SHELL_MODELS_RANGE,
    evidence=_SHELL_MODELS,
)

# Of Newton's method on the corners' strains.
_TOLERANCE = 1e-3
_MOST_STEPS = 40
# Indices that bring each wall's or corner's neighbour to its place.
_PREVIOUS = [3, 0, 1, 2]
_NEXT = [1, 2, 3, 0]


class Wall(NamedTuple):
    """One wall of a bay, in pounds and inches. The function `wall` makes it."""

    mark: str  # its number, which ends its symbols in the working
    load: Num  # the pressure on it, as a magnitude
    width: Num
    thickness: Num
    spacing: Num  # of the stiffeners
    edge_width: Num  # the width at each corner that hardly deflects, and shortens with it
    rigidity: Num  # D
    critical_force: Num  # Ncr
    least_force_ratio: Num  # the least force ratio, at which alternate bays buckle in and out

    @property
    def critical_strain(self) -> Num:
        """The strain that a membrane force of Ncr causes."""
        return pi**2 * (self.thickness / self.spacing) ** 2 / 3

    def draw_in(self) -> Num:
        """The draw-in that the load would cause if there were no membrane force."""
        strain = (self.load * self.spacing**3 / self.rigidity) ** 2 / 60480
        return let(f"ε_g{self.mark}", strain, note="draw-in with no membrane force")


def wall(mark: str, load: Num, width: Num, thickness: Num, spacing: Num, E: Num) -> Wall:
    """A wall with its properties worked out. `load` is a magnitude, and `E` is the plate's E/(1 − ν²)."""
    edge = minimum(EDGE_OVER_SPACING * spacing, EDGE_OVER_THICKNESS * thickness, width / 2)
    rigidity = let(f"D_p{mark}", E * thickness**3 / 12, "moment", "flexural rigidity")
    critical = 4 * pi**2 * rigidity / spacing**2
    buckling_ratio = WIDE_WALL_BUCKLING_RATIO * (1 + (spacing / width) ** 2) ** 2
    buckling_ratio = minimum(buckling_ratio, LARGEST_BUCKLING_RATIO)
    return Wall(
        mark=mark,
        load=load,
        width=width,
        thickness=thickness,
        spacing=spacing,
        edge_width=let(f"b_k{mark}", edge, "size", "width that shortens with a corner"),
        rigidity=rigidity,
        critical_force=let(f"N_cr{mark}", critical, "force per length", "buckles a fixed strip"),
        least_force_ratio=let(
            f"n_b{mark}", -buckling_ratio, note="N/Ncr at which alternate bays buckle"
        ),
    )


def _unbuckled_force_ratio(
    strain: FloatOrArray, critical_strain: FloatOrArray, draw_in: FloatOrArray
) -> np.ndarray:
    """The force ratio n of a wall whose ends have this strain, if it could not buckle.

    The membrane's stretch is the strain plus the draw-in: n εcr = ε + εg/x², where the stiffening x
    is 1 + `STIFFENING_SLOPE` n. That is the cubic x³ − p x² = r, which has one positive root.
    """
    p = 1 + STIFFENING_SLOPE * strain / critical_strain
    r = STIFFENING_SLOPE * draw_in / critical_strain + 1e-18  # keeps x above 0 under no load
    # This start is above the root and close to it, so four of Newton's steps are enough.
    x = np.maximum(p, 0) + np.minimum(np.cbrt(r), np.sqrt(r / np.maximum(np.abs(p), 1e-30)))
    for _ in range(4):
        x = x - (x * x * (x - p) - r) / (x * (3 * x - 2 * p))
    force_ratio: np.ndarray = (x - 1) / STIFFENING_SLOPE
    return force_ratio


def _force_ratios(
    walls: Sequence[Wall],
    *,
    draw_ins: Sequence[Num],
    pulls_at_critical: Sequence[Num],
    corner_stiffnesses: Sequence[Num],
    corner_forces: Sequence[Num],
) -> np.ndarray:
    """Each wall's force ratio with the corners in equilibrium, by [wall, ...]; NaN if none is found.

    The unknowns are the four corners' strains, found by Newton's method. At each corner, the force
    from the girder equals EA times its strain, plus the pulls of its two walls. A wall's pull on one
    corner is its force ratio times its entry of `pulls_at_critical`.
    """
    quantities = [
        [wall.critical_strain for wall in walls],
        draw_ins,
        [wall.least_force_ratio for wall in walls],
        pulls_at_critical,
        corner_stiffnesses,
        corner_forces,
    ]
    # One table holds them all, so that each becomes an array by [wall or corner, candidate].
    values = [value_of(value) for four_values in quantities for value in four_values]
    shape = np.broadcast(*values).shape
    table = np.empty((len(values), *shape))
    for row, value in enumerate(values):
        table[row] = value
    critical_strain, draw_in, least, pull, stiffness, force = table.reshape(len(quantities), 4, -1)

    strain = np.zeros_like(force)
    for _ in range(_MOST_STEPS):
        unbuckled = _unbuckled_force_ratio((strain + strain[_NEXT]) / 2, critical_strain, draw_in)
        force_ratio = np.maximum(unbuckled, least)
        # The force ratio's derivative by the wall's strain. A buckled wall's is zero.
        x = 1 + STIFFENING_SLOPE * force_ratio
        compliance = critical_strain + 2 * STIFFENING_SLOPE * draw_in / (x * x * x)
        slope = (unbuckled > least) / compliance

        pulls = pull * force_ratio
        residual = force - stiffness * strain - pulls - pulls[_PREVIOUS]
        link = pull * slope / 2  # the derivative of a wall's pull by either corner's strain
        diagonal = stiffness + link + link[_PREVIOUS]
        step = np.array(solve_cyclic(list(diagonal), list(link), list(residual)))
        strain += step
        unsettled = (np.abs(step) > _TOLERANCE * (np.abs(strain) + critical_strain)).any(axis=0)
        if not unsettled.any():
            break

    # Carry the force ratios through the last step too.
    force_ratio = np.maximum(force_ratio + slope * (step + step[_NEXT]) / 2, least)
    return np.where(unsettled, np.nan, force_ratio).reshape(4, *shape)


def corner_stresses(
    walls: Sequence[Wall], angle_areas: Sequence[Num], forces: Sequence[Num], E: Num
) -> list[Num]:
    """The stress along the duct in each of the four corners.

    A corner is its angle and the edges of its two walls. It takes its entry of `forces` from the
    girder's bending, and half the pull of each of those walls.
    """
    edge_areas = [wall.edge_width * wall.thickness for wall in walls]
    areas = []
    for n, angle_area in enumerate(angle_areas):
        area = angle_area + edge_areas[n - 1] + edge_areas[n]
        areas.append(let(f"A_k{n + 1}", area, "area", "corner, with its plate"))
    widths = [
        let(f"b_m{wall.mark}", wall.width - 2 * wall.edge_width, "size", "width that pulls")
        for wall in walls
    ]
    draw_ins = [wall.draw_in() for wall in walls]
    force_ratios = _force_ratios(
        walls,
        draw_ins=draw_ins,
        pulls_at_critical=[wall.critical_force * widths[n] / 2 for n, wall in enumerate(walls)],
        corner_stiffnesses=[E * area for area in areas],
        corner_forces=forces,
    )

    criticals = [wall.critical_force for wall in walls]
    least_ratios = [wall.least_force_ratio for wall in walls]
    inputs = [*draw_ins, *criticals, *least_ratios, *areas, *forces]
    membrane_forces = []
    for n, wall in enumerate(walls):
        force = force_ratios[n] * value_of(wall.critical_force)
        note = "membrane forces, by iteration" if n == 0 else ""
        membrane_forces.append(solved(f"N_m{wall.mark}", force, "force per length", note, *inputs))
    # They are solved together, so the working shows all four wherever it needs one.
    pulls = [after(membrane_forces[n], *membrane_forces) * widths[n] for n in range(4)]

    stresses = []
    for n, area in enumerate(areas):
        stress = (forces[n] - (pulls[n - 1] + pulls[n]) / 2) / area
        stresses.append(let(f"σ_k{n + 1}", stress, "stress", "stress in the corner"))
    return stresses


def wall_strain(wall: Wall, start_stress: Num, end_stress: Num, E: Num) -> Num:
    """The strain along the duct at which a wall is checked, from the stresses in its two corners.

    It is taken half a spacing from the more compressed corner, which is as near to that corner as
    the wall deflects in full.
    """
    towards_corner = positive(1 - wall.spacing / wall.width) * abs(start_stress - end_stress)
    strain = (start_stress + end_stress - towards_corner) / (2 * E)
    return let("ε", strain, note="strain along the duct")


def drawn_strip(wall: Wall, strain: Num, yielding: Num = 0.0, twist: float = 0.0) -> Strip:
    """The stresses and deflection of a wall at this strain along the duct, as magnitudes.

    `yielding` is how far the duct beside this bay gives way to a pull, over the bay's own stretch.
    `twist` is the share that twisting stiffeners add to the deflection, with no membrane force.
    """
    spacing = wall.spacing
    draw_in = wall.draw_in()
    critical_strain = wall.critical_strain
    if np.any(value_of(yielding)):
        is_pulling = value_of(strain + draw_in) > 0
        critical_strain = critical_strain * where(is_pulling, 1 + yielding, 1.0)
    critical_strain = let("ε_cr", critical_strain, note="stretch under Ncr")

    unbuckled = _unbuckled_force_ratio(
        value_of(strain), value_of(critical_strain), value_of(draw_in)
    )
    note = f"root of n εcr = ε + εg/(1 + {STIFFENING_SLOPE} n)²"
    root = solved("n_r", unbuckled, "number", note, strain, draw_in, critical_strain)
    force_ratio = let("n", maximum(root, wall.least_force_ratio), note="N/Ncr")
    stiffening = 1 + STIFFENING_SLOPE * force_ratio
    stiffening = let("x", stiffening, note="stiffening by the membrane force")
    moment = wall.load * spacing**2 / (12 * sqrt(1 + MOMENT_RELIEF_SLOPE * force_ratio))
    deflection = wall.load * spacing**4 / (384 * wall.rigidity * stiffening)

    # Shortening that the wall cannot take without buckling bows alternate bays in and out.
    buckled = unbuckled < value_of(wall.least_force_ratio)
    if np.any(buckled):
        shortening = force_ratio * critical_strain - strain - draw_in / stiffening**2
        shortening = let("ε_b", shortening, note="left to buckle")
        bow = where(buckled, 2 * spacing * sqrt(positive(shortening)) / pi, 0.0)
        bow = let("δ_b", bow, "size", "bow of alternate bays")
        moment = moment + pi**2 * wall.rigidity * bow / spacing**2
        under_load = let("δ_q", deflection, "size", "under the load")
        deflection = (under_load**BOW_EXPONENT + bow**BOW_EXPONENT) ** (1 / BOW_EXPONENT)

    moment = let("M", moment, "force", "moment per unit width, so in units of force")
    membrane_stress = abs(force_ratio) * wall.critical_force / wall.thickness
    return Strip(
        membrane=let("σ_1", membrane_stress, "stress", "membrane stress"),
        bending=let("σ_2", 6 * moment / wall.thickness**2, "stress", "bending stress"),
        deflection=let("δ", deflection * (1 + twist / stiffening), "size", "deflection"),
    )
