"""AISC 360-22 Chapter D: rupture of a member in tension at its end connection."""

from __future__ import annotations

from math import pi

from ductwork_cli.mechanics.terms import Num, asin, let, sin


def tensile_rupture(Fu: Num, net_area: Num, U: Num) -> Num:
    """The nominal strength Pn, by AISC 360-22 D2-2 and D3-1. `U` is the shear lag factor."""
    return let("P_n", Fu * U * net_area, "force", "tensile rupture, D2-2")


def shear_lag(eccentricity: Num, length: Num, width: Num) -> Num:
    """The shear lag factor U for longitudinal welds alone, by AISC 360-22 Table D3.1, case 4.

    The two welds have this `length` and are `width` apart. `eccentricity` runs from their plane
    to the member's centroid.
    """
    spread = 3 * length**2 / (3 * length**2 + width**2)
    return let("U", spread * (1 - eccentricity / length), note="shear lag, Table D3.1 case 4")


def slotted_pipe_shear_lag(diameter: Num, gusset: Num, length: Num) -> Num:
    """The shear lag factor U for a round tube on one gusset, by AISC 360-22 Table D3.1, case 5.

    `gusset` is the thickness of the concentric gusset, and `length` is that of the welds.
    """
    angle = let("θ_g", pi / 2 - asin(gusset / diameter), note="half the arc beside the gusset, rad")
    arm = let("x_g", diameter / 2 * sin(angle) / angle - gusset / 2, "size", "its eccentricity")
    return let("U", 1 / (1 + (arm / length) ** 3.2) ** 10, note="shear lag, Table D3.1 case 5")
