"""A steel at one temperature."""

from __future__ import annotations

from typing import NamedTuple

from .terms import Num

POISSON = 0.3
E_OVER_G = 2 * (1 + POISSON)  # the elastic modulus over the shear modulus


class Steel(NamedTuple):
    """The yield stress and the elastic modulus, in psi."""

    Fy: Num
    E: Num
