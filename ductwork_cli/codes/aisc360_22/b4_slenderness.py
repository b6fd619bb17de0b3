"""AISC 360-22 B4: the slenderness of elements."""

from __future__ import annotations

from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, sqrt


def sqrt_E_over_Fy(steel: Steel) -> Num:
    """Every limit of AISC 360-22 Table B4.1 is a multiple of this root."""
    return sqrt(steel.E / steel.Fy)
