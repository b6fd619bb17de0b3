"""The four walls of one bay, whose stiffeners only the corners hold apart.

Each wall is a strip from stiffener to stiffener, with a membrane force of either sign. The model is
ours; docs/plate.md sets it out. Wall n runs from corner n to corner n + 1. Tension is positive.
"""

from __future__ import annotations

from collections.abc import Sequence
from math import pi
from typing import NamedTuple

import numpy as np

from ductwork_cli.mechanics.cyclic import solve_round
from ductwork_cli.mechanics.terms import (
    Num,
    Plain,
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

# Timoshenko's functions of u, as simple ones of N/Ncr.
_STIFFENING, _MOMENT_RELIEF = 0.95, 1.3
# Fitted to shell models.
_EDGE_BY_SPACING, _EDGE_BY_THICKNESS = 0.28, 110
_THRUST, _MOST_THRUST = 1 / 3, 0.7  # of Ncr; between hinges it would be 1/4
_OVERLAP = 1.2  # the power by which a bow combines with the load's own deflection

_TOLERANCE, _MOST_STEPS = 1e-3, 40


class Wall(NamedTuple):
    """`mark` is its number, for symbols. `wall` works out what follows `spacing`."""

    mark: str
    load: Num
    width: Num
    thickness: Num
    spacing: Num
    edge: Num  # the width at each corner that hardly deflects, and shortens with it
    rigidity: Num
    critical: Num  # Ncr, which buckles a strip with fixed edges
    least: Num  # N/Ncr when alternate bays buckle in and out

    @property
    def critical_strain(self) -> Num:
        return pi**2 * (self.thickness / self.spacing) ** 2 / 3

    def draw_in(self) -> Num:
        """With no membrane force, as a strain."""
        strain = (self.load * self.spacing**3 / self.rigidity) ** 2 / 60480
        return let(f"ε_g{self.mark}", strain, note="draw-in with no membrane force")


def wall(mark: str, load: Num, width: Num, thickness: Num, spacing: Num, E: Num) -> Wall:
    """`load` is a magnitude, and `modulus` is E/(1 − ν²)."""
    edge = minimum(_EDGE_BY_SPACING * spacing, _EDGE_BY_THICKNESS * thickness, width / 2)
    rigidity = let(f"D_p{mark}", E * thickness**3 / 12, "moment", "flexural rigidity")
    thrust = minimum(_THRUST * (1 + (spacing / width) ** 2) ** 2, _MOST_THRUST)
    return Wall(
        mark,
        load,
        width,
        thickness,
        spacing,
        let(f"b_k{mark}", edge, "size", "width that shortens with a corner"),
        rigidity,
        let(
            f"N_cr{mark}",
            4 * pi**2 * rigidity / spacing**2,
            "force per length",
            "buckles a fixed strip",
        ),
        let(f"n_b{mark}", -thrust, note="N/Ncr at which alternate bays buckle"),
    )


def _membrane(strain: Plain, unit: Plain, draw_in: Plain) -> Plain:
    """N/Ncr, if the wall could not buckle; `unit` is the stretch that Ncr would cause.

    The stiffening x is the positive root of x³ − p x² = r, found by Newton's steps from above it.
    """
    p, r = 1 + _STIFFENING * strain / unit, _STIFFENING * draw_in / unit + 1e-18
    above = np.maximum(p, 0)
    x = above + np.minimum(np.cbrt(r), np.sqrt(r / np.maximum(np.abs(p), 1e-30)))
    for _ in range(4):
        x = x - (x * x * (x - p) - r) / (x * (3 * x - 2 * p))
    return (x - 1) / _STIFFENING


def _equilibrium(columns: Sequence[Sequence[Num]]) -> np.ndarray:
    """Each wall's N/Ncr, by Newton's method on the corners' strains. NaN if it does not settle."""
    values = [value_of(x) for column in columns for x in column]
    table = np.empty((len(values), *np.broadcast(*values).shape))
    for n, value in enumerate(values):
        table[n] = value
    unit, draw_in, least, pull, stiffness, force = table.reshape(len(columns), 4, -1)
    before, following = [3, 0, 1, 2], [1, 2, 3, 0]
    strain = np.zeros_like(force)
    for _ in range(_MOST_STEPS):
        free = _membrane((strain + strain[following]) / 2, unit, draw_in)
        force_ratio = np.maximum(free, least)
        x = 1 + _STIFFENING * force_ratio
        slope = (free > least) / (unit + 2 * _STIFFENING * draw_in / (x * x * x))
        link, pulls = pull * slope / 2, pull * force_ratio
        left_over = force - stiffness * strain - pulls - pulls[before]
        step = np.array(solve_round([*(stiffness + link + link[before])], [*link], [*left_over]))
        strain += step
        unsettled = (np.abs(step) > _TOLERANCE * (np.abs(strain) + unit)).any(axis=0)
        if not unsettled.any():
            break
    force_ratio = np.maximum(force_ratio + slope * (step + step[following]) / 2, least)
    return np.where(unsettled, np.nan, force_ratio).reshape(4, *table.shape[1:])


def corner_stresses(
    walls: Sequence[Wall], angle_areas: Sequence[Num], forces: Sequence[Num], E: Num
) -> list[Num]:
    """Each corner takes its force from the girder, and half the pull of each of its walls."""
    strips = [w.edge * w.thickness for w in walls]
    areas = [
        let(f"A_k{n + 1}", angle + strips[n - 1] + strips[n], "area", "corner, with its plate")
        for n, angle in enumerate(angle_areas)
    ]
    taut = [let(f"b_m{w.mark}", w.width - 2 * w.edge, "size", "width that pulls") for w in walls]
    draw_ins, least = [w.draw_in() for w in walls], [w.least for w in walls]
    force_ratios = _equilibrium(
        [
            [w.critical_strain for w in walls],
            draw_ins,
            least,
            [w.critical * width / 2 for w, width in zip(walls, taut, strict=True)],
            [E * area for area in areas],
            forces,
        ]
    )
    needs = [*draw_ins, *(w.critical for w in walls), *least, *areas, *forces]
    membrane = [
        solved(f"N_m{w.mark}", force_ratio * value_of(w.critical), "force per length", note, *needs)
        for w, force_ratio, note in zip(
            walls,
            force_ratios,
            ("membrane forces, by iteration", "", "", ""),
            strict=True,
        )
    ]
    pulls = [after(force, *membrane) * width for force, width in zip(membrane, taut, strict=True)]
    return [
        let(
            f"σ_k{n + 1}",
            (forces[n] - (pulls[n - 1] + pulls[n]) / 2) / area,
            "stress",
            "stress in the corner",
        )
        for n, area in enumerate(areas)
    ]


def wall_strain(w: Wall, one: Num, other: Num, E: Num) -> Num:
    """Between corners at these stresses: half a spacing from the more compressed one, which is as
    near to it as the wall deflects in full."""
    lean = positive(1 - w.spacing / w.width) * abs(one - other)
    return let("ε", (one + other - lean) / (2 * E), note="strain along the duct")


def drawn_strip(w: Wall, strain: Num, yielding: Num = 0.0, twist: float = 0.0) -> Strip:
    """`yielding` is what the duct beside this bay gives way to a pull, over the bay's own stretch.
    `twist` is the part that twisting stiffeners add to the deflection, with no membrane force.

    Shortening that the wall cannot take without buckling bows alternate bays in and out.
    """
    draw_in, unit = w.draw_in(), w.critical_strain
    if np.any(value_of(yielding)):
        unit = unit * where(value_of(strain + draw_in) > 0, 1 + yielding, 1.0)
    unit = let("ε_cr", unit, note="stretch under Ncr")
    free = _membrane(value_of(strain), value_of(unit), value_of(draw_in))
    note = "root of n εcr = ε + εg/(1 + 0.95 n)²"
    root = solved("n_r", free, "number", note, strain, draw_in, unit)
    force_ratio = let("n", maximum(root, w.least), note="N/Ncr")
    stiffening = let("x", 1 + _STIFFENING * force_ratio, note="stiffening by the membrane force")
    moment = w.load * w.spacing**2 / (12 * sqrt(1 + _MOMENT_RELIEF * force_ratio))
    sag = w.load * w.spacing**4 / (384 * w.rigidity * stiffening)
    if np.any(buckled := free < value_of(w.least)):
        spare = let(
            "ε_b", force_ratio * unit - strain - draw_in / stiffening**2, note="left to buckle"
        )
        bow = where(buckled, 2 * w.spacing * sqrt(positive(spare)) / pi, 0.0)
        bow = let("δ_b", bow, "size", "bow of alternate bays")
        moment = moment + pi**2 * w.rigidity * bow / w.spacing**2
        sag = let("δ_q", sag, "size", "under the load")
        sag = (sag**_OVERLAP + bow**_OVERLAP) ** (1 / _OVERLAP)
    moment = let("M", moment, "force", "moment per unit width, so in units of force")
    return Strip(
        let("σ_1", abs(force_ratio) * w.critical / w.thickness, "stress", "membrane stress"),
        let("σ_2", 6 * moment / w.thickness**2, "stress", "bending stress"),
        let("δ", sag * (1 + twist / stiffening), "size", "deflection"),
    )
